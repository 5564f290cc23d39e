#include "engine/marks/eventwords.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/texttable.h"

#include <map>

namespace ictoscope {
namespace {

using Edge = EventMeaning::Edge;

/// A second start this soon after the first, under another name, is the same seizure's clinical or EEG onset.
constexpr Seconds sameSeizureWithin = 120;
/// A remark on a seizure this soon after its start, and before an end, describes that seizure.
constexpr Seconds remarkWithin = 600;

const QString seizureWord = QStringLiteral(
    "(?:seizures?|seiz|szs?|ictal|ictus|iktal\\w*|\\w*anf(?:a|ae)ll\\w*|crises?|crisis?|convulsions?|"
    "g?tcs|gtc|gtk[as]|fbtcs?|fias|tonic clonic|tonisch klonisch\\w*|status epilepticus|absences?(?! of))");

/// A type as we write it, or a code of the TUH corpus; null for anything else.
QString codedType(const QString& code)
{
    static const QRegularExpression subtype("^sz([_-](foc|gen|uo|um)([_-][a-z0-9]+)*)?$");
    static const std::map<QString, QString> codes{
        {"seiz", "sz"},       {"seizure", "sz"},        {"anfall", "sz"},         {"fnsz", "sz_foc"},
        {"spsz", "sz_foc_a"}, {"cpsz", "sz_foc_ia"},    {"gnsz", "sz_gen"},       {"absz", "sz_gen_nm"},
        {"tnsz", "sz"},       {"cnsz", "sz"},           {"tcsz", "sz"},           {"atsz", "sz"},
        {"mysz", "sz"},       {"onset", "onset"},       {"spike", "spike"},       {"note", "note"},
        {"artf", "artefact"}, {"artefact", "artefact"}, {"artifact", "artefact"}, {"rejected", "rejected"}};
    if (code.contains(subtype))
        return QString(code).replace('-', '_');
    const auto found = codes.find(code);
    return found == codes.end() ? QString() : found->second;
}

/// The words that remain when every "no seizure" and "postictal" is taken out; none for a non-epileptic attack.
QString withoutDenials(QString words)
{
    static const QRegularExpression nonEpileptic =
        phrase("pnes|nesz|psychogen\\w*|disso[cz]iativ\\w*|(?:non|nicht) ?epilepti\\w*|pseudo ?" + seizureWord);
    static const QRegularExpression denial =
        phrase("(?:no|not|non|without|kein\\w*|ohne|nicht|pas de|absence of|free of)(?: (?:an?|any|more|further|clear|"
               "definite|clinical|electrographic|eeg|epileptic|evidence|signs?|of|for|weitere\\w*|epileptische\\w*|"
               "hinweis|auf))* " +
               seizureWord +
               "|(?:pre|post|peri|inter|prae?|non) ?(?:i[ck]tal\\w*|seizures?|anfall)|"
               "(?:before|after|between|vor|nach)(?: the| a| dem)? " +
               seizureWord + "|" + seizureWord +
               " (?:free|none|ruled out|excluded|ausgeschlossen|nein|no$|not (?:seen|confirmed|observed|detected))|"
               "anfallsfrei\\w*");
    return words.contains(nonEpileptic) ? QString() : words.remove(denial);
}

/// Whether a clause that speaks of a seizure also holds a negation, in a form that withoutDenials() does not know.
bool isNegated(const QString& text)
{
    static const QRegularExpression clauseEnd("[,;(]| - ");
    static const QRegularExpression negation =
        phrase("(?<!with )no(?! \\d)|not|never|neither|nor|kein\\w*|nicht|(?:without|ohne)(?=.* " + seizureWord + ')');
    return std::ranges::any_of(text.left(400).split(clauseEnd), [](const QString& clause) {
        const QString rest = withoutDenials(wordsOf(clause));
        return mentionsSeizure(rest) && rest.contains(negation);
    });
}

Edge edgeOf(const QString& words)
{
    static const QRegularExpression start = phrase("onset|start\\w*|begins?|\\w*beginn|anfallsstart|anfang|debut|on$");
    static const QRegularExpression end = phrase("ends?|ended|offset|stop\\w*|ende|anfallsende|fin|off$|over$");
    if (words.contains(end) != words.contains(start))
        return words.contains(end) ? Edge::End : Edge::Start;
    return Edge::None;
}

/// Makes notes of "Clonic phase of seizure" and the like between a seizure's start and its end.
void demoteRemarks(std::vector<LabelledMark>& events)
{
    const Mark* start = nullptr;
    std::vector<Mark*> remarks;
    for (auto& [mark, meaning] : events) {
        if (meaning.edge == Edge::End) {
            for (Mark* remark : remarks)
                remark->type = marktype::note;
            remarks.clear();
            start = nullptr;
        } else if (mark.isSeizure() && meaning.edge == Edge::None && mark.duration == 0 && !mark.note.isEmpty() &&
                   start && mark.onset - start->onset < remarkWithin) {
            remarks.push_back(&mark);
        } else if (mark.isSeizure()) {
            remarks.clear();
            start = mark.duration <= 1 && (meaning.edge == Edge::Start || mark.note.isEmpty()) ? &mark : nullptr;
        }
    }
}

void mergeChannels(std::vector<LabelledMark>& events)
{
    std::vector<LabelledMark> merged;
    std::map<std::tuple<Seconds, Seconds, QString, QString, QString>, std::size_t> places;
    for (LabelledMark& event : events) {
        const Mark& mark = event.mark;
        if (!mark.channels.isEmpty()) {
            const auto [place, isNew] =
                places.try_emplace({mark.onset, mark.duration, mark.type, mark.note, mark.author}, merged.size());
            if (!isNew) {
                QStringList& channels = merged[place->second].mark.channels;
                channels << mark.channels;
                channels.removeDuplicates();
                continue;
            }
        }
        merged.push_back(std::move(event));
    }
    events = std::move(merged);
}

} // namespace

EventMeaning meaningOf(const QString& label)
{
    static const QRegularExpression doubt =
        phrase("possibl[ey]|probabl[ey]|suspect\\w*|questionable|maybe|query|unclear|like|fraglich\\w*|verdacht|v a|"
               "moe?glich\\w*|\\w*verdae?cht\\w*");
    static const QRegularExpression aside = phrase("medication|meds|precautions?|history|medikation|protocol|false|"
                                                   "falsch\\w*|fehlalarm|button|\\w*taste|\\w*knopf|"
                                                   "accident\\w*|alarm|detector");
    static const QRegularExpression artefact = phrase("\\w*art[ei]fa[ck]t\\w*|bad");
    static const QRegularExpression spike = phrase("spikes?|sharp waves?|ieds?|spitzen?|etps?");
    static const QRegularExpression bareEdge("^(?:eeg )?(?:onset|end|offset|ende)$");

    const QString text = label.trimmed();
    const QString words = wordsOf(text);
    EventMeaning meaning;
    meaning.note = text;
    meaning.isBackground = words == "bckg" || words == "background";
    // Only our own lower-case codes may carry a note: "Seizure: none" is a sentence.
    const QString head = text.section(": ", 0, 0);
    if (const QString type = codedType(head.toLower()); !type.isNull() && (head == text || head == type)) {
        meaning.type = type;
        meaning.note = text.mid(head.size() + 2);
    } else if (const QString rest = withoutDenials(words); rest != words && !mentionsSeizure(rest)) {
        meaning.deniesSeizure = true;
        meaning.type = words.contains(spike) ? marktype::spike : marktype::note;
    } else if (mentionsSeizure(words)) {
        meaning.isDoubtful = text.contains('?') || words.contains(doubt) || words.contains(aside) || isNegated(text);
        if (!meaning.isDoubtful) {
            meaning.type = marktype::seizure;
            meaning.edge = edgeOf(words);
        }
    } else if (words.contains(artefact)) {
        meaning.type = marktype::artefact;
    } else if (words.contains(spike)) {
        meaning.type = marktype::spike;
    } else if (words.contains(bareEdge)) {
        meaning.edge = edgeOf(words);
        meaning.type = meaning.edge == Edge::Start ? marktype::onset : marktype::note;
    }
    return meaning;
}

QString labelOf(const Mark& mark)
{
    const QString note = mark.note.simplified();
    const EventMeaning meaning = meaningOf(note);
    const bool staysANote =
        meaning.type == marktype::note && meaning.note == note && meaning.edge == Edge::None && !meaning.isBackground;
    if (mark.type == marktype::note && !note.isEmpty() && staysANote)
        return note;
    const QString type = mark.isSeizure() && codedType(mark.type).isNull() ? marktype::seizure : mark.type.simplified();
    const QString label = note.isEmpty() ? type : type + ": " + note;
    return mark.isSeizure() || !meaningOf(label).isSeizure() ? label : "note: " + label;
}

bool mentionsSeizure(const QString& text)
{
    static const QRegularExpression seizure = phrase(seizureWord);
    return wordsOf(text).contains(seizure);
}

QString endlessSeizureWarning(const Mark& mark)
{
    return Tr::tr("The seizure at %1 has no end and is kept as a point. Give it an end before training.")
        .arg(elapsedText(mark.onset));
}

std::vector<Mark> joinedMarks(std::vector<LabelledMark> events, QStringList& warnings)
{
    std::erase_if(events, [](const LabelledMark& event) { return event.meaning.isBackground; });
    std::ranges::stable_sort(events, {}, [](const LabelledMark& event) { return event.mark.onset; });
    mergeChannels(events);
    demoteRemarks(events);

    std::vector<Mark> marks;
    marks.reserve(events.size());
    Mark* open = nullptr; // The seizure that awaits its end.
    for (auto& [mark, meaning] : events) {
        if (meaning.isDoubtful)
            warnings << Tr::tr("\"%1\" at %2 is kept as a note, not as a seizure. Change its type if it is one.")
                            .arg(mark.note.left(60), elapsedText(mark.onset));
        // Some systems give every annotation a nominal length.
        const bool isEdge = mark.duration == 0 || (meaning.edge != Edge::None && mark.duration <= 1);
        if (isEdge && meaning.edge == Edge::End && open) {
            open->duration = mark.onset - open->onset;
            open = nullptr;
            continue;
        }
        bool opens = false;
        if (isEdge && meaning.edge == Edge::End && mark.isSeizure()) {
            warnings
                << Tr::tr("The seizure end at %1 has no start and is kept as a note.").arg(elapsedText(mark.onset));
            mark.type = marktype::note;
        } else if (isEdge && mark.isSeizure()) {
            if (open && mark.note != open->note && mark.onset - open->onset < sameSeizureWithin &&
                meaning.edge == Edge::Start)
                mark.type = marktype::onset;
            else
                opens = true;
        } else if (mark.isSeizure()) {
            open = nullptr;
        }
        marks.push_back(std::move(mark));
        if (opens)
            open = &marks.back();
    }
    for (const Mark& mark : marks)
        if (mark.isSeizure() && mark.duration == 0)
            warnings << endlessSeizureWarning(mark);
    return marks;
}

} // namespace ictoscope
