#include "engine/marks/tables/xlsx.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"

#include <QBuffer>
#include <QDateTime>
#include <QDir>
#include <QXmlStreamReader>

#include <quazip/quazipfile.h>

#include <cmath>

namespace ictoscope {
namespace {

enum class NumberStyle {
    Plain,
    Date,
    DateAndTime,
    Time,
    HoursAndMinutes,
    TwelveHourTime,
    Elapsed,
    ElapsedHoursAndMinutes
};

NumberStyle builtInStyle(int id)
{
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31))
        return NumberStyle::Date;
    if (id == 18 || id == 19)
        return NumberStyle::TwelveHourTime;
    if (id == 20 || id == 32)
        return NumberStyle::HoursAndMinutes;
    if (id == 21 || id == 33 || id == 45 || id == 47)
        return NumberStyle::Time;
    return id == 22 ? NumberStyle::DateAndTime : id == 46 ? NumberStyle::Elapsed : NumberStyle::Plain;
}

NumberStyle styleOfCode(const QString& formatCode)
{
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard)");
    const QString code = formatCode.left(256).toLower().remove(literals);
    const bool hasTime = code.contains('h') || code.contains('s');
    if (code.contains('['))
        return code.contains('h') && code.contains('m') && !code.contains('s') ? NumberStyle::ElapsedHoursAndMinutes
                                                                               : NumberStyle::Elapsed;
    if (code.contains('d') || code.contains('y'))
        return hasTime ? NumberStyle::DateAndTime : NumberStyle::Date;
    if (!hasTime)
        return NumberStyle::Plain;
    return code.contains("am/pm") ? NumberStyle::TwelveHourTime
           : code.contains('s')   ? NumberStyle::Time
                                  : NumberStyle::HoursAndMinutes;
}

QString styledText(const QString& stored, NumberStyle style, bool from1904)
{
    bool valid = false;
    const double days = stored.toDouble(&valid);
    if (!valid)
        return stored;
    if (style == NumberStyle::Plain || days < 0 || days > 3e6)
        return QString::number(days, 'g', 15);
    const qint64 milliseconds = std::llround(days * 86'400'000);
    // No recording dates from the first year of a spreadsheet's calendar, so such a value is a length of time.
    const bool hasDate = days > 366;
    // A typed "1:30" is stored as an hour and a half, whatever was meant, so it is read as it was typed.
    const qint64 minutes = milliseconds / 60'000;
    if (!hasDate && milliseconds % 60'000 == 0 &&
        (style == NumberStyle::HoursAndMinutes || style == NumberStyle::ElapsedHoursAndMinutes))
        return QString("%1:%2")
            .arg(style == NumberStyle::HoursAndMinutes ? minutes / 60 % 24 : minutes / 60)
            .arg(minutes % 60, 2, 10, QChar('0'));
    const bool showsTimeOfDay =
        style == NumberStyle::Time || style == NumberStyle::HoursAndMinutes || style == NumberStyle::TwelveHourTime;
    if (!hasDate && !showsTimeOfDay &&
        (days >= 1 || style == NumberStyle::Elapsed || style == NumberStyle::ElapsedHoursAndMinutes))
        return QString::number(static_cast<double>(milliseconds) / 1000, 'f', QLocale::FloatingPointShortest) + " s";
    const QDate epoch = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    const QDateTime moment = QDateTime(epoch, QTime(0, 0), Qt::UTC).addMSecs(milliseconds);
    const QString fraction = milliseconds % 1000 == 0 ? "" : ".zzz";
    if (!hasDate)
        return QLocale::c().toString(moment,
                                     "hh:mm:ss" + fraction + (style == NumberStyle::TwelveHourTime ? " AP" : ""));
    const bool dayOnly = style == NumberStyle::Date && milliseconds % 86'400'000 == 0;
    return QLocale::c().toString(moment, dayOnly ? QString("yyyy-MM-dd") : "yyyy-MM-dd hh:mm:ss" + fraction);
}

QString attribute(const QXmlStreamReader& xml, const char* name)
{
    for (const QXmlStreamAttribute& candidate : xml.attributes())
        if (candidate.name() == QLatin1String(name))
            return candidate.value().toString();
    return {};
}

bool is(const QXmlStreamReader& xml, const char* name)
{
    return xml.name() == QLatin1String(name);
}

/// The text within the current element: a value, or the runs of a string. Formulas and phonetic guides are left out.
QString textWithin(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd() && !xml.hasError();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (xml.isStartElement() && (is(xml, "t") || is(xml, "v")))
            text += xml.readElementText();
        else if (xml.isStartElement() && is(xml, "rPh"))
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return text.remove("_x000D_");
}

/// 0 for "A7", 26 for "AA7"; -1 where there is no reference.
qsizetype columnOf(const QString& reference)
{
    qsizetype column = 0;
    for (const QChar letter : reference.left(4))
        if (letter >= 'A' && letter <= 'Z')
            column = column * 26 + letter.unicode() - 'A' + 1;
    return column - 1;
}

class Workbook {
public:
    Workbook(const QByteArray& bytes, QString path, Progress progress)
        : m_zip(&m_buffer), m_path(std::move(path)), m_progress(std::move(progress))
    {
        m_buffer.setData(bytes);
        if (!m_zip.open(QuaZip::mdUnzip) || !m_zip.setCurrentFile("xl/workbook.xml"))
            throw damaged();
    }

    std::vector<Table> sheets()
    {
        QHash<QString, QString> parts;
        visit("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, "Target");
            const QString part = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
            parts[attribute(xml, "Id")] = part;
            parts[attribute(xml, "Type").section('/', -1)] = part;
        });
        std::vector<std::pair<QString, QString>> namesAndParts;
        visit("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (is(xml, "workbookPr") && !attribute(xml, "date1904").isEmpty())
                m_from1904 = attribute(xml, "date1904") == "1" || attribute(xml, "date1904") == "true";
            if (is(xml, "sheet") && !attribute(xml, "state").contains("hidden", Qt::CaseInsensitive))
                namesAndParts.emplace_back(attribute(xml, "name"), parts.value(attribute(xml, "id")));
            if (std::ssize(namesAndParts) > limits::workbookSheets)
                throw tooLarge();
        });
        if (parts.contains("sharedStrings"))
            visit(parts["sharedStrings"], [&](QXmlStreamReader& xml) {
                if (is(xml, "si"))
                    m_strings << textWithin(xml);
                checkTableSize(0, 0, m_strings.size(), m_path);
            });
        if (parts.contains("styles"))
            readStyles(parts["styles"]);
        std::vector<Table> tables;
        tables.reserve(namesAndParts.size());
        for (const auto& [name, part] : namesAndParts)
            tables.push_back({name, rowsOf(part), {}});
        if (tables.empty())
            throw damaged();
        return tables;
    }

private:
    Error damaged() const
    {
        return Error(Tr::tr("%1 is not an xlsx workbook, or is damaged. Save it again as xlsx or CSV.")
                         .arg(QDir::toNativeSeparators(m_path)));
    }

    Error tooLarge() const
    {
        return Error(Tr::tr("%1 unpacks to more than %2 MiB or has more than %3 sheets. Save the sheet with the marks "
                            "as a file of its own.")
                         .arg(QDir::toNativeSeparators(m_path),
                              QString::number(limits::workbookUnpackedBytes / limits::mebibyte),
                              QString::number(limits::workbookSheets)));
    }

    /// Calls `onElement` at each start tag of a part, which is unpacked as it is parsed.
    void visit(const QString& part, const std::function<void(QXmlStreamReader&)>& onElement)
    {
        QuaZipFile file(&m_zip);
        QuaZipFileInfo64 entry;
        if (!m_zip.setCurrentFile(part, QuaZip::csInsensitive) || !m_zip.getCurrentFileInfo(&entry))
            throw damaged();
        // The unpacker stops at the size that an entry states, so an entry that lies about it gains nothing.
        if (entry.uncompressedSize > m_bytesAllowed)
            throw tooLarge();
        m_bytesAllowed -= entry.uncompressedSize;
        if (!file.open(QIODevice::ReadOnly))
            throw damaged();
        QXmlStreamReader xml(&file);
        // A damaged entry can run dry without ever reaching its end, and the reader would wait for more.
        for (int depth = 0; !xml.atEnd() && !xml.hasError();) {
            m_progress.check();
            if (xml.readNext() == QXmlStreamReader::DTD || depth > limits::jsonDepth)
                throw damaged();
            if (xml.isStartElement()) {
                ++depth;
                onElement(xml);
            }
            depth -= xml.isEndElement() ? 1 : 0;
        }
        file.close();
        if (xml.hasError() || file.getZipError() != UNZ_OK)
            throw damaged();
    }

    void readStyles(const QString& part)
    {
        QHash<int, NumberStyle> custom;
        bool inCellFormats = false;
        visit(part, [&](QXmlStreamReader& xml) {
            const int id = attribute(xml, "numFmtId").toInt();
            if (is(xml, "numFmt"))
                custom[id] = styleOfCode(attribute(xml, "formatCode"));
            else if (is(xml, "cellXfs") || is(xml, "cellStyleXfs"))
                inCellFormats = is(xml, "cellXfs");
            else if (is(xml, "xf") && inCellFormats)
                m_styles << custom.value(id, builtInStyle(id));
        });
    }

    QString cellText(QXmlStreamReader& xml) const
    {
        const QString type = attribute(xml, "t");
        const NumberStyle style = m_styles.value(attribute(xml, "s").toInt(), NumberStyle::Plain);
        const QString text = textWithin(xml);
        if (type == "s" && !text.isEmpty() && text.toUInt() >= m_strings.size())
            throw damaged();
        if (type == "s")
            return text.isEmpty() ? text : m_strings[text.toUInt()];
        if (type == "b")
            return text == "1" ? "true" : "false";
        return type.isEmpty() || type == "n" ? styledText(text, style, m_from1904) : text;
    }

    std::vector<TableRow> rowsOf(const QString& part)
    {
        // A cell can claim a thousand empty ones before it, so those are made only once all are counted.
        struct Cell {
            int line;
            qsizetype column;
            QString text;
        };
        std::vector<Cell> cells;
        qsizetype rowCount = 0;
        int line = 0;
        qsizetype column = -1;
        visit(part, [&](QXmlStreamReader& xml) {
            if (is(xml, "row")) {
                line = std::min(std::max(line + 1, attribute(xml, "r").toInt()), 1 << 30);
                column = -1;
            } else if (is(xml, "c")) {
                column = std::max(column + 1, columnOf(attribute(xml, "r")));
                const QString text = cellText(xml);
                if (text.trimmed().isEmpty())
                    return;
                const bool startsRow = cells.empty() || cells.back().line != line;
                rowCount += startsRow ? 1 : 0;
                m_cellCount += column - (startsRow ? -1 : std::min(column, cells.back().column));
                checkTableSize(rowCount, column + 1, m_cellCount, m_path);
                cells.push_back({line, column, text});
            }
        });
        std::vector<TableRow> rows;
        for (Cell& cell : cells) {
            if (rows.empty() || rows.back().line != cell.line)
                rows.push_back({cell.line, {}, limits::tableColumns});
            rows.back().cells.resize(cell.column);
            rows.back().cells << std::move(cell.text);
        }
        return rows;
    }

    QBuffer m_buffer;
    QuaZip m_zip;
    QString m_path;
    Progress m_progress;
    quint64 m_bytesAllowed = limits::workbookUnpackedBytes;
    qsizetype m_cellCount = 0;
    bool m_from1904 = false;
    QStringList m_strings;
    QList<NumberStyle> m_styles;
};

} // namespace

std::vector<Table> readWorkbook(const QByteArray& bytes, const QString& path, const Progress& progress)
{
    return Workbook(bytes, path, progress).sheets();
}

} // namespace ictoscope
