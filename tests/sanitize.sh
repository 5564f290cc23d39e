#!/usr/bin/env bash
# tests/sanitize.sh asan|tsan [CTEST ARGUMENT]...: builds and tests with that preset.
set -euo pipefail
cd "$(dirname "$0")/.."
preset=${1:?asan or tsan}
packaging/install-packages.sh build test sanitize
cmake --preset "$preset" >/dev/null
cmake --build --preset "$preset" --parallel "$(nproc)"
ctest --preset "$preset" --parallel "$(nproc)" "${@:2}"
