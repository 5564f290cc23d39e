#include "widgets/common/svgdevice.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>

namespace ictoscope {
namespace {

constexpr int svgDpi = 96;

QString svgNumber(double value)
{
    return QString::number(value, 'g', 6);
}

QString svgPath(const QPainterPath& path)
{
    QString text;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        text += QString(element.isMoveTo()    ? "M"
                        : element.isLineTo()  ? "L"
                        : element.isCurveTo() ? "C"
                                              : " ") +
                svgNumber(element.x) + ',' + svgNumber(element.y);
    }
    return text;
}

QString svgPaint(const QString& attribute, const QColor& colour)
{
    return QString(R"( %1="%2")").arg(attribute, colour.name()) +
           (colour.alpha() < 255 ? QString(R"( %1-opacity="%2")").arg(attribute, svgNumber(colour.alphaF()))
                                 : QString());
}

QString svgStroke(const QPen& pen)
{
    if (pen.style() == Qt::NoPen)
        return {};
    const double width = pen.widthF() > 0 ? pen.widthF() : 1;
    QStringList dashes;
    for (const double length : pen.dashPattern())
        dashes << svgNumber(length * width);
    return svgPaint("stroke", pen.color()) +
           QString(R"( stroke-width="%1" stroke-linejoin="round")").arg(svgNumber(width)) +
           (dashes.isEmpty() ? QString() : QString(R"( stroke-dasharray="%1")").arg(dashes.join(' ')));
}

QString svgFill(const QBrush& brush)
{
    QColor colour = brush.color();
    // Hatching becomes a wash.
    if (brush.style() != Qt::SolidPattern)
        colour.setAlpha(colour.alpha() / 4);
    return brush.style() == Qt::NoBrush ? QString(R"( fill="none")") : svgPaint("fill", colour);
}

} // namespace

class SvgDevice::Engine : public QPaintEngine {
public:
    Engine() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }

    void updateState(const QPaintEngineState& changed) override
    {
        m_clipIsStale =
            m_clipIsStale || changed.state().testAnyFlags(DirtyClipPath | DirtyClipRegion | DirtyClipEnabled);
    }

    void drawPath(const QPainterPath& path) override { addShape(path, painter()->brush()); }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QPolygonF(QList<QPointF>(points, points + count)));
        if (mode != PolylineMode)
            path.closeSubpath();
        addShape(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }
    using QPaintEngine::drawPolygon;

    void drawPixmap(const QRectF& area, const QPixmap& pixmap, const QRectF& part) override
    {
        drawImage(area, pixmap.toImage(), part, Qt::AutoColor);
    }

    void drawImage(const QRectF& area, const QImage& image, const QRectF& part,
                   Qt::ImageConversionFlags /*flags*/) override
    {
        QBuffer png;
        image.copy(part.toRect()).save(&png, "PNG");
        const bool isSmooth = painter()->testRenderHint(QPainter::SmoothPixmapTransform);
        add(QString(
                R"(<image x="%1" y="%2" width="%3" height="%4" preserveAspectRatio="none"%5%6 xlink:href="data:image/png;base64,%7"/>)")
                .arg(svgNumber(area.x()), svgNumber(area.y()), svgNumber(area.width()), svgNumber(area.height()),
                     matrix(), isSmooth ? "" : R"( image-rendering="optimizeSpeed" style="image-rendering:pixelated")",
                     png.data().toBase64()));
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override
    {
        static const QRegularExpression control(R"([\x00-\x1f\x{fffe}\x{ffff}])");
        const QFont font = item.font();
        const double pixels = font.pixelSize() > 0 ? font.pixelSize() : font.pointSizeF() * svgDpi / 72;
        add(QString(
                R"(<text x="%1" y="%2" font-family="%3, sans-serif" font-size="%4"%5%6 xml:space="preserve">%7</text>)")
                .arg(svgNumber(baseline.x()), svgNumber(baseline.y()), QFontInfo(font).family().toHtmlEscaped(),
                     svgNumber(pixels),
                     QString(font.bold() ? R"( font-weight="bold")" : "") +
                         (font.italic() ? R"( font-style="italic")" : ""),
                     svgPaint("fill", painter()->pen().color()) + matrix(),
                     item.text().remove(control).toHtmlEscaped()));
    }

    QString body() const { return m_body + (m_isClipped ? "</g>\n" : ""); }

private:
    QString matrix() const
    {
        const QTransform by = painter()->combinedTransform();
        return by.isIdentity() ? QString()
                               : QString(R"svg( transform="matrix(%1 %2 %3 %4 %5 %6)")svg")
                                     .arg(svgNumber(by.m11()), svgNumber(by.m12()), svgNumber(by.m21()),
                                          svgNumber(by.m22()), svgNumber(by.dx()), svgNumber(by.dy()));
    }

    void addShape(const QPainterPath& path, const QBrush& brush)
    {
        const QPen pen = painter()->pen();
        add(QString(R"(<path d="%1"%2%3%4/>)")
                .arg(svgPath(pen.isCosmetic() ? painter()->combinedTransform().map(path) : path), svgFill(brush),
                     svgStroke(pen), pen.isCosmetic() ? QString() : matrix()));
    }

    void add(const QString& element)
    {
        if (std::exchange(m_clipIsStale, false)) {
            m_body += m_isClipped ? "</g>\n" : "";
            m_isClipped = painter()->hasClipping();
            if (m_isClipped)
                m_body +=
                    QString(R"svg(<clipPath id="clip%1"><path d="%2"/></clipPath><g clip-path="url(#clip%1)">)svg")
                        .arg(QString::number(++m_clipCount),
                             svgPath(painter()->combinedTransform().map(painter()->clipPath())));
        }
        m_body += element + '\n';
    }

    QString m_body;
    bool m_clipIsStale = false;
    bool m_isClipped = false;
    int m_clipCount = 0;
};

SvgDevice::SvgDevice(QSize size) : m_size(size), m_engine(std::make_unique<Engine>()) {}

SvgDevice::~SvgDevice() = default;

QPaintEngine* SvgDevice::paintEngine() const
{
    return m_engine.get();
}

QByteArray SvgDevice::bytes() const
{
    return (QString(
                R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%1" height="%2" viewBox="0 0 %1 %2">)")
                .arg(m_size.width())
                .arg(m_size.height()) +
            '\n' + m_engine->body() + "</svg>\n")
        .toUtf8();
}

int SvgDevice::metric(PaintDeviceMetric metric) const
{
    switch (metric) {
    case PdmWidth:
        return m_size.width();
    case PdmHeight:
        return m_size.height();
    case PdmWidthMM:
        return qRound(m_size.width() * 25.4 / svgDpi);
    case PdmHeightMM:
        return qRound(m_size.height() * 25.4 / svgDpi);
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return svgDpi;
    case PdmDepth:
        return 32;
    case PdmNumColors:
        return 0;
    case PdmDevicePixelRatio:
        return 1;
    default:
        return static_cast<int>(devicePixelRatioFScale());
    }
}

} // namespace ictoscope
