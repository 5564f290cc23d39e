#pragma once

#include "engine/detection/scan.h"
#include "engine/signal/electrodes/montage.h"

#include <map>

namespace ictoscope {

/// A model's probabilities laid over a page: the highest in each pixel column, and -1 where nothing was judged. A
/// trace takes the highest of the model's channels that concern it. It refers to `traces` and must not outlive them.
class Overlay {
public:
    Overlay(Span page, int columnCount, std::span<const Derivation> traces);

    /// `offset` is where the scanned recording starts on the page's timeline.
    void add(const Scan& scan, Seconds offset);

    std::span<const float> pooled() const { return m_pooled; }
    /// Empty where the trace has no probability worth showing.
    std::span<const float> ofTrace(std::size_t trace) const { return m_byTrace[trace]; }

private:
    const std::vector<int>& tracesOf(const QString& channel);

    Span m_page;
    std::span<const Derivation> m_traces;
    std::vector<float> m_pooled;
    std::vector<std::vector<float>> m_byTrace;
    std::map<QString, std::vector<int>> m_concerned;
    bool m_showsAPair = false; ///< Whether any trace is one of the model's own channels.
};

} // namespace ictoscope
