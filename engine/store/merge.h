#pragma once

#include <QMap>
#include <QStringList>
#include <algorithm>
#include <map>
#include <vector>

namespace ictoscope::merge {

// Each function takes what a value was (`base`), what we have made of it, and what someone else has saved meanwhile.

/// For a choice. Ours stands where both have changed it.
template <typename Value>
Value choice(const Value& base, const Value& ours, const Value& theirs)
{
    return ours == base ? theirs : ours;
}

/// A choice for each key. A change outranks a removal.
template <typename Value>
QMap<QString, Value> byKey(const QMap<QString, Value>& base, const QMap<QString, Value>& ours,
                           QMap<QString, Value> theirs)
{
    for (const auto& [key, value] : base.asKeyValueRange())
        if (!ours.contains(key) && theirs.contains(key) && theirs.value(key) == value)
            theirs.remove(key);
    for (const auto& [key, value] : ours.asKeyValueRange())
        if (!base.contains(key) || base.value(key) != value)
            theirs.insert(key, value);
    return theirs;
}

/// For a list whose items are known by `keyOf`, and in which both may add, remove and change some. An item that both
/// have goes through `both(base, ours, theirs)`, whose `base` is null for a new one. A change outranks a removal. Ours
/// are added behind the item that they follow, and behind any that the other has added there.
template <typename List, typename KeyOf, typename Both>
List items(const List& base, const List& ours, const List& theirs, const KeyOf& keyOf, const Both& both)
{
    using Item = typename List::value_type;
    const auto find = [&](auto& list, const Item& item) {
        const auto found = std::ranges::find_if(list, [&](const Item& other) { return keyOf(other) == keyOf(item); });
        return found == list.end() ? nullptr : &*found;
    };
    std::vector<Item> result;
    for (const Item& their : theirs) {
        const Item* old = find(base, their);
        if (const Item* our = find(ours, their))
            result.push_back(both(old, *our, their));
        else if (!old || *old != their)
            result.push_back(their);
    }
    std::size_t place = 0;
    for (const Item& our : ours) {
        if (const Item* there = find(result, our)) {
            place = there - result.data() + 1;
        } else if (const Item* old = find(base, our); !old || *old != our) {
            while (place < result.size() && !find(ours, result[place]))
                ++place;
            result.insert(result.begin() + static_cast<std::ptrdiff_t>(place++), our);
        }
    }
    return List(result.begin(), result.end());
}

/// The same for items that are only added and removed.
template <typename List>
List items(const List& base, const List& ours, const List& theirs)
{
    using Item = typename List::value_type;
    return items(base, ours, theirs, std::identity(), [](const Item*, const Item& our, const Item&) { return our; });
}

/// For what a person has typed, line by line. Where both have changed a line, both versions stay, theirs first.
QString text(const QString& base, const QString& ours, const QString& theirs);

/// Whether both have changed a value, and not alike.
template <typename Value>
bool isContested(const Value& base, const Value& ours, const Value& theirs)
{
    return ours != base && theirs != base && ours != theirs;
}

} // namespace ictoscope::merge
