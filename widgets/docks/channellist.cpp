#include "widgets/docks/channellist.h"

#include "engine/core/tr.h"
#include "engine/store/merge.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"
#include "widgets/dialogs/tracedisplaydialog.h"
#include "widgets/viewer/pagescene.h"

#include <QApplication>
#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace ictoscope {
namespace {

constexpr int kindRole = Qt::UserRole;

/// Names the kind of each channel that is not EEG, at the right of its row.
class KindDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const QString kind = index.data(kindRole).toString();
        if (sizeHint(option, index).width() + option.fontMetrics.horizontalAdvance(kind) + 8 > option.rect.width())
            return;
        painter->save();
        painter->setPen(option.palette.color(
            option.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText : QPalette::PlaceholderText));
        painter->drawText(option.rect.adjusted(0, 0, -4, 0), Qt::AlignRight | Qt::AlignVCenter, kind);
        painter->restore();
    }
};

void addKindMenu(QMenu& menu, Workspace& workspace, const Channel& channel)
{
    QMenu* kinds = menu.addMenu(plainMenuText(Tr::tr("%1 Records").arg(channel.name)));
    kinds->addAction(plainMenuText(kindText(channel)))->setEnabled(false);
    kinds->addSeparator();
    for (int index = 0; index < channelKindKeys().size(); ++index) {
        const auto kind = static_cast<ChannelKind>(index);
        QAction* action = kinds->addAction(channelKindTitle(kind), &workspace, [&workspace, name = channel.name, kind] {
            workspace.setChannelKind(name, kind);
        });
        action->setObjectName("kind-" + channelKindKeys()[index]);
        action->setCheckable(true);
        action->setChecked(kind == channel.kind);
    }
}

void setMember(QStringList& list, const QString& name, bool isMember)
{
    list.removeAll(name);
    if (isMember)
        list << name;
}

} // namespace

ChannelList::ChannelList(Workspace& workspace)
    : m_workspace(workspace), m_search(new QLineEdit), m_traces(new QListWidget)
{
    m_search->setObjectName("channelSearch");
    m_search->setPlaceholderText(Tr::tr("Search"));
    m_search->setClearButtonEnabled(true);
    describe(m_search, Tr::tr("Show only channels whose names hold this text"));
    m_traces->setObjectName("channelList");
    describe(m_traces, Tr::tr("Channels"), Tr::tr("Untick a channel to hide it, and drag it to move it."));
    m_traces->setDragDropMode(QAbstractItemView::InternalMove);
    m_traces->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_traces->setContextMenuPolicy(Qt::CustomContextMenu);
    m_traces->setUniformItemSizes(true);
    m_traces->setItemDelegate(new KindDelegate(m_traces));
    m_traces->setMinimumHeight(40);
    auto* group = new QCheckBox(Tr::tr("Group by electrode"));
    group->setObjectName("groupByElectrode");
    describe(group, group->text(), Tr::tr("Keep each electrode's contacts together; on the scalp, each side"));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 2, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(m_search, 0, 0, 1, 2);
    layout->addWidget(m_traces, 1, 0, 1, 2);
    layout->addWidget(group, 2, 0, 1, 2);
    int place = 0;
    const auto button = [&](const char* name, const QString& text, const QString& toolTip, auto action) {
        auto* made = new QPushButton(text);
        made->setObjectName(name);
        made->setFocusPolicy(Qt::TabFocus);
        describe(made, text, toolTip);
        connect(made, &QPushButton::clicked, this, action);
        layout->addWidget(made, 3 + place / 2, place % 2);
        ++place;
    };
    button("channelUp", Tr::tr("Up"), Tr::tr("Move the channel up"), [this] { moveCurrent(-1); });
    button("channelDown", Tr::tr("Down"), Tr::tr("Move the channel down"), [this] { moveCurrent(1); });
    button("channelsBad", Tr::tr("Bad…"), Tr::tr("Choose the channels to leave out of averages and detection"),
           [this] { askForBadChannels(this, m_workspace); });
    button("channelsReset", Tr::tr("Reset"), Tr::tr("Show all channels in the montage's order"), [this] {
        m_search->clear();
        m_workspace.editStudy([](Study& study) { study.hiddenTraces = study.traceOrder = {}; });
    });

    View& view = workspace.view();
    connect(m_search, &QLineEdit::textChanged, this, [&view](const QString& text) {
        view.changeDisplay([&](Display& display) { display.search = text.trimmed(); });
    });
    connect(group, &QCheckBox::toggled, this,
            [&view](bool on) { view.changeDisplay([&](Display& display) { display.groupByElectrode = on; }); });
    connect(&view, &View::displayChanged, this, [this, group, &view] {
        group->setChecked(view.display().groupByElectrode);
        if (m_search->text().trimmed() != view.display().search)
            m_search->setText(view.display().search);
    });
    connect(m_traces, &QListWidget::itemChanged, this, [this](QListWidgetItem* changed) {
        const bool hide = changed->checkState() == Qt::Unchecked;
        m_workspace.editStudy([&](Study& study) {
            for (const QListWidgetItem* item : changed->isSelected() ? m_traces->selectedItems() : QList{changed})
                setMember(study.hiddenTraces, item->text(), hide);
        });
    });
    connect(m_traces->model(), &QAbstractItemModel::rowsMoved, this, &ChannelList::storeOrder, Qt::QueuedConnection);
    connect(m_traces, &QWidget::customContextMenuRequested, this, [this](const QPoint& position) {
        if (!m_traces->currentItem())
            return;
        QMenu menu;
        addTraceActions(menu, m_workspace, m_traces->currentItem()->text());
        menu.exec(m_traces->viewport()->mapToGlobal(position));
    });
    connect(&view, &View::tracesChanged, this, &ChannelList::list);
}

void ChannelList::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void ChannelList::list()
{
    const View& view = m_workspace.view();
    const Study& study = m_workspace.study();
    const std::vector<SceneRow> rows =
        view.recording() ? sceneRows(*view.recording()->recording, view.allTraces(), study.badChannels)
                         : std::vector<SceneRow>();
    const QSignalBlocker quiet(m_traces);
    // Items are reused, which keeps the scroll position and is safe from within their own change.
    while (m_traces->count() > std::ssize(rows))
        delete m_traces->takeItem(m_traces->count() - 1);
    while (m_traces->count() < std::ssize(rows))
        m_traces->addItem(QString());
    for (int index = 0; index < m_traces->count(); ++index) {
        QListWidgetItem* item = m_traces->item(index);
        const QString& name = rows[index].trace.name;
        QFont style = font();
        style.setStrikeOut(rows[index].bad);
        item->setText(name);
        item->setFont(style);
        const Channel& channel = view.recording()->recording->channels()[rows[index].trace.channel];
        item->setToolTip(plainToolTip(channel.name + ": " + kindText(channel)));
        item->setData(kindRole, channel.kind == ChannelKind::Eeg ? QString() : channelKindTitle(channel.kind));
        item->setCheckState(study.hiddenTraces.contains(name) ? Qt::Unchecked : Qt::Checked);
        item->setHidden(!name.contains(view.display().search, Qt::CaseInsensitive));
    }
}

void ChannelList::storeOrder()
{
    QStringList order;
    for (int row = 0; row < m_traces->count(); ++row)
        order << m_traces->item(row)->text();
    m_workspace.editStudy([&](Study& study) { study.traceOrder = order; });
}

void ChannelList::moveCurrent(int by)
{
    if (moveCurrentRow(*m_traces, by))
        storeOrder();
}

void addTraceActions(QMenu& menu, Workspace& workspace, const QString& trace)
{
    const View& view = workspace.view();
    const auto found = std::ranges::find(view.allTraces(), trace, &Derivation::name);
    if (found == view.allTraces().end())
        return;
    const auto toggle = [&](const QString& text, QStringList Study::* list, const QString& name) {
        QAction* action = menu.addAction(plainMenuText(text.arg(name)));
        action->setCheckable(true);
        action->setChecked((workspace.study().*list).contains(name));
        QObject::connect(action, &QAction::triggered, &workspace, [&workspace, list, name](bool on) {
            workspace.editStudy([&](Study& study) { setMember(study.*list, name, on); });
        });
    };
    toggle(Tr::tr("Hide %1"), &Study::hiddenTraces, trace);
    menu.addAction(plainMenuText(Tr::tr("Sensitivity and Filters of %1…").arg(trace)), &workspace,
                   [&workspace, trace] { askForTraceDisplay(QApplication::activeWindow(), workspace, trace); });
    const std::vector<Channel>& channels = view.recording()->recording->channels();
    QList<int> own{found->channel};
    if (found->reference.size() == 1)
        own << found->reference[0];
    for (const int index : std::as_const(own)) {
        const Channel& channel = channels[index];
        if (channel.isListedAsBad)
            menu.addAction(
                plainMenuText(Tr::tr("Use %1, Though the Data Set Calls It Bad").arg(channel.name)), &workspace,
                [&workspace, name = channel.name, kind = channel.kind] { workspace.setChannelKind(name, kind); });
        else
            toggle(Tr::tr("%1 Is Bad"), &Study::badChannels, channel.name);
    }
    for (const int index : std::as_const(own))
        addKindMenu(menu, workspace, channels[index]);
}

void askForBadChannels(QWidget* parent, Workspace& workspace)
{
    if (!workspace.view().recording())
        return;
    const QStringList before = workspace.study().badChannels;
    const auto bad =
        askForChannels(parent, Tr::tr("Bad Channels"),
                       Tr::tr("Bad channels stay visible, in grey, but are left out of averages and detection."),
                       channelNames(*workspace.view().recording()->recording), before);
    if (bad)
        workspace.editStudy([&](Study& study) { study.badChannels = merge::items(before, *bad, study.badChannels); });
}

} // namespace ictoscope
