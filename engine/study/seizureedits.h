#pragma once

#include "engine/study/patientevents.h"

namespace ictoscope {

/// A reader's mark with the parts that it has in other files. It lies on the study's timeline.
struct WholeMark {
    std::vector<StudyEvent> parts; ///< That which was asked for comes first.
    Span span;

    static WholeMark of(const Study& study, const PatientEvents& all, const StudyEvent& mark);
};

/// The changes that delete these marks with their other parts, and with their seizures' echoes in clips where nothing
/// else would be left of those seizures.
std::vector<MarkChange> removeMarks(const Study& study, const PatientEvents& all, std::span<const StudyEvent> marks);

/// The changes that make one seizure of `first`, `second` and the time between them. A mark for which `mayChange` does
/// not hold stays as it is, and so does a proposal; a new mark reaches over them.
std::vector<MarkChange> joinSeizures(const Study& study, const PatientEvents& all, const StudyEvent& first,
                                     const StudyEvent& second, const std::function<bool(const StudyEvent&)>& mayChange);

/// The additions that give an original the seizures which only its clips hold. They go before its first edit, after
/// which those would no longer count.
std::vector<MarkChange> seizuresFromClips(const Patient& patient, const QString& originalPath);

/// The same changes, where a clip's echo that they write becomes the mark of the person who has changed it, and so
/// counts. It keeps only channels that they have chosen.
std::vector<MarkChange> withEchoesAdopted(const Patient& patient, std::vector<MarkChange> changes);

/// The changes that make two seizures of a mark, which touch at `time`. The note stays with the first.
std::vector<MarkChange> splitSeizure(const Study& study, const WholeMark& mark, Seconds time);

/// The mark on the channels that a person has named. What a model proposed becomes their own by that.
Mark withChannels(Mark mark, const QStringList& channels);

} // namespace ictoscope
