#pragma once

#include "engine/detection/detection.h"
#include "engine/marks/markbook.h"
#include "engine/study/observations.h"
#include "engine/study/study.h"

namespace ictoscope {

/// A verdict is not stored with its detection or candidate but follows from the marks at its time, which is how it
/// survives rescans and retraining, and how it is undone.
enum class Verdict { Unreviewed, Accepted, Rejected };

/// Accepted where a seizure mark overlaps `span`; rejected where rejected marks cover half of it.
Verdict verdictOn(Span span, std::span<const Mark> marks);

/// The Mark::source of what the candidate search proposed.
inline constexpr auto candidateSource = "candidates";

/// Anything in a study that has a time: a mark, or what a model or the candidate search proposes.
struct StudyEvent {
    enum class Kind { Mark, Detection, Candidate, Warning, HeartPause, Dropout };

    Kind kind = Kind::Mark;
    std::size_t recording = 0;
    Span span; ///< On the study's timeline.
    /// For a proposal, the mark that it would become, under an id that holds while it is proposed.
    Mark mark;
    /// A detection's score from 0 to 1, which is no calibrated probability, or a candidate's score.
    double confidence = 0;
    int rank = 0; ///< Of a candidate, from 1.
    Verdict verdict = Verdict::Unreviewed;
    /// Of a reviewed proposal: the id of the mark that gave it its verdict, and that is shown in its place.
    QString foldedInto;
    /// Of such a mark, which takes on the proposal's confidence and rank: the kind of that proposal.
    std::optional<Kind> standsFor;
    /// Of a mark that counts towards a seizure: its place in PatientEvents::seizures.
    std::optional<std::size_t> seizure;
    /// Whether another mark stands for this one in lists: that which gives its seizure's onset, or a clip's original.
    bool isRepeat = false;
    /// Of a seizure mark that a clip still holds, though the marks of its original no longer do.
    bool isUncounted = false;

    /// Whether it asks for a verdict; a prediction's warning does not.
    bool isProposal() const { return kind == Kind::Detection || kind == Kind::Candidate; }
    bool isObservation() const { return kind == Kind::HeartPause || kind == Kind::Dropout; }
    bool awaitsReview() const { return isProposal() && verdict == Verdict::Unreviewed; }
    QString title() const;
    QString verdictText() const;
    /// Where it stands in the review, for a mark too: "to review", "confirmed", "marked", "imported".
    QString stateText() const;
    bool isShown() const { return foldedInto.isEmpty(); }
    /// True for one event of each seizure.
    bool leadsSeizure() const { return seizure && !isRepeat; }
};

StudyEvent eventOf(const Study& study, std::size_t recording, const Observation& observation);

/// One recording's marks and proposals, marks first. `areWarnings` is for the events of a model that predicts.
std::vector<StudyEvent> eventsOf(const Study& study, std::size_t recording, std::span<const Mark> marks,
                                 std::span<const Detection> detections, bool areWarnings = false);

/// A recording as training takes it. Its proposals keep their time out of the background until they are reviewed,
/// unless a table, imported or beside it (`hasTable`), or readExtent() says that it holds no other seizure. So does
/// what the file has gained since it was read or searched.
LabelledRecording labelledRecording(const Study& study, std::size_t recording, std::vector<Mark> marks, bool hasTable,
                                    std::span<const Detection> detections);

/// Drops each candidate that a detection overlaps, so that one event is reviewed once.
void dropDetectedCandidates(std::vector<StudyEvent>& events);

/// Folds each reviewed proposal into its mark, so that one event is one row. `events` are those of one recording.
void foldReviewed(std::span<StudyEvent> events);

/// The changes that put `mark` over `span` of the study's timeline, in as many recordings as that touches. Where
/// `replaced` is given, it gives way. A span that touches no recording changes nothing.
std::vector<MarkChange> placeMark(const Study& study, Mark mark, Span span, const StudyEvent* replaced = nullptr);
/// The same where that has parts in several recordings. The first becomes `mark`, and the others only change edges.
std::vector<MarkChange> placeParts(const Study& study, const Mark& mark, Span span,
                                   std::span<const StudyEvent> replaced);

/// The changes that give a proposal a verdict, in place of any that it had. `marks` are its recording's. No seizure
/// mark is removed but the one that accepting this very proposal made.
std::vector<MarkChange> giveVerdict(const Study& study, const StudyEvent& proposal, Verdict verdict,
                                    std::span<const Mark> marks);

} // namespace ictoscope
