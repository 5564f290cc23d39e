#pragma once

#include "engine/signal/electrodes/electrodes.h"
#include "engine/study/events.h"

#include <QColor>

namespace ictoscope {

/// The colours of pages and plots.
struct Theme {
    QColor ground;
    QColor margin;
    QColor gap;
    QColor grid;
    QColor text;
    QColor faintText;
    QColor trace;
    QColor left;
    QColor right;
    QColor otherSignal;
    QColor badTrace;
    QColor seizure;
    QColor otherMark;
    QColor detection;
    QColor candidate;
    QColor tint;
    QColor strongestTint; ///< A red that reads as more than `tint` on this ground.
    QColor selection;

    static Theme light();
    static Theme dark();
    /// The one that suits the application's palette. Widgets learn of a change through QEvent::PaletteChange.
    static Theme current();

    QColor ofSide(Side side) const { return side == Side::Left ? left : side == Side::Right ? right : trace; }
    QColor ofTrace(const Derivation& derivation) const
    {
        return derivation.isEeg() ? ofSide(derivation.side) : otherSignal;
    }
    static constexpr int tintGrades = 4;
    /// Behind the channels that a model calls ictal, from grade 0 for the weakest.
    QColor ictalTint(int grade) const;
    /// Hues that no side and no other signal has.
    QColor ofElectrode(int index) const;
    QColor ofEvent(const StudyEvent& event) const;
};

QColor withAlpha(QColor colour, int alpha);

/// Gives the whole application a light or a dark palette.
void applyPalette(bool dark);

} // namespace ictoscope
