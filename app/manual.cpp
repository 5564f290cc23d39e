#include "app/manual.h"

#include "engine/core/tr.h"

#include <QBoxLayout>
#include <QDialog>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace ictoscope {
namespace {

constexpr int pictureWidth = 900;

class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray()).convertToFormat(QImage::Format_ARGB32_Premultiplied);
        // Without a frame, the picture of a dialog looks like controls that work.
        if (QPainter painter; !image.isNull() && painter.begin(&image)) {
            painter.setPen(QPen(Qt::gray, 3));
            painter.drawRect(image.rect());
        }
        image.setDevicePixelRatio(std::max(1.0, static_cast<double>(image.width()) / pictureWidth));
        if (image.devicePixelRatio() > devicePixelRatioF()) {
            image = image.scaledToWidth(qRound(pictureWidth * devicePixelRatioF()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatioF());
        }
        return image;
    }

protected:
    /// Qt gives Markdown's headings no anchors, and no room above them.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override
    {
        QTextBrowser::doSetSource(name, type);
        spaceHeadings(name.fragment());
    }

    void backward() override
    {
        QTextBrowser::backward();
        spaceHeadings({});
    }

private:
    void spaceHeadings(const QString& anchorToShow)
    {
        static const QRegularExpression punctuation(R"([^\w -])");
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() < 2)
                continue;
            QTextCursor cursor(block);
            QTextBlockFormat spaced;
            spaced.setTopMargin(18);
            cursor.mergeBlockFormat(spaced);
            if (block.text().toLower().remove(punctuation).replace(' ', '-') == anchorToShow)
                verticalScrollBar()->setValue(verticalScrollBar()->value() + cursorRect(cursor).top());
        }
    }
};

QDialog* makeManual(QWidget& window)
{
    auto* dialog = new QDialog(&window, Qt::Window);
    dialog->setObjectName("manualWindow");
    dialog->setWindowTitle(Tr::tr("Manual"));
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(dialog->windowTitle());
    browser->setOpenExternalLinks(true);
    browser->document()->setDocumentMargin(16);
    browser->setSource(QUrl("qrc:/docs/index.md"));
    auto* back = new QPushButton(Tr::tr("Back"));
    auto* contents = new QPushButton(Tr::tr("Contents"));
    back->setEnabled(false);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(contents, &QPushButton::clicked, browser, &QTextBrowser::home);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* layout = new QVBoxLayout(dialog);
    layout->addLayout(buttons);
    layout->addWidget(browser);
    dialog->resize(pictureWidth + 80, 640);
    browser->setFocus();
    return dialog;
}

} // namespace

void showManual(QWidget& window)
{
    auto* manual = window.findChild<QDialog*>("manualWindow");
    if (!manual)
        manual = makeManual(window);
    manual->show();
    manual->raise();
    manual->activateWindow();
}

} // namespace ictoscope
