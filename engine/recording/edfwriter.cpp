#include "engine/recording/edfwriter.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/recording/recordreader.h"

#include <QDir>
#include <QRegularExpression>
#include <QScopeGuard>

#include <edflib.h>

#include <cmath>
#include <mutex>

namespace ictoscope {
namespace {

constexpr double ticksPerSecond = 1e4;
static_assert(mostEdfSignals <= EDFLIB_MAXSIGNALS);

Error unwritable(const QString& shownPath)
{
    return Error(Tr::tr("%1 cannot be written whole. Free some disk space, or check the folder's permissions.")
                     .arg(QDir::toNativeSeparators(shownPath)));
}

/// EDFlib keeps its open files in unguarded globals.
template <typename Call>
int locked(const Call& call)
{
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    return call();
}

QByteArray ascii(const QString& text, qsizetype width)
{
    return asHeaderText(text).toLatin1().leftJustified(width, ' ', true);
}

/// The closest number that eight characters can state; exact for one that was read from a header.
QByteArray numberField(double value)
{
    QByteArray best;
    const auto consider = [&](const QByteArray& text) {
        if (text.size() <= 8 &&
            (best.isEmpty() || std::abs(text.toDouble() - value) < std::abs(best.toDouble() - value)))
            best = text;
    };
    for (int digits = 0; digits <= 7; ++digits)
        consider(QByteArray::number(value, 'f', digits));
    for (int digits = 0; digits <= 7; ++digits) {
        if (std::abs(value) < 1)
            consider(QByteArray::number(value, 'f', digits).replace("0.", "."));
        consider(QByteArray::number(value, 'E', digits).replace("E+0", "E").replace("E-0", "E-"));
    }
    return best.leftJustified(8);
}

Seconds subsecondStart(const EdfPlan& plan)
{
    return plan.start.isValid() ? plan.start.time().msec() / 1000.0 : 0;
}

/// The record duration in EDFlib's steps of 10 us; none where it cannot state it.
std::optional<int> durationSteps(Seconds duration)
{
    const double steps = std::round(duration * 1e5);
    const bool fits = steps >= 100 && steps <= 6e6 && std::abs(steps - duration * 1e5) < 1e-6;
    return fits ? std::optional(static_cast<int>(steps)) : std::nullopt;
}

int annotationSignalCount(const EdfPlan& plan)
{
    return std::max(1, static_cast<int>((std::ssize(plan.annotations) + plan.recordCount - 1) / plan.recordCount));
}

/// The same scale between ends that EDF+ allows: whole, rising, and within a sample's bits. Throws Error where eight
/// characters cannot state it to half a step.
Channel withLawfulScale(Channel channel, bool isBdf, const QString& shownPath)
{
    const double top = isBdf ? 8'388'607 : 32'767;
    const Channel given = channel;
    const double step = (given.physicalMaximum - given.physicalMinimum) / (given.digitalMaximum - given.digitalMinimum);
    const auto restate = [&](double wanted, double& digital, double& physical) {
        digital = std::clamp(std::round(wanted), -top - 1, top);
        const double exact = given.physicalMinimum + (digital - given.digitalMinimum) * step;
        physical = numberField(exact).trimmed().toDouble();
        return std::abs(physical - exact) <= std::abs(step) / 2;
    };
    if (!restate(std::min(given.digitalMinimum, given.digitalMaximum), channel.digitalMinimum,
                 channel.physicalMinimum) ||
        !restate(std::max(given.digitalMinimum, given.digitalMaximum), channel.digitalMaximum,
                 channel.physicalMaximum) ||
        channel.digitalMinimum >= channel.digitalMaximum)
        throw Error(
            Tr::tr("%1 cannot be written, because EDF+ cannot state the scale of the channel %2 exactly. Correct "
                   "that channel's digital range in the recording's header.")
                .arg(QDir::toNativeSeparators(shownPath), channel.label));
    return channel;
}

bool opensInEdfLib(const QString& path)
{
    const auto header = std::make_unique<edf_hdr_struct>();
    return 0 == locked([&] {
               const int status = edfopen_file_readonly(QFile::encodeName(path).constData(), header.get(),
                                                        EDFLIB_DO_NOT_READ_ANNOTATIONS);
               return status == 0 ? edfclose_file(header->handle) : status;
           });
}

bool describe(int handle, const EdfPlan& plan)
{
    int status = edf_set_number_of_annotation_signals(handle, annotationSignalCount(plan));
    status |= edf_set_datarecord_duration(handle, durationSteps(plan.recordDuration).value_or(100'000));
    status |= edf_set_subsecond_starttime(handle, static_cast<int>(std::lround(subsecondStart(plan) * 1e7)));
    // The full range keeps EDFlib from clamping samples; restateHeader puts the true scale in its place.
    const int top = plan.bdf ? 8'388'607 : 32'767;
    for (int index = 0; index < std::ssize(plan.channels); ++index) {
        const Channel& channel = plan.channels[index];
        status |= edf_set_samplefrequency(handle, index, channel.samplesPerRecord);
        status |= edf_set_digital_minimum(handle, index, -top - 1) | edf_set_digital_maximum(handle, index, top);
        status |= edf_set_physical_minimum(handle, index, -1) | edf_set_physical_maximum(handle, index, 1);
        status |= edf_set_label(handle, index, ascii(channel.label, 16).constData());
        status |= edf_set_transducer(handle, index, ascii(channel.transducer, 80).constData());
        status |= edf_set_prefilter(handle, index, ascii(channel.prefiltering, 80).constData());
        status |= edf_set_physical_dimension(handle, index, ascii(channel.storedUnit, 8).constData());
    }
    for (const Annotation& annotation : plan.annotations) {
        const long long onset = std::llround(annotation.onset * ticksPerSecond);
        const long long end = std::llround((annotation.onset + annotation.duration) * ticksPerSecond);
        status |= edfwrite_annotation_utf8(handle, onset, end > onset ? end - onset : -1,
                                           annotation.text.toUtf8().constData());
    }
    return status == 0;
}

std::size_t hashed(std::size_t hash, std::span<const std::int32_t> samples)
{
    return qHashBits(samples.data(), samples.size_bytes(), hash);
}

/// Returns a hash of the samples.
std::size_t writeRecords(const QString& path, const QString& shownPath, const EdfPlan& plan, const RecordSource& source,
                         const Progress& progress)
{
    const int handle = locked([&] {
        return edfopen_file_writeonly(QFile::encodeName(path).constData(),
                                      plan.bdf ? EDFLIB_FILETYPE_BDFPLUS : EDFLIB_FILETYPE_EDFPLUS,
                                      static_cast<int>(plan.channels.size()));
    });
    if (handle < 0)
        throw unwritable(shownPath);
    const auto close = qScopeGuard([handle] { locked([handle] { return edfclose_file(handle); }); });
    if (locked([&] { return describe(handle, plan) ? 0 : -1; }) != 0)
        throw unwritable(shownPath);
    std::size_t hash = 0;
    for (std::int64_t record = 0; record < plan.recordCount; ++record) {
        progress.report(static_cast<double>(record) / static_cast<double>(plan.recordCount));
        std::vector<std::int32_t> samples = source(record);
        hash = hashed(hash, samples);
        const int status = locked([&] { return edf_blockwrite_digital_samples(handle, samples.data()); });
        if (status == EDFLIB_DATARECORD_SIZE_TOO_BIG)
            throw Error(Tr::tr("%1 cannot be written, because its records would be larger than 10 MB. Convert the "
                               "recording to shorter records first.")
                            .arg(QDir::toNativeSeparators(shownPath)));
        if (status != 0)
            throw unwritable(shownPath);
    }
    return hash;
}

/// EDFlib cuts the digits of a scale where it should round them, and knows no unknown date, so these fields are
/// written again.
bool restateHeader(QFile& file, const EdfPlan& plan)
{
    QByteArray header = file.read(EdfHeader::fixedBytes);
    header += file.read(header.mid(184, 8).trimmed().toLongLong() - EdfHeader::fixedBytes);
    const qsizetype count = header.size() / EdfHeader::fixedBytes - 1;
    if (count <= std::ssize(plan.channels))
        return false;
    const auto put = [&](qsizetype at, const QByteArray& field) { header.replace(at, field.size(), field); };
    const QDate date = plan.start.date();
    const QString startDate = date.isValid() ? QLocale::c().toString(date, "dd-MMM-yyyy").toUpper() : "X";
    put(8, ascii(plan.patientField, 80));
    put(88, ascii("Startdate " + startDate + ' ' + plan.recordingCodes, 80));
    put(168, ascii(date.isValid() ? QLocale::c().toString(plan.start, "dd.MM.yyHH.mm.ss") : "01.01.8500.00.00", 16));
    put(244, numberField(plan.recordDuration));
    for (qsizetype index = 0; index < std::ssize(plan.channels); ++index) {
        const Channel& channel = plan.channels[index];
        qsizetype bytesBefore = 104;
        for (const double end :
             {channel.physicalMinimum, channel.physicalMaximum, channel.digitalMinimum, channel.digitalMaximum}) {
            put(EdfHeader::fixedBytes + bytesBefore * count + index * 8, numberField(end));
            bytesBefore += 8;
        }
    }
    return file.seek(0) && file.write(header) == header.size() && file.flush();
}

/// For a record duration that EDFlib cannot state, the records were stamped as if they lasted a second.
bool restampRecords(QFile& file, const EdfPlan& plan, const Progress& progress)
{
    const qint64 headerBytes = file.pos();
    file.seek(0);
    const EdfHeader header = parseEdfHeader(file.read(headerBytes), file.fileName());
    const AnnotationSignal& signal = header.annotationSignals.at(0);
    for (std::int64_t record = 0; record < plan.recordCount; ++record) {
        progress.check();
        const std::int64_t position = header.headerBytes + record * header.recordBytes + signal.byteInRecord;
        file.seek(position);
        QByteArray bytes = file.read(signal.byteCount);
        const Seconds start = subsecondStart(plan) + static_cast<double>(record) * plan.recordDuration;
        bytes.replace(0, std::max<qsizetype>(0, bytes.indexOf('\x14')), '+' + QByteArray::number(start, 'f', 7));
        if (!file.seek(position) || file.write(bytes.leftJustified(signal.byteCount, '\0', true)) != signal.byteCount)
            return false;
    }
    return file.flush();
}

bool readsBack(const QString& path, const EdfPlan& plan, std::size_t samplesHash, const Progress& progress)
{
    const RecordingPtr written = Recording::open(path);
    const auto sameScale = [](const Channel& a, const Channel& b) {
        return std::tie(a.physicalMinimum, a.physicalMaximum, a.digitalMinimum, a.digitalMaximum, a.samplesPerRecord) ==
               std::tie(b.physicalMinimum, b.physicalMaximum, b.digitalMinimum, b.digitalMaximum, b.samplesPerRecord);
    };
    const auto sameAnnotation = [](const Annotation& a, const Annotation& b) {
        return a.text == b.text && std::abs(a.onset - b.onset) < 2e-4 && std::abs(a.duration - b.duration) < 2e-4;
    };
    if (written->recordCount() != plan.recordCount || written->segments().size() != 1 ||
        !std::ranges::equal(written->channels(), plan.channels, sameScale) ||
        !std::ranges::equal(readAnnotations(*written, progress.silent()).entries, plan.annotations, sameAnnotation))
        return false;
    RecordReader reader(*written);
    std::size_t hash = 0;
    std::vector<std::int32_t> samples;
    for (std::int64_t record = 0; record < plan.recordCount; ++record) {
        progress.report(static_cast<double>(record) / static_cast<double>(plan.recordCount));
        reader.load({record, 1});
        samples.clear();
        for (int channel = 0; channel < std::ssize(plan.channels); ++channel)
            std::ranges::copy(reader.digital(channel), std::back_inserter(samples));
        hash = hashed(hash, samples);
    }
    return hash == samplesHash;
}

} // namespace

QString asHeaderText(const QString& text)
{
    static const QRegularExpression accents("\\p{Mn}");
    static const QRegularExpression others("[^ -~]");
    QString plain = text.normalized(QString::NormalizationForm_KD).remove(accents).replace(QChar(0x3bc), 'u');
    return plain.replace(others, "_");
}

void writeEdf(const QString& path, const QString& shownPath, const EdfPlan& plan, const RecordSource& source,
              const Progress& progress)
{
    if (plan.channels.empty() || plan.recordCount < 1 ||
        std::ssize(plan.channels) + annotationSignalCount(plan) > mostEdfSignals)
        throw Error(Tr::tr("%1 cannot be written: other programs open EDF+ files of 1 to %2 channels and at least one "
                           "record. Choose another recording or span.")
                        .arg(QDir::toNativeSeparators(shownPath), QString::number(mostEdfSignals - 1)));
    EdfPlan ordered = plan;
    std::ranges::stable_sort(ordered.annotations, {}, &Annotation::onset);
    for (Channel& channel : ordered.channels)
        channel = withLawfulScale(std::move(channel), plan.bdf, shownPath);

    auto removal = qScopeGuard([&] { QFile::remove(path); });
    const std::size_t hash = writeRecords(path, shownPath, ordered, source, progress.part(0, 0.7));
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite) || !restateHeader(file, ordered) ||
        (!durationSteps(plan.recordDuration) && !restampRecords(file, ordered, progress)))
        throw unwritable(shownPath);
    file.close();
    bool isWhole = false;
    try {
        isWhole = readsBack(path, ordered, hash, progress.part(0.7, 1));
    } catch (const Error&) {
        // Its message would name the scratch file.
        throw unwritable(shownPath);
    }
    if (!isWhole)
        throw unwritable(shownPath);
    if (!opensInEdfLib(path))
        throw Error(
            Tr::tr("%1 was not written, because other programs would refuse its header. Export it de-identified.")
                .arg(QDir::toNativeSeparators(shownPath)));
    removal.dismiss();
}

} // namespace ictoscope
