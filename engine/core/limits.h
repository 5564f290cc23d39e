#pragma once

#include <cstddef>
#include <cstdint>

/// Past these, input is refused before anything large is allocated. docs/formats.md lists them for users.
namespace ictoscope::limits {

inline constexpr std::int64_t mebibyte = std::int64_t{1} << 20;

inline constexpr int signalCount = 4096;
inline constexpr double rateHz = 1e6;
inline constexpr std::int64_t recordBytes = 128 * mebibyte;
inline constexpr double recordingSeconds = 1e9;
inline constexpr int segmentCount = 1'000'000;
/// Of a header, a marker file or a sidecar that is text.
inline constexpr std::int64_t headerTextBytes = 64 * mebibyte;
/// Of the cells, structs and texts of a MATLAB file, in memory. Its matrices are streamed.
inline constexpr std::int64_t matlabStructureBytes = 256 * mebibyte;
/// Of the samples of one converted recording.
inline constexpr std::int64_t matlabBytes = 8192 * mebibyte;
inline constexpr std::int64_t matrixTextBytes = 1024 * mebibyte;
inline constexpr std::int64_t convertedCacheBytes = 16384 * mebibyte;

/// Of one channel in a window or segment of a method.
inline constexpr int fewestWindowSamples = 16;
inline constexpr int windowSamples = 1 << 22;
inline constexpr std::int64_t featureCacheBytes = 2048 * mebibyte;
inline constexpr std::int64_t summaryCacheBytes = 2048 * mebibyte;
inline constexpr std::int64_t trendCacheBytes = 1024 * mebibyte;
inline constexpr std::int64_t scanCacheBytes = 1024 * mebibyte;
/// Of a stretch that the wavelet panel shows.
inline constexpr int decomposedSamples = 120'000;

/// Of the channels times the steps of another program's scores.
inline constexpr std::int64_t outsideScores = 60'000'000;
inline constexpr std::int64_t scoreFileBytes = 512 * mebibyte;
inline constexpr int markCount = 1'000'000;
inline constexpr std::int64_t tableBytes = 64 * mebibyte;
inline constexpr std::int64_t workbookUnpackedBytes = 128 * mebibyte;
inline constexpr int workbookSheets = 256;
inline constexpr int tableColumns = 1024;
inline constexpr int tableCells = 12'000'000;

inline constexpr std::int64_t jsonBytes = 256 * mebibyte;
inline constexpr int jsonDepth = 32;
inline constexpr std::int64_t jsonValues = 40'000'000;

inline constexpr std::size_t rowWidth = 100'000;
inline constexpr std::size_t componentWidth = 2400;
inline constexpr std::size_t trainingValuesOfClass = 4'000'000;
inline constexpr std::size_t networkWeights = 3'000'000;

} // namespace ictoscope::limits

namespace ictoscope {

/// False for NaN too.
inline bool isWithin(double value, double least, double most)
{
    return value >= least && value <= most;
}

} // namespace ictoscope
