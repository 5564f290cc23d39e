#!/usr/bin/env python3
"""Writes signal_reference.json: what SciPy and PyWavelets make of one synthetic signal. Run it from any folder."""
import json
import pathlib

import numpy as np
import pywt
from scipy import optimize, signal, stats

RATE = 256
t = np.arange(1024) / RATE
rng = np.random.default_rng(1)
# Whole numbers, so that they pass through an EDF file unchanged.
x = np.round(20 + 40 * np.sin(2 * np.pi * 7.3 * t) + 15 * np.sin(2 * np.pi * 21 * t) + 10 * rng.standard_normal(t.size))
out = {"input": x}


def causal(sos):
    return signal.sosfilt(sos, x, zi=signal.sosfilt_zi(sos) * x[0])[0][::16]


def chebyshev(order, low, high):
    """SciPy takes the edges of the stop band, so the prototype is rescaled to have half power at the given ones."""
    z, p, k = signal.cheb2ap(order, 40)
    z, p, k = signal.lp2lp_zpk(z, p, k, np.cosh(np.arccosh(np.sqrt(1e4 - 1)) / order))
    low, high = 2 * RATE * np.tan(np.pi * np.array([low, high]) / RATE)
    return signal.zpk2sos(*signal.bilinear_zpk(*signal.lp2bp_zpk(z, p, k, np.sqrt(low * high), high - low), RATE))


for name, sos in {
    "lowPass4": signal.butter(4, 30, fs=RATE, output="sos"),
    "lowPass3": signal.butter(3, 30, fs=RATE, output="sos"),
    "highPass1": signal.butter(1, 0.5, "high", fs=RATE, output="sos"),
    "highPass2": signal.butter(2, 1, "high", fs=RATE, output="sos"),
    "notch": signal.tf2sos(*signal.iirnotch(50, 30, fs=RATE)),
    "chebyshev7": chebyshev(7, 0.5, 34),
    "chebyshev4": chebyshev(4, 2, 15),
}.items():
    out[name] = causal(sos)
    out[name + "ZeroPhase"] = signal.sosfiltfilt(sos, x)[::16]


def equiripple(edge):
    return signal.remez(51, [0, edge, edge + RATE * 47 / (14.6 * 50), RATE / 2], [1, 0], weight=[1, 100], fs=RATE, grid_density=64)


out["equiripple"] = equiripple(25)
taps = equiripple(optimize.brentq(lambda edge: abs(signal.freqz(equiripple(edge), worN=[25], fs=RATE)[1][0]) - 0.5, 12, 24))
out["from1000"] = signal.resample_poly(x, 32, 125)[20:240:4]
out["from250"] = signal.resample_poly(x, 128, 125)[20:1000:16]


def power(window, taper="boxcar", nfft=None):
    frequencies, density = signal.periodogram(window, RATE, taper, nfft)
    return frequencies, density * frequencies[1]


def band_powers(window, edges, taper="boxcar", nfft=None):
    f, p = power(window, taper, nfft)
    return [p[(f >= low) & ((f < high) | (high == RATE / 2))].sum() for low, high in zip(edges, edges[1:])]


out["periodogram"] = power(x[:64])[1]
out["periodogramOddHann"] = power(x[:75], "hann")[1]
out["periodogramPadded"] = power(x[:50], nfft=128)[1]

for order in range(1, 11):
    out[f"db{order}"] = pywt.Wavelet(f"db{order}").dec_lo
out["wavedec"] = np.concatenate(pywt.wavedec(x[:101], "db6", level=3))


def reconstructed(samples, wavelet, level):
    """Each band alone at full length, lowest first."""
    bands = pywt.wavedec(samples, wavelet, level=level)
    alone = ([b if i == keep else 0 * b for i, b in enumerate(bands)] for keep in range(level + 1))
    return [pywt.waverec(coefficients, wavelet)[: len(samples)] for coefficients in alone]


out["reconstructed"] = np.concatenate([band[::10] for band in reconstructed(x[:101], "db6", 3)])

# The features of whole methods, with the input taken as a recording of 256 Hz unless another rate is named.
low_passed = signal.lfilter(taps, 1, x, zi=signal.lfilter_zi(taps, 1) * x[0])[0]
out["band-power"] = band_powers(low_passed, [0, 16, 25])
packets = pywt.WaveletPacket(low_passed, "db4", maxlevel=5).get_level(5, "natural")
out["wavelet-packet"] = [np.log(np.sqrt(np.mean(node.data**2))) for node in packets]
out["packetPlaces"] = [
    [n.path for n in pywt.WaveletPacket(x, "db4", maxlevel=5).get_level(5, "freq")].index(node.path) for node in packets
]
out["band-energy"] = [np.mean(band**2) for band in pywt.wavedec(x[128:384], "db8", level=5)]
out["band-energy-fft"] = band_powers(x[128:384], [0, 4, 8, 16, 32, 64, 128], "hann", 1024)
out["band-energy-clinical"] = band_powers(x[128:384], [0.5, 4, 8, 13, 30, 50], "hann", 1024)
out["filterbank"] = np.log(band_powers(x[256:768], np.linspace(0.5, 25, 9), "hann"))
bins = np.fft.fft(x)
out["fft-prediction"] = [np.angle(bins).mean(), (2 * abs(bins) / x.size).mean(), (2 * (abs(bins) / x.size) ** 2).mean()]


def channel_dwt(samples, rate, level, pick, window):
    bands = np.array(reconstructed(samples, "db6", level)[::-1])[pick]
    start = int(window * 0.25 * rate)
    bands = bands[:, start : start + round(0.5 * rate)]
    mav = abs(bands).mean(1)
    return np.concatenate([mav, (bands**2).mean(1), bands.std(1, ddof=1), mav[:-1] / mav[1:]])


z = stats.zscore(x, ddof=1)
out["channel-dwt-173"] = channel_dwt(z, 173.61, 5, slice(-4, None), 7)
out["channel-dwt-1000"] = channel_dwt(z, 1000, 7, slice(-4, None), 1)
out["channel-dwt-high"] = channel_dwt(z, 1000, 7, slice(0, 3), 1)
out["channel-dwt-log"] = np.log(channel_dwt(x, 1000, 7, slice(-4, None), 1))


def multi_domain(w):
    centred = w - w.mean()
    d1, d2 = np.diff(w), np.diff(w, 2)
    lagged = np.lib.stride_tricks.sliding_window_view(centred, 8)
    both = np.vstack([lagged, lagged[:, ::-1]])
    residual = np.linalg.lstsq(both[:, :7], both[:, 7], rcond=None)[1][0] / len(both)
    slopes = np.sign(d1[d1 != 0])
    f, p = power(w, "hann", 4 * len(w))
    peak = p.argmax()
    width = signal.peak_widths(p, [peak], 0.5, (p[[peak]], np.array([0]), np.array([len(p) - 1])))[0][0] * f[1]
    mean = np.average(f, weights=p)

    def phi(m):
        v = np.lib.stride_tricks.sliding_window_view(w, m)
        return np.log((abs(v[:, None] - v[None]).max(2) <= 0.2 * w.std()).mean(1)).mean()

    singular = np.linalg.svd(np.lib.stride_tricks.sliding_window_view(centred, 20), compute_uv=False)
    return [
        abs(d1).sum(), np.sqrt(np.mean(w**2)), np.count_nonzero(np.diff(w < 0)), np.count_nonzero(np.diff(slopes)),
        np.mean(w[1:-1] ** 2 - w[:-2] * w[2:]), w.var(), d1.std() / w.std(), d2.std() * w.std() / d1.var(), residual,
        width, f[peak], p[peak] / f[1], f[np.searchsorted(p.cumsum(), 0.9 * p.sum())], p[(f >= 2) & (f < 20)].sum(),
        mean, np.sqrt(np.average((f - mean) ** 2, weights=p)), np.sum(pywt.wavedec(w, "db4", level=5)[1] ** 2),
        stats.entropy(p) / np.log(len(p)), stats.entropy(np.histogram(w, 16)[0], base=2), phi(2) - phi(3),
        stats.entropy(singular, base=2),
    ]


sos = chebyshev(7, 0.5, 34)
out["multi-domain"] = multi_domain(signal.sosfilt(sos, x, zi=signal.sosfilt_zi(sos) * x[0])[0][512:768])

lines = (f'"{key}": {json.dumps([float(f"{v:.8g}") for v in out[key]], separators=(",", ":"))}' for key in out)
pathlib.Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
