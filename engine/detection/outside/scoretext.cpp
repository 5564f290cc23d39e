#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/quantile.h"
#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/recording/scorecolumns.h"
#include "engine/recording/texttable.h"

#include <QDir>
#include <QFile>

#include <cmath>

namespace ictoscope {
namespace {

/// A day's scores are too many for one Table, so the text is split a piece at a time.
class ScoreRows {
public:
    ScoreRows(const QByteArray& bytes, QString path) : m_text(decodeText(bytes).text), m_path(std::move(path))
    {
        const auto findHeader = [this](const Table& table) {
            const auto header = std::ranges::find_if(
                table.rows, [](const TableRow& row) { return scoreColumnsOf(row.cells).has_value(); });
            if (header == table.rows.end())
                return false;
            m_separator = table.separator;
            m_headers = header->cells;
            m_headerLine = header->line;
            return true;
        };
        // Decimal commas could outvote the true separator, so the header is split by itself.
        for (int lines = 0; lines < 10 && m_start < m_text.size(); ++lines) {
            const qsizetype end = endOfLine(m_start);
            const QString line = m_text.mid(m_start, end - m_start);
            m_start = end;
            if (!line.trimmed().isEmpty() && !line.startsWith('#') && line.count('"') % 2 == 0 &&
                findHeader(splitTable(line, m_path))) {
                m_headerLine = lines + 1;
                return;
            }
        }
    }

    const QStringList& headers() const { return m_headers; }

    void forEach(const Progress& progress, const std::function<void(const TableRow&)>& take) const
    {
        constexpr qsizetype pieceLength = 1 << 18;
        int lineBefore = m_headerLine;
        const QString lead =
            m_separator.isNull() || m_separator == ' ' ? QString("\n") : QString("sep=") + m_separator + '\n';
        for (qsizetype first = m_start; first < m_text.size();) {
            progress.report(static_cast<double>(first) / static_cast<double>(m_text.size()));
            const QString piece = m_text.mid(first, endOfLine(first + pieceLength) - first);
            for (TableRow& row : splitTable(lead + piece, m_path).rows) {
                row.line += lineBefore - 1;
                if (row.at(0).startsWith('#') || row.cells == m_headers)
                    continue;
                if (row.cells.size() > m_headers.size())
                    throw Error(
                        Tr::tr("Line %1 of %2 has more cells than the header. Save it with points as decimal marks.")
                            .arg(row.line)
                            .arg(QDir::toNativeSeparators(m_path)));
                take(row);
            }
            lineBefore += static_cast<int>(piece.count('\n'));
            first += piece.size();
        }
    }

    /// NaN for a blank cell, unless it `isNeeded`.
    double number(const TableRow& row, qsizetype column, bool isNeeded) const
    {
        if (const std::optional<double> value = plainNumber(row.at(column));
            value && std::abs(*value) < limits::recordingSeconds)
            return *value;
        if (!isNeeded && (isBlankCell(row.at(column)) || row.at(column).compare("nan", Qt::CaseInsensitive) == 0))
            return NAN;
        throw Error(Tr::tr("Line %1 of %2 has \"%3\" under \"%4\", where a number belongs. Times are seconds from the "
                           "recording's start.")
                        .arg(QString::number(row.line), QDir::toNativeSeparators(m_path), row.at(column).left(40),
                             m_headers[column].left(40)));
    }

private:
    qsizetype endOfLine(qsizetype from) const
    {
        const qsizetype end = m_text.indexOf('\n', from);
        return end < 0 ? m_text.size() : end + 1;
    }

    QString m_text;
    QString m_path;
    QStringList m_headers;
    QChar m_separator;
    qsizetype m_start = 0;
    int m_headerLine = 0;
};

/// The usual distance between different times; a second where there is only one.
Seconds stepBetween(std::vector<Seconds> times)
{
    std::ranges::sort(times);
    std::vector<Seconds> steps;
    for (std::size_t index = 1; index < times.size(); ++index)
        if (times[index] - times[index - 1] > 1e-6)
            steps.push_back(times[index] - times[index - 1]);
    return steps.empty() ? 1 : std::round(median(steps, Between::Lower) * 1e6) / 1e6;
}

/// Scores by the sample are averaged to this.
constexpr Seconds finestScoreStep = 0.125;

/// Each time is the middle of its step, as writeScoreTable() has it.
OutsideScores scoresByColumn(const ScoreRows& rows, const ScoreColumns& columns, const QString& path,
                             const Progress& progress)
{
    QStringList channels;
    std::vector<std::pair<qsizetype, qsizetype>> places;
    for (qsizetype column = 0; column < rows.headers().size(); ++column) {
        // pandas writes row numbers under an empty header, and a spreadsheet would take a name for a formula.
        QString name = rows.headers()[column].trimmed();
        name.remove(0, name.startsWith('\'') ? 1 : 0);
        if (column == columns.time || name.isEmpty() || name.startsWith("Unnamed: "))
            continue;
        places.emplace_back(column, column == columns.score ? ScoreGrid::allChannels : channels.size());
        if (column != columns.score)
            channels << (channels.contains(name) ? name + "#2" : name);
    }
    std::vector<Seconds> times;
    rows.forEach(progress.part(0, 0.3),
                 [&](const TableRow& row) { times.push_back(rows.number(row, columns.time, true)); });
    const Seconds step = std::max(stepBetween(times), finestScoreStep);
    const Seconds first = times.empty() ? 0 : std::ranges::min(times);
    ScoreGrid grid(path, first - step / 2, step);
    std::size_t index = 0;
    rows.forEach(progress.part(0.3, 1), [&](const TableRow& row) {
        const std::int64_t at = std::llround((times[index++] - first) / step);
        for (const auto& [column, channel] : places)
            grid.add(at, channel, rows.number(row, column, false));
    });
    return {grid.scan(channels)};
}

OutsideScores scoresByRow(const ScoreRows& rows, const ScoreColumns& columns, const QString& path,
                          const Progress& progress)
{
    struct Entry {
        Span span;
        qsizetype channel = 0;
        double score = 0;
    };
    std::vector<Entry> entries;
    std::vector<Seconds> starts;
    QStringList channels;
    QHash<QString, qsizetype> places;
    Seconds shortest = allTime.end;
    rows.forEach(progress.part(0, 0.9), [&](const TableRow& row) {
        const Seconds start = rows.number(row, columns.time, true);
        const Seconds end = columns.duration >= 0 ? start + rows.number(row, columns.duration, true)
                            : columns.end >= 0    ? rows.number(row, columns.end, true)
                                                  : start;
        const QString name = row.at(columns.channel);
        const bool isOfAll = isBlankCell(name) || name.compare("all", Qt::CaseInsensitive) == 0;
        for (const QString& channel : isOfAll ? QStringList("") : splitChannels(name)) {
            if (!isOfAll && !places.contains(channel)) {
                places.insert(channel, channels.size());
                channels << channel;
            }
            entries.push_back(
                {{start, end}, places.value(channel, ScoreGrid::allChannels), rows.number(row, columns.score, false)});
        }
        if (starts.empty() || starts.back() != start)
            starts.push_back(start);
        shortest = end > start ? std::min(shortest, end - start) : shortest;
    });
    const Seconds between = stepBetween(starts);
    const Seconds step = std::clamp(std::min(between, shortest), finestScoreStep, 1.0);
    const Seconds origin = starts.empty() ? 0 : std::fmod(std::ranges::min(starts), step);
    ScoreGrid grid(path, origin, step);
    for (const auto& [span, channel, score] : entries) {
        progress.check();
        const std::int64_t first = std::llround((span.start - origin) / step);
        const std::int64_t end = std::llround(((span.isEmpty() ? span.start + between : span.end) - origin) / step);
        for (std::int64_t at = first; at < std::max(end, first + 1) && !std::isnan(score); ++at)
            grid.add(at, channel, score);
    }
    return {.scan = grid.scan(channels),
            .listsOnlyIctal = std::ranges::none_of(entries, [](const Entry& entry) { return entry.score <= 0.5; })};
}

} // namespace

bool isScoreTable(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(1 << 17);
    try {
        return !start.trimmed().startsWith('{') && !ScoreRows(start, path).headers().isEmpty();
    } catch (const Error&) {
        return false;
    }
}

OutsideScores readScoreTable(const QString& path, const Progress& progress)
{
    const ScoreRows rows(readFile(path, limits::scoreFileBytes), path);
    const std::optional<ScoreColumns> columns = scoreColumnsOf(rows.headers());
    if (!columns)
        throw Error(Tr::tr("%1 is no table of scores. Head it with time_s and the channels' names, or with onset, "
                           "duration, channel and probability.")
                        .arg(QDir::toNativeSeparators(path)));
    return (columns->hasRowForEachScore() ? scoresByRow : scoresByColumn)(rows, *columns, path, progress);
}

} // namespace ictoscope
