#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace ictoscope {

/// Warnings and errors above the traces. They block nothing and stay until they are dismissed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    NoticeBar();

    void add(const QString& text);
    /// A notice that stands out from the others.
    void alert(const QString& text);
    /// Shown before all else, and cannot be dismissed; empty once the edits are saved.
    void setUnsaved(const QString& problem);
    void clear();
    /// Oldest first.
    const QStringList& notices() const { return m_notices; }

private:
    void showLatest();
    void showAll();

    QStringList m_notices;
    QString m_alert;
    QString m_unsaved;
    QLabel* m_text;
    QPushButton* m_more;
    QPushButton* m_dismiss;
};

} // namespace ictoscope
