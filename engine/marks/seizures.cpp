#include "engine/marks/seizures.h"

namespace ictoscope {
namespace {

/// A mark that comes this near to a file's edge was ended by the file, and not by the seizure.
constexpr Seconds atEdgeWithin = 2;

/// A recording's place in time. Only those of one `clock` are known to lie so; the others are laid end to end.
struct ClockPlace {
    int clock = 0;
    Seconds start = 0;
};

struct PlacedMark {
    SeizureMark own;
    std::size_t original = 0; ///< The recording that holds its time and is no copy.
    int clock = 0;
    Span span;
};

struct MarkGroup {
    int clock = 0;
    Span span;
    std::vector<PlacedMark> marks;
};

std::pair<int, Seconds> startOf(const auto& placed)
{
    return {placed.clock, placed.span.start};
}

std::vector<ClockPlace> clockPlacesOf(std::span<const MarkedRecording> recordings)
{
    std::vector<ClockPlace> places(recordings.size());
    std::optional<std::size_t> last;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        if (recordings[index].original)
            continue;
        if (const std::optional<std::size_t> before = std::exchange(last, index)) {
            const Recording& earlier = *recordings[*before].recording;
            const std::optional<Seconds> later = startsLaterBy(earlier, *recordings[index].recording);
            places[index] = {places[*before].clock + (later ? 0 : 1),
                             places[*before].start + later.value_or(earlier.duration())};
        }
    }
    return places;
}

/// Of `groups`, which are in order and do not overlap, the first that ends after a mark's start.
std::vector<MarkGroup>::iterator firstEndingAfter(std::vector<MarkGroup>& groups, const PlacedMark& mark)
{
    const auto found = std::ranges::upper_bound(groups, startOf(mark), {}, [](const MarkGroup& group) {
        return std::pair(group.clock, group.span.end + (group.span.isEmpty() ? 1e-3 : 0));
    });
    return found != groups.end() && found->clock == mark.clock ? found : groups.end();
}

std::vector<MarkGroup> grouped(std::vector<PlacedMark> marks)
{
    // Times are stored to the millisecond at best, so marks that touch may overlap by a rounding error.
    constexpr Seconds rounding = 1e-6;
    std::ranges::stable_sort(marks, {}, [](const PlacedMark& mark) { return startOf(mark); });
    std::vector<MarkGroup> groups;
    for (const PlacedMark& mark : marks) {
        if (mark.span.isEmpty())
            continue;
        if (groups.empty() || groups.back().clock != mark.clock || mark.span.start > groups.back().span.end - rounding)
            groups.push_back({mark.clock, mark.span});
        groups.back().span.end = std::max(groups.back().span.end, mark.span.end);
        groups.back().marks.push_back(mark);
    }

    std::vector<MarkGroup> open;
    for (const PlacedMark& mark : marks) {
        if (!mark.span.isEmpty())
            continue;
        const auto isOwnEarlierStart = [&](const PlacedMark& other) {
            return other.span.start < mark.span.start - rounding && areOfOneReader(other.own.mark, mark.own.mark);
        };
        if (const auto whole = firstEndingAfter(groups, mark);
            whole != groups.end() && whole->span.start - mark.span.start < longestBreakInSeizure)
            whole->marks.push_back(mark);
        else if (!open.empty() && open.back().clock == mark.clock &&
                 mark.span.start - open.back().span.start < longestBreakInSeizure &&
                 std::ranges::none_of(open.back().marks, isOwnEarlierStart))
            open.back().marks.push_back(mark);
        else
            open.push_back({mark.clock, mark.span, {mark}});
    }
    std::ranges::move(open, std::back_inserter(groups));
    std::ranges::stable_sort(groups, {}, [](const MarkGroup& group) { return startOf(group); });
    return groups;
}

/// The group whose seizure an echo repeats. It joins one at most, and so cannot undo a split.
MarkGroup* repeatedBy(const PlacedMark& echo, std::vector<MarkGroup>& groups)
{
    const auto found = firstEndingAfter(groups, echo);
    const Seconds reach = echo.span.isEmpty() ? echo.span.start + longestBreakInSeizure : echo.span.end;
    return found != groups.end() && found->span.start < reach ? &*found : nullptr;
}

class SeizureFinder {
public:
    explicit SeizureFinder(std::span<const MarkedRecording> recordings)
        : m_recordings(recordings), m_places(clockPlacesOf(recordings))
    {
    }

    std::vector<Seizure> seizures() const
    {
        std::vector<Seizure> all;
        for (MarkGroup& group : joinedAcrossFiles(groups()))
            all.push_back(seizureOf(std::move(group.marks)));
        std::ranges::stable_sort(all, {}, [](const Seizure& one) { return std::pair(one.recording, one.span.start); });
        return all;
    }

private:
    PlacedMark placed(std::size_t recording, std::size_t index) const
    {
        const MarkedRecording& holder = m_recordings[recording];
        const Original original = holder.original.value_or(Original{recording});
        const ClockPlace place = m_places[original.recording];
        const Mark& mark = holder.marks[index];
        return {{recording, index, mark, holder.isEcho(mark)},
                original.recording,
                place.clock,
                mark.span().shifted(place.start + original.offset)};
    }

    std::vector<MarkGroup> groups() const
    {
        std::vector<PlacedMark> marks;
        std::vector<PlacedMark> echoes;
        for (std::size_t recording = 0; recording < m_recordings.size(); ++recording)
            for (std::size_t index = 0; index < m_recordings[recording].marks.size(); ++index)
                if (const Mark& mark = m_recordings[recording].marks[index]; mark.isSeizure())
                    (m_recordings[recording].isEcho(mark) ? echoes : marks).push_back(placed(recording, index));
        std::vector<MarkGroup> all = grouped(std::move(marks));
        std::vector<PlacedMark> alone;
        for (const PlacedMark& echo : echoes) {
            if (MarkGroup* group = repeatedBy(echo, all))
                group->marks.push_back(echo);
            else if (!m_recordings[echo.original].isEdited)
                alone.push_back(echo);
        }
        std::ranges::move(grouped(std::move(alone)), std::back_inserter(all));
        std::ranges::stable_sort(all, {}, [](const MarkGroup& group) { return startOf(group); });
        return all;
    }

    bool goesOnIn(const PlacedMark& before, const PlacedMark& after) const
    {
        const Seconds fileEnd = m_places[before.original].start + m_recordings[before.original].recording->duration();
        if (before.original == after.original || before.own.isEcho != after.own.isEcho || before.span.isEmpty() ||
            before.span.end < fileEnd - atEdgeWithin ||
            after.span.start > m_places[after.original].start + atEdgeWithin)
            return false;
        // The parts of a mark that was drawn over several files share their id, which needs no clock.
        if (!before.own.mark.id.isEmpty() && before.own.mark.id == after.own.mark.id)
            return true;
        return before.clock == after.clock && after.span.start - before.span.end <= longestBreakInSeizure;
    }

    std::vector<MarkGroup> joinedAcrossFiles(std::vector<MarkGroup> all) const
    {
        std::vector<MarkGroup> joined;
        for (MarkGroup& group : all) {
            const auto goesOn = [&](const PlacedMark& before) {
                return std::ranges::any_of(group.marks,
                                           [&](const PlacedMark& after) { return goesOnIn(before, after); });
            };
            // A seizure that has already reached this file does not also take in the next one there.
            const auto isThere = [&](const PlacedMark& mark) { return mark.original == group.marks[0].original; };
            if (!joined.empty() && std::ranges::none_of(joined.back().marks, isThere) &&
                std::ranges::any_of(joined.back().marks, goesOn))
                std::ranges::move(group.marks, std::back_inserter(joined.back().marks));
            else
                joined.push_back(std::move(group));
        }
        return joined;
    }

    Seizure seizureOf(std::vector<PlacedMark> marks) const
    {
        std::ranges::stable_sort(marks, {}, [](const PlacedMark& mark) {
            return std::tuple(mark.own.isEcho, startOf(mark), mark.span.isEmpty(), mark.own.recording != mark.original);
        });
        const PlacedMark& first = marks.front();
        // Counted from the first mark, whose own times then stay exact.
        const Span firstSpan =
            first.own.mark.span().shifted(m_recordings[first.own.recording].original.value_or(Original()).offset);
        Seizure seizure{first.original, firstSpan};
        for (const PlacedMark& mark : marks) {
            if (&mark != &first && mark.own.isEcho == first.own.isEcho && !mark.span.isEmpty())
                seizure.span.end = std::max(seizure.span.end, firstSpan.start + (mark.span.end - first.span.start));
            seizure.marks.push_back(mark.own);
        }
        return seizure;
    }

    std::span<const MarkedRecording> m_recordings;
    std::vector<ClockPlace> m_places;
};

} // namespace

bool MarkedRecording::isEcho(const Mark& mark) const
{
    return original && mark.origin == Mark::Origin::Import && mark.source == recording->fileName();
}

QStringList Seizure::markedChannels() const
{
    QStringList channels;
    for (const SeizureMark& one : marks)
        if (!one.isEcho && one.mark.origin != Mark::Origin::Model)
            channels << one.mark.channels;
    channels.removeDuplicates();
    return channels;
}

Mark Seizure::summary() const
{
    Mark all = marks.front().mark;
    if (all.span() != span)
        std::tie(all.onset, all.duration) = std::pair(span.start, span.duration());
    QStringList notes;
    QStringList authors;
    for (const SeizureMark& one : marks) {
        if (one.isEcho != marks.front().isEcho)
            continue;
        all.type = all.type == marktype::seizure ? one.mark.type : all.type;
        all.channels = all.channels.isEmpty() ? one.mark.channels : all.channels;
        notes << one.mark.note;
        authors << one.mark.author;
    }
    for (QStringList* texts : {&notes, &authors}) {
        texts->removeAll(QString());
        texts->removeDuplicates();
    }
    all.note = notes.join("; ");
    all.author = authors.join(", ");
    if (const QStringList marked = markedChannels(); !marked.isEmpty())
        all.channels = marked;
    return all;
}

std::vector<Seizure> seizuresOf(std::span<const MarkedRecording> recordings)
{
    return SeizureFinder(recordings).seizures();
}

std::vector<Seizure> seizuresOf(const Recording& recording, std::span<const Mark> marks)
{
    return seizuresOf(std::array{MarkedRecording{&recording, marks}});
}

bool areOfOneReader(const Mark& a, const Mark& b)
{
    return a.author == b.author && (a.origin == Mark::Origin::Import) == (b.origin == Mark::Origin::Import);
}

} // namespace ictoscope
