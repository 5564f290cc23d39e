#pragma once

#include "engine/marks/notes/notesequence.h"
#include "engine/marks/tables/marktable.h"
#include "engine/recording/recording.h"

#include <QHash>

namespace ictoscope {

/// Reads all that a table's rows say other than their times, and keeps count of what the user should be told.
class RowMarks {
public:
    RowMarks(const MarkTable& table, const Table& sheet, const ColumnLayout& layout, NoteMeanings said);

    /// Whether the table is Ictoscope's own CSV, whose rows are taken exactly as they stand.
    bool isVerbatim() const { return m_isVerbatim; }
    LabelledMark markOf(const TableRow& row);
    /// Gives a mark's channels the recording's names. A mark none of whose channels exist is on all.
    void nameChannels(Mark& mark, const Recording& recording);
    void count(const LabelledMark& event);
    void tell(QStringList& notices, QStringList& warnings) const;

private:
    EventMeaning meaningOfLabel(const TableRow& row);
    /// A seizure that the row's other cells object to is doubtful.
    EventMeaning meaningOfRow(const TableRow& row, const QStringList& notes);
    const EventMeaning& meaningOfText(const QString& text);

    const ColumnLayout& m_layout;
    NoteMeanings m_said;
    QString m_source;
    bool m_holdsAnnotations;
    bool m_isVerbatim;
    /// The header or a title says that the rows are seizures, whatever kind each label names.
    bool m_listsSeizures = false;
    bool m_holdsTrials = false;
    qsizetype m_label;
    qsizetype m_flag;
    QHash<QString, EventMeaning> m_meanings;
    QHash<std::pair<const Recording*, QString>, QString> m_channelNames;
    QStringList m_unknownChannels;
    QStringList m_noteLabels;
    int m_noteCount = 0;
    bool m_hasLastingNote = false; ///< Of a row that has a length and does not deny a seizure, and so may be one.
    int m_seizureCount = 0;
};

} // namespace ictoscope
