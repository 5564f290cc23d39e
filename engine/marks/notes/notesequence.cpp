#include "engine/marks/notes/notesequence.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <QSet>
#include <map>

namespace ictoscope {
namespace {

using Edge = EventMeaning::Edge;
using Rank = EventMeaning::Rank;

/// Some systems give every annotation a length of up to this.
constexpr Seconds nominalLength = 1;
/// A second start this soon after the first, under another name, belongs to the same seizure.
constexpr Seconds sameSeizureWithin = 120;
/// A lesser note this soon after a start, and before an end, describes that seizure.
constexpr Seconds remarkWithin = 600;
/// A bare "end" or "offset" that comes later than this is the end of something else.
constexpr Seconds weakEndWithin = 900;
constexpr Seconds bareEndWithin = 3600;
/// A bare "start" this early is the recording's.
constexpr Seconds recordingStartsWithin = 5;

void mergeChannels(std::vector<LabelledMark>& events)
{
    std::vector<LabelledMark> merged;
    std::map<std::tuple<Seconds, Seconds, QString, QString, QString>, std::size_t> places;
    for (LabelledMark& event : events) {
        const Mark& mark = event.mark;
        if (!mark.channels.isEmpty()) {
            const auto [place, isNew] =
                places.try_emplace({mark.onset, mark.duration, mark.type, mark.note, mark.author}, merged.size());
            if (!isNew) {
                QStringList& channels = merged[place->second].mark.channels;
                channels << mark.channels;
                channels.removeDuplicates();
                continue;
            }
        }
        merged.push_back(std::move(event));
    }
    events = std::move(merged);
}

bool numbersDiffer(const LabelledMark& a, const LabelledMark& b)
{
    return a.meaning.number > 0 && b.meaning.number > 0 && a.meaning.number != b.meaning.number;
}

bool canEnd(const LabelledMark& end, const LabelledMark& start)
{
    const Seconds length = end.mark.onset - start.mark.onset;
    return !numbersDiffer(start, end) &&
           (!end.meaning.isBare || length <= (end.meaning.isWeak ? weakEndWithin : bareEndWithin));
}

class Sequence {
public:
    Sequence(std::vector<LabelledMark>& events, QStringList& warnings) : m_warnings(warnings)
    {
        std::vector<const LabelledMark*> nextEnds(events.size() + 1);
        for (std::size_t index = events.size(); index-- > 0;)
            nextEnds[index] = events[index].meaning.edge == Edge::End ? &events[index] : nextEnds[index + 1];
        for (std::size_t index = 0; index < events.size(); ++index)
            read(events[index], nextEnds[index + 1]);
        for (LabelledMark& event : events) {
            if (m_usedEnds.contains(&event) && !event.meaning.hasRemark)
                continue;
            if (event.mark.isSeizure() && event.mark.duration == 0)
                warnings << endlessSeizureWarning(event.mark);
            marks.push_back(std::move(event.mark));
        }
    }

    std::vector<Mark> marks;

private:
    /// The last seizure so far.
    struct Seizure {
        LabelledMark* start = nullptr;
        LabelledMark* end = nullptr; ///< The note that gave its end, if one did.
        bool isOpen = false;
    };

    void read(LabelledMark& event, const LabelledMark* nextEnd)
    {
        auto& [mark, meaning] = event;
        if (meaning.isDoubtful)
            m_warnings << Tr::tr("\"%1\" at %2 is kept as a note, not as a seizure. Change its type if it is one.")
                              .arg(mark.note.left(60), elapsedText(mark.onset));
        if (meaning.looksLikeEdge)
            reportUnused(mark);
        if (meaning.edge == Edge::End && (mark.duration <= nominalLength || meaning.rank != Rank::Remark))
            return readEnd(event);
        if (meaning.edge == Edge::Start && meaning.isWeak) {
            const bool isPaired = nextEnd && !m_last.isOpen && nextEnd->mark.onset - mark.onset <= weakEndWithin &&
                                  (!nextEnd->meaning.isWeak || meaning.rank == Rank::Electrographic);
            if (mark.onset < recordingStartsWithin)
                return;
            if (!isPaired)
                return reportUnused(mark);
            mark.type = marktype::seizure;
            meaning.rank = std::min(meaning.rank, Rank::Plain);
        }
        if (mark.isSeizure())
            readSeizure(event, nextEnd && canEnd(*nextEnd, event) && nextEnd->mark.onset - mark.onset <= bareEndWithin);
    }

    void readSeizure(LabelledMark& event, bool endFollows)
    {
        auto& [mark, meaning] = event;
        if (mark.duration <= nominalLength &&
            (meaning.edge == Edge::Start || (endFollows && (m_last.isOpen || meaning.rank == Rank::Plain))))
            mark.duration = 0;
        if (m_last.isOpen && belongsToOpenSeizure(event, endFollows))
            return join(event, endFollows);
        if (m_last.start && !m_last.isOpen && mark.duration == 0 && !mark.note.isEmpty() && !meaning.isAnother &&
            !numbersDiffer(event, *m_last.start)) {
            const Span last = m_last.start->mark.span();
            if (last.widened(nominalLength).contains(mark.onset) && (mark.onset < last.end || !endFollows))
                return demote(event);
            // It goes on in the EEG after its clinical end.
            if (meaning.rank == Rank::Remark && m_last.end && m_last.end->meaning.rank <= Rank::Clinical &&
                endFollows && mark.onset - last.end < sameSeizureWithin) {
                m_last.isOpen = true;
                return demote(event);
            }
            if (meaning.rank == Rank::Remark && m_last.end && !endFollows &&
                mark.onset - last.end < sameSeizureWithin) {
                demote(event);
                return reportUnused(mark);
            }
        }
        m_last = {&event, nullptr, mark.duration == 0 || (meaning.edge == Edge::Start && endFollows)};
    }

    bool belongsToOpenSeizure(const LabelledMark& event, bool endFollows) const
    {
        const LabelledMark& start = *m_last.start;
        const Seconds after = event.mark.onset - start.mark.onset;
        const Rank rank = event.meaning.rank;
        if (numbersDiffer(start, event) || event.meaning.isAnother)
            return false;
        if (event.mark.duration > 0)
            return start.mark.duration == 0 && ((start.meaning.edge == Edge::Start && endFollows)
                                                    ? after < remarkWithin
                                                    : after < sameSeizureWithin && (start.meaning.edge == Edge::Start ||
                                                                                    start.meaning.rank < rank));
        if (rank == start.meaning.rank && noteKey(event.mark.note) == noteKey(start.mark.note))
            return after <= nominalLength && (endFollows || event.meaning.edge == Edge::Start);
        if (rank == start.meaning.rank)
            return after < sameSeizureWithin && (endFollows || event.meaning.edge == Edge::Start);
        if (rank > start.meaning.rank)
            return after <
                       (start.meaning.rank <= Rank::Clinical && endFollows ? remarkWithin / 2 : sameSeizureWithin) &&
                   (endFollows || event.meaning.edge == Edge::Start);
        if (!endFollows)
            return after < sameSeizureWithin &&
                   (start.meaning.edge == Edge::Start || event.meaning.edge == Edge::Start);
        return after < (rank == Rank::Remark     ? bareEndWithin
                        : rank == Rank::Clinical ? remarkWithin / 2
                                                 : sameSeizureWithin);
    }

    /// Of two notes on one seizure, the better one stays the seizure.
    void join(LabelledMark& event, bool endFollows)
    {
        LabelledMark& start = *m_last.start;
        const bool hasLength = event.mark.duration > 0;
        const bool takesOver =
            hasLength ? start.meaning.rank < Rank::Edge && (!endFollows || start.meaning.edge != Edge::Start)
                      : event.meaning.rank > start.meaning.rank;
        LabelledMark& kept = takesOver ? event : start;
        LabelledMark& other = takesOver ? start : event;
        if (kept.mark.type == marktype::seizure)
            kept.mark.type = other.mark.type;
        if (kept.mark.channels.isEmpty() && other.meaning.edge == Edge::Start)
            kept.mark.channels = other.mark.channels;
        kept.meaning.number = std::max(kept.meaning.number, other.meaning.number);
        if (hasLength && !takesOver)
            kept.mark.duration = event.mark.span().end - kept.mark.onset;
        demote(other);
        m_last = {&kept, nullptr, !hasLength || (endFollows && !takesOver)};
    }

    static void demote(LabelledMark& event)
    {
        if (event.mark.note.isEmpty())
            event.mark.note = event.mark.type;
        event.mark.type = event.meaning.edge == Edge::Start ? marktype::onset : marktype::note;
    }

    void readEnd(LabelledMark& end)
    {
        end.mark.type = marktype::note;
        const bool fits = m_last.start && canEnd(end, *m_last.start);
        const bool repeats = fits && !m_last.isOpen && end.mark.onset - m_last.start->mark.span().end < remarkWithin;
        const bool corrects =
            repeats && m_last.end && end.meaning.rank > m_last.end->meaning.rank && !end.meaning.isWeak &&
            (m_last.end->meaning.rank <= Rank::Clinical || end.mark.onset - m_last.end->mark.onset < sameSeizureWithin);
        const bool replacesWeak = repeats && m_last.end && m_last.end->meaning.isWeak && !end.meaning.isBare &&
                                  end.meaning.rank >= Rank::Edge;
        const bool followsClinical = repeats && m_last.end && m_last.end->meaning.rank <= Rank::Clinical &&
                                     end.meaning.rank > Rank::Clinical &&
                                     end.mark.onset - m_last.end->mark.onset < sameSeizureWithin;
        if (fits && (m_last.isOpen || corrects || replacesWeak || followsClinical)) {
            if (m_last.start->meaning.rank == Rank::Remark && m_last.start->meaning.edge == Edge::None && !m_last.end)
                m_warnings << Tr::tr("\"%1\" at %2 is taken as the start of a seizure, since no note gives a better "
                                     "one. Check it against the traces.")
                                  .arg(m_last.start->mark.note.left(60), elapsedText(m_last.start->mark.onset));
            m_usedEnds.remove(m_last.end);
            m_usedEnds.insert(&end);
            m_last.start->mark.duration = end.mark.onset - m_last.start->mark.onset;
            m_last = {m_last.start, &end, false};
        } else if (repeats && end.mark.onset - m_last.start->mark.span().end <
                                  (end.meaning.rank <= Rank::Clinical ? remarkWithin : sameSeizureWithin / 4)) {
            return;
        } else if (!end.meaning.isBare) {
            m_warnings
                << Tr::tr("The seizure end at %1 has no start and is kept as a note.").arg(elapsedText(end.mark.onset));
        } else {
            reportUnused(end.mark);
        }
    }

    void reportUnused(const Mark& mark)
    {
        m_warnings << Tr::tr("\"%1\" at %2 may be the edge of a seizure, but is kept as a note. Say what it means with "
                             "Marks > What Notes Mean, or with --meaning.")
                          .arg(mark.note.left(60), elapsedText(mark.onset));
    }

    QStringList& m_warnings;
    Seizure m_last;
    QSet<const LabelledMark*> m_usedEnds;
};

} // namespace

QString endlessSeizureWarning(const Mark& mark)
{
    return Tr::tr("The seizure at %1 has no end and is kept as a point. Give it an end before training.")
        .arg(elapsedText(mark.onset));
}

std::vector<Mark> joinedMarks(std::vector<LabelledMark> events, QStringList& warnings)
{
    std::erase_if(events, [](const LabelledMark& event) { return event.meaning.isBackground; });
    std::ranges::stable_sort(events, {}, [](const LabelledMark& event) { return event.mark.onset; });
    mergeChannels(events);
    return Sequence(events, warnings).marks;
}

} // namespace ictoscope
