#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace ictoscope {

/// A table of numbers, row after row.
struct Rows {
    std::size_t width = 0;
    std::vector<float> values;

    static Rows zeros(std::size_t count, std::size_t width) { return {width, std::vector<float>(count * width)}; }

    std::size_t count() const { return width == 0 ? 0 : values.size() / width; }
    std::span<const float> row(std::size_t index) const { return std::span(values).subspan(index * width, width); }
    std::span<float> row(std::size_t index) { return std::span(values).subspan(index * width, width); }
    void append(std::span<const float> more) { values.insert(values.end(), more.begin(), more.end()); }
    Rows picked(std::span<const std::size_t> indexes) const;
    bool operator==(const Rows&) const = default;
};

/// The running mean and spread of each column of any number of rows. A NaN is a missing value and is passed over.
struct ColumnMoments {
    std::vector<double> counts;
    std::vector<double> means;
    std::vector<double> squares; ///< Summed squared deviations from the mean.

    void add(std::span<const float> row);
};

/// Rows of two classes to learn from. Before scaling, a NaN is a missing value.
struct Examples {
    Rows rows;
    std::vector<std::uint8_t> positive;
    /// Rows of one group resemble each other, so no split for validation parts them.
    std::vector<int> groups;
    /// Where each row comes from, such as its patient. Tuning can hold out the lowest source.
    std::vector<int> sources;
    /// Each class in several parts, over all its rows rather than the sample above. Only the ANOVA needs them.
    std::vector<ColumnMoments> positiveParts;
    std::vector<ColumnMoments> negativeParts;

    std::size_t count() const { return positive.size(); }
    std::size_t positiveCount() const;
    bool hasBothClasses() const { return positiveCount() > 0 && positiveCount() < count(); }
    void add(std::span<const float> row, bool isPositive, int group = 0, int source = 0);
    Examples picked(std::span<const std::size_t> indexes) const;
    std::vector<std::size_t> indexesOf(bool isPositive) const;
};

/// At most `count` of `indexes`, chosen at random but the same every time, in their order.
std::vector<std::size_t> sampleOf(std::vector<std::size_t> indexes, std::size_t count);

/// At most `count` examples, with the classes as even as their numbers allow.
Examples evenSample(const Examples& examples, std::size_t count);

/// Deals whole groups into parts that hold about `shares` of each class, and returns each example's part.
std::vector<std::size_t> splitByGroup(const Examples& examples, std::span<const double> shares);

} // namespace ictoscope
