#!/usr/bin/env python3
"""Prints the table of docs/evaluation.md: every detection method, cross-validated on the public excerpts.

    compare_methods.py DATA [CLI]

DATA holds chbmit/, siena/, chbmit-hour/, chbmit-23ch/ and ecog-grid/. Needs only the standard library.
"""
import json
import subprocess
import sys
from pathlib import Path

METHODS = ["auto", "band-power", "wavelet-packet", "channel-dwt", "multi-domain", "band-energy-ann", "filterbank",
           "correlation"]


def rate(score):
    return f"{score['value']:.2f} ({score['low']:.2f}-{score['high']:.2f})" if score["known"] else "unknown"


def print_row(cli, data_set, method, folds, patients):
    command = [cli, "evaluate", "--json", "--method", method, "--folds", folds, *map(str, patients)]
    result = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)["methods"][0]
    events, delay = result["event"], result["medianDelay"]
    cells = [data_set, f"`{method}`" + (" across patients" if folds == "patient" else ""),
             f"{events['found']}/{events['found'] + events['missed']}", f"{events['false']} in {result['seizureFreeHours']:.2f} h",
             result["strayDetections"], "unknown" if delay is None else f"{delay:.1f}", rate(result["sample"]["f1"]),
             rate(result["window"]["sensitivity"]), rate(result["window"]["specificity"])]
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main(data, cli="build/release/bin/ictoscope-cli"):
    print("| Recordings | Method | Found | False | Stray | Delay (s) | F1 | Sensitivity | Specificity |")
    print("|---" * 9 + "|")
    for name in ("chbmit", "siena", "chbmit-hour", "chbmit-23ch", "ecog-grid"):
        folder = Path(data, name)
        patients = sorted(p for p in folder.iterdir() if p.is_dir()) if name in ("chbmit", "siena") else [folder]
        for method in METHODS:
            print_row(cli, name, method, "record", patients)
        if len(patients) > 2:
            print_row(cli, name, "multi-domain", "patient", patients)


if __name__ == "__main__":
    if not 2 <= len(sys.argv) <= 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
