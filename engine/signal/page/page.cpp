#include "engine/signal/page/page.h"

#include "engine/core/quantile.h"
#include "engine/signal/dsp/minmax.h"
#include "engine/signal/dsp/spectrum.h"
#include "engine/signal/page/summary.h"

#include <QElapsedTimer>

#include <bit>
#include <cmath>
#include <limits>

namespace ictoscope {
namespace {

constexpr double quickSamples = 2.5e6;
constexpr double keptSamples = 12e6;

struct ShownTraces {
    std::vector<Derivation> traces;
    std::vector<int> rows;
};

ShownTraces shownOf(const PageSource& source)
{
    ShownTraces shown;
    for (std::size_t i = 0; i < source.traces.size(); ++i) {
        if (source.rows[i] >= 0) {
            shown.traces.push_back(source.traces[i]);
            shown.rows.push_back(source.rows[i]);
        }
    }
    return shown;
}

/// Counts every channel, since whole records are read whichever are shown.
double samplesToRead(const PageRequest& request)
{
    double samples = 0;
    for (const PageSource& source : request.sources) {
        const EdfHeader& header = source.recording->header();
        const double perSecond =
            static_cast<double>(header.recordBytes) / header.bytesPerSample / header.recordDuration;
        for (const Segment& part : source.recording->segmentsIn(request.span.shifted(-source.offset)))
            samples += perSecond * (part.span.duration() + 2 * request.filter.margin());
    }
    return samples;
}

/// Up to `most` values spread evenly over each part of a row.
std::vector<float> someValues(const PageRow& row, Span page, std::size_t most = 211)
{
    std::vector<float> values;
    values.reserve(2 * most);
    const auto take = [&](std::span<const float> from) {
        const std::size_t stride = from.size() / most + 1;
        for (std::size_t i = 0; i < from.size(); i += stride)
            if (std::isfinite(from[i]))
                values.push_back(from[i]);
    };
    for (const TraceSamples& piece : row.pieces)
        take(piece.within(page));
    take(row.envelope.low);
    take(row.envelope.high);
    return values;
}

float middleOfQuartiles(const std::vector<float>& values)
{
    if (values.empty())
        return 0;
    return (quantile(values, 0.25, Between::Lower) + quantile(values, 0.75, Between::Higher)) / 2;
}

void setBaselines(Page& page, const PageRequest& request)
{
    for (const PageSource& source : request.sources) {
        for (std::size_t i = 0; i < source.traces.size(); ++i) {
            const Channel& channel = source.recording->channels()[source.traces[i].channel];
            if (source.rows[i] < 0 || (request.filter.highPass > 0 && channel.isBioelectric()))
                continue;
            PageRow& row = page.rows[source.rows[i]];
            row.baseline = middleOfQuartiles(someValues(row, page.span, 67));
        }
    }
}

void readPieces(Page& page, const PageRequest& request, const PageSource& source)
{
    const ShownTraces shown = shownOf(source);
    for (const Segment& part : source.recording->segmentsIn(request.span.shifted(-source.offset))) {
        std::vector<TraceSamples> samples = readFiltered(*source.recording, shown.traces, part, request.filter);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i].start += source.offset;
            std::vector<TraceSamples>& pieces = page.rows[shown.rows[i]].pieces;
            if (samples[i].missing.empty())
                pieces.push_back(std::move(samples[i]));
            else
                std::ranges::move(samples[i].pieces(), std::back_inserter(pieces));
        }
    }
}

void readEnvelopes(Page& page, const PageRequest& request, const PageSource& source, const Progress& progress,
                   const std::function<void()>& grew)
{
    const Span span = request.span.shifted(-source.offset);
    const Seconds columnLength = span.duration() / request.columnCount;
    const auto addSamples = [&](const std::vector<int>& rows, Span chunk, const std::vector<TraceSamples>& samples) {
        for (std::size_t i = 0; i < samples.size(); ++i)
            if (rows[i] >= 0)
                page.rows[rows[i]].envelope.add(samples[i], chunk, span);
        grew();
    };
    if (columnLength < Summary::finestBin) {
        const ShownTraces shown = shownOf(source);
        streamFiltered(*source.recording, shown.traces, span, request.filter, progress,
                       [&](Span chunk, const auto& samples) { addSamples(shown.rows, chunk, samples); });
        return;
    }
    const Summary summary(*source.recording, source.traces, request.filter);
    const bool cached = summary.read(span, columnLength, [&](Seconds centre, std::span<const float> lowsAndHighs) {
        const auto column = std::min<std::size_t>(static_cast<std::size_t>((centre - span.start) / columnLength),
                                                  request.columnCount - 1);
        for (std::size_t i = 0; i < source.rows.size(); ++i) {
            if (source.rows[i] < 0)
                continue;
            Envelope& envelope = page.rows[source.rows[i]].envelope;
            envelope.low[column] = std::min(envelope.low[column], lowsAndHighs[2 * i]);
            envelope.high[column] = std::max(envelope.high[column], lowsAndHighs[2 * i + 1]);
        }
    });
    if (!cached)
        summary.build(progress, [&](Span chunk, const auto& samples) { addSamples(source.rows, chunk, samples); });
    progress.report(1);
    grew();
}

Hertz strongestRhythm(std::span<const float> values, Hertz rate)
{
    constexpr std::size_t longest = 1 << 16;
    if (values.size() < 16 || values.size() > longest)
        return 0;
    const Periodogram periodogram(values.size(), rate, Taper::Hann, std::bit_ceil(values.size()) * 8);
    const std::size_t start = 0;
    Hertz peak = 0;
    periodogram.forEach({values, {&start, 1}, values.size()}, [&](std::size_t, std::span<const float> power) {
        peak = static_cast<double>(std::ranges::max_element(power) - power.begin()) * periodogram.binWidth();
    });
    // Fewer than two cycles are a wave, not a rhythm.
    return peak * static_cast<double>(values.size()) / rate >= 2 ? peak : 0;
}

/// Reads the page once for each filter, and each time only the rows that have it.
Page readWithOwnFilters(const PageRequest& request, const Progress& progress,
                        const std::function<void(const Page&)>& onPartial)
{
    PageRequest usual = request;
    std::map<int, DisplayFilter> left = std::exchange(usual.ownFilters, {});
    Page page = readPage(usual, progress.part(0, 0.6), onPartial);
    while (!left.empty()) {
        PageRequest some = usual;
        some.filter = left.begin()->second;
        const auto hasIt = [&](int row) { return left.contains(row) && left[row] == some.filter; };
        for (PageSource& source : some.sources) {
            std::ranges::replace_if(source.rows, std::not_fn(hasIt), -1);
            ShownTraces shown = shownOf(source);
            source = {source.recording, source.offset, std::move(shown.traces), std::move(shown.rows)};
        }
        Page filtered = readPage(some, progress.silent());
        for (int row = 0; row < request.rowCount; ++row)
            if (hasIt(row))
                page.rows[row] = std::move(filtered.rows[row]);
        std::erase_if(left, [&](const auto& entry) { return entry.second == some.filter; });
    }
    return page;
}

} // namespace

bool PageRequest::isQuick() const
{
    const auto isAsQuick = [this](const auto& own) { return own.second.margin() < span.duration() + 10; };
    return sources.size() <= 8 && samplesToRead(*this) <= quickSamples && std::ranges::all_of(ownFilters, isAsQuick);
}

Envelope::Envelope(std::size_t columns)
    : low(columns, std::numeric_limits<float>::infinity()), high(columns, -std::numeric_limits<float>::infinity())
{
}

void Envelope::add(const TraceSamples& samples, Span part, Span page)
{
    part = part.intersection(page);
    if (part.isEmpty())
        return;
    if (!samples.missing.empty()) {
        for (const TraceSamples& piece : samples.pieces())
            add(piece, part.intersection(piece.span()), page);
        return;
    }
    const Seconds columnLength = page.duration() / static_cast<double>(low.size());
    const auto columnAt = [&](Seconds time) {
        return std::min(low.size() - 1, static_cast<std::size_t>((time - page.start) / columnLength));
    };
    const std::size_t first = columnAt(part.start);
    const std::size_t count = columnAt(part.end) - first + 1;
    const auto firstSample = static_cast<std::int64_t>(samples.indexAt(part.start));
    const auto endSample = static_cast<std::int64_t>(samples.indexAt(part.end));
    const double samplesPerColumn = columnLength * samples.rate;
    const double firstEdge =
        (page.start - samples.start) * samples.rate + static_cast<double>(first) * samplesPerColumn;
    std::vector<std::int64_t> edges(count + 1, firstSample);
    edges.back() = endSample;
    for (std::size_t i = 1; i < count; ++i)
        edges[i] = std::clamp(static_cast<std::int64_t>(firstEdge + static_cast<double>(i) * samplesPerColumn + 0.9999),
                              firstSample, endSample);
    const auto isEmpty = [](float value) { return value == std::numeric_limits<float>::infinity(); };
    if (const auto own = std::span(low).subspan(first, count); std::ranges::count_if(own, isEmpty) == std::ssize(own))
        return columnMinMax(samples.values, edges, own, std::span(high).subspan(first, count));
    Envelope added(count);
    columnMinMax(samples.values, edges, added.low, added.high);
    for (std::size_t i = 0; i < count; ++i) {
        low[first + i] = std::min(low[first + i], added.low[i]);
        high[first + i] = std::max(high[first + i], added.high[i]);
    }
}

Envelope Envelope::resampled(Span from, Span to, std::size_t columns) const
{
    if (from == to && columns == low.size())
        return *this;
    Envelope result(columns);
    const auto placeOf = [&](std::size_t edge) {
        const Seconds time = from.start + from.duration() * static_cast<double>(edge) / static_cast<double>(low.size());
        return std::clamp((time - to.start) / to.duration(), 0.0, 1.0) * static_cast<double>(columns);
    };
    for (std::size_t i = 0; i < low.size(); ++i) {
        for (auto column = static_cast<std::size_t>(placeOf(i)); static_cast<double>(column) < placeOf(i + 1);
             ++column) {
            result.low[column] = std::min(result.low[column], low[i]);
            result.high[column] = std::max(result.high[column], high[i]);
        }
    }
    return result;
}

std::optional<float> PageRow::valueAt(Seconds time) const
{
    for (const TraceSamples& piece : pieces) {
        const double index = std::round((time - piece.start) * piece.rate);
        if (index >= 0 && index < static_cast<double>(piece.values.size()))
            return piece.values[static_cast<std::size_t>(index)];
    }
    return std::nullopt;
}

float PageRow::typicalSwing(Span page) const
{
    std::vector<float> values = someValues(*this, page);
    for (float& value : values)
        value = std::abs(value - baseline);
    return values.empty() ? 0 : quantile(std::move(values), 0.98, Between::Lower);
}

Page readPage(const PageRequest& request, const Progress& progress, const std::function<void(const Page&)>& onPartial)
{
    if (!request.ownFilters.empty())
        return readWithOwnFilters(request, progress, onPartial);
    Page page{request.span, std::vector<PageRow>(request.rowCount)};
    if (samplesToRead(request) <= keptSamples) {
        for (const PageSource& source : request.sources) {
            progress.check();
            readPieces(page, request, source);
        }
    } else {
        for (PageRow& row : page.rows)
            row.envelope = Envelope(request.columnCount);
        QElapsedTimer sinceShown;
        sinceShown.start();
        const auto grew = [&] {
            if (!onPartial || sinceShown.elapsed() < 200)
                return;
            setBaselines(page, request);
            onPartial(page);
            sinceShown.restart();
        };
        for (std::size_t i = 0; i < request.sources.size(); ++i)
            readEnvelopes(page, request, request.sources[i], progress.step(i, request.sources.size()), grew);
    }
    setBaselines(page, request);
    return page;
}

std::optional<Measurement> measure(const PageRow& row, Span span)
{
    float lowest = std::numeric_limits<float>::infinity();
    float highest = -lowest;
    const TraceSamples* longest = nullptr;
    for (const TraceSamples& piece : row.pieces) {
        for (const float value : piece.within(span)) {
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
        }
        if (piece.within(span).size() > (longest ? longest->within(span).size() : 1))
            longest = &piece;
    }
    if (!longest)
        return std::nullopt;
    return Measurement{highest - lowest, strongestRhythm(longest->within(span), longest->rate)};
}

} // namespace ictoscope
