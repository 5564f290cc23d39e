#pragma once

#include "engine/signal/electrodes/geometry.h"

#include <QRectF>

namespace ictoscope {

/// How implanted electrodes are laid out in maps and figures.
enum class ContactView { Flat, Picture, Side, Front, Above };

/// The names in files, in the order of ContactView.
QStringList contactViewKeys();
QString contactViewTitle(ContactView view);

/// The user's own photograph or drawing, and where the electrodes lie on it.
struct Backdrop {
    QString path;
    double aspect = 1; ///< Width over height.
    /// By electrode, the places of cornerContacts(), as shares of the picture's width and height.
    QMap<QString, std::vector<QPointF>> corners;

    bool operator==(const Backdrop&) const = default;
};

/// A drawing of electrodes, in which neighbouring contacts lie about 1 apart and y runs downwards.
struct ElectrodePlan {
    QMap<QString, QPointF> contacts; ///< By ParsedLabel::contact.
    /// Each electrode's name, and where that starts.
    std::vector<std::pair<QString, QPointF>> names;
    QSizeF size;
    /// Translated: what lies beyond the left and the right edge, in a view of true positions.
    std::pair<QString, QString> edges;

    /// Of a contact, or the middle of a pair; none where one is not on the plan.
    std::optional<QPointF> placeOf(const QStringList& contactNames) const;
};

/// Side by side, packed to about `aspect`, which is width over height. One of unknown shape is drawn as a line, in
/// pieces of 16.
ElectrodePlan planOf(const std::vector<Electrode>& electrodes, double aspect);

/// In any view. That over a picture has the picture's extent.
ElectrodePlan planOf(const std::vector<Electrode>& electrodes, double aspect, ContactView view,
                     const Backdrop& backdrop);

/// The flat one, and those for which there is a picture or there are positions.
std::vector<ContactView> viewsOf(const std::vector<Electrode>& electrodes, const Backdrop& backdrop);

/// Whether it has no shape, and more contacts than a strip or a shaft usually has.
bool mayBeUnknownGrid(const Electrode& electrode);

/// Translated: from where a view of true positions looks at these electrodes.
QString viewpointText(const std::vector<Electrode>& electrodes, ContactView view);

/// The numbers of the contacts that place an electrode on a picture: a line's ends, or a grid's corners row by row.
std::vector<int> cornerContacts(const Electrode& electrode);

/// With corners for every electrode. Those that have none yet lie as in the flat view.
Backdrop withAllCorners(Backdrop backdrop, const std::vector<Electrode>& electrodes);

} // namespace ictoscope
