#!/usr/bin/python3
"""Writes spline_reference.json, which holds what MNE's spherical splines make of random values on the upper half sphere."""

import json
from pathlib import Path

import mne
import numpy as np
from mne.channels.interpolation import _make_interpolation_matrix

random = np.random.default_rng(1)


def points(count):
    raw = random.normal(size=(count, 3))
    raw[:, 2] = np.abs(raw[:, 2])
    return raw / np.linalg.norm(raw, axis=1, keepdims=True)


known, wanted, values = points(19), points(12), random.normal(0, 50, 19)
reference = {
    "mne": mne.__version__,
    "known": known.ravel().tolist(),
    "wanted": wanted.ravel().tolist(),
    "values": values.tolist(),
    "interpolated": (_make_interpolation_matrix(known, wanted) @ values).tolist(),
}
Path(__file__).with_suffix(".json").write_text(json.dumps(reference) + "\n")
