#include "widgets/panels/base/panel.h"

#include "engine/core/csvcell.h"
#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/language.h"
#include "engine/core/tr.h"
#include "widgets/common/pictures.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/figuredialog.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QStackedLayout>
#include <QToolButton>

namespace ictoscope {
namespace {

QByteArray csvOf(const std::vector<QStringList>& rows)
{
    QByteArray csv;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            if (!isNumber)
                cell = csvTextCell(cell);
        }
        csv += row.join(',').toUtf8() + '\n';
    }
    return csv;
}

} // namespace

Panel::Panel(Workspace& workspace)
    : m_workspace(workspace), m_controls(new QHBoxLayout), m_pages(new QStackedLayout), m_hint(plainLabel()),
      m_export(new QToolButton)
{
    m_hint->setAlignment(Qt::AlignCenter);
    m_export->setText(Tr::tr("Export…"));
    m_export->setAutoRaise(true);
    describe(m_export, Tr::tr("Export this panel as PNG, PDF, SVG or CSV, or add it to the report"));
    m_controls->addStretch();
    m_controls->addWidget(m_export);
    m_pages->addWidget(m_hint);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 0);
    layout->setSpacing(2);
    layout->addLayout(m_controls);
    layout->addLayout(m_pages, 1);

    // A panel with many controls must not take the width of the lists beside it.
    setMinimumWidth(220);
    m_soon.setSingleShot(true);
    m_soon.setInterval(40);
    m_job.onFailed = [this](const QString& message) { showHint(message); };
    connect(&m_soon, &QTimer::timeout, this, &Panel::refreshIfStale);
    connect(m_export, &QToolButton::clicked, this, [this] {
        exportFigure(this, m_workspace, windowTitle(), figure(), [this](const QString& path) { exportTo(path); });
    });
    connect(&workspace, &Workspace::identityShownOrHidden, this, &Panel::invalidate);
    using enum StudyPart;
    workspace.onChange(Lengths | Channels | Traces | Models | ActiveModel | Candidates | Videos, this,
                       [this] { invalidate(); });
    workspace.onChange(StudyPart::Recordings, this, [this] {
        showHint(Tr::tr("Computing…"));
        invalidate();
    });
    showHint(Tr::tr("Computing…"));
}

QString Panel::hint() const
{
    return m_pages->currentWidget() == m_hint ? m_hint->text() : QString();
}

void Panel::invalidate()
{
    m_stale = true;
    if (isVisible() && !m_soon.isActive())
        m_soon.start();
}

void Panel::refreshIfStale()
{
    if (!std::exchange(m_stale, false))
        return;
    if (m_workspace.view().recording())
        refresh();
    else
        showHint(Tr::tr("Open a recording."));
}

void Panel::addControl(QWidget* control, const QString& name)
{
    describe(control, name);
    m_controls->insertWidget(m_controls->indexOf(m_export) - 1, control);
}

void Panel::addAtEnd(QWidget* button)
{
    m_controls->addWidget(button);
}

void Panel::setContent(QWidget* content)
{
    m_content = content;
    // A panel gives way to the traces, rather than making the window higher than the screen.
    content->setMinimumHeight(50);
    m_pages->addWidget(content);
}

void Panel::showContent()
{
    m_pages->setCurrentWidget(m_content);
    m_export->setEnabled(true);
}

void Panel::showHint(const QString& text)
{
    m_job.cancel();
    m_hint->setText(m_workspace.masked(text));
    m_pages->setCurrentWidget(m_hint);
    m_export->setEnabled(false);
}

void Panel::watchJob()
{
    m_hint->setText(Tr::tr("Computing…"));
    m_workspace.activities().watch(m_job, this, windowTitle(), [this] {
        showHint(Tr::tr("Cancelled. Change a setting, or open the panel again, to compute it."));
        m_stale = true;
    });
}

void Panel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    // Tab goes from left to right, though Export was made first.
    QWidget* previous = nullptr;
    for (int index = 0; index < m_controls->count(); ++index)
        if (QWidget* control = m_controls->itemAt(index)->widget(); control && previous)
            setTabOrder(std::exchange(previous, control), control);
        else if (control)
            previous = control;
    if (m_stale)
        m_soon.start();
}

void Panel::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        invalidate();
}

QSize Panel::figureSize() const
{
    return m_content->size().expandedTo({680, 300});
}

void Panel::paintContent(QPainter& painter, QSize size)
{
    const double scale =
        static_cast<double>(m_content->size().scaled(size, Qt::KeepAspectRatio).width()) / m_content->width();
    painter.scale(scale, scale);
    m_content->render(&painter);
}

Figure Panel::figure()
{
    QStringList parts{windowTitle(), m_workspace.hidesIdentity() ? QString() : m_workspace.study().title(), subject()};
    parts.removeAll(QString());
    return {parts.join(" · "), figureSize(), [this](QPainter& painter, QSize size) { paintContent(painter, size); }};
}

void Panel::exportTo(const QString& path)
{
    if (!path.endsWith(".csv", Qt::CaseInsensitive))
        return saveFigure(path, figure());
    const auto inEnglish = [this] {
        const Untranslated english;
        return table();
    };
    writeFileAtomically(path, csvOf(inEnglish()));
}

} // namespace ictoscope
