#pragma once

#include "widgets/workspace/workspace.h"
#include <QTableWidget>

namespace ictoscope {

/// A row for each confirmed seizure, in which the reader gives its side, region and type. Each change goes into the
/// study at once, and the rows follow the study.
class SeizureReadingTable : public QTableWidget {
    Q_OBJECT

public:
    explicit SeizureReadingTable(Workspace& workspace);

private:
    void listSeizures();
    void addRow(const Seizure& seizure);
    void showReadings();
    void changeReading(int row, const std::function<void(SeizureReading&)>& change);

    Workspace& m_workspace;
    /// What the rows were made for, as each seizure's recording and span.
    std::vector<std::pair<std::size_t, Span>> m_listed;
};

} // namespace ictoscope
