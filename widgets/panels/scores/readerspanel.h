#pragma once

#include "engine/study/readermarks.h"
#include "widgets/panels/base/panel.h"

class QComboBox;
class QPushButton;
class QSpinBox;
class QTreeWidget;

namespace ictoscope {

/// How far two readers agree on the seizures, and their disagreements to page through and settle.
class ReadersPanel : public Panel {
    Q_OBJECT

public:
    explicit ReadersPanel(Workspace& workspace);

    std::vector<QStringList> table() const override;

private:
    void refresh() override;
    std::vector<MarkList> marks() const;
    ReaderPair pair() const;
    void offerReaders();
    void askForTable();
    void listDisputes();
    void showDispute();
    void settle(bool keepsFirst);

    QComboBox* m_first;
    QComboBox* m_second;
    QSpinBox* m_tolerance;
    QLabel* m_summary;
    QTreeWidget* m_list;
    std::array<QPushButton*, 2> m_keep{};
    std::vector<Reader> m_readers;
    std::optional<Reader> m_table;
    ReaderAgreement m_agreement;
    std::vector<JointEvent> m_disputes;
    /// By recording and onset, the disputes that were settled without overruling any mark.
    std::set<std::pair<std::size_t, Seconds>> m_agreedOn;
};

} // namespace ictoscope
