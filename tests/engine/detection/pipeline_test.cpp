#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/detection/follow.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/scanfile.h"
#include "engine/jobs/parallel.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QJsonDocument>

using namespace ictoscope;
using namespace ictoscope::test;

/// What must hold for every method that detects.
class PipelineTest : public QObject {
    Q_OBJECT

    static constexpr Span unseenSeizure{280, 320};
    QTemporaryDir m_folder;
    std::vector<LabelledRecording> m_training;
    RecordingPtr m_unseen;
    QByteArray m_unseenBytes;
    std::map<QString, Model> m_models;

    /// The bytes of the unseen recording's header and first records.
    QByteArray firstSeconds(Seconds seconds) const
    {
        const EdfHeader& header = m_unseen->header();
        return m_unseenBytes.left(header.headerBytes + std::llround(std::ceil(seconds)) * header.recordBytes);
    }

    RecordingPtr cutAt(Seconds seconds) const
    {
        const QString path = m_folder.filePath(QString("cut-%1.edf").arg(seconds));
        writeFileAtomically(path, firstSeconds(seconds));
        return Recording::open(path);
    }

    QString errorOfLoading(const QByteArray& bytes, const std::function<void(const QString&)>& load) const
    {
        const QString path = m_folder.filePath("damaged.json");
        QFile file(path);
        if (file.open(QIODevice::WriteOnly))
            file.write(bytes);
        file.close();
        return errorOf([&] { load(path); });
    }

    /// Every way to replace one entry of `object`, at any depth, by something wrong.
    static std::vector<QJsonObject> damagedCopies(const QJsonObject& object)
    {
        std::vector<QJsonObject> copies;
        for (const QString& key : object.keys()) {
            std::vector<QJsonValue> values{QJsonValue(), -1, 1e300, "", "AAAA", "AADAfw==", "9999", QJsonArray{1e9}};
            for (const QJsonObject& inner : damagedCopies(object[key].toObject()))
                values.emplace_back(inner);
            for (const QJsonValue& value : values)
                copies.emplace_back(object)[key] = value;
        }
        return copies;
    }

    static void addMethods()
    {
        QTest::addColumn<QString>("method");
        for (const QString& method : detectionMethods())
            QTest::newRow(qPrintable(method)) << method;
    }

private slots:
    void initTestCase()
    {
        // 250 Hz, so that the methods that resample look ahead of their windows.
        for (const int seed : {1, 2})
            m_training.push_back(labelled(seizureEeg(160, seed, {{60, 100}}, 250),
                                          m_folder.filePath(QString("train%1.edf").arg(seed)), {{60, 100}},
                                          {"E1", "E2"}));
        m_unseen = seizureEeg(360, 3, {unseenSeizure}, 250).write(m_folder.filePath("unseen.edf"));
        m_unseenBytes = readFile(m_unseen->path(), 1 << 30);
        for (const QString& method : detectionMethods())
            m_models[method] = train(quickRecipe(method), m_training);
        QCOMPARE(m_models.size(), 9U);
    }

    void findsAnUnseenSeizure_data() { addMethods(); }
    void findsAnUnseenSeizure()
    {
        QFETCH(QString, method);
        const Model& model = m_models[method];
        Seconds inside = 0;
        Seconds outside = 0;
        for (const Detection& event : decide(model, scan(model, *m_unseen))) {
            const Seconds shared = std::max(0.0, event.span.intersection(unseenSeizure).duration());
            inside += shared;
            outside += event.span.duration() - shared;
            if (shared > 10)
                QCOMPARE(event.channels, hasChannelVerdicts({method}) ? QStringList({"E1", "E2"}) : QStringList());
        }
        QVERIFY2(inside > 30 && outside < 15,
                 qPrintable(QString("%1 s inside, %2 s outside").arg(inside).arg(outside)));
    }

    void repeatsOnAnyCoresAndAfterReloading_data() { addMethods(); }
    void repeatsOnAnyCoresAndAfterReloading()
    {
        QFETCH(QString, method);
        const Model& model = m_models[method];
        const Scan expected = scan(model, *m_unseen);
        saveModel(m_folder.filePath("model"), model);
        const int threads = threadLimit();
        for (const int limit : {1, 5}) {
            setThreadLimit(limit);
            QVERIFY(modelBytes(train(quickRecipe(method), m_training)) == modelBytes(model));
            QVERIFY(scan(loadModel(m_folder.filePath("model")), *m_unseen, {.useCache = limit > 1}) == expected);
        }
        setThreadLimit(threads);
        saveScan(m_folder.filePath("scan"), expected);
        QVERIFY(loadScan(m_folder.filePath("scan")) == expected);
    }

    void resumesAnywhereAndAfterTheFileHasGrown_data() { addMethods(); }
    void resumesAnywhereAndAfterTheFileHasGrown()
    {
        QFETCH(QString, method);
        const Model& model = m_models[method];
        const Scan expected = scan(model, *m_unseen);
        for (const std::size_t count : {1U, 2U, 7U, 80U, 257U, 100000U}) {
            Scan partial = expected;
            partial.keepFirst(count);
            const Scan whole =
                scan(model, *m_unseen,
                     {.resumeFrom = partial, .onWindows = [&](const Scan& more) { partial.append(more); }});
            partial.complete = true;
            QVERIFY(whole == expected && partial == expected);
        }
        Scan growing;
        for (const int seconds : {1, 4, 5, 23, 24, 256, 257, 301, 360})
            growing = scan(model, *cutAt(seconds), {.resumeFrom = growing});
        QVERIFY(growing == expected);

        Random random(11);
        const int threads = threadLimit();
        Scan inPieces;
        for (int seconds = 0; seconds < 360;) {
            seconds = std::min(360, seconds + 1 + static_cast<int>(random.below(150)));
            setThreadLimit(1 + static_cast<int>(random.below(7)));
            inPieces = scan(model, *cutAt(seconds), {.resumeFrom = inPieces});
        }
        setThreadLimit(threads);
        QVERIFY(inPieces == expected);
    }

    void needsNothingAfterTheAlarm_data() { addMethods(); }
    void needsNothingAfterTheAlarm()
    {
        QFETCH(QString, method);
        const Model& model = m_models[method];
        const std::vector<Detection> events = decide(model, scan(model, *m_unseen));
        QVERIFY(!events.empty());
        for (const Detection& event : events)
            QVERIFY(std::ranges::any_of(decide(model, scan(model, *cutAt(event.alarm))), [&](const Detection& early) {
                return early.alarm == event.alarm && early.span.start == event.span.start;
            }));
    }

    void flatSignalHasNoVoteAndGapsEndEvents_data() { addMethods(); }
    void flatSignalHasNoVoteAndGapsEndEvents()
    {
        QFETCH(QString, method);
        const Model& model = m_models[method];
        EdfBuilder builder = syntheticEeg(4, 80, 4, {}, 250);
        builder.signal = [](int, Seconds) { return 7.0; };
        const Scan flat = scan(model, *builder.write(m_folder.filePath("flat.edf")));
        QCOMPARE(std::ranges::max(flat.probability), Scan::noVote);
        QVERIFY(decide(model, flat, 1).empty());

        builder = seizureEeg(80, 4, {{20, 62}}, 250);
        builder.gapBeforeRecord = {{40, 2}};
        const std::vector<Detection> events = decide(model, scan(model, *builder.write(m_folder.filePath("gap.edf"))));
        QVERIFY(events.size() >= 2);
        for (const Detection& event : events)
            QVERIFY(!event.span.overlaps({40.01, 41.99}));
    }

    void followsAGrowingFile()
    {
        for (const char* method : {"auto", "channel-dwt", "filterbank"}) {
            const Model& model = m_models[method];
            QFile file(m_folder.filePath("growing.edf"));
            QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
            const QList<Seconds> lengths{270, 283, 284, 285, 286, 287, 288, 289, 290, 299, 300, 301, 333, 360};
            qsizetype written = 0;
            // Each write ends within a record, as a recorder's may.
            const auto grow = [&] { file.write((firstSeconds(lengths[written++] + 1).chopped(100)).mid(file.pos())); };
            grow();
            const Scan expected = scan(model, *m_unseen);
            Seconds length = 0;
            std::vector<std::pair<Seconds, Seconds>> alerts;
            FollowOptions options{.idleLimit = 0.2};
            options.onWindows = [&](const RecordingPtr& recording, const Scan&) {
                if (std::exchange(length, recording->duration()) == recording->duration())
                    return;
                if (written + 1 < lengths.size())
                    grow();
                else
                    file.write(m_unseenBytes.mid(file.pos()));
            };
            options.onAlert = [&](const Detection& event) { alerts.emplace_back(event.alarm, length); };
            QVERIFY(follow(model, file.fileName(), options).scan == expected);

            std::vector<std::pair<Seconds, Seconds>> soonest;
            for (const Detection& event : decide(model, expected))
                soonest.emplace_back(event.alarm, *std::ranges::lower_bound(lengths, event.alarm));
            QVERIFY(!soonest.empty());
            QCOMPARE(alerts, soonest);
        }
    }

    void goesOnFromACheckpoint()
    {
        const Model& model = m_models["auto"];
        const QString checkpoint = checkpointPath(m_folder.path(), model, *m_unseen, {});
        QVERIFY(checkpoint != checkpointPath(m_folder.path(), m_models["filterbank"], *m_unseen, {}));
        const auto resume = [&] {
            const auto keep = [&](const Scan& soFar) { saveScan(checkpoint, soFar); };
            return scanResumably(model, *m_unseen, {.resumeFrom = loadCheckpoint(checkpoint)}, keep, 0);
        };
        Scan expected = scan(model, *m_unseen);
        QVERIFY(resume() == expected);
        // A value that no scan gives shows that the saved windows are not scored again.
        Scan saved = loadScan(checkpoint);
        saved.keepFirst(100);
        saved.probability[0] = expected.probability[0] = 0.123F;
        saveScan(checkpoint, saved);
        QVERIFY(resume() == expected);
        writeFileAtomically(checkpoint, "{");
        QVERIFY(resume() == scan(model, *m_unseen));
    }

    void findsItAtOtherRates_data() { addMethods(); }
    void findsItAtOtherRates()
    {
        QFETCH(QString, method);
        const Model& model = m_models[method];
        for (const int rate : {200, 360}) {
            const RecordingPtr other =
                seizureEeg(100, 6, {{40, 80}}, rate).write(m_folder.filePath(QString("at%1.edf").arg(rate)));
            QVERIFY(std::ranges::any_of(decide(model, scan(model, *other)),
                                        [](const Detection& event) { return event.span.contains(55); }));
        }
    }

    void partsCanBeMixed()
    {
        const Model model = train({"wavelet-packet", {{"reduce", "pca"}, {"classifier", "network"}}}, m_training);
        QCOMPARE(model.fitted->learner.reduction.axes.count(), 3U);
        const std::vector<Detection> events = decide(model, scan(model, *m_unseen));
        QCOMPARE(events.size(), 1U);
        COMPARE_NEAR(events[0].span.start, unseenSeizure.start, 4);

        for (const Method& method : methods()) {
            QStringList keys;
            for (const Parameter& parameter : recipeParameters({method.id}))
                keys << parameter.key;
            QCOMPARE(keys.removeDuplicates(), 0);
            QVERIFY(simplified(completed({method.id})).settings.values().isEmpty());
        }
        VERIFY_CONTAINS(errorOf([] { completed({"band-power", {{"hidden-units", "3"}}}); }), "hidden-units");
        VERIFY_CONTAINS(errorOf([] { completed({"band-power", {{"columns", "3"}}}); }), "1 to 2");
        VERIFY_CONTAINS(errorOf([] { completed({"bandpower"}); }), "band-power");
    }

    void saysWhyAModelDoesNotFit()
    {
        const RecordingPtr fewer = syntheticEeg(3, 10, 1).write(m_folder.filePath("fewer.edf"));
        VERIFY_CONTAINS(fitProblem(m_models["band-power"], *fewer), "E4");
        VERIFY_CONTAINS(fitProblem(m_models["band-power"], *m_unseen, {"E2"}), "E2");
        QCOMPARE(fitProblem(m_models["auto"], *fewer), QString());
        QCOMPARE(scan(m_models["auto"], *fewer, {.badChannels = {"E2"}}).channels, QStringList({"E1", "E3"}));
        const RecordingPtr slow = syntheticEeg(4, 10, 1, {}, 32).write(m_folder.filePath("slow.edf"));
        VERIFY_CONTAINS(errorOf([&] { scan(m_models["filterbank"], *slow); }), "32 Hz");
        const Model wholeSpectrum = train({"band-power", {{"features", "fft-prediction"}}}, m_training);
        VERIFY_CONTAINS(fitProblem(wholeSpectrum, *syntheticEeg(4, 10, 1, {}, 200).write(m_folder.filePath("200.edf"))),
                        "250 Hz");
        VERIFY_CONTAINS(errorOf([&] { channelVerdicts(m_models["filterbank"], *m_unseen, allTime); }), "no verdict");
        VERIFY_CONTAINS(errorOf([&] { channelVerdicts(m_models["auto"], *m_unseen, {900, 920}); }), "no whole window");
    }

    void damagedModelsAreRefusedByNameOrStillRun()
    {
        const RecordingPtr brief = cutAt(8);
        const auto loadAndRun = [&](const QString& path) {
            const Model model = loadModel(path);
            if (fitProblem(model, *brief).isEmpty())
                decide(model, scan(model, *brief));
        };
        const std::vector<Recipe> recipes{
            {"band-power", {{"reduce", "anova"}, {"tune", "folds"}, {"tuning-folds", "2"}}},
            {"band-power",
             {{"arrangement", "per-channel"}, {"reduce", "pca+ica"}, {"classifier", "network"}, {"epochs", "3"}}}};
        for (const Recipe& recipe : recipes) {
            const QByteArray bytes = modelBytes(train(recipe, m_training));
            const std::vector<QJsonObject> copies = damagedCopies(QJsonDocument::fromJson(bytes).object());
            std::size_t refused = 0;
            for (const QJsonObject& copy : copies) {
                const QString error = errorOfLoading(QJsonDocument(copy).toJson(), loadAndRun);
                refused += error.isEmpty() ? 0 : 1;
                VERIFY_CONTAINS(error, error.isEmpty() ? "" : "damaged.json");
            }
            QVERIFY(refused > copies.size() * 8 / 10);
            VERIFY_CONTAINS(errorOfLoading(bytes.left(bytes.size() / 2), loadAndRun), "damaged.json");
            VERIFY_CONTAINS(errorOfLoading(QByteArray(bytes).replace("\"version\": ", "\"version\": 9"), loadAndRun),
                            "newer");
        }
        QFile huge(m_folder.filePath("huge.model"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(std::int64_t{1} << 29));
        VERIFY_CONTAINS(errorOf([&] { loadModel(huge.fileName()); }), "huge.model");
    }

    void damagedScansAreRefusedByNameOrStillDecided()
    {
        const Model& model = m_models["auto"];
        saveScan(m_folder.filePath("scan"), scan(model, *m_unseen));
        const QByteArray bytes = readFile(m_folder.filePath("scan"), 1 << 20);
        QVERIFY(bytes.size() < 360 * 18);
        int refused = 0;
        for (const QJsonObject& copy : damagedCopies(QJsonDocument::fromJson(bytes).object()))
            refused += errorOfLoading(QJsonDocument(copy).toJson(), [&](const QString& path) {
                           decide(model, loadScan(path));
                       }).contains("damaged.json");
        QCOMPARE(refused, 8 * 8); // Only "complete" may be anything.
    }
};

ICTOSCOPE_TEST(PipelineTest)
#include "pipeline_test.moc"
