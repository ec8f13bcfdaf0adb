"""Compares the two methods for M_A, the lattice spanned by the copies of A under S_n.

One method uses the small lattices of docs/mathematics/module.md. The other is the engine for any
group, which computes the span of the copies and uses none of that page's lemmas.
"""

from collections import Counter
from collections.abc import Iterator
from math import gcd
from random import Random

from balindex import decompose, module_structure
from balindex.algebra.matrix import Rows
from balindex.algebra.permutations import act, symmetric_generators
from balindex.certificate import checked
from balindex.checker.cells import CellFunction
from balindex.checker.matrices import flat
from balindex.checker.measurements import MEASUREMENTS
from balindex.errors import require
from balindex.lemmas.box_triangle import box_matrix, triangle_matrix
from balindex.lemmas.primitivity import primitivity_lattice
from balindex.lemmas.triangles import triangle_index
from balindex.solve.general import GeneralEngine
from balindex.solve.span import CopySpan

Lists = list[list[int]]

# What `decompose` can say of a target: that it is a member, or which measurement it fails.
ANSWERS = ("member", *(f"fails {kind}" for kind in MEASUREMENTS))


def _offsets(a: Lists, random: Random) -> Iterator[Rows]:
    """Matrices that lie in M_A or only just outside it, aimed at each of the four measurements."""
    n, points = len(a), range(len(a))
    x, y, z, w = random.sample(points, 4)
    k, h = random.choice([1, 2, 3, 4, 6, 12, n, n * (n - 1)]), triangle_index(a).h
    yield box_matrix(n, (x, y, z, w), k, random.choice([k, -k, 0]))
    for b, c in primitivity_lattice(a).basis:
        yield [[{(x, y): b, (y, x): c}.get((i, j), 0) for j in points] for i in points]
    yield triangle_matrix(n, (x, y, z), random.choice([h // 2, h, k]))
    yield [[(h // 2 or k) if i < j else 0 for j in points] for i in points]
    opposite = [{x: k, y: -k}.get(i, 0) for i in points]
    yield [[opposite[i] if i == j else 0 for j in points] for i in points]
    yield [[opposite[i] if i != j else 0 for j in points] for i in points]
    yield [[k if i == j else 0 for j in points] for i in points]
    yield [[k if i != j else 0 for j in points] for i in points]
    noise = [[k * random.randint(-1, 1) for _ in points] for _ in points]
    yield [[noise[i][j] if i < j else 0 for j in points] for i in points]


def targets(a: Lists, random: Random) -> Iterator[Lists]:
    """A random member of M_A, and then matrices near it that may or may not be members."""
    n = len(a)
    member = act(a, [(random.randint(-3, 3), tuple(random.sample(range(n), n))) for _ in range(4)])
    common = gcd(*flat(member)) or 1
    yield member
    yield [[x // common for x in row] for row in member]
    for offset in _offsets(a, random):
        yield [[x + y for x, y in zip(*rows)] for rows in zip(member, offset)]


def methods_agree(a: Lists, random: Random, reached: Counter[str] | None = None) -> None:
    """Require the same invariant factors from both methods, and the same answer on some targets.

    Each answer is counted in `reached`, if that is given.
    """
    generators = symmetric_generators(len(a))
    slow = checked(GeneralEngine(CellFunction(a), None, generators).structure()).invariant_factors
    require(module_structure(a).invariant_factors == slow, "the engine has other factors")
    if len(a) < 4:
        return
    lattice = CopySpan(CellFunction(a), generators, counted=False).lattice
    for target in targets(a, random):
        found = decompose(a, target)
        require(found.member == (flat(target) in lattice), f"the engine differs on {target}")
        if reached is not None:
            reached["member" if found.member else f"fails {found.fails}"] += 1
