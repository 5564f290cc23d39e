#include "engine/jobs/parallel.h"
#include "engine/learning/classifiers/conjugategradient.h"
#include "engine/learning/classifiers/network.h"
#include "engine/learning/learner.h"
#include "engine/learning/reductions/anova.h"
#include "engine/learning/reductions/jade.h"
#include "engine/learning/reductions/pca.h"
#include "engine/learning/svm/rbfkernel.h"
#include "engine/learning/svm/warmsvm.h"
#include "tests/engine/learning/reference.h"

#include <QSet>

#include <numeric>
#include <thread>

using namespace ictoscope;
using namespace ictoscope::test;

class LearningTest : public QObject {
    Q_OBJECT

    static std::vector<float> floats(const std::vector<double>& values) { return {values.begin(), values.end()}; }

    static Examples table()
    {
        const Rows rows{5, learningReference("rows")};
        const std::vector<float> labels = learningReference("labels");
        Examples examples;
        for (std::size_t index = 0; index < rows.count(); ++index)
            examples.add(rows.row(index), labels[index] > 0, static_cast<int>(index));
        return examples;
    }

    /// Positive inside a circle, which no line can set apart.
    static Examples disc(int count, std::uint64_t seed)
    {
        Random random(seed);
        Examples examples;
        for (int index = 0; index < count; ++index) {
            const std::vector row{static_cast<float>(random.uniform(-1, 1)), static_cast<float>(random.uniform(-1, 1))};
            examples.add(row, std::hypot(row[0], row[1]) < 0.75F, index / 5, index % 3);
        }
        return examples;
    }

    static Settings whole(const Settings& settings) { return settings.completed(learnerParameters(settings)); }

    static double accuracy(const Learner& learner, const Examples& examples)
    {
        const std::vector<float> decisions = learner.decide(examples.rows);
        double right = 0;
        for (std::size_t index = 0; index < decisions.size(); ++index)
            right += (decisions[index] > 0) == (examples.positive[index] != 0) ? 1 : 0;
        return right / static_cast<double>(decisions.size());
    }

private slots:
    void scalingAndComponentsAgreeWithScikitLearn()
    {
        Rows rows = table().rows;
        const Learner learner = Learner::fit(table(), whole({{"reduce", "pca"}}));
        learner.scaler.apply(rows);
        COMPARE_ALL(std::span(rows.values).first(20), learningReference("scaled"), 1e-5);
        const PrincipalComponents components = principalComponents(rows);
        COMPARE_ALL(floats(components.variances), learningReference("pca-variances"), 1e-5);
        COMPARE_ALL(components.axes.values, learningReference("pca-axes"), 1e-5);
        const Rows projected = learner.reduction.apply(rows);
        COMPARE_ALL(std::span(projected.values).first(12), learningReference("pca-projected"), 1e-4);
        const ComponentReport& report = learner.diagnostics.components;
        COMPARE_ALL(floats(report.shares), learningReference("pca-shares"), 1e-5);
        COMPARE_ALL(floats(report.positiveShares), learningReference("pca-positive-shares"), 1e-5);
        COMPARE_ALL(floats(report.negativeShares), learningReference("pca-negative-shares"), 1e-5);
    }

    void constantAndMissingValuesScaleToZero()
    {
        Rows rows{2, {5, 1, 5, NAN, 5, 3}};
        Scaler::fit(rows).apply(rows);
        QCOMPARE(rows.values, (std::vector<float>{0, -1, 0, 0, 0, 1}));
    }

    void anovaAgreesWithSciPy()
    {
        Examples examples = table();
        examples.positiveParts.resize(2);
        examples.negativeParts.resize(4);
        std::array<ColumnMoments, 2> all;
        std::array<std::size_t, 2> seen{};
        for (std::size_t index = 0; index < examples.count(); ++index) {
            const std::uint8_t label = examples.positive[index];
            all[label].add(examples.rows.row(index));
            (label != 0 ? examples.positiveParts : examples.negativeParts)[seen[label]++ / 20].add(
                examples.rows.row(index));
        }
        for (std::size_t column = 0; column < 5; ++column) {
            const AnovaResult result = oneWayAnova(all[0], all[1], column);
            COMPARE_NEAR(result.f / learningReference("anova-f")[column], 1, 1e-4);
            COMPARE_NEAR(result.p / learningReference("anova-p")[column], 1, 1e-3);
        }
        const Learner learner = Learner::fit(examples, whole({{"reduce", "anova"}, {"keep", "2"}}));
        const std::vector<float> scores = learningReference("anova-scores");
        const std::vector<float> meanF = learningReference("anova-mean-f");
        COMPARE_ALL(floats(learner.diagnostics.anova.scores), scores, 0);
        COMPARE_ALL(floats(learner.diagnostics.anova.meanF), meanF, 0, 1e-4);
        std::vector<std::size_t> best{0, 1, 2, 3, 4};
        std::ranges::sort(best, std::greater(), [&](std::size_t c) { return std::pair(scores[c], meanF[c]); });
        best.resize(2);
        QCOMPARE(learner.reduction.columns, best);
    }

    void classifiersAgreeWithScikitLearn()
    {
        const std::map<QString, Settings> cases{
            {"rbf-svm", {}},
            {"weighted-rbf-svm", {{"c", "4"}, {"gamma", "0.5"}, {"balance", "weights"}}},
            {"linear-svm", {{"classifier", "linear-svm"}}},
            {"logistic", {{"classifier", "logistic"}}}};
        for (const auto& [name, settings] : cases) {
            const std::vector<float> decisions = Learner::fit(table(), whole(settings)).decide(table().rows);
            COMPARE_ALL(std::span(decisions).first(30), learningReference(name), 5e-3);
        }
    }

    void furtherLearnersAgreeWithScikitLearnAndXgboost()
    {
        for (const Settings& settings : {Settings{{"classifier", "lda"}}, Settings{{"classifier", "knn"}},
                                         Settings{{"classifier", "boosted-trees"}, {"trees", "20"}}})
            COMPARE_ALL(std::span<const float>(Learner::fit(table(), whole(settings)).decide(table().rows)).first(30),
                        learningReference(settings.text("classifier")), 2e-3);

        // Two forests differ by chance, so their shares of votes are compared on rows that neither has seen.
        std::vector<std::size_t> taught(90);
        std::iota(taught.begin(), taught.end(), 30);
        std::vector<float> shares =
            Learner::fit(table().picked(taught), whole({{"classifier", "forest"}, {"trees", "2000"}}))
                .decide(table().rows);
        std::ranges::transform(shares, shares.begin(), sigmoid);
        double meanDifference = 0;
        for (std::size_t index = 0; index < 30; ++index)
            meanDifference += std::abs(shares[index] - learningReference("forest")[index]) / 30;
        COMPARE_NEAR(meanDifference, 0, 0.035);
    }

    void theWarmSolverAgreesWithScikitLearn()
    {
        Examples examples = table();
        Scaler::fit(examples.rows).apply(examples.rows);
        std::vector<std::size_t> all(examples.count());
        std::iota(all.begin(), all.end(), 0);
        KernelRows kernel(examples.rows, 0.1);
        WarmSvm svm(kernel, examples, all, ClassWeights::of(examples, {{"balance", "weights"}}));
        for (const double cost : {0.25, 1.0, 4.0})
            svm.solve(cost, 1e-4, 100, {});
        for (std::size_t index = 0; index < 30; ++index)
            COMPARE_NEAR(svm.decision(index), learningReference("weighted-rbf-svm")[index], 2e-3);
    }

    void rbfKernelAgreesWithAPlainLoopInAnyBatch()
    {
        constexpr double gamma = 1.0 / 15;
        const Rows centres{15, whiteNoise(std::size_t{8001} * 15)};
        std::vector<float> weights(centres.count(), 1);
        std::fill(weights.begin() + 4000, weights.end(), -1.0F);
        Rows rows{15, whiteNoise(std::size_t{37} * 15, 2)};
        rows.row(5)[3] = 1e4F;
        std::vector<float> expected;
        for (std::size_t index = 0; index < rows.count(); ++index) {
            double sum = 0;
            for (std::size_t centre = 0; centre < weights.size(); ++centre) {
                double distance = 0;
                for (std::size_t column = 0; column < 15; ++column)
                    distance += std::pow(rows.values[index * 15 + column] - centres.values[centre * 15 + column], 2);
                sum += weights[centre] * std::exp(-gamma * distance);
            }
            expected.push_back(static_cast<float>(sum));
        }
        const RbfExpansion expansion(centres, weights, gamma);
        forEachInstructionSet([&] {
            std::vector<float> sums(rows.count());
            expansion.evaluate(rows.values, sums);
            COMPARE_ALL(sums, expected, 1e-3);
            for (std::size_t index = 0; index < rows.count(); index += 6) {
                float alone = 0;
                expansion.evaluate(rows.row(index), {&alone, 1});
                QVERIFY(alone == sums[index]);
            }
        });
    }

    void independentAxesAddToThePrincipalOnes()
    {
        // Standardising hides the three loud columns, which lead the principal components of the raw rows.
        Random random(7);
        Examples examples;
        for (int index = 0; index < 2000; ++index) {
            std::array<float, 9> row{};
            for (std::size_t column = 0; column < row.size(); ++column)
                row[column] = static_cast<float>(column < 3   ? random.uniform(-100, 100)
                                                 : column < 6 ? random.normal()
                                                              : row[column - 3] + 0.1 * random.normal());
            examples.add(row, index % 2 == 0);
        }
        for (const int count : {2, 3}) {
            const Settings given{
                {"reduce", "pca+ica"}, {"classifier", "logistic"}, {"independent-components", QString::number(count)}};
            const Learner learner = Learner::fit(examples, given.completed(learnerParameters(given)));
            Rows rows = examples.rows;
            learner.scaler.apply(rows);
            const std::vector<double> variances = principalComponents(learner.reduction.apply(rows)).variances;
            QCOMPARE(std::ssize(variances), 3 + count);
            COMPARE_NEAR(variances.back(), 1, 0.15);
        }
    }

    void jadeRecoversKnownMixtures()
    {
        const Rows mixing{3, {1, 0.6F, -0.4F, 0.3F, 1, 0.8F, -0.7F, 0.5F, 1, 0.9F, -0.2F, 0.4F}};
        Random random(5);
        Rows sources{3};
        for (int index = 0; index < 4000; ++index)
            sources.append(std::vector{
                static_cast<float>(std::numbers::sqrt2 * std::sin(0.37 * index)),
                static_cast<float>(random.uniform(-1, 1) * std::numbers::sqrt3),
                static_cast<float>(std::log((1 - random.uniform()) / (1 - random.uniform())) / std::numbers::sqrt2)});
        const Reduction unmixing{.axes = independentAxes(Reduction{.axes = mixing}.apply(sources), 3)};
        // Each source alone must come out as one component alone, of its own size.
        const Rows response = unmixing.apply(Reduction{.axes = mixing}.apply({3, {1, 0, 0, 0, 1, 0, 0, 0, 1}}));
        QSet<qsizetype> taken;
        for (std::size_t source = 0; source < 3; ++source) {
            const std::span<const float> row = response.row(source);
            const auto peak = std::ranges::max_element(row, {}, [](float value) { return std::abs(value); });
            taken << peak - row.begin();
            COMPARE_NEAR(std::abs(*peak), 1, 0.05);
            COMPARE_NEAR(std::abs(row[0]) + std::abs(row[1]) + std::abs(row[2]), std::abs(*peak), 0.1);
        }
        QCOMPARE(taken.size(), 3);
    }

    void networkGradientMatchesFiniteDifferences()
    {
        const NetworkShape shape{2, 4};
        const Examples examples = disc(700, 1);
        const ClassWeights classWeights{0.7, 1.9};
        const std::vector<float> start = whiteNoise(shape.weightCount());
        const std::vector<double> weights(start.begin(), start.end());
        std::vector<double> gradient(weights.size());
        networkLoss(shape, weights, examples, classWeights, gradient);
        for (std::size_t index = 0; index < weights.size(); ++index) {
            const auto lossAt = [&](double offset) {
                std::vector<double> moved = weights;
                moved[index] += offset;
                return networkLoss(shape, moved, examples, classWeights, {});
            };
            COMPARE_NEAR(gradient[index], (lossAt(1e-5) - lossAt(-1e-5)) / 2e-5, 1e-8);
        }
    }

    void conjugateGradientFindsRosenbrocksMinimum()
    {
        const Objective valley = [](std::span<const double> w, std::span<double> gradient) {
            gradient[0] = -400 * w[0] * (w[1] - w[0] * w[0]) - 2 * (1 - w[0]);
            gradient[1] = 200 * (w[1] - w[0] * w[0]);
            return 100 * std::pow(w[1] - w[0] * w[0], 2) + std::pow(1 - w[0], 2);
        };
        const auto found =
            minimiseByConjugateGradient(valley, {-1.2, 1}, 500, [](auto, double, double) { return true; });
        COMPARE_ALL(floats(found), std::vector{1.0F, 1.0F}, 1e-4);
    }

    void networkLearnsACircleAndKeepsItsBestEpoch()
    {
        const Learner learner = Learner::fit(disc(600, 1), whole({{"classifier", "network"}, {"patience", "30"}}));
        QVERIFY(accuracy(learner, disc(500, 2)) > 0.93);
        const NetworkReport& report = learner.diagnostics.network;
        QCOMPARE(report.validationLoss[report.bestEpoch], std::ranges::min(report.validationLoss));
        COMPARE_NEAR(report.trainingErrors.size(), 420, 15);
        COMPARE_NEAR(report.testErrors.size(), 90, 15);
    }

    void networkStopsAfterSixWorseValidations()
    {
        Examples noise;
        const Rows rows{20, whiteNoise(std::size_t{20} * 200)};
        for (std::size_t index = 0; index < rows.count(); ++index)
            noise.add(rows.row(index), index % 2 == 0, static_cast<int>(index));
        const NetworkReport report = Learner::fit(noise, whole({{"classifier", "network"}})).diagnostics.network;
        const auto later = std::span(report.validationLoss).subspan(report.bestEpoch);
        QCOMPARE(std::ranges::count_if(later, [&](double loss) { return loss > later.front(); }), 6);
    }

    void tuningRescuesAKernelThatIsTooWide()
    {
        const Settings wide{{"gamma", "0.03"}, {"c", "0.5"}};
        QVERIFY(accuracy(Learner::fit(disc(300, 1), whole(wide)), disc(500, 2)) < 0.8);
        for (const char* kind : {"folds", "patient"}) {
            Settings settings = wide;
            settings.set("tune", kind);
            const Learner tuned = Learner::fit(disc(300, 1), whole(settings));
            QVERIFY(accuracy(tuned, disc(500, 2)) > 0.9);
            const TuningReport& report = tuned.diagnostics.tuning;
            COMPARE_NEAR(report.accuracy[report.best], std::ranges::max(report.accuracy), 1e-8);
        }
    }

    void splitsKeepGroupsWhole()
    {
        const Examples examples = disc(500, 1);
        const std::vector<std::size_t> parts = splitByGroup(examples, std::vector<double>(10, 1));
        for (std::size_t index = 0; index < parts.size(); ++index)
            QCOMPARE(parts[index], parts[index / 5 * 5]);
        QCOMPARE(QSet(parts.begin(), parts.end()).size(), 10);
    }

    void everyMixIsStoredExactlyAndFitsAlikeOnAnyCores()
    {
        const int threads = threadLimit();
        for (const char* reduction : {"none", "anova", "pca", "ica", "pca+ica"}) {
            for (const char* classifier :
                 {"rbf-svm", "linear-svm", "logistic", "network", "forest", "boosted-trees", "knn", "lda"}) {
                const Settings settings = whole({{"reduce", reduction}, {"classifier", classifier}});
                setThreadLimit(1);
                const Learner learner = Learner::fit(table(), settings);
                setThreadLimit(4);
                QCOMPARE(Learner::fit(table(), settings).toJson(), learner.toJson());
                const Learner loaded = Learner::fromJson(learner.toJson(), settings, 5);
                QVERIFY(loaded.decide(table().rows) == learner.decide(table().rows));
                QCOMPARE(loaded.toJson(), learner.toJson());
                QVERIFY(accuracy(learner, table()) > 0.7);
            }
        }
        setThreadLimit(threads);
    }

    void cancelDoesNotWaitForTheSolver()
    {
        Examples noise;
        const Rows rows{3, whiteNoise(std::size_t{3} * 3000)};
        for (std::size_t index = 0; index < rows.count(); ++index)
            noise.add(rows.row(index), index % 2 == 0);
        const Progress progress;
        const std::jthread canceller([progress] {
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
            progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, Learner::fit(noise, whole({{"c", "30"}}), progress));
    }
};

ICTOSCOPE_TEST(LearningTest)
#include "learning_test.moc"
