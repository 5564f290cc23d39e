#include "engine/core/files.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/study/demo.h"
#include "tests/app/savedfiles.h"
#include "tests/engine/marks/marktexts.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/report/reportpdf.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

class TransferTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }
    QString saved(const QString& name) const
    {
        return summaryOf(readMarksFile(onceSaved(file("Miller/" + name + ".marks.json"))));
    }

    /// Ten minutes from `time` on 14 March 2024.
    static EdfBuilder recordingAt(const QByteArray& time)
    {
        return {.labels = {"G1", "G2", "G3"},
                .samplesPerRecord = 64,
                .recordCount = 600,
                .signal = [](int channel, Seconds at) { return 20 * noiseAt(channel, at); },
                .patient = "P-17 F 02-MAY-1951 Miller_Ann",
                .date = "14.03.24",
                .time = time};
    }

    static void waitFor(QWidget& dialog)
    {
        QVERIFY(QTest::qWaitFor([&] { return !qobject_cast<ImportDialog*>(&dialog)->isBusy(); }, 60'000));
    }

    static void choose(QWidget& dialog, const char* box, const QString& text)
    {
        auto& list = Driver::child<QComboBox>(dialog, box);
        QVERIFY(list.findText(text) >= 0);
        list.setCurrentIndex(list.findText(text));
    }

    void importTable(Driver& driver, const QByteArray& table, const std::function<void(QWidget&)>& fill) const
    {
        writeFileAtomically(file("log.csv"), table);
        answerFileDialog(driver, file("log.csv"), [&] {
            driver.onDialog([&](QWidget& dialog) {
                waitFor(dialog);
                fill(dialog);
            });
        });
        driver.trigger("importMarks");
    }

    void markSecretly() const
    {
        writeMarksFile(
            file("Miller/Miller-a.marks.json"),
            {{.id = "1", .onset = 100, .duration = 20, .note = "<b>Miller</b> &amp; =1+1", .author = "Dr Miller"},
             {.id = "2", .onset = 105, .type = "Miller's button"},
             {.id = "3", .onset = 300, .duration = 9, .type = marktype::rejected}});
    }

private slots:
    void init()
    {
        m_folder.emplace();
        QDir().mkpath(file("Miller"));
        recordingAt("00.05.00").write(file("Miller/Miller-a.edf"));
        recordingAt("09.00.00").write(file("Miller/Miller-b.edf"));
    }

    void oneTableFillsSeveralRecordingsInOneUndoStep()
    {
        Driver driver;
        driver.open({file("Miller")});
        const QByteArray table = "Uhrzeit;Dauer;Ereignis\n00:06:00;10,5;Anfall\nspäter;5;Anfall\n09:02:00;20;Anfall";
        importTable(driver, table, [](QWidget& dialog) {
            QCOMPARE(Driver::child<QTableWidget>(dialog, "importMarks").rowCount(), 2);
            VERIFY_CONTAINS(Driver::child<QPlainTextEdit>(dialog, "importMessages").toPlainText(), "Line 3 is skipped");
            QVERIFY(Driver::child<QTableWidget>(dialog, "importCells").item(2, 0)->font().strikeOut());
            acceptDialog(dialog);
        });
        QCOMPARE(saved("Miller-a") + " | " + saved("Miller-b"), "sz 60-70.5 | sz 120-140");
        importTable(driver, table, [](QWidget& dialog) {
            VERIFY_CONTAINS(Driver::child<QPlainTextEdit>(dialog, "importMessages").toPlainText(), "already there");
            QVERIFY(!Driver::child<QPushButton>(dialog, "acceptDialog").isEnabled());
        });
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(saved("Miller-a") + saved("Miller-b"), "");
    }

    void asksWhatIsAmbiguousAndLetsColumnsBeReassigned()
    {
        Driver driver;
        driver.open({file("Miller/Miller-a.edf")});
        importTable(driver, "Start,Secs,Type\n00:07:00,30,seizure", [](QWidget& dialog) {
            choose(dialog, "role1", "Duration");
            waitFor(dialog);
            QVERIFY(!Driver::child<QPushButton>(dialog, "acceptDialog").isEnabled());
            const auto& marks = Driver::child<QTableWidget>(dialog, "importMarks");
            choose(dialog, "answer-times", "Time elapsed since the recording's start");
            waitFor(dialog);
            QCOMPARE(marks.item(0, 2)->text(), "0:07:00.00");
            choose(dialog, "answer-times", "Clock time");
            waitFor(dialog);
            acceptDialog(dialog);
        });
        QCOMPARE(saved("Miller-a"), "sz 120-150");
        importTable(driver, "", [](QWidget& dialog) {
            VERIFY_CONTAINS(Driver::child<QLabel>(dialog, "importStatus").text(), "is empty");
        });
    }

    void attachesAnAnnotationFile()
    {
        EdfBuilder{
            .labels = {}, .recordCount = 9, .date = "14.03.24", .time = "09.01.00", .annotations = {{5, 10, "Seizure"}}}
            .write(file("scoring.edf"));
        Driver driver;
        bool accepted = false;
        const auto acceptImport = [&] {
            driver.onDialog([&](QWidget& dialog) {
                QTRY_VERIFY(Driver::child<QPushButton>(dialog, "acceptDialog").isEnabled());
                acceptDialog(dialog);
                accepted = true;
            });
        };
        driver.open({file("scoring.edf")});
        VERIFY_CONTAINS(driver.notices(), "Attach Annotations");
        answerFileDialog(driver, file("Miller/Miller-b.edf"), acceptImport);
        driver.trigger("attachAnnotations");
        QTRY_VERIFY(accepted);
        QCOMPARE(saved("Miller-b"), "sz 65-75");

        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(saved("Miller-b"), "");
        acceptImport();
        driver.open({file("scoring.edf")});
        QCOMPARE(saved("Miller-b"), "sz 65-75");
    }

    void exportsMarksAndAClip()
    {
        markSecretly();
        Driver driver;
        driver.open({file("Miller")});
        exportThroughWindow(driver, "exportMarks", file("all.csv"));
        VERIFY_CONTAINS(readFile(file("all.csv"), 1 << 20), "Miller-a.edf,105,0,2024-03-14 00:06:45,Miller's button");
        QDir().mkpath(file("tables"));
        exportThroughWindow(driver, "exportMarks", file("tables"),
                            [](QWidget& dialog) { Driver::child<QComboBox>(dialog, "format").setCurrentIndex(1); });
        QCOMPARE(readEventsTable(file("tables/Miller-a_events.tsv")).rows.at(0).span, Span(100, 120));
        QVERIFY(readEventsTable(file("tables/Miller-b_events.tsv")).rows.empty());

        driver.view().setSelection(Span{90.5, 200});
        exportThroughWindow(driver, "exportClip", file("clip.edf"), [](QWidget& dialog) {
            Driver::child<QDoubleSpinBox>(dialog, "to").setValue(50);
            QVERIFY(!Driver::child<QPushButton>(dialog, "acceptDialog").isEnabled());
            Driver::child<QDoubleSpinBox>(dialog, "to").setValue(110);
            Driver::child<QCheckBox>(dialog, "deidentify").setChecked(true);
        });
        QCOMPARE(Recording::open(file("clip.edf"))->duration(), 20.0);
        QCOMPARE(summaryOf(loadMarks(*Recording::open(file("clip.edf"))).marks), "sz 10-20; note 15-15");
        QVERIFY(!readFile(file("clip.edf"), 1 << 20).contains("Miller"));
    }

    void aCancelledExportLeavesNothing()
    {
        Driver driver;
        driver.open({file("Miller")});
        writeFileAtomically(file("kept.pdf"), "earlier");
        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 writeReport(file("kept.pdf"), {.study = driver.workspace().study()}, {}, cancelled));
        QCOMPARE(readFile(file("kept.pdf"), 100), "earlier");

        driver.onDialog([&](QWidget& dialog) {
            acceptDialog(dialog);
            answerFileDialog(driver, file("clip.edf"));
        });
        driver.trigger("exportClip");
        QVERIFY(!driver.find<QAction>("report").isEnabled());
        driver.workspace().activities().cancelOldest();
        QVERIFY(driver.find<QAction>("report").isEnabled());
    }

    void theReportKeepsTextAsTextAndCanWithholdIt()
    {
        markSecretly();
        Driver driver;
        driver.open({file("Miller")});
        driver.workspace().editStudy(
            [](Study& study) { study.candidates = {{study.recordings[1].identity, {50, 70}, 3, {}}}; });
        exportThroughWindow(driver, "report", file("named.pdf"));
        const QString named = pdfPages(file("named.pdf")).join(' ');
        for (const char* text : {"Miller_Ann", "Miller-b.edf", "<b>Miller</b> &amp; =1+1", "hold 20 min of signal",
                                 "No model is active", "Confirmed seizures: 1. Unreviewed: 1. Rejected in review: 1.",
                                 "No. 1: Confirmed, 2024-03-14 00:06:40 (0:01:40)", "No. 2: Unreviewed candidate"})
            VERIFY_CONTAINS(named, text);

        exportThroughWindow(driver, "report", file("withheld.pdf"), [](QWidget& dialog) {
            Driver::child<QCheckBox>(dialog, "deidentify").setChecked(true);
            Driver::child<QCheckBox>(dialog, "pagesForUnreviewed").setChecked(false);
        });
        const QString withheld = pdfPages(file("withheld.pdf")).join(' ');
        VERIFY_CONTAINS(withheld, "No. 1: Confirmed, 0:01:40");
        for (const char* text : {"Miller", "P-17", "1951", "2024", "00:06:4", "09:00", "No. 2:"})
            QVERIFY2(!withheld.contains(text), text);
    }

    void theCommandLineReportsWithoutADisplay()
    {
        writeDemoPatient(file("demo"));
        QCOMPARE(runCli({"train", "--out", file("model"), file("demo/scalp/synthetic-1-marked.edf"),
                         file("demo/scalp/synthetic-2-marked.edf")})
                     .exitCode,
                 0);
        const QStringList before = QDir(file("demo/scalp")).entryList();
        const CliResult result =
            runCli({"report", file("demo/scalp"), "--model", file("model"), "--out", file("report.pdf")});
        QVERIFY2(result.exitCode == 0, qPrintable(result.err));
        QCOMPARE(QDir(file("demo/scalp")).entryList(), before);
        const QStringList pages = pdfPages(file("report.pdf"));
        for (const char* text :
             {"Confirmed seizures: 3.", "Synthetic signals", "Unreviewed detection", "No cross-validation"})
            VERIFY_CONTAINS(pages.join(' '), text);
        const QStringList first = pages.filter("No. 1: Confirmed");
        QCOMPARE(first.size(), 1);
        VERIFY_CONTAINS(QString(first[0]), QRegularExpression("Computed onset: left, temporal"));

        const CliResult missing = runCli({"report", file("absent.edf"), "--out", file("none.pdf")});
        QCOMPARE(missing.exitCode, 1);
        VERIFY_CONTAINS(missing.err, "absent.edf");
    }
};

ICTOSCOPE_TEST(TransferTest)
#include "transfer_test.moc"
