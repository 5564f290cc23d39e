"""Measures each piece of work beside its peer in one run, and prints a Markdown table. Start it with run.sh.

Files are read from the page cache. Short measurements are the best of three, for the peer as well.
"""
import functools
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pywt
from numpy.lib.stride_tricks import sliding_window_view
from scipy import signal

import recordings
from windows import Program, edfbrowser_montage, xdotool

BIN = Path("build/release/bin").resolve()
SCRATCH = tempfile.TemporaryDirectory()
WORK = Path(SCRATCH.name)
HOME = WORK / "home"
os.environ.update(ICTOSCOPE_HOME=str(HOME), HOME=str(WORK), XDG_RUNTIME_DIR=str(WORK))


def row(work, ours, peer, target, met):
    print(f"| {work} | {ours} | {peer} | {target} | {'yes' if met else '**no**'} |", flush=True)


def seconds_of(work, repeats=3):
    def once():
        start = time.monotonic()
        work()
        return time.monotonic() - start
    return min(once() for _ in range(repeats))


def probe(*words, repeats=3):
    runs = [dict(line.split("\t") for line in subprocess.check_output([BIN / "ictoscope-probes", *words], text=True).splitlines())
            for _ in range(repeats)]
    return {key: min(float(run[key]) for run in runs) for key in runs[0]}


def cli(*words, cached=False):
    """Return the seconds, the peak megabytes and the output of one command."""
    if not cached:
        shutil.rmtree(HOME / "cache", ignore_errors=True)
    start = time.monotonic()
    done = subprocess.run(["/usr/bin/time", "-f", "%M", BIN / "ictoscope-cli", *words], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.monotonic() - start, int(done.stderr.split()[-1]) / 1000, done.stdout


@functools.cache
def gigabyte():
    return recordings.write(WORK / "large/large.edf", 72, 1000, 7200, [2000, 5000], hours=1)


@functools.cache
def ecog_training():
    return recordings.write(WORK / "large/short.edf", 72, 1000, 600, [100, 300, 500], seed=1)


@functools.cache
def day():
    return [recordings.write(WORK / f"day/{hour:02}.edf", 23, 256, 3600, [1000] * (hour % 4 == 0), hour, hour) for hour in range(24)]


def our_window(high_pass, low_pass, notch):
    (HOME / "data").mkdir(parents=True, exist_ok=True)
    (HOME / "data/preferences.ini").write_text(f"[display]\nhighPass={high_pass}\nlowPass={low_pass}\nnotch={notch}\n")
    return Program(BIN / "ictoscope", gigabyte())


def paging():
    with Program("edfbrowser", gigabyte(), edfbrowser_montage(WORK / "all.mtg", 72)) as peer:
        theirs = peer.milliseconds_a_page()
    for filters, name, share in [((0, 0, 0), "Page Down, 72 channels x 10 s, CPU", 5), ((1, 70, 50), "The same with band-pass and notch", 3)]:
        with our_window(*filters) as window:
            ours = window.milliseconds_a_page()
        row(name, f"{ours:.1f} ms", f"EDFbrowser, unfiltered: {theirs:.1f} ms ({theirs / ours:.1f} x)", f"{share} x", ours * share <= theirs)


def opening():
    with our_window(1, 70, 0) as window:
        ours, megabytes = window.wait_until_idle() - window.started, window.peak_megabytes()
    with Program("sigviewer", gigabyte()) as peer:
        theirs = peer.wait_until_idle(2) - peer.started
        # It asks which channels to show.
        asked = time.monotonic()
        xdotool("key", "Return")
        theirs += peer.wait_until_idle(2) - asked
        their_megabytes = peer.peak_megabytes()
    row("Start and open the 1 GB file, until idle", f"{ours:.2f} s, {megabytes:.0f} MB", f"SigViewer: {theirs:.1f} s, {their_megabytes:.0f} MB",
        "0.5 s, 200 MB", ours < 0.5 and megabytes < 200)


def reading():
    cat = seconds_of(lambda: subprocess.run(["cat", gigabyte()], stdout=subprocess.DEVNULL))
    theirs, ours = probe("edflib", gigabyte(), repeats=2)["seconds"], probe("decode", gigabyte())["seconds"]
    row("Decode the 1 GB file", f"{ours:.2f} s", f"EDFlib: {theirs:.2f} s ({theirs / ours:.0f} x); `cat`: {cat:.2f} s", "10 x", ours * 10 <= theirs)
    cli("train", "--out", WORK / "ecog.json", ecog_training())
    ours, megabytes, events = min(cli("detect", "--model", WORK / "ecog.json", gigabyte()) for _ in range(2))
    assert events.count("\tsz\t") == 2, events
    row("Scan the 1 GB file with `auto`", f"{ours:.2f} s, {megabytes:.0f} MB", f"EDFlib reading it: {theirs:.2f} s ({theirs / ours:.1f} x)",
        "less time", ours < theirs)


def features():
    taps = signal.remez(51, [0, 25, 38, 128], [1, 0], weight=[1, 100], fs=256)

    def low_passed_windows(x):
        return signal.lfilter(taps, 1, x).reshape(23, -1, 1024)

    def band_power(x):
        frequencies, power = signal.periodogram(low_passed_windows(x), 256)
        return [power[..., (frequencies >= low) & (frequencies < high)].sum(-1) for low, high in [(0, 16), (16, 25)]]

    def packets(x):
        nodes = [low_passed_windows(x)]
        for _ in range(5):
            nodes = [half for node in nodes for half in pywt.dwt(node, "db4")]
        return [np.log(np.sqrt(np.mean(node**2, -1))) for node in nodes]

    def band_energy(x):
        bands, rest = [], sliding_window_view(x, 256, -1)[:, ::128]
        for _ in range(5):
            rest, detail = pywt.dwt(rest, "db8")
            bands.append(np.mean(detail**2, -1))
        return bands + [np.mean(rest**2, -1)]

    hour = recordings.write(WORK / "hour.edf", 23, 256, 3600)
    samples = recordings.read(hour, 23, 256)
    for method, peer in [("band-power", band_power), ("wavelet-packet", packets), ("band-energy-ann", band_energy)]:
        theirs, ours = seconds_of(lambda: peer(samples)), probe("features", hour, method)["seconds"]
        row(f"`{method}` features, 1 h of 23 channels", f"{ours:.3f} s", f"SciPy, PyWavelets: {theirs:.2f} s ({theirs / ours:.1f} x)", "8 x", ours * 8 <= theirs)


def inference():
    got = probe("rbf")
    ratio = got["peer"] / got["seconds"]
    row("RBF inference, 8,000 x 15, 5,688 rows, one thread", f"{1000 * got['seconds']:.1f} ms, equal to {got['difference']:.0e}",
        f"`svm_predict`: {1000 * got['peer']:.0f} ms ({ratio:.0f} x)", "30 x, 1e-3", ratio >= 30 and got["difference"] < 1e-3)


def channel_dwt():
    training = recordings.write(WORK / "dwt.edf", 72, 1000, 600, range(20, 580, 80), seed=2)
    rows = [word for kind in ("ictal", "background") for word in ("--set", f"{kind}-rows=17500")]
    trained = cli("train", "--method", "channel-dwt", *rows, "--out", WORK / "dwt.json", training)[0]
    classified = min(cli("channels", "--model", WORK / "dwt.json", ecog_training(), "--from", "100", "--to", "120", "--json")[0] for _ in range(3))
    row("`channel-dwt`: tune and train on 35,000 rows", f"{trained:.1f} s", "published: 70 min", "60 s", trained <= 60)
    row("`channel-dwt`: classify 72 channels x 20 s", f"{classified:.2f} s", "published: 5 s", "0.2 s", classified <= 0.2)


def long_study():
    model, files = WORK / "day.json", day()
    short_training = cli("train", "--out", model, *files[:2])
    long_training = cli("train", "--out", model, *files[:20])
    cli("train", "--out", model, *files, cached=True)
    retrained = cli("train", "--out", model, *files, cached=True)[0]
    scans = {count: cli("detect", "--model", model, "--out", WORK / f"found{count}", *files[:count]) for count in (2, 20, 24)}
    row("`auto`: scan 24 h of 23 channels", f"{scans[24][0]:.1f} s", "", "15 s", scans[24][0] <= 15)
    row("`auto`: retrain on those 24 h from cached features", f"{retrained:.1f} s", "", "3 s", retrained <= 3)
    for work, short, long in [("Scan", scans[2], scans[20]), ("Train on", short_training, long_training)]:
        row(f"{work} 2 h, then 20 h", f"{short[0]:.1f} s, {short[1]:.0f} MB; {long[0]:.1f} s, {long[1]:.0f} MB", "",
            "10 x the time, the same memory (each within 20%), under 500 MB", long[0] <= 12 * short[0] and long[1] <= min(500, 1.2 * short[1]))


def scale():
    for number in range(168):
        recordings.write_sparse(WORK / f"fortnight/{number:03}.edf", 2 * number)
    got = probe("study", WORK / "fortnight")
    row(f"Open a study of {got['files']:.0f} sparse EDF+ files", f"{got['seconds']:.2f} s", "", "2 s", got["seconds"] < 2)
    wide = recordings.write(WORK / "wide.edf", 256, 2000, 600, [100, 400])
    trained, scanned = cli("train", "--out", WORK / "wide.json", wide), cli("detect", "--model", WORK / "wide.json", wide)
    row("256 channels at 2 kHz, 10 min: train; scan", f"{trained[0]:.1f} s, {trained[1]:.0f} MB; {scanned[0]:.1f} s, {scanned[1]:.0f} MB", "",
        "works, under 500 MB", scanned[2].count("\tsz\t") == 2 and max(trained[1], scanned[1]) < 500)


def stalls():
    shutil.rmtree(HOME, ignore_errors=True)
    ecog_training()
    got = probe("stalls", gigabyte().parent, repeats=1)
    del got["start"]
    row("Longest GUI-thread stall, with the 1 GB file", "; ".join(f"{job} {ms:.0f} ms" for job, ms in got.items()), "", "50 ms", max(got.values()) <= 50)


GROUPS = {group.__name__: group for group in (paging, opening, reading, features, inference, channel_dwt, long_study, scale, stalls)}
print("| Work | Ictoscope | Peer | Target | Met |\n|---|---|---|---|---|")
manager = subprocess.Popen(["openbox"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
try:
    for name in sys.argv[1:] or GROUPS:
        GROUPS[name]()
finally:
    manager.terminate()
