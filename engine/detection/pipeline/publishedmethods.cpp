#include "engine/core/parts.h"
#include "engine/detection/methods.h"

namespace ictoscope {
namespace {

Settings lowPassed(const QString& features)
{
    return {{"features", features},
            {"arrangement", "one-vector"},
            {"ictal-rows", "5000"},
            {"background-rows", "1000"},
            {"consecutive", "2"}};
}

Settings bandPower(const Settings&)
{
    return lowPassed("band-power");
}

Settings waveletPacket(const Settings&)
{
    Settings preset = lowPassed("wavelet-packet");
    preset.set("reduce", "anova");
    return preset;
}

Settings channelDwt(const Settings&)
{
    return {{"features", "channel-dwt"}, {"ictal-rows", "5000"}, {"background-rows", "5000"},
            {"balance", "weights"},      {"tune", "folds"},      {"pooling", "fitted"}};
}

Settings multiDomain(const Settings&)
{
    return {{"features", "multi-domain"}, {"arrangement", "averaged"}, {"balance", "rows"}, {"tune", "patient"}};
}

Settings bandEnergyNetwork(const Settings& given)
{
    Settings preset{{"features", "band-energy"}, {"arrangement", "one-vector"}, {"classifier", "network"}};
    // Other families are logarithms already, or can be negative.
    const bool hasEnergies = !given.has("features") || given.text("features") == "band-energy";
    preset.set("logarithm", hasEnergies ? "yes" : "no");
    if (given.text("span") == "200") {
        const Settings wide{{"columns", "-2,-1"},   {"stack", "400"},      {"stride", "100"},    {"target", "onset"},
                            {"balance", "weights"}, {"decision", "votes"}, {"small-block", "1"}, {"small-votes", "1"},
                            {"large-block", "1"},   {"large-votes", "1"}};
        for (const QString& key : wide.values().keys())
            preset.set(key, wide.text(key));
    }
    return preset;
}

Settings fftPrediction(const Settings&)
{
    return {{"features", "fft-prediction"}, {"arrangement", "one-vector"}, {"target", "preictal"},
            {"ictal-rows", "2000"},         {"background-rows", "4000"},   {"classifier", "linear-svm"},
            {"decision", "votes"}};
}

Settings filterbank(const Settings&)
{
    return {{"features", "filterbank"}, {"arrangement", "one-vector"}, {"stack", "3"}, {"stack-gap", "2"}};
}

Settings correlationForest(const Settings&)
{
    return {
        {"features", "correlation"}, {"arrangement", "one-vector"}, {"balance", "weights"}, {"classifier", "forest"}};
}

} // namespace

std::vector<Method> publishedMethods()
{
    return {
        {"band-power", Tr::tr("Band power"),
         Tr::tr("An SVM on the power below and above 16 Hz of all channels at once (Madarasingha and Perera 2017)."),
         bandPower},
        {"wavelet-packet", Tr::tr("Wavelet packets"),
         Tr::tr("An SVM on the four wavelet packets that best set seizures apart (Madarasingha and Perera 2017)."),
         waveletPacket},
        {"channel-dwt", Tr::tr("Ictal channels by wavelet bands"),
         Tr::tr("A tuned SVM that says which intracranial channels are ictal (Balasubramanian 2014)."), channelDwt},
        {"multi-domain", Tr::tr("Multi-domain"),
         Tr::tr("An SVM on 21 features averaged over channels, which can learn from other patients (Jain and Gupta "
                "2014)."),
         multiDomain},
        {"band-energy-ann",
         Tr::tr("Band-energy network"),
         Tr::tr("A small neural network on the energy in six wavelet bands (Pandey and Thapa 2018)."),
         bandEnergyNetwork,
         {part::choice("span", Tr::tr("Span"),
                       Tr::tr("Classify each window, or ask of 200 s whether a seizure starts in them or soon after."),
                       {"window", "200"})}},
        {"fft-prediction", Tr::tr("FFT prediction"),
         Tr::tr("Warns in the half hour before a seizure; not validated on real data (Siddique et al. 2020)."),
         fftPrediction},
        {"filterbank", Tr::tr("Filterbank"),
         Tr::tr("An SVM on eight bands of all channels over six seconds, the usual yardstick (Shoeb and Guttag 2010)."),
         filterbank},
        {"correlation", Tr::tr("Correlation forest"),
         Tr::tr("A forest on the spectra of intracranial channels and the correlations between them (Hills 2014)."),
         correlationForest}};
}

} // namespace ictoscope
