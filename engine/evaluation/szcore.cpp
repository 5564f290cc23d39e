#include "engine/evaluation/szcore.h"

#include "engine/core/spansets.h"

#include <cmath>

namespace ictoscope {
namespace {

constexpr double ticksPerSecond = 10;
constexpr Seconds joinedBelow = 90;
constexpr Seconds longestEvent = 300;

/// Ties go to the even number, as in SzCORE's own program.
Span rounded(Span span, double perSecond)
{
    return {std::nearbyint(span.start * perSecond), std::nearbyint(span.end * perSecond)};
}

std::vector<Span> inWholeSeconds(std::vector<Span> list)
{
    for (Span& span : list)
        span = rounded(span, 1);
    return spans::united(std::move(list));
}

/// In ticks, which are whole numbers and so compare exactly. An event too short for the grid keeps one tick.
std::vector<Span> scoredEvents(const std::vector<Span>& list, Span scoredTicks)
{
    std::vector<Span> ticks;
    for (const Span span : list) {
        const Span onGrid = rounded(span, ticksPerSecond);
        ticks.push_back(Span{onGrid.start, std::max(onGrid.end, onGrid.start + 1)}.intersection(scoredTicks));
    }
    std::vector<Span> joined;
    for (const Span span : spans::united(std::move(ticks))) {
        if (!joined.empty() && span.start - joined.back().end < joinedBelow * ticksPerSecond)
            joined.back().end = span.end;
        else
            joined.push_back(span);
    }
    std::vector<Span> pieces;
    for (Span rest : joined)
        for (; !rest.isEmpty(); rest.start = pieces.back().end)
            pieces.push_back({rest.start, std::min(rest.end, rest.start + longestEvent * ticksPerSecond)});
    return pieces;
}

Span inSeconds(Span ticks)
{
    return {ticks.start / ticksPerSecond, ticks.end / ticksPerSecond};
}

} // namespace

void Confusion::add(bool isTrue, bool isCalled)
{
    if (isTrue)
        ++(isCalled ? found : missed);
    else
        ++(isCalled ? falselyFound : rightlyPassed);
}

Confusion& Confusion::operator+=(const Confusion& more)
{
    found += more.found;
    missed += more.missed;
    falselyFound += more.falselyFound;
    rightlyPassed += more.rightlyPassed;
    return *this;
}

Confusion EventMatch::counts() const
{
    const auto found = std::ranges::count_if(references, &MatchedEvent::isMatched);
    return {found, std::ssize(references) - found,
            std::ssize(detections) - std::ranges::count_if(detections, &MatchedEvent::isMatched)};
}

Span tolerated(Span reference)
{
    return {reference.start - 30, reference.end + 60};
}

EventMatch matchEvents(const std::vector<Span>& references, const std::vector<Span>& detections, Span scored)
{
    const Span scoredTicks = rounded(scored, ticksPerSecond);
    const std::vector<Span> detected = scoredEvents(detections, scoredTicks);
    const std::vector<Span> detectedTime = spans::united(detected);
    EventMatch match;
    std::vector<Span> foundTime;
    for (const Span reference : scoredEvents(references, scoredTicks)) {
        const Span widened = rounded(tolerated(inSeconds(reference)), ticksPerSecond);
        match.references.push_back({inSeconds(reference), spans::overlap(detectedTime, widened)});
        if (match.references.back().isMatched)
            foundTime.push_back(widened);
    }
    foundTime = spans::united(std::move(foundTime));
    for (const Span detection : detected)
        match.detections.push_back({inSeconds(detection), spans::overlap(foundTime, detection)});
    return match;
}

Confusion compareSeconds(const std::vector<Span>& references, const std::vector<Span>& detections,
                         const std::vector<Span>& scored)
{
    const std::vector<Span> all = inWholeSeconds(scored);
    const std::vector<Span> ictal = spans::common(inWholeSeconds(references), all);
    const std::vector<Span> called = spans::common(inWholeSeconds(detections), all);
    const auto seconds = [](const std::vector<Span>& set) { return std::llround(spans::duration(set)); };
    const std::int64_t both = seconds(spans::common(ictal, called));
    return {both, seconds(ictal) - both, seconds(called) - both,
            seconds(all) - seconds(ictal) - seconds(called) + both};
}

} // namespace ictoscope
