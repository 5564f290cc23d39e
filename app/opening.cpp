#include "app/opening.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/study/demo.h"
#include "engine/study/standins.h"
#include "engine/study/studyfile.h"
#include "engine/study/unsavedwork.h"

#include <QFileInfo>

namespace ictoscope {
namespace {

QString demoFolder()
{
    return userDataFolder() + "/synthetic-demo";
}

} // namespace

bool isDemo(const Study& study)
{
    return QFile::exists(demoFolder()) && study.path.startsWith(QFileInfo(demoFolder()).canonicalFilePath() + '/');
}

QString ensureDemo(const QString& part, const Progress& progress)
{
    const QString done = demoFolder() + "/.complete";
    const auto isThere = [](const DemoSeizure& seizure) {
        return QFile::exists(demoFolder() + '/' + seizure.recording);
    };
    if (!QFile::exists(done) || !std::ranges::all_of(demoSeizures(), isThere)) {
        writeDemoPatient(demoFolder(), progress);
        Study scalp = openStudy({demoFolder() + "/scalp"});
        scalp.montage.kind = Montage::Kind::Longitudinal;
        saveStudy(scalp);
        writeFileAtomically(done, {});
    }
    return demoFolder() + '/' + part;
}

Study openWithStandIns(const QStringList& inputs, const Progress& progress)
{
    Study study = openStudy(inputs, progress);
    const bool hasPutAside = putForeignStandInsAside(study);
    if (hasPutAside)
        study = openStudy(inputs, progress.silent());
    if (recoverStandIns(study)) {
        study = openStudy(inputs, progress.silent());
        study.warnings << Tr::tr(
            "These recordings were worked on in a read-only folder elsewhere. That work has been taken over.");
    }
    QStringList warnings;
    if (recoverUnsavedWork(study, warnings)) {
        study = openStudy(inputs, progress.silent());
        if (warnings.isEmpty())
            warnings << Tr::tr("Edits that had not been saved when the program last ended have now been saved.");
    }
    if (hasPutAside)
        warnings << Tr::tr("Work that was kept for other recordings under these names is not shown here. It comes back "
                           "when those are opened.");
    study.warnings << warnings;
    rememberStandIns(study);
    return study;
}

} // namespace ictoscope
