#include "tests/support/ward.h"

#include "engine/marks/markfile.h"

namespace ictoscope::test {

EdfBuilder later(EdfBuilder builder, int seconds)
{
    builder.time = QTime::fromString(builder.time, "hh.mm.ss").addSecs(seconds).toString("hh.mm.ss").toLatin1();
    return builder;
}

void recordUpTo(const EdfBuilder& builder, const QString& path, int records)
{
    EdfBuilder soFar = builder;
    soFar.recordCount = records;
    const QByteArray bytes = soFar.bytes().replace(236, 8, "-1      ");
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::Append) || file.write(bytes.mid(file.size())) < 0)
        qFatal("%s cannot be written.", qPrintable(path));
}

Mark seizureMark(Span span, const QString& author, const QStringList& channels)
{
    return {
        .id = newMarkId(), .onset = span.start, .duration = span.duration(), .channels = channels, .author = author};
}

void writeMarksOf(const QString& recordingPath, const std::vector<Mark>& marks)
{
    writeMarksFile(marksFileOf(recordingPath), marks, recordingPath);
}

void setWritable(const QString& folder, bool isWritable)
{
    QFile::setPermissions(folder,
                          QFile::ReadOwner | QFile::ExeOwner | (isWritable ? QFile::WriteOwner : QFile::Permissions()));
}

AsColleague::AsColleague(const QString& home)
{
    qputenv("ICTOSCOPE_HOME", home.toUtf8());
}

AsColleague::~AsColleague()
{
    qputenv("ICTOSCOPE_HOME", m_ownHome);
}

} // namespace ictoscope::test
