#include "engine/marks/seizuretypes.h"

#include "engine/marks/mark.h"
#include "engine/recording/texttable.h"

#include <map>

namespace ictoscope {
namespace {

/// The seizure types of the HED-SCORE vocabulary, as far as SzCORE's tools accept them.
QStringList szcoreCodes()
{
    QStringList codes{"sz", "sz_foc", "sz_foc_a", "sz_foc_ia", "sz_foc_f2b", "sz_gen", "sz_uo"};
    const auto add = [&codes](const QString& group, const QString& kinds) {
        codes << group;
        for (const QString& kind : kinds.split(' ', Qt::SkipEmptyParts))
            codes << group + '_' + kind;
    };
    for (const QString& focal : QStringList{"sz_foc_a", "sz_foc_ia", "sz_foc_ua"}) {
        add(focal + "_m", "automatisms atonic clonic spasms hyperkinetic myoclonic tonic");
        add(focal + "_nm", "autonomic behavior cognitive emotional sensory");
        add(focal + "_um", "");
    }
    add("sz_gen_m", "tonicClonic clonic tonic myoTC myoAtonic atonic spasms");
    add("sz_gen_nm", "typical atypical myoclonic eyelidMyio");
    add("sz_uo_m", "tonicClonic spasms");
    add("sz_uo_nm", "behavior");
    return codes;
}

/// Null where it is none of them in any letter case.
QString spelling(const QString& code)
{
    static const QStringList codes = szcoreCodes();
    const auto found = std::ranges::find_if(
        codes, [&](const QString& known) { return known.compare(code, Qt::CaseInsensitive) == 0; });
    return found == codes.end() ? QString() : *found;
}

} // namespace

QString szcoreCode(const QString& type)
{
    for (QString code = type; code.contains('_'); code.truncate(code.lastIndexOf('_'))) {
        if (code == "sz_foc_ua")
            return "sz_foc_ua_um";
        if (QString known = spelling(code); !known.isNull())
            return known;
    }
    return marktype::seizure;
}

QString codedType(const QString& code)
{
    static const QRegularExpression subtype("^sz([_-](foc|gen|uo|um)([_-][a-z0-9]+)*)?$");
    static const std::map<QString, QString> codes{{"seiz", "sz"},
                                                  {"seizure", "sz"},
                                                  {"anfall", "sz"},
                                                  {"fnsz", "sz_foc"},
                                                  {"spsz", "sz_foc_a"},
                                                  {"cpsz", "sz_foc_ia"},
                                                  {"gnsz", "sz_gen"},
                                                  {"absz", "sz_gen_nm"},
                                                  {"tnsz", "sz"},
                                                  {"cnsz", "sz"},
                                                  {"tcsz", "sz"},
                                                  {"atsz", "sz"},
                                                  {"mysz", "sz"},
                                                  {"onset-mark", "onset"},
                                                  {"spike", "spike"},
                                                  {"note", "note"},
                                                  {"artf", "artefact"},
                                                  {"artefact", "artefact"},
                                                  {"artifact", "artefact"},
                                                  {"rejected", "rejected"},
                                                  {"impd", "artefact"},
                                                  {"recruited", "recruited"},
                                                  {"not-recruited", "not-recruited"}};
    if (code.contains(subtype)) {
        const QString type = QString(code).replace('-', '_');
        return spelling(type).isNull() ? type : spelling(type);
    }
    const auto found = codes.find(code);
    return found == codes.end() ? QString() : found->second;
}

QString takeSeizureType(QString& words)
{
    const QString focal = "(?:fo[ck]al\\w*(?: onset)?(?: seizure| sz| anfall)?(?: with| mit)? )";
    static const std::vector<std::pair<QRegularExpression, QString>> names{
        {phrase("f ?btcs?|f 2 b|sgtcs?|" + focal +
                "(?:to|zu) bilateral\\w*(?: toni\\w+ [ck]loni\\w+)?|se[ck]\\w*nd[ae]+r\\w* generali[sz]\\w+(?: tonic "
                "clonic)?"),
         "sz_foc_f2b"},
        {phrase("fo?ias?|fics?|^cps|" + focal + "?impaired (?:awareness|consciousness) (?:seizure|sz)|" + focal +
                "(?:impaired(?: aware\\w*| consciousness)?|unaware\\w*|dyscognitive|bewusstseinsstor\\w+)|nicht "
                "bewusst erlebt\\w*|[ck]omplex (?:parti\\w+|fokal\\w*)"),
         "sz_foc_ia"},
        {phrase("^fas?|^sps|" + focal +
                "(?:aware|(?:preserved|retained|intact) (?:awareness|consciousness))|bewusst "
                "erlebt\\w*|(?:simple|einfach) (?:parti\\w+|fokal\\w*)"),
         "sz_foc_a"},
        {phrase(focal + "(?:unclear|unknown) awareness"), "sz_foc_ua_um"},
        {phrase("sub ?[ck]lini\\w+|infraclini\\w+|grand mal|petit mal|ncse|(?:epileptic|infantile) "
                "spasms?|electrographic only|"
                "(?:fo[ck]al|generali[sz]ed)(?: onset)? (?:(?:non "
                "?)?motor|a?tonic|(?:myo)?clonic|hyper(?:kinetic|motor))"),
         marktype::seizure}};
    for (const auto& [name, type] : names) {
        if (words.contains(name)) {
            words = words.remove(name).simplified();
            return type;
        }
    }
    return {};
}

bool namesAKind(const QString& label)
{
    static const QRegularExpression kind = phrase(
        "fo[ck]al\\w*|partial|partiell\\w*|generali[sz]\\w+|toni[cs]\\w*|[ck]loni[cs]\\w*|atoni[cs]\\w*|myo[ck]lon\\w+|"
        "(?:sub)?[ck]lini\\w+|electrographic|\\w*motor\\w*|aware\\w*|aura|spasms?|temporal|frontal|cps|sps|fas");
    return wordsOf(label).contains(kind);
}

} // namespace ictoscope
