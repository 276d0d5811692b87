#include "core/base/wording.h"

#include <gtest/gtest.h>

#include "core/files/built_in_text.h"

namespace trophic {
namespace {

class Wording : public ::testing::Test {
protected:
    void TearDown() override { setTranslator(nullptr); }
};

TEST_F(Wording, NeverReadsTheUsersTextAsAPlace) {
    EXPECT_EQ(say("%1 and %2, 5% or %3%", "%2", "b"), "%2 and b, 5% or %3%");
}

TEST_F(Wording, LetsATranslationReorderTheParts) {
    setTranslator([](const char*) { return std::string("%2 vor %1"); });
    EXPECT_EQ(say("%1 after %2", "b", "a"), "a vor b");
}

TEST_F(Wording, TranslatesTheProseOfABuiltInButNotItsEquations) {
    setTranslator([](const char* english) { return "[" + std::string(english) + "]"; });
    const TomlValue file = parseBuiltIn("equations = 'x'\n[names]\nx = { label = 'Prey' }");
    EXPECT_EQ(file.find("equations")->text, "x");
    EXPECT_EQ(file.find("names")->find("x")->find("label")->text, "[Prey]");
}

}  // namespace
}  // namespace trophic
