#include "engine/analysis/topography.h"
#include "engine/signal/electrodes/electrodeplan.h"
#include "engine/signal/electrodes/sphericalspline.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/syntheticeeg.h"

using namespace ictoscope;
using namespace ictoscope::test;

class GeometryTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    static constexpr ElectrodeShape threeAcross{ElectrodeShape::Kind::Grid, 3};

    /// G1 to G9 and S1 to S3. Each holds the square of its place in that list, in uV.
    RecordingPtr implanted(const QString& name = "a.edf") const
    {
        return EdfBuilder{.labels = QString("G1 G2 G3 G4 G5 G6 G7 G8 G9 S1 S2 S3").split(' '),
                          .signal = [](int channel, Seconds) { return (channel + 1.0) * (channel + 1); }}
            .write(m_folder.filePath(name));
    }

    static float valueOf(const Recording& recording, const std::vector<Derivation>& traces, const QString& name)
    {
        const auto found = std::ranges::find(traces, name, &Derivation::name);
        return found == traces.end() ? NAN : readDerivations(recording, {&*found, 1}, {0, 1})[0][0];
    }

private slots:
    void splinesAreThoseOfMne()
    {
        const QJsonObject reference =
            QJsonDocument::fromJson(readFile(testsPath("reference/spline_reference.json"), 1 << 20)).object();
        const auto points = [&](const char* key) {
            const QJsonArray numbers = arrayAt(reference, key);
            std::vector<SpherePoint> all(numbers.size() / 3);
            for (int index = 0; index < numbers.size(); ++index)
                all[index / 3][index % 3] = numbers[index].toDouble();
            return all;
        };
        const auto values = [&](const char* key) {
            std::vector<float> all;
            for (const auto& number : arrayAt(reference, key))
                all.push_back(static_cast<float>(number.toDouble()));
            return all;
        };
        COMPARE_ALL(sphericalSpline(points("known"), values("values"), points("wanted")), values("interpolated"), 0.01);
    }

    void aVoltageMapPeaksOverItsElectrode()
    {
        EdfBuilder builder = syntheticScalpEeg(10, 1, {}, 256);
        builder.signal = [](int channel, Seconds time) {
            return channel == 2 && std::abs(time - 5) < 0.002 ? -190.0 : 0.0;
        };
        const RecordingPtr recording = builder.write(m_folder.filePath("t3.edf"));
        const Topography map = voltagesAt(*recording, 5, {}, againstAverage(*recording, {}));
        QCOMPARE(map.points[2].name, "T3");
        COMPARE_NEAR(map.points[2].value, -180, 0.1);
        COMPARE_NEAR(map.points[10].value, 10, 0.1);
        const auto lowest =
            std::ranges::min_element(map.field, {}, [](float value) { return std::isnan(value) ? 0 : value; }) -
            map.field.begin();
        QVERIFY(lowest % Topography::fieldSize < 5);
        COMPARE_NEAR(static_cast<double>(lowest) / Topography::fieldSize, 24, 2);
        COMPARE_NEAR(voltagesAt(*recording, 5 + 1.0 / 256, {}, againstAverage(*recording, {})).points[2].value, 0, 0.1);
    }

    void pairsStopAtTheEndOfARow()
    {
        QStringList names;
        for (const Derivation& trace : derive(*implanted(), {Montage::Kind::Neighbours}, {}, {{"G", threeAcross}}))
            names << trace.name;
        QCOMPARE(names.join(' '), "G1-G2 G2-G3 G4-G5 G5-G6 G7-G8 G8-G9 S1-S2 S2-S3");
    }

    void localReferencesAreMeansOfTheNeighbours()
    {
        const RecordingPtr recording = implanted();
        const std::vector<Derivation> laplacian =
            derive(*recording, {Montage::Kind::Laplacian}, {"G9"}, {{"G", threeAcross}});
        COMPARE_NEAR(valueOf(*recording, laplacian, "G5-Lap"), 25 - (4 + 16 + 36 + 64) / 4.0, 0.01);
        COMPARE_NEAR(valueOf(*recording, laplacian, "G6-Lap"), 36 - (9 + 25) / 2.0, 0.01);
        COMPARE_NEAR(valueOf(*recording, laplacian, "S2-Lap"), 121 - (100 + 144) / 2.0, 0.01);
        COMPARE_NEAR(valueOf(*recording, derive(*recording, {Montage::Kind::ElectrodeAverage}), "S1-AvgS"),
                     100 - (100 + 121 + 144) / 3.0, 0.01);

        const RecordingPtr scalp = syntheticScalpEeg(2, 1, {}, 64).write(m_folder.filePath("scalp.edf"));
        QStringList around;
        for (const Derivation& trace : derive(*scalp, {Montage::Kind::Laplacian}))
            for (const int channel : trace.name == "Cz-Lap" ? trace.reference : std::vector<int>())
                around << scalp->channels()[channel].name;
        around.sort();
        QCOMPARE(around.join(' '), "C3 C4 Fz Pz");
    }

    void aGridIsRecognisedByItsPositions()
    {
        QByteArray table = "name\tx\ty\tz\n";
        for (int index = 0; index < 9; ++index)
            table += QString("G%1\t%2\t%3\t5\n").arg(index + 1).arg(10 * (index % 3)).arg(10 * (index / 3)).toUtf8();
        writeFileAtomically(m_folder.filePath("sub-1_electrodes.tsv"),
                            table + "S1\t50\t0\t0\nS2\t60\t0\t0\nS3\t70\t0\t0\n");
        const std::vector<Electrode> electrodes = electrodesOf(*implanted("sub-1_task-rest_ieeg.edf"));
        QCOMPARE(electrodes.size(), 2);
        QVERIFY(electrodes[0].shape == threeAcross && !electrodes[1].shape.isGrid());
        const ElectrodePlan plan = planOf(electrodes, 1);
        QCOMPARE(plan.placeOf({"G6"}).value() - plan.placeOf({"G1"}).value(), QPointF(2, 1));
    }
};

ICTOSCOPE_TEST(GeometryTest)
#include "geometry_test.moc"
