#pragma once

#include <QString>

namespace ictoscope {

/// A seizure's type as SzCORE's tools spell it. A code that they do not know gives the nearest broader one.
QString szcoreCode(const QString& type);

/// A type as we write it, or a code of the TUH corpus or SeizeIT2, in lower case; null for anything else.
QString codedType(const QString& code);

/// The type that a text names, such as "focal impaired awareness" or "FBTC", and takes its name out of `words`, which
/// wordsOf() gave. Null where it names none.
QString takeSeizureType(QString& words);

/// Whether a label could name a kind of seizure in a log of seizures, such as "focal" or "tonic".
bool namesAKind(const QString& label);

} // namespace ictoscope
