#include "widgets/panels/map/mappicture.h"

#include <QImageReader>

namespace ictoscope {

MapSite MapSite::of(const Study& study, const Recording& recording)
{
    if (isScalpRecording(recording))
        return {};
    MapSite site{electrodesOf(recording, study.electrodeShapes), study.contactView, study.backdrop};
    if (site.view == ContactView::Picture)
        site.picture = readBackdrop(site.backdrop.path);
    if (std::ranges::count(viewsOf(site.electrodes, site.backdrop), site.view) == 0 ||
        (site.view == ContactView::Picture && site.picture.isNull()))
        site.view = ContactView::Flat;
    for (const Channel& channel : recording.channels())
        if (channel.labels.isOnsetZone.value_or(false))
            site.onsetZone << parseLabel(channel.name, Naming::Implanted).contact;
    return site;
}

QImage readBackdrop(const QString& path)
{
    constexpr QSize largest(1600, 1600);
    QImageReader reader(path);
    // A camera notes which way up it was held.
    reader.setAutoTransform(true);
    reader.setDecideFormatFromContent(true);
    if (reader.size().boundedTo(largest) != reader.size())
        reader.setScaledSize(reader.size().scaled(largest, Qt::KeepAspectRatio));
    return reader.read();
}

} // namespace ictoscope
