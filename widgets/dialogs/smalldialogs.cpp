#include "widgets/dialogs/smalldialogs.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/timeline.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>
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

void editCurrentMark(QWidget* parent, Workspace& workspace, Marking& marking)
{
    if (!workspace.currentEvent() || workspace.currentEvent()->kind != StudyEvent::Kind::Mark) {
        workspace.hint(Tr::tr("Pick a mark first. A detection becomes one when it is accepted."));
        return;
    }
    const StudyEvent event = *workspace.currentEvent();
    const Recording& recording = *workspace.study().recordings[event.recording].recording;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Edit Mark"));
    auto* type = new QComboBox;
    QStringList types = marking.knownTypes() << event.mark.type;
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
    addField(*form, Tr::tr("Channels"), channels);
    form->addRow(QString(), plainLabel(Tr::tr("With none ticked, the mark is on all channels.")));
    addField(*form, Tr::tr("Note"), note, "markNote");
    addField(*form, Tr::tr("Author"), author, "markAuthor");
    form->addRow(plainLabel(originText(event.mark)));
    addDialogButtons(dialog);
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
    marking.replace(event, mark);
}

void askForTime(QWidget* parent, Workspace& workspace)
{
    View& view = workspace.view();
    if (!view.recording())
        return;
    const StudyRecording entry = *view.recording();
    const Seconds now = std::max(0.0, view.page().start - entry.span.start);
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Go to Time"));
    auto* byClock = new QRadioButton(Tr::tr("Clock time"));
    auto* byElapsed = new QRadioButton(Tr::tr("Elapsed time"));
    auto* clock = new QDateTimeEdit;
    clock->setObjectName("clockTime");
    clock->setTimeSpec(Qt::UTC);
    clock->setDisplayFormat("HH:mm:ss  yyyy-MM-dd");
    clock->setDateTime(clockAt(entry.recording->start(), now));
    describe(clock, byClock->text());
    auto* elapsed = new QLineEdit(elapsedText(now));
    elapsed->setObjectName("elapsedTime");
    describe(elapsed, byElapsed->text(), Tr::tr("From the start of this recording: seconds, m:ss or h:mm:ss"));
    QLabel* problem = plainLabel();
    auto* form = new QFormLayout(&dialog);
    form->addRow(byElapsed, elapsed);
    form->addRow(byClock, clock);
    form->addRow(problem);
    QPushButton* go = addDialogButtons(dialog, Tr::tr("Go"));
    byClock->setEnabled(entry.recording->start().isValid());
    clock->setEnabled(byClock->isEnabled());

    const auto target = [&]() -> std::optional<Seconds> {
        if (byClock->isChecked())
            return timeOfClock(workspace.study(), clock->dateTime(), view.recordingIndex());
        const auto time = parseElapsed(elapsed->text());
        return time && *time <= entry.span.duration() ? std::optional(entry.span.start + *time) : std::nullopt;
    };
    const auto check = [&] {
        go->setEnabled(target().has_value());
        problem->setText(go->isEnabled() ? QString()
                         : byClock->isChecked()
                             ? Tr::tr("No recording covers that time.")
                             : Tr::tr("Give a time from 0 to %1.").arg(elapsedText(entry.span.duration())));
    };
    const QObject untilReturn;
    QObject::connect(clock, &QDateTimeEdit::dateTimeChanged, &untilReturn, [&] {
        byClock->setChecked(true);
        check();
    });
    QObject::connect(elapsed, &QLineEdit::textChanged, &untilReturn, [&] {
        byElapsed->setChecked(true);
        check();
    });
    QObject::connect(byClock, &QRadioButton::toggled, &untilReturn, check);
    byElapsed->setChecked(true);
    elapsed->setFocus();
    elapsed->selectAll();
    if (dialog.exec() == QDialog::Accepted && target()) {
        view.showTime(*target());
        view.setCursor(*target());
    }
}

std::optional<QString> askForText(QWidget* parent, const QString& title, const QString& label, const QString& text)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* field = new QLineEdit(text);
    field->selectAll();
    auto* form = new QFormLayout(&dialog);
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    addField(*form, label, field, "text");
    addDialogButtons(dialog);
    return dialog.exec() == QDialog::Accepted ? std::optional(field->text().simplified()) : std::nullopt;
}

void calibrateScreen(QWidget* parent, Workspace& workspace)
{
    constexpr int barPixels = 400;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Calibrate Screen"));
    auto* bar = new QFrame;
    bar->setFrameShape(QFrame::Box);
    bar->setLineWidth(6);
    bar->setFixedSize(barPixels, 12);
    auto* length = new QDoubleSpinBox;
    length->setObjectName("barLength");
    length->setDecimals(1);
    length->setRange(10, 2000);
    length->setSuffix(" mm");
    length->setValue(barPixels / workspace.view().display().pixelsPerMm);
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(Tr::tr("Measure this bar with a ruler, so that µV/mm and mm/s are true on this screen.")));
    form->addRow(bar);
    addField(*form, Tr::tr("Length of the bar"), length);
    length->selectAll();
    addDialogButtons(dialog);
    if (dialog.exec() == QDialog::Accepted)
        workspace.view().changeDisplay([&](Display& display) { display.pixelsPerMm = barPixels / length->value(); });
}

} // namespace ictoscope
