#include "engine/recording/texttable.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QStringDecoder>

#include <cmath>
#include <map>

namespace ictoscope {
namespace {

/// Tables are mostly ASCII, so the places of zero bytes give away a wide encoding that has no byte-order mark.
std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    const qsizetype quads = std::min<qsizetype>(bytes.size(), 400) / 4;
    qsizetype zeros[4] = {};
    for (qsizetype index = 0; index < 4 * quads; ++index)
        zeros[index % 4] += bytes[index] == '\0' ? 1 : 0;
    const auto mostlyZero = [&](int place) { return 2 * zeros[place] > quads; };
    if (mostlyZero(1) && mostlyZero(2))
        return mostlyZero(3) ? QStringConverter::Utf32LE : QStringConverter::Utf32BE;
    if (mostlyZero(1) || mostlyZero(0))
        return mostlyZero(1) ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    return std::nullopt;
}

QString fromWindows1252(const QByteArray& bytes)
{
    static const QString row8And9 = QStringLiteral("€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xa0)
            character = row8And9[character.unicode() - 0x80];
    return text;
}

class Splitter {
public:
    Splitter(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_position >= m_text.size(); }
    /// The line of the first quote that was never closed; 0 where there is none.
    int unclosedQuoteLine() const { return m_unclosedQuoteLine; }

    TableRow nextRow()
    {
        TableRow row{m_line, {}};
        do
            row.cells << nextCell();
        while (!atEnd() && m_text[m_position++] != '\n' && row.cells.size() <= limits::tableColumns);
        ++m_line;
        row.width = row.cells.size();
        while (!row.cells.isEmpty() && row.cells.last().trimmed().isEmpty())
            row.cells.removeLast();
        return row;
    }

private:
    bool endsCell(qsizetype at) const { return at >= m_text.size() || m_text[at] == m_separator || m_text[at] == '\n'; }

    qsizetype afterBlanks(qsizetype at) const
    {
        while (at < m_text.size() && m_text[at] == ' ')
            ++at;
        return at;
    }

    QString nextCell()
    {
        m_position = afterBlanks(m_position);
        if (!atEnd() && m_text[m_position] == '"')
            if (const auto cell = quotedCell())
                return *cell;
        const qsizetype start = m_position;
        while (!endsCell(m_position))
            ++m_position;
        return m_text.sliced(start, m_position - start).trimmed().toString();
    }

    /// None where the quote is only part of the text, as in: "odd" movements.
    std::optional<QString> quotedCell()
    {
        qsizetype close = m_text.indexOf('"', m_position + 1);
        while (close >= 0 && close + 1 < m_text.size() && m_text[close + 1] == '"')
            close = m_text.indexOf('"', close + 2);
        if (close < 0) {
            m_unclosedQuoteLine = m_unclosedQuoteLine > 0 ? m_unclosedQuoteLine : m_line;
            return std::nullopt;
        }
        const qsizetype end = m_separator == ' ' ? close + 1 : afterBlanks(close + 1);
        if (!endsCell(end))
            return std::nullopt;
        QString cell = m_text.sliced(m_position + 1, close - m_position - 1).toString().replace("\"\"", "\"");
        m_line += static_cast<int>(cell.count('\n'));
        m_position = end;
        return cell;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_position = 0;
    int m_line = 1;
    int m_unclosedQuoteLine = 0;
};

/// How well a separator explains the text: the rows that it splits, best where they are of one width.
double regularity(QStringView sample, QChar separator)
{
    std::map<qsizetype, int> rowsOfWidth;
    int splitRows = 0;
    for (Splitter splitter(sample, separator); !splitter.atEnd();) {
        const TableRow row = splitter.nextRow();
        if (row.width > 1 && !row.at(0).startsWith("# ")) {
            ++rowsOfWidth[row.width];
            ++splitRows;
        }
    }
    int commonest = 0;
    for (const auto& [width, rows] : rowsOfWidth)
        commonest = std::max(commonest, rows);
    return commonest + 0.4 * splitRows;
}

QChar separatorOf(QStringView text)
{
    static const QRegularExpression quoted(R"re((?<![^\n\t;|, ])"(?:[^"]++|"")*+")re");
    const QString sample = text.left(1 << 16).toString().replace(quoted, "x");
    QChar best = ' ';
    double bestScore = 0;
    // Commas also stand inside cells, as decimal marks and in lists, so they come last and lose a tie.
    for (const QChar separator : {u'\t', u';', u'|', u','}) {
        if (const double score = regularity(sample, separator); score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

} // namespace

DecodedText decodeText(const QByteArray& bytes)
{
    const auto wide = wideEncodingOf(bytes);
    QStringDecoder decoder(wide.value_or(QStringConverter::Utf8), QStringDecoder::Flag::Stateless);
    DecodedText result{decoder(bytes)};
    if (!wide && decoder.hasError())
        result = {fromWindows1252(bytes.startsWith("\xef\xbb\xbf") ? bytes.mid(3) : bytes), true};
    // Joined files carry a byte-order mark in their middle, and DOS programs end theirs with Ctrl+Z.
    result.text.remove(QChar(0xfeff)).remove(QChar(0x1a));
    result.text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    return result;
}

void checkTableSize(qsizetype rows, qsizetype columns, qsizetype cells, const QString& path)
{
    if (rows > limits::markCount || columns > limits::tableColumns || cells > limits::tableCells)
        throw Error(
            Tr::tr("%1 has more than %2 rows, %3 columns or %4 cells. Check that it is the right file, or split it.")
                .arg(QDir::toNativeSeparators(path), QString::number(limits::markCount),
                     QString::number(limits::tableColumns), QString::number(limits::tableCells)));
}

Table splitTable(const QString& text, const QString& path, const Progress& progress)
{
    static const QRegularExpression declaration("^\"?sep=(.)\"?[,;\\t]*\\n", QRegularExpression::CaseInsensitiveOption);
    const auto declared = declaration.match(text.left(64));
    Table table{{}, {}, declared.hasMatch() ? declared.captured(1).at(0) : separatorOf(text)};
    const auto split = [&](bool keep) {
        Splitter splitter(text, table.separator);
        if (declared.hasMatch())
            splitter.nextRow();
        for (qsizetype rows = 0, cells = 0; !splitter.atEnd();) {
            progress.check();
            TableRow row = splitter.nextRow();
            rows += row.cells.isEmpty() ? 0 : 1;
            cells += row.cells.size();
            // The header is no mark.
            checkTableSize(rows - 1, row.cells.size(), cells, path);
            if (splitter.unclosedQuoteLine() > 0)
                throw Error(Tr::tr("%1, line %2: a quotation mark is never closed. Close or remove it.")
                                .arg(QDir::toNativeSeparators(path), QString::number(splitter.unclosedQuoteLine())));
            if (keep && !row.cells.isEmpty())
                table.rows.push_back(std::move(row));
        }
    };
    // Cells take many times the memory of their text, so a table that may be too large is counted first.
    if (const qsizetype lines = text.count('\n');
        lines > limits::markCount || lines + text.count(table.separator) >= limits::tableCells)
        split(false);
    split(true);
    return table;
}

QString wordsOf(const QString& text)
{
    static const QRegularExpression camelCase("(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=[A-Za-z])(?=\\d)");
    static const QRegularExpression accents("\\p{Mn}");
    static const QRegularExpression punctuation("[^\\p{L}\\d]+");
    QString words = text.left(400).normalized(QString::NormalizationForm_KD).remove(accents).replace(camelCase, " ");
    return words.toLower().replace(punctuation, " ").trimmed();
}

QRegularExpression phrase(const QString& alternatives)
{
    return QRegularExpression("\\b(?:" + alternatives + ")\\b");
}

bool isBlankCell(const QString& cell)
{
    static const QRegularExpression blank("^\\s*(#?n/?a|n\\.a\\.|nan|null|none|k\\. ?a\\.|[-–—?]*)\\s*$",
                                          QRegularExpression::CaseInsensitiveOption);
    return cell.isEmpty() || cell.contains(blank);
}

std::optional<double> plainNumber(const QString& cell)
{
    bool valid = false;
    const double value =
        cell.normalized(QString::NormalizationForm_KC).replace(',', '.').replace(QChar(0x2212), '-').toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QStringList splitChannels(const QString& cell)
{
    static const QRegularExpression separators("[,;\\n]");
    QStringList names;
    for (const QString& name : cell.split(separators))
        if (!isBlankCell(name))
            names << name.trimmed();
    return names;
}

} // namespace ictoscope
