#pragma once

#include "widgets/workspace/workspace.h"

#include <QAbstractTableModel>

namespace ictoscope {

/// The study's events as a table. It sorts and filters by itself, which with ten thousand rows is many times quicker
/// than through a proxy.
class EventModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Time, Title, Length, Review, Confidence, Channels, Note, File, Author, ColumnCount };
    enum class Filter { All, Seizures, Marks, Detections, Candidates, Unreviewed };

    explicit EventModel(Workspace& workspace, QObject* parent = nullptr);

    void setFilter(Filter filter, const QString& search);
    /// Null for a row that does not exist.
    const StudyEvent* eventAt(int row) const;
    /// -1 where it is filtered out.
    int rowOf(const StudyEvent* event) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

    /// A row's second line; empty where it has none.
    QString detailsAt(int row) const;

private:
    /// The seizure whose row an event is, where that has several marks.
    const Seizure* seizureBehind(const StudyEvent& event) const;
    /// With the length, channels and notes of that whole seizure.
    StudyEvent asListed(StudyEvent event) const;
    void rebuild();
    bool passes(const StudyEvent& event) const;
    QString textOf(const StudyEvent& event, int column) const;

    Workspace& m_workspace;
    std::vector<std::size_t> m_rows; ///< Indices into the workspace's events.
    Filter m_filter = Filter::All;
    QString m_search;
    int m_sortColumn = Time;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace ictoscope
