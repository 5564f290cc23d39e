#include "engine/signal/electrodes/electrodes.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace ictoscope {
namespace {

const QRegularExpression& numberedContact()
{
    static const QRegularExpression pattern("^(.*?[^\\d _])[ _]?0*(\\d{1,4})$");
    return pattern;
}

QString canonicalContact(const QString& spelling, Naming naming)
{
    static const QHash<QString, QString> modernNames{{"T3", "T7"}, {"T4", "T8"}, {"T5", "P7"}, {"T6", "P8"}};
    const QString upper = spelling.toUpper();
    const auto match = numberedContact().match(upper);
    const QString contact = match.hasMatch() ? match.captured(1) + match.captured(2) : upper;
    return naming == Naming::Scalp ? modernNames.value(contact, contact) : contact;
}

/// The ears, the mastoids, the sphenoidal leads and those beside the inion. Implanted electrodes have such names too.
const QHash<QString, ScalpPosition>& placesBelowTheRing()
{
    static const QHash<QString, ScalpPosition> places{
        {"A1", {-1.3, 0}},   {"A2", {1.3, 0}},       {"M1", {-1.24, -0.4}}, {"M2", {1.24, -0.4}}, {"SP1", {-1.2, 0.5}},
        {"SP2", {1.2, 0.5}}, {"I1", {-0.39, -1.19}}, {"I2", {0.39, -1.19}}, {"IZ", {0, -1.25}},   {"NZ", {0, 1.25}}};
    return places;
}

ParsedLabel parseAnew(const QString& label, Naming naming)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression decoration("^((EEG|POL|ECoG|SEEG|iEEG)[ _:-]+)+|#\\d+$|\\.+$", anyCase);
    static const QRegularExpression commonReference("^(REF\\d?|REFERENCE|AVG?|AVE|AR|CAR|LE|ORG|G?ND|CS2|)$", anyCase);
    static const QRegularExpression earReference("^([AM][12]|A1\\+?A2|A12|G[12])$", anyCase);
    static const QRegularExpression digits("^\\d+$");
    const QString bare = label.trimmed().remove(decoration);
    const QString first = bare.section('-', 0, 0).trimmed();
    const QString second = bare.section('-', 1).trimmed().remove(decoration);

    ParsedLabel parsed;
    const bool numberFollows = second.contains(digits);
    // "Grid-12" is one contact, while "G1-2" is a pair.
    const bool oneContact = first.isEmpty() || (numberFollows && !first.contains(numberedContact()));
    parsed.spelling = oneContact ? bare : first;
    parsed.contact = canonicalContact(parsed.spelling, naming);
    if (const auto match = numberedContact().match(parsed.spelling.toUpper()); match.hasMatch()) {
        parsed.electrode = match.captured(1);
        parsed.number = match.captured(2).toInt();
    }
    const bool againstEar =
        naming == Naming::Scalp && second.contains(earReference) && isPlainlyOfScalp(parsed.contact);
    if (againstEar || (second.contains(commonReference) && second.contains(numberedContact())))
        parsed.ownReference = second.toUpper();
    if (!oneContact && !second.contains(commonReference) && !againstEar)
        parsed.against = canonicalContact(numberFollows ? parsed.electrode + second : second, naming);
    return parsed;
}

} // namespace

ParsedLabel parseLabel(const QString& label, Naming naming)
{
    // A study's recordings repeat the same few labels, which are slow to parse.
    constexpr qsizetype mostKept = 8192;
    thread_local QHash<std::pair<QString, int>, ParsedLabel> kept;
    const std::pair key(label, static_cast<int>(naming));
    if (const auto found = kept.constFind(key); found != kept.cend())
        return *found;
    if (kept.size() >= mostKept)
        kept.clear();
    return *kept.insert(key, parseAnew(label, naming));
}

QString channelKey(const QString& name, Naming naming)
{
    static const QRegularExpression copy("#\\d+$");
    return parseLabel(name, naming).key() + copy.match(name).captured();
}

std::optional<ScalpPosition> scalpPosition(const QString& contact)
{
    // Each row of the 10-10 system: where it crosses the midline, and the angle from the nose at which it meets the
    // ring.
    struct Row {
        double midlineY;
        double ringDegrees;
    };
    static const QHash<QString, Row> rows{{"FP", {1, 18}},
                                          {"AF", {0.75, 36}},
                                          {"F", {0.5, 54}},
                                          {"FC", {0.25, 72}},
                                          {"FT", {0.25, 72}},
                                          {"C", {0, 90}},
                                          {"T", {0, 90}},
                                          {"CP", {-0.25, 108}},
                                          {"TP", {-0.25, 108}},
                                          {"P", {-0.5, 126}},
                                          {"PO", {-0.75, 144}},
                                          {"O", {-1, 162}},
                                          // The 10-5 system has a row between each two of those.
                                          {"AFP", {0.875, 27}},
                                          {"AFF", {0.625, 45}},
                                          {"FFC", {0.375, 63}},
                                          {"FFT", {0.375, 63}},
                                          {"FCC", {0.125, 81}},
                                          {"FTT", {0.125, 81}},
                                          {"CCP", {-0.125, 99}},
                                          {"TTP", {-0.125, 99}},
                                          {"CPP", {-0.375, 117}},
                                          {"TPP", {-0.375, 117}},
                                          {"PPO", {-0.625, 135}},
                                          {"POO", {-0.875, 153}},
                                          {"OI", {-1.125, 162}}};
    static const QRegularExpression pattern("^([A-Z]+?)(Z|[1-9]|10)((?<=\\d)H)?$");
    if (const auto below = placesBelowTheRing().constFind(contact); below != placesBelowTheRing().cend())
        return *below;
    const auto match = pattern.match(contact == "T1" ? "FT9" : contact == "T2" ? "FT10" : contact);
    const QString name = match.captured(1);
    if (!rows.contains(name))
        return std::nullopt;
    const Row row = rows[name];
    const int number = match.captured(2).toInt();
    if (number == 0)
        return ScalpPosition{0, row.midlineY};
    const bool polar = name == "FP" || name == "O" || name == "OI";
    if (polar && number > 2)
        return std::nullopt;
    // An "h" lies half a step nearer to the midline.
    const double halfStep = match.hasCaptured(3) ? 0.5 : 0;
    const int stepsOut = polar ? 4 : (number + 1) / 2;
    const double degrees =
        polar ? std::lerp(row.ringDegrees, row.midlineY > 0 ? 0.0 : 180.0, halfStep) : row.ringDegrees;
    const double angle = degrees * std::numbers::pi / 180;
    const double share = polar ? std::abs(row.midlineY) : (stepsOut - halfStep) / 4;
    const double y = share > 1 ? share * std::cos(angle) : std::lerp(row.midlineY, std::cos(angle), share * share);
    return ScalpPosition{(number % 2 ? -1 : 1) * share * std::sin(angle), y};
}

bool isPlainlyOfScalp(const QString& contact)
{
    return !placesBelowTheRing().contains(contact) && scalpPosition(contact);
}

Side sideOf(const ParsedLabel& label)
{
    const auto first = scalpPosition(label.contact);
    const auto second = label.isBipolar() ? scalpPosition(label.against) : first;
    if (!first || !second || first->x * second->x < 0)
        return Side::None;
    const double x = first->x + second->x;
    return x < 0 ? Side::Left : x > 0 ? Side::Right : Side::Midline;
}

} // namespace ictoscope
