#include "engine/detection/pipeline/rowstream.h"

#include "engine/core/limits.h"
#include "engine/core/parts.h"
#include "engine/features/featurecache.h"
#include "engine/features/featureplan.h"

#include <deque>

namespace ictoscope {
namespace {

using Arrangement = RowLayout::Arrangement;

constexpr Seconds tolerance = 1e-5;
constexpr std::size_t mostValuesInBlock = 1 << 20;

/// To about a microsecond, so that a time is the same however it was added up.
Seconds onTimeGrid(Seconds time)
{
    return std::round(time * 0x1p20) * 0x1p-20;
}

std::vector<std::size_t> columnsOf(const QString& text, qsizetype featureCount)
{
    std::vector<std::size_t> columns;
    for (qsizetype column = 0; text == "all" && column < featureCount; ++column)
        columns.push_back(column);
    for (const QString& word : text == "all" ? QStringList() : text.split(',')) {
        const qsizetype number = word.trimmed().toInt();
        if (number == 0 || std::abs(number) > featureCount)
            throw UsageError(
                Tr::tr("columns cannot be \"%1\". Give \"all\", or numbers from 1 to %2 with commas between.")
                    .arg(text, QString::number(featureCount)));
        columns.push_back(number > 0 ? number - 1 : featureCount + number);
    }
    return columns;
}

/// Keeps the latest windows, and makes the rows of each new one.
class RowMaker {
public:
    RowMaker(const RowLayout& layout, std::size_t traceCount)
        : m_layout(layout), m_traceCount(traceCount),
          m_takesRowsWhole(!layout.logarithm && layout.columns == columnsOf("all", layout.featureNames.size()))
    {
    }

    void remember(const FeatureBlock& block, std::size_t window)
    {
        const Seconds start = block.windowStarts[window];
        if (!m_past.empty() && std::abs(start - m_past.front().start - m_layout.windowStep) > tolerance)
            m_past.clear();
        Window newest;
        if (m_past.size() == depth()) {
            newest = std::move(m_past.back());
            m_past.pop_back();
        }
        newest.start = start;
        newest.values.resize(m_traceCount * m_layout.columns.size());
        newest.usable.assign(&block.usable[window * m_traceCount], &block.usable[window * m_traceCount] + m_traceCount);
        float* value = newest.values.data();
        for (std::size_t trace = 0; trace < m_traceCount; ++trace) {
            const std::span<const float> row = block.row(window, trace);
            if (m_takesRowsWhole) {
                value = std::ranges::copy(row, value).out;
                continue;
            }
            for (const std::size_t column : m_layout.columns)
                *value++ = m_layout.logarithm ? std::log(std::max(row[column], 1e-12F)) : row[column];
        }
        m_past.push_front(std::move(newest));
    }

    bool isDue() const
    {
        const auto index = std::llround(std::floor((m_past.front().start + tolerance) / m_layout.windowStep));
        return (index + 1) % m_layout.stride == 0 && (!m_layout.needsWholeStack || m_past.size() == depth());
    }

    void appendRows(RowBlock& out) const
    {
        const std::vector<std::uint8_t>& usable = m_past.front().usable;
        const std::size_t first = out.rows.values.size();
        for (std::size_t trace = 0; trace < m_traceCount; ++trace) {
            if (usable[trace] != 0 || m_layout.arrangement == Arrangement::PerChannel)
                appendStack(trace, out.rows);
            else if (m_layout.arrangement == Arrangement::OneVector)
                out.rows.values.insert(out.rows.values.end(), m_layout.traceWidth(), NAN);
        }
        const auto usableCount = static_cast<std::size_t>(std::ranges::count(usable, 1));
        if (m_layout.arrangement == Arrangement::PerChannel) {
            out.usable.insert(out.usable.end(), usable.begin(), usable.end());
        } else if (m_layout.arrangement == Arrangement::OneVector) {
            out.usable.push_back(2 * usableCount >= m_traceCount ? 1 : 0);
        } else {
            averageFrom(first, usableCount, out.rows);
            out.usable.push_back(usableCount > 0 ? 1 : 0);
        }
    }

private:
    struct Window {
        Seconds start = 0;
        std::vector<float> values;
        std::vector<std::uint8_t> usable;
    };

    std::size_t depth() const { return (m_layout.stack - 1) * m_layout.stackGap + 1; }

    /// The next later window of the stack stands in for an unusable one.
    void appendStack(std::size_t trace, Rows& rows) const
    {
        const std::size_t count = m_layout.columns.size();
        const Window* source = &m_past.front();
        for (std::size_t place = 0; place < m_layout.stack; ++place) {
            const Window& earlier = m_past[std::min(place * m_layout.stackGap, m_past.size() - 1)];
            source = earlier.usable[trace] != 0 ? &earlier : source;
            rows.append(std::span(source->values).subspan(trace * count, count));
        }
    }

    /// Replaces the `count` rows from the value `first` on by their mean.
    static void averageFrom(std::size_t first, std::size_t count, Rows& rows)
    {
        for (std::size_t column = 0; count > 0 && column < rows.width; ++column) {
            double sum = 0;
            for (std::size_t row = 0; row < count; ++row)
                sum += rows.values[first + row * rows.width + column];
            rows.values[first + column] = static_cast<float>(sum / static_cast<double>(count));
        }
        rows.values.resize(first + rows.width);
    }

    const RowLayout& m_layout;
    std::size_t m_traceCount;
    bool m_takesRowsWhole;
    std::deque<Window> m_past; ///< Newest first.
};

} // namespace

std::vector<Parameter> rowParameters()
{
    return {
        part::choice("arrangement", Tr::tr("Channel arrangement"),
                     Tr::tr("Classify each channel by itself, all in one vector, or their average."),
                     {"per-channel", "one-vector", "averaged"}),
        part::text("columns", Tr::tr("Features used"),
                   Tr::tr("All, or their numbers with commas between; -1 is the last."), "all"),
        part::choice("logarithm", Tr::tr("Logarithm"), Tr::tr("Take the logarithm of each feature."), {"no", "yes"}),
        part::integer("stack", Tr::tr("Stacked windows"), Tr::tr("A row holds this many windows, up to the newest."), 1,
                      1, 1000),
        part::integer("stack-gap", Tr::tr("Steps between stacked windows"),
                      Tr::tr("Stacked windows lie this many steps apart."), 1, 1, 20)
            .idleWith("stack", {"1"}),
        part::integer("stride", Tr::tr("Steps between rows"), Tr::tr("A row is made after this many steps."), 1, 1,
                      1000)};
}

RowLayout RowLayout::of(const Settings& settings)
{
    const QString arrangement = settings.text("arrangement");
    RowLayout layout{.arrangement = arrangement == "per-channel"  ? Arrangement::PerChannel
                                    : arrangement == "one-vector" ? Arrangement::OneVector
                                                                  : Arrangement::Averaged,
                     .featureNames = ictoscope::featureNames(settings),
                     .logarithm = settings.isOn("logarithm"),
                     .stack = static_cast<std::size_t>(settings.integer("stack")),
                     .stackGap = static_cast<std::size_t>(settings.integer("stack-gap")),
                     .stride = static_cast<std::size_t>(settings.integer("stride")),
                     .needsWholeStack = settings.text("target") != "seizure",
                     .isCutIntoPieces = settings.number("segment") > 0,
                     .window = settings.number("window"),
                     .windowStep = settings.number("step")};
    layout.columns = columnsOf(settings.text("columns"), layout.featureNames.size());
    if (layout.traceWidth() * layout.stackGap > limits::rowWidth)
        throw UsageError(Tr::tr("The stacked windows of a channel span more than %1 values. Make stack smaller.")
                             .arg(limits::rowWidth));
    if (layout.isCutIntoPieces && layout.stack * layout.stride > 1)
        throw UsageError(Tr::tr("Windows of separate segments cannot be stacked or skipped. Set stack and stride to 1, "
                                "or segment to 0."));
    return layout;
}

std::size_t RowLayout::width(std::size_t traceCount) const
{
    return traceWidth() * (arrangement == Arrangement::OneVector ? traceCount : 1);
}

QStringList RowLayout::columnNames() const
{
    QStringList names;
    for (std::size_t place = 0; place < stack; ++place) {
        const Seconds earlier = static_cast<double>(place * stackGap) * windowStep;
        for (const std::size_t column : columns)
            names << featureNames[static_cast<qsizetype>(column)] + (place > 0 ? QString(" -%1 s").arg(earlier) : "");
    }
    return names;
}

void streamRows(const Recording& recording, std::span<const Derivation> traces, const Settings& settings, Span span,
                Caching caching, const Progress& progress, const std::function<void(const RowBlock&)>& consume,
                const FeatureCompanion* companion)
{
    const RowLayout layout = RowLayout::of(settings);
    RowMaker maker(layout, traces.size());
    RowBlock out{.rowsPerWindow = layout.arrangement == Arrangement::PerChannel ? traces.size() : 1,
                 .rows = {layout.width(traces.size())}};
    const auto flush = [&] {
        if (!out.centres.empty())
            consume(out);
        out.centres.clear();
        out.knownAt.clear();
        out.rows.values.clear();
        out.usable.clear();
    };
    const auto take = [&](const FeatureBlock& block) {
        for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
            maker.remember(block, window);
            if (block.windowStarts[window] < span.start - tolerance || !maker.isDue())
                continue;
            out.centres.push_back(onTimeGrid(block.windowStarts[window] + layout.window / 2));
            out.knownAt.push_back(onTimeGrid(block.knownAt[window]));
            maker.appendRows(out);
            if (out.rows.values.size() > mostValuesInBlock)
                flush();
        }
        flush();
    };
    const Span read{span.start - layout.history() - (layout.isCutIntoPieces ? 0 : tolerance), span.end};
    if (caching == Caching::On)
        extractFeaturesCached(recording, traces, settings, read, progress, take);
    else
        FeaturePlan(recording, traces, familyOf(settings), settings).extract(read, progress, companion, take);
}

} // namespace ictoscope
