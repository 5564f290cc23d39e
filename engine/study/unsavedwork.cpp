#include "engine/study/unsavedwork.h"

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/core/tr.h"
#include "engine/marks/markbook.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/study/studyfile.h"
#include <QDir>
#include <QJsonDocument>

namespace ictoscope {
namespace {

constexpr FileFormat journalFormat{"ictoscope-journal", 1};

QDir journalFolder()
{
    return userDataFolder() + "/unsaved";
}

QJsonObject journalOf(const UnsavedWork& work)
{
    QJsonArray marks;
    for (const MarkChange& change : work.marks) {
        QJsonObject entry{{"recording", change.recordingPath}};
        if (change.before)
            entry["before"] = QJsonDocument::fromJson(markBytes(*change.before)).object();
        if (change.after)
            entry["after"] = QJsonDocument::fromJson(markBytes(*change.after)).object();
        marks << entry;
    }
    QJsonObject content{{"path", work.study.path}, {"marks", marks}};
    if (work.isStudyEdited) {
        content["saved"] = studyToJson(work.saved);
        content["study"] = studyToJson(work.study);
    }
    return content;
}

UnsavedWork unsavedWorkOf(const QJsonObject& content)
{
    UnsavedWork work{.study = {.path = textAt(content, "path")}, .isStudyEdited = content.contains("study")};
    if (work.isStudyEdited) {
        work.saved = studyFromJson(objectAt(content, "saved"), work.study.path);
        work.study = studyFromJson(objectAt(content, "study"), work.saved.path);
    }
    for (const auto& value : arrayAt(content, "marks")) {
        const QJsonObject entry = value.toObject();
        MarkChange& change = work.marks.emplace_back(textAt(entry, "recording"));
        if (entry.contains("before"))
            change.before = markFromJson(objectAt(entry, "before"));
        if (entry.contains("after") || !change.before)
            change.after = markFromJson(objectAt(entry, "after"));
    }
    return work;
}

bool concerns(const UnsavedWork& work, const Study& study)
{
    return work.study.path == study.path || std::ranges::any_of(work.marks, [&](const MarkChange& change) {
               return std::ranges::count(study.recordings, change.recordingPath, &StudyRecording::path) > 0;
           });
}

/// Doing it twice changes nothing. Throws Error, once it has saved all that it can.
void saveWork(const UnsavedWork& work, const Study& opened, QStringList& notices)
{
    QString problem;
    const auto attempt = [&](const auto& action) {
        try {
            action();
        } catch (const Error& error) {
            problem = error.message();
        }
    };
    if (work.isStudyEdited)
        attempt([&] { mergeIntoStudyFile(work.saved, work.study, notices); });
    std::map<QString, std::vector<MarkChange>> byRecording;
    for (MarkChange change : work.marks) {
        for (const auto& [oldPath, newPath] : opened.renamed)
            change.recordingPath = change.recordingPath == oldPath ? newPath : change.recordingPath;
        byRecording[change.recordingPath].push_back(change);
    }
    for (const auto& entry : byRecording) {
        attempt([&] {
            MarkBook book;
            book.open(entry.first, loadMarksLeniently(*Recording::open(entry.first), opened.noteMeanings, {}).marks);
            book.edit({}, entry.second);
            notices << book.takeNotices();
            if (book.hasUnsaved())
                throw Error(book.saveProblem());
        });
    }
    if (!problem.isEmpty())
        throw Error(problem);
}

} // namespace

Journal::Journal() : m_path(journalFolder().filePath(newMarkId() + ".json")), m_inUse(m_path + ".lock")
{
    m_inUse.setStaleLockTime(0);
}

void Journal::keep(const UnsavedWork& work)
{
    if (!m_inUse.isLocked() && journalFolder().mkpath("."))
        m_inUse.tryLock(0);
    writeStoredFile(m_path, journalOf(work), journalFormat, false);
}

void Journal::clear()
{
    QFile::remove(m_path);
    m_inUse.unlock();
}

bool recoverUnsavedWork(const Study& study, QStringList& warnings)
{
    bool found = false;
    for (const QFileInfo& file : journalFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        QLockFile inUse(file.filePath() + ".lock");
        inUse.setStaleLockTime(0);
        if (!inUse.tryLock(0) || !file.exists())
            continue;
        try {
            const UnsavedWork work = readStoredFile(file.filePath(), journalFormat, unsavedWorkOf);
            if (!concerns(work, study))
                continue;
            found = true;
            saveWork(work, study, warnings);
            QFile::remove(file.filePath());
        } catch (const Error& error) {
            warnings << Tr::tr(
                            "Edits from an earlier run have not been saved yet. They are kept, and tried again at the "
                            "next opening.") +
                            ' ' + error.message();
        }
    }
    return found;
}

} // namespace ictoscope
