#include "engine/marks/mark.h"

#include "engine/core/tr.h"

#include <QUuid>

#include <tuple>

namespace ictoscope {
namespace {

struct TypeName {
    const char* type;
    const char* title;
};

constexpr TypeName typeNames[] = {
    {marktype::seizure, QT_TRANSLATE_NOOP("Tr", "Seizure")},
    {marktype::onset, QT_TRANSLATE_NOOP("Tr", "Onset")},
    {marktype::spike, QT_TRANSLATE_NOOP("Tr", "Spike")},
    {marktype::artefact, QT_TRANSLATE_NOOP("Tr", "Artefact")},
    {marktype::note, QT_TRANSLATE_NOOP("Tr", "Note")},
    {marktype::rejected, QT_TRANSLATE_NOOP("Tr", "Rejected")},
    {marktype::overruled, QT_TRANSLATE_NOOP("Tr", "Overruled")},
    {marktype::recruited, QT_TRANSLATE_NOOP("Tr", "Channel joins")},
    {marktype::notRecruited, QT_TRANSLATE_NOOP("Tr", "Channel does not join")},
    {"sz_foc", QT_TRANSLATE_NOOP("Tr", "Focal seizure")},
    {"sz_foc_a", QT_TRANSLATE_NOOP("Tr", "Focal seizure, aware")},
    {"sz_foc_ia", QT_TRANSLATE_NOOP("Tr", "Focal seizure, impaired awareness")},
    {"sz_foc_ua_um", QT_TRANSLATE_NOOP("Tr", "Focal seizure, unknown awareness")},
    {"sz_foc_f2b", QT_TRANSLATE_NOOP("Tr", "Focal to bilateral tonic-clonic seizure")},
    {"sz_gen", QT_TRANSLATE_NOOP("Tr", "Generalised seizure")},
    {"sz_gen_m", QT_TRANSLATE_NOOP("Tr", "Generalised seizure, motor")},
    {"sz_gen_nm", QT_TRANSLATE_NOOP("Tr", "Generalised seizure, non-motor")},
    {"sz_uo", QT_TRANSLATE_NOOP("Tr", "Seizure of unknown onset")},
};

} // namespace

QString newMarkId()
{
    return QUuid::createUuid().toString(QUuid::Id128);
}

QString markTypeTitle(const QString& type)
{
    for (const TypeName& name : typeNames)
        if ((type == "sz_foc_ua" ? type + "_um" : type) == QLatin1String(name.type))
            return Tr::tr(name.title);
    return type;
}

QStringList seizureSubtypes()
{
    QStringList subtypes;
    for (const TypeName& name : typeNames)
        if (QLatin1String(name.type).startsWith(QLatin1String("sz_")))
            subtypes << name.type;
    return subtypes;
}

void sortMarks(std::vector<Mark>& marks)
{
    std::ranges::sort(marks, [](const Mark& a, const Mark& b) {
        return std::tie(a.onset, a.duration, a.id) < std::tie(b.onset, b.duration, b.id);
    });
}

} // namespace ictoscope
