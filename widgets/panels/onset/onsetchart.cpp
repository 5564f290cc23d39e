#include "widgets/panels/onset/onsetchart.h"
#include <numeric>

#include "engine/core/tr.h"
#include "engine/study/onsets.h"
#include "widgets/panels/map/onsetmaps.h"

namespace ictoscope {
namespace {

/// A channel recruited this much later than the first has the faintest colour.
constexpr Seconds latestShownDelay = 10;

QString numberCell(std::optional<double> value, int decimals = 2)
{
    return value ? QString::number(*value, 'f', decimals) : QString();
}

QString indexTip()
{
    return Tr::tr("Epileptogenicity index: early, fast activity, from 0 to 1");
}

/// A column for each kind of label that any channel has.
void addLabelColumns(OnsetChart& chart, const std::vector<ContactLabels>& labels)
{
    const auto add = [&](const QString& heading, const auto& textOf) {
        if (std::ranges::all_of(labels, [&](const ContactLabels& own) { return textOf(own).isEmpty(); }))
            return;
        chart.table[0] << heading;
        chart.columnTips << Tr::tr("As the data set's clinicians have labelled it");
        for (std::size_t row = 0; row < labels.size(); ++row)
            chart.table[row + 1] << textOf(labels[row]);
    };
    const auto flag = [](std::optional<bool> is) { return is.value_or(false) ? Tr::tr("yes") : QString(); };
    add(Tr::tr("Onset zone"), [&](const ContactLabels& own) { return flag(own.isOnsetZone); });
    add(Tr::tr("Resected"), [&](const ContactLabels& own) { return flag(own.isResected); });
    add(Tr::tr("Anatomy"), [](const ContactLabels& own) { return own.anatomy; });
}

QString roleText(const RecruitedChannel& channel)
{
    const QString role = QStringList{Tr::tr("none"), Tr::tr("onset", "of a channel"), Tr::tr("involved")}.at(
        static_cast<int>(channel.role()));
    return channel.isByPerson ? Tr::tr("%1, by reader").arg(role) : channel.onset ? role : QString();
}

OnsetChart chartFor(const Recruitment& seizure)
{
    OnsetChart chart{
        .sentences = onsetSentences(seizure) + seizure.warnings,
        .table = {{Tr::tr("Channel"), Tr::tr("Delay (s)"), Tr::tr("Score"), Tr::tr("EI"), Tr::tr("Rise (dB)"),
                   Tr::tr("Role")}},
        .columnTips = {{},
                       Tr::tr("After the earliest channel"),
                       Tr::tr("The active model's mean score for this channel"),
                       indexTip(),
                       Tr::tr("Fast activity in the first 5 s, over the baseline"),
                       Tr::tr("An onset channel joins within a second of the first, and an involved one later")},
        .firstColumn = seizure.centres.front() - seizure.seizure.start,
        .columnStep = seizure.step,
        .axisTitle = Tr::tr("Seconds from the marked onset; ◆ recruited"),
        .scaleTitle = Tr::tr("Over the baseline (dB)"),
        .scale = {2, highestChangeDb(seizure)},
        .grid = delayMap(seizure, {})};
    chart.grid->title.clear();
    const auto columnOf = [&](Seconds centre) {
        return std::lround((centre - seizure.centres.front()) / seizure.step);
    };

    for (const RecruitedChannel& channel : seizure.channels) {
        const std::optional<Seconds> delay = channel.onset ? std::optional(channel.delay) : std::nullopt;
        chart.table.push_back({channel.trace.name, numberCell(delay), numberCell(channel.probability),
                               numberCell(channel.index), numberCell(channel.riseDb, 1), roleText(channel)});
        if (channel.onset)
            chart.markers.emplace_back(*channel.onset - seizure.seizure.start, chart.rows.size());
        chart.rowNames << channel.trace.name;
        std::vector<double>& row = chart.rows.emplace_back(columnOf(seizure.centres.back()) + 1, NAN);
        for (std::size_t window = 0; window < seizure.centres.size(); ++window)
            row[columnOf(seizure.centres[window])] = channel.changeDb[window];
    }
    addLabelColumns(chart, labelsIn(seizure.channels));
    return chart;
}

OnsetChart chartFor(const std::vector<Recruitment>& seizures)
{
    const OnsetAgreement agreement = agreementOf(seizures);
    OnsetChart chart{.sentences = {agreement.overlap
                                       ? Tr::tr("Two seizures share %1% of their onset channels on average.")
                                             .arg(qRound(100 * *agreement.overlap))
                                       : Tr::tr("Agreement needs two seizures with a clear onset.")},
                     .table = {{Tr::tr("Channel"), Tr::tr("Onsets"), Tr::tr("Delay (s)"), Tr::tr("EI")}},
                     .columnTips = {{}, {}, {}, indexTip()},
                     .isBySeizure = true,
                     .axisTitle = Tr::tr("Seizure, in time order"),
                     .scaleTitle = Tr::tr("Delay (s)"),
                     .scale = {0, 2},
                     .isLowStrong = true,
                     .grid = agreementMap(agreement, {})};
    chart.sentences << rankingSentences(labelsIn(agreement.channels));
    if (const auto doubtful =
            std::ranges::count_if(seizures, [](const Recruitment& one) { return !one.warnings.isEmpty(); }))
        chart.sentences
            << Tr::tr("Doubtful: %1 of %2. Look at each by itself to see why.").arg(doubtful).arg(seizures.size());
    for (const ChannelAgreement& channel : agreement.channels) {
        chart.table.push_back({channel.trace.name, Tr::tr("%1 of %2").arg(channel.onsetCount).arg(channel.seizureCount),
                               numberCell(channel.medianDelay), numberCell(channel.meanIndex)});
        if (channel.recruitedCount == 0)
            continue;
        chart.rowNames << channel.trace.name;
        std::vector<double>& row = chart.rows.emplace_back(seizures.size(), NAN);
        for (std::size_t column = 0; column < seizures.size(); ++column)
            for (const RecruitedChannel& own : seizures[column].channels)
                if (own.onset && own.trace.name == channel.trace.name)
                    row[column] = std::min(own.delay, latestShownDelay);
        for (const double delay : row)
            chart.scale.second = std::fmax(chart.scale.second, 1.2 * delay);
    }
    addLabelColumns(chart, labelsIn(agreement.channels));
    return chart;
}

/// A channel's amplitude as a share of the largest; none where the rhythm names no side.
std::optional<double> shareOf(const ScalpOnset& seizure, const RhythmChannel& channel)
{
    if (!channel.amplitudeUv || seizure.side == OnsetSide::Unclear)
        return std::nullopt;
    return *channel.amplitudeUv /
           *std::ranges::max_element(seizure.channels, {}, &RhythmChannel::amplitudeUv)->amplitudeUv;
}

/// Shares of the largest amplitude up to a half get the faintest colour.
double strengthOf(double share)
{
    return 2 * share - 1;
}

void sortByLastCell(std::vector<QStringList>& table)
{
    std::stable_sort(table.begin() + 1, table.end(), [](const QStringList& a, const QStringList& b) {
        return a.last().toDouble() > b.last().toDouble();
    });
}

OnsetChart chartFor(const ScalpOnset& seizure)
{
    OnsetChart chart{.sentences = QStringList{Tr::tr("Computed onset: %1.").arg(seizure.place()), seizure.evidence()} +
                                  seizure.doubts,
                     .table = {{Tr::tr("Channel"), Tr::tr("Rise (dB)"), Tr::tr("Size (µV)")}},
                     .columnTips = {{},
                                    Tr::tr("The rhythm's power over this channel's background"),
                                    Tr::tr("The rhythm from peak to peak")},
                     .firstColumn = seizure.centres.empty() ? 0 : seizure.centres.front() - seizure.seizure.start,
                     .axisTitle = seizure.rhythm ? Tr::tr("Seconds from the mark (judged in the frame)")
                                                 : Tr::tr("Seconds from the marked onset"),
                     .scaleTitle = Tr::tr("Rhythm (dB)"),
                     .scale = {7, 20},
                     .framed = seizure.rhythm
                                   ? std::optional(seizure.rhythm->shifted(-seizure.seizure.start).widened(0.5))
                                   : std::nullopt,
                     .schematicCaption = Tr::tr("Red: largest rhythm")};
    for (const RhythmChannel& channel : seizure.channels) {
        chart.table.push_back({channel.trace.name, numberCell(channel.riseDb, 1), numberCell(channel.amplitudeUv, 0)});
        chart.rowNames << channel.trace.name;
        chart.rows.emplace_back(channel.strengthDb.begin(), channel.strengthDb.end());
        const std::optional<double> share = shareOf(seizure, channel);
        chart.contacts.push_back({channel.trace, share > 0.5 ? std::optional(strengthOf(*share)) : std::nullopt});
    }
    sortByLastCell(chart.table);
    return chart;
}

OnsetChart chartFor(const std::vector<ScalpOnset>& seizures)
{
    OnsetChart chart{
        .sentences = {sidesText(seizures)},
        .table = {{Tr::tr("Channel"), Tr::tr("Size (%)")}},
        .columnTips =
            {{},
             Tr::tr("The first rhythm as a share of the largest channel's, on average over the seizures with a side")},
        .isBySeizure = true,
        .axisTitle = Tr::tr("Seizure, in time order"),
        .scaleTitle = Tr::tr("Size (%)"),
        .scale = {40, 100},
        .schematicCaption = Tr::tr("Red: largest rhythm")};
    QStringList keys;
    for (std::size_t column = 0; column < seizures.size(); ++column) {
        for (const RhythmChannel& channel : seizures[column].channels) {
            if (!keys.contains(channel.trace.key())) {
                keys << channel.trace.key();
                chart.rowNames << channel.trace.name;
                chart.rows.emplace_back(seizures.size(), NAN);
                chart.contacts.push_back({channel.trace});
            }
            chart.rows[keys.indexOf(channel.trace.key())][column] =
                100 * shareOf(seizures[column], channel).value_or(NAN);
        }
    }
    for (std::size_t row = 0; row < chart.rows.size(); ++row) {
        std::vector<double> shares = chart.rows[row];
        std::erase_if(shares, [](double share) { return std::isnan(share); });
        const double mean =
            std::reduce(shares.begin(), shares.end()) / std::max(1.0, static_cast<double>(shares.size()));
        chart.table.push_back({chart.contacts[row].trace.name, shares.empty() ? QString() : numberCell(mean, 0)});
        if (mean > 50)
            chart.contacts[row].strength = strengthOf(mean / 100);
    }
    sortByLastCell(chart.table);
    return chart;
}

} // namespace

OnsetChart chartOf(const OnsetResult& result)
{
    return std::visit([](const auto& one) { return chartFor(one); }, result);
}

} // namespace ictoscope
