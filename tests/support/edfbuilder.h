#pragma once

#include "engine/recording/annotations.h"
#include "engine/recording/recording.h"

#include <functional>
#include <map>

namespace ictoscope::test {

/// Writes EDF and BDF files byte by byte, sharing no code with the reader or with EDFlib. The default scale is 0.1 uV a
/// step, from -3276.8 to 3276.7 uV.
struct EdfBuilder {
    QStringList labels{"C3", "C4"};
    int samplesPerRecord = 256;
    int recordCount = 10;
    Seconds recordDuration = 1;
    /// In steps of the physical unit; it is called in time order for each channel.
    std::function<double(int channel, Seconds time)> signal = [](int, Seconds) { return 0.0; };

    bool bdf = false;
    QByteArray patient = "X X X X";
    QByteArray recordingField = "Startdate X X X X";
    QByteArray date = "02.03.20";
    QByteArray time = "10.11.12";
    QByteArray unit = "uV";
    QByteArray physicalMinimum = "-3276.8";
    QByteArray physicalMaximum = "3276.7";

    /// An annotation signal is written where any of these three is given.
    std::vector<Annotation> annotations;
    std::map<int, Seconds> gapBeforeRecord;
    std::map<int, QByteArray> rawAnnotationBytes; ///< By record; replaces all that it would hold.

    QByteArray bytes() const;
    RecordingPtr write(const QString& path) const;
};

/// White noise of unit variance that depends on nothing but its arguments.
double noiseAt(int channel, Seconds time, int seed = 0);

/// sin(2 pi f t)
double sineAt(Hertz frequency, Seconds time);

} // namespace ictoscope::test
