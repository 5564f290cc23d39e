#!/usr/bin/env bash
# As root: installs a minimal Debian 12 into build/bare, and tries the project there in a chroot.
#   package   the .deb of check-package.sh, with only what it depends on
#   readme    both commands of the README in a clone of the last commit, then cmake --install and cpack
# Without an argument, it does both. The mirror and apt's settings are this computer's.
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- package readme
packaging/install-packages.sh bare
root=$PWD/build/bare
# shellcheck disable=SC2016
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | sed -n 1p)

if [ ! -e "$root.tar" ]; then
    rm -rf "$root"
    debootstrap --variant=minbase bookworm "$root" "$mirror" >/dev/null
    cp -r /etc/apt/apt.conf.d/. "$root/etc/apt/apt.conf.d"
    cp /etc/hosts "$root/etc"
    tar -C "$root" -cf "$root.tar" .
fi

# Its mounts end with it.
inside() {
    unshare --mount sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"
        exec chroot "$0" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive bash -exc "$1"' \
        "$root" "$1"
}

for check in "$@"; do
    echo "== $check"
    rm -rf "$root"
    mkdir "$root"
    tar -C "$root" -xf "$root.tar"
    if [ "$check" = package ]; then
        cp "$(ls -t build/package/ictoscope_*.deb | sed -n 1p)" "$root/root/ictoscope.deb"
        inside 'cd; apt-get update -qq; apt-get install -y -qq --no-install-recommends ./ictoscope.deb >/dev/null
            ictoscope-cli demo --out demo >/dev/null
            ictoscope-cli detect demo/scalp/synthetic-4-unmarked.edf | grep -P "\tsz\t"
            ictoscope-cli train --method filterbank --set classifier=forest --out model.json demo/scalp/*-marked.edf
            ictoscope-cli report demo/scalp --out report.pdf
            grep PhysioNet /usr/share/doc/ictoscope/copyright
            test -s /usr/share/doc/ictoscope/docs/pictures/window.png
            QT_QPA_PLATFORM=offscreen timeout 5 ictoscope demo/scalp || test $? = 124'
    else
        git clone --quiet . "$root/root/ictoscope"
        inside 'cd ~/ictoscope; time packaging/run.sh
            cmake --install build/release --prefix ~/prefix >/dev/null
            packaging/install-packages.sh package; cpack --config build/release/CPackConfig.cmake -B build/package
            time tests/run.sh'
    fi
done
echo "It works on a bare system."
