#pragma once

#include <QWidget>

namespace ictoscope {

/// Shows where the page lies in a plot over time. It is a widget of its own, so that turning a page repaints a few
/// columns of pixels rather than the whole plot.
class PageFrame : public QWidget {
public:
    explicit PageFrame(QWidget* plot);

    /// In the plot's pixels.
    void surround(QRect area);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace ictoscope
