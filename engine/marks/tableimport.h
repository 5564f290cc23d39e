#pragma once

#include "engine/marks/mark.h"
#include "engine/marks/notes/notemeanings.h"
#include "engine/marks/tables/marktable.h"
#include "engine/recording/recording.h"

#include <QMap>

namespace ictoscope {

/// The keys of the questions that a table can raise. The command line has an option of each name.
namespace importkey {
inline constexpr auto sheet = "sheet";
inline constexpr auto patient = "patient";
inline constexpr auto recording = "recording";
inline constexpr auto startColumn = "start-column";
inline constexpr auto times = "times";            ///< "elapsed" or "clock"
inline constexpr auto shortTimes = "short-times"; ///< "mm:ss" or "hh:mm"
inline constexpr auto numbers = "numbers";        ///< "seconds" or "clock"
inline constexpr auto dates = "dates";            ///< "day-first" or "month-first"
inline constexpr auto decimal = "decimal";        ///< "point" or "comma"
inline constexpr auto day = "day";                ///< On which of the possible days the first row lies, from 1.
inline constexpr auto startDay = "start-day";     ///< The table's number for the day on which the recordings start.
} // namespace importkey

using ImportAnswers = QMap<QString, QString>;

/// Something that the table leaves open and that changes the marks.
struct ImportQuestion {
    struct Option {
        QString value;
        QString title;
    };
    QString key;
    QString text;
    std::vector<Option> options;
};

/// What the user has said about a table.
struct ImportChoices {
    ImportAnswers answers;
    /// Replaces the roles that were guessed; columns beyond it are ignored.
    std::optional<std::vector<ColumnRole>> roles;
    NoteMeanings meanings;
};

struct SkippedRow {
    int line = 0;
    QString reason;
    /// It may be a seizure of these recordings, as opposed to a row about some other time.
    bool losesSeizure = false;

    QString text() const;
};

struct ImportResult {
    std::size_t sheet = 0;
    ColumnLayout layout;
    /// While either of these is set there are no marks. `problem` is solved by assigning the columns.
    std::optional<ImportQuestion> question;
    QString problem;

    std::vector<std::vector<Mark>> marks; ///< For each recording, by onset and without ids.
    std::vector<bool> covers;             ///< Whether the table speaks of that recording, if only to say "no seizure".
    std::vector<SkippedRow> skipped;
    QStringList notices; ///< How it was read.
    QStringList warnings;
    QMap<QString, int> labelCounts; ///< How often each text of the type column occurs in the rows that were used.
};

/// The marks that a table gives for some recordings. Where its times can be read in several ways, the one reading that
/// puts every row into the recordings is taken and named in a notice; otherwise there is a question. Throws UsageError
/// for an answer that is none of its question's options.
ImportResult importMarks(const MarkTable& table, const std::vector<const Recording*>& recordings,
                         const ImportChoices& choices = {}, const Progress& progress = {});

} // namespace ictoscope
