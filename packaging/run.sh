#!/usr/bin/env bash
# Installs what is missing, builds, and opens the synthetic demo patient. With no display, runs the demo in the terminal.
set -euo pipefail
cd "$(dirname "$0")/.."
packaging/install-packages.sh build
cmake --preset release
cmake --build --preset release --parallel "$(nproc)" --target ictoscope ictoscope-cli
if [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    exec build/release/bin/ictoscope --demo
fi
exec packaging/run-demo.sh build/release/bin/ictoscope-cli
