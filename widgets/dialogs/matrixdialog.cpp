#include "widgets/dialogs/matrixdialog.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/jobs/job.h"
#include "engine/recording/formats/matrix.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace ictoscope {
namespace {

class MatrixDialog : public QDialog {
public:
    MatrixDialog(QWidget* parent, const QString& path) : QDialog(parent)
    {
        setWindowTitle(Tr::tr("Convert Matrix"));
        auto* form = new QFormLayout(this);
        form->addRow(
            plainLabel(Tr::tr("%1 is a table of samples. Check their rate and unit, and a recording is made of them.")
                           .arg(QFileInfo(path).fileName())));
        m_table->setObjectName("matrixPreview");
        m_table->setAccessibleName(Tr::tr("The first samples of each channel"));
        m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_table->setTabKeyNavigation(false);
        form->addRow(m_table);
        m_summary->setObjectName("matrixSummary");
        form->addRow(m_summary);
        m_rate->setRange(0, limits::rateHz);
        m_rate->setDecimals(3);
        m_rate->setSuffix(' ' + Tr::tr("Hz"));
        addField(*form, Tr::tr("Sampling rate:"), m_rate, "matrixRate");
        for (const QString& name : QStringList{"µV", "mV", "V"})
            m_unit->addItem(name, QString(name).replace("µ", "u"));
        addField(*form, Tr::tr("Unit:"), m_unit, "matrixUnit");
        m_accept = addDialogButtons(*this, Tr::tr("Convert…"));
        m_accept->setEnabled(false);
        m_rate->setFocus();
        m_rate->selectAll();
        resize(680, 520);

        connect(m_rate, &QDoubleSpinBox::valueChanged, this, &MatrixDialog::summarise);
        connect(m_unit, &QComboBox::currentIndexChanged, this, &MatrixDialog::fillTable);
        m_reading.onFailed = [this](const QString& message) { m_summary->setText(message); };
        m_reading.start([path](const Progress& progress) { return previewMatrix(path, progress); },
                        [this](MatrixPreview preview) { present(std::move(preview)); });
    }

    MatrixScale scale() const
    {
        return {m_rate->value(), m_unit->isEnabled() ? m_unit->currentData().toString() : QString()};
    }

private:
    void present(MatrixPreview preview)
    {
        m_preview = std::move(preview);
        m_unit->setEnabled(
            std::ranges::any_of(m_preview.channels, [](const auto& channel) { return channel.unit.isEmpty(); }));
        if (!m_unit->isEnabled()) {
            m_unit->clear();
            m_unit->addItem(Tr::tr("As the file says"));
        }
        if (m_rate->value() == 0) {
            m_rate->setValue(QString::number(m_preview.statedRate, 'g', 5).toDouble());
            m_rate->selectAll();
        }
        fillTable();
        summarise();
    }

    void fillTable()
    {
        QStringList headers;
        m_table->setColumnCount(static_cast<int>(m_preview.channels.size()));
        for (int column = 0; const MatrixPreview::Column& channel : m_preview.channels) {
            headers << channel.name + '\n' + (channel.unit.isEmpty() ? m_unit->currentText() : channel.unit);
            m_table->setRowCount(static_cast<int>(channel.firstValues.size()));
            for (int row = 0; const double value : channel.firstValues) {
                auto* item =
                    new QTableWidgetItem(std::isnan(value) ? Tr::tr("missing") : QLocale().toString(value, 'g', 7));
                item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
                m_table->setItem(row++, column, item);
            }
            ++column;
        }
        m_table->setHorizontalHeaderLabels(headers);
    }

    void summarise()
    {
        if (m_preview.channels.empty())
            return;
        QString text =
            Tr::tr("Channels: %1. Samples of each: %2.").arg(m_preview.channels.size()).arg(m_preview.sampleCount);
        if (m_rate->value() > 0)
            text += ' ' + Tr::tr("At this rate they last %1.")
                              .arg(durationText(static_cast<double>(m_preview.sampleCount) / m_rate->value()));
        if (m_preview.statedRate > 0)
            text +=
                ' ' + Tr::tr("By the file, the rate is %1 Hz.").arg(QLocale().toString(m_preview.statedRate, 'g', 5));
        const bool isAllowed = m_preview.allows(m_rate->value());
        if (!isAllowed)
            text += ' ' + Tr::tr("Give that rate, or take the times or the rate out of the file.");
        m_summary->setText((QStringList(text) + m_preview.warnings.mid(0, 4)).join('\n'));
        m_accept->setEnabled(m_rate->value() > 0 && isAllowed);
    }

    QTableWidget* m_table = new QTableWidget;
    QLabel* m_summary = plainLabel(Tr::tr("Reading…"));
    QDoubleSpinBox* m_rate = new QDoubleSpinBox;
    QComboBox* m_unit = new QComboBox;
    QPushButton* m_accept = nullptr;
    MatrixPreview m_preview;
    Job m_reading;
};

} // namespace

std::optional<MatrixScale> askForMatrixScale(QWidget* parent, const QString& path)
{
    MatrixDialog dialog(parent, path);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.scale()) : std::nullopt;
}

} // namespace ictoscope
