#include "engine/core/files.h"
#include "engine/detection/modelfile.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/detection/training/training.h"
#include "engine/marks/clip.h"
#include "engine/marks/marksources.h"
#include "engine/signal/electrodes/montage.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"
#include "tests/support/syntheticpatient.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace ictoscope;
using namespace ictoscope::test;

/// What a file and a name say about a channel.
class ChannelFactsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// Each of `entries` is a BrainVision channel's name and reference.
    RecordingPtr brainVisionWith(const QString& entries, const QByteArray& scale = "1") const
    {
        const QStringList list = entries.split(' ');
        QString header = QString("[Common Infos]\nNumberOfChannels=%1\nSamplingInterval=5000\n[Binary "
                                 "Infos]\nBinaryFormat=INT_16\n[Channel Infos]\n")
                             .arg(list.size());
        for (qsizetype index = 0; index < list.size(); ++index)
            header += QString("Ch%1=%2,%3\n")
                          .arg(index + 1)
                          .arg(list[index].contains(',') ? list[index] : list[index] + ',', scale);
        writeFiles({{"r.vhdr", header.toUtf8()}, {"r.eeg", QByteArray(4000 * list.size(), '\1')}}, m_folder->path());
        return Recording::open(file("r.vhdr"));
    }

    /// Each name with L or R where it has a side.
    static QString namesOf(const std::vector<Derivation>& traces)
    {
        QStringList names;
        for (const Derivation& trace : traces)
            names << trace.name + (trace.side == Side::Left ? ":L" : trace.side == Side::Right ? ":R" : "");
        return names.join(' ');
    }

private slots:
    void init() { m_folder.emplace(); }

    void storedPairsAreNotSubtractedAgain()
    {
        const RecordingPtr pairs = brainVisionWith("Fp1,F7 F7,T7 T7,P7 P7,O1");
        const std::vector<Derivation> traces = bipolarWherePossible(*pairs);
        QCOMPARE(namesOf(traces), "Fp1-F7:L F7-T7:L T7-P7:L P7-O1:L");
        QVERIFY(std::ranges::all_of(traces, [](const Derivation& trace) { return trace.reference.empty(); }));
        exportClip(*pairs, {}, {.path = file("clip.edf")});
        QCOMPARE(Recording::open(file("clip.edf"))->channels()[1].label, "F7-T7");

        QCOMPARE(namesOf(bipolarWherePossible(*brainVisionWith("Fp1,FCz F7,FCz T7,FCz O1,O2"))),
                 "Fp1-F7:L F7-T7:L O1-O2");
        QCOMPARE(namesOf(derive(*brainVisionWith("C3,A1 Cz,A1 C4,A2"), {Montage::Kind::Transverse})), "C3-Cz:L");
    }

    void aStatedTypeOutranksAPlainName()
    {
        for (const auto& [label, type, kind] : {std::tuple("BIP1", "ECG", ChannelKind::Ecg),
                                                {"IO2", "heog", ChannelKind::Eog},
                                                {"X1", "MISC", ChannelKind::Other},
                                                {"C3", "1", ChannelKind::Eeg},
                                                {"ECG", "EEG", ChannelKind::Ecg}}) {
            Channel channel{.label = label, .kind = channelKindOf(label, "uV")};
            takeStatedType(channel, type, KindReason::File);
            QVERIFY2(channel.kind == kind, label);
        }
    }

    void extraElectrodesHaveTheirSideAndTheirChains()
    {
        const RecordingPtr scalp =
            brainVisionWith("Fp1 F7 T3 T5 O1 Fp2 F8 T4 Cz C3 C4 A1 A2 Sp1 T2 F9 T9 P9 FFC1h TPP10h");
        VERIFY_CONTAINS(namesOf(derive(*scalp, {})), "A1:L A2:R Sp1:L T2:R F9:L T9:L P9:L FFC1h:L TPP10h:R");
        VERIFY_CONTAINS(namesOf(derive(*scalp, {Montage::Kind::Longitudinal})),
                        "Fp1-F9:L F9-T9:L T9-P9:L P9-O1:L F7-Sp1:L Sp1-T3:L F8-T2:R T2-T4:R");
        VERIFY_CONTAINS(namesOf(derive(*scalp, {Montage::Kind::Transverse})),
                        "A1-T3:L T3-C3:L C3-Cz:L Cz-C4:R C4-T4:R T4-A2:R");
        // A stored model takes the traces that it took.
        QVERIFY(!namesOf(bipolarWherePossible(*scalp)).contains("F9-T9"));
        const auto x = [](const char* contact) { return scalpPosition(contact).value_or(ScalpPosition()).x; };
        QVERIFY(x("FCC3") < x("FCC3H") && x("FCC3H") < x("FCC1"));
    }

    void theContactsOfAShaftAreNoEars()
    {
        for (const char* entries : {"A1 A2 A3 A4 B1 B2", "Fp1 Fp2 F7 F8 Cz O1 O2 T3 T4 A1 A2 A3"})
            VERIFY_CONTAINS(namesOf(derive(*brainVisionWith(entries), {})), "A1 A2 A3");
    }

    void longLabelsStayApartInAClip()
    {
        for (const char* entries : {"LeftHippocampus1 LeftHippocampus10 LeftHippocampus11 RightHippocampus1",
                                    "hippocampusanterior1 hippocampusposterior1 hippocampusposterior11 B1"}) {
            const RecordingPtr recording = brainVisionWith(entries);
            const Mark seizure{.onset = 1, .duration = 2, .channels = {recording->channels()[1].name}};
            VERIFY_CONTAINS(exportClip(*recording, {seizure}, {.path = file("clip.edf")}).notices.join(' '),
                            "shortened");
            const RecordingPtr clip = Recording::open(file("clip.edf"));
            for (std::size_t index = 0; index < 4; ++index) {
                QCOMPARE(clip->channels()[index].name, clip->channels()[index].label);
                QCOMPARE(parseLabel(clip->channels()[index].label).number,
                         parseLabel(recording->channels()[index].label).number);
            }
            QCOMPARE(loadMarks(*clip).marks.at(0).channels, QStringList(clip->channels()[1].name));
        }
    }

    void aScaleInVoltsIsExportedExactly()
    {
        exportClip(*brainVisionWith("C3", "0.0000001,V"), {}, {.path = file("clip.edf")});
        COMPARE_NEAR(Recording::open(file("clip.edf"))->channels()[0].gain, 0.1, 1e-9);
    }

    void onlyFiltersSurviveInThePrefilterField()
    {
        for (const auto& [field, kept] : {std::pair("HP:0.1Hz LP:70Hz N:50Hz", true),
                                          {"04.03.2021 4711", false},
                                          {"HP:0.1Hz 2021-03-04", false},
                                          {"HP:04.03.2021", false}}) {
            writeFileAtomically(file("r.edf"), EdfBuilder{.labels = {"C3"}}.bytes().replace(
                                                   256 + 136, 80, QByteArray(field).leftJustified(80)));
            exportClip(*Recording::open(file("r.edf")), {}, {.path = file("clip.edf"), .deidentify = true});
            QCOMPARE(Recording::open(file("clip.edf"))->channels()[0].prefiltering, kept ? field : "");
        }
    }

    void aNewModelKeepsToAGridsRowsAndAStoredOneToItsPairs()
    {
        EdfBuilder builder = seizureEeg(110, 1, {{70, 100}});
        builder.labels = {"G1", "G2", "G3", "G4"};
        LabelledRecording grid = labelled(builder, file("grid.edf"), {{70, 100}});
        grid.electrodeShapes["G"] = {ElectrodeShape::Kind::Grid, 2};
        const auto pairsOf = [&](const Model& model) {
            return chooseTraces(*grid.recording, model.recipe.settings, {}, {}).names().join(' ');
        };
        saveModel(file("new.model"), train({"band-power", {{"montage", "neighbours"}}}, {grid}));
        const Model fresh = loadModel(file("new.model"));
        QCOMPARE(pairsOf(fresh), "G1-G2 G3-G4");

        QJsonObject stored = modelJson(fresh);
        QCOMPARE(stored["version"].toInt(), 3);
        QJsonObject settings = stored["settings"].toObject();
        settings.remove("grid-rows");
        stored["settings"] = settings;
        stored["version"] = 2;
        stored["format"] = "ictoscope-model";
        writeFileAtomically(file("old.model"), QJsonDocument(stored).toJson());
        saveModel(file("again.model"), loadModel(file("old.model")));
        for (const char* name : {"old.model", "again.model"})
            QCOMPARE(pairsOf(loadModel(file(name))), "G1-G2 G2-G3 G3-G4");
        QVERIFY(modelJson(loadModel(file("again.model")))["version"].toInt() < 3);
    }
};

ICTOSCOPE_TEST(ChannelFactsTest)
#include "channelfacts_test.moc"
