#include "widgets/viewer/drags.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/viewer/pagepainter.h"

#include <QPainter>

namespace ictoscope {
namespace {

void paintCaption(QPainter& painter, const PageScene& scene, const PageLayout& layout, QPointF at, const QString& text)
{
    QRectF box = painter.fontMetrics().boundingRect(text).adjusted(-5, -2, 5, 2);
    box.moveLeft(std::max<double>(layout.plot.left(), std::min(at.x(), layout.plot.right() - box.width())));
    box.moveBottom(std::max(at.y(), layout.plot.top() + box.height()));
    painter.fillRect(box, scene.theme.text);
    painter.setPen(scene.theme.ground);
    painter.drawText(box, Qt::AlignCenter, text);
}

class SpanDrag : public Drag {
public:
    SpanDrag(Seconds anchor, QColor Theme::* colour, std::function<void(Span)> onFinished)
        : m_anchor(anchor), m_colour(colour), m_onFinished(std::move(onFinished))
    {
    }

    bool finish() override
    {
        m_onFinished(spanFrom(m_anchor));
        return false;
    }

    void paint(QPainter& painter, const PageScene& scene, const PageLayout& layout) const override
    {
        const Span span = spanFrom(m_anchor);
        const QRectF area = layout.columnRect(span);
        painter.setPen(scene.theme.*m_colour);
        painter.setBrush(withAlpha(scene.theme.*m_colour, 36));
        painter.drawRect(area);
        paintCaption(painter, scene, layout, area.topLeft(), durationText(span.duration()));
    }

private:
    Seconds m_anchor;
    QColor Theme::* m_colour;
    std::function<void(Span)> m_onFinished;
};

class PointDrag : public Drag {
public:
    PointDrag(MarkCommands& markCommands, StudyEvent event) : m_markCommands(markCommands), m_event(std::move(event)) {}

    bool finish() override
    {
        m_markCommands.reshape(m_event, {time(), time()});
        return false;
    }

    void paint(QPainter& painter, const PageScene& scene, const PageLayout& layout) const override
    {
        painter.fillRect(layout.columnRect({time(), time()}).adjusted(-1, 0, 1, 0), scene.theme.ofEvent(m_event));
    }

private:
    MarkCommands& m_markCommands;
    StudyEvent m_event;
};

class TickDrag : public Drag {
public:
    TickDrag(MarkCommands& markCommands, QString trace) : m_markCommands(markCommands), m_trace(std::move(trace)) {}

    bool finish() override
    {
        m_markCommands.editTick({TickEdit::Kind::Set, m_trace, time()});
        return false;
    }

    void paint(QPainter& painter, const PageScene& scene, const PageLayout& layout) const override
    {
        const auto row = std::ranges::find(scene.rows, m_trace, [](const SceneRow& r) { return r.trace.name; });
        if (row != scene.rows.end())
            paintTick(painter, scene.theme, {.isOnset = true, .isByPerson = true},
                      {layout.xOf(time()), layout.rowCentres[row - scene.rows.begin()]}, 2 * layout.rowHeight);
    }

private:
    MarkCommands& m_markCommands;
    QString m_trace;
};

class RulerDrag : public Drag {
public:
    RulerDrag(Workspace& workspace, QString trace, Seconds anchor)
        : m_workspace(workspace), m_trace(std::move(trace)), m_anchor(anchor)
    {
    }

    bool finish() override { return true; }

    void paint(QPainter& painter, const PageScene& scene, const PageLayout& layout) const override
    {
        const auto row = std::ranges::find(scene.rows, m_trace, [](const SceneRow& r) { return r.trace.name; });
        const Span span = spanFrom(m_anchor);
        if (row == scene.rows.end() || !span.overlaps(scene.span))
            return;
        const auto index = static_cast<int>(row - scene.rows.begin());
        const QRectF area = layout.rowRect(index, span);
        painter.setPen(scene.theme.selection);
        painter.setBrush(withAlpha(scene.theme.selection, 30));
        painter.drawRect(area);
        const QString text = readingOf(m_workspace, scene, index, span);
        paintCaption(painter, scene, layout, area.topLeft() - QPointF(0, 2), text);
    }

private:
    Workspace& m_workspace;
    QString m_trace;
    Seconds m_anchor;
};

} // namespace

QString readingOf(const Workspace& workspace, const PageScene& scene, int row, Span span)
{
    const QLocale locale;
    const Derivation& trace = scene.rows[row].trace;
    QStringList parts{trace.name, span.duration() < 1 ? Tr::tr("%1 ms").arg(qRound(span.duration() * 1000))
                                                      : durationText(span.duration())};
    if (span.duration() > 0 && span.duration() <= 2)
        parts.last() += ' ' + Tr::tr("(1/t = %1 Hz)").arg(locale.toString(1 / span.duration(), 'f', 1));
    // A stretch that runs off the page is only partly read, and its amplitude would be too low.
    const bool onPage = scene.page && span.start >= scene.page->span.start && span.end <= scene.page->span.end;
    if (const auto reading = onPage ? measure(scene.page->rows[row], span) : std::nullopt) {
        parts << Tr::tr("%1 peak to peak").arg(valueText(workspace, trace, reading->peakToPeak));
        if (reading->frequency > 0)
            parts << Tr::tr("rhythm %1 Hz").arg(locale.toString(reading->frequency, 'f', 1));
    }
    return parts.join("   ");
}

QString valueText(const Workspace& workspace, const Derivation& trace, float value)
{
    const Channel& channel = workspace.view().recording()->recording->channels()[trace.channel];
    const QString unit = channel.isVoltage() ? "µV" : channel.unit.isEmpty() ? Tr::tr("(uncalibrated)") : channel.unit;
    return QLocale().toString(value, 'f', std::abs(value) < 1 ? 3 : 1) + ' ' + unit;
}

std::unique_ptr<Drag> dragSelection(Workspace& workspace, Seconds anchor)
{
    return std::make_unique<SpanDrag>(anchor, &Theme::selection, [&workspace](Span span) {
        workspace.setCurrentEvent(nullptr);
        workspace.view().setSelection(span.isEmpty() ? std::nullopt : std::optional(span));
    });
}

std::unique_ptr<Drag> dragNewMark(MarkCommands& markCommands, Seconds anchor)
{
    return std::make_unique<SpanDrag>(anchor, &Theme::seizure,
                                      [&markCommands](Span span) { markCommands.add(markCommands.type(), span); });
}

std::unique_ptr<Drag> dragEdge(MarkCommands& markCommands, const StudyEvent& event, Seconds anchor)
{
    if (event.span.isEmpty() && !event.mark.isSeizure())
        return std::make_unique<PointDrag>(markCommands, event);
    return std::make_unique<SpanDrag>(anchor, &Theme::seizure,
                                      [&markCommands, event](Span span) { markCommands.reshape(event, span); });
}

std::unique_ptr<Drag> dragTick(MarkCommands& markCommands, const QString& trace)
{
    return std::make_unique<TickDrag>(markCommands, trace);
}

std::unique_ptr<Drag> dragRuler(Workspace& workspace, const QString& trace, Seconds anchor)
{
    return std::make_unique<RulerDrag>(workspace, trace, anchor);
}

} // namespace ictoscope
