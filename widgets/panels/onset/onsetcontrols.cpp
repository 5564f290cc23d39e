#include "widgets/panels/onset/onsetcontrols.h"

#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/study/seizurereadings.h"
#include "widgets/common/plaintext.h"
#include "widgets/panels/signal/signalplots.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace ictoscope {
namespace {

QDoubleSpinBox* numberBox(const char* objectName, const QString& name, double step)
{
    auto* box = new QDoubleSpinBox;
    box->setObjectName(objectName);
    box->setPrefix(name + ' ');
    box->setDecimals(1);
    box->setRange(0, 100);
    box->setSingleStep(step);
    box->setKeyboardTracking(false);
    return box;
}

QLineEdit* bandBox(const char* objectName)
{
    auto* box = new QLineEdit;
    box->setObjectName(objectName);
    box->setFixedWidth(box->fontMetrics().horizontalAdvance("000.0–000.0 Hz"));
    return box;
}

} // namespace

OnsetControls::OnsetControls(Workspace& workspace, QObject* parent,
                             const std::function<void(QWidget*, const QString&)>& add)
    : QObject(parent), m_workspace(workspace), m_seizures(new QPushButton), m_baseline(new QComboBox),
      m_slow(bandBox("slowBand")), m_fast(bandBox("fastBand")), m_bias(numberBox("onsetBias", Tr::tr("Bias"), 0.1)),
      m_threshold(numberBox("onsetThreshold", Tr::tr("Threshold"), 1))
{
    m_seizures->setObjectName("comparedSeizures");
    m_seizures->setMenu(new QMenu(m_seizures));
    m_baseline->setObjectName("onsetBaseline");
    m_baseline->addItems({Tr::tr("Usual baseline"), Tr::tr("Whole study"), Tr::tr("Selected stretch")});
    add(m_seizures, Tr::tr("The seizures that enter the agreement, here and in the report"));
    add(m_baseline, Tr::tr("What the onset is compared with. The usual baseline is the study's background on "
                           "the scalp, and otherwise the 15 s before the onset."));
    add(m_slow, Tr::tr("The slow band"));
    add(m_fast, Tr::tr("The fast band"));
    add(m_bias, Tr::tr("Page-Hinkley bias: how far a rise must exceed the mean so far to count"));
    add(m_threshold, Tr::tr("Page-Hinkley threshold: the sum of excesses that makes an onset"));
    showSettings();

    connect(m_seizures->menu(), &QMenu::aboutToShow, this, &OnsetControls::listSeizures);
    connect(m_baseline, &QComboBox::activated, this, &OnsetControls::chooseBaseline);
    connect(m_slow, &QLineEdit::editingFinished, this, [this] { takeBand(m_slow, &OnsetSettings::slow); });
    connect(m_fast, &QLineEdit::editingFinished, this, [this] { takeBand(m_fast, &OnsetSettings::fast); });
    for (const auto& [box, number] :
         {std::pair(m_bias, &OnsetSettings::bias), {m_threshold, &OnsetSettings::threshold}})
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, member = number](double value) {
            m_workspace.editStudy([&](Study& study) { study.onsetSettings.*member = value; });
        });
    workspace.onChange(StudyPart::Onsets, this, [this] { showSettings(); });
}

void OnsetControls::showThoseFor(bool isOnScalp, bool areAllSeizures)
{
    for (QWidget* control : std::initializer_list<QWidget*>{m_slow, m_fast, m_bias, m_threshold})
        control->setVisible(!isOnScalp);
    m_seizures->setVisible(areAllSeizures);
    m_seizures->setText(
        Tr::tr("%1 of %2").arg(m_workspace.onsets().compared().size()).arg(m_workspace.seizures().size()));
}

void OnsetControls::showSettings()
{
    const OnsetSettings& settings = m_workspace.study().onsetSettings;
    const std::array quiet{QSignalBlocker(m_bias), QSignalBlocker(m_threshold)};
    m_baseline->setCurrentIndex(static_cast<int>(settings.baseline));
    const auto exact = [](Band band) {
        return Tr::tr("%1–%2 Hz").arg(QLocale().toString(band.low), QLocale().toString(band.high));
    };
    m_slow->setText(exact(settings.slow));
    m_fast->setText(exact(settings.fast));
    m_bias->setValue(settings.bias);
    m_threshold->setValue(settings.threshold);
}

void OnsetControls::takeBand(QLineEdit* box, Band OnsetSettings::* band)
{
    if (const std::optional<Band> typed = bandFromText(box->text()); typed && typed->high <= limits::rateHz)
        m_workspace.editStudy([&](Study& study) { study.onsetSettings.*band = *typed; });
    else
        m_workspace.hint(Tr::tr("Write each band as two frequencies at least 1 Hz apart, such as 12.4-97."));
    showSettings();
}

void OnsetControls::chooseBaseline()
{
    constexpr Seconds longest = 600;
    OnsetSettings settings = m_workspace.study().onsetSettings;
    settings.baseline = static_cast<OnsetSettings::Against>(m_baseline->currentIndex());
    settings.baselineRecording.clear();
    settings.baselineSpan = {};
    if (settings.baseline == OnsetSettings::Against::Stretch) {
        const std::optional<Span> selection = m_workspace.view().selection();
        const StudyEvent* picked = m_workspace.currentEvent();
        if (!selection || (picked && picked->mark.isSeizure())) {
            m_workspace.hint(
                Tr::tr("Drag over a stretch without a seizure first, and then choose it as the baseline."));
            return showSettings();
        }
        const StudyRecording& entry = m_workspace.study().recordings[m_workspace.study().recordingAt(selection->start)];
        settings.baselineRecording = entry.identity;
        settings.baselineSpan = selection->intersection(Span{0, longest}.shifted(selection->start))
                                    .intersection(entry.span)
                                    .shifted(-entry.span.start);
        m_workspace.hint(Tr::tr("The selected stretch is now the baseline."));
    }
    m_workspace.editStudy([&](Study& study) { study.onsetSettings = settings; });
}

void OnsetControls::listSeizures()
{
    QMenu& menu = *m_seizures->menu();
    menu.clear();
    const std::vector<Seizure> seizures = m_workspace.seizures();
    const std::vector<bool> isCompared = comparedSeizures(m_workspace.study(), seizures);
    for (std::size_t index = 0; index < seizures.size(); ++index) {
        StudyEvent event = eventOf(m_workspace.study(), seizures[index]);
        event.seizure = index;
        QAction* action = menu.addAction(plainMenuText(m_workspace.onsets().nameOf(event)));
        action->setCheckable(true);
        action->setChecked(isCompared[index]);
        connect(action, &QAction::toggled, this, [this, seizures, index](bool on) {
            m_workspace.editStudy([&](Study& study) {
                describeSeizure(study, seizures, index, [on](SeizureReading& reading) { reading.isCompared = on; });
            });
        });
    }
}

} // namespace ictoscope
