#include "engine/study/standins.h"

#include "engine/core/files.h"
#include "engine/marks/markfile.h"
#include "engine/study/recognition.h"

#include <QDir>
#include <QSettings>

namespace ictoscope {
namespace {

QSettings index()
{
    return {userDataFolder() + "/folders/index.ini", QSettings::IniFormat};
}

/// Of a recording's marks. An identity that two recordings of the study share says nothing, and gives no key.
QString keyOf(const Study& study, const StudyRecording& entry)
{
    const auto isAlike = [&](const StudyRecording& other) {
        return other.recording && other.recording->identity() == entry.recording->identity();
    };
    return entry.recording && std::ranges::count_if(study.recordings, isAlike) == 1
               ? "marks/" + entry.recording->identity()
               : QString();
}

/// Of a study's files. A folder and a single recording in it are different studies.
QString groupOf(const Study& study)
{
    return "study-" + digestOf((study.recordings[0].recording->identity() + QFileInfo(study.path).fileName()).toUtf8());
}

bool copyWithTime(const QString& from, const QString& to)
{
    QFile copy(to);
    return QDir().mkpath(QFileInfo(to).path()) && QFile::copy(from, to) && copy.open(QIODevice::Append) &&
           copy.setFileTime(QFileInfo(from).lastModified(), QFileDevice::FileModificationTime);
}

bool recover(const QString& from, const QString& path)
{
    const QString to = standInPath(path);
    // A stand-in is deleted once its folder can be written. Bringing it back then would undo later edits.
    QFile done(to + ".recovered");
    if (from == to || !QFile::exists(from) || QFile::exists(to) || done.exists() || !copyWithTime(from, to))
        return false;
    QFile::remove(basePathOf(to));
    QFile::copy(basePathOf(from), basePathOf(to));
    return done.open(QIODevice::WriteOnly);
}

} // namespace

void rememberStandIns(const Study& study)
{
    if (study.readableCount() == 0 || !QFile::exists(userDataFolder() + "/folders"))
        return;
    QSettings places = index();
    const auto remember = [&](const QString& key, const QString& path) {
        if (const QString standIn = standInPath(path); !key.isEmpty() && QFile::exists(standIn))
            places.setValue(key, standIn);
    };
    for (const StudyRecording& entry : study.recordings)
        remember(keyOf(study, entry), marksFileOf(entry.path));
    places.beginGroup(groupOf(study));
    remember("study", study.path);
    for (const StudyModel& model : study.models)
        remember(model.id, study.modelPath(model.id));
}

bool putForeignStandInsAside(const Study& study)
{
    QStringList foreign;
    for (const StudyRecording& entry : std::span(study.recordings).first(study.readableCount()))
        if (const QString beside = marksFileOf(entry.path);
            !QFile::exists(beside) && isOfOtherSignal(standInPath(beside), *entry.recording))
            foreign << standInPath(beside);
    if (knowsNoRecording(study) && !QFile::exists(study.path))
        foreign << standInPath(study.path);
    bool found = false;
    for (const QString& standIn : std::as_const(foreign)) {
        const QString aside = standIn + '.' + newMarkId().left(8);
        if (!QFile::rename(standIn, aside))
            continue;
        QFile::rename(basePathOf(standIn), basePathOf(aside));
        QSettings places = index();
        for (const QString& key : places.allKeys())
            if (places.value(key).toString() == standIn)
                places.setValue(key, aside);
        found = true;
    }
    return found;
}

bool recoverStandIns(const Study& study)
{
    if (study.readableCount() == 0)
        return false;
    QSettings places = index();
    bool found = false;
    for (const StudyRecording& entry : study.recordings)
        if (const QString key = keyOf(study, entry); !key.isEmpty() && places.contains(key))
            found |= recover(places.value(key).toString(), marksFileOf(entry.path));
    places.beginGroup(groupOf(study));
    for (const QString& key : places.childKeys()) {
        const QFileInfo from(places.value(key).toString());
        found |= recover(from.filePath(), key == "study" ? study.path : study.modelPath(key));
        if (key != "study")
            recover(from.dir().filePath(QFileInfo(study.inputsPath(key)).fileName()), study.inputsPath(key));
    }
    return found;
}

} // namespace ictoscope
