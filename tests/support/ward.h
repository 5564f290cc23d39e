#pragma once

#include "engine/marks/mark.h"
#include "tests/support/edfbuilder.h"

namespace ictoscope::test {

/// The same file with a start this long after the builder's, on the same day.
EdfBuilder later(EdfBuilder builder, int seconds);

/// Writes the first `records` of a file as a recorder that is still running leaves them, with no count in the header.
/// Called again with more, it only appends.
void recordUpTo(const EdfBuilder& builder, const QString& path, int records);

Mark seizureMark(Span span, const QString& author = {}, const QStringList& channels = {});
void writeMarksOf(const QString& recordingPath, const std::vector<Mark>& marks);

/// Only by its permission bits, which Ictoscope respects even for an administrator.
void setWritable(const QString& folder, bool isWritable);

/// While one lives, the program has another user's data folder.
class AsColleague {
public:
    explicit AsColleague(const QString& home);
    ~AsColleague();
    Q_DISABLE_COPY_MOVE(AsColleague)

private:
    QByteArray m_ownHome = qgetenv("ICTOSCOPE_HOME");
};

} // namespace ictoscope::test
