#!/usr/bin/env python3
"""Builds the costliest refusals that we know, and prints the time and peak memory that wedcheck spends on each.

Usage: refusals.py WEDCHECK [WORD], where WORD selects the cases whose description has it.
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

GENUINE = Path(__file__).resolve().parent.parent / "tests" / "genuine"
FILE, BINARY = (64 << 20) - 20000, (32 << 20) - 1000
START = b"\x89WEDCERT\x01"
NOTES = bytes(3)


def nat(x):
    if x < 251:
        return bytes([x])
    return b"\xfb" + x.to_bytes(2, "little") if x < 1 << 16 else b"\xfc" + x.to_bytes(4, "little")


def binary_list(before, entry, after):
    """A certificate of order 1 in which one list fills the file."""
    count = BINARY // len(entry)
    return START + b"\x01" + before + nat(count) + entry * count + after + NOTES


def json_list(before, entry, after):
    head = '{"version":1,"order":1,"notes":{"name":"","generators":[],"program":""},'
    return (head + before + "[" + (entry + ",") * (FILE // (len(entry) + 1)) + entry + "]" + after + "}").encode()


def cyclic_table(order, columns):
    """A true table with random generators and no components."""
    steps = [1] + random.Random(1).sample(range(order), columns - 1)
    elements, number = [0], {0: 0}
    for g in elements:
        for step in steps:
            if (g + step) % order not in number:
                number[(g + step) % order] = len(elements)
                elements.append((g + step) % order)
    table = (nat(order) + b"".join(nat(number[(g + step) % order]) for g in elements) for step in steps)
    return START + nat(order) + nat(columns) + b"".join(table) + bytes(2) + NOTES


def changed(group, change):
    certificate = json.loads((GENUINE / f"{group}.json").read_text())
    change(certificate)
    return json.dumps(certificate, separators=(",", ":")).encode()


def long_exponents(count):
    def change(certificate):
        orbits = certificate["units"]["components"][2]["central"]["orbits"]
        orbits[:] = [{**orbits[0], "exponent": str((1 << 32767) - 1)}] * count

    return changed("C9", change)


def long_polynomial(certificate):
    witness = certificate["components"][9]["schur_index"]["witnesses"][0]
    witness["ramified"]["denominator"] = str(5**1000)
    witness["ramified_polynomial"] = ["1"] * 200


def long_word(certificate):
    certificate["units"]["modular"]["units"] = [{"word": [570000, 0, 0, 0]}]


# Up to the list `ramified_polynomial` of a witness, and what follows it.
WITNESS = (b"\x00\x01" + bytes(5) + b"\x01\x01\x00\x00\x01\x01\x01\x02\x00\x01\x01\x00\x00\x00\x01\x01\x00", bytes(2))
COMBINATION = '"table":[],"components":[{"idempotent":{"terms":'

CASES = {
    "A file of 200 MiB": lambda: b" " * (200 << 20),
    "64 MiB of opening brackets": lambda: b'{"table":' + b"[" * FILE,
    "JSON, 64 MiB of empty columns": lambda: json_list('"components":[],"table":', "[]", ""),
    "JSON, 64 MiB of empty entries of units": lambda: json_list(
        '"table":[],"components":[],"units":{"finite_index":true,"components":', "{}", "}"
    ),
    "JSON, 64 MiB of short integers": lambda: json_list(COMBINATION, '[0,"1"]', "}}]"),
    "JSON, 64 MiB of the longest integers": lambda: json_list(COMBINATION, f'[0,"{"9" * 9864}"]', "}}]"),
    "Binary, 32 MiB of empty columns": lambda: binary_list(b"", b"\x00", bytes(2)),
    "Binary, 32 MiB of empty components": lambda: binary_list(b"\x00", bytes(5) + b"\x01" + bytes(5), b"\x00"),
    "Binary, 32 MiB of empty entries of units": lambda: binary_list(b"\x00\x00\x01", bytes(2), bytes(2)),
    "Binary, 32 MiB of short integers": lambda: binary_list(WITNESS[0], b"\x01\x01", WITNESS[1]),
    "Binary, 32 MiB of integers without bytes": lambda: binary_list(WITNESS[0], b"\x00", WITNESS[1]),
    "A true table of order 131,000 with 64 columns": lambda: cyclic_table(131000, 64),
    "A true table of order 262,144 with 28 columns": lambda: cyclic_table(1 << 18, 28),
    "Work: a word of 570,000 letters": lambda: changed("S3", long_word),
    "Work: a long polynomial at a long fraction": lambda: changed("SmallGroup(48,15)", long_polynomial),
    "Work: 3 exponents of 32,767 bits": lambda: long_exponents(3),
    "Work: 30 exponents of 32,767 bits": lambda: long_exponents(30),
}


def main(wedcheck, word=""):
    sys.set_int_max_str_digits(0)
    for description, build in CASES.items():
        if word in description:
            with tempfile.NamedTemporaryFile() as file:
                size = file.write(build())
                file.flush()
                command = ["/usr/bin/time", "--quiet", "--format=%U %S %M", wedcheck, file.name]
                run = subprocess.run(command, capture_output=True, text=True, check=False)
            *message, cost = run.stderr.splitlines()
            user, system, peak = map(float, cost.split())
            reason = " ".join(message).partition("FAILED: ")[2][:100]
            print(f"{description} | {size:,} B | exit {run.returncode} | {user + system:.1f} s", end=" | ")
            print(f"{peak / 1024:.0f} MiB | {reason}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
