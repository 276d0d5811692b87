#include "tests/support/models.h"
#include "tests/support/tables.h"

namespace trophic::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

TEST(TableLayout, ReadsTheSameHoweverItWasSaved) {
    for (const std::string_view text : {
             "Year,Hare,Lynx\n1900,30,4\n1901,47.2,6.1\n",
             "\xEF\xBB\xBFYear,Hare,Lynx\r\n1900,30,4\r\n1901,47.2,6.1",
             "Year\tHare\tLynx\r1900\t30\t4\r1901\t47,2\t6,1\r",
             "Year\tHare\t\tLynx\n1900\t30\t\t\t4\n1901\t\t47.2\t6.1\n",
             "sep=;\nYear;Hare;Lynx;;\n1900;30;4;;\n1901;47,2;6,1;;\n;;;;\n",
             "Year   Hare  Lynx\n 1900  30     4\n 1901  47,2   6,1  # a guess\n",
             "| Year | Hare | Lynx |\n|---|---|---|\n| 1900 | 30 | 4 |\n| 1901 | 47.2 | 6.1 |\n",
             "\"Year\",\"Hare\",\"Lynx\"\n\"1900\",\"30\",\"4\"\n\"1901\",\"47,2\",\"6,1\"\n",
             "Pelts, 1900 to 1901\n\nYear, Hare, Lynx\n\n1900, 30, 4\n\n1901, 47.2, 6.1\n",
             "# Seen 15 May 2017, 4:59 PM\n# Year Hare Lynx\n1900 3e1 4\n# note\n1901 47.2 6.1\n",
             "Year,Hare,Lynx\nyr,pelts,skins\n1900,30,4\n1901,47.2,6.1\n",
             "Year,Hare,Lynx\n,1000,1000\n1900,30,4\n1901,47.2,6.1\n",
             ",Prey,Predator\nYear,Hare,Lynx\n(a),(k),(k)\n1900,30,4\n1901,47.2,6.1\n",
             "Years,1900,1901\nYear,Hare,Lynx\n1900,30,4\n1901,47.2,6.1\n",
             "Year,Hare,Lynx\n1900,30,4\nYear,Hare,Lynx\n1901,47.2,6.1\n",
             "Year,Hare,Lynx\n1900,30,4\n1901,47.2,6.1\nTotal,77.2,10.1\nSource: HBC\n",
             "Year,Hare,Lynx\n1901,47.2,6.1\n1900,30,4\n",
             "Hare,Lynx,Year\n30,4,1900\n47.2,6.1,1901\n",
             "Year,Hare,Remark,Lynx\n1900,30,\"cold,\n\"\"very\"\"\",4\n1901,47.2,,6.1\n",
             ",Year,Hare,Lynx\n0,1900,30,4\n1,1901,47.2,6.1\n",
             "\"Year\" \"Hare\" \"Lynx\"\n\"1\" 1900 30 4\n\"2\" 1901 47.2 6.1\n",
             "Year,Hare,Lynx\nfirst,1900,30,4\nsecond,1901,47.2,6.1\n",
             ",Hare,Lynx\n1900,30,4\n1901,47.2,6.1\n",
             "Hare Lynx\n1900 30 4\n1901 47.2 6.1\n",
             "Year,1900,1901\nHare,30,47.2\nLynx,4,6.1\n",
             "Year,Species,Count\n1900,Hare,30\n1900,Lynx,4\n1901,Hare,47.2\n1901,Lynx,6.1\n",
             "Who,Year,Seen\nHare,1900,30\n,1901,47.2\nLynx,1900,4\n,1901,6.1\n",
             "Hare,,Lynx,\nyear,count,year,count\n1900,30,1900,4\n1901,47.2,1901,6.1\n",
         }) {
        SCOPED_TRACE(text);
        EXPECT_NO_THROW(EXPECT_EQ(understood(text), "t,Hare,Lynx\n1900,30,4\n1901,47.2,6.1\n"));
    }
}

TEST(TableLayout, NumbersColumnsWithoutAHeader) {
    EXPECT_EQ(understood("0 30 4\n1 47 6\n"), "t,Column 2,Column 3\n0,30,4\n1,47,6\n");
}

TEST(TableLayout, KeepsUnitsWithAlignedHeadings) {
    EXPECT_EQ(understood("time (d) algae (per ml)\n0 5\n1 6\n"), "t,algae (per ml)\n0,5\n1,6\n");
    EXPECT_EQ(understood("Year  Arctic hare\n1900  5\n1901  6\n"),
              "t,Arctic hare\n1900,5\n1901,6\n");
}

TEST(TableLayout, MergesATimeColumnForEachSpecies) {
    EXPECT_EQ(understood("days,#/ml,days,#/ml\ntime,prey,time,hunter\n0,1,0,5\n1,2,0.5,6\n2,3,,\n"),
              "t,prey,hunter\n0,1,5\n0.5,,6\n1,2,\n2,3,\n");
}

TEST(TableLayout, KeepsEmptyCellsBetweenTabsUnderATitleWithNumbers) {
    EXPECT_EQ(understood("1900 1901\nyear\tx\ty\n1900\t\t4\n1901\t5\t6\n"),
              "t,x,y\n1900,,4\n1901,5,6\n");
}

TEST(TableLayout, KeepsReplicates) {
    EXPECT_EQ(understood("t,x\n1,5\n0,2\n1,7\n"), "t,x\n0,2\n1,5\n1,7\n");
    EXPECT_EQ(understood("t,species,n\n0,a,1\n0,a,2\n0,b,3\n1,b,4\n"),
              "t,a,b\n0,1,3\n0,2,\n1,,4\n");
}

TEST(TableLayout, SplitsALongTableByEveryLabelThatMatters) {
    EXPECT_EQ(understood("t,site,species,n\n0,N,a,1\n0,S,a,2\n1,N,a,3\n1,S,a,4\n"),
              "t,a N,a S\n0,1,2\n1,3,4\n");
    EXPECT_EQ(understood("t,x,observer\n0,1,Ann\n1,2,Bo\n2,3,Ann\n3,4,Bo\n"),
              "t,x\n0,1\n1,2\n2,3\n3,4\n");
}

TEST(TableLayout, SaysWhatItAssumesOrLeavesOut) {
    const std::string_view timeless = "hare,lynx\n30,4\n70,9\n36,59\n";
    EXPECT_EQ(understood(timeless), "t,hare,lynx\n0,30,4\n1,70,9\n2,36,59\n");
    EXPECT_THAT(tableOf(timeless).notes, Contains(HasSubstr("rows are counted")));
    EXPECT_THAT(tableOf("t,x,y\n0,1,2\n,3,4\n2,5,6\n").notes, Contains(HasSubstr("line 3")));
    EXPECT_THAT(tableOf("t,x,y\n0,1,2 kg\n1,3,4 kg\n").notes, Contains(HasSubstr("“2 kg”")));
}

TEST(TableLayout, TakesTheTimeColumnThatIsChosen) {
    EXPECT_EQ(understood("year,age,x\n1900,7,1\n1901,3,2\n", {.timeColumn = "Age"}),
              "t,year,x\n3,1901,2\n7,1900,1\n");
    EXPECT_THAT([] { tableOf("year,hare\n1,2\n", {.timeColumn = "yaer"}); },
                refusedWith("no column “yaer”"));
}

TEST(TableLayout, RefusesWhatWouldBeMisread) {
    const auto reading = [](std::string_view text) { return [text] { tableOf(text); }; };
    EXPECT_THAT(reading("t,x,y\n0,1,2\n1,1,230,4\n"), refusedWith("d.csv:3:9: This row has more"));
    EXPECT_THAT(reading("t,x\n1900,1,5\n1901,2,5\n"), refusedWith("needs quotation marks"));
    EXPECT_THAT(reading("t x y\n0 1 2\n1 4\n2 5 6\n"), refusedWith("which value is missing"));
    EXPECT_THAT(reading("t,x\n0,about 3\n1,4\n2,5\n"), refusedWith("“about 3”"));
    EXPECT_THAT(reading("t,x,y\n19o0,3,1\n1901,4,1\n1902,5,1\n"), refusedWith("“19o0”"));
    EXPECT_THAT(reading("t,a\n0,1\n1,2\n\nt,b\n0,5\n"), refusedWith("second table"));
    EXPECT_THAT(reading("Dear reader,\nhello.\n"), refusedWith("no table of numbers"));
    EXPECT_THAT(reading(" \n"), refusedWith("empty"));
}

TEST(TableLayout, StatesItsLimits) {
    std::string wide;
    for (std::size_t i = 0; i <= maxTableColumns; ++i) wide += "1,";
    EXPECT_THAT([&] { tableOf(wide); }, refusedWith("limit of 1000 columns"));
    std::string tall;
    for (std::size_t i = 0; i <= maxTableRows; ++i) tall += "1,2\n";
    EXPECT_THAT([&] { tableOf(tall); }, refusedWith("limit of 1000000 rows"));
}

TEST(TableCsv, KeepsHeadingsAsText) {
    EXPECT_EQ(understood("day;=1+1;\"a,\"\"b\"\"\";t\n0;1;2;9\n1;3;4;9\n"),
              "t,'=1+1,\"a,\"\"b\"\"\",t 2\n0,1,2,9\n1,3,4,9\n");
}

}  // namespace
}  // namespace trophic::testing
