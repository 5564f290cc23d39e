#include "engine/core/files.h"
#include "tests/app/audit.h"
#include "tests/app/driver.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/recordingfiles.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/dialogs/matrixdialog.h"
#include "widgets/dialogs/meaningsdialog.h"
#include "widgets/docks/channellist.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QTableWidget>
#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Other people's notes, data sets and formats in the window.
class IntakeTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

private slots:
    void init() { m_folder.emplace(); }

    void theUserSaysWhatANoteMeans()
    {
        EdfBuilder builder = nightRecording();
        builder.annotations = {{10, 0, "eyes open"},
                               {100, 0, "LVFA begins"},
                               {160, 0, "offset"},
                               {400, 0, "lvfa begins"},
                               {430, 0, "offset"}};
        builder.write(file("night.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        VERIFY_CONTAINS(driver.notices(), "What Notes Mean");
        MeaningsDialog dialog(driver.workspace(), &driver.window());
        dialog.show();
        QTRY_VERIFY(!dialog.isBusy());
        QCOMPARE((clippedParts(dialog) + unexplainedControls(dialog) + mouseOnlyControls(dialog)).join('\n'), "");
        auto& texts = Driver::child<QTreeWidget>(dialog, "noteTexts");
        QCOMPARE(texts.topLevelItemCount(), 3);
        QCOMPARE(texts.topLevelItem(0)->text(0) + ' ' + texts.topLevelItem(0)->text(1), "LVFA begins 2");
        texts.setCurrentItem(texts.topLevelItem(0));
        Driver::child<QPushButton>(dialog, "means-start").click();
        acceptDialog(dialog);
        QTRY_VERIFY(!dialog.isVisible());
        QCOMPARE(summaryOf(*driver.workspace().marks().of(0)), "note 10-10; sz 100-160; sz 400-430");
        QCOMPARE(openStudy({onceSaved(m_folder->path())}).noteMeanings.keys(), QStringList("lvfa begins"));
        QVERIFY(withLastingMeanings().isEmpty());
        driver.trigger("undo");
        QCOMPARE(driver.workspace().marks().of(0)->size(), 5U);
    }

    void aRowsTypeCanBeChangedInThePreview()
    {
        nightRecording().write(file("night.edf"));
        nightRecording().write(file("quiet.edf"));
        writeFileAtomically(file("log.csv"),
                            "file,start,end,type\nnight,10,20,odd spell\nnight,30,40,seizure\nquiet,0,7200,bckg\n");
        Driver driver;
        driver.open({m_folder->path()});
        ImportDialog dialog(driver.workspace(), file("log.csv"), &driver.window());
        dialog.show();
        QTRY_VERIFY(!dialog.isBusy());
        auto& marks = Driver::child<QTableWidget>(dialog, "importMarks");
        QTest::mouseClick(marks.viewport(), Qt::LeftButton, {}, marks.visualItemRect(marks.item(0, 4)).center());
        auto* types = marks.findChild<QComboBox*>();
        QVERIFY(types);
        types->setCurrentIndex(types->findData("sz_foc"));
        VERIFY_CONTAINS(Driver::child<QLabel>(dialog, "importStatus").text(), "Seizures among them: 2");
        acceptDialog(dialog);
        QCOMPARE(summaryOf(*driver.workspace().marks().of(0)), "sz_foc 10-20; sz 30-40");
        QVERIFY(driver.workspace().patient().isLabelled(1));
    }

    void aDataSetOpensAsAListOfPatients()
    {
        for (const char* subject : {"sub-2", "sub-10"})
            writeFiles(brainVisionFiles(), file(subject) + "/eeg");
        Driver driver;
        const auto choose = [&](int row) {
            driver.onDialog([row](QWidget& dialog) {
                Driver::child<QListWidget>(dialog, "subjects").setCurrentRow(row);
                acceptDialog(dialog);
            });
        };
        choose(1);
        driver.window().open({m_folder->path()});
        QTRY_COMPARE(driver.workspace().study().title(), "sub-10");
        driver.settle();
        QCOMPARE(summaryOf(*driver.workspace().marks().of(0)), "sz 1-3");
        choose(0);
        driver.trigger("otherPatient");
        QTRY_COMPARE(driver.workspace().study().title(), "sub-2");
    }

    void aChannelsKindIsShownAndCanBeChanged()
    {
        EdfBuilder{.labels = {"C3", "C4", "X1"}}.write(file("night.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        QMenu menu;
        addTraceActions(menu, driver.workspace(), "X1");
        Driver::child<QAction>(menu, "kind-ecg").trigger();
        driver.settle();
        QCOMPARE(eegChannels(*driver.view().recording()->recording).size(), 2U);
        VERIFY_CONTAINS(driver.find<QListWidget>("channelList").findItems("X1", Qt::MatchExactly).at(0)->toolTip(),
                        "ECG, as you have set it");
        QVERIFY(openStudy({onceSaved(m_folder->path())}).recordings[0].recording->channels()[2].kind ==
                ChannelKind::Ecg);
    }
    void aMatrixIsShownBeforeItIsConverted()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("m.csv"), "time;C3 (mV);C4\n0;1,5;2\n0,004;#NV;3\n0,008;2;1\n");
        Driver driver;
        driver.onDialog([](QWidget& dialog) {
            const auto& table = Driver::child<QTableWidget>(dialog, "matrixPreview");
            QTRY_COMPARE(table.columnCount(), 2);
            QCOMPARE(table.horizontalHeaderItem(0)->text(), "C3\nmV");
            QCOMPARE(table.item(0, 0)->text() + ' ' + table.item(1, 0)->text(), "1.5 missing");
            VERIFY_CONTAINS(Driver::child<QLabel>(dialog, "matrixSummary").text(), "Channels: 2. Samples of each: 3.");
            acceptDialog(dialog);
        });
        QCOMPARE(askForMatrixScale(&driver.window(), folder.filePath("m.csv")).value_or(MatrixScale()).rate, 250.0);
    }

    void aPauseOfTheHeartIsListedAndIsNoSeizure()
    {
        const QTemporaryDir folder;
        const auto signal = [](int channel, Seconds time) {
            const bool beats = channel == 1 && (time < 20 || time > 23);
            return 10 * noiseAt(channel, time) +
                   (beats ? 1000 * std::exp(-std::pow((std::fmod(time, 1) - 0.5) / 0.012, 2)) : 0);
        };
        EdfBuilder{.labels = {"C3", "ECG"}, .recordCount = 40, .signal = signal}.write(folder.filePath("r.edf"));
        Driver driver;
        driver.open({folder.filePath("r.edf")});
        QTRY_COMPARE(driver.workspace().events().size(), 1U);
        QCOMPARE(driver.workspace().events()[0].mark.note, "No beat in the ECG for 4 s");
        COMPARE_NEAR(driver.workspace().events()[0].span.start, 19.5, 0.05);
        driver.key(Qt::Key_N);
        driver.key(Qt::Key_A);
        driver.key(Qt::Key_E);
        QVERIFY(driver.workspace().seizures().empty());
    }
};

ICTOSCOPE_TEST(IntakeTest)
#include "intake_test.moc"
