#include "app/cli/progressbar.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace ictoscope::cli {

ProgressBar::ProgressBar(const Progress& progress)
{
    if (!isatty(fileno(stderr)))
        return;
    m_drawing = std::async(std::launch::async, [progress, stop = m_stop.get_future()] {
        constexpr int width = 30;
        const char* clearLine = "\r\x1b[K";
        while (stop.wait_for(std::chrono::milliseconds(300)) == std::future_status::timeout) {
            const double fraction = progress.fraction();
            if (fraction <= 0 || fraction >= 1)
                continue;
            const QString bar = QString(static_cast<int>(fraction * width), '#').leftJustified(width);
            std::fprintf(stderr, "%s[%s] %3.0f%% %s\r", clearLine, qUtf8Printable(bar), fraction * 100,
                         qUtf8Printable(progress.activity().left(40)));
        }
        std::fputs(clearLine, stderr);
    });
}

} // namespace ictoscope::cli
