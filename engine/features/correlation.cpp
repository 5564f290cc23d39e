#include "engine/features/correlation.h"

#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"
#include "engine/features/featurestream.h"
#include "engine/jobs/parallel.h"

#include <Eigen/Eigenvalues>

/// A row holds the log magnitudes, the two eigenvalues of the trace's rank, and for each partner the two correlations.
/// Its working columns are the window's samples and then the number of partners.
namespace ictoscope {
namespace {

constexpr Eigen::Index magnitudeCount = 47;
constexpr int mostPartners = 256;

int partnersOf(const Settings& settings)
{
    return settings.integer("partners") > 0 ? settings.integer("partners") : 8;
}

QStringList correlationNames(const Settings& settings)
{
    QStringList names;
    for (int hertz = 1; hertz <= magnitudeCount; ++hertz)
        names << QString("log_magnitude_%1").arg(hertz);
    names << "time_eigenvalue" << "spectrum_eigenvalue";
    for (int partner = 1; partner <= partnersOf(settings); ++partner)
        names << QString("time_correlation_%1").arg(partner) << QString("spectrum_correlation_%1").arg(partner);
    return names;
}

Extractor makeCorrelationExtractor(const Settings& settings, Hertz rate, std::size_t length)
{
    return [fft = RealFft(length), binsPerHertz = static_cast<double>(length) / rate,
            partners = partnersOf(settings)](const TraceWindows& windows, std::span<float> rows) {
        const auto rowOf = [&](std::size_t index) {
            return rows.subspan(index * (rows.size() / windows.count()), rows.size() / windows.count());
        };
        fft.run(
            windows.count(),
            [&](std::size_t index, std::span<float> input) { std::ranges::copy(windows[index], input.begin()); },
            [&](std::size_t index, std::span<const std::complex<float>> bins) {
                const std::span<float> row = rowOf(index);
                std::ranges::fill(row, 0);
                for (int hertz = 1; hertz <= magnitudeCount; ++hertz)
                    row[hertz - 1] = std::log10(std::max(1e-6F, std::abs(bins[std::lround(hertz * binsPerHertz)])));
                std::ranges::copy(windows[index], &row[magnitudeCount + 2 + 2 * Eigen::Index{partners}]);
                row.back() = static_cast<float>(partners);
            });
    };
}

/// Between the columns. One that is constant has zeros.
Eigen::MatrixXf correlationsOf(Eigen::MatrixXf columns)
{
    for (auto column : columns.colwise()) {
        column.array() -= column.mean();
        column.normalize();
    }
    return columns.transpose() * columns;
}

/// `rows` has a column for each trace, and zeros for one that is unusable.
void relate(Eigen::Map<Eigen::MatrixXf> rows)
{
    const Eigen::Index traces = rows.cols();
    const Eigen::ArrayXf isUsable = rows.row(rows.rows() - 1).array().min(1);
    const auto partners = static_cast<Eigen::Index>(rows.row(rows.rows() - 1).maxCoeff());
    // Each frequency is standardised across the channels, or the fall that all spectra share would decide.
    Eigen::MatrixXf spectra = rows.topRows(magnitudeCount);
    for (Eigen::Index hertz = 0; hertz < magnitudeCount && isUsable.sum() > 2; ++hertz)
        spectra.row(hertz) =
            ((spectra.row(hertz).array() - spectra.row(hertz).sum() / isUsable.sum()) * isUsable.transpose())
                .matrix()
                .normalized();
    const Eigen::Index firstSample = magnitudeCount + 2 + 2 * partners;
    const Eigen::Index sampleCount = rows.rows() - 1 - firstSample;
    for (const Eigen::Index domain : {0, 1}) {
        const Eigen::MatrixXf correlations =
            correlationsOf(domain == 0 ? Eigen::MatrixXf(rows.middleRows(firstSample, sampleCount)) : spectra);
        rows.row(magnitudeCount + domain) =
            Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf>(correlations, Eigen::EigenvaluesOnly)
                .eigenvalues()
                .reverse()
                .cwiseMax(0);
        for (Eigen::Index trace = 0; trace < traces; ++trace)
            for (Eigen::Index partner = 1; partner <= std::min(partners, traces / 2); ++partner)
                rows(magnitudeCount + 2 * partner + domain, trace) = correlations(trace, (trace + partner) % traces);
    }
}

void relateWindows(FeatureBlock& block)
{
    parallelFor(block.windowStarts.size(), [&](std::size_t window) {
        relate({&block.values[window * block.traceCount * block.featureCount],
                static_cast<Eigen::Index>(block.featureCount), static_cast<Eigen::Index>(block.traceCount)});
    });
}

} // namespace

Settings withAllPairs(Settings settings, std::size_t traceCount)
{
    if (settings.has("partners") && settings.integer("partners") == 0)
        settings.set("partners", QString::number(std::clamp<std::size_t>(traceCount / 2, 1, mostPartners)));
    return settings;
}

FeatureFamily correlationFamily()
{
    return {.key = "correlation",
            .parameters = {part::integer("rate", Tr::tr("Sampling rate (Hz)"),
                                         Tr::tr("The rate to which signals are resampled."), 400, 100, 2000),
                           part::integer("window", Tr::tr("Window (s)"),
                                         Tr::tr("The stretch of signal behind each row of features."), 1, 1, 10),
                           part::integer(
                               "partners", Tr::tr("Partners of a channel"),
                               Tr::tr("Each channel is correlated with this many that follow it; 0 takes all pairs."),
                               0, 0, mostPartners)
                               .withZeroAs(Tr::tr("all"))},
            .names = correlationNames,
            .lowestRate = [](const Settings&) { return 100.0; },
            .makeExtractor = makeCorrelationExtractor,
            .relateTraces = relateWindows,
            .workingColumns =
                [](const Settings& settings) {
                    return static_cast<std::size_t>(std::ceil(settings.number("window") * settings.number("rate"))) + 1;
                }};
}

} // namespace ictoscope
