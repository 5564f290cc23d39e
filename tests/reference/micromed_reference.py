#!/usr/bin/python3
"""Prints what Neo, an independent reader, finds in a Micromed file, as JSON."""
import json
import sys

from neo.rawio import MicromedRawIO

reader = MicromedRawIO(sys.argv[1])
reader.parse_header()
events = []
for index in range(2):
    stamps, _, labels = reader.get_event_timestamps(event_channel_index=index)
    events += [[float(time), str(label)] for time, label in zip(reader.rescale_event_timestamp(stamps), labels)]
json.dump({"start": reader.raw_annotations["blocks"][0]["rec_datetime"].isoformat(),
           "rate": reader.get_signal_sampling_rate(),
           "labels": [str(name) for name in reader.header["signal_channels"]["name"]],
           "samples": reader.rescale_signal_raw_to_float(reader.get_analogsignal_chunk(), "float64").T.tolist(),
           "events": sorted(events)}, sys.stdout)
