#include "engine/signal/page/waveletview.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/signal/dsp/wavelet.h"

namespace ictoscope {

WaveletView waveletView(const Recording& recording, const Derivation& trace, Span span, int daubechiesOrder,
                        const Progress& progress)
{
    const std::vector<Segment> parts = recording.segmentsIn(span);
    if (parts.empty())
        return {};
    const Segment part =
        std::ranges::max(parts, {}, [&](const Segment& segment) { return segment.span.intersection(span).duration(); });
    const Hertz rate = recording.channels()[trace.channel].rate;
    if (part.span.intersection(span).duration() * rate > limits::decomposedSamples)
        throw Error(Tr::tr("This stretch is too long to decompose. Select at most %1.")
                        .arg(durationText(std::floor(limits::decomposedSamples / rate))));

    const std::vector<float> records = std::move(readDerivations(recording, {&trace, 1}, part.records).front());
    const auto indexAt = [&](Seconds time) {
        const double index = std::ceil((time - part.span.start) * rate - 1e-4);
        return static_cast<std::ptrdiff_t>(std::clamp(index, 0.0, static_cast<double>(records.size())));
    };
    WaveletView view{part.span.start + static_cast<double>(indexAt(span.start)) / rate, rate,
                     std::vector(records.begin() + indexAt(span.start), records.begin() + indexAt(span.end))};
    if (view.signal.empty())
        return view;

    const int level = levelEndingNear(3.9, rate);
    const std::vector<Band> bands = waveletBands(level, rate);
    const WaveletDecomposition decomposition(view.signal, daubechies(daubechiesOrder), level);
    for (int band = level; band >= 0; --band) {
        progress.check();
        const QString name = band == 0 ? "A" + QString::number(level) : "D" + QString::number(level + 1 - band);
        view.rows.push_back({name, bands[band], decomposition.reconstructed(band)});
    }
    return view;
}

} // namespace ictoscope
