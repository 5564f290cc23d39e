"""The public scalp recordings by person, and how the built-in detector is fitted to them. Standard library only."""
import csv
import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build/release/bin/ictoscope-cli"
FOLD_COUNT = 4
PATIENT_FOLDERS = ("chbmit-seizures", "chbmit", "chbmit-hour", "siena")


@dataclass(frozen=True)
class Recording:
    path: Path
    folder: str  # As in PATIENT_FOLDERS, or the seizure-free collection.
    source: str  # The amplifier's: chbmit, siena, or that collection.
    person: str
    fold: int

    @property
    def is_patient(self):
        return self.folder in PATIENT_FOLDERS

    @property
    def table(self):
        return self.path.with_name(self.path.stem + "_events.tsv")


def recordings(data):
    """Each source's people are dealt into the folds in the order of their names. A person is in one fold in all folders."""
    found = []
    for folder in PATIENT_FOLDERS:
        for path in sorted((data / folder).rglob("*.edf")):
            # CHB-MIT's case 21 is its patient 1, a year and a half later.
            person = re.match(r"chb\d+|PN\d+", path.name)[0].replace("chb21", "chb01")
            found.append((path, folder, folder.split("-")[0], person))
    for path in sorted((data / "background").rglob("*.edf")):
        found.append((path, path.parent.name, path.parent.name, f"{path.parent.name}-{path.stem.split('_')[0]}"))
    if not found:
        raise SystemExit(f"{data} holds none of the recordings. Give the folder that has chbmit, siena and background.")
    people = defaultdict(set)
    for _, _, source, person in found:
        people[source].add(person)
    fold = {person: place % FOLD_COUNT for names in people.values() for place, person in enumerate(sorted(names))}
    return [Recording(*entry, fold[entry[3]]) for entry in found]


def cli(*arguments):
    done = subprocess.run([CLI, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if done.returncode:
        raise SystemExit(done.stderr)
    return done.stdout


def rows(table):
    return list(csv.DictReader(table.splitlines(), delimiter="\t"))


def fit(chosen, model, scratch):
    """Each patient is a folder. So is each seizure-free collection, whose many short recordings count as one source."""
    for recording in chosen:
        folder = scratch / (recording.person if recording.is_patient else recording.source) / recording.folder
        folder.mkdir(parents=True, exist_ok=True)
        for file in (recording.path, recording.table):
            if file.exists():
                (folder / file.name).write_bytes(file.read_bytes())
    cli("train", "--method", "general", "--patients", "--out", model, *sorted(scratch.iterdir()))
