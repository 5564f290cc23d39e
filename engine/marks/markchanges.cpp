#include "engine/marks/markchanges.h"

#include <QHash>

namespace ictoscope {

std::vector<Mark> withChanges(std::vector<Mark> marks, const std::vector<MarkChange>& changes, int& conflicts)
{
    QHash<QString, std::size_t> places;
    for (std::size_t i = 0; i < marks.size(); ++i)
        places.insert(marks[i].id, i);
    std::vector<bool> deleted(marks.size());
    for (const MarkChange& change : changes) {
        std::optional<Mark> after = change.after;
        const QString id = after ? after->id : change.before->id;
        if (const auto place = places.constFind(id); place != places.cend()) {
            const Mark& present = marks[*place];
            if (present == change.before || present == after) {
                deleted[*place] = true;
                places.remove(id);
            } else {
                ++conflicts;
                while (after && places.contains(after->id))
                    after->id += '+';
            }
        }
        if (after) {
            places.insert(after->id, marks.size());
            marks.push_back(*after);
            deleted.push_back(false);
        }
    }
    std::vector<Mark> result;
    result.reserve(marks.size());
    for (std::size_t i = 0; i < marks.size(); ++i)
        if (!deleted[i])
            result.push_back(std::move(marks[i]));
    sortMarks(result);
    return result;
}

std::vector<MarkChange> changesBetween(const std::vector<Mark>& from, const std::vector<Mark>& to)
{
    QHash<QString, const Mark*> left;
    for (const Mark& mark : from)
        left.insert(mark.id, &mark);
    std::vector<MarkChange> changes;
    for (const Mark& mark : to)
        if (const Mark* before = left.take(mark.id); !before || *before != mark)
            changes.push_back({{}, before ? std::optional(*before) : std::nullopt, mark});
    for (const Mark& mark : from)
        if (left.contains(mark.id))
            changes.push_back({{}, mark, std::nullopt});
    return changes;
}

} // namespace ictoscope
