#include "engine/marks/markscsv.h"

#include "engine/core/csvcell.h"
#include "engine/core/timetext.h"

#include <QLocale>

namespace ictoscope {
namespace {

enum Column { FileColumn, Onset, Length, Clock, Type, ChannelList, NoteText, AuthorName, Source, Origin };

QStringList headerCells()
{
    return {"file", "onset", "duration", "clock", "type", "channels", "note", "author", "source", "origin"};
}

QStringList csvOriginNames()
{
    return {"person", "import", "model"};
}

QString joinedChannels(QStringList channels)
{
    return channels.replaceInStrings("\\", "\\\\").replaceInStrings(",", "\\,").join(',');
}

QStringList channelsIn(const QString& cell)
{
    QStringList channels(cell.isEmpty() ? 0 : 1);
    for (qsizetype index = 0; index < cell.size(); ++index) {
        if (cell[index] == ',')
            channels << QString();
        else
            channels.last() += cell[cell[index] == '\\' && index + 1 < cell.size() ? ++index : index];
    }
    return channels;
}

} // namespace

QByteArray marksCsvBytes(const std::vector<RecordingMarks>& recordings)
{
    const auto number = [](double value) { return QString::number(value, 'f', QLocale::FloatingPointShortest); };
    // Without a byte-order mark, spreadsheets on Windows take the file for their local code page.
    QString text = QChar(0xfeff) + headerCells().join(',') + "\r\n";
    for (const RecordingMarks& recording : recordings) {
        for (const Mark& mark : recording.marks) {
            const QString clock = QLocale::c().toString(clockAt(recording.start, mark.onset), "yyyy-MM-dd hh:mm:ss");
            const QStringList cells{csvTextCell(recording.fileName), number(mark.onset),
                                    number(mark.duration),           clock,
                                    csvTextCell(mark.type),          csvTextCell(joinedChannels(mark.channels)),
                                    csvTextCell(mark.note),          csvTextCell(mark.author),
                                    csvTextCell(mark.source),        csvOriginNames()[static_cast<int>(mark.origin)]};
            text += cells.join(',') + "\r\n";
        }
    }
    return text.toUtf8();
}

std::optional<std::vector<ColumnRole>> marksCsvRoles(const QStringList& headers)
{
    using enum ColumnRole;
    if (headers.mid(0, Origin + 1).join(',').compare(headerCells().join(','), Qt::CaseInsensitive) != 0)
        return std::nullopt;
    std::vector roles{File, Start, Duration, Ignored, Label, Channels, Note, Author};
    roles.resize(headers.size(), Ignored);
    return roles;
}

QString unguardedCell(const QString& cell)
{
    return cell.startsWith('\'') && needsFormulaGuard(cell.mid(1)) ? cell.mid(1) : cell;
}

Mark markOfCsvRow(const TableRow& row)
{
    const auto text = [&](Column column) { return unguardedCell(row.cells.value(column)); };
    const qsizetype origin = csvOriginNames().indexOf(row.at(Origin).toLower());
    return {.type = row.at(Type).isEmpty() ? marktype::note : text(Type),
            .channels = channelsIn(text(ChannelList)),
            .note = text(NoteText),
            .author = text(AuthorName),
            .origin = origin < 0 ? Mark::Origin::Import : static_cast<Mark::Origin>(origin),
            .source = text(Source)};
}

} // namespace ictoscope
