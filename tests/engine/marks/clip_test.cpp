#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/marks/clip.h"
#include "engine/marks/marksources.h"
#include "engine/marks/tableimport.h"
#include "engine/recording/recordreader.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

#include <edflib.h>

using namespace ictoscope;
using namespace ictoscope::test;

class ClipTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    QString path(const QString& name = "clip.edf") const { return m_folder->filePath(name); }
    QStringList files() const { return QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden); }
    QString marksOf(const QString& file) const { return summaryOf(loadMarks(*Recording::open(file)).marks); }

    static EdfBuilder noise()
    {
        return {.samplesPerRecord = 32, .recordCount = 20, .signal = [](int channel, Seconds time) {
                    return 100 * noiseAt(channel, time);
                }};
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void samplesAndScaleAreExact()
    {
        Random random(3);
        const auto pick = [&]<typename T>(std::initializer_list<T> values) {
            return values.begin()[random.below(values.size())];
        };
        for (int round = 0; round < 40; ++round) {
            EdfBuilder builder = noise();
            builder.bdf = random.below(2) == 1;
            builder.recordDuration = pick({1.0, 0.25, 23.5987, 0.998768, 120.0});
            builder.unit = pick({"uV", "mV", "\xb5V", "\x83\xcaV", "%"});
            builder.physicalMinimum = pick({"-3276.8", "-1234.56", "799.6093", "-.123456"});
            builder.physicalMaximum = pick({"3276.7", "1234.567", "-800", "1e9"});
            const RecordingPtr source = builder.write(path("source.edf"));
            const RecordRange records{static_cast<std::int64_t>(random.below(10)),
                                      2 + static_cast<std::int64_t>(random.below(9))};
            const Span whole{source->recordStart(records.first), source->recordStart(records.end())};
            exportClip(*source, {{.onset = whole.start + 0.1, .duration = 0.2}}, {whole.widened(-0.1), path()});

            const RecordingPtr clip = Recording::open(path());
            const std::vector channels{0, 1};
            QCOMPARE(clip->recordCount(), records.count);
            QVERIFY(readChannels(*clip, channels, {0, records.count}) == readChannels(*source, channels, records));
            QCOMPARE(clip->channels()[1].unit, source->channels()[1].unit);
            QCOMPARE(clip->channels()[1].rate, source->channels()[1].rate);
            COMPARE_NEAR(source->start().msecsTo(clip->start()), whole.start * 1000, 0.501);
            QCOMPARE(marksOf(path()), "sz 0.1-0.3");

            const auto header = std::make_unique<edf_hdr_struct>();
            QCOMPARE(edfopen_file_readonly(qPrintable(path()), header.get(), EDFLIB_READ_ALL_ANNOTATIONS), 0);
            edfclose_file(header->handle);
            QCOMPARE(header->filetype, builder.bdf ? EDFLIB_FILETYPE_BDFPLUS : EDFLIB_FILETYPE_EDFPLUS);
        }
    }

    void samplesBeyondTheStatedRangeAreNotClamped()
    {
        writeFileAtomically(path("source.edf"), noise().bytes().replace("32767   32767   ", "100     100     "));
        const RecordingPtr source = Recording::open(path("source.edf"));
        QCOMPARE(source->channels()[0].digitalMaximum, 100);
        exportClip(*source, {}, {allTime, path()});
        QVERIFY(readChannels(*Recording::open(path()), std::vector{0}, {0, 20}) ==
                readChannels(*source, std::vector{0}, {0, 20}));
    }

    void opensInEdfLibWhateverItsSource()
    {
        const auto withRange = [](const char* lowest, const char* highest) {
            QByteArray bytes = noise().bytes();
            return bytes.replace(256 + 2 * 120, 32,
                                 QByteArray(lowest).leftJustified(8).repeated(2) +
                                     QByteArray(highest).leftJustified(8).repeated(2));
        };
        EdfBuilder old = noise();
        old.date = "02.03.79";
        old.recordingField = "Startdate 02-MAR-1979 X X X";
        old.patient = "X X 00-JAN-1950 X";
        old.annotations = {{1, 0, "note"}};
        EdfBuilder wide{.labels = {}, .samplesPerRecord = 2, .recordCount = 2};
        while (wide.labels.size() < 639)
            wide.labels << QString("E%1").arg(wide.labels.size());
        for (const QByteArray& bytes : {withRange("32767", "-32768"), withRange("-100000", "100000"),
                                        withRange("0", "65535"), old.bytes(), wide.bytes()}) {
            writeFileAtomically(path("source.edf"), bytes);
            const RecordingPtr source = Recording::open(path("source.edf"));
            exportClip(*source, std::vector<Mark>(5, {.onset = 1, .type = "spike"}), {allTime, path()});
            const auto header = std::make_unique<edf_hdr_struct>();
            QCOMPARE(edfopen_file_readonly(qPrintable(path()), header.get(), EDFLIB_READ_ALL_ANNOTATIONS), 0);
            edfclose_file(header->handle);
            const RecordingPtr clip = Recording::open(path());
            QVERIFY(clip->start() == source->start() || clip->header().recordingField.contains("1979-03-02"));
            const std::vector<float> expected = readChannels(*source, std::vector{1}, {0, 2})[0];
            const std::vector<float> written = readChannels(*clip, std::vector{1}, {0, 2})[0];
            for (std::size_t sample = 0; sample < expected.size(); ++sample)
                COMPARE_NEAR(written[sample], expected[sample], 0.01);
        }
        wide.labels << "E639";
        VERIFY_CONTAINS(errorOf([&] { exportClip(*wide.write(path("source.edf")), {}, {allTime, path("wide.edf")}); }),
                        "1 to 639 channels");
        QVERIFY(!QFile::exists(path("wide.edf")));
    }

    void marksAreCutAndAGapStartsANewFile()
    {
        EdfBuilder builder = noise();
        builder.gapBeforeRecord = {{10, 30}};
        const std::vector<Mark> marks{{.onset = 0, .duration = 1},
                                      {.onset = 1, .duration = 42, .channels = {"C3", "C4"}},
                                      {.onset = 20, .type = "spike"},
                                      {.onset = 44, .duration = 5, .type = "artefact"}};
        const ExportedClip clip = exportClip(*builder.write(path("source.edf")), marks, {{4.5, 45.5}, path()});
        QCOMPARE(clip.files, QStringList({path(), path("clip_part2.edf")}));
        QCOMPARE(marksOf(clip.files[0]), "sz 0-6 @C3,C4");
        QCOMPARE(marksOf(clip.files[1]), "sz 0-3 @C3,C4; artefact 4-6");
        QCOMPARE(Recording::open(clip.files[1])->start().time(), QTime(10, 11, 52));
        for (const char* notice : {"widened", "gap of 30 s", "wholly in a gap"})
            VERIFY_CONTAINS(clip.notices.join(' '), notice);
    }

    void aLongNoteIsCutAtACharacterAndStandsWholeInTheTable()
    {
        const std::vector<Mark> marks{
            {.onset = 1, .duration = 2, .note = QString("患者").repeated(20)},
            {.onset = 5, .type = "note", .note = "the nurse says that he was seizure free all night"}};
        const ExportedClip clip = exportClip(*noise().write(path("source.edf")), marks, {allTime, path()});
        const RecordingPtr written = Recording::open(path());
        QCOMPARE(loadMarks(*written).marks[0].note, QString("患者").repeated(6).left(11) + "…");
        QCOMPARE(marksOf(path()), "sz 1-3; note 5-5");
        VERIFY_CONTAINS(clip.notices.join(' '), "are cut: 2");
        QVERIFY(importMarks(readMarkTable(clip.table), {written.get()}).marks[0] == marks);
    }

    void manyMarksFitFewRecords()
    {
        const RecordingPtr source = noise().write(path("source.edf"));
        std::vector<Mark> marks;
        marks.reserve(71);
        for (int index = 0; index < 70; ++index)
            marks.push_back({.onset = index / 100.0, .type = "spike"});
        marks.push_back({.onset = 0.9, .duration = 0.1});
        QVERIFY(exportClip(*source, marks, {{0, 2}, path()}).notices.isEmpty());
        QCOMPARE(marksOf(path()), summaryOf(marks));
        VERIFY_CONTAINS(exportClip(*source, marks, {{0, 1}, path()}).notices.join(' '), "no room: 7");
        VERIFY_CONTAINS(marksOf(path()), "sz 0.9-1");
    }

    void deidentifyingLeavesNoTrace()
    {
        EdfBuilder builder = noise();
        builder.patient = "Secret-1 F 02-MAY-1951 Secret_Name";
        builder.recordingField = "Startdate 02-MAR-2020 Secret Secret Secret";
        const RecordingPtr source = builder.write(path("Secret.edf"));
        const std::vector<Mark> marks{{.onset = 1,
                                       .duration = 2,
                                       .type = "sz_Secret",
                                       .channels = {"C3", "Secret"},
                                       .note = "Secret",
                                       .author = "Secret",
                                       .source = "Secret"},
                                      {.onset = 5, .type = "Secret"}};
        exportClip(*source, marks, {allTime, path()});
        QCOMPARE(Recording::open(path())->header().patientField, builder.patient);

        const ExportedClip clip = exportClip(*source, marks, {allTime, path(), true});
        const QByteArray bytes = readFile(path(), 1 << 20) + readFile(clip.table, 1 << 20);
        for (const char* trace : {"Secret", "1951", "2020", "02.03.20", "10.11.12", "10:11"})
            QVERIFY2(!bytes.contains(trace), trace);
        QCOMPARE(marksOf(path()), "sz 1-3 @C3; note 5-5");
    }

    void anotherRecordingIsReplacedOnlyOnRequest()
    {
        const RecordingPtr source = noise().write(path("source.edf"));
        noise().write(path());
        VERIFY_CONTAINS(errorOf([&] { exportClip(*source, {}, {{0, 5}, path()}); }), "another recording");
        exportClip(*source, {}, {.span = {0, 5}, .path = path(), .overwrite = true});
        exportClip(*source, {}, {{0, 3}, path()});
        QCOMPARE(Recording::open(path())->duration(), 3);
    }

    void nothingIsOverwrittenOrHalfWritten()
    {
        EdfBuilder builder = noise();
        builder.gapBeforeRecord = {{10, 30}};
        const RecordingPtr source = builder.write(path("clip_part2.edf"));
        const auto messageFor = [&](const ClipRequest& request) {
            return errorOf([&] { exportClip(*source, {}, request); });
        };
        VERIFY_CONTAINS(messageFor({{0, 5}, path("./clip_part2.edf")}), "never overwritten");
        VERIFY_CONTAINS(messageFor({allTime, path()}), "never overwritten");
        VERIFY_CONTAINS(messageFor({{15, 20}, path()}), "no signal");
        writeFileAtomically(path("old_events.tsv"), "x");
        VERIFY_CONTAINS(messageFor({allTime, path("old.edf")}), "old_events.tsv");

        writeFileAtomically(path("kept.edf"), "earlier");
        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportClip(*source, {}, {allTime, path("kept.edf")}, cancelled));
        QVERIFY(QFile::resize(source->path(), QFileInfo(source->path()).size() - 100));
        QVERIFY_THROWS_EXCEPTION(RecordingLost, exportClip(*source, {}, {allTime, path("kept.edf")}));
        QCOMPARE(files(), QStringList({"clip_part2.edf", "kept.edf", "old_events.tsv"}));
        QCOMPARE(readFile(path("kept.edf"), 100), "earlier");
    }
};

ICTOSCOPE_TEST(ClipTest)
#include "clip_test.moc"
