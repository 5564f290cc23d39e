#include "app/startscreen.h"

#include "app/mainwindow.h"
#include "app/remembered.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QLabel>
#include <QListWidget>

namespace ictoscope {

StartScreen::StartScreen(MainWindow& window)
    : m_recentTitle(plainLabel(Tr::tr("Recently opened"))), m_recent(new QListWidget)
{
    QLabel* title = plainLabel("Ictoscope");
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2.6);
    title->setFont(large);
    auto* actions = new QVBoxLayout;
    const auto offer = [&](const char* command, const QString& text, const QString& description) {
        auto* button = new QCommandLinkButton(text, description);
        button->setObjectName(QString(command) + "Button");
        button->setAutoDefault(true);
        connect(button, &QPushButton::clicked, &window, [&window, command] { window.command(command)->trigger(); });
        actions->addWidget(button);
    };
    offer("open", Tr::tr("Open a recording"),
          Tr::tr("EDF, BDF or a recorder's own format. You can also drop files or a folder here."));
    offer("openFolder", Tr::tr("Open a patient's folder"), Tr::tr("All its recordings on one timeline."));
    offer("demo", Tr::tr("Try the synthetic demo patient"),
          Tr::tr("Generated scalp EEG. Seizures are marked in three recordings; press Train to find the others."));
    offer("demoEcog", Tr::tr("Try the synthetic ECoG recording"),
          Tr::tr("72 generated channels at 1 kHz, with a focal onset."));

    m_recent->setObjectName("recentList");
    m_recent->setAccessibleName(Tr::tr("Recently opened"));
    m_recent->setSpacing(2);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setCursor(Qt::PointingHandCursor);
    const auto open = [&window](const QListWidgetItem* item) { window.open(item->data(Qt::UserRole).toStringList()); };
    connect(m_recent, &QListWidget::itemClicked, this, open);
    connect(m_recent, &QListWidget::itemActivated, this, open);
    auto* recent = new QVBoxLayout;
    recent->addWidget(m_recentTitle);
    recent->addWidget(m_recent);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(12);
    columns->addLayout(actions, 3);
    columns->addLayout(recent, 2);

    auto* card = new QWidget;
    card->setMaximumWidth(820);
    auto* cardLayout = new QVBoxLayout(card);
    cardLayout->setSpacing(12);
    cardLayout->addWidget(title);
    cardLayout->addWidget(
        plainLabel(Tr::tr("Read EEG and ECoG, mark seizures, and train a detector for one patient.")));
    cardLayout->addLayout(columns);
    cardLayout->addWidget(plainLabel(Tr::tr("Research software, not a medical device. Nothing leaves this computer.")));
    auto* layout = new QGridLayout(this);
    layout->addWidget(card, 1, 1);
    layout->setRowStretch(0, 2);
    layout->setRowStretch(2, 3);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 100);
    layout->setColumnStretch(2, 1);
}

void StartScreen::showEvent(QShowEvent* /*event*/)
{
    m_recent->clear();
    for (const QStringList& paths : recentlyOpened()) {
        auto* item = new QListWidgetItem(recentTitle(paths), m_recent);
        item->setData(Qt::UserRole, paths);
        item->setToolTip(plainToolTip(QDir::toNativeSeparators(paths.mid(0, 10).join('\n'))));
    }
    m_recent->setVisible(m_recent->count() > 0);
    m_recentTitle->setVisible(m_recent->count() > 0);
}

} // namespace ictoscope
