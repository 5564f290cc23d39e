#include "engine/detection/auto/contactrises.h"

#include "engine/core/quantile.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/scan.h"
#include "engine/learning/packednumbers.h"
#include "engine/signal/electrodes/placement.h"

#include <numeric>

namespace ictoscope {
namespace {

/// From 2 to 47 Hz. The band below swells in any sleep, and the one above is missing at some rates.
constexpr BandRange risingBands{1, autofeatures::highGammaBand};
constexpr std::size_t leadingContacts = 3;
constexpr std::size_t fewestBackgroundRows = 5;
/// Background reaches about half of this, since a rise is that of the most raised bands. A seizure below it mainly
/// flattens or changes shape, and then power cannot tell its contacts.
constexpr float leastTellingRise = 1.5F;
/// A contact that a mark names must still take part where it comes out this much fainter.
constexpr float namedAllowance = 0.8F;

bool isOneImplant(const TrainingTask& task)
{
    return std::ranges::all_of(task.recordings, [&](const LabelledRecording& one) {
        return one.patient == task.recordings.front().patient && placementOf(*one.recording) == Placement::Intracranial;
    });
}

std::map<QString, BandLevels> medianBackgrounds(const TrainingSet& set, const TraceKeys& keys)
{
    std::map<QString, std::vector<std::size_t>> byTrace;
    for (std::size_t index = 0; index < set.origins.size(); ++index)
        if (const RowOrigin& origin = set.origins[index]; !origin.isPositive())
            byTrace[keys[origin.recording][origin.trace]].push_back(index);
    std::map<QString, BandLevels> backgrounds;
    for (const auto& [key, indexes] : byTrace) {
        if (indexes.size() < fewestBackgroundRows)
            continue;
        BandLevels& levels = backgrounds[key];
        std::vector<float> values(indexes.size());
        for (std::size_t band = 0; band < levels.size(); ++band) {
            std::ranges::transform(indexes, values.begin(), [&](std::size_t at) { return set.rows.row(at)[band]; });
            levels[band] = median(values);
        }
    }
    return backgrounds;
}

/// The rises of one seizure's rows.
class SeizureRises {
public:
    void add(std::size_t index, const RowOrigin& origin, const QString& key, float rise)
    {
        m_rows.push_back({index, key, {origin.recording, origin.centre}, rise, origin.namesChannels});
        m_byTrace[key].push_back(rise);
        m_byWindow[m_rows.back().window].push_back(rise);
    }

    /// Of the leading traces, in the median window.
    float usualRise() const
    {
        std::vector<float> leading;
        leading.reserve(m_byWindow.size());
        for (const auto& [window, rise] : leadingByWindow())
            leading.push_back(rise);
        return median(std::move(leading));
    }

    /// The rows of traces that hardly take part, and those of the others before the seizure has reached them.
    void addFaintRows(float leastShare, std::vector<std::size_t>& faint) const
    {
        const std::map<QString, float> shares = sharesByTrace();
        const std::map<Window, float> leading = leadingByWindow();
        for (const Row& row : m_rows)
            if (!row.isNamed && (shares.at(row.key) < leastShare || row.rise < leastShare * leading.at(row.window)))
                faint.push_back(row.index);
    }

    /// 1 where its marks name no channels.
    float faintestNamedShare() const
    {
        const std::map<QString, float> shares = sharesByTrace();
        float faintest = 1;
        for (const Row& row : m_rows)
            faintest = row.isNamed ? std::min(faintest, shares.at(row.key)) : faintest;
        return faintest;
    }

private:
    /// A recording and a time in it.
    using Window = std::pair<int, Seconds>;
    struct Row {
        std::size_t index = 0;
        QString key;
        Window window;
        float rise = 0;
        bool isNamed = false;
    };

    std::map<Window, float> leadingByWindow() const
    {
        std::map<Window, float> leading;
        for (auto [window, rises] : m_byWindow)
            leading[window] = meanOfHighest(rises, leadingContacts);
        return leading;
    }

    /// Each trace's mean rise over that of the leading ones.
    std::map<QString, float> sharesByTrace() const
    {
        std::map<QString, float> shares;
        std::vector<float> means;
        for (const auto& [key, rises] : m_byTrace) {
            means.push_back(std::accumulate(rises.begin(), rises.end(), 0.0F) / static_cast<float>(rises.size()));
            shares[key] = means.back();
        }
        const float leading = std::max(meanOfHighest(means, leadingContacts), 1e-3F);
        for (auto& [key, share] : shares)
            share /= leading;
        return shares;
    }

    std::vector<Row> m_rows;
    std::map<QString, std::vector<float>> m_byTrace;
    std::map<Window, std::vector<float>> m_byWindow;
};

} // namespace

std::optional<ContactRises> ContactRises::fit(const TrainingTask& task, const TrainingSet& set,
                                              std::vector<std::size_t>& seizureRows)
{
    const auto leastShare = static_cast<float>(task.settings.number(leastRiseKey));
    if (leastShare == 0 || !isOneImplant(task))
        return std::nullopt;
    const TraceKeys keys = traceKeysOf(task);
    ContactRises rises{.backgrounds = medianBackgrounds(set, keys)};
    std::map<int, SeizureRises> seizures;
    for (const std::size_t index : seizureRows) {
        const RowOrigin& origin = set.origins[index];
        const QString& key = keys[origin.recording][origin.trace];
        if (const auto background = rises.backgrounds.find(key); background != rises.backgrounds.end())
            seizures[origin.seizure].add(index, origin, key,
                                         riseOf(set.rows.row(index), background->second, risingBands));
    }

    std::vector<float> usualRises;
    std::vector<float> namedShares;
    std::vector<std::size_t> faint;
    for (const auto& [number, seizure] : seizures) {
        usualRises.push_back(seizure.usualRise());
        namedShares.push_back(seizure.faintestNamedShare());
        if (usualRises.back() >= leastTellingRise)
            seizure.addFaintRows(leastShare, faint);
    }
    rises.usualRise = seizures.empty() ? 0 : median(usualRises, Between::Lower);
    if (rises.usualRise < leastTellingRise || faint.size() == seizureRows.size())
        return std::nullopt;
    rises.leastShare = std::clamp(namedAllowance * median(namedShares, Between::Lower), 0.0F, leastShare);
    std::ranges::sort(faint);
    std::erase_if(seizureRows, [&](std::size_t index) { return std::ranges::binary_search(faint, index); });
    return rises;
}

QJsonObject ContactRises::toJson() const
{
    QJsonObject levels;
    for (const auto& [key, background] : backgrounds)
        levels[key] = packed(background);
    return {{"backgrounds", levels}, {"usualRise", usualRise}, {"leastShare", leastShare}};
}

ContactRises ContactRises::fromJson(const QJsonObject& json)
{
    const auto within = [&](const QString& key, double lowest, double highest) {
        if (numberAt(json, key) < lowest || numberAt(json, key) > highest)
            throw DamagedField(key);
        return static_cast<float>(numberAt(json, key));
    };
    ContactRises rises{.usualRise = within("usualRise", leastTellingRise, 1e3),
                       .leastShare = within("leastShare", 0, 0.99)};
    const QJsonObject levels = objectAt(json, "backgrounds");
    for (const QString& key : levels.keys()) {
        const std::vector<float> background = floatsAt(levels, key, autofeatures::bands.size());
        if (std::ranges::any_of(background, [](float level) { return std::abs(level) > 1e3F; }))
            throw DamagedField("backgrounds");
        std::ranges::copy(background, rises.backgrounds[key].begin());
    }
    return rises;
}

RiseGauge::RiseGauge(const ContactRises& rises, std::span<const Derivation> traces) : m_rises(rises)
{
    for (const Derivation& trace : traces) {
        const auto found = rises.backgrounds.find(trace.key());
        m_backgrounds.push_back(found == rises.backgrounds.end() ? nullptr : &found->second);
    }
}

std::optional<float> RiseGauge::riseAt(const RowBlock& block, std::size_t row) const
{
    Q_ASSERT(block.rowsPerWindow == m_backgrounds.size());
    const BandLevels* background = m_backgrounds[row % m_backgrounds.size()];
    if (!background || block.usable[row] == 0)
        return std::nullopt;
    return riseOf(block.rows.row(row).subspan(autofeatures::firstRecentColumn), *background, risingBands);
}

std::vector<float> RiseGauge::liftsOf(const RowBlock& block) const
{
    std::vector<float> lifts(block.usable.size());
    std::vector<float> known;
    for (std::size_t first = 0; first < lifts.size(); first += block.rowsPerWindow) {
        const std::span<float> window = std::span(lifts).subspan(first, block.rowsPerWindow);
        known.clear();
        for (std::size_t trace = 0; trace < window.size(); ++trace)
            if (const std::optional<float> rise = riseAt(block, first + trace))
                window[trace] = known.emplace_back(*rise);
        // A change of state raises most contacts together.
        const float least = std::max(m_rises.usualRise / 2, known.empty() ? 0 : median(known, Between::Lower));
        for (float& lift : window)
            lift = std::clamp((lift - least) / m_rises.usualRise, 0.0F, 0.5F);
    }
    return lifts;
}

void RiseGauge::grade(const RowBlock& block, std::size_t leadingCount, std::span<std::uint8_t> levels) const
{
    std::vector<std::size_t> ictal;
    std::vector<float> rises;
    for (std::size_t first = 0; first < levels.size(); first += block.rowsPerWindow) {
        ictal.clear();
        rises.clear();
        for (std::size_t row = first; row < first + block.rowsPerWindow; ++row) {
            if (const std::optional<float> rise = Scan::isIctal(levels[row]) ? riseAt(block, row) : std::nullopt) {
                ictal.push_back(row);
                rises.push_back(*rise);
            }
        }
        if (ictal.empty())
            continue;
        std::vector<float> reordered = rises;
        // Or a lone spindle would lead its window, and be tinted like the height of a seizure.
        const float leading = std::max(meanOfHighest(reordered, leadingCount), m_rises.usualRise / 2);
        for (std::size_t place = 0; place < ictal.size(); ++place) {
            const float beyondLeast = (rises[place] / leading - m_rises.leastShare) / (1 - m_rises.leastShare);
            const float earned = std::ceil(Scan::certain * (1 + std::clamp(beyondLeast, -1.0F, 1.0F)) / 2);
            levels[ictal[place]] = std::min(levels[ictal[place]], static_cast<std::uint8_t>(earned));
        }
    }
}

} // namespace ictoscope
