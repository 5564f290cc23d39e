#pragma once

#include <QString>

#include <optional>

namespace ictoscope {

enum class Side { None, Left, Midline, Right };

/// On the scalp, T3 to T6 are older names of T7, T8, P7 and P8. On an implanted electrode they are other contacts.
enum class Naming { Scalp, Implanted };

/// A channel label taken apart. "EEG Fp1-REF", "FP1" and "POL Fp1" all have the contact "FP1".
struct ParsedLabel {
    QString contact;      ///< Upper case, without prefix, common reference or leading zeros.
    QString spelling;     ///< The contact as the label writes it.
    QString against;      ///< The second contact of a bipolar label; empty for a referential one.
    QString electrode;    ///< The letters of a numbered contact: "G" for "G12".
    QString ownReference; ///< Of a referential label that names one which others may not share, as "A1" does.
    int number = -1;

    bool isBipolar() const { return !against.isEmpty(); }
    /// Equal for two labels of the same signal, however vendors spell them.
    QString key() const { return isBipolar() ? contact + '-' + against : contact; }
};

ParsedLabel parseLabel(const QString& label, Naming naming = Naming::Scalp);

/// ParsedLabel::key(), keeping the "#2" of a channel name.
QString channelKey(const QString& name, Naming naming = Naming::Scalp);

/// A place on the head seen from above, nose up: x to the right, y to the front, the ring of Fp1, T7 and O1 at
/// radius 1.
struct ScalpPosition {
    double x = 0;
    double y = 0;
};

/// Of a 10-20, 10-10 or 10-5 contact, an ear, a mastoid or a sphenoidal lead, in the form of ParsedLabel::contact.
std::optional<ScalpPosition> scalpPosition(const QString& contact);

/// Whether it has a place, and is none of those such as A1 whose name an implanted electrode is as likely to have.
bool isPlainlyOfScalp(const QString& contact);

/// None where the label is not of the scalp or crosses the midline.
Side sideOf(const ParsedLabel& label);

} // namespace ictoscope
