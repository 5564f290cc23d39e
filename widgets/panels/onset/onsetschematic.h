#pragma once

#include "engine/signal/electrodes/montage.h"

#include <optional>

class QCPAxisRect;
class QCPColorGradient;

namespace ictoscope {

struct Theme;

/// A trace on the schematic. Strength runs from 0, barely involved, to 1, where the seizure starts.
struct OnsetContact {
    Derivation trace;
    std::optional<double> strength;
};

/// From the ground's colour to red.
QCPColorGradient onsetColours(const Theme& theme);

/// Draws the traces as dots on a head `headPixels` wide or else along their electrodes, and gives `rect` its width.
void drawOnsetSchematic(QCPAxisRect& rect, const std::vector<OnsetContact>& contacts, bool onScalp, int headPixels,
                        const QString& caption);

} // namespace ictoscope
