#pragma once

#include "widgets/panels/base/customplotpanel.h"
#include "widgets/panels/onset/onsetchart.h"
#include "widgets/panels/onset/onsetcontrols.h"

class QCPColorScale;
class QComboBox;

class QLabel;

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
    void resizeEvent(QResizeEvent* event) override;
    QSize figureSize() const override;
    /// With the summary, since a picture must not travel without its warnings.
    void paintContent(QPainter& painter, QSize size) override;

private:
    std::vector<StudyEvent> wantedSeizures() const;
    void makeContent();
    void followTheUser();
    void analyseScalp(bool areAll);
    void takeRecruitments(bool areAll);
    void present(OnsetResult result);
    void drawMap(const OnsetChart& chart);
    /// On the screen, as many rows as can be named, from the first that the table shows.
    void labelMapRows(int height, bool showsAll);
    /// Leaves the grid out of a plot that is too narrow for both.
    void fitGrid(int width);
    void fillTable(const OnsetChart& chart);

    QComboBox* m_scope;
    OnsetControls* m_controls = nullptr;
    QLabel* m_summary;
    QTableWidget* m_table;
    QCPColorScale* m_scale;
    QCPAxisRect* m_schematic;
    std::vector<StudyEvent> m_seizures;
    QString m_settingsText; ///< For a figure, which has no controls.
    OnsetResult m_result = ScalpOnset();
    QStringList m_rowNames;
    bool m_isOnScalp = false;
};

} // namespace ictoscope
