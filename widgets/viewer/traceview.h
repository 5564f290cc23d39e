#pragma once

#include "widgets/common/pictures.h"
#include "widgets/viewer/drags.h"
#include "widgets/viewer/pagefeed.h"

#include <QTimer>
#include <QWidget>

class QPushButton;
class QScrollBar;

namespace ictoscope {

/// The page of traces, and what the mouse does on it.
class TraceView : public QWidget {
    Q_OBJECT

public:
    enum class Mode { Select, Mark, Measure };

    TraceView(Workspace& workspace, MarkCommands& markCommands);

    void setMode(Mode mode);
    /// What is on the screen, brought up to date.
    const PageScene& scene();
    const PageLayout& pageLayout();
    bool isReading() const { return m_feed.isReading(); }
    void scrollTraces(int pages);
    /// Drops a drag or a measurement. Returns whether there was one.
    bool cancelDrag();
    /// What the ruler reads over the selection, on the first chosen trace or else the top one.
    void measureSelection();
    /// The page with a line that states its montage and filters, high enough for every name.
    Figure figure();
    /// The trace that the mouse was last on or, before that, the first chosen one; empty where there is neither.
    QString pointedTrace() const;

signals:
    /// The time and value under the cursor, in words.
    void readoutChanged(const QString& text);
    void eventActivated();
    /// `trace` is empty where the click was not on a label.
    void menuRequested(const QPoint& globalPosition, const QString& trace);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void invalidate();
    void invalidateTimes();
    void refresh();
    void fitRowBar();
    void revealLitTraces();
    void moveCursorLine();
    void placeMarkButton();
    void paintOverlays(QPainter& painter);

    /// Marks before proposals, and the short before the long, or some could never be picked.
    std::vector<const StudyEvent*> eventsAt(QPointF position);
    /// The picked one of those, or else the first.
    const StudyEvent* eventAt(QPointF position);
    /// The event with an edge under the mouse, and its other edge.
    std::optional<std::pair<StudyEvent, Seconds>> edgeAt(QPointF position);
    /// The name of the trace whose tick is under the mouse; empty where there is none.
    QString tickAt(QPointF position);
    Seconds timeAt(QPointF position);
    void click(QPointF position);
    void clickLabel(int row, Qt::KeyboardModifiers modifiers);
    void dragOverLabels(int row);
    void followMouse();
    void showReadout(Seconds time, int row);

    Workspace& m_workspace;
    MarkCommands& m_markCommands;
    PageFeed m_feed;
    PageScene m_scene;
    PageLayout m_layout;
    QImage m_image;
    bool m_sceneIsStale = true;
    bool m_imageIsStale = true;
    bool m_labelsAreStale = true;
    QScrollBar* m_rowBar;
    QPushButton* m_markButton;
    QRect m_cursorLine;

    Mode m_mode = Mode::Select;
    std::optional<QPointF> m_pressedAt;
    Seconds m_pressedTime = 0;
    std::optional<QPointF> m_mouse;
    std::unique_ptr<Drag> m_drag;
    bool m_dragging = false;
    QTimer m_edgeScrolling;
    QString m_pointedTrace;
    int m_lastClickedRow = 0;
    /// While the mouse is held on the labels, those that were chosen after it was pressed.
    std::optional<QStringList> m_chosenAtPress;
    double m_wheelSteps = 0;
};

} // namespace ictoscope
