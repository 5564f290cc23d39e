#include "widgets/dialogs/markchannelsdialog.h"

#include "engine/core/tr.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"
#include "widgets/panels/map/mapview.h"

#include <QCheckBox>
#include <QDialog>
#include <QGridLayout>
#include <QLabel>

namespace ictoscope {
namespace {

MapView* mapToChooseOn(const Workspace& workspace, ChannelChoice& choice)
{
    MapPicture blank;
    for (const Derivation& trace : workspace.view().allTraces())
        if (trace.isEeg())
            blank.values.points.push_back({trace.name, trace.contacts, 0});
    auto* map = new MapView;
    map->setObjectName("channelGrid");
    map->choosesByClick = true;
    map->setSheet({MapSite::of(workspace.study(), *workspace.view().recording()->recording), {blank}});
    map->setChosen(choice.ticked());
    QObject::connect(map, &MapView::channelsChosen, &choice, &ChannelChoice::setTicked);
    QObject::connect(&choice, &ChannelChoice::tickedChanged, map, [map, &choice] { map->setChosen(choice.ticked()); });
    return map;
}

} // namespace

void setChannelsOfMarks(QWidget* parent, Workspace& workspace, MarkCommands& markCommands,
                        const std::vector<StudyEvent>& selected)
{
    const auto isSelected = [&](const StudyEvent& event) {
        return std::ranges::any_of(selected, [&](const StudyEvent& one) {
            return one.recording == event.recording && one.mark.id == event.mark.id;
        });
    };
    std::vector<StudyEvent> offered;
    std::ranges::copy_if(workspace.events(), std::back_inserter(offered), [&](const StudyEvent& event) {
        return event.kind == StudyEvent::Kind::Mark && (event.leadsSeizure() || isSelected(event));
    });
    if (offered.empty())
        return workspace.hint(Tr::tr("Pick a mark first. A detection becomes one when it is accepted."));

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Set Channels"));
    auto* marks = new QListWidget;
    marks->setObjectName("marksToChange");
    marks->setAccessibleName(Tr::tr("Marks"));
    for (const StudyEvent& event : offered)
        (new QListWidgetItem(workspace.onsets().nameOf(event) + ": " + shortened(channelsText(event.mark), 60), marks))
            ->setCheckState(isSelected(event) ? Qt::Checked : Qt::Unchecked);
    const auto first = std::ranges::find_if(offered, isSelected);
    const QStringList& chosen = workspace.view().chosenTraces();
    auto* channels = new ChannelChoice(traceNames(workspace.view().allTraces()),
                                       !chosen.isEmpty() || first == offered.end() ? chosen : first->mark.channels);
    auto* all = new QCheckBox(Tr::tr("All of these"));
    all->setObjectName("allMarks");

    auto* layout = new QGridLayout;
    (new QVBoxLayout(&dialog))->addLayout(layout, 1);
    layout->addWidget(
        plainLabel(Tr::tr("Type the channels, tick them, or drag over them. With none, a mark is on all channels.")), 0,
        0, 1, 2);
    layout->addWidget(channels->makeRangeField(), 1, 0);
    layout->addWidget(channels, 2, 0);
    layout->addWidget(plainLabel(Tr::tr("Give them to these marks:")), 3, 0);
    layout->addWidget(marks, 4, 0);
    layout->addWidget(all, 5, 0);
    layout->addWidget(mapToChooseOn(workspace, *channels), 1, 1, 5, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    refuseUnknownChannels(*channels, *addDialogButtons(dialog));
    QObject::connect(all, &QCheckBox::toggled, marks, [marks](bool on) {
        for (int row = 0; row < marks->count(); ++row)
            marks->item(row)->setCheckState(on ? Qt::Checked : Qt::Unchecked);
    });
    dialog.resize(980, 600);
    if (dialog.exec() != QDialog::Accepted)
        return;
    std::vector<StudyEvent> ticked;
    for (int row = 0; row < marks->count(); ++row)
        // As it is now, since another window may have changed it meanwhile.
        if (const StudyEvent* event = workspace.findEvent(offered[row].recording, offered[row].mark.id);
            event && marks->item(row)->checkState() == Qt::Checked)
            ticked.push_back(*event);
    if (ticked.empty())
        workspace.hint(Tr::tr("No mark was ticked, so none has changed."));
    markCommands.setChannels(ticked, channels->ticked());
}

} // namespace ictoscope
