#include "tests/app/audit.h"

#include <QtWidgets>
#include <qcustomplot.h>

namespace ictoscope::test {
namespace {

/// A 1366 x 768 screen, less a title bar and a task bar.
constexpr QSize roomOnScreen(1366, 700);

QString nameOf(const QWidget& widget)
{
    const QString text = widget.property("text").toString() + widget.property("currentText").toString();
    return QString("%1 %2 \"%3\"")
        .arg(widget.metaObject()->className(), widget.objectName(), text.isEmpty() ? widget.accessibleName() : text);
}

QList<QWidget*> shownIn(QWidget& window)
{
    QList<QWidget*> widgets = window.findChildren<QWidget*>();
    widgets.removeIf([&](const QWidget* widget) { return !widget->isVisible() || widget->window() != &window; });
    // A dock behind another's tab counts as visible, and is parked outside the window.
    widgets.removeIf([](const QWidget* widget) {
        while (widget && !widget->inherits("QDockWidget"))
            widget = widget->parentWidget();
        return widget && widget->visibleRegion().isEmpty();
    });
    return widgets;
}

bool scrolls(const QWidget* widget)
{
    while (widget && !qobject_cast<QAbstractScrollArea*>(widget->parentWidget()))
        widget = widget->parentWidget();
    return widget != nullptr;
}

int widthOf(const QWidget& widget, const QString& text)
{
    return widget.fontMetrics().size(Qt::TextShowMnemonic, text).width();
}

bool isCutOff(const QLabel& label)
{
    if (label.text().isEmpty())
        return false;
    if (!label.wordWrap())
        return label.sizeHint().width() > label.width();
    const QRect needed = label.fontMetrics().boundingRect(label.contentsRect(), Qt::TextWordWrap, label.text());
    return needed.height() > label.height() || needed.width() > label.width();
}

bool isCutOff(const QComboBox& box)
{
    QStyleOptionComboBox option;
    option.initFrom(&box);
    option.editable = box.isEditable();
    return widthOf(box, box.currentIndex() < 0 ? box.placeholderText() : box.currentText()) >
           box.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &box).width();
}

bool isCutOff(const QWidget& widget)
{
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        return isCutOff(*label);
    if (const auto* box = qobject_cast<const QComboBox*>(&widget))
        return isCutOff(*box);
    if (const auto* field = qobject_cast<const QLineEdit*>(&widget))
        return widthOf(widget,
                       field->parentWidget()->inherits("QAbstractSpinBox") ? field->text() : field->placeholderText()) >
               field->width();
    if (const auto* link = qobject_cast<const QCommandLinkButton*>(&widget))
        return widget.heightForWidth(link->width()) > link->height();
    if (const auto* button = qobject_cast<const QPushButton*>(&widget))
        return widthOf(widget, button->text()) + 8 > button->width();
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
        return widget.inherits("QToolBarExtension") || widget.parentWidget()->inherits("QTabBar") ||
               (!button->text().isEmpty() && button->icon().isNull() && button->sizeHint().width() > button->width());
    return false;
}

QStringList cutOffHeadings(const QHeaderView& header)
{
    QStringList texts;
    for (int section = 0; section < header.count() && header.orientation() == Qt::Horizontal; ++section) {
        const QString text = header.model()->headerData(section, Qt::Horizontal).toString();
        if (!header.isSectionHidden(section) && widthOf(header, text) + 4 > header.sectionSize(section))
            texts << text;
    }
    return texts;
}

QStringList cutOffCaptions(QCustomPlot& plot)
{
    QStringList texts;
    plot.replot();
    for (QCPLayoutElement* element : plot.plotLayout()->elements(true)) {
        if (const auto* title = qobject_cast<QCPTextElement*>(element)) {
            const QRect needed =
                QFontMetrics(title->font()).boundingRect(title->rect(), title->textFlags(), title->text());
            if (needed.width() > title->outerRect().width() || !plot.rect().contains(title->rect()))
                texts << title->text();
        }
        const auto* rect = qobject_cast<QCPAxisRect*>(element);
        const auto* scale = qobject_cast<QCPColorScale*>(element);
        for (const QCPAxis* axis : rect ? rect->axes() : scale ? QList{scale->axis()} : QList<QCPAxis*>()) {
            const int half = QFontMetrics(axis->labelFont()).size(0, axis->label()).width() / 2;
            const QPoint centre = axis->axisRect()->center();
            const bool isAcross = axis->orientation() == Qt::Horizontal;
            if (axis->visible() &&
                half > (isAcross ? element->outerRect().width() / 2 : std::min(centre.y(), plot.height() - centre.y())))
                texts << axis->label();
        }
    }
    return texts;
}

bool isControl(const QWidget& widget)
{
    const QWidget& parent = *widget.parentWidget();
    if (widget.inherits("QHeaderView") || widget.inherits("QTableCornerButton") ||
        widget.inherits("QDockWidgetTitleButton") || widget.inherits("QScrollBar") ||
        parent.inherits("QAbstractSpinBox") || parent.inherits("QComboBox") || parent.inherits("QLineEdit"))
        return false;
    return std::ranges::any_of(std::array{"QAbstractButton", "QComboBox", "QAbstractItemView", "QLineEdit",
                                          "QAbstractSlider", "QAbstractSpinBox", "QPlainTextEdit"},
                               [&](const char* kind) { return widget.inherits(kind); });
}

bool isInAMenu(const QObject* entry)
{
    const auto* menu = qobject_cast<const QMenu*>(entry);
    const auto* action = menu ? menu->menuAction() : qobject_cast<const QAction*>(entry);
    return action && std::ranges::any_of(action->associatedObjects(), [](const QObject* holder) {
               return holder->inherits("QMenuBar") || (holder->inherits("QMenu") && isInAMenu(holder));
           });
}

bool hasStandIn(const QWidget& control)
{
    const auto* button = qobject_cast<const QToolButton*>(&control);
    if (button && (isInAMenu(button->defaultAction()) ||
                   (button->menu() && std::ranges::all_of(button->menu()->actions(), [](const QAction* action) {
                        return action->isSeparator() || isInAMenu(action);
                    }))))
        return true;
    // The arrow keys move among radio buttons, and the button on a selection repeats the key 0.
    return control.inherits("QRadioButton") || control.objectName() == "markSelection";
}

QStringList entriesWithoutLetter(const QWidget& menu)
{
    const auto letterOf = [](const QAction* action) {
        return QKeySequence::mnemonic(action->text()).toString().right(1);
    };
    QString letters;
    for (const QAction* action : menu.actions())
        letters += letterOf(action);
    QStringList faults;
    for (const QAction* action : menu.actions()) {
        const bool couldHaveOne = std::ranges::any_of(action->text().toUpper(), [&](QChar letter) {
            return letter.unicode() < 128 && letter.isLetterOrNumber() && !letters.contains(letter);
        });
        if (letterOf(action).isEmpty() ? couldHaveOne : letters.count(letterOf(action)) > 1)
            faults << "no letter of its own: " + action->text();
    }
    return faults;
}

/// Tab goes down, or on to the right, until it starts over. Return accepts from any field.
QStringList surprisesOfKeys(QDialog& dialog)
{
    QList<QWidget*> stops;
    for (QWidget* next = dialog.nextInFocusChain(); next != &dialog; next = next->nextInFocusChain())
        if (next->isVisible() && isControl(*next) && (next->focusPolicy() & Qt::TabFocus) != 0 && !scrolls(next))
            stops << next;
    const auto placeOf = [&](const QWidget* stop) { return QRect(stop->mapTo(&dialog, QPoint()), stop->size()); };
    QStringList faults;
    for (qsizetype index = 0; index < stops.size(); ++index) {
        const QWidget* next = stops[(index + 1) % stops.size()];
        if (placeOf(next).top() < placeOf(stops[index]).bottom() &&
            placeOf(next).left() < placeOf(stops[index]).right())
            faults << "Tab goes back to: " + nameOf(*next);
    }
    if (faults.size() == 1)
        faults.clear();
    const auto field = std::ranges::find_if(stops, [](const QWidget* stop) { return !stop->inherits("QPushButton"); });
    if (const auto* accept = dialog.findChild<QPushButton*>("acceptDialog"); accept && field != stops.end()) {
        (*field)->setFocus();
        if (!accept->isDefault())
            faults << "Return does not accept " + dialog.windowTitle();
    }
    return faults;
}

} // namespace

QStringList clippedParts(QWidget& window)
{
    QStringList faults;
    const QSize size = window.inherits("QMainWindow") ? window.minimumSizeHint() : window.size();
    if (size.width() > roomOnScreen.width() || size.height() > roomOnScreen.height())
        faults << QString("too large: %1 x %2").arg(size.width()).arg(size.height());
    for (QWidget* widget : shownIn(window)) {
        const bool sticksOut = (isControl(*widget) || widget->inherits("QLabel")) && !scrolls(widget) &&
                               !widget->parentWidget()->rect().contains(widget->geometry());
        if (sticksOut || isCutOff(*widget))
            faults << "cut off: " + nameOf(*widget);
        auto* plot = qobject_cast<QCustomPlot*>(widget);
        const auto* header = qobject_cast<QHeaderView*>(widget);
        for (const QString& text : plot ? cutOffCaptions(*plot) : header ? cutOffHeadings(*header) : QStringList())
            faults << "cut off: " + text;
    }
    return faults;
}

QStringList unexplainedControls(QWidget& window)
{
    QStringList faults;
    for (QWidget* widget : shownIn(window)) {
        if (!isControl(*widget) && !widget->inherits("QCustomPlot"))
            continue;
        const bool hasCaption = widget->inherits("QAbstractButton") && !widget->property("text").toString().isEmpty();
        if (widget->accessibleName().isEmpty() && !hasCaption)
            faults << "no accessible name: " + nameOf(*widget);
        // Dialogs have room for labels and sentences; the main window explains itself through tooltips.
        const QString toolTip = QTextDocumentFragment::fromHtml(widget->toolTip()).toPlainText();
        if (window.inherits("QMainWindow") && isControl(*widget) && !widget->inherits("QAbstractItemView") &&
            !widget->inherits("QCommandLinkButton") &&
            (toolTip.isEmpty() || toolTip == widget->property("text").toString()))
            faults << "no tooltip: " + nameOf(*widget);
    }
    return faults;
}

QStringList mouseOnlyControls(QWidget& window)
{
    if (window.inherits("QMenu"))
        return entriesWithoutLetter(window);
    QStringList faults;
    if (const auto* bar = window.findChild<QMenuBar*>())
        faults << entriesWithoutLetter(*bar);
    if (auto* dialog = qobject_cast<QDialog*>(&window))
        faults << surprisesOfKeys(*dialog);
    for (const QWidget* widget : shownIn(window)) {
        const auto* view = qobject_cast<const QAbstractItemView*>(widget);
        const auto* text = qobject_cast<const QPlainTextEdit*>(widget);
        if (isControl(*widget) && (widget->focusPolicy() & Qt::TabFocus) == 0 && !hasStandIn(*widget))
            faults << "Tab passes it by: " + nameOf(*widget);
        else if ((view && view->tabKeyNavigation()) || (text && !text->isReadOnly() && !text->tabChangesFocus()))
            faults << "Tab never leaves it: " + nameOf(*widget);
    }
    return faults;
}

} // namespace ictoscope::test
