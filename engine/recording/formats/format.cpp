#include "engine/recording/formats/format.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/texttable.h"

#include <QDir>

namespace ictoscope {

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

QString dataFileOf(const QString& headerPath, const QString& named, const QString& usualSuffix, QStringList& warnings)
{
    const QFileInfo header(headerPath);
    const QString name =
        QString(named).replace('\\', '/').section('/', -1).trimmed().replace("$b", header.completeBaseName());
    const QString ownName = header.completeBaseName() + '.' + usualSuffix;
    const QString stated = header.dir().filePath(name);
    const bool isThere = QFileInfo(stated).isFile();
    QString own = name.contains('.') ? companionOf(headerPath, name.section('.', -1)) : QString();
    if (own.isEmpty() || QFileInfo(own) == header)
        own = companionOf(headerPath, usualSuffix);
    if (!own.isEmpty() && isThere && QFileInfo(own) != QFileInfo(stated))
        warnings << Tr::tr("It names the file %1, but %2 lies beside it under its own name, and is read instead.")
                        .arg(name, QFileInfo(own).fileName());
    if (!own.isEmpty())
        return own;
    if (const QString other = isThere ? companionOf(stated, header.suffix()) : QString();
        !other.isEmpty() && QFileInfo(other) != header)
        warnings
            << Tr::tr("It shares the file %1 with %2. If it is meant to be another recording, its own file is missing.")
                   .arg(name, QFileInfo(other).fileName());
    if (isThere)
        return stated;
    // Windows does not tell names apart by their case.
    for (const QString& entry : header.dir().entryList(QDir::Files, QDir::Name))
        if (QStringList{name, ownName}.contains(entry, Qt::CaseInsensitive))
            return header.dir().filePath(entry);
    throw Error(Tr::tr("%1 needs the file %2 in its own folder, and it is not there. Copy or fetch it too.")
                    .arg(QDir::toNativeSeparators(headerPath), name.isEmpty() ? ownName : name.left(200)));
}

QString dataFileOf(const QString& headerPath, const QString& suffix)
{
    QStringList none;
    return dataFileOf(headerPath, {}, suffix, none);
}

double numberOrNan(const QString& text)
{
    return plainNumber(text.trimmed()).value_or(NAN);
}

QStringList headerLines(const QString& path)
{
    QStringList lines =
        decodeText(readFile(path, limits::headerTextBytes)).text.remove(QChar(0)).split('\n', Qt::SkipEmptyParts);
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
