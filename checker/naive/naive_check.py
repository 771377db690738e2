#!/usr/bin/env python3
"""A second, naive checker for the core of a certificate: sections 2 to 6 of SPECIFICATION.md.

Usage: naive_check.py FILE...

It was written from the specification alone. Every element of QG is expanded to its n coefficients, and every product
is the double sum over a full multiplication table. It reads JSON, for groups of order at most 256.
Exit status, the largest over the files: 0 verified, 1 rejected, 2 unreadable or no file given, 3 over a limit.
"""

from __future__ import annotations

import hashlib
import json
import re
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise, product, takewhile
from math import gcd, lcm
from types import SimpleNamespace as Record
from typing import Any, TypeVar

MAX_ORDER, MAX_COLUMNS, MAX_BYTES, MAX_BITS = 256, 64, 2**24, 32768
MAGIC = b"\x89WEDCERT"
T = TypeVar("T")
Node = tuple[str, Any]  # a type of section 2.1, and a value of that type
Block = Callable[[int], set[int]]  # a partition of G, as the map from an element to its block


class Rejected(Exception):
    """A rule fails."""


class OverLimit(Exception):
    """The certificate is too large for this checker."""


def rule(name: str, holds: bool, failure: str) -> None:
    if not holds:
        raise Rejected(f"rule {name} fails: {failure}")


def each(name: str, parts: Iterable[tuple[int, T]], holds: Callable[[T], bool], failure: str) -> None:
    """Apply one rule to numbered parts of components."""
    for i, part in parts:
        rule(name, holds(part), f"component {i}: {failure}")


# Section 2. Format. An `element` is a nat that stands for one, and `Powers` is a Combination in a Splitting.

FIELDS = {
    "Certificate": "version: nat, order: nat, table: [[element]], components: [Component], units: Units?, notes: Notes",
    "Notes": "name: string, generators: [string], program: string",
    "Combination": "denominator: big, terms: [(element, big)]",
    "Powers": "denominator: big, terms: [(nat, big)]",
    "Centre": "conductor: nat, fixed_by: [nat]",
    "Component": "degree: nat, centre: Centre, dimension: nat, kernel: [element], idempotent: Combination, "
    "matrix_units: MatrixUnits?, schur_index: SchurIndex?, pair: ShodaPair?",
    "MatrixUnits": "inner: [element], outer: [element], idempotent: Combination, left: [Combination], "
    "right: [Combination], transversal: [element]",
    "SchurIndex": "value: nat, witnesses: [LocalWitness]",
    "LocalWitness": "prime: nat, subgroup: [element], idempotent: Combination, inert: [Combination], "
    "inert_polynomial: [big], ramified: Combination, ramified_polynomial: [big]",
    "ShodaPair": "kernel: [element], generator: element, chain: [ChainStep], splitting: Splitting?",
    "ChainStep": "subgroup: [element], centralizer: [element], transversal: [element]",
    "Splitting": "exponents: [nat], normal: Powers, dual: Powers, alphas: [Powers]",
    "Units": "components: [ComponentUnits], modular: ModularUnits?, finite_index: bool",
    "ComponentUnits": "elementary: ElementaryUnits?, central: CentralUnits?",
    "ElementaryUnits": "scale: big, basis: [Combination]",
    "CentralUnits": "orbits: [UnitOrbit], modulus: nat, symbol_order: nat, idempotent: Combination",
    "UnitOrbit": "base: Combination, inverse: Combination, exponent: big, conjugates: [nat]",
    "ModularUnits": "component: nat, representation: [(int, int, int, int)], units: [ModularUnit], index: nat",
    "ModularUnit": "word: [int], bicyclic: (element, element)?",
}


def record(pairs: list[tuple[str, Any]]) -> Record:
    if len(dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return Record(**dict(pairs))


def walk(kind: str, value: Any) -> Iterator[Node]:
    """2.2. The value and all that it holds, in the order of the encoding. Raises ValueError at a wrong shape."""
    yield kind, value
    if kind.endswith("?"):
        inside = [] if value is None else [(kind[:-1], value)]
    elif kind.startswith("[") and type(value) is list:
        inside = [(kind[1:-1], entry) for entry in value]
    elif kind.startswith("(") and type(value) is list and len(value) == kind.count(",") + 1:
        inside = list(zip(kind[1:-1].split(", "), value, strict=True))
    elif kind in FIELDS and type(value) is Record:
        fields = dict(field.split(": ") for field in re.split(r", (?=\w+:)", FIELDS[kind]))
        if wrong := vars(value).keys() - fields or {k for k in fields.keys() - vars(value) if fields[k][-1] != "?"}:
            raise ValueError(f"{kind} has the unknown or missing key {min(wrong)!a:.40}")
        inside = [(field, vars(value).setdefault(key, None)) for key, field in fields.items()]
    elif is_scalar(kind, value):
        inside = []
    else:
        raise ValueError(f"expected {kind}, found {value!a:.40}")
    for node in inside:
        yield from walk(*node)


def is_scalar(kind: str, value: Any) -> bool:
    if type(value) is int:
        return -(2**63) <= value < 2**63 if kind == "int" else kind in ("nat", "element") and 0 <= value < 2**64
    if type(value) is str and kind == "big":
        return bool(re.fullmatch("0|-?[1-9][0-9]{0,9999}", value)) and int(value).bit_length() <= MAX_BITS
    if type(value) is str:
        return kind == "string" and not re.search("[\ud800-\udfff]", value)
    return type(value) is bool and kind == "bool"


def nat(x: int) -> bytes:
    if x < 251:
        return bytes([x])
    return next(bytes([tag]) + x.to_bytes(k, "little") for tag, k in ((251, 2), (252, 4), (253, 8)) if x < 256**k)


def encode(kind: str, value: Any) -> bytes:
    """2.3. The bytes that a value puts before those of its contents. The digest covers no string."""
    if kind.endswith("?"):
        return bytes([value is not None])
    if kind.startswith("["):
        return nat(len(value))
    if kind == "big":
        size = max(int(value), ~int(value)).bit_length() // 8 + 1
        return nat(size) + int(value).to_bytes(size, "little", signed=True)
    if kind == "int":
        return nat(2 * value if value >= 0 else -2 * value - 1)
    return nat(value) if kind in ("nat", "element", "bool") else b""


def read(path: str) -> tuple[Record, list[Node]]:
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise OverLimit(f"the file has more than {MAX_BYTES} bytes")
    if data.startswith(MAGIC):
        raise ValueError("this is the binary encoding, and this checker reads only JSON")
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    cert = json.loads(text, object_pairs_hook=record)
    nodes = list(walk("Certificate", cert))
    if cert.version != 1:
        raise ValueError(f"the format version is {cert.version}, not 1")
    if cert.order > MAX_ORDER or len(cert.table) > MAX_COLUMNS:
        raise OverLimit(f"this checker takes orders up to {MAX_ORDER}, and tables of up to {MAX_COLUMNS} columns")
    return cert, nodes


def check_spelling(n: int, nodes: list[Node]) -> None:
    """2.4, as far as it needs no group. `Group.expand` has the rest of CanonicalForm."""
    for kind, g in nodes:
        rule("ElementRange", kind != "element" or g < n, f"an element is not below {n}")
    for a in (value for kind, value in nodes if kind in ("Combination", "Powers")):
        denominator, numerators = int(a.denominator), [int(c) for _, c in a.terms]
        rule("CanonicalForm", ascends(g for g, _ in a.terms), "the indices do not ascend")
        rule("CanonicalForm", all(numerators), "a numerator is 0")
        rule("CanonicalForm", denominator > 0, "a denominator is not positive")
        rule("CanonicalForm", gcd(denominator, *numerators) == 1, "a combination is not in lowest terms")


def ascends(numbers: Iterable[int]) -> bool:
    return all(a < b for a, b in pairwise(numbers))


def prime_to(m: int) -> list[int]:
    return [s for s in range(1, m + 1) if gcd(s, m) == 1]


# Section 3. The group, and its algebra.


class Group:
    def __init__(self, n: int, table: list[list[int]]) -> None:
        self.n, self.all = n, range(n)
        rule("TablePermutations", all(sorted(c) == list(self.all) for c in table), "a column is no permutation")
        rule("TableNumbering", n >= 1, "the order is 0")
        self.mul = mul = [[a] for a in self.all]  # mul[a][h] is a·h, for the h met so far
        for p in self.all:
            rule("TableNumbering", p < len(mul[0]), f"{p} is not met before its turn")
            for column in table:
                rule("TableNumbering", column[p] <= len(mul[0]), f"{column[p]} is met too early")
                if column[p] == len(mul[0]):
                    for row in mul:
                        row.append(column[row[p]])
        for s, t, g in product((column[0] for column in table), table, self.all):
            rule("TableRegular", t[mul[s][g]] == mul[s][t[g]], f"(s g) t != s (g t) for s = {s}, g = {g}, t = {t[0]}")
        self.inv = [row.index(0) for row in mul]
        self.power = [[0] * n]  # power[s][g] is g^s, for s up to n
        for _ in self.all:
            self.power.append([mul[x][g] for g, x in enumerate(self.power[-1])])
        self.classes = [{mul[mul[self.inv[t]][g]][t] for t in self.all} for g in self.all]
        self.rational = [{self.power[s][x] for s in prime_to(n) for x in xs} for xs in self.classes]
        self.zero = Element(self, [Fraction(0)] * n)

    def subgroup(self, generators: Iterable[int]) -> set[int]:
        found, steps = {0}, set(generators)
        while new := self.times(found, steps) - found:
            found |= new
        return found

    def times(self, xs: set[int], ys: set[int]) -> set[int]:
        return {self.mul[x][y] for x in xs for y in ys}

    def double_cosets(self, left: list[int], right: list[int]) -> Block:
        L, R = self.subgroup(left), self.subgroup(right)
        return lambda g: self.times(self.times(L, {g}), R)

    def modulo(self, kernel: list[int], classes: list[set[int]]) -> Block:
        N = self.subgroup(kernel)
        return lambda g: self.times(classes[g], N)

    def expand(self, a: Record, block: Block) -> Element:
        """2.4. The element that a combination spells on a partition."""
        value: dict[int, Fraction] = {}
        for g, c in a.terms:
            rule("CanonicalForm", g == min(block(g)), f"{g} is not the least element of its block")
            value |= dict.fromkeys(block(g), Fraction(int(c), int(a.denominator)))
        return Element(self, [value.get(g, Fraction(0)) for g in self.all])

    def __getitem__(self, g: int) -> Element:
        return Element(self, [Fraction(x == g) for x in self.all])


@dataclass
class Element:
    """An element a of QG. a.at[g] is a(g), so a.at[0] is what the specification calls a(1)."""

    G: Group
    at: list[Fraction]

    def __add__(self, other: Element) -> Element:
        return Element(self.G, [a + b for a, b in zip(self.at, other.at, strict=True)])

    def __sub__(self, other: Element) -> Element:
        return Element(self.G, [a - b for a, b in zip(self.at, other.at, strict=True)])

    def __mul__(self, other: Element) -> Element:
        p, q, total = self.denominator(), other.denominator(), [0] * self.G.n
        left, right = ([(g, int(c * d)) for g, c in enumerate(x.at) if c] for x, d in ((self, p), (other, q)))
        for (g, a), (h, b) in product(left, right):
            total[self.G.mul[g][h]] += a * b
        return Element(self.G, [Fraction(c, p * q) for c in total])

    def denominator(self) -> int:
        """The least positive c that takes the element into ZG."""
        return lcm(*(c.denominator for c in self.at))


# Section 4. The components.


class Component:
    def __init__(self, G: Group, stated: Record) -> None:
        self.G, self.stated = G, stated
        self.e = G.expand(stated.idempotent, G.modulo(stated.kernel, G.rational))
        self.c, self.listed = stated.centre.conductor, stated.centre.fixed_by

    def t(self, s: int) -> Fraction:
        """Lemma 3."""
        G = self.G
        return sum((self.e.at[G.mul[G.inv[x]][G.power[s][min(G.classes[x])]]] for x in G.all), Fraction(0))

    def centre_is_as_stated(self) -> bool:
        n, c, listed, degree = self.G.n, self.c, self.listed, self.t(1)
        if not (c > 0 and n % c == 0 and ascends(listed) and set(listed) <= set(prime_to(c))):
            return False
        fixing = [s for s in prime_to(n) if (s % c or c) in listed]
        return degree * len(listed) == len(prime_to(c)) and all(self.t(s) == degree for s in fixing)

    def conductor_is_least(self) -> bool:
        c, unlisted = self.c, set(prime_to(self.c)) - set(self.listed)
        primes = [p for p in range(2, c + 1) if c % p == 0 and len(prime_to(p)) == p - 1]
        return all(any((s - 1) % (c // p) == 0 for s in unlisted) for p in primes)


def check_components(G: Group, stated: list[Record]) -> dict[int, Component]:
    kernels = enumerate(G.subgroup(c.kernel) for c in stated)
    each("KernelNormal", kernels, lambda N: all(G.classes[g] <= N for g in N), "the kernel is not normal")
    components = {i: Component(G, c) for i, c in enumerate(stated)}
    parts, count = components.items(), len({min(block) for block in G.rational})
    each("CentralIdempotent", parts, lambda c: c.e * c.e == c.e != G.zero, "e is 0, or e e != e")
    rule("ComponentCount", len(parts) == count, f"{len(parts)} components for {count} rational classes")
    rule("Completeness", sum((c.e for _, c in parts), G.zero) == G[0], "the e do not sum to 1")
    each("Dimension", parts, lambda c: c.stated.dimension == G.n * c.e.at[0], "the dimension is not n e(1)")
    each("Centre", parts, Component.centre_is_as_stated, "conductor and fixed_by do not describe the centre")
    each("Conductor", parts, Component.conductor_is_least, "the conductor is not least")
    each("Degree", parts, lambda c: c.stated.degree**2 * c.t(1) == c.stated.dimension, "d d t(1) is not the dimension")
    return components


# Section 5. Matrix units.


class Matrices:
    def __init__(self, G: Group, e: Element, stated: Record) -> None:
        K, L = stated.inner, stated.outer
        self.G, self.e, self.T, self.corner = G, e, stated.transversal, G.double_cosets(K, K)
        self.K, self.L, self.f = G.subgroup(K), G.subgroup(L), G.expand(stated.idempotent, self.corner)
        self.y = [G.expand(y, G.double_cosets(L, K)) for y in stated.left]
        self.x = [G.expand(x, G.double_cosets(K, L)) for x in stated.right]
        self.r = len(self.T) * len(self.x)

    def diagonal_sums_to_e(self) -> bool:
        G, n = self.G, self.G.n
        inner = sum((y * self.f * x for y, x in zip(self.y, self.x, strict=True)), G.zero)
        small = n % inner.denominator() == 0 and all(abs(c) <= 1 for c in inner.at)
        return small and sum((G[G.inv[t]] * inner * G[t] for t in self.T), G.zero) == self.e

    def lemma_4_holds(self) -> bool:
        G, f = self.G, self.f
        fx, yf = [f * x * G[t] for t in self.T for x in self.x], [G[G.inv[t]] * y * f for t in self.T for y in self.y]
        pairs = product(range(self.r), repeat=2)
        return f * self.e == f and all(fx[a] * yf[b] == (f if a == b else G.zero) for a, b in pairs)


def check_matrix_units(G: Group, components: dict[int, Component]) -> dict[int, Matrices]:
    matrices = {i: Matrices(G, c.e, c.stated.matrix_units) for i, c in components.items() if c.stated.matrix_units}
    parts = matrices.items()
    each("OuterInInner", parts, lambda m: m.L <= m.K, "L is not in K")
    each("CornerIdempotent", parts, lambda m: m.f * m.f == m.f, "f f != f")
    each("MatrixSize", parts, lambda m: len(m.y) == len(m.x), "there are not as many y as x")
    each("MatrixSize", parts, lambda m: m.r * m.f.at[0] == m.e.at[0], "r f(1) != e(1)")
    each("MatrixUnitSum", parts, Matrices.diagonal_sums_to_e, "the E_aa do not sum to e, or n y f x is out of range")
    return matrices


# Section 6. The units lie in ZG.


def power_is_integral(eta: Element, k: int, e: Element) -> bool:
    """Whether eta^k - e lies in ZG, by the reduced computation of Lemma 5."""
    G, power = eta.G, eta.G[0]
    for bit in f"{k:b}":
        power = power * power * eta if bit == "1" else power * power
        if G.n % power.denominator():
            return False
        power = Element(G, [c % G.n for c in power.at])
    return (power - e).denominator() == 1


def check_units(G: Group, units: Record, components: dict[int, Component], matrices: dict[int, Matrices]) -> None:
    rule("UnitsShape", len(units.components) == len(components), "there is not one entry for each component")
    elementary = [(i, u.elementary) for i, u in enumerate(units.components) if u.elementary]
    for i, _ in elementary:
        rule("UnitsShape", i in matrices and matrices[i].r >= 2, f"component {i}: elementary units need r >= 2")
    rule("UnitsShape", not units.modular or units.modular.component in components, "modular names no component")

    bases = {i: [G.expand(b, matrices[i].corner) for b in u.basis] for i, u in elementary}
    for i, f in ((i, matrices[i].f) for i in bases):
        rule("BasisCommutes", all(b * f == f * b for b in bases[i]), f"component {i}: b f != f b")
    for i, u in elementary:
        m = matrices[i]
        least = lcm(*((y * b * m.f * x).denominator() for y, b, x in product(m.y, bases[i], m.x)))
        rule("Scale", int(u.scale) == least, f"component {i}: the scale is not the least that clears denominators")

    orbits = []
    for i, central in ((i, u.central) for i, u in enumerate(units.components) if u.central):
        classes = G.modulo(components[i].stated.kernel, G.classes)
        G.expand(central.idempotent, classes)  # for CanonicalForm only
        for o in central.orbits:
            etas = [G.expand(o.base, classes), G.expand(o.inverse, classes)]
            orbits.append((i, Record(e=components[i].e, etas=etas, k=int(o.exponent), conjugates=o.conjugates)))
    each("UnitInverse", orbits, lambda o: all(eta * o.e == eta for eta in o.etas), "eta or eta' is not in QGe")
    each("UnitInverse", orbits, lambda o: o.etas[0] * o.etas[1] == o.e, "eta eta' != e")
    each("UnitExponent", orbits, lambda o: o.k >= 1, "k < 1")
    each("UnitExponent", orbits, lambda o: all(power_is_integral(a, o.k, o.e) for a in o.etas), "a unit is not in ZG")
    each("UnitConjugates", orbits, lambda o: all(s < G.n and gcd(s, G.n) == 1 for s in o.conjugates), "an s is no unit")


# The whole check.


def check_other_blocks(G: Group, nodes: list[Node]) -> None:
    """CanonicalForm for the combinations that only sections 7 and 8 read."""
    for kind, value in nodes:
        if kind == "LocalWitness":
            for a in [value.idempotent, *value.inert, value.ramified]:
                G.expand(a, G.double_cosets(value.subgroup, value.subgroup))
        if kind == "ShodaPair" and (s := value.splitting):
            m = len(G.subgroup([*value.kernel, value.generator])) // len(G.subgroup(value.kernel))
            exponents = [j for a in [s.normal, s.dual, *s.alphas] for j, _ in a.terms]
            rule("CanonicalForm", all(j < m for j in exponents), f"an exponent in a splitting is not below {m}")


def check_consequences(G: Group, components: dict[int, Component], matrices: dict[int, Matrices]) -> None:
    """What the specification derives from its rules. A failure here would be an error in one of its proofs."""
    pairs = product(G.mul, G.all)
    rule("Lemma1", all(G.mul[a[b]] == [a[bc] for bc in G.mul[b]] for a, b in pairs), "not associative")
    earlier = G.zero  # a sum of orthogonal idempotents: whatever kills it kills each of them
    for i, e in ((i, c.e) for i, c in components.items()):
        rule("Centrality", all(e.at[x] == e.at[g] for g in G.all for x in G.classes[g]), f"component {i}")
        rule("Orthogonality", e * earlier == G.zero, f"component {i}")
        earlier += e
    each("Lemma4", matrices.items(), Matrices.lemma_4_holds, "f e != f, or f x_a y_b f != delta f")


def claims(cert: Record, nodes: list[Node]) -> list[str]:
    kinds = {kind for kind, _ in nodes} | {"always"} | ({"finite"} if cert.units and cert.units.finite_index else set())
    lines = [
        ("always", f"verified: the table is that of a group of order {cert.order}"),
        ("always", f"verified: the e are the primitive central idempotents of QG, {len(cert.components)} in all"),
        ("always", "verified: each QGe has the stated dimension, centre and degree"),
        ("MatrixUnits", "verified: the E_ab are matrix units with sum e"),
        ("ElementaryUnits", "verified: the elementary units and their inverses lie in ZG"),
        ("UnitOrbit", "verified: the central units and their inverses lie in ZG"),
        ("ShodaPair", "NOT checked: the Shoda pairs and their chains (7.1)"),
        ("Splitting", "NOT checked: the splittings (7.2)"),
        ("SchurIndex", "NOT checked: the Schur indices, and that the E_aa are primitive (8)"),
        ("ElementaryUnits", "NOT checked: that the bases of the elementary units span (9.1)"),
        ("CentralUnits", "NOT checked: the independence of the central units (9.2)"),
        ("ModularUnits", "NOT checked: the modular units, and their index (9.3)"),
        ("finite", "NOT checked: that the units generate a subgroup of finite index (9.4)"),
        ("always", f"NOT checked: the notes, which name the group {cert.notes.name!a}"),
    ]
    return [line for kind, line in lines if kind in kinds]


def check(path: str) -> tuple[int, str]:
    """The exit status and the report for one file."""
    try:
        try:
            cert, nodes = read(path)
        except (OSError, ValueError, RecursionError) as error:
            return 2, f"unreadable: {error}"
        check_spelling(cert.order, nodes)
        G = Group(cert.order, cert.table)
        check_other_blocks(G, nodes)
        components = check_components(G, cert.components)
        matrices = check_matrix_units(G, components)
        if cert.units:
            check_units(G, cert.units, components, matrices)
        check_consequences(G, components, matrices)
    except Rejected as error:
        return 1, str(error)
    except (OverLimit, MemoryError) as error:
        return 3, f"over a limit: {str(error) or 'out of memory'}"
    covered = takewhile(lambda node: node[0] != "Notes", nodes)
    digest = hashlib.sha256(MAGIC + b"".join(encode(*node) for node in covered)).hexdigest()
    return 0, "\n  ".join([f"verified {digest}", *claims(cert, nodes)])


def main(paths: list[str]) -> int:
    if not paths:
        print(__doc__, file=sys.stderr)
        return 2
    worst = 0
    for path in paths:
        status, report = check(path)
        sys.stdout.buffer.write(f"{path}: {report}\n".encode(errors="backslashreplace"))
        sys.stdout.flush()
        worst = max(worst, status)
    return worst


if __name__ == "__main__":
    sys.set_int_max_str_digits(10000)
    for name in {"SIGINT", "SIGPIPE"} & set(dir(signal)):  # end quietly, with no traceback
        signal.signal(getattr(signal, name), signal.SIG_DFL)
    sys.exit(main(sys.argv[1:]))
