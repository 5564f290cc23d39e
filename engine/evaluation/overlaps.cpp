#include "engine/evaluation/overlaps.h"

#include "engine/signal/electrodes/montage.h"

namespace ictoscope {
namespace {

/// The first few samples of the first few EEG channels in a record.
std::vector<float> glimpse(const Recording& recording, std::int64_t record)
{
    constexpr std::size_t few = 8;
    std::vector<Derivation> traces = eegChannels(recording);
    traces.resize(std::min(traces.size(), few));
    std::vector<float> values;
    for (const std::vector<float>& samples : readDerivations(recording, traces, {record, 1}))
        std::copy_n(samples.begin(), std::min(samples.size(), few), std::back_inserter(values));
    return values;
}

/// Different recordings can open with the same calibration signal, so a later look must agree too.
bool agreeLater(const Recording& a, const Recording& b)
{
    const std::int64_t middle = std::min(a.recordCount(), b.recordCount()) / 2;
    const std::int64_t last = std::min(a.recordCount(), b.recordCount()) - 1;
    return glimpse(a, middle) == glimpse(b, middle) && glimpse(a, last) == glimpse(b, last);
}

} // namespace

Overlaps::Overlaps(const std::vector<LabelledRecording>& recordings) : m_recordings(recordings)
{
    std::map<std::vector<float>, std::vector<std::size_t>> byOpening;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const Recording& recording = *recordings[index].recording;
        std::vector<std::size_t>& alike = byOpening[glimpse(recording, 0)];
        const auto original = std::ranges::find_if(
            alike, [&](std::size_t other) { return agreeLater(recording, *recordings[other].recording); });
        m_originals.push_back(original == alike.end() ? index : *original);
        if (m_originals.back() == index)
            alike.push_back(index);
    }
}

Span Overlaps::sharedTime(std::size_t recording, Span stretch, std::size_t other) const
{
    const Span whole{0, m_recordings[other].recording->duration()};
    if (m_originals[recording] == m_originals[other])
        return stretch.intersection(whole);
    const std::optional<Seconds> later =
        startsLaterBy(*m_recordings[other].recording, *m_recordings[recording].recording);
    if (!later || m_recordings[recording].patient != m_recordings[other].patient)
        return {};
    // Headers give whole seconds, so files that follow one another can seem to overlap by one.
    const Span shared = stretch.shifted(*later).intersection(whole);
    return shared.duration() > 1 ? shared : Span();
}

} // namespace ictoscope
