#include "engine/jobs/progress.h"

#include <algorithm>

namespace ictoscope {

void Progress::check() const
{
    if (isCancelled())
        throw Cancelled();
}

void Progress::report(double fraction) const
{
    check();
    const double whole = m_from + m_width * std::clamp(fraction, 0.0, 1.0);
    double known = m_state->fraction;
    while (whole > known && !m_state->fraction.compare_exchange_weak(known, whole)) {
    }
}

void Progress::describe(const QString& activity) const
{
    const std::scoped_lock lock(m_state->mutex);
    m_state->activity = activity;
}

QString Progress::activity() const
{
    const std::scoped_lock lock(m_state->mutex);
    return m_state->activity;
}

Progress Progress::part(double from, double to) const
{
    Progress part = *this;
    part.m_from = m_from + m_width * from;
    part.m_width = m_width * (to - from);
    return part;
}

Progress Progress::step(std::size_t index, std::size_t count) const
{
    const auto parts = static_cast<double>(count);
    return part(static_cast<double>(index) / parts, static_cast<double>(index + 1) / parts);
}

} // namespace ictoscope
