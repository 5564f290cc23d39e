#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

enum class Folds {
    /// Leaves out a recording at a time, or a seizure with the time around it where one recording holds them all. For
    /// prediction, always a seizure with the time that leads up to it.
    Recording,
    /// The same parts in time order, trained only on the past.
    Time,
    /// Trains on all other patients.
    Patient,
    /// Deals single windows at random, so that each one's neighbours are trained on. It flatters.
    Shuffled
};

/// "record", "time", "patient" and "shuffled-flattering", in the order of Folds.
QStringList foldKeys();
QString foldsTitle(Folds folds);

struct TestStretch {
    std::size_t recording = 0;
    Span span;
};

struct Fold {
    std::vector<TestStretch> test;
    /// What a model for this fold may learn from; no test stretch is in it.
    std::vector<LabelledRecording> training;
};

/// The same for all recipes that detect. A patient has at most `mostFolds`, which then test several parts each.
/// Shuffled folds come in fives that test the same stretches. Reads a record or so of each recording.
std::vector<Fold> makeFolds(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, Folds folds,
                            std::size_t mostFolds);

inline constexpr int shuffledFoldCount = 5;

} // namespace ictoscope
