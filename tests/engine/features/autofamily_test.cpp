#include "engine/features/autofamily.h"
#include "engine/features/featurestream.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::autofeatures;
using namespace ictoscope::test;

class AutoFamilyTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    std::vector<std::vector<float>> rowsOf(const std::function<double(Seconds)>& signal, int rate = 256) const
    {
        const EdfBuilder builder{.labels = {"E1"},
                                 .samplesPerRecord = rate,
                                 .recordCount = 20,
                                 .signal = [&](int, Seconds time) { return signal(time); }};
        const RecordingPtr recording = builder.write(m_folder.filePath("one.edf"));
        std::vector<std::vector<float>> rows;
        extractFeatures(*recording, eegChannels(*recording), {{"features", familyKey}}, allTime, {},
                        [&](const FeatureBlock& block) {
                            for (std::size_t window = 0; window < block.windowStarts.size(); ++window)
                                rows.emplace_back(block.row(window, 0).begin(), block.row(window, 0).end());
                        });
        return rows;
    }

private slots:
    void measuresASineAtAnyRate_data()
    {
        QTest::addColumn<int>("rate");
        for (const int rate : {100, 256, 500, 2048})
            QTest::addRow("%d Hz", rate) << rate;
    }

    void measuresASineAtAnyRate()
    {
        QFETCH(int, rate);
        const std::vector<float> row = rowsOf([](Seconds time) { return 100 * sineAt(9, time); }, rate)[10];
        QCOMPARE(std::ssize(row), featureNames({{"features", familyKey}}).size());
        COMPARE_NEAR(row[4], std::log(100.0 * 100 / 2), 0.02);
        COMPARE_NEAR(row[firstShareColumn + 4], 0, 0.01);
        COMPARE_NEAR(row[logKurtosisColumn], std::log(1.5), 0.02);
        // A Hann window spreads a sine over three bins, with powers as 1 : 4 : 1.
        COMPARE_NEAR(row[entropyColumn], std::log(6.0) - 4.0 / 6 * std::log(4.0), 0.01);
    }

    void averagesTheRecentWindows()
    {
        // The power grows by a factor of e^0.4 a second, so the mean of five logarithms lags by two seconds.
        const auto rows = rowsOf([](Seconds time) { return 20 * std::exp(0.2 * time) * sineAt(9, time); });
        COMPARE_NEAR(rows[10][firstRecentColumn + 4], rows[10][4] - 0.8, 0.01);
        COMPARE_NEAR(rows[1][firstRecentColumn + 4], rows[1][4] - 0.2, 0.01);
        QCOMPARE(rows[0][firstRecentColumn + 4], rows[0][4]);
    }

    void forgetsWhatCameBeforeAFlatStretch()
    {
        const auto rows = rowsOf([](Seconds time) {
            return (time < 8 ? 1000 : time < 10.5 ? 0 : 50) * sineAt(9, time);
        });
        QCOMPARE(rows[10][firstRecentColumn + 4], rows[10][4]);
    }

    void doesNotTakeHumForARhythm()
    {
        for (const Hertz mains : {50, 60}) {
            const auto blink = [](Seconds time) {
                return 200 * std::exp(-std::pow((time - 11) / 0.1, 2)) + sineAt(7, time);
            };
            const float clean = rowsOf(blink)[10][logKurtosisColumn];
            QVERIFY(clean > 2);
            COMPARE_NEAR(
                rowsOf([&](Seconds time) { return blink(time) + 300 * sineAt(mains, time); })[10][logKurtosisColumn],
                clean, 0.05);
        }
    }
};

ICTOSCOPE_TEST(AutoFamilyTest)
#include "autofamily_test.moc"
