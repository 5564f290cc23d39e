#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/detection/outside/scoresteps.h"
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
                // A spreadsheet's errors, such as #REF!, are no comments.
                if ((row.at(0).startsWith('#') &&
                     (row.cells.size() == 1 || !row.at(0).contains(QRegularExpression("^#[A-Z/0]+[!?]?$")))) ||
                    row.cells == m_headers)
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

/// Empty where the table gives no lengths.
Span spanOf(const ScoreRows& rows, const TableRow& row, const ScoreColumns& columns, const QString& path)
{
    const Seconds start = rows.number(row, columns.time, true);
    const Seconds end = columns.duration >= 0 ? start + rows.number(row, columns.duration, true)
                        : columns.end >= 0    ? rows.number(row, columns.end, true)
                                              : start;
    if (end < start)
        throw Error(Tr::tr("Line %1 of %2 ends before it starts. Correct it.")
                        .arg(row.line)
                        .arg(QDir::toNativeSeparators(path)));
    return {start, end};
}

OutsideScores scoresByColumn(const ScoreRows& rows, const ScoreColumns& columns, const QString& path,
                             const Progress& progress)
{
    std::vector<Span> spans;
    // A column with text and no number holds remarks.
    std::vector<bool> hasNumber(rows.headers().size());
    std::vector<bool> hasText(hasNumber.size());
    rows.forEach(progress.part(0, 0.3), [&](const TableRow& row) {
        spans.push_back(spanOf(rows, row, columns, path));
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            if (!hasNumber[column] && !isBlankCell(row.at(column)))
                (plainNumber(row.at(column)) ? hasNumber : hasText)[column] = true;
    });
    QStringList channels;
    std::vector<std::pair<qsizetype, qsizetype>> places;
    for (qsizetype column = 0; column < rows.headers().size(); ++column) {
        // pandas writes row numbers under an empty header, and a spreadsheet would take a name for a formula.
        QString name = rows.headers()[column].trimmed();
        name.remove(0, name.startsWith('\'') ? 1 : 0);
        if (column == columns.time || column == columns.duration || column == columns.end || name.isEmpty() ||
            name.startsWith("Unnamed: ") || (hasText[column] && !hasNumber[column] && column != columns.score))
            continue;
        places.emplace_back(column, column == columns.score ? ScoreGrid::allChannels : channels.size());
        if (column != columns.score)
            channels << (channels.contains(name) ? name + "#2" : name);
    }
    refuseRepeats(spans, path);
    const ScoreSteps steps = ScoreSteps::of(spans, columns.isTimeAStart);
    ScoreGrid grid(path, steps.origin, steps.step);
    bool isEachRowIctal = true;
    std::size_t index = 0;
    rows.forEach(progress.part(0.3, 1), [&](const TableRow& row) {
        const auto [first, end] = steps.cellsOf(spans[index++]);
        double highest = 0;
        for (const auto& [column, channel] : places) {
            const double score = rows.number(row, column, false);
            highest = std::fmax(highest, score);
            for (std::int64_t at = first; at < end && !std::isnan(score); ++at)
                grid.add(at, channel, score);
        }
        isEachRowIctal = isEachRowIctal && highest > 0.5;
    });
    if (isEachRowIctal)
        steps.requireLengths(path);
    return {.scan = grid.scan(channels), .listsOnlyIctal = isEachRowIctal && columns.hasLengths()};
}

OutsideScores scoresByRow(const ScoreRows& rows, const ScoreColumns& columns, const QString& path,
                          const Progress& progress)
{
    struct Series {
        std::vector<Span> spans;
        std::vector<double> scores;
    };
    std::map<qsizetype, Series> byChannel;
    std::vector<Span> spans;
    QStringList channels;
    QHash<QString, qsizetype> places;
    bool isEachRowIctal = true;
    rows.forEach(progress.part(0, 0.9), [&](const TableRow& row) {
        const Span span = spanOf(rows, row, columns, path);
        const double score = rows.number(row, columns.score, false);
        const QString name = row.at(columns.channel);
        const bool isOfAll = isBlankCell(name) || name.compare("all", Qt::CaseInsensitive) == 0;
        for (const QString& channel : isOfAll ? QStringList("") : splitChannels(name)) {
            if (!isOfAll && !places.contains(channel)) {
                places.insert(channel, channels.size());
                channels << channel;
            }
            Series& series = byChannel[places.value(channel, ScoreGrid::allChannels)];
            series.spans.push_back(span);
            series.scores.push_back(score);
        }
        if (spans.empty() || spans.back() != span)
            spans.push_back(span);
        isEachRowIctal = isEachRowIctal && score > 0.5;
    });
    const ScoreSteps steps = ScoreSteps::of(spans, columns.isTimeAStart);
    ScoreGrid grid(path, steps.origin, steps.step);
    for (const auto& [channel, series] : byChannel) {
        refuseRepeats(series.spans, path);
        for (std::size_t index = 0; index < series.spans.size(); ++index) {
            progress.check();
            for (auto [at, end] = steps.cellsOf(series.spans[index]); at < end && !std::isnan(series.scores[index]);
                 ++at)
                grid.add(at, channel, series.scores[index]);
        }
    }
    // A detector that has found nothing lists nothing.
    if (spans.empty())
        grid.add(0, ScoreGrid::allChannels, 0);
    if (isEachRowIctal)
        steps.requireLengths(path);
    return {.scan = grid.scan(channels), .listsOnlyIctal = isEachRowIctal};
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
