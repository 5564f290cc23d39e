#pragma once

#include "engine/recording/channel.h"

#include <QDateTime>
#include <QStringList>

#include <vector>

namespace ictoscope {

/// Where an annotation signal lies within a record.
struct AnnotationSignal {
    std::int64_t byteInRecord = 0;
    std::int64_t byteCount = 0;
};

/// A recording of another format is described in the same terms, with one sample of each channel as a record.
struct EdfHeader {
    static constexpr int fixedBytes = 256;

    int bytesPerSample = 2; ///< 3 for BDF, and 4 for 32 bits in other formats.
    QString patientField;
    QString recordingField;
    /// The wall clock as written, held as UTC so that no time zone or summer time shifts it. Invalid where unknown.
    QDateTime start;
    std::int64_t headerBytes = 0;
    std::int64_t recordBytes = 0;
    /// Blanks before the first samples-per-record entry, where that is aligned neither left nor right.
    std::int64_t indentBytes = 0;
    std::int64_t statedRecordCount = -1;
    Seconds recordDuration = 0;
    std::vector<Channel> channels;
    std::vector<AnnotationSignal> annotationSignals;
    QStringList warnings;
};

/// The length of the whole header, from its first 256 bytes. Throws Error, naming `path` and the field.
std::int64_t edfHeaderBytes(const QByteArray& fixedPart, const QString& path);

/// Throws Error, naming `path` and the field that makes no sense.
EdfHeader parseEdfHeader(const QByteArray& bytes, const QString& path);

/// Gives channels that have their kinds their unique names, and warns of those that have no scale or no unit.
void nameAndCheckChannels(EdfHeader& header);

/// None for a unit that is no voltage.
std::optional<double> microvoltsPerUnit(const QString& unit);

/// Text as EDF writers store it: UTF-8 where it is valid, otherwise Latin-1.
QString decodeEdfText(QByteArrayView bytes);

} // namespace ictoscope
