#!/usr/bin/env python3
"""Runs the naive checker beside wedcheck, on the small stored certificates and on the forgeries.

Usage: compare_checkers.py FORGERIES

FORGERIES is the folder that the checker's tests write when WEDCHECK_FORGERIES names it. The naive checker must
verify each certificate with wedcheck's digest, and reject each forgery against a rule of the core.
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
PROGRAMS = ROOT / "target/release"
MAX_ORDER = 100


def naive(path: Path) -> str:
    command = [sys.executable, str(ROOT / "checker/naive/naive_check.py"), str(path)]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.partition("\n")[0]


def core_rules() -> set[str]:
    specification = (ROOT / "checker/SPECIFICATION.md").read_text()
    return set(re.findall(r"^\*\*(\w+)\.\*\*", specification.partition("\n## 7.")[0], re.MULTILINE))


def main() -> int:
    outcomes = []
    stored = subprocess.check_output([PROGRAMS / "wedcheck", "--json", ROOT / "certificates"], text=True)
    with tempfile.TemporaryDirectory() as folder:
        for verdict in map(json.loads, stored.splitlines()):
            if verdict["order"] <= MAX_ORDER:
                path = Path(folder) / (Path(verdict["file"]).stem + ".json")
                subprocess.run([PROGRAMS / "wedcert", "convert", verdict["file"], "-o", path], check=True)
                outcomes.append((naive(path), f"verified {verdict['digest']}"))
    genuine, rules = len(outcomes), core_rules()
    for path in sorted(Path(sys.argv[1]).glob("*.json")):
        rule = path.name.partition("--")[0]
        # These two rules also apply to fields beyond the core, which the naive checker does not read.
        is_beyond_core = rule in ("ElementRange", "CanonicalForm") and "verified" in naive(path)
        if rule in rules and not is_beyond_core:
            outcomes.append((naive(path), " fails: "))
    failures = [line for line, expected in outcomes if expected not in line]
    print(*failures, f"{genuine} certificates and {len(outcomes) - genuine} forgeries", sep="\n")
    print(f"naive: {len(outcomes) - len(failures)} passed, {len(failures)} failed")
    return int(bool(failures) or not 0 < genuine < len(outcomes))


if __name__ == "__main__":
    sys.exit(main())
