#include "widgets/dialogs/electrodesdialog.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/backdropview.h"
#include "widgets/dialogs/forms.h"
#include "widgets/workspace/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QToolButton>

namespace ictoscope {
namespace {

/// `electrode` must outlive the row.
void addRow(QGridLayout& grid, Electrode& electrode, BackdropView& plan, const std::function<void()>& changed)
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

    auto* turn = new QToolButton;
    turn->setObjectName("turn" + electrode.name);
    turn->setText(Tr::tr("Turn"));
    describe(turn, Tr::tr("Turn %1 clockwise").arg(electrode.name));
    auto* mirror = new QToolButton;
    mirror->setObjectName("mirror" + electrode.name);
    mirror->setText(Tr::tr("Mirror"));
    describe(mirror, Tr::tr("Mirror %1 left to right").arg(electrode.name));
    grid.addWidget(turn, row, 3);
    grid.addWidget(mirror, row, 4);
    QObject::connect(turn, &QToolButton::clicked, turn, [&electrode, &plan, changed] {
        plan.transform(electrode.name, QTransform().rotate(90));
        electrode.shape.quarterTurns = (electrode.shape.quarterTurns + 1) % 4;
        changed();
    });
    QObject::connect(mirror, &QToolButton::clicked, mirror, [&electrode, &plan, changed] {
        plan.transform(electrode.name, QTransform::fromScale(-1, 1));
        // It is stored as mirrored before it is turned.
        electrode.shape.isMirrored = !electrode.shape.isMirrored;
        electrode.shape.quarterTurns = (4 - electrode.shape.quarterTurns) % 4;
        changed();
    });

    const auto take = [&electrode, kind, length, changed] {
        const auto chosen = static_cast<ElectrodeShape::Kind>(kind->currentIndex());
        electrode.shape.kind = chosen;
        electrode.shape.rowLength = chosen == ElectrodeShape::Kind::Grid ? length->value() : 0;
        length->setVisible(electrode.shape.isGrid());
        changed();
    };
    QObject::connect(kind, &QComboBox::currentIndexChanged, kind, take);
    QObject::connect(length, &QSpinBox::valueChanged, kind, take);
}

QLayout* pictureColumn(QDialog& dialog, BackdropView& plan)
{
    auto* choose = new QPushButton(Tr::tr("Lay Over a Picture…"));
    auto* remove = new QPushButton(Tr::tr("Remove the Picture"));
    choose->setObjectName("choosePicture");
    QLabel* advice =
        plainLabel(Tr::tr("Drag each ringed corner to its contact in the picture, or an electrode as a whole."));
    const auto follow = [&plan, remove, advice] {
        remove->setEnabled(!plan.backdrop().path.isEmpty());
        advice->setVisible(!plan.backdrop().path.isEmpty());
    };
    QObject::connect(choose, &QPushButton::clicked, &dialog, [&dialog, &plan, follow] {
        const QString path = QFileDialog::getOpenFileName(&dialog, Tr::tr("A Photograph or Drawing"), {},
                                                          Tr::tr("Pictures (*.png *.jpg *.jpeg *.bmp *.gif)"));
        if (!path.isEmpty() && !plan.setPicture(path))
            showMessage(
                &dialog,
                Tr::tr("%1 cannot be read as a picture. Save it as PNG or JPEG.").arg(QFileInfo(path).fileName()));
        follow();
    });
    QObject::connect(remove, &QPushButton::clicked, &dialog, [&plan, follow] {
        plan.setPicture({});
        follow();
    });
    auto* column = new QGridLayout;
    column->addWidget(&plan, 0, 0, 1, 2);
    column->addWidget(advice, 1, 0, 1, 2);
    column->setRowStretch(0, 1);
    for (QPushButton* button : {choose, remove}) {
        button->setAutoDefault(false);
        column->addWidget(button, 2, button == choose ? 0 : 1);
    }
    advice->setParent(&dialog);
    follow();
    return column;
}

} // namespace

void editElectrodes(QWidget* parent, Workspace& workspace)
{
    std::vector<Electrode> electrodes =
        electrodesOf(*workspace.view().recording()->recording, workspace.study().electrodeShapes);
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Grids, Strips and Shafts"));
    const std::vector<Electrode> before = electrodes;
    const Backdrop backdropBefore = workspace.study().backdrop;
    auto* plan = new BackdropView(backdropBefore);
    const auto showPlan = [&] { plan->setElectrodes(electrodes); };
    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    for (Electrode& electrode : electrodes)
        addRow(*grid, electrode, *plan, showPlan);
    grid->setRowStretch(grid->rowCount(), 1);
    grid->setColumnMinimumWidth(2, 14 * dialog.fontMetrics().averageCharWidth());
    auto* list = new QScrollArea;
    list->setAccessibleName(Tr::tr("Electrodes"));
    list->setWidgetResizable(true);
    list->setWidget(rows);
    auto* columns = new QHBoxLayout;
    columns->addWidget(list, 1);
    columns->addLayout(pictureColumn(dialog, *plan), 1);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(Tr::tr("The contacts of a grid are numbered row by row. Bipolar pairs stop at the end "
                                        "of each row, and maps draw the electrodes as they appear here.")));
    layout->addLayout(columns, 1);
    addDialogButtons(dialog);
    showPlan();
    dialog.resize(1100, 620);
    if (dialog.exec() == QDialog::Accepted)
        workspace.editStudy([&](Study& study) {
            // What was left alone here must not undo what another window has set.
            for (std::size_t index = 0; index < electrodes.size(); ++index)
                if (electrodes[index].shape != before[index].shape)
                    study.electrodeShapes[electrodes[index].name] = electrodes[index].shape;
            if (plan->backdrop() == backdropBefore)
                return;
            study.backdrop = plan->backdrop();
            study.contactView = study.backdrop.path.isEmpty() ? ContactView::Flat : ContactView::Picture;
        });
}

} // namespace ictoscope
