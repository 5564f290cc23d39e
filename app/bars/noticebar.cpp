#include "app/bars/noticebar.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace ictoscope {

NoticeBar::NoticeBar(const Workspace& workspace)
    : m_workspace(workspace), m_text(plainLabel()), m_more(new QPushButton),
      m_dismiss(new QPushButton(Tr::tr("Dismiss")))
{
    setAutoFillBackground(true);
    setObjectName("noticeBar");
    setAccessibleName(Tr::tr("Notices"));
    m_more->setToolTip(Tr::tr("Read every notice in full"));
    m_dismiss->setToolTip(Tr::tr("Clear the notices"));
    m_text->setObjectName("noticeText");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_text->setWordWrap(true);
    m_more->setObjectName("showAllNotices");
    m_dismiss->setObjectName("dismissNotices");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(m_text, 1);
    for (QPushButton* button : {m_more, m_dismiss}) {
        button->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(button);
    }
    connect(m_more, &QPushButton::clicked, this, &NoticeBar::showAll);
    connect(m_dismiss, &QPushButton::clicked, this, &NoticeBar::clear);
    connect(&workspace, &Workspace::identityShownOrHidden, this, &NoticeBar::showLatest);
    showLatest();
}

void NoticeBar::add(const QString& text, Gravity gravity)
{
    std::erase_if(m_notices, [&](const auto& notice) { return notice.second == text; });
    m_notices.emplace(std::ranges::find_if(m_notices, [&](const auto& notice) { return notice.first <= gravity; }),
                      gravity, text);
    showLatest();
}

QStringList NoticeBar::notices() const
{
    QStringList texts;
    for (const auto& [gravity, text] : m_notices)
        texts << m_workspace.masked(text);
    return texts;
}

void NoticeBar::alert(const QString& text)
{
    m_alert = text;
    add(text);
}

void NoticeBar::setUnsaved(const QString& problem)
{
    if (std::exchange(m_unsaved, problem) != problem)
        showLatest();
}

void NoticeBar::clear()
{
    m_notices.clear();
    m_alert.clear();
    showLatest();
}

void NoticeBar::showLatest()
{
    const QString unsaved = m_unsaved.isEmpty()
                                ? QString()
                                : Tr::tr("Edits are not saved yet; they are kept and tried again.") + ' ' + m_unsaved;
    const bool isGrave = !m_notices.empty() && m_notices[0].first == Gravity::Grave;
    const QString urgent = ((isGrave ? m_notices[0].second : QString()) + ' ' + m_alert + ' ' + unsaved).simplified();
    const QString text = m_workspace.masked(urgent.isEmpty() && !m_notices.empty() ? m_notices[0].second : urgent);
    constexpr int longest = 400;
    m_text->setText(shortened(text, longest));
    QPalette colours = palette();
    colours.setColor(QPalette::Window, urgent.isEmpty() ? 0xfff1c2 : 0xb3261e);
    colours.setColor(QPalette::WindowText, urgent.isEmpty() ? 0x33290a : 0xffffff);
    setPalette(colours);
    m_more->setText(Tr::tr("Show All (%1)").arg(m_notices.size()));
    m_more->setVisible(m_notices.size() > 1 || text.size() > longest || (!unsaved.isEmpty() && !m_notices.empty()));
    m_dismiss->setVisible(!m_notices.empty());
    setVisible(!text.isEmpty());
}

void NoticeBar::showAll()
{
    QDialog dialog(window());
    dialog.setWindowTitle(Tr::tr("Notices"));
    auto* text = new QPlainTextEdit(notices().join("\n\n"));
    text->setReadOnly(true);
    text->setAccessibleName(dialog.windowTitle());
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(close, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(text);
    layout->addWidget(close);
    dialog.resize(680, 380);
    dialog.exec();
}

} // namespace ictoscope
