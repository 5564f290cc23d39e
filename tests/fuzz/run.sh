#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS [PARSER]...]: fuzzes each parser under ASan and UBSan, two at a time. Corpora and findings
# stay in build/fuzz. Shared files, where present, are seeds too.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-180}
parsers=("${@:2}")
[ ${#parsers[@]} -gt 0 ] || parsers=(recording formats table model stored workbook)
packaging/install-packages.sh build sanitize
cmake --preset fuzz >/dev/null
cmake --build --preset fuzz --parallel "$(nproc)" --target ictoscope-fuzz

shared=${ICTOSCOPE_TEST_DATA:-../shared}
seed() {
    mkdir -p "build/fuzz/corpus/$1"
    find "${@:2}" -type f -size -390k -exec sh -c 'cat "$1" >"$0/$(cksum <"$1" | tr -d " ")"' "build/fuzz/corpus/$1" {} ';' \
        2>/dev/null || true
}
seed recording "$shared/edf-cases/made"
seed table "$shared/mark-tables/tables" "$shared/intake-cases" -not -name '*.edf' -not -name '*.json'
seed model tests/fixtures -name 'model.json'
seed stored tests/fixtures "$shared/data/ecog-onset"

export ICTOSCOPE_HOME=$PWD/build/fuzz/home
ICTOSCOPE_FUZZ_SEEDS=build/fuzz/corpus build/fuzz/bin/ictoscope-fuzz
printf '%s\n' "${parsers[@]}" | xargs -P 2 -I {} sh -c \
    "ICTOSCOPE_FUZZ={} build/fuzz/bin/ictoscope-fuzz -max_total_time=$seconds -max_len=400000 -timeout=20 \
        -len_control=0 -malloc_limit_mb=600 -artifact_prefix=build/fuzz/{}- build/fuzz/corpus/{} >build/fuzz/{}.log 2>&1
     status=\$?; echo \"{}: \$(tail -n 1 build/fuzz/{}.log)\"; exit \$status"
