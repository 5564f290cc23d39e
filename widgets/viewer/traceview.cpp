#include "widgets/viewer/traceview.h"

#include "engine/core/tr.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/viewer/pagepainter.h"

#include <QPaintEvent>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>

namespace ictoscope {
namespace {

QString settingsText(const Workspace& workspace)
{
    const Display& display = workspace.view().display();
    const auto filter = [](const QString& text, Hertz frequency) {
        return text.arg(frequency > 0 ? Tr::tr("%1 Hz").arg(QLocale().toString(frequency)) : Tr::tr("off"));
    };
    return QStringList{workspace.view().montageApplies() ? workspace.study().montage.title() : Montage().title(),
                       filter(Tr::tr("high-pass %1"), display.filter.highPass),
                       filter(Tr::tr("low-pass %1"), display.filter.lowPass),
                       filter(Tr::tr("notch %1"), display.filter.notch)}
        .join(", ");
}

} // namespace

TraceView::TraceView(Workspace& workspace, MarkCommands& markCommands)
    : m_workspace(workspace), m_markCommands(markCommands), m_feed(workspace),
      m_rowBar(new QScrollBar(Qt::Vertical, this)), m_markButton(new QPushButton(this))
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 180);
    setAccessibleName(Tr::tr("EEG traces"));
    describe(m_rowBar, Tr::tr("Scroll through the channels"));
    m_rowBar->setCursor(Qt::ArrowCursor);
    m_markButton->setObjectName("markSelection");
    m_markButton->setFocusPolicy(Qt::NoFocus);
    m_markButton->setCursor(Qt::ArrowCursor);
    describe(m_markButton, Tr::tr("Mark the selection"));
    m_markButton->hide();
    m_edgeScrolling.setInterval(40);

    View& view = workspace.view();
    connect(&view, &View::pageChanged, this, [this] {
        invalidateTimes();
        if (m_mouse)
            followMouse();
        else
            emit readoutChanged({});
    });
    connect(&view, &View::tracesChanged, this, &TraceView::fitRowBar);
    connect(&view, &View::displayChanged, this, &TraceView::fitRowBar);
    connect(&view, &View::chosenTracesChanged, this, &TraceView::invalidate);
    connect(&view, &View::litChannelsChanged, this, &TraceView::revealLitTraces);
    connect(&view, &View::selectionChanged, this, &TraceView::invalidateTimes);
    connect(&view, &View::cursorChanged, this, &TraceView::moveCursorLine);
    connect(&workspace, &Workspace::eventsChanged, this, &TraceView::invalidateTimes);
    connect(&workspace, &Workspace::currentEventChanged, this, &TraceView::invalidateTimes);
    workspace.onChange(StudyPart::Recordings, this, [this] { cancelDrag(); });
    connect(&workspace.results(), &Results::modelChanged, this, &TraceView::fitRowBar);
    connect(&markCommands, &MarkCommands::typeChanged, this, &TraceView::invalidateTimes);
    connect(&m_feed, &PageFeed::grew, this, &TraceView::invalidateTimes);
    connect(m_rowBar, &QScrollBar::valueChanged, this, &TraceView::invalidate);
    connect(m_markButton, &QPushButton::clicked, this, [this] { m_markCommands.addHere(m_markCommands.type()); });
    connect(&m_edgeScrolling, &QTimer::timeout, this, [this] {
        const double x = m_mouse.value_or(m_layout.plot.center()).x();
        const double beyond = x - std::clamp<double>(x, m_layout.plot.left(), m_layout.plot.right());
        if (beyond != 0)
            m_workspace.view().scrollBy(std::clamp(beyond / 800, -0.1, 0.1) * m_scene.span.duration());
    });
    fitRowBar();
}

void TraceView::invalidate()
{
    m_sceneIsStale = true;
    update();
}

void TraceView::invalidateTimes()
{
    m_sceneIsStale = true;
    update(QRegion(rect()) - m_layout.labels);
}

void TraceView::fitRowBar()
{
    const View& view = m_workspace.view();
    const int count = static_cast<int>(view.traces().size());
    const int perPage = view.display().tracesPerPage > 0
                            ? view.display().tracesPerPage
                            : PageLayout::legibleRowCount(
                                  {.laneTitle = m_workspace.results().model() ? "-" : "", .font = font()}, size());
    m_rowBar->setPageStep(perPage);
    m_rowBar->setRange(0, std::max(0, count - perPage));
    m_rowBar->setVisible(m_rowBar->maximum() > 0);
    invalidate();
}

void TraceView::scrollTraces(int pages)
{
    m_rowBar->setValue(m_rowBar->value() + pages * m_rowBar->pageStep());
}

void TraceView::revealLitTraces()
{
    const View& view = m_workspace.view();
    std::vector<int> rows;
    for (const QString& channel : m_rowBar->maximum() > 0 ? view.litChannels() : QStringList())
        std::ranges::copy(tracesConcerned(channel, view.traces()), std::back_inserter(rows));
    const auto isShown = [&](int row) {
        return row >= m_rowBar->value() && row < m_rowBar->value() + m_rowBar->pageStep();
    };
    if (!rows.empty() && std::ranges::none_of(rows, isShown))
        m_rowBar->setValue(rows[0] - m_rowBar->pageStep() / 3);
    invalidate();
}

const PageScene& TraceView::scene()
{
    refresh();
    return m_scene;
}

const PageLayout& TraceView::pageLayout()
{
    refresh();
    return m_layout;
}

void TraceView::refresh()
{
    if (!std::exchange(m_sceneIsStale, false))
        return;
    // A copy, because making the scene may fit the gain or the page's length, and so move the view.
    const std::vector<Derivation>& all = m_workspace.view().traces();
    const auto first = all.begin() + std::min<std::ptrdiff_t>(m_rowBar->value(), std::ssize(all));
    const std::vector<Derivation> traces(first,
                                         first + std::min<std::ptrdiff_t>(m_rowBar->pageStep(), all.end() - first));
    const QSize area(width() - (m_rowBar->maximum() > 0 ? m_rowBar->width() : 0), height());
    PageScene scene = m_feed.scene(traces, area, font(), devicePixelRatioF());
    if (m_rowBar->maximum() > 0)
        scene.remark = Tr::tr("Channels %1 to %2 of %3")
                           .arg(m_rowBar->value() + 1)
                           .arg(m_rowBar->value() + std::ssize(traces))
                           .arg(all.size());
    if (!scene.showsOverlay)
        scene.remark +=
            (scene.remark.isEmpty() ? "" : ".  ") + Tr::tr("Marks and detections are hidden. H shows them.");
    const PageLayout layout(scene, area);
    if (scene.rows != m_scene.rows || scene.litAs != m_scene.litAs || layout.labels != m_layout.labels ||
        scene.theme.text != m_scene.theme.text) {
        m_labelsAreStale = true;
        update();
    }
    m_scene = std::move(scene);
    m_layout = layout;
    m_imageIsStale = true;
    placeMarkButton();
}

void TraceView::placeMarkButton()
{
    const auto selection = m_workspace.view().selection();
    const bool wanted = selection && selection->overlaps(m_scene.span) && !m_workspace.currentEvent();
    if (wanted) {
        m_markButton->setText(plainMenuText(Tr::tr("Mark as: %1").arg(markTypeTitle(m_markCommands.type()))));
        m_markButton->adjustSize();
        const int x = qRound(m_layout.xOf(selection->intersection(m_scene.span).centre())) - m_markButton->width() / 2;
        m_markButton->move(std::max(m_layout.plot.left(), std::min(x, m_layout.plot.right() - m_markButton->width())),
                           m_layout.flags.top() + 3);
    }
    m_markButton->setVisible(wanted);
}

void TraceView::moveCursorLine()
{
    update(m_cursorLine);
    const View& view = m_workspace.view();
    const Span page = view.page();
    const int x = m_layout.plot.left() + qRound((view.cursor() - page.start) / page.duration() * m_layout.plot.width());
    m_cursorLine = QRect(x - 1, 0, 3, height());
    update(m_cursorLine);
    if (!m_mouse)
        showReadout(view.cursor(), -1);
}

void TraceView::resizeEvent(QResizeEvent* /*event*/)
{
    m_rowBar->setGeometry(width() - m_rowBar->sizeHint().width(), 0, m_rowBar->sizeHint().width(), height());
    fitRowBar();
}

void TraceView::paintEvent(QPaintEvent* event)
{
    const double ratio = devicePixelRatioF();
    if (const QSize pixels = (QSizeF(size()) * ratio).toSize(); m_image.size() != pixels) {
        m_image = QImage(pixels, QImage::Format_RGB32);
        m_image.setDevicePixelRatio(ratio);
        m_image.fill(Theme::current().margin);
        m_sceneIsStale = m_labelsAreStale = true;
    }
    refresh();
    if (std::exchange(m_imageIsStale, false))
        renderPage(m_image, m_scene, m_layout, std::exchange(m_labelsAreStale, false));
    QPainter painter(this);
    painter.setClipRegion(event->region());
    painter.drawImage(0, 0, m_image);
    painter.setClipRect(m_layout.plot, Qt::IntersectClip);
    paintOverlays(painter);
}

void TraceView::paintOverlays(QPainter& painter)
{
    const View& view = m_workspace.view();
    const Theme& theme = m_scene.theme;
    if (view.selection() && !m_workspace.currentEvent()) {
        painter.setPen(theme.selection);
        painter.setBrush(withAlpha(theme.selection, 30));
        painter.drawRect(m_layout.columnRect(*view.selection()).adjusted(0, -1, 0, 1));
    }
    if (view.hasCursor()) {
        m_cursorLine = QRect(qRound(m_layout.xOf(view.cursor())) - 1, 0, 3, height());
        painter.fillRect(m_cursorLine.adjusted(1, 0, -1, 0), withAlpha(theme.selection, 130));
    }
    if (m_drag)
        m_drag->paint(painter, m_scene, m_layout);
    const QString problem =
        !view.recording()       ? Tr::tr("No recording can be read. Double-click one in the Study list to relink it.")
        : view.traces().empty() ? Tr::tr("No channel is shown. Clear the search, or tick some in the Channels list.")
                                : m_feed.problem();
    painter.setPen(theme.text);
    if (!problem.isEmpty())
        painter.drawText(m_layout.plot.adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, problem);
}

Figure TraceView::figure()
{
    PageScene page = scene();
    page.theme = Theme::light();
    page.currentEvent.reset();
    if (!page.showsOverlay)
        page.remark.clear();
    page.font.setPixelSize(QFontInfo(font()).pixelSize());
    for (SceneRow& row : page.rows)
        row.chosen = false;
    const int captionHeight = m_layout.lineHeight + 6;
    const double lacking = std::max(0.0, 0.8 * m_layout.lineHeight / m_layout.rowHeight - 1) * m_layout.plot.height();
    return {m_workspace.nameOf(m_workspace.view().recordingIndex()) + ", " + m_workspace.clockAt(page.span.start),
            m_layout.whole.size() + QSize(0, captionHeight + qCeil(lacking)),
            [page, captionHeight, rowHeight = m_layout.rowHeight,
             settings = settingsText(m_workspace)](QPainter& painter, QSize size) {
                PageScene scaled = page;
                const PageLayout layout(scaled, size - QSize(0, captionHeight));
                // The traces fill their rows as on the screen, and the scale bar follows.
                scaled.microvoltsPerPixel *= rowHeight / layout.rowHeight;
                paintPage(painter, scaled, layout);
                const QRect caption(0, layout.whole.height(), size.width(), captionHeight);
                painter.fillRect(caption, page.theme.margin);
                painter.setFont(page.font);
                painter.setPen(page.theme.faintText);
                painter.drawText(caption.adjusted(4, 0, 0, 0), Qt::AlignVCenter, settings);
            }};
}

QString TraceView::pointedTrace() const
{
    return m_pointedTrace.isEmpty() ? m_workspace.view().chosenTraces().value(0) : m_pointedTrace;
}

} // namespace ictoscope
