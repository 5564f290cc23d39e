#pragma once

#include "engine/detection/training/labelledrecording.h"
#include "engine/jobs/progress.h"
#include "engine/marks/notes/notemeanings.h"
#include "engine/recording/copies.h"
#include "engine/recording/recordingid.h"
#include "engine/signal/electrodes/electrodeplan.h"
#include "engine/signal/electrodes/montage.h"
#include "engine/study/reading.h"

#include <QJsonObject>

namespace ictoscope {

/// A recording's place in a study.
struct StudyRecording {
    QString path;
    RecordingId identity;   ///< No other recording of the study has it.
    RecordingPtr recording; ///< Null where the file is missing or unreadable.
    QString problem;        ///< Why it is null.
    Span span;              ///< On the study's timeline.
    /// As it was when the study first met it.
    SampleSignature signature;
    /// Whether other samples have taken its place since the study was last saved.
    bool isReplaced = false;
    /// Whether the study had it when it was last saved.
    bool isKnown = false;
    /// Of a clip or a copy, which adds no time, no seizure and no training data to what its original holds.
    std::optional<Original> original;
};

/// A model of a study. Its file and its scans lie in the study's results folder.
struct StudyModel {
    QString id;
    QString title;
    QString method;
    double sensitivity = 0.5;
    QJsonObject validation; ///< Its cross-validated scores; empty where there are none.
    /// The ids of the recordings that it has learnt from. hasSeen() also knows of models that do not say.
    QStringList seen;

    bool operator==(const StudyModel&) const = default;
};

/// The id of the built-in detector among a study's models. It has no file, and its scans lie in the user's cache.
inline constexpr auto builtInModelId = "built-in";
/// As Study::activeModelId, it says that the user wants no model, which differs from not having chosen one.
inline constexpr auto noModelId = "none";

/// The built-in detector's entry, at its default sensitivity.
StudyModel builtInStudyModel();

/// A stretch that was proposed as a seizure without a model.
struct StudyCandidate {
    RecordingId recordingIdentity;
    Span span;
    double score = 0;
    QStringList channels;

    bool operator==(const StudyCandidate&) const = default;
};

/// One patient's recordings on one timeline, with what has been set up for them. Marks are not part of it: they live
/// beside each recording.
struct Study {
    /// The study file, which need not exist yet.
    QString path;
    /// Where not empty, recordings that appear in this folder join the study.
    QString folder;
    /// In timeline order; those that cannot be read come last.
    std::vector<StudyRecording> recordings;
    Montage montage;
    QStringList badChannels;
    QStringList hiddenTraces;
    QStringList traceOrder;
    std::vector<StudyModel> models;
    QString activeModelId;
    std::vector<StudyCandidate> candidates;

    /// Files that hold annotations and no signal.
    std::vector<RecordingPtr> annotationFiles;
    /// Recordings that were found under a new name, each with its old path and its new one.
    std::vector<std::pair<QString, QString>> renamed;
    QStringList warnings;
    /// The ids of recordings that a person, or an imported table without seizures for them, declares to hold
    /// no seizure but the marked ones.
    QStringList fullyRead;
    /// By channel name, where the user has said what a channel records. The recordings carry these kinds.
    QMap<QString, ChannelKind> channelKinds;
    NoteMeanings noteMeanings;
    QMap<QString, TraceDisplay> traceDisplays; ///< By the trace's name.
    ElectrodeShapes electrodeShapes;           ///< Those that the user has set.
    /// By a recording's id, once the user has attached or moved a video. Otherwise the files beside it serve.
    QMap<QString, std::vector<VideoPart>> videos;
    ReportText report;
    /// Those of `warnings` that put a wrong patient's signal on the screen.
    QStringList graveWarnings;
    /// By a recording's id, how long it was when it was declared read, and when it was searched. See coverage.h.
    QMap<QString, Seconds> readUpTo;
    QMap<QString, Seconds> searchedUpTo;
    /// The ids of the recordings that the user keeps out of training, to test models on.
    QStringList heldOut;
    OnsetSettings onsetSettings;
    ContactView contactView = ContactView::Flat;
    Backdrop backdrop;

    QString title() const;
    /// How many of `recordings` are readable.
    std::size_t readableCount() const;
    Seconds duration() const;
    /// The readable recording at this time or, between two, the next one; past the end, the last.
    std::size_t recordingAt(Seconds time) const;
    /// The readable recordings that are no clips or copies of others. They come first.
    std::size_t originalCount() const;
    /// Where a recording's signal counts: in its original, or else in itself.
    Original originalOf(std::size_t index) const { return recordings[index].original.value_or(Original{index}); }
    std::optional<std::size_t> indexOf(const RecordingId& id) const;
    const StudyModel* activeModel() const;
    /// Where one of the study's files is to be written: in its place, or its stand-in while the study's folder is
    /// read-only or gone.
    QString placeToWrite(const QString& file) const;
    /// These four are where the file belongs.
    QString figurePath(const QString& figureId) const;
    QString modelPath(const QString& modelId) const;
    QString inputsPath(const QString& modelId) const;
    QString scanPath(const QString& modelId, const StudyRecording& recording) const;
};

inline constexpr auto studySuffix = "ictoscope";
bool isStudyFile(const QString& path);

/// Where the study of these recordings or folders belongs, whether or not it exists.
QString studyPathFor(QStringList paths);

/// Whether recordings and folders bring back what was set up when they were last opened.
enum class StoredStudy { Use, Ignore };

/// Opens recordings, folders of recordings or a study file as one study, from the headers alone. The same inputs lead
/// to the same study file again. Writes nothing. Throws Error where nothing can be opened.
Study openStudy(const QStringList& inputs, const Progress& progress = {}, StoredStudy stored = StoredStudy::Use);

/// The traces of the study's montage in one of its recordings; empty where the montage does not apply.
std::vector<Derivation> tracesOf(const Study& study, const Recording& recording);

/// Gives a study that has never been saved the longitudinal montage, where it is of the scalp and referential.
void chooseFirstMontage(Study& study);

/// Whether this is the recording that the study knows, though it may have grown, moved or had its header corrected.
bool isSameRecording(const StudyRecording& entry, const Recording& recording);
/// Puts `recording` in the place of the one at `index`, whose id it takes, and lays out the timeline anew.
void replaceRecording(Study& study, std::size_t index, const RecordingPtr& recording);

/// Takes in a recording that has grown. No index changes, and later recordings make room on the timeline.
void growRecording(Study& study, std::size_t index, const RecordingPtr& recording);

// The functions below open the inputs as patients do, in patient.h, and put them in one list.

/// The recordings of the inputs in timeline order. Throws Error where one cannot be read or has no signal.
std::vector<RecordingPtr> openRecordings(const QStringList& inputs);
/// The same, and adds to `warnings` those of opening them as a study.
std::vector<RecordingPtr> openRecordings(const QStringList& inputs, QStringList& warnings);

/// The recordings of the inputs with their marks and, where an input is a study file, its bad channels and unreviewed
/// time. Throws Error where one cannot be read.
std::vector<LabelledRecording> openLabelled(const QStringList& inputs, QStringList& warnings,
                                            const Progress& progress = {});

/// Which proposals keep their time out of the background while they await review.
enum class Unreviewed {
    DetectionsAndCandidates,
    /// For scores and comparisons, whose data must not depend on a model.
    CandidatesOnly
};
std::vector<LabelledRecording> openLabelled(const QStringList& inputs, Unreviewed keptOut, QStringList& warnings,
                                            const Progress& progress = {});
/// The same with more meanings of notes, which outrank a study's.
std::vector<LabelledRecording> openLabelled(const QStringList& inputs, Unreviewed keptOut, const NoteMeanings& meanings,
                                            QStringList& warnings, const Progress& progress = {});

} // namespace ictoscope
