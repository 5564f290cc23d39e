#include "engine/marks/notes/rereading.h"

#include <set>

namespace ictoscope {
namespace {

using Content = std::tuple<Seconds, Seconds, QString, QString, QStringList>;

Content contentOf(const Mark& mark)
{
    return {mark.onset, mark.duration, mark.type, mark.note, mark.channels};
}

std::set<Content> contentsOf(const std::vector<Mark>& marks)
{
    std::set<Content> contents;
    for (const Mark& mark : marks)
        contents.insert(contentOf(mark));
    return contents;
}

} // namespace

std::vector<MarkChange> changesOnRereading(const QString& recordingPath, const std::vector<Mark>& current,
                                           const std::vector<Mark>& before, const std::vector<Mark>& after)
{
    const std::set<Content> old = contentsOf(before);
    const std::set<Content> wanted = contentsOf(after);
    const std::set<Content> present = contentsOf(current);
    std::vector<MarkChange> changes;
    std::vector<Span> ownSeizures;
    for (const Mark& mark : current) {
        if (old.contains(contentOf(mark)) && !wanted.contains(contentOf(mark)))
            changes.push_back({recordingPath, mark, std::nullopt});
        else if (mark.isSeizure() && mark.duration > 0 && !old.contains(contentOf(mark)))
            ownSeizures.push_back(mark.span());
    }
    for (Mark mark : after) {
        if (old.contains(contentOf(mark)) || present.contains(contentOf(mark)))
            continue;
        // The user has marked this seizure already, and the note stays a note.
        if (mark.isSeizure() &&
            std::ranges::any_of(ownSeizures, [&](Span own) { return own.overlaps(mark.span().widened(0.01)); }))
            mark.type = marktype::note;
        mark.id = newMarkId();
        changes.push_back({recordingPath, std::nullopt, std::move(mark)});
    }
    return changes;
}

} // namespace ictoscope
