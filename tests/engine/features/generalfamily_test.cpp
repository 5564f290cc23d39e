#include "engine/features/featureplan.h"
#include "engine/features/generalfamily.h"
#include "tests/engine/features/extracted.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

#include <numbers>

using namespace ictoscope;
using namespace ictoscope::generalfeatures;
using namespace ictoscope::test;

class GeneralFamilyTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Extracted extracted(const EdfBuilder& builder) const
    {
        return extractAll(*builder.write(m_folder.filePath("one.edf")), {{"features", familyKey}});
    }

private slots:
    void measuresASineAtAnyRateUnderHum()
    {
        for (const int recorded : {100, 128, 250, 512, 2048}) {
            const Extracted all = extracted(
                {.labels = {"E1"}, .samplesPerRecord = recorded, .recordCount = 20, .signal = [](int, Seconds time) {
                     return 100 * sineAt(9, time) + 200 * sineAt(50, time);
                 }});
            const std::span<const float> row = all.row(15, 0);
            const double slopeGain = 2 * std::sin(std::numbers::pi * 9 / rate);
            COMPARE_NEAR(row[LogDeviation], std::log(100 / std::numbers::sqrt2), 0.02);
            COMPARE_NEAR(row[LogLineLength], std::log(100 * slopeGain * 2 / std::numbers::pi), 0.03);
            COMPARE_NEAR(row[LogMobility], std::log(slopeGain), 0.02);
            COMPARE_NEAR(row[LogKurtosis], std::log(1.5), 0.02);
            COMPARE_NEAR(row[Skew], 0, 0.02);
            COMPARE_NEAR(row[LogPeakFrequency], std::log(9.0), 1e-4);
            COMPARE_NEAR(row[LogPeakShare], 0, 0.01);
            COMPARE_NEAR(row[FirstLogShare + 5], 0, 0.01);
            // A Hann window spreads a sine over three bins, with powers as 1 : 4 : 1.
            COMPARE_NEAR(row[Entropy], std::log(6.0) - 4.0 / 6 * std::log(4.0), 0.02);
        }
    }

    void gainMovesOnlyTheColumnsOfSize()
    {
        EdfBuilder builder = syntheticEeg(4, 20, 1, [](int, Seconds time) { return dischargeAt({0, 20}, time); });
        const Extracted plain = extracted(builder);
        builder.unit = "mV";
        const Extracted louder = extracted(builder);
        for (std::size_t column = 0; column < columnCount; ++column)
            COMPARE_NEAR(louder.row(15, 1)[column] - plain.row(15, 1)[column],
                         std::ranges::count(sizeColumns, column) > 0 ? std::log(1000.0) : 0, 0.002);
    }

    void everyInstructionSetGivesTheSameFeatures()
    {
        const RecordingPtr recording = syntheticEeg(5, 40, 1, [](int, Seconds time) {
                                           return dischargeAt({10, 30}, time);
                                       }).write(m_folder.filePath("sets.edf"));
        for (const char* family : {"general", "auto"}) {
            const Extracted widest = extractAll(*recording, {{"features", family}});
            forEachInstructionSet(
                [&] { COMPARE_ALL(extractAll(*recording, {{"features", family}}).values, widest.values, 2e-3); });
        }
    }

    void oneSharedPassGivesWhatTwoPassesDo()
    {
        EdfBuilder builder = syntheticEeg(6, 600, 1, [](int, Seconds) { return 0.0; });
        builder.signal = [plain = builder.signal](int channel, Seconds time) {
            return channel == 2 && time > 250 && time < 270 ? 0 : plain(channel, time);
        };
        const RecordingPtr recording = builder.write(m_folder.filePath("shared.edf"));
        const std::vector<Derivation> traces =
            derive(*recording, {Montage::Kind::Custom,
                                "own",
                                {},
                                {{"E1", {"E2"}}, {"E2", {"E3"}}, {"E3", {"E4"}}, {"E5", {"E4"}}, {"E6", {"E1"}}}});
        const Settings lead{{"features", "auto"}, {"screening", "yes"}};
        const Settings other{{"features", familyKey}, {"screening", "yes"}};
        const FeaturePlan otherPlan(*recording, traces, familyOf(other), other);
        std::array<std::vector<float>, 2> shared;
        const auto keep = [](std::vector<float>& values) {
            return [&values](const FeatureBlock& block) {
                values.insert(values.end(), block.values.begin(), block.values.end());
            };
        };
        const FeatureCompanion companion{.plan = &otherPlan, .consume = keep(shared[1])};
        FeaturePlan(*recording, traces, familyOf(lead), lead).extract(allTime, {}, &companion, keep(shared[0]));
        const Extracted alone = extractAll(*recording, lead, allTime, extractFeatures, traces);
        QVERIFY(alone.isUsable(260, 0) && !alone.isUsable(260, 1) && !alone.isUsable(260, 2));
        COMPARE_ALL(shared[0], alone.values, 0);
        COMPARE_ALL(shared[1], extractAll(*recording, other, allTime, extractFeatures, traces).values, 0);
    }

    void contrastsAChannelWithTheMedianOne()
    {
        EdfBuilder builder{.labels = {"E1", "E2", "E3", "E4", "E5"},
                           .recordCount = 20,
                           .signal = [](int channel, Seconds time) { return 20 * (channel + 1) * sineAt(9, time); }};
        COMPARE_NEAR(extracted(builder).row(15, 4)[firstContrastColumn], std::log(5.0 / 3), 0.01);
        builder.labels.resize(3);
        QCOMPARE(extracted(builder).row(15, 2)[firstContrastColumn], 0.0F);
    }
};

ICTOSCOPE_TEST(GeneralFamilyTest)
#include "generalfamily_test.moc"
