#include "engine/learning/diagnostics.h"

#include "engine/learning/packednumbers.h"

namespace ictoscope {
namespace {

ComponentReport componentsFrom(const QJsonObject& json, std::size_t width)
{
    ComponentReport report{.shares = doublesAt(json, "shares"),
                           .positiveShares = doublesAt(json, "positiveShares"),
                           .negativeShares = doublesAt(json, "negativeShares"),
                           .loadings = rowsAt(json, "loadings", width)};
    report.independentCount = countAt(json, "independentCount", report.loadings.count());
    report.scatter = rowsAt(json, "scatter", report.loadings.count());
    report.scatterPositive = bytesAt(json, "scatterPositive", report.scatter.count());
    return report;
}

TuningReport tuningFrom(const QJsonObject& json)
{
    TuningReport report{.costs = doublesAt(json, "costs"), .gammas = doublesAt(json, "gammas")};
    report.accuracy = doublesAt(json, "accuracy", report.costs.size() * report.gammas.size());
    if (report.accuracy.empty())
        throw DamagedField("accuracy");
    report.best = countAt(json, "best", report.accuracy.size() - 1);
    return report;
}

NetworkReport networkFrom(const QJsonObject& json)
{
    NetworkReport report{.trainingLoss = doublesAt(json, "trainingLoss"),
                         .validationLoss = doublesAt(json, "validationLoss"),
                         .testLoss = doublesAt(json, "testLoss"),
                         .gradientNorm = doublesAt(json, "gradientNorm"),
                         .trainingErrors = doublesAt(json, "trainingErrors"),
                         .validationErrors = doublesAt(json, "validationErrors"),
                         .testErrors = doublesAt(json, "testErrors")};
    report.bestEpoch = countAt(json, "bestEpoch", report.trainingLoss.size());
    return report;
}

} // namespace

QJsonObject Diagnostics::toJson() const
{
    QJsonObject json;
    if (!components.shares.empty())
        json["components"] = QJsonObject{{"shares", packed(components.shares)},
                                         {"positiveShares", packed(components.positiveShares)},
                                         {"negativeShares", packed(components.negativeShares)},
                                         {"loadings", packed(components.loadings)},
                                         {"independentCount", static_cast<qint64>(components.independentCount)},
                                         {"scatter", packed(components.scatter)},
                                         {"scatterPositive", packed(components.scatterPositive)}};
    if (!anova.scores.empty())
        json["anova"] = QJsonObject{{"scores", packed(anova.scores)},
                                    {"meanF", packed(anova.meanF)},
                                    {"pairCount", static_cast<qint64>(anova.pairCount)}};
    if (!tuning.accuracy.empty())
        json["tuning"] = QJsonObject{{"costs", packed(tuning.costs)},
                                     {"gammas", packed(tuning.gammas)},
                                     {"accuracy", packed(tuning.accuracy)},
                                     {"best", static_cast<qint64>(tuning.best)}};
    if (!network.trainingLoss.empty())
        json["network"] = QJsonObject{{"trainingLoss", packed(network.trainingLoss)},
                                      {"validationLoss", packed(network.validationLoss)},
                                      {"testLoss", packed(network.testLoss)},
                                      {"gradientNorm", packed(network.gradientNorm)},
                                      {"bestEpoch", static_cast<qint64>(network.bestEpoch)},
                                      {"trainingErrors", packed(network.trainingErrors)},
                                      {"validationErrors", packed(network.validationErrors)},
                                      {"testErrors", packed(network.testErrors)}};
    return json;
}

Diagnostics Diagnostics::fromJson(const QJsonObject& json, std::size_t width)
{
    Diagnostics result;
    if (json.contains("components"))
        result.components = componentsFrom(objectAt(json, "components"), width);
    if (json.contains("anova")) {
        const QJsonObject stored = objectAt(json, "anova");
        result.anova = {doublesAt(stored, "scores", width), doublesAt(stored, "meanF", width),
                        countAt(stored, "pairCount", std::numeric_limits<int>::max())};
    }
    if (json.contains("tuning"))
        result.tuning = tuningFrom(objectAt(json, "tuning"));
    if (json.contains("network"))
        result.network = networkFrom(objectAt(json, "network"));
    return result;
}

} // namespace ictoscope
