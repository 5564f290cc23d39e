#include "widgets/dialogs/forms.h"

#include "widgets/common/plaintext.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace ictoscope {

QPushButton* addDialogButtons(QDialog& dialog, const QString& acceptText)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->button(QDialogButtonBox::Ok);
    accept->setObjectName("acceptDialog");
    if (!acceptText.isEmpty())
        accept->setText(acceptText);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (auto* form = qobject_cast<QFormLayout*>(dialog.layout()))
        form->addRow(buttons);
    else
        dialog.layout()->addWidget(buttons);
    // Only now does the dialog learn of it. Otherwise it picks a default itself, which may be Cancel.
    accept->setDefault(true);
    return accept;
}

void addField(QFormLayout& form, const QString& label, QWidget* control, const char* objectName)
{
    control->setAccessibleName(label);
    if (objectName)
        control->setObjectName(objectName);
    QLabel* caption = plainLabel(label);
    caption->setWordWrap(false);
    form.addRow(caption, control);
}

bool moveCurrentRow(QListWidget& list, int by)
{
    const int row = list.currentRow();
    if (row < 0 || row + by < 0 || row + by >= list.count())
        return false;
    list.insertItem(row + by, list.takeItem(row));
    list.setCurrentRow(row + by, QItemSelectionModel::ClearAndSelect);
    return true;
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

} // namespace ictoscope
