#pragma once

#include "engine/jobs/progress.h"
#include "engine/marks/mark.h"

namespace ictoscope {

/// A seizure that the generator put into a recording, marked or not.
struct DemoSeizure {
    QString recording; ///< Relative to the demo's folder.
    Span span;
    QStringList onsetChannels;
    QStringList channels; ///< All that it reaches.
    bool marked = false;
};

/// Writes the synthetic demo patient, the same every time: scalp recordings in `folder`/scalp and an ECoG recording in
/// `folder`/ecog, with NAME_events.tsv beside those whose seizures are marked.
void writeDemoPatient(const QString& folder, const Progress& progress = {});

std::vector<DemoSeizure> demoSeizures();

} // namespace ictoscope
