#include "engine/learning/svm/smokernels.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/learning/svm/smokernels.cpp"
#include <hwy/foreach_target.h>
// This must follow the header above.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::smo::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<float, 16>;
using Vector = hn::Vec<Tag>;

/// The highest value in each lane so far, and where it was.
struct Leader {
    Vector values;
    Vector places;
};

HWY_INLINE void offer(Leader& leader, Vector values, Vector places)
{
    leader.places = hn::IfThenElse(hn::Gt(values, leader.values), places, leader.places);
    leader.values = hn::Max(values, leader.values);
}

HWY_INLINE std::size_t placeOf(const Leader& leader)
{
    const Tag tag;
    const auto leads = hn::Eq(leader.values, hn::MaxOfLanes(tag, leader.values));
    return static_cast<std::size_t>(
        hn::GetLane(hn::MinOfLanes(tag, hn::IfThenElse(leads, leader.places, hn::Set(tag, 1e9F)))));
}

void kernelRowOf(std::span<const float> columns, std::size_t index, float gamma, std::span<float> out)
{
    const Tag tag;
    for (std::size_t at = 0; at < out.size(); at += hn::Lanes(tag)) {
        Vector distance = hn::Zero(tag);
        for (std::size_t start = 0; start < columns.size(); start += out.size()) {
            const Vector difference =
                hn::Sub(hn::LoadU(tag, &columns[start + at]), hn::Set(tag, columns[start + index]));
            distance = hn::MulAdd(difference, difference, distance);
        }
        // Smaller values would be denormal in products, which is slow.
        hn::StoreU(hn::Exp(tag, hn::Max(hn::Set(tag, -40.0F), hn::Mul(distance, hn::Set(tag, -gamma)))), tag, &out[at]);
    }
}

Extremes updateErrors(std::span<float> errors, float step, const float* first, const float* second,
                      const float* riseBars, const float* fallBars)
{
    const Tag tag;
    const Vector stride = hn::Set(tag, static_cast<float>(hn::Lanes(tag)));
    Leader highest{hn::Set(tag, -INFINITY), hn::Zero(tag)};
    Vector lowest = hn::Set(tag, INFINITY);
    Vector places = hn::Iota(tag, 0);
    for (std::size_t at = 0; at < errors.size(); at += hn::Lanes(tag), places = hn::Add(places, stride)) {
        const Vector error =
            hn::NegMulAdd(hn::Set(tag, step), hn::Sub(hn::LoadU(tag, first + at), hn::LoadU(tag, second + at)),
                          hn::LoadU(tag, &errors[at]));
        hn::StoreU(error, tag, &errors[at]);
        offer(highest, hn::Add(error, hn::LoadU(tag, riseBars + at)), places);
        lowest = hn::Min(lowest, hn::Add(error, hn::LoadU(tag, fallBars + at)));
    }
    return {placeOf(highest), hn::GetLane(hn::MaxOfLanes(tag, highest.values)),
            hn::GetLane(hn::MinOfLanes(tag, lowest))};
}

std::size_t findPartner(std::span<const float> errors, float highest, const float* first, const float* fallBars)
{
    const Tag tag;
    const Vector stride = hn::Set(tag, static_cast<float>(hn::Lanes(tag)));
    Leader best{hn::Zero(tag), hn::Zero(tag)};
    Vector places = hn::Iota(tag, 0);
    for (std::size_t at = 0; at < errors.size(); at += hn::Lanes(tag), places = hn::Add(places, stride)) {
        const Vector gap =
            hn::Max(hn::Zero(tag), hn::Sub(hn::Set(tag, highest),
                                           hn::Add(hn::LoadU(tag, &errors[at]), hn::LoadU(tag, fallBars + at))));
        const Vector curvature = hn::Max(hn::Set(tag, 1e-7F), hn::Sub(hn::Set(tag, 1.0F), hn::LoadU(tag, first + at)));
        offer(best, hn::Div(hn::Mul(gap, gap), curvature), places);
    }
    return placeOf(best);
}

} // namespace ictoscope::smo::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope::smo {

HWY_EXPORT(kernelRowOf);
HWY_EXPORT(updateErrors);
HWY_EXPORT(findPartner);

void kernelRow(std::span<const float> columns, std::size_t index, float gamma, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(kernelRowOf)(columns, index, gamma, out);
}

Extremes update(std::span<float> errors, float step, const float* first, const float* second, const float* riseBars,
                const float* fallBars)
{
    return HWY_DYNAMIC_DISPATCH(updateErrors)(errors, step, first, second, riseBars, fallBars);
}

std::size_t bestPartner(std::span<const float> errors, float highest, const float* first, const float* fallBars)
{
    return HWY_DYNAMIC_DISPATCH(findPartner)(errors, highest, first, fallBars);
}

} // namespace ictoscope::smo
#endif
