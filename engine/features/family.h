#pragma once

#include "engine/core/settings.h"
#include "engine/features/preprocessing.h"
#include "engine/signal/dsp/spectrum.h"

#include <cstdint>

namespace ictoscope {

struct FeatureBlock;

/// Consecutive windows of one preprocessed trace. Where the signal is cut into segments, `samples` is one whole
/// segment; otherwise a family must look at nothing outside a window and those before it.
struct TraceWindows : Windows {
    std::span<const std::uint8_t> usable;
};

/// Writes a row of features for each window. Called from many threads at once. The stream zeroes the rows of unusable
/// windows, and makes a window unusable where a value is not finite.
using Extractor = std::function<void(const TraceWindows& windows, std::span<float> rows)>;

/// A way to turn a window of one trace into numbers. Its functions receive completed settings.
struct FeatureFamily {
    QString key;
    /// The values of the preprocessing and window parameters that differ from their general defaults.
    Settings defaults;
    /// Its own parameters. One with the key of a general parameter takes its place.
    std::vector<Parameter> parameters;
    /// May throw UsageError for settings that make no sense together.
    std::function<QStringList(const Settings&)> names;
    /// The lowest sampling rate, recorded or resampled, that carries what the features measure.
    std::function<Hertz(const Settings&)> lowestRate;
    std::function<Extractor(const Settings&, Hertz rate, std::size_t windowLength)> makeExtractor;
    /// How many earlier windows a row depends on. The extractor is given that many more, wherever the signal has them,
    /// and their own rows are dropped.
    int history = 0;
    /// Where given, it fills in the columns that compare the traces of a window, once each has its own.
    std::function<void(FeatureBlock&)> relateTraces;
    Resampling resampling = Resampling::Aligned;
    /// Where given, each row has this many more columns for `relateTraces`, which are dropped afterwards.
    std::function<std::size_t(const Settings&)> workingColumns;
};

/// The table of families.
std::vector<FeatureFamily> featureFamilies();

/// The family that `settings` names as "features"; the first where it names none. Throws UsageError.
FeatureFamily familyOf(const Settings& settings);

/// featureParameters() and rateProblem() for a family that need not be in the table.
std::vector<Parameter> parametersOf(const FeatureFamily& family);
QString rateProblem(const FeatureFamily& family, const Settings& settings, Hertz rate);

/// The natural logarithm, kept finite for a power or amplitude of zero.
inline float safeLog(float value)
{
    return std::log(std::max(value, 1e-12F));
}

/// For FeatureFamily::makeExtractor: the log power of each band, from a Hann window.
decltype(FeatureFamily::makeExtractor) logPowerExtractor(const std::vector<Band>& bands);

/// A name for each band, such as "power_0.5_4".
QStringList bandNames(const QString& prefix, std::span<const Band> bands);

} // namespace ictoscope
