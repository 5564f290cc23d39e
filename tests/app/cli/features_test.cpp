#include "engine/core/files.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/edfbuilder.h"

using namespace ictoscope;
using namespace ictoscope::test;

class FeaturesCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString write(const EdfBuilder& builder) const { return builder.write(m_folder.filePath("a.edf"))->path(); }
    static double noise(int channel, Seconds time) { return 30 * noiseAt(channel, time); }

private slots:
    void givesThePublishedEnergiesOfASine()
    {
        const QString path = write({.labels = {"C3"}, .recordCount = 1, .signal = [](int, Seconds time) {
                                        return 1000 * sineAt(20, time + 1.0 / 256);
                                    }});
        const CliResult result = runCli({"features", "--method", "band-energy-ann", path});
        QCOMPARE(result.exitCode, 0);
        const QStringList lines = result.out.trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        QCOMPARE(lines[0], QString("time,channel,energy_a5,energy_d5,energy_d4,energy_d3,energy_d2,energy_d1"));
        QVERIFY(lines[1].startsWith("0,C3,"));
        std::vector<float> energies;
        for (const QString& cell : lines[1].split(',').mid(2))
            energies.push_back(cell.toFloat() / 1e6F);
        COMPARE_ALL(energies, std::vector{0.72828F, 0.29418F, 1.7839F, 2.979F, 0.04837F, 0.00056228F}, 0, 3e-4);
    }

    void everyMethodHasItsRowsAndColumns()
    {
        const QString path = write({.recordCount = 20, .signal = noise});
        for (const auto& [method, windows, features] : {std::tuple{"band-power", 5, 2},
                                                        {"wavelet-packet", 5, 32},
                                                        {"channel-dwt", 79, 15},
                                                        {"multi-domain", 20, 21},
                                                        {"band-energy-ann", 39, 6},
                                                        {"fft-prediction", 2, 3},
                                                        {"filterbank", 19, 8}}) {
            const QStringList lines = runCli({"features", "--method", method, path}).out.trimmed().split('\n');
            QCOMPARE(lines.size(), 1 + 2 * windows);
            for (const QString& line : lines)
                QCOMPARE(line.count(','), 1 + features);
        }
    }

    void leavesOutFlatWindowsAndSaysSo()
    {
        const auto signal = [](int channel, Seconds time) { return channel == 0 ? 0 : noise(channel, time); };
        const QString path = write({.labels = {"C3", "A,1"}, .signal = signal});
        const QString out = m_folder.filePath("new/out.csv");
        const CliResult result = runCli({"features", "--method", "band-power", "--from", "3", "--out", out, path});
        VERIFY_CONTAINS(result.err, "constant: 1");
        QCOMPARE(result.out, QString());
        const QByteArrayList lines = readFile(out, 1000).trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines[1].startsWith("4,\"A,1\","));
    }

    void refusesWhatCannotWork()
    {
        const QString path = write({.signal = noise});
        const CliResult tooSlow = runCli({"features", "--method", "channel-dwt", "--set", "bands=high", path});
        QCOMPARE(tooSlow.exitCode, 1);
        VERIFY_CONTAINS(tooSlow.err, "500 Hz");
        QCOMPARE(tooSlow.out, QString());
        QCOMPARE(runCli({"features", "--set", "window=soon", path}).exitCode, 2);
        QCOMPARE(runCli({"features", "--out", path, path}).exitCode, 2);
    }
};

ICTOSCOPE_TEST(FeaturesCommandTest)
#include "features_test.moc"
