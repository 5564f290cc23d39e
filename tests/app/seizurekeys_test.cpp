#include "engine/marks/clip.h"
#include "engine/marks/markfile.h"
#include "tests/app/driver.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"
#include "widgets/common/preferences.h"
#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Keys start, end, join and split the seizure that the reader means, and no other.
class SeizureKeysTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    std::optional<Driver> m_driver;

    Workspace& workspace() { return m_driver->workspace(); }

    /// What is saved for both files, to the second.
    QString saved()
    {
        m_driver->awaitSaves();
        QStringList parts;
        for (const char* name : {"a.edf", "b.edf"}) {
            std::vector<Mark> marks = readStoredMarks(onceSaved(file(name))).value_or(std::vector<Mark>());
            for (Mark& mark : marks)
                std::tie(mark.onset, mark.duration) =
                    std::pair(std::round(mark.onset), std::round(mark.span().end) - std::round(mark.onset));
            parts << summaryOf(marks);
        }
        return parts.join(" | ").trimmed();
    }

    void keyAt(Qt::Key key, Seconds time, Qt::KeyboardModifiers modifiers = {})
    {
        if (!m_driver->view().page().contains(time))
            m_driver->view().scrollTo(time - 5);
        m_driver->view().setCursor(time);
        m_driver->key(key, modifiers);
    }

    void propose(const std::vector<Span>& spans)
    {
        workspace().editStudy([&](Study& study) {
            for (const Span span : spans)
                study.candidates.push_back({study.recordings[0].identity, span, 1, {}});
        });
    }

    void add(Span span) { m_driver->window().markCommands().add("sz", span); }
    int rowCount() { return m_driver->find<QTableView>("eventTable").model()->rowCount(); }

private slots:
    void init()
    {
        m_folder.emplace();
        seizureEeg(300, 1, {}, 64).write(file("a.edf"));
        later(seizureEeg(300, 2, {}, 64), 300).write(file("b.edf"));
        m_driver.emplace();
        m_driver->open({m_folder->path()});
    }

    void cleanup() { m_driver.reset(); }

    void anAcceptedSeizureGetsItsTrueEdges_data()
    {
        QTest::addColumn<QString>("then");
        for (const char* then : {"page up", "click", "another is picked"})
            QTest::newRow(then) << then;
    }

    void anAcceptedSeizureGetsItsTrueEdges()
    {
        QFETCH(QString, then);
        propose(then == "another is picked" ? std::vector<Span>{{102, 120}, {250, 260}}
                                            : std::vector<Span>{{102, 120}});
        m_driver->key(Qt::Key_Return);
        m_driver->key(Qt::Key_A);
        if (then == "page up")
            m_driver->key(Qt::Key_PageUp);
        if (then == "click")
            QTest::mouseClick(&m_driver->traces(), Qt::LeftButton, {}, m_driver->pointAt(101));
        keyAt(Qt::Key_S, 95);
        QCOMPARE(saved(), "sz 95-120 |");
        keyAt(Qt::Key_E, 150);
        QCOMPARE(saved(), "sz 95-150 |");
    }

    void aSeizureShortlyBeforeAnotherLeavesThatItsOnset()
    {
        add({100, 120});
        keyAt(Qt::Key_S, 70);
        keyAt(Qt::Key_S, 72);
        keyAt(Qt::Key_E, 85);
        QCOMPARE(saved(), "sz 72-85; sz 100-120 |");
    }

    void endClosesWhatStartOpenedWhateverIsPicked()
    {
        add({200, 220});
        keyAt(Qt::Key_S, 20);
        workspace().showEvent(workspace().events().back());
        keyAt(Qt::Key_E, 50);
        QCOMPARE(saved(), "sz 20-50; sz 200-220 |");
    }

    void aSecondReaderAddsAMarkAndNoSeizure()
    {
        preferences().setValue("author", "AB");
        add({100, 120});
        preferences().setValue("author", "CD");
        keyAt(Qt::Key_S, 97);
        keyAt(Qt::Key_E, 125);
        QCOMPARE(saved(), "sz 97-125; sz 100-120 |");
        QCOMPARE(rowCount(), 1);
        QCOMPARE(m_driver->find<QTreeWidget>("recordingList").topLevelItem(0)->text(1), "1");
        m_driver->choose("eventFilter", "Marks");
        QCOMPARE(rowCount(), 2);

        preferences().setValue("author", "AB");
        workspace().showEvent(workspace().events().front());
        m_driver->key(Qt::Key_Delete);
        QCOMPARE(saved(), "sz 97-125 |");
        workspace().showEvent(workspace().events().front());
        m_driver->onDialog([](QWidget& dialog) { VERIFY_CONTAINS(dialog.property("text").toString(), "made by CD"); });
        m_driver->key(Qt::Key_Delete);
        QCOMPARE(saved(), "sz 97-125 |");
    }

    void joinsAndSplitsAlsoAcrossFiles()
    {
        add({305, 320});
        Mark noted = workspace().currentEvent()->mark;
        noted.note = "head version";
        m_driver->window().markCommands().replace(*workspace().currentEvent(), noted);
        add({270, 290});
        keyAt(Qt::Key_J, 280);
        QCOMPARE(saved(), "sz 270-300 | sz 0-20");
        QCOMPARE(rowCount(), 1);
        QCOMPARE(workspace().seizures().at(0).summary().note, "head version");
        keyAt(Qt::Key_J, 310, Qt::ShiftModifier);
        QCOMPARE(saved(), "sz 270-300 | sz 0-10; sz 10-20");
        QCOMPARE(rowCount(), 2);
        keyAt(Qt::Key_E, 295);
        QCOMPARE(saved(), "sz 270-295 | sz 10-20");
        for (int step = 0; step < 3; ++step)
            m_driver->trigger("undo");
        QCOMPARE(saved(), "sz 270-290 | sz 5-20");
    }

    void aSeizureInTwoFilesIsEditedAndDeletedWhole()
    {
        add({290, 310});
        keyAt(Qt::Key_E, 320);
        QCOMPARE(saved(), "sz 290-300 | sz 0-20");
        keyAt(Qt::Key_Delete, 295);
        QCOMPARE(saved(), "|");
    }

    void anOnsetThatIsMovedInAClipCountsForItsOriginal()
    {
        add({100, 120});
        exportClip(*workspace().study().recordings[0].recording, *workspace().marks().of(0),
                   {{80, 140}, file("clip.edf")});
        m_driver->open({m_folder->path()});
        keyAt(Qt::Key_S, 600 + 10);
        QCOMPARE(rowCount(), 1);
        QCOMPARE(saved(), "sz 90-120 |");

        // Only the clip holds it now, and an edit elsewhere must not lose it.
        m_driver->trigger("closeStudy");
        QVERIFY(QFile::remove(file("a.marks.json")));
        m_driver->open({m_folder->path()});
        m_driver->window().markCommands().add("spike", {5, 5});
        m_driver->trigger("undo");
        QCOMPARE(saved(), "sz 100-120 |");
        QCOMPARE(rowCount(), 1);
    }

    void aSeizureThatIsStillRunningGetsNoEnd()
    {
        QFile::remove(file("b.edf"));
        recordUpTo(later(seizureEeg(300, 2, {}, 64), 300), file("b.edf"), 100);
        m_driver->open({m_folder->path()});
        workspace().editStudy([](Study& study) { study.candidates = {{study.recordings[1].identity, {80, 99}}}; });
        m_driver->key(Qt::Key_Return);
        m_driver->key(Qt::Key_A);
        QCOMPARE(saved(), "| sz 80-80");
    }

    void keysLeaveAloneWhatIsOffThePage()
    {
        propose({{20, 40}});
        add({100, 110});
        keyAt(Qt::Key_E, 160);
        keyAt(Qt::Key_Delete, 160);
        m_driver->key(Qt::Key_Return);
        for (const Qt::Key key : {Qt::Key_E, Qt::Key_A, Qt::Key_R})
            keyAt(key, 80);
        QCOMPARE(saved(), "sz 100-110 |");
        QVERIFY(m_driver->view().page().contains(20));
        m_driver->key(Qt::Key_R);
        QCOMPARE(saved(), "rejected 20-40; sz 100-110 |");
    }

    void channelsOfAnotherFileStayOutOfNewMarks()
    {
        m_driver->clickLabel(0);
        add({2, 5});
        m_driver->view().scrollTo(400);
        add({402, 405});
        QCOMPARE(saved(), "sz 2-5 @E1 | sz 102-105");
        VERIFY_CONTAINS(m_driver->window().statusBar()->currentMessage(), "chosen in another recording");
    }

    void adviceTeachesOnlyWhatItSpeaksOf()
    {
        init();
        seizureEeg(300, 3, {{20, 80}, {100, 160}, {180, 240}}).write(file("a.edf"));
        later(seizureEeg(300, 4, {{50, 70}}), 300).write(file("b.edf"));
        saveModel(file("model"),
                  train({"band-power"}, {labelled(seizureEeg(150, 5, {{40, 100}}), file("other/c.edf"), {{40, 100}})}));
        m_driver->open({file("a.edf"), file("b.edf")});
        m_driver->window().trainer().importModel(file("model"));
        m_driver->settle();
        QTRY_VERIFY(m_driver->window().advisor().advice());
        VERIFY_CONTAINS(m_driver->window().advisor().advice()->text, "a.edf");

        const auto pickInSecond = [&] {
            workspace().showEvent(*std::ranges::find(workspace().events(), 1U, &StudyEvent::recording));
        };
        pickInSecond();
        QVERIFY(m_driver->view().selection());
        m_driver->click("followAdvice");
        QCOMPARE(saved(), "|");
        QCOMPARE(m_driver->view().recordingIndex(), 0U);

        // The slider takes away a candidate by raising a detection over it.
        workspace().editStudy([](Study& study) { study.candidates = {{study.recordings[1].identity, {200, 220}}}; });
        workspace().showEvent(workspace().events().back());
        QCOMPARE(m_driver->view().selection(), (Span{500, 520}));
        workspace().results().setSensitivity(1);
        QVERIFY(!workspace().currentEvent() && !m_driver->view().selection());
    }
};

ICTOSCOPE_TEST(SeizureKeysTest)

#include "seizurekeys_test.moc"
