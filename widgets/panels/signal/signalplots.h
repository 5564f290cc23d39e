#pragma once

#include "engine/signal/dsp/spectrum.h"

#include <QColor>
#include <QStringList>

class QComboBox;
class QCPAxis;
class QCPAxisRect;
class QCPColorGradient;
class QCPLayoutElement;
class QCPLayoutGrid;
class QCPLegend;
class QCPTextElement;
class QCustomPlot;
class QFont;

/// What the plots of the signal panels have in common. They are made for a dock of little height.
namespace ictoscope {

/// Empties the plot, and gives it a title over a grid, which is returned.
QCPLayoutGrid& startPlot(QCustomPlot& plot, const QString& title);
QCPAxisRect& addAxes(QCPLayoutGrid& grid, int row);
/// These two go to the right of the axes, at the top.
void addBeside(QCPLayoutGrid& grid, QCPLayoutElement* element);
QCPLegend& addLegend(QCPLayoutGrid& grid);
QFont smallFont(const QCustomPlot& plot);
/// A title that is shortened rather than allowed to widen its plot.
QCPTextElement* heading(QCustomPlot& plot, const QString& text, const QFont& font, Qt::Alignment alignment);
QCPTextElement* smallText(QCustomPlot& plot, const QString& text, Qt::Alignment alignment);

/// Labels at the given places, and no others.
void setTicks(QCPAxis& axis, const QMap<double, QString>& ticks);
/// Logarithmic, with plain numbers at powers of ten.
void makeLogarithmic(QCPAxis& axis, double lowest, double highest);

/// From dark blue to yellow, rising steadily in lightness.
QCPColorGradient intensityGradient();
/// From blue through white to red.
QCPColorGradient signedGradient();
/// Colours that stay apart on a light and a dark ground, and for most colour-blind readers.
QColor seriesColour(std::size_t index);

/// On the scale of an aEEG, 0 to 10 uV take as much room as each tenfold rise above.
double aeegHeight(double microvolts);

/// "4–8 Hz"
QString bandText(Band band);
/// Three significant digits, in the user's locale.
QString shortNumber(double value);
/// For tables: in the C locale, and empty where there is no value.
QString cellOf(double value, int digits = 6);

/// A box of choices that leaves the paging keys to the traces once it has been used with the mouse.
QComboBox* choiceBox(const QString& objectName, const QList<std::pair<QString, QVariant>>& choices);

} // namespace ictoscope
