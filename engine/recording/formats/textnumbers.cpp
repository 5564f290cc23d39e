#include "engine/recording/formats/textnumbers.h"

#include "engine/recording/texttable.h"

namespace ictoscope {

std::optional<double> sampleIn(QByteArrayView cell)
{
    static const QRegularExpression noValue(R"(^(?:#[#¡¿\p{L}/0_. ]+[!?]?|[+-]?(?:nan|inf\w*|1\.#\w+)|Err:\d+|\.)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    bool isNumber = false;
    if (const double value = cell.toDouble(&isNumber); isNumber)
        return std::isfinite(value) ? value : NAN;
    if (const double value = cell.toByteArray().replace(',', '.').toDouble(&isNumber); isNumber)
        return value;
    const QString text = QString::fromUtf8(cell.first(std::min<qsizetype>(cell.size(), 100))).trimmed();
    return isBlankCell(text) || text.contains(noValue) ? NAN : plainNumber(text);
}

} // namespace ictoscope
