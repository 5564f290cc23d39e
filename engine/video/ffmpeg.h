#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/display.h>
#include <libswscale/swscale.h>
}

// NOLINTBEGIN(cppcoreguidelines-macro-usage,bugprone-macro-parentheses): each name is needed as a symbol and as text.
#define ICTOSCOPE_FFMPEG_FUNCTIONS(each)                                                                               \
    each(av_dict_free) each(av_dict_set) each(av_find_best_stream) each(av_frame_alloc) each(av_frame_free)            \
        each(av_log_set_level) each(av_packet_alloc) each(av_packet_free) each(av_packet_unref) each(av_read_frame)    \
            each(av_seek_frame) each(av_stream_get_side_data) each(av_guess_sample_aspect_ratio) each(av_dict_get)     \
                each(avio_size) each(sws_getCoefficients) each(sws_setColorspaceDetails) each(avcodec_alloc_context3)  \
                    each(avcodec_find_decoder) each(avcodec_flush_buffers) each(avcodec_free_context)                  \
                        each(avcodec_get_name) each(avcodec_open2) each(avcodec_parameters_to_context)                 \
                            each(avcodec_receive_frame) each(avcodec_send_packet) each(avformat_close_input)           \
                                each(avformat_find_stream_info) each(avformat_open_input) each(sws_freeContext)        \
                                    each(sws_getCachedContext) each(sws_scale)
#define ICTOSCOPE_FFMPEG_POINTER(name) decltype(&::name) name = nullptr;
// NOLINTEND(cppcoreguidelines-macro-usage,bugprone-macro-parentheses)

namespace ictoscope {

struct Ffmpeg {
    ICTOSCOPE_FFMPEG_FUNCTIONS(ICTOSCOPE_FFMPEG_POINTER)
};

/// FFmpeg is loaded when the first video is opened, since it brings over a hundred libraries that would slow every
/// start. Throws Error where it is not installed.
const Ffmpeg& ffmpeg();

} // namespace ictoscope
