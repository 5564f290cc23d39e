#include "app/remembered.h"

#include "engine/core/files.h"
#include "engine/core/language.h"
#include "engine/core/tr.h"
#include "widgets/common/preferences.h"
#include "widgets/common/theme.h"

#include <QDir>
#include <QGuiApplication>
#include <QScreen>

#include <cmath>

namespace ictoscope {
namespace {

constexpr int recentCount = 8;
constexpr int placeCount = 100;

QString keyOf(const Study& study)
{
    return digestOf(study.path.toUtf8());
}

/// Screens often misreport their size, so only a plausible one is believed.
double screenPixelsPerMm()
{
    const QScreen* screen = QGuiApplication::primaryScreen();
    const double reported = screen ? screen->physicalDotsPerInch() : 0;
    return (reported > 60 && reported < 220 ? reported : 96) / 25.4;
}

} // namespace

QList<QStringList> recentlyOpened()
{
    QList<QStringList> recent;
    for (const QVariant& entry : preferences().value("recent").toList())
        if (!entry.toStringList().isEmpty())
            recent << entry.toStringList();
    return recent;
}

void rememberOpened(const QStringList& paths)
{
    QStringList absolute;
    for (const QString& path : paths)
        absolute << QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    QVariantList recent{absolute};
    for (const QStringList& entry : recentlyOpened())
        if (entry != absolute && recent.size() < recentCount)
            recent << QVariant(entry);
    preferences().setValue("recent", recent);
}

void forgetOpened()
{
    preferences().remove("recent");
}

QString recentTitle(const QStringList& paths)
{
    const QString name = QDir::toNativeSeparators(paths[0].section('/', -2));
    return paths.size() == 1 ? name : Tr::tr("%1 and %2 more").arg(name, QString::number(paths.size() - 1));
}

void restoreAppearance()
{
    // Numbers on the screen follow the language; files never do.
    QLocale numbers(installLanguage(preferences().value("language").toString()));
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(numbers);
    applyPalette(preferences().value("dark").toBool());
}

void restoreDisplay(View& view)
{
    const QSettings stored = preferences();
    const auto number = [&](const char* key, double fallback, double least, double most) {
        const double value = stored.value(QString("display/") + key, fallback).toDouble();
        return value >= least && value <= most ? value : fallback;
    };
    view.setPageLength(number("pageSeconds", 10, 1, 60));
    view.changeDisplay([&](Display& display) {
        const Display usual;
        const Hertz highPass = number("highPass", usual.filter.highPass, 0, 1e4);
        display.filter = {highPass < 0.01 ? 0 : highPass, number("lowPass", usual.filter.lowPass, 0, 1e5),
                          number("notch", usual.filter.notch, 0, 60)};
        display.scalpLowPass.reset();
        display.millimetresPerSecond = number("millimetresPerSecond", 0, 0, 1000);
        display.pixelsPerMm = number("pixelsPerMm", screenPixelsPerMm(), 0.1, 100);
        display.tracesPerPage = qRound(number("channelsAPage", usual.tracesPerPage, 0, 4096));
        display.showsPoorSignal = stored.value("display/showsPoorSignal", usual.showsPoorSignal).toBool();
        display.negativeUp = stored.value("display/negativeUp", usual.negativeUp).toBool();
        display.groupByElectrode = stored.value("display/groupByElectrode", usual.groupByElectrode).toBool();
    });
}

void restorePlace(View& view, const Study& study)
{
    const QStringList place =
        preferences().value("display/places").toStringList().filter(keyOf(study)).value(0).split(' ');
    const auto entry = std::ranges::find(study.recordings, place.value(1), &StudyRecording::identity);
    if (entry == study.recordings.end() || !entry->recording)
        return;
    if (const Seconds elapsed = place.value(2).toDouble(); std::abs(elapsed) < entry->span.duration())
        view.scrollTo(entry->span.start + elapsed);
    if (const double sensitivity = place.value(3).toDouble(); sensitivity > 0 && std::isfinite(sensitivity))
        view.changeDisplay([=](Display& display) { display.microvoltsPerMm = sensitivity; });
}

void storePlace(const View& view, const Study& study)
{
    if (!view.recording())
        return;
    QStringList places = preferences().value("display/places").toStringList();
    places.removeIf([key = keyOf(study)](const QString& place) { return place.startsWith(key); });
    places.prepend(QString("%1 %2 %3 %4")
                       .arg(keyOf(study), view.recording()->identity)
                       .arg(view.page().start - view.recording()->span.start, 0, 'f', 3)
                       .arg(view.display().microvoltsPerMm));
    preferences().setValue("display/places", places.mid(0, placeCount));
}

void storeDisplay(const View& view)
{
    const Display& display = view.display();
    QSettings stored = preferences();
    stored.beginGroup("display");
    stored.setValue("pageSeconds", std::round(view.page().duration()));
    stored.setValue("highPass", display.filter.highPass);
    stored.setValue("lowPass", display.scalpLowPass.value_or(display.filter.lowPass));
    stored.setValue("notch", display.filter.notch);
    stored.setValue("millimetresPerSecond", display.millimetresPerSecond);
    stored.setValue("channelsAPage", display.tracesPerPage);
    stored.setValue("showsPoorSignal", display.showsPoorSignal);
    stored.setValue("negativeUp", display.negativeUp);
    stored.setValue("groupByElectrode", display.groupByElectrode);
    if (display.pixelsPerMm != screenPixelsPerMm())
        stored.setValue("pixelsPerMm", display.pixelsPerMm);
}

} // namespace ictoscope
