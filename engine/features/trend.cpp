#include "engine/features/trend.h"

#include "engine/core/error.h"
#include "engine/features/featureplan.h"

#include <QElapsedTimer>
#include <QHash>

namespace ictoscope {
namespace {

constexpr Seconds columnTolerance = 1e-6;
constexpr float none = std::numeric_limits<float>::quiet_NaN();

/// A window stands for the step around its centre. These are the stretches that the windows touching the span stand
/// for.
std::vector<Span> coveredSpans(const TrendRequest& request, Seconds window, Seconds step)
{
    std::vector<Span> covered;
    for (const TrendSource& source : request.sources) {
        for (const Segment& segment : source.recording->segments()) {
            const Seconds origin = source.offset + segment.span.start + (window - step) / 2;
            const double count = std::floor((segment.span.duration() - window + columnTolerance) / step) + 1;
            const double first = std::max(0.0, std::floor((request.span.start - origin + columnTolerance) / step));
            const double end = std::min(count, std::ceil((request.span.end - origin - columnTolerance) / step));
            if (end > first)
                covered.push_back({origin + first * step, origin + end * step});
        }
    }
    return covered;
}

std::vector<Span> columnsOf(const std::vector<Span>& covered, const TrendRecipe& recipe, Seconds step)
{
    Seconds total = 0;
    for (const Span span : covered)
        total += span.duration();
    const Seconds wanted = std::max(total / static_cast<double>(recipe.mostColumns), recipe.shortestColumn);
    const Seconds length = step * std::max(1.0, std::ceil(wanted / step - columnTolerance));
    std::vector<Span> columns;
    for (const Span span : covered) {
        const std::int64_t count = std::max<std::int64_t>(1, std::llround(span.duration() / length));
        for (std::int64_t i = 0; i < count; ++i)
            columns.push_back(Span{0, length}.shifted(span.start + static_cast<double>(i) * length));
        columns.back().end = span.end;
    }
    // A recording in very many segments gets columns that reach across its gaps.
    const std::size_t merged = (columns.size() + 2 * recipe.mostColumns - 1) / (2 * recipe.mostColumns);
    std::vector<Span> fewer;
    for (std::size_t i = 0; i < columns.size(); i += merged)
        fewer.push_back({columns[i].start, columns[std::min(i + merged, columns.size()) - 1].end});
    return fewer;
}

/// The traces of one recording that a request names, and which of them each group holds.
struct Members {
    std::vector<Derivation> traces;
    std::vector<std::vector<std::size_t>> groups;
};

Members membersOf(const TrendSource& source, const TrendRequest& request, const TrendRecipe& recipe, QString& problem)
{
    QHash<QString, const Derivation*> byName;
    QHash<QString, const Derivation*> byKey;
    for (const Derivation& trace : source.traces) {
        byName[trace.name] = &trace;
        byKey[trace.key()] = &trace;
    }
    std::map<Hertz, QString> problems;
    Members members;
    for (const QStringList& names : request.groups) {
        std::vector<std::size_t>& group = members.groups.emplace_back();
        for (const QString& name : names) {
            const Derivation* trace =
                byName.contains(name) ? byName[name] : byKey.value(channelKey(name, namingOf(source.traces)));
            if (!trace)
                continue;
            const Hertz rate = source.recording->channels()[trace->channel].rate;
            if (!problems.contains(rate))
                problems[rate] = rateProblem(recipe.family, recipe.settings, rate);
            if (problems[rate].isEmpty()) {
                group.push_back(members.traces.size());
                members.traces.push_back(*trace);
            } else {
                problem = problems[rate];
            }
        }
    }
    return members;
}

/// Takes in windows in time order, and holds only those of one column.
class TrendBuilder {
public:
    TrendBuilder(std::vector<Span> columns, std::size_t groupCount, std::size_t featureCount, const TrendRecipe& recipe)
        : m_takesMargins(recipe.reduction == TrendRecipe::Reduction::Margins), m_mean(featureCount),
          m_sums(groupCount * featureCount), m_counts(groupCount), m_amplitudes(groupCount),
          m_totals(recipe.summarises ? featureCount : 0)
    {
        m_trend = {std::move(columns), groupCount, featureCount + (m_takesMargins ? 1 : 0)};
        m_trend.values.assign(m_trend.columns.size() * groupCount * m_trend.featureCount, none);
    }

    void add(const FeatureBlock& block, Seconds toCentre, const Members& members)
    {
        for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
            const Seconds centre = block.windowStarts[window] + toCentre;
            while (m_column + 1 < m_trend.columns.size() && centre >= m_trend.columns[m_column].end)
                closeColumn();
            if (!m_trend.columns[m_column].contains(centre))
                continue;
            for (std::size_t group = 0; group < members.groups.size(); ++group)
                if (average(block, window, members.groups[group]))
                    addMean(group);
        }
    }

    const Trend& soFar() const { return m_trend; }

    Trend finish()
    {
        closeColumn();
        for (const Totals& totals : m_totals) {
            const double variance = totals.count > 1 ? totals.deviations / (totals.count - 1) : 0;
            if (totals.count > 0)
                m_trend.summaries.push_back({totals.mean, variance,
                                             totals.mean * totals.mean + totals.deviations / totals.count,
                                             std::exp(totals.logarithms / totals.count)});
        }
        return std::move(m_trend);
    }

private:
    struct Totals {
        double count = 0;
        double mean = 0;
        double deviations = 0;
        double logarithms = 0;
    };

    bool average(const FeatureBlock& block, std::size_t window, const std::vector<std::size_t>& traces)
    {
        std::ranges::fill(m_mean, 0.0F);
        float count = 0;
        for (const std::size_t trace : traces) {
            count += block.isUsable(window, trace) ? 1.0F : 0.0F;
            std::ranges::transform(m_mean, block.row(window, trace), m_mean.begin(), std::plus());
        }
        for (float& value : m_mean)
            value /= std::max(count, 1.0F);
        return count > 0;
    }

    void addMean(std::size_t group)
    {
        ++m_counts[group];
        for (std::size_t feature = 0; feature < m_mean.size(); ++feature)
            m_sums[group * m_mean.size() + feature] += m_mean[feature];
        if (m_takesMargins)
            m_amplitudes[group].push_back(m_mean.back());
        for (std::size_t feature = 0; feature < m_totals.size() && group == 0; ++feature) {
            Totals& totals = m_totals[feature];
            const double distance = m_mean[feature] - totals.mean;
            totals.mean += distance / ++totals.count;
            totals.deviations += distance * (m_mean[feature] - totals.mean);
            totals.logarithms += safeLog(m_mean[feature]);
        }
    }

    void closeColumn()
    {
        for (std::size_t group = 0; group < m_trend.groupCount; ++group) {
            float* cell = &m_trend.values[(m_column * m_trend.groupCount + group) * m_trend.featureCount];
            for (std::size_t feature = 0; feature < m_mean.size() && m_counts[group] > 0; ++feature)
                cell[feature] = static_cast<float>(m_sums[group * m_mean.size() + feature] / m_counts[group]);
            if (m_takesMargins) {
                cell[m_mean.size() - 1] = percentile(m_amplitudes[group], 0.1);
                cell[m_mean.size()] = percentile(std::exchange(m_amplitudes[group], {}), 0.9);
            }
        }
        std::ranges::fill(m_sums, 0.0);
        std::ranges::fill(m_counts, 0.0);
        ++m_column;
    }

    bool m_takesMargins;
    Trend m_trend;
    std::size_t m_column = 0;
    std::vector<float> m_mean;
    std::vector<double> m_sums;
    std::vector<double> m_counts;
    std::vector<std::vector<float>> m_amplitudes;
    std::vector<Totals> m_totals;
};

} // namespace

bool Trend::hasValues() const
{
    return std::ranges::any_of(values, [](float value) { return std::isfinite(value); });
}

bool Trend::followsGap(std::size_t column) const
{
    return column > 0 && columns[column].start > columns[column - 1].end + columnTolerance;
}

double Trend::positionOf(Seconds time) const
{
    const auto column = std::ranges::upper_bound(columns, time, {}, &Span::end);
    const auto position = static_cast<double>(column - columns.begin());
    return column == columns.end() ? position : position + std::max(0.0, time - column->start) / column->duration();
}

Seconds Trend::timeAt(double position) const
{
    position = std::clamp(position, 0.0, static_cast<double>(columns.size()));
    const std::size_t column = std::min(static_cast<std::size_t>(position), columns.size() - 1);
    return columns[column].start + (position - static_cast<double>(column)) * columns[column].duration();
}

Trend computeTrend(const TrendRequest& request, const TrendRecipe& recipe, const Progress& progress,
                   const PartialTrend& onPartial)
{
    const Settings settings = recipe.settings.completed(parametersOf(recipe.family));
    const Seconds window = settings.number("window");
    const Seconds step = settings.number("step");
    const bool isOneColumn = recipe.mostColumns == 1;
    const std::vector<Span> columns =
        isOneColumn ? std::vector{request.span} : columnsOf(coveredSpans(request, window, step), recipe, step);
    if (columns.empty() || request.groups.empty())
        return {};
    const Span needed = Span{columns.front().start, columns.back().end}.widened(isOneColumn ? 0 : (window - step) / 2);

    TrendBuilder builder(columns, request.groups.size(), recipe.family.names(settings).size(), recipe);
    QString problem;
    bool anyTrace = false;
    QElapsedTimer sincePartial;
    sincePartial.start();
    for (std::size_t index = 0; index < request.sources.size(); ++index) {
        const TrendSource& source = request.sources[index];
        const Members members = membersOf(source, request, recipe, problem);
        anyTrace = anyTrace || !members.traces.empty();
        const Progress part = progress.step(index, request.sources.size());
        const FeaturePlan plan(*source.recording, members.traces, recipe.family, settings);
        plan.extract(needed.shifted(-source.offset), part, nullptr, [&](const FeatureBlock& block) {
            builder.add(block, source.offset + window / 2, members);
            if (onPartial && sincePartial.hasExpired(500)) {
                onPartial(builder.soFar());
                sincePartial.restart();
            }
        });
    }
    if (!anyTrace && !problem.isEmpty())
        throw Error(problem);
    return builder.finish();
}

} // namespace ictoscope
