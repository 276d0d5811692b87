#include <rapidcheck.h>

#include <sstream>

#include "core/base/numbers.h"
#include "tests/support/models.h"
#include "tests/support/tables.h"

namespace trophic::testing {
namespace {

using ::testing::DoubleEq;
using ::testing::ElementsAre;

std::optional<TableQuestion::Topic> questionAbout(std::string_view text) {
    try {
        tableOf(text);
    } catch (const TableQuestion& question) {
        return question.topic();
    }
    return {};
}

std::vector<double> timesRead(std::string_view text, const TableOptions& options = {}) {
    return tableOf(text, options).columns.front().values;
}

TEST(TableCells, ReadsThousandsMarks) {
    for (const std::string number : {"1.230,5", "1,230.5", "1 230,5", "1\u202F230,5", "1'230.5",
                                     "1,2305E+03", "+1230.50", "\u00A01230.5"}) {
        EXPECT_EQ(understood("t;x\n0;" + number + "\n1;7\n"), "t,x\n0,1230.5\n1,7\n") << number;
    }
}

TEST(TableCells, LetsOtherCellsSettleTheDecimalMark) {
    EXPECT_EQ(understood("t;x;y\n0;1.230;2,5\n"), "t,x,y\n0,1230,2.5\n");
    EXPECT_EQ(understood("t;x;y\n0;1.230;2.5\n"), "t,x,y\n0,1.23,2.5\n");
    EXPECT_EQ(understood("t\tx\n0\t28,000\n1\t546\n"), "t,x\n0,28000\n1,546\n");
    EXPECT_EQ(understood("t,x\n0,1.234\n1,546\n"), "t,x\n0,1.234\n1,546\n");
}

TEST(TableCells, AsksWhereTheDecimalMarkIsOpen) {
    const std::string_view text = "t\tx\n0\t1,234\n1\t2,345\n";
    EXPECT_EQ(questionAbout(text), TableQuestion::Topic::DecimalMark);
    EXPECT_EQ(questionAbout("t;x\n0;1.234\n1;987\n"), TableQuestion::Topic::DecimalMark);
    EXPECT_EQ(understood(text, {.decimalMark = DecimalMark::Point}), "t,x\n0,1234\n1,2345\n");
    EXPECT_EQ(understood(text, {.decimalMark = DecimalMark::Comma}), "t,x\n0,1.234\n1,2.345\n");
    EXPECT_THAT([] { tableOf("t;x\n0;1.5\n1;2,5\n"); }, refusedWith("another decimal mark"));
}

TEST(TableCells, ReadsGaps) {
    for (const std::string mark : {"", "NA", "NaN", "--", "n/a", "#N/A", "—", "?", "NA yet"}) {
        std::ostringstream table;
        table << "t,x,y\n0," << mark << "," << mark << "\n1," << mark << ",3\n2,4,5\n";
        EXPECT_EQ(understood(table.str()), "t,x,y\n0,,\n1,,3\n2,4,5\n") << mark;
    }
}

TEST(TableCells, NamesTextAmongNumbers) {
    const std::string_view text = "t,x\n0,1\n1,4o\n2,3\n";
    EXPECT_THAT([&] { tableOf(text); }, refusedWith("d.csv:3:3: “4o” in “x” is not a number"));
    EXPECT_EQ(questionAbout("t,x,y\n0,1,2\n1o,1,2\n2,3,4\n"), TableQuestion::Topic::TextAsGaps);
    EXPECT_EQ(understood(text, {.textAsGaps = true}), "t,x\n0,1\n1,\n2,3\n");
}

TEST(TableCells, DecodesOtherEncodings) {
    EXPECT_EQ(understood("Jahr;F\xFC"
                         "chse\r\n2001;12,5\r\n"),
              "t,Füchse\n2001,12.5\n");
    std::string wide = "\xFF\xFE";
    for (const char letter : std::string_view("t\tx\r\n0\t1\r\n")) wide += {letter, '\0'};
    EXPECT_EQ(understood(wide), "t,x\n0,1\n");
}

TEST(TableCells, ReadsBackAnyNumberExactly) {
    EXPECT_TRUE(rc::check([](double value) {
        const Table table = tableOf("t,x\n0," + formatExact(value) + "\n");
        RC_ASSERT(table.columns[1].values[0] == value);
    }));
}

TEST(TableDates, BecomeCalendarYears) {
    // 2 July is the 184th day of a leap year.
    for (const std::string date : {"2004-07-02", "2004/7/2", "02.07.2004", "2 Jul 2004", "2-Jul-04",
                                   "July 2, 2004", "2004-07-02T02:00:00+02:00"}) {
        EXPECT_THAT(timesRead("when;x\n2001-01-01;1\n" + date + ";2\n"), ElementsAre(2001, 2004.5))
            << date;
    }
    EXPECT_THAT(timesRead("Year,Month,x\n2001,Jan,1\n2002,Feb,2\n"),
                ElementsAre(2001, DoubleEq(2002 + 31.0 / 365)));
}

TEST(TableDates, BecomeDaysWithinAYear) {
    EXPECT_THAT(timesRead("date x\n2020-02-28 06:00 1\n2020-03-01 18:00 2\n"),
                ElementsAre(0.25, 2.75));
    EXPECT_THAT(timesRead("date,time,x\n2020-02-28,12:00 AM,1\n2020-02-29,6:00 PM,2\n"),
                ElementsAre(0, 1.75));
    EXPECT_THAT(timesRead("time,x\n9:00,1\n10:30,2\n"), ElementsAre(9, 10.5));
}

TEST(TableDates, AskWhetherTheDayComesFirst) {
    const std::string_view text = "date,x\n01/02/2021,1\n01/03/2021,2\n";
    EXPECT_EQ(questionAbout(text), TableQuestion::Topic::DateOrder);
    EXPECT_THAT(timesRead(text, {.dateOrder = DateOrder::DayFirst}), ElementsAre(0, 28));
    EXPECT_THAT(timesRead(text, {.dateOrder = DateOrder::MonthFirst}), ElementsAre(0, 1));
    EXPECT_THAT(timesRead("date,x\n01/02/2021,1\n01/13/2021,2\n"), ElementsAre(0, 11));
    EXPECT_THAT([] { tableOf("date,x\n2021-02-28,1\n2021-02-30,2\n"); },
                refusedWith("“2021-02-30” in “date” is not a date"));
}

}  // namespace
}  // namespace trophic::testing
