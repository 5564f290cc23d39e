#include "engine/analysis/explanation.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/features/featuretitles.h"
#include "engine/features/featurewords.h"
#include "engine/features/trend.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr std::size_t mostWindows = 40;
constexpr Seconds longestExplained = 120;
constexpr std::size_t leadingChannels = 3;

/// By the trace's name, or under an empty one where a row stands for all.
using RowsByTrace = std::map<QString, Rows>;

void gather(RowsByTrace& found, const Model& model, const Recording& recording, Span span, const QStringList& bad,
            const Progress& progress)
{
    const TraceChoice choice = chooseTraces(recording, model.recipe.settings, model.fitted->channels, bad);
    if (!choice.problem.isEmpty())
        return;
    const bool isByChannel = hasChannelVerdicts(model.recipe);
    streamRows(recording, choice.traces, model.recipe.settings, span, Caching::Off, progress,
               [&](const RowBlock& block) {
                   for (std::size_t row = 0; row < block.usable.size(); ++row)
                       if (block.usable[row] != 0)
                           found
                               .try_emplace(isByChannel ? choice.traces[row % block.rowsPerWindow].name : QString(),
                                            Rows{block.rows.width})
                               .first->second.append(block.rows.row(row));
               });
}

Rows thinned(const Rows& rows)
{
    std::vector<std::size_t> indexes(std::min(mostWindows, rows.count()));
    for (std::size_t index = 0; index < indexes.size(); ++index)
        indexes[index] = index * rows.count() / indexes.size();
    return rows.picked(indexes);
}

std::vector<float> columnOf(const Rows& rows, std::size_t column)
{
    std::vector<float> values(rows.count());
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = rows.row(index)[column];
    return values;
}

/// One trace's rows in the stretch, beside its background.
class Contrast {
public:
    Contrast(const Learner& learner, const Rows& rows, const Rows& background, const Progress& progress)
        : m_learner(&learner), m_progress(progress), m_rows(thinned(rows)), m_usual{rows.width}
    {
        std::vector<float> medians;
        for (std::size_t column = 0; column < rows.width; ++column) {
            const std::vector<float> values = columnOf(background, column);
            medians.push_back(percentile(values, 0.5));
            const float spread = (percentile(values, 0.84) - percentile(values, 0.16)) / 2;
            m_shifts.push_back(spread > 0 ? (percentile(columnOf(m_rows, column), 0.5) - medians.back()) / spread : 0);
        }
        for (std::size_t index = 0; index < m_rows.count(); ++index)
            m_usual.append(medians);
        m_rise = meanOf(m_rows) - meanOf(m_usual);
    }

    /// The mean of what these columns add to the background, and what the stretch loses without them.
    Explanation::Reason effectOf(const std::vector<std::size_t>& columns) const
    {
        Rows without = m_rows;
        Rows with = m_usual;
        double shift = 0;
        for (const std::size_t column : columns) {
            for (std::size_t index = 0; index < m_rows.count(); ++index)
                std::swap(without.row(index)[column], with.row(index)[column]);
            shift += std::isfinite(m_shifts[column]) ? m_shifts[column] / static_cast<double>(columns.size()) : 0;
        }
        return {{}, (m_rise + meanOf(with) - meanOf(without)) / 2, shift};
    }

private:
    double meanOf(const Rows& rows) const
    {
        const std::vector<float> decisions = m_learner->decide(rows, m_progress);
        return std::accumulate(decisions.begin(), decisions.end(), 0.0) / static_cast<double>(decisions.size());
    }

    const Learner* m_learner;
    Progress m_progress;
    Rows m_rows;
    Rows m_usual;
    std::vector<float> m_shifts;
    double m_rise = 0;
};

void rank(std::vector<Explanation::Reason>& reasons)
{
    std::ranges::stable_sort(reasons, std::greater(), &Explanation::Reason::share);
    double total = 0;
    for (const Explanation::Reason& reason : reasons)
        total += std::max(0.0, reason.share);
    for (Explanation::Reason& reason : reasons)
        reason.share = total > 0 ? reason.share / total : 0;
}

} // namespace

Explanation explain(const Model& model, const Recording& recording, Span span, const Baseline& baseline,
                    const QStringList& badChannels, const Progress& progress)
{
    RowsByTrace own;
    RowsByTrace usual;
    span.end = std::min(span.end, span.start + longestExplained);
    gather(own, model, recording, span, badChannels, progress.part(0, 0.1));
    for (std::size_t index = 0; index < baseline.size(); ++index)
        gather(usual, model, *baseline[index].recording, baseline[index].span, badChannels,
               progress.part(0.1, 0.7).step(index, baseline.size()));
    std::vector<std::pair<QString, Contrast>> contrasts;
    for (const auto& [name, rows] : own)
        if (usual.contains(name))
            contrasts.emplace_back(name, Contrast(model.fitted->learner, rows, usual[name], progress));
    if (contrasts.empty())
        throw Error(own.empty()
                        ? Tr::tr("This stretch is too short for the model, or has no usable signal. Pick a longer one.")
                        : Tr::tr("The study has no background to compare with. Add a recording with time that is free "
                                 "of seizures."));
    // Where channels have scores of their own, those rank them, so that this agrees with the tint on the traces.
    std::map<QString, double> scores;
    const Scan windows = scan(model, recording, {.badChannels = badChannels, .span = span}, progress.silent());
    for (std::size_t cell = 0; cell < windows.channelProbability.size(); ++cell)
        if (windows.channelProbability[cell] != Scan::unusable)
            scores[windows.channels[static_cast<qsizetype>(cell) % windows.channels.size()]] +=
                windows.channelProbability[cell];
    std::ranges::stable_sort(contrasts, std::greater(), [&](const auto& entry) { return scores[entry.first]; });

    const RowLayout layout = RowLayout::of(model.recipe.settings);
    Explanation result;
    for (const auto& [name, contrast] : contrasts)
        if (!name.isEmpty())
            result.channels.push_back({name, scores[name]});
    for (const QString& name :
         layout.arrangement == RowLayout::Arrangement::OneVector ? model.fitted->channels : QStringList()) {
        std::vector<std::size_t> columns(layout.traceWidth());
        std::iota(columns.begin(), columns.end(), result.channels.size() * layout.traceWidth());
        result.channels.push_back({name, contrasts[0].second.effectOf(columns).share});
    }

    QStringList words = layout.columnNames();
    std::ranges::transform(words, words.begin(), [&](const QString& name) {
        const std::optional<Band> band = waveletBandOf(name, model.recipe.settings, eegRateOf(recording));
        const auto edge = [](Hertz frequency) { return QLocale().toString(frequency, 'g', 3); };
        return !band ? featureInWords(name)
                     : (name.startsWith("variance_") ? Tr::tr("fluctuation of %1") : Tr::tr("%1 power"))
                           .arg(Tr::tr("%1–%2 Hz").arg(edge(band->low), edge(band->high)));
    });
    std::map<QString, std::vector<std::size_t>> groups;
    for (std::size_t column = 0; column < model.fitted->learner.width(); ++column)
        groups[words[static_cast<qsizetype>(column) % words.size()]].push_back(column);
    const auto leading = std::span(contrasts).first(std::min(leadingChannels, contrasts.size()));
    for (const auto& [name, columns] : groups) {
        Explanation::Reason& reason = result.features.emplace_back(Explanation::Reason{name});
        for (const auto& entry : leading) {
            const Explanation::Reason effect = entry.second.effectOf(columns);
            reason.share += effect.share;
            reason.shift += effect.shift / static_cast<double>(leading.size());
        }
    }
    rank(result.channels);
    rank(result.features);
    return result;
}

QString Explanation::text() const
{
    QStringList names;
    for (const Reason& channel : channels)
        if (names.size() < 3 && channel.share > 0)
            names << channel.name;
    QStringList changes;
    for (const Reason& feature : features)
        if (changes.size() < 3 && feature.share >= 0.1)
            changes << (feature.shift > 0 ? Tr::tr("%1 is higher") : Tr::tr("%1 is lower")).arg(feature.name);
    if (changes.isEmpty())
        return Tr::tr("No single feature sets this apart from the patient's background.");
    return (names.isEmpty() ? QString() : Tr::tr("The score comes most from %1.").arg(names.join(", ")) + ' ') +
           Tr::tr("Against the patient's background, %1.").arg(changes.join("; "));
}

} // namespace ictoscope
