#include <zip.h>

#include <map>

#include "tests/support/models.h"
#include "tests/support/tables.h"

namespace trophic::testing {
namespace {

std::string zipped(const std::map<std::string, std::string>& files) {
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, text] : files) {
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0),
                     0);
    }
    zip_close(archive);
    std::string bytes(100'000, 0);
    zip_source_open(buffer);
    bytes.resize(zip_source_read(buffer, bytes.data(), bytes.size()));
    zip_source_close(buffer);
    zip_source_free(buffer);
    return bytes;
}

/// A cover sheet, and then these rows. Style 1 is a date, and style 2 a number with a unit.
std::string workbookWith(const std::string& rows, const std::string& properties = "") {
    return zipped({
        {"xl/workbook.xml", "<workbook>" + properties + R"(<sheets><sheet name="About" r:id="a"/>
            <sheet name="Counts" r:id="b"/></sheets></workbook>)"},
        {"xl/_rels/workbook.xml.rels", R"(<Relationships>
            <Relationship Id="a" Type="x/worksheet" Target="about.xml"/>
            <Relationship Id="b" Type="x/worksheet" Target="/xl/counts.xml"/></Relationships>)"},
        {"xl/sharedStrings.xml", R"(<sst><si><t>Time</t></si>
            <si><r><t>Ha</t></r><r><t>re</t></r></si></sst>)"},
        {"xl/styles.xml", R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode='0 "days"'/>
            </numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>
            </styleSheet>)"},
        {"xl/about.xml", R"(<worksheet><sheetData><row><c t="s"><v>1</v></c></row></sheetData>
            </worksheet>)"},
        {"xl/counts.xml", R"(<x:worksheet><x:sheetData><row r="2"><c r="B2" t="s"><v>0</v></c>
            <c t="s"><v>1</v></c><c t="inlineStr"><is><t>Lynx</t></is></c></row>)" +
                              rows + "</x:sheetData></x:worksheet>"},
    });
}

/// Two rows of dates with these serial numbers.
std::string datedRows(const std::string& first, const std::string& second) {
    return R"(<row><c r="B3" s="1"><v>)" + first + "</v></c><c><v>1</v></c></row>" +
           R"(<row><c r="B4" s="1"><v>)" + second + "</v></c><c><v>2</v></c></row>";
}

TEST(Workbook, ReadsTheFirstSheetWithATable) {
    const std::string bytes = workbookWith(R"(
        <row r="3"><c r="B3" s="2"><v>1</v></c><c r="D3"><f>2*2</f><v>4</v></c></row>
        <row r="5"><c r="B5"><v>2</v></c><c><v>1.234</v></c><c t="e"><v>#N/A</v></c></row>
        <row r="6"><c r="B6"><v>3</v></c><c t="str"><v>7,5</v></c></row>)");
    EXPECT_EQ(understood(bytes), "t,Hare,Lynx\n1,,4\n2,1.234,\n3,7.5,\n");
    EXPECT_THAT(tableOf(bytes).sheets, ::testing::ElementsAre("About", "Counts"));
    EXPECT_THAT([&] { tableOf(bytes, {.sheet = "About"}); }, refusedWith("no table of numbers"));
    EXPECT_THAT([&] { tableOf(bytes, {.sheet = "Plots"}); }, refusedWith("About and Counts"));
}

TEST(Workbook, ReadsDatesInBothSystems) {
    // Excel's serial numbers for 1 January 1900 and 2008, and for 1904 and 2008 on old Macs.
    EXPECT_EQ(understood(workbookWith(datedRows("1", "39448"))), "t,Hare\n1900,1\n2008,2\n");
    EXPECT_EQ(understood(workbookWith(datedRows("0", "37986"), R"(<workbookPr date1904="1"/>)")),
              "t,Hare\n1904,1\n2008,2\n");
}

TEST(Workbook, SaysWhyItCannotBeRead) {
    const auto reading = [](const std::string& bytes) { return [bytes] { tableOf(bytes); }; };
    EXPECT_THAT(reading(workbookWith("").substr(0, 300)), refusedWith("cut short"));
    EXPECT_THAT(reading(workbookWith("<row>")), refusedWith("damaged"));
    EXPECT_THAT(reading(workbookWith(R"(<row><c r="B3"><f>1+1</f></c></row>)")),
                refusedWith("“B3” has no saved value"));
    EXPECT_THAT(reading(zipped({{"content.xml", "<a/>"}})), refusedWith("no .xlsx workbook"));
    EXPECT_THAT(reading("\xD0\xCF\x11\xE0"), refusedWith("old .xls"));
}

}  // namespace
}  // namespace trophic::testing
