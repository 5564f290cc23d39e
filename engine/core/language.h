#pragma once

#include <QString>

namespace ictoscope {

/// Translates all text from here on into a language such as "de", as far as the program holds a translation. An empty
/// code is the system's language, and ICTOSCOPE_LANGUAGE overrides any. Returns the code that it used.
QString installLanguage(const QString& code);

} // namespace ictoscope
