#include "engine/marks/clips/clipscale.h"

#include "engine/core/tr.h"
#include "engine/recording/missing.h"

#include <cmath>

namespace ictoscope {

void ClipScale::survey(std::span<const float> values, bool lacksSamples)
{
    m_lacksSamples = m_lacksSamples || lacksSamples;
    for (const float value : values) {
        if (value == 0)
            continue;
        // Three powers of two are near enough to one of ten, and much quicker.
        Bin& bin = m_bins[std::clamp(std::ilogb(value) + 150, 0, 299) / 3];
        ++bin.count;
        bin.largest = std::max(bin.largest, std::abs(value));
    }
}

double ClipScale::range(std::int64_t& clipped) const
{
    std::int64_t total = 0;
    // Nothing from a body reaches ten volts, so such values are a program's sign for something else, however many.
    std::int64_t possible = 0;
    for (const Bin& bin : m_bins) {
        total += bin.count;
        possible += bin.largest < 1e7F ? bin.count : 0;
    }
    const std::int64_t counted = 2 * possible > total ? possible : total;
    double kept = 0;
    std::int64_t below = 0;
    for (std::size_t index = 0, usual = 0; index < m_bins.size(); ++index) {
        usual = 100 * below < 98 * counted ? index : usual;
        below += m_bins[index].count;
        if (index <= usual + 3) {
            kept = std::max<double>(kept, m_bins[index].largest);
        } else if (m_bins[index].count > 0) {
            clipped += total - below + m_bins[index].count;
            return 7 * kept;
        }
    }
    return kept;
}

void ClipScale::applyTo(Channel& written, bool isBdf, QStringList& notices)
{
    std::int64_t clipped = 0;
    const double largest = range(clipped);
    if (clipped > 0)
        notices << Tr::tr("Values of %1 that are thousands of times its others, and are clipped so that those stay "
                          "exact: %2.")
                       .arg(written.name)
                       .arg(clipped);
    if (m_lacksSamples) {
        written.transducer = heldWhereMissing;
        notices << Tr::tr("Missing samples stay gaps in Ictoscope. Other programs show the last value there, under an "
                          "annotation \"%1\".")
                       .arg(missingAnnotation);
    }
    // One digit and a power of ten, which a header states exactly.
    const double decade = std::pow(10, std::floor(std::log10(std::max(largest, 1e-9))));
    written.physicalMaximum = QString::number(decade * std::ceil(largest / decade + 1e-9), 'g', 2).toDouble();
    written.physicalMinimum = -written.physicalMaximum;
    written.digitalMaximum = m_top = isBdf ? 8'388'607 : 32'767;
    written.digitalMinimum = -m_top;
    written.storedUnit = written.unit;
    m_gain = written.physicalMaximum / m_top;
}

void ClipScale::append(std::span<const float> values, std::span<const SampleRange> missing,
                       std::vector<std::int32_t>& samples)
{
    const int step = m_lacksSamples ? 2 : 1;
    const double top = std::floor(m_top / step);
    const std::size_t first = samples.size();
    for (const float value : values)
        samples.push_back(step * static_cast<std::int32_t>(std::lround(std::clamp(value / m_gain / step, -top, top))));
    const std::span own = std::span(samples).subspan(first);
    for (const SampleRange gap : missing)
        std::ranges::fill(own.subspan(gap.first, gap.size()),
                          (gap.first > 0 ? own[gap.first - 1] : m_last.value_or(own[0])) | 1);
    m_last = own.back();
}

} // namespace ictoscope
