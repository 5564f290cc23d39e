#include "engine/study/videofiles.h"

#include "engine/recording/formats/formats.h"
#include "engine/study/inputs.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {
namespace {

/// How much of a video's name is a recording's; 0 where it is not named after that.
qsizetype sharedLength(const QString& videoName, const QString& recordingPath)
{
    static const QRegularExpression modality("_i?eeg$");
    const QString stem = QFileInfo(recordingPath).completeBaseName().remove(modality);
    return videoName.startsWith(stem, Qt::CaseInsensitive) && !videoName.left(stem.size() + 1).back().isLetterOrNumber()
               ? stem.size()
               : 0;
}

} // namespace

QStringList videoPatterns()
{
    return {"*.mp4", "*.m4v", "*.mov", "*.avi",  "*.mkv", "*.webm",
            "*.wmv", "*.asf", "*.mpg", "*.mpeg", "*.m2t", "*.mts"};
}

std::vector<VideoPart> videoOf(const Study& study, std::size_t recording)
{
    const StudyRecording& entry = study.recordings[recording];
    if (study.videos.contains(entry.identity))
        return study.videos[entry.identity];
    const QDir folder = QFileInfo(entry.path).dir();
    QStringList names = folder.entryList(videoPatterns(), QDir::Files);
    const QStringList others = names.isEmpty() ? QStringList() : folder.entryList(recordingPatterns(), QDir::Files);
    std::ranges::sort(names, naturallyBefore);
    std::vector<VideoPart> parts;
    for (const QString& name : std::as_const(names)) {
        const qsizetype own = sharedLength(name, entry.path);
        // A video is often kept in two formats, and must not be played twice.
        const auto isSame = [&](const VideoPart& part) {
            return QFileInfo(part.path).completeBaseName().compare(QFileInfo(name).completeBaseName(),
                                                                   Qt::CaseInsensitive) == 0;
        };
        if (const auto copy = std::ranges::find_if(parts, isSame); copy != parts.end()) {
            const auto rank = [](const QString& path) {
                return videoPatterns().indexOf("*." + QFileInfo(path).suffix().toLower());
            };
            copy->path = std::min(copy->path, folder.filePath(name),
                                  [&](const QString& a, const QString& b) { return rank(a) < rank(b); });
        } else if (own > 0 && std::ranges::none_of(
                                  others, [&](const QString& other) { return sharedLength(name, other) > own; })) {
            parts.push_back({folder.filePath(name), std::nullopt});
        }
    }
    return parts;
}

} // namespace ictoscope
