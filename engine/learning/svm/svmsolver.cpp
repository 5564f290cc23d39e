#include "engine/learning/svm/svmsolver.h"

#include "engine/core/parts.h"
#include "engine/jobs/abandonable.h"

#include <libsvm/svm.h>

#include <array>
#include <cmath>

namespace ictoscope {

namespace {

struct SvmTask {
    /// The rows in libsvm's form, all of one length.
    std::vector<svm_node> nodes;
    std::vector<double> labels;
    svm_parameter parameter{};
    ClassWeights weights;

    SvmSolution operator()()
    {
        std::vector<svm_node*> starts(labels.size());
        for (std::size_t index = 0; index < starts.size(); ++index)
            starts[index] = &nodes[index * (nodes.size() / labels.size())];
        std::array<int, 2> weightLabels{1, -1};
        std::array<double, 2> classWeights{weights.positive, weights.negative};
        parameter.nr_weight = 2;
        parameter.weight_label = weightLabels.data();
        parameter.weight = classWeights.data();
        const svm_problem problem{static_cast<int>(labels.size()), labels.data(), starts.data()};

        svm_model* model = svm_train(&problem, &parameter);
        const double sign = model->label[0];
        SvmSolution solution{.bias = -sign * model->rho[0]};
        for (int vector = 0; vector < model->l; ++vector) {
            solution.indexes.push_back(model->sv_indices[vector] - 1);
            solution.weights.push_back(static_cast<float>(sign * model->sv_coef[0][vector]));
        }
        svm_free_and_destroy_model(&model);
        return solution;
    }
};

} // namespace

SvmSolution solveSvm(const Examples& examples, double cost, double gamma, ClassWeights weights,
                     const Progress& progress)
{
    static std::once_flag silenced;
    std::call_once(silenced, [] { svm_set_print_string_function([](const char*) {}); });
    SvmTask task{.weights = weights};
    task.nodes.reserve((examples.rows.width + 1) * examples.count());
    for (std::size_t index = 0; index < examples.count(); ++index) {
        int column = 0;
        for (const float value : examples.rows.row(index))
            task.nodes.push_back({++column, value});
        task.nodes.push_back({-1, 0});
        task.labels.push_back(examples.positive[index] != 0 ? 1 : -1);
    }
    task.parameter.svm_type = C_SVC;
    task.parameter.kernel_type = gamma > 0 ? RBF : LINEAR;
    task.parameter.gamma = gamma;
    task.parameter.C = cost;
    task.parameter.cache_size = 100;
    task.parameter.eps = 1e-3;
    task.parameter.shrinking = 1;
    return runAbandonable(std::move(task), progress);
}

Parameter costParameter()
{
    return part::number("c", Tr::tr("Cost C"), Tr::tr("Higher values fit the training rows more closely."), 1, 1e-4,
                        1e4);
}

} // namespace ictoscope
