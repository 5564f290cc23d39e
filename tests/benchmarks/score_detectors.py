#!/usr/bin/env python3
"""Print the figures of docs/general.md and docs/auto.md, and draw docs/general-curve.svg.

    tests/benchmarks/score_detectors.py DATA_FOLDER [--keep FOLDER] [PART]...

No figure comes from a fit that has seen the person whom it is about. The parts are general, sources, robustness, auto
and search; all run unless some are named. With --keep, fitted models stay in that folder and are used again.
"""
import argparse
import math
import statistics
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import alterations
import curve
import people
from people import cli, rows

SENSITIVITIES = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
EARLY_S = 5


class Bench:
    def __init__(self, data, keep, scratch):
        self.data, self.keep, self.scratch = data, keep or scratch, scratch
        self.all = people.recordings(data)
        self.keep.mkdir(parents=True, exist_ok=True)

    def model_without(self, key, value):
        model = self.keep / f"without-{key}-{value}.model"
        if not model.exists():
            with tempfile.TemporaryDirectory() as folder:
                people.fit([r for r in self.all if getattr(r, key) != value], model, Path(folder))
        return model

    def fold(self, number):
        return [r for r in self.all if r.fold == number]

    def detect(self, model, paths, sensitivity=0.5):
        """Each path's length and its detections, as (onset, end, alarm)."""
        by_folder, found = defaultdict(list), {}
        for path in paths:
            by_folder[path.parent].append(path)
        for group in by_folder.values():
            with tempfile.TemporaryDirectory() as out:
                cli("detect", "--model", model, "--sensitivity", sensitivity, "--out", out, *group)
                for path in group:
                    table = rows((Path(out) / f"{path.stem}_events.tsv").read_text())
                    found[path] = float(table[0]["recordingDuration"]), events_of(table)
        return found

    def train(self, paths, base, *settings):
        model = self.scratch / "patient.model"
        cli("train", "--base", base, *(word for s in settings for word in ("--set", s)), "--out", model, *paths)
        return model


def events_of(table):
    return [(float(row["onset"]), float(row["onset"]) + float(row["duration"]), float(row.get("alarm", 0)))
            for row in table if row["eventType"].startswith("sz")]


def seizures_of(path):
    table = path.with_name(path.stem + "_events.tsv")
    return events_of(rows(table.read_text())) if table.exists() else []


def false_alarms(events):
    """As SzCORE counts them: once for those under 90 s apart, and again each 300 s."""
    joined = []
    for onset, end, _ in events:
        if joined and onset - joined[-1][1] < 90:
            joined[-1][1] = end
        else:
            joined.append([onset, end])
    return sum(math.ceil((end - onset) / 300) for onset, end in joined)


def count(tally, recordings, found):
    for recording in recordings:
        length, events = found[recording.path]
        seizures = seizures_of(recording.path)
        kind = "patients" if recording.is_patient else "others"
        group = recording.folder if recording.folder in ("chbmit-seizures", "siena") else "few channels"
        for onset, end, _ in seizures:
            tally["seizures", group] += 1
            tally["found", group] += any(a < end and b > onset for a, b, _ in events)
        stray = [e for e in events if not any(onset - EARLY_S <= e[0] < end for onset, end, _ in seizures)]
        tally["false", kind] += false_alarms(stray)
        tally["seconds", kind] += length - sum(end - onset for onset, end, _ in seizures)


def cells(tally):
    found = [f"{tally['found', g]} of {tally['seizures', g]}" if tally["seizures", g] else "-"
             for g in ("chbmit-seizures", "siena", "few channels")]
    false = [f"{tally['false', k]} in {tally['seconds', k] / 3600:.1f} h ({a_day(tally, k):.1f} a day)"
             if tally["seconds", k] else "-" for k in ("others", "patients")]
    return found + false


def a_day(tally, kind):
    return tally["false", kind] / tally["seconds", kind] * 86400


def line(*values):
    print("| " + " | ".join(map(str, values)) + " |", flush=True)


def header(*titles):
    print()
    line(*titles)
    print("|---" * len(titles) + "|")


def general_header(first):
    header(first, "CHB-MIT, 18 channels", "Siena", "CHB-MIT, 1 or 2 channels", "False, other people",
           "False, the patients' background")


def general(bench):
    general_header("Sensitivity")
    points = []
    for sensitivity in SENSITIVITIES:
        tally = Counter()
        for number in range(people.FOLD_COUNT):
            tested = bench.fold(number)
            count(tally, tested, bench.detect(bench.model_without("fold", number), [r.path for r in tested], sensitivity))
        line(sensitivity, *cells(tally))
        points.append((sensitivity, a_day(tally, "others"),
                       *(tally["found", g] / tally["seizures", g] for g in ("chbmit-seizures", "siena"))))
    (people.ROOT / "docs/general-curve.svg").write_text(curve.svg(points, ("CHB-MIT", "Siena")))


def sources(bench):
    general_header("Source left out")
    for source in sorted({r.source for r in bench.all}):
        tested, tally = [r for r in bench.all if r.source == source], Counter()
        count(tally, tested, bench.detect(bench.model_without("source", source), [r.path for r in tested]))
        line(source, *cells(tally))


def robustness(bench):
    general_header("Change to the signal")
    for title, alter in alterations.ALL.items():
        tally = Counter()
        for number in range(people.FOLD_COUNT):
            with tempfile.TemporaryDirectory() as folder:
                copies = {r.path: Path(folder) / r.folder / r.path.name for r in bench.fold(number)}
                for path, copy in copies.items():
                    copy.parent.mkdir(exist_ok=True)
                    alterations.rewrite(path, copy, alter)
                found = bench.detect(bench.model_without("fold", number), copies.values())
                count(tally, bench.fold(number), {path: found[copy] for path, copy in copies.items()})
        line(title, *cells(tally))


def patients_of(bench, folder):
    by_person = defaultdict(list)
    for recording in bench.all:
        if recording.folder == folder:
            by_person[recording.person].append(recording)
    return by_person.values()


def own_seizures(bench, folder, settings):
    """Each source recording is left out in turn. A detection is false unless it starts in a seizure or just before."""
    false, total, delays, seconds = 0, 0, [], Counter()
    for own in patients_of(bench, folder):
        origin = {r.path: r.path.stem.removesuffix("_ictal").removesuffix("_baseline") for r in own}
        for left_out in sorted(set(origin.values())):
            model = bench.train([p for p in origin if origin[p] != left_out], bench.model_without("fold", own[0].fold),
                                *settings)
            for path, (length, events) in bench.detect(model, [p for p in origin if origin[p] == left_out]).items():
                seizures = seizures_of(path)
                total += len(seizures)
                false += sum(not any(a - EARLY_S <= e[0] < b for a, b, _ in seizures) for e in events)
                for onset, end, _ in seizures:
                    if alarms := [alarm for a, b, alarm in events if a < end and b > onset]:
                        delays.append(max(0, min(alarms) - onset))
                for second in range(int(length)):
                    seconds[tuple(any(a <= second + .5 < b for a, b, _ in side) for side in (seizures, events))] += 1
    f1 = 2 * seconds[True, True] / (2 * seconds[True, True] + seconds[True, False] + seconds[False, True])
    return (f"{len(delays)} of {total}", f"{false} in {(seconds[False, False] + seconds[False, True]) / 60:.0f} min",
            f"{f1:.3f}", f"{statistics.median(delays):.0f} s")


def other_people(bench, folder, settings):
    """Each patient's model scans the seizure-free people of that patient's fold, at twice their files' rate."""
    rates, shares = [], []
    for own in patients_of(bench, folder):
        model = bench.train([r.path for r in own], bench.model_without("fold", own[0].fold), *settings)
        copies = {r.path: bench.scratch / "wideband" / r.folder / r.path.name
                  for r in bench.fold(own[0].fold) if not r.is_patient}
        for path, copy in copies.items():
            if not copy.exists():
                copy.parent.mkdir(parents=True, exist_ok=True)
                alterations.rewrite(path, copy, alterations.wideband)
        found = bench.detect(model, copies.values()).values()
        seconds = sum(length for length, _ in found)
        rates.append(sum(false_alarms(events) for _, events in found) / seconds * 86400)
        shares.append(sum(end - onset for _, events in found for onset, end, _ in events) / seconds * 100)
    return f"{statistics.median(rates):.0f} ({min(rates):.0f} to {max(rates):.0f})", f"{max(shares):.1f}%"


def auto(bench):
    header("Patients", "Guard", "Found", "False", "F1", "Alarm", "Other people: false a day", "Most time flagged")
    for folder in ("chbmit", "siena"):
        for guard in ("yes", "no"):
            settings = [f"guard={guard}"]
            line(folder, guard, *own_seizures(bench, folder, settings), *other_people(bench, folder, settings))


def search(bench):
    header("Studies", "Seizures listed", "Other stretches listed", "Studies with nothing listed")
    studies = {folder: list(patients_of(bench, folder))
               for folder in dict.fromkeys(r.folder for r in bench.all) if folder != "chbmit-seizures"}
    for folder, all_people in studies.items():
        tally = Counter()
        for own in all_people:
            listed = rows(cli("candidates", "--base", bench.model_without("fold", own[0].fold), "--top", 15,
                              *(r.path for r in own)))
            spans = [(Path(row["file"]).name, float(row["onset"]), float(row["onset"]) + float(row["duration"]))
                     for row in listed]
            seizures = [(r.path.name, onset, end) for r in own for onset, end, _ in seizures_of(r.path)]
            meet = lambda one, others: any(one[0] == o[0] and one[1] < o[2] and one[2] > o[1] for o in others)
            tally.update(seizures=len(seizures), listed=sum(meet(s, spans) for s in seizures),
                         others=sum(not meet(s, seizures) for s in spans), empty=int(not spans))
        line(f"{folder} ({len(all_people)})", f"{tally['listed']} of {tally['seizures']}" if tally["seizures"] else "-",
             tally["others"], tally["empty"])


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (general, sources, robustness, auto, search)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--keep", type=Path)
    options = parser.parse_intermixed_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    with tempfile.TemporaryDirectory() as temporary:
        for name in options.parts or PARTS:
            PARTS[name](Bench(options.data.resolve(), options.keep, Path(temporary)))
