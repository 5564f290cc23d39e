#pragma once

#include "engine/signal/page/displayfilter.h"

#include <map>

namespace ictoscope {

/// A recording that a page touches.
struct PageSource {
    RecordingPtr recording;
    Seconds offset = 0;             ///< Of its first sample on the page's timeline.
    std::vector<Derivation> traces; ///< Its whole montage.
    std::vector<int> rows;          ///< For each trace its row on the page, or -1.

    bool operator==(const PageSource&) const = default;
};

struct PageRequest {
    std::vector<PageSource> sources;
    Span span;
    DisplayFilter filter;
    int rowCount = 0;
    int columnCount = 0;
    /// By row, where that has another filter than the page.
    std::map<int, DisplayFilter> ownFilters;

    /// Whether so little has to be read that readPage returns within a frame.
    bool isQuick() const;
    bool operator==(const PageRequest&) const = default;
};

/// The lowest and highest value in each pixel column; low is above high where a column has no sample.
struct Envelope {
    std::vector<float> low;
    std::vector<float> high;

    explicit Envelope(std::size_t columns = 0);
    /// Takes in the samples that lie within `part` of a page over `page`.
    void add(const TraceSamples& samples, Span part, Span page);
    /// This envelope of the span `from`, as one of `columns` columns over `to`.
    Envelope resampled(Span from, Span to, std::size_t columns) const;
};

struct PageRow {
    /// One for each stretch between gaps, on the page's timeline. They reach past the page.
    std::vector<TraceSamples> pieces;
    /// Takes the place of the pieces on a page that holds too many samples to keep.
    Envelope envelope;
    /// The value to draw on the row's centre line: zero after a high-pass, otherwise the page's typical value.
    float baseline = 0;

    /// The sample nearest to `time`; nothing in a gap or where there is only an envelope.
    std::optional<float> valueAt(Seconds time) const;
    /// How far the trace usually strays from its baseline; zero for a flat one.
    float typicalSwing(Span page) const;
};

struct Page {
    Span span;
    std::vector<PageRow> rows;
};

/// The traces of a page: as samples where they are few, else as envelopes, which come from cached summaries where a
/// column holds a second or more. `onPartial` sees a long page fill in. Throws RecordingLost and Cancelled.
Page readPage(const PageRequest& request, const Progress& progress = {},
              const std::function<void(const Page&)>& onPartial = {});

/// What a ruler laid over a stretch of one trace reads.
struct Measurement {
    float peakToPeak = 0;
    /// Of the strongest rhythm; zero where the stretch is too short to hold one.
    Hertz frequency = 0;
};
std::optional<Measurement> measure(const PageRow& row, Span span);

} // namespace ictoscope
