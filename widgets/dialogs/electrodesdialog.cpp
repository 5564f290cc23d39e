#include "widgets/dialogs/electrodesdialog.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/panels/map/mapview.h"
#include "widgets/workspace/workspace.h"

#include <QComboBox>
#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>

namespace ictoscope {
namespace {

/// `electrode` must outlive the row.
void addRow(QGridLayout& grid, Electrode& electrode, const std::function<void()>& changed)
{
    auto* kind = new QComboBox;
    kind->setObjectName("shapeOf" + electrode.name);
    describe(kind, Tr::tr("The shape of %1").arg(electrode.name));
    for (int index = 0; index < electrodeKindKeys().size(); ++index)
        kind->addItem(electrodeKindTitle(static_cast<ElectrodeShape::Kind>(index)));
    kind->setCurrentIndex(static_cast<int>(electrode.shape.kind));
    auto* length = new QSpinBox;
    length->setObjectName("rowLengthOf" + electrode.name);
    describe(length, Tr::tr("Contacts in each row of %1").arg(electrode.name));
    length->setRange(2, 64);
    length->setSuffix(' ' + Tr::tr("in a row"));
    length->setValue(electrode.shape.isGrid() ? electrode.shape.rowLength : 8);
    const int row = grid.rowCount();
    QLabel* name = plainLabel(Tr::tr("%1 to %2")
                                  .arg(electrode.name + QString::number(electrode.contacts.front()),
                                       electrode.name + QString::number(electrode.contacts.back())));
    name->setWordWrap(false);
    grid.addWidget(name, row, 0);
    grid.addWidget(kind, row, 1);
    grid.addWidget(length, row, 2);
    length->setVisible(electrode.shape.isGrid());
    const auto take = [&electrode, kind, length, changed] {
        const auto chosen = static_cast<ElectrodeShape::Kind>(kind->currentIndex());
        electrode.shape = {chosen, chosen == ElectrodeShape::Kind::Grid ? length->value() : 0};
        length->setVisible(electrode.shape.isGrid());
        changed();
    };
    QObject::connect(kind, &QComboBox::currentIndexChanged, kind, take);
    QObject::connect(length, &QSpinBox::valueChanged, kind, take);
}

} // namespace

void editElectrodes(QWidget* parent, Workspace& workspace)
{
    std::vector<Electrode> electrodes =
        electrodesOf(*workspace.view().recording()->recording, workspace.study().electrodeShapes);
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Grids, Strips and Shafts"));
    const std::vector<Electrode> before = electrodes;
    auto* plan = new MapView;
    const auto showPlan = [&] { plan->setPicture({.electrodes = electrodes}); };
    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    for (Electrode& electrode : electrodes)
        addRow(*grid, electrode, showPlan);
    grid->setRowStretch(grid->rowCount(), 1);
    grid->setColumnMinimumWidth(2, 14 * dialog.fontMetrics().averageCharWidth());
    auto* list = new QScrollArea;
    list->setAccessibleName(Tr::tr("Electrodes"));
    list->setWidgetResizable(true);
    list->setWidget(rows);
    auto* columns = new QHBoxLayout;
    columns->addWidget(list, 1);
    columns->addWidget(plan, 1);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(Tr::tr("The contacts of a grid are numbered row by row. Bipolar pairs stop at the end "
                                        "of each row, and maps draw the electrodes as they appear here.")));
    layout->addLayout(columns, 1);
    addDialogButtons(dialog);
    showPlan();
    dialog.resize(860, 500);
    if (dialog.exec() == QDialog::Accepted)
        workspace.editStudy([&](Study& study) {
            // What was left alone here must not undo what another window has set.
            for (std::size_t index = 0; index < electrodes.size(); ++index)
                if (electrodes[index].shape != before[index].shape)
                    study.electrodeShapes[electrodes[index].name] = electrodes[index].shape;
        });
}

} // namespace ictoscope
