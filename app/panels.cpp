#include "app/panels.h"

#include "engine/core/tr.h"

#include "widgets/panels/aeegpanel.h"
#include "widgets/panels/bandenergypanel.h"
#include "widgets/panels/spectrogrampanel.h"
#include "widgets/panels/spectrumpanel.h"
#include "widgets/panels/waveletpanel.h"

#include "widgets/panels/evaluationpanel.h"
#include "widgets/panels/fitpanels.h"
#include "widgets/panels/scorepanels.h"
#include "widgets/panels/screepanel.h"
#include "widgets/panels/verdictpanel.h"

#include "widgets/panels/mappanel.h"
#include "widgets/panels/onsetpanel.h"
#include "widgets/panels/trendspanel.h"
#include "widgets/panels/videopanel.h"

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
    return {
        // The signal
        {"trendsPanel", Tr::tr("Trends"), Tr::tr("Hours at a glance, in rows of your choice"), make<TrendsPanel>},
        {"mapPanel", Tr::tr("Map"), Tr::tr("Voltage, power and the model's verdicts on the head or the electrodes"),
         make<MapPanel>, false, Qt::RightDockWidgetArea},
        {"videoPanel", Tr::tr("Video"), Tr::tr("The video at the cursor"), make<VideoPanel>, false,
         Qt::LeftDockWidgetArea},
        {"bandEnergyPanel", Tr::tr("Band energy"), Tr::tr("Each band's energy over time, or one band on all channels"),
         make<BandEnergyPanel>},
        {"spectrogramPanel", Tr::tr("Spectrogram"), Tr::tr("Power over frequency and time, left and right"),
         make<SpectrogramPanel>},
        {"aeegPanel", Tr::tr("aEEG"), Tr::tr("Amplitude-integrated EEG: hours at a glance"), make<AeegPanel>},
        {"spectrumPanel", Tr::tr("Spectrum"), Tr::tr("The power spectrum of the selection or the page"),
         make<SpectrumPanel>},
        {"waveletPanel", Tr::tr("Wavelets"), Tr::tr("One trace split into its wavelet bands"), make<WaveletPanel>},

        // Where a seizure starts
        {"onsetPanel", Tr::tr("Onset"), Tr::tr("Where a seizure starts and how it spreads"), make<OnsetPanel>},

        // Models and their scores
        {"scree", Tr::tr("Scree"), Tr::tr("Principal components of the model or the selection"), make<ScreePanel>},
        {"verdicts", Tr::tr("Ictal channels"), Tr::tr("Which channels the model calls ictal"), make<VerdictPanel>},
        {"evaluation", Tr::tr("Evaluation"), Tr::tr("Compare methods on the same folds"), make<EvaluationPanel>},
        {"roc", Tr::tr("Confusion and ROC"), Tr::tr("The model's cross-validated windows"), make<RocPanel>, true},
        {"anova", Tr::tr("ANOVA map"), Tr::tr("Which features set seizures apart"), make<AnovaPanel>, true},
        {"tuning", Tr::tr("Tuning"), Tr::tr("The search for C and gamma"), make<TuningPanel>, true},
        {"network", Tr::tr("Network"), Tr::tr("Loss, gradient and errors of the network"), make<NetworkPanel>, true},
        {"prediction", Tr::tr("Prediction"), Tr::tr("Minutes of warning, against chance"), make<PredictionPanel>, true},
    };
}

} // namespace ictoscope
