#pragma once

#include "tests/engine/signal/reference.h"

namespace ictoscope::test {

/// Numbers from scikit-learn and SciPy; see tests/reference/learning_reference.py.
inline std::vector<float> learningReference(const QString& key)
{
    const auto document = QJsonDocument::fromJson(readFile(testsPath("reference/learning_reference.json"), 1 << 20));
    std::vector<float> values;
    for (const auto& value : arrayAt(document.object(), key))
        values.push_back(static_cast<float>(value.toDouble()));
    return values;
}

} // namespace ictoscope::test
