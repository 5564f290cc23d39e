#include "engine/core/files.h"
#include "engine/detection/detector.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/methods.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace ictoscope;
using namespace ictoscope::test;

/// What a model says of itself, and whether its file is believed.
class ModelFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::vector<LabelledRecording> m_patient;

    QJsonObject fileOf(const Recipe& recipe) const
    {
        return QJsonDocument::fromJson(modelBytes(train(recipe, m_patient))).object();
    }

    static QJsonObject withSettings(QJsonObject file, const Settings& changes)
    {
        QJsonObject settings = file["settings"].toObject();
        for (const auto& [key, value] : changes.values().asKeyValueRange())
            settings[key] = value;
        file["settings"] = settings;
        return file;
    }

    static QJsonObject with(QJsonObject file, const QString& key, const QJsonValue& value)
    {
        file.insert(key, value);
        return file;
    }

    Model loaded(const QJsonObject& file) const
    {
        writeFileAtomically(m_folder.filePath("my.model"), QJsonDocument(file).toJson());
        return loadModel(m_folder.filePath("my.model"));
    }

    QString refusalOf(const QJsonObject& file) const
    {
        return errorOf([&] { loaded(file); });
    }

private slots:
    void initTestCase()
    {
        m_patient = {labelled(seizureEeg(110, 1, {{70, 100}}), m_folder.filePath("taught.edf"), {{70, 100}})};
    }

    void eachDetectorSaysWhatItIs()
    {
        const DetectorProfile builtIn = profileOf(builtInModel());
        QVERIFY(builtIn.finds == Finding::Seizures && builtIn.learntFrom == LearntFrom::ManyPeople &&
                builtIn.ictalShare);
        const DetectorProfile own = profileOf(train({"band-power"}, m_patient));
        QVERIFY(own.title == "Band power" && own.learntFrom == LearntFrom::ThesePatients && !own.ictalShare);
        QCOMPARE(profileOf({completed({"fft-prediction"})}).finds, Finding::ComingSeizures);
    }

    void saysThatItHasAGuardOnlyWhereItHasOne()
    {
        for (const Settings& settings : std::vector<Settings>{{{"stack", "2"}},
                                                              {{"stack", "2"}, {"guard", "yes"}},
                                                              {{"features", "band-power"}},
                                                              {{"columns", "1,2"}},
                                                              {{"arrangement", "averaged"}},
                                                              {{"segment", "10"}, {"zscore", "yes"}}}) {
            const QJsonObject file = fileOf({"auto", settings});
            QVERIFY(!file.contains("guard"));
            QCOMPARE(file["settings"]["guard"].toString(), "no");
            QCOMPARE(file["settings"]["teach-noise"].toString(), settings.has("zscore") ? "yes" : "no");
            // The guard comes back once what prevented it is undone.
            QVERIFY(!successorOf(loaded(file)).settings.has("guard"));
        }
        QCOMPARE(completed({"auto", {{"target", "preictal"}}}).settings.text("guard"), "no");
    }

    void aReleasedFileThatOnlyClaimsAGuardKeepsItsAnswers()
    {
        const QJsonObject file = fileOf({"auto", {{"stack", "2"}}});
        const Model claiming =
            loaded(withSettings(file, {{"guard", "yes"}, {"teach-noise", "yes"}, {"least-involvement", "0.3"}}));
        QCOMPARE(claiming.recipe.settings.text("guard"), "no");
        QVERIFY(scan(claiming, *m_patient[0].recording) == scan(loaded(file), *m_patient[0].recording));
    }

    void refusesPartsThatContradictEachOther()
    {
        const QJsonObject guarded = fileOf({});
        const QJsonObject vector = fileOf({"band-power", {{"reduce", "pca"}}});
        QCOMPARE(refusalOf(guarded) + refusalOf(vector), "");
        for (const Settings& change : std::vector<Settings>{{{"guard", "no"}},
                                                            {{"zscore", "yes"}},
                                                            {{"logarithm", "yes"}},
                                                            {{"channels", "E1"}},
                                                            {{"most-variable", "2"}}})
            VERIFY_CONTAINS(refusalOf(withSettings(guarded, change)), "my.model is damaged");
        // These are whole in themselves, and their rows are as wide as a guard's.
        for (const Recipe& recipe : std::vector<Recipe>{{"auto", {{"arrangement", "averaged"}}},
                                                        {"auto", {{"arrangement", "one-vector"}, {"channels", "E1"}}}})
            VERIFY_CONTAINS(
                refusalOf(with(withSettings(fileOf(recipe), {{"guard", "yes"}}), "guard", guarded["guard"])),
                "\"guard\"");
        VERIFY_CONTAINS(refusalOf(with(guarded, "guard", QJsonValue::Undefined)), "\"guard\"");
        VERIFY_CONTAINS(refusalOf(with(guarded, "guard", with(guarded["guard"].toObject(), "general", vector))),
                        "\"general\"");
        VERIFY_CONTAINS(refusalOf(with(vector, "guard", guarded["guard"])), "\"guard\"");
        VERIFY_CONTAINS(refusalOf(with(guarded, "numbers", QJsonObject())), "usualChannels");
        VERIFY_CONTAINS(refusalOf(with(vector, "numbers", QJsonObject{{"intracranialShare", 0}})), "numbers");
        VERIFY_CONTAINS(refusalOf(with(guarded, "channels", QJsonArray{"E1"})), "channels");
        VERIFY_CONTAINS(refusalOf(withSettings(vector, {{"components", "2"}})), "axes");
        VERIFY_CONTAINS(refusalOf(withSettings(vector, {{"reduce", "ica"}})), "axes");
    }

    void retrainingKeepsWhatWasChosenToday()
    {
        for (const Recipe& recipe :
             {Recipe{"auto", {{"guard", "no"}, {"screening", "no"}}}, Recipe{"band-power", {{"filter", "low-pass"}}},
              Recipe{"channel-dwt", {{"pooling", "top"}, {"tune", "none"}}}}) {
            const Model model = train(recipe, m_patient);
            const QJsonObject file = QJsonDocument::fromJson(modelBytes(model)).object();
            QCOMPARE(file["version"].toInt(), 1);
            QCOMPARE(modelBytes(loaded(file)), modelBytes(model));
            for (const Model& old : {model, loaded(file)})
                for (const auto& [key, value] : recipe.settings.values().asKeyValueRange())
                    QCOMPARE(completed(successorOf(old)).settings.text(key), value);
        }
    }

    void retrainingUpdatesWhatTheFilePredates()
    {
        const QString path = testsPath("fixtures/version1/study.ictoscope-results/0123456789ab/model.json");
        saveModel(m_folder.filePath("copy"), loadModel(path));
        for (const QString& old : {path, m_folder.filePath("copy")}) {
            const Settings next = completed(successorOf(loadModel(old))).settings;
            QVERIFY(next.isOn("guard") && next.isOn("screening"));
        }
        const QJsonObject file = fileOf({"band-power", {{"filter", "low-pass"}, {"c", "2"}}});
        const Settings next =
            completed(successorOf(loaded(with(file, "recipeVersion", QJsonValue::Undefined)))).settings;
        QVERIFY(next.text("filter") == "cut-off" && next.number("c") == 2);
    }

    void theFirstReleaseHadAsManyIndependentComponentsAsPrincipalOnes()
    {
        QJsonObject file =
            fileOf({"filterbank", {{"reduce", "pca+ica"}, {"components", "5"}, {"independent-components", "5"}}});
        QJsonObject settings = file["settings"].toObject();
        settings.remove("independent-components");
        settings.remove("screening");
        file = with(with(file, "settings", settings), "version", 1);
        QCOMPARE(loaded(file).recipe.settings.integer("independent-components"), 5);
    }
};

ICTOSCOPE_TEST(ModelFileTest)
#include "modelfile_test.moc"
