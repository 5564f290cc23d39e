#include "engine/core/files.h"
#include "engine/detection/auto/contactrises.h"
#include "engine/detection/methods.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QJsonDocument>

using namespace ictoscope;
using namespace ictoscope::test;

/// How "auto" tells the contacts of an implant apart.
class ContactRisesTest : public QObject {
    Q_OBJECT

    static constexpr Span taught{70, 100};
    static constexpr Span unseen{20, 50};

    QTemporaryDir m_folder;
    std::vector<LabelledRecording> m_patient;
    RecordingPtr m_next;
    Model m_model;

    static QStringList contacts(int count, const QString& electrode = "G")
    {
        QStringList names;
        for (int number = 1; number <= count; ++number)
            names << electrode + QString::number(number);
        return names;
    }

    /// G1 to G3 discharge strongly and G4 and G5 plainly. G6 to G9 show a faint copy, and G10 to G12 nothing.
    static EdfBuilder gridWith(Span seizure, int seconds, int seed)
    {
        EdfBuilder builder = syntheticEeg(12, seconds, seed, [=](int channel, Seconds time) {
            return (channel < 3 ? 10 : channel < 5 ? 2.5 : channel < 9 ? 0.7 : 0) * dischargeAt(seizure, time);
        });
        builder.labels = contacts(12);
        return builder;
    }

    QStringList ictalChannelsOf(const Model& model) const
    {
        QStringList ictal;
        for (const ChannelVerdict& verdict : channelVerdicts(model, *m_next, unseen))
            if (verdict.ictal)
                ictal << verdict.channel;
        return ictal;
    }

    static QJsonObject fileOf(const Model& model) { return QJsonDocument::fromJson(modelBytes(model)).object(); }

    Model loaded(const QJsonObject& file) const
    {
        writeFileAtomically(m_folder.filePath("my.model"), QJsonDocument(file).toJson());
        return loadModel(m_folder.filePath("my.model"));
    }

    static QJsonObject with(QJsonObject file, const QString& part, const QString& key, const QJsonValue& value)
    {
        QJsonObject changed = file[part].toObject();
        changed.insert(key, value);
        file[part] = changed;
        return file;
    }

private slots:
    void initTestCase()
    {
        m_patient = {labelled(gridWith(taught, 110, 1), m_folder.filePath("taught.edf"), {taught})};
        m_next = gridWith(unseen, 60, 2).write(m_folder.filePath("next.edf"));
        m_model = train({}, m_patient);
    }

    void liftsAndGradesByTheShareOfTheRise()
    {
        const std::vector<float> rises{8, 6, 4, 1, 8, 12};
        ContactRises fitted{.usualRise = 8, .leastShare = 0.5};
        RowBlock block{.rowsPerWindow = rises.size(),
                       .rows = Rows::zeros(rises.size(), autofeatures::columnCount),
                       .usable = std::vector<std::uint8_t>(rises.size(), 1)};
        std::vector<Derivation> traces;
        for (std::size_t row = 0; row < rises.size(); ++row) {
            traces.push_back({.name = contacts(6)[static_cast<qsizetype>(row)]});
            std::ranges::fill(block.rows.row(row), rises[row] + 3);
            // The fifth contact was not there in training.
            if (row != 4)
                fitted.backgrounds[traces.back().key()].fill(3);
        }
        const RiseGauge gauge(fitted, traces);
        QCOMPARE(gauge.liftsOf(block), (std::vector<float>{0.25, 0, 0, 0, 0, 0.5}));
        // The last is not ictal, so it does not lead.
        std::vector<std::uint8_t> levels{250, 250, 250, 250, 250, 20};
        gauge.grade(block, 1, levels);
        QCOMPARE(levels, (std::vector<std::uint8_t>{250, 191, 127, 32, 250, 20}));
        // Without the last, the median rise falls from 6 to 4.
        block.usable[5] = 0;
        QCOMPARE(gauge.liftsOf(block), (std::vector<float>{0.5, 0.25, 0, 0, 0, 0}));
    }

    void leavesOutAFaintSpreadAndGradesTheRest()
    {
        QCOMPARE(ictalChannelsOf(train({"auto", {{leastRiseKey, "0"}}}, m_patient)), contacts(9));
        QCOMPARE(ictalChannelsOf(m_model), contacts(5));
        const Scan windows = scan(m_model, *m_next);
        QCOMPARE(decide(m_model, windows).size(), 1U);
        const auto levels = std::span(windows.channelProbability).subspan(windows.windowsIn({35, 36}).first * 12, 12);
        QVERIFY(levels[0] > 0.9 * Scan::certain);
        QVERIFY(Scan::isIctal(levels[3]) && levels[3] < 0.8 * Scan::certain);
    }

    void keepsTheFaintContactsThatAMarkNames()
    {
        const Model named =
            train({}, {labelled(gridWith(taught, 110, 1), m_folder.filePath("named.edf"), {taught}, contacts(9))});
        QVERIFY(fileOf(named).contains("rises"));
        QCOMPARE(ictalChannelsOf(named), contacts(9));
    }

    void teachesNoContactBeforeTheSeizureReachesIt()
    {
        // A rhythm that G4 shows until the seizure arrives there, and that is too faint to be part of it.
        const auto rhythm = [](Span span, int channel, Seconds time) {
            return channel == 3 && span.contains(time) ? 25 * sineAt(12, time) : 0;
        };
        EdfBuilder spreading = syntheticEeg(4, 110, 1, [=](int channel, Seconds time) {
            return rhythm({70, 80}, channel, time) + (channel < 3 || time > 80 ? 4 * dischargeAt(taught, time) : 0);
        });
        EdfBuilder calm = syntheticEeg(4, 30, 2, std::bind_front(rhythm, Span{0, 30}));
        spreading.labels = contacts(4);
        const std::vector patient{labelled(spreading, m_folder.filePath("spreading.edf"), {taught})};
        // Under other names no contact has a background, and the classifier speaks alone.
        calm.labels = contacts(4, "H");
        const RecordingPtr other = calm.write(m_folder.filePath("calm.edf"));
        QVERIFY(channelVerdicts(train({"auto", {{leastRiseKey, "0"}}}, patient), *other, allTime)[3].ictal);
        QVERIFY(!channelVerdicts(train({}, patient), *other, allTime)[3].ictal);
    }

    void needsNoLaterSample()
    {
        const Scan cut = scan(m_model, *gridWith(unseen, 30, 2).write(m_folder.filePath("cut.edf")));
        Scan whole = scan(m_model, *m_next);
        whole.keepFirst(cut.centres.size());
        QVERIFY(cut == whole);
    }

    void isFittedOnlyToOneImplantWhoseSeizuresRise()
    {
        EdfBuilder flattening = gridWith({}, 110, 1);
        flattening.signal = [eeg = flattening.signal](int channel, Seconds time) {
            return eeg(channel, time) * (taught.contains(time) ? 0.3 : 1);
        };
        EdfBuilder scalp = seizureEeg(110, 1, {taught});
        scalp.labels = QStringList{"FP1-F7", "F7-T7", "FP2-F8", "F8-T8"};
        std::vector two{m_patient[0], labelled(gridWith(taught, 110, 3), m_folder.filePath("second.edf"), {taught})};
        two[1].patient = 1;
        for (const auto& recordings : std::vector<std::vector<LabelledRecording>>{
                 {labelled(flattening, m_folder.filePath("flat.edf"), {taught})},
                 {labelled(scalp, m_folder.filePath("scalp.edf"), {taught})},
                 two}) {
            const QJsonObject file = fileOf(train({}, recordings));
            QVERIFY(!file.contains("rises") && !file["settings"].toObject().contains(leastRiseKey));
            QCOMPARE(file["version"].toInt(), 2);
        }
    }

    void isStoredInANewerFileAndChecked()
    {
        const QJsonObject file = fileOf(m_model);
        QCOMPARE(file["version"].toInt(), 3);
        QVERIFY(scan(loaded(file), *m_next) == scan(m_model, *m_next));
        for (const QJsonObject& damaged :
             {with(file, "rises", "usualRise", 0), with(file, "rises", "leastShare", 1),
              with(file, "rises", "backgrounds", QJsonObject{{"G1", "AAAAAA=="}}),
              with(file, "settings", leastRiseKey, "0"), with(file, "settings", leastRiseKey, QJsonValue::Undefined)})
            VERIFY_CONTAINS(errorOf([&] { loaded(damaged); }), "my.model is damaged");
    }

    void anOlderModelKeepsItsAnswersUntilItIsRetrained()
    {
        const Model without = train({"auto", {{leastRiseKey, "0"}}}, m_patient);
        QCOMPARE(successorOf(loaded(fileOf(without))).settings.text(leastRiseKey), "0");
        QJsonObject older = with(fileOf(without), "settings", leastRiseKey, QJsonValue::Undefined);
        older["version"] = 2;
        QVERIFY(scan(loaded(older), *m_next) == scan(without, *m_next));
        QCOMPARE(ictalChannelsOf(train(successorOf(loaded(older)), m_patient)), contacts(5));
    }
};

ICTOSCOPE_TEST(ContactRisesTest)
#include "contactrises_test.moc"
