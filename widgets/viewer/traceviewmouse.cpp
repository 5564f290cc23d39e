#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/viewer/traceview.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace ictoscope {
namespace {

constexpr double edgeReachPixels = 5;

} // namespace

void TraceView::setMode(Mode mode)
{
    m_mode = mode;
    cancelDrag();
}

bool TraceView::cancelDrag()
{
    m_pressedAt.reset();
    m_chosenAtPress.reset();
    m_dragging = false;
    m_edgeScrolling.stop();
    update();
    return std::exchange(m_drag, nullptr) != nullptr;
}

void TraceView::measureSelection()
{
    const auto selection = m_workspace.view().selection();
    if (!selection || scene().rows.empty()) {
        m_workspace.hint(Tr::tr("Select a stretch first."));
        return;
    }
    const auto chosen = std::ranges::find_if(m_scene.rows, &SceneRow::chosen);
    const int row = chosen == m_scene.rows.end() ? 0 : static_cast<int>(chosen - m_scene.rows.begin());
    m_drag = dragRuler(m_workspace, m_scene.rows[row].trace.name, selection->start);
    m_drag->moveTo(selection->end);
    emit readoutChanged(readingOf(m_workspace, m_scene, row, *selection));
    update();
}

Seconds TraceView::timeAt(QPointF position)
{
    // From the view rather than the scene, so that paging under a resting mouse reads no page that is never shown.
    const Span page = m_workspace.view().page();
    const double share = (position.x() - m_layout.plot.left()) / std::max(1, m_layout.plot.width());
    return page.start + std::clamp(share, 0.0, 1.0) * page.duration();
}

std::vector<const StudyEvent*> TraceView::eventsAt(QPointF position)
{
    std::vector<const StudyEvent*> found;
    for (const StudyEvent& event : scene().events)
        if (m_layout.flagRect(event).adjusted(-3, -1, 3, 1).contains(position) ||
            m_layout.columnRect(event.span).adjusted(-3, 0, 3, 0).contains(position))
            found.push_back(&event);
    std::ranges::stable_sort(found, {}, [](const StudyEvent* event) {
        return std::pair(event->kind != StudyEvent::Kind::Mark, event->span.duration());
    });
    return found;
}

const StudyEvent* TraceView::eventAt(QPointF position)
{
    const std::vector<const StudyEvent*> found = eventsAt(position);
    const StudyEvent* picked = m_scene.currentEvent ? &m_scene.events[*m_scene.currentEvent] : nullptr;
    const bool staysPicked = std::ranges::count(found, picked) > 0 && picked->span == found[0]->span;
    return staysPicked ? picked : found.empty() ? nullptr : found[0];
}

std::optional<std::pair<StudyEvent, Seconds>> TraceView::edgeAt(QPointF position)
{
    std::optional<std::pair<StudyEvent, Seconds>> best;
    double bestDistance = edgeReachPixels;
    for (std::size_t i = 0; i < scene().events.size() && m_mode != Mode::Measure; ++i) {
        const StudyEvent& event = m_scene.events[i];
        // A reviewed proposal is moved by the mark that it became.
        if (event.kind != StudyEvent::Kind::Mark && !event.awaitsReview())
            continue;
        for (const auto& [edge, other] :
             {std::pair(event.span.start, event.span.end), {event.span.end, event.span.start}}) {
            const double distance = std::abs(m_layout.xOf(edge) - position.x());
            const double weighted = m_scene.currentEvent == i ? distance - edgeReachPixels : distance;
            if (distance <= edgeReachPixels && weighted <= bestDistance) {
                best = {event, other};
                bestDistance = weighted;
            }
        }
    }
    return best;
}

QString TraceView::tickAt(QPointF position)
{
    for (const SceneTick& tick : scene().ticks)
        if (m_mode != Mode::Measure && tick.row == m_layout.rowAt(position.y()) &&
            std::abs(m_layout.xOf(tick.time) + 2 - position.x()) <= edgeReachPixels + 1)
            return m_scene.rows[tick.row].trace.name;
    return {};
}

void TraceView::dragOverLabels(int row)
{
    if (!m_chosenAtPress || row < 0 || m_lastClickedRow >= std::ssize(m_scene.rows))
        return;
    // All that the mouse has passed become as the first has.
    QStringList chosen = *m_chosenAtPress;
    const bool chooses = chosen.contains(m_scene.rows[m_lastClickedRow].trace.name);
    for (int index = std::min(row, m_lastClickedRow); index <= std::max(row, m_lastClickedRow); ++index) {
        chosen.removeAll(m_scene.rows[index].trace.name);
        if (chooses)
            chosen << m_scene.rows[index].trace.name;
    }
    m_workspace.view().setChosenTraces(chosen);
}

void TraceView::clickLabel(int row, Qt::KeyboardModifiers modifiers)
{
    if (row < 0)
        return;
    QStringList chosen = m_workspace.view().chosenTraces();
    const QString name = m_scene.rows[row].trace.name;
    if (modifiers & Qt::ShiftModifier) {
        const int from = std::min<int>(m_lastClickedRow, static_cast<int>(m_scene.rows.size()) - 1);
        for (int i = std::min(from, row); i <= std::max(from, row); ++i)
            chosen << m_scene.rows[i].trace.name;
        chosen.removeDuplicates();
    } else if (!chosen.removeOne(name)) {
        chosen << name;
    }
    m_lastClickedRow = row;
    m_workspace.view().setChosenTraces(chosen);
}

void TraceView::click(QPointF position)
{
    const StudyEvent* event = eventAt(position);
    // Another click on flags that lie on each other picks the next of them.
    if (const std::vector<const StudyEvent*> all = eventsAt(position);
        m_scene.currentEvent && m_layout.flags.contains(position.toPoint()))
        if (const auto picked = std::ranges::find(all, &m_scene.events[*m_scene.currentEvent]); picked != all.end())
            event = picked + 1 == all.end() ? all[0] : picked[1];
    const bool marksPoints = m_mode == Mode::Mark && !Mark{.type = m_markCommands.type()}.isSeizure();
    if (marksPoints && m_layout.plot.contains(position.toPoint()) && !edgeAt(position))
        m_markCommands.add(m_markCommands.type(), {m_pressedTime, m_pressedTime});
    else
        m_workspace.setCurrentEvent(event);
}

void TraceView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    cancelDrag();
    if (pageLayout().labels.contains(event->pos())) {
        clickLabel(m_layout.rowAt(event->position().y()), event->modifiers());
        m_chosenAtPress = m_workspace.view().chosenTraces();
    } else if (event->position().x() >= m_layout.plot.left() - edgeReachPixels) {
        m_pressedAt = event->position();
        m_pressedTime = timeAt(event->position());
        m_workspace.view().setCursor(m_pressedTime);
    }
}

void TraceView::mouseMoveEvent(QMouseEvent* event)
{
    m_mouse = event->position();
    const int row = pageLayout().rowAt(m_mouse->y());
    m_pointedTrace = row < 0 ? QString() : m_scene.rows[row].trace.name;
    if (event->buttons().testFlag(Qt::LeftButton))
        dragOverLabels(row);
    const bool startsDrag =
        m_pressedAt && !m_dragging &&
        (event->position() - *m_pressedAt).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    if (startsDrag && !scene().rows.empty()) {
        if (const QString trace = tickAt(*m_pressedAt); !trace.isEmpty())
            m_drag = dragTick(m_markCommands, trace);
        else if (const auto edge = edgeAt(*m_pressedAt))
            m_drag = dragEdge(m_markCommands, edge->first, edge->second);
        else if (m_mode == Mode::Measure)
            m_drag = dragRuler(m_workspace, m_scene.rows[m_layout.rowAt(m_pressedAt->y())].trace.name, m_pressedTime);
        else
            m_drag = m_mode == Mode::Mark ? dragNewMark(m_markCommands, m_pressedTime)
                                          : dragSelection(m_workspace, m_pressedTime);
        m_dragging = true;
        m_edgeScrolling.start();
    }
    if (!m_dragging)
        setCursor(pageLayout().labels.contains(event->pos()) ? Qt::PointingHandCursor
                  : !tickAt(*m_mouse).isEmpty()              ? Qt::SizeHorCursor
                  : edgeAt(*m_mouse)                         ? Qt::SplitHCursor
                  : m_mode == Mode::Select                   ? Qt::ArrowCursor
                                                             : Qt::CrossCursor);
    followMouse();
    showReadout(timeAt(*m_mouse), row);
}

void TraceView::followMouse()
{
    if (m_dragging) {
        m_drag->moveTo(timeAt(*m_mouse));
        update();
    }
    if (m_dragging || (m_mouse->x() >= m_layout.plot.left() && m_mouse->x() <= m_layout.plot.right()))
        m_workspace.view().setCursor(timeAt(*m_mouse));
}

void TraceView::showReadout(Seconds time, int row)
{
    const Study& study = m_workspace.study();
    if (study.readableCount() == 0)
        return;
    const StudyRecording& entry = study.recordings[study.recordingAt(time)];
    QStringList parts{m_workspace.masked(entry.recording->fileName()), elapsedText(time - entry.span.start, 3)};
    if (entry.recording->start().isValid())
        parts << m_workspace.clockAt(time, 3);
    if (row >= 0 && m_scene.page && row < std::ssize(m_scene.page->rows))
        if (const auto value = m_scene.page->rows[row].valueAt(time))
            parts << m_scene.rows[row].trace.name + ": " + valueText(m_workspace, m_scene.rows[row].trace, *value);
    emit readoutChanged(entry.span.widened(1e-6).contains(time) ? parts.join("     ") : QString());
}

void TraceView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !m_pressedAt)
        return;
    std::unique_ptr<Drag> drag = std::move(m_drag);
    cancelDrag();
    if (!drag) {
        click(event->position());
        return;
    }
    drag->moveTo(timeAt(event->position()));
    if (drag->finish())
        m_drag = std::move(drag);
}

void TraceView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (pageLayout().labels.contains(event->pos())) {
        mousePressEvent(event);
    } else if (const StudyEvent* picked = eventAt(event->position()); picked && event->button() == Qt::LeftButton) {
        m_workspace.setCurrentEvent(picked);
        emit eventActivated();
    }
}

void TraceView::wheelEvent(QWheelEvent* event)
{
    View& view = m_workspace.view();
    const QPoint angle = event->angleDelta();
    const double steps = (std::abs(angle.x()) > std::abs(angle.y()) ? angle.x() : angle.y()) / 120.0;
    if (event->modifiers() & Qt::ControlModifier) {
        view.setPageLength(view.page().duration() * std::pow(1.25, -steps), timeAt(event->position()));
    } else if (event->modifiers() & Qt::ShiftModifier || m_layout.labels.contains(event->position().toPoint())) {
        // A touchpad sends fractions of a step.
        m_wheelSteps += 3 * steps;
        m_rowBar->setValue(m_rowBar->value() - static_cast<int>(m_wheelSteps));
        m_wheelSteps -= std::trunc(m_wheelSteps);
    } else {
        view.scrollBy(-steps * view.page().duration() / 10);
    }
}

void TraceView::contextMenuEvent(QContextMenuEvent* event)
{
    const int row = pageLayout().labels.contains(event->pos()) ? m_layout.rowAt(event->pos().y()) : -1;
    const auto selection = m_workspace.view().selection();
    const bool onSelection = selection && selection->contains(timeAt(event->pos()));
    if (row < 0 && event->reason() == QContextMenuEvent::Mouse && !onSelection)
        m_workspace.setCurrentEvent(eventAt(event->pos()));
    emit menuRequested(event->globalPos(), row < 0 ? QString() : m_scene.rows[row].trace.name);
}

bool TraceView::event(QEvent* event)
{
    if (event->type() == QEvent::Leave && !m_dragging)
        m_mouse.reset();
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        invalidate();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const int row = pageLayout().rowAt(help->y()); row >= 0 && m_layout.labels.contains(help->pos()))
        text = m_scene.rows[row].trace.name + '\n' +
               Tr::tr("Click or drag to choose channels for marks and panels. Right-click for its own sensitivity and "
                      "filters.");
    else if (m_layout.flags.contains(help->pos()))
        for (const StudyEvent* under : eventsAt(help->pos()))
            if (text.size() < 800)
                text += (text.isEmpty() ? "" : "\n\n") + eventDescription(m_workspace, *under);
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

} // namespace ictoscope
