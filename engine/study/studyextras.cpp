#include "engine/study/studyextras.h"

#include "engine/core/jsonfile.h"
#include "engine/core/limits.h"
#include "engine/study/studyfields.h"

#include <QDir>

namespace ictoscope {
namespace {

using namespace studyfield;

QStringList sideKeys()
{
    return {"", "left", "right", "both", "unclear"};
}

QJsonObject displayToJson(const TraceDisplay& display)
{
    QJsonObject object{{"microvoltsPerMm", display.microvoltsPerMm}};
    if (display.filter)
        object["filter"] = QJsonObject{{"highPass", display.filter->highPass},
                                       {"lowPass", display.filter->lowPass},
                                       {"notch", display.filter->notch}};
    return object;
}

TraceDisplay displayFromJson(const QJsonObject& object)
{
    TraceDisplay display{numberWithin(object, "microvoltsPerMm", 0, 1e9)};
    const auto hertz = [&](const char* key) {
        const Hertz value = numberWithin(objectAt(object, "filter"), key, 0, limits::rateHz);
        return value < 0.01 ? 0 : value;
    };
    if (object.contains("filter"))
        display.filter = {hertz("highPass"), hertz("lowPass"), hertz("notch")};
    return display;
}

QJsonObject reportToJson(const ReportText& report)
{
    QJsonArray seizures;
    for (const SeizureReading& reading : report.seizures)
        seizures << QJsonObject{{"recording", QString(reading.recordingIdentity)},
                                {"time", reading.time},
                                {"side", sideKeys()[static_cast<int>(reading.side)]},
                                {"region", reading.region},
                                {"type", reading.type},
                                {"page", reading.hasPage},
                                {"mark", reading.markId},
                                {"compared", reading.isCompared}};
    QJsonArray pages;
    for (const auto& [identity, span] : report.pages)
        pages << QJsonObject{{"recording", identity}, {"start", span.start}, {"end", span.end}};
    return {{"pages", pages},
            {"impression", report.impression},
            {"reader", report.reader},
            {"date", report.date.toString(Qt::ISODate)},
            {"seizures", seizures}};
}

ReportText reportFromJson(const QJsonObject& object)
{
    ReportText report{textAt(object, "impression"),
                      textAt(object, "reader"),
                      QDate::fromString(textAt(object, "date"), Qt::ISODate),
                      {}};
    for (const auto& entry : arrayAt(object, "seizures")) {
        const QJsonObject one = entry.toObject();
        report.seizures.push_back({textAt(one, "recording"), numberAt(one, "time"),
                                   choiceAt<SeizureReading::Side>(one, "side", sideKeys()), textAt(one, "region"),
                                   textAt(one, "type"), one["page"].toBool(true), one["mark"].toString(),
                                   one["compared"].toBool(true)});
    }
    for (const auto& entry : arrayAt(object, "pages")) {
        const QJsonObject one = entry.toObject();
        const Seconds start = numberWithin(one, "start", 0, limits::recordingSeconds);
        report.pages.emplace_back(textAt(one, "recording"),
                                  Span{start, numberWithin(one, "end", start + 1e-6, limits::recordingSeconds)});
    }
    return report;
}

} // namespace

QJsonObject extrasToJson(const Study& study, const QDir& base)
{
    QJsonObject extras;
    const auto add = [&](const char* key, const auto& value) {
        if (!value.isEmpty())
            extras[key] = value;
    };
    const auto builtIn = std::ranges::find(study.models, builtInModelId, &StudyModel::id);
    if (builtIn != study.models.end() && *builtIn != builtInStudyModel())
        extras["builtInSensitivity"] = builtIn->sensitivity;
    add("fullyRead", QJsonArray::fromStringList(study.fullyRead));
    add("noteMeanings", toJson(study.noteMeanings));
    add("channelKinds", objectOf(study.channelKinds,
                                 [](ChannelKind kind) { return QString(channelKindKeys()[static_cast<int>(kind)]); }));
    add("traceDisplays", objectOf(study.traceDisplays, displayToJson));
    add("electrodes", objectOf(study.electrodeShapes, [](ElectrodeShape shape) {
            return QJsonObject{{"kind", electrodeKindKeys()[static_cast<int>(shape.kind)]},
                               {"rowLength", shape.rowLength},
                               {"quarterTurns", shape.quarterTurns},
                               {"mirrored", shape.isMirrored}};
        }));
    add("videos", objectOf(study.videos, [&](const std::vector<VideoPart>& parts) {
            QJsonArray files;
            for (const VideoPart& part : parts)
                files << QJsonObject{{"path", base.relativeFilePath(part.path)},
                                     {"start", part.start ? QJsonValue(*part.start) : QJsonValue()}};
            return files;
        }));
    ReportText text = study.report;
    text.figures.clear();
    if (text != ReportText())
        extras["report"] = reportToJson(study.report);
    return extras;
}

QJsonObject coverageToJson(const Study& study)
{
    QJsonObject keys;
    if (!study.readUpTo.isEmpty())
        keys["readUpTo"] = objectOf(study.readUpTo, std::identity());
    if (!study.searchedUpTo.isEmpty())
        keys["searchedUpTo"] = objectOf(study.searchedUpTo, std::identity());
    if (!study.heldOut.isEmpty())
        keys["heldOut"] = QJsonArray::fromStringList(study.heldOut);
    return keys;
}

void readExtras(const QJsonObject& content, const QDir& base, Study& study)
{
    if (content.contains("builtInSensitivity") || study.activeModelId == builtInModelId)
        study.models.push_back(builtInStudyModel());
    if (content.contains("builtInSensitivity"))
        study.models.back().sensitivity = std::clamp(numberAt(content, "builtInSensitivity"), 0.0, 1.0);
    if (content.contains("fullyRead"))
        study.fullyRead = textsAt(content, "fullyRead");
    if (content.contains("heldOut"))
        study.heldOut = textsAt(content, "heldOut");
    const auto extent = [](const QJsonObject& all, const QString& id) { return numberAt(all, id); };
    readMap(content, "readUpTo", study.readUpTo, extent);
    readMap(content, "searchedUpTo", study.searchedUpTo, extent);
    if (content.contains("noteMeanings"))
        study.noteMeanings = noteMeaningsFromJson(objectAt(content, "noteMeanings"));
    if (content.contains("report"))
        study.report = reportFromJson(objectAt(content, "report"));
    readMap(content, "channelKinds", study.channelKinds, [](const QJsonObject& all, const QString& name) {
        return choiceAt<ChannelKind>(all, name, channelKindKeys());
    });
    readMap(content, "traceDisplays", study.traceDisplays,
            [](const QJsonObject& all, const QString& name) { return displayFromJson(objectAt(all, name)); });
    readMap(content, "electrodes", study.electrodeShapes, [](const QJsonObject& all, const QString& name) {
        const QJsonObject shape = objectAt(all, name);
        return ElectrodeShape{
            choiceAt<ElectrodeShape::Kind>(shape, "kind", electrodeKindKeys()),
            static_cast<int>(numberWithin(shape, "rowLength", 0, limits::signalCount)),
            shape.contains("quarterTurns") ? static_cast<int>(numberWithin(shape, "quarterTurns", 0, 3)) : 0,
            shape["mirrored"].toBool()};
    });
    readMap(content, "videos", study.videos, [&](const QJsonObject& all, const QString& identity) {
        std::vector<VideoPart> parts;
        for (const auto& entry : arrayAt(all, identity)) {
            const QJsonObject file = entry.toObject();
            parts.push_back({QDir::cleanPath(base.absoluteFilePath(textAt(file, "path"))), std::nullopt});
            if (!file["start"].isNull())
                parts.back().start = numberWithin(file, "start", -limits::recordingSeconds, limits::recordingSeconds);
        }
        return parts;
    });
}

} // namespace ictoscope
