#include "widgets/docks/eventlist.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/docks/eventdelegate.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>

namespace ictoscope {
namespace {

constexpr int cellPadding = 9;

} // namespace

EventList::EventList(Workspace& workspace, MarkCommands& markCommands)
    : m_workspace(workspace), m_markCommands(markCommands), m_model(new EventModel(workspace, this)),
      m_table(new QTableView), m_counter(plainLabel())
{
    m_table->setObjectName("eventTable");
    m_table->setAccessibleName(Tr::tr("Events"));
    m_table->setModel(m_model);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    QHeaderView* header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft);
    header->setHighlightSections(false);
    // The other columns serve for sorting and searching; what they hold is on each row's second line.
    for (int column = EventModel::Confidence; column < EventModel::ColumnCount; ++column)
        header->hideSection(column);
    header->setSectionResizeMode(EventModel::Title, QHeaderView::Stretch);
    m_table->setItemDelegate(new EventDelegate(*m_table, *m_model));
    header->setMinimumSectionSize(0);
    const auto widthOf = [this](const QStringList& samples) {
        return std::ranges::max(samples | std::views::transform([this](const QString& text) {
                                    return fontMetrics().horizontalAdvance(text);
                                })) +
               cellPadding;
    };
    header->resizeSection(EventModel::Time, widthOf({"00:00:00"}));
    header->resizeSection(EventModel::Length, widthOf({Tr::tr("Length"), "00.0 s"}));
    header->resizeSection(EventModel::Review,
                          widthOf({Tr::tr("to review"), Tr::tr("confirmed"), Tr::tr("rejected"), Tr::tr("imported")}));
    workspace.onChange(StudyPart::Recordings, this, [this, header] {
        const QString sample =
            m_workspace.study().duration() > 86400 ? Tr::tr("Day %1").arg(10) + " 00:00:00" : QString("00:00:00");
        header->resizeSection(EventModel::Time, fontMetrics().horizontalAdvance(sample) + cellPadding);
    });
    m_table->sortByColumn(EventModel::Time, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    m_counter->setObjectName("reviewCounter");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 4);
    layout->setSpacing(4);
    layout->addLayout(makeFilterRow());
    layout->addWidget(m_table, 1);
    layout->addWidget(m_counter);
    layout->addLayout(makeReviewRow());

    const auto show = [this](const QModelIndex& index) {
        const QScopedValueRollback leading(m_isLeading, true);
        if (const StudyEvent* event = m_model->eventAt(index.row()); event && !m_isFollowing)
            m_workspace.showEvent(*event);
    };
    connect(m_table, &QTableView::clicked, this, show);
    connect(m_table, &QTableView::activated, this, show);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, show](const QModelIndex& index) {
                // Taking the focus makes the first row current without selecting it, which must not turn the page.
                QTimer::singleShot(0, this, [this, show, row = QPersistentModelIndex(index)] {
                    if (m_table->selectionModel()->isSelected(row) &&
                        m_model->rowOf(m_workspace.currentEvent()) != row.row() && row == m_table->currentIndex())
                        show(row);
                });
            });
    connect(m_table, &QTableView::doubleClicked, this, &EventList::eventActivated);
    connect(m_table, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& position) { emit menuRequested(m_table->viewport()->mapToGlobal(position)); });
    connect(m_model, &EventModel::modelReset, this, &EventList::followWorkspace);
    connect(&workspace, &Workspace::currentEventChanged, this, &EventList::followWorkspace);
    followWorkspace();
}

QLayout* EventList::makeFilterRow()
{
    auto* kind = new QComboBox;
    kind->setObjectName("eventFilter");
    kind->addItems({Tr::tr("All events"), Tr::tr("Seizures"), Tr::tr("Marks"), Tr::tr("Detections"),
                    Tr::tr("Candidates"), Tr::tr("Unreviewed")});
    describe(kind, Tr::tr("Which events to list"));
    auto* search = new QLineEdit;
    search->setObjectName("eventSearch");
    search->setPlaceholderText(Tr::tr("Search"));
    search->setClearButtonEnabled(true);
    describe(search, Tr::tr("Search types, notes, channels, authors and file names"));
    const auto filter = [this, kind, search] {
        m_model->setFilter(static_cast<EventModel::Filter>(kind->currentIndex()), search->text());
    };
    connect(kind, &QComboBox::currentIndexChanged, this, filter);
    connect(search, &QLineEdit::textChanged, this, filter);
    auto* row = new QHBoxLayout;
    row->addWidget(kind);
    row->addWidget(search, 1);
    return row;
}

QLayout* EventList::makeReviewRow()
{
    auto* row = new QHBoxLayout;
    const auto button = [&](const char* name, const QString& text, const QString& toolTip, auto action) {
        auto* made = new QPushButton(text);
        made->setObjectName(name);
        made->setFocusPolicy(Qt::TabFocus);
        describe(made, text, toolTip);
        connect(made, &QPushButton::clicked, this, action);
        row->addWidget(made);
        return made;
    };
    m_accept = button("acceptButton", Tr::tr("Accept"), Tr::tr("Make this a seizure mark and go to the next (A)"),
                      [this] { m_markCommands.review(Verdict::Accepted); });
    m_reject = button("rejectButton", Tr::tr("Reject"), Tr::tr("Teach this as no seizure and go to the next (R)"),
                      [this] { m_markCommands.review(Verdict::Rejected); });
    m_next = button("nextButton", Tr::tr("Skip"), Tr::tr("Go to the next unreviewed detection or candidate (Enter)"),
                    [this] { m_markCommands.showNextUnreviewed(); });
    return row;
}

void EventList::followWorkspace()
{
    const StudyEvent* current = m_workspace.currentEvent();
    const int left = m_markCommands.unreviewedCount();
    const auto proposals = std::ranges::count_if(m_workspace.events(), &StudyEvent::isProposal);
    m_counter->setText(
        m_workspace.events().empty()
            ? Tr::tr("There are no events. Drag over a seizure to mark it, or press Find Seizures.")
        : proposals > 0
            ? Tr::tr("Left to review: %1 of %2").arg(left).arg(proposals)
            : Tr::tr("Events: %1").arg(std::ranges::count_if(m_workspace.events(), [](const StudyEvent& event) {
                  return event.isShown() && !event.isRepeat;
              })));
    const bool canReview = current && (current->isProposal() || (current->kind == StudyEvent::Kind::Mark &&
                                                                 current->mark.origin == Mark::Origin::Model));
    m_accept->setEnabled(canReview);
    m_reject->setEnabled(canReview);
    m_next->setEnabled(left > 0);
    if (m_isLeading)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    const int row = m_model->rowOf(current);
    if (row < 0)
        m_table->selectionModel()->clear();
    else
        m_table->selectionModel()->setCurrentIndex(m_model->index(row, 0),
                                                   QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void EventList::step(int direction)
{
    const StudyEvent* current = m_workspace.currentEvent();
    const Span page = m_workspace.view().page();
    const int currentRow = m_model->rowOf(current);
    const StudyEvent* target = nullptr;
    if (currentRow >= 0 && current->span.widened(page.duration()).overlaps(page)) {
        target = m_model->eventAt(currentRow + direction);
    } else {
        for (int row = 0; row < m_model->rowCount(); ++row) {
            const StudyEvent* event = m_model->eventAt(row);
            if ((event->span.start >= page.start) == (direction > 0) &&
                (!target || direction * event->span.start < direction * target->span.start))
                target = event;
        }
    }
    if (target)
        m_workspace.showEvent(*target);
    else
        m_workspace.hint(Tr::tr("There are no more events in that direction."));
}

int EventList::usefulWidth() const
{
    const QMargins margins = layout()->contentsMargins();
    int width =
        margins.left() + margins.right() + 2 * m_table->frameWidth() + style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    for (const int column : {EventModel::Time, EventModel::Length, EventModel::Review})
        width += m_table->columnWidth(column);
    return width + fontMetrics().horizontalAdvance(Tr::tr("Candidate %1").arg(10)) + cellPadding;
}

void EventList::addSortMenu(QMenu& menu)
{
    QMenu* columns = menu.addMenu(Tr::tr("Sort By"));
    const QHeaderView* header = m_table->horizontalHeader();
    for (int column = 0; column < EventModel::ColumnCount; ++column) {
        const bool turns =
            header->sortIndicatorSection() == column && header->sortIndicatorOrder() == Qt::AscendingOrder;
        columns->addAction(
            m_model->headerData(column, Qt::Horizontal, Qt::AccessibleTextRole).toString(), this,
            [this, column, turns] { m_table->sortByColumn(column, turns ? Qt::DescendingOrder : Qt::AscendingOrder); });
    }
}

std::vector<StudyEvent> EventList::selectedEvents() const
{
    std::vector<StudyEvent> events;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom() && range.left() == 0; ++row)
            events.push_back(*m_model->eventAt(row));
    // A seizure's row is also highlighted for any other of its marks that has been clicked on the page.
    const StudyEvent* picked = m_workspace.currentEvent();
    if (picked && (events.empty() || (events.size() == 1 && picked->seizure && picked->seizure == events[0].seizure)))
        events = {*picked};
    return events;
}

} // namespace ictoscope
