#include "widgets/dialogs/screencalibration.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace ictoscope {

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
