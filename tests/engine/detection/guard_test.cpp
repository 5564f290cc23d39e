#include "engine/detection/general/builtin.h"
#include "engine/detection/methods.h"
#include "engine/study/flaggedtime.h"
#include "engine/study/study.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// What keeps a patient's model from taking every unknown state for a seizure.
class GuardTest : public QObject {
    Q_OBJECT

    static constexpr Span taught{70, 100};

    QTemporaryDir m_folder;

    static Seconds flaggedIn(const Model& model, const Recording& recording)
    {
        Seconds sum = 0;
        for (const Detection& event : decide(model, scan(model, recording)))
            sum += event.span.duration();
        return sum;
    }

    std::vector<LabelledRecording> oneSeizure(const QStringList& labels) const
    {
        EdfBuilder builder = seizureEeg(110, 1, {taught});
        builder.labels = labels;
        return {labelled(builder, m_folder.filePath("taught.edf"), {taught})};
    }

private slots:
    void anUnknownStateIsNoSeizure()
    {
        for (const QString& labels : QStringList{"FP1-F7,F7-T7,FP2-F8,F8-T8", "G1,G2,G3,G4"}) {
            const std::vector<LabelledRecording> patient = oneSeizure(labels.split(','));
            EdfBuilder builder = syntheticEeg(4, 90, 2, slowWavesAt);
            builder.labels = labels.split(',');
            const RecordingPtr asleep = builder.write(m_folder.filePath("asleep.edf"));
            QVERIFY(flaggedIn(train({"auto", {{"guard", "no"}}}, patient), *asleep) > 45);
            QCOMPARE(flaggedIn(train({}, patient), *asleep), 0.0);
        }
    }

    void learnsASeizureThatTheBuiltInDetectorMisses()
    {
        const auto faint = [](Span span) {
            return [span](int channel, Seconds time) {
                return channel == 2 && span.contains(time) ? 7 * sineAt(19, time) : 0;
            };
        };
        const Model model =
            train({}, {labelled(syntheticScalpEeg(110, 1, faint(taught)), m_folder.filePath("faint.edf"), {taught})});
        const RecordingPtr next = syntheticScalpEeg(90, 2, faint({30, 60})).write(m_folder.filePath("next.edf"));
        QCOMPARE(flaggedIn(builtInModel(), *next), 0.0);
        const std::vector<Detection> events = decide(model, scan(model, *next));
        QCOMPARE(events.size(), 1U);
        QVERIFY(events[0].span.contains(45));
    }

    void aRealPatientsModelLeavesOtherPeopleAlone()
    {
        SKIP_WITHOUT_SHARED_DATA();
        QStringList warnings;
        const Model model = train({}, openLabelled({sharedPath("data/siena/PN05")}, warnings));
        Seconds flagged = 0;
        Seconds total = 0;
        for (const RecordingPtr& recording : openRecordings({sharedPath("data/background")})) {
            flagged += flaggedIn(model, *recording);
            total += recording->duration();
        }
        COMPARE_NEAR(flagged / total, 0, 0.03);
    }

    void aModelWithoutItStaysReadableToEarlierPrograms()
    {
        const std::vector<LabelledRecording> patient = oneSeizure({"FP1-F7", "F7-T7", "FP2-F8", "F8-T8"});
        VERIFY_CONTAINS(QString(modelBytes(train({}, patient))), "\"version\": 2");
        const Model plain = train({"auto", {{"guard", "no"}, {"screening", "no"}, {"c", "2"}}}, patient);
        const QString text = modelBytes(plain);
        QVERIFY(text.contains("\"version\": 1") && !text.contains("guard") && !text.contains("screening"));
        saveModel(m_folder.filePath("plain"), plain);
        const Model loaded = loadModel(m_folder.filePath("plain"));
        QVERIFY(scan(loaded, *patient[0].recording) == scan(plain, *patient[0].recording));
    }

    void noticesWhenAModelFlagsTooMuch()
    {
        const std::vector<Detection> detections{{.span = {100, 200}}, {.span = {1000, 1900}}};
        const std::optional<FlaggedTime> flagged = excessivelyFlagged(detections, {}, 2000);
        QVERIFY(flagged && flagged->share == 0.5 && flagged->longest == Span(1000, 1900));
        QVERIFY(!excessivelyFlagged(detections, {}, 7200));
        for (const char* type : {marktype::seizure, marktype::rejected})
            QVERIFY(!excessivelyFlagged(detections, std::vector<Mark>{{.onset = 1000, .duration = 900, .type = type}},
                                        2000));
    }
};

ICTOSCOPE_TEST(GuardTest)
#include "guard_test.moc"
