#include "engine/core/jsonfile.h"
#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/learning/classifier.h"
#include "engine/learning/packednumbers.h"

#include <Eigen/Core>

namespace ictoscope {
namespace {

constexpr int mostNeighbours = 1000;

/// Its decision value is the log odds of the neighbours' votes, with half a vote added to each side.
class NearestNeighbours : public Classifier {
public:
    /// A vote is above zero for the positive class.
    NearestNeighbours(Rows rows, std::vector<float> votes, std::size_t count)
        : m_rows(std::move(rows)), m_votes(std::move(votes)), m_count(std::min(count, m_votes.size()))
    {
    }

    void decide(std::span<const float> rows, std::span<float> decisions) const override
    {
        const auto width = static_cast<Eigen::Index>(m_rows.width);
        std::vector<std::pair<float, std::size_t>> byDistance(m_votes.size());
        for (std::size_t index = 0; index < decisions.size(); ++index) {
            const Eigen::VectorXf row = Eigen::Map<const Eigen::VectorXf>(&rows[index * m_rows.width], width);
            for (std::size_t other = 0; other < m_votes.size(); ++other)
                byDistance[other] = {
                    std::fmin((Eigen::Map<const Eigen::VectorXf>(m_rows.row(other).data(), width) - row).squaredNorm(),
                              INFINITY),
                    other};
            std::ranges::partial_sort(byDistance, byDistance.begin() + static_cast<std::ptrdiff_t>(m_count));
            std::array<float, 2> sides{0.5, 0.5};
            for (const auto& [distance, other] : std::span(byDistance).first(m_count))
                sides[m_votes[other] > 0 ? 1 : 0] += std::abs(m_votes[other]);
            decisions[index] = std::log(sides[1] / sides[0]);
        }
    }

    std::size_t costPerRow() const override { return 4 * m_rows.values.size(); }

    QJsonObject toJson() const override
    {
        return {{"rows", packed(m_rows)}, {"votes", packed(m_votes)}, {"neighbours", static_cast<qint64>(m_count)}};
    }

private:
    Rows m_rows;
    std::vector<float> m_votes;
    std::size_t m_count;
};

std::vector<Parameter> neighbourParameters()
{
    return {part::integer("neighbours", Tr::tr("Neighbours"),
                          Tr::tr("This many of the most similar training rows vote."), 15, 1, mostNeighbours)};
}

ClassifierPtr keepRows(const Examples& examples, const Settings& settings, Diagnostics&, const Progress&)
{
    const ClassWeights weights = ClassWeights::of(examples, settings);
    std::vector<float> votes(examples.count());
    std::ranges::transform(examples.positive, votes.begin(), [&](std::uint8_t isPositive) {
        return static_cast<float>(isPositive != 0 ? weights.positive : -weights.negative);
    });
    return std::make_shared<NearestNeighbours>(examples.rows, std::move(votes), settings.integer("neighbours"));
}

ClassifierPtr loadRows(const QJsonObject& json, std::size_t width)
{
    Rows rows = rowsAt(json, "rows", width);
    std::vector<float> votes = floatsAt(json, "votes", rows.count());
    return std::make_shared<NearestNeighbours>(std::move(rows), std::move(votes),
                                               countAt(json, "neighbours", mostNeighbours));
}

} // namespace

ClassifierKind nearestNeighboursKind()
{
    return {"knn", neighbourParameters, keepRows, loadRows};
}

} // namespace ictoscope
