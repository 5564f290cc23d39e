"""Long recordings for the benchmark, made by laying the real ones of the data folder end to end.

Where that folder is absent, noise with rhythmic discharges stands in, and `Signal.origin` says so.
"""
import dataclasses
import json
import os
from pathlib import Path

import numpy as np
from scipy.signal import resample_poly

import recordings

DATA = Path(os.environ.get("ICTOSCOPE_TEST_DATA", "../shared")) / "data"
SCALP = "Fp1 F3 C3 P3 O1 F7 T3 T5 Fz Fp2 F4 C4 P4 O2 F8 T4 T6 Cz Pz".split()


@dataclasses.dataclass
class Signal:
    """Clips by second, channel and sample, in tenths of a microvolt."""
    labels: list
    rate: int
    background: list
    seizures: list
    origin: str = "real"

    def records(self, seconds, onsets, skipped=0):
        """The background again and again, without its first `skipped` seconds, and the seizures at each onset."""
        loop, seizure = np.concatenate(self.background), self.seizure()
        for second in range(seconds):
            into = next((second - onset for onset in onsets if 0 <= second - onset < len(seizure)), None)
            yield loop[(skipped + second) % len(loop)] if into is None else seizure[into]

    def seizure(self):
        return np.concatenate(self.seizures)[:60]

    def write(self, path, seconds, onsets=(), hours=0):
        write_edf(path, self, self.records(seconds, onsets, int(3600 * hours)), seconds, hours)
        recordings.write_events(path, seconds, [(onset, len(self.seizure())) for onset in onsets])
        return path

    def write_clips(self, folder):
        """Each clip as a recording of its own, to train on."""
        for number, clip in enumerate(self.background + self.seizures):
            path = folder / f"{number:02}.edf"
            write_edf(path, self, clip, len(clip), number)
            recordings.write_events(path, len(clip), [(0, len(clip))] * (number >= len(self.background)))
        return folder


def write_edf(path, signal, records, seconds, hours):
    path.parent.mkdir(exist_ok=True)
    with open(path, "wb") as file:
        file.write(recordings.header(signal.labels, signal.rate, seconds, recordings.start_at(hours)))
        file.writelines(records)


def write_brainvision(path, signal, seconds, onsets):
    """With the channels multiplexed, as Brain Products' recorder writes them."""
    path.parent.mkdir(exist_ok=True)
    with open(path.with_suffix(".eeg"), "wb") as file:
        file.writelines(record.T.copy() for record in signal.records(seconds, onsets))
    path.write_text(
        f"Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nCodepage=UTF-8\nDataFile={path.stem}.eeg\n"
        f"DataFormat=BINARY\nDataOrientation=MULTIPLEXED\nNumberOfChannels={len(signal.labels)}\n"
        f"SamplingInterval={1e6 / signal.rate:g}\n[Binary Infos]\nBinaryFormat=INT_16\n[Channel Infos]\n"
        + "".join(f"Ch{number}={label},,0.1,µV\n" for number, label in enumerate(signal.labels, 1)), encoding="utf-8")
    return path


def write_marks(path, count, seconds, seizures):
    """Spikes, spread evenly, and the seizures as (onset, duration)."""
    kinds = [(seconds * (number + 0.5) / count, 0, "spike") for number in range(count)] + [(*span, "sz") for span in seizures]
    marks = [{"id": f"{path.stem}-{number}", "onset": onset, "duration": duration, "type": kind, "channels": [], "note": "",
              "author": "", "origin": "person", "source": ""} for number, (onset, duration, kind) in enumerate(kinds)]
    path.with_suffix(".marks.json").write_text(json.dumps({"format": "ictoscope-marks", "version": 1, "extension": "edf", "marks": marks}))


def clip_of(path, labels, rate):
    """A channel that the file lacks repeats the one before it, a second later."""
    import mne
    raw = mne.io.read_raw_edf(path, preload=True, verbose="error")
    rows = []
    for label in labels:
        rows.append(raw.get_data([label])[0] * 1e7 if label in raw.ch_names else np.roll(rows[-1], int(raw.info["sfreq"])))
    samples = resample_poly(rows, rate, int(raw.info["sfreq"]), axis=1, padtype="line")
    return np.clip(samples.round(), -32768, 32767).astype("<i2").reshape(len(labels), -1, rate).transpose(1, 0, 2).copy()


def patient(folder, labels, rate):
    if not folder.exists():
        loop, discharge = recordings.noise(len(labels), rate), recordings.discharge(rate)
        seizure = loop[:len(discharge)].copy()
        seizure[:, :len(labels) // 3] += discharge[:, None]
        return Signal(labels, rate, [loop], [seizure], "synthetic")
    signal = Signal(labels, rate, [], [])
    for path in sorted(folder.glob("*.edf")):
        is_seizure = "\tsz" in path.with_name(path.stem + "_events.tsv").read_text()
        (signal.seizures if is_seizure else signal.background).append(clip_of(path, labels, rate))
    return signal


def ecog():
    """72 channels at 1 kHz."""
    return patient(DATA / "ecog-grid", [f"G{n}" for n in range(1, 65)] + [f"SA{n}" for n in range(1, 7)] + ["SB1", "SB2"], 1000)


def scalp_patient():
    return patient(DATA / "siena/PN00", SCALP, 256)


def scalp_day():
    """That patient's seizures amid other adults' EEG, which is new to a model of the patient and so costs it most."""
    signal = scalp_patient()
    signal.background += [clip_of(path, SCALP, 256) for path in sorted(DATA.glob("background/awake/adults/*.edf"))]
    return signal
