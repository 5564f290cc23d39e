#include "engine/learning/svmsolver.h"

#include "engine/jobs/parallel.h"
#include "engine/learning/abandonable.h"
#include "engine/learning/parts.h"

#include <libsvm/svm.h>

#include <array>
#include <cmath>
#include <numeric>

namespace ictoscope {

/// Rows in libsvm's form, each `stride` nodes long.
struct KernelTable::Nodes {
    std::size_t stride = 0;
    std::vector<svm_node> nodes;
};

namespace {

struct SvmTask {
    std::shared_ptr<const KernelTable::Nodes> rows;
    std::vector<std::size_t> used;
    std::vector<double> labels;
    svm_parameter parameter{};
    ClassWeights weights;

    SvmSolution operator()()
    {
        std::vector<svm_node*> starts;
        starts.reserve(used.size());
        for (const std::size_t index : used)
            starts.push_back(const_cast<svm_node*>(&rows->nodes[index * rows->stride]));
        std::array<int, 2> weightLabels{1, -1};
        std::array<double, 2> classWeights{weights.positive, weights.negative};
        parameter.nr_weight = 2;
        parameter.weight_label = weightLabels.data();
        parameter.weight = classWeights.data();
        const svm_problem problem{static_cast<int>(used.size()), labels.data(), starts.data()};

        svm_model* model = svm_train(&problem, &parameter);
        const double sign = model->label[0];
        SvmSolution solution{.bias = -sign * model->rho[0]};
        for (int vector = 0; vector < model->l; ++vector) {
            solution.indexes.push_back(used[model->sv_indices[vector] - 1]);
            solution.weights.push_back(static_cast<float>(sign * model->sv_coef[0][vector]));
        }
        svm_free_and_destroy_model(&model);
        return solution;
    }
};

SvmSolution run(SvmTask task, const Examples& examples, double cost, const Progress& progress)
{
    static std::once_flag silenced;
    std::call_once(silenced, [] { svm_set_print_string_function([](const char*) {}); });
    for (const std::size_t index : task.used)
        task.labels.push_back(examples.positive[index] != 0 ? 1 : -1);
    task.parameter.svm_type = C_SVC;
    task.parameter.C = cost;
    task.parameter.cache_size = 100;
    task.parameter.eps = 1e-3;
    task.parameter.shrinking = 1;
    return runAbandonable(std::move(task), progress);
}

} // namespace

SvmSolution solveSvm(const Examples& examples, double cost, double gamma, ClassWeights weights,
                     const Progress& progress)
{
    auto rows = std::make_shared<KernelTable::Nodes>();
    rows->stride = examples.rows.width + 1;
    rows->nodes.reserve(rows->stride * examples.count());
    for (std::size_t index = 0; index < examples.count(); ++index) {
        int column = 0;
        for (const float value : examples.rows.row(index))
            rows->nodes.push_back({++column, value});
        rows->nodes.push_back({-1, 0});
    }
    SvmTask task{.rows = std::move(rows), .used = std::vector<std::size_t>(examples.count()), .weights = weights};
    std::iota(task.used.begin(), task.used.end(), 0);
    task.parameter.kernel_type = gamma > 0 ? RBF : LINEAR;
    task.parameter.gamma = gamma;
    return run(std::move(task), examples, cost, progress);
}

KernelTable::KernelTable(const Rows& rows, double gamma, const Progress& progress)
{
    const std::size_t count = rows.count();
    auto table = std::make_shared<Nodes>();
    table->stride = count + 2;
    table->nodes.resize(count * table->stride);
    parallelFor(count, [&](std::size_t index) {
        progress.check();
        const std::span<const float> row = rows.row(index);
        svm_node* nodes = &table->nodes[index * table->stride];
        nodes[0] = {0, static_cast<double>(index + 1)};
        for (std::size_t other = 0; other < count; ++other) {
            const float* centre = rows.row(other).data();
            float distance = 0;
            for (std::size_t column = 0; column < row.size(); ++column)
                distance += (row[column] - centre[column]) * (row[column] - centre[column]);
            nodes[other + 1] = {static_cast<int>(other + 1),
                                std::exp(std::max(-60.0F, -static_cast<float>(gamma) * distance))};
        }
        nodes[count + 1] = {-1, 0};
    });
    m_nodes = std::move(table);
}

SvmSolution KernelTable::solve(const Examples& examples, const std::vector<std::size_t>& used, double cost,
                               ClassWeights weights, const Progress& progress) const
{
    SvmTask task{.rows = m_nodes, .used = used, .weights = weights};
    task.parameter.kernel_type = PRECOMPUTED;
    return run(std::move(task), examples, cost, progress);
}

double KernelTable::decision(const SvmSolution& solution, std::size_t index) const
{
    const svm_node* kernel = &m_nodes->nodes[index * m_nodes->stride + 1];
    double sum = solution.bias;
    for (std::size_t vector = 0; vector < solution.indexes.size(); ++vector)
        sum += solution.weights[vector] * kernel[solution.indexes[vector]].value;
    return sum;
}

Parameter costParameter()
{
    return part::number("c", Tr::tr("Cost C"), Tr::tr("Higher values fit the training rows more closely."), 1, 1e-4,
                        1e4);
}

} // namespace ictoscope
