#include "engine/core/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace ictoscope {

QString installLanguage(const QString& code)
{
    const QString wanted = qEnvironmentVariable("ICTOSCOPE_LANGUAGE", code);
    const QString language = (wanted.isEmpty() ? QLocale::system().uiLanguages().value(0) : wanted).left(2);
    const auto install = [](const QString& path) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        return translator->load(path) && QCoreApplication::installTranslator(translator);
    };
    if (!install(":/translations/ictoscope_" + language))
        return "en";
    install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language);
    return language;
}

} // namespace ictoscope
