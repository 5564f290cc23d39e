#include "engine/detection/pipeline/traces.h"

#include "engine/core/parts.h"
#include "engine/features/featurestream.h"
#include "engine/signal/electrodes/geometry.h"

#include <QHash>

#include <set>

namespace ictoscope {
namespace {

/// By the setting "grid-rows", which may name some grids; the others go by their contacts' positions.
ElectrodeShapes shapesForPairs(const Recording& recording, const QString& rows)
{
    static const QRegularExpression grid(R"(^\s*([^:]+?)\s*:\s*([1-9]\d{0,2}|0)\s*$)");
    if (rows == "none")
        return {};
    ElectrodeShapes stated;
    for (const QString& entry : rows == "auto" ? QStringList() : rows.split(',')) {
        const QRegularExpressionMatch match = grid.match(entry);
        if (!match.hasMatch())
            throw UsageError(
                Tr::tr("grid-rows cannot be \"%1\". Give auto, none, or a list such as G:8,LG:4.").arg(rows));
        stated[match.captured(1).toUpper()] = {ElectrodeShape::Kind::Grid, match.captured(2).toInt()};
    }
    return shapesOf(electrodesOf(recording, stated));
}

std::vector<Derivation> montageTraces(const Recording& recording, const Settings& settings, const QStringList& bad)
{
    const QString montage = settings.text("montage");
    if (montage == "recorded")
        return eegChannels(recording, bad);
    std::vector<Derivation> traces;
    if (montage == "bipolar")
        traces = bipolarWherePossible(recording, bad);
    else if (montage == "average")
        traces = derive(recording, {Montage::Kind::Average}, bad);
    else
        traces = derive(recording, {Montage::Kind::Neighbours}, bad,
                        shapesForPairs(recording, settings.values().value("grid-rows", "auto")));
    const QStringList ownBad = badChannelsOf(recording, bad);
    std::erase_if(
        traces, [&](const Derivation& trace) { return !trace.isEeg() || drawsOnBadChannel(recording, trace, ownBad); });
    return traces;
}

/// Those of `names` that are among the traces, however they are spelled; the others go to `missing`.
std::vector<Derivation> named(const std::vector<Derivation>& traces, const QStringList& names, QStringList& missing)
{
    QHash<QString, const Derivation*> byName;
    QHash<QString, const Derivation*> byKey;
    for (auto trace = traces.rbegin(); trace != traces.rend(); ++trace) {
        byName[trace->name] = &*trace;
        byKey[trace->key()] = &*trace;
    }
    std::vector<Derivation> found;
    for (const QString& name : names) {
        if (const Derivation* trace = byName.value(name, byKey.value(channelKey(name, namingOf(traces)))))
            found.push_back(*trace);
        else
            missing << name;
    }
    return found;
}

QString problemWithRate(const Settings& settings, Hertz rate)
{
    if (usesHighestFrequencies(settings) && rate < 0.99 * settings.number("rate"))
        return Tr::tr("These features were made for a sampling rate of %1 Hz, and the signal has only %2 Hz.")
            .arg(settings.number("rate"))
            .arg(rate);
    return rateProblem(settings, rate);
}

} // namespace

bool ratesSuit(const Settings& settings, const Recording& recording, std::span<const Derivation> traces)
{
    std::set<Hertz> rates;
    for (const Derivation& trace : traces)
        rates.insert(recording.channels()[trace.channel].rate);
    return std::ranges::all_of(rates, [&](Hertz rate) { return problemWithRate(settings, rate).isEmpty(); });
}

bool usesHighestFrequencies(const Settings& settings)
{
    return settings.text("features") == "fft-prediction" || (settings.has("bands") && settings.text("bands") == "high");
}

std::vector<Parameter> traceParameters(const Settings& settings)
{
    std::vector<Parameter> parameters{
        part::choice("montage", Tr::tr("Montage"),
                     Tr::tr("As recorded, bipolar where 10-20 names allow, against the average, or by neighbours."),
                     {"recorded", "bipolar", "average", "neighbours"}),
        part::text("channels", Tr::tr("Channels"), Tr::tr("All, or the traces to use, separated by commas."), "all"),
        part::integer("most-variable", Tr::tr("Most variable channels"),
                      Tr::tr("Use only this many channels, those that vary most in seizures; 0 uses all."), 0, 0, 4096)
            .withZeroAs(Tr::tr("all"))};
    if (settings.values().value("montage") == "neighbours")
        parameters.insert(parameters.begin() + 1,
                          part::text("grid-rows", Tr::tr("Rows of grids"),
                                     Tr::tr("No pair reaches from one row of a grid to the next. With auto, the "
                                            "study's shapes or the contacts' positions give the rows; G:8 gives the "
                                            "grid G rows of 8, and none pairs all consecutive numbers."),
                                     "auto"));
    return parameters;
}

QString gridRowsOf(const ElectrodeShapes& shapes)
{
    QStringList entries;
    for (const auto& [electrode, shape] : shapes.asKeyValueRange())
        if (shape.kind != ElectrodeShape::Kind::Unknown)
            entries << electrode + ':' + QString::number(shape.isGrid() ? shape.rowLength : 0);
    return entries.isEmpty() ? "auto" : entries.join(',');
}

QStringList TraceChoice::names() const
{
    QStringList result;
    for (const Derivation& trace : traces)
        result << trace.name;
    return result;
}

TraceChoice chooseTraces(const Recording& recording, const Settings& settings, const QStringList& wanted,
                         const QStringList& badChannels)
{
    const QString file = recording.fileName();
    const bool needsAll = !wanted.isEmpty() && settings.text("arrangement") == "one-vector";
    std::vector<Derivation> traces = montageTraces(recording, settings, badChannels);
    if (!wanted.isEmpty()) {
        QStringList missing;
        traces = named(traces, wanted, missing);
        if (traces.empty() || (needsAll && !missing.isEmpty()))
            return {.problem = Tr::tr("The model needs channels that %1 lacks or that are marked as bad: %2. Train a "
                                      "model without them.")
                                   .arg(file, missing.join(", "))};
    }
    if (traces.empty())
        return {.problem = Tr::tr("%1 has no usable EEG channel in the montage \"%2\". Choose another recording or "
                                  "montage, or mark fewer channels as bad.")
                               .arg(file, settings.text("montage"))};

    std::map<Hertz, QString> problems;
    QString problem;
    std::erase_if(traces, [&](const Derivation& trace) {
        const Hertz rate = recording.channels()[trace.channel].rate;
        if (!problems.contains(rate))
            problems[rate] = problemWithRate(settings, rate);
        if (problem.isEmpty() && !problems[rate].isEmpty())
            problem = Tr::tr("%1, channel %2: %3 Choose other channels, parameters or another method.")
                          .arg(file, trace.name, problems[rate]);
        return !problems[rate].isEmpty();
    });
    if (traces.empty() || (needsAll && !problem.isEmpty()))
        return {.problem = problem};
    return {std::move(traces)};
}

QStringList pickedChannels(const Settings& settings)
{
    QStringList names;
    for (const QString& name : settings.text("channels").split(','))
        if (!name.trimmed().isEmpty())
            names << name.trimmed();
    names.removeDuplicates();
    return names == QStringList("all") ? QStringList() : names;
}

std::vector<std::uint8_t> tracesMarked(const QStringList& channels, const Recording& recording,
                                       std::span<const Derivation> traces)
{
    const auto concerned = [](const QStringList& names, std::span<const Derivation> among) {
        std::vector<std::uint8_t> flags;
        for (const Derivation& trace : among)
            flags.push_back(std::ranges::any_of(names, [&](const QString& name) { return concerns(name, trace); }));
        return flags;
    };
    const auto isNone = [](const std::vector<std::uint8_t>& flags) { return std::ranges::count(flags, 1) == 0; };
    if (std::vector<std::uint8_t> flags = concerned(channels, traces); !isNone(flags))
        return flags;
    // A mark made in another montage names pairs that are not among the traces, but its contacts may be.
    QStringList contacts;
    for (const QString& name : channels) {
        const ParsedLabel label = parseLabel(name, namingOf(traces));
        contacts << label.contact;
        if (label.isBipolar())
            contacts << label.against;
    }
    std::vector<std::uint8_t> flags = concerned(contacts, traces);
    if (isNone(flags) && isNone(concerned(contacts, eegChannels(recording))))
        flags.assign(traces.size(), 1);
    return flags;
}

} // namespace ictoscope
