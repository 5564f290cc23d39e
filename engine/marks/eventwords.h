#pragma once

#include "engine/marks/mark.h"

namespace ictoscope {

/// What the label of an annotation or of a table's row says, in English, German or a data set's codes.
struct EventMeaning {
    enum class Edge { None, Start, End };

    QString type = marktype::note;
    QString note; ///< What the type does not already say.
    Edge edge = Edge::None;
    bool isBackground = false;  ///< "bckg": the absence of an event, which makes no mark.
    bool isDoubtful = false;    ///< "possible seizure": a note, of which the user must be told.
    bool deniesSeizure = false; ///< "no seizure", "interictal".

    bool isSeizure() const { return type == marktype::seizure || type.startsWith("sz_"); }
};

EventMeaning meaningOf(const QString& label);

/// Whether a word for a seizure occurs, in whatever sense.
bool mentionsSeizure(const QString& text);

/// One text for a mark's type and note, which meaningOf() takes apart again. A type of the user's own comes back as a
/// note.
QString labelOf(const Mark& mark);

/// A mark whose label may make it the start or the end of a seizure.
struct LabelledMark {
    Mark mark;
    EventMeaning meaning;
};

/// Joins each seizure start with the end that follows it, and makes one mark of those that differ only in their
/// channel. What cannot be paired stays a point, with a warning.
std::vector<Mark> joinedMarks(std::vector<LabelledMark> events, QStringList& warnings);

QString endlessSeizureWarning(const Mark& mark);

} // namespace ictoscope
