#include "engine/recording/formats/format.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/edfheader.h"

#include <QDir>

namespace ictoscope {

void Description::resumeAt(std::int64_t sample, Seconds time)
{
    const std::int64_t before = resumptions.empty() ? 0 : resumptions.back().sample;
    if (sample > before && time < limits::recordingSeconds &&
        time - timeOf(static_cast<double>(sample)) > std::max(0.02, 2 / rate))
        resumptions.push_back({sample, time});
}

Seconds Description::timeOf(double sample) const
{
    const auto after = std::ranges::upper_bound(resumptions, sample, {},
                                                [](const Resumption& one) { return static_cast<double>(one.sample); });
    const Resumption last = after == resumptions.begin() ? Resumption() : *(after - 1);
    return last.time + (sample - static_cast<double>(last.sample)) / rate;
}

Error damagedRecording(const QString& path, const QString& cause)
{
    return Error(
        Tr::tr("%1 cannot be opened: %2. Copy or export it again.").arg(QDir::toNativeSeparators(path), cause));
}

Error senselessEntry(const QString& path, const QString& key)
{
    return damagedRecording(path, Tr::tr("its entry \"%1\" is missing or makes no sense").arg(key.left(60)));
}

QString companionOf(const QString& path, const QString& suffix)
{
    const QFileInfo file(path);
    for (const QString& spelling : {suffix.toLower(), suffix.toUpper()})
        if (QString other = file.dir().filePath(file.completeBaseName() + '.' + spelling); QFileInfo(other).isFile())
            return other;
    return {};
}

QString dataFileOf(const QString& headerPath, const QString& named, const QString& usualSuffix)
{
    const QString name = QString(named).replace('\\', '/').section('/', -1).trimmed();
    if (QString path = QFileInfo(headerPath).dir().filePath(name); QFileInfo(path).isFile())
        return path;
    if (QString path = companionOf(headerPath, usualSuffix); !path.isEmpty())
        return path;
    throw Error(
        Tr::tr("%1 needs the file %2 in its own folder, and it is not there. Copy or fetch it too.")
            .arg(QDir::toNativeSeparators(headerPath),
                 name.isEmpty() ? QFileInfo(headerPath).completeBaseName() + '.' + usualSuffix : name.left(200)));
}

QStringList headerLines(const QString& path)
{
    QStringList lines = decodeEdfText(readFile(path, limits::headerTextBytes))
                            .remove(QChar(0xfeff))
                            .replace('\r', '\n')
                            .split('\n', Qt::SkipEmptyParts);
    if (lines.size() > limits::markCount + 2 * limits::signalCount)
        throw damagedRecording(path, Tr::tr("it has more than %1 lines").arg(limits::markCount));
    return lines;
}

IniText::IniText(const QString& path) : m_path(path)
{
    QString section;
    for (const QString& whole : headerLines(path)) {
        const QString line = whole.trimmed();
        if (line.startsWith('[') && line.endsWith(']'))
            section = line.mid(1, line.size() - 2).toLower();
        else if (!line.isEmpty() && !line.startsWith(';'))
            m_sections[section] << line;
    }
}

std::vector<std::pair<QString, QString>> IniText::entries(const QString& section) const
{
    std::vector<std::pair<QString, QString>> all;
    for (const QString& line : lines(section))
        if (line.contains('='))
            all.emplace_back(line.section('=', 0, 0).trimmed(), line.section('=', 1).trimmed());
    return all;
}

QString IniText::text(const QString& section, const QString& key) const
{
    for (const auto& [name, value] : entries(section))
        if (name.compare(key, Qt::CaseInsensitive) == 0)
            return value;
    return {};
}

double IniText::number(const QString& section, const QString& key, double least, double most,
                       std::optional<double> fallback) const
{
    const QString written = text(section, key).replace(',', '.');
    if (written.isEmpty() && fallback)
        return *fallback;
    bool isNumber = false;
    const double value = written.toDouble(&isNumber);
    if (!isNumber || !isWithin(value, least, most))
        throw senselessEntry(m_path, key);
    return value;
}

} // namespace ictoscope
