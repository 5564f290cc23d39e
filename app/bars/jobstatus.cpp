#include "app/bars/jobstatus.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include <cmath>

namespace ictoscope {

JobStatus::JobStatus(Activities& activities)
    : m_activities(activities), m_content(new QWidget), m_text(plainLabel()), m_bar(new QProgressBar)
{
    m_text->setWordWrap(false);
    m_text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_bar->setFixedWidth(140);
    m_bar->setAccessibleName(Tr::tr("Progress"));
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancelJob");
    cancel->setText(Tr::tr("Cancel"));
    describe(cancel, cancel->text(), Tr::tr("Stop this work (Ctrl+.)"));
    auto* row = new QHBoxLayout(m_content);
    row->setContentsMargins({});
    row->addWidget(m_text);
    row->addWidget(m_bar);
    row->addWidget(cancel);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_content);
    // The status bar keeps its height, or the traces would jump whenever a job starts.
    setFixedHeight(m_content->sizeHint().height());
    m_content->hide();

    m_polling.setInterval(150);
    connect(&m_polling, &QTimer::timeout, this, &JobStatus::poll);
    connect(&activities, &Activities::started, this, [this] {
        if (!m_polling.isActive())
            m_polling.start();
    });
    connect(cancel, &QToolButton::clicked, this, [this] {
        m_activities.cancelOldest();
        poll();
    });
}

void JobStatus::poll()
{
    const Activities::Activity* activity = m_activities.oldest();
    m_content->setVisible(activity && (m_content->isVisible() || activity->started.hasExpired(100)));
    if (!activity) {
        m_polling.stop();
        return;
    }
    const double fraction = activity->job->progress().fraction();
    const Seconds spent = static_cast<double>(activity->started.elapsed()) / 1000;
    m_bar->setValue(qRound(100 * fraction));
    const std::optional<Seconds> left = activity->timeLeft.update(spent, fraction);
    m_text->setText(left ? Tr::tr("%1, about %2 left").arg(activity->title, durationText(*left)) : activity->title);
}

} // namespace ictoscope
