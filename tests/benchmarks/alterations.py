"""Copies of plain EDF files as another amplifier might have recorded them. Needs NumPy and SciPy."""
import numpy as np
from scipy import signal


def rewrite(source, target, alter):
    """`alter` takes microvolts by channel and the rate, and returns the same. All channels of the file share one rate."""
    raw = source.read_bytes()
    count, records, record_s = int(raw[252:256]), int(raw[236:244]), float(raw[244:252])
    field = lambda offset: np.array([float(raw[256 + count * offset + 8 * i:][:8]) for i in range(count)])[:, None]
    low, high, digital_low, digital_high = map(field, (104, 112, 120, 128))
    per_record = int(field(216)[0, 0])
    digital = np.frombuffer(raw, "<i2", records * count * per_record, 256 + 256 * count)
    digital = digital.reshape(records, count, -1).transpose(1, 0, 2).reshape(count, -1)
    microvolts, rate = alter((digital - digital_low) * (high - low) / (digital_high - digital_low) + low,
                             per_record / record_s)

    bound = np.ceil(np.abs(microvolts).max(axis=1, keepdims=True)) + 1
    header = bytearray(raw[:256 + 256 * count])
    for offset, values in ((104, -bound), (112, bound), (120, -32767), (128, 32767), (216, round(rate * record_s))):
        header[256 + count * offset:256 + count * (offset + 8)] = b"".join(
            b"%-8d" % value for value in np.broadcast_to(values, (count, 1)).flat)
    digital = np.round(microvolts / bound * 32767).astype("<i2")
    target.write_bytes(header + digital.reshape(count, records, -1).transpose(1, 0, 2).tobytes())


def resampled(new_rate):
    return lambda x, rate: (signal.resample_poly(x, new_rate, round(rate), axis=1, padtype="edge"), new_rate)


def hum(x, rate):
    """Each channel has its own share, so that the hum does not cancel in a pair."""
    x, rate = resampled(256)(x, rate)
    amplitudes = np.random.default_rng(1).uniform(20, 100, (len(x), 1))
    return x + amplitudes * np.sin(2 * np.pi * 50 * np.arange(x.shape[1]) / rate), rate


def wideband(x, rate):
    """A file at 128 Hz or less is empty above 64 Hz, by which a model could tell it from the patient's own."""
    x, rate = resampled(256)(x, rate)
    upper = signal.sosfilt(signal.butter(4, (32, 47), "band", fs=rate, output="sos"), x)
    return x + 1.2 * upper * np.sin(2 * np.pi * 118 * np.arange(x.shape[1]) / rate), rate


ALL = {"Gain of 0.7": lambda x, rate: (0.7 * x, rate), "Gain of 1.4": lambda x, rate: (1.4 * x, rate),
       "Resampled to 100 Hz": resampled(100), "Resampled to 512 Hz": resampled(512), "Hum of 20 to 100 µV": hum}
