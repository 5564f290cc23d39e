#include "engine/marks/marksources.h"

#include "engine/core/files.h"
#include "engine/marks/annotationmarks.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"

#include <QDir>

namespace ictoscope {

LoadedMarks loadMarks(const Recording& recording, const Progress& progress)
{
    LoadedMarks loaded;
    if (const auto path = existingMarksFile(recording.path())) {
        loaded.marks = readMarksFile(*path);
        sortMarks(loaded.marks);
        return loaded;
    }
    loaded = marksFromAnnotations(recording, recording, 0, progress);
    const QString name = eventsTableName(recording.path());
    if (const QString path = QFileInfo(recording.path()).dir().filePath(name); QFileInfo::exists(path)) {
        for (const EventRow& row : readEventsTable(path).rows) {
            std::erase_if(loaded.marks, [&](const Mark& own) {
                return own.isSeizure() && own.source != name && own.span().overlaps(row.span);
            });
            loaded.marks.push_back(
                {{}, row.span.start, row.span.duration(), row.type, row.channels, {}, {}, Mark::Origin::Import, name});
        }
    }
    for (std::size_t index = 0; index < loaded.marks.size(); ++index)
        loaded.marks[index].id = digestOf(recording.identity().toUtf8() + QByteArray::number(qulonglong{index}));
    sortMarks(loaded.marks);
    return loaded;
}

} // namespace ictoscope
