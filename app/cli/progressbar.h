#pragma once

#include "engine/jobs/progress.h"

#include <future>

namespace ictoscope::cli {

/// Draws a Progress on standard error for as long as it lives, if that is a terminal.
class ProgressBar {
public:
    explicit ProgressBar(const Progress& progress);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { m_stop.set_value(); }

private:
    std::promise<void> m_stop;
    std::future<void> m_drawing;
};

} // namespace ictoscope::cli
