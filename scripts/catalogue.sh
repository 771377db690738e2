#!/usr/bin/env bash
# usage: scripts/catalogue.sh write   make generator/data/small-groups.bin from GAP's SmallGrp library
#        scripts/catalogue.sh check   compare a seeded sample of 1,000 of its groups with GAP's IdGroup
# GAP names the command that starts GAP (default: gap).
set -euo pipefail
cd "$(dirname "$0")/.."
export GAP=${GAP:-gap}

case ${1:-} in
  write)
    "$GAP" -q --quitonbreak <<'END'
LoadPackage("smallgrp");;
Read("scripts/catalogue.g");
WriteCatalogue("generator/data/small-groups.bin");
END
    ;;
  check)
    cargo test -p wedcert --lib input::catalogue::tests::a_seeded_sample_agrees_with_gap -- --ignored --exact --nocapture
    ;;
  *)
    sed -n '2,4s/^# //p' "$0" >&2
    exit 2
    ;;
esac
