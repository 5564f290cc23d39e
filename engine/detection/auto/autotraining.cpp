#include "engine/core/parts.h"
#include "engine/detection/auto/autoparts.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/pipeline/stages.h"

namespace ictoscope {
namespace {

/// So many rows of each class are gathered, to judge channels by and to search for mistakes in.
constexpr RowBudget pool{.ictal = 30'000, .background = 60'000};

std::vector<Parameter> parameters()
{
    std::vector<Parameter> all = RowBudget::parameters(1500, 1500);
    all.push_back(part::number("least-involvement", Tr::tr("Least involvement"),
                               Tr::tr("Where a mark names no channels, those are taught that change by at least this "
                                      "share of what the leading ones do; 0 teaches all."),
                               0.3, 0, 1));
    all.push_back(part::number(leastRiseKey, Tr::tr("Least rise of a contact"),
                               Tr::tr("An intracranial contact takes part where it rises above its own background by "
                                      "this share of what the leading ones do; 0 turns this off."),
                               defaultLeastRise, 0, 0.9));
    all.push_back(part::integer(
        "mined-rows", Tr::tr("Mined rows"),
        Tr::tr("The most background rows that a first fit took for seizure, added for a second."), 500, 0, 10000));
    all.push_back(part::choice("teach-noise", Tr::tr("Teach noise"),
                               Tr::tr("Adds synthetic broadband noise to the background."), {"yes", "no"}));
    all.push_back(
        part::choice("guard", Tr::tr("Guard"),
                     Tr::tr("Raises no event for what looks like other people's ordinary EEG, or like nothing "
                            "that was taught."),
                     {"yes", "no"}));
    all.push_back(part::number("guard-margin", Tr::tr("Guard's margin"),
                               Tr::tr("How clearly the guard must agree before an event is raised."), 0.4, -10, 10)
                      .idleWith("guard", {"no"}));
    return all;
}

void fixAutoParameters(const Settings& settings, std::vector<Parameter>& all)
{
    const auto fix = [&](const QString& key, const QString& value, const QString& reason) {
        Parameter& parameter = *std::ranges::find(all, key, &Parameter::key);
        parameter.defaultValue = value;
        parameter.fixedBecause = reason;
    };
    if (!hasAutoRows(settings)) {
        const QString reason =
            Tr::tr("This needs all of the features auto, channel by channel, not stacked and without a logarithm.");
        fix("least-involvement", "0", reason);
        fix(leastRiseKey, "0", reason);
        fix("teach-noise", "no", reason);
        fix("guard", "no", reason);
    } else if (settings.text("target") != "seizure" || settings.isOn("zscore")) {
        fix("guard", "no", Tr::tr("The guard needs the target seizure, and a signal that is not z-scored."));
        fix(leastRiseKey, "0", Tr::tr("This needs the target seizure, and a signal that is not z-scored."));
    }
}

/// Rejected rows come first, up to a quarter.
std::vector<std::size_t> backgroundRows(const TrainingSet& set, std::size_t count)
{
    std::vector<std::size_t> plain;
    std::vector<std::size_t> rejected;
    for (std::size_t index = 0; index < set.origins.size(); ++index)
        if (!set.origins[index].isPositive())
            (set.origins[index].rejected ? rejected : plain).push_back(index);
    std::vector<std::size_t> chosen = sampleOf(rejected, std::max(count / 4, count - std::min(count, plain.size())));
    std::ranges::copy(sampleOf(plain, count - chosen.size()), std::back_inserter(chosen));
    return chosen;
}

/// Background rows outside the sample that `learner` calls ictal: rejected ones first, then the worst.
std::vector<std::size_t> mistakesOf(const Learner& learner, const TrainingSet& set,
                                    const std::vector<std::size_t>& taught, std::size_t count, const Progress& progress)
{
    std::vector<std::size_t> others;
    for (std::size_t index = 0; index < set.origins.size() && count > 0; ++index)
        if (!set.origins[index].isPositive() && !std::ranges::binary_search(taught, index))
            others.push_back(index);
    const std::vector<float> decisions = learner.decide(set.rows.picked(others), progress);
    std::vector<std::tuple<bool, float, std::size_t>> ranked;
    for (std::size_t place = 0; place < others.size(); ++place)
        if (decisions[place] > 0)
            ranked.emplace_back(set.origins[others[place]].rejected, decisions[place], others[place]);
    std::ranges::sort(ranked, std::greater());
    std::vector<std::size_t> mistakes;
    for (const auto& [rejected, decision, index] : std::span(ranked).first(std::min(count, ranked.size())))
        mistakes.push_back(index);
    return mistakes;
}

Examples examplesAt(const TrainingTask& task, const TrainingSet& set, std::span<const std::size_t> indexes)
{
    TrainingSet some{set.rows.picked(indexes), {}, set.positiveParts, set.negativeParts};
    for (const std::size_t index : indexes)
        some.origins.push_back(set.origins[index]);
    return examplesOf(task, some);
}

FittedParts fit(const TrainingTask& task, const Progress& progress)
{
    const Settings& settings = task.settings;
    const RowBudget budget = RowBudget::of(settings);
    const TrainingSet set =
        gatherRows(task, {std::max(pool.ictal, budget.ictal), std::max(pool.background, budget.background)},
                   progress.part(0, 0.7));

    progress.describe(Tr::tr("Fitting the classifier"));
    std::vector<std::size_t> involved = involvedRows(task, set, settings.number("least-involvement"));
    AutoParts parts{.rises = ContactRises::fit(task, set, involved)};
    progress.check();
    std::vector<std::size_t> taught = backgroundRows(set, budget.background);
    const Rows noise = settings.isOn("teach-noise") ? noiseRows(task, set.rows.picked(taught)) : Rows();
    const std::vector<std::size_t> ictal = sampleOf(involved, budget.ictal);
    // A single seizure cannot show how much seizures vary in size, and a larger one must not be missed for that.
    const bool isOneSeizure = std::ranges::all_of(
        ictal, [&](std::size_t index) { return set.origins[index].seizure == set.origins[ictal.front()].seizure; });
    const Rows louder = isOneSeizure ? louderRows(task, set.rows.picked(ictal)) : Rows();
    taught.insert(taught.end(), ictal.begin(), ictal.end());
    std::ranges::sort(taught);

    const Scaler scaler = Scaler::fit(set.rows.picked(taught), settings.number("least-spread"));
    const auto fitToTaught = [&](const Progress& part) {
        Examples examples = examplesAt(task, set, taught);
        const int group = std::ranges::max(examples.groups) + 1;
        const int source = std::ranges::max(examples.sources);
        for (std::size_t index = 0; index < noise.count(); ++index)
            examples.add(noise.row(index), false, group, source);
        for (std::size_t index = 0; index < louder.count(); ++index)
            examples.add(louder.row(index), true, group + 1, source);
        return Learner::fit(std::move(examples), settings, part, &scaler);
    };
    Learner learner = fitToTaught(progress.part(0.7, 0.8));
    const std::vector<std::size_t> mistakes =
        mistakesOf(learner, set, taught, settings.integer("mined-rows"), progress.silent());
    if (!mistakes.empty()) {
        taught.insert(taught.end(), mistakes.begin(), mistakes.end());
        learner = fitToTaught(progress.part(0.85, 0.95));
    }
    FittedParts fitted{.learner = std::move(learner),
                       .numbers = {{usualChannelsKey, usualChannelCount(task, set, involved)}}};
    if (settings.isOn("guard")) {
        Rows seizure = set.rows.picked(ictal);
        seizure.append(louder.values);
        std::erase_if(taught, [&](std::size_t index) { return set.origins[index].isPositive(); });
        parts.guard = Guard::fit(task, seizure, set.rows.picked(taught), fitted.learner, guardChannelCount(fitted),
                                 progress.silent());
    }
    fitted.own = std::move(parts);
    progress.report(1);
    return fitted;
}

} // namespace

TrainingKind autoTraining()
{
    return {.id = "auto",
            .parameters = parameters,
            .fit = fit,
            .fixParameters = fixAutoParameters,
            .numberKeys = {usualChannelsKey}};
}

} // namespace ictoscope
