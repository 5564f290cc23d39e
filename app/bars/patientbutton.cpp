#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/recordingdetails.h"

#include <QMenuBar>
#include <QToolButton>

namespace ictoscope {

void addPatientButton(MainWindow& window)
{
    auto* button = new QToolButton;
    button->setObjectName("patientButton");
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    describe(button, Tr::tr("Patient and recording"), Tr::tr("Show all that the recording says about itself (I)"));
    Workspace& workspace = window.workspace();
    const auto follow = [button, &window, &workspace] {
        const QString text = workspace.view().recording() ? plainMenuText(recordingLine(workspace)) : QString();
        if (text == button->text() && !text.isEmpty())
            return;
        button->setText(text);
        button->setVisible(!text.isEmpty());
        // The menu bar measures its corner only when that is set.
        window.menuBar()->setCornerWidget(button);
    };
    QObject::connect(&workspace.view(), &View::tracesChanged, button, follow);
    workspace.onChange(StudyPart::Recordings | StudyPart::Lengths, button, follow);
    QObject::connect(&workspace, &Workspace::identityShownOrHidden, button, follow);
    QObject::connect(button, &QToolButton::clicked, window.command("recordingDetails"), &QAction::trigger);
    follow();
}

} // namespace ictoscope
