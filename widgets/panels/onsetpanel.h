#pragma once

#include "engine/detection/recruitment.h"
#include "widgets/panels/onsetschematic.h"
#include "widgets/panels/plotpanel.h"

#include <variant>

class QCPColorScale;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QTableWidget;

namespace ictoscope {

/// Where a seizure starts: its channels in order of recruitment, as a table, a channel-by-time map and a schematic of
/// the head or the electrodes. Or the same over all marked seizures, to show how far they agree.
class OnsetPanel : public PlotPanel {
    Q_OBJECT

public:
    explicit OnsetPanel(Workspace& workspace);

    std::vector<QStringList> table() const override;

protected:
    void refresh() override;
    /// With the summary, since a picture must not travel without its warnings.
    void paintContent(QPainter& painter, QSize size) override;

private:
    std::vector<StudyEvent> wantedSeizures() const;
    void showSeizure(const Recruitment& recruitment);
    void showAgreement(const std::vector<Recruitment>& seizures);
    void labelMapRows(const QStringList& names);
    void drawSchematic(const std::vector<OnsetContact>& contacts, const QString& caption);
    void fillTable();
    std::size_t mapRowCount(std::size_t channelCount) const;

    QComboBox* m_scope;
    QDoubleSpinBox* m_bias;
    QDoubleSpinBox* m_threshold;
    QLabel* m_summary;
    QTableWidget* m_table;
    QCPColorScale* m_scale;
    QCPAxisRect* m_schematic;
    std::vector<StudyEvent> m_seizures;
    /// What is shown: one seizure, or how several agree.
    std::variant<Recruitment, OnsetAgreement> m_result;
};

} // namespace ictoscope
