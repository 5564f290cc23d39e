#include "engine/signal/dsp/fir.h"

#include <Eigen/LU>

#include <cmath>
#include <numbers>

namespace ictoscope {
namespace {

constexpr double passRipple = 0.01;
constexpr double stopRipple = 0.0001;

struct GridPoint {
    double angle = 0;
    double wanted = 0;
    double ripple = 0;
};

std::vector<GridPoint> gridOf(double passAngle, double stopAngle, std::size_t termCount)
{
    using std::numbers::pi;
    const double spacing = (passAngle + pi - stopAngle) / (32 * static_cast<double>(termCount));
    std::vector<GridPoint> grid;
    const auto addBand = [&](double from, double to, double wanted, double ripple) {
        const int steps = static_cast<int>(std::ceil((to - from) / spacing));
        for (int i = 0; i <= steps; ++i)
            grid.push_back({from + (to - from) * i / steps, wanted, ripple});
    };
    addBand(0, passAngle, 1, passRipple);
    addBand(stopAngle, pi, 0, stopRipple);
    return grid;
}

/// The largest error of each run of one sign, less the smaller ends while there are more than `count`.
std::vector<Eigen::Index> alternatingPeaks(const Eigen::VectorXd& error, std::size_t count)
{
    std::vector<Eigen::Index> peaks{0};
    for (Eigen::Index i = 1; i < error.size(); ++i) {
        if ((error[i] > 0) != (error[peaks.back()] > 0))
            peaks.push_back(i);
        else if (std::abs(error[i]) > std::abs(error[peaks.back()]))
            peaks.back() = i;
    }
    while (peaks.size() > count)
        peaks.erase(std::abs(error[peaks.front()]) < std::abs(error[peaks.back()]) ? peaks.begin() : peaks.end() - 1);
    return peaks;
}

} // namespace

Hertz equirippleStopEdge(int tapCount, Hertz passEdge, Hertz rate)
{
    const double decibels = -10 * std::log10(passRipple * stopRipple);
    return passEdge + rate * (decibels - 13) / (14.6 * (tapCount - 1));
}

std::vector<float> equirippleLowPass(int tapCount, Hertz passEdge, Hertz rate)
{
    const Eigen::Index terms = tapCount / 2 + 1;
    const double toAngle = 2 * std::numbers::pi / rate;
    const auto grid = gridOf(passEdge * toAngle, equirippleStopEdge(tapCount, passEdge, rate) * toAngle, terms);
    // In units of each band's ripple, the response is cosines * weights, and should be `wanted`.
    Eigen::MatrixXd cosines(grid.size(), terms);
    Eigen::VectorXd wanted(grid.size());
    for (Eigen::Index i = 0; i < cosines.rows(); ++i) {
        wanted[i] = grid[i].wanted / grid[i].ripple;
        for (Eigen::Index k = 0; k < terms; ++k)
            cosines(i, k) = std::cos(grid[i].angle * static_cast<double>(k)) / grid[i].ripple;
    }

    // The error of the least-squares fit alternates often enough, and lies close enough, to start Remez's exchange.
    const Eigen::MatrixXd normal = cosines.transpose().lazyProduct(cosines);
    Eigen::VectorXd weights = normal.partialPivLu().solve(Eigen::VectorXd(cosines.transpose() * wanted));
    std::vector<Eigen::Index> peaks;
    for (int round = 0; round < 100; ++round) {
        const auto next = alternatingPeaks(wanted - cosines * weights, terms + 1);
        if (next == peaks || std::ssize(next) <= terms)
            break;
        peaks = next;
        Eigen::MatrixXd system(terms + 1, terms + 1);
        Eigen::VectorXd target(terms + 1);
        for (Eigen::Index i = 0; i <= terms; ++i) {
            system.row(i).head(terms) = cosines.row(peaks[i]);
            system(i, terms) = i % 2 == 0 ? 1 : -1;
            target[i] = wanted[peaks[i]];
        }
        weights = Eigen::VectorXd(system.partialPivLu().solve(target)).head(terms);
    }

    std::vector<float> taps(tapCount);
    for (Eigen::Index k = 0; k < terms; ++k)
        taps[terms - 1 - k] = taps[terms - 1 + k] = static_cast<float>(k == 0 ? weights[k] : weights[k] / 2);
    return taps;
}

Hertz equiripplePassEdge(int tapCount, Hertz cutOff, Hertz rate)
{
    const auto excessGain = [&](Hertz passEdge) {
        double gain = -0.5;
        int delay = -tapCount / 2;
        for (const float tap : equirippleLowPass(tapCount, passEdge, rate))
            gain += tap * std::cos(2 * std::numbers::pi * cutOff / rate * delay++);
        return gain;
    };
    // The secant method. The response is nearly straight around its half, some two fifths into the transition band.
    const Hertz width = equirippleStopEdge(tapCount, 0, rate);
    Hertz edge = cutOff - 0.4 * width;
    double slope = 2 / width;
    double excess = excessGain(edge);
    for (int round = 0; round < 8 && std::abs(excess) > 1e-5; ++round) {
        const Hertz step = std::clamp(-excess / slope, -width / 16, width / 16);
        const double before = std::exchange(excess, excessGain(edge += step));
        slope = std::max(1 / width, (excess - before) / step);
    }
    return edge;
}

} // namespace ictoscope
