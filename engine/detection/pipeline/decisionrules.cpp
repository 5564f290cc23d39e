#include "engine/core/parts.h"
#include "engine/detection/pipeline/stages.h"

namespace ictoscope {
namespace {

std::vector<Detection> decideByRuns(const ScoreRun& run, const Settings& settings)
{
    const std::size_t needed = settings.integer("consecutive");
    std::vector<Detection> events;
    std::size_t streak = 0;
    for (std::size_t window = 0; window < run.scores.size(); ++window) {
        streak = run.scores[window] > 0 ? streak + 1 : 0;
        if (streak == needed)
            events.push_back({.alarm = run.knownAt[window]});
        if (streak >= needed)
            events.back().span = run.spanOf(window + 1 - streak, window);
    }
    return events;
}

std::vector<Parameter> voteParameters()
{
    return {part::integer("small-block", Tr::tr("Windows in a small block"),
                          Tr::tr("The first vote is among this many windows."), 5, 1, 1000),
            part::integer("small-votes", Tr::tr("Votes for a small block"),
                          Tr::tr("A small block is positive where this many of its windows are."), 3, 1, 1000),
            part::integer("large-block", Tr::tr("Small blocks in a large block"),
                          Tr::tr("The second vote is among this many small blocks."), 6, 1, 1000),
            part::integer("large-votes", Tr::tr("Votes for a large block"),
                          Tr::tr("A large block raises an event where this many of its small blocks are positive."), 2,
                          1, 1000)};
}

/// Each large block that wins its vote is an event of its own, raised at the block's end.
std::vector<Detection> decideByVotes(const ScoreRun& run, const Settings& settings)
{
    const std::size_t small = settings.integer("small-block");
    const std::size_t large = small * settings.integer("large-block");
    const int smallVotes = settings.integer("small-votes");
    const int largeVotes = settings.integer("large-votes");
    std::vector<Detection> events;
    for (std::size_t first = 0; first + large <= run.scores.size(); first += large) {
        int votes = 0;
        for (std::size_t block = first; block < first + large; block += small)
            if (std::ranges::count_if(run.scores.subspan(block, small), [](float s) { return s > 0; }) >= smallVotes)
                ++votes;
        const std::size_t last = first + large - 1;
        if (votes >= largeVotes)
            events.push_back({.span = run.spanOf(first, last), .alarm = run.knownAt[last]});
    }
    return events;
}

} // namespace

Parameter consecutiveParameter()
{
    return part::integer("consecutive", Tr::tr("Consecutive windows"),
                         Tr::tr("This many positive windows in a row raise an event."), 3, 1, 1000);
}

DecisionKind runDecision()
{
    return {"run", [] { return std::vector{consecutiveParameter()}; }, decideByRuns};
}

DecisionKind voteDecision()
{
    return {"votes", voteParameters, decideByVotes};
}

} // namespace ictoscope
