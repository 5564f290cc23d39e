#pragma once

#include "engine/evaluation/rates.h"
#include "engine/evaluation/szcore.h"

namespace ictoscope {

/// The counts of one scored recording, or of a stretch of one.
struct Tally {
    int patient = 0;
    Seconds duration = 0; ///< The time in which a detection could count as false.
    Confusion events;
    Confusion seconds;
    Confusion windows;
    Confusion channels; ///< Verdicts over the seizures whose marks name channels.

    /// Verdicts over each 20 s without a seizure, of which every ictal one is false.
    Confusion quietChannels;

    Tally& operator+=(const Tally& more);
    bool operator==(const Tally&) const = default;
};

/// The rates of one kind of count: summed by patient, then averaged over patients.
struct Scores {
    Confusion counts; ///< Of all patients.
    Rate sensitivity;
    Rate specificity;
    Rate precision;
    Rate f1;
    Rate falsePerHour;

    QJsonObject toJson() const;
};

/// Events and channels count as independent, and get exact intervals. Seconds and windows do not: their intervals are
/// widened by resampling whole tallies. Over several patients, all are widened by resampling patients.
Scores scoresOf(const std::vector<Tally>& tallies, Confusion Tally::* kind);

Tally totalOf(const std::vector<Tally>& tallies);

/// The scored time outside seizures; all of it where seconds were not counted, as in prediction.
Seconds seizureFreeTimeOf(const Tally& tally);

/// What sensitivity and specificity amount to where both classes are equally common.
struct BalancedScores {
    double precision = 0;
    double recall = 0;
    double f = 0;
    double accuracy = 0;
};
std::optional<BalancedScores> balanced(const Scores& scores);

} // namespace ictoscope
