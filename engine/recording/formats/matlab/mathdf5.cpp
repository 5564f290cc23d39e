#include "engine/core/tr.h"
#include "engine/jobs/abandonable.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/matlab/matreading.h"

#include <QFileInfo>

#include <matio.h>

#include <mutex>

namespace ictoscope {
namespace {

/// HDF5 keeps global state. Never destroyed, since abandoned work may still hold it when the program ends.
std::recursive_timed_mutex& hdf5Mutex()
{
    static auto* mutex = new std::recursive_timed_mutex;
    return *mutex;
}

std::unique_lock<std::recursive_timed_mutex> lockHdf5(const Progress& progress)
{
    std::unique_lock lock(hdf5Mutex(), std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(20)))
        progress.check();
    return lock;
}

/// An open file and what matio knows of its variables.
struct Hdf5File {
    Hdf5File() = default;
    Hdf5File(const Hdf5File&) = delete;
    Hdf5File& operator=(const Hdf5File&) = delete;
    ~Hdf5File()
    {
        const std::scoped_lock lock(hdf5Mutex());
        std::ranges::for_each(variables, Mat_VarFree);
        if (handle)
            Mat_Close(handle);
    }

    QString path;
    mat_t* handle = nullptr;
    std::vector<matvar_t*> variables;
};

template <typename Number>
void widenAs(const void* stored, std::span<double> values)
{
    std::ranges::transform(std::span(static_cast<const Number*>(stored), values.size()), values.begin(),
                           [](Number number) { return static_cast<double>(number); });
}

void widen(const matvar_t& variable, const void* stored, std::span<double> values)
{
    // In the order of matio's classes.
    static constexpr std::array ways{widenAs<double>,       widenAs<float>,         widenAs<std::int8_t>,
                                     widenAs<std::uint8_t>, widenAs<std::int16_t>,  widenAs<std::uint16_t>,
                                     widenAs<std::int32_t>, widenAs<std::uint32_t>, widenAs<std::int64_t>,
                                     widenAs<std::uint64_t>};
    ways.at(variable.class_type - MAT_C_DOUBLE)(stored, values);
}

/// Each slab is whole columns, or a part of one.
void readSlabs(const Hdf5File& file, matvar_t& variable, std::size_t count, const MatValue::Consume& consume,
               const Progress& progress)
{
    constexpr std::size_t most = 8 * MatReading::pieceLength;
    std::vector<double> stored;
    std::vector<double> values;
    for (std::size_t done = 0; done < count; done += values.size()) {
        progress.report(static_cast<double>(done) / static_cast<double>(count));
        std::vector<int> start;
        for (std::size_t rest = done; const std::size_t size : std::span(variable.dims, variable.rank))
            start.push_back(static_cast<int>(std::exchange(rest, rest / size) % size));
        std::vector<int> stride(start.size(), 1);
        std::vector<int> edge = stride;
        edge[0] = static_cast<int>(std::min(most, variable.dims[0] - start[0]));
        edge[1] = static_cast<int>(std::clamp<std::size_t>(most / variable.dims[0], 1, variable.dims[1] - start[1]));
        stored.resize(static_cast<std::size_t>(edge[0]) * edge[1]);
        values.resize(stored.size());
        if (const auto lock = lockHdf5(progress);
            Mat_VarReadData(file.handle, &variable, stored.data(), start.data(), stride.data(), edge.data()) != 0)
            throw damagedRecording(file.path, Tr::tr("its packed numbers are damaged or fail their checksum"));
        widen(variable, stored.data(), values);
        consume(values);
    }
}

MatValue valueOfHdf5(const std::shared_ptr<Hdf5File>& file, matvar_t* variable, int depth, MatReading& reading)
{
    reading.keep(depth);
    if (!variable || !variable->dims || variable->rank < 2)
        return {.kind = MatValue::Kind::Other};
    double count = 1;
    for (const std::size_t size : std::span(variable->dims, variable->rank))
        count *= size <= INT_MAX ? static_cast<double>(size) : INFINITY;
    // Packing makes a byte of at most about a thousand. HDF5 takes what was never written for zeros.
    if (count > 1032.0 * static_cast<double>(QFileInfo(file->path).size()) || std::isnan(count))
        throw damagedRecording(file->path, Tr::tr("it has been cut short"));
    MatValue value{.name = QString::fromUtf8(variable->name),
                   .kind = MatValue::Kind::Other,
                   .rows = count > 0 ? variable->dims[0] : 0,
                   .count = static_cast<std::size_t>(count)};
    const auto load = [&] {
        if (value.count > 0 && !variable->data && (Mat_VarReadDataAll(file->handle, variable) != 0 || !variable->data))
            throw damagedRecording(file->path, Tr::tr("its packed numbers are damaged or fail their checksum"));
    };
    if (variable->class_type == MAT_C_CELL || variable->class_type == MAT_C_STRUCT) {
        const bool isStruct = variable->class_type == MAT_C_STRUCT;
        value.kind = isStruct ? MatValue::Kind::Structs : MatValue::Kind::Cells;
        QStringList keys;
        for (const char* key :
             std::span(Mat_VarGetStructFieldnames(variable), isStruct ? Mat_VarGetNumberOfFields(variable) : 0))
            keys << QString::fromUtf8(key);
        std::ranges::copy_if(keys, std::back_inserter(value.keys),
                             [&](const QString& key) { return reading.wants(key); });
        const std::span parts(static_cast<matvar_t**>(variable->data),
                              variable->data ? variable->nbytes / sizeof(matvar_t*) : 0);
        for (qsizetype index = 0; index < std::ssize(parts); ++index)
            if (keys.isEmpty() || reading.wants(keys[index % keys.size()]))
                value.parts.push_back(valueOfHdf5(file, parts[index], depth + 1, reading));
    } else if (variable->class_type == MAT_C_CHAR) {
        reading.keep(depth, value.count);
        load();
        const auto size = static_cast<qsizetype>(variable->data ? variable->nbytes : 0);
        value.kind = MatValue::Kind::Text;
        value.characters = variable->data_size == 2
                               ? QString::fromUtf16(static_cast<const char16_t*>(variable->data), size / 2)
                               : QString::fromUtf8(static_cast<const char*>(variable->data), size);
    } else if (variable->class_type >= MAT_C_DOUBLE && variable->class_type <= MAT_C_UINT64 &&
               variable->isComplex == 0) {
        value.kind = MatValue::Kind::Numbers;
        if (value.count == 1) {
            load();
            widen(*variable, variable->data, {&value.onlyNumber, 1});
        } else if (value.count > 1) {
            value.readNumbers = [file, variable, all = value.count](const MatValue::Consume& consume,
                                                                    const Progress& progress) {
                readSlabs(*file, *variable, all, consume, progress);
            };
        }
    }
    return value;
}

} // namespace

std::vector<MatValue> readHdf5Matlab(const MatReading& reading)
{
    // matio goes through all cells of a variable at once, which takes seconds where there are very many.
    return runAbandonable(
        [own = reading]() mutable {
            const auto lock = lockHdf5(own.progress);
            // Otherwise matio ends the program on some errors.
            Mat_LogInitFunc("ictoscope", [](int, char*) {});
            const auto file = std::make_shared<Hdf5File>();
            file->path = own.path;
            file->handle = Mat_Open(QFile::encodeName(own.path).constData(), MAT_ACC_RDONLY);
            if (!file->handle)
                throw damagedRecording(own.path, Tr::tr("it has been cut short"));
            std::vector<MatValue> variables;
            while (matvar_t* variable = Mat_VarReadNextInfo(file->handle))
                variables.push_back(valueOfHdf5(file, file->variables.emplace_back(variable), 0, own));
            return variables;
        },
        reading.progress);
}

} // namespace ictoscope
