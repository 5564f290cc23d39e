#include "engine/core/files.h"
#include "engine/marks/marksources.h"
#include "engine/study/coverage.h"
#include "engine/study/seizurereadings.h"
#include "engine/study/studyfile.h"
#include "engine/study/studyscans.h"
#include "engine/study/trainingplan.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// A person's work stays with its recording, and a scan with its samples.
class RecordingIdTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    Study open() const { return openStudy({m_folder->path()}); }

    void overwrite(const QString& name, qint64 position, const QByteArray& bytes) const
    {
        QFile stored(file(name));
        const QDateTime before = QFileInfo(stored).lastModified();
        QVERIFY(stored.open(QIODevice::ReadWrite) && stored.seek(position) && stored.write(bytes) == bytes.size());
        QVERIFY(stored.flush() && stored.setFileTime(before.addSecs(1), QFile::FileModificationTime));
    }

    static QString idOf(const Study& study, const QString& name)
    {
        return std::ranges::find_if(study.recordings,
                                    [&](const StudyRecording& entry) { return entry.path.endsWith('/' + name); })
            ->identity;
    }

private slots:
    void init() { m_folder.emplace(); }

    void workOutlastsGrowingMovingAndCorrecting_data()
    {
        QTest::addColumn<QString>("happenings");
        for (const char* happenings : {"grows", "moves", "corrected", "grows moves", "grows moves corrected"})
            QTest::newRow(happenings) << happenings;
    }

    void workOutlastsGrowingMovingAndCorrecting()
    {
        QFETCH(QString, happenings);
        const EdfBuilder eeg = seizureEeg(90, 1, {}, 64);
        recordUpTo(eeg, file("a.edf"), 60);
        Study study = open();
        const QString id = study.recordings[0].identity;
        const std::vector<Mark> marks{seizureMark({10, 20})};
        describeSeizure(study, seizuresOf(*study.recordings[0].recording, marks), 0,
                        [](SeizureReading& reading) { reading.region = "temporal"; });
        study.report.pages = {{id, {30, 40}}};
        study.heldOut << id;
        declareRead(study, 0, true);
        saveStudy(study);

        if (happenings.contains("grows"))
            recordUpTo(eeg, file("a.edf"), 90);
        if (happenings.contains("corrected"))
            overwrite("a.edf", 8, "P17 F X Corrected");
        if (happenings.contains("moves"))
            QVERIFY(QFile::rename(file("a.edf"), file("b.edf")));
        const Study again = open();
        QCOMPARE(again.recordings.size(), 1U);
        QCOMPARE(again.warnings, QStringList());
        QCOMPARE(readingsOf(again, seizuresOf(*again.recordings[0].recording, marks)).at(0).region, "temporal");
        QCOMPARE(again.indexOf(again.report.pages.at(0).first), 0U);
        QVERIFY(trainableRecordings(again).empty());
        QCOMPARE(readExtent(again, 0), 60.0);
        QCOMPARE(labelledOriginals({.study = again}).at(0).unreviewed,
                 (happenings.contains("grows") ? std::vector<Span>{{60, 90}} : std::vector<Span>()));
    }

    void idsFollowSamplesWhenNamesAreSwapped()
    {
        seizureEeg(30, 1, {}, 64).write(file("a.edf"));
        seizureEeg(30, 2, {}, 64).write(file("b.edf"));
        const Study before = open();
        saveStudy(before);
        QVERIFY(QFile::rename(file("a.edf"), file("c")) && QFile::rename(file("b.edf"), file("a.edf")) &&
                QFile::rename(file("c"), file("b.edf")));
        QCOMPARE(idOf(open(), "b.edf"), idOf(before, "a.edf"));
        VERIFY_CONTAINS(open().warnings.join(' '), "a.edf has changed");
    }

    void anotherRecordingInItsPlaceHasNotBeenRead()
    {
        seizureEeg(30, 1, {}, 64).write(file("a.edf"));
        Study study = open();
        declareRead(study, 0, true);
        study.candidates = {{study.recordings[0].identity, {5, 9}}};
        saveStudy(study);
        seizureEeg(30, 2, {}, 64).write(file("a.edf"));
        study = open();
        VERIFY_CONTAINS(study.warnings.join(' '), "a.edf has changed");
        saveStudyChanges(study, study);
        QVERIFY(!readExtent(open(), 0) && open().candidates.empty() && open().warnings.isEmpty());
    }

    void twoWindowsThatMeetAGrowingFileComeToOneId()
    {
        const EdfBuilder eeg = seizureEeg(90, 1, {}, 64);
        recordUpTo(eeg, file("a.edf"), 60);
        const Study first = open();
        recordUpTo(eeg, file("a.edf"), 90);
        const Study second = open();
        for (const Study& opened : {first, second}) {
            Study edited = opened;
            edited.report.pages = {{opened.recordings[0].identity, {0, opened.duration()}}};
            saveStudyChanges(opened, edited);
        }
        const Study both = open();
        QCOMPARE(both.report.pages.size(), 2U);
        for (const auto& page : both.report.pages)
            QCOMPARE(both.indexOf(page.first), 0U);
    }

    void findingsFollowASeizureWhoseEdgesMove()
    {
        const RecordingPtr recording = seizureEeg(90, 1, {}, 64).write(file("a.edf"));
        Study study = open();
        std::vector<Mark> marks{seizureMark({10, 30}), seizureMark({40, 50})};
        for (const std::size_t which : {0U, 1U})
            describeSeizure(study, seizuresOf(*recording, marks), which, [which](SeizureReading& reading) {
                reading.side = which == 0 ? SeizureReading::Side::Left : SeizureReading::Side::Right;
                reading.region = which == 0 ? "temporal" : "frontal";
            });
        marks[0].duration = 3;
        QCOMPARE(readingsOf(study, seizuresOf(*recording, marks)).at(0).region, "temporal");
        marks[0].duration = 40;
        marks.pop_back();
        const SeizureReading joined = readingsOf(study, seizuresOf(*recording, marks)).at(0);
        QCOMPARE(joined.region, "temporal / frontal");
        QCOMPARE(joined.side, SeizureReading::Side::Unclear);
    }

    void findingsStayWithTheirSeizureWhenItsTableGainsARow()
    {
        const RecordingPtr recording = seizureEeg(90, 1, {}, 64).write(file("a.edf"));
        const auto listing = [&](const QByteArray& rows) {
            writeFileAtomically(file("a_events.tsv"), "onset\tduration\teventType\n" + rows);
            return seizuresOf(*recording, loadMarks(*recording).marks);
        };
        Study study = open();
        describeSeizure(study, listing("45\t10\tsz\n"), 0,
                        [](SeizureReading& reading) { reading.region = "frontal / temporal"; });
        const std::vector<SeizureReading> readings = readingsOf(study, listing("5\t10\tsz\n45\t10\tsz\n"));
        QCOMPARE(readings.at(0).region, "");
        QCOMPARE(readings.at(1).region, "frontal / temporal");
    }

    void aCorrectedUnitGetsANewScanAndNewFeatures()
    {
        RecordingFiles files = brainVisionFiles();
        writeFiles(files, m_folder->path());
        const Study before = open();
        saveStudy(before);
        writeFileAtomically(file("r.vhdr"), files["r.vhdr"].replace("0.0005,mV", "0.0005,uV"));
        const Study after = open();
        QCOMPARE(after.recordings[0].identity, before.recordings[0].identity);
        QVERIFY(after.scanPath("m", after.recordings[0]) != before.scanPath("m", before.recordings[0]));
        QVERIFY(after.recordings[0].recording->cacheKey() != before.recordings[0].recording->cacheKey());
    }

    void samplesThatAreRewrittenInPlaceAreScannedAgain()
    {
        const LabelledRecording taught = labelled(seizureEeg(100, 1, {{40, 60}}, 128), file("a.edf"), {{40, 60}});
        Study study = open();
        const Model model = train({"band-power"}, {taught});
        study.models = {storeStudyModel(study, model)};
        study.activeModelId = study.models[0].id;
        saveStudy(study);
        storeScan(study, 0, scan(model, *taught.recording));
        QVERIFY(storedScan(open(), 0));
        overwrite("a.edf", 20'000, QByteArray(8000, '\0'));
        QCOMPARE(open().recordings[0].recording->identity(), taught.recording->identity());
        QVERIFY(!storedScan(open(), 0));
    }

    /// The fixture is as a release writes it, and must never be changed.
    void opensAStudyOfFormatVersionThree()
    {
        const Study study = readStudyFile(testsPath("fixtures/version3/study.ictoscope"));
        QCOMPARE(study.recordings.at(0).signature, (SampleSignature{60, 60, "0123456789abcdef0123"}));
        QCOMPARE(readExtent(study, 0), 45.0);
        QCOMPARE(searchedExtent(study, 0), 50.0);
        QCOMPARE(study.heldOut, QStringList(study.recordings.at(1).identity));
        QCOMPARE(study.models.at(0).seen, QStringList(study.recordings[0].identity));
        QCOMPARE(study.report.seizures.at(0).markId, "a1");
    }
};

ICTOSCOPE_TEST(RecordingIdTest)

#include "recordingid_test.moc"
