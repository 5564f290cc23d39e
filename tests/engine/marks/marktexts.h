#pragma once

#include "engine/marks/mark.h"
#include "tests/support/edfbuilder.h"

namespace ictoscope::test {

/// Two hours from 23:30 on 14 March 2024, with the channels G1 to G3.
inline EdfBuilder nightRecording()
{
    return {.labels = {"G1", "G2", "G3"},
            .samplesPerRecord = 2,
            .recordCount = 120,
            .recordDuration = 60,
            .date = "14.03.24",
            .time = "23.30.00"};
}

/// "sz 600.5-642 @G1,G2; note 700-700"
inline QString summaryOf(const std::vector<Mark>& marks)
{
    QStringList parts;
    for (const Mark& mark : marks)
        parts << QString("%1 %2-%3").arg(mark.type).arg(mark.onset, 0, 'g', 8).arg(mark.span().end, 0, 'g', 8) +
                     (mark.channels.isEmpty() ? "" : " @" + mark.channels.join(','));
    return parts.join("; ");
}

} // namespace ictoscope::test
