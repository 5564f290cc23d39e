#include "engine/recording/formats/matfile.h"

#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/matlengths.h"

#include <QDir>

#include <matio.h>

#include <cstring>
#include <mutex>

namespace ictoscope {
namespace {

constexpr int deepestNesting = 32;

double elementCount(const matvar_t& variable)
{
    double count = variable.dims && variable.rank > 0 ? 1 : 0;
    for (int axis = 0; axis < variable.rank && count > 0; ++axis)
        count *= static_cast<double>(variable.dims[axis]);
    return count;
}

std::span<matvar_t*> partsOf(const matvar_t& variable)
{
    const bool hasParts = (variable.class_type == MAT_C_STRUCT || variable.class_type == MAT_C_CELL) && variable.data;
    return {static_cast<matvar_t**>(variable.data), hasParts ? variable.nbytes / sizeof(matvar_t*) : 0};
}

/// What it would take to read it, by the sizes that it states.
double storedBytesOf(const matvar_t& variable, int depth = 0)
{
    double bytes = depth > deepestNesting
                       ? INFINITY
                       : elementCount(variable) *
                             static_cast<double>(std::max<std::size_t>(2, Mat_SizeOfClass(variable.class_type)));
    for (const matvar_t* part : partsOf(variable))
        bytes += part && depth <= deepestNesting ? storedBytesOf(*part, depth + 1) : 0;
    return bytes;
}

template <typename Number>
double numberAt(const matvar_t& variable, std::size_t index)
{
    return (index + 1) * sizeof(Number) <= variable.nbytes
               ? static_cast<double>(static_cast<const Number*>(variable.data)[index])
               : NAN;
}

QString charactersOf(const matvar_t& variable)
{
    if (variable.class_type != MAT_C_CHAR || !variable.data)
        return {};
    const auto size = static_cast<qsizetype>(std::min<std::size_t>(variable.nbytes, 1 << 20));
    return variable.data_size == 2 ? QString::fromUtf16(static_cast<const char16_t*>(variable.data), size / 2)
                                   : QString::fromUtf8(static_cast<const char*>(variable.data), size);
}

} // namespace

QString MatValue::name() const
{
    return m_variable ? QString::fromUtf8(m_variable->name) : QString();
}

bool MatValue::isStruct() const
{
    return m_variable && m_variable->class_type == MAT_C_STRUCT && !partsOf(*m_variable).empty();
}

bool MatValue::isNumeric() const
{
    return m_variable && m_variable->data && !m_variable->isComplex && m_variable->class_type >= MAT_C_DOUBLE &&
           m_variable->class_type <= MAT_C_UINT64;
}

std::size_t MatValue::rows() const
{
    return count() > 0 ? m_variable->dims[0] : 0;
}

std::size_t MatValue::count() const
{
    return m_variable
               ? static_cast<std::size_t>(std::min(elementCount(*m_variable), static_cast<double>(m_variable->nbytes)))
               : 0;
}

double MatValue::at(std::size_t index) const
{
    // In the order of matio's classes.
    static constexpr std::array readers{numberAt<double>,       numberAt<float>,         numberAt<std::int8_t>,
                                        numberAt<std::uint8_t>, numberAt<std::int16_t>,  numberAt<std::uint16_t>,
                                        numberAt<std::int32_t>, numberAt<std::uint32_t>, numberAt<std::int64_t>,
                                        numberAt<std::uint64_t>};
    return isNumeric() ? readers[m_variable->class_type - MAT_C_DOUBLE](*m_variable, index) : NAN;
}

QString MatValue::text() const
{
    return number()     ? QString::number(at(0))
           : m_variable ? charactersOf(*m_variable).remove(QChar(0)).trimmed()
                        : QString();
}

QStringList MatValue::texts() const
{
    QStringList all;
    if (!m_variable)
        return all;
    for (matvar_t* part : partsOf(*m_variable))
        all << MatValue(part).text();
    const QString characters = charactersOf(*m_variable);
    const auto lines = static_cast<qsizetype>(std::min<std::size_t>(rows(), characters.size()));
    for (qsizetype row = 0; row < lines; ++row) {
        QString line;
        for (qsizetype place = row; place < characters.size(); place += lines)
            line += characters[place];
        all << line.trimmed();
    }
    return all;
}

MatValue MatValue::field(const char* key, std::size_t index) const
{
    const bool isThere =
        isStruct() && (index + 1) * Mat_VarGetNumberOfFields(m_variable) <= partsOf(*m_variable).size();
    return MatValue(isThere ? Mat_VarGetStructFieldByName(m_variable, key, index) : nullptr);
}

MatFile::MatFile(const QString& path)
{
    // HDF5, behind the newest kind of file, keeps global state. matio would also end the program on some errors.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    Mat_LogInitFunc("ictoscope", [](int, char*) {});
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
        QFileInfo(path).isFile() && !overstatesALength(path)
            ? Mat_Open(QFile::encodeName(path).constData(), MAT_ACC_RDONLY)
            : nullptr,
        Mat_Close);
    if (!file)
        throw damagedRecording(path, Tr::tr("it is not a MATLAB file that can be read"));
    double bytes = 0;
    std::size_t count = 0;
    bool isPacked = Mat_GetVersion(file.get()) == MAT_FT_MAT73;
    while (const std::shared_ptr<matvar_t> variable{Mat_VarReadNextInfo(file.get()), Mat_VarFree}) {
        bytes += storedBytesOf(*variable);
        if (bytes > limits::matlabBytes || ++count > limits::signalCount)
            throw Error(
                Tr::tr(
                    "%1 holds more than %2 MiB or too many variables. Save it in several parts, or export it as EDF.")
                    .arg(QDir::toNativeSeparators(path), QString::number(limits::matlabBytes / limits::mebibyte)));
        // A stored byte may stand for a double, and packing makes a byte of at most about a thousand.
        isPacked = isPacked || variable->compression != MAT_COMPRESSION_NONE;
        if (bytes > 256.0 * limits::mebibyte + (isPacked ? 8 * 1032 : 8) * static_cast<double>(QFileInfo(path).size()))
            throw damagedRecording(path, Tr::tr("it has been cut short"));
    }
    Mat_Rewind(file.get());
    while (m_variables.size() < count)
        if (!m_variables.emplace_back(Mat_VarReadNext(file.get()), Mat_VarFree))
            throw damagedRecording(path, Tr::tr("it has been cut short"));
}

std::vector<MatValue> MatFile::variables() const
{
    std::vector<MatValue> all;
    all.reserve(m_variables.size());
    for (const auto& variable : m_variables)
        all.emplace_back(variable.get());
    return all;
}

MatValue MatFile::find(const char* name) const
{
    for (const MatValue& variable : variables())
        if (variable.name() == QLatin1String(name))
            return variable;
    for (const MatValue& variable : variables())
        if (variable.field(name).count() > 0)
            return variable.field(name);
    return MatValue();
}

} // namespace ictoscope
