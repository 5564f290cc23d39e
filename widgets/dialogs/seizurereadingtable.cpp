#include "widgets/dialogs/seizurereadingtable.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/seizurereadings.h"
#include "widgets/common/eventtext.h"
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>

namespace ictoscope {
namespace {

enum ReadingColumn : int { OnsetColumn, SideColumn, RegionColumn, TypeColumn, PageColumn, ReadingColumnCount };

QComboBox* choiceOrText(const QString& name, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->addItems(choices);
    box->setEditText({});
    box->lineEdit()->setMaxLength(200);
    return box;
}

/// Until the reader has written one, its type is that of its marks.
SeizureReading shownReading(SeizureReading reading, const Seizure& seizure)
{
    if (const QString type = seizure.summary().type; reading.type.isEmpty() && type != marktype::seizure)
        reading.type = markTypeTitle(type);
    return reading;
}

} // namespace

SeizureReadingTable::SeizureReadingTable(Workspace& workspace)
    : QTableWidget(0, ReadingColumnCount), m_workspace(workspace)
{
    setHorizontalHeaderLabels({Tr::tr("Onset"), Tr::tr("Side"), Tr::tr("Region"), Tr::tr("Type"), Tr::tr("EEG page")});
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setSelectionMode(QAbstractItemView::NoSelection);
    setTabKeyNavigation(false);
    listSeizures();
    connect(&workspace, &Workspace::eventsChanged, this, &SeizureReadingTable::listSeizures);
    workspace.onChange(StudyPart::Report, this, [this] { showReadings(); });
}

void SeizureReadingTable::listSeizures()
{
    std::vector<std::pair<std::size_t, Span>> wanted;
    for (const Seizure& seizure : m_workspace.seizures())
        wanted.emplace_back(seizure.recording, seizure.span);
    if (std::exchange(m_listed, wanted) == wanted && !wanted.empty())
        return;
    setRowCount(0);
    for (const Seizure& seizure : m_workspace.seizures())
        addRow(seizure);
    showReadings();
    resizeColumnsToContents();
    for (const int column : {RegionColumn, TypeColumn})
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
}

void SeizureReadingTable::addRow(const Seizure& seizure)
{
    const StudyEvent event = eventOf(m_workspace.study(), seizure);
    const int row = rowCount();
    insertRow(row);
    setItem(row, OnsetColumn,
            new QTableWidgetItem(dayText(m_workspace.study(), event) + m_workspace.clockAt(event.span.start) +
                                 (seizure.hasEnd() ? ", " + durationText(event.mark.duration) : QString())));
    auto* side = new QComboBox;
    side->setAccessibleName(Tr::tr("Side"));
    for (int index = 0; index <= static_cast<int>(SeizureReading::Side::Unclear); ++index)
        side->addItem(sideTitle(static_cast<SeizureReading::Side>(index)));
    setCellWidget(row, SideColumn, side);
    connect(side, &QComboBox::currentIndexChanged, this, [this, row](int index) {
        changeReading(row,
                      [index](SeizureReading& reading) { reading.side = static_cast<SeizureReading::Side>(index); });
    });

    const auto addWords = [&](int column, QComboBox* box, QString SeizureReading::* words) {
        setCellWidget(row, column, box);
        connect(box, &QComboBox::currentTextChanged, this, [this, row, words](const QString& text) {
            changeReading(row, [&](SeizureReading& reading) { reading.*words = text.trimmed(); });
        });
    };
    addWords(RegionColumn,
             choiceOrText(Tr::tr("Region"), {Tr::tr("frontal"), Tr::tr("temporal"), Tr::tr("central"),
                                             Tr::tr("parietal"), Tr::tr("occipital"), Tr::tr("generalised")}),
             &SeizureReading::region);
    QStringList types = seizureSubtypes();
    std::ranges::transform(types, types.begin(), markTypeTitle);
    addWords(TypeColumn, choiceOrText(Tr::tr("Type"), types), &SeizureReading::type);

    auto* hasPage = new QCheckBox(Tr::tr("Include"));
    hasPage->setObjectName("hasPage");
    setCellWidget(row, PageColumn, hasPage);
    connect(hasPage, &QCheckBox::toggled, this,
            [this, row](bool on) { changeReading(row, [on](SeizureReading& reading) { reading.hasPage = on; }); });
}

void SeizureReadingTable::showReadings()
{
    const std::vector<Seizure>& seizures = m_workspace.seizures();
    const std::vector<SeizureReading> readings = readingsOf(m_workspace.study(), seizures);
    for (int row = 0; row < std::min<int>(rowCount(), static_cast<int>(readings.size())); ++row) {
        const SeizureReading reading = shownReading(readings[row], seizures[row]);
        auto* side = qobject_cast<QComboBox*>(cellWidget(row, SideColumn));
        auto* hasPage = qobject_cast<QCheckBox*>(cellWidget(row, PageColumn));
        const std::array quiet{QSignalBlocker(side), QSignalBlocker(hasPage)};
        side->setCurrentIndex(static_cast<int>(reading.side));
        hasPage->setChecked(reading.hasPage);
        for (const auto& [column, words] : {std::pair(RegionColumn, reading.region), {TypeColumn, reading.type}}) {
            auto* box = qobject_cast<QComboBox*>(cellWidget(row, column));
            const QSignalBlocker untold(box);
            if (box->currentText().trimmed() != words && !(box->hasFocus() && box->currentText().isEmpty()))
                box->setEditText(words);
        }
    }
}

void SeizureReadingTable::changeReading(int row, const std::function<void(SeizureReading&)>& change)
{
    const std::vector<Seizure> seizures = m_workspace.seizures();
    const auto which = static_cast<std::size_t>(row);
    const QString shownType = shownReading(readingsOf(m_workspace.study(), seizures).at(which), seizures[which]).type;
    m_workspace.editStudy([&](Study& study) {
        describeSeizure(study, seizures, which, [&](SeizureReading& reading) {
            reading.type = shownType;
            change(reading);
        });
    });
}

} // namespace ictoscope
