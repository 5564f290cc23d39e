#!/usr/bin/env bash
# Installs the peers, builds, makes about 4 GB of synthetic files in a temporary folder, and prints the table of
# docs/performance.md. Arguments name the groups of measure.py to run; none runs all.
set -euo pipefail
cd "$(dirname "$0")/../.."
packaging/install-packages.sh build reference screen benchmark
cmake --preset release >/dev/null
cmake --build --preset release --parallel "$(nproc)" --target ictoscope ictoscope-cli ictoscope-probes >&2
exec xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' /usr/bin/python3 tests/benchmarks/measure.py "$@"
