#include "core/base/encoding.h"

#include "core/base/user_file.h"
#include "tests/support/models.h"

namespace trophic::testing {
namespace {

using namespace std::string_literals;

TEST(Encoding, ReadsEachEncodingOfTheSameText) {
    for (const std::string& bytes : {
             "x=é–\n"s,
             "\xEF\xBB\xBFx=é–\n"s,
             "x=\xE9\x96\n"s,
             "\xFF\xFEx\0=\0\xE9\0\x13\x20\n\0"s,
             "\xFE\xFF\0x\0=\0\xE9\x20\x13\0\n"s,
             "x\0=\0\xE9\0\x13\x20\n\0"s,
             "\0x\0=\0\xE9\x20\x13\0\n"s,
             "\xFF\xFE\0\0x\0\0\0=\0\0\0\xE9\0\0\0\x13\x20\0\0\n\0\0\0"s,
         }) {
        EXPECT_EQ(decodeText(bytes), "x=é–\n");
    }
}

TEST(Encoding, JoinsSurrogatePairs) {
    EXPECT_EQ(decodeText("\xFF\xFE\x35\xD8\x65\xDC"), "𝑥");
}

TEST(Encoding, UnifiesLineEnds) {
    EXPECT_EQ(decodeText("a\r\nb\rc\n\nd\u2028e\r\n\x1A"), "a\nb\nc\n\nd\ne\n");
}

TEST(Encoding, RefusesWhatIsNoText) {
    EXPECT_THAT([] { decodeText("PK\x03\x04\x14\0\x06\0\x08 and so on"s); },
                refusedWith("not a text file"));
    EXPECT_THAT([] { decodeText(std::string(100, '\0')); }, refusedWith("not a text file"));
    EXPECT_THAT([] { decodeText("\xFF\xFEx\0y"s); }, refusedWith("marked as UTF-16"));
}

TEST(UserFile, SaysWhyItCannotBeRead) {
    const std::string samples = TROPHIC_SAMPLES;
    EXPECT_THAT([&] { readUserFile(samples + "/absent", 100); },
                refusedWith("absent: There is no such file"));
    EXPECT_THAT([&] { readUserFile(samples, 100); }, refusedWith("folder"));
    EXPECT_THAT([&] { readUserFile(samples + "/hunting.trophic", 100); }, refusedWith("limit"));
}

}  // namespace
}  // namespace trophic::testing
