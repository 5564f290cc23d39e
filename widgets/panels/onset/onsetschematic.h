#pragma once

#include "engine/signal/electrodes/montage.h"
#include "widgets/panels/map/mappicture.h"

#include <optional>

class QCPAxisRect;

namespace ictoscope {

/// A trace on the schematic. Strength runs from 0, barely involved, to 1, where the seizure starts.
struct OnsetContact {
    Derivation trace;
    std::optional<double> strength;
};

/// Draws the traces as dots on a head that is `headPixels` wide.
void drawOnsetSchematic(QCPAxisRect& rect, const std::vector<OnsetContact>& contacts, int headPixels,
                        const QString& caption);

/// Draws implanted electrodes in its place.
void drawOnsetGrid(QCPAxisRect& rect, MapSheet sheet);

} // namespace ictoscope
