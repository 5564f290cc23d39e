#!/usr/bin/env bash
# Retakes the pictures of the manual, docs/pictures, from the synthetic demo patient. It needs no display.
set -euo pipefail
cd "$(dirname "$0")/.."
packaging/install-packages.sh build pictures
cmake --preset release >/dev/null
cmake --build --preset release --parallel "$(nproc)" --target window-tests
mkdir -p docs/pictures
ICTOSCOPE_MANUAL_PICTURES=$PWD/docs/pictures QT_QPA_PLATFORM=offscreen build/release/bin/window-tests ManualTest
# They are built into the program, so they are kept small.
pngquant --force --ext .png --nofs --strip 256 docs/pictures/*.png
