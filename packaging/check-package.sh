#!/usr/bin/env bash
# Builds the .deb and runs the synthetic demo from three places outside the checkout: the unpacked package, a
# `cmake --install` prefix and, with --clone, a fresh clone. With --install (as root) also from the installed package,
# which is removed again.
set -euo pipefail
cd "$(dirname "$0")/.."
project=$PWD
packaging/install-packages.sh build package
cmake --preset release >/dev/null
cmake --build --preset release --parallel "$(nproc)" --target ictoscope ictoscope-cli
cpack --config build/release/CPackConfig.cmake -B build/package
package=$(ls -t "$project"/build/package/ictoscope_*.deb | head -n 1)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export ICTOSCOPE_HOME=$scratch/home
unset DISPLAY WAYLAND_DISPLAY
cd "$scratch"

run_demo() {
    echo "== $1"
    "$1/ictoscope-cli" demo --out demo >/dev/null
    "$1/ictoscope-cli" train --out model.json demo/scalp/*-marked.edf
    "$1/ictoscope-cli" detect --model model.json demo/scalp/synthetic-4-unmarked.edf | grep -P '\tsz\t'
    # The report is drawn by the window program, so this runs both.
    "$1/ictoscope-cli" report demo/scalp --out report.pdf
    test -s report.pdf
    rm -r demo model.json report.pdf
}

dpkg-deb --extract "$package" "un packed"
desktop-file-validate "un packed/usr/share/applications/ictoscope.desktop"
run_demo "$scratch/un packed/usr/bin"
cmake --install "$project/build/release" --prefix "$scratch/prefix" >/dev/null
run_demo "$scratch/prefix/bin"
if [[ " $* " == *" --install "* ]]; then
    apt-get install -y -qq "$package" >/dev/null
    run_demo /usr/bin
    apt-get remove -y -qq ictoscope >/dev/null
fi
if [[ " $* " == *" --clone "* ]]; then
    git clone --quiet "file://$project" clone
    clone/packaging/run.sh | grep -P '\tsz\t'
fi
echo "$package works."
