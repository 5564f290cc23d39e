#include "engine/recording/formats/matlab/matfile.h"

#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/matlab/matreading.h"

#include <QDir>

namespace ictoscope {
namespace {

const MatValue& absentValue()
{
    static const MatValue absent;
    return absent;
}

} // namespace

void MatReading::keep(int depth, std::size_t textLength)
{
    progress.check();
    bytesKept += sizeof(MatValue) + 2 * textLength;
    if (depth > limits::jsonDepth || bytesKept > limits::matlabStructureBytes)
        throw Error(
            Tr::tr("%1 holds too many variables, cells or texts. Save only the recording in it, or export that as EDF.")
                .arg(QDir::toNativeSeparators(path)));
}

std::optional<double> MatValue::number() const
{
    if (kind == Kind::Numbers && count == 1)
        return onlyNumber;
    if (kind == Kind::Cells && parts.size() == 1)
        return parts[0].number();
    const double written = numberOrNan(characters);
    return std::isnan(written) ? std::nullopt : std::optional(written);
}

QString MatValue::text() const
{
    return kind == Kind::Numbers && count == 1 ? QString::number(onlyNumber)
           : kind == Kind::Structs             ? QString()
                                               : texts().join(' ').trimmed();
}

QStringList MatValue::texts() const
{
    QStringList all;
    for (const MatValue& part : parts)
        all << part.text();
    const auto lines = static_cast<qsizetype>(std::min<std::size_t>(rows, characters.size()));
    for (qsizetype row = 0; row < lines; ++row) {
        QString line;
        for (qsizetype place = row; place < characters.size(); place += lines)
            line += characters[place];
        all << line.remove(QChar(0)).trimmed();
    }
    return all;
}

const MatValue& MatValue::field(const char* key, std::size_t index) const
{
    const qsizetype place = keys.indexOf(QLatin1String(key));
    return place >= 0 && (index + 1) * keys.size() <= parts.size() ? parts[index * keys.size() + place] : absentValue();
}

MatFile::MatFile(const QString& path, const Progress& progress, const QStringList& keys)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        throw damagedRecording(path, Tr::tr("it is not a MATLAB file that can be read"));
    const QByteArray header = file.read(128);
    const bool isHdf5 = !header.left(4).contains('\0') &&
                        (header.endsWith(QByteArrayView("\0\2IM", 4)) || header.endsWith(QByteArrayView("\2\0MI", 4)));
    MatReading reading{path, keys, progress};
    m_variables = isHdf5 ? readHdf5Matlab(reading) : readStreamedMatlab(reading);
    // MATLAB keeps the insides of tables and other objects in bytes without a name.
    std::erase_if(m_variables,
                  [](const MatValue& variable) { return variable.name.isEmpty() || variable.name.startsWith('#'); });
}

const MatValue& MatFile::find(const char* name) const
{
    for (const MatValue& variable : m_variables)
        if (variable.name == QLatin1String(name))
            return variable;
    for (const MatValue& variable : m_variables)
        if (variable.field(name).kind != MatValue::Kind::Absent)
            return variable.field(name);
    return absentValue();
}

} // namespace ictoscope
