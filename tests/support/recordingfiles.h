#pragma once

#include <QByteArray>
#include <QMap>
#include <QString>

/// Small recordings in the formats other than EDF, written from the formats' descriptions without the readers' code.
/// Each has the channels C3 and C4 at 200 Hz, `storedValue()` as its samples, and a step of 0.5 uV where it is free to
/// choose one.
namespace ictoscope::test {

/// The contents of a recording's files by their names.
using RecordingFiles = QMap<QString, QByteArray>;

inline constexpr int formatRate = 200;
inline constexpr int formatSampleCount = 2000;
int storedValue(int channel, int sample);

/// r.vhdr. They start on 2 March 2020 at 10:11:12, and resume after 5 s with a gap of 60 s. The notes "onset" and
/// "offset" lie at 1 s and 3 s.
RecordingFiles brainVisionFiles(const QByteArray& encoding = "INT_16", bool isByChannel = false);
/// r.lay, with the same start, gap and notes.
RecordingFiles persystFiles();
/// r.EEG, likewise. Its step is 0.09765625 uV.
RecordingFiles nihonKohdenFiles();
/// r.vhdr with its samples as text.
RecordingFiles brainVisionTextFiles(bool isByChannel);
/// r.ahdr, whose samples have a third channel that it does not list.
RecordingFiles vAmpFiles();
/// r.TRC, likewise, with samples of 2 or 4 bytes, and a trigger 7 at 2 s.
RecordingFiles micromedFiles(int sampleBytes = 2);
/// r.data, with the same start, and no gap or notes.
RecordingFiles epilepsiaeFiles();
/// r.set, with the notes, and no start or gap.
RecordingFiles eeglabFiles(bool hasSamplesInside);
/// A MATLAB file with each of its variables packed, as version 7 writes them.
QByteArray packedMatlab(const QByteArray& file);
/// r.set in version 7.3, written by matio, with the samples inside.
void writeHdf5Eeglab(const QString& path);
/// r.mat with r.hea.
RecordingFiles physioNetFiles();
/// Dog_1_ictal_segment_1.mat to 10, of one second each.
RecordingFiles kaggleFiles();
/// r.mat, a bare matrix with a row for each channel.
RecordingFiles matrixFiles();

void writeFiles(const RecordingFiles& files, const QString& folder);

} // namespace ictoscope::test
