#pragma once

#include "engine/recording/recording.h"

#include <functional>

namespace ictoscope {

/// What a bare matrix holds, for showing before it is converted.
struct MatrixPreview {
    struct Column {
        QString name;
        QString unit; ///< Empty where the file states none.
        std::vector<double> firstValues;
    };

    std::vector<Column> channels;
    std::size_t sampleCount = 0;
    Hertz statedRate = 0; ///< 0 where the file does not say.
    QStringList warnings;
    /// False for a rate that the file contradicts.
    std::function<bool(Hertz)> allows;
};

/// Throws Error and Cancelled.
MatrixPreview previewMatrix(const QString& path, const Progress& progress = {});

/// A bare matrix of samples, as text or in a MATLAB file. Its longer side is time. Lines of text above it name the
/// channels and their units, which outrank `unit`; an empty one stands for uV. Series that count the time are left out.
/// The recording's warnings say how it was read. Throws Error, also where the file states another rate, and UsageError
/// for a rate that makes no sense.
RecordingPtr openMatrix(const QString& path, Hertz rate, const QString& unit, const Progress& progress = {});

} // namespace ictoscope
