#include "engine/marks/markpage.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/marks/markfile.h"
#include "engine/store/filelock.h"
#include "engine/store/standin.h"
#include <QDir>

namespace ictoscope {
namespace {

void reread(MarkPage& page)
{
    const QString beside = marksFileOf(page.recordingPath);
    page.storedStamp = changeStampOf(beside);
    QByteArray besideBytes = bytesIfThere(beside);
    QByteArray standInBytes = bytesIfThere(standInPath(beside));
    if (besideBytes != page.besideBytes || standInBytes != page.standInBytes)
        if (std::optional<std::vector<Mark>> marks = readStoredMarks(page.recordingPath);
            marks && *marks != *page.stored)
            page.stored = std::make_shared<const std::vector<Mark>>(std::move(*marks));
    // While a share is away, what was last seen on it stays the base of the stand-in.
    if (!besideBytes.isEmpty())
        page.besideBytes = std::move(besideBytes);
    page.standInBytes = std::move(standInBytes);
}

void saveTo(const QString& file, MarkPage& page, QStringList& notices)
{
    const FileLock lock(file);
    // A stand-in is deleted once it has been taken in, so nobody may add to it meanwhile.
    const QString beside = marksFileOf(page.recordingPath);
    std::optional<FileLock> standInLock;
    if (file == beside && QFile::exists(standInPath(file)))
        standInLock.emplace(standInPath(file));
    reread(page);
    int conflicts = 0;
    std::vector<Mark> merged = withChanges(*page.stored, page.unsaved, conflicts);
    QByteArray bytes = writeMarksFile(file, merged, page.recordingPath, page.identity, page.signature);
    if (file == beside) {
        if (standInLock)
            removeStandIn(standInPath(file));
        page.besideBytes = std::move(bytes);
        page.standInBytes.clear();
    } else {
        keepAsBase(file, page.besideBytes);
        page.standInBytes = std::move(bytes);
    }
    page.stored = std::make_shared<const std::vector<Mark>>(std::move(merged));
    // Taken before the lock is let go, so that the next window's save is seen to differ.
    page.storedStamp = changeStampOf(beside);
    page.unsaved.clear();
    if (conflicts > 0)
        notices << Tr::tr("A mark of %1 was also changed in another window. That version has been kept; check the "
                          "event list for a double.")
                       .arg(QFileInfo(page.recordingPath).fileName());
}

bool canSaveBeside(const QString& beside)
{
    return canWrite(beside) && QFileInfo(beside).dir().exists();
}

void savePage(MarkPage& page, QStringList& notices)
{
    const QString beside = marksFileOf(page.recordingPath);
    page.problem.clear();
    QStringList places{standInPath(beside)};
    if (canSaveBeside(beside))
        places.prepend(beside);
    for (const QString& file : places) {
        try {
            saveTo(file, page, notices);
            page.problem.clear();
            if (file != beside && std::exchange(page.announcedFile, file) != file)
                notices << Tr::tr("The folder of %1 cannot be written, so its marks are saved in %2.")
                               .arg(QFileInfo(page.recordingPath).fileName(), QDir::toNativeSeparators(file));
            return;
        } catch (const Error& error) {
            if (page.problem.isEmpty())
                page.problem = error.message();
        }
    }
}

} // namespace

void MarkPage::synchronise(QStringList& notices)
{
    const QString beside = marksFileOf(recordingPath);
    try {
        if (unsaved.empty() && changeStampOf(beside) != storedStamp)
            reread(*this);
    } catch (const Error& error) {
        notices << error.message();
    }
    // Colleagues see nothing of a stand-in, so it joins their file as soon as it can.
    if (!unsaved.empty() || (!standInBytes.isEmpty() && canSaveBeside(beside)))
        savePage(*this, notices);
}

} // namespace ictoscope
