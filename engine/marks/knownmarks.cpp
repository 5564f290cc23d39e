#include "engine/marks/knownmarks.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <cmath>

namespace ictoscope {
namespace {

/// Tables round times to two decimals.
constexpr Seconds sameWithin = 0.011;

bool isAmong(const Mark& mark, const std::vector<Mark>& sorted)
{
    auto other = std::ranges::lower_bound(sorted, mark.onset - sameWithin, {}, &Mark::onset);
    for (; other != sorted.end() && other->onset < mark.onset + sameWithin; ++other) {
        const bool addsNothing = (mark.type == other->type || (mark.type == marktype::seizure && other->isSeizure())) &&
                                 (mark.note.isEmpty() || mark.note == other->note || mark.isSeizure()) &&
                                 (mark.channels.isEmpty() || mark.channels == other->channels);
        if (addsNothing && std::abs(other->span().end - mark.span().end) < sameWithin)
            return true;
    }
    return false;
}

} // namespace

void leaveOutKnownMarks(ImportResult& result, const std::vector<MarkList>& known)
{
    std::size_t leftOut = 0;
    for (std::size_t index = 0; index < known.size(); ++index) {
        leftOut += std::erase_if(result.marks[index], [&](const Mark& mark) { return isAmong(mark, *known[index]); });
        std::vector<Mark> seizures;
        std::ranges::copy_if(*known[index], std::back_inserter(seizures), &Mark::isSeizure);
        for (const Mark& mark : result.marks[index])
            if (mark.isSeizure() &&
                std::ranges::any_of(seizures, [&](const Mark& s) { return s.span().overlaps(mark.span()); }))
                result.warnings << Tr::tr("The seizure at %1 overlaps one that is already marked. Both marks will be "
                                          "there, and count as one seizure.")
                                       .arg(elapsedText(mark.onset));
    }
    if (leftOut > 0)
        result.notices << Tr::tr("Marks that are already there and are left out: %1.").arg(leftOut);
}

} // namespace ictoscope
