#include "engine/study/readermarks.h"
#include <set>

#include "engine/core/tr.h"
#include "engine/marks/seizures.h"

namespace ictoscope {
namespace {

bool isReadAsSeizure(const Mark& mark)
{
    return mark.isSeizure() || mark.type == marktype::overruled;
}

bool isPartOf(const Mark& mark, const JointEvent& event)
{
    return isReadAsSeizure(mark) && ictoscope::isPartOf(mark.span(), event.span());
}

bool isNamedFor(const Reader& reader, const Mark& mark)
{
    if (!reader.author.isEmpty())
        return mark.author == reader.author;
    return mark.origin == Mark::Origin::Import &&
           (reader.isOfImports ? mark.author.isEmpty() : !reader.table.isEmpty() && mark.source == reader.table);
}

/// Those in the study.
std::vector<Mark> marksOf(const Reader& reader, const Reader& other, std::vector<Mark> marks)
{
    const bool isEveryone = reader.author.isEmpty() && reader.table.isEmpty() && !reader.isOfImports;
    std::erase_if(marks,
                  [&](const Mark& mark) { return isEveryone ? isNamedFor(other, mark) : !isNamedFor(reader, mark); });
    return marks;
}

Mark withVerdict(Mark mark, bool stands)
{
    if (stands == mark.isSeizure())
        return mark;
    if (!stands && mark.type != marktype::seizure)
        mark.note = (markTypeTitle(mark.type) + ". " + mark.note).trimmed();
    mark.type = stands ? marktype::seizure : marktype::overruled;
    return mark;
}

} // namespace

QString Reader::title() const
{
    return !author.isEmpty()  ? author
           : !table.isEmpty() ? table
           : isOfImports      ? Tr::tr("Imported marks")
                              : Tr::tr("The study's marks");
}

std::vector<Reader> readersIn(const std::vector<MarkList>& marks)
{
    std::set<QString> authors;
    bool hasImports = false;
    bool hasOthers = false;
    for (const MarkList& list : marks) {
        for (const Mark& mark : *list) {
            if (isReadAsSeizure(mark) && mark.author.isEmpty())
                (mark.origin == Mark::Origin::Import ? hasImports : hasOthers) = true;
            else if (isReadAsSeizure(mark))
                authors.insert(mark.author);
        }
    }
    std::vector<Reader> readers(authors.size());
    std::ranges::transform(authors, readers.begin(), [](const QString& author) { return Reader{author}; });
    if (hasImports)
        readers.push_back({.isOfImports = true});
    if (hasOthers)
        readers.emplace_back();
    return readers;
}

std::vector<TwoReadings> ReaderPair::readings(const Study& study, const std::vector<MarkList>& marks) const
{
    std::vector<TwoReadings> all(marks.size());
    std::vector<std::vector<Mark>> ofBoth(std::min(marks.size(), study.originalCount()));
    for (std::size_t index = 0; index < ofBoth.size(); ++index) {
        if ((!first.covers.empty() && !first.covers[index]) || (!second.covers.empty() && !second.covers[index]))
            continue;
        bool isRead = !first.covers.empty() || !second.covers.empty();
        for (const bool isFirst : {true, false}) {
            const Reader& reader = isFirst ? first : second;
            for (const Mark& mark : reader.outside.empty() ? marksOf(reader, isFirst ? second : first, *marks[index])
                                                           : reader.outside[index]) {
                isRead = true;
                if (!isReadAsSeizure(mark))
                    continue;
                (isFirst ? all[index].first : all[index].second).push_back(mark.span());
                ofBoth[index].push_back(withVerdict(mark, true));
            }
        }
        for (const Segment& segment : isRead ? study.recordings[index].recording->segments() : std::vector<Segment>())
            all[index].read.push_back(segment.span);
    }
    std::vector<MarkedRecording> recordings(ofBoth.size());
    for (std::size_t index = 0; index < ofBoth.size(); ++index)
        recordings[index] = {study.recordings[index].recording.get(), ofBoth[index]};
    for (const Seizure& seizure : seizuresOf(recordings))
        for (const SeizureMark& one : seizure.marks)
            all[one.recording].continuesSeizure |= one.recording > seizure.recording;
    return all;
}

std::vector<MarkChange> ReaderPair::settle(const Study& study, const std::vector<MarkList>& marks,
                                           const JointEvent& event, bool keepsFirst) const
{
    const QString& path = study.recordings[event.recording].path;
    std::vector<MarkChange> changes;
    for (const bool isFirst : {true, false}) {
        const Reader& reader = isFirst ? first : second;
        bool isInStudy = false;
        for (const Mark& mark : marksOf(reader, isFirst ? second : first, *marks[event.recording])) {
            isInStudy = isInStudy || isPartOf(mark, event);
            if (const Mark settled = withVerdict(mark, isFirst == keepsFirst); isPartOf(mark, event) && settled != mark)
                changes.push_back({path, mark, settled});
        }
        for (Mark mark : isInStudy || reader.outside.empty() ? std::vector<Mark>() : reader.outside[event.recording]) {
            mark.id = newMarkId();
            mark.origin = Mark::Origin::Import;
            mark.source = reader.table;
            if (isPartOf(mark, event))
                changes.push_back({path, std::nullopt, withVerdict(mark, isFirst == keepsFirst)});
        }
    }
    return changes;
}

bool hasOverruledMark(const std::vector<MarkList>& marks, const JointEvent& event)
{
    return std::ranges::any_of(*marks[event.recording], [&](const Mark& mark) {
        return mark.type == marktype::overruled && isPartOf(mark, event);
    });
}

} // namespace ictoscope
