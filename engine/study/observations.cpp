#include "engine/study/observations.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/missing.h"
#include "engine/signal/page/heartbeats.h"

namespace ictoscope {
namespace {

QString observedLength(Span span)
{
    return durationText(span.duration() < 1 ? span.duration() : std::round(span.duration() * 10) / 10);
}

void sortLongestFirst(std::span<Observation> observations)
{
    std::ranges::stable_sort(observations, std::greater(), [](const Observation& one) { return one.span.duration(); });
}

/// "4 s at 0:01:40 (C3), 2 s at 0:03:10 and 7 more", the longest first; empty for none.
QString listOf(std::span<const Observation> observations, Observation::Kind kind)
{
    constexpr std::size_t mostNamed = 6;
    std::vector<Observation> own;
    std::ranges::copy_if(observations, std::back_inserter(own),
                         [&](const Observation& one) { return one.kind == kind; });
    sortLongestFirst(own);
    QStringList parts;
    for (const Observation& one : std::span(own).first(std::min(mostNamed, own.size()))) {
        parts << Tr::tr("%1 at %2").arg(observedLength(one.span), elapsedText(one.span.start));
        if (kind == Observation::Kind::Dropout)
            parts.back() +=
                " (" +
                (one.channels.isEmpty() ? Tr::tr("all channels")
                                        : one.channels.mid(0, 6).join(", ") + (one.channels.size() > 6 ? ", …" : "")) +
                ')';
    }
    if (own.size() > mostNamed)
        parts << Tr::tr("and %1 more").arg(own.size() - mostNamed);
    return parts.join(", ");
}

} // namespace

QString Observation::text() const
{
    return (kind == Kind::HeartPause ? Tr::tr("No beat in the ECG for %1") : Tr::tr("No samples for %1"))
        .arg(observedLength(span));
}

bool mayHoldObservations(const Recording& recording)
{
    return ecgOf(recording) || mayLackSamples(recording);
}

std::vector<Observation> observationsOf(const Recording& recording, const Progress& progress)
{
    std::vector<Observation> observations;
    for (const auto& [span, channels] : dropoutsOf(recording, progress.part(0, 0.5))) {
        observations.push_back({Observation::Kind::Dropout, span});
        for (const int channel : channels.size() < recording.channels().size() ? channels : std::vector<int>())
            observations.back().channels << recording.channels()[channel].name;
    }
    for (const Span pause : heartRhythmOf(recording, progress.part(0.5, 1)).pauses)
        observations.push_back({Observation::Kind::HeartPause, pause});
    return observations;
}

std::vector<Observation> worthListing(std::vector<Observation> observations)
{
    constexpr std::ptrdiff_t mostDropouts = 200;
    const auto dropouts = std::ranges::stable_partition(
        observations, [](const Observation& one) { return one.kind != Observation::Kind::Dropout; });
    sortLongestFirst(dropouts);
    observations.erase(dropouts.begin() + std::min(mostDropouts, std::ssize(dropouts)), dropouts.end());
    return observations;
}

QStringList summaryOf(std::span<const Observation> observations, const QString& name)
{
    QStringList sentences;
    if (const QString list = listOf(observations, Observation::Kind::Dropout); !list.isEmpty())
        sentences << Tr::tr("%1 lacks samples, so nothing is known of these stretches: %2.").arg(name, list);
    if (const QString list = listOf(observations, Observation::Kind::HeartPause); !list.isEmpty())
        sentences << Tr::tr("The program finds no beat in the ECG of %1 for %2. A loose lead can look the same, so "
                            "check the trace.")
                         .arg(name, list);
    return sentences;
}

} // namespace ictoscope
