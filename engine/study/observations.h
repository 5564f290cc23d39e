#pragma once

#include "engine/recording/recording.h"

namespace ictoscope {

/// What a recording's signal shows with or without a model. It is listed and reported, and takes no verdict.
struct Observation {
    enum class Kind { HeartPause, Dropout };

    Kind kind = Kind::HeartPause;
    Span span;
    /// Of a dropout; empty where it is in all.
    QStringList channels;

    /// "No beat in the ECG for 4 s".
    QString text() const;
};

bool mayHoldObservations(const Recording& recording);

/// The signal is read once, and after that they come from the user's cache. Throws RecordingLost and Cancelled.
std::vector<Observation> observationsOf(const Recording& recording, const Progress& progress = {});

/// Without all but the longest dropouts, where there are more than anyone would go through.
std::vector<Observation> worthListing(std::vector<Observation> observations);

/// A sentence or two for each kind, about the recording called `name`.
QStringList summaryOf(std::span<const Observation> observations, const QString& name);

} // namespace ictoscope
