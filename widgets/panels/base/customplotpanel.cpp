#include "widgets/panels/base/customplotpanel.h"

#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

void styleAxis(QCPAxis& axis, const Theme& theme, const QFont& font)
{
    const QPen line(theme.faintText, 0);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setSubTickPen(line);
    axis.setTickLabelColor(theme.text);
    axis.setLabelColor(theme.text);
    axis.setTickLabelFont(font);
    axis.setLabelFont(font);
    axis.grid()->setPen(QPen(theme.grid, 0, Qt::DotLine));
    axis.grid()->setZeroLinePen(QPen(theme.grid, 0));
}

/// QCustomPlot draws pens up to a width of 1 as one device pixel, which is faint on a dense screen. Wider pens cost
/// many times more, so lines of many points stay as they are.
void widenHairlines(QCustomPlot& plot)
{
    for (int index = 0; index < plot.plottableCount(); ++index) {
        QCPAbstractPlottable& line = *plot.plottable(index);
        if (QPen pen = line.pen(); pen.widthF() <= 1 && line.interface1D() && line.interface1D()->dataCount() <= 1000) {
            pen.setWidthF(1.01);
            line.setPen(pen);
        }
    }
}

} // namespace

CustomPlotPanel::CustomPlotPanel(Workspace& workspace) : Panel(workspace), m_plot(new QCustomPlot)
{
    m_plot->setLocale(QLocale());
    setContent(m_plot);
    connect(this, &QWidget::windowTitleChanged, m_plot, &QWidget::setAccessibleName);
}

void CustomPlotPanel::replot()
{
    const Theme theme = Theme::current();
    const QFont small = smallFont(*m_plot);
    m_plot->setBackground(theme.ground);
    for (QCPLayoutElement* element : m_plot->plotLayout()->elements(true)) {
        if (auto* rect = qobject_cast<QCPAxisRect*>(element)) {
            for (QCPAxis* axis : rect->axes())
                styleAxis(*axis, theme, small);
        } else if (auto* scale = qobject_cast<QCPColorScale*>(element)) {
            styleAxis(*scale->axis(), theme, small);
        } else if (auto* title = qobject_cast<QCPTextElement*>(element)) {
            title->setTextColor(theme.text);
        } else if (auto* legend = qobject_cast<QCPLegend*>(element)) {
            legend->setBrush(withAlpha(theme.ground, 210));
            legend->setBorderPen(Qt::NoPen);
            legend->setTextColor(theme.text);
            legend->setFont(small);
        }
    }
    if (devicePixelRatioF() >= 1.5)
        widenHairlines(*m_plot);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void CustomPlotPanel::paintContent(QPainter& painter, QSize size)
{
    // QCustomPlot draws only with its own painter, so its drawing is recorded and played back.
    QPaintDevice* device = painter.device();
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setMode(QCPPainter::pmVectorized, device->devType() != QInternal::Image);
    // Or lines would be one pixel wide, however fine the picture.
    recorder.setMode(QCPPainter::pmNonCosmetic);
    m_plot->toPainter(&recorder, size.width(), size.height());
    recorder.end();
    painter.drawPicture(0, 0, picture);
}

} // namespace ictoscope
