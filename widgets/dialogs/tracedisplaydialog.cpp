#include "widgets/dialogs/tracedisplaydialog.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/workspace/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace ictoscope {
namespace {

QString likeliestTrace(const View& view)
{
    if (!view.chosenTraces().isEmpty())
        return view.chosenTraces().first();
    for (const Derivation& trace : view.traces())
        if (view.recording()->recording->channels()[trace.channel].kind == ChannelKind::Ecg)
            return trace.name;
    return {};
}

class TraceDisplayDialog : public QDialog {
public:
    TraceDisplayDialog(QWidget* parent, const Workspace& workspace, const QString& trace)
        : QDialog(parent), m_displays(workspace.study().traceDisplays), m_pageFilter(workspace.view().display().filter)
    {
        setWindowTitle(Tr::tr("Single Channels"));
        for (const Derivation& each : workspace.view().allTraces())
            m_trace->addItem(each.name);
        m_trace->setCurrentText(trace);
        m_form->setSizeConstraint(QLayout::SetFixedSize);
        addField(*m_form, Tr::tr("Channel"), m_trace, "trace");
        m_sensitivity = addNumber("ownSensitivity", Tr::tr("Sensitivity"), Tr::tr("µV/mm"), Tr::tr("automatic"));
        m_hasFilters->setObjectName("ownFilters");
        m_form->addRow(m_hasFilters);
        m_highPass = addNumber("ownHighPass", Tr::tr("High-pass"), Tr::tr("Hz"), Tr::tr("off"));
        m_lowPass = addNumber("ownLowPass", Tr::tr("Low-pass"), Tr::tr("Hz"), Tr::tr("off"));
        m_notch = addNumber("ownNotch", Tr::tr("Notch"), Tr::tr("Hz"), Tr::tr("off"));
        m_form->addRow(m_problem);
        m_accept = addDialogButtons(*this);
        showTrace();
        connect(m_trace, &QComboBox::currentIndexChanged, this, &TraceDisplayDialog::showTrace);
        connect(m_hasFilters, &QCheckBox::toggled, this, &TraceDisplayDialog::takeFields);
    }

    const QMap<QString, TraceDisplay>& displays() const { return m_displays; }

private:
    QDoubleSpinBox* addNumber(const char* name, const QString& label, const QString& unit, const QString& zeroText)
    {
        auto* box = new QDoubleSpinBox;
        box->setRange(0, 100'000);
        box->setSuffix(' ' + unit);
        box->setSpecialValueText(zeroText);
        addField(*m_form, label, box, name);
        connect(box, &QDoubleSpinBox::valueChanged, this, &TraceDisplayDialog::takeFields);
        return box;
    }

    void showTrace()
    {
        const TraceDisplay own = m_displays.value(m_trace->currentText());
        const DisplayFilter filter = own.filter.value_or(m_pageFilter);
        m_sensitivity->setValue(own.microvoltsPerMm);
        m_highPass->setValue(filter.highPass);
        m_lowPass->setValue(filter.lowPass);
        m_notch->setValue(filter.notch);
        m_hasFilters->setChecked(own.filter.has_value());
        takeFields();
    }

    void takeFields()
    {
        TraceDisplay& own = m_displays[m_trace->currentText()] = {.microvoltsPerMm = m_sensitivity->value()};
        if (m_hasFilters->isChecked())
            own.filter = {m_highPass->value(), m_lowPass->value(), m_notch->value()};
        const bool passesNothing = own.filter && own.filter->lowPass > 0 && own.filter->highPass >= own.filter->lowPass;
        if (own == TraceDisplay())
            m_displays.remove(m_trace->currentText());
        for (QWidget* field : {m_highPass, m_lowPass, m_notch})
            m_form->setRowVisible(field, m_hasFilters->isChecked());
        m_form->setRowVisible(m_problem, passesNothing);
        m_trace->setEnabled(!passesNothing);
        m_accept->setEnabled(!passesNothing);
    }

    QMap<QString, TraceDisplay> m_displays;
    DisplayFilter m_pageFilter;
    QFormLayout* m_form = new QFormLayout(this);
    QComboBox* m_trace = new QComboBox;
    QCheckBox* m_hasFilters = new QCheckBox(Tr::tr("This channel has filters of its own"));
    QLabel* m_problem = plainLabel(Tr::tr("The high-pass must lie below the low-pass."));
    QDoubleSpinBox* m_sensitivity = nullptr;
    QDoubleSpinBox* m_highPass = nullptr;
    QDoubleSpinBox* m_lowPass = nullptr;
    QDoubleSpinBox* m_notch = nullptr;
    QPushButton* m_accept = nullptr;
};

} // namespace

void askForTraceDisplay(QWidget* parent, Workspace& workspace, QString trace)
{
    if (trace.isEmpty())
        trace = likeliestTrace(workspace.view());
    TraceDisplayDialog dialog(parent, workspace, trace);
    if (dialog.exec() == QDialog::Accepted)
        workspace.editStudy([&](Study& study) { study.traceDisplays = dialog.displays(); });
}

} // namespace ictoscope
