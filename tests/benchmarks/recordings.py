"""Synthetic EDF files for the benchmark: a few minutes of noise, repeated, with rhythmic discharges added."""
import datetime

import numpy as np
from scipy.signal import lfilter

LOOP_S = 127
SEIZURE_S = 40


def header(labels, rate, seconds, start, annotated=False):
    def field(text, width):
        return str(text).ljust(width)[:width]

    extra = ["EDF Annotations"] * annotated
    count = len(labels) + len(extra)
    text = (field(0, 8) + field("X X X X", 80) + field("Startdate X X X benchmark", 80) + start.strftime("%d.%m.%y%H.%M.%S")
            + field(256 * (count + 1), 8) + field("EDF+C" * annotated, 44) + field(seconds, 8) + field(1, 8) + field(count, 4)
            + "".join(field(label, 16) for label in labels + extra))
    for value, width in [("", 80), ("uV", 8), (-3276.8, 8), (3276.7, 8), (-32768, 8), (32767, 8), ("", 80), (rate, 8), ("", 32)]:
        text += field(value, width) * count
    return text.encode()


def start_at(hours):
    return datetime.datetime(2020, 1, 1) + datetime.timedelta(hours=hours)


def noise(channels, rate, seed=0):
    """By second, channel and sample."""
    white = np.random.default_rng(seed).standard_normal((channels, LOOP_S * rate))
    red = lfilter([1], [1, -np.exp(-2 * np.pi * 4 / rate)], white)
    return (250 * red / red.std()).astype("<i2").reshape(channels, LOOP_S, rate).transpose(1, 0, 2).copy()


def discharge(rate):
    """By second and sample."""
    time = np.arange(SEIZURE_S * rate) / rate
    phase = 2 * np.pi * (9 * time - 3 * time**2 / SEIZURE_S)
    return (700 * np.sin(phase) + 250 * np.sin(2 * phase)).astype("<i2").reshape(SEIZURE_S, rate)


def write_events(path, seconds, seizures, channels="n/a"):
    """The seizures are (onset, duration)."""
    rows = [f"{onset}\t{duration}\tsz\t{channels}\n" for onset, duration in seizures]
    path.with_name(path.stem + "_events.tsv").write_text(
        "onset\tduration\teventType\tchannels\n" + "".join(rows or [f"0\t{seconds}\tbckg\tn/a\n"]))


def write(path, channels, rate, seconds, onsets=(), hours=0, seed=0):
    """The seizures are on a third of the channels, and are named in a table beside the file."""
    path.parent.mkdir(exist_ok=True)
    labels = [f"G{number + 1}" for number in range(channels)]
    loop, seizure = noise(channels, rate, seed), discharge(rate)
    with open(path, "wb") as file:
        file.write(header(labels, rate, seconds, start_at(hours)))
        for second in range(seconds):
            record = loop[second % LOOP_S]
            for onset in onsets:
                if onset <= second < onset + SEIZURE_S:
                    record = record.copy()
                    record[:channels // 3] += seizure[second - onset]
            file.write(record)
    write_events(path, seconds, [(onset, SEIZURE_S) for onset in onsets], ",".join(labels[:channels // 3]))
    return path


def write_sparse(path, hours):
    """An EDF+ file of 72 channels at 1 kHz for two hours, of which only the header takes up disk space."""
    path.parent.mkdir(exist_ok=True)
    with open(path, "wb") as file:
        file.write(header([f"G{number + 1}" for number in range(72)], 1000, 7200, start_at(hours), annotated=True))
        file.truncate(file.tell() + 7200 * 73 * 2000)


def read(path, channels, rate):
    stored = np.fromfile(path, "<i2", offset=256 * (channels + 1))
    return stored.reshape(-1, channels, rate).transpose(1, 0, 2).reshape(channels, -1) / 10
