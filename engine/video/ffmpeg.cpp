#include "engine/video/ffmpeg.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QLibrary>

namespace ictoscope {
namespace {

/// Only the versions that this was compiled with will do, since their structures are read directly.
QFunctionPointer resolve(const char* name)
{
    for (const auto& [library, version] : {std::pair{"avutil", LIBAVUTIL_VERSION_MAJOR},
                                           {"avcodec", LIBAVCODEC_VERSION_MAJOR},
                                           {"avformat", LIBAVFORMAT_VERSION_MAJOR},
                                           {"swscale", LIBSWSCALE_VERSION_MAJOR}})
        if (const QFunctionPointer function = QLibrary::resolve(library, version, name))
            return function;
    throw Error(Tr::tr("Video needs FFmpeg's libraries, which are not installed. Install the packages libavformat%1 "
                       "and libswscale%2.")
                    .arg(LIBAVFORMAT_VERSION_MAJOR)
                    .arg(LIBSWSCALE_VERSION_MAJOR));
}

Ffmpeg load()
{
    Ffmpeg loaded;
// NOLINTNEXTLINE(cppcoreguidelines-macro-usage,bugprone-macro-parentheses)
#define ICTOSCOPE_FFMPEG_RESOLVE(name) loaded.name = reinterpret_cast<decltype(&::name)>(resolve(#name));
    ICTOSCOPE_FFMPEG_FUNCTIONS(ICTOSCOPE_FFMPEG_RESOLVE)
    loaded.av_log_set_level(AV_LOG_QUIET);
    return loaded;
}

} // namespace

const Ffmpeg& ffmpeg()
{
    static const Ffmpeg loaded = load();
    return loaded;
}

} // namespace ictoscope
