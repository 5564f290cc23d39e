#include "engine/core/jsonfile.h"
#include "engine/core/parts.h"
#include "engine/core/random.h"
#include "engine/core/tr.h"
#include "engine/learning/classifier.h"
#include "engine/learning/classifiers/booster.h"
#include "engine/learning/packednumbers.h"

namespace ictoscope {
namespace {

/// The nodes of all trees, each followed by its left branch.
struct TreeNode {
    int column = -1; ///< Negative in a leaf.
    float value = 0; ///< A leaf's own; otherwise rows below it go left.
    std::size_t right = 0;
};

class Trees : public Classifier {
public:
    /// A forest's leaves are shares of the positive class less a half, which are averaged. Otherwise they are log odds,
    /// which are summed. Throws DamagedField where the nodes are no whole trees.
    Trees(std::vector<TreeNode> nodes, bool isForest) : m_nodes(std::move(nodes)), m_isForest(isForest)
    {
        std::vector<std::size_t> lackingRight;
        bool startsTree = true;
        for (std::size_t index = 0; index < m_nodes.size(); ++index) {
            if (std::exchange(startsTree, false))
                m_roots.push_back(index);
            if (m_nodes[index].column >= 0) {
                lackingRight.push_back(index);
            } else if (lackingRight.empty()) {
                startsTree = true;
            } else {
                m_nodes[lackingRight.back()].right = index + 1;
                lackingRight.pop_back();
            }
        }
        if (!startsTree || m_roots.empty())
            throw DamagedField("columns");
    }

    void decide(std::span<const float> rows, std::span<float> decisions) const override
    {
        for (std::size_t index = 0; index < decisions.size(); ++index) {
            const std::span<const float> row = rows.subspan(index * (rows.size() / decisions.size()));
            double sum = 0;
            for (std::size_t node : m_roots) {
                while (m_nodes[node].column >= 0)
                    node = row[m_nodes[node].column] < m_nodes[node].value ? node + 1 : m_nodes[node].right;
                sum += m_nodes[node].value;
            }
            // Half a tree on each side keeps the odds finite.
            const double half = static_cast<double>(m_roots.size() + 1) / 2;
            decisions[index] = static_cast<float>(m_isForest ? std::log((half + sum) / (half - sum)) : sum);
        }
    }

    std::size_t costPerRow() const override { return 100 * m_roots.size(); }

    QJsonObject toJson() const override
    {
        std::vector<float> columns;
        std::vector<float> values;
        for (const TreeNode& node : m_nodes) {
            columns.push_back(static_cast<float>(node.column));
            values.push_back(node.value);
        }
        return {{"columns", packed(columns)}, {"values", packed(values)}};
    }

private:
    std::vector<TreeNode> m_nodes;
    std::vector<std::size_t> m_roots;
    bool m_isForest;
};

std::vector<TreeNode> nodesOf(const Booster& booster)
{
    std::vector<TreeNode> nodes;
    for (const auto& entry : booster.trees()) {
        const QJsonObject tree = entry.toObject();
        const QJsonArray left = arrayAt(tree, "left_children");
        const QJsonArray right = arrayAt(tree, "right_children");
        const QJsonArray columns = arrayAt(tree, "split_indices");
        const QJsonArray values = arrayAt(tree, "split_conditions");
        for (std::vector<int> waiting{0}; !waiting.empty();) {
            const int node = waiting.back();
            waiting.pop_back();
            const bool isLeaf = left[node].toInt() < 0;
            nodes.push_back({isLeaf ? -1 : columns[node].toInt(), static_cast<float>(values[node].toDouble())});
            if (!isLeaf) {
                waiting.push_back(right[node].toInt());
                waiting.push_back(left[node].toInt());
            }
        }
    }
    return nodes;
}

/// Each tree fits the classes themselves by least squares, which splits as Gini's index does, on a bootstrap sample.
ClassifierPtr fitForest(const Examples& examples, const Settings& settings, Diagnostics&, const Progress& progress)
{
    const double columnShare =
        std::min(1.0, (std::ceil(std::sqrt(examples.rows.width)) + 0.5) / static_cast<double>(examples.rows.width));
    Booster booster(examples.rows, {{"tree_method", "exact"},
                                    {"eta", "1"},
                                    {"lambda", "0"},
                                    {"min_child_weight", "0.01"},
                                    {"max_depth", settings.text("depth")},
                                    {"colsample_bylevel", QString::number(columnShare, 'f', 9)}});
    const ClassWeights classWeights = ClassWeights::of(examples, settings);
    const int count = settings.integer("trees");
    Random random(1);
    for (int tree = 0; tree < count; ++tree) {
        std::vector<float> gradients(examples.count());
        std::vector<float> weights(examples.count());
        for (std::size_t draw = 0; draw < examples.count(); ++draw) {
            const std::size_t index = random.below(examples.count());
            weights[index] += static_cast<float>(classWeights(examples.positive[index]));
            gradients[index] = weights[index] * (examples.positive[index] != 0 ? -0.5F : 0.5F);
        }
        booster.grow(std::move(gradients), std::move(weights));
        progress.step(tree, count).report(1);
    }
    return std::make_shared<Trees>(nodesOf(booster), true);
}

ClassifierPtr fitBoosted(const Examples& examples, const Settings& settings, Diagnostics&, const Progress& progress)
{
    Booster booster(examples.rows, {{"tree_method", "hist"},
                                    {"max_bin", "64"},
                                    {"eta", settings.text("learning-rate")},
                                    {"max_depth", settings.text("depth")}});
    const ClassWeights classWeights = ClassWeights::of(examples, settings);
    const int count = settings.integer("trees");
    for (int tree = 0; tree < count; ++tree) {
        std::vector<float> gradients = booster.sums();
        std::vector<float> hessians(examples.count());
        for (std::size_t index = 0; index < examples.count(); ++index) {
            const double probability = sigmoid(gradients[index]);
            const double weight = classWeights(examples.positive[index]);
            gradients[index] = static_cast<float>(weight * (probability - examples.positive[index]));
            hessians[index] = static_cast<float>(weight * std::max(1e-16, probability * (1 - probability)));
        }
        booster.grow(std::move(gradients), std::move(hessians));
        progress.step(tree, count).report(1);
    }
    return std::make_shared<Trees>(nodesOf(booster), false);
}

std::vector<Parameter> treeParameters(int depth)
{
    return {part::integer("trees", Tr::tr("Trees"), Tr::tr("How many trees are grown."), 200, 1, 5000),
            part::integer("depth", Tr::tr("Depth of a tree"),
                          Tr::tr("A tree asks at most this many questions of a row."), depth, 1, 24)};
}

std::vector<Parameter> boostedParameters()
{
    std::vector<Parameter> all = treeParameters(4);
    all.push_back(part::number("learning-rate", Tr::tr("Learning rate"),
                               Tr::tr("The share of the remaining error that each tree corrects."), 0.1, 0.001, 1));
    return all;
}

template <bool isForest>
ClassifierPtr loadTrees(const QJsonObject& json, std::size_t width)
{
    const std::vector<float> columns = floatsAt(json, "columns");
    const std::vector<float> values = floatsAt(json, "values", columns.size());
    std::vector<TreeNode> nodes(columns.size());
    for (std::size_t index = 0; index < columns.size(); ++index) {
        if (columns[index] < -1 || columns[index] >= static_cast<float>(width))
            throw DamagedField("columns");
        nodes[index] = {static_cast<int>(columns[index]), values[index]};
    }
    return std::make_shared<Trees>(std::move(nodes), isForest);
}

} // namespace

ClassifierKind forestKind()
{
    return {"forest", [] { return treeParameters(12); }, fitForest, loadTrees<true>};
}

ClassifierKind boostedTreesKind()
{
    return {"boosted-trees", boostedParameters, fitBoosted, loadTrees<false>};
}

} // namespace ictoscope
