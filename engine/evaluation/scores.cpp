#include "engine/evaluation/scores.h"

#include "engine/core/random.h"

#include <map>

namespace ictoscope {
namespace {

struct Ratio {
    double part = 0;
    double whole = 0;
};

using RatioOf = Ratio (*)(const Confusion&, Seconds duration);

Ratio ratio(std::int64_t part, std::int64_t rest)
{
    return {static_cast<double>(part), static_cast<double>(part + rest)};
}

/// The ratios of each patient's tallies.
using Cohort = std::vector<std::vector<Ratio>>;

Ratio sumOf(const std::vector<Ratio>& ratios)
{
    Ratio sum;
    for (const Ratio& next : ratios)
        sum = {sum.part + next.part, sum.whole + next.whole};
    return sum;
}

/// Tallies and patients with nothing to divide by are left out.
Cohort cohortOf(const std::vector<Tally>& tallies, Confusion Tally::* kind, RatioOf ratioOf)
{
    std::map<int, std::vector<Ratio>> byPatient;
    for (const Tally& tally : tallies)
        if (const Ratio next = ratioOf(tally.*kind, tally.duration); next.whole > 0)
            byPatient[tally.patient].push_back(next);
    Cohort cohort;
    for (auto& [patient, ratios] : byPatient)
        cohort.push_back(std::move(ratios));
    return cohort;
}

double meanOf(const Cohort& cohort)
{
    double mean = 0;
    for (const std::vector<Ratio>& patient : cohort) {
        const Ratio sum = sumOf(patient);
        mean += sum.part / sum.whole;
    }
    return mean / static_cast<double>(cohort.size());
}

template <typename Item>
std::vector<Item> resampled(const std::vector<Item>& items, Random& random)
{
    std::vector<Item> drawn;
    drawn.reserve(items.size());
    while (drawn.size() < items.size())
        drawn.push_back(items[random.below(items.size())]);
    return drawn;
}

Rate bootstrapped(const Cohort& cohort)
{
    if (cohort.empty())
        return {};
    constexpr std::size_t rounds = 1000;
    Random random(4);
    std::vector<double> means;
    while (means.size() < rounds) {
        Cohort drawn = cohort.size() >= fewestCases ? resampled(cohort, random) : cohort;
        for (std::vector<Ratio>& patient : drawn)
            patient = resampled(patient, random);
        means.push_back(meanOf(drawn));
    }
    std::ranges::sort(means);
    std::size_t count = 0;
    for (const std::vector<Ratio>& patient : cohort)
        count += patient.size();
    return {meanOf(cohort), means[rounds / 40], means[rounds - 1 - rounds / 40], count >= fewestCases};
}

/// Resampling sees no doubt where every case went the same way, so its interval is widened to hold the exact one. For
/// independent cases of one patient, the exact one is all.
Rate rateOf(const Cohort& cohort, bool isIndependent, Rate (*exact)(double, double), double unit = 1)
{
    std::vector<Ratio> patients;
    for (const std::vector<Ratio>& patient : cohort)
        patients.push_back(sumOf(patient));
    const Rate pooled = exact(sumOf(patients).part, sumOf(patients).whole);
    if (isIndependent && cohort.size() < 2)
        return pooled;
    const Rate averaged = bootstrapped(cohort).scaled(unit);
    return {averaged.value, std::min(averaged.low, pooled.low), std::max(averaged.high, pooled.high),
            pooled.isKnown && (isIndependent || averaged.isKnown)};
}

/// F1 is 2 J / (1 + J), where J is the share of found cases among the found, the missed and the false.
Rate exactF1(double twiceFound, double whole)
{
    const Rate share = proportion(twiceFound / 2, whole - twiceFound / 2);
    const auto f1 = [](double j) { return 2 * j / (1 + j); };
    return share.value ? Rate{f1(*share.value), f1(share.low), f1(share.high), share.isKnown} : share;
}

} // namespace

Tally& Tally::operator+=(const Tally& more)
{
    duration += more.duration;
    events += more.events;
    seconds += more.seconds;
    windows += more.windows;
    channels += more.channels;
    quietChannels += more.quietChannels;
    return *this;
}

Tally totalOf(const std::vector<Tally>& tallies)
{
    Tally total;
    for (const Tally& tally : tallies)
        total += tally;
    return total;
}

Seconds seizureFreeTimeOf(const Tally& tally)
{
    const Confusion& seconds = tally.seconds;
    return seconds == Confusion() ? tally.duration : static_cast<double>(seconds.falselyFound + seconds.rightlyPassed);
}

Scores scoresOf(const std::vector<Tally>& tallies, Confusion Tally::* kind)
{
    const bool isIndependent = kind == &Tally::events || kind == &Tally::channels || kind == &Tally::quietChannels;
    const auto share = [&](RatioOf ratioOf) {
        return rateOf(cohortOf(tallies, kind, ratioOf), isIndependent, proportion);
    };
    const Tally total = totalOf(tallies);
    Scores scores{.counts = total.*kind,
                  .sensitivity = share([](const Confusion& c, Seconds) { return ratio(c.found, c.missed); }),
                  .precision = share([](const Confusion& c, Seconds) { return ratio(c.found, c.falselyFound); })};
    if (kind != &Tally::events)
        scores.specificity = share([](const Confusion& c, Seconds) { return ratio(c.rightlyPassed, c.falselyFound); });
    scores.f1 =
        rateOf(cohortOf(tallies, kind,
                        [](const Confusion& c, Seconds) { return ratio(2 * c.found, c.missed + c.falselyFound); }),
               isIndependent, exactF1);
    // Or a false alarm in a third recording would make known what two seizures alone do not.
    scores.f1.isKnown = scores.f1.isKnown && (isIndependent || scores.sensitivity.isKnown);
    const Cohort falseCounts = cohortOf(tallies, kind, [](const Confusion& c, Seconds duration) {
        return Ratio{static_cast<double>(c.falselyFound), duration};
    });
    scores.falsePerHour = rateOf(falseCounts, isIndependent, hourlyRate, 3600);
    return scores;
}

QJsonObject Scores::toJson() const
{
    return {{"found", static_cast<qint64>(counts.found)},
            {"missed", static_cast<qint64>(counts.missed)},
            {"false", static_cast<qint64>(counts.falselyFound)},
            {"passed", static_cast<qint64>(counts.rightlyPassed)},
            {"sensitivity", sensitivity.toJson()},
            {"specificity", specificity.toJson()},
            {"precision", precision.toJson()},
            {"f1", f1.toJson()},
            {"falsePerHour", falsePerHour.toJson()},
            {"falsePerDay", falsePerHour.scaled(24).toJson()}};
}

std::optional<BalancedScores> balanced(const Scores& scores)
{
    if (!scores.sensitivity.value || !scores.specificity.value)
        return std::nullopt;
    const double recall = *scores.sensitivity.value;
    const double called = recall + 1 - *scores.specificity.value;
    return BalancedScores{called > 0 ? recall / called : 0, recall, 2 * recall / (called + 1),
                          (recall + *scores.specificity.value) / 2};
}

} // namespace ictoscope
