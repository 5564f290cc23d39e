#pragma once

#include "engine/jobs/progress.h"

#include <QFile>

#include <memory>
#include <span>

struct z_stream_s;

namespace ictoscope {

/// The bytes of one variable of a MATLAB file from first to last, unpacked as they are read. Everything throws
/// Cancelled, and Error where they end too soon or are damaged.
class MatBytes {
public:
    struct Place {
        QString path;
        std::int64_t start = 0;
        std::int64_t size = 0; ///< In the file.
        bool isPacked = false;
    };

    MatBytes(Place place, Progress progress);
    ~MatBytes();
    MatBytes(const MatBytes&) = delete;
    MatBytes& operator=(const MatBytes&) = delete;

    const Place& place() const { return m_place; }
    /// Among the unpacked bytes.
    std::int64_t position() const { return m_position; }

    void read(std::span<char> out);
    /// Forwards only.
    void skipTo(std::int64_t position);
    /// Goes on to the checksum, where there is one.
    void finish();

private:
    /// Returns how much of `out` it has filled.
    std::size_t unpack(std::span<char> out);

    Place m_place;
    Progress m_progress;
    QFile m_file;
    std::unique_ptr<z_stream_s> m_zlib;
    QByteArray m_packed;
    std::int64_t m_position = 0;
    bool m_hasEnded = false;
};

} // namespace ictoscope
