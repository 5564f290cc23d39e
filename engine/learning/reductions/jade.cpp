#include "engine/learning/reductions/jade.h"

#include "engine/core/parts.h"
#include "engine/learning/reductions/pca.h"

#include <Eigen/Core>

#include <numeric>

namespace ictoscope {
namespace {

using Matrix = Eigen::MatrixXd;
using Index = Eigen::Index;

/// One matrix for each pair of the white signals, which are the rows of `white`.
std::vector<Matrix> cumulantMatrices(const Matrix& white, const Progress& progress)
{
    const Index size = white.rows();
    std::vector<Matrix> cumulants;
    for (Index p = 0; p < size; ++p) {
        for (Index q = 0; q <= p; ++q) {
            progress.check();
            const Matrix weighted = white.array().rowwise() * (white.row(p).array() * white.row(q).array());
            Matrix cumulant = weighted * white.transpose();
            cumulant /= static_cast<double>(white.cols());
            cumulant(p, q) -= 1;
            cumulant(q, p) -= 1;
            if (p == q)
                cumulant.diagonal().array() -= 1;
            else
                cumulant *= std::numbers::sqrt2; // It stands for the pair (q, p) too.
            cumulants.push_back(std::move(cumulant));
        }
    }
    return cumulants;
}

void turnColumns(Matrix& matrix, Index p, Index q, double cosine, double sine)
{
    for (Index row = 0; row < matrix.rows(); ++row) {
        const double a = matrix(row, p);
        const double b = matrix(row, q);
        matrix(row, p) = cosine * a + sine * b;
        matrix(row, q) = cosine * b - sine * a;
    }
}

/// The angle of the plane rotation that leaves the least in the entries (p, q) of all the matrices.
double bestAngle(const std::vector<Matrix>& matrices, Index p, Index q)
{
    double on = 0;
    double off = 0;
    for (const Matrix& matrix : matrices) {
        const double difference = matrix(p, p) - matrix(q, q);
        const double across = matrix(p, q) + matrix(q, p);
        on += difference * difference - across * across;
        off += 2 * difference * across;
    }
    return std::atan2(off, on) / 4;
}

/// Sweeps of Jacobi rotations. Returns their product, whose columns are the new axes.
Matrix diagonaliseJointly(std::vector<Matrix>& matrices, const Progress& progress)
{
    constexpr int mostSweeps = 100;
    const Index size = matrices.front().rows();
    Matrix rotation = Matrix::Identity(size, size);
    bool turned = true;
    for (int sweep = 0; sweep < mostSweeps && turned; ++sweep) {
        turned = false;
        for (Index p = 0; p < size; ++p) {
            for (Index q = p + 1; q < size; ++q) {
                progress.check();
                const double angle = bestAngle(matrices, p, q);
                if (std::abs(angle) < 1e-7)
                    continue;
                turned = true;
                const double cosine = std::cos(angle);
                const double sine = std::sin(angle);
                turnColumns(rotation, p, q, cosine, sine);
                for (Matrix& matrix : matrices) {
                    turnColumns(matrix, p, q, cosine, sine);
                    matrix.transposeInPlace();
                    turnColumns(matrix, p, q, cosine, sine);
                }
            }
        }
    }
    return rotation;
}

Reduction fitIndependent(const Examples& examples, const Scaler&, const Settings& settings, Diagnostics&,
                         const Progress& progress)
{
    const Rows axes = independentAxes(examples.rows, settings.integer("components"), progress);
    return {.axes = axes, .independentCount = axes.count()};
}

/// JADE gets the features at their own sizes. It whitens along the leading principal components, so on standardised
/// rows its axes would only span those again.
Reduction fitBoth(const Examples& examples, const Scaler& scaler, const Settings& settings, Diagnostics& diagnostics,
                  const Progress& progress)
{
    const auto unscaled = [&](Rows rows) {
        for (std::size_t cell = 0; cell < rows.values.size(); ++cell)
            rows.values[cell] /= scaler.factors[cell % rows.width];
        return rows;
    };
    Reduction both = pcaKind().fit(examples, scaler, settings, diagnostics, progress);
    const Rows independent =
        unscaled(independentAxes(unscaled(examples.rows), settings.integer("independent-components"), progress));
    both.axes.append(independent.values);
    both.independentCount = independent.count();
    return both;
}

std::vector<Parameter> parametersOfBoth()
{
    std::vector<Parameter> all = componentParameters();
    all.push_back(part::integer("independent-components", Tr::tr("Independent components"),
                                Tr::tr("How many independent components join the principal ones."), 3, 1,
                                mostComponents));
    return all;
}

} // namespace

Rows independentAxes(const Rows& rows, std::size_t count, const Progress& progress)
{
    const PrincipalComponents principal = principalComponents(rows, progress);
    Rows whitening = principal.leadingAxes(count);
    if (principal.variances[0] <= 0)
        return whitening;
    for (std::size_t axis = 0; axis < whitening.count(); ++axis)
        for (float& entry : whitening.row(axis))
            entry /= static_cast<float>(std::sqrt(principal.variances[axis]));
    const auto size = static_cast<Index>(whitening.count());
    const Rows projected = Reduction{.axes = whitening}.apply(rows);
    Matrix white = Eigen::Map<const Eigen::MatrixXf>(projected.values.data(), size, projected.count()).cast<double>();
    const Eigen::VectorXd mean = white.rowwise().mean();
    white.colwise() -= mean;

    std::vector<Matrix> cumulants = cumulantMatrices(white, progress);
    const Matrix rotation = diagonaliseJointly(cumulants, progress);
    Eigen::VectorXd strength = Eigen::VectorXd::Zero(size);
    for (const Matrix& cumulant : cumulants)
        strength += cumulant.diagonal().cwiseAbs2();
    std::vector<Index> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](Index a, Index b) { return strength[a] > strength[b]; });

    Rows axes = Rows::zeros(size, rows.width);
    for (Index axis = 0; axis < size; ++axis) {
        const std::span<float> entries = axes.row(axis);
        for (Index source = 0; source < size; ++source)
            for (std::size_t column = 0; column < rows.width; ++column)
                entries[column] += static_cast<float>(rotation(source, order[axis])) * whitening.row(source)[column];
        if (std::ranges::max(entries) < -std::ranges::min(entries))
            std::ranges::transform(entries, entries.begin(), std::negate());
    }
    return axes;
}

ReductionKind icaKind()
{
    return {"ica", componentParameters, fitIndependent,
            [](const Settings& settings) { return ReductionSize{.independentAxes = settings.integer("components")}; }};
}

ReductionKind pcaAndIcaKind()
{
    return {"pca+ica", parametersOfBoth, fitBoth, [](const Settings& settings) {
                return ReductionSize{.principalAxes = settings.integer("components"),
                                     .independentAxes = settings.integer("independent-components")};
            }};
}

} // namespace ictoscope
