#include "core/data/feeding/feeding_table.h"

#include "tests/support/models.h"

namespace trophic::testing {
namespace {

TEST(FeedingTable, FindsItsColumns) {
    const std::vector<FeedingTrial> expected{{4, 3}, {8, 5}, {16, 7}};
    for (const char* text : {
             "offered,eaten\n4,3\n8,5\n16,7\n",
             "Prey eaten\tPrey density\n3\t4\n5\t8\n7\t16\n",
             "Prey (eaten),Prey (offered)\n3,4\n5,8\n7,16\n",
             "Ne;N0\r\n3,0;4\r\n5,0;8\r\n7,0;16\r\n",
             "3 4\n5 8\n7 16\n",
             "y,x\n3,4\n5,8\n7,16\n",
             "nr,a,b\n1,4,3\n2,8,5\n3,16,7\n",
             "Trial,Name,Discs,Time (s),Found\n1,Ann,4,60,3\n2,Bo,8,60,5\n3,Cy,16,60,7\n",
             "density,eaten,proportion eaten,left\n4,3,0.75,1\n8,5,0.63,3\n16,7,0.44,9\n",
             "initial,not eaten\n4,1\n8,3\n16,9\n",
             "Our practical\n\nAngeboten;Gefressen\n4;3\n8;5\n16;7\nSumme;15\n",
             "density,mean eaten,sd\n4,3,1\n8,5,1\n16,7,2\n",
             "offered,4,8,16\neaten,3,5,7\n",
         })
        EXPECT_EQ(readFeedingTable(text, "t").trials, expected) << text;
}

TEST(FeedingTable, TakesRepeatsSideBySideAndKeepsGaps) {
    const std::vector<FeedingTrial> expected{{4, 3}, {4, 2}, {8, 5}, {8, {}}};
    for (const char* text : {"offered,eaten 1,eaten 2,mean eaten\n4,3,2,2.5\n8,5,,5\n",
                             "Discs,Trial 1,Trial 2,Mean\n4,3,2,2.5\n8,5,NA,5\n"})
        EXPECT_EQ(readFeedingTable(text, "t").trials, expected) << text;
}

TEST(FeedingTable, SaysWhatItGuessedAndTakesTheUsersWord) {
    EXPECT_THAT(readFeedingTable("y,x\n3,4\n5,8\n", "t").notes,
                ::testing::Contains("“x” is read as the prey offered."));
    EXPECT_EQ(readFeedingTable("a,b,c\n9,4,3\n7,8,5\n", "t", {.headings = {"b", "c"}}).trials.at(0),
              (FeedingTrial{4, 3}));
}

TEST(FeedingTable, NamesWhatIsWrong) {
    for (const auto& [text, words] : std::initializer_list<std::pair<std::string, std::string>>{
             {"offered,eaten\n4,3\n8,-5\n", "t:3:3: A count of prey cannot be negative"},
             {"offered,eaten\n4,3\n8,9\n", "t:3:3: Of 8 prey offered, 9 were eaten"},
             {"offered,eaten\n0,3\n8,5\n", "none were offered"},
             {"offered,left\n4,5\n8,5\n", "More prey are left"},
             {"offered,% eaten\n4,75\n8,60\n", "shares"},
             {"a,b,c\n9,4,3\n7,8,5\n", "not clear which"},
             {"offered,eaten by males,eaten by females\n9,4,3\n7,6,5\n", "not clear which"},
             {"eaten\n3\n5\n", "two columns"}}) {
        const std::string table = text;
        EXPECT_THAT([&] { readFeedingTable(table, "t", {.preyReplaced = false}); },
                    refusedWith(words));
    }
}

}  // namespace
}  // namespace trophic::testing
