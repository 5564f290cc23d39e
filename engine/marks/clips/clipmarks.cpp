#include "engine/marks/clips/clipmarks.h"

#include "engine/marks/notes/annotationmarks.h"
#include "engine/marks/notes/eventwords.h"
#include "engine/marks/seizuretypes.h"
#include "engine/recording/edfwriter.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

namespace ictoscope {
namespace {

/// As many whole characters as fit, with an ellipsis where some do not.
QString cutTo(const QString& text, qsizetype bytes)
{
    if (text.toUtf8().size() <= bytes)
        return text;
    const QString ellipsis(QChar(0x2026));
    const QString start = text.left(2 * bytes);
    QTextBoundaryFinder characters(QTextBoundaryFinder::Grapheme, start);
    qsizetype end = 0;
    while (characters.toNextBoundary() > 0 && (start.left(characters.position()) + ellipsis).toUtf8().size() <= bytes)
        end = characters.position();
    return start.left(end) + ellipsis;
}

QStringList channelSuffixes(const Mark& mark)
{
    QStringList suffixes;
    // An annotation does not say who chose its channels, and a model's would pass for a person's.
    for (const QString& channel : mark.origin == Mark::Origin::Model ? QStringList() : mark.channels)
        suffixes << "@@" + asHeaderText(channel).trimmed();
    return suffixes;
}

qsizetype longest(const QStringList& texts)
{
    return texts.isEmpty() ? 0 : std::ranges::max(texts, {}, &QString::size).size();
}

} // namespace

std::vector<Mark> marksWithin(const std::vector<Mark>& marks, Span span, bool holdsEnd)
{
    std::vector<Mark> within;
    for (const Mark& mark : marks) {
        const Span part = mark.span().intersection(span);
        const bool isPointInside =
            mark.duration == 0 && (span.contains(mark.onset) || (holdsEnd && mark.onset == span.end));
        if (part.isEmpty() && !isPointInside)
            continue;
        within.push_back(mark);
        within.back().onset = std::round((part.start - span.start) * 1e9) / 1e9;
        if (part != mark.span())
            within.back().duration = std::round(part.duration() * 1e9) / 1e9;
    }
    return within;
}

Mark deidentified(Mark mark, const Recording& recording)
{
    const QStringList builtIn = seizureSubtypes()
                                << marktype::onset << marktype::spike << marktype::artefact << marktype::rejected
                                << marktype::recruited << marktype::notRecruited;
    if (!builtIn.contains(mark.type))
        mark.type = mark.isSeizure() ? szcoreCode(mark.type) : marktype::note;
    mark.channels.removeIf([&](const QString& name) { return channelNamed(recording, name).isNull(); });
    mark.note = mark.author = mark.source = QString();
    return mark;
}

ClipAnnotations annotationsOf(const std::vector<Mark>& marks, std::int64_t capacity)
{
    static const QRegularExpression controls("\\p{Cc}");
    std::vector<Mark> byWeight = marks;
    std::ranges::stable_partition(byWeight, &Mark::isSeizure);
    ClipAnnotations result;
    result.leftOut = static_cast<int>(std::max<std::int64_t>(0, std::ssize(marks) - capacity));
    byWeight.resize(marks.size() - result.leftOut);
    std::int64_t spare = capacity - std::ssize(byWeight);

    for (Mark& mark : byWeight) {
        mark.note.replace(controls, " ");
        mark.type.replace(controls, " ");
        const QString whole = labelOf(mark);
        QStringList suffixes = channelSuffixes(mark);
        const qsizetype typeBytes = mark.isSeizure() ? whole.section(": ", 0, 0).size() + 5 : 13;
        if (!suffixes.isEmpty() &&
            (suffixes.size() - 1 > spare || longest(suffixes) + typeBytes > annotationTextBytes)) {
            ++result.withoutChannels;
            suffixes.clear();
        }
        // An empty channel keeps an "@@" within the text from being taken for one.
        if (suffixes.isEmpty())
            suffixes << (whole.contains("@@") ? "@@" : "");
        spare -= suffixes.size() - 1;

        const qsizetype room = annotationTextBytes - longest(suffixes);
        QString text = cutTo(whole, room);
        // Cutting "seizure free" short must not make a seizure of it.
        if (meaningOf(text).isSeizure() != mark.isSeizure())
            text = cutTo((mark.isSeizure() ? "sz: " : "note: ") + whole, room);
        result.cutTexts += text.endsWith(whole) ? 0 : 1;
        for (const QString& suffix : std::as_const(suffixes))
            result.entries.push_back({mark.onset, mark.duration, text + suffix});
    }
    return result;
}

} // namespace ictoscope
