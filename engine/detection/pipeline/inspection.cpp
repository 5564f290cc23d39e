#include "engine/detection/pipeline/inspection.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/judgedchannels.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/features/featurestream.h"
#include "engine/features/waveletpacket.h"
#include "engine/learning/reductions/pca.h"

#include <numeric>

namespace ictoscope {
namespace {

QStringList vectorChannels(const Model& model, const RowLayout& layout)
{
    return layout.arrangement == RowLayout::Arrangement::OneVector ? model.fitted->channels : QStringList();
}

/// The recipe's features, window by window and channel by channel.
Settings singleWindows(const Recipe& recipe)
{
    Settings settings = completed(recipe).settings;
    settings.set("arrangement", "per-channel");
    settings.set("stack", "1");
    settings.set("stride", "1");
    return settings;
}

} // namespace

const Diagnostics& diagnosticsOf(const Model& model)
{
    return model.fitted->learner.diagnostics;
}

NamedComponents componentsOf(const Model& model)
{
    const RowLayout layout = RowLayout::of(model.recipe.settings);
    const Reduction& reduction = model.fitted->learner.reduction;
    NamedComponents result{diagnosticsOf(model).components};
    result.keptCount = std::max(reduction.independentCount, reduction.axes.count() - reduction.independentCount);
    const QStringList names = layout.columnNames();
    for (const QString& channel : vectorChannels(model, layout))
        for (const QString& name : names)
            result.columnNames << channel + ' ' + name;
    if (result.columnNames.isEmpty())
        result.columnNames = names;
    return result;
}

NamedComponents componentsOf(const Recipe& recipe, const Recording& recording, std::vector<Derivation> traces,
                             const std::vector<Mark>& marks, Span span, const Progress& progress)
{
    constexpr double mostRows = 20000;
    const Settings settings = singleWindows(recipe);
    const RowLayout layout = RowLayout::of(settings);
    std::erase_if(traces, [&](const Derivation& trace) {
        return !rateProblem(settings, recording.channels()[trace.channel].rate).isEmpty();
    });
    if (traces.empty())
        throw Error(Tr::tr("No EEG channel in view has a sampling rate that suits %1.").arg(recipe.method));
    std::vector<std::pair<Span, std::vector<std::uint8_t>>> seizures;
    for (const Mark& mark : marks)
        if (mark.isSeizure() && mark.span().overlaps(span))
            seizures.emplace_back(mark.span(), tracesMarked(mark.channels, recording, traces));
    const double windows = span.intersection({0, recording.duration()}).duration() / layout.step();
    const auto every =
        static_cast<std::size_t>(std::max(1.0, std::ceil(windows * static_cast<double>(traces.size()) / mostRows)));

    Examples examples;
    std::size_t seen = 0;
    streamRows(recording, traces, settings, span, Caching::Off, progress.part(0, 0.9), [&](const RowBlock& block) {
        for (std::size_t row = 0; row < block.usable.size(); ++row) {
            const std::size_t window = row / traces.size();
            if ((seen + window) % every != 0 || block.usable[row] == 0)
                continue;
            examples.add(block.rows.row(row), std::ranges::any_of(seizures, [&](const auto& seizure) {
                             return seizure.first.contains(block.centres[window]) &&
                                    seizure.second[row % traces.size()] != 0;
                         }));
        }
        seen += block.centres.size();
    });
    if (examples.count() < 3)
        throw Error(
            Tr::tr("This holds fewer than three usable windows of %1 s. Select a longer stretch.").arg(layout.window));
    Scaler::fit(examples.rows).apply(examples.rows);
    return {reportComponents(examples, {}, progress), layout.columnNames()};
}

AnovaMap anovaMapOf(const Model& model)
{
    const AnovaReport& report = diagnosticsOf(model).anova;
    if (report.scores.empty())
        return {};
    const Settings& settings = model.recipe.settings;
    const RowLayout layout = RowLayout::of(settings);
    QStringList names = layout.columnNames();
    std::vector<std::size_t> order(layout.traceWidth());
    std::iota(order.begin(), order.end(), 0);
    AnovaMap map{.channels = vectorChannels(model, layout), .pairCount = report.pairCount};
    // Without resampling, a packet's frequencies differ from one recording to the next.
    map.isByFrequency =
        settings.text("features") == "wavelet-packet" && layout.stack == 1 && settings.number("rate") > 0;
    if (map.isByFrequency) {
        const std::vector<Band> bands = packetBands(settings);
        const auto bandOf = [&](std::size_t place) { return bands[layout.columns[place]]; };
        for (const std::size_t place : order)
            names[static_cast<qsizetype>(place)] = QString("%1-%2").arg(bandOf(place).low).arg(bandOf(place).high);
        std::ranges::stable_sort(order, {}, [&](std::size_t place) { return bandOf(place).low; });
    }
    for (const std::size_t place : order)
        map.features << names[static_cast<qsizetype>(place)];
    const std::vector<std::size_t>& kept = model.fitted->learner.reduction.columns;
    for (std::size_t first = 0; first < report.scores.size(); first += order.size()) {
        for (const std::size_t place : order) {
            if (std::ranges::find(kept, first + place) != kept.end())
                map.kept.push_back(map.scores.size());
            map.scores.push_back(report.scores[first + place]);
        }
    }
    return map;
}

std::vector<ElectrodeVerdicts> verdictsByElectrode(const Model& model, const Recording& recording, Span span,
                                                   const QStringList& badChannels, const Progress& progress)
{
    std::vector<ElectrodeVerdicts> electrodes;
    for (const JudgedChannel& channel :
         judgedChannels(channelVerdicts(model, recording, span, badChannels, progress), recording, {})) {
        auto electrode = std::ranges::find(electrodes, channel.trace.group, &ElectrodeVerdicts::electrode);
        if (electrode == electrodes.end())
            electrode = electrodes.insert(electrode, {channel.trace.group});
        electrode->channels.push_back(channel.verdict);
    }
    return electrodes;
}

} // namespace ictoscope
