#!/usr/bin/env bash
# Brings the catalogues up to date with the sources, for Qt Linguist to fill in. With --check it changes nothing, and
# fails where a text lacks a translation or a translation has lost a placeholder.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for catalogue in translations/*.ts; do
    target=$catalogue
    if [ "${1:-}" = --check ]; then
        target=$scratch/$(basename "$catalogue")
        cp "$catalogue" "$target"
    fi
    /usr/lib/qt6/bin/lupdate -silent -no-obsolete -locations none -disable-heuristic similartext -I . engine widgets app -ts "$target"
    [ "${1:-}" != --check ] || python3 - "$target" <<'PYTHON'
import re, sys
from xml.etree import ElementTree

messages = list(ElementTree.parse(sys.argv[1]).iter("message"))
placeholders = lambda text: sorted(set(re.findall(r"%L?\d", text or "")))
wrong = [m.findtext("source") for m in messages
         if m.find("translation").get("type") or placeholders(m.findtext("source")) != placeholders(m.findtext("translation"))]
print(*wrong, f"translations: {len(messages) - len(wrong)} of {len(messages)} texts complete", sep="\n")
sys.exit(bool(wrong) or not messages)
PYTHON
done
