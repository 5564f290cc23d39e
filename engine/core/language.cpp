#include "engine/core/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace ictoscope {
namespace {

int& untranslatedDepth()
{
    thread_local int depth = 0;
    return depth;
}

class Translator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* text, const char* disambiguation, int count) const override
    {
        return untranslatedDepth() > 0 ? QString() : QTranslator::translate(context, text, disambiguation, count);
    }
};

} // namespace

Untranslated::Untranslated()
{
    ++untranslatedDepth();
}

Untranslated::~Untranslated()
{
    --untranslatedDepth();
}

QString installLanguage(const QString& code)
{
    const QString wanted = qEnvironmentVariable("ICTOSCOPE_LANGUAGE", code);
    const QString language = (wanted.isEmpty() ? QLocale::system().uiLanguages().value(0) : wanted).left(2);
    const auto install = [](const QString& path) {
        auto* translator = new Translator(QCoreApplication::instance());
        return translator->load(path) && QCoreApplication::installTranslator(translator);
    };
    if (!install(":/translations/ictoscope_" + language))
        return "en";
    install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language);
    return language;
}

} // namespace ictoscope
