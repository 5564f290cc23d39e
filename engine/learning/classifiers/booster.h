#pragma once

#include "engine/learning/examples.h"

#include <QJsonArray>
#include <QMap>

#include <memory>

namespace ictoscope {

/// Has XGBoost grow trees on some rows, one at a time. For one thread. Everything throws Error where XGBoost fails.
class Booster {
public:
    /// `parameters` are XGBoost's own.
    Booster(const Rows& rows, const QMap<QString, QString>& parameters);

    /// Adds the tree that best lowers a loss with these derivatives at each row.
    void grow(std::vector<float> gradients, std::vector<float> hessians);
    /// The sum of the trees so far at each row.
    std::vector<float> sums() const;
    /// As in XGBoost's JSON model.
    QJsonArray trees() const;

private:
    using Handle = std::unique_ptr<void, int (*)(void*)>;
    Handle m_rows;
    Handle m_booster;
};

} // namespace ictoscope
