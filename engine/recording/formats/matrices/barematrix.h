#pragma once

#include "engine/recording/formats/format.h"

#include <map>

namespace ictoscope {

/// Series of numbers as a file holds them, with all that it says about them.
struct BareMatrix {
    struct Series {
        QString name;
        QString unit;
        bool isSignal = true; ///< False for one that counts the time or the rows, or holds words.
    };
    using Visit = std::function<void(std::size_t series, double value)>;

    std::vector<Series> series;
    std::size_t sampleCount = 0;
    bool isBySeries = false;
    /// Visits every value in time order, series after series or sample after sample as `isBySeries` says.
    std::function<void(const Visit&, const Progress&)> scan;
    /// What a remark, a variable or a column with the name of a time says; 0 for none. Times without a unit may also be
    /// in thousandths or millionths of a second, and the rate as many times higher.
    Hertz statedRate = 0;
    bool isTimeUnitKnown = true;
    /// By how much the rounding of those times may have changed the rate, as a share.
    double rateDoubt = 0;
    /// Before some samples, by how many more a series of times or counts says that time has gone on; or back.
    std::map<std::size_t, double> jumps;
    QStringList warnings;
};

/// Throws Error and Cancelled.
BareMatrix matrixOfText(const QString& path, const Progress& progress);

/// The value of a series at a sample.
using ValueOfSeries = std::function<double(std::size_t series, std::size_t sample)>;

/// Takes names and units out of the rows above the numbers, which are given from top to bottom, and a unit for all out
/// of `remarks`. Finds the series that count the time, and reads them unless `valueOf` is null.
void takeHeadings(BareMatrix& matrix, const std::vector<QStringList>& headings, const QString& remarks,
                  const ValueOfSeries& valueOf);

/// The rate in a remark such as "Sampling rate: 256 Hz" or "fs=256"; 0 where there is none.
Hertz rateInRemark(const QString& remark);

} // namespace ictoscope
