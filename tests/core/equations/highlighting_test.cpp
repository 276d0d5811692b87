#include "core/equations/highlighting.h"

#include <gmock/gmock.h>

namespace trophic::testing {
namespace {

/// Each span as the first letter of its kind, and its text.
std::string highlighted(const std::string& text) {
    std::string result;
    for (const Highlight& h : highlight(text)) {
        result.append(1, "VPEFNCK"[static_cast<int>(h.kind)]).append(":");
        result.append(text, h.span.begin, h.span.end - h.span.begin).append(" ");
    }
    return result;
}

TEST(Highlighting, TellsTheKindsApart) {
    EXPECT_EQ(highlighted("dx/dt = αx² - m exp(t) # note\nα = 0,5; m = q x; until 9"),
              "K:d V:x K:dt P:α V:x N:² E:m F:exp K:t C:# note P:α N:0,5 E:m P:q V:x K:until N:9 ");
}

TEST(Highlighting, CarriesOnPastMistakes) {
    EXPECT_EQ(highlighted("x' = ((Bxy $ x\ny 2\ny' = x"), "V:x V:x V:y N:2 V:y V:x ");
}

}  // namespace
}  // namespace trophic::testing
