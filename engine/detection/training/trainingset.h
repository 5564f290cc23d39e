#pragma once

#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/training/trainingspans.h"

namespace ictoscope {

struct Model;

/// What a model is to learn from, worked out from headers and marks.
struct TrainingTask {
    Settings settings; ///< Complete.
    RowLayout layout;
    std::vector<LabelledRecording> recordings;
    /// These two have an entry for each recording.
    std::vector<TrainingSpans> taught;
    std::vector<std::vector<Derivation>> traces;
    std::shared_ptr<const Model> base; ///< Recipe::base

    std::size_t rowWidth() const { return layout.width(traces.front().size()); }
    /// The time of a recording that no training window may touch: what is withheld, and a margin around it.
    std::vector<Span> forbidden(std::size_t recording) const;
};

/// Where a training row comes from.
struct RowOrigin {
    int recording = 0;
    Seconds centre = 0;
    int trace = 0;              ///< 0 where a row stands for all traces.
    int seizure = -1;           ///< TrainingSpan::seizure; -1 for the background.
    bool namesChannels = false; ///< Whether its mark does, rather than leaving them open.
    bool rejected = false;      ///< Background that a reviewer has turned down as a seizure.

    bool isPositive() const { return seizure >= 0; }
    auto operator<=>(const RowOrigin&) const = default;
};

/// Visits every usable row that teaches something, by recording and time, a block at a time.
void forEachTrainingRow(const TrainingTask& task, const Progress& progress,
                        const std::function<void(const Rows&, std::span<const RowOrigin>)>& visit);

/// The most rows of each class.
struct RowBudget {
    std::size_t ictal = 0;
    std::size_t background = 0;

    /// Declares "ictal-rows" and "background-rows" with these defaults.
    static std::vector<Parameter> parameters(int ictalRows, int backgroundRows);
    static RowBudget of(const Settings& settings);
};

/// A sample of the training rows, in the order of their origins.
struct TrainingSet {
    Rows rows;
    std::vector<RowOrigin> origins;
    /// As in Examples; made only where the settings ask for "background-parts".
    std::vector<ColumnMoments> positiveParts;
    std::vector<ColumnMoments> negativeParts;
};

/// An even, repeatable sample of each class, in memory that does not grow with the hours. Rejected rows come first,
/// up to a quarter of the background. Very wide rows lower the budget. Throws Error where a class has no usable row.
TrainingSet gatherRows(const TrainingTask& task, RowBudget budget, const Progress& progress);

/// Throws Error, saying which class has no usable row.
void requireBothClasses(std::size_t ictalRows, std::size_t backgroundRows);

/// The rows with their classes, grouped by seizure and stretch of time, and with their patients numbered as they come.
Examples examplesOf(const TrainingTask& task, const TrainingSet& set);

} // namespace ictoscope
