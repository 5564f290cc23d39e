#pragma once

#include "engine/analysis/baseline.h"
#include "engine/features/trend.h"

namespace ictoscope {

class Workspace;

/// Traces that a panel shows as one.
struct TraceGroup {
    QStringList names;
    Side side = Side::None;

    /// Translated, or the name of its only trace.
    QString title() const;
};

/// The voltages among the traces that the user chose; where there is none, the EEG traces in view that are not bad.
std::vector<Derivation> tracesToAnalyse(const Workspace& workspace);
/// The EEG traces in view that are not bad, whatever is chosen.
std::vector<Derivation> eegInView(const Workspace& workspace);

std::vector<TraceGroup> allTogether(const std::vector<Derivation>& traces);
std::vector<TraceGroup> eachAlone(const std::vector<Derivation>& traces);
/// Left and right, without the midline, where there are both; otherwise all together.
std::vector<TraceGroup> bySide(const std::vector<Derivation>& traces);

TrendRequest trendRequest(const Workspace& workspace, Span span, const std::vector<TraceGroup>& groups);

/// The patient's background, without anything that is marked, detected or proposed, and without `span` of that
/// recording.
Baseline backgroundBeside(const Workspace& workspace, std::size_t recording, Span span);

/// The hint of a panel that finds no trace to analyse.
QString noTraceHint();

} // namespace ictoscope
