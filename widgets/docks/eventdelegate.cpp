#include "widgets/docks/eventdelegate.h"

#include "widgets/common/theme.h"
#include "widgets/docks/eventmodel.h"

#include <QHeaderView>
#include <QPainter>
#include <QTableView>

namespace ictoscope {

EventDelegate::EventDelegate(QTableView& table, const EventModel& model)
    : QStyledItemDelegate(&table), m_table(table), m_model(model)
{
    connect(&model, &EventModel::modelReset, this, &EventDelegate::fitRows);
}

void EventDelegate::fitRows()
{
    const int usual = m_table.verticalHeader()->defaultSectionSize();
    for (int row = 0; row < m_model.rowCount(); ++row)
        if (const int height = usual + (m_model.detailsAt(row).isEmpty() ? 0 : m_table.fontMetrics().height());
            m_table.rowHeight(row) != height)
            m_table.setRowHeight(row, height);
}

void EventDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const StudyEvent* event = m_model.eventAt(index.row());
    if (!event)
        return;
    const Theme theme = Theme::current();
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const int right = m_table.viewport()->width();
    const int lineHeight = m_table.verticalHeader()->defaultSectionSize();
    painter->save();
    // Each cell draws its own part of the texts that cross it.
    painter->setClipRect(option.rect);
    if (isSelected)
        painter->fillRect(option.rect, option.palette.highlight());
    painter->fillRect(QRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1),
                      withAlpha(theme.grid, 110));
    const auto write = [&](const QRect& area, const QString& text, const QColor& colour) {
        painter->setPen(isSelected ? option.palette.color(QPalette::HighlightedText) : colour);
        painter->drawText(area.adjusted(3, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                          painter->fontMetrics().elidedText(text.left(300), Qt::ElideRight, area.width() - 4));
    };
    const int indent = m_table.columnViewportPosition(EventModel::Title);
    painter->setFont(option.font);
    write({QPoint(m_table.columnViewportPosition(EventModel::Time) + 10, option.rect.top() + lineHeight - 3),
           QPoint(right, option.rect.bottom() - 1)},
          m_model.detailsAt(index.row()), theme.faintText);
    QFont font = option.font;
    font.setItalic(event->kind != StudyEvent::Kind::Mark);
    painter->setFont(font);
    const bool runsOn = event->stateText().isEmpty() && event->mark.duration == 0 && index.column() != EventModel::Time;
    if (runsOn)
        write({indent, option.rect.top(), right - indent, lineHeight},
              index.siblingAtColumn(EventModel::Title).data().toString(), theme.ofEvent(*event));
    else
        write({option.rect.topLeft(), QSize(option.rect.width(), lineHeight)}, index.data().toString(),
              index.column() == EventModel::Title ? theme.ofEvent(*event) : theme.text);
    painter->restore();
}

} // namespace ictoscope
