#include "engine/recording/formats/samplefile.h"

#include "engine/recording/decode.h"

#include <QtEndian>

#include <bit>

namespace ictoscope {
namespace {

/// Small enough to stay in the processor's cache while it is dealt out to the channels.
constexpr std::int64_t pieceBytes = 128 << 10;

template <typename Word>
std::span<char> bytesOf(Word* words, std::int64_t count)
{
    return {reinterpret_cast<char*>(words), static_cast<std::size_t>(count) * sizeof(Word)};
}

} // namespace

template <typename Word>
void LoadedSamples::loadWords(std::vector<Word>& words, std::int64_t first, const Read& read)
{
    const std::int64_t channels = m_file.storedChannels;
    words.resize(m_count * channels);
    for (std::int64_t channel = 0; m_file.isByChannel && channel < channels; ++channel)
        read(m_file.blocks[0].byte + (channel * m_file.sampleCount + first) * m_file.bytesPerSample(),
             bytesOf(&words[channel * m_count], m_count));
    std::vector<Word> piece;
    for (std::int64_t done = 0; !m_file.isByChannel && done < m_count;) {
        const auto next = std::ranges::upper_bound(m_file.blocks, first + done, {}, &SampleFile::Block::firstSample);
        const std::int64_t inBlock =
            (next == m_file.blocks.end() ? m_file.sampleCount : next->firstSample) - first - done;
        const std::int64_t count =
            std::clamp<std::int64_t>(std::min(inBlock, pieceBytes / m_file.frameBytes()), 1, m_count - done);
        piece.resize(count * channels);
        read((next - 1)->byte + (first + done - (next - 1)->firstSample) * m_file.frameBytes(),
             bytesOf(piece.data(), count * channels));
        dealOut(piece, channels, &words[done], m_count);
        done += count;
    }
    if (m_file.isBigEndian)
        qbswap<sizeof(Word)>(words.data(), std::ssize(words), words.data());
}

void LoadedSamples::load(std::int64_t first, std::int64_t count, const Read& read)
{
    m_count = count;
    m_missing.clear();
    if (count == 0)
        return;
    if (m_file.bytesPerSample() == 4) {
        loadWords(m_longWords, first, read);
        if (m_file.encoding == SampleFile::Encoding::Float32)
            holdOverMissing();
        return;
    }
    if (m_file.encoding == SampleFile::Encoding::UInt8) {
        std::vector<std::uint8_t> frames(count * m_file.storedChannels);
        read(m_file.blocks[0].byte + first * m_file.frameBytes(), bytesOf(frames.data(), std::ssize(frames)));
        m_shortWords.resize(frames.size());
        for (std::int64_t cell = 0; cell < std::ssize(frames); ++cell)
            m_shortWords[cell % m_file.storedChannels * count + cell / m_file.storedChannels] =
                qToLittleEndian<std::uint16_t>(frames[cell]);
        return;
    }
    loadWords(m_shortWords, first, read);
    if (m_file.encoding == SampleFile::Encoding::Offset16)
        for (std::uint16_t& word : m_shortWords)
            word ^= qToLittleEndian<std::uint16_t>(0x8000);
}

void LoadedSamples::holdOverMissing()
{
    // Infinity, NaN and the huge numbers that some programs write for them all have larger bit patterns.
    const auto isMissing = [](std::uint32_t word) {
        return (qFromLittleEndian(word) & 0x7fff'ffffU) >= std::bit_cast<std::uint32_t>(1e30F);
    };
    m_missing.resize(m_file.storedChannels);
    for (int channel = 0; channel < m_file.storedChannels; ++channel) {
        const std::span words = std::span(m_longWords).subspan(channel * m_count, m_count);
        for (auto first = std::ranges::find_if(words, isMissing); first != words.end();) {
            const auto end = std::find_if_not(first, words.end(), isMissing);
            std::fill(first, end, first != words.begin() ? first[-1] : end != words.end() ? *end : 0);
            m_missing[channel].push_back({first - words.begin(), end - words.begin()});
            first = std::find_if(end, words.end(), isMissing);
        }
    }
}

std::span<const SampleRange> LoadedSamples::missing(int channel) const
{
    return m_missing.empty() ? std::span<const SampleRange>() : m_missing[channel];
}

void LoadedSamples::decode(int channel, const Channel& scale, std::span<float> out) const
{
    if (m_file.bytesPerSample() <= 2)
        return decodeSamples(reinterpret_cast<const char*>(m_shortWords.data() + channel * m_count), 2, scale.gain,
                             scale.offset, out.first(m_count));
    const bool isFloat = m_file.encoding == SampleFile::Encoding::Float32;
    for (std::int64_t sample = 0; sample < m_count; ++sample) {
        const std::uint32_t word = qFromLittleEndian(m_longWords[channel * m_count + sample]);
        const double stored = isFloat                                           ? double{std::bit_cast<float>(word)}
                              : m_file.encoding == SampleFile::Encoding::UInt32 ? static_cast<double>(word)
                                                                                : std::bit_cast<std::int32_t>(word);
        const double value = scale.gain * stored + scale.offset;
        out[sample] = static_cast<float>(std::clamp(value, -1e30, 1e30));
    }
}

std::vector<std::int32_t> LoadedSamples::digital(int channel) const
{
    std::vector<std::int32_t> values(m_count);
    for (std::int64_t sample = 0; sample < m_count; ++sample)
        values[sample] = std::bit_cast<std::int16_t>(qFromLittleEndian(m_shortWords.at(channel * m_count + sample)));
    return values;
}

} // namespace ictoscope
