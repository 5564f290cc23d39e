#pragma once

#include "engine/detection/pipeline/pipeline.h"
#include "engine/learning/scaler.h"
#include "engine/learning/svm/rbfkernel.h"

#include <QJsonObject>

namespace ictoscope {

struct Learner;
struct TrainingTask;
class GeneralScores;

/// Keeps a patient's model from taking for a seizure whatever differs from the few minutes of background that it was
/// taught. It can only lower a score. A row passes where it is more like the patient's seizures than like anybody's
/// ordinary EEG, and near enough to them to tell; on the scalp, the general detector must see something in it too. It
/// never changes, and may be shared by any threads.
class Guard {
public:
    /// The rows are of the family "auto", as the patient's learner was taught them, and `channelCount` is as in
    /// review(). Throws Cancelled and RecordingLost.
    static std::shared_ptr<const Guard> fit(const TrainingTask& task, const Rows& ictal, const Rows& background,
                                            const Learner& learner, std::size_t channelCount, const Progress& progress);

    /// The general model that it asks; null where it asks none. It is a copy, so that a later release's built-in
    /// detector does not change this model's answers.
    const Model* general() const { return m_general ? &*m_general : nullptr; }

    /// `decisions` are the patient's learner's for the rows of `block`, and `general` is given where general() is. The
    /// highest `channelCount` channels speak for a window. `lifts` is empty, or what each of the decisions has gained;
    /// the guard's own classifier then gains the same.
    SecondOpinion review(const RowBlock& block, std::span<const float> decisions, std::span<const float> lifts,
                         GeneralScores* general, std::size_t channelCount, float margin,
                         const Progress& progress) const;

    /// With general().
    QJsonObject toJson() const;
    /// Throws DamagedField.
    static std::shared_ptr<const Guard> fromJson(const QJsonObject& json);

    /// The fitted numbers. Rows are standardised by `scaler`, which gives a column that is not used a factor of 0.
    struct Numbers {
        Scaler scaler;
        double gamma = 0;
        Rows vectors;
        std::vector<float> weights;
        double bias = 0;
        /// Some seizure rows, and the least log of the summed kernel to them at which a row is still familiar.
        Rows landmarks;
        double leastFamiliarity = 0;
        /// The general model's log odds below which it objects.
        double leastLogOdds = 0;
    };
    Guard(Numbers numbers, std::optional<Model> general);

    /// The log of the summed kernel from each standardised row to the landmarks.
    static std::vector<float> familiarityOf(const RbfExpansion& landmarks, const Rows& rows);

private:
    /// Lowers `decisions` at `indexes`, whose general log odds are NaN where there are none.
    void lower(const Rows& rows, std::span<const std::size_t> indexes, std::span<const float> logOdds,
               std::span<const float> lifts, std::span<float> decisions) const;

    Numbers m_numbers;
    RbfExpansion m_separation;
    RbfExpansion m_nearness;
    std::optional<Model> m_general;
};

} // namespace ictoscope
