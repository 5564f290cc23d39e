#include "app/bars/advicebar.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/workspace/advisor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace ictoscope {

AdviceBar::AdviceBar(Advisor& advisor)
{
    setObjectName("adviceBar");
    setAccessibleName(Tr::tr("Advice"));
    setAutoFillBackground(true);
    QPalette colours = palette();
    colours.setColor(QPalette::Window, 0xdcebfa);
    colours.setColor(QPalette::WindowText, 0x10263c);
    setPalette(colours);

    QLabel* text = plainLabel();
    text->setObjectName("adviceText");
    text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text->setWordWrap(true);
    auto* follow = new QPushButton;
    follow->setObjectName("followAdvice");
    follow->setToolTip(Tr::tr("Do what this advice proposes. It can be taken back."));
    auto* decline = new QPushButton(Tr::tr("Not Now"));
    decline->setObjectName("declineAdvice");
    decline->setToolTip(Tr::tr("Hide this advice"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(text, 1);
    for (QPushButton* button : {follow, decline}) {
        button->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(button);
    }
    connect(follow, &QPushButton::clicked, &advisor, &Advisor::follow);
    connect(decline, &QPushButton::clicked, &advisor, &Advisor::dismiss);
    connect(&advisor, &Advisor::adviceChanged, this, [this, &advisor, text, follow] {
        const Advice advice = advisor.advice().value_or(Advice());
        text->setText(advice.text);
        follow->setText(advice.action);
        setVisible(advisor.advice().has_value());
    });
    hide();
}

} // namespace ictoscope
