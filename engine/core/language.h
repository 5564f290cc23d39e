#pragma once

#include <QString>

namespace ictoscope {

/// Translates all text from here on into a language such as "de", as far as the program holds a translation. An empty
/// code is the system's language, and ICTOSCOPE_LANGUAGE overrides any. Returns the code that it used.
QString installLanguage(const QString& code);

/// While one lives, Tr::tr() gives its thread the English text. For what goes into files, which read the same
/// everywhere.
class Untranslated {
public:
    Untranslated();
    ~Untranslated();
    Q_DISABLE_COPY_MOVE(Untranslated)
};

} // namespace ictoscope
