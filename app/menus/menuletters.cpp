#include "app/menus/menuletters.h"

#include <QMenu>

namespace ictoscope {
namespace {

/// Of the ampersand that underlines a letter; two in a row stand for one that is shown.
qsizetype markPosition(const QString& text)
{
    for (qsizetype at = text.indexOf('&'); at >= 0 && at + 1 < text.size(); at = text.indexOf('&', at + 2))
        if (text[at + 1] != '&')
            return at;
    return -1;
}

/// The starts of words come first. Only letters that every keyboard has are used.
qsizetype freePosition(const QString& text, const QString& taken)
{
    for (const bool startsOnly : {true, false})
        for (qsizetype at = 0; at < text.size(); ++at)
            if (text[at].unicode() < 128 && text[at].isLetterOrNumber() &&
                !taken.contains(text[at], Qt::CaseInsensitive) && (!startsOnly || at == 0 || text[at - 1].isSpace()))
                return at;
    return -1;
}

} // namespace

void giveLetters(QMenu& menu)
{
    QString taken;
    std::vector<std::pair<QAction*, QString>> lacking;
    for (QAction* action : menu.actions()) {
        QString text = action->text();
        const qsizetype mark = markPosition(text);
        if (mark >= 0 && !taken.contains(text[mark + 1], Qt::CaseInsensitive))
            taken += text[mark + 1];
        else if (!text.isEmpty())
            lacking.emplace_back(action, mark < 0 ? text : text.remove(mark, 1));
    }
    // Entries with a key of their own can best do without.
    std::ranges::stable_partition(lacking, [](const auto& entry) { return entry.first->shortcut().isEmpty(); });
    for (auto& [action, text] : lacking) {
        if (const qsizetype at = freePosition(text, taken); at >= 0) {
            taken += text[at];
            text.insert(at, '&');
        }
        action->setText(text);
    }
}

} // namespace ictoscope
