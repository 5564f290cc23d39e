"""Measures a program's window from outside, under an X server, in the same way for Ictoscope and its peers."""
import re
import subprocess
import time
from pathlib import Path


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout.strip()


class Program:
    def __init__(self, *command):
        self.started = time.monotonic()
        self.process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.status = Path(f"/proc/{self.process.pid}")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    def cpu_seconds(self):
        """Of all threads, ended ones too, to the nanosecond: the clock id is how Linux names a process's CPU clock."""
        return time.clock_gettime((~self.process.pid << 3) | 2)

    def peak_megabytes(self):
        return int(re.search(r"VmHWM:\s*(\d+)", (self.status / "status").read_text())[1]) / 1000

    def wait_until_idle(self, quiet_s=0.7):
        """Return when it last worked."""
        busy_at, before = time.monotonic(), self.cpu_seconds()
        while time.monotonic() - busy_at < quiet_s:
            time.sleep(0.01)
            now = self.cpu_seconds()
            if now - before > 0.001:
                busy_at = time.monotonic()
            before = now
        return busy_at

    def milliseconds_a_page(self, pages=40):
        self.wait_until_idle()
        first = screen_digest()
        before = self.cpu_seconds()
        for _ in range(pages):
            xdotool("key", "Next")
            self.wait_until_idle(0.06)
        spent = self.cpu_seconds() - before
        if screen_digest() == first:
            raise RuntimeError("Page Down did not turn the page")
        return 1000 * spent / pages


def screen_digest():
    return hash(subprocess.run(["xwd", "-root", "-silent"], capture_output=True, check=True).stdout)


def edfbrowser_montage(path, labels):
    signals = "".join(
        f"<signalcomposition><num_of_signals>1</num_of_signals><voltpercm>300</voltpercm><screen_offset>0</screen_offset>"
        f"<polarity>1</polarity><color>2</color><filter_cnt>0</filter_cnt><fidfilter_cnt>0</fidfilter_cnt>"
        f"<ravg_filter_cnt>0</ravg_filter_cnt><signal><label>{label:16}</label><factor>1</factor></signal>"
        f"</signalcomposition>\n" for label in labels)
    path.write_text(f'<?xml version="1.0"?>\n<EDFbrowser_montage>\n{signals}<pagetime>100000000</pagetime>\n</EDFbrowser_montage>\n')
    return path
