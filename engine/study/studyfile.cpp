#include "engine/study/studyfile.h"

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/store/filelock.h"
#include "engine/store/standin.h"
#include "engine/study/standins.h"
#include "engine/study/studymerge.h"
#include <QDir>

namespace ictoscope {
namespace {

constexpr FileFormat studyFormat{"ictoscope-study", 3};

Study readFrom(const QString& file, const QString& path)
{
    return readStoredFile(file, studyFormat, [&](const QJsonObject& content) { return studyFromJson(content, path); });
}

/// The study is about to name these files to everyone who opens the folder.
void deliverFiles(const Study& study)
{
    QStringList paths;
    for (const StudyModel& model : study.models)
        paths << study.modelPath(model.id) << study.inputsPath(model.id);
    for (const ReportFigure& figure : study.report.figures)
        paths << study.figurePath(figure.id);
    for (const QString& path : std::as_const(paths)) {
        if (const QString standIn = standInPath(path); QFile::exists(standIn) && canWrite(path)) {
            writeFileAtomically(path, bytesIfThere(standIn));
            QFile::remove(standIn);
        }
    }
}

Study saveOnTop(const Study& study, const std::function<Study(const Study& stored)>& onTopOf)
{
    const QString file = study.placeToWrite(study.path);
    const QString standIn = standInPath(study.path);
    const FileLock lock(file);
    // A stand-in is deleted once it has been taken in, so nobody may add to it meanwhile.
    std::optional<FileLock> standInLock;
    if (file != standIn && QFile::exists(standIn))
        standInLock.emplace(standIn);
    const QByteArray besideBytes = file == standIn ? bytesIfThere(study.path) : QByteArray();

    Study result = pathToRead(study.path) ? onTopOf(readStudyFile(study.path)) : study;
    if (file != standIn)
        deliverFiles(result);
    const QJsonObject content = studyToJson(result);
    writeStoredFile(file, content, {studyFormat.name, content["version"].toInt()});
    if (standInLock)
        removeStandIn(standIn);
    // While a share is away, what was last seen on it stays the base.
    else if (file == standIn && (!besideBytes.isEmpty() || !QFile::exists(basePathOf(standIn))))
        keepAsBase(standIn, besideBytes);
    return result;
}

} // namespace

Study readStudyFile(const QString& path)
{
    const QString later = pathToRead(path).value_or(path);
    const QString standIn = standInPath(path);
    const QFileInfo base(basePathOf(standIn));
    // A stand-in without a base is from a program that took in the folder's file whenever that was the later.
    if (!QFile::exists(standIn) || !QFile::exists(path) || (!base.exists() && later == standIn))
        return readFrom(later, path);
    const Study own = readFrom(standIn, path);
    const Study shared = readFrom(path, path);
    QStringList notices;
    Study merged = base.exists()
                       ? mergedStudy(base.size() > 0 ? readFrom(base.filePath(), path) : Study(), own, shared, notices)
                       : mergedStudy({}, shared, own, notices);
    merged.warnings << notices;
    return merged;
}

void saveStudy(const Study& study)
{
    saveOnTop(study, [&](const Study& stored) {
        Study result = study;
        for (const StudyModel& model : stored.models)
            if (std::ranges::count(result.models, model.id, &StudyModel::id) == 0 &&
                pathToRead(study.modelPath(model.id)))
                result.models.push_back(model);
        return result;
    });
}

void saveStudyChanges(const Study& before, const Study& study)
{
    QStringList notices;
    mergeIntoStudyFile(before, study, notices);
}

Study mergeIntoStudyFile(const Study& before, const Study& study, QStringList& notices)
{
    return saveOnTop(study, [&](const Study& stored) {
        notices << stored.warnings;
        Study result = mergedStudy(before, study, stored, notices);
        // A score or a sensitivity that arrives late does not bring back a model that has been deleted.
        std::erase_if(result.models, [&](const StudyModel& model) {
            return model.id != builtInModelId && std::ranges::count(stored.models, model.id, &StudyModel::id) == 0 &&
                   !pathToRead(study.modelPath(model.id));
        });
        return result;
    });
}

StudyExchange exchangeStudy(const Study& before, const Study& study, bool isEdited, const QByteArray& stamp)
{
    StudyExchange result{.stamp = changeStampOf(study.path)};
    const QString standIn = standInPath(study.path);
    const bool isNews = result.stamp != stamp && !result.stamp.isEmpty();
    try {
        if (isEdited || (QFile::exists(standIn) && study.placeToWrite(study.path) != standIn)) {
            result.stored = mergeIntoStudyFile(before, study, result.notices);
            result.standIn = QFile::exists(standIn) ? standIn : QString();
            if (!result.standIn.isEmpty())
                rememberStandIns(*result.stored);
        } else if (isNews) {
            const Study stored = readStudyFile(study.path);
            result.stored = mergedStudy(before, study, stored, result.notices);
            result.notices << stored.warnings;
        }
    } catch (const Error& error) {
        if (isEdited)
            result.problem = error.message();
        else if (isNews)
            result.notices << error.message();
    }
    return result;
}

} // namespace ictoscope
