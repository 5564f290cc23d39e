#include "engine/core/limits.h"
#include "engine/study/studyextras.h"
#include "engine/study/studyfields.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

namespace ictoscope {
namespace {

using namespace studyfield;

QStringList baselineKeys()
{
    return {"usual", "study", "stretch"};
}

QJsonObject onsetSettingsToJson(const OnsetSettings& settings)
{
    const auto band = [](Band one) { return QJsonObject{{"low", one.low}, {"high", one.high}}; };
    return {{"slow", band(settings.slow)},
            {"fast", band(settings.fast)},
            {"bias", settings.bias},
            {"threshold", settings.threshold},
            {"baseline", baselineKeys()[static_cast<int>(settings.baseline)]},
            {"recording", QString(settings.baselineRecording)},
            {"start", settings.baselineSpan.start},
            {"end", settings.baselineSpan.end}};
}

OnsetSettings onsetSettingsFromJson(const QJsonObject& object)
{
    const auto band = [&](const char* key) {
        const Hertz low = numberWithin(objectAt(object, key), "low", 0, limits::rateHz);
        return Band{low, numberWithin(objectAt(object, key), "high", low + 0.99, limits::rateHz)};
    };
    const auto time = [&](const char* key) {
        return numberWithin(object, key, -limits::recordingSeconds, limits::recordingSeconds);
    };
    return {band("slow"),
            band("fast"),
            numberWithin(object, "bias", 0, 1e6),
            numberWithin(object, "threshold", 0, 1e6),
            choiceAt<OnsetSettings::Against>(object, "baseline", baselineKeys()),
            textAt(object, "recording"),
            {time("start"), time("end")}};
}

QJsonObject backdropToJson(const Backdrop& backdrop, const QDir& base)
{
    return {{"path", base.relativeFilePath(backdrop.path)},
            {"aspect", backdrop.aspect},
            {"corners", objectOf(backdrop.corners, [](const std::vector<QPointF>& corners) {
                 QJsonArray places;
                 for (const QPointF corner : corners)
                     places << QJsonObject{{"x", corner.x()}, {"y", corner.y()}};
                 return places;
             })}};
}

Backdrop backdropFromJson(const QJsonObject& object, const QDir& base)
{
    Backdrop backdrop{QDir::cleanPath(base.absoluteFilePath(textAt(object, "path"))),
                      numberWithin(object, "aspect", 1e-5, 1e5)};
    readMap(object, "corners", backdrop.corners, [](const QJsonObject& all, const QString& name) {
        std::vector<QPointF> corners;
        for (const auto& entry : arrayAt(all, name))
            corners.emplace_back(numberWithin(entry.toObject(), "x", -1, 2),
                                 numberWithin(entry.toObject(), "y", -1, 2));
        return corners;
    });
    return backdrop;
}

} // namespace

QJsonObject figuresToJson(const Study& study, const QDir& base)
{
    QJsonObject keys;
    if (study.onsetSettings != OnsetSettings() ||
        !std::ranges::all_of(study.report.seizures, &SeizureReading::isCompared))
        keys["onsets"] = onsetSettingsToJson(study.onsetSettings);
    if (study.contactView != ContactView::Flat || std::ranges::any_of(study.electrodeShapes, [](ElectrodeShape shape) {
            return shape.quarterTurns > 0 || shape.isMirrored;
        }))
        keys["contactView"] = contactViewKeys()[static_cast<int>(study.contactView)];
    if (!study.backdrop.path.isEmpty())
        keys["backdrop"] = backdropToJson(study.backdrop, base);
    QJsonArray figures;
    for (const ReportFigure& figure : study.report.figures)
        figures << QJsonObject{{"id", figure.id}, {"title", figure.title}, {"date", figure.date.toString(Qt::ISODate)}};
    if (!figures.isEmpty())
        keys["figures"] = figures;
    return keys;
}

void readFigures(const QJsonObject& content, const QDir& base, Study& study)
{
    // The id becomes part of a path.
    static const QRegularExpression plain("^[A-Za-z0-9-]{1,64}$");
    if (content.contains("onsets"))
        study.onsetSettings = onsetSettingsFromJson(objectAt(content, "onsets"));
    if (content.contains("contactView"))
        study.contactView = choiceAt<ContactView>(content, "contactView", contactViewKeys());
    if (content.contains("backdrop"))
        study.backdrop = backdropFromJson(objectAt(content, "backdrop"), base);
    for (const auto& entry : content.contains("figures") ? arrayAt(content, "figures") : QJsonArray()) {
        const QJsonObject one = entry.toObject();
        if (!textAt(one, "id").contains(plain))
            throw DamagedField("id");
        study.report.figures.push_back(
            {textAt(one, "id"), textAt(one, "title"), QDate::fromString(textAt(one, "date"), Qt::ISODate)});
    }
}

} // namespace ictoscope
