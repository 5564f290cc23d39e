#include "widgets/dialogs/gotodialog.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/timeline.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QDateTimeEdit>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace ictoscope {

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

} // namespace ictoscope
