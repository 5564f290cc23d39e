#pragma once

#include "engine/recording/recording.h"
#include "engine/signal/electrodes/electrodes.h"

#include <QPointF>
#include <QSizeF>

#include <array>
#include <map>

namespace ictoscope {

/// How the numbered contacts of an implanted electrode lie.
struct ElectrodeShape {
    enum class Kind { Unknown, Grid, Strip, Shaft };

    Kind kind = Kind::Unknown;
    int rowLength = 0; ///< Of a grid, whose numbers run row by row.

    /// How it is drawn: mirrored left to right first, and then turned clockwise.
    int quarterTurns = 0;
    bool isMirrored = false;

    bool isGrid() const { return kind == Kind::Grid && rowLength > 0; }
    bool operator==(const ElectrodeShape&) const = default;
};

/// By ParsedLabel::electrode.
using ElectrodeShapes = QMap<QString, ElectrodeShape>;

/// The names in files, in the order of ElectrodeShape::Kind.
QStringList electrodeKindKeys();
QString electrodeKindTitle(ElectrodeShape::Kind kind);

struct Electrode {
    QString name;
    std::vector<int> contacts; ///< Their numbers, ascending.
    ElectrodeShape shape;
    std::map<int, std::array<double, 3>> positions; ///< By number, as far as a data set gives them.
    bool isOriented = false;                        ///< Channel::isPositionOriented

    bool operator==(const Electrode&) const = default;
};

/// A recording's implanted electrodes, in its order. Each has the shape that `set` gives it, or else the one that its
/// contacts' positions show.
std::vector<Electrode> electrodesOf(const Recording& recording, const ElectrodeShapes& set = {});
ElectrodeShapes shapesOf(const std::vector<Electrode>& electrodes);

/// The numbers of the contacts next to one, whether or not they exist: along its row, then across the rows.
std::vector<int> neighboursOf(int contact, ElectrodeShape shape);

} // namespace ictoscope
