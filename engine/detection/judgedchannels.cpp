#include "engine/detection/judgedchannels.h"

#include "engine/detection/pipeline/traces.h"

namespace ictoscope {

std::vector<JudgedChannel> judgedChannels(const std::vector<ChannelVerdict>& verdicts, const Recording& recording,
                                          const QStringList& marked)
{
    using enum JudgedChannel::Outcome;
    QStringList names;
    for (const ChannelVerdict& verdict : verdicts)
        names << verdict.channel;
    const std::vector<Derivation> traces = tracesNamed(names, recording);
    const std::vector<std::uint8_t> flags =
        marked.isEmpty() ? std::vector<std::uint8_t>() : tracesMarked(marked, recording, traces);
    std::vector<JudgedChannel> channels;
    for (std::size_t index = 0; index < verdicts.size(); ++index) {
        const bool isIctal = verdicts[index].ictal;
        channels.push_back({traces[index], verdicts[index],
                            flags.empty()       ? Unmarked
                            : flags[index] != 0 ? (isIctal ? Hit : Miss)
                                                : (isIctal ? False : Quiet)});
    }
    return channels;
}

std::vector<Derivation> tracesNamed(const QStringList& names, const Recording& recording)
{
    QHash<QString, Derivation> known;
    const auto learn = [&](const std::vector<Derivation>& traces) {
        for (const Derivation& trace : traces)
            if (!known.contains(trace.name))
                known.insert(trace.name, trace);
    };
    learn(derive(recording, {}));
    for (const Montage::Kind kind : {Montage::Kind::Longitudinal, Montage::Kind::Neighbours, Montage::Kind::Average,
                                     Montage::Kind::Laplacian, Montage::Kind::ElectrodeAverage})
        if (!std::ranges::all_of(names, [&](const QString& name) { return known.contains(name); }))
            learn(derive(recording, {kind}));
    const Naming naming = isScalpRecording(recording) ? Naming::Scalp : Naming::Implanted;
    std::vector<Derivation> traces;
    for (const QString& name : names) {
        const ParsedLabel label = parseLabel(name, naming);
        traces.push_back(known.value(name, {.name = name,
                                            .contacts = label.isBipolar() ? QStringList{label.contact, label.against}
                                                                          : QStringList(label.contact),
                                            .group = label.electrode,
                                            .naming = naming}));
    }
    return traces;
}

QStringList eegTraceNames(std::span<const Derivation> traces)
{
    QStringList names;
    for (const Derivation& trace : traces)
        if (trace.isEeg())
            names << trace.name;
    return names;
}

QStringList channelsLeftOut(const QStringList& names, const QStringList& traceNames, const Recording& recording)
{
    const std::vector<Derivation> traces = tracesNamed(traceNames, recording);
    QStringList leftOut;
    for (const Derivation& named : tracesNamed(names, recording))
        if (std::ranges::all_of(named.contacts,
                                [&](const QString& contact) { return tracesConcerned(contact, traces).empty(); }))
            leftOut << named.name;
    return leftOut;
}

QStringList leadingChannels(const std::vector<ChannelVerdict>& verdicts)
{
    const bool isAnyIctal = std::ranges::any_of(verdicts, &ChannelVerdict::ictal);
    const double highest = verdicts.empty() ? 0 : std::ranges::max(verdicts, {}, &ChannelVerdict::fraction).fraction;
    QStringList channels;
    for (const ChannelVerdict& verdict : verdicts)
        if (isAnyIctal ? verdict.ictal : highest > 0 && verdict.fraction == highest)
            channels << verdict.channel;
    return channels;
}

} // namespace ictoscope
