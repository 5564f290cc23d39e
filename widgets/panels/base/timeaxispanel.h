#pragma once

#include "widgets/panels/base/customplotpanel.h"
#include "widgets/panels/base/pageframe.h"
#include "widgets/panels/signal/tracegroups.h"

class QComboBox;
class QCPAxisRect;
class QCPColorGradient;
class QCPColorMap;
class QCPColorScale;
class QCPLayoutGrid;

namespace ictoscope {

/// A plot of something over the page, the recording or the study, with the gaps closed. It shows the events and the
/// page, and a click turns the traces to that time.
class TimeAxisPanel : public CustomPlotPanel {
    Q_OBJECT

public:
    /// What is drawn; while it is being computed, the part so far.
    const Trend& trend() const { return m_trend; }
    std::vector<QStringList> table() const override;

protected:
    /// A panel of the selection, or else the page, has no other range.
    enum class Range { Page, Recording, Study, Selection };

    /// What the controls ask for.
    struct Order {
        std::vector<TraceGroup> groups;
        TrendRecipe recipe;
        /// Differs wherever the recipes do.
        QString recipeKey;
        /// Takes the place of the recipe.
        std::function<Trend(const TrendRequest&, const Progress&, const PartialTrend&)> compute;
    };

    TimeAxisPanel(Workspace& workspace, Range shortest);

    virtual Order order(Span span) const = 0;
    /// Builds the plot of a trend that has values, from startPlot() on.
    virtual void draw() = 0;
    /// The column headers of table(), one a feature.
    virtual QStringList featureHeaders() const = 0;
    /// What lies at height `y` of a column in the axes of `row`, for the status bar.
    virtual QString describePoint(std::size_t column, int row, double y) const = 0;
    virtual void pointClicked(int /*row*/, double /*y*/) {}

    const std::vector<TraceGroup>& groups() const { return m_groups; }
    /// The channels of bySide(), as a title says them.
    QString sidesText() const;
    /// Adds a control, any change of which has the panel brought up to date.
    void addChoice(QComboBox* box, const QString& name);

    /// Axes over the trend's positions. Those added last carry the times.
    QCPAxisRect& addTimeAxes(QCPLayoutGrid& grid);
    QCPColorScale& addScale(QCPLayoutGrid& grid, const QString& label, const QCPColorGradient& gradient, double lowest,
                            double highest);
    /// A cell for each column and each of `rowCount` rows, which lie `rowHeight` apart from 0.
    QCPColorMap& addCells(QCPAxisRect& rect, std::size_t rowCount, double rowHeight,
                          const std::function<double(std::size_t column, std::size_t row)>& value);
    /// The same in the colours of a scale.
    void addMap(QCPAxisRect& rect, QCPColorScale& scale, std::size_t rowCount, double rowHeight,
                const std::function<double(std::size_t column, std::size_t row)>& value);
    /// A feature of a group as the points of a line that breaks at gaps.
    std::pair<QList<double>, QList<double>> lineOf(std::size_t group, std::size_t feature) const;
    std::pair<QList<double>, QList<double>> lineOf(const std::function<double(std::size_t column)>& valueOf) const;

private:
    void refresh() override;
    void present(Trend trend, bool isComplete);
    void pointAt(QPoint pixel, bool clicked);
    Range range() const;
    void placePageFrame();

    QComboBox* m_range;
    PageFrame* m_pageFrame = nullptr;
    TrendRequest m_request;
    QString m_recipeKey;
    std::vector<TraceGroup> m_groups;
    Trend m_trend;
    bool m_isComplete = false;
    std::vector<QCPAxisRect*> m_axes;
};

} // namespace ictoscope
