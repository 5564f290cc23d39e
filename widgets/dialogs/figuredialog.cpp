#include "widgets/dialogs/figuredialog.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/workspace/workspace.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace ictoscope {
namespace {

constexpr double figureUnitsPerMm = 96 / 25.4;
constexpr double printPixelsPerUnit = 300.0 / 96;
constexpr QSize figurePreviewSize(760, 380);

QSpinBox* wholeBox(const QString& unit, int least, int most, double value)
{
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setSingleStep(10);
    box->setSuffix(' ' + unit);
    box->setKeyboardTracking(false);
    box->setValue(qRound(value));
    return box;
}

void addToReport(Workspace& workspace, Figure figure)
{
    const ReportFigure entry{newMarkId().left(12), std::exchange(figure.title, {}), QDate::currentDate()};
    const Study& study = workspace.study();
    saveFigure(study.placeToWrite(study.figurePath(entry.id)), figure,
               std::min(printPixelsPerUnit, 3200.0 / std::max(figure.size.width(), figure.size.height())));
    workspace.editStudy([&](Study& edited) { edited.report.figures.push_back(entry); });
    workspace.hint(Tr::tr("This figure will be in the report, as it is now."));
}

} // namespace

void exportFigure(QWidget* parent, Workspace& workspace, const QString& name, Figure figure,
                  const std::function<void(const QString& path)>& saveTable)
{
    QDialog dialog(parent);
    dialog.setObjectName("figureDialog");
    dialog.setWindowTitle(Tr::tr("Export Figure"));
    auto* preview = new QLabel;
    preview->setAccessibleName(Tr::tr("Preview"));
    preview->setAlignment(Qt::AlignCenter);
    preview->setMinimumSize(figurePreviewSize);
    auto* title = new QLineEdit(figure.title);
    title->setMaxLength(200);
    QSpinBox* width = wholeBox(Tr::tr("mm"), 50, 700, figure.size.width() / figureUnitsPerMm);
    QSpinBox* height = wholeBox(Tr::tr("mm"), 40, 1000, figure.wholeSize().height() / figureUnitsPerMm);
    QSpinBox* texts = wholeBox("%", 50, 300, 100);
    auto* form = new QFormLayout(&dialog);
    form->addRow(preview);
    addField(*form, Tr::tr("Title"), title, "figureTitle");
    addField(*form, Tr::tr("Width"), width, "figureWidth");
    addField(*form, Tr::tr("Height"), height, "figureHeight");
    addField(*form, Tr::tr("Size of texts"), texts, "figureTexts");
    form->addRow(plainLabel(Tr::tr("PDF and SVG stay sharp at any size. A PNG has 300 dots an inch.")));
    addDialogButtons(dialog, Tr::tr("Save…"));
    QPushButton* toReport =
        dialog.findChild<QDialogButtonBox*>()->addButton(Tr::tr("Add to the Report"), QDialogButtonBox::AcceptRole);
    toReport->setObjectName("addToReport");
    toReport->setAutoDefault(false);
    bool isForReport = false;
    QObject::connect(toReport, &QPushButton::clicked, &dialog, [&] { isForReport = true; });

    const auto take = [&] {
        figure.title = title->text().simplified();
        figure.magnification = texts->value() / 100.0;
        figure.size = (QSizeF(width->value(), height->value()) * figureUnitsPerMm).toSize();
        figure.size.rheight() -= figure.wholeSize().height() - figure.size.height();
    };
    const auto show = [&] {
        take();
        const double scale =
            static_cast<double>(figure.wholeSize().scaled(figurePreviewSize, Qt::KeepAspectRatio).width()) /
            figure.size.width();
        QImage image = figure.image(2 * scale);
        image.setDevicePixelRatio(2);
        preview->setPixmap(QPixmap::fromImage(image));
    };
    QObject::connect(title, &QLineEdit::editingFinished, &dialog, show);
    for (const QSpinBox* box : {width, height, texts})
        QObject::connect(box, &QSpinBox::valueChanged, &dialog, show);
    try {
        show();
        if (dialog.exec() != QDialog::Accepted)
            return;
        take();
        if (isForReport)
            return addToReport(workspace, figure);
        const QString path =
            askWhereToSave(parent, dialog.windowTitle(), name,
                           pictureFilters() + (saveTable ? QStringList(Tr::tr("CSV table (*.csv)")) : QStringList()));
        if (saveTable && path.endsWith(".csv", Qt::CaseInsensitive))
            saveTable(path);
        else if (!path.isEmpty())
            saveFigure(path, figure, printPixelsPerUnit);
    } catch (const Error& error) {
        showMessage(parent, error.message());
    }
}

} // namespace ictoscope
