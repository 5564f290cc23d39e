#include "widgets/dialogs/channelchoice.h"

#include "engine/core/tr.h"
#include "engine/marks/notes/contactnames.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>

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
        QSignalBlocker quiet(this);
        for (QListWidgetItem* other : changed->isSelected() ? selectedItems() : QList<QListWidgetItem*>())
            other->setCheckState(changed->checkState());
        quiet.unblock();
        emit tickedChanged();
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

void ChannelChoice::setTicked(const QStringList& names)
{
    QSignalBlocker quiet(this);
    for (int row = 0; row < count(); ++row)
        item(row)->setCheckState(names.contains(item(row)->text()) ? Qt::Checked : Qt::Unchecked);
    quiet.unblock();
    emit tickedChanged();
}

QWidget* ChannelChoice::makeRangeField()
{
    auto* field = new QLineEdit(rangesText(ticked()));
    field->setObjectName("channelRanges");
    field->setPlaceholderText(Tr::tr("Such as G1-5, SB1"));
    describe(field, Tr::tr("Channels as a list"));
    QLabel* problem = plainLabel();
    problem->setObjectName("unknownChannels");
    auto* both = new QWidget;
    auto* layout = new QVBoxLayout(both);
    layout->setContentsMargins({});
    layout->addWidget(field);
    layout->addWidget(problem);
    both->setFocusProxy(field);
    problem->hide();
    const auto tell = [this, problem](const QStringList& unknown) {
        problem->setText(Tr::tr("There is no such channel: %1.").arg(shortened(rangesText(unknown), 80)));
        problem->setVisible(!unknown.isEmpty());
        emit unknownChanged(unknown);
    };
    const auto isTyping = std::make_shared<bool>(false);
    connect(field, &QLineEdit::textEdited, this, [this, tell, isTyping](const QString& text) {
        QStringList names;
        for (int row = 0; row < count(); ++row)
            names << item(row)->text();
        QStringList unknown;
        const QScopedValueRollback typing(*isTyping, true);
        setTicked(channelsInRanges(text, names, unknown));
        tell(unknown);
    });
    connect(this, &ChannelChoice::tickedChanged, field, [this, field, tell, isTyping] {
        if (*isTyping)
            return;
        field->setText(rangesText(ticked()));
        tell({});
    });
    return both;
}

void refuseUnknownChannels(const ChannelChoice& choice, QPushButton& accept)
{
    QObject::connect(&choice, &ChannelChoice::unknownChanged, &accept,
                     [&accept](const QStringList& parts) { accept.setEnabled(parts.isEmpty()); });
}

std::optional<QStringList> askForChannels(QWidget* parent, const QString& title, const QString& explanation,
                                          const QStringList& names, const QStringList& ticked)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* choice = new ChannelChoice(names, ticked);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(explanation));
    layout->addWidget(choice->makeRangeField());
    layout->addWidget(choice);
    refuseUnknownChannels(*choice, *addDialogButtons(dialog));
    dialog.resize(460, 340);
    choice->setFocus();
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
