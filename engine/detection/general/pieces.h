#pragma once

#include "engine/detection/training/trainingset.h"

/// How the training "general" samples many people's recordings, so that its memory does not grow with their hours.
namespace ictoscope {

/// A short stretch of one class, whose features start afresh as they do at the start of a file. Seizures often come as
/// clips and background in long files, and a classifier would otherwise tell them by how much signal went before.
struct Piece {
    std::size_t recording = 0;
    Span read;
    Span taught;                           ///< The windows whose centres lie here are used.
    const TrainingSpan* seizure = nullptr; ///< Within the task; null for background.
};

/// How much each patient counts, by LabelledRecording::patient. Each class adds up to 1.
struct PatientWeights {
    /// Equal, but double for a patient with background too, whose seizures cannot be told by the amplifier.
    std::map<int, double> ictal;
    /// By the square root of the time, and the fourth root of the channels, which repeat each other.
    std::map<int, double> background;

    static PatientWeights of(const TrainingTask& task);
};

/// Pieces of one class with about `rowCount` rows in all, shared among the patients by `weights`. Where a patient has
/// less signal than that share, it is cut anew, up to `mostPasses` times.
std::vector<Piece> choosePieces(const TrainingTask& task, bool isIctal, const std::map<int, double>& weights,
                                std::size_t rowCount, int mostPasses);

/// An index into `weights` for each of `count` draws, in ascending order, each index as often as its weight says.
std::vector<std::size_t> drawByWeight(std::span<const double> weights, std::size_t count);

} // namespace ictoscope
