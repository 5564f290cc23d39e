#include "engine/core/random.h"
#include "engine/learning/classifiers/densekernel.h"
#include "engine/learning/clusters.h"
#include "engine/learning/learner.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

class CommitteeTest : public QObject {
    Q_OBJECT

    static Rows normalRows(std::size_t count, std::size_t width, Random& random)
    {
        Rows rows = Rows::zeros(count, width);
        for (float& value : rows.values)
            value = static_cast<float>(random.normal());
        return rows;
    }

private slots:
    void kernelEqualsThePlainSums()
    {
        Random random(1);
        const std::vector<Layer> layers{normalRows(8, 6, random), normalRows(4, 9, random), normalRows(1, 5, random)};
        const Rows rows = normalRows(77, 5, random);
        std::vector<float> sums(rows.count(), 10);
        addNetworkOutputs(layers, rows.values, 1.5F, sums);
        for (std::size_t index = 0; index < rows.count(); ++index) {
            std::vector<double> values;
            for (const float value : rows.row(index))
                values.push_back(std::clamp(value, -1.5F, 1.5F));
            for (const Layer& layer : layers) {
                std::vector<double> next;
                for (std::size_t unit = 0; unit < layer.count(); ++unit) {
                    const double sum = std::inner_product(values.begin(), values.end(), layer.row(unit).begin() + 1,
                                                          double{layer.row(unit)[0]});
                    next.push_back(layer.count() > 1 ? std::max(0.0, sum) : sum);
                }
                values = next;
            }
            COMPARE_NEAR(sums[index], 10 + values[0], 1e-4);
        }
    }

    void learnsTheLogOddsOfTwoGaussians()
    {
        // With means of -1 and 1 and unit variance, the log odds at x are 2 x.
        Random random(2);
        Examples examples;
        for (int index = 0; index < 20000; ++index)
            examples.add(std::array{static_cast<float>(random.normal() + (index % 2 == 1 ? 1 : -1))}, index % 2 == 1);
        const Settings given{{"classifier", "committee"}, {"units", "16"}, {"steps", "600"}, {"input-noise", "0"}};
        const Learner learner = Learner::fit(examples, given.completed(learnerParameters(given)));
        const Rows probes{1, {-1, 0, 0.5F, 1}};
        const std::vector<float> decisions = learner.decide(probes);
        for (std::size_t index = 0; index < probes.count(); ++index)
            COMPARE_NEAR(decisions[index] * learner.logOddsPerUnit, 2 * probes.values[index], 0.25);
    }

    void clustersGiveMeansAndNeverASingleRow()
    {
        Random random(3);
        Rows rows = normalRows(600, 2, random);
        for (std::size_t index = 0; index < rows.count(); ++index)
            rows.row(index)[0] += index % 2 == 1 ? 50 : 0;
        const std::array factors{1.0F, 1.0F};
        Rows means = clusterMeans(rows, factors, 2, 10);
        QCOMPARE(means.count(), 2U);
        COMPARE_NEAR(std::min(means.row(0)[0], means.row(1)[0]), 0, 0.2);
        COMPARE_NEAR(std::max(means.row(0)[0], means.row(1)[0]), 50, 0.2);

        means = clusterMeans(rows, factors, 100, 10);
        QVERIFY(means.count() > 0 && means.count() <= 60);
        for (const float value : means.values)
            QCOMPARE(std::ranges::count(rows.values, value), 0);
    }
};

ICTOSCOPE_TEST(CommitteeTest)
#include "committee_test.moc"
