#!/usr/bin/env bash
# Builds the command line of each release against today's engine, which keeps their public headers working, and runs it.
# Needs the project's history, and a configured build/release.
set -euo pipefail
cd "$(dirname "$0")/.."
releases=(10aa236 5e4af1a)
for release in "${releases[@]}"; do
    sources=build/release/released/$release
    if [ ! -d "$sources" ]; then
        git cat-file -e "$release^{commit}"
        mkdir -p "$sources"
        git archive "$release" app/cli | tar -x -C "$sources"
    fi
done
cmake --preset release >/dev/null
cmake --build --preset release --parallel "$(nproc)" --target "${releases[@]/#/cli-}"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export ICTOSCOPE_HOME=$scratch/home
build/release/bin/ictoscope-cli demo --out "$scratch/demo" >/dev/null 2>&1
marked=("$scratch"/demo/scalp/*-marked.edf)
for program in ictoscope-cli "${releases[@]/#/cli-}"; do
    "build/release/bin/$program" train --out "$scratch/model" "${marked[@]}" 2>/dev/null
    "build/release/bin/$program" detect --model "$scratch/model" "${marked[0]}" >"$scratch/$program.tsv"
    cmp "$scratch/ictoscope-cli.tsv" "$scratch/$program.tsv"
done
echo "released: the command lines of ${releases[*]} build, and detect as today's does"
