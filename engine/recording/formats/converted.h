#pragma once

#include "engine/core/outputfile.h"
#include "engine/recording/formats/format.h"

namespace ictoscope {

/// Receives the samples of a recording that cannot be streamed from its own file.
class SampleWriter {
public:
    SampleWriter(OutputFile& file, Progress progress) : m_file(file), m_progress(std::move(progress)) {}

    using ValueAt = std::function<double(std::size_t channel, std::size_t sample)>;
    /// Adds to those before.
    void add(std::size_t channelCount, std::size_t sampleCount, const ValueAt& valueAt);
    std::int64_t sampleCount() const { return m_sampleCount; }

private:
    OutputFile& m_file;
    Progress m_progress;
    std::int64_t m_sampleCount = 0;
};

/// What `convert` gives for these files, from the user's cache where it has done so before. Unless it names a file of
/// floats in `samples.path`, it writes the samples. `variant` tells apart conversions of the same files. Throws Error.
Description converted(const QStringList& paths, const QString& variant,
                      const std::function<Description(SampleWriter&)>& convert, const Progress& progress);

} // namespace ictoscope
