#pragma once

#include "widgets/workspace/workspace.h"

#include <QDialog>

class QLineEdit;
class QListWidget;

namespace ictoscope {

/// Builds a montage of the user's own from the channels of the recording in view, starting from the present one.
class MontageEditor : public QDialog {
    Q_OBJECT

public:
    MontageEditor(const Workspace& workspace, QWidget* parent);

    Montage montage() const;

private:
    void addRow(const Montage::Row& row);
    void addChosenRows();

    QLineEdit* m_name;
    QListWidget* m_channels;
    QListWidget* m_references;
    QListWidget* m_rows;
};

/// The user's own montages, which are kept for all studies.
std::vector<Montage> ownMontages();
/// Takes the place of one with the same name. One without rows is removed.
void storeOwnMontage(const Montage& montage);

} // namespace ictoscope
