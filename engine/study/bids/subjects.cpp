#include "engine/study/bids/subjects.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/inputs.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope {

QStringList subjectsIn(const QString& folder)
{
    QStringList subjects;
    if (QFileInfo(folder).isDir())
        for (const QFileInfo& subject : QDir(folder).entryInfoList({"sub-*"}, QDir::Dirs))
            subjects << subject.filePath();
    std::ranges::sort(subjects, naturallyBefore);
    return subjects;
}

QStringList withSubjects(const QStringList& inputs, QStringList& warnings)
{
    QStringList expanded;
    for (const QString& input : inputs) {
        const QStringList subjects = subjectsIn(input);
        if (subjects.size() < 2) {
            expanded << input;
            continue;
        }
        const qsizetype before = expanded.size();
        QStringList omissions;
        for (const QString& subject : subjects) {
            if (!std::ranges::all_of(recordingsInFolder(subject), isOtherModality))
                expanded << subject;
            else
                omissions << Tr::tr("\"%1\" holds no EEG and is left out.").arg(QFileInfo(subject).fileName())
                          << omissionsInFolder(subject);
        }
        if (expanded.size() == before)
            throw Error(Tr::tr("%1 holds no recording that Ictoscope reads. Choose a folder with recordings.")
                            .arg(QDir::toNativeSeparators(input)) +
                        ' ' + omissions.mid(0, 3).join(' '));
        warnings << omissions;
    }
    return expanded;
}

bool isBesideTheData(const QString& folder, const QString& path)
{
    const QString top = QDir(folder).relativeFilePath(path).section('/', 0, 0);
    return (top == "derivatives" || top == "sourcedata" || top == "code") && !subjectsIn(folder).isEmpty();
}

bool isOtherModality(const QString& path)
{
    static const QRegularExpression other("^sub-.*_(ecg|ekg|emg|eog|mov|motion|physio|stim|acc)$");
    return QFileInfo(path).completeBaseName().contains(other);
}

} // namespace ictoscope
