#include "app/panels.h"

#include "engine/core/tr.h"

#include "widgets/panels/signal/bandenergypanel.h"
#include "widgets/panels/signal/spectrogrampanel.h"
#include "widgets/panels/signal/spectrumpanel.h"
#include "widgets/panels/signal/waveletpanel.h"
#include "widgets/panels/trends/aeegpanel.h"

#include "widgets/panels/model/fitpanels.h"
#include "widgets/panels/model/screepanel.h"
#include "widgets/panels/model/verdictpanel.h"
#include "widgets/panels/scores/evaluationpanel.h"
#include "widgets/panels/scores/scorepanels.h"

#include "engine/detection/detector.h"
#include "engine/detection/pipeline/inspection.h"
#include "widgets/panels/map/mappanel.h"
#include "widgets/panels/model/whypanel.h"
#include "widgets/panels/onset/onsetpanel.h"
#include "widgets/panels/scores/readerspanel.h"
#include "widgets/panels/signal/timefrequencypanel.h"
#include "widgets/panels/trends/trendspanel.h"
#include "widgets/panels/video/videopanel.h"

namespace ictoscope {
namespace {

template <typename Kind>
Panel* make(Workspace& workspace, Trainer& trainer)
{
    if constexpr (std::is_constructible_v<Kind, Workspace&, Trainer&>)
        return new Kind(workspace, trainer);
    else
        return new Kind(workspace);
}

} // namespace

std::vector<PanelEntry> panelTable()
{
    using enum PanelEntry::Group;
    const auto ofModel = [](PanelEntry entry,
                            std::function<bool(const ictoscope::Model&, const Workspace&)> isOffered) {
        entry.group = Model;
        entry.isOffered = std::move(isOffered);
        return entry;
    };
    const auto isValidated = [](const Workspace& workspace) {
        return workspace.study().activeModel() && !workspace.study().activeModel()->validation.isEmpty();
    };
    return {
        {"trendsPanel", Tr::tr("Trends"), Tr::tr("Hours at a glance, in rows of your choice"), make<TrendsPanel>},
        {"mapPanel", Tr::tr("Map"), Tr::tr("Voltage, power and the model's verdicts on the head or the electrodes"),
         make<MapPanel>, None, Qt::RightDockWidgetArea},
        {"videoPanel", Tr::tr("Video"), Tr::tr("The video at the cursor"), make<VideoPanel>, None,
         Qt::LeftDockWidgetArea},
        {"onsetPanel", Tr::tr("Onset"), Tr::tr("Where a seizure starts and how it spreads"), make<OnsetPanel>},
        {"verdicts", Tr::tr("Ictal channels"), Tr::tr("Which channels the model calls ictal"), make<VerdictPanel>},
        {"readers", Tr::tr("Readers"), Tr::tr("Compare the seizures of two readers"), make<ReadersPanel>},
        {"evaluation", Tr::tr("Evaluation"), Tr::tr("Compare methods or saved models on the same data"),
         make<EvaluationPanel>},
        {"scree", Tr::tr("Scree"), Tr::tr("Principal components of the model or the selection"), make<ScreePanel>},

        {"spectrogramPanel", Tr::tr("Spectrogram"), Tr::tr("Power over frequency and time, left and right"),
         make<SpectrogramPanel>, Signal},
        {"timeFrequencyPanel", Tr::tr("Time-frequency map"), Tr::tr("The selection's power against a baseline"),
         make<TimeFrequencyPanel>, Signal},
        {"spectrumPanel", Tr::tr("Spectrum"), Tr::tr("The power spectrum of the selection or the page"),
         make<SpectrumPanel>, Signal},
        {"bandEnergyPanel", Tr::tr("Band energy"), Tr::tr("Each band's energy over time, or one band on all channels"),
         make<BandEnergyPanel>, Signal},
        {"aeegPanel", Tr::tr("aEEG"), Tr::tr("Amplitude-integrated EEG: hours at a glance"), make<AeegPanel>, Signal},
        {"waveletPanel", Tr::tr("Wavelets"), Tr::tr("One trace split into its wavelet bands"), make<WaveletPanel>,
         Signal},

        ofModel({"why", Tr::tr("Why this detection"), Tr::tr("The features and channels that drove the score"),
                 make<WhyPanel>},
                [](const auto& model, const auto&) { return profileOf(model).learntFrom != LearntFrom::Nobody; }),
        ofModel({"roc", Tr::tr("Confusion and ROC"), Tr::tr("The model's cross-validated windows"), make<RocPanel>},
                [=](const auto&, const auto& workspace) { return isValidated(workspace); }),
        ofModel({"anova", Tr::tr("ANOVA map"), Tr::tr("Which features set seizures apart"), make<AnovaPanel>},
                [](const auto& model, const auto&) { return !diagnosticsOf(model).anova.scores.empty(); }),
        ofModel({"tuning", Tr::tr("Tuning"), Tr::tr("The search for C and gamma"), make<TuningPanel>},
                [](const auto& model, const auto&) { return !diagnosticsOf(model).tuning.accuracy.empty(); }),
        ofModel({"network", Tr::tr("Network"), Tr::tr("Loss, gradient and errors of the network"), make<NetworkPanel>},
                [](const auto& model, const auto&) { return !diagnosticsOf(model).network.trainingLoss.empty(); }),
        ofModel(
            {"prediction", Tr::tr("Prediction"), Tr::tr("Minutes of warning, against chance"), make<PredictionPanel>},
            [=](const auto& model, const auto& workspace) { return model.predicts() && isValidated(workspace); }),
    };
}

} // namespace ictoscope
