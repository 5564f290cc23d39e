#include "engine/learning/clusters.h"

#include "engine/jobs/parallel.h"

#include <Eigen/Core>

#include <numeric>

namespace ictoscope {

Rows clusterMeans(const Rows& rows, std::span<const float> factors, std::size_t count, std::size_t fewestRows,
                  const Progress& progress)
{
    constexpr int rounds = 6;
    constexpr Eigen::Index piece = 256;
    const auto width = static_cast<Eigen::Index>(rows.width);
    const auto total = static_cast<Eigen::Index>(rows.count());
    const Eigen::Map<const Eigen::MatrixXf> points(rows.values.data(), width, total);
    const Eigen::VectorXf squaredFactors = Eigen::Map<const Eigen::VectorXf>(factors.data(), width).cwiseAbs2();
    std::vector<std::size_t> all(rows.count());
    std::iota(all.begin(), all.end(), 0);
    Rows means = rows.picked(sampleOf(all, std::min(count, rows.count() / (2 * fewestRows))));

    std::vector<Eigen::Index> nearest(rows.count());
    for (int round = 0; round < rounds && means.count() > 0; ++round) {
        const Eigen::Map<const Eigen::MatrixXf> centres(means.values.data(), width,
                                                        static_cast<Eigen::Index>(means.count()));
        const Eigen::MatrixXf weighted = squaredFactors.asDiagonal() * centres;
        const Eigen::VectorXf halfNorms = weighted.cwiseProduct(centres).colwise().sum() / 2;
        parallelFor((total + piece - 1) / piece, [&](std::size_t index) {
            progress.check();
            const Eigen::Index first = static_cast<Eigen::Index>(index) * piece;
            const Eigen::MatrixXf products =
                weighted.transpose() * points.middleCols(first, std::min(piece, total - first));
            for (Eigen::Index place = 0; place < products.cols(); ++place)
                (products.col(place) - halfNorms).maxCoeff(&nearest[first + place]);
        });
        std::vector<ColumnMoments> clusters(means.count());
        for (std::size_t index = 0; index < rows.count(); ++index)
            clusters[nearest[index]].add(rows.row(index));
        means.values.clear();
        for (const ColumnMoments& cluster : clusters)
            if (!cluster.counts.empty() && cluster.counts[0] >= static_cast<double>(fewestRows))
                for (const double mean : cluster.means)
                    means.values.push_back(static_cast<float>(mean));
        progress.report((round + 1.0) / rounds);
    }
    return means;
}

} // namespace ictoscope
