#include "engine/core/files.h"
#include "engine/marks/markfile.h"
#include "tests/app/driver.h"
#include "tests/engine/marks/marktexts.h"
#include "widgets/docks/eventmodel.h"
#include "widgets/docks/studylist.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Every check reads the marks file, so each also shows that the edit was saved as it was made.
class MarkingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }
    std::vector<Mark> saved(const QString& name = "a") const
    {
        return readMarksFile(onceSaved(file(name + ".marks.json")));
    }

    static EdfBuilder minute()
    {
        return {.labels = {"G1", "G2", "G3"}, .recordCount = 60, .signal = [](int c, Seconds t) {
                    return 20 * noiseAt(c, t);
                }};
    }

private slots:
    void init()
    {
        m_folder.emplace();
        minute().write(file("a.edf"));
    }

    void dragsMovesDeletesUndoesAndRedoes()
    {
        Driver driver;
        driver.open({file("a.edf")});
        driver.click("markModeTool");
        driver.drag(6, 2);
        QCOMPARE(saved().size(), 1U);
        COMPARE_NEAR(saved()[0].onset, 2, driver.pixel());
        COMPARE_NEAR(saved()[0].duration, 4, 2 * driver.pixel());
        QVERIFY(saved()[0].isSeizure() && saved()[0].channels.isEmpty());
        const Mark first = saved()[0];

        driver.drag(first.span().end, 8);
        QCOMPARE(saved().at(0).onset, first.onset);
        COMPARE_NEAR(saved()[0].span().end, 8, driver.pixel());
        driver.key(Qt::Key_Delete);
        QVERIFY(saved().empty());
        driver.key(Qt::Key_End);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.view().page().contains(2));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(saved(), std::vector{first});
        driver.key(Qt::Key_Y, Qt::ControlModifier);
        COMPARE_NEAR(saved().at(0).span().end, 8, driver.pixel());
    }

    void marksWithKeysOnChosenChannelsAcrossPagesAndFiles()
    {
        EdfBuilder next = minute();
        next.time = "10.12.12";
        next.write(file("b.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        driver.clickLabel(0);
        driver.clickLabel(2);
        driver.view().scrollTo(50);
        driver.hover(57);
        driver.key(Qt::Key_S);
        COMPARE_NEAR(saved().at(0).onset, 57, driver.pixel());
        driver.key(Qt::Key_PageDown);
        driver.hover(64);
        driver.key(Qt::Key_E);
        COMPARE_NEAR(saved().at(0).span().end, 60, 1e-9);
        QCOMPARE(saved("b").at(0).onset, 0.0);
        COMPARE_NEAR(saved("b")[0].duration, 4, driver.pixel());
        QCOMPARE(saved("b")[0].channels, (QStringList{"G1", "G3"}));
        driver.trigger("undo");
        QVERIFY(saved("b").empty());
    }

    void marksASelectionAndPointsAndEditsThem()
    {
        Driver driver;
        driver.open({file("a.edf")});
        driver.drag(1, 3);
        driver.settle();
        driver.click("markSelection");
        driver.hover(7);
        driver.key(Qt::Key_3);
        QCOMPARE(saved().size(), 2U);
        const Mark spike = saved()[1];
        QCOMPARE(spike.type, "spike");
        QCOMPARE(spike.duration, 0.0);
        driver.onDialog([](QWidget& dialog) {
            Driver::child<QComboBox>(dialog, "markType").setEditText("K complex");
            QTest::keyClicks(&Driver::child<QPlainTextEdit>(dialog, "markNote"), "<b>odd</b>");
            QTest::keyClicks(&Driver::child<QLineEdit>(dialog, "markAuthor"), "AB");
            acceptDialog(dialog);
        });
        driver.key(Qt::Key_F2);
        QCOMPARE(saved()[1], (Mark{spike.id, spike.onset, 0, "K complex", {}, "<b>odd</b>", "AB"}));
        const QModelIndex row = driver.find<QTableView>("eventTable").model()->index(1, 0);
        VERIFY_CONTAINS(row.data(Qt::ToolTipRole).toString(), "&lt;b&gt;odd");
        driver.drag(spike.onset, 8);
        COMPARE_NEAR(saved()[1].onset, 8, driver.pixel());
        QCOMPARE(saved()[1].duration, 0.0);
    }

    void showsExistingMarksAndJumpsToThem()
    {
        EdfBuilder edf = minute();
        edf.annotations = {{20, 0, "eyes closed"}};
        edf.write(file("a.edf"));
        writeFileAtomically(file("a_events.tsv"), "onset\tduration\teventType\n45.00\t5.00\tsz\n");
        Driver driver;
        driver.open({file("a.edf")});
        auto& table = driver.find<QTableView>("eventTable");
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(table.model()->rowCount(), 2);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(1, 0)).center());
        QCOMPARE(driver.view().page().start, 43.0);
        driver.key(Qt::Key_P);
        QCOMPARE(driver.view().page().start, 18.0);
        driver.key(Qt::Key_Delete);
        QCOMPARE(saved().size(), 1U);
        QCOMPARE(saved()[0].span(), (Span{45, 50}));
    }

    void sortsAndFiltersTenThousandMarks()
    {
        std::vector<Mark> marks;
        marks.reserve(10'000);
        for (int i = 0; i < 10'000; ++i)
            marks.push_back({QString::number(i),
                             i * 0.005,
                             i == 777 ? 9.0 : 0.0,
                             i % 1000 ? "spike" : "sz",
                             {},
                             QString("n%1.").arg(i)});
        writeMarksFile(file("a.marks.json"), marks);
        Driver driver;
        driver.open({file("a.edf")});
        auto& table = driver.find<QTableView>("eventTable");
        table.sortByColumn(EventModel::Length, Qt::DescendingOrder);
        QCOMPARE(table.model()->index(0, EventModel::Note).data(), "n777.");
        driver.choose("eventFilter", "Seizures");
        QCOMPARE(table.model()->rowCount(), 10);
        QTest::keyClicks(&driver.find<QLineEdit>("eventSearch"), "N3000.");
        QCOMPARE(table.model()->rowCount(), 1);
    }

    void twoWindowsKeepEachOthersMarks()
    {
        Driver one;
        Driver two;
        one.open({file("a.edf")});
        two.open({file("a.edf")});
        one.window().markCommands().add("sz", {1, 2});
        two.window().markCommands().add("sz", {5, 6});
        one.window().markCommands().add("sz", {8, 9});
        one.awaitSaves();
        two.awaitSaves();
        QCOMPARE(saved().size(), 3U);
        QTRY_COMPARE_WITH_TIMEOUT(two.workspace().events().size(), 3U, 20000);
    }

    void leavesADamagedMarksFileAlone()
    {
        writeFileAtomically(file("a.marks.json"), "{\"format\": \"ictoscope-ma");
        Driver driver;
        driver.open({file("a.edf")});
        driver.key(Qt::Key_S);
        VERIFY_CONTAINS(driver.notices(), "The edit was not made");
        VERIFY_CONTAINS(driver.notices(), "a.marks.json is damaged");
        QCOMPARE(readFile(file("a.marks.json"), 999), "{\"format\": \"ictoscope-ma");
    }

    void carriesMarksOverToARenamedRecording()
    {
        Driver driver;
        driver.open({m_folder->path()});
        driver.window().markCommands().add("spike", {1, 1});
        driver.trigger("average");
        driver.trigger("closeStudy");
        QVERIFY(QFile::rename(file("a.edf"), file("b.edf")));
        driver.open({m_folder->path()});
        QCOMPARE(saved("b").at(0).type, "spike");
        QVERIFY(!driver.workspace().patient().isLabelled(0));
    }

    void followsARecordingThatIsRenamedAndRenamedBack()
    {
        Driver driver;
        const auto renameAndOpen = [&](const QString& from, const QString& to) {
            driver.trigger("closeStudy");
            QVERIFY(QFile::rename(file(from), file(to)));
            driver.open({m_folder->path()});
        };
        driver.open({m_folder->path()});
        driver.window().markCommands().add("spike", {1, 1});
        driver.window().markCommands().add("spike", {2, 2});
        renameAndOpen("a.edf", "b.edf");
        driver.window().markCommands().remove(std::vector{driver.workspace().events().at(0)});
        driver.window().markCommands().add("spike", {3, 3});
        renameAndOpen("b.edf", "a.edf");
        QCOMPARE(summaryOf(*driver.workspace().marks().of(0)), "spike 2-2; spike 3-3");

        // A window that still knows the old name goes on saving under it.
        Driver other;
        other.open({m_folder->path()});
        renameAndOpen("a.edf", "c.edf");
        other.window().markCommands().add("spike", {4, 4});
        driver.window().markCommands().add("spike", {5, 5});
        other.awaitSaves();
        driver.open({m_folder->path()});
        QCOMPARE(summaryOf(saved("c")), "spike 2-2; spike 3-3; spike 4-4; spike 5-5");

        writeMarksFile(file("stray.marks.json"), {});
        driver.open({m_folder->path()});
        VERIFY_CONTAINS(driver.notices(), "stray.marks.json belongs to no recording");
    }

    void aSeizureEndsWhereItsSignalBreaksOff()
    {
        EdfBuilder nextDay = minute();
        nextDay.date = "03.03.20";
        nextDay.write(file("b.edf"));
        Driver driver;
        driver.open({m_folder->path()});
        driver.view().showTime(50);
        driver.view().setCursor(50);
        driver.key(Qt::Key_S);
        driver.key(Qt::Key_End);
        driver.key(Qt::Key_E);
        QCOMPARE(summaryOf(saved()), "sz 50-60");
        QVERIFY(driver.workspace().marks().of(1)->empty());
        VERIFY_CONTAINS(driver.window().statusBar()->currentMessage(), "breaks off");
    }

    void relinksAMovedRecordingWithItsMarks()
    {
        Driver driver;
        driver.open({file("a.edf")});
        driver.window().markCommands().add("sz", {1, 2});
        driver.awaitSaves();
        QDir(m_folder->path()).mkdir("новая папка");
        QVERIFY(QFile::rename(file("a.edf"), file("новая папка/b.edf")));
        driver.key(Qt::Key_PageDown);
        QVERIFY(!driver.traces().scene().page);
        driver.window().studyList().relink(0, file("новая папка/b.edf"));
        driver.settle();
        QVERIFY(driver.traces().scene().page);
        QCOMPARE(saved("новая папка/b").at(0).span(), (Span{1, 2}));
        driver.trigger("undo");
        QVERIFY(saved("новая папка/b").empty());
    }
};

ICTOSCOPE_TEST(MarkingTest)
#include "marking_test.moc"
