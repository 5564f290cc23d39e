#pragma once

#include "widgets/workspace/workspace.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace ictoscope {

/// Warnings and errors above the traces. They block nothing and stay until they are dismissed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(const Workspace& workspace);

    /// The bar shows the gravest, and of equals the latest.
    void add(const QString& text, Gravity gravity = Gravity::Warning);
    /// A notice that stands out from the others.
    void alert(const QString& text);
    /// Shown before all else, and cannot be dismissed; empty once the edits are saved.
    void setUnsaved(const QString& problem);
    void clear();
    /// The gravest first.
    QStringList notices() const;

private:
    void showLatest();
    void showAll();

    const Workspace& m_workspace;
    std::vector<std::pair<Gravity, QString>> m_notices;
    QString m_alert;
    QString m_unsaved;
    QLabel* m_text;
    QPushButton* m_more;
    QPushButton* m_dismiss;
};

} // namespace ictoscope
