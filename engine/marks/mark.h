#pragma once

#include "engine/core/units.h"

#include <QStringList>

#include <vector>

namespace ictoscope {

/// The built-in types. Any other text is a type of the user's own; "sz_..." are SzCORE's seizure subtypes.
namespace marktype {
inline constexpr auto seizure = "sz";
inline constexpr auto onset = "onset";
inline constexpr auto spike = "spike";
inline constexpr auto artefact = "artefact";
/// An annotation that is only text, which the note holds.
inline constexpr auto note = "note";
/// A detection or candidate that a reviewer turned down: a hard negative for training.
inline constexpr auto rejected = "rejected";
/// A reader's seizure that gave way to another reader's view. It is kept so that the two can still be compared.
inline constexpr auto overruled = "overruled";
/// A tick: the moment at which the mark's one channel joins the seizure around it, or that it does not join.
inline constexpr auto recruited = "recruited";
inline constexpr auto notRecruited = "not-recruited";
} // namespace marktype

/// Something marked in one recording. A point has a duration of zero.
struct Mark {
    enum class Origin { Person, Import, Model };

    QString id;
    Seconds onset = 0;
    Seconds duration = 0;
    QString type = marktype::seizure;
    QStringList channels; ///< Channel or trace names; none means all.
    QString note;
    QString author;
    Origin origin = Origin::Person;
    QString source; ///< The name of the imported file, or of the model that proposed it.

    Span span() const { return {onset, onset + duration}; }
    bool isSeizure() const { return type == QLatin1StringView(marktype::seizure) || type.startsWith(u"sz_"); }
    bool isTick() const
    {
        return type == QLatin1StringView(marktype::recruited) || type == QLatin1StringView(marktype::notRecruited);
    }
    bool operator==(const Mark&) const = default;
};

QString newMarkId();

/// The translated name of a built-in type or SzCORE subtype; a user's own type as it is.
QString markTypeTitle(const QString& type);

/// The subtypes that the window offers, after the ILAE 2017 classification.
QStringList seizureSubtypes();

/// By onset, then duration, then id.
void sortMarks(std::vector<Mark>& marks);

} // namespace ictoscope
