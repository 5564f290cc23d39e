#pragma once

#include "widgets/workspace/workspace.h"

#include <QWidget>

namespace ictoscope {

/// The whole study in one strip: files, gaps, marks, detections and the page. A click or drag goes there.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(Workspace& workspace);

    double xOf(Seconds time) const;
    Seconds timeAt(double x) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void layOut();
    void invalidate();
    QRectF rectOf(Span span, double top, double height) const;
    QRect pageRect() const;
    void paintStrip(QPainter& painter) const;
    void paintEvents(QPainter& painter) const;

    Workspace& m_workspace;
    /// Where signal starts or ends, and its share of the strip's width. Long gaps are drawn short, or excerpts that lie
    /// days apart would shrink to nothing.
    std::vector<Seconds> m_times;
    std::vector<double> m_shares;
    QPixmap m_strip;
    QRect m_page;
};

} // namespace ictoscope
