#include "engine/study/timeline.h"

#include "engine/study/inputs.h"

namespace ictoscope {
namespace {

/// Headers give whole seconds, so files that follow one another can seem to overlap by this much.
constexpr Seconds clockTolerance = 1;

bool byName(const StudyRecording& a, const StudyRecording& b)
{
    return naturallyBefore(a.path, b.path);
}

} // namespace

void layOutTimeline(std::vector<StudyRecording>& recordings)
{
    std::ranges::sort(recordings, byName);
    const auto readable =
        std::ranges::stable_partition(recordings, [](const auto& r) { return !!r.recording; }).begin();
    const auto dated = std::stable_partition(recordings.begin(), readable,
                                             [](const auto& r) { return r.recording->start().isValid(); });
    std::stable_sort(recordings.begin(), dated,
                     [](const auto& a, const auto& b) { return a.recording->start() < b.recording->start(); });

    const QDateTime origin = dated == recordings.begin() ? QDateTime() : recordings[0].recording->start();
    const auto clockOf = [&](const StudyRecording& entry) {
        return static_cast<double>(origin.msecsTo(entry.recording->start())) / 1000;
    };
    Seconds cursor = 0;
    const auto append = [&](auto first, auto last) {
        for (; first != last; ++first) {
            first->span = {cursor, cursor + (first->recording ? first->recording->duration() : 0)};
            cursor = first->span.end;
        }
    };
    for (auto first = recordings.begin(); first != dated;) {
        Seconds clockEnd = clockOf(*first) + first->recording->duration();
        auto last = first + 1;
        for (; last != dated && clockOf(*last) < clockEnd - clockTolerance; ++last)
            clockEnd = std::max(clockEnd, clockOf(*last) + last->recording->duration());
        cursor = std::max(cursor, clockOf(*first));
        std::sort(first, last, byName);
        append(first, last);
        first = last;
    }
    append(dated, recordings.end());
}

void layOutStudy(Study& study, const Progress& progress)
{
    std::vector<RecordingPtr> readable;
    for (const StudyRecording& entry : study.recordings)
        if (entry.recording)
            readable.push_back(entry.recording);
    const std::vector<std::optional<Original>> originals = findOriginals(readable, progress);

    std::vector<StudyRecording> entries;
    std::vector<StudyRecording> copies;
    auto original = originals.begin();
    for (StudyRecording& entry : study.recordings) {
        entry.original = entry.recording ? *original++ : std::nullopt;
        (entry.original ? copies : entries).push_back(std::move(entry));
    }
    layOutTimeline(entries);
    const auto unreadable = std::ranges::find(entries, nullptr, &StudyRecording::recording);
    Seconds end = entries.empty() ? 0 : entries.back().span.end;
    std::ranges::sort(copies, byName);
    for (StudyRecording& copy : copies) {
        copy.original->recording =
            std::ranges::find(entries, readable[copy.original->recording], &StudyRecording::recording) -
            entries.begin();
        copy.span = {end, end + copy.recording->duration()};
        end = copy.span.end;
    }
    for (StudyRecording& entry : std::span(unreadable, entries.end()))
        entry.span = {end, end};
    entries.insert(unreadable, copies.begin(), copies.end());
    study.recordings = std::move(entries);
}

Seconds unknownTimeBefore(const Study& study, std::size_t recording)
{
    constexpr Seconds twoDays = 2 * 86'400;
    Seconds sum = 0;
    for (std::size_t index = 1; index <= recording; ++index)
        sum += startsLaterBy(*study.recordings[index - 1].recording, *study.recordings[index].recording) ? 0 : twoDays;
    return sum;
}

std::vector<Span> signalSpans(const Study& study)
{
    std::vector<Span> spans;
    for (const StudyRecording& entry : study.recordings)
        if (entry.recording)
            for (const Segment& segment : entry.recording->segments())
                spans.push_back(segment.span.shifted(entry.span.start));
    return spans;
}

Span stretchAround(const std::vector<Span>& signal, Seconds time, Seconds longestGap)
{
    Span stretch = signal.empty() ? allTime : signal.front();
    for (const Span next : signal) {
        if (next.start - stretch.end <= longestGap)
            stretch.end = next.end;
        else if (stretch.end <= time)
            stretch = next;
        else
            break;
    }
    return stretch;
}

std::optional<Seconds> timeOfClock(const Study& study, const QDateTime& clock, std::size_t preferred)
{
    for (std::size_t step = 0; step < study.readableCount(); ++step) {
        const StudyRecording& entry = study.recordings[(preferred + step) % study.readableCount()];
        const Seconds time = entry.span.start + static_cast<double>(entry.recording->start().msecsTo(clock)) / 1000;
        if (entry.recording->start().isValid() && entry.span.contains(time))
            return time;
    }
    return std::nullopt;
}

Seconds pageStartNear(const std::vector<Span>& signal, Span from, Seconds wanted)
{
    if (signal.empty())
        return 0;
    const Seconds length = from.duration();
    // Rounding must not leave a page that holds less than a sample.
    constexpr Seconds sliver = 1e-6;
    const auto next = std::ranges::upper_bound(signal, wanted + sliver, {}, &Span::end);
    if (next != signal.end() && next != signal.begin() && next->start >= wanted + length - sliver) {
        const Span previous = *(next - 1);
        wanted = wanted >= from.start ? next->start : std::max(previous.end - length, std::min(previous.start, wanted));
    }
    const Seconds lastStart = std::max(0.0, signal.back().end - length);
    // A last recording that is shorter than the page may still start at the page's left edge.
    return std::clamp(wanted, 0.0, length < signal.back().end ? std::max(lastStart, signal.back().start) : 0.0);
}

} // namespace ictoscope
