#include "engine/detection/methods.h"
#include "engine/evaluation/comparison.h"
#include "engine/evaluation/evaluation.h"
#include "engine/learning/distributions.h"
#include "engine/learning/scaler.h"
#include "tests/engine/learning/reference.h"
#include "tests/support/syntheticpatient.h"

using namespace ictoscope;
using namespace ictoscope::test;

class EvaluationTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    int m_fileCount = 0;
    std::vector<LabelledRecording> m_patient;

    QString nextPath() { return m_folder.filePath(QString("r%1.edf").arg(++m_fileCount)); }

    static std::vector<LabelledRecording> inARow(std::vector<LabelledRecording> recordings)
    {
        for (std::size_t index = 1; index < recordings.size(); ++index)
            recordings[index].timelineStart =
                recordings[index - 1].timelineStart + recordings[index - 1].recording->duration();
        return recordings;
    }

    static QJsonObject fittedOf(const Recipe& recipe, const std::vector<LabelledRecording>& training)
    {
        QJsonObject json = QJsonDocument::fromJson(modelBytes(train(recipe, training))).object();
        json.remove("trainedOn");
        return json;
    }

    /// One channel at 64 Hz in files of 50 min, with a seizure each 100 min. `gain` takes the time to the next onset
    /// and the time since the start.
    std::vector<LabelledRecording> longPatient(int seizureCount, const std::function<double(Seconds, Seconds)>& gain)
    {
        constexpr int fileLength = 3000;
        constexpr Seconds onset = 2 * fileLength - 260;
        std::vector<LabelledRecording> recordings;
        for (int file = 0; file < 2 * seizureCount; ++file) {
            EdfBuilder builder{
                .labels = {"E1"}, .samplesPerRecord = 640, .recordCount = fileLength / 10, .recordDuration = 10};
            builder.signal = [&, random = Random(file)](int, Seconds time) mutable {
                return 30 * random.uniform(-1, 1) *
                       gain(onset - file % 2 * fileLength - time, file * fileLength + time);
            };
            const Span seizure = Span{onset, onset + 30}.shifted(-fileLength);
            recordings.push_back(
                labelled(builder, nextPath(), file % 2 == 1 ? std::vector{seizure} : std::vector<Span>()));
        }
        return inARow(recordings);
    }

    /// The network at the lowest rate that it takes, since the patients are long.
    static Recipe wideNetwork()
    {
        return {"band-energy-ann", {{"span", "200"}, {"rate", "64"}, {"level", "3"}, {"hidden-units", "5"}}};
    }

private slots:
    void initTestCase()
    {
        for (const int seed : {1, 2, 3})
            m_patient.push_back(labelled(seizureEeg(120, seed, {{40, 80}}), nextPath(), {{40, 80}}, {"E1", "E2"}));
        m_patient = inARow(m_patient);
    }

    void eventsAreScoredAsSzcoreSays()
    {
        const auto counts = [](const std::vector<Span>& references, const std::vector<Span>& detections) {
            return matchEvents(references, detections, {0, 3600}).counts();
        };
        const Scores scores = scoresOf({{.duration = 3600, .events = counts({{40, 60}}, {{42, 425}})}}, &Tally::events);
        QCOMPARE(scores.sensitivity.value, 1.0);
        QCOMPARE(scores.precision.value, 0.5);
        QCOMPARE(scores.falsePerHour.scaled(24).value, 24.0);
        QCOMPARE(scores.f1.value, 2.0 / 3);
        QVERIFY(!scores.sensitivity.isKnown);

        QCOMPARE(counts({{1000, 1020}}, {{960, 970}}), (Confusion{0, 1, 1}));
        QCOMPARE(counts({{1000, 1020}}, {{960, 970.1}}), (Confusion{1, 0, 0}));
        QCOMPARE(counts({{1000, 1020}}, {{1080, 1090}}), (Confusion{0, 1, 1}));
        QCOMPARE(counts({{1000, 1020}}, {{1079.9, 1090}}), (Confusion{1, 0, 0}));
        QCOMPARE(counts({}, {{200.2, 210}, {100, 110.2}}), (Confusion{0, 0, 2}));
        QCOMPARE(counts({}, {{200.1, 210}, {100, 110.2}, {101, 102}}), (Confusion{0, 0, 1}));
        QCOMPARE(counts({{0, 300}, {1000, 1601}}, {}), (Confusion{0, 4, 0}));
        QCOMPARE(compareSeconds({{40, 60}}, {{42, 425}, {50, 70}}, {{0, 3600}}), (Confusion{18, 2, 365, 3215}));
    }

    void patientsCountEqually()
    {
        const std::vector<Tally> tallies{{0, 3600, {8, 0, 1}}, {0, 3600, {1, 0, 1}}, {1, 3600, {0, 1, 5}}};
        const Scores scores = scoresOf(tallies, &Tally::events);
        QCOMPARE(scores.sensitivity.value, 0.5);
        QCOMPARE(scores.falsePerHour.value, 3.0);
        QCOMPARE(scores.counts, (Confusion{9, 1, 7}));
    }

    void intervalsAndRocAgreeWithSciPy()
    {
        const Rows proportions{4, learningReference("proportions")};
        const Rows poisson{3, learningReference("poisson")};
        const Rows tails{4, learningReference("binomial-tails")};
        for (std::size_t index = 0; index < 4; ++index) {
            const Rate share = proportion(proportions.row(index)[0], proportions.row(index)[1]);
            COMPARE_NEAR(share.low, proportions.row(index)[2], 1e-6);
            COMPARE_NEAR(share.high, proportions.row(index)[3], 1e-6);
            const Rate rate = hourlyRate(poisson.row(index)[0], 7200);
            COMPARE_NEAR(2 * rate.low, poisson.row(index)[1], 1e-3);
            COMPARE_NEAR(2 * rate.high, poisson.row(index)[2], 1e-3);
        }
        for (std::size_t index = 0; index < 3; ++index)
            COMPARE_NEAR(binomialTail(tails.row(index)[0], tails.row(index)[1], tails.row(index)[2]),
                         tails.row(index)[3], 1e-6);
        QCOMPARE(hourlyRate(0, 1800).text(), "unknown");
        QCOMPARE(proportion(7, 7).text(), "1.00 (0.59-1.00)");

        Rows rows{5, learningReference("rows")};
        Scaler::fit(rows).apply(rows);
        const std::vector<float> labels = learningReference("labels");
        RocCounter roc;
        for (std::size_t index = 0; index < rows.count(); ++index)
            roc.add(1 / (1 + std::exp(-3 * rows.row(index)[0])), labels[index] > 0);
        COMPARE_NEAR(*roc.area(), learningReference("roc-area")[0], 1e-3);
        QVERIFY((roc.curve().front() == RocPoint{0, 0} && roc.curve().back() == RocPoint{1, 1}));
    }

    void nothingFittedDependsOnTheTestFold()
    {
        // The middle seizure's fold is from 140 to 260 s. The second recording has other signal and marks there.
        const std::vector<Span> seizures{{60, 100}, {180, 220}, {300, 380}};
        const LabelledRecording one = labelled(seizureEeg(400, 1, seizures), nextPath(), seizures);
        EdfBuilder changed = seizureEeg(400, 1, seizures);
        changed.signal = [signal = changed.signal](int channel, Seconds time) {
            return signal(channel, time) + (Span{140, 260}.contains(time) && channel == 3 ? 900 * sineAt(9, time) : 0);
        };
        LabelledRecording other = labelled(changed, nextPath(), seizures);
        other.marks[1] = {.onset = 190, .duration = 20, .channels = {"E4"}};
        other.marks.push_back({.onset = 230, .duration = 20, .type = marktype::rejected});

        std::vector<Recipe> recipes{{"band-power", {{"most-variable", "2"}, {"reduce", "pca+ica"}}}};
        for (const QString& method : detectionMethods())
            recipes.push_back(quickRecipe(method));
        for (const Recipe& recipe : recipes) {
            const std::vector<Fold> folds = makeFolds(recipe, {one}, Folds::Recording, 20);
            QCOMPARE(folds.size(), 3U);
            QVERIFY((folds[1].test[0].span == Span{140, 260}));
            other.withheld = folds[1].training[0].withheld;
            const QJsonObject fitted = fittedOf(recipe, folds[1].training);
            QVERIFY2(fittedOf(recipe, {other}) == fitted, qPrintable(recipe.method));
            other.withheld.clear();
            QVERIFY(fittedOf(recipe, {other}) != fittedOf(recipe, {one}));
        }
    }

    void foldsLeaveOutWhatTheyTest()
    {
        const std::vector<Fold> byRecording = makeFolds({}, m_patient, Folds::Recording, 20);
        QCOMPARE(byRecording.size(), 3U);
        for (const Fold& fold : byRecording) {
            QCOMPARE(fold.training.size(), 2U);
            for (const LabelledRecording& trained : fold.training)
                QVERIFY(trained.recording != m_patient[fold.test[0].recording].recording);
        }
        QCOMPARE(makeFolds({}, m_patient, Folds::Recording, 2)[0].test.size(), 2U);

        const std::vector<Fold> inTime = makeFolds({}, m_patient, Folds::Time, 20);
        QCOMPARE(inTime.size(), 2U);
        for (const Fold& fold : inTime)
            QCOMPARE(fold.training.back().recording, m_patient[fold.test[0].recording - 1].recording);

        std::vector<LabelledRecording> patients = m_patient;
        patients[1].patient = 1;
        patients[2].patient = 2;
        const std::vector<Fold> rotated = makeFolds({}, patients, Folds::Patient, 20);
        QCOMPARE(rotated[1].training.size(), 2U);
        QVERIFY(rotated[1].training[0].patient == 2 && rotated[1].training[1].patient == 0);
        const Evaluation across = evaluate(quickRecipe("multi-domain"), patients, {Folds::Patient});
        QCOMPARE(totalOf(across.tallies).events.found, 3);
        QVERIFY(balanced(scoresOf(across.tallies, &Tally::windows))->accuracy > 0.9);
        VERIFY_CONTAINS(evaluationProblem({}, m_patient, {Folds::Patient}), "several patients");
        VERIFY_CONTAINS(evaluationProblem({}, {m_patient[0]}), "another");
    }

    void recordingsThatOverlapByTheClockDoNotShareTestTime()
    {
        EdfBuilder later = seizureEeg(120, 7, {{95, 115}});
        later.time = "10.11.42";
        const std::vector<Fold> folds =
            makeFolds({}, inARow({m_patient[0], labelled(later, nextPath(), {{95, 115}})}), Folds::Recording, 20);
        QVERIFY((folds.at(0).training.at(0).withheld == std::vector<Span>{{0, 90}}));
    }

    void copiesAndClipsDoNotValidateEachOther()
    {
        EdfBuilder clip = seizureEeg(90, 1, {{40, 80}});
        clip.date = "01.01.85";
        for (const EdfBuilder& twin : {seizureEeg(120, 1, {{40, 80}}), clip}) {
            std::vector<LabelledRecording> pair = inARow({m_patient[0], labelled(twin, nextPath(), {{40, 80}})});
            VERIFY_CONTAINS(evaluationProblem({}, pair), "another");
            pair[1].patient = 1;
            VERIFY_CONTAINS(evaluationProblem({}, pair, {Folds::Patient}), "another");
        }
    }

    void aSeizureAcrossTwoFilesIsOneFold()
    {
        EdfBuilder next = seizureEeg(120, 8, {{0, 20}});
        next.time = "10.13.12";
        const std::vector<Fold> folds =
            makeFolds({},
                      inARow({labelled(seizureEeg(120, 7, {}), nextPath(), {{20, 40}, {100, 120}}),
                              labelled(next, nextPath(), {{0, 20}})}),
                      Folds::Recording, 20);
        QCOMPARE(folds.size(), 2U);
        QCOMPARE(folds[1].test.size(), 2U);
        QVERIFY((folds[1].test[0].span == Span{70, 120} && folds[1].training.size() == 1));
    }

    void nothingIsMissedInAGap()
    {
        EdfBuilder broken = seizureEeg(120, 7, {{40, 60}, {2060, 2080}});
        broken.gapBeforeRecord = {{60, 2000}};
        const Evaluation result =
            evaluate({"filterbank"}, inARow({m_patient[0], m_patient[1], labelled(broken, nextPath(), {{40, 2080}})}));
        QCOMPARE(totalOf(result.tallies).events.missed, 0);
        QCOMPARE(totalOf(result.tallies).duration, 360.0);
    }

    void fewPerfectResultsLeaveDoubt()
    {
        const std::vector<Tally> tallies(5, {.duration = 100, .events = {1}, .seconds = {20, 0, 0, 80}});
        const double lowestShare = std::pow(0.025, 1.0 / 5);
        COMPARE_NEAR(scoresOf(tallies, &Tally::events).f1.low, 2 * lowestShare / (1 + lowestShare), 1e-9);
        COMPARE_NEAR(scoresOf(tallies, &Tally::seconds).sensitivity.low, std::pow(0.025, 1.0 / 100), 1e-9);
    }

    void leadsToEachMissAndFalseAlarm()
    {
        std::vector<LabelledRecording> recordings = m_patient;
        recordings.push_back(labelled(seizureEeg(400, 4, {{300, 330}}), nextPath(), {{40, 44}}));
        const Recipe recipe{"filterbank", {{"arrangement", "per-channel"}, {"top-channels", "2"}}};
        const Evaluation result = evaluate(recipe, inARow(recordings));
        QCOMPARE(totalOf(result.tallies).events, (Confusion{3, 1, 1}));
        QCOMPARE(totalOf(result.tallies).channels, (Confusion{6, 0, 0, 6}));
        QCOMPARE(totalOf(result.tallies).duration, 760.0);
        QCOMPARE(result.outcomes.size(), 5U);
        QVERIFY(
            (result.outcomes[3] == Outcome{Outcome::Kind::Missed, 3, recordings[3].recording->identity(), {40, 44}}));
        QVERIFY(result.outcomes[4].kind == Outcome::Kind::False && result.outcomes[4].recording == 3);
        COMPARE_NEAR(result.outcomes[4].span.start, 300, 4);
        COMPARE_NEAR(*result.medianDelay(), 4, 2);
        VERIFY_CONTAINS(result.summary(), "3 of 4 seizures found, 1 false in 10 min 36 s without seizures");
        QCOMPARE(result.seizureFreeTime(), 760 - 3 * 40 - 4.0);
        COMPARE_NEAR(*result.falsePerSeizureFreeHour().value, 3600.0 / 636, 1e-9);
        QVERIFY((result.operatingPointAt(0.51) == OperatingPoint{0.5, 3, 1}));
        QCOMPARE(result.operatingPointAt(0).found, 0);
        QCOMPARE(result.operatingPointAt(1).found, 4);
        QCOMPARE(Evaluation::fromJson(result.toJson()).toJson(), result.toJson());
        QVERIFY_THROWS_EXCEPTION(DamagedField, Evaluation::fromJson({}));

        recordings[3].unreviewed = {{295, 335}};
        const Evaluation unreviewed = evaluate(recipe, inARow(recordings));
        QCOMPARE(totalOf(unreviewed.tallies).events, (Confusion{3, 1, 0}));
        for (const QString& text : {unreviewed.summary(), unreviewed.countsText(unreviewed.operatingPointAt(0.5))})
            VERIFY_CONTAINS(text, "0 false in 9 min 56 s without seizures, 1 more in unreviewed time");
        VERIFY_CONTAINS(comparisonRow(unreviewed).join('|'), "|0 in 9 min 56 s (+1)|");

        // SzCORE takes a detection soon after a seizure for that seizure's.
        recordings[3].unreviewed.clear();
        recordings[3].marks = {{.onset = 250, .duration = 20}};
        VERIFY_CONTAINS(evaluate(recipe, inARow(recordings)).summary(), "1 more just before or after a seizure");

        // Nobody knows how long a seizure without an end went on.
        recordings[3].marks = {{.onset = 300}};
        const Evaluation open = evaluate(recipe, inARow(recordings));
        QCOMPARE(totalOf(open.tallies).events, (Confusion{4, 0, 0}));
        QCOMPARE(open.seizureFreeTime(), 3 * 80 + 300.0);
    }

    void shuffledFoldsFlatterAndSaySo()
    {
        // Marks on plain noise: there is nothing to learn but the windows' overlap.
        std::vector<LabelledRecording> noise;
        for (const int seed : {1, 2, 3})
            noise.push_back(labelled(seizureEeg(200, seed, {}), nextPath(), {{20, 60}, {120, 160}}));
        const Recipe recipe{"filterbank", {{"window", "10"}, {"stack", "1"}}};
        QVERIFY(*evaluate(recipe, inARow(noise)).rocArea < 0.7);
        const Evaluation shuffled = evaluate(recipe, inARow(noise), {Folds::Shuffled});
        QVERIFY(*shuffled.rocArea > 0.9);
        VERIFY_CONTAINS(shuffled.summary(), "too optimistic");
    }

    void aPreictalChangeIsPredictedBetterThanChance()
    {
        std::vector<LabelledRecording> patient =
            longPatient(6, [](Seconds toOnset, Seconds) { return toOnset > 0 && toOnset < 1800 ? 1.2 : 1; });
        for (const char* classifier : {"linear-svm", "logistic"}) {
            const Evaluation result = evaluate({"fft-prediction", {{"classifier", classifier}}}, patient);
            QCOMPARE(totalOf(result.tallies).events, (Confusion{6, 0, 0}));
            QCOMPARE(totalOf(result.tallies).duration, 6 * 3600.0);
            COMPARE_NEAR(*result.medianDelay(), -26 * 60, 150);
            // One false warning is assumed in the six hours.
            COMPARE_NEAR(result.againstChance()->pValue, std::pow(1 - std::exp(-0.5 / 6), 6), 1e-12);
        }
        patient[2].marks.push_back({.onset = 1000, .duration = 30});
        const Confusion crowded = totalOf(evaluate({"fft-prediction"}, patient).tallies).events;
        QCOMPARE(crowded.found + crowded.missed, 5);

        patient = longPatient(6, [](Seconds toOnset, Seconds) { return toOnset > -30 && toOnset < 450 ? 1.6 : 1; });
        const Evaluation network = evaluate(wideNetwork(), patient, {.mostFolds = 3});
        QVERIFY2(network.againstChance()->pValue < 0.01, qPrintable(network.summary()));
    }

    void slowDriftIsNotPredicted()
    {
        const std::vector<LabelledRecording> patient =
            longPatient(6, [](Seconds, Seconds time) { return 1 + 0.4 * sineAt(1 / 17000.0, time) + time / 60000; });
        for (const Recipe& recipe : {Recipe{"fft-prediction", {{"balance", "weights"}}},
                                     Recipe{"fft-prediction", {{"classifier", "logistic"}}}, wideNetwork()}) {
            const Evaluation result = evaluate(recipe, patient, {.mostFolds = 3});
            QVERIFY2(result.againstChance()->pValue > 0.05, qPrintable(result.summary()));
        }
    }
};

ICTOSCOPE_TEST(EvaluationTest)
#include "evaluation_test.moc"
