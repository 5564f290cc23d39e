#include "widgets/dialogs/meaningsdialog.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/marksources.h"
#include "engine/marks/notes/eventwords.h"
#include "engine/marks/notes/rereading.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace ictoscope {
namespace {

enum MeaningsColumn { TextColumn, CountColumn, MeaningColumn };

/// Those that need a decision come first, then those about seizures, then the commonest.
std::vector<MeaningsDialog::Text> textsOf(const std::vector<RecordingPtr>& recordings, const NoteMeanings& own,
                                          const Progress& progress)
{
    const NoteMeanings said = withLastingMeanings(own);
    QMap<QString, MeaningsDialog::Text> byKey;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const LoadedMarks loaded = marksOfSources(*recordings[index], said, progress.step(index, recordings.size()));
        for (const auto& [text, count] : loaded.labelCounts.asKeyValueRange()) {
            MeaningsDialog::Text& entry = byKey[noteKey(text)];
            if (entry.count == 0) {
                const EventMeaning meaning = meaningOf(text, said);
                entry = {text, 0, noteMeaningOf(meaning),
                         meaning.isDoubtful || meaning.looksLikeEdge ||
                             (meaning.isWeak && meaning.edge == EventMeaning::Edge::Start)};
            }
            entry.count += count;
        }
    }
    byKey.remove({});
    std::vector<MeaningsDialog::Text> texts(byKey.begin(), byKey.end());
    std::ranges::stable_sort(texts, {}, [](const MeaningsDialog::Text& text) {
        return std::tuple(!text.isUncertain, text.meaning, -text.count);
    });
    return texts;
}

} // namespace

MeaningsDialog::MeaningsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_search(new QLineEdit), m_texts(new QTreeWidget),
      m_lasting(new QCheckBox(Tr::tr("Remember this for every study, not only for this one"))),
      m_status(plainLabel(Tr::tr("Reading…")))
{
    setWindowTitle(Tr::tr("What Notes Mean"));
    m_search->setPlaceholderText(Tr::tr("Search"));
    describe(m_search, Tr::tr("Show only notes that hold this text"));
    m_texts->setObjectName("noteTexts");
    m_texts->setAccessibleName(Tr::tr("The texts of the study's notes"));
    m_texts->setHeaderLabels({Tr::tr("Note"), Tr::tr("Count"), Tr::tr("Meaning")});
    m_texts->setRootIsDecorated(false);
    m_texts->setUniformRowHeights(true);
    m_texts->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_texts->header()->setStretchLastSection(false);
    m_texts->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_texts->header()->setSectionResizeMode(TextColumn, QHeaderView::Stretch);
    m_lasting->setObjectName("lastingMeanings");

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(Tr::tr("These are the notes in the recordings and in the tables beside them. Select those that are "
                          "misread, and click what they mean. Marks that you have edited stay as they are.")));
    layout->addWidget(m_search);
    layout->addWidget(m_texts, 1);
    auto* choices = new QGridLayout;
    for (int index = 0; index < noteMeaningKeys().size(); ++index) {
        const auto meaning = static_cast<NoteMeaning>(index);
        auto* button = new QPushButton(noteMeaningTitle(meaning));
        button->setObjectName("means-" + noteMeaningKeys()[index]);
        button->setAutoDefault(false);
        button->setEnabled(false);
        connect(button, &QPushButton::clicked, this, [this, meaning] { choose(meaning); });
        connect(m_texts, &QTreeWidget::itemSelectionChanged, button,
                [this, button] { button->setEnabled(!m_texts->selectedItems().isEmpty()); });
        choices->addWidget(button, index / 3, index % 3);
    }
    layout->addLayout(choices);
    layout->addWidget(m_lasting);
    layout->addWidget(m_status);
    m_accept = addDialogButtons(*this, Tr::tr("Read the Notes Again"));
    m_accept->setEnabled(false);
    resize(680, 560);

    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& wanted) {
        for (int row = 0; row < m_texts->topLevelItemCount(); ++row)
            m_texts->topLevelItem(row)->setHidden(
                !m_texts->topLevelItem(row)->text(TextColumn).contains(wanted.trimmed(), Qt::CaseInsensitive));
    });
    workspace.onChange(StudyPart::Recordings, this, [this] { reject(); });
    m_job.onFailed = [this](const QString& message) { m_status->setText(message); };
    m_job.start([all = recordings(), own = workspace.study().noteMeanings](
                    const Progress& progress) { return textsOf(all, own, progress); },
                [this](const std::vector<Text>& texts) { list(texts); });
}

std::vector<RecordingPtr> MeaningsDialog::recordings() const
{
    std::vector<RecordingPtr> all;
    for (const StudyRecording& entry : m_workspace.study().recordings)
        if (entry.recording)
            all.push_back(entry.recording);
    return all;
}

void MeaningsDialog::list(const std::vector<Text>& texts)
{
    QList<QTreeWidgetItem*> items;
    for (const Text& text : texts) {
        items << new QTreeWidgetItem(
            {text.text.left(300), QString::number(text.count),
             text.isUncertain ? Tr::tr("Unclear, so only a note") : noteMeaningTitle(text.meaning)});
        items.last()->setData(TextColumn, Qt::UserRole, noteKey(text.text));
        items.last()->setTextAlignment(CountColumn, Qt::AlignCenter);
    }
    m_texts->addTopLevelItems(items);
    m_status->setText(texts.empty() ? Tr::tr("The recordings have no notes.")
                                    : Tr::tr("Different notes: %1. Unclear among them: %2.")
                                          .arg(texts.size())
                                          .arg(std::ranges::count(texts, true, &Text::isUncertain)));
}

void MeaningsDialog::choose(NoteMeaning meaning)
{
    QFont bold = font();
    bold.setBold(true);
    for (QTreeWidgetItem* item : m_texts->selectedItems()) {
        if (item->isHidden())
            continue;
        m_chosen[item->data(TextColumn, Qt::UserRole).toString()] = meaning;
        item->setText(MeaningColumn, noteMeaningTitle(meaning));
        item->setFont(MeaningColumn, bold);
    }
    m_accept->setEnabled(!m_chosen.isEmpty());
}

void MeaningsDialog::accept()
{
    if (!m_accept->isEnabled())
        return;
    m_accept->setEnabled(false);
    m_status->setText(Tr::tr("Reading…"));
    std::vector<MarkList> current(m_workspace.study().readableCount());
    for (std::size_t index = 0; index < current.size(); ++index)
        current[index] = m_workspace.marks().of(index);
    const auto reread = [all = recordings(), current, own = m_workspace.study().noteMeanings,
                         chosen = m_chosen](const Progress& progress) {
        const NoteMeanings before = withLastingMeanings(own);
        NoteMeanings after = before;
        after.insert(chosen);
        std::vector<MarkChange> changes;
        for (std::size_t index = 0; index < all.size(); ++index) {
            const auto marksUnder = [&](const NoteMeanings& said) {
                return marksOfSources(*all[index], said, progress.step(index, all.size())).marks;
            };
            std::ranges::move(
                changesOnRereading(all[index]->path(), *current[index], marksUnder(before), marksUnder(after)),
                std::back_inserter(changes));
        }
        return changes;
    };
    m_job.start(reread, [this, chosen = m_chosen](const std::vector<MarkChange>& changes) {
        const auto count = [&](std::optional<Mark> MarkChange::* side) {
            return std::ranges::count_if(changes, [&](const MarkChange& change) {
                return (change.*side).value_or(Mark{.type = {}}).isSeizure();
            });
        };
        if (changes.empty() || m_workspace.marks().edit(windowTitle(), changes)) {
            m_workspace.editStudy([&](Study& study) { study.noteMeanings.insert(chosen); });
            m_workspace.hint(Tr::tr("The notes were read again. Seizures added: %1. Removed: %2.")
                                 .arg(count(&MarkChange::after))
                                 .arg(count(&MarkChange::before)));
            try {
                if (m_lasting->isChecked())
                    storeLastingMeanings(withLastingMeanings(chosen));
            } catch (const Error& error) {
                m_workspace.notify(error.message());
            }
        }
        QDialog::accept();
    });
}

} // namespace ictoscope
