#pragma once

#include "engine/core/units.h"

#include <cstdint>
#include <vector>

/// The scoring rules of SzCORE (Dan et al. 2024). Lists may be in any order, and their spans may overlap.
namespace ictoscope {

/// Of events, seconds, windows or channels.
struct Confusion {
    std::int64_t found = 0;
    std::int64_t missed = 0;
    std::int64_t falselyFound = 0;
    std::int64_t rightlyPassed = 0; ///< Events have none.

    void add(bool isTrue, bool isCalled);
    Confusion& operator+=(const Confusion& more);
    bool operator==(const Confusion&) const = default;
};

struct MatchedEvent {
    Span span;
    /// A reference that was found, or a detection that is not false.
    bool isMatched = false;
};

/// Both lists as they are scored: on a grid of 0.1 s, joined where less than 90 s apart, and cut into pieces of 300 s.
struct EventMatch {
    std::vector<MatchedEvent> references;
    std::vector<MatchedEvent> detections;

    Confusion counts() const;
};

/// A reference with the time before and after it in which a detection still finds it.
Span tolerated(Span reference);

/// Only what lies in `scored` counts.
EventMatch matchEvents(const std::vector<Span>& references, const std::vector<Span>& detections, Span scored);

/// Second by second, with no tolerance, over the set of spans `scored`.
Confusion compareSeconds(const std::vector<Span>& references, const std::vector<Span>& detections,
                         const std::vector<Span>& scored);

} // namespace ictoscope
