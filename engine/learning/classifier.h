#pragma once

#include "engine/core/settings.h"
#include "engine/jobs/progress.h"
#include "engine/learning/diagnostics.h"

namespace ictoscope {

/// A fitted classifier. It never changes, and may be shared by any threads.
class Classifier {
public:
    virtual ~Classifier() = default;

    /// Writes a value for each of the rows in `rows`; above zero is the positive class. A row's value does not depend
    /// on the rows beside it.
    virtual void decide(std::span<const float> rows, std::span<float> decisions) const = 0;
    /// Roughly the multiplications that one row takes, by which work is cut into pieces.
    virtual std::size_t costPerRow() const = 0;
    virtual QJsonObject toJson() const = 0;
};

using ClassifierPtr = std::shared_ptr<const Classifier>;

/// One line of the table of classifiers.
struct ClassifierKind {
    QString id;
    std::vector<Parameter> (*parameters)();
    /// The examples are standardised and hold both classes.
    ClassifierPtr (*fit)(const Examples&, const Settings&, Diagnostics&, const Progress&);
    /// Throws DamagedField.
    ClassifierPtr (*load)(const QJsonObject&, std::size_t width);
    /// The log odds that a decision value of 1 stands for.
    double logOddsPerUnit = 1;
};

ClassifierKind rbfSvmKind();
ClassifierKind linearSvmKind();
ClassifierKind logisticKind();
ClassifierKind networkKind();
ClassifierKind committeeKind();
ClassifierKind forestKind();
ClassifierKind boostedTreesKind();
ClassifierKind nearestNeighboursKind();
ClassifierKind discriminantKind();

/// How much an error on a row of each class counts. The mean over the examples is 1.
struct ClassWeights {
    double negative = 1;
    double positive = 1;

    /// Even for both classes where the setting "balance" is "weights".
    static ClassWeights of(const Examples& examples, const Settings& settings);
    double operator()(std::uint8_t isPositive) const { return isPositive != 0 ? positive : negative; }
};

double sigmoid(double logOdds);
double crossEntropy(double logOdds, bool isPositive);

} // namespace ictoscope
