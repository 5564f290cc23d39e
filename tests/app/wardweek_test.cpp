#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/marks/clip.h"
#include "engine/study/trainingplan.h"
#include "tests/app/driver.h"
#include "tests/app/savedfiles.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"
#include "widgets/common/preferences.h"

#include <QtWidgets>

using namespace ictoscope;
using namespace ictoscope::test;

/// Two readers in two windows work on two synthetic patients, in a seeded random order. The test keeps its own account
/// of what they have done, and after each step holds every count and text of the program against it.
class WardWeekTest : public QObject {
    Q_OBJECT

    static constexpr int fileSeconds = 120;
    /// On each patient's timeline. The second crosses from the first file into the one that grows.
    static constexpr std::array<Span, 3> planted{{{20, 40}, {110, 130}, {210, 230}}};

    struct Ward {
        QString folder;
        EdfBuilder growing;
        int grownTo = fileSeconds;
        bool isWritable = true;
        /// For each planted seizure, who has marked it.
        std::array<std::set<QString>, planted.size()> markedBy;
        QStringList typed;
        std::set<Seconds> pageStarts;

        std::ptrdiff_t seizureCount() const
        {
            return std::ranges::count_if(markedBy, [](const auto& readers) { return !readers.empty(); });
        }
        QString study() const { return folder + "/study.ictoscope"; }
    };

    struct Desk {
        QString reader;
        std::optional<Driver> driver;
        Ward* ward = nullptr;
    };

    std::optional<QTemporaryDir> m_folder;
    std::array<Ward, 2> m_wards;
    std::array<Desk, 2> m_desks;
    int m_step = 0;

    static EdfBuilder eegFrom(int start, int seconds, int seed)
    {
        const auto leftTemporal = [start](int channel, Seconds time) {
            double sum = 0;
            for (const Span seizure : planted)
                sum += channel == 1 || channel == 2 ? dischargeAt(seizure, start + time) : 0;
            return sum;
        };
        return later(syntheticScalpEeg(seconds, seed, leftTemporal, 128), start);
    }

    static void openAt(Desk& desk, Ward& ward)
    {
        desk.ward = &ward;
        desk.driver->open({ward.folder});
    }

    static void keyAt(Driver& driver, Qt::Key key, Seconds time)
    {
        driver.view().scrollTo(time - 5);
        driver.view().setCursor(time);
        driver.key(key);
    }

    static void mark(Desk& desk, Random& random)
    {
        const std::size_t which = random.below(planted.size());
        desk.driver->key(Qt::Key_Escape);
        keyAt(*desk.driver, Qt::Key_S, planted[which].start + random.uniform(-3, 3));
        keyAt(*desk.driver, Qt::Key_E, planted[which].end + random.uniform(-3, 3));
        desk.ward->markedBy[which].insert(desk.reader);
    }

    static void unmark(Desk& desk, Random& random)
    {
        const std::size_t which = random.below(planted.size());
        if (desk.ward->markedBy[which].erase(desk.reader) == 0)
            return;
        Workspace& workspace = desk.driver->workspace();
        const auto own = std::ranges::find_if(workspace.events(), [&](const StudyEvent& event) {
            return event.seizure && event.mark.author == desk.reader && event.span.overlaps(planted[which]);
        });
        QVERIFY(own != workspace.events().end());
        workspace.showEvent(*own);
        desk.driver->key(Qt::Key_Delete);
        if (random.below(3) == 0) {
            desk.driver->trigger("undo");
            desk.ward->markedBy[which].insert(desk.reader);
        }
    }

    /// The other window adds a page meanwhile, and a line of its own.
    void type(Desk& desk, Desk& other)
    {
        const QString word = QString("word%1x").arg(m_step);
        desk.driver->onDialog([&](QWidget& dialog) {
            auto& impression = Driver::child<QPlainTextEdit>(dialog, "impression");
            impression.moveCursor(QTextCursor::End);
            QTest::keyClicks(&impression, ' ' + word);
            other.driver->workspace().editStudy([&](Study& study) { study.report.impression += "\nother" + word; });
        });
        desk.driver->trigger("report");
        desk.ward->typed << word;
        other.ward->typed << "other" + word;
        other.driver->view().scrollTo(m_step);
        if (other.ward->pageStarts.insert(m_step).second)
            other.driver->trigger("reportPage");
    }

    void exportAClip(Desk& desk, Random& random) const
    {
        const Workspace& workspace = desk.driver->workspace();
        const std::size_t recording = random.below(2);
        if (desk.ward->isWritable)
            exportClip(*workspace.study().recordings[recording].recording, *workspace.marks().of(recording),
                       {recording == 0 ? Span{10, 50} : Span{80, 115},
                        desk.ward->folder + QString("/clip%1.edf").arg(m_step), random.below(2) == 0});
    }

    static void grow(Desk& desk)
    {
        Ward& ward = *desk.ward;
        desk.driver->view().scrollTo(fileSeconds);
        desk.driver->trigger("follow");
        ward.grownTo = std::min(ward.grownTo + 5, ward.growing.recordCount);
        recordUpTo(ward.growing, ward.folder + "/b.edf", ward.grownTo);
        QTRY_COMPARE_WITH_TIMEOUT(desk.driver->workspace().study().recordings[1].recording->duration(), ward.grownTo,
                                  60'000);
        desk.driver->trigger("follow");
    }

    static void train(Desk& desk)
    {
        if (desk.ward->seizureCount() == 0)
            return;
        const QString before = desk.driver->workspace().study().activeModelId;
        desk.driver->window().trainer().train(
            {quickRecipe("band-power"), {0, 1}, std::nullopt, Unreviewed::CandidatesOnly});
        desk.driver->settle();
        QVERIFY(desk.driver->workspace().study().activeModelId != before);
        QCOMPARE(desk.driver->workspace().results().model()->trainedOn.seizureCount, desk.ward->seizureCount());
    }

    static void checkWindow(Desk& desk)
    {
        Driver& driver = *desk.driver;
        const Ward& ward = *desk.ward;
        driver.choose("eventFilter", "Seizures");
        QCOMPARE(driver.find<QTableView>("eventTable").model()->rowCount(), ward.seizureCount());
        const auto& recordings = driver.find<QTreeWidget>("recordingList");
        int listed = 0;
        for (int row = 0; row < recordings.topLevelItemCount(); ++row)
            listed += recordings.topLevelItem(row)->text(1).toInt();
        QCOMPARE(listed, ward.seizureCount());
        QCOMPARE(std::ssize(seizuresOf(labelledOriginals(driver.workspace().patient()))), ward.seizureCount());

        const Study& study = driver.workspace().study();
        for (const QString& word : ward.typed)
            VERIFY_CONTAINS(study.report.impression, word);
        std::set<Seconds> pageStarts;
        for (const auto& [id, span] : study.report.pages)
            pageStarts.insert(study.recordings.at(study.indexOf(id).value_or(99)).span.start + span.start);
        QCOMPARE(pageStarts, ward.pageStarts);
    }

    void checkCommands(const Ward& ward, const Ward& other) const
    {
        const auto sides = [](const QStringList& inputs) {
            return runCli(QStringList{"onsets", "--sides"} + inputs).out.split('\n', Qt::SkipEmptyParts).mid(1);
        };
        const QStringList alone = sides({ward.study()});
        QCOMPARE(alone.size(), ward.seizureCount());
        const QString cell = '\t' + ward.folder;
        QCOMPARE(sides({other.study(), ward.study()}).filter(cell).replaceInStrings(cell, QString()), alone);

        const QString path = m_folder->filePath("report.pdf");
        QCOMPARE(runCli({"report", ward.study(), "--confirmed-pages", "--out", path}).exitCode, 0);
        const QString report = pdfPages(path).join(' ');
        VERIFY_CONTAINS(report, QString("Confirmed seizures: %1.").arg(ward.seizureCount()));
        QCOMPARE(report.count("A page that the reader chose"), std::ssize(ward.pageStarts));
        for (const QString& word : ward.typed)
            VERIFY_CONTAINS(report, word);
    }

    void takeStep(Desk& desk, Desk& other, Random& random)
    {
        preferences().setValue("author", desk.reader);
        switch (random.below(12)) {
        case 0:
        case 1:
        case 2:
            return mark(desk, random);
        case 3:
            return unmark(desk, random);
        case 4:
        case 5:
            return type(desk, other);
        case 6:
            return exportAClip(desk, random);
        case 7:
            return grow(desk);
        case 8:
            return setWritable(desk.ward->folder, desk.ward->isWritable = !desk.ward->isWritable);
        case 9:
            return train(desk);
        case 10:
            return desk.driver->workspace().editStudy([](Study& study) {
                study.badChannels = study.badChannels.isEmpty() ? QStringList{"T3"} : QStringList();
            });
        default:
            desk.driver.emplace();
            return openAt(desk, m_wards[random.below(3) / 2]);
        }
    }

private slots:
    void init()
    {
        m_folder.emplace();
        for (int index = 0; index < 2; ++index) {
            Ward& ward = m_wards[index] = {QDir(m_folder->path()).canonicalPath() + QString("/patient%1").arg(index),
                                           eegFrom(fileSeconds, fileSeconds + 40, 10 + index)};
            eegFrom(0, fileSeconds, 20 + index).write(ward.folder + "/a.edf");
            recordUpTo(ward.growing, ward.folder + "/b.edf", ward.grownTo);
            m_desks[index].reader = index == 0 ? "AB" : "CD";
            m_desks[index].driver.emplace();
            openAt(m_desks[index], ward);
            m_desks[index].driver->trigger("longitudinal");
        }
        openAt(m_desks[1], m_wards[0]);
    }

    void cleanup()
    {
        for (Desk& desk : m_desks)
            desk.driver.reset();
        for (const Ward& ward : m_wards)
            setWritable(ward.folder, true);
    }

    /// ICTOSCOPE_WEEKS asks for that many seeds.
    void everyCountAgreesAndNothingIsLost_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(2, qEnvironmentVariableIntValue("ICTOSCOPE_WEEKS")); ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void everyCountAgreesAndNothingIsLost()
    {
        QFETCH(int, seed);
        Random random(seed);
        for (m_step = 0; m_step < 45; ++m_step) {
            const std::size_t turn = random.below(2);
            takeStep(m_desks[turn], m_desks[1 - turn], random);
            // What one has saved or delivered from a stand-in, the other then takes in.
            for (Desk* desk : {&m_desks[turn], &m_desks[1 - turn], &m_desks[turn]}) {
                desk->driver->workspace().saver().synchronise();
                desk->driver->settle();
            }
            for (Desk& desk : m_desks)
                checkWindow(desk);
            const Ward& ward = *m_desks[turn].ward;
            checkCommands(ward, m_wards[&ward == m_wards.data() ? 1 : 0]);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("at step %1").arg(m_step)));
        }
    }
};

ICTOSCOPE_TEST(WardWeekTest)

#include "wardweek_test.moc"
