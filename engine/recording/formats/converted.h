#pragma once

#include "engine/core/outputfile.h"
#include "engine/recording/formats/format.h"

namespace ictoscope {

/// Receives the samples of a recording that cannot be streamed from its own file.
class SampleWriter {
public:
    explicit SampleWriter(QString path) : m_path(std::move(path)) {}

    /// In the order that SampleFile::isByChannel says. NaN stands for a missing sample. Throws Error.
    void add(std::span<const double> values);
    std::int64_t valueCount() const { return m_valueCount; }
    /// False where nothing was added, and so there is no file.
    bool commit();

private:
    void flush();

    QString m_path;
    std::optional<OutputFile> m_file;
    QByteArray m_waiting;
    std::int64_t m_valueCount = 0;
};

/// What `convert` gives for these files, from the user's cache where it has done so before. It may depend on no other
/// file. Where it writes samples, the result has their `cacheHold`. Otherwise they are floats in a file beside the
/// recording, and `samples.path` is the name that `convert` gave, which the caller has yet to look for. `variant` tells
/// apart conversions of the same files. Throws Error.
Description converted(const QStringList& paths, const QString& variant,
                      const std::function<Description(SampleWriter&)>& convert, const Progress& progress);

} // namespace ictoscope
