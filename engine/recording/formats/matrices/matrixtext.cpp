#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/matrices/barematrix.h"
#include "engine/recording/formats/textnumbers.h"
#include "engine/recording/texttable.h"

#include <QDir>

#include <ranges>

namespace ictoscope {
namespace {

/// Stands for no separator, in a file of one column.
constexpr char oneColumn = '\n';

struct TextLine {
    QByteArrayView text;
    std::size_t number = 0;
};

/// Without line ends, and without the blank lines at the end.
std::vector<TextLine> linesOfMatrix(const QByteArray& text, const Progress& progress)
{
    std::vector<TextLine> lines;
    for (qsizetype start = 0, end = 0; start < text.size(); start = end + 1) {
        progress.check();
        end = text.indexOf('\n', start);
        end = end < 0 ? text.size() : end;
        lines.push_back({QByteArrayView(text).sliced(start, end - start), lines.size() + 1});
    }
    while (!lines.empty() && lines.back().text.trimmed().isEmpty())
        lines.pop_back();
    return lines;
}

/// A separator within quotation marks is part of its cell.
void splitCells(QByteArrayView line, char separator, std::vector<QByteArrayView>& cells)
{
    cells.clear();
    bool isQuoted = false;
    for (qsizetype start = 0, at = 0; at <= line.size(); ++at) {
        isQuoted = isQuoted != (at < line.size() && line[at] == '"');
        if (at < line.size() && (isQuoted || line[at] != separator))
            continue;
        QByteArrayView cell = line.sliced(start, at - start).trimmed();
        start = at + 1;
        if (cell.isEmpty() && separator == ' ')
            continue;
        if (cell.size() > 1 && cell.front() == cell.back() && (cell.front() == '"' || cell.front() == '\''))
            cell = cell.sliced(1, cell.size() - 2).trimmed();
        cells.push_back(cell);
    }
}

bool isRemark(QByteArrayView line)
{
    static const QRegularExpression spreadsheetError(
        R"(^#(?:#+|[¡¿]?\p{Lu}[\p{Lu}/0_.]*[!?]?)(?:$|[,;|]|\s+[-+.\d#])|^#[,;|])");
    line = line.trimmed();
    return line.startsWith('%') || line.startsWith("//") ||
           (line.startsWith('#') &&
            !QString::fromUtf8(line.first(std::min<qsizetype>(line.size(), 40))).contains(spreadsheetError));
}

/// Whether lines such as "9,91" are one number each; none where nothing tells.
std::optional<bool> areDecimalCommas(std::span<const TextLine> lines, bool namesTwo)
{
    static const QRegularExpression form(R"(^(-?)(\d+)(?:,(\d+(?:[eE][+-]?\d+)?))?$)");
    int negatives = 0;
    int rises = 0;
    double last = 0;
    for (const TextLine& line : lines) {
        const QString text = QString::fromUtf8(line.text.trimmed());
        const QRegularExpressionMatch match = form.match(text);
        if (!match.hasMatch() && text.contains(',') && !text.contains(QRegularExpression("[a-df-zA-DF-Z#]")))
            return false;
        if (!match.hasMatch())
            continue;
        if (!match.hasCaptured(3) || (match.captured(3).size() > 1 && match.captured(3).startsWith('0')) ||
            text.startsWith("-0,"))
            return true;
        negatives += text.startsWith('-') ? 1 : 0;
        rises += match.captured(2).toDouble() == std::exchange(last, match.captured(2).toDouble()) + 1 ? 1 : 0;
    }
    if (namesTwo)
        return false;
    // A second channel would fall below zero too.
    return negatives >= 8 ? std::optional(true) : 2 * rises > std::ssize(lines) ? std::optional(false) : std::nullopt;
}

/// Goes by the last lines, which are numbers whatever stands above them.
char separatorOfMatrix(const QString& path, std::span<const TextLine> lines)
{
    static const QRegularExpression quoted("\"[^\"]*\"");
    static const QRegularExpression blankBetweenNumbers(R"((?<![-/.]\d\d)\d +[-+.\d])");
    QStringList last;
    for (const TextLine& line : lines | std::views::reverse)
        if (last.size() < 9 && !isRemark(line.text) && !line.text.trimmed().isEmpty())
            last
                << QString::fromUtf8(line.text.first(std::min<qsizetype>(line.text.size(), 2000))).replace(quoted, "0");
    const auto mostHave = [&](const auto& part) {
        return 2 * std::ranges::count_if(last, [&](const QString& line) { return line.contains(part); }) > last.size();
    };
    for (const char separator : {'\t', ';', '|'})
        if (mostHave(separator))
            return separator;
    if (!mostHave(',') || (mostHave(blankBetweenNumbers) && !mostHave(':') && !mostHave(", ")))
        return mostHave(QRegularExpression(R"(\S +\S)")) ? ' ' : oneColumn;
    const bool namesTwo = lines[0].text.contains(',') && !isRemark(lines[0].text) && !sampleIn(lines[0].text);
    const std::optional<bool> isDecimal =
        areDecimalCommas(lines.last(std::min<std::size_t>(lines.size(), 5000)), namesTwo);
    if (!isDecimal && sampleIn(lines[0].text))
        throw Error(Tr::tr("%1 may hold one channel with decimal commas, or two channels of whole numbers. Put a first "
                           "line with the channels' names into it.")
                        .arg(QDir::toNativeSeparators(path)));
    return isDecimal.value_or(true) ? oneColumn : ',';
}

/// Seconds, from "10:00:00.004", "0:00.004" or a date with such a time.
std::optional<Seconds> clockIn(QByteArrayView cell)
{
    static const QRegularExpression form(
        R"(^\[?(?:([\d/.-]{8,10})[T ])?(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)(?: ?([APap])[Mm])?(?:Z|[+-]\d\d:\d\d)?(?: [\d/]+)?\]?$)");
    const QRegularExpressionMatch match = form.match(QString::fromUtf8(cell));
    const QDate date = QDate::fromString(match.captured(1), Qt::ISODate);
    if (!match.hasMatch())
        return std::nullopt;
    const double day = date.isValid() ? static_cast<double>(QDate(2000, 1, 1).daysTo(date)) : 0;
    double hour = match.captured(2).toDouble();
    if (match.hasCaptured(5))
        hour = std::fmod(hour, 12) + (match.captured(5).toLower() == "p" ? 12 : 0);
    return 86'400 * day + 3600 * hour + 60 * match.captured(3).toDouble() + numberOrNan(match.captured(4));
}

class MatrixParser {
public:
    MatrixParser(QString path, std::span<const TextLine> lines)
        : m_path(std::move(path)), m_separator(separatorOfMatrix(m_path, lines))
    {
        // The usual width, and what each column holds, from lines in the middle of the numbers.
        std::map<std::size_t, int> widths;
        const std::span some =
            lines.subspan(lines.size() / 2, std::min<std::size_t>(lines.size() - lines.size() / 2, 25));
        for (const TextLine& line : some)
            if (splitCells(line.text, m_separator, m_cells); !isRemark(line.text) && !isBlank())
                ++widths[m_cells.size()];
        if (widths.empty())
            return;
        m_holds.resize(
            std::ranges::max_element(widths | std::views::reverse, {}, [](const auto& entry) { return entry.second; })
                ->first,
            Holds::Nothing);
        for (const TextLine& line : some) {
            splitCells(line.text, m_separator, m_cells);
            for (std::size_t column = 0;
                 column < m_holds.size() && m_cells.size() == m_holds.size() && !isRemark(line.text); ++column) {
                const std::optional<double> value = sampleIn(m_cells[column]);
                m_holds[column] =
                    std::max(m_holds[column], value ? (std::isnan(*value) ? Holds::Nothing : Holds::Numbers)
                                              : clockIn(m_cells[column]) ? Holds::Clock
                                                                         : Holds::Words);
            }
        }
    }

    void read(const TextLine& line)
    {
        const bool isAbove = m_values->empty();
        const bool remarks = isRemark(line.text);
        splitCells(remarks ? line.text.trimmed().sliced(1).trimmed() : line.text, m_separator, m_cells);
        while (m_cells.size() > m_holds.size() && m_cells.back().isEmpty())
            m_cells.pop_back();
        if (isBlank()) {
            // In a single column, or between separators, nothing is a missing value. Elsewhere it is only space.
            m_blankRows += !isAbove && !remarks && (m_holds.size() == 1 || m_cells.size() > 1) ? 1 : 0;
        } else if (remarks ? isAbove : !takeRow()) {
            if (!isAbove)
                throw Error(
                    Tr::tr("%1 is no bare matrix: its row %2 does not hold %3 numbers. Correct or remove that row.")
                        .arg(QDir::toNativeSeparators(m_path), QString::number(line.number),
                             QString::number(m_holds.size())));
            takeHeading(line, remarks);
        }
    }

    BareMatrix finish()
    {
        const std::size_t width = m_holds.size();
        const std::size_t rows = width == 0 ? 0 : m_values->size() / width;
        const bool namesRows = width > 0 && m_holds[0] == Holds::Words;
        m_matrix.isBySeries = width > rows && (m_headings.empty() || namesRows);
        const std::size_t firstColumn = m_matrix.isBySeries && namesRows ? 1 : 0;
        const std::size_t endColumn =
            m_matrix.isBySeries && width > 0 && m_holds.back() == Holds::Nothing ? width - 1 : width;
        m_matrix.sampleCount = m_matrix.isBySeries ? endColumn - firstColumn : rows;
        m_matrix.series.resize(m_matrix.isBySeries ? rows : width);
        if (m_matrix.isBySeries)
            m_headings = {m_rowNames};
        for (std::size_t column = 0; column < width && !m_matrix.isBySeries; ++column) {
            const bool isNamed = std::ranges::any_of(m_headings, [&](const QStringList& row) {
                return !row.value(static_cast<qsizetype>(column)).isEmpty();
            });
            m_matrix.series[column] = {.unit = m_holds[column] == Holds::Clock ? "s" : "",
                                       .isSignal =
                                           m_holds[column] == Holds::Numbers ||
                                           (m_holds[column] == Holds::Nothing && (isNamed || column + 1 < width))};
        }
        takeHeadings(m_matrix, m_headings, m_remarks, [&](std::size_t series, std::size_t sample) {
            return (*m_values)[m_matrix.isBySeries ? series * width + firstColumn + sample : sample * width + series];
        });
        if (m_groupedCells > 0 && !m_hasOtherCommas)
            m_matrix.warnings << Tr::tr(
                "The commas in its numbers are taken as decimal marks, though they could set off thousands.");
        m_matrix.scan = [values = m_values, width, firstColumn, endColumn,
                         isBySeries = m_matrix.isBySeries](const BareMatrix::Visit& visit, const Progress& progress) {
            for (std::size_t row = 0; row * width < values->size(); ++row) {
                progress.report(static_cast<double>(row * width) / static_cast<double>(values->size()));
                for (std::size_t column = firstColumn; column < endColumn; ++column)
                    visit(isBySeries ? row : column, (*values)[row * width + column]);
            }
        };
        return std::move(m_matrix);
    }

private:
    /// Of several cells of a column, the last kind in this list counts.
    enum class Holds { Nothing, Words, Clock, Numbers };

    bool isBlank() const { return std::ranges::all_of(m_cells, &QByteArrayView::isEmpty); }

    /// pandas heads unnamed columns with their numbers.
    bool onlyNumbersColumns() const
    {
        const std::size_t first = m_cells[0].isEmpty() ? 1 : 0;
        for (std::size_t column = first; column < m_cells.size(); ++column)
            if (m_cells[column] != QByteArray::number(column - first))
                return false;
        return m_cells.size() > 1;
    }

    bool takeRow()
    {
        const bool isFirst = m_values->empty();
        if (m_cells.size() != m_holds.size() || (isFirst && m_headings.empty() && onlyNumbersColumns()))
            return false;
        m_row.clear();
        for (std::size_t column = 0; column < m_holds.size(); ++column) {
            const std::optional<double> value = m_holds[column] == Holds::Words ? NAN
                                                : m_holds[column] == Holds::Clock && !m_cells[column].isEmpty()
                                                    ? clockIn(m_cells[column])
                                                    : sampleIn(m_cells[column]);
            if (!value)
                return false;
            m_row.push_back(*value);
            if (const qsizetype comma = m_cells[column].lastIndexOf(','); comma >= 0 && !m_hasOtherCommas) {
                m_hasOtherCommas = m_cells[column].size() - comma != 4 || std::abs(*value) < 1;
                ++m_groupedCells;
            }
        }
        if (isFirst && !m_headings.empty() &&
            std::ranges::all_of(m_cells, [](QByteArrayView cell) { return cell.isEmpty() || cell.back() == '-'; }))
            return true;
        if (isFirst && m_separator == ',' && m_headings.empty() && 2 * m_lastTextWidth == m_holds.size() &&
            m_lastTextWidth > 1)
            throw Error(Tr::tr("%1 has twice as many cells as names, so its commas may be decimal marks too. Save it "
                               "with semicolons or tabs between the cells.")
                            .arg(QDir::toNativeSeparators(m_path)));
        // Double spacing is no row of missing values.
        const std::size_t rowsBefore = m_values->size() / m_row.size();
        m_isDoubleSpaced = rowsBefore == 1 ? m_blankRows > 0 : m_isDoubleSpaced && m_blankRows > 0;
        const std::size_t blanks = std::exchange(m_blankRows, 0);
        const bool hasTimes = std::ranges::any_of(
            m_headings, [](const QStringList& row) { return row[0].contains("time", Qt::CaseInsensitive); });
        m_values->insert(m_values->end(), m_isDoubleSpaced || hasTimes ? 0 : blanks * m_row.size(), NAN);
        m_values->insert(m_values->end(), m_row.begin(), m_row.end());
        if (m_holds[0] == Holds::Words && m_rowNames.size() <= limits::signalCount)
            m_rowNames << QString::fromUtf8(m_cells[0]);
        return true;
    }

    void takeHeading(const TextLine& line, bool remarks)
    {
        const Hertz rate = rateInRemark(QString::fromUtf8(line.text));
        m_matrix.statedRate = rate > 0 ? rate : m_matrix.statedRate;
        QStringList row;
        for (const QByteArrayView cell : m_cells)
            row << QString::fromUtf8(cell);
        m_lastTextWidth = m_cells.size();
        if (rate > 0 || remarks || m_cells.size() != m_holds.size())
            m_remarks += m_remarks.size() < 100'000 ? QString::fromUtf8(line.text) + '\n' : QString();
        // A title in a sheet has empty cells beside it, and a row of names may start with a word for itself.
        if (row.size() > 2 && row.count(QString()) == row.size() - 1 && !row[0].isEmpty()) {
            m_remarks += row[0].left(400) + '\n';
            return;
        }
        if (std::cmp_equal(row.size(), m_holds.size() + 1) &&
            wordsOf(row[0]).contains(phrase("^(?:channels?|labels?|names?|units?)$")))
            row.removeFirst();
        // R leaves out the name of its column of row numbers.
        if (std::cmp_equal(row.size() + 1, m_holds.size()) && row.size() > 1 && !remarks)
            m_holds.back() == Holds::Nothing ? row.append(QString()) : row.prepend(QString());
        const auto numbers = std::ranges::count_if(
            m_cells, [](QByteArrayView cell) { return !std::isnan(sampleIn(cell).value_or(NAN)); });
        if (rate == 0 && 2 * numbers > std::ssize(m_cells) && !remarks && !onlyNumbersColumns())
            m_matrix.warnings
                << Tr::tr("Its row %1 does not hold %2 numbers, and is left out.").arg(line.number).arg(m_holds.size());
        else if (rate == 0 && std::cmp_equal(row.size(), m_holds.size()) && (!remarks || row.size() > 1) &&
                 m_headings.size() < 100)
            m_headings.push_back(onlyNumbersColumns() ? QStringList(row.size()) : row);
    }

    QString m_path;
    char m_separator;
    std::vector<Holds> m_holds; ///< By column.
    std::vector<QByteArrayView> m_cells;
    std::vector<double> m_row;
    std::size_t m_blankRows = 0;
    bool m_isDoubleSpaced = false;
    std::vector<QStringList> m_headings;
    QString m_remarks;
    std::size_t m_lastTextWidth = 0;
    /// Whether any comma in a number has other than three digits after it, or a zero before it.
    bool m_hasOtherCommas = false;
    std::size_t m_groupedCells = 0;
    QStringList m_rowNames;
    std::shared_ptr<std::vector<double>> m_values = std::make_shared<std::vector<double>>();
    BareMatrix m_matrix;
};

} // namespace

BareMatrix matrixOfText(const QString& path, const Progress& progress)
{
    QByteArray text = readFile(path, limits::matrixTextBytes);
    // Decoding takes several times the memory, and large files are plain.
    if (std::ranges::any_of(std::as_const(text),
                            [](char byte) { return static_cast<signed char>(byte) <= 0 || byte == '\x1a'; }))
        text = decodeText(text).text.remove(QChar(0)).toUtf8();
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    const std::vector<TextLine> lines = linesOfMatrix(text, progress);
    if (lines.empty())
        return {};
    MatrixParser parser(path, lines);
    for (const TextLine& line : lines) {
        progress.report(static_cast<double>(line.number) / static_cast<double>(lines.size()));
        parser.read(line);
    }
    return parser.finish();
}

} // namespace ictoscope
