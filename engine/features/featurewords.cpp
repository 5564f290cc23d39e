#include "engine/features/featurewords.h"

#include "engine/core/tr.h"
#include "engine/core/units.h"

#include <QRegularExpression>

namespace ictoscope {
namespace {

QString rhythmAt(Hertz frequency)
{
    return frequency < 4    ? Tr::tr("delta")
           : frequency < 8  ? Tr::tr("theta")
           : frequency < 13 ? Tr::tr("alpha")
           : frequency < 30 ? Tr::tr("beta")
                            : Tr::tr("gamma");
}

} // namespace

QString featureInWords(const QString& name)
{
    static const QRegularExpression band(R"((power|share|magnitude)_([\d.]+)(?:_([\d.]+))?)");
    static const QRegularExpression namedBand("energy_(delta|theta|alpha|beta|gamma)");
    static const QRegularExpression waveletBand(
        R"(energy_([ad]\d+)|packet_(\d+)|^(?:mean_absolute|mean_square|deviation)_(\d+))");
    const QString amount = name.startsWith("variance_") ? Tr::tr("fluctuation of %1") : Tr::tr("%1 power");
    if (const QRegularExpressionMatch match = band.match(name); match.hasMatch()) {
        const Hertz low = match.captured(2).toDouble();
        const Hertz high = match.hasCaptured(3) ? match.captured(3).toDouble() : low;
        const QString which = low < 4 && high > 10 ? Tr::tr("%1–%2 Hz").arg(low).arg(high) : rhythmAt((low + high) / 2);
        return (match.captured(1) == "share" ? Tr::tr("share of %1") : amount).arg(which);
    }
    if (const QRegularExpressionMatch match = namedBand.match(name); match.hasMatch())
        return amount.arg(
            rhythmAt(QMap<QString, Hertz>{{"delta", 2}, {"theta", 6}, {"alpha", 10}, {"beta", 20}, {"gamma", 40}}.value(
                match.captured(1))));
    if (const QRegularExpressionMatch match = waveletBand.match(name); match.hasMatch())
        return amount.arg(Tr::tr("wavelet band %1").arg(match.captured(match.lastCapturedIndex()).toUpper()));

    static const std::pair<const char*, const char*> others[] = {
        {"time_correlation", QT_TRANSLATE_NOOP("Tr", "synchrony between channels")},
        {"spectrum_correlation", QT_TRANSLATE_NOOP("Tr", "likeness of the channels' spectra")},
        {"eigenvalue", QT_TRANSLATE_NOOP("Tr", "independent activity")},
        {"ratio_", QT_TRANSLATE_NOOP("Tr", "ratio of faster to slower waves")},
        {"kurtosis", QT_TRANSLATE_NOOP("Tr", "spikiness")},
        {"skew", QT_TRANSLATE_NOOP("Tr", "one-sidedness of the waves")},
        {"quietest", QT_TRANSLATE_NOOP("Tr", "continuity")},
        {"repetition|peak_share|prominence", QT_TRANSLATE_NOOP("Tr", "rhythmicity")},
        {"period", QT_TRANSLATE_NOOP("Tr", "length of a cycle")},
        {"entropy|roughness|complexity|residual|peak_width|frequency_deviation",
         QT_TRANSLATE_NOOP("Tr", "irregularity")},
        {"frequency|mobility|crossings|extrema|edge", QT_TRANSLATE_NOOP("Tr", "frequency")},
        {"line_length|nonlinear", QT_TRANSLATE_NOOP("Tr", "steepness")},
        {"deviation|rms|activity|amplitude|power|energy", QT_TRANSLATE_NOOP("Tr", "amplitude")}};
    for (const auto& [pattern, words] : others)
        if (std::ranges::any_of(QString(pattern).split('|'), [&](const QString& part) { return name.contains(part); }))
            return Tr::tr(words);
    return name.section(' ', 0, 0).replace('_', ' ');
}

} // namespace ictoscope
