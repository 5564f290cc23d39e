#include "widgets/dialogs/montageeditor.h"

#include "engine/core/jsonfile.h"
#include "engine/core/tr.h"
#include "engine/study/studyfile.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"
#include "widgets/dialogs/channelchoice.h"
#include "widgets/dialogs/forms.h"

#include <QFormLayout>
#include <QJsonDocument>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace ictoscope {
namespace {

constexpr int channelRole = Qt::UserRole;
constexpr int referenceRole = Qt::UserRole + 1;

} // namespace

MontageEditor::MontageEditor(const Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_name(new QLineEdit), m_channels(new QListWidget), m_references(new QListWidget),
      m_rows(new QListWidget)
{
    setWindowTitle(Tr::tr("Edit Montage"));
    const Recording& recording = *workspace.view().recording()->recording;
    const Montage& present = workspace.study().montage;
    m_name->setText(present.kind == Montage::Kind::Custom ? present.name : Tr::tr("My montage"));
    m_channels->addItems(channelNames(recording));
    m_references->addItems(QStringList(Tr::tr("(as recorded)")) + channelNames(recording));
    m_references->setCurrentRow(0);
    m_rows->setDragDropMode(QAbstractItemView::InternalMove);
    if (present.kind == Montage::Kind::Custom) {
        for (const Montage::Row& row : present.rows)
            addRow(row);
    } else {
        for (const Derivation& trace : workspace.view().traces()) {
            Montage::Row row{recording.channels()[trace.channel].name};
            for (const int channel : trace.reference)
                row.reference << recording.channels()[channel].name;
            addRow(row);
        }
    }

    auto* lists = new QGridLayout;
    int column = 0;
    for (const auto& [list, name, title] : {std::tuple{m_channels, "montageChannels", Tr::tr("Channel")},
                                            {m_references, "montageReferences", Tr::tr("Minus (several: their mean)")},
                                            {m_rows, "montageRows", Tr::tr("Montage")}}) {
        list->setObjectName(name);
        list->setAccessibleName(title);
        list->setSelectionMode(QAbstractItemView::ExtendedSelection);
        lists->addWidget(plainLabel(title), 0, column);
        lists->addWidget(list, 1, column++);
    }
    auto* buttons = new QVBoxLayout;
    const auto button = [&](const char* name, const QString& text, auto action) {
        auto* made = new QPushButton(text);
        made->setObjectName(name);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, action);
        buttons->addWidget(made);
    };
    button("montageAdd", Tr::tr("Add"), [this] { addChosenRows(); });
    button("montageRemove", Tr::tr("Remove"), [this] { qDeleteAll(m_rows->selectedItems()); });
    button("montageClear", Tr::tr("Remove All"), [this] { m_rows->clear(); });
    button("montageUp", Tr::tr("Up"), [this] { moveCurrentRow(*m_rows, -1); });
    button("montageDown", Tr::tr("Down"), [this] { moveCurrentRow(*m_rows, 1); });
    buttons->addStretch();
    lists->addLayout(buttons, 1, column);

    auto* form = new QFormLayout;
    addField(*form, Tr::tr("Name"), m_name, "montageName");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addLayout(lists, 1);
    layout->addWidget(
        plainLabel(Tr::tr("The montage is offered for every study. Saving one without rows deletes it.")));
    QPushButton* save = addDialogButtons(*this, Tr::tr("Save"));
    connect(m_name, &QLineEdit::textChanged, save,
            [save](const QString& name) { save->setEnabled(!name.trimmed().isEmpty()); });
    connect(m_references, &QListWidget::itemDoubleClicked, this, &MontageEditor::addChosenRows);
    resize(700, 480);
}

void MontageEditor::addRow(const Montage::Row& row)
{
    const QString reference =
        row.reference.size() > 3 ? Tr::tr("mean of %1").arg(row.reference.size()) : row.reference.join('+');
    auto* item = new QListWidgetItem(reference.isEmpty() ? row.channel : row.channel + " − " + reference, m_rows);
    item->setData(channelRole, row.channel);
    item->setData(referenceRole, row.reference);
}

void MontageEditor::addChosenRows()
{
    QStringList reference;
    for (int row = 1; row < m_references->count(); ++row)
        if (m_references->item(row)->isSelected())
            reference << m_references->item(row)->text();
    for (int row = 0; row < m_channels->count(); ++row)
        if (m_channels->item(row)->isSelected())
            addRow({m_channels->item(row)->text(), reference});
    m_rows->scrollToBottom();
}

Montage MontageEditor::montage() const
{
    Montage montage{Montage::Kind::Custom, m_name->text().trimmed()};
    for (int row = 0; row < m_rows->count(); ++row)
        montage.rows.push_back(
            {m_rows->item(row)->data(channelRole).toString(), m_rows->item(row)->data(referenceRole).toStringList()});
    return montage;
}

std::vector<Montage> ownMontages()
{
    std::vector<Montage> montages;
    for (const QString& json : preferences().value("montages").toStringList()) {
        try {
            montages.push_back(montageFromJson(QJsonDocument::fromJson(json.toUtf8()).object()));
        } catch (const DamagedField&) {
            continue;
        }
    }
    return montages;
}

void storeOwnMontage(const Montage& montage)
{
    std::vector<Montage> montages = ownMontages();
    std::erase_if(montages, [&](const Montage& other) { return other.name == montage.name; });
    if (!montage.rows.empty())
        montages.push_back(montage);
    QStringList stored;
    for (const Montage& each : montages)
        stored << QString::fromUtf8(QJsonDocument(montageToJson(each)).toJson(QJsonDocument::Compact));
    preferences().setValue("montages", stored);
}

} // namespace ictoscope
