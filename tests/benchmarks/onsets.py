#!/usr/bin/env python3
"""The figures of docs/onset.md for intracranial onsets.

    tests/benchmarks/onsets.py DATA
"""
import csv
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build/release/bin/ictoscope-cli"


def onsets(recording, start=None, length=None):
    """The rows of `onsets` for the recording's own seizure, or for one that is marked at `start`."""
    with tempfile.TemporaryDirectory() as folder:
        if start is not None:
            recording = Path(shutil.copy(recording, Path(folder) / "a.edf"))
            (Path(folder) / "a_events.tsv").write_text(f"onset\tduration\teventType\n{start}\t{length}\tsz\n")
        table = subprocess.run([CLI, "onsets", recording], capture_output=True, text=True, check=True).stdout
    return list(csv.DictReader(table.splitlines(), delimiter="\t"))


def main(data):
    rows = onsets(data / "ecog-onset-long/pt01_sz1.edf")
    marked = (data / "ecog-onset-long/pt01_sz1_events.tsv").read_text().splitlines()[1].split("\t")[4].split(",")
    print(f"marked contacts among the first {len(marked)}:", sum(row["channel"] in marked for row in rows[:len(marked)]))
    for name in ("sz1_preictal", "sz4_preictal"):
        rows = onsets(data / f"ecog-grid/{name}.edf", 7, 3)
        print(name, [(row["channel"], row["delay"], row["index"]) for row in rows if row["role"] != "n/a"])

    right = count = 0
    for delays in sorted(data.glob("ieeg-transplants/*/delays.json")):
        first = {name for name, delay in json.loads(delays.read_text()).items() if delay == 0}
        for name in ("first.edf", "second.edf"):
            right += first == {row["channel"] for row in onsets(delays.with_name(name)) if row["role"] == "onset"}
            count += 1
    print(f"planted seizures with exactly their onset channels: {right} of {count}")

    normal = [any(row["role"] == "onset" for row in onsets(path, 16, 20)) for path in sorted(data.glob("ieeg-normal/*/*.edf"))]
    print(f"false marks in normal EEG that get an onset: {sum(normal)} of {len(normal)}")


main(Path(sys.argv[1]))
