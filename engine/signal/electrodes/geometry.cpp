#include "engine/signal/electrodes/geometry.h"

#include "engine/core/tr.h"
#include "engine/signal/electrodes/leads.h"

#include <cmath>
#include <map>

namespace ictoscope {
namespace {

using Position = std::array<double, 3>;

/// In a grid, the step from one number to the next jumps back at the end of each row, and nowhere else.
ElectrodeShape shapeFrom(const std::map<int, Position>& positions)
{
    std::map<int, double> steps;
    std::vector<double> lengths;
    for (const auto& [number, from] : positions) {
        if (const auto next = positions.find(number + 1); next != positions.end()) {
            const Position& to = next->second;
            lengths.push_back(steps[number] = std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]));
        }
    }
    if (lengths.size() < 3)
        return {};
    std::ranges::sort(lengths);
    const double usual = lengths[lengths.size() / 3];
    const auto jumps = [usual](const auto& step) { return step.second > 1.8 * usual; };
    if (usual > 0 && std::ranges::none_of(steps, jumps))
        return {ElectrodeShape::Kind::Strip};
    for (int length = 3; length <= positions.rbegin()->first / 2 && usual > 0; ++length)
        if (std::ranges::all_of(steps, [&](const auto& step) { return jumps(step) == (step.first % length == 0); }))
            return {ElectrodeShape::Kind::Grid, length};
    return {};
}

} // namespace

QStringList electrodeKindKeys()
{
    return {"unknown", "grid", "strip", "shaft"};
}

QString electrodeKindTitle(ElectrodeShape::Kind kind)
{
    return QStringList{Tr::tr("Not known"), Tr::tr("Grid"), Tr::tr("Strip"), Tr::tr("Depth electrode")}.at(
        static_cast<int>(kind));
}

std::vector<Electrode> electrodesOf(const Recording& recording, const ElectrodeShapes& set)
{
    const Leads leads(recording);
    std::vector<Electrode> electrodes;
    std::map<QString, std::map<int, Position>> positions;
    const auto add = [&](const ParsedLabel& label) {
        auto found = std::ranges::find(electrodes, label.electrode, &Electrode::name);
        if (label.number < 0 || (leads.isScalp() && isPlainlyOfScalp(label.contact)) ||
            (leads.byKey(label.contact) >= 0 && leads.isOnHead(leads.byKey(label.contact))))
            return;
        Electrode& electrode = found == electrodes.end() ? electrodes.emplace_back(label.electrode) : *found;
        if (std::ranges::count(electrode.contacts, label.number) == 0)
            electrode.contacts.push_back(label.number);
    };
    for (const int index : leads.eeg()) {
        const ParsedLabel& label = leads.label(index);
        add(label);
        if (label.isBipolar())
            add(parseLabel(label.against, Naming::Implanted));
        else if (const std::optional<Position>& position = leads.channel(index).position)
            positions[label.electrode][label.number] = *position;
    }
    for (Electrode& electrode : electrodes) {
        std::ranges::sort(electrode.contacts);
        electrode.positions = positions[electrode.name];
        electrode.isOriented = std::ranges::any_of(recording.channels(), &Channel::isPositionOriented);
        electrode.shape = set.contains(electrode.name) ? set[electrode.name] : shapeFrom(positions[electrode.name]);
    }
    return electrodes;
}

ElectrodeShapes shapesOf(const std::vector<Electrode>& electrodes)
{
    ElectrodeShapes shapes;
    for (const Electrode& electrode : electrodes)
        shapes[electrode.name] = electrode.shape;
    return shapes;
}

std::vector<int> neighboursOf(int contact, ElectrodeShape shape)
{
    if (!shape.isGrid())
        return {contact - 1, contact + 1};
    std::vector<int> numbers;
    if ((contact - 1) % shape.rowLength != 0)
        numbers.push_back(contact - 1);
    if (contact % shape.rowLength != 0)
        numbers.push_back(contact + 1);
    numbers.push_back(contact - shape.rowLength);
    numbers.push_back(contact + shape.rowLength);
    return numbers;
}

} // namespace ictoscope
