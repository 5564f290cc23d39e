#include "engine/detection/model.h"
#include "engine/study/demo.h"
#include "engine/study/study.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

#include <QDir>

using namespace ictoscope;
using namespace ictoscope::test;

class AutoTest : public QObject {
    Q_OBJECT

    static constexpr Span taught{70, 100};
    static constexpr Span unseen{30.4, 55};

    QTemporaryDir m_folder;
    int m_fileCount = 0;

    RecordingPtr write(const EdfBuilder& builder)
    {
        return builder.write(m_folder.filePath(QString("%1.edf").arg(++m_fileCount)));
    }

    static Addition seizureOn(int firstChannel, int count, Span span, double gain = 1)
    {
        return [=](int channel, Seconds time) {
            return channel >= firstChannel && channel < firstChannel + count ? gain * dischargeAt(span, time) : 0;
        };
    }

    /// From a single seizure on the first `reached` channels, whose mark names none.
    Model modelOf(int channelCount, int reached)
    {
        return train({}, {{.recording = write(syntheticEeg(channelCount, 110, 1, seizureOn(0, reached, taught))),
                           .marks = {{.onset = taught.start, .duration = taught.duration()}}}});
    }

    std::vector<Detection> detect(const Model& model, const EdfBuilder& builder)
    {
        return decide(model, scan(model, *write(builder)));
    }

private slots:
    void learnsFromOneSeizure_data()
    {
        QTest::addColumn<int>("rate");
        QTest::addColumn<double>("gain");
        QTest::newRow("alike") << 256 << 1.0;
        QTest::newRow("weaker") << 256 << 0.6;
        QTest::newRow("stronger") << 256 << 2.0;
        QTest::newRow("at 128 Hz") << 128 << 1.0;
        QTest::newRow("at 1 kHz") << 1000 << 1.0;
    }

    void learnsFromOneSeizure()
    {
        QFETCH(int, rate);
        QFETCH(double, gain);
        const auto events = detect(modelOf(8, 4), syntheticEeg(8, 90, 2, seizureOn(2, 4, unseen, gain), rate));
        QCOMPARE(events.size(), 1);
        COMPARE_NEAR(events[0].span.start, unseen.start, 2);
        COMPARE_NEAR(events[0].span.end, unseen.end, 3);
        QVERIFY(events[0].alarm < (gain < 1 ? unseen.end : unseen.start + 8));
        QCOMPARE(events[0].channels, QStringList({"E3", "E4", "E5", "E6"}));
    }

    void isCausal()
    {
        const Model model = modelOf(4, 4);
        EdfBuilder builder = syntheticEeg(4, 90, 2, seizureOn(0, 4, unseen));
        const Scan whole = scan(model, *write(builder));
        const Seconds alarm = decide(model, whole).at(0).alarm;

        builder.recordCount = static_cast<int>(std::ceil(alarm));
        const Scan cut = scan(model, *write(builder));
        QCOMPARE(decide(model, cut).at(0).alarm, alarm);
        Scan start = whole;
        start.keepFirst(cut.centres.size());
        QCOMPARE(cut, start);

        --builder.recordCount;
        QVERIFY(detect(model, builder).empty());
    }

    void needsNoWarmUp()
    {
        const auto events = detect(modelOf(4, 4), syntheticEeg(4, 10, 2, seizureOn(0, 4, {0, 30})));
        QCOMPARE(events.size(), 1);
        QVERIFY(events[0].alarm <= 5);
        QCOMPARE(events[0].span.end, 10);
    }

    void deadOrNoisyChannelRaisesNothing_data()
    {
        QTest::addColumn<int>("channelCount");
        for (const int count : {1, 2, 8})
            QTest::addRow("one of %d", count) << count;
    }

    void deadOrNoisyChannelRaisesNothing()
    {
        QFETCH(int, channelCount);
        using Fault = std::function<double(double eeg, Seconds time)>;
        const std::map<QString, Fault> faults{
            {"dead", [](double, Seconds) { return 0; }},
            {"at the rail", [](double, Seconds) { return 3276; }},
            {"amplifier noise alone", [](double, Seconds time) { return 0.5 * noiseAt(0, time, 7); }},
            {"some noise", [](double eeg, Seconds time) { return eeg + 60 * noiseAt(0, time, 7); }},
            {"much noise", [](double eeg, Seconds time) { return eeg + 700 * noiseAt(0, time, 7); }},
            {"50 Hz", [](double eeg, Seconds time) { return eeg + 1000 * sineAt(50, time); }},
            {"60 Hz", [](double eeg, Seconds time) { return eeg + 1000 * sineAt(60, time); }},
            {"pops", [](double eeg, Seconds time) { return eeg + 800 * std::exp(-std::fmod(time, 4.3) / 0.2); }},
        };
        const Model model = modelOf(channelCount, channelCount);
        QStringList raising;
        for (const auto& [name, fault] : faults) {
            EdfBuilder builder = syntheticEeg(channelCount, 60, 2);
            builder.signal = [&spoil = fault, eeg = builder.signal](int channel, Seconds time) {
                return channel == 0 && time > 20 ? spoil(eeg(channel, time), time) : eeg(channel, time);
            };
            if (!detect(model, builder).empty())
                raising << name;
        }
        QCOMPARE(raising.join(", "), "");
    }

    void findsASeizureBesideADeadAndANoisyChannel()
    {
        EdfBuilder builder = syntheticEeg(8, 70, 2, seizureOn(0, 8, unseen));
        builder.signal = [eeg = builder.signal](int channel, Seconds time) {
            return channel == 0 ? 0 : channel == 1 ? 700 * noiseAt(1, time, 7) : eeg(channel, time);
        };
        const auto events = detect(modelOf(8, 8), builder);
        QCOMPARE(events.size(), 1);
        QCOMPARE(events[0].channels, QStringList({"E3", "E4", "E5", "E6", "E7", "E8"}));
    }

    void givesNoVoteToThePairsOfADeadElectrode()
    {
        EdfBuilder builder = syntheticEeg(5, 30, 2);
        builder.labels = QStringList{"Fp1", "F7", "T3", "T5", "O1"};
        builder.signal = [eeg = builder.signal](int channel, Seconds time) {
            return channel == 2 && time > 10 ? 0 : eeg(channel, time);
        };
        const Scan result = scan(modelOf(4, 4), *write(builder));
        QCOMPARE(result.channels, QStringList({"Fp1-F7", "F7-T3", "T3-T5", "T5-O1"}));
        for (std::size_t pair = 0; pair < 4; ++pair) {
            QVERIFY(result.channelProbability[5 * 4 + pair] != Scan::unusable);
            QCOMPARE(result.channelProbability[20 * 4 + pair] == Scan::unusable, pair == 1 || pair == 2);
        }
    }

    void findsThreeOfSeventyTwoChannels_data()
    {
        QTest::addColumn<int>("reachedInTraining");
        QTest::newRow("taught a focal seizure") << 3;
        QTest::newRow("taught a generalised one") << 72;
    }

    void findsThreeOfSeventyTwoChannels()
    {
        QFETCH(int, reachedInTraining);
        const auto events = detect(modelOf(72, reachedInTraining), syntheticEeg(72, 70, 2, seizureOn(40, 3, unseen)));
        QCOMPARE(events.size(), 1);
        QVERIFY(events[0].span.contains(unseen.centre()));
        QCOMPARE(events[0].channels, QStringList({"E41", "E42", "E43"}));
    }

    void learnsSeizuresOnOneOrTwoChannels_data()
    {
        QTest::addColumn<int>("reached");
        QTest::addColumn<int>("channelCount");
        for (const auto& [reached, count] : {std::pair{1, 2}, {1, 8}, {2, 8}, {1, 72}, {2, 72}})
            QTest::addRow("%d of %d", reached, count) << reached << count;
    }

    void learnsSeizuresOnOneOrTwoChannels()
    {
        QFETCH(int, reached);
        QFETCH(int, channelCount);
        const auto events =
            detect(modelOf(channelCount, reached), syntheticEeg(channelCount, 70, 2, seizureOn(0, reached, unseen)));
        QCOMPARE(events.size(), 1);
        QVERIFY(events[0].span.contains(unseen.centre()));
        QCOMPARE(events[0].channels, QStringList({"E1", "E2"}).first(reached));
    }

    void learnsARareArtefactFromItsOwnMistakes()
    {
        // A fiftieth of the background, which a sample of 30 rows is likely to miss.
        const auto artefact = [](Span span) {
            return [span](int, Seconds time) { return span.contains(time) ? 130 * sineAt(6.5, time) : 0; };
        };
        const RecordingPtr recording = write(syntheticEeg(1, 900, 1, [&](int channel, Seconds time) {
            return dischargeAt(taught, time) + artefact({500, 516})(channel, time);
        }));
        const auto falseAlarmsWith = [&](const QString& minedRows) {
            const Model model =
                train({.settings = {{"background-rows", "30"}, {"mined-rows", minedRows}, {"guard", "no"}}},
                      {{.recording = recording, .marks = {{.onset = taught.start, .duration = taught.duration()}}}});
            return detect(model, syntheticEeg(1, 60, 2, artefact({20, 36}))).size();
        };
        QCOMPARE(falseAlarmsWith("0"), 1);
        QCOMPARE(falseAlarmsWith("500"), 0);
    }

    void findsEveryDemoSeizureOnItsChannels()
    {
        const QDir demo(m_folder.filePath("demo"));
        writeDemoPatient(demo.path());
        std::map<QString, std::vector<DemoSeizure>> byRecording;
        QStringList marked;
        for (const DemoSeizure& seizure : demoSeizures()) {
            if (!seizure.marked)
                byRecording[seizure.recording].push_back(seizure);
            else if (seizure.recording.startsWith("scalp"))
                marked << demo.filePath(seizure.recording);
        }
        QStringList warnings;
        const Model model = train({}, openLabelled(marked, warnings));
        QCOMPARE(byRecording.size(), 2);
        for (const auto& [name, seizures] : byRecording) {
            const auto events = decide(model, scan(model, *Recording::open(demo.filePath(name))));
            QCOMPARE(events.size(), seizures.size());
            for (std::size_t index = 0; index < events.size(); ++index) {
                COMPARE_NEAR(events[index].span.start, seizures[index].span.start, 4);
                COMPARE_NEAR(events[index].span.end, seizures[index].span.end, 5);
                const QStringList lit = events[index].channels.join('-').split('-');
                for (const QString& contact : seizures[index].onsetChannels)
                    QVERIFY2(lit.contains(contact), qPrintable(contact));
                const QStringList& reached = seizures[index].channels;
                for (const QString& pair : events[index].channels)
                    QVERIFY2(reached.contains(pair.section('-', 0, 0)) || reached.contains(pair.section('-', 1)),
                             qPrintable(pair));
            }
        }
    }

    void findsRealSeizuresAndNothingInHalfAnHourOfBackground()
    {
        SKIP_WITHOUT_SHARED_DATA();
        QStringList warnings;
        const Model model = train({}, openLabelled({sharedPath("data/chbmit-hour/train")}, warnings));
        for (const LabelledRecording& test : openLabelled({sharedPath("data/chbmit-hour/test")}, warnings))
            QCOMPARE(std::ssize(decide(model, scan(model, *test.recording))),
                     std::ranges::count_if(test.marks, &Mark::isSeizure));
    }
};

ICTOSCOPE_TEST(AutoTest)
#include "auto_test.moc"
