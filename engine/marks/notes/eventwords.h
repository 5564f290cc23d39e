#pragma once

#include "engine/marks/mark.h"
#include "engine/marks/notes/notemeanings.h"

namespace ictoscope {

/// What the label of an annotation or of a table's row says by itself, in English, German, the commonest words of
/// French, Spanish, Italian and Dutch, or a data set's codes.
struct EventMeaning {
    enum class Edge { None, Start, End };
    /// How well a note tells a seizure's time. Of several notes on one edge, the highest stands.
    enum class Rank {
        Remark,        ///< "patient feels a seizure"
        Clinical,      ///< "clinical onset"
        Plain,         ///< "seizure 2"
        Edge,          ///< "seizure onset"
        Electrographic ///< "EEG onset"
    };

    QString type = marktype::note;
    QString note; ///< What the type does not already say.
    Edge edge = Edge::None;
    bool isBackground = false;  ///< "bckg": the absence of an event, which makes no mark.
    bool isDoubtful = false;    ///< "possible seizure": a note, of which the user must be told.
    bool deniesSeizure = false; ///< "no seizure", "interictal".
    Rank rank = Rank::Plain;
    bool isBare = false; ///< An edge with no word for a seizure, such as "offset".
    /// A bare edge that may as well be the recording's, such as "start", and needs a partner.
    bool isWeak = false;
    bool looksLikeEdge = false; ///< The start or end of something unknown, of which the user must be told.
    bool isAnother = false;     ///< "another seizure"
    bool hasRemark = false;     ///< "offset with slowing"
    int number = 0;             ///< "seizure 2"; 0 for none.

    bool isSeizure() const { return type == marktype::seizure || type.startsWith("sz_"); }
};

EventMeaning meaningOf(const QString& label, const NoteMeanings& said = {});

/// The nearest of the meanings that a user can choose from.
NoteMeaning noteMeaningOf(const EventMeaning& meaning);

/// Whether a word for a seizure occurs, in whatever sense.
bool mentionsSeizure(const QString& text);

/// One text for a mark's type and note, which meaningOf() takes apart again. A type of the user's own comes back as a
/// note.
QString labelOf(const Mark& mark);

} // namespace ictoscope
