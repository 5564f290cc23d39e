#include "engine/marks/tables/rowruns.h"

#include "engine/core/tr.h"

#include <map>

namespace ictoscope {
namespace {

/// Times are often rounded to two decimals.
constexpr Seconds rounding = 0.011;
constexpr Seconds longestStep = 60;
/// Where only seizures are listed, rows this regular but further apart may be seizures of their own.
constexpr Seconds longestStepOfSeizuresAlone = 10;

bool isNegative(const LabelledMark& event)
{
    return event.meaning.deniesSeizure && event.mark.type == marktype::note;
}

/// The step of a table that has a row for each second or window; 0 for any other.
Seconds stepOf(const std::vector<LabelledMark>& events, bool hadBackground)
{
    const auto differs = [&](const LabelledMark& event) {
        return event.meaning.edge != EventMeaning::Edge::None ||
               (event.mark.isSeizure() && std::abs(event.mark.duration - events[0].mark.duration) > rounding &&
                &event != &events.back());
    };
    std::vector<Seconds> steps;
    for (std::size_t index = 1; index < events.size(); ++index)
        steps.push_back(events[index].mark.onset - events[index - 1].mark.onset);
    if (steps.empty() || std::ranges::any_of(events, differs))
        return 0;
    const Seconds step = std::ranges::min(steps);
    const auto regular = std::ranges::count_if(steps, [&](Seconds other) { return other - step < rounding; });
    const bool hasNegatives = hadBackground || std::ranges::any_of(events, isNegative);
    const bool leavesGaps = events[0].mark.duration > 0 && events[0].mark.duration < step - rounding;
    const bool isRegular = regular >= (hadBackground ? 1 : 3) && 2 * regular >= std::ssize(steps);
    return isRegular && !leavesGaps && step <= (hasNegatives ? longestStep : longestStepOfSeizuresAlone) ? step : 0;
}

/// Joins each seizure that passes `joins` to the last such one of its author, where they overlap or touch.
bool joinTouching(std::vector<LabelledMark>& events, const std::function<bool(const Mark&)>& joins)
{
    std::vector<LabelledMark> joined;
    std::map<QString, std::size_t> lastOfAuthor;
    for (LabelledMark& event : events) {
        const Mark& mark = event.mark;
        if (mark.isSeizure() && mark.duration > 0 && event.meaning.edge == EventMeaning::Edge::None && joins(mark)) {
            const auto last = lastOfAuthor.find(mark.author);
            if (last != lastOfAuthor.end() && mark.onset < joined[last->second].mark.span().end + rounding) {
                Mark& whole = joined[last->second].mark;
                whole.duration = std::max(whole.span().end, mark.span().end) - whole.onset;
                whole.channels << mark.channels;
                whole.channels.removeDuplicates();
                if (!whole.note.contains(mark.note))
                    whole.note += (whole.note.isEmpty() ? "" : "; ") + mark.note;
                continue;
            }
            lastOfAuthor[mark.author] = joined.size();
        }
        joined.push_back(std::move(event));
    }
    const bool areFewer = joined.size() < events.size();
    events = std::move(joined);
    return areFewer;
}

} // namespace

QStringList joinRows(std::vector<LabelledMark>& events, bool hadBackground, Seconds recordingDuration)
{
    std::ranges::stable_sort(events, {}, [](const LabelledMark& event) { return event.mark.onset; });
    if (const Seconds step = stepOf(events, hadBackground); step > 0) {
        std::erase_if(events, isNegative);
        for (LabelledMark& event : events)
            if (event.mark.duration == 0 && event.mark.isSeizure())
                event.mark.duration = std::min(step, recordingDuration - event.mark.onset);
        joinTouching(events, [](const Mark&) { return true; });
        return {
            Tr::tr("The table has a row every %1 s. Rows of a seizure that follow each other are joined.").arg(step)};
    }
    if (joinTouching(events, [](const Mark& mark) { return mark.channels.size() == 1 && mark.channels[0] != "TERM"; }))
        return {Tr::tr("Rows that give one seizure channel by channel are joined.")};
    return {};
}

} // namespace ictoscope
