#include "widgets/dialogs/savingdialog.h"

#include "engine/core/tr.h"
#include <QMessageBox>
#include <QPushButton>

namespace ictoscope {

bool awaitSaving(QWidget* parent, Saver& saver)
{
    if (saver.isSaved())
        return true;
    QMessageBox box(QMessageBox::Question, "Ictoscope", {}, QMessageBox::Cancel, parent);
    box.setObjectName("savingDialog");
    box.setTextFormat(Qt::PlainText);
    const QPushButton* discard = box.addButton(Tr::tr("Discard the Edits"), QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    bool hasClosedItself = false;
    const auto follow = [&] {
        box.setText(saver.problem().isEmpty()
                        ? Tr::tr("The last edits are still being saved. This message closes once they are.")
                        : Tr::tr("Some edits have not been saved.") + '\n' + saver.problem());
        if (!saver.isSaved())
            return;
        hasClosedItself = true;
        box.accept();
    };
    QObject::connect(&saver, &Saver::stateChanged, &box, follow);
    // A job that ends meanwhile can bring a new edit between the last save and the message's closing.
    while (!saver.isSaved()) {
        saver.synchronise(0);
        follow();
        box.exec();
        if (box.clickedButton() == discard)
            saver.discard();
        if (!std::exchange(hasClosedItself, false))
            return box.clickedButton() == discard;
    }
    return true;
}

} // namespace ictoscope
