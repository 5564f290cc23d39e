#include "engine/core/timetext.h"

#include "engine/core/tr.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace ictoscope {
namespace {

QString hoursMinutesSeconds(Seconds time, int decimals, bool asTimeOfDay)
{
    const qint64 scale = std::llround(std::pow(10, decimals));
    // Whole seconds are cut as a clock cuts them; the nudge keeps 2.9999999 from showing as 2.
    const auto ticks = static_cast<qint64>(std::floor(time * static_cast<double>(scale) + (decimals ? 0.5 : 1e-4)));
    const qint64 whole = ticks / scale;
    const QChar zero('0');
    QString text = QString("%1:%2:%3")
                       .arg(asTimeOfDay ? whole / 3600 % 24 : whole / 3600, asTimeOfDay ? 2 : 1, 10, zero)
                       .arg(whole / 60 % 60, 2, 10, zero)
                       .arg(whole % 60, 2, 10, zero);
    if (decimals > 0)
        text += QString(".%1").arg(ticks % scale, decimals, 10, zero);
    return text;
}

} // namespace

QString elapsedText(Seconds time, int decimals)
{
    return (time < -1e-4 ? "-" : "") + hoursMinutesSeconds(std::abs(time), decimals, false);
}

QString clockText(const QDateTime& start, Seconds time, int decimals)
{
    if (!start.isValid())
        return elapsedText(time, decimals);
    return hoursMinutesSeconds(clockAt(start, time).time().msecsSinceStartOfDay() / 1000.0, decimals, true);
}

std::optional<Seconds> parseElapsed(const QString& text)
{
    static const QRegularExpression form("^\\d+(:[0-5]?\\d){0,2}([.,]\\d*)?$");
    if (!text.trimmed().contains(form))
        return std::nullopt;
    Seconds time = 0;
    for (const QString& part : text.trimmed().replace(',', '.').split(':'))
        time = time * 60 + part.toDouble();
    return time;
}

QString durationText(Seconds duration)
{
    if (duration < 99.95)
        return Tr::tr("%1 s").arg(QLocale().toString(duration, 'g', 3));
    const qint64 whole = std::llround(duration);
    if (whole < 3600)
        return whole % 60 ? Tr::tr("%1 min %2 s").arg(whole / 60).arg(whole % 60) : Tr::tr("%1 min").arg(whole / 60);
    const qint64 minutes = std::llround(duration / 60);
    return minutes % 60 ? Tr::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60) : Tr::tr("%1 h").arg(minutes / 60);
}

QDateTime clockAt(const QDateTime& start, Seconds time)
{
    return start.addMSecs(std::llround(time * 1000));
}

} // namespace ictoscope
