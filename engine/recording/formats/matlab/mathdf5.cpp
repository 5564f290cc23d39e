// MATLAB's version 7.3, which is HDF5. A struct is a group, cells and arrays of structs refer to their parts, and the
// dimensions stand in reverse, so that the order of the numbers is MATLAB's.
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/matlab/matreading.h"

#include <hdf5.h>

#include <mutex>

namespace ictoscope {
namespace {

/// HDF5 unpacks a whole chunk to read any of it.
constexpr std::size_t largestChunkBytes = 128 * limits::mebibyte;

/// HDF5 keeps global state.
std::recursive_timed_mutex& hdf5Mutex()
{
    static std::recursive_timed_mutex mutex;
    return mutex;
}

std::unique_lock<std::recursive_timed_mutex> lockHdf5(const Progress& progress)
{
    std::unique_lock lock(hdf5Mutex(), std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(20)))
        progress.check();
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    return lock;
}

/// Owns an id of any kind. A file stays open as long as anything within it does.
class Hdf5Id {
public:
    explicit Hdf5Id(hid_t id) : m_id(id) {}
    Hdf5Id(const Hdf5Id&) = delete;
    Hdf5Id& operator=(const Hdf5Id&) = delete;
    ~Hdf5Id()
    {
        const std::scoped_lock lock(hdf5Mutex());
        if (m_id >= 0)
            H5Idec_ref(m_id);
    }

    hid_t operator*() const { return m_id; }

private:
    hid_t m_id;
};

using Hdf5Object = std::shared_ptr<const Hdf5Id>;

Error unreadableNumbers(const QString& path)
{
    return damagedRecording(path, Tr::tr("its packed numbers are damaged or fail their checksum"));
}

/// Slowest first.
std::vector<hsize_t> dimensionsOf(hid_t dataset)
{
    const Hdf5Id space(H5Dget_space(dataset));
    std::vector<hsize_t> sizes(std::max(0, H5Sget_simple_extent_ndims(*space)));
    H5Sget_simple_extent_dims(*space, sizes.data(), nullptr);
    return sizes;
}

/// Each slab is whole columns, or a part of one.
void readSlabs(const QString& path, hid_t dataset, std::size_t count, const MatValue::Consume& consume,
               const Progress& progress)
{
    constexpr hsize_t most = 8 * MatReading::pieceLength;
    std::vector<double> values;
    for (std::size_t done = 0; done < count; done += values.size()) {
        progress.report(static_cast<double>(done) / static_cast<double>(count));
        auto lock = lockHdf5(progress);
        const std::vector<hsize_t> sizes = dimensionsOf(dataset);
        std::vector<hsize_t> start(sizes.size());
        std::vector<hsize_t> edge(sizes.size(), 1);
        hsize_t length = 1;
        bool isWhole = true;
        for (hsize_t axis = sizes.size(), rest = done; axis-- > 0; rest /= sizes[axis]) {
            start[axis] = rest % sizes[axis];
            edge[axis] = isWhole ? std::clamp<hsize_t>(most / length, 1, sizes[axis] - start[axis]) : 1;
            isWhole = isWhole && edge[axis] == sizes[axis];
            length *= edge[axis];
        }
        values.resize(length);
        const Hdf5Id stored(H5Dget_space(dataset));
        const Hdf5Id wanted(H5Screate_simple(static_cast<int>(edge.size()), edge.data(), nullptr));
        if (H5Sselect_hyperslab(*stored, H5S_SELECT_SET, start.data(), nullptr, edge.data(), nullptr) < 0 ||
            H5Dread(dataset, H5T_NATIVE_DOUBLE, *wanted, *stored, H5P_DEFAULT, values.data()) < 0)
            throw unreadableNumbers(path);
        lock.unlock();
        consume(values);
    }
}

class Hdf5Reader {
public:
    explicit Hdf5Reader(MatReading& reading) : m_reading(reading) {}

    /// A link to another place or file is not followed.
    static Hdf5Object member(hid_t group, const QString& name)
    {
        H5L_info_t link{};
        const bool isOwn =
            H5Lget_info(group, name.toUtf8().constData(), &link, H5P_DEFAULT) >= 0 && link.type == H5L_TYPE_HARD;
        return std::make_shared<const Hdf5Id>(isOwn ? H5Oopen(group, name.toUtf8().constData(), H5P_DEFAULT)
                                                    : H5I_INVALID_HID);
    }

    /// In the order in which they were made, where MATLAB has noted that.
    QStringList membersOf(hid_t group)
    {
        QStringList names;
        if (const Hdf5Id fields(H5Aopen(group, "MATLAB_fields", H5P_DEFAULT)); *fields >= 0) {
            const Hdf5Id type(H5Aget_type(*fields));
            const Hdf5Id space(H5Aget_space(*fields));
            const auto count = static_cast<std::size_t>(std::max<hssize_t>(0, H5Sget_simple_extent_npoints(*space)));
            m_reading.keep(0, 64 * std::min<std::size_t>(count, limits::matlabStructureBytes));
            std::vector<hvl_t> texts(count);
            if (H5Tget_class(*type) == H5T_VLEN && H5Aread(*fields, *type, texts.data()) >= 0) {
                for (const hvl_t& text : texts)
                    names << QString::fromUtf8(static_cast<const char*>(text.p), static_cast<qsizetype>(text.len));
                H5Dvlen_reclaim(*type, *space, H5P_DEFAULT, texts.data());
                return names;
            }
        }
        std::array<char, 256> name{};
        for (hsize_t index = 0; H5Lget_name_by_idx(group, ".", H5_INDEX_NAME, H5_ITER_INC, index, name.data(),
                                                   name.size(), H5P_DEFAULT) > 0;
             ++index) {
            m_reading.keep(0, name.size());
            names << QString::fromUtf8(name.data());
        }
        return names;
    }

    MatValue valueOf(const Hdf5Object& object, int depth)
    {
        m_reading.keep(depth);
        const hid_t id = **object;
        const QByteArray kind = classOf(id);
        if (H5Iget_type(id) == H5I_GROUP && (kind == "struct" || kind.isEmpty()))
            return structOf(id, depth);
        if (H5Iget_type(id) != H5I_DATASET || H5Aexists(id, "MATLAB_object_decode") > 0)
            return {.kind = MatValue::Kind::Other};
        if (H5Aexists(id, "MATLAB_empty") > 0)
            return {.kind = MatValue::Kind::Numbers};
        MatValue value = shapeOf(id);
        const H5T_class_t stored = H5Tget_class(*Hdf5Id(H5Dget_type(id)));
        if (stored == H5T_REFERENCE) {
            value.kind = MatValue::Kind::Cells;
            for (const hobj_ref_t reference : referencesIn(id))
                value.parts.push_back(referredTo(id, reference, depth));
        } else if (kind == "char") {
            value.kind = MatValue::Kind::Text;
            m_reading.keep(depth, value.count);
            value.characters.resize(static_cast<qsizetype>(value.count));
            readWhole(id, H5T_NATIVE_UINT16, value.characters.data());
        } else if (stored == H5T_INTEGER || stored == H5T_FLOAT) {
            value.kind = MatValue::Kind::Numbers;
            if (value.count == 1)
                readWhole(id, H5T_NATIVE_DOUBLE, &value.onlyNumber);
            else if (value.count > 1)
                value.readNumbers = [path = m_reading.path, object,
                                     count = value.count](const MatValue::Consume& consume, const Progress& progress) {
                    readSlabs(path, **object, count, consume, progress);
                };
        }
        return value;
    }

private:
    static QByteArray classOf(hid_t id)
    {
        const Hdf5Id attribute(H5Aopen(id, "MATLAB_class", H5P_DEFAULT));
        const Hdf5Id type(H5Aget_type(*attribute));
        if (H5Tget_class(*type) != H5T_STRING || H5Sget_simple_extent_npoints(*Hdf5Id(H5Aget_space(*attribute))) != 1 ||
            H5Tget_size(*type) > 256)
            return {};
        if (char* text = nullptr; H5Tis_variable_str(*type) > 0) {
            QByteArray name = H5Aread(*attribute, *type, static_cast<void*>(&text)) >= 0 ? text : "";
            H5free_memory(text);
            return name;
        }
        std::array<char, 257> text{};
        H5Aread(*attribute, *type, text.data());
        return text.data();
    }

    /// Refuses numbers that were never written, which HDF5 would give as zeros, and those that lie in other files.
    MatValue shapeOf(hid_t dataset) const
    {
        const std::vector<hsize_t> sizes = dimensionsOf(dataset);
        const Hdf5Id storage(H5Dget_create_plist(dataset));
        std::vector<hsize_t> chunk(sizes.size(), 1);
        const bool isChunked = H5Pget_chunk(*storage, static_cast<int>(chunk.size()), chunk.data()) > 0;
        double count = 1;
        double chunks = 1;
        auto chunkBytes = static_cast<double>(H5Tget_size(*Hdf5Id(H5Dget_type(dataset))));
        for (std::size_t axis = 0; axis < sizes.size(); ++axis) {
            count *= static_cast<double>(sizes[axis]);
            chunks *= std::ceil(static_cast<double>(sizes[axis]) / static_cast<double>(chunk[axis]));
            chunkBytes *= static_cast<double>(chunk[axis]);
        }
        hsize_t written = 0;
        const bool isWhole = isChunked ? H5Dget_num_chunks(dataset, *Hdf5Id(H5Dget_space(dataset)), &written) >= 0 &&
                                             static_cast<double>(written) >= chunks
                                       : static_cast<double>(H5Dget_storage_size(dataset)) >= count;
        if (chunkBytes > largestChunkBytes || H5Pget_external_count(*storage) > 0)
            throw damagedRecording(m_reading.path, Tr::tr("it is not a MATLAB file that can be read"));
        if (!isWhole || count > 1e15)
            throw damagedRecording(m_reading.path, Tr::tr("it has been cut short"));
        return {.kind = MatValue::Kind::Other,
                .rows = count == 0      ? 0
                        : sizes.empty() ? 1
                                        : static_cast<std::size_t>(sizes.back()),
                .count = static_cast<std::size_t>(count)};
    }

    void readWhole(hid_t dataset, hid_t type, void* into) const
    {
        if (H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, into) < 0)
            throw unreadableNumbers(m_reading.path);
    }

    std::vector<hobj_ref_t> referencesIn(hid_t dataset)
    {
        const std::size_t count = shapeOf(dataset).count;
        m_reading.keep(0, count * sizeof(hobj_ref_t));
        std::vector<hobj_ref_t> references(count);
        readWhole(dataset, H5T_STD_REF_OBJ, references.data());
        return references;
    }

    MatValue referredTo(hid_t dataset, hobj_ref_t reference, int depth)
    {
        return valueOf(std::make_shared<const Hdf5Id>(H5Rdereference2(dataset, H5P_DEFAULT, H5R_OBJECT, &reference)),
                       depth + 1);
    }

    /// In an array of structs, each field is a list of references without a class.
    MatValue structOf(hid_t group, int depth)
    {
        MatValue value{.kind = MatValue::Kind::Structs, .rows = 1, .count = 1};
        std::vector<std::vector<MatValue>> fields;
        for (const QString& key : membersOf(group)) {
            if (!m_reading.wants(key))
                continue;
            const Hdf5Object field = member(group, key);
            std::vector<MatValue>& parts = fields.emplace_back();
            value.keys << key;
            if (H5Tget_class(*Hdf5Id(H5Dget_type(**field))) == H5T_REFERENCE && classOf(**field).isEmpty())
                for (const hobj_ref_t reference : referencesIn(**field))
                    parts.push_back(referredTo(**field, reference, depth));
            else
                parts.push_back(valueOf(field, depth + 1));
            value.count = parts.size();
            if (value.count != fields[0].size())
                throw damagedRecording(m_reading.path, Tr::tr("the lengths of its variables do not fit together"));
        }
        for (std::size_t index = 0; index < value.count; ++index)
            for (std::vector<MatValue>& parts : fields)
                value.parts.push_back(std::move(parts[index]));
        return value;
    }

    MatReading& m_reading;
};

} // namespace

std::vector<MatValue> readHdf5Matlab(MatReading& reading)
{
    const auto lock = lockHdf5(reading.progress);
    const Hdf5Id access(H5Pcreate(H5P_FILE_ACCESS));
    H5Pset_cache(*access, 0, 10'007, largestChunkBytes, 1);
    // Network shares often refuse a lock.
    H5Pset_file_locking(*access, false, true);
    const Hdf5Id file(H5Fopen(QFile::encodeName(reading.path).constData(), H5F_ACC_RDONLY, *access));
    if (*file < 0)
        throw damagedRecording(reading.path, Tr::tr("it has been cut short"));
    Hdf5Reader reader(reading);
    std::vector<MatValue> variables;
    for (const QString& name : reader.membersOf(*file)) {
        const Hdf5Object variable = Hdf5Reader::member(*file, name);
        if (name.startsWith('#') || (H5Iget_type(**variable) != H5I_GROUP && !reading.wants(name)))
            continue;
        variables.push_back(reader.valueOf(variable, 0));
        variables.back().name = name;
    }
    return variables;
}

} // namespace ictoscope
