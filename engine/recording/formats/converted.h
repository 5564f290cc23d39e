#pragma once

#include "engine/core/outputfile.h"
#include "engine/recording/formats/format.h"

namespace ictoscope {

/// Receives the samples of a recording that cannot be streamed from its own file.
class SampleWriter {
public:
    SampleWriter(QString path, Progress progress) : m_path(std::move(path)), m_progress(std::move(progress)) {}

    using ValueAt = std::function<double(std::size_t channel, std::size_t sample)>;
    /// Adds to those before.
    void add(std::size_t channelCount, std::size_t sampleCount, const ValueAt& valueAt);
    std::int64_t sampleCount() const { return m_sampleCount; }
    /// False where nothing was added, and so there is no file.
    bool commit();

private:
    QString m_path;
    std::optional<OutputFile> m_file;
    Progress m_progress;
    std::int64_t m_sampleCount = 0;
};

/// What `convert` gives for these files, from the user's cache where it has done so before. It may depend on no other
/// file. Where it writes samples, the result has their `cacheHold`. Otherwise they are floats in a file beside the
/// recording, and `samples.path` is the name that `convert` gave, which the caller has yet to look for. `variant` tells
/// apart conversions of the same files. Throws Error.
Description converted(const QStringList& paths, const QString& variant,
                      const std::function<Description(SampleWriter&)>& convert, const Progress& progress);

} // namespace ictoscope
