#include "widgets/dialogs/channelchoice.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>

namespace ictoscope {

ChannelChoice::ChannelChoice(QStringList names, const QStringList& ticked) : m_given(ticked)
{
    setAccessibleName(Tr::tr("Channels"));
    setWrapping(true);
    setResizeMode(Adjust);
    names += ticked;
    names.removeDuplicates();
    for (const QString& name : names)
        (new QListWidgetItem(name, this))->setCheckState(ticked.contains(name) ? Qt::Checked : Qt::Unchecked);
    setSelectionMode(ExtendedSelection);
    setToolTip(Tr::tr("Select several with Shift or Ctrl to tick them at once"));
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* changed) {
        const QSignalBlocker quiet(this);
        for (QListWidgetItem* other : changed->isSelected() ? selectedItems() : QList<QListWidgetItem*>())
            other->setCheckState(changed->checkState());
    });
}

QStringList ChannelChoice::ticked() const
{
    QStringList names = m_given;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->checkState() == Qt::Unchecked)
            names.removeAll(item(row)->text());
        else if (!names.contains(item(row)->text()))
            names << item(row)->text();
    }
    return names;
}

std::optional<QStringList> askForChannels(QWidget* parent, const QString& title, const QString& explanation,
                                          const QStringList& names, const QStringList& ticked)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* choice = new ChannelChoice(names, ticked);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(explanation));
    layout->addWidget(choice);
    addDialogButtons(dialog);
    dialog.resize(460, 340);
    return dialog.exec() == QDialog::Accepted ? std::optional(choice->ticked()) : std::nullopt;
}

QStringList channelNames(const Recording& recording)
{
    QStringList names;
    for (const Channel& channel : recording.channels())
        names << channel.name;
    return names;
}

QStringList traceNames(std::span<const Derivation> traces)
{
    QStringList names;
    for (const Derivation& trace : traces)
        names << trace.name;
    return names;
}

} // namespace ictoscope
