#include "engine/core/files.h"
#include "engine/detection/scanfile.h"
#include "engine/study/runrecord.h"
#include "engine/study/studyfile.h"
#include "engine/study/studyscans.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/syntheticeeg.h"

#include <QDirIterator>

using namespace ictoscope;
using namespace ictoscope::test;

/// The files of tests/fixtures/version2 must open whole for good, so they are never written again. Their recording is
/// synthetic, with a seizure on the left from 40 to 60 s.
class Version2Test : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString fixture(const QString& name) const { return m_folder.filePath(name); }

private slots:
    /// The stored files know their recording by its digest, so this must go on making the same bytes.
    void initTestCase()
    {
        const QDir stored(testsPath("fixtures/version2"));
        for (QDirIterator files(stored.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString copy = fixture(stored.relativeFilePath(files.next()));
            QVERIFY(QDir().mkpath(QFileInfo(copy).path()) && QFile::copy(files.filePath(), copy));
        }
        EdfBuilder builder = syntheticEeg(
            6, 100, 3,
            [](int channel, Seconds time) { return channel < 3 ? (channel + 1) * dischargeAt({40, 60}, time) : 0; },
            128);
        builder.labels = QStringList{"F7", "T3", "T5", "F8", "T4", "T6"};
        builder.write(fixture("night.edf"));
    }

    void theStudyOpensWhole()
    {
        const Study study = readStudyFile(fixture("study.ictoscope"));
        const QString identity = study.recordings.at(0).identity;
        QCOMPARE(study.montage.kind, Montage::Kind::Laplacian);
        QCOMPARE(study.fullyRead, QStringList{identity});
        QCOMPARE(study.channelKinds.value("X1"), ChannelKind::Ecg);
        QCOMPARE(study.noteMeanings, (NoteMeanings{{"lvfa begins", NoteMeaning::SeizureStart}}));
        QCOMPARE(study.traceDisplays.value("X1"), (TraceDisplay{100, DisplayFilter{0.5, 30, 50}}));
        QCOMPARE(study.electrodeShapes.value("G"), (ElectrodeShape{ElectrodeShape::Kind::Grid, 8}));
        QCOMPARE(study.videos.value(identity), (std::vector<VideoPart>{{fixture("night.mp4"), -2.5}}));
        QCOMPARE(study.report, (ReportText{"One seizure.",
                                           "AB",
                                           {2020, 1, 2},
                                           {{identity, 41, SeizureReading::Side::Left, "temporal", "focal", false}},
                                           {{identity, {10, 20}}}}));
        QCOMPARE(std::ranges::find(study.models, builtInModelId, &StudyModel::id)->sensitivity, 0.7);
    }

    void whatAModelWasTrainedOnOpens()
    {
        const Study study = openStudy({fixture("study.ictoscope")});
        QStringList warnings;
        for (const auto& recordings :
             {trainingInputsOf(study, study.activeModelId), openRunRecord(fixture("record.json"), warnings)}) {
            QCOMPARE(recordings.at(0).recording->fileName(), "night.edf");
            QCOMPARE(recordings[0].marks.at(0).span(), (Span{40, 60}));
        }
    }

    void lastingMeaningsOpen()
    {
        const QString own = userDataFolder() + "/meanings.json";
        writeFileAtomically(own, readFile(fixture("meanings.json"), 1000));
        const auto remove = qScopeGuard([&] { QFile::remove(own); });
        QCOMPARE(withLastingMeanings(), (NoteMeanings{{"all quiet", NoteMeaning::SeizureEnd}}));
    }

    void eachModelGivesTheAnswersThatItGave()
    {
        const Study study = openStudy({fixture("study.ictoscope")});
        const StudyRecording& entry = study.recordings.at(0);
        QCOMPARE(study.models.size(), 8U);
        for (const StudyModel& stored : study.models) {
            if (stored.id == builtInModelId)
                continue;
            const Model model = loadStudyModel(study, stored.id);
            const Scan then = loadScan(study.scanPath(stored.id, entry));
            const Scan now = scan(model, *entry.recording);
            COMPARE_ALL(now.probability, then.probability, 0.005);
            QCOMPARE(now.unguarded.size(), then.unguarded.size());
            const std::vector<Detection> found = decide(model, then);
            QVERIFY2(!found.empty() && found.front().span.start > 38 && found.back().span.end < 62,
                     qPrintable(stored.title));
        }
    }
};

ICTOSCOPE_TEST(Version2Test)
#include "version2_test.moc"
