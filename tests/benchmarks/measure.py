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
import tiled
from windows import Program, edfbrowser_montage, xdotool

BIN = Path("build/release/bin").resolve()
SCRATCH = tempfile.TemporaryDirectory()
WORK = Path(SCRATCH.name)
ECOG_ONSETS = [2000, 5000]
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


def forget():
    """Drops the caches and what the window remembers, its studies too."""
    shutil.rmtree(HOME, ignore_errors=True)
    for study in WORK.glob("*/*.ictoscope"):
        study.unlink()


def on_both_vectors(work):
    """The results with the processor's widest vectors, and with Highway held to AVX2."""
    results = [work()]
    os.environ["ICTOSCOPE_VECTORS"] = "avx2"
    results.append(work())
    del os.environ["ICTOSCOPE_VECTORS"]
    return results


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


def edflib_s(path):
    """Its time to read every sample, a second or a minute at a time, whichever is quicker."""
    return min(probe("edflib", path, seconds, repeats=2)["seconds"] for seconds in ("1", "60"))


def best_cli(*words):
    return min(cli(*words) for _ in range(3))


ecog = functools.cache(tiled.ecog)
scalp = functools.cache(tiled.scalp_day)


@functools.cache
def gigabyte():
    return ecog().write(WORK / "large/large.edf", 7200, ECOG_ONSETS)


@functools.cache
def ecog_model():
    cli("train", "--out", WORK / "ecog.json", ecog().write_clips(WORK / "ecog"))
    return WORK / "ecog.json"


@functools.cache
def scalp_model():
    cli("train", "--out", WORK / "scalp.json", tiled.scalp_patient().write_clips(WORK / "scalp"))
    return WORK / "scalp.json"


@functools.cache
def synthetic_ecog():
    return recordings.write(WORK / "short.edf", 72, 1000, 600, [100, 300, 500], seed=1)


@functools.cache
def day():
    return [recordings.write(WORK / f"day/{hour:02}.edf", 23, 256, 3600, [1000] * (hour % 4 == 0), hour, hour) for hour in range(24)]


def our_window(*command, high_pass=0, low_pass=0, notch=0):
    forget()
    (HOME / "data").mkdir(parents=True)
    (HOME / "data/preferences.ini").write_text(f"[display]\nhighPass={high_pass}\nlowPass={low_pass}\nnotch={notch}\n")
    return Program(*command)


def our_page_ms(*words, **filters):
    with our_window(BIN / "ictoscope-probes", "page", *words, **filters) as window:
        return window.milliseconds_a_page()


def paging():
    with Program("edfbrowser", gigabyte(), edfbrowser_montage(WORK / "all.mtg", ecog().labels)) as peer:
        theirs = peer.milliseconds_a_page()
    for name, ours, share in [
            (f"Page Down, 72 channels x 10 s of {ecog().origin} ECoG, CPU", our_page_ms(gigabyte()), 9),
            ("The same with the overlay, a map and the trends open", our_page_ms(gigabyte(), ecog_model()), 9),
            ("The same with band-pass and notch, and no panel", our_page_ms(gigabyte(), high_pass=1, low_pass=70, notch=50), 3)]:
        row(name, f"{ours:.1f} ms", f"EDFbrowser, unfiltered: {theirs:.1f} ms ({theirs / ours:.1f} x)", f"{share} x", ours * share <= theirs)


def opening_s(path):
    """Return the seconds and the peak megabytes."""
    with our_window(BIN / "ictoscope", path, high_pass=1, low_pass=70) as window:
        return window.wait_until_idle() - window.started, window.peak_megabytes()


def opening():
    ours, megabytes = min(opening_s(gigabyte()) for _ in range(3))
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
    theirs, ours = edflib_s(gigabyte()), probe("decode", gigabyte())["seconds"]
    row("Decode the 1 GB file", f"{ours:.2f} s", f"EDFlib: {theirs:.2f} s ({theirs / ours:.0f} x); `cat`: {cat:.2f} s", "10 x", ours * 10 <= theirs)
    scans = on_both_vectors(lambda: best_cli("detect", "--model", ecog_model(), gigabyte()))
    assert all(events.count("\tsz\t") >= len(ECOG_ONSETS) for _, _, events in scans), scans
    shares_row(f"Scan the 1 GB file with `auto` of {ecog().origin} ECoG", [scan[0] for scan in scans], "EDFlib reading it", theirs, 0.5)


def shares_row(work, ours, peer, theirs, target):
    row(work, f"{ours[0]:.2f} s; AVX2 {ours[1]:.2f} s", f"{peer}: {theirs:.2f} s ({ours[0] / theirs:.2f}; {ours[1] / theirs:.2f} of it)",
        f"{target:g} of it", max(ours) <= target * theirs)


def scalp_day():
    path = scalp().write(WORK / "scalp-day/day.edf", 86400, range(3000, 86400, 20000))
    theirs = edflib_s(path)
    scans = []
    for work, words in [(f"Scan 24 h of 19 {scalp().origin} channels at 256 Hz, built-in detector", ["detect"]),
                        ("The same with `auto`", ["detect", "--model", scalp_model()]), ("Find Seizures on it", ["candidates"])]:
        scans.append(on_both_vectors(lambda: best_cli(*words, path)[0]))
        shares_row(work, scans[-1], "EDFlib reading it", theirs, 1)
    trends = on_both_vectors(lambda: probe("trends", path))
    row("Its stacked trends, the first time", f"{trends[0]['first']:.2f} s; AVX2 {trends[1]['first']:.2f} s",
        "the built-in detector's scan, above", "no longer", all(got["first"] <= scan for got, scan in zip(trends, scans[0])))
    row("The same afterwards", f"{trends[1]['again']:.3f} s", "", "0.2 s", trends[1]["again"] <= 0.2)


def brainvision():
    paths = tiled.write_brainvision(WORK / "brainvision/large.vhdr", ecog(), 7200, ECOG_ONSETS), gigabyte()
    for work, unit, measure in [("open", "s", lambda path: opening_s(path)[0]), ("Page Down, CPU", "ms", our_page_ms),
                                ("scan", "s", lambda path: cli("detect", "--model", ecog_model(), path)[0])]:
        ours, edf = (min(measure(path) for _ in range(3)) for path in paths)
        row(f"The 1 GB file as BrainVision: {work}", f"{ours:.2f} {unit}", f"as EDF: {edf:.2f} {unit} ({ours / edf:.2f} x)", "1.2 x", ours <= 1.2 * edf)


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
        row(f"`{method}` features, 1 h of 23 synthetic channels", f"{ours:.3f} s", f"SciPy, PyWavelets: {theirs:.2f} s ({theirs / ours:.1f} x)", "8 x", ours * 8 <= theirs)


def inference():
    got = probe("rbf")
    ratio = got["peer"] / got["seconds"]
    row("RBF inference, 8,000 x 15, 5,688 rows, one thread", f"{1000 * got['seconds']:.1f} ms, equal to {got['difference']:.0e}",
        f"`svm_predict`: {1000 * got['peer']:.0f} ms ({ratio:.0f} x)", "30 x, 1e-3", ratio >= 30 and got["difference"] < 1e-3)


def channel_dwt():
    training = recordings.write(WORK / "dwt.edf", 72, 1000, 600, range(20, 580, 80), seed=2)
    rows = [word for kind in ("ictal", "background") for word in ("--set", f"{kind}-rows=17500")]
    trained = cli("train", "--method", "channel-dwt", *rows, "--out", WORK / "dwt.json", training)[0]
    classified = min(cli("channels", "--model", WORK / "dwt.json", synthetic_ecog(), "--from", "100", "--to", "120", "--json")[0] for _ in range(3))
    row("`channel-dwt`: tune and train on 35,000 synthetic rows", f"{trained:.1f} s", "published: 70 min", "60 s", trained <= 60)
    row("`channel-dwt`: classify 72 channels x 20 s", f"{classified:.2f} s", "published: 5 s", "0.2 s", classified <= 0.2)


def long_study():
    model, files = WORK / "day.json", day()
    short_training = cli("train", "--out", model, *files[:2])
    long_training = cli("train", "--out", model, *files[:20])
    cli("train", "--out", model, *files, cached=True)
    retrained = cli("train", "--out", model, *files, cached=True)[0]
    scans = {count: cli("detect", "--model", model, "--out", WORK / f"found{count}", *files[:count]) for count in (2, 20, 24)}
    row("`auto`: scan 24 h of 23 synthetic channels", f"{scans[24][0]:.1f} s", "", "15 s", scans[24][0] <= 15)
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
    row("256 synthetic channels at 2 kHz, 10 min: train; scan", f"{trained[0]:.1f} s, {trained[1]:.0f} MB; {scanned[0]:.1f} s, {scanned[1]:.0f} MB", "",
        "works, under 500 MB", scanned[2].count("\tsz\t") == 2 and max(trained[1], scanned[1]) < 500)


def stalls():
    longest = {}
    for _ in range(5):
        forget()
        shutil.rmtree(WORK / "marked", ignore_errors=True)
        for number in range(168):
            onsets = [300] * (number % 28 == 0)
            path = scalp().write(WORK / f"marked/{number:03}.edf", 600, onsets, hours=number / 6)
            path.with_name(path.stem + "_events.tsv").unlink()
            tiled.write_marks(path, 60, 600, [(onset, len(scalp().seizure())) for onset in onsets])
        os.sync()
        for job, milliseconds in probe("stalls", WORK / "marked", repeats=1).items():
            longest[job] = max(milliseconds, longest.get(job, 0))
    del longest["start"]
    row("Longest GUI-thread stall in five runs, 168 files with 10,000 marks", "; ".join(f"{job} {ms:.0f} ms" for job, ms in longest.items()),
        "", "50 ms", max(longest.values()) <= 50)


GROUPS = {group.__name__: group for group in (
    paging, opening, reading, scalp_day, brainvision, stalls, features, inference, channel_dwt, long_study, scale)}
print("| Work | Ictoscope | Peer | Target | Met |\n|---|---|---|---|---|")
manager = subprocess.Popen(["openbox"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
try:
    for name in sys.argv[1:] or GROUPS:
        GROUPS[name]()
finally:
    manager.terminate()
