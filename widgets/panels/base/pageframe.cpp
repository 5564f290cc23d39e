#include "widgets/panels/base/pageframe.h"

#include "widgets/common/theme.h"

#include <QPainter>

namespace ictoscope {

PageFrame::PageFrame(QWidget* plot) : QWidget(plot)
{
    setObjectName("pageFrame");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void PageFrame::surround(QRect area)
{
    setGeometry(area.adjusted(-1, 0, 2, 0));
    show();
}

void PageFrame::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    const QRect frame = rect().adjusted(1, 0, -2, -1);
    QPainter painter(this);
    // Two colours keep it visible on any map.
    painter.setPen(theme.ground);
    painter.drawRect(frame.adjusted(-1, 0, 1, 0));
    painter.setPen(theme.selection);
    painter.drawRect(frame);
    painter.fillRect(frame.left(), frame.bottom() - 2, frame.width(), 3, theme.selection);
}

} // namespace ictoscope
