#include "engine/marks/markfile.h"

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/markchanges.h"
#include "engine/recording/formats/kaggle.h"

#include <QDir>
#include <QLocale>
#include <QSet>

#include <cmath>

namespace ictoscope {
namespace {

constexpr FileFormat marksFormat{"ictoscope-marks", 1};

const QStringList& originNames()
{
    static const QStringList names{"person", "import", "model"};
    return names;
}

/// From a marks file's first line, without parsing the rest.
QString notedIn(const QString& path, const QByteArray& key)
{
    QFile file(path);
    const QByteArray line = !path.isEmpty() && file.open(QIODevice::ReadOnly) ? file.readLine(300) : QByteArray();
    const QByteArray lead = '"' + key + "\": \"";
    const qsizetype start = line.indexOf(lead);
    const QString text = start < 0 ? QString() : QString::fromUtf8(line.mid(start + lead.size())).section('"', 0, 0);
    return text.contains('/') ? QString() : text;
}

QString extensionNotedIn(const QString& path)
{
    const QString noted = notedIn(path, "extension");
    return noted.isEmpty() ? "edf" : noted;
}

void appendText(QByteArray& json, const QString& text)
{
    json += '"';
    for (const char c : text.toUtf8()) {
        if (c == '"' || c == '\\')
            json.append('\\').append(c);
        else if (static_cast<unsigned char>(c) < 0x20)
            json += "\\u00" + QByteArray(1, c).toHex();
        else
            json += c;
    }
    json += '"';
}

/// One line a mark. Written by hand because every edit rewrites the file, and building a QJsonDocument of ten thousand
/// marks takes long enough to be felt.
void appendMark(QByteArray& json, const Mark& mark)
{
    const auto field = [&](const char* key, const QString& text) {
        json += key;
        appendText(json, text);
    };
    field("  {\"id\": ", mark.id);
    json += ", \"onset\": " + QByteArray::number(mark.onset, 'g', QLocale::FloatingPointShortest);
    json += ", \"duration\": " + QByteArray::number(mark.duration, 'g', QLocale::FloatingPointShortest);
    field(", \"type\": ", mark.type);
    json += ", \"channels\": [";
    for (qsizetype i = 0; i < mark.channels.size(); ++i)
        field(i ? ", " : "", mark.channels[i]);
    field("], \"note\": ", mark.note);
    field(", \"author\": ", mark.author);
    field(", \"origin\": ", originNames()[static_cast<int>(mark.origin)]);
    field(", \"source\": ", mark.source);
    json += '}';
}

} // namespace

Mark markFromJson(const QJsonObject& object)
{
    Mark mark{.id = textAt(object, "id"),
              .onset = numberAt(object, "onset"),
              .duration = numberAt(object, "duration"),
              .type = textAt(object, "type"),
              .channels = textsAt(object, "channels"),
              .note = textAt(object, "note"),
              .author = textAt(object, "author"),
              .source = textAt(object, "source")};
    const qsizetype origin = originNames().indexOf(textAt(object, "origin"));
    if (origin < 0)
        throw DamagedField("origin");
    if (std::abs(mark.onset) > limits::recordingSeconds)
        throw DamagedField("onset");
    if (mark.duration < 0 || mark.duration > limits::recordingSeconds)
        throw DamagedField("duration");
    mark.origin = static_cast<Mark::Origin>(origin);
    return mark;
}

QByteArray markBytes(const Mark& mark)
{
    QByteArray json;
    appendMark(json, mark);
    return json;
}

std::optional<QString> existingMarksFile(const QString& recordingPath)
{
    return pathToRead(marksFileOf(recordingPath));
}

QString marksFileOf(const QString& recordingPath)
{
    const QFileInfo recording(recordingPath);
    const QString stem = recording.absolutePath() + '/' + recording.completeBaseName();
    const QString plain = stem + ".marks.json";
    const QString own = recording.absoluteFilePath() + ".marks.json";
    // NAME.edf and NAME.bdf in one folder are different recordings. The one that was marked first keeps the plain name.
    const QString extension = extensionNotedIn(pathToRead(plain).value_or(QString()));
    const bool isTaken =
        extension.compare(recording.suffix(), Qt::CaseInsensitive) != 0 && QFile::exists(stem + '.' + extension);
    return isTaken || pathToRead(own) ? own : plain;
}

std::optional<std::vector<Mark>> readStoredMarks(const QString& recordingPath)
{
    const auto file = existingMarksFile(recordingPath);
    if (!file)
        return std::nullopt;
    const QString beside = marksFileOf(recordingPath);
    const QString standIn = standInPath(beside);
    if (const QFileInfo base(basePathOf(standIn)); base.exists() && QFile::exists(standIn) && QFile::exists(beside)) {
        const std::vector<Mark> before = base.size() > 0 ? readMarksFile(base.filePath()) : std::vector<Mark>();
        int conflicts = 0;
        return withChanges(readMarksFile(beside), changesBetween(before, readMarksFile(standIn)), conflicts);
    }
    // Without a base, the later file counts, and a later one beside the recording also gets what it lacks.
    std::vector<Mark> marks = readMarksFile(*file);
    if (*file != standIn && QFile::exists(standIn)) {
        QSet<QString> ids;
        for (const Mark& mark : marks)
            ids << mark.id;
        std::ranges::copy_if(readMarksFile(standIn), std::back_inserter(marks),
                             [&](const Mark& mark) { return !ids.contains(mark.id); });
        sortMarks(marks);
    }
    return marks;
}

std::vector<Mark> readMarksFile(const QString& path)
{
    return readStoredFile(path, marksFormat, [](const QJsonObject& content) {
        const QJsonArray stored = arrayAt(content, "marks");
        std::vector<Mark> marks;
        QHash<QString, int> uses;
        for (const auto& entry : stored) {
            Mark& mark = marks.emplace_back(markFromJson(entry.toObject()));
            // A line copied in an editor is a second mark, and must not be edited together with the first.
            while (const int earlier = uses[mark.id]++)
                mark.id += '+' + (earlier > 1 ? QString::number(earlier) : QString());
        }
        sortMarks(marks);
        return marks;
    });
}

QByteArray writeMarksFile(const QString& path, const std::vector<Mark>& marks, const QString& recordingPath,
                          const QString& recordingIdentity, const SampleSignature& signature)
{
    QByteArray json = QByteArray("{\"format\": \"") + marksFormat.name +
                      "\", \"version\": " + QByteArray::number(marksFormat.version) + ", \"extension\": ";
    appendText(json, QFileInfo(recordingPath).suffix());
    if (!recordingIdentity.isEmpty())
        appendText(json += ", \"recording\": ", recordingIdentity);
    if (signature.recordCount > 0)
        appendText(json += ", \"samples\": ", signature.text());
    json += ", \"marks\": [";
    for (const Mark& mark : marks) {
        json += &mark == marks.data() ? "\n" : ",\n";
        appendMark(json, mark);
    }
    json += "\n]}\n";
    if (!isWithinLimits(json))
        throw Error(Tr::tr("%1 would hold more marks than can be read again. Undo the last edit, or delete some marks.")
                        .arg(QDir::toNativeSeparators(path)));
    writeFileAtomically(path, json);
    return json;
}

bool isOfOtherSignal(const QString& path, const Recording& recording)
{
    const SampleSignature signature = SampleSignature::fromText(notedIn(path, "samples"));
    return signature.recordCount > 0 && !signature.isOf(recording);
}

bool mayFollowTheClock(const QString& path, const Recording& recording)
{
    return recording.clock().largestStray() > 0.1 && notedIn(path, "samples").isEmpty();
}

std::vector<OrphanedMarks> orphanedMarksIn(const QString& folder)
{
    const QString suffix = ".marks.json";
    std::vector<OrphanedMarks> orphans;
    const QStringList listed = QDir(folder).entryList(QDir::Files, QDir::Unsorted);
    const QSet<QString> names(listed.begin(), listed.end());
    for (const QString& name : listed) {
        // Most are ruled out by name, which spares opening them.
        if (!name.endsWith(suffix) || names.contains(name.chopped(suffix.size()) + ".edf"))
            continue;
        const QString file = folder + '/' + name;
        const QString stem = file.chopped(suffix.size());
        const QString extension = '.' + extensionNotedIn(file);
        if (const QString path = stem.endsWith(extension) ? stem : stem + extension;
            !QFile::exists(path) && !QFile::exists(stem + extension) && !isClipSeries(path))
            orphans.push_back({path, notedIn(file, "recording"), SampleSignature::fromText(notedIn(file, "samples"))});
    }
    return orphans;
}

} // namespace ictoscope
