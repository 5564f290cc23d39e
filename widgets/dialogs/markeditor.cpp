#include "widgets/dialogs/markeditor.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace ictoscope {
namespace {

QDoubleSpinBox* secondsBox(Seconds value, Seconds least)
{
    auto* box = new QDoubleSpinBox;
    box->setDecimals(3);
    box->setRange(least, limits::recordingSeconds);
    box->setSuffix(" s");
    box->setValue(value);
    return box;
}

} // namespace

void editCurrentMark(QWidget* parent, Workspace& workspace, MarkCommands& markCommands)
{
    if (!workspace.currentEvent() || workspace.currentEvent()->kind != StudyEvent::Kind::Mark) {
        workspace.hint(Tr::tr("Pick a mark first. A detection becomes one when it is accepted."));
        return;
    }
    const StudyEvent event = *workspace.currentEvent();
    // Held, since the study lets go of a recording that grows while the dialog is open.
    const RecordingPtr held = workspace.study().recordings[event.recording].recording;
    const Recording& recording = *held;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Edit Mark"));
    auto* type = new QComboBox;
    QStringList types = markCommands.knownTypes() << event.mark.type;
    types.removeDuplicates();
    for (const QString& known : types)
        type->addItem(markTypeTitle(known), known);
    type->setEditable(true);
    type->setCurrentIndex(type->findData(event.mark.type));
    type->setToolTip(Tr::tr("Choose a type, or type one of your own"));
    QDoubleSpinBox* onset = secondsBox(event.mark.onset, std::min(0.0, event.mark.onset));
    onset->setMaximum(std::max(recording.duration(), event.mark.onset));
    QDoubleSpinBox* duration = secondsBox(event.mark.duration, 0);
    const Seconds shownOnset = onset->value();
    const Seconds shownDuration = duration->value();
    auto* channels = new ChannelChoice(traceNames(workspace.view().montageOf(recording)), event.mark.channels);
    auto* note = new QPlainTextEdit(event.mark.note);
    note->setTabChangesFocus(true);
    note->setMaximumHeight(4 * dialog.fontMetrics().height() + 8);
    auto* author = new QLineEdit(event.mark.author);

    auto* form = new QFormLayout(&dialog);
    addField(*form, Tr::tr("Type"), type, "markType");
    addField(*form, Tr::tr("Onset (elapsed)"), onset, "markOnset");
    addField(*form, Tr::tr("Length"), duration, "markLength");
    QLabel* clock = plainLabel();
    addField(*form, Tr::tr("Clock time"), clock, "markClock");
    const auto showClock = [&recording, clock, onset, duration] {
        const auto at = [&](Seconds time) { return clockText(recording.start(), time, 2); };
        clock->setText(at(onset->value()) +
                       (duration->value() > 0 ? " – " + at(onset->value() + duration->value()) : ""));
    };
    for (const QDoubleSpinBox* box : {onset, duration})
        QObject::connect(box, &QDoubleSpinBox::valueChanged, clock, showClock);
    showClock();
    form->setRowVisible(clock, recording.start().isValid());
    addField(*form, Tr::tr("Channels"), channels->makeRangeField());
    form->addRow(QString(), channels);
    form->addRow(QString(), plainLabel(Tr::tr("With none ticked, the mark is on all channels.")));
    addField(*form, Tr::tr("Note"), note, "markNote");
    addField(*form, Tr::tr("Author"), author, "markAuthor");
    form->addRow(plainLabel(originText(event.mark)));
    refuseUnknownChannels(*channels, *addDialogButtons(dialog));
    dialog.resize(520, 480);
    note->setFocus();
    if (dialog.exec() != QDialog::Accepted)
        return;

    Mark mark = event.mark;
    const QString typeText = type->currentText().trimmed();
    const int known = type->findText(typeText, Qt::MatchFixedString);
    if (!typeText.isEmpty())
        mark.type = known >= 0 && type->itemData(known).isValid() ? type->itemData(known).toString() : typeText;
    // The boxes round to the millisecond, which must not move a time that was left alone.
    mark.onset = onset->value() == shownOnset ? mark.onset : onset->value();
    mark.duration = duration->value() == shownDuration ? mark.duration : duration->value();
    mark.channels = channels->ticked();
    mark.note = note->document()->isModified() ? note->toPlainText() : mark.note;
    mark.author = author->text();
    markCommands.replace(event, mark);
}

} // namespace ictoscope
