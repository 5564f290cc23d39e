#include "widgets/dialogs/clockbox.h"

#include "engine/core/timetext.h"

namespace ictoscope {
namespace {

constexpr Seconds day = 86'400;

} // namespace

ClockBox::ClockBox(QDateTime start, Seconds value, Seconds duration) : m_start(std::move(start))
{
    setDecimals(3);
    setRange(0, std::ceil(duration * 1000) / 1000);
    setValue(value);
}

QString ClockBox::textFromValue(double value) const
{
    const QString text = clockText(m_start, value, 3);
    return text.endsWith("000") ? text.chopped(4) : text;
}

std::optional<Seconds> ClockBox::read(const QString& text) const
{
    // On a clock, 13:45 is hours and minutes.
    const std::optional<Seconds> typed = parseElapsed(m_start.isValid() && text.count(':') == 1 ? text + ":00" : text);
    if (!typed || !m_start.isValid())
        return typed && *typed <= maximum() ? typed : std::nullopt;
    const Seconds first = std::fmod(*typed - m_start.time().msecsSinceStartOfDay() / 1000.0 + day + 1e-4, day);
    if (first > maximum() + 1e-3 || *typed >= day || !text.contains(':'))
        return std::nullopt;
    return first +
           day * std::clamp(std::round((value() - first) / day), 0.0, std::floor((maximum() + 1e-3 - first) / day));
}

double ClockBox::valueFromText(const QString& text) const
{
    return std::round(read(text).value_or(value()) * 1000) / 1000;
}

QValidator::State ClockBox::validate(QString& text, int& /*position*/) const
{
    return read(text) ? QValidator::Acceptable : QValidator::Intermediate;
}

} // namespace ictoscope
