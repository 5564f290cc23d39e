#pragma once

#include "engine/detection/detector.h"
#include "engine/recording/copies.h"
#include "engine/recording/recordingid.h"

#include <map>

namespace ictoscope {

inline constexpr auto outsideMethod = "outside";

/// What another program has made of one recording.
struct OutsideScores {
    Scan scan;
    /// Of the recording. Where nothing is known, they are taken for those of any that they fit.
    SampleSignature signature;
    /// Whether its table lists only what is ictal, so that all else is not.
    bool listsOnlyIctal = false;

    /// With the recording's own names, and with the quiet that such a list leaves out. They must fit the recording.
    Scan appliedTo(const Recording& recording) const;
};

/// Whether a file starts as a table of scores does.
bool isScoreTable(const QString& path);

/// The table that writeScoreTable() writes, or one with a row for each score. Throws Error and Cancelled.
OutsideScores readScoreTable(const QString& path, const Progress& progress = {});

/// A NumPy array of one score a step, or of channels by steps either way round. It has no names and no times, so the
/// channels are the first of `channelLists` that has as many, and the steps are seconds or else fill the recording.
/// `notices` says how it was taken. Throws Error.
OutsideScores readScoreArray(const QString& path, const Recording& recording,
                             const std::vector<QStringList>& channelLists, QStringList& notices);

/// Collects scores from 0 to 1 by channel and step. Several for one place give their mean.
class ScoreGrid {
public:
    static constexpr qsizetype allChannels = -1;

    /// Steps are counted from `origin`. Errors name `path`.
    ScoreGrid(QString path, Seconds origin, Seconds step) : m_path(std::move(path)), m_origin(origin), m_step(step) {}

    /// NaN is no score. Throws Error for one outside its range, and for more than can be held.
    void add(std::int64_t step, qsizetype channel, double score);
    /// Where there is no score of all channels together, their highest stands for it. Throws Error where it is empty.
    Scan scan(const QStringList& channels) const;

private:
    struct Mean {
        float sum = 0;
        float count = 0;
    };

    QString m_path;
    Seconds m_origin;
    Seconds m_step;
    std::map<std::int64_t, std::vector<Mean>> m_steps; ///< All channels together come first.
    std::int64_t m_cellCount = 0;
};

/// Why scores are not those of this recording, as far as their times and channels tell; empty where they can be.
QString scoresProblem(const Scan& scores, const Recording& recording);

/// One of the recordings that scores may be for.
struct ScoredRecording {
    RecordingPtr recording;
    QStringList shownTraces; ///< Of its montage, which an array may follow.
    /// Of a clip, whose scores go to their place in that recording.
    std::optional<Original> original;
};

/// The model of a file of scores or of a folder of them, each of which starts with its recording's name. A single
/// file that names none is that of the recording at `fallback`. Throws Error and Cancelled.
Model outsideModelOf(const QString& path, const std::vector<ScoredRecording>& recordings,
                     std::optional<std::size_t> fallback, QStringList& notices, const Progress& progress = {});

Model outsideModelOf(std::vector<OutsideScores> scores);

/// Whether it holds one recording's scores, and does not know whose.
bool isUnboundScores(const Model& model);

Detector outsideDetector();

} // namespace ictoscope
