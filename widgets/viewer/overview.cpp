#include "widgets/viewer/overview.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace ictoscope {
namespace {

constexpr int sideMargin = 6;
constexpr double lineHeight = 9;

/// Piecewise linear through ascending points, and flat beyond them.
double interpolate(double x, const std::vector<double>& xs, const std::vector<double>& ys)
{
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(xs, x) - xs.begin());
    if (after == 0 || after == xs.size())
        return xs.empty() ? 0 : after == 0 ? ys.front() : ys.back();
    return std::lerp(ys[after - 1], ys[after], (x - xs[after - 1]) / (xs[after] - xs[after - 1]));
}

/// How many characters all the names start with, up to the end of a word.
qsizetype sharedStart(const Study& study)
{
    if (study.readableCount() < 2)
        return 0;
    QString shared = study.recordings[0].recording->name();
    for (const StudyRecording& entry : std::span(study.recordings).first(study.readableCount()))
        while (!shared.isEmpty() && (shared.back().isLetterOrNumber() || !entry.recording->name().startsWith(shared)))
            shared.chop(1);
    return shared.size();
}

/// What tells a name from the others is kept longest.
QString shortName(const QString& name, qsizetype shared, const QFontMetrics& metrics, int room)
{
    if (metrics.horizontalAdvance(name) <= room)
        return name;
    return shared > 0 ? metrics.elidedText(name.mid(shared), Qt::ElideRight, room)
                      : metrics.elidedText(name, Qt::ElideMiddle, room);
}

} // namespace

Overview::Overview(Workspace& workspace) : m_workspace(workspace)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFixedHeight(fontMetrics().height() + 2 * static_cast<int>(lineHeight) + 12);
    setAccessibleName(Tr::tr("Overview of the study"));
    setCursor(Qt::PointingHandCursor);
    workspace.onChange(StudyPart::Recordings | StudyPart::Lengths, this, [this] { layOut(); });

    connect(&workspace, &Workspace::eventsChanged, this, &Overview::invalidate);
    connect(&workspace.view(), &View::pageChanged, this, [this] { update(QRegion(m_page) + pageRect()); });
    layOut();
}

void Overview::layOut()
{
    const std::vector<Span>& spans = m_workspace.view().signalSpans();
    Seconds signal = 0;
    for (const Span span : spans)
        signal += span.duration();
    const Seconds longestGap = signal * std::min(0.03, 0.25 / static_cast<double>(spans.size() + 1));
    m_times.clear();
    m_shares.clear();
    double position = 0;
    for (const Span span : spans) {
        position += m_times.empty() ? 0 : std::min(span.start - m_times.back(), longestGap);
        m_times.insert(m_times.end(), {span.start, span.end});
        m_shares.insert(m_shares.end(), {position, position + span.duration()});
        position += span.duration();
    }
    for (double& share : m_shares)
        share /= position;
    invalidate();
}

void Overview::invalidate()
{
    m_strip = {};
    update();
}

double Overview::xOf(Seconds time) const
{
    return sideMargin + interpolate(time, m_times, m_shares) * (width() - 2 * sideMargin);
}

Seconds Overview::timeAt(double x) const
{
    return interpolate((x - sideMargin) / (width() - 2 * sideMargin), m_shares, m_times);
}

QRectF Overview::rectOf(Span span, double top, double height) const
{
    const double left = xOf(span.start);
    return {left, top, std::max(2.0, xOf(span.end) - left), height};
}

QRect Overview::pageRect() const
{
    return rectOf(m_workspace.view().page(), 0, height()).adjusted(-2, 0, 2, 0).toAlignedRect();
}

void Overview::paintStrip(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const Study& study = m_workspace.study();
    painter.setFont(font());
    painter.fillRect(rect(), theme.margin);
    painter.fillRect(rectOf({0, study.duration()}, 3, height() - 6), theme.gap);
    for (const Span span : m_workspace.view().signalSpans())
        painter.fillRect(rectOf(span, 3, height() - 6), theme.ground);
    const qsizetype shared = sharedStart(study);
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        const StudyRecording& entry = study.recordings[index];
        const QRectF box = rectOf(entry.span, 3, height() - 6);
        painter.setPen(theme.grid.darker(115));
        painter.drawRect(box);
        painter.setPen(theme.faintText);
        if (const int room = static_cast<int>(box.width()) - 8; room > 36)
            painter.drawText(box.adjusted(4, 0, 0, 0), Qt::AlignBottom,
                             m_workspace.hidesIdentity()
                                 ? QString::number(index + 1)
                                 : shortName(entry.recording->name(), shared, fontMetrics(), room));
        // A line along the foot shows how far the model has scanned.
        if (const auto scan = m_workspace.results().scan(index); scan && !scan->centres.empty()) {
            const Seconds end = scan->complete ? entry.span.end : entry.span.start + scan->centres.back();
            painter.fillRect(rectOf({entry.span.start, end}, box.bottom() - 1, 2), withAlpha(theme.detection, 150));
        }
    }
    paintEvents(painter);
}

void Overview::paintEvents(QPainter& painter) const
{
    const Theme theme = Theme::current();
    // Seizures last, so that no other mark covers one.
    for (const bool seizures : {false, true}) {
        for (const StudyEvent& event : m_workspace.events()) {
            if (event.mark.isSeizure() != seizures || event.mark.type == QLatin1StringView(marktype::rejected) ||
                !event.isShown())
                continue;
            const QColor colour = theme.ofEvent(event);
            if (event.kind == StudyEvent::Kind::Mark) {
                const double inset = seizures ? 0 : 3;
                painter.fillRect(rectOf(event.span, 5 + inset, lineHeight - inset).toRect(), colour);
            } else {
                painter.setPen(colour);
                painter.setBrush(withAlpha(colour, event.verdict == Verdict::Unreviewed ? 130 : 30));
                painter.drawRect(rectOf(event.span, 6 + lineHeight, lineHeight - 2));
            }
        }
    }
}

void Overview::paintEvent(QPaintEvent* /*event*/)
{
    if (const QSize pixels = size() * devicePixelRatioF(); m_strip.size() != pixels) {
        m_strip = QPixmap(pixels);
        m_strip.setDevicePixelRatio(devicePixelRatioF());
        QPainter painter(&m_strip);
        paintStrip(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_strip);
    m_page = pageRect();
    const QColor colour = Theme::current().selection;
    painter.setPen(colour);
    painter.setBrush(withAlpha(colour, 50));
    painter.drawRect(m_page.adjusted(1, 1, -2, -2));
}

void Overview::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    // An event is often narrower than a pixel here, so a click near one means that one.
    const bool onMarks = event->position().y() < 6 + lineHeight;
    const StudyEvent* nearest = nullptr;
    double distance = event->position().y() < 6 + 2 * lineHeight ? 4 : 0;
    for (const StudyEvent& candidate : m_workspace.events()) {
        const double off = std::abs(xOf(candidate.span.start) - event->position().x());
        if (off < distance && candidate.isShown() && onMarks == (candidate.kind == StudyEvent::Kind::Mark)) {
            nearest = &candidate;
            distance = off;
        }
    }
    if (nearest)
        m_workspace.showEvent(*nearest);
    else
        mouseMoveEvent(event);
}

void Overview::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() & Qt::LeftButton)
        m_workspace.view().showTime(timeAt(event->position().x()), 0.5);
}

bool Overview::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        invalidate();
    if (event->type() != QEvent::ToolTip || m_times.empty())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Seconds time = timeAt(help->x());
    const StudyRecording& entry = m_workspace.study().recordings[m_workspace.study().recordingAt(time)];
    const std::size_t after = std::ranges::upper_bound(m_times, time) - m_times.begin();
    const bool inGap = after % 2 == 0 && after > 0 && after < m_times.size();
    QToolTip::showText(
        help->globalPos(),
        plainToolTip(inGap ? Tr::tr("Gap of %1").arg(durationText(m_times[after] - m_times[after - 1]))
                           : m_workspace.masked(entry.recording->fileName()) + '\n' + m_workspace.clockAt(time)),
        this);
    return true;
}

} // namespace ictoscope
