#include "engine/learning/examples.h"

#include "engine/core/random.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace ictoscope {

Rows Rows::picked(std::span<const std::size_t> indexes) const
{
    Rows result{width};
    result.values.reserve(indexes.size() * width);
    for (const std::size_t index : indexes)
        result.append(row(index));
    return result;
}

void ColumnMoments::add(std::span<const float> row)
{
    counts.resize(row.size());
    means.resize(row.size());
    squares.resize(row.size());
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (std::isnan(row[column]))
            continue;
        const double deviation = row[column] - means[column];
        means[column] += deviation / ++counts[column];
        squares[column] += deviation * (row[column] - means[column]);
    }
}

std::size_t Examples::positiveCount() const
{
    return static_cast<std::size_t>(std::ranges::count(positive, 1));
}

void Examples::add(std::span<const float> row, bool isPositive, int group, int source)
{
    rows.width = row.size();
    rows.append(row);
    positive.push_back(isPositive ? 1 : 0);
    groups.push_back(group);
    sources.push_back(source);
}

Examples Examples::picked(std::span<const std::size_t> indexes) const
{
    Examples result{.rows = {rows.width}, .positiveParts = positiveParts, .negativeParts = negativeParts};
    result.rows.values.reserve(indexes.size() * rows.width);
    for (const std::size_t index : indexes)
        result.add(rows.row(index), positive[index] != 0, groups[index], sources[index]);
    return result;
}

std::vector<std::size_t> Examples::indexesOf(bool isPositive) const
{
    std::vector<std::size_t> indexes;
    for (std::size_t index = 0; index < count(); ++index)
        if ((positive[index] != 0) == isPositive)
            indexes.push_back(index);
    return indexes;
}

std::vector<std::size_t> sampleOf(std::vector<std::size_t> indexes, std::size_t count)
{
    if (indexes.size() <= count)
        return indexes;
    Random(1).shuffle(indexes);
    indexes.resize(count);
    std::ranges::sort(indexes);
    return indexes;
}

Examples evenSample(const Examples& examples, std::size_t count)
{
    const std::vector<std::size_t> negatives = examples.indexesOf(false);
    std::vector<std::size_t> kept = sampleOf(examples.indexesOf(true), count - std::min(count / 2, negatives.size()));
    for (const std::size_t index : sampleOf(negatives, count - kept.size()))
        kept.push_back(index);
    return examples.picked(kept);
}

std::vector<std::size_t> splitByGroup(const Examples& examples, std::span<const double> shares)
{
    using ClassCounts = std::array<double, 2>;
    std::map<int, ClassCounts> sizes;
    for (std::size_t index = 0; index < examples.count(); ++index)
        ++sizes[examples.groups[index]][examples.positive[index]];
    std::vector<std::pair<int, ClassCounts>> groups(sizes.begin(), sizes.end());
    Random(2).shuffle(groups);

    // Each group goes to the part that is furthest behind its share of that group's class.
    std::vector<ClassCounts> dealt(shares.size());
    std::map<int, std::size_t> partOfGroup;
    for (const auto& [group, size] : groups) {
        const std::size_t label = size[1] > size[0] ? 1 : 0;
        std::size_t best = 0;
        for (std::size_t part = 1; part < shares.size(); ++part)
            if (dealt[part][label] / shares[part] < dealt[best][label] / shares[best])
                best = part;
        dealt[best][0] += size[0];
        dealt[best][1] += size[1];
        partOfGroup[group] = best;
    }
    std::vector<std::size_t> parts;
    parts.reserve(examples.count());
    for (const int group : examples.groups)
        parts.push_back(partOfGroup[group]);
    return parts;
}

} // namespace ictoscope
