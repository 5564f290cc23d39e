#pragma once

#include "engine/recording/channel.h"

#include <QFile>

#include <memory>
#include <span>

namespace ictoscope {

class CacheHold;

/// Where and how a format other than EDF stores its samples. All channels share one rate.
struct SampleFile {
    /// Offset16 is stored 32,768 too high. Only Float32 can say that a sample is missing.
    enum class Encoding { Int16, Offset16, Int32, Float32, UInt8, UInt32 };
    /// From this sample on, the file goes on at this byte.
    struct Block {
        std::int64_t firstSample = 0;
        std::int64_t byte = 0;
    };

    QString path;
    Encoding encoding = Encoding::Int16;
    bool isBigEndian = false;
    /// All of one channel after all of another, rather than one sample of each in turn.
    bool isByChannel = false;
    int storedChannels = 0; ///< Any beyond the recording's are passed over.
    std::int64_t sampleCount = 0;
    std::vector<Block> blocks{{}};
    /// Where the file is a conversion in the user's cache, this keeps it there; otherwise null.
    std::shared_ptr<const CacheHold> cacheHold;

    int bytesPerSample() const
    {
        return encoding == Encoding::UInt8 ? 1 : encoding == Encoding::Int16 || encoding == Encoding::Offset16 ? 2 : 4;
    }
    std::int64_t frameBytes() const { return std::int64_t{storedChannels} * bytesPerSample(); }
    std::int64_t endByte() const { return byteAfter(sampleCount); }
    /// Where the file would end if it held only its first `count` samples, of which there is at least one.
    std::int64_t byteAfter(std::int64_t count) const
    {
        const Block& last =
            *(std::ranges::lower_bound(blocks, std::max<std::int64_t>(count, 1), {}, &Block::firstSample) - 1);
        return last.byte + (count - last.firstSample) * frameBytes();
    }
};

/// Some samples of a SampleFile, channel by channel. It refers to that, which must outlive it.
class LoadedSamples {
public:
    using Read = std::function<void(std::int64_t position, std::span<char> out)>;

    explicit LoadedSamples(const SampleFile& file) : m_file(file) {}

    void load(std::int64_t first, std::int64_t count, const Read& read);
    /// Where samples are missing, the last value before them is held, or else the first after them.
    void decode(int channel, const Channel& scale, std::span<float> out) const;
    /// Counted from the first that was loaded.
    std::span<const SampleRange> missing(int channel) const;
    /// For the encodings of up to 16 bits.
    std::vector<std::int32_t> digital(int channel) const;

private:
    template <typename Word>
    void loadWords(std::vector<Word>& words, std::int64_t first, const Read& read);

    void holdOverMissing();

    const SampleFile& m_file;
    std::int64_t m_count = 0;
    std::vector<std::uint16_t> m_shortWords;
    std::vector<std::uint32_t> m_longWords;
    std::vector<std::vector<SampleRange>> m_missing; ///< By channel.
};

} // namespace ictoscope
