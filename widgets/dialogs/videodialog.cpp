#include "widgets/dialogs/videodialog.h"

#include "engine/core/tr.h"
#include "engine/study/videofiles.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/workspace/workspace.h"

#include <QCheckBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace ictoscope {
namespace {

class VideoDialog : public QDialog {
public:
    VideoDialog(QWidget* parent, std::vector<VideoPart> parts, const QString& folder)
        : QDialog(parent), m_parts(std::move(parts))
    {
        setWindowTitle(Tr::tr("Video Files"));
        m_list->setAccessibleName(windowTitle());
        m_hasStart->setObjectName("hasStart");
        m_start->setObjectName("videoStart");
        describe(m_start, m_hasStart->text(),
                 Tr::tr("Seconds from the start of the recording to the first frame. It is negative where the video "
                        "starts earlier."));
        m_start->setDecimals(3);
        m_start->setRange(-1e7, 1e7);
        m_start->setSingleStep(0.04);
        m_start->setSuffix(' ' + Tr::tr("s"));
        auto* attach = new QPushButton(Tr::tr("Attach…"));
        attach->setObjectName("attachVideo");
        auto* buttons = new QHBoxLayout;
        for (QPushButton* button : {attach, m_remove}) {
            button->setAutoDefault(false);
            buttons->addWidget(button);
        }
        buttons->addStretch();
        auto* form = new QFormLayout(this);
        form->addRow(plainLabel(Tr::tr("The first file starts with the recording. Each of the others goes by its own "
                                       "clock, or else follows the one above it, unless you give it a start.")));
        form->addRow(m_list);
        form->addRow(buttons);
        form->addRow(m_hasStart, m_start);
        addDialogButtons(*this);
        resize(560, 380);
        connect(m_list, &QListWidget::currentRowChanged, this, &VideoDialog::showPart);
        connect(m_hasStart, &QCheckBox::toggled, this, &VideoDialog::takeStart);
        connect(m_start, &QDoubleSpinBox::valueChanged, this, &VideoDialog::takeStart);
        connect(m_remove, &QPushButton::clicked, this, [this] {
            m_parts.erase(m_parts.begin() + m_list->currentRow());
            listParts();
        });
        connect(attach, &QPushButton::clicked, this, [this, folder] {
            for (const QString& path :
                 QFileDialog::getOpenFileNames(this, Tr::tr("Attach Video"), folder,
                                               Tr::tr("Video (%1);;All files (*)").arg(videoPatterns().join(' '))))
                m_parts.push_back({path, std::nullopt});
            listParts();
        });
        listParts();
    }

    const std::vector<VideoPart>& parts() const { return m_parts; }

private:
    void listParts()
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const VideoPart& part : m_parts)
            m_list->addItem(QFileInfo(part.path).fileName());
        m_list->setCurrentRow(0);
        showPart();
    }

    void showPart()
    {
        const int row = m_list->currentRow();
        const std::optional<Seconds> start = row >= 0 ? m_parts[row].start : std::nullopt;
        const QSignalBlocker quietTick(m_hasStart);
        const QSignalBlocker quietStart(m_start);
        m_hasStart->setChecked(start.has_value());
        m_start->setValue(start.value_or(0));
        m_start->setEnabled(start.has_value());
        m_hasStart->setEnabled(row >= 0);
        m_remove->setEnabled(row >= 0);
    }

    void takeStart()
    {
        m_start->setEnabled(m_hasStart->isChecked());
        m_parts[m_list->currentRow()].start = m_hasStart->isChecked() ? std::optional(m_start->value()) : std::nullopt;
    }

    std::vector<VideoPart> m_parts;
    QListWidget* m_list = new QListWidget;
    QPushButton* m_remove = new QPushButton(Tr::tr("Remove"));
    QCheckBox* m_hasStart = new QCheckBox(Tr::tr("This file starts after the recording by"));
    QDoubleSpinBox* m_start = new QDoubleSpinBox;
};

} // namespace

void editVideoFiles(QWidget* parent, Workspace& workspace, std::size_t recording)
{
    const StudyRecording entry = workspace.study().recordings[recording];
    VideoDialog dialog(parent, videoOf(workspace.study(), recording), QFileInfo(entry.path).path());
    if (dialog.exec() == QDialog::Accepted)
        workspace.editStudy([&](Study& study) { study.videos[entry.identity] = dialog.parts(); });
}

} // namespace ictoscope
