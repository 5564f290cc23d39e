#pragma once

#include "engine/analysis/onset/recruitment.h"
#include "engine/analysis/onset/scalponset.h"
#include "engine/detection/model.h"
#include "engine/evaluation/evaluation.h"
#include "engine/study/patientevents.h"

namespace ictoscope {

struct ReportRequest {
    Study study;
    /// For each readable recording. Where it is null or absent, the marks are read from disk.
    std::vector<MarkList> marks;
    /// A model file that takes the place of the study's active model.
    QString modelPath;
    bool deidentify = false;
};

struct ReportedRecording {
    QString name;    ///< The file's, or a number.
    QDateTime start; ///< Invalid where it is unknown or withheld.
    std::vector<StudyEvent> events;
    bool isScanned = false;
    std::shared_ptr<const Scan> scan; ///< Kept only where there is a seizure to show.
};

/// A confirmed seizure, or a proposal that nobody has reviewed.
struct ReportedSeizure {
    StudyEvent event;                       ///< Of a confirmed one, all its marks as one.
    QStringList onsetChannels;              ///< Computed; the mark has those that a person named.
    std::optional<Recruitment> recruitment; ///< Of an intracranial recording.
    QStringList doubts;                     ///< About what was computed.
    std::optional<ScalpOnset> scalp;        ///< Without its channels.
    SeizureReading reading;                 ///< Of a confirmed one.
    /// Those of its marks that count, the first of which gives the onset.
    std::vector<Mark> marks;
    /// Of `recruitment`, the channels that it reached, earliest first, with their delays.
    std::vector<std::pair<QString, Seconds>> spread;
    /// Whether a person named the channels of `event`.
    bool hasMarkedChannels = false;

    bool isConfirmed() const { return event.kind == StudyEvent::Kind::Mark; }
};

/// What a report says. Where it is de-identified, nothing outside `study` holds a name, a date or typed text.
struct Report {
    Study study;
    QString title;
    QStringList patients; ///< As the headers name them.
    bool isDeidentified = false;
    bool isSynthetic = false;
    std::vector<ReportedRecording> recordings; ///< The study's readable ones.
    std::vector<ReportedSeizure> seizures;     ///< By time.
    int rejectedCount = 0;
    OnsetAgreement agreement; ///< Of the confirmed intracranial seizures that the reader has left in.

    std::optional<Model> model;
    bool isStudysModel = false; ///< Otherwise it comes from ReportRequest::modelPath.
    double sensitivity = defaultSensitivity;
    std::optional<Evaluation> validation;
    QStringList caveats; ///< What the report does not cover, and why.
    QString impression;
    QString reader;
    QDate date;
};

/// As its header names the patient; empty where that says nothing.
QString patientOf(const Recording& recording);

/// Scans in memory what the model has not scanned yet, and writes nothing. Throws Error where marks or the model cannot
/// be read, since the report would then leave out seizures.
Report gatherReport(const ReportRequest& request, const Progress& progress = {});

} // namespace ictoscope
