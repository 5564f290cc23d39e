#include "engine/recording/sidecars.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/recording.h"
#include "engine/recording/texttable.h"
#include "engine/store/standin.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace ictoscope {
namespace {

using Row = QMap<QString, QString>;

/// The parts of a name such as "run-1", without the suffix.
QStringList entitiesOf(const QString& name)
{
    QStringList parts = name.section('.', 0, 0).split('_');
    parts.removeLast();
    return parts;
}

Error unusableSidecar(const QString& path, const QString& cause)
{
    return Error(
        Tr::tr("%1 is not used, because %2. What it should say of this recording is unknown. Fetch or correct it.")
            .arg(QFileInfo(path).fileName(), cause));
}

/// Throws Error.
QString textOfSidecar(const QString& path)
{
    const QString text = QFileInfo::exists(path) ? decodeText(readFile(path, limits::headerTextBytes)).text : QString();
    // git-annex and Git LFS leave a link or a short note in the place of a file.
    if (!QFileInfo::exists(path) || text.left(200).contains("annex/objects/") ||
        text.startsWith("version https://git-lfs"))
        throw unusableSidecar(path, Tr::tr("it has not been fetched"));
    if (text.trimmed().isEmpty())
        throw unusableSidecar(path, Tr::tr("it is empty"));
    return text;
}

/// The rows under the header that has the column `key`, without blank cells. Throws Error.
std::vector<Row> rowsOf(const QString& path, const QString& key)
{
    static const QRegularExpression bracket("[(\\[]");
    static const QRegularExpression wrapping("^'|^=\"|\"$");
    const QString text = textOfSidecar(path);
    const auto keyOf = [](const QString& header) { return wordsOf(header.section(bracket, 0, 0)).replace(' ', '_'); };
    const auto isHeader = [&](const TableRow& row) { return std::ranges::count(row.cells, key, keyOf) > 0; };
    Table table = splitTable(text, path);
    // Decimal commas can outvote the tabs.
    if (std::ranges::none_of(table.rows, isHeader))
        table = splitTable("sep=\t\n" + text, path);
    const auto header = std::ranges::find_if(table.rows, isHeader);
    if (header == table.rows.end())
        throw unusableSidecar(path, Tr::tr("it has no rows under a column \"%1\"").arg(key));
    QStringList keys;
    std::ranges::transform(header->cells, std::back_inserter(keys), keyOf);
    std::vector<Row> rows;
    for (const TableRow& cells : std::ranges::subrange(header + 1, table.rows.end())) {
        // R writes row numbers before the cells, and gives them no name.
        const qsizetype first = cells.cells.size() == header->width + 1 && plainNumber(cells.at(0)) ? 1 : 0;
        if (cells.cells == header->cells || cells.at(0).startsWith('#'))
            continue;
        if (cells.cells.size() > header->width + first)
            throw unusableSidecar(path, Tr::tr("its line %1 has more cells than the header").arg(cells.line));
        Row row;
        for (qsizetype column = 0; column < keys.size(); ++column)
            if (const QString cell = cells.at(first + column).remove(wrapping);
                !isBlankCell(cell) || (keys[column] == key && !cell.isEmpty()))
                row[keys[column]] = cell;
        if (row.contains(key))
            rows.push_back(row);
    }
    if (rows.empty())
        throw unusableSidecar(path, Tr::tr("it has no rows under a column \"%1\"").arg(key));
    return rows;
}

/// Converters often drop a vendor's prefix and reference from the names in the tables.
QString looseName(const QString& name)
{
    static const QRegularExpression decoration("^(EEG|POL)[ _]+|-REF$|[ ']");
    return name.toUpper().replace('\'', 'p').remove(decoration);
}

/// Calls `apply` for each channel that a row names, and returns the names of no channel. Rows of one name go to its
/// channels in their order. MNE numbers such names, as "T8-P8-0" and "T8-P8-1".
QStringList forEachNamed(const std::vector<Row>& rows, std::vector<Channel>& channels,
                         const std::function<void(Channel&, const Row&)>& apply)
{
    QHash<QString, QList<Channel*>> exact;
    QHash<QString, QList<Channel*>> loose;
    for (Channel& channel : channels) {
        for (const QString& name : QSet{channel.label, channel.name})
            exact[name] << &channel;
        loose[looseName(channel.label)] << &channel;
    }
    QSet<const Channel*> taken;
    QStringList unknown;
    for (const Row& row : rows) {
        const QString name = row["name"];
        QList<Channel*> named = exact.value(name, loose.value(looseName(name)));
        if (const QList<Channel*> repeated = loose.value(looseName(name.section('-', 0, -2)));
            named.isEmpty() && repeated.size() > 1)
            named = repeated;
        const auto next = std::ranges::find_if(named, [&](const Channel* channel) { return !taken.contains(channel); });
        if (named.isEmpty()) {
            unknown << name;
            continue;
        }
        Channel* channel = next == named.end() ? named.last() : *next;
        taken << channel;
        apply(*channel, row);
    }
    return unknown;
}

/// Data sets give the labels a column each, or list them in the description of a channel's status.
void takeLabels(const std::vector<Row>& rows, std::vector<Channel>& channels)
{
    static const QRegularExpression yes = phrase("^(?:y|yes|true|1|1 0|x|ja|soz|resected)$");
    static const QRegularExpression no = phrase("^(?:n|no|false|0|0 0|nein)$");
    static const QRegularExpression separator("[,;]");
    static const QRegularExpression doubt = phrase("possibl\\w*|probabl\\w*|maybe|suspected|unclear|questionable");
    const auto take = [&](std::optional<bool> ContactLabels::* label, const QString& words) {
        const QRegularExpression column = phrase("^(?:is |in |clinical )?(?:" + words + ")$");
        const QRegularExpression mention = phrase(words);
        const QRegularExpression denial =
            phrase("(?:not?|non|neither|outside) (?:.* )?(?:" + words + ")|(?:" + words + ") (?:no|n|false|0)$");
        // Where a column says no for some contacts, a blank is unknown.
        const bool leavesOthersBlank = std::ranges::none_of(rows, [&](const Row& row) {
            return std::ranges::any_of(row.keys(), [&](const QString& key) {
                return wordsOf(key).contains(column) && wordsOf(row[key]).contains(no);
            });
        });
        const auto says = [&](const Row& row) -> std::optional<bool> {
            for (const auto& [key, cell] : row.asKeyValueRange())
                if (wordsOf(key).contains(column) && !isBlankCell(cell))
                    return wordsOf(cell).contains(yes)  ? true
                           : wordsOf(cell).contains(no) ? std::optional(false)
                                                        : std::nullopt;
            for (const QString& part : row["status_description"].split(separator))
                if (wordsOf(part).contains(mention))
                    return part.contains('?') || wordsOf(part).contains(doubt)
                               ? std::nullopt
                               : std::optional(!wordsOf(part).contains(denial));
            return leavesOthersBlank ? std::optional(false) : std::nullopt;
        };
        if (std::ranges::any_of(rows, [&](const Row& row) { return says(row).value_or(false); }))
            forEachNamed(rows, channels, [&](Channel& channel, const Row& row) {
                channel.labels.*label = std::max(channel.labels.*label, says(row));
            });
    };
    take(&ContactLabels::isOnsetZone, "soz|(?:seizure )?onset ?zone|seizure onset");
    take(&ContactLabels::isResected, "resect(?:ed|ion)?(?: zone)?|ablat(?:ed|ion)|rz");

    static const QRegularExpression anatomy =
        phrase("anat\\w*|(?:brain )?(?:region|area)|location|destrieux|desikan\\w*|aal|atlas|aparc\\w*");
    forEachNamed(rows, channels, [](Channel& channel, const Row& row) {
        for (const auto& [key, cell] : row.asKeyValueRange())
            if (channel.labels.anatomy.isEmpty() && wordsOf(key).contains(anatomy) && !plainNumber(cell))
                channel.labels.anatomy = cell.simplified().left(80);
    });
}

/// BIDS fixes the axes of its standard spaces. Where the table's own sides contradict them, they are not trusted.
void orientPositions(const QString& path, std::vector<Channel>& channels)
{
    static const QRegularExpression standardSpace(
        R"((?:_space-|CoordinateSystem"\s*:\s*")(?:MNI|ICBM|IXI|ACPC|ScanRAS|Talairach|fs))");
    const bool isStandard =
        QFileInfo(path).fileName().contains(standardSpace) ||
        QString::fromUtf8(bytesIfThere(path.chopped(QStringView(u"electrodes.tsv").size()) + "coordsystem.json"))
            .contains(standardSpace);
    const bool isContradicted = std::ranges::any_of(channels, [](const Channel& channel) {
        // A contact in the fissure may lie a little across the midline.
        return channel.position &&
               (channel.hemisphere == 'L'   ? 1
                : channel.hemisphere == 'R' ? -1
                                            : 0) *
                       (*channel.position)[0] >
                   0.1 * std::hypot((*channel.position)[0], (*channel.position)[1], (*channel.position)[2]);
    });
    for (Channel& channel : channels)
        channel.isPositionOriented = channel.position && !isContradicted && isStandard;
}

QStringList applyChannelTable(const QString& path, std::vector<Channel>& channels)
{
    QStringList warnings;
    const std::vector<Row> rows = rowsOf(path, "name");
    const QStringList unknown = forEachNamed(rows, channels, [&](Channel& channel, const Row& row) {
        const QString status = wordsOf(row["status"]);
        channel.isListedAsBad = channel.isListedAsBad || status == "bad";
        takeStatedType(channel, row["type"], KindReason::Sidecar);
        if (!QStringList{"", "good", "bad"}.contains(status) && warnings.isEmpty())
            warnings << Tr::tr("%1 gives %2 the status \"%3\", which is neither good nor bad. It is taken as good.")
                            .arg(QFileInfo(path).fileName(), channel.name, row["status"].left(40));
    });
    takeLabels(rows, channels);
    if (rows.back().size() < rows.front().size() && !textOfSidecar(path).endsWith('\n'))
        warnings << Tr::tr("The last line of %1 has no end, so that file may have been cut short.")
                        .arg(QFileInfo(path).fileName());
    if (!unknown.isEmpty())
        warnings << Tr::tr("%1 lists channels that the recording lacks, such as %2.")
                        .arg(QFileInfo(path).fileName(), unknown.mid(0, 4).join(", "));
    return warnings;
}

QStringList applyElectrodeTable(const QString& path, std::vector<Channel>& channels)
{
    const std::vector<Row> rows = rowsOf(path, "name");
    QStringList unreadable;
    const QStringList unknown = forEachNamed(rows, channels, [&](Channel& channel, const Row& row) {
        const std::array position{numberOrNan(row["x"]), numberOrNan(row["y"]), numberOrNan(row["z"])};
        if (!std::isnan(position[0] + position[1] + position[2]))
            channel.position = position;
        else if (row.contains("x") && row.contains("y") && row.contains("z"))
            unreadable << channel.name;
        if (const QString side = row["hemisphere"].left(1).toUpper(); side == "L" || side == "R")
            channel.hemisphere = side[0];
    });
    if (std::cmp_equal(unknown.size(), rows.size()) &&
        std::ranges::none_of(channels, [](const Channel& channel) { return channel.name.contains('-'); }))
        throw unusableSidecar(path, Tr::tr("it names none of the recording's channels"));
    takeLabels(rows, channels);
    orientPositions(path, channels);
    if (unreadable.isEmpty())
        return {};
    return {Tr::tr("%1 gives positions that are no numbers, such as that of %2.")
                .arg(QFileInfo(path).fileName(), unreadable[0])};
}

/// The wall clock as written, whatever zone follows it; invalid where the table has none for this recording.
QDateTime acquisitionTime(const QString& path, const QString& recordingName)
{
    for (const Row& row : rowsOf(path, "filename")) {
        if (QFileInfo(QString(row["filename"]).replace('\\', '/')).completeBaseName() != recordingName ||
            !row.contains("acq_time"))
            continue;
        if (const QDateTime time = wallClockOf(row["acq_time"]); time.isValid())
            return time;
        throw unusableSidecar(
            path, Tr::tr("its acq_time \"%1\" is no time such as 2020-01-31T23:59:59").arg(row["acq_time"].left(40)));
    }
    return {};
}

QJsonObject objectOfSidecar(const QString& path)
{
    const QJsonDocument document = QJsonDocument::fromJson(textOfSidecar(path).toUtf8());
    if (!document.isObject())
        throw unusableSidecar(path, Tr::tr("it is not JSON"));
    return document.object();
}

} // namespace

bool isNamedAsInBids(const QString& recordingPath)
{
    const QString name = QFileInfo(recordingPath).completeBaseName();
    return name.startsWith("sub-") && (name.endsWith("_eeg") || name.endsWith("_ieeg"));
}

QStringList inheritedSidecars(const QString& recordingPath, const QString& ending)
{
    const QStringList own = entitiesOf(QFileInfo(recordingPath).fileName());
    QStringList found;
    QDir folder = QFileInfo(recordingPath).absoluteDir();
    for (bool goesUp = isNamedAsInBids(recordingPath); goesUp;) {
        QStringList names = folder.entryList({ending, "*_" + ending}, QDir::Files | QDir::System, QDir::Name);
        names.removeIf([&](const QString& name) {
            return std::ranges::any_of(entitiesOf(name), [&](const QString& entity) {
                return !own.contains(entity) && !entity.startsWith("space-");
            });
        });
        std::ranges::stable_sort(names, std::greater(), [](const QString& name) { return name.count('_'); });
        for (const QString& name : std::as_const(names))
            found << folder.filePath(name);
        static const QRegularExpression withinDataSet("^(i?eeg|(ses|sub)-.+)$");
        goesUp = folder.dirName().contains(withinDataSet) && folder.cdUp();
    }
    return found;
}

void Recording::applySidecars()
{
    // One sidecar that cannot be used does not keep the others from being read.
    const auto readEach = [this](const QString& ending, qsizetype most,
                                 const std::function<void(const QString&)>& read) {
        for (const QString& path : inheritedSidecars(m_path, ending).mid(0, most)) {
            try {
                read(path);
            } catch (const Error& error) {
                m_warnings << error.message();
            }
        }
    };
    readEach("channels.tsv", 1,
             [this](const QString& path) { m_warnings << applyChannelTable(path, m_header.channels); });
    readEach("electrodes.tsv", 1,
             [this](const QString& path) { m_warnings << applyElectrodeTable(path, m_header.channels); });
    QDateTime acquired;
    readEach("scans.tsv", -1,
             [&](const QString& path) { acquired = acquired.isValid() ? acquired : acquisitionTime(path, name()); });
    if (acquired.isValid())
        m_header.start = clockAt(acquired, -m_firstStamp);

    QMap<QString, double> stated;
    readEach(name().section('_', -1) + ".json", -1, [&](const QString& path) {
        const QJsonObject sidecar = objectOfSidecar(path);
        for (const char* key : {"PowerLineFrequency", "SamplingFrequency", "RecordingDuration"})
            if (sidecar.contains(key) && !stated.contains(key))
                stated[key] = numberOrNan(sidecar[key].toVariant().toString());
    });
    if (const Hertz mains = stated.value("PowerLineFrequency"); mains == 50 || mains == 60)
        m_mainsFrequency = mains;
    if (const Hertz rate = stated.value("SamplingFrequency");
        rate > 0 && !channels().empty() && std::ranges::none_of(channels(), [rate](const Channel& channel) {
            return std::abs(channel.rate / rate - 1) < 0.01;
        }))
        m_warnings << Tr::tr("The data set gives it a rate of %1 Hz, and its header %2 Hz, which is used.")
                          .arg(rate)
                          .arg(channels()[0].rate);
    if (const Seconds length = stated.value("RecordingDuration");
        length > 1.001 * duration() + 2 && !channels().empty())
        m_warnings << Tr::tr("The data set gives it a length of %1, but it holds %2. It may have been cut short.")
                          .arg(durationText(length), durationText(duration()));
}

} // namespace ictoscope
