#pragma once

#include "engine/analysis/topography.h"
#include "engine/study/study.h"

#include <QImage>

namespace ictoscope {

/// Where the contacts of a recording are drawn. Without electrodes, that is on a head.
struct MapSite {
    std::vector<Electrode> electrodes;
    ContactView view = ContactView::Flat;
    Backdrop backdrop;
    QImage picture;        ///< Of the backdrop.
    QStringList onsetZone; ///< The contacts that a data set's clinicians put there.

    /// In the study's view or, where that is not to be had, flat. It reads the picture, and works on any thread.
    static MapSite of(const Study& study, const Recording& recording);
};

/// Null where it cannot be read. One that is larger than any figure needs is scaled down.
QImage readBackdrop(const QString& path);

/// A value for each channel.
struct MapPicture {
    enum class Colours {
        Signed,
        Intensity,
        Ictal,
        EarlyIsStrong,
        Outcomes ///< The values are those of JudgedChannel::Outcome.
    };

    Topography values;
    QString title;
    /// Without one there is no colour scale.
    QString unit;
    Colours colours = Colours::Ictal;
    double lowest = 0;
    double highest = 1;
    /// What the ring around a point means.
    QString ringText;
};

/// Maps side by side, which share the colour scale of the first.
struct MapSheet {
    MapSite site;
    std::vector<MapPicture> maps;
    QString title;   ///< Of them all, where there are several.
    QString caption; ///< How they were made, for a figure.
    /// The channels that the user has chosen, which only the screen shows.
    QStringList chosen;
};

} // namespace ictoscope
