#include "app/icons.h"
#include "app/mainwindow.h"
#include "app/menus/menus.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/viewer/pagepainter.h"
#include "widgets/viewer/traceview.h"

#include <QComboBox>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

#include <QInputDialog>
#include <QLayout>
#include <cmath>

namespace ictoscope {
namespace {

/// A box of values that follows the view, and also shows a value that is not among its own.
struct ValueBox {
    const char* name;
    QString title;
    std::vector<double> values;
    std::function<QString(double)> text;
    std::function<double()> get;
    std::function<void(double)> set;
    /// Where there is one, the box ends in "Other…", which calls it.
    std::function<std::optional<double>()> ask;
};

void addBox(MainWindow& window, QToolBar& bar, const ValueBox& spec)
{
    auto* box = new QComboBox;
    box->setObjectName(spec.name);
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(30);
    describe(box, spec.title);
    for (const double value : spec.values)
        box->addItem(spec.text(value), value);
    if (spec.ask)
        box->addItem(Tr::tr("Other…"));
    box->setFixedWidth(box->sizeHint().width());
    const auto follow = [box, spec, ownCount = box->count()] {
        const double value = spec.get();
        const auto isValue = [value](double other) { return std::abs(other - value) <= 1e-6 * std::abs(value); };
        if (box->currentData().isValid() && isValue(box->currentData().toDouble()))
            return;
        const auto found = std::ranges::find_if(spec.values, isValue);
        box->removeItem(ownCount);
        if (found == spec.values.end())
            box->addItem(spec.text(value), value);
        box->setCurrentIndex(found == spec.values.end() ? ownCount : static_cast<int>(found - spec.values.begin()));
    };
    View& view = window.workspace().view();
    QObject::connect(&view, &View::displayChanged, box, follow);
    QObject::connect(&view, &View::pageChanged, box, follow);
    QObject::connect(box, &QComboBox::activated, box, [box, spec, follow] {
        if (const std::optional<double> value =
                box->currentData().isValid() ? box->currentData().toDouble() : spec.ask())
            spec.set(*value);
        follow();
    });
    follow();
    bar.addWidget(box);
}

std::optional<Hertz> askForFrequency(MainWindow& window, const QString& title, Hertz DisplayFilter::* member)
{
    DisplayFilter filter = window.workspace().view().display().filter;
    bool isAccepted = false;
    filter.*member = QInputDialog::getDouble(&window, Tr::tr("Filter"), title + '\n' + Tr::tr("Frequency in Hz"),
                                             filter.*member, 0, 100'000, 2, &isAccepted);
    return isAccepted ? std::optional(filter.*member) : std::nullopt;
}

void setFilter(Workspace& workspace, Hertz DisplayFilter::* member, Hertz value)
{
    DisplayFilter filter = workspace.view().display().filter;
    filter.*member = value;
    const bool passesNothing = filter.lowPass > 0 && filter.highPass >= filter.lowPass;
    if (passesNothing) {
        (member == &DisplayFilter::highPass ? filter.lowPass : filter.highPass) = 0;
        workspace.hint(Tr::tr("The other filter is now off, since the two together would pass nothing."));
    }
    workspace.view().changeDisplay([&](Display& display) { display.filter = filter; });
}

void addFilterBoxes(MainWindow& window, QToolBar& bar)
{
    View& view = window.workspace().view();
    const auto add = [&](const char* name, const QString& title, const QString& on, const QString& off,
                         Hertz DisplayFilter::* member, const std::vector<double>& values) {
        addBox(window, bar,
               {name, title, values,
                [on, off](double value) { return value > 0 ? on.arg(QLocale().toString(value)) : off; },
                [&view, member] { return view.display().filter.*member; },
                [&window, member](double value) { setFilter(window.workspace(), member, value); },
                [&window, title, member] { return askForFrequency(window, title, member); }});
    };
    add("highPass", Tr::tr("High-pass filter, for display only"), Tr::tr("HP %1 Hz"), Tr::tr("HP off"),
        &DisplayFilter::highPass, {0, 0.1, 0.3, 0.5, 1, 1.6, 3, 5, 10, 30, 80});
    add("lowPass", Tr::tr("Low-pass filter, for display only"), Tr::tr("LP %1 Hz"), Tr::tr("LP off"),
        &DisplayFilter::lowPass, {0, 15, 30, 35, 50, 70, 100, 150, 300, 500});
    add("notch", Tr::tr("Mains notch filter, for display only"), Tr::tr("Notch %1"), Tr::tr("No notch"),
        &DisplayFilter::notch, {0, 50, 60});
}

void addScaleBoxes(MainWindow& window, QToolBar& bar)
{
    View& view = window.workspace().view();
    addBox(window, bar,
           {"sensitivity",
            Tr::tr("Sensitivity (Up and Down)"),
            {0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500},
            [](double value) { return value > 0 ? Tr::tr("%1 µV/mm").arg(QLocale().toString(value)) : Tr::tr("Fit"); },
            [&view] { return view.display().microvoltsPerMm; },
            [&view](double value) {
                view.changeDisplay([value](Display& display) { display.microvoltsPerMm = value; });
            }});
    // Paper speeds share the box with page lengths, as negative values.
    addBox(window, bar,
           {"pageLength",
            Tr::tr("Length of a page, or paper speed (Ctrl with + and −)"),
            {1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1800, 3600, -10, -15, -30, -60},
            [](double value) {
                return value > 0 ? durationText(value) : Tr::tr("%1 mm/s").arg(QLocale().toString(-value));
            },
            [&view] {
                return view.display().millimetresPerSecond > 0 ? -view.display().millimetresPerSecond
                                                               : view.page().duration();
            },
            [&view](double value) {
                if (value > 0)
                    view.setPageLength(value);
                else
                    view.changeDisplay([value](Display& display) { display.millimetresPerSecond = -value; });
            }});
}

void addMontageButton(MainWindow& window, QToolBar& bar)
{
    auto* button = new QToolButton;
    button->setObjectName("montageButton");
    button->setMenu(window.findChild<QMenu*>("montageMenu"));
    button->setPopupMode(QToolButton::InstantPopup);
    describe(button, Tr::tr("Montage"));
    button->setFixedWidth(button->fontMetrics().horizontalAdvance(Montage{Montage::Kind::Longitudinal}.title()) + 26);
    Workspace& workspace = window.workspace();
    const auto follow = [button, &workspace] {
        const View& view = workspace.view();
        const Montage& montage = workspace.study().montage;
        const bool asRecorded = !view.offers(montage.kind) || montage.kind == Montage::Kind::AsRecorded;
        const QString title = !asRecorded                ? montage.title()
                              : view.isRecordedBipolar() ? Tr::tr("Bipolar, as recorded")
                                                         : Montage().title();
        button->setText(plainMenuText(button->fontMetrics().elidedText(title, Qt::ElideRight, button->width() - 24)) +
                        "  ");
    };
    QObject::connect(&workspace.view(), &View::tracesChanged, button, follow);
    follow();
    bar.addWidget(button);
}

} // namespace

void addToolBars(MainWindow& window)
{
    QToolBar* bar = window.addToolBar(Tr::tr("Toolbar"));
    bar->setObjectName("mainToolBar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    bar->setIconSize({18, 18});
    bar->layout()->setContentsMargins({});
    const auto addCommands = [&](std::initializer_list<std::pair<const char*, QString>> commands) {
        for (const auto& [name, text] : commands) {
            QAction* action = window.command(name);
            if (action->toolTip() == action->iconText())
                action->setToolTip(
                    QString("%1 (%2)").arg(action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
            action->setIconText(text);
            action->setIcon(iconOf(name));
            action->setIconVisibleInMenu(false);
            bar->addAction(action);
            bar->widgetForAction(action)->setObjectName(QString(name) + "Tool");
            bar->widgetForAction(action)->setFont(scaled(window.font(), 0.88));
        }
    };
    addCommands({{"open", Tr::tr("Open")}});
    bar->addSeparator();
    addMontageButton(window, *bar);
    addFilterBoxes(window, *bar);
    addScaleBoxes(window, *bar);
    bar->addSeparator();
    addCommands(
        {{"previousPage", Tr::tr("Back")}, {"pageAutomatically", Tr::tr("Play")}, {"nextPage", Tr::tr("Forward")}});
    bar->addSeparator();
    addCommands({{"selectMode", Tr::tr("Select")},
                 {"markMode", Tr::tr("Mark")},
                 {"measureMode", Tr::tr("Measure")},
                 {"showOverlay", Tr::tr("Overlay")}});
    auto* mark = qobject_cast<QToolButton*>(bar->widgetForAction(window.command("markMode")));
    mark->setMenu(window.findChild<QMenu*>("markTypeMenu"));
    mark->setPopupMode(QToolButton::MenuButtonPopup);
    const int room =
        std::max(mark->fontMetrics().horizontalAdvance(Tr::tr("Mark")), 8 * mark->fontMetrics().averageCharWidth());
    mark->setFixedWidth(room + 24);
    QObject::connect(&window.markCommands(), &MarkCommands::typeChanged, mark, [&window, mark, room] {
        const QString& type = window.markCommands().type();
        window.command("markMode")
            ->setIconText(type == marktype::seizure
                              ? Tr::tr("Mark")
                              : mark->fontMetrics().elidedText(markTypeTitle(type), Qt::ElideRight, room));
    });
    bar->addSeparator();
    addCommands({{"findSeizures", Tr::tr("Find Seizures", "a toolbar button")},
                 {"train", Tr::tr("Train", "a toolbar button")},
                 {"report", Tr::tr("Report")}});

    auto* live = new QToolButton;
    live->setText(Tr::tr("● Live"));
    describe(live, Tr::tr("Stop following the recording"));
    QAction* liveShown = bar->addWidget(live);
    liveShown->setVisible(false);
    QObject::connect(live, &QToolButton::clicked, &window.follower(), &Follower::stop);
    QObject::connect(&window.follower(), &Follower::followingChanged, liveShown,
                     [&window, liveShown] { liveShown->setVisible(window.follower().isFollowing()); });
}

} // namespace ictoscope
