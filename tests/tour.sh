#!/usr/bin/env bash
# tests/tour.sh [LANGUAGE-THEME-SCALE]...: visits every view on a virtual 1366 x 768 screen, audits it, and keeps its
# picture in build/tour for a look. By default in English and German, light and dark, at 100% and 200%.
# ICTOSCOPE_TOUR_PATIENT names a folder of marked recordings to show in place of the synthetic demo.
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- {en,de}-{light,dark}-{1,2}
packaging/install-packages.sh build screen
cmake --preset release >/dev/null
cmake --build --preset release --parallel "$(nproc)" --target window-tests
status=0
for look in "$@"; do
    IFS=- read -r language theme scale <<<"$look"
    rm -rf "build/tour/$look"
    mkdir -p "build/tour/$look"
    echo "== $look"
    ICTOSCOPE_LANGUAGE=$language ICTOSCOPE_TOUR_THEME=$theme ICTOSCOPE_TOUR_PICTURES=$PWD/build/tour/$look \
        QT_SCALE_FACTOR=$scale QT_QPA_PLATFORM=xcb \
        xvfb-run -a -s "-screen 0 $((1366 * scale))x$((768 * scale))x24 -dpi 96" \
        sh -c 'openbox 2>/dev/null & sleep 1; exec build/release/bin/window-tests TourTest' || status=1
done
exit $status
