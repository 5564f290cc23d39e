#pragma once

#include "widgets/viewer/pagescene.h"
#include "widgets/workspace/markcommands.h"

class QPainter;

namespace ictoscope {

/// What the mouse does between press and release. Nothing is changed before finish(), so dropping it cancels it.
class Drag {
public:
    Drag() = default;
    Drag(const Drag&) = delete;
    Drag& operator=(const Drag&) = delete;
    virtual ~Drag() = default;

    void moveTo(Seconds time) { m_time = time; }
    /// Returns whether it is to stay on the screen, as a measurement does.
    virtual bool finish() = 0;
    virtual void paint(QPainter& painter, const PageScene& scene, const PageLayout& layout) const = 0;

protected:
    Seconds time() const { return m_time; }
    Span spanFrom(Seconds anchor) const { return {std::min(anchor, m_time), std::max(anchor, m_time)}; }

private:
    Seconds m_time = 0;
};

std::unique_ptr<Drag> dragSelection(Workspace& workspace, Seconds anchor);
std::unique_ptr<Drag> dragNewMark(MarkCommands& markCommands, Seconds anchor);
/// Moves one edge of an event while `anchor`, the other, stays. A point moves as a whole.
std::unique_ptr<Drag> dragEdge(MarkCommands& markCommands, const StudyEvent& event, Seconds anchor);
std::unique_ptr<Drag> dragTick(MarkCommands& markCommands, const QString& trace);
std::unique_ptr<Drag> dragRuler(Workspace& workspace, const QString& trace, Seconds anchor);

/// Duration, amplitude and frequency of a stretch of one row, in words.
QString readingOf(const Workspace& workspace, const PageScene& scene, int row, Span span);
/// A value of one of the view's traces, with its unit.
QString valueText(const Workspace& workspace, const Derivation& trace, float value);

} // namespace ictoscope
