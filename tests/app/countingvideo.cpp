#include "tests/app/countingvideo.h"

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
}

namespace ictoscope::test {
namespace {

constexpr int bitCount = 12;
constexpr int barWidth = 16;
constexpr int height = 96;

void draw(AVFrame& frame, int number)
{
    av_frame_make_writable(&frame);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < frame.width; ++x)
            frame.data[0][y * frame.linesize[0] + x] = (number >> (x / barWidth) & 1) != 0 ? 235 : 16;
    for (const int plane : {1, 2})
        std::fill_n(frame.data[plane], frame.linesize[plane] * height / 2, 128);
}

} // namespace

void writeCountingVideo(const QString& path, const char* encoder, int frameCount, int first)
{
    av_log_set_level(AV_LOG_QUIET);
    AVFormatContext* file = nullptr;
    avformat_alloc_output_context2(&file, nullptr, nullptr, qPrintable(path));
    const AVCodec* codec = avcodec_find_encoder_by_name(encoder);
    AVCodecContext* coder = avcodec_alloc_context3(codec);
    AVFrame* frame = av_frame_alloc();
    frame->width = coder->width = bitCount * barWidth;
    frame->height = coder->height = height;
    frame->format = coder->pix_fmt = AV_PIX_FMT_YUV420P;
    coder->time_base = {1, 25};
    coder->framerate = {25, 1};
    coder->gop_size = 30;
    coder->max_b_frames = QByteArray(encoder) == "wmv2" ? 0 : 2;
    coder->flags |= (file->oformat->flags & AVFMT_GLOBALHEADER) != 0 ? AV_CODEC_FLAG_GLOBAL_HEADER : 0;
    AVStream* stream = avformat_new_stream(file, nullptr);
    stream->time_base = coder->time_base;
    stream->avg_frame_rate = coder->framerate;
    if (avcodec_open2(coder, codec, nullptr) < 0 || avcodec_parameters_from_context(stream->codecpar, coder) < 0 ||
        avio_open(&file->pb, qPrintable(path), AVIO_FLAG_WRITE) < 0 || avformat_write_header(file, nullptr) < 0 ||
        av_frame_get_buffer(frame, 0) < 0)
        qFatal("The video cannot be written with %s.", encoder);
    AVPacket* packet = av_packet_alloc();
    for (int index = 0; index <= frameCount; ++index) {
        draw(*frame, first + index);
        frame->pts = index;
        avcodec_send_frame(coder, index < frameCount ? frame : nullptr);
        while (avcodec_receive_packet(coder, packet) >= 0) {
            packet->duration = 1;
            av_packet_rescale_ts(packet, coder->time_base, stream->time_base);
            av_interleaved_write_frame(file, packet);
        }
    }
    av_write_trailer(file);
    avio_closep(&file->pb);
    av_packet_free(&packet);
    av_frame_free(&frame);
    avcodec_free_context(&coder);
    avformat_free_context(file);
}

int numberShownIn(const QImage& frame)
{
    int number = frame.isNull() ? -1 : 0;
    for (int bit = 0; bit < bitCount && !frame.isNull(); ++bit)
        number |= (qGray(frame.pixel((2 * bit + 1) * frame.width() / (2 * bitCount), frame.height() / 2)) > 128 ? 1 : 0)
                  << bit;
    return number;
}

} // namespace ictoscope::test
