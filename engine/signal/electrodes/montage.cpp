#include "engine/signal/electrodes/montage.h"

#include "engine/core/tr.h"
#include "engine/signal/electrodes/leads.h"

#include <QSet>
#include <cmath>

namespace ictoscope {
namespace {

const QStringList& longitudinalChains()
{
    static const QStringList chains{"FP1 F7 T7 P7 O1", "FP2 F8 T8 P8 O2", "FP1 F3 C3 P3 O1", "FP2 F4 C4 P4 O2",
                                    "FZ CZ PZ"};
    return chains;
}

/// Those of `contacts` that the recording has on the head, by themselves or in a stored pair.
QStringList present(const Leads& leads, const QString& contacts)
{
    QStringList found = contacts.split(' ');
    found.removeIf([&](const QString& contact) {
        return std::ranges::none_of(leads.eeg(), [&](int index) {
            return leads.isOnHead(index) &&
                   (leads.label(index).contact == contact || leads.label(index).against == contact);
        });
    });
    return found;
}

/// The chains that readers expect, with those through the electrodes below the temporal row that the recording has.
/// Models keep to the first five.
QStringList extendedLongitudinalChains(const Leads& leads)
{
    struct Lower {
        const char* row;
        const char* front;
        const char* back;
        const char* temporal;
        const char* anterior;
    };
    QStringList chains = longitudinalChains();
    for (const Lower& side : {Lower{"F9 FT9 T9 TP9 P9", "FP1", "O1", "F7 T7 P7", "T1 SP1"},
                              Lower{"F10 FT10 T10 TP10 P10", "FP2", "O2", "F8 T8 P8", "T2 SP2"}}) {
        const QStringList row = present(leads, side.row);
        const QStringList temporal = QString(side.temporal).split(' ');
        if (row.size() > 1)
            chains << side.front + (' ' + row.join(' ') + ' ') + side.back;
        for (const QString& single : (row.size() == 1 ? row : QStringList()) + present(leads, side.anterior)) {
            const qsizetype first = scalpPosition(single).value_or(ScalpPosition()).y > 0.1 ? 0 : 1;
            chains << temporal[first] + ' ' + single + ' ' + temporal[first + 1];
        }
    }
    return chains;
}

QStringList transverseChains(const Leads& leads)
{
    const auto across = [&](const char* left, const char* middle, const char* right) {
        // The same electrode on both sides comes first, so that they can be compared.
        const QStringList rights = QString(right).split(' ');
        for (qsizetype index = 0; const QString& contact : QString(left).split(' '))
            if (const QString& mirror = rights[index++]; present(leads, contact + ' ' + mirror).size() == 2)
                return QStringList{contact, middle, mirror}.join(' ');
        return (present(leads, left).mid(0, 1) + QStringList(middle) + present(leads, right).mid(0, 1)).join(' ');
    };
    return {"F7 FP1 FP2 F8", across("F9 T1 SP1 FT9", "F7 F3 FZ F4 F8", "F10 T2 SP2 FT10"),
            across("T9 A1 M1", "T7 C3 CZ C4 T8", "T10 A2 M2"), across("P9 TP9", "P7 P3 PZ P4 P8", "P10 TP10"),
            "P7 O1 O2 P8"};
}

std::vector<Derivation> asRecorded(const Leads& leads, std::size_t count)
{
    std::vector<Derivation> traces;
    int chain = 0;
    for (int index = 0; index < static_cast<int>(count); ++index) {
        Derivation trace = leads.recorded(index);
        if (leads.isScalp() && trace.group.isEmpty() && trace.contacts.size() == 2) {
            chain += traces.empty() || traces.back().contacts.back() != trace.contacts.front() ? 1 : 0;
            trace.group = QString::number(chain);
        }
        traces.push_back(std::move(trace));
    }
    return traces;
}

std::vector<Derivation> chained(const Leads& leads, const QStringList& chains)
{
    std::vector<Derivation> traces;
    for (const QString& chain : leads.isScalp() ? chains : QStringList()) {
        const QStringList contacts = chain.split(' ');
        for (qsizetype i = 0; i + 1 < contacts.size(); ++i) {
            const int a = leads.byKey(contacts[i]);
            const int b = leads.byKey(contacts[i + 1]);
            if (const int stored = leads.byKey(contacts[i] + '-' + contacts[i + 1]); stored >= 0)
                traces.push_back(leads.recorded(stored));
            else if (leads.canSubtract(a, b))
                traces.push_back(leads.pair(a, b));
            else
                continue;
            traces.back().group = QString::number(chains.indexOf(chain) + 1);
        }
    }
    return traces;
}

std::vector<Derivation> averaged(const Leads& leads, const QStringList& bad)
{
    std::vector<Derivation> traces;
    // Against two ears, each side's mean would pass for the average of the head.
    if (std::ranges::any_of(leads.eeg(), [&](int index) {
            return leads.label(index).ownReference != leads.label(leads.eeg()[0]).ownReference;
        }))
        return traces;
    for (const int index : leads.eeg()) {
        std::vector<int> reference;
        for (const int other : leads.eeg())
            if (leads.canSubtract(index, other) && !leads.label(other).isBipolar() &&
                !bad.contains(leads.channel(other).name))
                reference.push_back(other);
        if (reference.size() > 1 && !leads.label(index).isBipolar())
            traces.push_back(leads.against(index, std::move(reference), "Avg"));
    }
    return traces;
}

/// Nothing where a channel is missing or cannot be subtracted.
std::optional<Derivation> referenced(const Leads& leads, int index, const QStringList& names)
{
    std::vector<int> reference;
    QStringList spellings;
    for (const QString& name : names) {
        reference.push_back(leads.find(name));
        if (!leads.canSubtract(index, reference.back()))
            return std::nullopt;
        const bool bipolar = leads.label(reference.back()).isBipolar();
        spellings << (bipolar ? '(' + name + ')' : leads.label(reference.back()).spelling);
    }
    Derivation trace = leads.against(index, reference, spellings.join('+'));
    if (leads.label(index).isBipolar())
        trace.name = '(' + leads.channel(index).name + ")-" + spellings.join('+');
    return trace;
}

std::vector<Derivation> commonReference(const Leads& leads, const QStringList& names)
{
    std::vector<Derivation> traces;
    for (const int index : leads.eeg()) {
        const auto trace = names.isEmpty() ? std::nullopt : referenced(leads, index, names);
        if (trace && trace->reference != std::vector{index} && !leads.label(index).isBipolar())
            traces.push_back(*trace);
    }
    return traces;
}

std::vector<Derivation> neighbours(const Leads& leads, const ElectrodeShapes& shapes)
{
    std::vector<Derivation> traces;
    QStringList electrodes;
    std::map<std::pair<qsizetype, int>, int> contacts;
    for (const int index : leads.eeg()) {
        const ParsedLabel& label = leads.label(index);
        if (label.number < 0 || label.isBipolar() || (leads.isScalp() && isPlainlyOfScalp(label.contact)))
            continue;
        if (!electrodes.contains(label.electrode))
            electrodes << label.electrode;
        contacts.emplace(std::pair(electrodes.indexOf(label.electrode), label.number), index);
    }
    for (const auto& [place, index] : contacts) {
        const auto next = contacts.find({place.first, place.second + 1});
        const bool isBeside =
            std::ranges::count(neighboursOf(place.second, shapes.value(electrodes[place.first])), place.second + 1) > 0;
        if (next != contacts.end() && isBeside && leads.canSubtract(index, next->second))
            traces.push_back(leads.pair(index, next->second));
    }
    return traces;
}

/// Hjorth's neighbours: of the four nearest electrodes, those that are not much further off than the nearest.
std::vector<int> nearestOnScalp(const Leads& leads, int index, const std::vector<int>& others)
{
    const std::optional<ScalpPosition> own = scalpPosition(leads.label(index).contact);
    std::vector<std::pair<double, int>> byDistance;
    for (const int other : others)
        if (const auto place = scalpPosition(leads.label(other).contact);
            own && place && leads.isOnHead(index) && leads.isOnHead(other))
            byDistance.emplace_back(std::hypot(place->x - own->x, place->y - own->y), other);
    std::ranges::sort(byDistance);
    std::vector<int> nearest;
    // Both of two that are equally far are taken, or the two sides would differ.
    for (const auto& [distance, other] : byDistance)
        if (distance < std::max(1.5 * byDistance[0].first, 0.68) &&
            (nearest.size() < 4 || distance < byDistance[3].first + 1e-6))
            nearest.push_back(other);
    return nearest;
}

/// Each contact against the mean of its neighbours or, for `isWholeElectrode`, of all its electrode's contacts.
std::vector<Derivation> locallyReferenced(const Leads& leads, bool isWholeElectrode, const QStringList& bad,
                                          const ElectrodeShapes& shapes)
{
    std::vector<Derivation> traces;
    for (const int index : leads.eeg()) {
        const ParsedLabel& label = leads.label(index);
        std::vector<int> reference = leads.eeg();
        std::erase_if(reference, [&](int other) {
            return (other == index && !isWholeElectrode) || leads.label(other).isBipolar() ||
                   !leads.canSubtract(index, other) || bad.contains(leads.channel(other).name);
        });
        const std::vector<int> beside = neighboursOf(label.number, shapes.value(label.electrode));
        if (leads.isScalp())
            reference = isWholeElectrode ? std::vector<int>() : nearestOnScalp(leads, index, reference);
        else
            std::erase_if(reference, [&](int other) {
                return label.number < 0 || leads.label(other).electrode != label.electrode ||
                       (!isWholeElectrode && std::ranges::count(beside, leads.label(other).number) == 0);
            });
        if (!label.isBipolar() && reference.size() >= (leads.isScalp() || isWholeElectrode ? 2U : 1U))
            traces.push_back(
                leads.against(index, std::move(reference), isWholeElectrode ? "Avg" + label.electrode : "Lap"));
    }
    return traces;
}

std::vector<Derivation> custom(const Leads& leads, const std::vector<Montage::Row>& rows)
{
    std::vector<Derivation> traces;
    for (const Montage::Row& row : rows) {
        const int index = leads.find(row.channel);
        if (index < 0)
            continue;
        const auto trace = row.reference.isEmpty() ? leads.recorded(index) : referenced(leads, index, row.reference);
        if (trace && trace->reference.size() == 1 && !leads.label(index).isBipolar())
            traces.push_back(leads.pair(index, trace->reference[0]));
        else if (trace)
            traces.push_back(*trace);
    }
    return traces;
}

void makeNamesUnique(std::vector<Derivation>& traces)
{
    QSet<QString> taken;
    for (Derivation& trace : traces) {
        const QString name = trace.name;
        for (int copy = 2; taken.contains(trace.name); ++copy)
            trace.name = name + '#' + QString::number(copy);
        taken << trace.name;
    }
}

} // namespace

QStringList montageKeys()
{
    return {"as-recorded", "longitudinal", "transverse", "average",          "reference",
            "neighbours",  "custom",       "laplacian",  "electrode-average"};
}

QString Montage::title() const
{
    switch (kind) {
    case Kind::AsRecorded:
        return Tr::tr("As recorded");
    case Kind::Longitudinal:
        return Tr::tr("Longitudinal bipolar");
    case Kind::Transverse:
        return Tr::tr("Transverse bipolar");
    case Kind::Average:
        return Tr::tr("Average reference");
    case Kind::Reference:
        return Tr::tr("Reference %1").arg(reference.join(" + "));
    case Kind::Neighbours:
        return Tr::tr("Neighbouring contacts");
    case Kind::Laplacian:
        return Tr::tr("Laplacian");
    case Kind::ElectrodeAverage:
        return Tr::tr("Each electrode's average");
    case Kind::Custom:
        break;
    }
    return name;
}

std::vector<Derivation> derive(const Recording& recording, const Montage& montage, const QStringList& bad)
{
    return derive(recording, montage, bad, {});
}

std::vector<Derivation> derive(const Recording& recording, const Montage& montage, const QStringList& bad,
                               const ElectrodeShapes& shapes)
{
    const Leads leads(recording);
    std::vector<Derivation> traces;
    switch (montage.kind) {
    case Montage::Kind::AsRecorded:
        return asRecorded(leads, recording.channels().size());
    case Montage::Kind::Longitudinal:
        traces = chained(leads, extendedLongitudinalChains(leads));
        break;
    case Montage::Kind::Transverse:
        traces = chained(leads, transverseChains(leads));
        break;
    case Montage::Kind::Average:
        traces = averaged(leads, badChannelsOf(recording, bad));
        break;
    case Montage::Kind::Reference:
        traces = commonReference(leads, montage.reference);
        break;
    case Montage::Kind::Neighbours:
        traces = neighbours(leads, shapes);
        break;
    case Montage::Kind::Laplacian:
    case Montage::Kind::ElectrodeAverage:
        traces = locallyReferenced(leads, montage.kind == Montage::Kind::ElectrodeAverage,
                                   badChannelsOf(recording, bad), shapes);
        break;
    case Montage::Kind::Custom:
        traces = custom(leads, montage.rows);
        break;
    }
    if (!traces.empty() && montage.kind != Montage::Kind::Custom)
        for (int index = 0; index < std::ssize(recording.channels()); ++index)
            if (leads.channel(index).usable && leads.channel(index).kind != ChannelKind::Eeg)
                traces.push_back(leads.recorded(index));
    makeNamesUnique(traces);
    return traces;
}

std::vector<Derivation> eegChannels(const Recording& recording, const QStringList& bad)
{
    std::vector<Derivation> traces = derive(recording, {});
    const QStringList ownBad = badChannelsOf(recording, bad);
    std::erase_if(
        traces, [&](const Derivation& trace) { return !trace.isEeg() || drawsOnBadChannel(recording, trace, ownBad); });
    return traces;
}

std::vector<Derivation> bipolarWherePossible(const Recording& recording, const QStringList& bad)
{
    std::vector<Derivation> traces = chained(Leads(recording), longitudinalChains());
    const QStringList ownBad = badChannelsOf(recording, bad);
    std::erase_if(traces, [&](const Derivation& trace) {
        return trace.reference.empty() || drawsOnBadChannel(recording, trace, ownBad);
    });
    QSet<int> paired;
    for (const Derivation& trace : traces)
        paired << trace.channel << trace.reference[0];
    for (Derivation& single : eegChannels(recording, bad))
        if (!paired.contains(single.channel))
            traces.push_back(std::move(single));
    makeNamesUnique(traces);
    return traces;
}

QStringList badChannelsOf(const Recording& recording, const QStringList& bad)
{
    QStringList own;
    for (const Channel& channel : recording.channels())
        if (channel.isListedAsBad)
            own << channel.name;
    std::optional<Leads> leads;
    for (const QString& name : bad) {
        int index = recording.channelIndex(name);
        if (index < 0 && !name.contains('#'))
            index = (leads ? *leads : leads.emplace(recording)).find(name);
        if (index >= 0)
            own << recording.channels()[index].name;
    }
    return own;
}

bool drawsOnBadChannel(const Recording& recording, const Derivation& trace, const QStringList& ownBad)
{
    const auto isBad = [&](int index) {
        return !recording.channels()[index].usable || ownBad.contains(recording.channels()[index].name);
    };
    return isBad(trace.channel) || std::ranges::any_of(trace.reference, isBad);
}

bool isScalpRecording(const Recording& recording)
{
    return Leads(recording).isScalp();
}

bool isRecordedBipolar(const Recording& recording)
{
    const Leads leads(recording);
    return 2 * std::ranges::count_if(leads.eeg(), [&](int index) { return leads.label(index).isBipolar(); }) >
           std::ssize(leads.eeg());
}

std::vector<int> tracesConcerned(const QString& name, std::span<const Derivation> traces)
{
    const ParsedLabel label = parseLabel(name, namingOf(traces));
    const auto concerned = [&](const Derivation& trace) {
        // Two channels of one label are different signals.
        if (name.contains('#') || (trace.name.contains('#') && trace.reference.empty()))
            return trace.contacts.contains(label.contact) && channelKey(name, trace.naming) == trace.key();
        const bool first = trace.contacts.contains(label.contact);
        const bool second = label.isBipolar() && trace.contacts.contains(label.against);
        return label.isBipolar() && trace.contacts.size() == 2 ? first && second : first || second;
    };
    std::vector<int> indices;
    for (int index = 0; index < std::ssize(traces); ++index)
        if (name == traces[index].name || concerned(traces[index]))
            indices.push_back(index);
    return indices;
}

bool concerns(const QString& name, const Derivation& trace)
{
    return !tracesConcerned(name, {&trace, 1}).empty();
}

} // namespace ictoscope
