#include "engine/marks/tables/knownlists.h"

#include "engine/core/tr.h"
#include "engine/marks/tables/seizurelists.h"

#include <QStringTokenizer>

namespace ictoscope {
namespace {

using enum ColumnRole;

/// A program's list, told by its first lines or its file's name.
struct KnownList {
    const char* program;
    const char* start;    ///< What the text starts with, or null.
    const char* fileName; ///< Or what its name ends in, or null.
    /// A line of it, with a group for each role. Without either of the above, every line must have this form.
    const char* row;
    std::vector<ColumnRole> roles;
    bool listsSeizures = false;
};

const std::vector<KnownList>& knownLists()
{
    static const std::vector<KnownList> lists{
        {"AnyWave",
         R"(// *AnyWave)",
         R"(\.mrk)",
         R"(([^\t]*)\t+[^\t]*\t+([^\t]*)(?:\t+([^\t]*)(?:\t+#\w+)?(?:\t+([^\t]*))?)?\s*)",
         {Label, Start, Duration, Channels}},
        {"TUH", R"(version *= *tse_v)", R"(\.tse(?:_bi)?)", R"((\S+)\s+(\S+)\s+(\S+).*)", {Start, End, Label}},
        {"Luna",
         nullptr,
         R"(\.annot)",
         R"(([^\t]+)\t(?:[^\t]*\t(?:(?:\.|([^\t]*))\t)?)?([\dd][^\t]*)\t([\dd+.][^\t]*)(?:\t[^\t]*)?)",
         {Label, Channels, Start, End}},
        {"SeizeIT",
         nullptr,
         R"(_a\d\.tsv)",
         R"((\d[\d.]*)\t+([\d.]+|None)\t+([^\t]*)(?:\t+(.*))?)",
         {Start, End, Label, Note},
         true},
        {"Persyst", R"(\[Comments\])", nullptr, R"((\d+\.\d+),(\d+\.\d+),\d+,\d+,(.*))", {Start, Duration, Label}},
        {"Persyst", nullptr, nullptr, R"((\d+\.\d+),(\d+\.\d+),\d+,\d+,(.*\p{L}.*))", {Start, Duration, Label}},
        {"Natus, Persyst",
         nullptr,
         nullptr,
         R"(([dD]\d+ \d\d?:\d\d:\d\d(?:\.\d+)?(?: ?[aApP]\.?[mM]\b\.?)?)[\t,; ]+(?:([\d:.]+)[\t,;]+)?(.*\p{L}.*))",
         {Start, Duration, Label}}};
    return lists;
}

std::optional<MarkTable> readAs(const KnownList& list, const QString& text, const QString& path)
{
    static const QRegularExpression noRow(R"(^\s*(?:$|#|//|\[Comments\]|version *=|class\s+(?:instance|start)\b))");
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    const bool saysSo =
        list.start && text.left(200).trimmed().contains(QRegularExpression('^' + QString(list.start), anyCase));
    if (!saysSo && (list.fileName ? !path.contains(QRegularExpression(QString(list.fileName) + '$', anyCase))
                                  : list.start != nullptr))
        return std::nullopt;
    const QRegularExpression form(QRegularExpression::anchoredPattern(list.row));
    MarkTable table = tableWithColumns(list.roles);
    std::vector<TableRow>& rows = table.sheets[0].table.rows;
    int line = 0;
    for (const QStringView view : QStringTokenizer(text, u'\n')) {
        ++line;
        const QString row = view.left(2000).trimmed().toString();
        if (row.contains(noRow))
            continue;
        const auto match = form.match(row);
        if (!match.hasMatch() && !saysSo)
            return std::nullopt;
        // A line of another form becomes a row without a time, so that it is reported.
        rows.push_back({line, match.hasMatch() ? match.capturedTexts().mid(1) : QStringList(std::ssize(list.roles))});
        if (!match.hasMatch())
            rows.back().cells[table.sheets[0].layout.column(Label)] = row;
        checkTableSize(std::ssize(rows), 0, 0, path);
    }
    if (rows.empty() && !saysSo && (!list.fileName || text.trimmed().isEmpty()))
        return std::nullopt;
    table.listsSeizures = list.listsSeizures;
    table.notices << Tr::tr("The file is read as a list of %1.").arg(list.program);
    return table;
}

} // namespace

std::optional<MarkTable> knownList(const QString& text, const QString& path)
{
    for (const KnownList& list : knownLists())
        if (std::optional<MarkTable> table = readAs(list, text, path))
            return table;
    return std::nullopt;
}

} // namespace ictoscope
