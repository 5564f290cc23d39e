#include "engine/detection/scoretable.h"

#include "engine/core/csvcell.h"

namespace ictoscope {
namespace {

/// `scoreOf` is NaN where a window has none.
template <typename ScoreOf>
void addMean(QByteArray& text, std::size_t first, std::size_t end, const ScoreOf& scoreOf)
{
    double sum = 0;
    double count = 0;
    for (std::size_t window = first; window < end; ++window) {
        if (const double score = scoreOf(window); !std::isnan(score)) {
            sum += score;
            ++count;
        }
    }
    text += ',' + (count > 0 ? QByteArray::number(sum / count, 'f', 3) : QByteArray());
}

} // namespace

void writeScoreTable(const Scan& scan, const std::function<void(const QByteArray&)>& write)
{
    QByteArray text = "time_s,all";
    for (const QString& channel : scan.channels)
        text += ',' + csvTextCell(channel).toUtf8();
    text += '\n';
    const Seconds reach = std::max(1.0, scan.step) / 2;
    const auto firstFrom = [&](Seconds time) -> std::size_t {
        return std::ranges::lower_bound(scan.centres, time) - scan.centres.begin();
    };
    for (std::int64_t second = 0; firstFrom(static_cast<double>(second) - reach) < scan.centres.size(); ++second) {
        const std::size_t first = firstFrom(static_cast<double>(second) - reach);
        const std::size_t end = firstFrom(static_cast<double>(second) + reach);
        if (first == end) {
            second = std::max(second, static_cast<std::int64_t>(scan.centres[first] - reach) - 1);
            continue;
        }
        text += QByteArray::number(second);
        addMean(text, first, end, [&](std::size_t window) {
            return scan.probability[window] > Scan::noVote ? scan.probability[window] : NAN;
        });
        for (qsizetype channel = 0; channel < scan.channels.size(); ++channel)
            addMean(text, first, end, [&](std::size_t window) {
                const std::uint8_t level = scan.channelProbability[window * scan.channels.size() + channel];
                return level == Scan::unusable ? NAN : static_cast<float>(level) / Scan::certain;
            });
        text += '\n';
        if (text.size() > 1 << 20)
            write(std::exchange(text, {}));
    }
    write(text);
}

} // namespace ictoscope
