#!/usr/bin/env bash
# Installs what is missing, builds, and runs every suite off screen. Arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."
packaging/install-packages.sh build test
cmake --preset release "$@"
cmake --build --preset release --parallel "$(nproc)"
ctest --preset release --parallel "$(nproc)"
