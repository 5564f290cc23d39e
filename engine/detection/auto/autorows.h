#pragma once

#include "engine/detection/training/trainingset.h"

/// How the training "auto" improves on the rows that the marks give it.
namespace ictoscope {

/// The key in FittedParts::numbers of the number of channels that this patient's seizures usually reach.
inline constexpr auto usualChannelsKey = "usualChannels";

struct FittedParts;

/// How many of a window's highest channels the guard asks: three, or fewer where this patient's seizures reach fewer.
std::size_t guardChannelCount(const FittedParts& fitted);

/// Whether the settings give the rows of the family "auto", whole and by channel. False where they give none.
bool hasAutoRows(const Settings& settings);

/// The rate at which the first trace's features are taken.
Hertz workingRateOf(const TrainingTask& task);

/// The indexes of the seizure rows of `set` that are worth teaching. Where a mark names no channels, those are left out
/// that rise above their own background by less than `leastShare` of what the seizure's three leading channels do.
std::vector<std::size_t> involvedRows(const TrainingTask& task, const TrainingSet& set, double leastShare);

/// The median, over seizures, of the number of traces among these seizure rows. One that fills a recording of one or
/// two traces is not known to be that narrow, and counts as three.
double usualChannelCount(const TrainingTask& task, const TrainingSet& set, std::span<const std::size_t> seizureRows);

/// The rows of broadband noise, from the background's size to far above it. Few recordings hold any when they are used
/// for training, and a classifier that has never seen it may call it anything. It needs hasAutoRows().
Rows noiseRows(const TrainingTask& task, const Rows& background);

/// Every fourth of these rows as it would be at twice the amplitude. Empty without hasAutoRows().
Rows louderRows(const TrainingTask& task, const Rows& seizure);

/// Derivation::key() by recording, then trace.
using TraceKeys = std::vector<std::vector<QString>>;
TraceKeys traceKeysOf(const TrainingTask& task);

} // namespace ictoscope
