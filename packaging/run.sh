#!/usr/bin/env bash
# Installs what is missing, builds, and opens the synthetic demo patient. With no display, runs the demo in the terminal.
set -euo pipefail
cd "$(dirname "$0")/.."
if [ ! -x build/release/bin/ictoscope ]; then
    # About 9 minutes of one fast core. Its longest steps cannot be shared, and a slow core takes twice as long.
    minutes=$((9 / $(nproc) > 1 ? 9 / $(nproc) : 2))
    echo "Ictoscope is built first. On $(nproc) cores that takes about $minutes to $((2 * minutes)) minutes, after any packages are installed."
fi
packaging/install-packages.sh build
cmake --preset release
cmake --build --preset release --parallel "$(nproc)" --target ictoscope ictoscope-cli
if [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    exec build/release/bin/ictoscope --demo
fi
exec packaging/run-demo.sh build/release/bin/ictoscope-cli
