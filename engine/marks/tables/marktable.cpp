#include "engine/marks/tables/marktable.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/markscsv.h"
#include "engine/marks/notes/annotationmarks.h"
#include "engine/marks/tables/knownlists.h"
#include "engine/marks/tables/seizurelists.h"
#include "engine/marks/tables/xlsx.h"
#include "engine/recording/annotations.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/persyst.h"
#include "engine/recording/scorecolumns.h"

#include <QDir>

#include <cmath>

namespace ictoscope {
namespace {

bool isEdfFile(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(EdfHeader::fixedBytes);
    return start.size() == EdfHeader::fixedBytes && !start.contains('\n') &&
           (start.startsWith("0   ") || start.mid(1).startsWith("BIOSEMI"));
}

/// The second column holds the onsets as stored, for a file whose start time is wrong.
MarkTable annotationTable(const QString& path, const Progress& progress)
{
    using enum ColumnRole;
    const RecordingPtr source = Recording::open(path);
    const QDateTime start = source->header().start;
    MarkTable table = start.isValid() ? tableWithColumns({Start, Ignored, Duration, Label, Channels})
                                      : tableWithColumns({Ignored, Start, Duration, Label, Channels});
    table.holdsAnnotations = true;
    const Annotations annotations = readAnnotations(*source, progress);
    table.warnings = annotations.warnings;
    if (!start.isValid())
        table.warnings << Tr::tr("The file has no start date, so its times are counted from the recording's start.");
    std::vector<TableRow>& rows = table.sheets[0].table.rows;
    for (const Annotation& annotation : annotations.entries) {
        progress.check();
        const qint64 ticks = std::llround(std::clamp(annotation.onset + source->firstStamp(), -1e9, 1e9) * 1e4);
        const qint64 fraction = (ticks % 10'000 + 10'000) % 10'000;
        const QString clock =
            QLocale::c().toString(start.addSecs((ticks - fraction) / 10'000), "yyyy-MM-dd hh:mm:ss.") +
            QString::number(fraction).rightJustified(4, '0');
        const auto [text, channel] = textAndChannel(annotation.text);
        rows.push_back({static_cast<int>(rows.size()) + 1,
                        {start.isValid() ? clock : QString(), QString::number(annotation.onset, 'f', 4),
                         QString::number(annotation.duration, 'f', 4), text, channel}});
    }
    return table;
}

MarkTable commentTable(const QString& path)
{
    using enum ColumnRole;
    MarkTable table = tableWithColumns({Start, Duration, Label});
    table.holdsAnnotations = table.countsStoredTime = true;
    std::vector<TableRow>& rows = table.sheets[0].table.rows;
    for (const Description::Marker& comment : commentsOf(IniText(path), 1))
        rows.push_back(
            {static_cast<int>(rows.size()) + 1,
             {QString::number(comment.sample, 'f', 4), QString::number(comment.sampleCount, 'f', 4), comment.text}});
    return table;
}

/// Commas in titles and numbers can outvote the true separator, which then shows by the header that it reveals.
Table splitAtHeader(const QString& text, const QString& path, const Progress& progress)
{
    Table table = splitTable(text, path, progress);
    if (guessColumns(table).isCertain)
        return table;
    for (const char* separator : {";", "\t"}) {
        Table other = splitTable(QString("sep=") + separator + '\n' + text, path, progress);
        for (TableRow& row : other.rows)
            --row.line;
        if (const ColumnLayout layout = guessColumns(other); layout.isCertain && layout.roles.size() > 1)
            return other;
    }
    return table;
}

/// Whether it gives a detector's scores, for quiet time too, and has no column that says which rows are seizures.
bool holdsScores(const MarkSheet& sheet)
{
    const std::vector<TableRow>& rows = sheet.table.rows;
    const auto header = std::ranges::find_if(rows, [](const TableRow& row) { return !row.at(0).startsWith('#'); });
    const std::optional<ScoreColumns> columns = header == rows.end() ? std::nullopt : scoreColumnsOf(header->cells);
    const auto saysWhich = [](ColumnRole role) {
        return role == ColumnRole::Label || role == ColumnRole::IsSeizure || role == ColumnRole::Confirmed;
    };
    if (!columns || std::ranges::any_of(sheet.layout.roles, saysWhich))
        return false;
    std::vector<double> times;
    std::vector<double> scores;
    for (const TableRow& row : std::ranges::subrange(header + 1, rows.end())) {
        if (const double time = plainNumber(row.at(columns->time)).value_or(0); times.empty() || time != times.back())
            times.push_back(time);
        for (qsizetype column = columns->time + 1; column < row.cells.size(); ++column)
            if (columns->score >= 0 ? column == columns->score : column != columns->duration && column != columns->end)
                if (const std::optional<double> score = plainNumber(row.at(column)))
                    scores.push_back(*score);
    }
    const auto lowCount = std::ranges::count_if(scores, [](double score) { return score <= 0.5; });
    if (lowCount == 0 || !std::ranges::all_of(scores, [](double score) { return isWithin(score, 0, 1); }))
        return false;
    // A list of seizures may give each a score, but its rows come at no even pace, and most are above a half.
    const auto isUneven = [&](double a, double b) {
        return !isWithin(b - a, 0.9 * (times[1] - times[0]), std::min(10.0, 1.1 * (times[1] - times[0])));
    };
    return (times.size() >= 4 && std::ranges::adjacent_find(times, isUneven) == times.end()) ||
           (columns->score >= 0 && 2 * lowCount > std::ssize(scores));
}

MarkTable tableOfBytes(const QByteArray& bytes, const QString& path, const Progress& progress)
{
    if (bytes.startsWith("\xd0\xcf\x11\xe0"))
        throw Error(Tr::tr("%1 is an old or password-protected workbook. Save it as xlsx or CSV, without a password.")
                        .arg(QDir::toNativeSeparators(path)));
    if (path.endsWith(".seizures", Qt::CaseInsensitive) || bytes.mid(4).startsWith("## time resolution"))
        return wfdbSeizureTable(bytes, path);
    MarkTable table;
    if (bytes.startsWith("PK\x03\x04")) {
        for (Table& sheet : readWorkbook(bytes, path, progress))
            table.sheets.push_back({std::move(sheet), {}});
    } else {
        const DecodedText decoded = decodeText(bytes);
        if (decoded.text.contains(QChar(0)))
            throw Error(Tr::tr("%1 is not a table or a list of seizures. Save the marks as CSV or xlsx.")
                            .arg(QDir::toNativeSeparators(path)));
        if (isSeizureList(decoded.text))
            return seizureListTable(decoded.text);
        if (std::optional<MarkTable> list = knownList(decoded.text, path))
            return std::move(*list);
        table.sheets.push_back({splitAtHeader(decoded.text, path, progress), {}});
        if (decoded.assumedCodePage)
            table.notices << Tr::tr("The file is not Unicode and was read as Western European text (Windows-1252).");
    }
    if (std::ranges::all_of(table.sheets, [](const MarkSheet& sheet) { return sheet.table.rows.empty(); }))
        throw Error(Tr::tr("%1 is empty. Check that it is the right file.").arg(QDir::toNativeSeparators(path)));
    for (MarkSheet& sheet : table.sheets) {
        progress.check();
        sheet.layout = guessColumns(sheet.table);
        sheet.layout.roles = marksCsvRoles(sheet.layout.headers).value_or(sheet.layout.roles);
        if (table.sheets.size() == 1 && holdsScores(sheet))
            throw Error(Tr::tr("%1 holds a detector's scores, and no seizures. Use it as a model: with Detection > Use "
                               "Another Program's Scores, or with --model.")
                            .arg(QDir::toNativeSeparators(path)));
    }
    return table;
}

} // namespace

bool isNamedAfterATask(const QString& path)
{
    static const QRegularExpression task("(?:^|_)task-([^_]+)_");
    static const QRegularExpression ofTheWard("monitor|seiz|sz|(?<!inter)ictal|epilep|clinical|^(?:ltm|emu|ceeg|veeg)$",
                                              QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = task.match(QFileInfo(path).fileName());
    return match.hasMatch() && !match.captured(1).contains(ofTheWard);
}

MarkTable readMarkTable(const QString& path, const Progress& progress)
{
    MarkTable table =
        isLayoutOfComments(path) ? commentTable(path)
        : isEdfFile(path) || (isRecordingFile(mainFileOf(path)) && !path.endsWith("df", Qt::CaseInsensitive))
            ? annotationTable(path, progress)
            : tableOfBytes(readFile(path, limits::tableBytes), path, progress);
    table.path = path;
    table.listsTrials = isNamedAfterATask(path);
    return table;
}

} // namespace ictoscope
