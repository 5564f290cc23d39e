#pragma once

#include "engine/detection/model.h"
#include "engine/learning/diagnostics.h"
#include "engine/signal/electrodes/montage.h"

/// What the plots of a model, or of a stretch of signal, are drawn from.
namespace ictoscope {

const Diagnostics& diagnosticsOf(const Model& model);

struct NamedComponents {
    ComponentReport report;  ///< Empty where a model's rows were too wide for it.
    QStringList columnNames; ///< One for each loading of an axis.
    /// How many principal components the model keeps; 0 where it keeps none.
    std::size_t keptCount = 0;
};

NamedComponents componentsOf(const Model& model);

/// Of the standardised features of each of `traces` over `span`, from at most 20,000 evenly spread rows. A row is
/// positive where a seizure among `marks` holds its centre and trace. Throws Error where there are too few rows.
NamedComponents componentsOf(const Recipe& recipe, const Recording& recording, std::vector<Derivation> traces,
                             const std::vector<Mark>& marks, Span span, const Progress& progress = {});

/// The ANOVA's scores by channel and feature. Wavelet packets are in the order of their frequencies.
struct AnovaMap {
    QStringList channels; ///< None where the rows are not one vector; there is then one column.
    QStringList features;
    bool isByFrequency = false;    ///< Whether the features are named by their bands, in hertz.
    std::vector<double> scores;    ///< By channel, then feature.
    std::vector<std::size_t> kept; ///< Indices into `scores`.
    std::size_t pairCount = 0;
};

/// Empty where the model has no ANOVA.
AnovaMap anovaMapOf(const Model& model);

struct ElectrodeVerdicts {
    QString electrode; ///< Derivation::group
    std::vector<ChannelVerdict> channels;
};

/// channelVerdicts(), with the channels of each electrode or chain together.
std::vector<ElectrodeVerdicts> verdictsByElectrode(const Model& model, const Recording& recording, Span span,
                                                   const QStringList& badChannels, const Progress& progress = {});

} // namespace ictoscope
