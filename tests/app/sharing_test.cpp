#include "engine/core/files.h"
#include "engine/marks/markfile.h"
#include "engine/store/filelock.h"
#include "engine/study/studyfile.h"
#include "tests/app/driver.h"
#include "tests/app/savedfiles.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"
#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// What the window keeps while files grow, shares are slow, and others work on the study.
class SharingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    ReportText storedText() const { return readStudyFile(file("ward/study.ictoscope")).report; }

    static void setTicked(QWidget& dialog, int row, bool isTicked)
    {
        Driver::child<QTreeWidget>(dialog, "trainingRecordings")
            .topLevelItem(row)
            ->setCheckState(0, isTicked ? Qt::Checked : Qt::Unchecked);
    }

private slots:
    void init()
    {
        m_folder.emplace();
        seizureEeg(150, 1, {{40, 70}}).write(file("ward/a.edf"));
        writeMarksOf(file("ward/a.edf"), {seizureMark({40, 70})});
    }

    void eachFieldOfTheReportIsSavedWhileItsDialogIsOpen()
    {
        Driver driver;
        Driver other;
        driver.open({file("ward")});
        other.open({file("ward")});
        driver.onDialog([&](QWidget& dialog) {
            auto& impression = Driver::child<QPlainTextEdit>(dialog, "impression");
            auto& seizures = Driver::child<QTableWidget>(dialog, "seizureReadings");
            QTest::keyClicks(&impression, "One seizure");
            QTest::keyClicks(&Driver::child<QLineEdit>(dialog, "reader"), "A B");
            qobject_cast<QComboBox*>(seizures.cellWidget(0, 1))->setCurrentIndex(1);
            QTest::keyClicks(qobject_cast<QComboBox*>(seizures.cellWidget(0, 2))->lineEdit(), "mesial temporal");
            driver.awaitSaves();
            QCOMPARE(storedText().impression, "One seizure");
            QCOMPARE(storedText().reader, "A B");
            QCOMPARE(storedText().seizures.at(0).side, SeizureReading::Side::Left);
            QCOMPARE(storedText().seizures[0].region, "mesial temporal");

            other.trigger("reportPage");
            other.workspace().editStudy([](Study& study) { study.report.impression += "\nSleep was normal."; });
            other.awaitSaves();
            QTRY_COMPARE_WITH_TIMEOUT(impression.toPlainText(), "One seizure\nSleep was normal.", 60'000);
            QTest::keyClicks(&impression, ", left.");
            driver.awaitSaves();
        });
        driver.trigger("report");
        QCOMPARE(storedText().impression, "One seizure, left.\nSleep was normal.");
        QCOMPARE(storedText().pages.size(), 1U);
    }

    void aColleaguesMontageDoesNotChangeMine()
    {
        Driver mine;
        Driver theirs;
        mine.open({file("ward")});
        theirs.open({file("ward")});
        theirs.trigger("average");
        theirs.workspace().editStudy([](Study& study) { study.badChannels << "E4"; });
        theirs.awaitSaves();
        mine.trigger("reportPage");
        QCOMPARE(mine.workspace().study().badChannels, QStringList("E4"));
        VERIFY_CONTAINS(mine.notices(), "changed in another window");
        QVERIFY(mine.workspace().study().montage.kind == Montage::Kind::AsRecorded);
    }

    void aLockedShareHoldsNothingUpAndLosesNothing()
    {
        Driver driver;
        driver.open({file("ward")});
        const auto& state = driver.find<QLabel>("saveState");
        const QDir journals(userDataFolder() + "/unsaved");
        QByteArray journal;
        {
            const FileLock marks(file("ward/a.marks.json"));
            const FileLock study(file("ward/study.ictoscope"));
            driver.window().markCommands().add("spike", {5, 5});
            driver.window().markCommands().add("spike", {6, 6});
            driver.workspace().editStudy([](Study& edited) { edited.report.impression = "Typed."; });
            // Had any of these waited for the locks, it would have given up, and said so.
            QCOMPARE(driver.notices() + driver.workspace().saver().problem(), "");
            QCOMPARE(driver.workspace().events().size(), 3U);
            QCOMPARE(state.text(), "Not saved yet");
            QTRY_VERIFY(!journals.entryList({"*.json"}).isEmpty());
            journal = readFile(journals.filePath(journals.entryList({"*.json"})[0]), 1 << 20);
        }
        // Leaving waits for the saves, or else asks.
        driver.trigger("closeStudy");
        QVERIFY(state.text().isEmpty());
        QCOMPARE(readStoredMarks(file("ward/a.edf"))->size(), 3U);
        QCOMPARE(storedText().impression, "Typed.");
        QVERIFY(journals.entryList({"*.json"}).isEmpty());

        // As if the program had been killed while it waited.
        writeMarksOf(file("ward/a.edf"), {});
        QFile::remove(standInPath(file("ward/a.marks.json")));
        QFile::remove(file("ward/study.ictoscope"));
        writeFileAtomically(journals.filePath("left.json"), journal);
        driver.open({file("ward")});
        QCOMPARE(driver.workspace().events().size(), 2U);
        QCOMPARE(driver.workspace().study().report.impression, "Typed.");
    }

    void aChannelsKindEndsNeitherAlertsNorTraining()
    {
        const EdfBuilder live = later(seizureEeg(200, 2, {{120, 150}}), 150);
        recordUpTo(live, file("ward/b.edf"), 60);
        Driver driver;
        driver.open({file("ward")});
        driver.window().trainer().retrain();
        driver.workspace().setChannelKind("E4", ChannelKind::Ecg);
        driver.settle();
        QVERIFY(driver.workspace().results().model());

        driver.trigger("follow");
        driver.trigger("reportPage");
        driver.workspace().setChannelKind("E3", ChannelKind::Emg);
        recordUpTo(live, file("ward/b.edf"), 200);
        QTRY_VERIFY_WITH_TIMEOUT(driver.notices().contains("Seizure detected"), 120'000);
        QVERIFY(driver.window().follower().isFollowing());
        QCOMPARE(driver.workspace().results().scan(1)->channels, (QStringList{"E1", "E2"}));
        QCOMPARE(driver.workspace().study().indexOf(driver.workspace().study().report.pages.at(0).first), 1U);

        seizureEeg(300, 9, {}).write(file("ward/b.edf"));
        QTRY_VERIFY_WITH_TIMEOUT(driver.notices().contains("Following has stopped"), 120'000);
        QVERIFY(!driver.window().command("follow")->isChecked());
    }

    void aColleaguesMarkInNewSignalBringsThatSignalIn()
    {
        const EdfBuilder live = later(seizureEeg(200, 2, {}), 150);
        recordUpTo(live, file("ward/b.edf"), 60);
        Driver mine;
        Driver theirs;
        mine.open({file("ward")});
        recordUpTo(live, file("ward/b.edf"), 200);
        theirs.open({file("ward")});
        theirs.window().markCommands().add("sz", {270, 300});
        QTRY_COMPARE_WITH_TIMEOUT(mine.workspace().study().duration(), 350.0, 60'000);
        QCOMPARE(mine.workspace().seizures().size(), 2U);
    }

    void aLiveFileOutgrowsItsBackup()
    {
        const EdfBuilder live = seizureEeg(100, 2, {});
        recordUpTo(live, file("live/a.edf"), 60);
        recordUpTo(live, file("live/running.edf"), 60);
        Driver driver;
        driver.open({file("live")});
        driver.view().scrollToEnd();
        driver.trigger("follow");
        recordUpTo(live, file("live/running.edf"), 100);
        QTRY_COMPARE_WITH_TIMEOUT(driver.workspace().nameOf(0), "running", 60'000);
        QVERIFY(driver.workspace().study().recordings[1].original && driver.window().follower().isFollowing());
        QCOMPARE(driver.view().page().end, 100.0);
    }

    void workFollowsAFolderThatIsMovedWhileOpenAndNotItsName()
    {
        Driver driver;
        driver.open({file("ward")});
        QVERIFY(QDir().rename(file("ward"), file("archive")));
        driver.window().markCommands().add("spike", {5, 5});
        driver.workspace().editStudy([](Study& study) { study.report.impression = "Of the first patient."; });
        driver.settle();
        QVERIFY(!QFile::exists(file("ward")));
        VERIFY_CONTAINS(driver.notices(), "has been moved");
        driver.trigger("closeStudy");

        seizureEeg(150, 7, {}).write(file("ward/a.edf"));
        driver.open({file("ward")});
        QVERIFY(driver.workspace().events().empty() && driver.workspace().study().report.impression.isEmpty());
        driver.open({file("archive")});
        QCOMPARE(driver.workspace().events().size(), 2U);
        QCOMPARE(driver.workspace().study().report.impression, "Of the first patient.");

        driver.workspace().saver().synchronise();
        driver.settle();
        driver.trigger("closeStudy");
        seizureEeg(150, 8, {}).write(file("archive/a.edf"));
        driver.open({file("archive")});
        VERIFY_CONTAINS(driver.notices(), "may be another patient's");
        VERIFY_CONTAINS(runCli({"marks", file("archive/a.edf")}).err, "made on other signal");
    }

    void aTestSetStaysOutOfEveryLaterTraining()
    {
        later(seizureEeg(150, 2, {{40, 70}}), 150).write(file("ward/b.edf"));
        writeMarksOf(file("ward/b.edf"), {seizureMark({40, 70})});
        Driver driver;
        driver.open({file("ward")});
        driver.onDialog([](QWidget& dialog) {
            setTicked(dialog, 1, false);
            acceptDialog(dialog);
        });
        driver.trigger("train");
        driver.settle();
        driver.open({file("ward")});
        driver.trigger("retrain");
        driver.settle();
        QCOMPARE(driver.workspace().study().activeModel()->title, "Automatic 2");
        QCOMPARE(driver.workspace().results().model()->trainedOn.seizureCount, 1);
        // One seizure allows no validation, so neither model has been scored.
        QVERIFY(!driver.window().statusBar()->currentMessage().contains("held-back"));
        const QListWidgetItem& listed = *driver.find<QListWidget>("modelList").currentItem();
        VERIFY_CONTAINS(listed.text(), "learnt from 1 of 2 recordings");
        VERIFY_CONTAINS(listed.toolTip(), "It has not seen: b.");

        driver.onDialog([](QWidget& dialog) {
            QCOMPARE(Driver::child<QTreeWidget>(dialog, "trainingRecordings").topLevelItem(1)->checkState(0),
                     Qt::Unchecked);
            setTicked(dialog, 1, true);
            acceptDialog(dialog);
        });
        driver.trigger("train");
        driver.settle();
        QCOMPARE(driver.window().trainer().defaultPlan().recordings.size(), 2U);
    }

    void aFileThatCameAfterTheSearchIsNotTaught()
    {
        later(seizureEeg(150, 2, {}), 150).write(file("ward/b.edf"));
        Driver driver;
        driver.open({file("ward")});
        driver.trigger("findSeizures");
        driver.settle();
        later(seizureEeg(150, 3, {{40, 70}}), 300).write(file("ward/c.edf"));
        driver.open({file("ward")});
        QCOMPARE(driver.window().trainer().defaultPlan().recordings, (std::vector<std::size_t>{0, 1}));
    }

    void twoPatientsAreNeitherOpenedNorReportedAsOne()
    {
        seizureEeg(150, 2, {}).write(file("other/a.edf"));
        Driver driver;
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QListWidget>(dialog, "subjects").setCurrentRow(1);
            acceptDialog(dialog);
        });
        driver.open({file("ward"), file("other")});
        QTRY_COMPARE(driver.workspace().study().title(), "other");
        QCOMPARE(driver.workspace().study().recordings.size(), 1U);

        QCOMPARE(runCli({"report", file("ward"), file("other"), "--out", file("both.pdf")}).exitCode, 0);
        const QStringList firstPages = pdfPages(file("both.pdf")).filter("Confirmed seizures: ");
        QCOMPARE(firstPages.size(), 2);
        VERIFY_CONTAINS(firstPages[0], "Confirmed seizures: 1.");
        VERIFY_CONTAINS(firstPages[1], "Confirmed seizures: 0.");
    }
};

ICTOSCOPE_TEST(SharingTest)

#include "sharing_test.moc"
