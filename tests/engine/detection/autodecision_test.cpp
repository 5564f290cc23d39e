#include "engine/detection/auto/autorows.h"
#include "engine/detection/pipeline/stages.h"
#include "tests/support/harness.h"

using namespace ictoscope;

class AutoDecisionTest : public QObject {
    Q_OBJECT

    /// Stretches of equal scores, as count and score. Window i spans i to i + 2 s.
    static std::vector<Detection> eventsOf(const std::vector<std::pair<int, float>>& stretches)
    {
        std::vector<float> scores;
        for (const auto& [count, score] : stretches)
            scores.insert(scores.end(), count, score);
        std::vector<Seconds> centres;
        std::vector<Seconds> knownAt;
        for (Seconds start = 0; centres.size() < scores.size(); ++start) {
            centres.push_back(start + 1);
            knownAt.push_back(start + 2);
        }
        const DecisionKind rule = autoDecision();
        return rule.decide({centres, knownAt, scores, 1, 2}, Settings().completed(rule.parameters()));
    }

    static float pooled(std::vector<float> decisions, double usualChannels)
    {
        const PoolingKind kind = autoPooling();
        return kind.make(Settings().completed(kind.parameters()),
                         {.numbers = {{usualChannelsKey, usualChannels}}})(decisions);
    }

private slots:
    void raisesAClearSeizureSoonerThanAFaintOne()
    {
        using Events = std::vector<Detection>;
        QCOMPARE(eventsOf({{10, -1}, {20, 1.5F}, {10, -1}}), (Events{{.span = {10.5, 30.5}, .alarm = 13}}));
        QCOMPARE(eventsOf({{10, -1}, {20, 0.5F}, {10, -1}}), (Events{{.span = {10.5, 30.5}, .alarm = 19}}));
    }

    void raisesNothingForOneWindowOrADoubtfulScore()
    {
        QVERIFY(eventsOf({{10, -1}, {1, 50}, {10, -1}}).empty());
        QVERIFY(eventsOf({{1000, 0.2F}}).empty());
    }

    void bridgesADipButNotAPause()
    {
        QCOMPARE(eventsOf({{10, 1}, {3, -1}, {10, 1}}).size(), 1);
        const std::vector<Detection> two = eventsOf({{10, 1}, {4, -1}, {10, 1}});
        QCOMPARE(two.size(), 2);
        QCOMPARE(two[0].span.end, 10.5);
        QCOMPARE(two[1].span, (Span{14.5, 25}));
    }

    void datesTheStartBackByAtMostTenSeconds()
    {
        QCOMPARE(eventsOf({{10, -1}, {4, 0}, {9, 1}})[0].span.start, 10.5);
        QCOMPARE(eventsOf({{100, 0}, {9, 1}})[0].span.start, 90.5);
    }

    void endsWhereEveryChannelIsLost()
    {
        QCOMPARE(eventsOf({{10, 1}, {9, -std::numeric_limits<float>::infinity()}})[0].span.end, 10.5);
    }

    void poolsAsManyChannelsAsSeizuresUsuallyReach()
    {
        const std::vector<float> half{-1, 1, -1, 1, 1, -1, 1, 1, -1, -1};
        COMPARE_NEAR(pooled(half, 5), 1 - 0.5 * 0.5, 1e-6);
        COMPARE_NEAR(pooled(half, 10), 1 - 0.75, 1e-6);
        COMPARE_NEAR(pooled(half, 1), 1 - 0.5 * 0.9, 1e-6);
        COMPARE_NEAR(pooled({2, -1}, 1e300), 0.5, 1e-6);
    }
};

ICTOSCOPE_TEST(AutoDecisionTest)
#include "autodecision_test.moc"
