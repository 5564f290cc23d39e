#include "engine/evaluation/readers.h"

namespace ictoscope {
namespace {

Span hullOf(const std::optional<Span>& known, Span more)
{
    return known ? Span{std::min(known->start, more.start), std::max(known->end, more.end)} : more;
}

} // namespace

bool isPartOf(Span mark, Span event)
{
    // A seizure that has been split is two, so only a start without an end may just touch.
    constexpr Seconds rounding = 1e-6;
    return mark.widened(mark.isEmpty() || event.isEmpty() ? rounding : -rounding).overlaps(event);
}

Span JointEvent::span() const
{
    return hullOf(first, second.value_or(first.value_or(Span())));
}

bool JointEvent::isDisputed(Seconds tolerance) const
{
    return !first || !second || std::abs(first->start - second->start) > tolerance ||
           std::abs(first->end - second->end) > tolerance;
}

std::vector<Seconds> ReaderAgreement::onsetDifferences() const
{
    std::vector<Seconds> differences;
    for (const JointEvent& event : events)
        if (event.first && event.second && !event.isContinuation)
            differences.push_back(event.second->start - event.first->start);
    std::ranges::sort(differences);
    return differences;
}

ReaderAgreement agreementOfReaders(const std::vector<TwoReadings>& recordings)
{
    ReaderAgreement agreement;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const TwoReadings& readings = recordings[index];
        std::vector<std::pair<Span, bool>> all;
        for (const bool isFirst : {true, false})
            for (const Span span : isFirst ? readings.first : readings.second)
                all.emplace_back(span, isFirst);
        std::ranges::stable_sort(all, {}, [](const auto& entry) { return entry.first.start; });
        for (const auto& [span, isFirst] : all) {
            const bool isFirstHere = agreement.events.empty() || agreement.events.back().recording != index;
            if (isFirstHere || !isPartOf(span, agreement.events.back().span()))
                agreement.events.push_back(
                    {.recording = index,
                     .isContinuation = isFirstHere && readings.continuesSeizure && !agreement.events.empty()});
            std::optional<Span>& own = isFirst ? agreement.events.back().first : agreement.events.back().second;
            own = hullOf(own, span);
        }
        agreement.bySecond += compareSeconds(readings.first, readings.second, readings.read);
    }
    std::vector<std::pair<bool, bool>> markedBy;
    for (const JointEvent& event : agreement.events) {
        std::pair<bool, bool>& readers = event.isContinuation ? markedBy.back() : markedBy.emplace_back();
        readers = {readers.first || event.first, readers.second || event.second};
    }
    for (const auto& [first, second] : markedBy)
        agreement.byEvent.add(first, second);
    return agreement;
}

std::optional<double> f1Of(const Confusion& counts)
{
    const auto marked = static_cast<double>(2 * counts.found + counts.missed + counts.falselyFound);
    return marked > 0 ? std::optional(2 * static_cast<double>(counts.found) / marked) : std::nullopt;
}

std::optional<double> cohensKappa(const Confusion& counts)
{
    const auto product = [](std::int64_t a, std::int64_t b) { return static_cast<double>(a) * static_cast<double>(b); };
    const double scale = product(counts.found + counts.falselyFound, counts.falselyFound + counts.rightlyPassed) +
                         product(counts.found + counts.missed, counts.missed + counts.rightlyPassed);
    return scale > 0
               ? std::optional(
                     2 * (product(counts.found, counts.rightlyPassed) - product(counts.missed, counts.falselyFound)) /
                     scale)
               : std::nullopt;
}

} // namespace ictoscope
