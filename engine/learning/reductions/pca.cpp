#include "engine/learning/reductions/pca.h"

#include "engine/core/limits.h"
#include "engine/core/parts.h"
#include "engine/jobs/abandonable.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace ictoscope {
namespace {

Eigen::MatrixXd covarianceOf(const Rows& rows, const Progress& progress)
{
    const auto width = static_cast<Eigen::Index>(rows.width);
    const auto count = static_cast<Eigen::Index>(rows.count());
    const Eigen::Map<const Eigen::MatrixXf> columns(rows.values.data(), width, count);
    Eigen::VectorXd mean = Eigen::VectorXd::Zero(width);
    for (Eigen::Index index = 0; index < count; ++index)
        mean += columns.col(index).cast<double>() / static_cast<double>(count);
    Eigen::MatrixXd sum = Eigen::MatrixXd::Zero(width, width);
    constexpr Eigen::Index batch = 32;
    for (Eigen::Index first = 0; first < count; first += batch) {
        progress.check();
        const Eigen::MatrixXd centred =
            columns.middleCols(first, std::min(batch, count - first)).cast<double>().colwise() - mean;
        sum.noalias() += centred * centred.transpose();
    }
    return sum / static_cast<double>(std::max<Eigen::Index>(1, count - 1));
}

PrincipalComponents decompose(const Eigen::MatrixXd& covariance)
{
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(covariance);
    PrincipalComponents result{.axes = {static_cast<std::size_t>(covariance.rows())}};
    for (Eigen::Index index = covariance.rows() - 1; index >= 0; --index) {
        const auto axis = solver.eigenvectors().col(index);
        const double sign = axis.maxCoeff() >= -axis.minCoeff() ? 1 : -1;
        result.variances.push_back(std::max(0.0, solver.eigenvalues()[index]));
        for (const double entry : axis)
            result.axes.values.push_back(static_cast<float>(sign * entry));
    }
    return result;
}

Reduction fit(const Examples& examples, const Scaler&, const Settings& settings, Diagnostics&, const Progress& progress)
{
    return {.axes = principalComponents(examples.rows, progress).leadingAxes(settings.integer("components"))};
}

} // namespace

std::vector<double> PrincipalComponents::shares() const
{
    const double total = std::accumulate(variances.begin(), variances.end(), 0.0);
    std::vector<double> result = total > 0 ? variances : std::vector<double>();
    for (double& share : result)
        share /= total;
    return result;
}

Rows PrincipalComponents::leadingAxes(std::size_t count) const
{
    Rows leading{axes.width};
    for (std::size_t index = 0; index < std::min(count, axes.count()); ++index)
        if (index == 0 || variances[index] > 1e-9 * variances[0])
            leading.append(axes.row(index));
    return leading;
}

PrincipalComponents principalComponents(const Rows& rows, const Progress& progress)
{
    if (rows.width > limits::componentWidth)
        throw Error(Tr::tr("Components can be found for at most %1 features, and these are %2. Use fewer channels.")
                        .arg(limits::componentWidth)
                        .arg(rows.width));
    return runAbandonable([covariance = covarianceOf(rows, progress)] { return decompose(covariance); }, progress);
}

ComponentReport reportComponents(const Examples& examples, const Reduction& reduction, const Progress& progress)
{
    constexpr std::size_t shownAxes = 6;
    constexpr std::size_t shownRows = 1000;
    const PrincipalComponents all = principalComponents(examples.rows, progress);
    const auto sharesOf = [&](bool isPositive) {
        const std::vector<std::size_t> indexes = examples.indexesOf(isPositive);
        return indexes.size() < 2 ? std::vector<double>()
                                  : principalComponents(examples.rows.picked(indexes), progress).shares();
    };
    const Reduction shown = reduction.axes.count() > 0 ? reduction : Reduction{.axes = all.leadingAxes(shownAxes)};
    Examples sample = evenSample(examples, shownRows);
    return {.shares = all.shares(),
            .positiveShares = sharesOf(true),
            .negativeShares = sharesOf(false),
            .loadings = shown.axes,
            .independentCount = shown.independentCount,
            .scatter = shown.apply(std::move(sample.rows)),
            .scatterPositive = sample.positive};
}

std::vector<Parameter> componentParameters()
{
    return {part::integer("components", Tr::tr("Components"), Tr::tr("How many components are kept."), 3, 1,
                          mostComponents)};
}

ReductionKind pcaKind()
{
    return {"pca", componentParameters, fit,
            [](const Settings& settings) { return ReductionSize{.principalAxes = settings.integer("components")}; }};
}

} // namespace ictoscope
