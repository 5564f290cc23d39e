#pragma once

#include <QStyledItemDelegate>

class QTableView;

namespace ictoscope {

class EventModel;

/// Draws an event's cells on one line, and its note and channels on a second that takes the list's whole width. The
/// text of a mere note runs on over the cells that it leaves empty.
class EventDelegate : public QStyledItemDelegate {
public:
    EventDelegate(QTableView& table, const EventModel& model);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    /// Gives each row that has a second line the height for it.
    void fitRows();

private:
    QTableView& m_table;
    const EventModel& m_model;
};

} // namespace ictoscope
