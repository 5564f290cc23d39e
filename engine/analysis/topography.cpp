#include "engine/analysis/topography.h"

#include "engine/features/trendrecipes.h"
#include "engine/signal/electrodes/sphericalspline.h"

namespace ictoscope {
namespace {

constexpr std::size_t fewestForField = 8;
/// A little more than half the way from one 10-20 electrode to the next across a missing one.
constexpr double furthestFromElectrode = 0.5;

void addField(Topography& map)
{
    std::vector<ScalpPosition> places;
    std::vector<SpherePoint> known;
    std::vector<float> values;
    for (const Topography::Point& point : map.points) {
        if (const auto place = placeOnHead(point.contacts); place && std::isfinite(point.value)) {
            places.push_back(*place);
            known.push_back(onSphere(*place));
            values.push_back(point.value);
        }
    }
    if (known.size() < fewestForField)
        return;
    const auto placeOfCell = [](int cell) {
        const std::div_t at = std::div(cell, Topography::fieldSize);
        const auto across = [](int index) {
            return ((index + 0.5) / Topography::fieldSize * 2 - 1) * Topography::fieldRadius;
        };
        return ScalpPosition{across(at.rem), -across(at.quot)};
    };
    std::vector<SpherePoint> wanted(std::size_t{Topography::fieldSize} * Topography::fieldSize);
    for (int cell = 0; cell < std::ssize(wanted); ++cell)
        wanted[cell] = onSphere(placeOfCell(cell));
    map.field = sphericalSpline(known, values, wanted);
    for (int cell = 0; cell < std::ssize(wanted); ++cell)
        if (std::ranges::none_of(places, [at = placeOfCell(cell)](ScalpPosition place) {
                return std::hypot(place.x - at.x, place.y - at.y) < furthestFromElectrode;
            }))
            map.field[cell] = NAN;
}

Topography::Point pointOf(const QString& channel, Naming naming)
{
    const ParsedLabel label = parseLabel(channel, naming);
    return {channel, label.isBipolar() ? QStringList{label.contact, label.against} : QStringList{label.contact}, NAN};
}

} // namespace

std::optional<ScalpPosition> placeOnHead(const QStringList& contacts)
{
    ScalpPosition middle;
    for (const QString& contact : contacts) {
        const std::optional<ScalpPosition> place = scalpPosition(contact);
        if (!place)
            return std::nullopt;
        middle = {middle.x + place->x / static_cast<double>(contacts.size()),
                  middle.y + place->y / static_cast<double>(contacts.size())};
    }
    return middle;
}

std::vector<Derivation> againstAverage(const Recording& recording, const QStringList& bad)
{
    std::vector<Derivation> traces = derive(recording, {Montage::Kind::Average}, bad);
    const QStringList ownBad = badChannelsOf(recording, bad);
    std::erase_if(traces, [&](const Derivation& trace) {
        return !trace.isEeg() || !recording.channels()[trace.channel].isVoltage() ||
               drawsOnBadChannel(recording, trace, ownBad);
    });
    return traces;
}

Topography voltagesAt(const Recording& recording, Seconds time, const DisplayFilter& filter,
                      std::span<const Derivation> traces)
{
    const std::vector<Segment> parts = recording.segmentsIn({time, time + 1e-3});
    Topography map;
    if (parts.empty() || traces.empty())
        return map;
    const std::vector<TraceSamples> samples = readFiltered(recording, traces, parts[0], filter);
    for (std::size_t index = 0; index < traces.size(); ++index) {
        const TraceSamples& own = samples[index];
        const Span nearest = Span{time, time}.widened(0.5 / own.rate);
        map.points.push_back(
            {traces[index].name.chopped(4), traces[index].contacts,
             own.lacks(nearest) ? NAN : own.values[std::min(own.indexAt(nearest.start), own.values.size() - 1)]});
    }
    if (namingOf(traces) == Naming::Scalp)
        addField(map);
    return map;
}

Topography bandPowersIn(const RecordingPtr& recording, Span span, Band band, const QStringList& bad,
                        const Progress& progress)
{
    const std::vector<Derivation> averaged = againstAverage(*recording, bad);
    const std::vector<Derivation> traces = averaged.empty() ? eegChannels(*recording, bad) : averaged;
    TrendRequest request{{{recording, 0, traces}}, span, {}};
    for (const Derivation& trace : traces)
        request.groups.emplace_back(trace.name);
    const Trend spectra = computeTrend(request, spectrumRecipe(band.high, span.duration()), progress);
    Topography map;
    for (std::size_t group = 0; group < spectra.groupCount; ++group) {
        double power = 0;
        for (auto bin = static_cast<std::size_t>(band.low / spectrumBinWidth); bin + 1 < spectra.featureCount; ++bin)
            power += spectra.at(0, group, bin) * spectrumBinWidth;
        map.points.push_back({traces[group].name.chopped(averaged.empty() ? 0 : 4), traces[group].contacts,
                              power > 0 ? static_cast<float>(10 * std::log10(power)) : NAN});
    }
    if (namingOf(traces) == Naming::Scalp)
        addField(map);
    return map;
}

Topography scoresAt(const Scan& scan, Seconds time, Naming naming)
{
    Topography map;
    const std::size_t window = std::ranges::lower_bound(scan.centres, time - scan.step / 2) - scan.centres.begin();
    for (qsizetype channel = 0; channel < scan.channels.size(); ++channel) {
        Topography::Point& point = map.points.emplace_back(pointOf(scan.channels[channel], naming));
        if (window == scan.centres.size() || scan.centres[window] > time + scan.step / 2)
            continue;
        const std::uint8_t level = scan.channelProbability[window * scan.channels.size() + channel];
        point.value = level == Scan::unusable ? NAN : static_cast<float>(level) / Scan::certain;
        point.isPickedOut = Scan::isIctal(level);
    }
    return map;
}

Topography ictalSharesIn(const Scan& scan, Span span, double ictalShare, Naming naming)
{
    Topography map;
    const std::size_t first = std::ranges::lower_bound(scan.centres, span.start) - scan.centres.begin();
    const std::size_t end = std::ranges::lower_bound(scan.centres, span.end) - scan.centres.begin();
    for (qsizetype channel = 0; channel < scan.channels.size(); ++channel) {
        float usable = 0;
        float ictal = 0;
        for (std::size_t window = first; window < end; ++window) {
            const std::uint8_t level = scan.channelProbability[window * scan.channels.size() + channel];
            usable += level == Scan::unusable ? 0.0F : 1.0F;
            ictal += Scan::isIctal(level) ? 1.0F : 0.0F;
        }
        Topography::Point& point = map.points.emplace_back(pointOf(scan.channels[channel], naming));
        point.value = usable > 0 ? ictal / usable : NAN;
        point.isPickedOut = point.value >= ictalShare;
    }
    return map;
}

} // namespace ictoscope
