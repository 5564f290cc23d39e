#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/marks/tableimport.h"
#include "engine/marks/tables/xlsx.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"
#include "tests/support/zip.h"

using namespace ictoscope;
using namespace ictoscope::test;

class XlsxTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Styles 1 to 5 are date and time, time, elapsed time, date, and a number with a unit. Sheets are named A, B...
    static QByteArray workbook(const QByteArrayList& sheets, const QByteArray& properties = {},
                               const QByteArray& prologue = {})
    {
        QMap<QString, QByteArray> parts;
        QByteArray list;
        QByteArray links = "<Relationship Id='s' Type='x/sharedStrings' Target='sharedStrings.xml'/>"
                           "<Relationship Id='t' Type='x/styles' Target='/xl/styles.xml'/>";
        char name = 'A';
        for (const QByteArray& rows : sheets) {
            list += QByteArray("<sheet name='@' r:id='@'/>").replace('@', name);
            links +=
                QByteArray("<Relationship Id='@' Type='x/worksheet' Target='worksheets/@.xml'/>").replace('@', name);
            parts[QString("xl/worksheets/%1.xml").arg(name++)] =
                prologue + "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        }
        parts["xl/workbook.xml"] =
            "<workbook xmlns:r='r'><workbookPr " + properties + "/><sheets>" + list + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
        parts["xl/sharedStrings.xml"] =
            "<sst><si><r><t>Seizure </t></r><r><t>start</t></r><rPh><t>x</t></rPh></si><si><t>Duration</t></si></sst>";
        parts["xl/styles.xml"] =
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy\\ hh:mm'/>"
            "<numFmt numFmtId='165' formatCode='[Red]0.0\" secs\"'/></numFmts><cellStyleXfs><xf numFmtId='22'/>"
            "</cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='21'/>"
            "<xf numFmtId='46'/><xf numFmtId='14'/><xf numFmtId='165'/><xf numFmtId='20'/></cellXfs></styleSheet>";
        return zipOf(parts);
    }

    static QByteArray log(const QByteArray& start)
    {
        return "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row><c><v>" + start +
               "</v></c><c><v>5</v></c></row>";
    }

private slots:
    void readsStringsAndStyledNumbers()
    {
        const QByteArray row =
            "<row r='3'><c r='A3' t='s'><v>0</v></c><c r='C3' s='1'><v>45365.75</v></c>"
            "<c s='2'><v>0.5000057870370370</v></c><c s='3'><v>1.25</v></c><c s='4'><v>45365</v></c>"
            "<c s='5'><f>1+1</f><v>41.499999999999993</v></c><c t='inlineStr'><is><t>x</t></is></c></row>";
        const TableRow read = readWorkbook(workbook({row}), "log.xlsx").at(0).rows.at(0);
        QCOMPARE(read.line, 3);
        QCOMPARE(read.cells, QStringList({"Seizure start", "", "2024-03-14 18:00:00", "12:00:00.500", "108000 s",
                                          "2024-03-14", "41.5", "x"}));
        // That calendar starts 1462 days later.
        QCOMPARE(readWorkbook(workbook({row}, "date1904='1'"), "log.xlsx").at(0).rows.at(0).at(5), "2028-03-15");
    }

    void readsATimeAsTheSheetShowsIt()
    {
        const QByteArray row = "<row><c s='6'><v>0.0625</v></c><c s='2'><v>1.000694444444445</v></c></row>";
        QCOMPARE(readWorkbook(workbook({row}), "log.xlsx").at(0).rows.at(0).cells, QStringList({"1:30", "00:01:00"}));
    }

    void aCellUnderClockTimeIsOneInAnyFormat()
    {
        // The recording starts at 23:30. These are 23:45 in five formats, and as it is typed.
        const RecordingPtr night = nightRecording().write(m_folder.filePath("night.edf"));
        for (const char* cell :
             {"s='0'><v>0.989583333333333", "s='2'><v>0.989583333333333", "s='3'><v>0.989583333333333",
              "s='4'><v>0.989583333333333", "s='0'><v>45365.989583333336", "s='0'><v>23.45", "s='0'><v>2345"}) {
            writeFileAtomically(m_folder.filePath("log.xlsx"),
                                workbook({"<row><c t='str'><v>Clock time</v></c><c t='s'><v>1</v></c></row><row><c " +
                                          QByteArray(cell) + "</v></c><c><v>5</v></c></row>"}));
            QCOMPARE(summaryOf(importMarks(readMarkTable(m_folder.filePath("log.xlsx")), {night.get()}).marks.at(0)),
                     "sz 900-905");
        }
    }

    void findsTheSheetOrAsks()
    {
        const RecordingPtr night = nightRecording().write(m_folder.filePath("night.edf"));
        const auto read = [&](const QByteArrayList& sheets, const ImportAnswers& answers) {
            writeFileAtomically(m_folder.filePath("log.xlsx"), workbook(sheets));
            return importMarks(readMarkTable(m_folder.filePath("log.xlsx")), {night.get()}, {answers});
        };
        const QByteArray remarks = "<row><c t='str'><v>Start here</v></c></row><row><c t='str'><v>Ward 4</v></c></row>";
        QCOMPARE(summaryOf(read({remarks, log("10"), ""}, {}).marks[0]), "sz 10-15");
        QCOMPARE(read({log("10"), log("20")}, {}).question->key, "sheet");
        QCOMPARE(summaryOf(read({log("10"), log("20")}, {{"sheet", "B"}}).marks[0]), "sz 20-25");
    }

    /// An entry that states more bytes than it holds runs dry without ever reaching its end.
    void answersWhicheverByteIsDamaged()
    {
        const QByteArray whole = workbook({log("1")});
        int refusals = 0;
        for (qsizetype position = 0; position < whole.size(); ++position) {
            QByteArray damaged = whole;
            damaged[position] = static_cast<char>(damaged[position] ^ 0x21);
            refusals += errorOf([&] { readWorkbook(damaged, "log.xlsx"); }).contains("log.xlsx") ? 1 : 0;
        }
        QVERIFY(refusals > whole.size() / 4);
    }

    void refusesDamageAndExcess()
    {
        const auto messageFor = [](const QByteArray& bytes) {
            return errorOf([&] { readWorkbook(bytes, "log.xlsx"); });
        };
        VERIFY_CONTAINS(messageFor(workbook({log("1")}).chopped(40)), "damaged");
        VERIFY_CONTAINS(messageFor(workbook({"<row><c t='s'><v>2</v></c></row>"})), "damaged");
        VERIFY_CONTAINS(messageFor(workbook({log("1")}, {}, "<!DOCTYPE x [<!ENTITY a 'b'>]>")), "damaged");
        VERIFY_CONTAINS(messageFor(workbook({"<row><c r='XFD1'><v>2</v></c></row>"})), "columns");
        VERIFY_CONTAINS(messageFor(workbook({QByteArray(limits::workbookUnpackedBytes, ' ')})), "unpacks");
    }
};

ICTOSCOPE_TEST(XlsxTest)
#include "xlsx_test.moc"
