#include "widgets/docks/eventmodel.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"

#include <QFont>

namespace ictoscope {
namespace {

/// In one unit, to fit a narrow column. The tooltip is exact.
QString lengthText(Seconds length)
{
    if (length < 99.95)
        return length > 0 ? durationText(length) : QString();
    if (length < 999.5)
        return Tr::tr("%1 s").arg(qRound(length));
    return length < 5970 ? Tr::tr("%1 min").arg(qRound(length / 60))
                         : Tr::tr("%1 h").arg(QLocale().toString(length / 3600, 'f', 1));
}

} // namespace

EventModel::EventModel(Workspace& workspace, QObject* parent) : QAbstractTableModel(parent), m_workspace(workspace)
{
    connect(&workspace, &Workspace::eventsChanged, this, &EventModel::rebuild);
    rebuild();
}

void EventModel::setFilter(Filter filter, const QString& search)
{
    m_filter = filter;
    m_search = search.trimmed();
    rebuild();
}

void EventModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    rebuild();
}

bool EventModel::passes(const StudyEvent& event) const
{
    using enum StudyEvent::Kind;
    if (!event.isShown())
        return false;
    const StudyEvent::Kind proposedAs = event.standsFor.value_or(event.kind);
    const bool ofKind = (m_filter == Filter::All && !event.isRepeat) ||
                        (m_filter == Filter::Marks && event.kind == Mark) ||
                        (m_filter == Filter::Seizures && event.leadsSeizure()) ||
                        (m_filter == Filter::Detections && (proposedAs == Detection || proposedAs == Warning)) ||
                        (m_filter == Filter::Candidates && proposedAs == Candidate) ||
                        (m_filter == Filter::Unreviewed && event.awaitsReview());
    if (!ofKind || m_search.isEmpty())
        return ofKind;
    const StudyEvent shown = asListed(event);
    return std::ranges::any_of(std::array{Note, Title, Channels, Author, Review, File}, [&](int column) {
        return textOf(shown, column).contains(m_search, Qt::CaseInsensitive);
    });
}

const Seizure* EventModel::seizureBehind(const StudyEvent& event) const
{
    const Seizure* seizure =
        event.leadsSeizure() && m_filter != Filter::Marks ? &m_workspace.seizures()[*event.seizure] : nullptr;
    return seizure && seizure->marks.size() > 1 ? seizure : nullptr;
}

StudyEvent EventModel::asListed(StudyEvent event) const
{
    if (const Seizure* seizure = seizureBehind(event)) {
        const Seconds onset = event.mark.onset;
        event.mark = seizure->summary();
        event.mark.onset = onset;
    }
    return event;
}

QString EventModel::detailsAt(int row) const
{
    const StudyEvent& event = *eventAt(row);
    const Seizure* seizure = seizureBehind(event);
    if (!seizure)
        return eventDetails(event);
    const StudyEvent whole = asListed(event);
    const auto count =
        std::ranges::count_if(seizure->marks, [&](const SeizureMark& one) { return one.recording == event.recording; });
    const bool crosses = std::ranges::any_of(seizure->marks, [&](const SeizureMark& one) {
        return one.recording != seizure->recording && !m_workspace.study().recordings[one.recording].original;
    });
    QStringList parts{count > 1 ? Tr::tr("%1 marks").arg(count) : QString(),
                      crosses ? Tr::tr("across files") : QString(), whole.mark.author, eventDetails(whole)};
    parts.removeAll(QString());
    return parts.join(" · ");
}

void EventModel::rebuild()
{
    beginResetModel();
    const std::vector<StudyEvent>& events = m_workspace.events();
    m_rows.clear();
    for (std::size_t index = 0; index < events.size(); ++index)
        if (passes(events[index]))
            m_rows.push_back(index);
    if (m_sortColumn != Time) {
        std::vector<std::pair<QString, double>> keys(events.size());
        for (const std::size_t index : m_rows) {
            const StudyEvent event = asListed(events[index]);
            if (m_sortColumn == Length || m_sortColumn == Confidence)
                keys[index].second = m_sortColumn == Length ? event.mark.duration : event.confidence;
            else if (m_sortColumn == Title && event.rank > 0)
                keys[index].second = event.rank;
            else
                keys[index].first = textOf(event, m_sortColumn).toCaseFolded();
        }
        std::ranges::stable_sort(m_rows, [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
    }
    if (m_sortOrder == Qt::DescendingOrder)
        std::ranges::reverse(m_rows);
    endResetModel();
}

const StudyEvent* EventModel::eventAt(int row) const
{
    const std::vector<StudyEvent>& events = m_workspace.events();
    return row >= 0 && row < rowCount() && m_rows[row] < events.size() ? &events[m_rows[row]] : nullptr;
}

int EventModel::rowOf(const StudyEvent* event) const
{
    if (!event)
        return -1;
    for (const StudyEvent* listed : {event, m_workspace.patientEvents().listedFor(event)})
        if (const auto row = std::ranges::find(m_rows, static_cast<std::size_t>(listed - m_workspace.events().data()));
            row != m_rows.end())
            return static_cast<int>(row - m_rows.begin());
    return -1;
}

int EventModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int EventModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString EventModel::textOf(const StudyEvent& event, int column) const
{
    switch (column) {
    case Time:
        return (m_workspace.hidesIdentity() ? QString() : dayText(m_workspace.study(), event)) +
               m_workspace.clockAt(event.span.start);
    case Title:
        return event.mark.type == marktype::note && !event.mark.note.isEmpty() ? event.mark.note.simplified()
                                                                               : event.title();
    case Length:
        return lengthText(event.mark.duration);
    case Review:
        return event.stateText();
    case Confidence:
        return event.standsFor.value_or(event.kind) != StudyEvent::Kind::Detection &&
                       event.kind != StudyEvent::Kind::Warning
                   ? QString()
                   : QString::number(qRound(100 * event.confidence));
    case Channels:
        return channelsText(event.mark);
    case Note:
        return event.mark.note.simplified();
    case File:
        return m_workspace.masked(m_workspace.study().recordings[event.recording].recording->fileName());
    default:
        return event.mark.author;
    }
}

QVariant EventModel::data(const QModelIndex& index, int role) const
{
    const StudyEvent* event = eventAt(index.row());
    if (!event)
        return {};
    if (role == Qt::DisplayRole)
        return textOf(asListed(*event), index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(eventDescription(m_workspace, *event));
    if (role == Qt::ForegroundRole && index.column() == Title)
        return Theme::current().ofEvent(*event);
    if (role == Qt::FontRole && event->kind != StudyEvent::Kind::Mark) {
        QFont font;
        font.setItalic(true);
        return font;
    }
    return {};
}

QVariant EventModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal ||
        (role != Qt::DisplayRole && role != Qt::AccessibleTextRole && role != Qt::ToolTipRole))
        return {};
    return QStringList{Tr::tr("Time"),     Tr::tr("Event"), Tr::tr("Length"),    Tr::tr("State"), Tr::tr("Score"),
                       Tr::tr("Channels"), Tr::tr("Note"),  Tr::tr("Recording"), Tr::tr("Author")}
        .value(section);
}

} // namespace ictoscope
