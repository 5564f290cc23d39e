#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/energyratiofamily.h"
#include "engine/features/family.h"
#include "engine/features/featurestream.h"

namespace ictoscope {

FeatureFamily autoFamily();
FeatureFamily generalFamily();
FeatureFamily bandPowerFamily();
FeatureFamily waveletPacketFamily();
FeatureFamily channelDwtFamily();
FeatureFamily multiDomainFamily();
FeatureFamily bandEnergyFamily();
FeatureFamily fftPredictionFamily();
FeatureFamily filterbankFamily();
FeatureFamily correlationFamily();
FeatureFamily bandStatisticsFamily();

std::vector<FeatureFamily> featureFamilies()
{
    return {
        autoFamily(),        bandPowerFamily(),  waveletPacketFamily(), channelDwtFamily(),
        multiDomainFamily(), bandEnergyFamily(), fftPredictionFamily(), filterbankFamily(),
        energyRatioFamily(), generalFamily(),    correlationFamily(),   bandStatisticsFamily(),
    };
}

namespace {

Parameter familyParameter(const std::vector<FeatureFamily>& families)
{
    QStringList keys;
    for (const FeatureFamily& family : families)
        keys << family.key;
    return part::choice("features", Tr::tr("Features"), Tr::tr("What is measured in each window of each channel."),
                        keys.first(), keys);
}

std::vector<Parameter> generalParameters()
{
    return {
        part::number("rate", Tr::tr("Sampling rate (Hz)"),
                     Tr::tr("The rate to which signals are resampled; 0 leaves them as recorded."), 0, 0, 32768)
            .withZeroAs(Tr::tr("as recorded")),
        part::choice("filter", Tr::tr("Filter"),
                     Tr::tr("A causal filter. Cut-off is a low-pass that halves the amplitude at the upper edge, "
                            "and low-pass one that passes everything up to that edge."),
                     "none", {"none", "cut-off", "low-pass", "band-pass"}),
        part::number("filter-low", Tr::tr("Filter's lower edge (Hz)"),
                     Tr::tr("The lower half-power frequency of the band-pass."), 0.5, 0.1, 10000)
            .idleWith("filter", {"none", "cut-off", "low-pass"}),
        part::number("filter-high", Tr::tr("Filter's upper edge (Hz)"),
                     Tr::tr("The edge of either low-pass, or the band-pass's upper half-power frequency."), 25, 1,
                     10000)
            .idleWith("filter", {"none"}),
        part::integer("filter-taps", Tr::tr("Low-pass taps"),
                      Tr::tr("The length of the low-pass; an even number is raised by one."), 51, 11, 255)
            .idleWith("filter", {"none", "band-pass"}),
        part::integer("filter-order", Tr::tr("Band-pass order"),
                      Tr::tr("The steepness of the band-pass; only an odd order removes an offset entirely."), 7, 1, 11)
            .idleWith("filter", {"none", "cut-off", "low-pass"}),
        part::number("window", Tr::tr("Window (s)"), Tr::tr("The stretch of signal behind each row of features."), 2,
                     0.05, 120),
        part::number("step", Tr::tr("Step (s)"),
                     Tr::tr("The time from one window to the next; less than the window makes them overlap."), 1, 0.01,
                     600),
        part::number("segment", Tr::tr("Segment (s)"),
                     Tr::tr("The signal is first cut into segments of this length; 0 leaves it whole."), 0, 0, 120)
            .withZeroAs(Tr::tr("not cut")),
        part::choice("zscore", Tr::tr("Z-score each segment"),
                     Tr::tr("Gives each segment of each channel a mean of 0 and a standard deviation of 1."), "no",
                     {"yes", "no"}),
        part::choice("screening", Tr::tr("Leave out poor signal"),
                     Tr::tr("A channel has no vote where it is saturated, drifts, pops or is full of hum."), "no",
                     {"yes", "no"}),
    };
}

} // namespace

FeatureFamily familyOf(const Settings& settings)
{
    const std::vector<FeatureFamily> families = featureFamilies();
    const QString key = settings.completed({familyParameter(families)}).text("features");
    return *std::ranges::find(families, key, &FeatureFamily::key);
}

std::vector<Parameter> parametersOf(const FeatureFamily& family)
{
    std::vector<Parameter> parameters = generalParameters();
    for (Parameter& parameter : parameters)
        if (family.defaults.has(parameter.key))
            parameter.defaultValue = family.defaults.text(parameter.key);
    for (const Parameter& own : family.parameters) {
        const auto general = std::ranges::find(parameters, own.key, &Parameter::key);
        if (general == parameters.end())
            parameters.push_back(own);
        else
            *general = own;
    }
    return parameters;
}

std::vector<Parameter> featureParameters(const Settings& settings)
{
    const FeatureFamily family = familyOf(settings);
    std::vector<Parameter> parameters = parametersOf(family);
    parameters.insert(parameters.begin(), familyParameter(featureFamilies()));
    parameters.front().defaultValue = family.key;
    return parameters;
}

QStringList featureNames(const Settings& settings)
{
    return familyOf(settings).names(settings.completed(featureParameters(settings)));
}

decltype(FeatureFamily::makeExtractor) logPowerExtractor(const std::vector<Band>& bands)
{
    return [bands](const Settings&, Hertz rate, std::size_t length) -> Extractor {
        return [bands, periodogram = Periodogram(length, rate, Taper::Hann)](const TraceWindows& windows,
                                                                             std::span<float> rows) {
            periodogram.bandPowers(windows, bands, rows);
            std::ranges::transform(rows, rows.begin(), safeLog);
        };
    };
}

QStringList bandNames(const QString& prefix, std::span<const Band> bands)
{
    QStringList names;
    for (const Band band : bands)
        names << QString("%1_%2_%3").arg(prefix, QString::number(band.low), QString::number(band.high));
    return names;
}

} // namespace ictoscope
