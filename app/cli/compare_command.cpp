#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/evaluation/comparison.h"
#include "engine/study/bench.h"
#include "engine/study/studyscans.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace ictoscope::cli {
namespace {

std::vector<BenchModel> modelsToCompare(const Call& call, const Study& study)
{
    QStringList ids;
    for (const StudyModel& entry : study.models)
        if (entry.id != builtInModelId && !call.has("model"))
            ids << entry.id;
    std::vector<BenchModel> models = loadBenchModels(study, ids);
    for (const QString& path : call.values("model")) {
        const bool holdsScores =
            QFileInfo(path).isDir() || path.endsWith(".npy", Qt::CaseInsensitive) || isScoreTable(path);

        QStringList notices;
        // Not within the braces: where a member's initialiser throws, GCC 12 destroys the members before it twice.
        Model model = holdsScores ? outsideModelFor(study, path, notices) : loadModel(path);
        models.push_back({{.title = QFileInfo(QDir::cleanPath(path)).fileName()}, std::move(model)});
        warn(path, notices);
    }
    return models;
}

void runCompare(const Call& call)
{
    const std::vector<Patient> patients = givenPatients(call, true, StoredStudy::Use);
    if (patients.size() != 1)
        throw UsageError(Tr::tr("The inputs are %1 patients. Give one at a time.").arg(patients.size()));
    const Bench bench = testSavedModels(patients[0], modelsToCompare(call, patients[0].study), call.progress());
    QList<QStringList> rows(1);
    for (const ComparisonColumn& column : comparisonColumns())
        rows[0] << column.title;
    QJsonArray results;
    for (const Evaluation& evaluation : bench.evaluations) {
        rows << comparisonRow(evaluation);
        QJsonObject result = evaluation.toJson();
        for (const char* key : {"folds", "foldCount", "settings", "trainingTime"})
            result.remove(key);
        result["name"] = evaluation.modelTitle;
        results << result;
    }
    QJsonArray files;
    for (const std::size_t index : bench.recordings)
        files << QDir::toNativeSeparators(patients[0].study.recordings[index].path);
    const QStringList notes = bench.notes + QStringList(channelIntervalsCaveat());
    call.writeResult(call.has("json") ? QJsonDocument(QJsonObject{{"recordings", files},
                                                                  {"models", results},
                                                                  {"notes", QJsonArray::fromStringList(notes)}})
                                            .toJson()
                                      : (alignedTable(rows) + '\n' + notes.join('\n') + '\n').toUtf8());
}

} // namespace

Command compareCommand()
{
    return {.name = "compare",
            .arguments = "[--model MODEL]... INPUT... [--json]",
            .summary = Tr::tr(
                "Score saved models by event and by channel, on the recordings that none of them has learnt from."),
            .example = "--model ours.model --model their-scores/ patient/",
            .options = {{"model",
                         Tr::tr("A model file, or another program's scores as a file or a folder. Without any, a "
                                "study's own models."),
                         "MODEL"},
                        meaningOption(),
                        jsonOption(),
                        outOption()},
            .run = runCompare};
}

} // namespace ictoscope::cli
