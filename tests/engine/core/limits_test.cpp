#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/detection/model.h"
#include "engine/marks/markfile.h"
#include "engine/marks/tableimport.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"
#include "tests/support/zip.h"

#include <QRegularExpression>

using namespace ictoscope;
using namespace ictoscope::test;

/// Each input is just past a limit of docs/formats.md. Where the system tells, the memory of refusing it is checked
/// too.
class LimitsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString written(const QByteArray& bytes) const
    {
        writeFileAtomically(m_folder.filePath("input"), bytes);
        return m_folder.filePath("input");
    }

    /// It takes no room on most file systems.
    QString ofSize(std::int64_t bytes) const
    {
        QFile::resize(written("{"), bytes);
        return m_folder.filePath("input");
    }

    static std::int64_t statusMebibytes(const QString& key)
    {
        const QString status = QString::fromLatin1(readFile("/proc/self/status", 1 << 20));
        return QRegularExpression(key + ":\\s*(\\d+)").match(status).captured(1).toLongLong() / 1024;
    }

    static void verifyRefusal(const std::function<void()>& read, const QString& cause, std::int64_t mostMebibytes = 16)
    {
        // A sanitizer holds on to freed memory.
        QFile peak("/proc/self/clear_refs");
        const bool isMeasured = !qEnvironmentVariableIsSet("ICTOSCOPE_SANITIZED") && peak.exists() &&
                                peak.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && peak.write("5") == 1;
        const std::int64_t before = isMeasured ? statusMebibytes("VmRSS") : 0;
        const QString message = errorOf(read);
        VERIFY_CONTAINS(message, cause);
        VERIFY_CONTAINS(message, "input");
        if (const std::int64_t grown = isMeasured ? statusMebibytes("VmHWM") - before : 0; grown > mostMebibytes)
            QFAIL(qPrintable(QString("Refusing it took %1 MiB.").arg(grown)));
    }

private slots:
    void headers()
    {
        const auto claiming = [&](int place, const QByteArray& field) {
            return [this, bytes = EdfBuilder().bytes().replace(place, field.size(), field)] {
                Recording::open(written(bytes));
            };
        };
        verifyRefusal(claiming(252, "4097"), "4096");
        verifyRefusal(claiming(244, "0.00025 "), "1000000");
        verifyRefusal(claiming(244, "9e8     "), "30 years");
    }

    void storedFiles()
    {
        const QByteArray start = "{\"format\": \"ictoscope-marks\", \"version\": 1, \"marks\": [";
        verifyRefusal([&] { loadModel(ofSize(limits::jsonBytes + 1)); }, "256 MiB");
        QString path = written(start + QByteArray("{\"id\": \"a\"},").repeated(limits::markCount) + "{}]}");
        verifyRefusal([&] { readMarksFile(path); }, "more than 1000000 marks", 32);
        path = written(start + QByteArray("0,").repeated(limits::jsonValues) + "0]}");
        verifyRefusal([&] { readMarksFile(path); }, "40000000 values", 100);
    }

    void manyMarksOfOneIdAreAllKept()
    {
        writeMarksFile(m_folder.filePath("input"), std::vector<Mark>(20'000, Mark{"same"}));
        QSet<QString> ids;
        for (const Mark& mark : readMarksFile(m_folder.filePath("input")))
            ids << mark.id;
        QCOMPARE(ids.size(), 20'000);
    }

    void tables()
    {
        verifyRefusal([&] { readMarkTable(ofSize(limits::tableBytes + 1)); }, "64 MiB");
        QString path = written("start,end\n" + QByteArray("1,2\n").repeated(limits::markCount + 1));
        verifyRefusal([&] { readMarkTable(path); }, "1000000 rows", 48);
        path = written((QByteArray("1,").repeated(999) + "1\n").repeated(limits::tableCells / 1000 + 1));
        verifyRefusal([&] { readMarkTable(path); }, "12000000 cells", 200);
    }

    void workbooks()
    {
        const auto workbook = [&](int sheets, const QByteArray& rows) {
            return written(zipOf({{"xl/workbook.xml", "<w>" + QByteArray("<sheet id='a'/>").repeated(sheets) + "</w>"},
                                  {"xl/_rels/workbook.xml.rels", "<Relationship Id='a' Target='a.xml'/>"},
                                  {"xl/a.xml", "<sheetData>" + rows + "</sheetData>"}}));
        };
        QString path = workbook(limits::workbookSheets + 1, {});
        verifyRefusal([&] { readMarkTable(path); }, "256 sheets");
        path = workbook(1, QByteArray("<row><c r='ALL1'><v>1</v></c></row>").repeated(limits::tableCells / 1000 + 1));
        verifyRefusal([&] { readMarkTable(path); }, "12000000 cells");
    }
};

ICTOSCOPE_TEST(LimitsTest)
#include "limits_test.moc"
