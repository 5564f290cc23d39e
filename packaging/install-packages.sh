#!/usr/bin/env bash
# Installs the missing packages of the named groups of packages.txt.
set -euo pipefail
list="$(dirname "$0")/packages.txt"
if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system: install the equivalents of the packages in $list yourself." >&2
    exit 0
fi
missing=()
for group in "$@"; do
    for package in $(sed -n "s/^$group //p" "$list"); do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
done
[ ${#missing[@]} -gt 0 ] || exit 0
echo "Installing ${missing[*]}"
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
