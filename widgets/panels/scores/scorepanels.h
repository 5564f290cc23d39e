#pragma once

#include "engine/evaluation/evaluation.h"
#include "widgets/panels/base/modelchartspanel.h"

/// The active model's cross-validation, which its training left with it.
namespace ictoscope {

/// The confusion matrix and ROC curve of the test windows, and what each sensitivity finds.
class RocPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit RocPanel(Workspace& workspace) : ModelChartsPanel(workspace) {}

protected:
    void refresh() override;
};

/// Minutes of warning by seizure, and the comparison with chance. A click on a seizure turns to it.
class PredictionPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit PredictionPanel(Workspace& workspace);

protected:
    void refresh() override;

private:
    std::vector<Outcome> m_seizures;
};

/// Where an outcome lies on the open study's timeline; nowhere if its recording is not in the study.
std::optional<Span> timelineSpan(const Study& study, const Outcome& outcome);

/// Selects that span and turns to its start.
void showOutcome(Workspace& workspace, Span onTimeline);

} // namespace ictoscope
