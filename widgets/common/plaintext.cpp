#include "widgets/common/plaintext.h"

#include <QLabel>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

namespace ictoscope {

QString plainToolTip(const QString& text)
{
    if (text.isEmpty())
        return {};
    return QString("<p style='white-space:%1'>%2</p>").arg(text.size() > 80 ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString plainMenuText(QString text)
{
    return text.replace('&', "&&").replace('\t', ' ');
}

QString shortened(const QString& text, qsizetype longest)
{
    return text.size() > longest ? text.left(longest) + "…" : text;
}

QString withLocalDecimals(QString text)
{
    static const QRegularExpression point(R"((?<=\d)\.(?=\d))");
    return text.replace(point, QLocale().decimalPoint());
}

QLabel* plainLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

void describe(QWidget* control, const QString& name, const QString& toolTip)
{
    control->setAccessibleName(name);
    control->setToolTip(plainToolTip(toolTip.isEmpty() ? name : toolTip));
}

void showMessage(QWidget* parent, const QString& text)
{
    QMessageBox box(QMessageBox::Warning, "Ictoscope", text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool confirm(QWidget* parent, const QString& question, const QString& action)
{
    QMessageBox box(QMessageBox::Question, "Ictoscope", question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* proceed = box.addButton(action, QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == proceed;
}

} // namespace ictoscope
