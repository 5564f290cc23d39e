#pragma once

#include "engine/recording/formats/format.h"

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
    /// Where a column of times jumps, in that column's own unit if it has none.
    std::vector<ClockStamp> stamps;
    Seconds timeResolution = 0;
    QStringList warnings;
};

/// Throws Error and Cancelled.
BareMatrix matrixOfText(const QString& path, const Progress& progress);

/// Takes names, units and times out of the rows above the numbers, from top to bottom. `values` has a row after the
/// other.
void takeHeadings(BareMatrix& matrix, const std::vector<QStringList>& headings, std::span<const double> values);

/// The rate in a remark such as "Sampling rate: 256 Hz" or "fs=256"; 0 where there is none.
Hertz rateInRemark(const QString& remark);

} // namespace ictoscope
