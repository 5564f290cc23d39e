#include "widgets/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>

namespace ictoscope {
namespace {

/// Fusion outlines check boxes and radio buttons in a darker shade of the window's colour, which is lost on a dark
/// ground, and etches disabled text, which blurs it there.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("Fusion") { setObjectName("outlined"); }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton) ||
            option->palette.color(QPalette::Window).lightness() >= 128)
            return;
        painter->save();
        painter->setPen(Theme::dark().faintText);
        painter->setBrush(Qt::NoBrush);
        painter->setRenderHint(QPainter::Antialiasing);
        if (const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5); element == PE_IndicatorCheckBox)
            painter->drawRect(outline);
        else
            painter->drawEllipse(outline);
        painter->restore();
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        return hint == SH_EtchDisabledText ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

Theme Theme::light()
{
    return {.ground = 0xfffefa,
            .margin = 0xf4f3ef,
            .gap = 0xe4e3df,
            .grid = 0xdcdad2,
            .text = 0x202428,
            .faintText = 0x666b72,
            .trace = 0x202428,
            .left = 0x14418f,
            .right = 0xa01c24,
            .otherSignal = 0x2c6b3f,
            .badTrace = 0xb4b4b0,
            .seizure = 0x0a7d68,
            .otherMark = 0x5a6b8c,
            .detection = 0xb85c00,
            .candidate = 0x7d45b5,
            .tint = 0xffb020,
            .strongestTint = 0xa01c24,
            .selection = 0x2a7de1};
}

Theme Theme::dark()
{
    return {.ground = 0x16191d,
            .margin = 0x202429,
            .gap = 0x2c3036,
            .grid = 0x343941,
            .text = 0xe2e5e9,
            .faintText = 0x9aa1ab,
            .trace = 0xdfe2e6,
            .left = 0x86b8ff,
            .right = 0xff9691,
            .otherSignal = 0x86d19c,
            .badTrace = 0x585e66,
            .seizure = 0x3fd0b2,
            .otherMark = 0x9fb0d0,
            .detection = 0xffab45,
            .candidate = 0xc49bf2,
            .tint = 0xb87400,
            .strongestTint = 0xff3b30,
            .selection = 0x5aa5ff};
}

Theme Theme::current()
{
    return QApplication::palette().color(QPalette::Window).lightness() < 128 ? dark() : light();
}

QColor Theme::ictalTint(int grade) const
{
    constexpr std::array<int, tintGrades> alphas{22, 46, 82, 130};
    return withAlpha(tint, alphas.at(grade) + (ground.lightness() < 128 ? 18 : 0));
}

QColor Theme::ofElectrode(int index) const
{
    static constexpr std::array<QRgb, 5> onLight{0x202428, 0x00707e, 0x8a2f8f, 0x7a4a12, 0x4b4fb0};
    static constexpr std::array<QRgb, 5> onDark{0xdfe2e6, 0x62d3e0, 0xeba0f0, 0xdcb585, 0xaaadff};
    return (ground.lightness() < 128 ? onDark : onLight)[index % onLight.size()];
}

QColor Theme::ofEvent(const StudyEvent& event) const
{
    if (event.verdict == Verdict::Rejected || event.mark.type == marktype::rejected)
        return faintText;
    if (event.isObservation())
        return event.kind == StudyEvent::Kind::HeartPause ? text : faintText;
    if (event.kind == StudyEvent::Kind::Mark)
        return event.mark.isSeizure() ? seizure : otherMark;
    return event.kind == StudyEvent::Kind::Candidate ? candidate : detection;
}

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

void applyPalette(bool dark)
{
    if (QApplication::style()->objectName() != "outlined")
        QApplication::setStyle(new OutlinedFusion);
    const Theme theme = dark ? Theme::dark() : Theme::light();

    QPalette palette(dark ? QColor(0x464c55) : QColor(0xf0efec), dark ? QColor(0x383d45) : theme.margin);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, dark ? QColor(0x8a909a) : QColor(0x9a9ca0));
    }
    palette.setColor(QPalette::Base, dark ? theme.ground : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase, theme.margin);
    palette.setColor(QPalette::ToolTipBase, theme.ground);
    palette.setColor(QPalette::PlaceholderText, theme.faintText);
    palette.setColor(QPalette::Highlight, QColor(0x2a6fc4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, theme.selection);
    QApplication::setPalette(palette);
}

} // namespace ictoscope
