#include "widgets/dialogs/importdialog.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"
#include "engine/marks/knownmarks.h"
#include "engine/study/coverage.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <QTimer>

namespace ictoscope {
namespace {

constexpr std::size_t rowsShown = 300;
constexpr qsizetype columnsShown = 64;
constexpr int widestColumn = 260;
constexpr int typeColumn = 4;

/// Offers the types of mark in a cell, and hands on the one that is chosen.
class TypeDelegate : public QStyledItemDelegate {
public:
    TypeDelegate(QObject* parent, std::function<void(int row, const QString& type)> choose)
        : QStyledItemDelegate(parent), m_choose(std::move(choose))
    {
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        auto* box = new QComboBox(parent);
        box->setAccessibleName(Tr::tr("Type"));
        box->setPlaceholderText(index.data().toString());
        for (const QString& type :
             QStringList{marktype::seizure, marktype::note, marktype::onset, marktype::spike, marktype::artefact} +
                 seizureSubtypes())
            box->addItem(markTypeTitle(type), type);
        box->setCurrentIndex(box->findText(index.data().toString()));
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, box, row = index.row()] { m_choose(row, box->currentData().toString()); });
        return box;
    }
    void setEditorData(QWidget*, const QModelIndex&) const override {}
    void setModelData(QWidget*, QAbstractItemModel*, const QModelIndex&) const override {}

private:
    std::function<void(int, const QString&)> m_choose;
};

QTableWidget* readOnlyTable(const char* name, const QString& title)
{
    auto* table = new QTableWidget;
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    return table;
}

void fillRow(QTableWidget& table, int row, const QStringList& texts)
{
    for (int column = 0; column < table.columnCount(); ++column) {
        auto* item = new QTableWidgetItem(texts.value(column).left(300).simplified());
        item->setToolTip(plainToolTip(item->text()));
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, table.itemDelegateForColumn(column) != nullptr));
        table.setItem(row, column, item);
    }
}

void fitColumns(QTableWidget& table)
{
    // A stretched column would keep its stretched width as its own.
    table.horizontalHeader()->setStretchLastSection(false);
    table.resizeColumnsToContents();
    for (int column = 0; column < table.columnCount(); ++column)
        table.setColumnWidth(column, std::min(table.columnWidth(column) + 8, widestColumn));
    table.horizontalHeader()->setStretchLastSection(true);
}

ImportDialog::Preview previewOf(const std::shared_ptr<const MarkTable>& table,
                                const std::vector<RecordingPtr>& recordings, const std::vector<MarkList>& present,
                                ImportChoices choices, const Progress& progress)
{
    choices.meanings = withLastingMeanings(choices.meanings);
    std::vector<const Recording*> plain;
    std::ranges::transform(recordings, std::back_inserter(plain), &RecordingPtr::get);
    ImportResult result = importMarks(*table, plain, choices, progress);
    // The dialog shows the roles that were proposed, so importing them is the user's own choice.
    if (!result.layout.isCertain && !choices.roles && !result.question && result.layout.hasStart()) {
        choices.roles = result.layout.roles;
        result = importMarks(*table, plain, choices, progress);
        result.warnings.prepend(Tr::tr("No header says what the columns hold. Check the roles above them."));
    }
    ImportDialog::Preview preview{table, std::move(result), {}};
    leaveOutKnownMarks(preview.result, present);
    for (std::size_t index = 0; index < recordings.size(); ++index)
        for (const Mark& mark : preview.result.marks[index])
            preview.additions.emplace_back(index, mark);
    return preview;
}

} // namespace

ImportDialog::ImportDialog(Workspace& workspace, const QString& path, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_path(path),
      m_cells(readOnlyTable("importCells", Tr::tr("The file's rows"))), m_questions(new QFormLayout),
      m_status(plainLabel()), m_marks(readOnlyTable("importMarks", Tr::tr("Marks to import"))),
      m_messages(new QPlainTextEdit)
{
    setWindowTitle(Tr::tr("Import Marks"));
    m_status->setObjectName("importStatus");
    QFont bold = font();
    bold.setBold(true);
    m_status->setFont(bold);
    m_messages->setObjectName("importMessages");
    m_messages->setAccessibleName(Tr::tr("Skipped rows and remarks"));
    m_messages->setReadOnly(true);
    m_messages->setTabChangesFocus(true);
    m_messages->setFixedHeight(5 * fontMetrics().lineSpacing() + 12);
    m_messages->hide();
    m_marks->setColumnCount(7);
    m_marks->setHorizontalHeaderLabels({Tr::tr("Recording"), Tr::tr("Clock"), Tr::tr("Elapsed"), Tr::tr("Length"),
                                        Tr::tr("Type"), Tr::tr("Channels"), Tr::tr("Note")});
    m_marks->verticalHeader()->hide();
    m_marks->setEditTriggers(QAbstractItemView::AllEditTriggers);
    m_marks->setItemDelegateForColumn(typeColumn, new TypeDelegate(this, [this](int row, const QString& type) {
                                          m_preview.additions[row].second.type = type;
                                          m_marks->item(row, typeColumn)->setText(markTypeTitle(type));
                                          showCounts();
                                      }));

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(Tr::tr("%1 is read as shown. Where a column holds something else, change the list "
                                        "above it. Click a mark's type to change it.")
                                     .arg(QFileInfo(path).fileName())));
    layout->addWidget(m_cells, 1);
    layout->addLayout(m_questions);
    layout->addWidget(m_status);
    layout->addWidget(m_marks, 1);
    layout->addWidget(m_messages);
    m_accept = addDialogButtons(*this, Tr::tr("Import"));
    resize(900, 600);

    m_choices.meanings = workspace.study().noteMeanings;
    m_job.onFailed = [this](const QString& message) { m_status->setText(message); };
    workspace.onChange(StudyPart::Recordings, this, [this] { reject(); });
    connect(&workspace.marks(), &StudyMarks::loaded, this, &ImportDialog::reread);
    reread();
}

void ImportDialog::reread()
{
    std::vector<RecordingPtr> recordings;
    std::vector<MarkList> known;
    for (std::size_t index = 0; index < m_workspace.study().originalCount(); ++index) {
        recordings.push_back(m_workspace.study().recordings[index].recording);
        known.push_back(m_onlyReads ? std::make_shared<const std::vector<Mark>>() : m_workspace.marks().of(index));
    }
    m_accept->setEnabled(false);
    m_status->setText(Tr::tr("Reading…"));
    m_job.start(
        [table = m_preview.table, path = m_path, recordings, known, choices = m_choices](const Progress& progress) {
            return previewOf(table ? table : std::make_shared<const MarkTable>(readMarkTable(path, progress)),
                             recordings, known, choices, progress);
        },
        [this](Preview preview) { present(std::move(preview)); });
}

void ImportDialog::present(Preview preview)
{
    m_preview = std::move(preview);
    const ImportResult& result = m_preview.result;
    if (std::exchange(m_shownSheet, result.sheet) != result.sheet)
        showCells();
    if (result.question && !m_askedKeys.contains(result.question->key))
        addQuestion(*result.question);
    showMarks();
    showMessages();
    showCounts();
}

std::vector<std::size_t> ImportDialog::declaredFree() const
{
    const ImportResult& result = m_preview.result;
    std::vector<std::size_t> indexes;
    // A table that is only about other things, or about one recording that it does not name, declares nothing.
    if (result.question || !result.problem.isEmpty() || result.layout.column(ColumnRole::File) < 0 ||
        !result.skipped.empty())
        return indexes;
    const Patient patient = m_workspace.patient();
    for (std::size_t index = 0; index < result.covers.size(); ++index)
        if (result.covers[index] && result.marks[index].empty() && !patient.isLabelled(index))
            indexes.push_back(index);
    return indexes;
}

void ImportDialog::showCounts()
{
    const ImportResult& result = m_preview.result;
    std::vector<std::vector<Mark>> added(result.marks.size());
    for (const auto& [index, mark] : m_preview.additions)
        added[index].push_back(mark);
    std::vector<MarkedRecording> marked;
    marked.reserve(added.size());
    for (std::size_t index = 0; index < added.size(); ++index)
        marked.push_back({m_workspace.study().recordings[index].recording.get(), added[index]});
    const std::size_t seizures = seizuresOf(marked).size();
    m_status->setText(result.question ? Tr::tr("Answer the question to see the marks.")
                      : !result.problem.isEmpty()
                          ? result.problem
                          : (m_onlyReads ? Tr::tr("Marks in the table: %1. Seizures among them: %2. Skipped rows: %3.")
                                         : Tr::tr("Marks to import: %1. Seizures among them: %2. Skipped rows: %3."))
                                .arg(m_preview.additions.size())
                                .arg(seizures)
                                .arg(result.skipped.size()));
    m_accept->setEnabled((!m_preview.additions.empty() || !declaredFree().empty() ||
                          (m_onlyReads && std::ranges::count(result.covers, true) > 0)) &&
                         !m_workspace.marks().isLoading());
}

void ImportDialog::showCells()
{
    const ColumnLayout& layout = m_preview.result.layout;
    const auto rows =
        std::span(m_preview.table->sheets[m_preview.result.sheet].table.rows).subspan(layout.firstDataRow);
    m_cells->clear();
    m_cells->setColumnCount(static_cast<int>(std::min(layout.headers.size(), columnsShown)));
    m_cells->setRowCount(1 + static_cast<int>(std::min(rows.size(), rowsShown)));
    m_cells->setHorizontalHeaderLabels(layout.headers);
    m_cells->horizontalHeader()->setVisible(!layout.headers.join(QString()).isEmpty());
    QStringList lines{Tr::tr("Holds")};
    for (int row = 1; row < m_cells->rowCount(); ++row) {
        fillRow(*m_cells, row, rows[row - 1].cells);
        lines << QString::number(rows[row - 1].line);
    }
    m_cells->setVerticalHeaderLabels(lines);
    QWidget* previous = m_cells;
    for (int column = 0; column < m_cells->columnCount(); ++column) {
        auto* box = new QComboBox;
        box->setObjectName(QString("role%1").arg(column));
        describe(box, Tr::tr("What column %1 holds").arg(column + 1));
        for (const ColumnRole role : allColumnRoles())
            box->addItem(columnRoleTitle(role), static_cast<int>(role));
        box->setCurrentIndex(box->findData(static_cast<int>(layout.roles[column])));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(9);
        box->setMaxVisibleItems(box->count());
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, box, column] { assign(column, static_cast<ColumnRole>(box->currentData().toInt())); });
        m_cells->setCellWidget(0, column, box);
        m_cells->setRowHeight(0, box->sizeHint().height());
        setTabOrder(std::exchange(previous, box), box);
    }
    fitColumns(*m_cells);
}

void ImportDialog::assign(std::size_t column, ColumnRole role)
{
    if (!m_choices.roles)
        m_choices.roles = m_preview.result.layout.roles;
    (*m_choices.roles)[column] = role;
    // What was asked about the old columns no longer applies.
    keepQuestions(m_askedKeys.value(0) == importkey::sheet ? 1 : 0);
    reread();
}

void ImportDialog::keepQuestions(std::size_t count)
{
    while (static_cast<std::size_t>(m_askedKeys.size()) > count) {
        m_choices.answers.remove(m_askedKeys.takeLast());
        m_questions->removeRow(m_questions->rowCount() - 1);
    }
}

void ImportDialog::addQuestion(const ImportQuestion& question)
{
    auto* box = new QComboBox;
    box->setObjectName("answer-" + question.key);
    box->setAccessibleName(question.text);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setPlaceholderText(Tr::tr("Choose an answer"));
    for (const ImportQuestion::Option& option : question.options)
        box->addItem(option.title, option.value);
    m_askedKeys << question.key;
    auto* row = new QVBoxLayout;
    row->addWidget(plainLabel(question.text));
    row->addWidget(box);
    m_questions->addRow(row);
    QWidget* previous = m_cells;
    for (QWidget* next = previous; next != m_marks; next = next->nextInFocusChain())
        previous = next->inherits("QComboBox") ? next : previous;
    setTabOrder(previous, box);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, key = question.key] {
        keepQuestions(m_askedKeys.indexOf(key) + 1);
        m_choices.answers[key] = box->currentData().toString();
        if (key == importkey::sheet) {
            m_choices.roles.reset();
            m_shownSheet.reset();
        }
        reread();
    });
    // Not before the new lists above the columns are shown, the first of which takes the focus.
    QTimer::singleShot(0, box, qOverload<>(&QWidget::setFocus));
}

void ImportDialog::showMarks()
{
    m_marks->setRowCount(0);
    m_marks->setRowCount(static_cast<int>(std::min(m_preview.additions.size(), rowsShown)));
    for (int row = 0; row < m_marks->rowCount(); ++row) {
        const auto& [index, mark] = m_preview.additions[row];
        const Recording& recording = *m_workspace.study().recordings[index].recording;
        fillRow(*m_marks, row,
                {recording.fileName(),
                 recording.start().isValid() ? clockText(recording.start(), mark.onset, 2) : QString(),
                 elapsedText(mark.onset, 2), mark.duration > 0 ? durationText(mark.duration) : QString(),
                 markTypeTitle(mark.type), channelsText(mark), mark.note});
    }
    fitColumns(*m_marks);
}

void ImportDialog::showMessages()
{
    const ImportResult& result = m_preview.result;
    QStringList lines;
    QSet<QString> skippedLines;
    for (const SkippedRow& row : result.skipped) {
        lines << row.text();
        skippedLines << QString::number(row.line);
    }
    lines << condensed(result.warnings) << result.notices;
    if (const std::size_t count = declaredFree().size(); count > 0)
        lines
            << Tr::tr(
                   "Recordings that the table lists as free of seizures, and that will count as read to their end: %1.")
                   .arg(count);
    if (m_preview.additions.size() > rowsShown)
        lines << Tr::tr("The preview shows the first %1 marks; all are imported.").arg(rowsShown);
    m_messages->setPlainText(lines.join('\n'));
    m_messages->setVisible(!lines.isEmpty());
    for (int row = 1; row < m_cells->rowCount(); ++row) {
        QFont cellFont = m_cells->font();
        cellFont.setStrikeOut(skippedLines.contains(m_cells->verticalHeaderItem(row)->text()));
        for (int column = 0; column < m_cells->columnCount(); ++column)
            m_cells->item(row, column)->setFont(cellFont);
    }
}

void ImportDialog::readForComparison()
{
    m_onlyReads = true;
    setWindowTitle(Tr::tr("Compare with a Table"));
    m_accept->setText(Tr::tr("Compare"));
    m_marks->setEditTriggers(QAbstractItemView::NoEditTriggers);
    reread();
}

void ImportDialog::accept()
{
    if (!m_accept->isEnabled())
        return;
    if (m_onlyReads)
        return QDialog::accept();
    if (const std::vector<std::size_t> free = declaredFree(); !free.empty())
        m_workspace.editStudy([&](Study& study) {
            for (const std::size_t index : free)
                declareRead(study, index, true);
        });
    std::vector<MarkChange> changes;
    for (auto [index, mark] : m_preview.additions) {
        mark.id = newMarkId();
        changes.push_back({m_workspace.study().recordings[index].path, std::nullopt, std::move(mark)});
    }
    if (m_workspace.marks().edit(Tr::tr("Import Marks"), changes)) {
        m_workspace.hint(Tr::tr("Marks imported: %1.").arg(changes.size()));
        const auto& [index, first] = m_preview.additions.front();
        m_workspace.view().showTime(m_workspace.study().recordings[index].span.start + first.onset);
    }
    QDialog::accept();
}

} // namespace ictoscope
