#pragma once

#include "engine/marks/mark.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// A recording's labels within the 16 characters of an EDF header. Where one is too long, every contact of its
/// electrode has its words cut alike and keeps its number, so that "LeftHippocampus10" never becomes
/// "LeftHippocampus1".
class ClipLabels {
public:
    explicit ClipLabels(const std::vector<Channel>& channels);

    const QString& of(std::size_t channel) const { return m_labels[static_cast<qsizetype>(channel)]; }
    /// With its channels and pairs under their labels in the clip.
    Mark renamed(Mark mark) const;
    /// Empty where no label had to be cut.
    QStringList notices() const;

private:
    QStringList m_labels;
    QMap<QString, QString> m_cut; ///< By the names in the recording.
};

} // namespace ictoscope
