#include "engine/recording/formats/formats.h"

#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

#include <QDir>

namespace ictoscope {
namespace {

const std::vector<RecordingFormat>& formats()
{
    static const std::vector table{brainVisionFormat(), persystFormat(), nihonKohdenFormat(), micromedFormat(),
                                   epilepsiaeFormat(),  eeglabFormat(),  physioNetFormat(),   kaggleFormat()};
    return table;
}

QStringList edfSuffixes()
{
    return {"edf", "bdf", "edf+", "bdf+"};
}

QString suffixOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

const RecordingFormat* formatOf(const QString& path)
{
    const auto found = std::ranges::find_if(formats(), [&](const RecordingFormat& format) {
        return format.suffixes.contains(suffixOf(path)) && (!format.recognises || format.recognises(path));
    });
    return found == formats().end() ? nullptr : &*found;
}

bool startsLikeEdf(const QString& path)
{
    QFile file(path);
    const QByteArray start = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(8) : QByteArray();
    return start == "0       " || start.endsWith("BIOSEMI");
}

/// Recorders end every line. A text that stops within one may have lost a unit, some digits or all that followed.
QStringList warningsOfUnendedTexts(const QString& path, const RecordingFormat& format)
{
    QStringList warnings;
    for (const QString& suffix : format.texts) {
        QFile file(companionOf(path, suffix));
        if (file.fileName().isEmpty() || !file.open(QIODevice::ReadOnly) ||
            !file.seek(std::max<qint64>(0, file.size() - 4096)))
            continue;
        QByteArray end = file.readAll();
        // A copy that broke off can leave zeros in the place of the rest.
        const bool endsInZeros = end.endsWith(QByteArray(4, '\0'));
        end.replace('\0', "").replace('\x1a', "").replace('\r', '\n');
        if (endsInZeros || !end.mid(end.lastIndexOf('\n') + 1).trimmed().isEmpty())
            warnings << Tr::tr("The last line of %1 has no end, so that file may have been cut short.")
                            .arg(QFileInfo(file).fileName());
    }
    return warnings;
}

} // namespace

QString mainFileOf(const QString& path)
{
    for (const RecordingFormat& format : formats())
        for (const QString& suffix : format.companions.contains(suffixOf(path)) ? format.suffixes : QStringList())
            if (QString main = companionOf(path, suffix); formatOf(main) == &format)
                return main;
    return path;
}

std::optional<Description> describeOtherFormat(const QString& path, const Progress& progress)
{
    if (edfSuffixes().contains(suffixOf(path)) || startsLikeEdf(path))
        return std::nullopt;
    if (const RecordingFormat* format = formatOf(path)) {
        Description description = format->describe(path, progress);
        description.warnings << warningsOfUnendedTexts(path, *format);
        return description;
    }
    if (const QString problem = unreadFormatProblem(path); !problem.isEmpty())
        throw Error(problem);
    if (QStringList{"mat", "txt", "csv", "tsv", "asc"}.contains(suffixOf(path)) && QFile::exists(path))
        throw Error(
            Tr::tr(
                "%1 states no sampling rate. If it is a bare matrix of samples, turn it into EDF with File > Convert "
                "Matrix, or with the command convert.")
                .arg(QDir::toNativeSeparators(path)));
    return std::nullopt;
}

bool isRecordingFile(const QString& path)
{
    return edfSuffixes().contains(suffixOf(path)) || formatOf(path);
}

QStringList recordingPatterns()
{
    QStringList suffixes = edfSuffixes();
    for (const RecordingFormat& format : formats())
        suffixes << format.suffixes;
    suffixes.removeDuplicates();
    return suffixes.replaceInStrings(QRegularExpression("^"), "*.");
}

QString unreadFormatProblem(const QString& path)
{
    const QString suffix = suffixOf(path);
    const auto refusal = [&](const char* format, const QString& remedy) {
        return Tr::tr("%1 is in the format of %2, which Ictoscope does not read. %3")
            .arg(QDir::toNativeSeparators(path), format, remedy);
    };
    const QString byVendor = Tr::tr("Export it as EDF+ from the recorder's own review program.");
    const QString byPython = Tr::tr("Read it in Python with %1, and write EDF with MNE's export.");
    const bool isNatus = suffix == "erd" || suffix == "ent" || suffix == "stc" ||
                         (suffix == "eeg" && !(companionOf(path, "erd") + companionOf(path, "stc")).isEmpty());
    if (isNatus)
        return refusal("Natus (Xltek)", byVendor);

    if (suffix == "e")
        return refusal("Nicolet", byVendor);
    if (QStringList{"mef", "mefd", "tdat", "tmet", "medd"}.contains(suffix))
        return refusal("MEF", byPython.arg("pymef"));
    if (suffix == "nwb")
        return refusal("NWB", byPython.arg("PyNWB"));
    if (suffix == "fif" || path.endsWith(".fif.gz"))
        return refusal("FIF", byPython.arg("MNE"));
    return {};
}

} // namespace ictoscope
