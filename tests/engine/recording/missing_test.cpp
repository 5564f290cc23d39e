#include "engine/core/files.h"
#include "engine/detection/general/builtin.h"
#include "engine/features/trendrecipes.h"
#include "engine/marks/clip.h"
#include "engine/marks/notes/annotationmarks.h"
#include "engine/recording/missing.h"
#include "engine/recording/recordreader.h"
#include "engine/report/report.h"
#include "engine/signal/page/page.h"
#include "engine/signal/quality/poorsignal.h"
#include "engine/study/overlay.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"
#include "tests/support/syntheticeeg.h"

using namespace ictoscope;
using namespace ictoscope::test;

class MissingSamplesTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// A synthetic scalp EEG at 200 Hz as BrainVision floats, 5 mV off zero, with NaN wherever `lacks` says.
    RecordingPtr recorded(int seconds, const std::function<bool(int, Seconds)>& lacks, const Addition& addition = {},
                          const QString& name = "r") const
    {
        const EdfBuilder eeg = syntheticScalpEeg(seconds, 3, addition, formatRate);
        const auto count = static_cast<int>(eeg.labels.size());
        QString header = QString("[Common Infos]\nNumberOfChannels=%1\nSamplingInterval=5000\n[Binary "
                                 "Infos]\nBinaryFormat=IEEE_FLOAT_32\n[Channel Infos]\n")
                             .arg(count);
        std::vector<float> samples(static_cast<std::size_t>(count) * seconds * formatRate);
        for (int channel = 0; channel < count; ++channel) {
            header += QString("Ch%1=%2,,1\n").arg(channel + 1).arg(eeg.labels[channel]);
            for (int sample = 0; sample < seconds * formatRate; ++sample) {
                const Seconds time = static_cast<double>(sample) / formatRate;
                const double value = 5000 + eeg.signal(channel, time);
                samples[sample * count + channel] = lacks(channel, time) ? NAN : static_cast<float>(value);
            }
        }
        writeFiles(
            {{name + ".vhdr", header.toUtf8()},
             {name + ".eeg", QByteArray(reinterpret_cast<const char*>(samples.data()), std::ssize(samples) * 4)}},
            m_folder->path());
        return Recording::open(file(name + ".vhdr"));
    }

    static bool lacksF7(int channel, Seconds time) { return channel == 1 && time >= 4 && time < 6; }

private slots:
    void init() { m_folder.emplace(); }

    void areReportedAndDrawnAsAGap()
    {
        const RecordingPtr recording = recorded(10, lacksF7);
        VERIFY_CONTAINS(recording->warnings().join(' '), "missing (NaN) in F7, first at 0:00:04.00, and for up to 2 s");
        QCOMPARE(runCli({"samples", recording->path(), "--channel", "1"}).out.count("nan"), 400);
        QVERIFY(std::ranges::count(findPoorStretches(*recording, allTime), PoorStretch{1, {4, 6}, Fault::Missing}) ==
                1);

        // Fp1-F7 and F7-T3 lack it, and T3-T5 does not.
        std::vector<Derivation> traces = derive(*recording, {Montage::Kind::Longitudinal});
        traces.resize(3);
        const Page page = readPage({{{recording, 0, traces, {0, 1, 2}}}, {0, 10}, {.highPass = 1}, 3, 100});
        for (const int row : {0, 1, 2}) {
            QCOMPARE(page.rows[row].valueAt(5).has_value(), row == 2);
            // No step to zero and back rings on in the filter.
            QVERIFY(std::abs(page.rows[row].valueAt(6.02).value_or(1e9)) < 150);
        }
        Envelope envelope(10);
        envelope.add(readFiltered(*recording, traces, recording->segments()[0], {})[0], {0, 10}, {0, 10});
        for (int second = 0; second < 10; ++second)
            QCOMPARE(envelope.low[second] > envelope.high[second], second == 4 || second == 5);
    }

    void spoilOnlyTheirOwnTraceOfAnAverage()
    {
        const RecordingPtr recording = recorded(10, lacksF7);
        const TrendRequest request{
            {{recording, 0, derive(*recording, {Montage::Kind::Average})}}, {0, 10}, {{"F7-Avg"}, {"O2-Avg"}}};
        const Trend trend = computeTrend(request, bandEnergyRecipe("clinical"));
        for (std::size_t column = 0; column < trend.columns.size(); ++column) {
            const Span window = Span{0, 1}.shifted(trend.columns[column].centre() - 0.5);
            QCOMPARE(std::isnan(trend.at(column, 0, 0)), window.overlaps({4, 6 + settlingAfterMissing}));
            QVERIFY(trend.at(column, 1, 0) < 1000);
        }
    }

    void neitherMakeNorHideASeizure()
    {
        const auto seizure = [](int channel, Seconds time) {
            return channel < 8 ? (1 + channel % 3) * dischargeAt({60, 100}, time) : 0;
        };
        const auto detect = [](const RecordingPtr& recording) {
            return decide(builtInModel(), scan(builtInModel(), *recording, {}, {}), defaultSensitivity);
        };
        const std::vector<Detection> whole = detect(recorded(120, [](int, Seconds) { return false; }, seizure));
        QCOMPARE(whole.size(), 1U);
        const std::array<std::function<bool(int, Seconds)>, 3> lacks{
            [](int channel, Seconds) { return channel == 2; },
            [](int, Seconds time) { return std::llround(time * formatRate) % 50 == 0; },
            [](int channel, Seconds time) { return channel % 2 == 0 && time < 50 && std::fmod(time, 1.0 / 3) < 0.15; }};
        for (int index = 0; const auto& lack : lacks) {
            const std::vector<Detection> found = detect(recorded(120, lack, seizure, QString::number(index++)));
            QCOMPARE(found.size(), 1U);
            COMPARE_NEAR(found[0].span.start, whole[0].span.start, 5);
        }
    }

    void aLargeFileIsGoneThroughForInfo()
    {
        const RecordingPtr recording =
            recorded(400, [](int channel, Seconds time) { return channel == 1 && time == 399.5; });
        VERIFY_CONTAINS(runCli({"info", recording->path()}).err, "in F7, first at 0:06:39.50");
    }

    void areListedByStretch()
    {
        const RecordingPtr recording = recorded(10, [](int channel, Seconds time) {
            return lacksF7(channel, time) ||
                   (channel < 2 && (Span{8, 8.25}.contains(time) || Span{8.5, 9}.contains(time))) || time == 2;
        });
        for (int reading = 0; reading < 2; ++reading)
            QVERIFY(dropoutsOf(*recording) == std::vector<Dropout>({{{4, 6}, {1}}, {{8, 9}, {0, 1}}}));
    }

    void areInTheReportAndHaveNoScore()
    {
        const RecordingPtr recording = recorded(
            40, [](int channel, Seconds time) { return lacksF7(channel, time) || Span{20, 29}.contains(time); });
        QStringList warnings;
        const Report report = gatherReport({.study = openPatients({recording->path()}, {}, warnings)[0].study});
        VERIFY_CONTAINS(report.caveats.join(' '), "9 s at 0:00:20 (all channels), 2 s at 0:00:04 (F7).");
        Overlay overlay({0, 40}, 40, {});
        overlay.add(scan(builtInModel(), *recording, {}, {}), 0);
        QCOMPARE_GT(overlay.pooled()[15], 0.0F);
        QCOMPARE(overlay.pooled()[25], -1.0F);
    }

    void stayMissingInAClipAndInAClipOfThat()
    {
        const RecordingPtr recording = recorded(10, [](int channel, Seconds time) {
            return lacksF7(channel, time) || (channel == 2 && (time < 1.5 || time == 7));
        });
        RecordingPtr clip = recording;
        for (const char* name : {"clip.bdf", "again.bdf"}) {
            exportClip(*clip, {}, {.path = file(name), .deidentify = true});
            clip = Recording::open(file(name));
            VERIFY_CONTAINS(clip->warnings().join(' '), "missing (NaN) in F7, T3, first at 0:00:00.00");
            RecordReader reader(*clip);
            reader.load({0, clip->recordCount()});
            QVERIFY(reader.missing(0).empty());
            QVERIFY(std::ranges::equal(reader.missing(1), std::array{SampleRange{800, 1200}}));
            QVERIFY(std::ranges::equal(reader.missing(2), std::array{SampleRange{0, 300}, SampleRange{1400, 1401}}));

            // What another program gets.
            const std::vector<float> original = readChannels(*recording, std::array{1}, {0, 2000})[0];
            const std::vector<float> samples = readChannels(*clip, std::array{1}, {0, clip->recordCount()})[0];
            for (int sample = 0; sample < 2000; ++sample)
                COMPARE_NEAR(samples[sample], original[sample >= 800 && sample < 1200 ? 799 : sample], 0.003);
            const Annotation told = readAnnotations(*clip).entries.at(1);
            QCOMPARE(std::tuple(told.onset, told.duration, told.text), std::tuple(4.0, 2.0, QString("BAD_missing F7")));
            QVERIFY(marksFromAnnotations(*clip, {}, {}).marks.empty());
        }
    }
};

ICTOSCOPE_TEST(MissingSamplesTest)
#include "missing_test.moc"
