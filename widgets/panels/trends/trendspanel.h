#pragma once

#include "widgets/panels/base/timeaxispanel.h"

class QCPGraph;
class QMenu;

namespace ictoscope {

/// Several trends above one another on one time axis. The user picks the rows.
class TrendsPanel : public TimeAxisPanel {
    Q_OBJECT

public:
    explicit TrendsPanel(Workspace& workspace);

    /// The names of the rows that are drawn, from the top.
    QStringList rowNames() const;

private:
    void resizeEvent(QResizeEvent* event) override;
    Order order(Span span) const override;
    void draw() override;
    QStringList featureHeaders() const override;
    QString describePoint(std::size_t column, int row, double y) const override;

    /// Axes from `lowest` to `highest` with their name on the left. `describe` gives a column's value in words.
    QCPAxisRect& addRow(const QString& name, double lowest, double highest, const QMap<double, QString>& ticks,
                        std::function<QString(std::size_t)> describe);
    QCPGraph& addLine(QCPAxisRect& rect, const QColor& colour, const std::function<double(std::size_t)>& value);
    /// One line for each side.
    void addSides(const QString& name, std::size_t feature, double factor, double highest, const QString& unit);
    std::vector<float> valuesOf(std::size_t firstFeature, std::size_t count = 1) const;

    void drawScore();
    void drawSpectrograms();
    void drawRhythmicity();
    void drawAsymmetry();
    void drawAeeg();
    void drawSuppression();
    void drawBands();
    void drawHeartRate();

    QMenu* m_choices;
    std::vector<std::pair<QAction*, void (TrendsPanel::*)()>> m_kinds;
    bool m_hasRoomForScales = true;
    QCPLayoutGrid* m_grid = nullptr;
    std::vector<std::pair<QString, std::function<QString(std::size_t)>>> m_rows;
};

} // namespace ictoscope
