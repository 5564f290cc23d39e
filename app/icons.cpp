#include "app/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace ictoscope {
namespace {

/// Lines and circles on a square of 20 by 20.
QPainterPath drawingOf(const QString& command, bool isOn)
{
    static const QMap<QString, QList<QList<QPointF>>> lines{
        {"open", {{{2, 16}, {2, 4}, {7, 4}, {9, 6}, {16, 6}, {16, 9}}, {{2, 16}, {5, 9}, {19, 9}, {16, 16}, {2, 16}}}},
        {"previousPage", {{{13, 4}, {7, 10}, {13, 16}}}},
        {"nextPage", {{{7, 4}, {13, 10}, {7, 16}}}},
        {"pageAutomatically", {{{6, 4}, {16, 10}, {6, 16}, {6, 4}}}},
        {"pause", {{{7, 4}, {7, 16}}, {{13, 4}, {13, 16}}}},
        {"selectMode", {{{5, 2}, {5, 15}, {8, 12}, {11, 18}, {13, 17}, {11, 11}, {15, 11}, {5, 2}}}},
        {"markMode", {{{5, 18}, {5, 2}, {16, 6}, {5, 10}}}},
        {"measureMode",
         {{{2, 7}, {18, 7}, {18, 14}, {2, 14}, {2, 7}}, {{6, 7}, {6, 10}}, {{10, 7}, {10, 11}}, {{14, 7}, {14, 10}}}},
        {"showOverlay", {{{10, 3}, {18, 8}, {10, 13}, {2, 8}, {10, 3}}, {{2, 12}, {10, 17}, {18, 12}}}},
        {"findSeizures", {{{13, 13}, {18, 18}}, {{4, 9}, {6, 9}, {8, 5}, {10, 11}, {11, 8}, {13, 8}}}},
        {"train", {{{1, 8}, {10, 4}, {19, 8}, {10, 12}, {1, 8}}, {{5, 10}, {5, 15}, {10, 17}, {15, 15}, {15, 10}}}},
        {"report", {{{4, 2}, {12, 2}, {16, 6}, {16, 18}, {4, 18}, {4, 2}}, {{7, 10}, {13, 10}}, {{7, 14}, {13, 14}}}}};
    QPainterPath path;
    for (const QList<QPointF>& line : lines.value(isOn && command == "pageAutomatically" ? "pause" : command))
        path.addPolygon(line);
    if (command == "findSeizures")
        path.addEllipse({8.5, 8.5}, 6.5, 6.5);
    return path;
}

class LineIcon : public QIconEngine {
public:
    explicit LineIcon(QString command) : m_command(std::move(command)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const QColor colour = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 20.0, rect.height() / 20.0);
        painter->strokePath(drawingOf(m_command, state == QIcon::On),
                            QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    QIconEngine* clone() const override { return new LineIcon(m_command); }

private:
    QString m_command;
};

} // namespace

QIcon iconOf(const QString& command)
{
    return QIcon(new LineIcon(command));
}

} // namespace ictoscope
