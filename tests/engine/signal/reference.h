#pragma once

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/core/random.h"
#include "tests/support/harness.h"

#include <QJsonDocument>

#include <hwy/targets.h>

#include <span>

namespace ictoscope::test {

/// Numbers from SciPy and PyWavelets; see tests/reference/signal_reference.py.
inline std::vector<float> signalReference(const QString& key)
{
    const auto document = QJsonDocument::fromJson(readFile(testsPath("reference/signal_reference.json"), 1 << 20));
    std::vector<float> values;
    for (const auto& value : arrayAt(document.object(), key))
        values.push_back(static_cast<float>(value.toDouble()));
    return values;
}

/// Says where the two first differ by more than `absolute` plus `relative` of the expected value; empty if nowhere.
inline QString mismatch(std::span<const float> actual, std::span<const float> expected, double absolute,
                        double relative = 0)
{
    if (actual.size() != expected.size() || actual.empty())
        return QString("%1 values, not %2").arg(actual.size()).arg(expected.size());
    for (std::size_t i = 0; i < actual.size(); ++i)
        if (!(std::abs(actual[i] - expected[i]) <= absolute + relative * std::abs(expected[i])))
            return QString("value %1 is %2, not %3").arg(i).arg(actual[i], 0, 'g', 8).arg(expected[i], 0, 'g', 8);
    return {};
}

inline std::vector<float> everyNth(std::span<const float> values, std::size_t n)
{
    std::vector<float> picked;
    for (std::size_t i = 0; i < values.size(); i += n)
        picked.push_back(values[i]);
    return picked;
}

inline std::vector<float> whiteNoise(std::size_t count, std::uint64_t seed = 1)
{
    Random random(seed);
    std::vector<float> values(count);
    for (float& value : values)
        value = static_cast<float>(random.normal());
    return values;
}

/// Runs `check` with the kernels of each instruction set that this processor has.
inline void forEachInstructionSet(const std::function<void()>& check)
{
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        check();
        if (QTest::currentTestFailed())
            qWarning("with %s", hwy::TargetName(target));
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace ictoscope::test

#define COMPARE_ALL(...) QCOMPARE(ictoscope::test::mismatch(__VA_ARGS__), QString())
