#include "engine/signal/electrodes/electrodes.h"
#include "engine/study/demo/demosignal.h"

namespace ictoscope::demo {
namespace {

constexpr qsizetype electrodeCount = 19;

class Scalp {
public:
    Scalp(int seconds, const std::vector<Discharge>& seizures, Random& random)
        : canvas(QString("Fp1 Fp2 F7 F3 Fz F4 F8 T3 C3 Cz C4 T4 T5 P3 Pz P4 T6 O1 O2 ECG").split(' '), 256, seconds),
          m_duration(seconds), m_seizures(seizures), m_random(random)
    {
        for (const QString& label : canvas.labels.first(electrodeCount))
            m_places.push_back(*scalpPosition(parseLabel(label).contact));
    }

    void addBackground()
    {
        for (qsizetype channel = 0; channel < electrodeCount; ++channel) {
            canvas.add(field(m_places[channel], 0.42, 9), 0, backgroundNoise(canvas.length, canvas.rate, m_random));
            // Resting muscle, most of it at the rim of the head.
            const bool atRim = std::hypot(m_places[channel].x, m_places[channel].y) > 0.9;
            canvas.add(channel, 0, noise(m_duration, 45, 60), atRim ? 1.6 : 0.9);
        }
        canvas.add(field({0, 0.3}, 0.45, 3.5), 0, noise(m_duration, 6, 2));
        for (const double side : {-1, 1})
            canvas.add(field({0.4 * side, 0.45}, 0.4, 2.2), 0, noise(m_duration, 19, 6));
    }

    /// The posterior rhythm, which fades with open eyes and is lost in and after a seizure.
    void addAlpha()
    {
        const Hertz frequency = m_random.uniform(9.6, 10.3);
        const Wave shared = noise(m_duration, frequency, 0.7);
        for (const ScalpPosition place : {ScalpPosition{-0.35, -0.95}, {0.35, -0.95}, {0, -0.6}}) {
            Wave wave = noise(m_duration, frequency, 0.9);
            for (std::size_t index = 0; index < wave.size(); ++index)
                wave[index] = 0.7F * wave[index] + 0.7F * shared[index];
            canvas.modulate(wave, [this](Seconds time) {
                double level = 1 - 0.7 * eyesOpen(time);
                for (const Discharge& seizure : m_seizures)
                    level *= 1 - 0.85 * ramp(time, seizure.span.start, seizure.span.start + 4) *
                                     (1 - ramp(time, seizure.span.end + 10, seizure.span.end + 55));
                return level;
            });
            canvas.add(field(place, 0.42, place.x == 0 ? 5 : 14), 0, wave);
        }
    }

    void addBlinks()
    {
        for (Seconds time = m_random.uniform(2, 5); time < m_duration;) {
            const Seconds width = m_random.uniform(0.05, 0.075);
            const Wave blink = canvas.sampled(1.5, [width](Seconds at) {
                return bell((at - 0.25) / (at < 0.25 ? width : 1.7 * width)) - 0.1 * bell((at - 0.7) / 0.22);
            });
            if (isCalm({time, time + 1}))
                canvas.add(field({0, 1.35}, 0.5, m_random.uniform(130, 230)), time, blink);
            time += eyesOpen(time) > 0.5 ? m_random.uniform(1.2, 6) : m_random.uniform(5, 14);
        }
    }

    /// Bursts of temporal muscle on both sides, each on a slow wave from the tongue and jaw.
    void addChewing()
    {
        const Seconds duration = m_random.uniform(9, 15);
        const Seconds start = calmTime(duration);
        for (Seconds time = start; time < start + duration;) {
            const double strength = m_random.uniform(0.6, 1.2);
            for (qsizetype channel = 0; channel < electrodeCount; ++channel) {
                Wave burst = noise(0.5, 55, 60);
                canvas.modulate(burst, [](Seconds at) { return bell((at - 0.25) / 0.07); });
                const ScalpPosition place = m_places[channel];
                canvas.add(channel, time, burst,
                           strength * (3 + 45 * bell(std::hypot(std::abs(place.x) - 1, place.y - 0.2) / 0.4)));
            }
            const Wave sway = canvas.sampled(0.9, [](Seconds at) { return bell((at - 0.4) / 0.12); });
            for (const double side : {-1, 1})
                canvas.add(field({side, 0.5}, 0.5, 22 * strength), time, sway);
            time += m_random.uniform(0.6, 0.9);
        }
    }

    void addElectrodePop()
    {
        const QStringList loose{"P4", "C4", "F4", "T6", "P3"};
        const qsizetype channel = canvas.labels.indexOf(loose[static_cast<qsizetype>(m_random.below(loose.size()))]);
        const Wave pop = canvas.sampled(2, [](Seconds at) { return std::exp(-at / 0.22); });
        const Seconds start = calmTime(6);
        for (const Seconds after : {0.0, m_random.uniform(1, 4)})
            canvas.add(channel, start + after, pop, m_random.uniform(140, 260));
    }

    /// From the left anterior temporal lobe, where the seizures start.
    void addSpikes()
    {
        for (int count = 0; count < 5; ++count) {
            const double height = m_random.uniform(80, 140);
            canvas.add(field({-0.98, 0.33}, 0.4, height), calmTime(1), canvas.sampled(0.6, spikeAndWave));
        }
    }

    /// The heart, which races during a seizure.
    void addEcg()
    {
        const Wave beat = canvas.sampled(0.7, [](Seconds at) {
            return 0.1 * bell((at - 0.08) / 0.022) - 0.1 * bell((at - 0.205) / 0.008) + bell((at - 0.23) / 0.01) -
                   0.22 * bell((at - 0.257) / 0.009) + 0.24 * bell((at - 0.47) / 0.045);
        });
        for (Seconds time = m_random.uniform(0, 0.5); time < m_duration;) {
            const double breath = std::sin(1.6 * time);
            canvas.add(electrodeCount, time, beat, 600 + 30 * breath);
            double perMinute = 68 + 3 * breath + m_random.normal();
            for (const Discharge& seizure : m_seizures)
                perMinute += 48 * ramp(time, seizure.span.start, seizure.span.start + 15) *
                             (1 - ramp(time, seizure.span.end, seizure.span.end + 50));
            time += 60 / perMinute;
        }
        canvas.add(electrodeCount, 0, backgroundNoise(canvas.length, canvas.rate, m_random), 10);
    }

    Canvas canvas;

private:
    std::function<double(qsizetype)> field(ScalpPosition centre, double radius, double amplitude) const
    {
        return [=, this](qsizetype channel) {
            if (channel >= electrodeCount)
                return 0.0;
            return amplitude *
                   bell(std::hypot(m_places[channel].x - centre.x, m_places[channel].y - centre.y) / radius);
        };
    }

    Wave noise(Seconds duration, Hertz frequency, Hertz width)
    {
        const auto length = static_cast<std::size_t>(duration * canvas.rate);
        return rhythm(length, static_cast<Hertz>(canvas.rate), frequency, width, m_random);
    }

    double eyesOpen(Seconds time) const { return ramp(-std::cos(time / m_eyePace), 0.1, 0.3); }

    bool isCalm(Span span) const
    {
        return std::ranges::none_of(m_seizures, [&](const Discharge& s) { return s.span.widened(8).overlaps(span); });
    }

    Seconds calmTime(Seconds duration)
    {
        while (true)
            if (const Seconds time = m_random.uniform(3, m_duration - duration - 3); isCalm({time, time + duration}))
                return time;
    }

    Seconds m_duration;
    const std::vector<Discharge>& m_seizures;
    Random& m_random;
    Seconds m_eyePace = m_random.uniform(9, 14);
    std::vector<ScalpPosition> m_places;
};

} // namespace

Canvas scalpRecording(int seconds, const std::vector<Discharge>& seizures, Random& random, const Progress& progress)
{
    Scalp scalp(seconds, seizures, random);
    for (const auto add : {&Scalp::addBackground, &Scalp::addAlpha, &Scalp::addBlinks, &Scalp::addChewing,
                           &Scalp::addElectrodePop, &Scalp::addSpikes, &Scalp::addEcg}) {
        progress.check();
        (scalp.*add)();
    }
    for (const Discharge& seizure : seizures) {
        progress.check();
        addDischarge(scalp.canvas, seizure, random);
    }
    return std::move(scalp.canvas);
}

} // namespace ictoscope::demo
