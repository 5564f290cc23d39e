#include "engine/study/demo/demosignal.h"

namespace ictoscope::demo {
namespace {

QStringList contactLabels()
{
    QStringList labels;
    for (const auto& [electrode, contacts] : {std::pair{"G", 64}, {"AT", 4}, {"PT", 4}})
        for (int number = 1; number <= contacts; ++number)
            labels << electrode + QString::number(number);
    return labels;
}

/// In contact spacings. The strips lie in a row of their own, away from the grid.
double distance(qsizetype a, qsizetype b)
{
    const auto row = [](qsizetype contact) { return contact < 64 ? contact / 8 : 12; };
    return std::hypot(row(a) - row(b), a % 8 - b % 8);
}

auto field(qsizetype centre, double radius, double amplitude)
{
    return [=](qsizetype contact) {
        const double away = distance(centre, contact) / radius;
        return away > 2.2 ? 0 : amplitude * bell(away);
    };
}

/// The low-voltage fast activity with which a seizure begins on the contacts that lead it.
void addFastOnset(Canvas& canvas, const Discharge& seizure, Random& random)
{
    for (const Recruit& recruit : seizure.recruits) {
        if (recruit.delay > 1)
            continue;
        const qsizetype contact = canvas.labels.indexOf(recruit.label);
        const Seconds start = seizure.span.start + recruit.delay;
        const Hertz frequency = random.uniform(78, 92);
        const Wave chirp = canvas.sampled(9, [frequency](Seconds time) {
            return ramp(time, 0.1, 0.6) * (1 - ramp(time, 5, 9)) * (1 + 0.3 * std::sin(9 * time)) *
                   std::sin(2 * std::numbers::pi * time * (frequency - 2.5 * time));
        });
        canvas.add(contact, start, chirp, 70 * recruit.gain);
        canvas.add(contact, start, canvas.sampled(0.6, spikeAndWave), 550 * recruit.gain);
    }
}

} // namespace

Canvas ecogRecording(int seconds, const std::vector<Discharge>& seizures, Random& random, const Progress& progress)
{
    Canvas canvas(contactLabels(), 1000, seconds);
    for (qsizetype contact = 0; contact < canvas.labels.size(); ++contact) {
        progress.check();
        canvas.add(field(contact, 0.7, 42), 0, backgroundNoise(canvas.length, canvas.rate, random));
    }
    for (const auto& [centre, frequency] : {std::pair{6, 8.5}, {14, 21.0}, {47, 9.5}, {57, 7.0}, {69, 6.0}})
        canvas.add(field(centre, 1.3, 180 / frequency), 0, rhythm(canvas.length, canvas.rate, frequency, 2.5, random));
    for (const Discharge& seizure : seizures) {
        progress.check();
        const qsizetype focus = canvas.labels.indexOf(seizure.recruits.front().label);
        for (Seconds time = 4; time < seizure.span.start - 3;) {
            canvas.add(field(focus, 0.9, random.uniform(300, 550)), time, canvas.sampled(0.6, spikeAndWave));
            time += random.uniform(4, 15);
        }
        addFastOnset(canvas, seizure, random);
        addDischarge(canvas, seizure, random);
    }
    return canvas;
}

} // namespace ictoscope::demo
