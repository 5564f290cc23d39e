#include "engine/analysis/onset/scalponset.h"
#include "engine/study/study.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

using namespace ictoscope;
using namespace ictoscope::test;

class ScalpOnsetTest : public QObject {
    Q_OBJECT

    static constexpr Span seizure{60, 110};
    enum Contact : int { Fp1, F7, T3, T5, O1, F3, C3, P3, Fp2, F8, T4, T6, O2, F4, C4, P4 };

    QTemporaryDir m_folder;

    ScalpOnset onsetWith(const Addition& inSeizure, const QStringList& bad = {}) const
    {
        const RecordingPtr recording =
            syntheticScalpEeg(
                115, 1,
                [&](int channel, Seconds time) { return time >= seizure.start - 5 ? inSeizure(channel, time) : 0; },
                128)
                .write(m_folder.filePath("a.edf"));
        return scalpOnsetOf(*recording, seizure, usualRhythms({{recording, {0, 50}}}, bad), bad);
    }

    /// 6 Hz of 200 uV from peak to peak at `contact`, and of a third of that at its neighbours in the chain.
    static double rhythmAt(int contact, int channel, Seconds time, Span span = {68, 110})
    {
        return span.contains(time) && std::abs(channel - contact) <= 1
                   ? (channel == contact ? 100 : 100.0 / 3) * sineAt(6, time)
                   : 0;
    }

    static double blinks(int channel, Seconds time, Seconds period)
    {
        const double field = channel == Fp1 || channel == Fp2 ? 1 : channel % 8 == F7 || channel % 8 == F3 ? 0.25 : 0;
        return 250 * field * std::exp(-std::pow((std::fmod(time, period) - period / 2) / 0.07, 2));
    }

    static double muscleAt(int contact, int channel, Seconds time)
    {
        return std::abs(channel - contact) <= 1
                   ? 120 * (noiseAt(channel, time, 9) - noiseAt(channel, time - 1.0 / 128, 9))
                   : 0;
    }

    static double chewingAt(int contact, int channel, Seconds time)
    {
        const double bite = std::exp(-std::pow((std::fmod(time, 0.7) - 0.35) / 0.12, 2));
        return bite * (muscleAt(contact, channel, time) + (channel == contact ? 300 : 0));
    }

private slots:
    void namesSideRegionTimeAndSize()
    {
        const std::map<int, QString> places{{T3, "left temporal"}, {T4, "right temporal"}, {C4, "right central"}};
        for (const auto& [contact, place] : places) {
            const ScalpOnset onset =
                onsetWith([own = contact](int channel, Seconds time) { return rhythmAt(own, channel, time); });
            VERIFY_CONTAINS(sideKey(onset.side) + ' ' + regionKey(onset.regions), place);
            COMPARE_NEAR(onset.rhythm->start, 68, 2);
            QCOMPARE(onset.frequency, 6.0);
            COMPARE_NEAR(*std::ranges::max(onset.channels, {}, &RhythmChannel::amplitudeUv).amplitudeUv, 200 * 2.0 / 3,
                         25);
            QCOMPARE(onset.doubts, QStringList());
        }
    }

    void isUnmovedByBlinksMuscleAndChewing()
    {
        const std::map<QString, Addition> artefacts{
            {"blinks", [](int channel, Seconds time) { return blinks(channel, time, 1.3); }},
            {"flutter", [](int channel, Seconds time) { return blinks(channel, time, 0.3); }},
            {"muscle", [](int channel, Seconds time) { return muscleAt(T3, channel, time); }},
            {"chewing", [](int channel, Seconds time) { return chewingAt(T3, channel, time); }},
            {"one frontal jolt",
             [](int channel, Seconds time) { return channel == F3 && time < 58 ? 200 * sineAt(20, time) : 0; }}};
        for (const auto& [name, artefact] : artefacts) {
            QCOMPARE(name + ' ' + sideKey(onsetWith(artefact).side), name + " unclear");
            const ScalpOnset onset = onsetWith([&added = artefact](int channel, Seconds time) {
                return added(channel, time) + rhythmAt(T4, channel, time);
            });
            QCOMPARE(name + ' ' + sideKey(onset.side), name + " right");
        }
    }

    void namesNoSideThatItCannotKnow()
    {
        const auto bilateral = [](int channel, Seconds time) {
            return rhythmAt(T3, channel, time) + rhythmAt(T4, channel, time);
        };
        QCOMPARE(onsetWith(bilateral).side, OnsetSide::Both);
        const OnsetSide withoutT3 = onsetWith(bilateral, {"T3"}).side;
        QVERIFY(withoutT3 == OnsetSide::Both || withoutT3 == OnsetSide::Unclear);
        const ScalpOnset switching = onsetWith([](int channel, Seconds time) {
            return rhythmAt(T3, channel, time, {62, 72}) + rhythmAt(T4, channel, time, {72, 110});
        });
        QCOMPARE(switching.side, OnsetSide::Unclear);
        VERIFY_CONTAINS(switching.doubts.join(' '), "other side");
        VERIFY_CONTAINS(onsetWith([](int, Seconds) { return 0; }).doubts.join(' '), "No sustained rhythm");
        QCOMPARE(scalpOnsetOf(*syntheticEeg(4, 20, 1).write(m_folder.filePath("grid.edf")), {5, 15}, {}).side,
                 OnsetSide::Unclear);
    }

    void agreesWithRealPagesAndClinicians()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const auto sidesOf = [](const QString& input) {
            return runCli({"onsets", sharedPath("data/" + input), "--sides"}).out;
        };
        VERIFY_CONTAINS(sidesOf("chbmit-23ch/chb01_03.edf"), "chb01_03.edf\t10.00\tright\t");
        QVERIFY(!sidesOf("chbmit-23ch").contains("left"));
        QCOMPARE(sidesOf("siena/PN00").count("\tright\ttemporal"), 5);
        QCOMPARE(sidesOf("siena/PN13").count("\tleft\ttemporal"), 3);
        QVERIFY(!sidesOf("siena/PN05").contains("right") && !sidesOf("siena/PN09").contains("right"));
    }
};

ICTOSCOPE_TEST(ScalpOnsetTest)
#include "scalponset_test.moc"
