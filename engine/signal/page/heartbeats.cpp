#include "engine/signal/page/heartbeats.h"

#include "engine/core/files.h"
#include "engine/core/quantile.h"
#include "engine/signal/quality/poorsignal.h"
#include "engine/store/diskcache.h"

#include <cmath>
#include <cstring>
#include <numeric>

namespace ictoscope {
namespace {

/// Where the QRS complex stands out most from the T wave and from muscle.
constexpr DisplayFilter qrsBand{.highPass = 8, .lowPass = 25};
constexpr Seconds shortestInterval = 0.25;
/// The height of a beat is judged anew for each stretch of this length.
constexpr Seconds stretchLength = 8;

void addBeats(const TraceSamples& ecg, Span stretch, std::vector<Seconds>& beats)
{
    const auto size = [](float value) { return std::abs(value); };
    std::vector<float> peaks;
    for (int part = 0; part < 4; ++part)
        if (const std::span<const float> samples =
                ecg.within(Span{0, stretch.duration() / 4}.shifted(stretch.start + part * stretch.duration() / 4));
            !samples.empty())
            peaks.push_back(size(std::ranges::max(samples, {}, size)));
    std::vector<float> sizes;
    std::ranges::transform(ecg.within(stretch), std::back_inserter(sizes), size);
    // In noise, the largest values are about five times the median one.
    if (peaks.empty() || median(peaks, Between::Higher) <= 7 * median(sizes, Between::Higher))
        return;
    const float threshold = median(peaks, Between::Higher) / 2;
    const auto reach = static_cast<std::size_t>(shortestInterval * ecg.rate);
    for (std::size_t index = ecg.indexAt(stretch.start); index < ecg.indexAt(stretch.end); ++index) {
        if (size(ecg.values[index]) < threshold)
            continue;
        const float* first = &ecg.values[index - std::min(index, reach)];
        const float* last = ecg.values.data() + std::min(ecg.values.size(), index + reach);
        const Seconds time = ecg.start + static_cast<double>(index) / ecg.rate;
        if (std::ranges::max_element(first, last, {}, size) == &ecg.values[index] &&
            (beats.empty() || time - beats.back() >= shortestInterval))
            beats.push_back(time);
    }
}

/// The largest size of the filtered ECG in each eighth of a second of one segment; infinite where samples are missing.
struct EcgOutline {
    static constexpr Seconds step = 0.125;

    Seconds start = 0;
    std::vector<float> sizes;

    void add(const TraceSamples& ecg, Span chunk)
    {
        for (Seconds time = timeOf(sizes.size()); time < chunk.end - 1e-6; time = timeOf(sizes.size())) {
            float largest = ecg.lacks({time, time + step}) ? INFINITY : 0;
            for (const float value : ecg.within({time, time + step}))
                largest = std::max(largest, std::abs(value));
            sizes.push_back(largest);
        }
    }

    Seconds timeOf(std::size_t index) const { return start + static_cast<double>(index) * step; }
    std::size_t indexOf(Seconds time) const
    {
        return std::min(static_cast<std::size_t>((time - start) / step), sizes.size() - 1);
    }
};

/// The usual height of the last `count` of `beats`.
float heightOf(const EcgOutline& outline, std::span<const Seconds> beats, std::size_t count)
{
    std::vector<float> heights;
    for (const Seconds beat : beats.last(std::min(count, beats.size())))
        heights.push_back(outline.sizes[outline.indexOf(beat)]);
    return median(heights, Between::Lower);
}

/// Jolts of the lead are taken for beats too, but they come at random and dwarf those before them.
bool endsInClearBeats(const EcgOutline& outline, std::span<const Seconds> beats, std::size_t count)
{
    const std::span last = beats.last(count);
    std::vector<Seconds> intervals(count);
    std::adjacent_difference(last.begin(), last.end(), intervals.begin());
    const auto [shortest, longest] = std::ranges::minmax(std::span(intervals).subspan(1));
    return last.back() - last.front() <= 2 * shortestHeartPause && longest <= 4 * shortest &&
           heightOf(outline, beats, count) <= 3 * heightOf(outline, beats, 30);
}

/// Goes by the height of the beats before, since a threshold from within a long pause would take P waves or noise for
/// beats. `beats` are those of the outline's segment.
std::vector<Span> pausesIn(const EcgOutline& outline, std::span<const Seconds> beats)
{
    constexpr std::size_t beatsBefore = 4;

    std::vector<Span> pauses;
    for (std::size_t last = beatsBefore - 1; last < beats.size(); ++last) {
        const std::span before = beats.first(last + 1);
        if ((!pauses.empty() && before.back() < pauses.back().end) || !endsInClearBeats(outline, before, beatsBefore))
            continue;
        const float height = heightOf(outline, before, beatsBefore);
        const auto isLoud = [height](float size) { return size > 0.3F * height; };
        // The beat search passes over some beats next to a pause, so the outline finds both ends.
        auto from = outline.sizes.begin() + static_cast<std::ptrdiff_t>(outline.indexOf(before.back()));
        for (const Seconds next = last + 1 < beats.size() ? beats[last + 1] : before.back();
             from != outline.sizes.end() && isLoud(*from);) {
            const auto to = std::find_if(from + 1, outline.sizes.end(), isLoud);
            Span quiet{outline.timeOf(from - outline.sizes.begin()), outline.timeOf(to - outline.sizes.begin())};
            if (quiet.start > std::min(next - EcgOutline::step, before.back() + stretchLength) +
                                  (next == before.back() ? stretchLength : 0))
                break;
            quiet = quiet.shifted(EcgOutline::step / 2);
            if (std::abs(quiet.start - before.back()) < 2 * EcgOutline::step)
                quiet.start = before.back();
            if (const auto after = std::ranges::lower_bound(beats, quiet.end - 2 * EcgOutline::step);
                after != beats.end() && *after < quiet.end + 2 * EcgOutline::step)
                quiet.end = *after;
            quiet.end = std::min(quiet.end, outline.timeOf(outline.sizes.size()));
            // A lead that comes off or back on makes a jolt far above any beat.
            if (quiet.duration() >= shortestHeartPause &&
                std::max(*from, to == outline.sizes.end() ? 0 : *to) < 3 * height)
                pauses.push_back(quiet);
            from = to;
        }
    }
    return pauses;
}

/// Whether most of the EEG is flat too, as when the amplifier is off.
bool isUnplugged(const Recording& recording, Span pause, const Progress& progress)
{
    const auto flat =
        std::ranges::count(findPoorStretches(recording, Span{pause.centre(), pause.centre()}.widened(1e-3), progress),
                           Fault::Flat, &PoorStretch::fault);
    return 2 * flat > std::ranges::count_if(recording.channels(), &Channel::isUsableEeg);
}

HeartRhythm readHeartRhythm(const Recording& recording, const Derivation& ecg, const Progress& progress)
{
    HeartRhythm rhythm;
    for (const Segment& segment : recording.segments()) {
        const std::size_t first = rhythm.beats.size();
        EcgOutline outline{segment.span.start};
        const auto take = [&](Span chunk, const std::vector<TraceSamples>& samples) {
            const int count = std::max(1, static_cast<int>(chunk.duration() / stretchLength));
            for (int index = 0; index < count; ++index)
                addBeats(samples[0],
                         Span{0, chunk.duration() / count}.shifted(chunk.start + index * chunk.duration() / count),
                         rhythm.beats);
            outline.add(samples[0], chunk);
        };
        streamFiltered(
            recording, {&ecg, 1}, segment.span, qrsBand,
            progress.part(segment.span.start / recording.duration(), segment.span.end / recording.duration()), take);
        for (const Span pause : pausesIn(outline, std::span(rhythm.beats).subspan(first)))
            if (!isUnplugged(recording, pause, progress.silent()))
                rhythm.pauses.push_back(pause);
    }
    std::erase_if(rhythm.beats, [&](Seconds beat) {
        const auto pause = std::ranges::upper_bound(rhythm.pauses, beat, {}, &Span::end);
        return pause != rhythm.pauses.end() && pause->widened(-shortestInterval).contains(beat);
    });
    return rhythm;
}

/// The middle value, where at least `share` of them lie within `tolerance` of it; otherwise NaN.
float usualOf(const std::vector<float>& values, float tolerance, double share)
{
    const float usual = median(values, Between::Higher);
    const auto near =
        std::ranges::count_if(values, [&](float value) { return std::abs(value - usual) < tolerance * usual; });
    return static_cast<double>(near) > share * static_cast<double>(values.size()) ? usual : NAN;
}

} // namespace

std::optional<Derivation> ecgOf(const Recording& recording)
{
    const auto ecg = std::ranges::find_if(recording.channels(), [](const Channel& channel) {
        return channel.usable && channel.kind == ChannelKind::Ecg && channel.rate >= 64;
    });
    if (ecg == recording.channels().end())
        return std::nullopt;
    return Derivation{.name = ecg->name, .channel = static_cast<int>(ecg - recording.channels().begin())};
}

HeartRhythm heartRhythmOf(const Recording& recording, const Progress& progress)
{
    const std::optional<Derivation> ecg = ecgOf(recording);
    if (!ecg)
        return {};
    // The entry holds the number of pauses, their ends, and the beats.
    const DiskCache cache(Cached::Trends);
    const QString name = digestOf("heart 2" + recording.cacheKey().toUtf8());
    const QByteArray bytes = cache.read(name).value_or(QByteArray());
    std::vector<Seconds> numbers(bytes.size() / sizeof(Seconds));
    if (numbers.empty()) {
        HeartRhythm rhythm = readHeartRhythm(recording, *ecg, progress);
        numbers = {static_cast<double>(rhythm.pauses.size())};
        for (const Span pause : rhythm.pauses)
            numbers.insert(numbers.end(), {pause.start, pause.end});
        numbers.insert(numbers.end(), rhythm.beats.begin(), rhythm.beats.end());
        cache.write(name,
                    {reinterpret_cast<const char*>(numbers.data()), std::ssize(std::as_bytes(std::span(numbers)))});
        return rhythm;
    }
    std::memcpy(numbers.data(), bytes.data(), numbers.size() * sizeof(Seconds));
    HeartRhythm rhythm;
    auto next = numbers.begin() + 1;
    for (; static_cast<double>(rhythm.pauses.size()) < numbers[0] && numbers.end() - next >= 2; next += 2)
        rhythm.pauses.push_back({next[0], next[1]});
    rhythm.beats.assign(next, numbers.end());
    return rhythm;
}

float heartRateOfPause(Seconds length)
{
    return length <= 120 ? static_cast<float>(60 / length) : NAN;
}

float heartRateIn(std::span<const Seconds> beats, Span span)
{
    std::vector<float> intervals;
    for (auto beat = std::ranges::lower_bound(beats, span.start - 3); beats.end() - beat > 1 && beat[1] < span.end + 3;
         ++beat)
        intervals.push_back(static_cast<float>(beat[1] - beat[0]));
    if (intervals.size() < 3)
        return NAN;
    // Where every second or third beat comes early, no single interval is the usual one, but their sums are.
    for (const std::size_t group : {2, 3}) {
        std::vector<float> sums;
        for (std::size_t first = 0; first + group <= intervals.size(); ++first)
            sums.push_back(std::reduce(&intervals[first], &intervals[first] + group));
        if (const float usual = sums.size() > 1 ? usualOf(sums, 0.1F, 0.75) : NAN; !std::isnan(usual))
            return 60 * static_cast<float>(group) / usual;
    }
    return 60 / usualOf(intervals, 0.25F, 0.6);
}

} // namespace ictoscope
