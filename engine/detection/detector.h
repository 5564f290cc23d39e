#pragma once

#include "engine/detection/model.h"

#include <QJsonObject>

#include <optional>

namespace ictoscope {

enum class Finding { Seizures, ComingSeizures, Spikes };

enum class LearntFrom {
    ThesePatients, ///< It is meant for those whose marks it was trained on.
    ManyPeople,    ///< It is meant for anybody, and a patient's model can start from it.
    Nobody         ///< It has no learner, and so no plots of one.
};

/// What a model is, for those who show or list it.
struct DetectorProfile {
    QString title; ///< Translated.
    Finding finds = Finding::Seizures;
    LearntFrom learntFrom = LearntFrom::Nobody;
    /// A channel is ictal over a span where at least this share of its windows are; none where it gives no verdict by
    /// channel.
    std::optional<double> ictalShare;
};

/// Whether a model was made for a recording of this kind. The texts are translated.
struct Suitability {
    bool isMeantFor = true;
    QString problem; ///< Why it must not scan the recording; empty where it may.
    QString doubt;   ///< A warning, where the recording does not tell whether that problem holds.
};

/// One line of the table of detectors: a way to find events. A Model holds the numbers that it works with, and the
/// functions of model.h hand each model to its detector. All may be called from any thread.
struct Detector {
    /// Whether the models of this recipe are its own. The recipe may come from a file, unchecked.
    bool (*runs)(const Recipe&) = nullptr;
    DetectorProfile (*profile)(const Model&) = nullptr;
    /// Null where any kind of recording will do.
    Suitability (*suitability)(const Model&, const Recording&) = nullptr;
    /// Which channels or rate it needs and the recording lacks; empty where none. Null where it needs nothing.
    QString (*signalProblem)(const Model&, const Recording&, const QStringList& badChannels) = nullptr;
    /// Called only where neither of those two names a problem. It keeps to ScanOptions::span and `badChannels`; the
    /// other options only save time. Throws RecordingLost and Cancelled.
    Scan (*scan)(const Model&, const Recording&, const ScanOptions&, const Progress&) = nullptr;
    std::vector<Detection> (*decide)(const Model&, const Scan&, double sensitivity) = nullptr;
    /// What Retrain trains in a model's place. Null for the default recipe.
    Recipe (*successor)(const Model&) = nullptr;

    /// Makes a model of a file, whose method and settings are `stated`. It refuses whatever could not have been built,
    /// with DamagedField, or with UsageError for the settings.
    Model (*load)(const Recipe& stated, const QJsonObject& file) = nullptr;
    /// Adds to a file that has "method", "settings" and "version". It lowers the version where an older program would
    /// give the same answers. Null where the settings are all.
    void (*store)(const Model&, QJsonObject& file) = nullptr;
    /// The entries that no other detector's file may have.
    QStringList ownEntries;
    /// The newest version of the model file that it writes. A new detector takes the next one, so that an older program
    /// asks for an update rather than calling the file damaged.
    int fileVersion = 2;
    /// Where given, it is offered each file first, and makes a model of one that is in another program's format. Throws
    /// Error for such a file that is damaged.
    std::optional<Model> (*import)(const QString& path) = nullptr;
};

const std::vector<Detector>& detectors();
/// The first that runs the recipe.
const Detector& detectorOf(const Recipe& recipe);

DetectorProfile profileOf(const Model& model);
/// Reads no signal.
Suitability suitabilityOf(const Model& model, const Recording& recording);

} // namespace ictoscope
