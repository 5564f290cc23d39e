#pragma once

#include "engine/core/units.h"

#include <QDate>

#include <optional>

namespace ictoscope {

/// A date in both of the orders that its text may stand for; the two are equal where the text leaves no doubt.
struct DateCell {
    QDate dayFirst;
    QDate monthFirst;
    /// "Day 2" and "Tue", which need the recordings' start to become dates. Monday is 1.
    std::optional<int> dayNumber;
    int weekday = 0;

    bool isRelative() const { return dayNumber || weekday > 0; }
    bool isGiven() const { return dayFirst.isValid() || monthFirst.isValid() || isRelative(); }
};

/// A time or a length as a table writes it, with whatever its text leaves open.
struct TimeCell {
    enum class Form {
        Number,     ///< In the column's unit.
        Length,     ///< "41 s", "1 min 5 s": seconds, never a clock time.
        Samples,    ///< "766976 samples".
        TwoParts,   ///< "10:30": `value` takes it as minutes and seconds.
        ThreeParts, ///< "00:10:30": elapsed or clock time.
        Clock,      ///< With a date, AM or PM: seconds since midnight.
    };

    Form form = Form::Number;
    double value = 0;
    /// The mark before the fraction of a number; null where it has none.
    QChar decimalMark;
    /// "2,700" or "2.700": the mark may group thousands instead, which makes the value 1000 times as large.
    bool mayBeGrouped = false;
    DateCell date;
    std::optional<Seconds> utcOffset;
    /// "+30": as an end, it counts from the start.
    bool hasPlus = false;
};

/// None where the text is not a time. `isClock` says that the column holds times of day, so that "23.40" is one.
std::optional<TimeCell> parseTimeCell(const QString& cell, bool isClock = false);

/// Numeric dates, those with English or German names of months, and the number or name of a day. A time after the date
/// is ignored.
DateCell parseDateCell(const QString& cell);

} // namespace ictoscope
