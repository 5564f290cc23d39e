#include "widgets/dialogs/openingdialogs.h"

#include "engine/core/tr.h"
#include "engine/recording/formats/formats.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace ictoscope {
namespace {

/// -1 where the user cancels.
int askForPatientRow(QWidget* parent, const QString& title, const QString& text, const QStringList& names, int first)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* list = new QListWidget;
    list->setObjectName("subjects");
    list->setAccessibleName(title);
    list->addItems(names);
    list->setCurrentRow(first);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(text));
    layout->addWidget(list, 1);
    addDialogButtons(dialog, Tr::tr("Open"));
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    dialog.resize(420, 420);
    return dialog.exec() == QDialog::Accepted ? list->currentRow() : -1;
}

} // namespace

QString recordingFilter(const QString& title, const QStringList& more)
{
    const QString patterns = (recordingPatterns() + more).join(' ');
    return QString("%1 (%2 %3);;%4").arg(title, patterns, patterns.toUpper(), Tr::tr("All files (*)"));
}

QString askForSubject(QWidget* parent, const QStringList& folders, const QString& current)
{
    QStringList names;
    for (const QString& folder : folders)
        names << QFileInfo(folder).fileName();
    return folders.value(
        askForPatientRow(parent, Tr::tr("Patients of the Data Set"),
                         Tr::tr("This data set holds %1 patients. Each is a study of its own. File > Other "
                                "Patient leads back to this list.")
                             .arg(folders.size()),
                         names, static_cast<int>(std::max<qsizetype>(0, folders.indexOf(current)))));
}

QStringList askForPatient(QWidget* parent, std::vector<QStringList> patients)
{
    QStringList names;
    QStringList all;
    for (const QStringList& inputs : patients) {
        names << QDir::toNativeSeparators(inputs.join(", "));
        all << inputs;
    }
    patients.push_back(all);
    const int row =
        askForPatientRow(parent, Tr::tr("Which Patient?"),
                         Tr::tr("Each folder or study is taken for one patient, and a window shows one at a time."),
                         names << Tr::tr("All together, because they are one patient's"), 0);
    return row < 0 ? QStringList() : patients[row];
}

} // namespace ictoscope
