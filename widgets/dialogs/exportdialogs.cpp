#include "widgets/dialogs/exportdialogs.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/clockbox.h"
#include "widgets/dialogs/forms.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <cmath>
#include <numeric>

namespace ictoscope {
namespace {

class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const char* name, const QString& title) : QDialog(parent), form(new QFormLayout(this))
    {
        setObjectName(name);
        setWindowTitle(title);
        form->setSizeConstraint(QLayout::SetFixedSize);
    }

    QLabel* addRemark(const QString& text = {})
    {
        QLabel* label = plainLabel(text);
        label->setMinimumWidth(70 * fontMetrics().averageCharWidth());
        form->addRow(label);
        return label;
    }

    QCheckBox* addTick(const char* name, const QString& text, bool on)
    {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(on);
        form->addRow(box);
        return box;
    }

    QDoubleSpinBox* addSeconds(const char* name, const QString& label, Seconds value, Seconds most)
    {
        auto* box = new QDoubleSpinBox;
        box->setDecimals(0);
        box->setRange(0, most);
        box->setSuffix(' ' + Tr::tr("s"));
        box->setValue(value);
        addField(*form, label, box, name);
        return box;
    }

    QFormLayout* form;
};

} // namespace

std::optional<MarksExport> askForMarksExport(const Workspace& workspace, QWidget* parent)
{
    FormDialog dialog(parent, "exportMarksDialog", Tr::tr("Export Marks"));
    const std::size_t count = workspace.study().readableCount();
    const std::size_t current = workspace.view().recordingIndex();
    auto* format = new QComboBox;
    format->addItems({Tr::tr("All marks, as CSV"), Tr::tr("Seizures, as a SzCORE events table (TSV)")});
    addField(*dialog.form, Tr::tr("Format"), format, "format");
    auto* scope = new QComboBox;
    scope->addItem(dialog.fontMetrics().elidedText(workspace.nameOf(current), Qt::ElideMiddle, 400));
    if (count > 1)
        scope->addItem(Tr::tr("All %1 recordings").arg(count));
    scope->setCurrentIndex(scope->count() - 1);
    addField(*dialog.form, Tr::tr("Recordings"), scope, "scope");
    QLabel* remark = dialog.addRemark();
    const auto explain = [=] {
        remark->setText(
            format->currentIndex() == 0
                ? Tr::tr("One table with every mark, its note and its author. Importing it gives the same marks again.")
                : Tr::tr("One table for each recording. A recording with no marked seizure is written as free of "
                         "seizures."));
    };
    QObject::connect(format, &QComboBox::currentIndexChanged, &dialog, explain);
    explain();
    addDialogButtons(dialog, Tr::tr("Export…"));
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    MarksExport chosen{format->currentIndex() == 0, {current}};
    if (scope->currentIndex() == 1) {
        chosen.recordings.resize(count);
        std::iota(chosen.recordings.begin(), chosen.recordings.end(), 0);
    }
    return chosen;
}

std::optional<ClipExport> askForClipExport(const Workspace& workspace, QWidget* parent)
{
    const View& view = workspace.view();
    const Span wanted = view.selection().value_or(view.page());
    const std::size_t index = view.selection() ? workspace.study().recordingAt(wanted.start) : view.recordingIndex();
    const StudyRecording entry = workspace.study().recordings[index];
    const Span proposed = wanted.shifted(-entry.span.start);
    const Seconds duration = entry.recording->duration();

    FormDialog dialog(parent, "exportClipDialog", Tr::tr("Export Clip"));
    dialog.addRemark(Tr::tr("The clip holds this part of %1 and its marks.").arg(workspace.nameOf(index)));
    const QDateTime start = entry.recording->start();
    auto* from = new ClockBox(start, proposed.start, duration);
    auto* to = new ClockBox(start, proposed.end, duration);
    addField(*dialog.form, Tr::tr("From"), from, "from");
    addField(*dialog.form, Tr::tr("To"), to, "to");
    const Seconds margin = workspace.currentEvent() ? 30 : 0;
    QDoubleSpinBox* before = dialog.addSeconds("before", Tr::tr("Margin before"), margin, 86'400);
    QDoubleSpinBox* after = dialog.addSeconds("after", Tr::tr("Margin after"), margin, 86'400);
    const auto withMargins = [=] {
        return Span{std::max(0.0, from->value() - before->value()),
                    std::min(to->maximum(), to->value() + after->value())};
    };
    auto* whole = new QPushButton(Tr::tr("Whole Recording"));
    whole->setObjectName("wholeRecording");
    whole->setAutoDefault(false);
    dialog.form->addRow(QString(), whole);
    QLabel* extent = dialog.addRemark();
    extent->setObjectName("extent");
    auto* form = new QComboBox;
    form->addItems(
        {Tr::tr("All channels, as they are stored"), Tr::tr("As shown: these traces, with the page's filters")});
    addField(*dialog.form, Tr::tr("Signals"), form, "signals");
    QCheckBox* deidentify = dialog.addTick("deidentify", Tr::tr("De-identify: leave out names, codes, dates and notes"),
                                           workspace.hidesIdentity());
    QPushButton* accept = addDialogButtons(dialog, Tr::tr("Export…"));

    const auto describeExtent = [=] {
        const Span span = withMargins();
        const std::vector<Segment> parts =
            span.isEmpty() || to->value() < from->value() ? std::vector<Segment>() : entry.recording->segmentsIn(span);
        accept->setEnabled(!parts.empty());
        if (parts.empty())
            return extent->setText(Tr::tr("There is no signal in this span."));
        const Span written{parts.front().span.start, parts.back().span.end};
        extent->setText(
            Tr::tr("The clip runs from %1 to %2 (%3).")
                .arg(clockText(start, written.start), clockText(start, written.end), durationText(written.duration())) +
            (parts.size() > 1 ? ' ' + Tr::tr("Its gaps make %1 files of it.").arg(parts.size()) : QString()));
    };
    for (QDoubleSpinBox* box : std::initializer_list<QDoubleSpinBox*>{from, to, before, after})
        QObject::connect(box, &QDoubleSpinBox::valueChanged, &dialog, describeExtent);
    QObject::connect(whole, &QPushButton::clicked, &dialog, [=] {
        from->setValue(0);
        to->setValue(to->maximum());
    });
    describeExtent();
    from->selectAll();
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    ClipExport chosen{index, {withMargins(), {}, deidentify->isChecked()}};
    if (form->currentIndex() == 1) {
        std::vector<Derivation> traces = view.montageOf(*entry.recording);
        const QStringList& hidden = workspace.study().hiddenTraces;
        if (std::ranges::any_of(traces, [&](const Derivation& trace) { return !hidden.contains(trace.name); }))
            std::erase_if(traces, [&](const Derivation& trace) { return hidden.contains(trace.name); });
        chosen.request.processing = {traces, workspace.study().montage.kind, view.display().filter};
    }
    return chosen;
}

} // namespace ictoscope
