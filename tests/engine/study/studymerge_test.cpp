#include "engine/core/files.h"
#include "engine/marks/markfile.h"
#include "engine/store/merge.h"
#include "engine/study/studyfile.h"
#include "engine/study/studyscans.h"
#include "engine/study/unsavedwork.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Whatever two people save to one study, both keep their work.
class StudyMergeTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    Study open() const { return openStudy({file("ward")}); }

    void edit(const Study& opened, const std::function<void(Study&)>& change)
    {
        Study edited = opened;
        change(edited);
        mergeIntoStudyFile(opened, edited, m_notices);
    }

    QStringList m_notices;

private slots:
    void init()
    {
        m_folder.emplace();
        m_notices.clear();
        seizureEeg(100, 1, {{40, 60}}, 128).write(file("ward/a.edf"));
    }

    void cleanup() { setWritable(file("ward"), true); }

    void mergesTextsByLine_data()
    {
        for (const char* name : {"base", "ours", "theirs", "expected"})
            QTest::addColumn<QString>(name);
        QTest::newRow("only theirs") << "a" << "a" << "b" << "b";
        QTest::newRow("both new") << "" << "ours" << "theirs" << "theirs\nours";
        QTest::newRow("one line") << "a\nb\nc" << "a\nleft\nc" << "a\nright\nc" << "a\nright\nleft\nc";
        QTest::newRow("other lines") << "a\n\nb\n\nc" << "A\n\nb\n\nc" << "a\n\nb\n\nC" << "A\n\nb\n\nC";
        QTest::newRow("typed on") << "" << "Left temporal" << "Left te" << "Left temporal";
        QTest::newRow("both append") << "a" << "a\nours" << "a\ntheirs" << "a\ntheirs\nours";
        QTest::newRow("deleted and changed") << "a\nb" << "a" << "a\nB" << "a\nB";
    }

    void mergesTextsByLine()
    {
        QFETCH(QString, base);
        QFETCH(QString, ours);
        QFETCH(QString, theirs);
        QFETCH(QString, expected);
        QCOMPARE(merge::text(base, ours, theirs), expected);
    }

    void onsetSettingsAndFiguresOfTwoWritersBothStay()
    {
        const Study opened = open();
        const Backdrop photo{file("ward/photo.png"), 1.5, {{"E", {{0.1, 0.2}, {0.8, 0.3}}}}};
        edit(opened, [&](Study& study) {
            study.onsetSettings.fast = {30, 60};
            study.backdrop = photo;
            study.report.figures = {{"one", "Ours", {2020, 1, 2}}};
        });
        edit(opened, [](Study& study) {
            study.onsetSettings.bias = 2;
            study.electrodeShapes["E"] = {ElectrodeShape::Kind::Grid, 2, 3, true};
            study.report.figures = {{"two", "Theirs", {2020, 1, 3}}};
        });
        const Study both = open();
        QVERIFY((both.onsetSettings == OnsetSettings{.fast = {30, 60}, .bias = 2}));
        QVERIFY(both.backdrop == photo);
        QVERIFY((both.electrodeShapes["E"] == ElectrodeShape{ElectrodeShape::Kind::Grid, 2, 3, true}));
        QCOMPARE(both.report.figures.size(), 2U);
        // An older program would drop all this.
        VERIFY_CONTAINS(QString::fromUtf8(readFile(both.path, 1 << 20)), QRegularExpression(R"("version": ?3)"));
    }

    void eachFieldKeepsItsWritersChange()
    {
        const Study opened = open();
        const QString id = opened.recordings[0].identity;
        edit(opened, [&](Study& study) {
            study.report.impression = "Left temporal seizures.";
            study.report.seizures = {{id, 50, SeizureReading::Side::Left}};
            study.electrodeShapes["G"] = {ElectrodeShape::Kind::Grid, 6};
            study.noteMeanings["fit"] = NoteMeaning::Seizure;
            study.channelKinds["E3"] = ChannelKind::Ecg;
        });
        edit(opened, [&](Study& study) {
            study.report.pages = {{id, {10, 20}}};
            study.report.seizures = {{.recordingIdentity = id, .time = 50, .region = "temporal"}};
            study.electrodeShapes["H"] = {ElectrodeShape::Kind::Grid, 4};
            study.noteMeanings["over"] = NoteMeaning::SeizureEnd;
            study.channelKinds["E4"] = ChannelKind::Emg;
        });
        const Study both = open();
        QCOMPARE(both.report, (ReportText{"Left temporal seizures.",
                                          {},
                                          {},
                                          {{id, 50, SeizureReading::Side::Left, "temporal"}},
                                          {{id, {10, 20}}}}));
        QCOMPARE(both.electrodeShapes.keys(), (QStringList{"G", "H"}));
        QCOMPARE(both.noteMeanings.keys(), (QStringList{"fit", "over"}));
        QCOMPARE(both.channelKinds.keys(), (QStringList{"E3", "E4"}));
        QCOMPARE(m_notices, QStringList());

        edit(opened, [&](Study& study) {
            study.report.impression = "Normal.";
            study.report.seizures = {{id, 50, SeizureReading::Side::Right}};
        });
        QCOMPARE(open().report.impression, "Left temporal seizures.\nNormal.");
        VERIFY_CONTAINS(m_notices.join(' '), "The side of a seizure was also set elsewhere");
        VERIFY_CONTAINS(m_notices.join(' '), "Both versions have been kept");
    }

    void workForAReadOnlyFolderOutlastsAColleaguesSave()
    {
        edit(open(), [](Study& study) { study.badChannels = {"E3", "E4"}; });
        setWritable(file("ward"), false);
        const Model model = train({"band-power"}, {{open().recordings[0].recording, {seizureMark({40, 60})}}});
        edit(open(), [&](Study& study) {
            study.report.impression = "Mine.";
            study.badChannels = {"E4"};
            study.models = {storeStudyModel(study, model)};
        });
        setWritable(file("ward"), true);
        {
            const AsColleague colleague(file("home"));
            edit(open(), [](Study& study) { study.report.reader = "CD"; });
            QVERIFY(open().report.impression.isEmpty());
        }
        const auto holdsAll = [&] {
            const Study study = open();
            return study.report.impression == "Mine." && study.report.reader == "CD" &&
                   study.badChannels == QStringList("E4") &&
                   modelBytes(loadStudyModel(study, study.models.at(0).id)) == modelBytes(model);
        };
        QVERIFY(holdsAll());
        // No further edit is needed for the colleague to get it.
        QVERIFY(exchangeStudy(open(), open(), false, {}).stored);
        QVERIFY(!QFile::exists(standInPath(open().path)));
        const AsColleague colleague(file("home"));
        QVERIFY(holdsAll());
    }

    void aDeletedModelStaysDeleted()
    {
        edit(open(), [](Study& study) {
            study.models = {storeStudyModel(
                study, train({"band-power"}, {{study.recordings[0].recording, {seizureMark({40, 60})}}}))};
        });
        const Study opened = open();
        edit(opened, [](Study& study) { study.models[0].sensitivity = 0.7; });
        edit(opened, [](Study& study) { study.models.clear(); });
        QVERIFY(open().models.empty());
    }

    void aJournalIsRecoveredOnlyOnceItsProgramHasEnded()
    {
        UnsavedWork work{open(), open(), true, {{open().recordings[0].path, std::nullopt, seizureMark({40, 60})}}};
        work.study.report.impression = "Typed before the end.";
        QStringList warnings;
        {
            Journal journal;
            journal.keep(work);
            QVERIFY(!recoverUnsavedWork(open(), warnings));
        }
        seizureEeg(10, 2, {}, 128).write(file("other/a.edf"));
        QVERIFY(!recoverUnsavedWork(openStudy({file("other")}), warnings));
        edit(open(), [](Study& study) { study.report.reader = "CD"; });
        QVERIFY(recoverUnsavedWork(open(), warnings));
        QVERIFY(!recoverUnsavedWork(open(), warnings));
        QCOMPARE(warnings, QStringList());
        QCOMPARE(open().report, (ReportText{"Typed before the end.", "CD"}));
        QCOMPARE(readMarksFile(file("ward/a.marks.json")), std::vector{*work.marks[0].after});
    }
};

ICTOSCOPE_TEST(StudyMergeTest)

#include "studymerge_test.moc"
