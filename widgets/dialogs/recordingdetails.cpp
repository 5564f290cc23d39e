#include "widgets/dialogs/recordingdetails.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/report/report.h"
#include "widgets/common/plaintext.h"
#include "widgets/workspace/workspace.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace ictoscope {
namespace {

QString hertzText(Hertz rate)
{
    return Tr::tr("%1 Hz").arg(QLocale().toString(rate).remove(QLocale().groupSeparator()));
}

QString eegRateText(const Recording& recording)
{
    std::set<Hertz> rates;
    for (const Channel& channel : recording.channels())
        if (channel.isUsableEeg())
            rates.insert(channel.rate);
    if (rates.size() < 2)
        return hertzText(rates.empty() ? recording.channels().front().rate : *rates.begin());
    return Tr::tr("%1 to %2").arg(hertzText(*rates.begin()), hertzText(*rates.rbegin()));
}

QTreeWidget* channelTable(const Recording& recording)
{
    auto* table = new QTreeWidget;
    table->setAccessibleName(Tr::tr("Channels"));
    table->setRootIsDecorated(false);
    table->setHeaderLabels(
        {Tr::tr("Channel"), Tr::tr("Kind"), Tr::tr("Rate"), Tr::tr("Range"), Tr::tr("Recorder's filters")});
    for (const Channel& channel : recording.channels())
        new QTreeWidgetItem(
            table, {channel.name,
                    channel.kindReason == KindReason::Default ? channelKindTitle(channel.kind) : kindText(channel),
                    hertzText(channel.rate),
                    channel.usable ? Tr::tr("%1 to %2")
                                         .arg(QLocale().toString(channel.physicalMinimum),
                                              QLocale().toString(channel.physicalMaximum) + ' ' + channel.storedUnit)
                                   : Tr::tr("unknown"),
                    channel.prefiltering});
    table->header()->resizeSections(QHeaderView::ResizeToContents);
    return table;
}

} // namespace

QString recordingLine(const Workspace& workspace)
{
    const Recording& recording = *workspace.view().recording()->recording;
    // EDF+ gives a code, the sex, the date of birth and the name.
    const QStringList fields = recording.header().patientField.split(' ', Qt::SkipEmptyParts);
    const bool hasName = fields.size() >= 4 && fields[1].size() == 1 && fields[3] != "X";
    const QString patient = hasName ? QString(fields[3]).replace('_', ' ') : patientOf(recording);
    QStringList parts{Tr::tr("Identity hidden")};
    if (!workspace.hidesIdentity())
        parts = QStringList{shortened(patient.isEmpty() ? workspace.study().title() : patient, 36),
                            recording.start().isValid() ? recording.start().date().toString(Qt::ISODate)
                                                        : Tr::tr("no date")};
    const auto count = recording.channels().size();
    parts << eegRateText(recording) << (count == 1 ? Tr::tr("1 channel") : Tr::tr("%1 channels").arg(count));
    return parts.join("  ·  ");
}

void showRecordingDetails(QWidget* parent, const Workspace& workspace)
{
    const RecordingPtr recording = workspace.view().recording()->recording;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Patient and Recording"));
    auto* form = new QFormLayout;
    const auto add = [form](const QString& label, const QString& text) {
        QLabel* value = plainLabel(text.trimmed().isEmpty() ? Tr::tr("not stated") : text);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        form->addRow(label, value);
    };
    const auto personal = [&](const QString& text) { return workspace.hidesIdentity() ? Tr::tr("hidden") : text; };
    add(Tr::tr("Patient"), personal(patientOf(*recording)));
    add(Tr::tr("Recording"), personal(recording->header().recordingField));
    add(Tr::tr("File"), personal(QDir::toNativeSeparators(recording->path())));
    add(Tr::tr("Start"), personal(recording->start().toString("yyyy-MM-dd HH:mm:ss")));
    add(Tr::tr("Signal"), durationText(recording->signalDuration()));
    if (recording->segments().size() > 1)
        add(Tr::tr("Gaps"), QString::number(recording->segments().size() - 1));
    if (recording->mainsFrequency() > 0)
        add(Tr::tr("Mains"), hertzText(recording->mainsFrequency()));
    if (!recording->warnings().isEmpty())
        add(Tr::tr("Warnings"), shortened(workspace.masked(recording->warnings().join(' ')), 600));
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(close, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(form);
    layout->addWidget(channelTable(*recording), 1);
    layout->addWidget(close);
    dialog.resize(800, 560);
    dialog.exec();
}

} // namespace ictoscope
