#pragma once

#include "engine/jobs/job.h"
#include "widgets/report/reportpdf.h"

#include <QWidget>

class QLabel;
class QScrollBar;

namespace ictoscope {

/// A report's pages one at a time. They are made in the background, which ends with this widget.
class ReportPreview : public QWidget {
    Q_OBJECT

public:
    ReportPreview();

    void showReport(const ReportRequest& request, const ReportPages& pages);
    std::size_t pageCount() const { return m_pages.size(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void showPage();

    std::vector<QPicture> m_pages;
    QLabel* m_status;
    QScrollBar* m_page;
    Job m_making;
};

} // namespace ictoscope
