#include "engine/core/quantile.h"
#include "tests/support/harness.h"

using namespace ictoscope;

class QuantileTest : public QObject {
    Q_OBJECT

private slots:
    /// Sorted, the values are the squares of 1 to 6, and the lower quartile lies a quarter of the way from 4 to 9.
    void followsEachRule()
    {
        const std::vector<double> values{9, 1, 16, 4, 36, 25};
        QCOMPARE(quantile(values, 0.25, Between::Lower), 4.0);
        QCOMPARE(quantile(values, 0.25, Between::Higher), 9.0);
        QCOMPARE(quantile(values, 0.25, Between::Midpoint), 6.5);
        QCOMPARE(quantile(values, 0.25, Between::Linear), 5.25);
        QCOMPARE(median(values), 12.5);
        for (const Between between : {Between::Lower, Between::Higher, Between::Midpoint, Between::Linear}) {
            QCOMPARE(quantile(values, 0, between), 1.0);
            QCOMPARE(quantile(values, 1, between), 36.0);
            QCOMPARE(median(std::vector<float>{5, 1, 2}, between), 2.0F);
            QCOMPARE(median(std::vector<float>{7}, between), 7.0F);
        }
    }

    void aPercentileLeavesOutWhatIsNotFinite()
    {
        QCOMPARE(percentile({NAN, 3, INFINITY, 1}, 0.75), 2.5F);
        QVERIFY(std::isnan(percentile({NAN}, 0.5)));
    }
};

ICTOSCOPE_TEST(QuantileTest)
#include "quantile_test.moc"
