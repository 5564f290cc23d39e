#!/usr/bin/env bash
# Trains on the synthetic demo patient's marked recordings and finds the seizures in the unmarked ones.
set -euo pipefail
if [ $# -ne 1 ]; then
    echo "Usage: $0 PATH-TO-ictoscope-cli" >&2
    exit 2
fi
cli=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

"$cli" demo --out "$folder" >"$folder/seizures.tsv" 2>"$folder/log" || { cat "$folder/log" >&2; exit 1; }
echo "Seizures put into the synthetic demo patient (generated signals, not a person's EEG):"
grep -v '^ecog/' "$folder/seizures.tsv"

printf '\nTraining on the marked recordings...\n'
"$cli" train --out "$folder/model.json" "$folder"/scalp/*-marked.edf

for recording in "$folder"/scalp/*-unmarked.edf; do
    printf '\nDetected in %s (synthetic):\n' "$(basename "$recording")"
    "$cli" detect --model "$folder/model.json" "$recording"
done
printf '\nThese results are synthetic: they show that the program works, not how well it does on patients.\n'
