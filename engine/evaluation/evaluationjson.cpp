#include "engine/evaluation/evaluation.h"
#include "engine/learning/packednumbers.h"
#include <set>

namespace ictoscope {
namespace {

constexpr std::size_t mostCounted = 1'000'000'000;

QStringList outcomeKeys()
{
    return {"found", "missed", "false"};
}

QJsonValue orNull(std::optional<double> number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

std::optional<double> optionalAt(const QJsonObject& json, const QString& key)
{
    return json[key].isNull() ? std::nullopt : std::optional(numberAt(json, key));
}

std::int64_t wholeAt(const QJsonObject& json, const QString& key)
{
    return static_cast<std::int64_t>(countAt(json, key, mostCounted));
}

/// For a count that earlier releases did not store.
std::int64_t wholeAt(const QJsonObject& json, const QString& key, std::int64_t whereAbsent)
{
    return json.contains(key) ? wholeAt(json, key) : whereAbsent;
}

qsizetype choiceAt(const QJsonObject& json, const QString& key, const QStringList& choices)
{
    const qsizetype index = choices.indexOf(textAt(json, key));
    if (index < 0)
        throw DamagedField(key);
    return index;
}

QJsonObject jsonOf(const Confusion& counts)
{
    return {{"found", static_cast<qint64>(counts.found)},
            {"missed", static_cast<qint64>(counts.missed)},
            {"false", static_cast<qint64>(counts.falselyFound)},
            {"passed", static_cast<qint64>(counts.rightlyPassed)}};
}

Confusion confusionAt(const QJsonObject& json, const QString& key)
{
    const QJsonObject counts = objectAt(json, key);
    return {wholeAt(counts, "found"), wholeAt(counts, "missed"), wholeAt(counts, "false"), wholeAt(counts, "passed")};
}

QJsonObject jsonOf(const Tally& tally)
{
    return {{"patient", tally.patient},
            {"seconds", tally.duration},
            {"event", jsonOf(tally.events)},
            {"sample", jsonOf(tally.seconds)},
            {"window", jsonOf(tally.windows)},
            {"channel", jsonOf(tally.channels)},
            {"seizureFreeChannel", jsonOf(tally.quietChannels)}};
}

QJsonObject jsonOf(const Outcome& outcome)
{
    return {{"kind", outcomeKeys()[static_cast<int>(outcome.kind)]},
            {"recording", static_cast<qint64>(outcome.recording)},
            {"identity", outcome.recordingIdentity},
            {"start", outcome.span.start},
            {"end", outcome.span.end},
            {"delay", orNull(outcome.delay)}};
}

QJsonObject jsonOf(const OperatingPoint& point)
{
    return {{"sensitivity", point.sensitivity},
            {"found", static_cast<qint64>(point.found)},
            {"false", static_cast<qint64>(point.falseAlarms)},
            {"excused", static_cast<qint64>(point.excused)},
            {"unjudged", static_cast<qint64>(point.unjudged)}};
}

QJsonObject jsonOf(const RocPoint& point)
{
    return {{"falseShare", point.falseShare}, {"sensitivity", point.sensitivity}};
}

template <typename Item>
QJsonArray arrayOf(const std::vector<Item>& items)
{
    QJsonArray array;
    for (const Item& item : items)
        array << jsonOf(item);
    return array;
}

std::vector<QJsonObject> objectsAt(const QJsonObject& json, const QString& key)
{
    std::vector<QJsonObject> objects;
    for (const auto& value : arrayAt(json, key))
        objects.push_back(value.toObject());
    return objects;
}

/// What follows from the rest, and is not read back.
void addRates(const Evaluation& evaluation, QJsonObject& json)
{
    const Scores windows = scoresOf(evaluation.tallies, &Tally::windows);
    json["summary"] = evaluation.summary();
    json["hours"] = totalOf(evaluation.tallies).duration / 3600;
    json["seizureFreeHours"] = evaluation.seizureFreeTime() / 3600;
    json["falsePerSeizureFreeHour"] = evaluation.falsePerSeizureFreeHour().toJson();
    json["medianDelay"] = orNull(evaluation.medianDelay());
    json["event"] = scoresOf(evaluation.tallies, &Tally::events).toJson();
    json["sample"] = scoresOf(evaluation.tallies, &Tally::seconds).toJson();
    json["window"] = windows.toJson();
    json["channel"] = scoresOf(evaluation.tallies, &Tally::channels).toJson();
    json["seizureFreeChannel"] = scoresOf(evaluation.tallies, &Tally::quietChannels).toJson();
    if (const std::optional<BalancedScores> even = balanced(windows))
        json["balanced"] = QJsonObject{
            {"precision", even->precision}, {"recall", even->recall}, {"f", even->f}, {"accuracy", even->accuracy}};
    if (const std::optional<ChanceComparison> comparison = evaluation.againstChance())
        json["againstChance"] = QJsonObject{{"chance", comparison->chance}, {"p", comparison->pValue}};
}

} // namespace

QJsonObject Evaluation::toJson() const
{
    QJsonObject settings;
    for (const QString& key : recipe.settings.values().keys())
        settings[key] = recipe.settings.text(key);
    QJsonObject json{{"method", recipe.method},
                     {"settings", settings},
                     {"folds", foldKeys()[static_cast<int>(folds)]},
                     {"foldCount", foldCount},
                     {"tallies", arrayOf(tallies)},
                     {"outcomes", arrayOf(outcomes)},
                     {"operatingPoints", arrayOf(operatingPoints)},
                     {"roc", arrayOf(roc)},
                     {"rocArea", orNull(rocArea)},
                     {"strayDetections", static_cast<qint64>(strayDetections)},
                     {"unjudgedDetections", static_cast<qint64>(unjudgedDetections)},
                     {"excusedDetections", static_cast<qint64>(excusedDetections)},
                     {"splitsRecordings", splitsRecordings},
                     {"warningPeriod", warningPeriod},
                     {"timeUnderWarning", timeUnderWarning},
                     {"trainingTime", trainingTime},
                     {"notes", QJsonArray::fromStringList(notes)}};
    addRates(*this, json);
    return json;
}

Evaluation Evaluation::fromJson(const QJsonObject& json)
{
    Evaluation result{.recipe = {textAt(json, "method")},
                      .folds = static_cast<Folds>(choiceAt(json, "folds", foldKeys())),
                      .foldCount = static_cast<int>(wholeAt(json, "foldCount")),
                      .rocArea = optionalAt(json, "rocArea"),
                      .strayDetections = wholeAt(json, "strayDetections"),
                      .unjudgedDetections = wholeAt(json, "unjudgedDetections"),
                      .warningPeriod = numberAt(json, "warningPeriod"),
                      .timeUnderWarning = numberAt(json, "timeUnderWarning"),
                      .trainingTime = numberAt(json, "trainingTime"),
                      .notes = textsAt(json, "notes"),
                      .excusedDetections = wholeAt(json, "excusedDetections", 0)};
    const QJsonObject settings = objectAt(json, "settings");
    for (const QString& key : settings.keys())
        result.recipe.settings.set(key, textAt(settings, key));
    for (const QJsonObject& tally : objectsAt(json, "tallies"))
        result.tallies.push_back(
            {static_cast<int>(wholeAt(tally, "patient")), numberAt(tally, "seconds"), confusionAt(tally, "event"),
             confusionAt(tally, "sample"), confusionAt(tally, "window"), confusionAt(tally, "channel"),
             tally.contains("seizureFreeChannel") ? confusionAt(tally, "seizureFreeChannel") : Confusion()});
    for (const QJsonObject& outcome : objectsAt(json, "outcomes"))
        result.outcomes.push_back({static_cast<Outcome::Kind>(choiceAt(outcome, "kind", outcomeKeys())),
                                   countAt(outcome, "recording", mostCounted),
                                   textAt(outcome, "identity"),
                                   {numberAt(outcome, "start"), numberAt(outcome, "end")},
                                   optionalAt(outcome, "delay")});
    // Where the file does not say, the folds can only have split a recording that holds every tested seizure.
    std::set<std::size_t> withSeizure;
    for (const Outcome& outcome : result.outcomes)
        if (outcome.kind != Outcome::Kind::False)
            withSeizure.insert(outcome.recording);
    result.splitsRecordings = json["splitsRecordings"].toBool(withSeizure.size() == 1);
    for (const QJsonObject& point : objectsAt(json, "operatingPoints"))
        result.operatingPoints.push_back({numberAt(point, "sensitivity"), wholeAt(point, "found"),
                                          wholeAt(point, "false"), wholeAt(point, "excused", 0),
                                          wholeAt(point, "unjudged", result.unjudgedDetections)});
    for (const QJsonObject& point : objectsAt(json, "roc"))
        result.roc.push_back({numberAt(point, "falseShare"), numberAt(point, "sensitivity")});
    if (result.operatingPoints.empty())
        throw DamagedField("operatingPoints");
    return result;
}

} // namespace ictoscope
