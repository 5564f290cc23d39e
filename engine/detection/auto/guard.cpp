#include "engine/detection/auto/guard.h"

#include "engine/detection/general/builtin.h"
#include "engine/detection/general/generalscores.h"
#include "engine/detection/general/involvement.h"
#include "engine/detection/modelfile.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/features/autofamily.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/packednumbers.h"

namespace ictoscope {
namespace {

/// A row that the patient's learner puts this far into the background needs no second look. Nearly all rows are such.
constexpr float plainlyBackground = -1;
/// Nor does a window that the general model holds below this, where the decision rule tells no scores apart.
constexpr float plainlyVetoed = -1.5F;
/// Of the general model's log odds, to one unit of a decision value.
constexpr float logOddsPerUnit = 2;

} // namespace

Guard::Guard(Numbers numbers, std::optional<Model> general)
    : m_numbers(std::move(numbers)), m_separation(m_numbers.vectors, m_numbers.weights, m_numbers.gamma),
      m_nearness(m_numbers.landmarks, std::vector<float>(m_numbers.landmarks.count(), 1), m_numbers.gamma),
      m_general(std::move(general))
{
}

std::vector<float> Guard::familiarityOf(const RbfExpansion& landmarks, const Rows& rows)
{
    std::vector<float> sums(rows.count());
    landmarks.evaluate(rows.values, sums);
    for (float& sum : sums)
        sum = safeLog(sum);
    return sums;
}

void Guard::lower(const Rows& rows, std::span<const std::size_t> indexes, std::span<const float> logOdds,
                  std::span<const float> lifts, std::span<float> decisions) const
{
    Rows some = rows.picked(indexes);
    m_numbers.scaler.apply(some);
    std::vector<float> separation(indexes.size());
    m_separation.evaluate(some.values, separation);
    const std::vector<float> familiarity = familiarityOf(m_nearness, some);
    for (std::size_t place = 0; place < indexes.size(); ++place) {
        float& decision = decisions[indexes[place]];
        const float lift = lifts.empty() ? 0 : lifts[indexes[place]];
        decision = std::min(decision, separation[place] + static_cast<float>(m_numbers.bias) + lift);
        // What is new to this model and a seizure to the general one may be a kind that nobody has marked yet.
        if (const float general = logOdds[indexes[place]]; std::isnan(general) || general <= 0)
            decision = std::min(decision, familiarity[place] - static_cast<float>(m_numbers.leastFamiliarity));
    }
}

SecondOpinion Guard::review(const RowBlock& block, std::span<const float> decisions, std::span<const float> lifts,
                            GeneralScores* general, std::size_t channelCount, float margin,
                            const Progress& progress) const
{
    const std::size_t traces = block.rowsPerWindow;
    std::vector<float> logOdds(decisions.size(), NAN);
    for (std::size_t window = 0; general && window < block.knownAt.size(); ++window)
        std::ranges::copy(general->at(block.knownAt[window], progress), &logOdds[window * traces]);

    const auto least = static_cast<float>(m_numbers.leastLogOdds);
    std::vector<float> leading; // By window; NaN where the general model has no say.
    std::vector<std::size_t> suspect;
    std::vector<float> votes;
    for (std::size_t first = 0; first < decisions.size(); first += traces) {
        votes.clear();
        std::ranges::remove_copy_if(std::span(logOdds).subspan(first, traces), std::back_inserter(votes),
                                    [](float value) { return std::isnan(value); });
        leading.push_back(votes.empty() ? NAN : meanOfHighest(votes, channelCount));
        const bool isVetoed = (leading.back() - least) / logOddsPerUnit < plainlyVetoed;
        for (std::size_t row = first; row < first + traces; ++row)
            if (block.usable[row] != 0 && decisions[row] > plainlyBackground && (!isVetoed || std::isnan(logOdds[row])))
                suspect.push_back(row);
    }

    SecondOpinion opinion{{decisions.begin(), decisions.end()}};
    constexpr std::size_t piece = 256;
    parallelFor((suspect.size() + piece - 1) / piece, [&](std::size_t index) {
        progress.check();
        lower(block.rows, std::span(suspect).subspan(index * piece, std::min(piece, suspect.size() - index * piece)),
              logOdds, lifts, opinion.channels);
    });

    for (std::size_t first = 0; first < decisions.size(); first += traces) {
        votes.clear();
        for (std::size_t row = first; row < first + traces; ++row)
            if (block.usable[row] != 0)
                votes.push_back(opinion.channels[row]);
        float& most =
            opinion.windows.emplace_back(votes.empty() ? -INFINITY : meanOfHighest(votes, channelCount) - margin);
        const float highest = leading[first / traces];
        if (std::isnan(highest))
            continue;
        most = std::min(most, (highest - least) / logOddsPerUnit);
        for (std::size_t row = first; row < first + traces; ++row)
            if (!std::isnan(logOdds[row]))
                opinion.channels[row] = std::min(
                    opinion.channels[row], (logOdds[row] - std::max(least, involvedFrom(highest))) / logOddsPerUnit);
    }
    return opinion;
}

QJsonObject Guard::toJson() const
{
    QJsonObject json{{"means", packed(m_numbers.scaler.means)},
                     {"factors", packed(m_numbers.scaler.factors)},
                     {"gamma", m_numbers.gamma},
                     {"vectors", packed(m_numbers.vectors)},
                     {"weights", packed(m_numbers.weights)},
                     {"bias", m_numbers.bias},
                     {"landmarks", packed(m_numbers.landmarks)},
                     {"leastFamiliarity", m_numbers.leastFamiliarity},
                     {"leastLogOdds", m_numbers.leastLogOdds}};
    if (m_general) {
        QJsonObject general = modelJson(*m_general);
        general.remove("version");
        json["general"] = general;
    }
    return json;
}

std::shared_ptr<const Guard> Guard::fromJson(const QJsonObject& json)
{
    constexpr std::size_t width = autofeatures::columnCount;
    const auto moderate = [&](const QString& key) {
        if (std::abs(numberAt(json, key)) > 1e6)
            throw DamagedField(key);
        return numberAt(json, key);
    };
    Numbers numbers{.scaler = {floatsAt(json, "means", width), floatsAt(json, "factors", width)},
                    .gamma = moderate("gamma"),
                    .vectors = rowsAt(json, "vectors", width),
                    .bias = moderate("bias"),
                    .landmarks = rowsAt(json, "landmarks", width),
                    .leastFamiliarity = moderate("leastFamiliarity"),
                    .leastLogOdds = moderate("leastLogOdds")};
    numbers.weights = floatsAt(json, "weights", numbers.vectors.count());
    if (numbers.gamma <= 0)
        throw DamagedField("gamma");
    std::optional<Model> general;
    if (json.contains("general")) {
        general = loadBareLearner(objectAt(json, "general"));
        if (!isGeneral(*general))
            throw DamagedField("general");
    }
    return std::make_shared<Guard>(std::move(numbers), std::move(general));
}

} // namespace ictoscope
