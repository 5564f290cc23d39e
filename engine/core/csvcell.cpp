#include "engine/core/csvcell.h"

#include <QRegularExpression>

namespace ictoscope {

bool needsFormulaGuard(const QString& text)
{
    static const QRegularExpression formula("^(?:[\\t\\r\\n']|\\s*[-=+@＝＋－＠])");
    return text.contains(formula);
}

QString csvTextCell(QString text)
{
    static const QRegularExpression special("[\",;|\\t\\r\\n]|^\\s|\\s$",
                                            QRegularExpression::UseUnicodePropertiesOption);
    if (needsFormulaGuard(text))
        text.prepend('\'');
    return text.contains(special) ? '"' + text.replace("\"", "\"\"") + '"' : text;
}

} // namespace ictoscope
