#include "engine/core/tr.h"
#include "widgets/viewer/pagepainter.h"

#include <QPainter>

namespace ictoscope {
namespace {

struct Entry {
    QString text;
    std::function<void(const QRectF& box)> paintSign;
};

QString litText(LitAs meaning)
{
    return QStringList{Tr::tr("Marked channel"), Tr::tr("Takes part, as computed"), Tr::tr("Computed onset"),
                       Tr::tr("Clicked in the panel")}
        .at(static_cast<int>(meaning));
}

/// Of the signs that are on the page.
std::vector<Entry> entriesOf(QPainter& painter, const PageScene& scene)
{
    const Theme& theme = scene.theme;
    const auto filled = [&painter](QColor colour) {
        return [&painter, colour](const QRectF& box) { painter.fillRect(box, colour); };
    };
    const auto has = [&](const auto& test) { return std::ranges::any_of(scene.events, test); };
    const auto isMark = [](const StudyEvent& event) { return event.kind == StudyEvent::Kind::Mark; };
    std::vector<Entry> entries;
    if (!scene.detected.empty() && std::ranges::any_of(scene.recordings, [](const SceneRecording& entry) {
            return entry.scan && !entry.scan->channels.isEmpty();
        }))
        entries.push_back({Tr::tr("Ictal by the model"), [&](const QRectF& box) {
                               for (int grade = 0; grade < Theme::tintGrades; ++grade)
                                   painter.fillRect(QRectF(box.left() + grade * box.width() / Theme::tintGrades,
                                                           box.top(), box.width() / Theme::tintGrades, box.height()),
                                                    theme.ictalTint(grade));
                           }});
    if (std::ranges::any_of(scene.rows, &SceneRow::lit))
        entries.push_back({litText(scene.litAs), [&](const QRectF& box) {
                               paintLitSign(painter, theme, scene.litAs, box.center(), box.height());
                           }});
    if (const auto mark = std::ranges::find_if(scene.events, isMark); mark != scene.events.end())
        entries.push_back({Tr::tr("Mark", "a noun"), filled(theme.ofEvent(*mark))});
    if (const auto proposal = std::ranges::find_if(
            scene.events, [&](const StudyEvent& event) { return !isMark(event) && !event.isObservation(); });
        proposal != scene.events.end())
        entries.push_back({Tr::tr("To review"), [&painter, colour = theme.ofEvent(*proposal)](const QRectF& box) {
                               painter.setPen(QPen(colour, 1, Qt::DashLine));
                               painter.setBrush(Qt::NoBrush);
                               painter.drawRect(box);
                           }});
    if ((scene.litAs != LitAs::Marked || std::ranges::none_of(scene.rows, &SceneRow::lit)) &&
        has([&](const StudyEvent& event) {
            return isMark(event) && event.mark.origin != Mark::Origin::Model && !event.mark.channels.isEmpty();
        }))
        entries.push_back({litText(LitAs::Marked), [&](const QRectF& box) {
                               paintLitSign(painter, theme, LitAs::Marked, box.center(), box.height());
                           }});
    for (const auto& [sign, text] : {std::pair(SceneTick{.isOnset = true}, Tr::tr("Onset channel")),
                                     {{}, Tr::tr("Joins later")},
                                     {{.isOnset = true, .isByPerson = true}, Tr::tr("Set by a reader")}})
        if (std::ranges::any_of(scene.ticks, [kind = sign](const SceneTick& tick) {
                return kind.isByPerson ? tick.isByPerson : tick.isOnset == kind.isOnset;
            }))
            entries.push_back({text, [&painter, &theme, kind = sign](const QRectF& box) {
                                   paintTick(painter, theme, kind, box.center() - QPointF(3, 0), 1.3 * box.height());
                               }});
    if (std::ranges::any_of(scene.rows, &SceneRow::chosen))
        entries.push_back({Tr::tr("Chosen by you"), filled(withAlpha(theme.selection, 70))});
    return entries;
}

} // namespace

void paintLitSign(QPainter& painter, const Theme& theme, LitAs meaning, QPointF centre, double size)
{
    const double half = size / 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(meaning == LitAs::Marked  ? theme.seizure
                     : meaning == LitAs::Ictal ? theme.detection
                     : meaning == LitAs::Onset ? theme.text
                                               : theme.selection);
    if (meaning == LitAs::Marked)
        painter.drawRect(QRectF(-0.9 * half, -0.9 * half, 0.9 * size, 0.9 * size));
    else if (meaning == LitAs::Ictal)
        painter.drawEllipse(QPointF(), half, half);
    else if (meaning == LitAs::Onset)
        painter.drawPolygon(QPolygonF({{-half, -half}, {half, 0}, {-half, half}}));
    else
        painter.drawPolygon(QPolygonF({{-half, 0}, {0, -half}, {half, 0}, {0, half}}));
    painter.restore();
}

void pagepass::legend(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    painter.setClipRect(layout.legend);
    painter.setFont(scaled(scene.font, 0.9));
    const double size = 0.55 * layout.lineHeight;
    QRectF rest = QRectF(layout.legend).adjusted(6, 0, 0, 0);
    const auto write = [&](const QString& text, const QColor& colour) {
        painter.setPen(colour);
        painter.drawText(rest, Qt::AlignVCenter, text);
        rest.setLeft(rest.left() + painter.fontMetrics().horizontalAdvance(text) + 14);
    };
    if (!scene.remark.isEmpty())
        write(scene.remark, scene.theme.text);
    for (const Entry& entry : entriesOf(painter, scene)) {
        entry.paintSign({rest.left(), rest.center().y() - size / 2, 1.5 * size, size});
        rest.setLeft(rest.left() + 1.5 * size + 4);
        write(entry.text, scene.theme.faintText);
    }
}

} // namespace ictoscope
