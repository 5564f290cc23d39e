#pragma once

#include "engine/marks/mark.h"
#include "engine/marks/notes/notemeanings.h"
#include "engine/recording/recording.h"

#include <optional>

namespace ictoscope {

/// One seizure of an events table.
struct EventRow {
    Span span;
    QString type = marktype::seizure; ///< "sz" or a subtype.
    std::optional<double> confidence;
    QStringList channels;
    std::optional<Seconds> alarm;

    bool operator==(const EventRow&) const = default;
};

/// The seizures of one recording, as SzCORE's tab-separated table holds them.
struct EventsTable {
    std::vector<EventRow> rows; ///< Seizures only: the "bckg" row exists in the file alone.
    QDateTime start;            ///< Invalid where unknown.
    std::optional<Seconds> recordingDuration;
    bool hasAlarmColumn = false;

    bool operator==(const EventsTable&) const = default;
};

/// A row for each seizure among `marks`, however many marks it has, with the recording's start and duration.
EventsTable eventsTableOf(const Recording& recording, const std::vector<Mark>& marks = {});

/// Numbers have two decimals. An alarm is rounded up, so that the recording up to that time still raises it.
QByteArray eventsTableBytes(const EventsTable& table);

/// Reads a table of elapsed times without its recording, as importing would; rows come back by onset. Throws Error,
/// naming the file and the line.
EventsTable readEventsTable(const QString& path);
/// The same where the user has said what some notes mean, and adds to `warnings`.
EventsTable readEventsTable(const QString& path, const NoteMeanings& meanings, QStringList& warnings);

/// NAME_events.tsv, for NAME.edf and for BIDS' NAME_eeg.edf and NAME_ieeg.edf.
QString eventsTableName(const QString& recordingPath);

} // namespace ictoscope
