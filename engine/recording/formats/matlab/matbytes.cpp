#include "engine/recording/formats/matlab/matbytes.h"

#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

#include <zlib.h>

namespace ictoscope {
namespace {

constexpr std::int64_t unpackedAtOnce = 256 << 10;

} // namespace

MatBytes::MatBytes(Place place, Progress progress)
    : m_place(std::move(place)), m_progress(std::move(progress)), m_file(m_place.path)
{
    if (!m_file.open(QIODevice::ReadOnly) || !m_file.seek(m_place.start))
        throw damagedRecording(m_place.path, m_file.errorString());
    if (m_place.start + m_place.size > m_file.size())
        throw damagedRecording(m_place.path, Tr::tr("it has been cut short"));
    if (!m_place.isPacked)
        return;
    m_zlib = std::make_unique<z_stream>();
    if (inflateInit(m_zlib.get()) != Z_OK)
        throw std::bad_alloc();
}

MatBytes::~MatBytes()
{
    if (m_zlib)
        inflateEnd(m_zlib.get());
}

std::size_t MatBytes::unpack(std::span<char> out)
{
    m_zlib->next_out = reinterpret_cast<Bytef*>(out.data());
    m_zlib->avail_out = static_cast<uInt>(out.size());
    while (m_zlib->avail_out > 0 && !m_hasEnded) {
        if (m_zlib->avail_in == 0) {
            m_progress.report(static_cast<double>(m_file.pos()) / static_cast<double>(m_file.size()));
            m_packed = m_file.read(std::min<std::int64_t>(64 << 10, m_place.start + m_place.size - m_file.pos()));
            m_zlib->next_in = reinterpret_cast<Bytef*>(m_packed.data());
            m_zlib->avail_in = static_cast<uInt>(m_packed.size());
        }
        const int status = inflate(m_zlib.get(), Z_NO_FLUSH);
        m_hasEnded = status == Z_STREAM_END;
        if (status != Z_OK && !m_hasEnded)
            throw damagedRecording(m_place.path, Tr::tr("its packed numbers are damaged or fail their checksum"));
    }
    return out.size() - m_zlib->avail_out;
}

void MatBytes::read(std::span<char> out)
{
    m_progress.check();
    m_position += std::ssize(out);
    if (m_zlib ? unpack(out) != out.size()
               : m_position > m_place.size || m_file.read(out.data(), std::ssize(out)) != std::ssize(out))
        throw damagedRecording(m_place.path, Tr::tr("it has been cut short"));
}

void MatBytes::skipTo(std::int64_t position)
{
    if (position < m_position || (!m_zlib && position > m_place.size))
        throw damagedRecording(m_place.path, Tr::tr("the lengths of its variables do not fit together"));
    if (!m_zlib && position > m_position) {
        m_position = position;
        m_file.seek(m_place.start + position);
    }
    std::vector<char> passed(std::min(unpackedAtOnce, position - m_position));
    while (m_position < position)
        read(std::span(passed).first(std::min(unpackedAtOnce, position - m_position)));
}

void MatBytes::finish()
{
    std::array<char, 4096> passed{};
    while (m_zlib && unpack(passed) > 0)
        m_progress.check();
}

} // namespace ictoscope
