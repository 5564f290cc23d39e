#pragma once

#include "engine/recording/texttable.h"

namespace ictoscope {

enum class ColumnRole {
    Ignored,
    Start,
    End,
    Duration,
    Label,
    Channels,
    Note,
    Author,
    File,
    Patient,
    Date, ///< Or the number or name of a day.
    EndDate,
    Hour,
    Minute,
    Second,
    EndHour,
    EndMinute,
    EndSecond,
    IsSeizure,      ///< Yes or no.
    Confirmed,      ///< A no keeps the row from being a seizure.
    RecordingStart, ///< Only checked against the recording's header.
};

std::vector<ColumnRole> allColumnRoles();
/// The name on the command line, such as "end-date".
QString columnRoleKey(ColumnRole role);
QString columnRoleTitle(ColumnRole role);

/// What a table's columns hold.
struct ColumnLayout {
    /// The rows before this one are titles and the header.
    std::size_t firstDataRow = 0;
    QStringList headers; ///< One for each column; empty texts where the table has none.
    std::vector<ColumnRole> roles;
    /// False where no header was understood, so that the roles are only a proposal from the look of the cells.
    bool isCertain = false;

    /// All columns with this role, from the left.
    QList<qsizetype> columns(ColumnRole role) const;
    /// The first of them; -1 where there is none.
    qsizetype column(ColumnRole role) const { return columns(role).value(0, -1); }
    bool hasStart() const;
    /// Where no column gives an end, the headers of the unused ones that name only a unit of time.
    QStringList possibleLengths() const;
};

/// Finds the header among title rows and reads it, in English, German, French, Spanish, Italian or Dutch.
ColumnLayout guessColumns(const Table& table);

/// What a header such as "Onset (ms)" or "Uhrzeit" says about its cells.
struct TimeHints {
    double secondsPerUnit = 1;
    bool statesUnit = false; ///< Also for "onset", which the standards define as seconds.
    bool countsSamples = false;
    bool isClock = false;
    bool isElapsed = false;
    bool isMinutesAndSeconds = false;
    bool isHoursAndMinutes = false;
    bool countsFromOne = false; ///< EEGLAB's latency, in samples.
};
TimeHints timeHintsOf(const QString& header);

/// The cell of an IsSeizure column.
std::optional<bool> yesOrNo(const QString& cell);

} // namespace ictoscope
