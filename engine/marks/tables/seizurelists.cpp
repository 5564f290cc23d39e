#include "engine/marks/tables/seizurelists.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/mark.h"

#include <QDir>
#include <QtEndian>

namespace ictoscope {
namespace {

using enum ColumnRole;

class ListReader {
public:
    void read(int line, const QString& key, const QString& value)
    {
        static const QRegularExpression edge("^(?:seizure )?(?:n )?(?:\\d+ )?(start|end) time$");
        if (key == "file name") {
            finishFile();
            m_file = {line, {value}};
        } else if (key == "registration start time") {
            m_file.cells.resize(1);
            m_file.cells << value;
        } else if (key.startsWith("number of seizures")) {
            m_announced = std::min(value.toInt(), 1000);
        } else if (const auto match = edge.match(key); match.hasMatch()) {
            const bool isEnd = match.captured(1) == "end";
            if (!isEnd || !m_awaitsEnd)
                addRow(line, marktype::seizure);
            m_awaitsEnd = !isEnd;
            rows().back().cells[isEnd ? 3 : 2] = timeIn(value);
        }
    }

    MarkTable finish()
    {
        finishFile();
        return m_table;
    }

private:
    std::vector<TableRow>& rows() { return m_table.sheets[0].table.rows; }

    void addRow(int line, const QString& label)
    {
        rows().push_back({line, {m_file.at(0), m_file.at(1), {}, {}, label}});
        ++m_found;
    }

    /// Siena's lists give some seizures two times, or a remark. The rest is kept as the row's note.
    QString timeIn(const QString& value)
    {
        static const QRegularExpression clock(R"(^\d\d?[.:]\d\d[.:]\d\d(?![.,:]?\d))");
        const auto match = clock.match(value);
        if (match.hasMatch() && match.capturedLength() < value.size())
            rows().back().cells << value;
        m_table.timesAreClock = m_table.timesAreClock || match.hasMatch();
        static const QRegularExpression electrographic(R"((\d\d?[.:]\d\d[.:]\d\d) *\(?(?:electr|eeg))",
                                                       QRegularExpression::CaseInsensitiveOption);
        if (const auto better = electrographic.match(value); better.hasMatch())
            return better.captured(1);
        return match.hasMatch() ? match.captured() : value;
    }

    void finishFile()
    {
        // A seizure that is announced but not listed becomes a row without times, so that it is reported.
        while (m_found < m_announced)
            addRow(m_file.line, marktype::seizure);
        if (m_found == 0 && m_file.line > 0)
            addRow(m_file.line, "bckg");
        m_found = m_announced = 0;
        m_awaitsEnd = false;
    }

    MarkTable m_table = tableWithColumns({File, RecordingStart, Start, End, Label, Note});
    TableRow m_file;
    int m_announced = 0;
    int m_found = 0;
    bool m_awaitsEnd = false;
};

} // namespace

MarkTable tableWithColumns(const std::vector<ColumnRole>& roles)
{
    MarkSheet sheet{{}, {0, QStringList(std::ssize(roles)), roles, true}};
    return {.sheets = {sheet}};
}

bool isSeizureList(const QString& text)
{
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption;
    static const QRegularExpression file("^\\h*file\\h+name\\h*:", options);
    static const QRegularExpression seizure("^\\h*(?:number\\h+of\\h+seizures|seizure|registration)[\\w\\h]*:",
                                            options);
    return text.contains(file) && text.contains(seizure);
}

MarkTable seizureListTable(const QString& text)
{
    ListReader reader;
    int number = 0;
    for (const QStringView line : QStringTokenizer(text, u'\n')) {
        ++number;
        if (const qsizetype colon = line.indexOf(':'); colon > 0)
            reader.read(number, wordsOf(line.left(colon).toString()), line.mid(colon + 1).toString().simplified());
    }
    return reader.finish();
}

MarkTable wfdbSeizureTable(const QByteArray& bytes, const QString& path)
{
    // Each 16-bit word holds a code of 6 bits and 10 bits of data, which for an annotation count the samples since the
    // last one.
    constexpr int seizureStart = 32, seizureEnd = 33, skip = 59, text = 63;
    qsizetype position = 0;
    const auto take = [&](qsizetype count) {
        if (position + count > bytes.size())
            throw Error(Tr::tr("%1 is cut short or is not a .seizures file. Copy it again.")
                            .arg(QDir::toNativeSeparators(path)));
        position += count;
        return bytes.constData() + position - count;
    };
    const auto nextWord = [&] { return qFromLittleEndian<quint16>(take(2)); };

    MarkTable table = tableWithColumns({Start, End, Label});
    std::vector<TableRow>& rows = table.sheets[0].table.rows;
    std::int64_t sample = 0;
    double rate = 0;
    for (quint16 word = nextWord(); word != 0; word = nextWord()) {
        const int code = word >> 10;
        const int data = word & 1023;
        if (code == skip) {
            const quint32 high = nextWord();
            sample += static_cast<qint32>(high << 16U | nextWord());
        } else if (code == text) {
            const QByteArray remark = QByteArray(take(data + data % 2), data).split('\0')[0];
            if (remark.startsWith("## time resolution:"))
                rate = remark.mid(19).toDouble();
        } else if (code < skip) {
            sample += data;
        }
        if (code != seizureStart && code != seizureEnd)
            continue;
        if (code == seizureStart || rows.empty() || !rows.back().at(1).isEmpty())
            rows.push_back({static_cast<int>(rows.size()) + 1, {{}, {}, marktype::seizure}});
        checkTableSize(std::ssize(rows), 0, 0, path);
        rows.back().cells[code - seizureStart] = rate > 0 ? QString::number(static_cast<double>(sample) / rate, 'f', 8)
                                                          : QString::number(sample) + " samples";
    }
    return table;
}

} // namespace ictoscope
