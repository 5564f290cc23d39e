// What the tables and sidecars of a BIDS data set say about one of its recordings.

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/recording.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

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

/// The files with this ending that apply to a recording by BIDS' inheritance, the most specific first.
QStringList inherited(const QString& recordingPath, const QString& ending)
{
    const QStringList own = entitiesOf(QFileInfo(recordingPath).fileName());
    QStringList found;
    QDir folder = QFileInfo(recordingPath).dir();
    for (bool goesUp = true; goesUp;) {
        QStringList names = folder.entryList({ending, "*_" + ending}, QDir::Files, QDir::Name);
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

/// Without the cells that say "n/a".
std::vector<Row> rowsOf(const QString& path)
{
    const QStringList lines = path.isEmpty() ? QStringList() : headerLines(path);
    const QStringList keys = lines.value(0).toLower().split('\t');
    std::vector<Row> rows;
    for (const QString& line : lines.mid(1)) {
        Row& row = rows.emplace_back();
        const QStringList cells = QString(line).remove('"').split('\t');
        for (qsizetype column = 0; column < std::min(keys.size(), cells.size()); ++column)
            if (const QString cell = cells[column].trimmed(); cell != "n/a" && !cell.isEmpty())
                row[keys[column].trimmed()] = cell;
    }
    return rows;
}

/// Converters often drop a vendor's prefix and reference from the names in the tables.
QString looseName(const QString& name)
{
    static const QRegularExpression decoration("^(EEG|POL)[ _]+|-REF$|[ ']");
    return name.toUpper().replace('\'', 'p').remove(decoration);
}

/// Calls `apply` for each channel that a row names, and returns the names of no channel.
QStringList forEachNamed(const std::vector<Row>& rows, std::vector<Channel>& channels,
                         const std::function<void(Channel&, const Row&)>& apply)
{
    QHash<QString, Channel*> byName;
    for (Channel& channel : channels | std::views::reverse)
        byName[looseName(channel.name)] = &channel;
    for (Channel& channel : channels)
        byName[channel.name] = &channel;
    QStringList unknown;
    for (const Row& row : rows) {
        if (Channel* channel = byName.value(row["name"], byName.value(looseName(row["name"]))))
            apply(*channel, row);
        else
            unknown << row["name"];
    }
    return unknown;
}

void applyChannelRow(Channel& channel, const Row& row)
{
    using enum ChannelKind;
    static const QMap<QString, ChannelKind> kinds{{"EEG", Eeg},  {"ECOG", Eeg}, {"SEEG", Eeg},    {"DBS", Eeg},
                                                  {"ECG", Ecg},  {"EKG", Ecg},  {"EOG", Eog},     {"HEOG", Eog},
                                                  {"VEOG", Eog}, {"EMG", Emg},  {"TRIG", Trigger}};
    const QString type = row["type"].toUpper();
    const ChannelKind kind = kinds.value(type, Other);
    channel.isListedAsBad = row["status"].toLower() == "bad";
    // Converters give every channel the recording's type unless they are told otherwise, also one that is named ECG.
    const bool isPlainlyOther =
        channel.kind != Eeg &&
        (channel.kind != Other || channel.kindReason == KindReason::Unit || channel.label.contains('$'));
    if (type.isEmpty() || (kind == Eeg && isPlainlyOther))
        return;
    channel.kind = kind;
    channel.kindReason = KindReason::Sidecar;
    channel.isImplanted = kind == Eeg && type != "EEG";
}

void applyElectrodeRow(Channel& channel, const Row& row)
{
    if (row.contains("x") && row.contains("y") && row.contains("z"))
        channel.position = {row["x"].toDouble(), row["y"].toDouble(), row["z"].toDouble()};
    if (const QString side = row["hemisphere"].left(1).toUpper(); side == "L" || side == "R")
        channel.hemisphere = side[0];
}

/// The wall clock as written, whatever zone follows it.
QDateTime acquisitionTime(const QString& recordingPath)
{
    static const QRegularExpression zone("(?<=:\\d\\d|\\.\\d{3}|\\.\\d{6})(Z|[+-]\\d\\d:?\\d\\d)$");
    for (const QString& table : inherited(recordingPath, "scans.tsv"))
        for (const Row& row : rowsOf(table))
            if (QFileInfo(row["filename"]).completeBaseName() == QFileInfo(recordingPath).completeBaseName() &&
                row["acq_time"].contains('T'))
                return QDateTime::fromString(QString(row["acq_time"]).remove(zone) + 'Z', Qt::ISODateWithMs);
    return {};
}

} // namespace

void Recording::applySidecars()
{
    const QString suffix = name().section('_', -1);
    if (!name().startsWith("sub-") || (suffix != "eeg" && suffix != "ieeg"))
        return;
    try {
        const QString table = inherited(m_path, "channels.tsv").value(0);
        if (const QStringList unknown = forEachNamed(rowsOf(table), m_header.channels, applyChannelRow);
            !unknown.isEmpty())
            m_warnings << Tr::tr("%1 lists channels that the recording lacks, such as %2.")
                              .arg(QFileInfo(table).fileName(), unknown.mid(0, 4).join(", "));
        forEachNamed(rowsOf(inherited(m_path, "electrodes.tsv").value(0)), m_header.channels, applyElectrodeRow);
        if (const QDateTime acquired = acquisitionTime(m_path); acquired.isValid())
            m_header.start = acquired;
        for (const QString& sidecar : inherited(m_path, suffix + ".json")) {
            const QJsonValue mains =
                QJsonDocument::fromJson(readFile(sidecar, limits::headerTextBytes))["PowerLineFrequency"];
            if (const Hertz stated = mains.toVariant().toDouble();
                m_mainsFrequency == 0 && (stated == 50 || stated == 60))
                m_mainsFrequency = stated;
        }
    } catch (const Error& error) {
        m_warnings << error.message();
    }
}

} // namespace ictoscope
