#include "engine/study/runrecord.h"

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/recording/formats/samplefile.h"
#include "engine/recording/stagedfiles.h"

#include <QCryptographicHash>

namespace ictoscope {
namespace {

constexpr FileFormat recordFormat{"ictoscope-record", 1};
constexpr FileFormat inputsFormat{"ictoscope-training-inputs", 1};

QString sha256Of(const Recording& recording, const Progress& progress)
{
    QStringList paths{recording.path()};
    if (recording.sampleFile() && !recording.sampleFile()->path.startsWith(userCacheFolder()))
        paths << recording.sampleFile()->path;
    paths.removeDuplicates();
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (qsizetype index = 0; index < paths.size(); ++index) {
        QFile file(paths[index]);
        for (file.open(QIODevice::ReadOnly); file.error() == QFile::NoError && !file.atEnd();) {
            hash.addData(file.read(1 << 22));
            progress.step(index, paths.size())
                .report(static_cast<double>(file.pos()) / static_cast<double>(file.size()));
        }
        if (file.error() != QFile::NoError)
            throw RecordingLost(Tr::tr("%1 cannot be read: %2. Put it back in its place.")
                                    .arg(recording.fileName(), file.errorString()));
    }
    return hash.result().toHex();
}

QString quotedForShell(QString word)
{
    static const QRegularExpression plain(R"(^[\w=+.,/:-]+$)");
    return plain.match(word).hasMatch() ? word : '\'' + word.replace('\'', R"('\'')") + '\'';
}

QJsonObject inputToJson(const LabelledRecording& labelled)
{
    QJsonArray marks;
    for (const Mark& mark : labelled.marks) {
        QJsonObject stored{{"onset", mark.onset},
                           {"duration", mark.duration},
                           {"type", mark.type},
                           {"channels", QJsonArray::fromStringList(mark.channels)}};
        // The parts of one seizure in two files are known by it.
        if (!mark.id.isEmpty())
            stored["id"] = mark.id;
        if (mark.isSeizure() || mark.type == marktype::rejected || mark.type == marktype::onset)
            marks << stored;
    }
    QJsonArray unreviewed;
    for (const Span span : labelled.unreviewed)
        unreviewed << QJsonObject{{"start", span.start}, {"end", span.end}};
    QJsonObject kinds;
    for (const Channel& channel : labelled.recording->channels())
        if (channel.kindReason == KindReason::User)
            kinds[channel.name] = QString(channelKindKeys()[static_cast<int>(channel.kind)]);
    return {{"identity", labelled.recording->identity()},
            {"marks", marks},
            {"unreviewed", unreviewed},
            {"channelKinds", kinds},
            {"badChannels", QJsonArray::fromStringList(labelled.badChannels)},
            {"timelineStart", labelled.timelineStart},
            {"patient", labelled.patient}};
}

Seconds timeAt(const QJsonObject& object, const QString& key)
{
    const Seconds time = numberAt(object, key);
    if (std::abs(time) > 1e11)
        throw DamagedField(key);
    return time;
}

LabelledRecording inputFromJson(const QJsonObject& json, const QString& path)
{
    QMap<QString, ChannelKind> kinds;
    const QJsonObject storedKinds = objectAt(json, "channelKinds");
    for (const QString& name : storedKinds.keys()) {
        const qsizetype kind = channelKindKeys().indexOf(textAt(storedKinds, name));
        if (kind < 0)
            throw DamagedField("channelKinds");
        kinds[name] = static_cast<ChannelKind>(kind);
    }
    LabelledRecording labelled{.recording = Recording::open(path)->withKinds(kinds),
                               .badChannels = textsAt(json, "badChannels"),
                               .timelineStart = timeAt(json, "timelineStart"),
                               .patient = json["patient"].toInt()};
    for (const auto& entry : arrayAt(json, "marks")) {
        const QJsonObject mark = entry.toObject();
        labelled.marks.push_back({.id = mark["id"].toString(),
                                  .onset = timeAt(mark, "onset"),
                                  .duration = std::max(0.0, timeAt(mark, "duration")),
                                  .type = textAt(mark, "type"),
                                  .channels = textsAt(mark, "channels")});
    }
    for (const auto& entry : arrayAt(json, "unreviewed"))
        labelled.unreviewed.push_back({timeAt(entry.toObject(), "start"), timeAt(entry.toObject(), "end")});
    return labelled;
}

} // namespace

QStringList recipeArguments(const Recipe& recipe)
{
    QStringList arguments{"--method", recipe.method};
    const Settings changed = simplified(recipe).settings;
    for (const auto& [key, value] : changed.values().asKeyValueRange())
        arguments << "--set" << key + '=' + value;
    return arguments;
}

void writeRunRecord(const QString& path, const RunCommands& commands, const std::vector<LabelledRecording>& recordings,
                    const Model* model, const Progress& progress)
{
    const QFileInfo file(path);
    QJsonArray lines;
    for (const QStringList& command : commands) {
        QStringList words = QStringList("ictoscope-cli") + command + QStringList{"--inputs", file.fileName()};
        std::ranges::transform(words, words.begin(), quotedForShell);
        lines << words.join(' ');
    }
    QJsonArray inputs;
    for (const LabelledRecording& labelled : recordings) {
        refuseToOverwrite(path, labelled.recording->path());
        QJsonObject input = inputToJson(labelled);
        input["path"] = file.absoluteDir().relativeFilePath(QFileInfo(labelled.recording->path()).absoluteFilePath());
        input["sha256"] = sha256Of(*labelled.recording, progress.step(inputs.size(), recordings.size()));
        inputs << input;
    }
    QJsonObject record{{"ictoscope", ICTOSCOPE_VERSION}, {"commands", lines}, {"inputs", inputs}};
    if (model)
        record["modelSha256"] =
            QString(QCryptographicHash::hash(modelBytes(*model), QCryptographicHash::Sha256).toHex());
    writeStoredFile(path, record, recordFormat);
}

std::vector<LabelledRecording> openRunRecord(const QString& path, QStringList& warnings, const Progress& progress)
{
    return readStoredFile(path, recordFormat, [&](const QJsonObject& record) {
        if (textAt(record, "ictoscope") != ICTOSCOPE_VERSION)
            warnings << Tr::tr("%1 was made with Ictoscope %2, so the result may differ.")
                            .arg(path, textAt(record, "ictoscope"));
        const QJsonArray inputs = arrayAt(record, "inputs");
        if (inputs.isEmpty())
            throw DamagedField("inputs");
        std::vector<LabelledRecording> recordings;
        for (const auto& entry : inputs) {
            const QJsonObject input = entry.toObject();
            const Progress part = progress.step(recordings.size(), inputs.size());
            const Recording& recording =
                *recordings
                     .emplace_back(inputFromJson(
                         input, QDir::cleanPath(QFileInfo(path).absoluteDir().absoluteFilePath(textAt(input, "path")))))
                     .recording;
            if (sha256Of(recording, part) != textAt(input, "sha256"))
                throw Error(Tr::tr("%1 has changed since %2 was written. Put the original in its place.")
                                .arg(recording.fileName(), path));
        }
        return recordings;
    });
}

void storeTrainingInputs(const Study& study, const QString& modelId, const std::vector<LabelledRecording>& recordings)
{
    QJsonArray inputs;
    for (const LabelledRecording& labelled : recordings)
        inputs << inputToJson(labelled);
    writeStoredFile(study.placeToWrite(study.inputsPath(modelId)), {{"inputs", inputs}}, inputsFormat, false);
}

std::vector<LabelledRecording> trainingInputsOf(const Study& study, const QString& modelId)
{
    const std::optional<QString> path = pathToRead(study.inputsPath(modelId));
    if (!path)
        throw Error(Tr::tr("The marks that this model learnt from were not kept with it. Retrain it, and save the "
                           "record of the new one."));
    return readStoredFile(*path, inputsFormat, [&](const QJsonObject& stored) {
        std::vector<LabelledRecording> recordings;
        for (const auto& entry : arrayAt(stored, "inputs")) {
            const auto found = std::ranges::find_if(study.recordings, [&](const StudyRecording& one) {
                return one.recording && one.recording->identity() == textAt(entry.toObject(), "identity");
            });
            if (found == study.recordings.end())
                throw Error(Tr::tr(
                    "A recording that this model learnt from has changed or left the study. Put it back, or retrain."));
            recordings.push_back(inputFromJson(entry.toObject(), found->path));
        }
        return recordings;
    });
}

} // namespace ictoscope
