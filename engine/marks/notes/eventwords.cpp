#include "engine/marks/notes/eventwords.h"

#include "engine/marks/seizuretypes.h"
#include "engine/recording/texttable.h"

namespace ictoscope {
namespace {

using Edge = EventMeaning::Edge;
using Rank = EventMeaning::Rank;

const QString seizureWord = QStringLiteral("(?:seizures?|s(?:ie|e)zures?|seizuer|seisures?|seizr?e|seiz|szr?s?|ictal|"
                                           "ictus|iktal\\w*|\\w*anf(?:a|ae)ll\\w*|crises?|crisis?|convulsions?|"
                                           "\\w*aanval(?:len)?|g?tcs|gtc|gtk[as]|fbtcs?|fias|tonic clonic|tonisch "
                                           "klonisch\\w*|status epilepticus|absences?(?! of)|absenz\\w*|"
                                           "ec?szs?|ec?se|ncse|ncsz?s?|(?:electro\\w+|convulsive) status)");
/// The ACNS's terms for patterns in intensive care that are no seizures, though some have the word "ictal" in them.
const QString criticalCareWord = QStringLiteral(
    "(?:[lg]|bi|ui|mf|si ?[lg]?)?(?:pds?|rda|sw)|(?:bi)?pleds?|gpeds?|[fot]irda|iic|sirpids?|birds?|capes?|"
    "(?:inter ?)?ictal (?:inter ?)?ictal(?: injury)? (?:continuum|spectrum)|(?:potentially|brief) ictal "
    "rhythmic|potentially ictal|ictal (?:appearing|like)|periodic or "
    "ictal");
const QString onsetWord = QStringLiteral("onsets?|onest|eec|ueo");
const QString startWord = onsetWord + "|start\\w*|beg[aiu]n(?:s|ning|nt)?|\\w*beginn|anfalls(?:start|anfang)|anfang|"
                                      "debut|inicio|comienzo|inizio|esordio|aanvang|on(?: \\d+)?$";
const QString endWord = QStringLiteral(
    "ends?|ended|ending|of?fsets?|stop\\w*|terminat\\w+|ceas(?:es|ed)|cessation|resolv(?:es|ed)|finish\\w*|ende|endet|"
    "beendet|vorbei|anfallsende|"
    "fin|final$|fine(?= .*crisi| eeg| elettr| clinic)|(?<=crisi )fine|einde?|(?<=seizure |sz |is )over(?! the| left| "
    "right| \\w+ \\d)|off(?: \\d+)?$|over(?: \\d+)?$");
const QString electrographicWord = QStringLiteral("[is]?eeg|ecog|eec|ueo|el[ei](?:[ck]|t)tr\\w+|elec");
const QString clinicalWord = QStringLiteral("clin|[ck]lini\\w+|behaviou?r\\w*|semiolog\\w+|video|aura|pb");

/// wordsOf(), with the words taken apart that people run together: "szonset", "EEGend", "sz2end".
QString noteWords(const QString& text)
{
    static const QRegularExpression joined("\\b(sz|seizure|seiz|eeg|ictal|clinical|clin)(?=(?:sz|seizure|eeg)?(?:onset|"
                                           "offset|start|stop|begin|end|on|off|over|sz|seizure|detect\\w+)\\b)");
    static const QRegularExpression reversed("\\b(onset|offset|start|stop|begin|end)(?=(?:sz|seizure)\\b)");
    static const QRegularExpression afterNumber("(?<=\\d)(?=\\p{L}{3})");
    return wordsOf(text)
        .replace(afterNumber, " ")
        .replace(joined, "\\1 ")
        .replace(joined, "\\1 ")
        .replace(reversed, "\\1 ");
}

/// The words that remain when every "no seizure" and "postictal" is taken out; none for a non-epileptic attack.
QString withoutDenials(QString words)
{
    static const QRegularExpression nonEpileptic =
        phrase("pnes|nesz|psychogen\\w*|disso[cz]iativ\\w*|(?:non|nicht) ?epilepti\\w*|pseudo ?" + seizureWord);
    static const QRegularExpression denial =
        phrase("(?:no|not|non|without|kein\\w*|ohne|nicht|pas de|sans|sin|senza|nessuna|geen|zonder|absence of|free "
               "of)(?: (?:an?|any|more|further|clear|"
               "definite|clinical|electrographic|eeg|epileptic|evidence|signs?|of|for|weitere\\w*|epileptische\\w*|"
               "hinweis|auf))* " +
               seizureWord +
               "|(?:pre|post|peri|inter|prae?|non) ?(?:i[ck]tal\\w*|seizures?|anfall)|"
               "(?:before|after|between|since|prior to|vor|nach|avant|apres)(?: the| a| dem| la)? " +
               seizureWord + "|" + seizureWord +
               " (?:free|none|ruled out|excluded|ausgeschlossen|nein|no$|not (?:seen|confirmed|observed|detected))|"
               "anfallsfrei\\w*");
    static const QRegularExpression pattern = phrase("(?=.*ictal)(?:" + criticalCareWord + ')');
    return words.contains(nonEpileptic) ? QString() : words.remove(pattern).remove(denial);
}

/// Whether a clause that speaks of a seizure also holds a negation, in a form that withoutDenials() does not know.
bool isNegated(const QString& text)
{
    static const QRegularExpression clauseEnd("[,;(]| - ");
    static const QRegularExpression negation =
        phrase("(?<!with )no(?! \\d)|not|never|neither|nor|kein\\w*|nicht|(?:without|ohne)(?=.* " + seizureWord + ')');
    return std::ranges::any_of(text.left(400).split(clauseEnd), [](const QString& clause) {
        const QString rest = withoutDenials(noteWords(clause));
        return mentionsSeizure(rest) && rest.contains(negation);
    });
}

Edge edgeOf(const QString& words)
{
    static const QRegularExpression start = phrase(startWord);
    static const QRegularExpression end = phrase(endWord);
    if (words.contains(end) != words.contains(start))
        return words.contains(end) ? Edge::End : Edge::Start;
    return Edge::None;
}

/// Whether the words speak of nothing but a seizure or an edge, with its kind of evidence, its place and its number.
bool saysNothingElse(QString words)
{
    // Contacts count only after the edge: "onset G12" is a seizure's, and "run 2 onset" is not.
    static const QRegularExpression contacts("(?:(?<=onset)|\\G(?!^)) (?:(?:at|in|on) )?(?!n "
                                             "[1-4]$|run|stim|task|test|rem|step|part)[a-z]{1,5}(?: \\d+)+\\b");
    static const QRegularExpression neutral =
        phrase(seizureWord + '|' + startWord + '|' + endWord + '|' + electrographicWord + '|' + clinicalWord +
               "|\\d+|\\p{L}|no|nr|num\\w*|\\d*(?:st|nd|rd|th)|the|of|at|in|is|has|de[lrs]?|della|du|la|di|van|het|"
               "ein\\w*|definite|def|clear|unequivocal|earliest|first|"
               "another|next|new|second|third|true|real|actual|approx\\w*|ca|typical|habitual|brief|short|long|"
               "epilepti\\w+|left|right|"
               "lt|rt|links|rechts|li|re|bilateral|diffuse|"
               "fo[ck]al\\w*|generali[sz]\\w+|gen|\\w*(?:temporal|frontal|parietal|o[ck]+[cz]ipital|central)\\w*|"
               "mesial|hippocamp\\w+|change|discharges?|pattern|time|mark\\w*");
    return words.remove(contacts).remove(neutral).trimmed().isEmpty();
}

/// Whether the edge is the seizure's own, as in "end of the seizure", and not that of "seizure pads".
bool statesEdge(const QString& words)
{
    const QString edges = "(?:" + startWord + '|' + endWord + ')';
    const QString between = "(?: (?:\\w{1,3}|activity|pattern|discharges?|rhythm\\w*|aktivitat|muster|della|" +
                            electrographicWord + '|' + clinicalWord + ")){0,2} ";
    static const QRegularExpression stated =
        phrase(seizureWord + between + edges + '|' + edges + between + seizureWord + "|\\w*anfalls" + edges);
    return words.contains(stated);
}

Rank rankOf(const QString& words, Edge edge)
{
    static const QRegularExpression electrographic = phrase(electrographicWord);
    static const QRegularExpression clinical = phrase("(?<!no |non |without )(?:" + clinicalWord + ')');
    static const QRegularExpression witness =
        phrase("patient\\w*|pt|nurse|mom|mother|father|family|feels?|says?|reports?|spread\\w*|phase");
    static const QRegularExpression leading = phrase("^(?:\\w+ )?" + seizureWord);
    const bool isPlain = saysNothingElse(words);
    if (!isPlain && (edge == Edge::None || !statesEdge(words) || (words.contains(witness) && !words.contains(leading))))
        return Rank::Remark;
    if (words.contains(electrographic))
        return edge == Edge::None ? Rank::Plain : Rank::Electrographic;
    return words.contains(clinical) ? Rank::Clinical : edge == Edge::None ? Rank::Plain : Rank::Edge;
}

int seizureNumberIn(const QString& words)
{
    static const QRegularExpression numbered =
        phrase("(?:" + seizureWord + "|onset|offset|start|end)(?: no| nr| n)? (\\d{1,3})(?! \\d| s| sec| min| hz)");
    return numbered.match(words).captured(1).toInt();
}

bool isDoubted(const QString& text, const QString& words)
{
    static const QRegularExpression doubt = phrase("poss|possibl[ey]|prob|probabl[ey]|suspect\\w*|questionable|maybe|"
                                                   "query|unclear(?! awareness)|like|fraglich\\w*|verdacht|v a|"
                                                   "moe?glich\\w*|\\w*verdae?cht\\w*|posible|possibile|mogelijk\\w*");
    static const QRegularExpression aside = phrase(
        "medication|meds|precautions?|history|medikation|protocol|false|"
        "falsch\\w*|fehlalarm|button|\\w*taste|\\w*knopf|"
        "accident\\w*|notified|informed|denies|denied|r o|rule out|ago|yesterday|last (?:seizure|sz)|(?:seizure|sz) "
        "(?:pads?|watch|test\\w*|education|log|diary|risk)|alarm|detector|detection|auto\\w* "
        "detect\\w*|persyst|encevis|\\w*erkennung|\\w*detektion");
    return text.contains('?') || text.startsWith('@') || words.contains(doubt) || words.contains(aside) ||
           isNegated(text);
}

/// What a detector writes about its own work.
bool isBookkeeping(const QString& words)
{
    static const QRegularExpression work =
        phrase("(?:" + seizureWord +
               "|spikes?)(?: detect\\w+)? "
               "(?:processed|processing|analy[sz]\\w+|enabled|disabled|probability|threshold|settings?|monitoring|"
               "trend|burden|count)|"
               "detect(?:or|ion) (?:on|off|start\\w*|stop\\w*|end\\w*|paused|resumed)|(?:start|stop|end)\\w* " +
               seizureWord + " (?:detect|analy)\\w+");
    return words.contains(work);
}

/// Whether the words name something other than a seizure that has a start and an end.
bool namesOtherThing(const QString& words)
{
    static const QRegularExpression otherThing = phrase(
        criticalCareWord +
        "|suppression|slowing|brush\\w*|triphasic|spindles?|"
        "\\w*sleep\\w*|\\w*schlaf\\w*|sommeil|n?rem|n "
        "[1-4]|stage|drows\\w+|\\w*wake|arousal|stim\\w*|\\w*stimul\\w+|pho\\w+|foto\\w*|flash|ips|ps|hv|hyperv\\w+|"
        "rec|record\\w*|aufnahme\\w*|ableit\\w+|\\w*registr\\w+|file|segment|study|acquisition|video|clip|imped\\w+|"
        "cal|calibr\\w+|task|trial|block|run|"
        "test\\w*|baseline|rest\\w*|lights?|licht|eyes?|augen|move\\w*|chew\\w*|eat\\w*|apnoe?a|apnea|snor\\w+|analy["
        "sz]\\w+|montage|filter|notch|amplifier|"
        "camera|breakout|headbox|gain|mapping|infusion|drug|tv|cue|speech|response");
    return words.contains(otherThing);
}

/// A note that has an edge and no word for a seizure.
void readBareEdge(EventMeaning& meaning, const QString& words)
{
    static const QRegularExpression telling = phrase(onsetWord + "|el[ei](?:[ck]|t)tr\\w+|elec|clin|[ck]lini\\w+");
    static const QRegularExpression strongEnd = phrase("of?fsets?|" + electrographicWord + '|' + clinicalWord);
    static const QRegularExpression onlyOn = phrase("^(?:\\w+ )?on$");
    static const QRegularExpression inPassing = phrase("(?:on|off|over)$");
    static const QRegularExpression switchedOff = phrase("\\d off");
    if (namesOtherThing(words) || words.contains(onlyOn) || words.contains(switchedOff))
        return;
    if (isDoubted(meaning.note, words) || !saysNothingElse(words)) {
        meaning.looksLikeEdge = !words.contains(inPassing);
        return;
    }
    meaning.edge = edgeOf(words);
    meaning.isBare = true;
    meaning.isWeak = !words.contains(meaning.edge == Edge::Start ? telling : strongEnd);
    meaning.rank = rankOf(words, meaning.edge);
    meaning.number = seizureNumberIn(words);
    if (meaning.edge == Edge::Start && !meaning.isWeak)
        meaning.type = marktype::seizure;
}

EventMeaning asSaid(NoteMeaning said, const QString& text)
{
    using enum NoteMeaning;
    const Edge edge = said == SeizureStart ? Edge::Start : said == SeizureEnd ? Edge::End : Edge::None;
    return {.type = said == Spike      ? marktype::spike
                    : said == Artefact ? marktype::artefact
                    : said == Note     ? marktype::note
                                       : marktype::seizure,
            .note = text,
            .edge = edge,
            .deniesSeizure = said == Note,
            .rank = edge == Edge::None ? Rank::Plain : Rank::Electrographic};
}

/// What the whole of a text says.
EventMeaning meaningOfWords(const QString& text)
{
    static const QRegularExpression another =
        phrase("(?:another|next|new|second|third|further|weiterer|erneuter?|neuer)(?: \\w+)? " + seizureWord);
    static const QRegularExpression artefact = phrase("\\w*art[ei]fa[ck]t\\w*|bad");
    static const QRegularExpression spike = phrase("spikes?|sharp waves?|ieds?|spitzen?|etps?");

    EventMeaning meaning{.note = text};
    // Only our own codes may carry a note: "Seizure: none" is a sentence.
    const QString head = text.section(": ", 0, 0);
    if (const QString type = codedType(head.toLower());
        !type.isNull() && (head == text || head == type || head == "onset-mark")) {
        meaning.type = type;
        meaning.note = head == "impd" ? text : text.mid(head.size() + 2);
        return meaning;
    }
    const QString words = noteWords(text);
    if (const QString type = codedType(words); type.startsWith(marktype::seizure) && !isDoubted(text, words))
        return {.type = type, .note = {}};
    QString untyped = words;
    const QString named = takeSeizureType(untyped);
    meaning.isBackground = words == "bckg" || words == "background";
    if (const QString rest = withoutDenials(words); rest != words && !mentionsSeizure(rest)) {
        meaning.deniesSeizure = true;
        meaning.type = words.contains(spike) ? marktype::spike : marktype::note;
    } else if (isBookkeeping(words)) {
        meaning.deniesSeizure = true;
    } else if (mentionsSeizure(words) ||
               (!named.isNull() &&
                (saysNothingElse(untyped) || (named != marktype::seizure && words.size() > untyped.size() + 4)))) {
        meaning.isDoubtful = isDoubted(text, words) || (!mentionsSeizure(words) && isNegated("sz " + text));
        if (!meaning.isDoubtful) {
            meaning.type = named.isNull() ? marktype::seizure : named;
            meaning.edge = edgeOf(untyped);
            meaning.rank = rankOf(named.isNull() ? words : "sz " + untyped, meaning.edge);
            meaning.number = seizureNumberIn(words);
            meaning.isAnother = words.contains(another);
            if (meaning.edge != Edge::None && meaning.rank == Rank::Remark && named.isNull() && !statesEdge(words))
                meaning = {.note = text, .looksLikeEdge = true};
        }
    } else if (words.contains(artefact)) {
        meaning.type = marktype::artefact;
    } else if (words.contains(spike)) {
        meaning.type = marktype::spike;
    } else if (edgeOf(words) != Edge::None) {
        readBareEdge(meaning, words);
    }
    return meaning;
}

/// The edge's word that a note starts with, where what follows is about a seizure: contacts as in "onset AD1-4,
/// ATT1,2", a remark that is set apart as in "offset with slowing", or words for its pattern. Empty for any other note,
/// such as "onset headache" or "offset correction". "Start" and "end" are common words, and need more.
QString leadingEdgeOf(const QString& text)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression form(
        R"(^(\W*(?:(?:[is]?eeg|ecog|el\w+|clin\w*|sz|seizure|ictal|definite|\d+)\W+)*(?:(onset|of?fset)|start|begin|end|stop)s?)(?![a-z])(.*)$)",
        anyCase);
    static const QRegularExpression setApart(R"(^[\s\d#]*[-–,;:(/])");
    static const QRegularExpression contactsFirst(R"(^\W*(?:(?:at|in|on|from) )?\p{L}[\p{L}'’]{0,11}\d)");
    static const QRegularExpression remark = phrase("with|w|mit|avec|con|followed|then|after|and");
    static const QRegularExpression subject = phrase("^(?:of|for|to|art[ei]fa\\w+|spikes?$|sharp waves?$)");
    static const QRegularExpression aftermath =
        phrase("^(?:\\w+ )?(?:post ?i[ck]tal\\w*|slowing|suppression|attenuation|pges)");
    static const QRegularExpression pattern = phrase("low "
                                                     "voltage|fast|lvf\\w*|rhythmi\\w+|attenuation|\\w*decrement\\w*|"
                                                     "theta|beta|gamma|delta|polyspikes?|spiking|evolv\\w+|"
                                                     "grid|strip|depth|contacts?|hippocamp\\w+|amygdala|\\w*(?:"
                                                     "temporal|frontal|parietal|occipital)|hemispher\\w+|diffuse|"
                                                     "abrupt\\w*|gradual\\w*|sudden\\w*");
    static const QRegularExpression leadingNumbers("^[\\d ]+");
    const QRegularExpressionMatch match = form.match(text.left(400));
    if (!match.hasMatch())
        return {};
    const QString rest = match.captured(3);
    const QString about = noteWords(rest).section(remark, 0, 0).remove(leadingNumbers).trimmed();
    if (edgeOf(noteWords(match.captured(1))) == Edge::End && about.contains(aftermath) &&
        (rest.contains(setApart) || about.startsWith("post")))
        return match.captured(1);
    const bool hasContacts = rest.contains(contactsFirst);
    if (namesOtherThing(hasContacts ? about.section(' ', 0, 1) : about) || about.contains(subject))
        return {};
    const bool isStrong = match.hasCaptured(2) && (about.contains(pattern) || rest.contains(setApart));
    return hasContacts || about.isEmpty() || isStrong ? match.captured(1) : QString();
}

} // namespace

EventMeaning meaningOf(const QString& label, const NoteMeanings& said)
{
    // MNE writes a BrainVision marker's type before its text.
    static const QRegularExpression markerType(R"(^(?:comment|note|annotation|marker|event|user ?defined) ?/ ?(?=\S))",
                                               QRegularExpression::CaseInsensitiveOption);
    const QString whole = label.trimmed();
    if (const auto own = said.isEmpty() ? said.end() : said.find(noteKey(whole)); own != said.end())
        return asSaid(*own, whole);
    const QString text = QString(whole).remove(markerType);
    EventMeaning meaning = meaningOfWords(text);
    if (meaning.edge != Edge::None || meaning.isDoubtful || (meaning.isSeizure() && meaning.rank != Rank::Remark) ||
        meaning.note != text)
        return meaning;
    if (const QString edge = leadingEdgeOf(text); !edge.isEmpty() && !isDoubted(text, noteWords(text)) &&
                                                  !isBookkeeping(noteWords(text)) &&
                                                  !withoutDenials(noteWords(text)).isEmpty()) {
        if (EventMeaning leading = meaningOfWords(edge); leading.edge != Edge::None) {
            leading.note = text;
            leading.hasRemark = true;
            leading.type = meaning.isSeizure() && leading.isSeizure() ? meaning.type : leading.type;
            return leading;
        }
    }
    return meaning;
}

NoteMeaning noteMeaningOf(const EventMeaning& meaning)
{
    using enum NoteMeaning;
    if (meaning.edge == Edge::End)
        return SeizureEnd;
    if (meaning.isSeizure())
        return meaning.edge == Edge::Start ? SeizureStart : Seizure;
    return meaning.type == marktype::spike ? Spike : meaning.type == marktype::artefact ? Artefact : Note;
}

QString labelOf(const Mark& mark)
{
    const QString note = mark.note.simplified();
    const EventMeaning meaning = meaningOf(note);
    const bool staysANote =
        meaning.type == marktype::note && meaning.note == note && meaning.edge == Edge::None && !meaning.isBackground;
    if (mark.type == marktype::note && !note.isEmpty() && staysANote)
        return note;
    // A bare "onset" would start a seizure.
    const QString type = mark.isSeizure()               ? (codedType(mark.type.toLower()).isNull() ? marktype::seizure
                                                                                                   : codedType(mark.type.toLower()))
                         : mark.type == marktype::onset ? "onset-mark"
                                                        : mark.type.simplified();
    const QString label = note.isEmpty() ? type : type + ": " + note;
    return mark.isSeizure() || (!meaningOf(label).isSeizure() && meaningOf(label).edge == Edge::None)
               ? label
               : "note: " + label;
}

bool mentionsSeizure(const QString& text)
{
    static const QRegularExpression seizure = phrase(seizureWord);
    return noteWords(text).contains(seizure);
}

} // namespace ictoscope
