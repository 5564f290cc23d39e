#pragma once

#include "engine/analysis/onset/recruitment.h"
#include "engine/analysis/onset/scalponset.h"
#include "widgets/panels/onset/onsetschematic.h"

#include <variant>

namespace ictoscope {

/// One seizure or several, from inside the skull or from the scalp.
using OnsetResult = std::variant<Recruitment, std::vector<Recruitment>, ScalpOnset, std::vector<ScalpOnset>>;

/// All that the Onset panel shows of a result, in the present language.
struct OnsetChart {
    QStringList sentences;
    std::vector<QStringList> table; ///< With its header.
    QStringList columnTips;

    /// The map has a row for every channel, and a column for each window or seizure.
    QStringList rowNames;
    std::vector<std::vector<double>> rows; ///< NaN where there is no value.
    double firstColumn = 1;
    double columnStep = 1;
    bool isBySeizure = false;
    QString axisTitle;
    QString scaleTitle;
    std::pair<double, double> scale;
    bool isLowStrong = false;
    std::vector<QPointF> markers;
    std::optional<Span> framed;

    std::optional<MapPicture> grid; ///< In place of the contacts on the head.
    std::vector<OnsetContact> contacts;
    QString schematicCaption;
};

OnsetChart chartOf(const OnsetResult& result);

} // namespace ictoscope
