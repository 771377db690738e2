#!/usr/bin/env python3
"""Verifies the stored certificates, regenerates them, and reports those whose claims changed.

Usage: certificates.py [--write]

certificates/list.tsv has a line for each file: its name, the group, the options of certify, and the digest.
--write replaces the files and their digests with the regenerated ones.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent
STORED = ROOT / "certificates"
PROGRAMS = ROOT / "target/release"


def verdict(path: Path) -> dict[str, Any]:
    """What wedcheck proves of a file, with the components in an order of their own."""
    found: dict[str, Any] = json.loads(subprocess.check_output([PROGRAMS / "wedcheck", "--json", path]))
    del found["file"]
    found["components"] = sorted(json.dumps(component) for component in found["components"])
    return found


def main() -> int:
    is_writing = sys.argv[1:] == ["--write"]
    header, *entries = (line.split("\t") for line in (STORED / "list.tsv").read_text().splitlines())
    listed = {entry[0] for entry in entries}
    problems = [f"{path.name} is not listed" for path in STORED.glob("*.[cj]*") if path.name not in listed]
    with tempfile.TemporaryDirectory() as folder:
        for entry in entries:
            name, group, options, digest = entry
            fresh = Path(folder) / name
            command = [str(PROGRAMS / "wedcert"), "certify", group, "-o", str(fresh), *options.split()]
            subprocess.run(command, capture_output=True, check=True)
            new = verdict(fresh)
            if is_writing:
                shutil.copy(fresh, STORED / name)
                entry[3] = new["digest"]
                continue
            old = verdict(STORED / name)
            if old.pop("digest") != digest:
                problems.append(f"{name} does not have the listed digest")
            if new.pop("digest") != digest:
                print(f"{name}: regenerated with other witnesses")
            if old != new:
                problems.append(f"{name}: the claims changed from {old} to {new}")
    if is_writing:
        (STORED / "list.tsv").write_text("".join("\t".join(line) + "\n" for line in [header, *entries]))
    print(*problems, f"{len(entries)} stored certificates, {len(problems)} problems", sep="\n")
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main())
