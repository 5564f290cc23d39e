#include "widgets/report/reportpreview.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/report/reportsheets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QTimer>
#include <QWheelEvent>

namespace ictoscope {

ReportPreview::ReportPreview() : m_status(plainLabel()), m_page(new QScrollBar(Qt::Horizontal))
{
    describe(m_page, Tr::tr("Turn the report's pages"));
    m_page->setPageStep(1);
    m_page->setFocusPolicy(Qt::StrongFocus);
    auto* row = new QHBoxLayout;
    row->addWidget(m_status, 1);
    row->addWidget(m_page, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 6, 4);
    layout->addStretch();
    layout->addLayout(row);
    m_making.onFailed = [this](const QString& message) { m_status->setText(message); };
    connect(m_page, &QScrollBar::valueChanged, this, &ReportPreview::showPage);
    auto* watching = new QTimer(this);
    connect(watching, &QTimer::timeout, this, [this] {
        if (m_making.isRunning())
            m_status->setText(Tr::tr("Making the report: %1%").arg(qRound(100 * m_making.progress().fraction())));
    });
    watching->start(200);
}

void ReportPreview::showReport(const ReportRequest& request, const ReportPages& pages)
{
    m_pages.clear();
    m_page->setRange(0, 0);
    m_status->setText(Tr::tr("Making the report"));
    update();
    m_making.start([request, pages](const Progress& progress) { return previewReport(request, pages, progress); },
                   [this](std::vector<QPicture> made) {
                       m_pages = std::move(made);
                       m_page->setRange(0, static_cast<int>(m_pages.size()) - 1);
                       m_page->setFocus();
                       showPage();
                   });
}

void ReportPreview::showPage()
{
    m_status->setText(Tr::tr("Page %1 of %2").arg(m_page->value() + 1).arg(m_pages.size()));
    update();
}

void ReportPreview::wheelEvent(QWheelEvent* event)
{
    m_page->setValue(m_page->value() - event->angleDelta().y() / QWheelEvent::DefaultDeltasPerStep);
}

void ReportPreview::paintEvent(QPaintEvent* /*event*/)
{
    if (m_pages.empty())
        return;
    const QRect room = QRect(0, 0, width(), m_status->y()).adjusted(6, 6, -6, -6);
    QRect sheet({}, ReportSheets::size().scaled(room.size(), Qt::KeepAspectRatio));
    sheet.moveCenter(room.center());
    QPainter painter(this);
    painter.setPen(Qt::gray);
    painter.setBrush(Qt::white);
    painter.drawRect(sheet);
    painter.translate(sheet.topLeft());
    const double factor = static_cast<double>(sheet.width()) / ReportSheets::size().width();
    painter.scale(factor, factor);
    painter.drawPicture(0, 0, m_pages[m_page->value()]);
}

} // namespace ictoscope
