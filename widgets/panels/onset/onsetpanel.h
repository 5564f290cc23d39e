#pragma once

#include "widgets/panels/base/customplotpanel.h"
#include "widgets/panels/onset/onsetchart.h"

class QCPColorScale;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace ictoscope {

/// Where a seizure starts: its side on the scalp, or its intracranial channels in order of recruitment, as a table,
/// a channel-by-time map and a schematic. Or the same over all marked seizures, to show how far they agree.
class OnsetPanel : public CustomPlotPanel {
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
    void makeContent();
    void followTheUser();
    void chooseBaseline();
    /// None, with a hint shown, where a control holds no usable value.
    std::optional<RecruitmentOptions> chosenOptions();
    void drawMap(const OnsetChart& chart);
    void labelMapRows();
    void fillTable(const OnsetChart& chart);

    QComboBox* m_scope;
    QComboBox* m_baseline;
    QLineEdit* m_slow;
    QLineEdit* m_fast;
    QDoubleSpinBox* m_bias;
    QDoubleSpinBox* m_threshold;
    QLabel* m_summary;
    QTableWidget* m_table;
    QCPColorScale* m_scale;
    QCPAxisRect* m_schematic;
    std::vector<StudyEvent> m_seizures;
    Baseline m_selectedBaseline;
    OnsetResult m_result = ScalpOnset();
    QStringList m_rowNames;
};

} // namespace ictoscope
