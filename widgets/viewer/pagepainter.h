#pragma once

#include "widgets/viewer/pagescene.h"

class QImage;
class QPainter;

namespace ictoscope {

/// Draws a whole page with lines that stay lines in a PDF. Safe on any thread.
void paintPage(QPainter& painter, const PageScene& scene, const PageLayout& layout);

/// The quick way for the screen, into an RGB32 image of the layout's size. `withLabels` off leaves the channel names as
/// they are, which spares most of the text when only the time has changed.
void renderPage(QImage& image, const PageScene& scene, const PageLayout& layout, bool withLabels);

/// The sign beside the name of a channel that is pointed out.
void paintLitSign(QPainter& painter, const Theme& theme, LitAs meaning, QPointF centre, double size);

/// A flag on a pole of that height: filled for an onset channel, and heavy and green where a person has set it.
void paintTick(QPainter& painter, const Theme& theme, const SceneTick& tick, QPointF centre, double height);
QFont scaled(QFont font, double factor);

/// The passes that those two are made of, from back to front.
namespace pagepass {

void ground(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void probabilities(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void timeGrid(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void poorSignal(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void events(QPainter& painter, const PageScene& scene, const PageLayout& layout);
/// Where `image` is the painter's device, dense traces are written straight into it.
void traces(QPainter& painter, QImage* image, const PageScene& scene, const PageLayout& layout);
void ticks(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void labels(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void legend(QPainter& painter, const PageScene& scene, const PageLayout& layout);
void scaleBar(QPainter& painter, const PageScene& scene, const PageLayout& layout);

} // namespace pagepass
} // namespace ictoscope
