#!/usr/bin/env python3
"""Fit the built-in detector to all the public scalp recordings, and write resources/general.model.

    tests/benchmarks/fit_builtin.py DATA_FOLDER

The programs must be built before, and built again afterwards.
"""
import sys
import tempfile
from pathlib import Path

import people

if len(sys.argv) != 2:
    sys.exit(__doc__)
model = people.ROOT / "resources/general.model"
with tempfile.TemporaryDirectory() as scratch:
    people.fit(people.recordings(Path(sys.argv[1])), model, Path(scratch))
print(f"{model.name}: {model.stat().st_size / 1e6:.2f} MB")
