#pragma once

#include "engine/recording/recording.h"
#include "engine/signal/electrodes/electrodes.h"

#include <QPointF>
#include <QSizeF>

namespace ictoscope {

/// How the numbered contacts of an implanted electrode lie.
struct ElectrodeShape {
    enum class Kind { Unknown, Grid, Strip, Shaft };

    Kind kind = Kind::Unknown;
    int rowLength = 0; ///< Of a grid, whose numbers run row by row.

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

    bool operator==(const Electrode&) const = default;
};

/// A recording's implanted electrodes, in its order. Each has the shape that `set` gives it, or else the one that its
/// contacts' positions show.
std::vector<Electrode> electrodesOf(const Recording& recording, const ElectrodeShapes& set = {});
ElectrodeShapes shapesOf(const std::vector<Electrode>& electrodes);

/// The numbers of the contacts next to one, whether or not they exist: along its row, then across the rows.
std::vector<int> neighboursOf(int contact, ElectrodeShape shape);

/// A flat drawing of electrodes side by side, in which neighbouring contacts lie 1 apart and y runs downwards.
struct ElectrodePlan {
    QMap<QString, QPointF> contacts; ///< By ParsedLabel::contact.
    /// Each electrode's name, above its first contact.
    std::vector<std::pair<QString, QPointF>> names;
    QSizeF size;

    /// Of a contact, or the middle of a pair; none where one is not on the plan.
    std::optional<QPointF> placeOf(const QStringList& contactNames) const;
};

/// Packs them to about `aspect`, which is width over height. One of unknown shape is drawn as a line, in pieces of 16.
ElectrodePlan planOf(const std::vector<Electrode>& electrodes, double aspect);

} // namespace ictoscope
