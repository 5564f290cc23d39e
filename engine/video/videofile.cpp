#include "engine/video/videofile.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/video/ffmpeg.h"

#include <QFileInfo>

#include <numbers>

namespace ictoscope {
namespace {

/// Up to here, decoding on is quicker than seeking.
constexpr Seconds nearAhead = 2;
constexpr std::int64_t mostPixels = std::int64_t{8192} * 4352;
constexpr int widest = 1920;
/// Frames are stored out of their order by less than this.
constexpr Seconds longestReordering = 1;

template <typename Type, auto release>
struct Release {
    void operator()(Type* owned) const { (ffmpeg().*release)(&owned); }
};
template <typename Type, auto release>
using Owned = std::unique_ptr<Type, Release<Type, release>>;
using Frame = Owned<AVFrame, &Ffmpeg::av_frame_free>;

Error unreadable(const QString& path)
{
    return Error(
        QFileInfo::exists(path)
            ? Tr::tr("%1 cannot be read as a video. It may be damaged. Export it anew from the recorder.")
                  .arg(QFileInfo(path).fileName())
            : Tr::tr("The video %1 is missing. Attach it from its new place.").arg(QFileInfo(path).fileName()));
}

Error restartsItsClock(const QString& path)
{
    return Error(
        Tr::tr("The clock of %1 starts anew within the file, so its frames cannot be placed in time. Export it "
               "anew from the recorder, or as MP4.")
            .arg(QFileInfo(path).fileName()));
}

Owned<AVFormatContext, &Ffmpeg::avformat_close_input> openContainer(const QString& path)
{
    // A playlist or a script must not lead to other files, or out of this computer.
    AVDictionary* options = nullptr;
    ffmpeg().av_dict_set(&options, "protocol_whitelist", "file", 0);
    ffmpeg().av_dict_set(&options, "format_whitelist", "mov,avi,matroska,asf,mpeg,mpegts,mpegvideo", 0);
    AVFormatContext* opened = nullptr;
    ffmpeg().avformat_open_input(&opened, ("file:" + path).toUtf8().constData(), nullptr, &options);
    ffmpeg().av_dict_free(&options);
    Owned<AVFormatContext, &Ffmpeg::avformat_close_input> container(opened);
    if (!container || ffmpeg().avformat_find_stream_info(opened, nullptr) < 0)
        throw unreadable(path);
    return container;
}

/// A broadcast stream has no index, and may be several joined end to end. Looks at its clock in many places.
void checkClockOfStream(const QString& path, int streamIndex)
{
    constexpr std::int64_t places = 64;
    const auto container = openContainer(path);
    const Owned<AVPacket, &Ffmpeg::av_packet_free> packet(ffmpeg().av_packet_alloc());
    const std::int64_t size = ffmpeg().avio_size(container->pb);
    Seconds latest = -INFINITY;
    for (std::int64_t place = 0; place < places; ++place) {
        ffmpeg().av_seek_frame(container.get(), -1, size * place / places, AVSEEK_FLAG_BYTE);
        for (bool isFound = false; !isFound && ffmpeg().av_read_frame(container.get(), packet.get()) >= 0;
             ffmpeg().av_packet_unref(packet.get())) {
            isFound = packet->stream_index == streamIndex && packet->pts != AV_NOPTS_VALUE;
            const Seconds time =
                isFound ? static_cast<double>(packet->pts) * av_q2d(container->streams[streamIndex]->time_base)
                        : latest;
            if (time < latest - longestReordering)
                throw restartsItsClock(path);
            latest = std::max(latest, time);
        }
    }
}

} // namespace

/// Holds the frame on show and the one after it, which says how long that lasts.
class VideoFile::Decoder {
public:
    explicit Decoder(const QString& path) : m_path(path), m_container(openContainer(path))
    {
        const int index = m_av.av_find_best_stream(m_container.get(), AVMEDIA_TYPE_VIDEO, -1, -1, nullptr, 0);
        const std::span streams(m_container->streams, m_container->nb_streams);
        const auto first = std::ranges::find(streams, AVMEDIA_TYPE_VIDEO,
                                             [](const AVStream* stream) { return stream->codecpar->codec_type; });
        if (first == streams.end())
            throw unreadable(path);
        m_stream = index >= 0 ? streams[index] : *first;
        const AVCodec* codec = m_av.avcodec_find_decoder(m_stream->codecpar->codec_id);
        if (!codec)
            throw Error(Tr::tr("The codec of %1 is not installed, or is the recorder's own. Export the video as H.264 "
                               "and attach that.")
                            .arg(QFileInfo(path).fileName()));
        m_codec.reset(m_av.avcodec_alloc_context3(codec));
        m_codec->max_pixels = mostPixels;
        if (m_av.avcodec_parameters_to_context(m_codec.get(), m_stream->codecpar) < 0 ||
            m_av.avcodec_open2(m_codec.get(), codec, nullptr) < 0 || !advance())
            throw unreadable(path);
        m_origin = m_nextTime;
        advance();
    }
    ~Decoder() { m_av.sws_freeContext(m_scaler); }
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;

    Span shown() const { return {m_time - m_origin, (m_hasNext ? m_nextTime : m_time + frameLength()) - m_origin}; }
    bool hasNext() const { return m_hasNext; }

    bool isBroadcast() const
    {
        return (m_container->iformat->flags & AVFMT_TS_DISCONT) != 0 ||
               m_container->duration_estimation_method != AVFMT_DURATION_FROM_STREAM;
    }
    int streamIndex() const { return m_stream->index; }

    /// All but the real duration.
    VideoTimes statedTimes() const
    {
        const AVDictionaryEntry* created = m_av.av_dict_get(m_container->metadata, "creation_time", nullptr, 0);
        VideoTimes times{.origin = m_origin,
                         .created = QDateTime::fromString(created ? created->value : "", Qt::ISODateWithMs)};
        const QByteArrayView format(m_container->iformat->name);
        const Seconds ofStream =
            m_stream->duration > 0 ? static_cast<double>(m_stream->duration) * av_q2d(m_stream->time_base) : 0;
        // FFmpeg shortens the duration of an AVI that was cut. Matroska's and ASF's count from time zero, not from the
        // first frame.
        if (format == "avi")
            times.statedDuration =
                std::max(ofStream, static_cast<double>(m_stream->nb_frames) * av_q2d(m_stream->time_base));
        else if (format == "asf" || ofStream == 0)
            times.statedDuration =
                (ofStream > 0 ? ofStream
                              : static_cast<double>(std::max<std::int64_t>(0, m_container->duration)) / AV_TIME_BASE) -
                m_origin;
        else
            times.statedDuration = ofStream;
        return times;
    }

    /// Moves on by one frame, and returns whether another follows.
    bool advance()
    {
        std::swap(m_frame, m_next);
        m_time = m_nextTime;
        int status = 0;
        while ((status = m_av.avcodec_receive_frame(m_codec.get(), m_next.get())) == AVERROR(EAGAIN))
            feed();
        m_hasNext = status >= 0;
        if (m_hasNext)
            m_nextTime = m_next->best_effort_timestamp == AV_NOPTS_VALUE
                             ? m_time + frameLength()
                             : static_cast<double>(m_next->best_effort_timestamp) * av_q2d(m_stream->time_base);
        if (m_hasNext && !std::exchange(m_hasJumped, false) && m_nextTime < m_time - longestReordering)
            throw restartsItsClock(m_path);
        return m_hasNext;
    }

    /// Goes to a key frame near `time`, which in some containers lies after it. Returns whether there is one.
    bool seek(Seconds time)
    {
        const bool hasMoved = m_av.av_seek_frame(m_container.get(), m_stream->index,
                                                 std::llround((time + m_origin) / av_q2d(m_stream->time_base)),
                                                 AVSEEK_FLAG_BACKWARD) >= 0;
        m_av.avcodec_flush_buffers(m_codec.get());
        m_awaitsKeyFrame = m_hasJumped = true;
        if (!hasMoved || !advance() || m_next->best_effort_timestamp == AV_NOPTS_VALUE)
            return false;
        advance();
        return true;
    }

    VideoFrame picture()
    {
        const AVRational pixel = m_av.av_guess_sample_aspect_ratio(m_container.get(), m_stream, m_frame.get());
        const double aspect = pixel.num > 0 ? std::clamp(av_q2d(pixel), 0.25, 4.0) : 1;
        const double factor = std::min(1.0, widest / (m_frame->width * aspect));
        // The scaler writes whole vectors, so rows are a multiple of 16 pixels and there is room after the last.
        const QSize size(std::max(1, qRound(m_frame->width * aspect * factor / 16)) * 16,
                         std::max(1, qRound(m_frame->height * factor)));
        VideoFrame frame{shown(), size,
                         std::vector<std::uint32_t>(static_cast<std::size_t>(size.width()) * (size.height() + 1))};
        m_scaler = m_av.sws_getCachedContext(m_scaler, m_frame->width, m_frame->height,
                                             static_cast<AVPixelFormat>(m_frame->format), size.width(), size.height(),
                                             AV_PIX_FMT_RGB32, SWS_BILINEAR | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT,
                                             nullptr, nullptr, nullptr);
        const std::array<std::uint8_t*, 4> planes{reinterpret_cast<std::uint8_t*>(frame.pixels.data())};
        const std::array<int, 4> strides{4 * size.width()};
        if (m_scaler) {
            takeColoursOfFrame();
            m_av.sws_scale(m_scaler, m_frame->data, m_frame->linesize, 0, m_frame->height, planes.data(),
                           strides.data());
        }
        orient(frame);
        return frame;
    }

private:
    void takeColoursOfFrame()
    {
        // Players take an unmarked picture for BT.709 from 720 lines up.
        const int space = m_frame->colorspace != AVCOL_SPC_UNSPECIFIED ? static_cast<int>(m_frame->colorspace)
                          : m_frame->height >= 720                     ? SWS_CS_ITU709
                                                                       : SWS_CS_DEFAULT;
        constexpr int unchanged = 1 << 16;
        m_av.sws_setColorspaceDetails(m_scaler, m_av.sws_getCoefficients(space),
                                      m_frame->color_range == AVCOL_RANGE_JPEG ? 1 : 0,
                                      m_av.sws_getCoefficients(SWS_CS_DEFAULT), 1, 0, unchanged, unchanged);
    }

    /// The display matrix takes (x, y) to (ax + cy, bx + dy). A mirrored picture would show the wrong arm jerking.
    void orient(VideoFrame& frame) const
    {
        const std::uint8_t* stored = m_av.av_stream_get_side_data(m_stream, AV_PKT_DATA_DISPLAYMATRIX, nullptr);
        if (!stored)
            return;
        const auto* matrix = reinterpret_cast<const std::int32_t*>(stored);
        const double sign =
            static_cast<double>(matrix[0]) * matrix[4] < static_cast<double>(matrix[1]) * matrix[3] ? -1 : 1;
        frame.rotationDegrees = std::atan2(sign * matrix[1], sign * matrix[0]) * 180 / std::numbers::pi;
        const std::ptrdiff_t width = frame.size.width();
        for (int row = 0; row < frame.size.height() && sign < 0; ++row)
            std::reverse(frame.pixels.begin() + row * width, frame.pixels.begin() + (row + 1) * width);
    }

    Seconds frameLength() const
    {
        const AVRational rate = m_stream->r_frame_rate.num > 0 ? m_stream->r_frame_rate : m_stream->avg_frame_rate;
        return rate.num > 0 ? 1 / av_q2d(rate) : 0.04;
    }

    void feed()
    {
        if (m_av.av_read_frame(m_container.get(), m_packet.get()) < 0) {
            m_av.avcodec_send_packet(m_codec.get(), nullptr);
            return;
        }
        if (m_packet->stream_index == m_stream->index &&
            (!m_awaitsKeyFrame || (m_packet->flags & AV_PKT_FLAG_KEY) != 0)) {
            m_awaitsKeyFrame = false;
            m_av.avcodec_send_packet(m_codec.get(), m_packet.get());
        }
        m_av.av_packet_unref(m_packet.get());
    }

    QString m_path;
    const Ffmpeg& m_av = ffmpeg();
    Owned<AVFormatContext, &Ffmpeg::avformat_close_input> m_container;
    Owned<AVCodecContext, &Ffmpeg::avcodec_free_context> m_codec;
    Owned<AVPacket, &Ffmpeg::av_packet_free> m_packet{m_av.av_packet_alloc()};
    Frame m_frame{m_av.av_frame_alloc()};
    Frame m_next{m_av.av_frame_alloc()};
    AVStream* m_stream = nullptr;
    SwsContext* m_scaler = nullptr;
    /// These three are in the stream's own time.
    Seconds m_origin = 0;
    Seconds m_time = 0;
    Seconds m_nextTime = 0;
    bool m_hasNext = false;
    bool m_awaitsKeyFrame = false;
    bool m_hasJumped = true;
};

VideoFile::VideoFile(const QString& path)
    : m_path(path), m_decoder(std::make_unique<Decoder>(path)), m_times(m_decoder->statedTimes())
{
    if (m_decoder->isBroadcast())
        checkClockOfStream(path, m_decoder->streamIndex());
    // Only the last frame says how much is there. A file whose recorder was cut off states no length at all.
    constexpr Seconds longestVideo = 7 * 86'400;
    goTo(m_times.statedDuration > 0 ? m_times.statedDuration - 1e-3 : longestVideo, {});
    while (m_decoder->hasNext())
        m_decoder->advance();
    m_times.duration = m_decoder->shown().end;
    if (m_times.statedDuration < m_times.duration + 1)
        m_times.statedDuration = m_times.duration;
}

VideoFile::~VideoFile() = default;

VideoFrame VideoFile::frameAt(Seconds time, const Progress& progress)
{
    goTo(time, progress);
    return m_decoder->picture();
}

void VideoFile::goTo(Seconds time, const Progress& progress)
{
    // A frame's own time must give that frame, however it was rounded.
    time += 1e-6;
    if (time < m_decoder->shown().start || time > m_decoder->shown().end + nearAhead) {
        // In a broadcast stream, the first times after a seek may be a frame off.
        for (Seconds lead = m_decoder->isBroadcast() ? 3 : 0;
             (lead > 0 && lead >= time) || !m_decoder->seek(time - lead) || m_decoder->shown().start > time;
             lead = 2 * lead + 1) {
            if (lead >= time) {
                m_decoder = std::make_unique<Decoder>(m_path);
                break;
            }
        }
    }
    while (m_decoder->hasNext() && m_decoder->shown().end <= time) {
        progress.check();
        m_decoder->advance();
    }
}

} // namespace ictoscope
