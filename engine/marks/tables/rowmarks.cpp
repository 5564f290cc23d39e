#include "engine/marks/tables/rowmarks.h"

#include "engine/core/tr.h"
#include "engine/marks/markscsv.h"
#include "engine/marks/notes/annotationmarks.h"
#include "engine/marks/seizuretypes.h"

#include <QFileInfo>

namespace ictoscope {
namespace {

using enum ColumnRole;

constexpr qsizetype examplesShown = 6;

void remember(QStringList& examples, const QString& text)
{
    if (examples.size() < examplesShown && !examples.contains(text.left(40)))
        examples << text.left(40);
}

} // namespace

RowMarks::RowMarks(const MarkTable& table, const Table& sheet, const ColumnLayout& layout, NoteMeanings said)
    : m_layout(layout), m_said(std::move(said)), m_source(QFileInfo(table.path).fileName()),
      m_holdsAnnotations(table.holdsAnnotations),
      m_isVerbatim(marksCsvRoles(layout.headers).has_value() && layout.column(Label) >= 0),
      m_listsSeizures(table.listsSeizures), m_label(layout.column(Label)), m_flag(layout.column(IsSeizure))
{
    for (std::size_t index = 0; index < layout.firstDataRow; ++index)
        m_listsSeizures = m_listsSeizures || mentionsSeizure(sheet.rows[index].cells.join(' '));
    m_holdsTrials = table.listsTrials && m_label < 0 && m_flag < 0 && !m_listsSeizures;
}

const EventMeaning& RowMarks::meaningOfText(const QString& text)
{
    const auto known = m_meanings.constFind(text);
    return known != m_meanings.constEnd() ? *known : *m_meanings.insert(text, meaningOf(text, m_said));
}

EventMeaning RowMarks::meaningOfLabel(const TableRow& row)
{
    static const QRegularExpression nothing("^(?:no|none|nil|normal|nothing|false|0|nein|keine?r?|unauffallig)$");
    const QString label = isBlankCell(row.at(m_label)) ? QString() : row.at(m_label);
    EventMeaning meaning = meaningOfText(label);
    if (m_holdsTrials)
        return {.note = Tr::tr("Trial"), .deniesSeizure = true};
    if (m_flag >= 0) {
        const bool isSeizure = yesOrNo(row.at(m_flag)).value_or(false);
        if (isSeizure != meaning.isSeizure())
            meaning = {.type = isSeizure ? marktype::seizure : marktype::note, .note = meaning.note};
        meaning.deniesSeizure = !isSeizure;
        return meaning;
    }
    if (meaning.type != marktype::note || meaning.deniesSeizure || meaning.isBackground || meaning.isDoubtful)
        return meaning;
    if (wordsOf(row.at(m_label)).contains(nothing))
        return {.note = row.at(m_label), .deniesSeizure = true};
    // A row can be a seizure by its place in the table.
    if (m_label < 0 || mentionsSeizure(m_layout.headers.value(m_label)) || (m_listsSeizures && namesAKind(label))) {
        meaning.type = marktype::seizure;
        meaning.isWeak = meaning.looksLikeEdge = false;
    }
    return meaning;
}

EventMeaning RowMarks::meaningOfRow(const TableRow& row, const QStringList& notes)
{
    static const QRegularExpression objection = phrase(
        "^(?:no|not|kein\\w*)(?! further| more| weitere)(?: \\w+){0,2} (?:seizures?|anfall\\w*|epileptic)|^inter "
        "?i[ck]tal$|"
        "^\\w*art[ei]fa[ck]t\\w*$|false (?:alarm|positive|detection)|fehlalarm|pnes|non ?epileptic|psychogen\\w*");
    const EventMeaning meaning = meaningOfLabel(row);
    const bool isConfirmed = yesOrNo(row.at(m_layout.column(Confirmed))).value_or(true);
    const auto objects = [](const QString& note) { return wordsOf(note).contains(objection); };
    if (meaning.isSeizure() && (!isConfirmed || std::ranges::any_of(notes, objects)))
        return {.note = row.at(m_label), .isDoubtful = true};
    return meaning;
}

LabelledMark RowMarks::markOf(const TableRow& row)
{
    if (m_isVerbatim) {
        const Mark mark = markOfCsvRow(row);
        return {mark, {.type = mark.type, .note = {}}};
    }
    const auto textsOf = [&](ColumnRole role) {
        QStringList texts;
        for (const qsizetype column : m_layout.columns(role))
            if (!isBlankCell(row.at(column)))
                texts << row.at(column);
        return texts;
    };
    QStringList notes = textsOf(Note);
    const EventMeaning meaning = meaningOfRow(row, notes);
    if (!meaning.note.isEmpty())
        notes.prepend(meaning.note);
    return {{.type = meaning.type,
             .channels = splitChannels(textsOf(Channels).join(',')),
             .note = notes.join("; "),
             .author = textsOf(Author).join(", "),
             .origin = Mark::Origin::Import,
             .source = m_source},
            meaning};
}

void RowMarks::nameChannels(Mark& mark, const Recording& recording)
{
    static const QStringList wordsForAll{"term", "all", "alle"};
    const auto ownName = [&](const QString& name) {
        if (!m_channelNames.contains({&recording, name}))
            m_channelNames[{&recording, name}] = channelNamed(recording, name);
        return m_channelNames[{&recording, name}];
    };
    QStringList known;
    QStringList unknown;
    for (const QString& name : std::as_const(mark.channels)) {
        QStringList parts = ownName(name).isNull() ? name.split(' ', Qt::SkipEmptyParts) : QStringList{name};
        std::ranges::transform(parts, parts.begin(), ownName);
        if (!parts.contains(QString()))
            known << parts;
        else if (!wordsForAll.contains(name.toLower()))
            unknown << name;
    }
    known.removeDuplicates();
    mark.channels = known;
    for (const QString& name : unknown)
        remember(m_unknownChannels, name);
    if (!unknown.isEmpty())
        mark.note += (mark.note.isEmpty() ? "" : "; ") + unknown.join(", ");
}

void RowMarks::count(const LabelledMark& event)
{
    m_seizureCount += event.mark.isSeizure() ? 1 : 0;
    if (event.mark.type == marktype::note && event.meaning.edge == EventMeaning::Edge::None) {
        ++m_noteCount;
        m_hasLastingNote = m_hasLastingNote || (event.mark.duration > 1 && !event.meaning.deniesSeizure);
        remember(m_noteLabels, '"' + event.mark.note + '"');
    }
}

void RowMarks::tell(QStringList& notices, QStringList& warnings) const
{
    if (m_isVerbatim)
        return;
    if (m_label < 0 && m_flag < 0 && m_seizureCount > 0 && !m_listsSeizures)
        warnings << Tr::tr("No column says what the rows are, so they are taken as seizures.");
    if (m_flag >= 0 && m_seizureCount > 0 && !mentionsSeizure(m_layout.headers.value(m_flag)) &&
        !m_layout.headers.value(m_flag).isEmpty())
        warnings << Tr::tr("A 1 in the column \"%1\" is taken to mean a seizure.").arg(m_layout.headers[m_flag]);
    if (m_holdsTrials)
        warnings << Tr::tr("No column says what the rows are, and the file is named after a task, so they are taken as "
                           "its trials. If they are seizures, add a column trial_type that says so.");
    else if (m_noteCount > 0 && !m_holdsAnnotations)
        (m_seizureCount > 0 && !m_hasLastingNote ? notices : warnings)
            << Tr::tr("Rows that are kept as notes, not as seizures: %1, such as %2.")
                   .arg(QString::number(m_noteCount), m_noteLabels.join(", "));
    if (!m_unknownChannels.isEmpty())
        warnings << Tr::tr("The recording has no channel of these names, which are kept in the marks' notes: %1.")
                        .arg(m_unknownChannels.join(", "));
}

} // namespace ictoscope
