// A study as the content of its file.
#include "engine/core/jsonfile.h"
#include "engine/study/studyextras.h"
#include "engine/study/studyfile.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {
namespace {

QJsonArray toJson(const QStringList& texts)
{
    return QJsonArray::fromStringList(texts);
}

StudyModel modelFromJson(const QJsonObject& object)
{
    // The id becomes part of a path.
    static const QRegularExpression plain("^[A-Za-z0-9-]{1,64}$");
    if (!textAt(object, "id").contains(plain))
        throw DamagedField("id");
    return {textAt(object, "id"),           textAt(object, "title"),
            textAt(object, "method"),       std::clamp(numberAt(object, "sensitivity"), 0.0, 1.0),
            objectAt(object, "validation"), object.contains("seen") ? textsAt(object, "seen") : QStringList()};
}

} // namespace

Study studyFromJson(const QJsonObject& content, const QString& path)
{
    const QDir base = QFileInfo(path).absoluteDir();
    const auto resolved = [&](const QString& relative) { return QDir::cleanPath(base.absoluteFilePath(relative)); };
    Study study{.path = path,
                .montage = montageFromJson(objectAt(content, "montage")),
                .badChannels = textsAt(content, "badChannels"),
                .hiddenTraces = textsAt(content, "hiddenTraces"),
                .traceOrder = textsAt(content, "traceOrder"),
                .activeModelId = textAt(content, "activeModel")};
    if (const QString folder = textAt(content, "folder"); !folder.isEmpty())
        study.folder = resolved(folder);
    for (const auto& entry : arrayAt(content, "recordings"))
        study.recordings.push_back(
            {.path = resolved(textAt(entry.toObject(), "path")),
             .identity = textAt(entry.toObject(), "identity"),
             .signature = SampleSignature::fromText(entry.toObject().value("samples").toString())});
    readExtras(content, base, study);
    readFigures(content, base, study);
    for (const auto& entry : arrayAt(content, "models"))
        study.models.push_back(modelFromJson(entry.toObject()));
    for (const auto& entry : arrayAt(content, "candidates")) {
        const QJsonObject object = entry.toObject();
        study.candidates.push_back({textAt(object, "recording"),
                                    {numberAt(object, "start"), numberAt(object, "end")},
                                    numberAt(object, "score"),
                                    textsAt(object, "channels")});
    }
    return study;
}

QJsonObject studyToJson(const Study& study)
{
    const QDir base = QFileInfo(study.path).absoluteDir();
    QJsonArray recordings;
    for (const StudyRecording& entry : study.recordings)
        recordings << QJsonObject{{"path", base.relativeFilePath(entry.path)},
                                  {"identity", QString(entry.identity)},
                                  {"samples", entry.signature.text()}};
    QJsonArray models;
    for (const StudyModel& model : study.models)
        if (model.id != builtInModelId)
            models << QJsonObject{{"id", model.id},
                                  {"title", model.title},
                                  {"method", model.method},
                                  {"sensitivity", model.sensitivity},
                                  {"validation", model.validation},
                                  {"seen", toJson(model.seen)}};
    QJsonArray candidates;
    for (const StudyCandidate& candidate : study.candidates)
        candidates << QJsonObject{{"recording", QString(candidate.recordingIdentity)},
                                  {"start", candidate.span.start},
                                  {"end", candidate.span.end},
                                  {"score", candidate.score},
                                  {"channels", toJson(candidate.channels)}};
    QJsonObject content{
        {"folder", study.folder.isEmpty() ? "" : QDir::cleanPath("./" + base.relativeFilePath(study.folder))},
        {"recordings", recordings},
        {"montage", montageToJson(study.montage)},
        {"badChannels", toJson(study.badChannels)},
        {"hiddenTraces", toJson(study.hiddenTraces)},
        {"traceOrder", toJson(study.traceOrder)},
        {"models", models},
        {"activeModel", study.activeModelId},
        {"candidates", candidates}};
    const QJsonObject extras = extrasToJson(study, base);
    const QJsonObject coverage = coverageToJson(study);
    const QJsonObject figures = figuresToJson(study, base);
    for (const QJsonObject& more : {extras, coverage, figures})
        for (const QString& key : more.keys())
            content[key] = more[key];
    // The oldest version whose programs lose nothing of it. Before version 3, they drop what hangs on an id that is not
    // the file's present identity.
    const auto hasChanged = [](const StudyRecording& entry) {
        return entry.recording && entry.identity != entry.recording->identity();
    };
    const bool hangsOnIds = !extras.isEmpty() || !candidates.isEmpty() || !models.isEmpty();
    const int version =
        !coverage.isEmpty() || !figures.isEmpty() || (hangsOnIds && std::ranges::any_of(study.recordings, hasChanged))
            ? 3
        : !extras.isEmpty() || study.montage.kind > Montage::Kind::Custom ? 2
                                                                          : 1;
    content["version"] = version;
    return content;
}

QJsonObject montageToJson(const Montage& montage)
{
    QJsonArray rows;
    for (const Montage::Row& row : montage.rows)
        rows << QJsonObject{{"channel", row.channel}, {"reference", toJson(row.reference)}};
    return {{"kind", montageKeys()[static_cast<int>(montage.kind)]},
            {"name", montage.name},
            {"reference", toJson(montage.reference)},
            {"rows", rows}};
}

Montage montageFromJson(const QJsonObject& object)
{
    const qsizetype kind = montageKeys().indexOf(textAt(object, "kind"));
    if (kind < 0)
        throw DamagedField("kind");
    Montage montage{static_cast<Montage::Kind>(kind), textAt(object, "name"), textsAt(object, "reference")};
    for (const auto& row : arrayAt(object, "rows"))
        montage.rows.push_back({textAt(row.toObject(), "channel"), textsAt(row.toObject(), "reference")});
    return montage;
}

} // namespace ictoscope
