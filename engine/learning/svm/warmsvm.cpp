#include "engine/learning/svm/warmsvm.h"

#include "engine/jobs/parallel.h"
#include "engine/learning/svm/smokernels.h"

namespace ictoscope {

KernelRows::KernelRows(const Rows& rows, double gamma)
    : m_length((rows.count() + smo::padding - 1) / smo::padding * smo::padding), m_gamma(static_cast<float>(gamma)),
      m_columns(m_length * rows.width), m_rows(rows.count())
{
    for (std::size_t index = 0; index < rows.count(); ++index)
        for (std::size_t column = 0; column < rows.width; ++column)
            m_columns[column * m_length + index] = rows.row(index)[column];
}

void KernelRows::fill(const Progress& progress)
{
    parallelFor(m_rows.size(), [&](std::size_t index) {
        progress.check();
        m_rows[index].resize(m_length);
        smo::kernelRow(m_columns, index, m_gamma, m_rows[index]);
    });
}

const float* KernelRows::row(std::size_t index, std::vector<float>& spare)
{
    constexpr std::size_t mostKeptValues = std::size_t{32} << 20;
    if (!m_rows[index].empty())
        return m_rows[index].data();
    std::vector<float>& out = ++m_keptCount * m_length <= mostKeptValues ? m_rows[index] : spare;
    out.resize(m_length);
    smo::kernelRow(m_columns, index, m_gamma, out);
    return out.data();
}

WarmSvm::WarmSvm(KernelRows& kernel, const Examples& examples, std::span<const std::size_t> used, ClassWeights weights)
    : m_kernel(kernel), m_classes(kernel.length()), m_limits(kernel.length()), m_weights(kernel.length()),
      m_riseBars(kernel.length()), m_fallBars(kernel.length())
{
    for (std::size_t index = 0; index < examples.count(); ++index)
        m_classes[index] = examples.positive[index] != 0 ? 1 : -1;
    for (const std::size_t index : used)
        m_limits[index] = m_classes[index] * weights(examples.positive[index]);
    m_errors = m_classes;
}

void WarmSvm::setWeight(std::size_t index, double weight)
{
    const double limit = m_cost * m_limits[index];
    const double slack = 1e-9 * std::abs(limit);
    m_weights[index] = std::abs(weight) > slack ? weight : 0;
    m_riseBars[index] = weight < std::max(0.0, limit) - slack ? 0 : -INFINITY;
    m_fallBars[index] = weight > std::min(0.0, limit) + slack ? 0 : INFINITY;
}

void WarmSvm::solve(double cost, double tolerance, std::size_t stepsPerRow, const Progress& progress)
{
    // Scaled by the costs' ratio, the last solution still meets every constraint.
    const double ratio = cost / std::exchange(m_cost, cost);
    for (std::size_t index = 0; index < m_weights.size(); ++index) {
        setWeight(index, ratio * m_weights[index]);
        m_errors[index] = static_cast<float>(m_classes[index] - ratio * (m_classes[index] - m_errors[index]));
    }
    std::array<std::vector<float>, 2> spare;
    smo::Extremes extremes =
        smo::update(m_errors, 0, m_classes.data(), m_classes.data(), m_riseBars.data(), m_fallBars.data());
    for (std::size_t count = 0;
         count < stepsPerRow * m_weights.size() && extremes.highest - extremes.lowest > tolerance; ++count) {
        progress.check();
        const std::size_t rising = extremes.highestIndex;
        const float* first = m_kernel.row(rising, spare[0]);
        const std::size_t falling = smo::bestPartner(m_errors, extremes.highest, first, m_fallBars.data());
        const double step = std::min({(extremes.highest - m_errors[falling]) / std::max(2e-7, 2 - 2.0 * first[falling]),
                                      std::max(0.0, cost * m_limits[rising]) - m_weights[rising],
                                      m_weights[falling] - std::min(0.0, cost * m_limits[falling])});
        setWeight(rising, m_weights[rising] + step);
        setWeight(falling, m_weights[falling] - step);
        extremes = smo::update(m_errors, static_cast<float>(step), first, m_kernel.row(falling, spare[1]),
                               m_riseBars.data(), m_fallBars.data());
    }
    m_bias = std::isfinite(extremes.highest + extremes.lowest) ? (extremes.highest + extremes.lowest) / 2 : 0;
}

SvmSolution WarmSvm::solution() const
{
    SvmSolution solution{.bias = m_bias};
    for (std::size_t index = 0; index < m_weights.size(); ++index) {
        if (m_weights[index] != 0) {
            solution.indexes.push_back(index);
            solution.weights.push_back(static_cast<float>(m_weights[index]));
        }
    }
    return solution;
}

} // namespace ictoscope
