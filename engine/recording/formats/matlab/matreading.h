#pragma once

#include "engine/recording/formats/matlab/matfile.h"

namespace ictoscope {

/// What the readers of MatFile share: the file, what is wanted of it, and how much more they may keep in memory.
struct MatReading {
    /// Numbers are handed on this many at a time.
    static constexpr std::size_t pieceLength = 1 << 17;

    QString path;
    QStringList keys;
    Progress progress;
    std::size_t bytesKept = 0;

    bool wants(const QString& key) const { return keys.isEmpty() || keys.contains(key); }
    /// For a value that lies `depth` deep. Throws Error where that is too deep, or all values together too large.
    void keep(int depth, std::size_t textLength = 0);
};

/// Versions 4 to 7.
std::vector<MatValue> readStreamedMatlab(MatReading& reading);

/// Version 7.3.
std::vector<MatValue> readHdf5Matlab(MatReading& reading);

} // namespace ictoscope
