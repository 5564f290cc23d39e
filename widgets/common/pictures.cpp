#include "widgets/common/pictures.h"

#include "engine/core/tr.h"
#include "widgets/common/preferences.h"

#include <QBuffer>
#include <QFileDialog>
#include <QPainter>
#include <QPdfWriter>

namespace ictoscope {

void savePicture(const QString& path, QSize size, const std::function<void(QPainter&)>& paint)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        paint(painter);
    };
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Ictoscope");
        pdf.setResolution(96);
        pdf.setPageSize(QPageSize(QSizeF(size) * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf);
    } else {
        QImage image(size * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        image.fill(Qt::white);
        paintOn(image);
        image.save(&buffer, "PNG");
    }
    writeFileAtomically(path, buffer.data());
}

QStringList pictureFilters()
{
    return {Tr::tr("PNG picture (*.png)"), Tr::tr("PDF drawing (*.pdf)")};
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters)
{
    QFileDialog dialog(parent, title, preferences().value("saveFolder", QDir::homePath()).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto followFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).remove(')').trimmed());
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    followFilter(filters[0]);
    dialog.selectFile(suggestedName + '.' + dialog.defaultSuffix());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    preferences().setValue("saveFolder", QFileInfo(path).path());
    return path;
}

} // namespace ictoscope
