#pragma once

#include "engine/core/random.h"
#include "engine/core/units.h"
#include "engine/jobs/progress.h"

#include <QStringList>

#include <functional>

/// The parts from which the synthetic demo patient's signals are built. Amplitudes are in microvolts.
namespace ictoscope::demo {

using Wave = std::vector<float>;

/// A recording in the making, to which sources are added one by one.
struct Canvas {
    Canvas(QStringList names, int samplesPerSecond, int seconds);

    QStringList labels;
    int rate;
    std::size_t length;
    std::vector<Wave> channels;

    void add(qsizetype channel, Seconds start, const Wave& wave, double gain);
    /// Adds one source to every channel, each with its own gain.
    void add(const std::function<double(qsizetype channel)>& field, Seconds start, const Wave& wave);
    /// `shape` at the canvas' rate, from 0 to `duration`.
    Wave sampled(Seconds duration, const std::function<double(Seconds)>& shape) const;
    /// Multiplies a wave that starts at 0 by a slowly changing envelope.
    void modulate(Wave& wave, const std::function<double(Seconds)>& envelope) const;
};

/// Noise of unit variance whose power falls with frequency as the background of an EEG does.
Wave backgroundNoise(std::size_t length, Hertz rate, Random& random);

/// Noise of unit variance around one frequency: a rhythm that waxes and wanes.
Wave rhythm(std::size_t length, Hertz rate, Hertz frequency, Hertz width, Random& random);

/// A surface-negative spike of unit height at 0.1 s, with the slow wave that follows it.
double spikeAndWave(Seconds time);

/// exp(-x^2 / 2)
double bell(double x);

/// Rises smoothly from 0 at `from` to 1 at `to`.
double ramp(double x, double from, double to);

/// How a seizure takes in one channel.
struct Recruit {
    QString label;
    Seconds delay = 0;
    double gain = 1;
};

/// A rhythmic discharge that slows, grows and sharpens, breaks into bursts, and leaves slowing behind.
struct Discharge {
    Span span;
    Hertz firstFrequency = 8;
    Hertz middleFrequency = 5;
    Hertz lastFrequency = 2.5;
    double amplitude = 100;
    std::vector<Recruit> recruits;
};

void addDischarge(Canvas& canvas, const Discharge& discharge, Random& random);

/// 19 electrodes of the 10-20 system against a common reference, and an ECG, at 256 Hz.
Canvas scalpRecording(int seconds, const std::vector<Discharge>& seizures, Random& random, const Progress& progress);

/// An 8 x 8 grid G and two strips of four, AT and PT, at 1 kHz.
Canvas ecogRecording(int seconds, const std::vector<Discharge>& seizures, Random& random, const Progress& progress);

} // namespace ictoscope::demo
