#pragma once

#include "engine/evaluation/szcore.h"

#include <optional>

namespace ictoscope {

/// The seizures that two readers have marked in one recording. One without an end has no length.
struct TwoReadings {
    std::vector<Span> first;
    std::vector<Span> second;
    /// The time that both have read.
    std::vector<Span> read;
    /// Whether its first event is of a seizure that began in an earlier recording.
    bool continuesSeizure = false;
};

/// Marks of either reader in one recording that overlap, directly or through others.
struct JointEvent {
    std::size_t recording = 0;
    std::optional<Span> first;
    std::optional<Span> second;
    /// Whether it goes on with the event before it, together with which it counts as one.
    bool isContinuation = false;

    Span span() const;
    /// Whether only one reader has it, or an edge differs by more than `tolerance`.
    bool isDisputed(Seconds tolerance) const;
};

/// Whether a mark over this span belongs to an event over that one.
bool isPartOf(Span mark, Span event);

/// In the counts, the first reader stands for the truth.
struct ReaderAgreement {
    std::vector<JointEvent> events;
    Confusion byEvent;
    Confusion bySecond;

    /// The second reader's onsets less the first's, for the events that both have, ascending.
    std::vector<Seconds> onsetDifferences() const;
};

ReaderAgreement agreementOfReaders(const std::vector<TwoReadings>& recordings);

/// Both are symmetric in the readers, and have no value where there is nothing to agree on.
std::optional<double> f1Of(const Confusion& counts);
std::optional<double> cohensKappa(const Confusion& counts);

} // namespace ictoscope
