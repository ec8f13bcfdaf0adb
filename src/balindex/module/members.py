"""Whether a target lies in M_A."""

from collections.abc import Sequence
from operator import mul

from ..algebra.lattice import Echelon
from ..algebra.matrix import Matrix, flatten
from ..algebra.permutations import Permutation
from ..certificate import Membership
from ..groups.span import CopySpan
from ..inputs import Reading
from ..progress import report
from .group_index import lattice_obstruction


def _separator(lattice: Echelon, target: Sequence[int]) -> tuple[list[int], int]:
    """Weights and a modulus: an integer on the lattice, and not on a target outside it."""
    found = lattice.coordinates(target)
    if found is not None:
        return lattice.obstruction(found[1], found[0])
    # Outside the rational span: some entry is not what the pivots predict. Scale that gap to 1/2.
    for j in sorted(set(range(len(target))).difference(lattice.pivots)):
        weights, modulus = lattice.dual([row[j] for row in lattice.basis], len(target))
        weights[j] -= modulus
        if gap := sum(map(mul, weights, target)):
            return weights, 2 * abs(gap)
    raise ArithmeticError("the target lies in the span after all")


def _aligned(a: Reading, b: Reading) -> Matrix:
    """The target's entries, with its vertices in the matrix's order if both name the same ones."""
    entries = b.entries.dense()
    if (
        a.labels
        and b.labels
        and len({*a.labels, *b.labels}) == len(set(a.labels)) == len(set(b.labels)) == len(entries)
    ):
        order = [b.labels.index(name) for name in a.labels]
        return Matrix(tuple(entries[i][j] for j in order) for i in order)
    return entries


def membership(reading: Reading, target: Reading, generators: Sequence[Permutation]) -> Membership:
    """An answer that has not been checked yet."""
    a, b = reading.entries.dense(), _aligned(reading, target)
    copies, goal = CopySpan(a, generators, counted=False), flatten(b)
    blocks, obstruction = copies.blocks([]), None
    if goal not in copies.lattice:
        obstruction = lattice_obstruction(
            len(a), *_separator(copies.lattice, goal), copies.lattice.basis
        )
    elif any(goal):
        blocks = copies.blocks(copies.combiner([goal]).solutions[0])
    report("checking", 3, 4)
    return Membership(a, b, copies.words.subgroup(), blocks, obstruction, labels=reading.labels)
