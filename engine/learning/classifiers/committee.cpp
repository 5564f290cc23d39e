#include "engine/core/limits.h"
#include "engine/core/parts.h"
#include "engine/core/random.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/classifier.h"
#include "engine/learning/classifiers/densekernel.h"
#include "engine/learning/packednumbers.h"

#include <Eigen/Core>

namespace ictoscope {
namespace {

/// An input counts as no more than this many standard deviations, so that no artefact drives a network far out.
constexpr float inputBound = 5;
/// A decision value of 1 stands for these log odds, which suits the decision rules that were made for margins.
constexpr double logOddsPerUnit = 2;
constexpr int mostNetworks = 64;

using Member = std::vector<Layer>;

/// Several small networks, fitted from different starts, whose log odds are averaged.
class Committee : public Classifier {
public:
    explicit Committee(std::vector<Member> networks) : m_networks(std::move(networks)) {}

    void decide(std::span<const float> rows, std::span<float> decisions) const override
    {
        std::ranges::fill(decisions, 0.0F);
        for (const Member& network : m_networks)
            addNetworkOutputs(network, rows, inputBound, decisions);
        for (float& decision : decisions)
            decision /= static_cast<float>(logOddsPerUnit * static_cast<double>(m_networks.size()));
    }

    std::size_t costPerRow() const override
    {
        std::size_t cost = 0;
        for (const Layer& layer : m_networks.front())
            cost += layer.values.size();
        return cost * m_networks.size();
    }

    QJsonObject toJson() const override
    {
        QJsonArray networks;
        for (const Member& network : m_networks)
            networks << QJsonObject{
                {"first", packed(network[0])}, {"second", packed(network[1])}, {"output", packed(network[2])}};
        return {{"networks", networks}};
    }

private:
    std::vector<Member> m_networks;
};

/// A layer in training, with Adam's running moments (Kingma and Ba 2015). The first column holds the biases.
struct TrainedLayer {
    Eigen::MatrixXf weights;
    Eigen::MatrixXf gradient;
    Eigen::ArrayXXf meanGradient;
    Eigen::ArrayXXf meanSquare;

    TrainedLayer(Eigen::Index units, Eigen::Index inputs, Random& random)
        : weights(Eigen::MatrixXf::Zero(units, inputs + 1)), gradient(weights), meanGradient(weights),
          meanSquare(weights)
    {
        for (float& weight : weights.rightCols(inputs).reshaped())
            weight = static_cast<float>(random.normal() / std::sqrt(inputs));
    }

    auto inputWeights() { return weights.rightCols(weights.cols() - 1); }

    void descend(float rate, int step)
    {
        constexpr float decay = 0.1F;
        // The small terms keep the moments of a unit that never fires clear of denormal numbers, which are slow.
        meanGradient += 0.1F * (gradient.array() + 1e-15F - meanGradient);
        meanSquare += 0.01F * (gradient.array().square() + 1e-20F - meanSquare);
        const auto unbias = static_cast<float>(1 / (1 - std::pow(0.99, step + 1)));
        inputWeights() *= 1 - rate * decay;
        weights.array() -= rate * meanGradient / ((meanSquare * unbias).sqrt() + 1e-8F);
    }

    Layer finished() const
    {
        Layer layer = Rows::zeros(weights.rows(), weights.cols());
        Eigen::Map<Eigen::MatrixXf>(layer.values.data(), weights.cols(), weights.rows()) = weights.transpose();
        return layer;
    }
};

/// Minimises the cross-entropy over random batches, at a rate that falls to zero.
Member fitNetwork(const Examples& examples, const Settings& settings, std::size_t number, const Progress& progress)
{
    constexpr Eigen::Index batch = 256;
    constexpr int warmUpSteps = 50;
    constexpr float highestRate = 3e-3F;
    const auto width = static_cast<Eigen::Index>(examples.rows.width);
    const Eigen::Index blind =
        number % 2 == 1 ? std::min<Eigen::Index>(settings.integer("optional-features"), width) : 0;
    const Eigen::Index units = (settings.integer("units") + 7) / 8 * 8;
    const int steps = settings.integer("steps");
    const ClassWeights classWeights = ClassWeights::of(examples, settings);

    Random random(number + 1);
    std::vector<TrainedLayer> layers;
    for (const auto& [count, inputs] : {std::pair(units, width), {units / 2, units}, {1, units / 2}})
        layers.emplace_back(count, inputs, random);
    Eigen::VectorXf noise(width + (1 << 16));
    for (float& value : noise)
        value = static_cast<float>(settings.number("input-noise") * random.normal());

    // A column for each row of the batch.
    std::vector<Eigen::MatrixXf> values(layers.size() + 1, Eigen::MatrixXf(width, batch));
    std::vector<std::uint8_t> positive(batch);
    Eigen::MatrixXf errors;
    for (int step = 0; step < steps; ++step) {
        progress.report(static_cast<double>(step) / steps);
        for (Eigen::Index place = 0; place < batch; ++place) {
            const std::size_t index = random.below(examples.count());
            positive[place] = examples.positive[index];
            const Eigen::Map<const Eigen::VectorXf> row(examples.rows.row(index).data(), width);
            values[0].col(place) = row.cwiseMax(-inputBound).cwiseMin(inputBound) +
                                   noise.segment(static_cast<Eigen::Index>(random.below(1 << 16)), width);
        }
        values[0].bottomRows(blind).setZero();
        for (std::size_t depth = 0; depth < layers.size(); ++depth) {
            values[depth + 1].noalias() = layers[depth].inputWeights() * values[depth];
            values[depth + 1].colwise() += layers[depth].weights.col(0);
            if (depth + 1 < layers.size())
                values[depth + 1] = values[depth + 1].cwiseMax(0);
        }
        errors.resize(1, batch);
        for (Eigen::Index place = 0; place < batch; ++place)
            errors(0, place) =
                static_cast<float>((sigmoid(std::clamp(values.back()(0, place), -20.0F, 20.0F)) - positive[place]) *
                                   classWeights(positive[place]) / batch);
        const float rate = highestRate * (1 - static_cast<float>(step) / static_cast<float>(steps)) *
                           std::min(1.0F, static_cast<float>(step + 1) / warmUpSteps);
        for (std::size_t depth = layers.size(); depth-- > 0;) {
            TrainedLayer& layer = layers[depth];
            layer.gradient.col(0) = errors.rowwise().sum();
            layer.gradient.rightCols(values[depth].rows()).noalias() = errors * values[depth].transpose();
            if (depth > 0)
                errors =
                    (layer.inputWeights().transpose() * errors).array() * (values[depth].array() > 0).cast<float>();
            layer.descend(rate, step);
        }
    }
    layers.front().weights.rightCols(blind).setZero();
    return {layers[0].finished(), layers[1].finished(), layers[2].finished()};
}

std::vector<Parameter> committeeParameters()
{
    return {part::integer("networks", Tr::tr("Networks"), Tr::tr("How many networks are fitted and averaged."), 4, 1,
                          mostNetworks),
            part::integer("units", Tr::tr("Units"),
                          Tr::tr("The units of a network's first layer, rounded up to eights; the second has half."),
                          64, 8, 512),
            part::integer("steps", Tr::tr("Training steps"), Tr::tr("Each step learns from 256 rows."), 3000, 10,
                          1'000'000),
            part::number("input-noise", Tr::tr("Input noise"),
                         Tr::tr("Noise of this many standard deviations is added to each feature in training."), 0.2, 0,
                         10),
            part::integer("optional-features", Tr::tr("Optional features"),
                          Tr::tr("Every second network learns without this many of the last features."), 0, 0, 1000)};
}

ClassifierPtr trainCommittee(const Examples& examples, const Settings& settings, Diagnostics&, const Progress& progress)
{
    std::vector<Member> networks(settings.integer("networks"));
    if (examples.rows.width * settings.integer("units") * networks.size() > limits::networkWeights)
        throw Error(Tr::tr("These networks would have more than %1 weights. Use fewer networks, units or features.")
                        .arg(limits::networkWeights));
    parallelFor(networks.size(), [&](std::size_t number) {
        networks[number] = fitNetwork(examples, settings, number, progress.step(number, networks.size()));
    });
    return std::make_shared<Committee>(std::move(networks));
}

ClassifierPtr loadCommittee(const QJsonObject& json, std::size_t width)
{
    const QJsonArray stored = arrayAt(json, "networks");
    if (stored.isEmpty() || stored.size() > mostNetworks)
        throw DamagedField("networks");
    std::vector<Member> networks;
    for (const auto& entry : stored) {
        Member& network = networks.emplace_back();
        for (const char* key : {"first", "second", "output"}) {
            const std::size_t inputs = network.empty() ? width : network.back().count();
            const std::size_t units = network.emplace_back(rowsAt(entry.toObject(), key, inputs + 1)).count();
            if (network.size() < 3 ? units == 0 || units % 4 != 0 : units != 1)
                throw DamagedField(key);
        }
    }
    return std::make_shared<Committee>(std::move(networks));
}

} // namespace

ClassifierKind committeeKind()
{
    return {"committee", committeeParameters, trainCommittee, loadCommittee, logOddsPerUnit};
}

} // namespace ictoscope
