#include "engine/core/spansets.h"

namespace ictoscope::spans {

std::vector<Span> united(std::vector<Span> spans)
{
    std::ranges::sort(spans, {}, &Span::start);
    std::vector<Span> set;
    for (const Span span : spans) {
        if (span.isEmpty())
            continue;
        if (!set.empty() && span.start <= set.back().end)
            set.back().end = std::max(set.back().end, span.end);
        else
            set.push_back(span);
    }
    return set;
}

std::vector<Span> without(const std::vector<Span>& spans, const std::vector<Span>& holes)
{
    const std::vector<Span> sorted = united(holes);
    std::vector<Span> set;
    for (Span rest : united(spans)) {
        for (auto hole = std::ranges::upper_bound(sorted, rest.start, {}, &Span::end);
             hole != sorted.end() && hole->start < rest.end; ++hole) {
            if (hole->start > rest.start)
                set.push_back({rest.start, hole->start});
            rest.start = hole->end;
        }
        if (!rest.isEmpty())
            set.push_back(rest);
    }
    return set;
}

std::vector<Span> common(const std::vector<Span>& a, const std::vector<Span>& b)
{
    return without(a, without(a, b));
}

Seconds duration(const std::vector<Span>& spans)
{
    Seconds total = 0;
    for (const Span span : spans)
        total += span.duration();
    return total;
}

bool contain(const std::vector<Span>& set, Seconds time)
{
    const auto next = std::ranges::upper_bound(set, time, {}, &Span::end);
    return next != set.end() && next->contains(time);
}

bool overlap(const std::vector<Span>& set, Span span)
{
    const auto next = std::ranges::upper_bound(set, span.start, {}, &Span::end);
    return next != set.end() && next->overlaps(span);
}

} // namespace ictoscope::spans
