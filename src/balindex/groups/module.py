"""The whole module M_A: its members and its structure."""

from collections.abc import Sequence
from operator import mul

from .. import limits
from ..algebra.lattice import Echelon
from ..algebra.matrix import Matrix, flatten
from ..errors import InvalidInput, own_answer
from ..inputs import Reading, intake
from ..progress import report
from .answers import Membership, ModuleStructure
from .generators import generators_of
from .index import lattice_obstruction
from .smith import smith_frame
from .span import CopySpan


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


def decompose(
    matrix: object,
    target: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    max_order: int = limits.MODULE_ORDER,
) -> Membership:
    """Write the target as an integer combination of copies of the matrix, or show that none exists.

    `order` pads both with isolated vertices. The answer is checked before it is returned.
    """
    reading, other = (intake(x, order, weight, max_order) for x in (matrix, target))
    a = reading.entries.dense()
    if len(a) != len(other.entries):
        raise InvalidInput(
            f"the matrix has order {len(a)} and the target {len(other.entries)}; "
            "--order (order= in Python) pads both"
        )
    b = _aligned(reading, other)
    copies, goal = CopySpan(a, generators_of(group, len(a)), counted=False), flatten(b)
    blocks, obstruction = copies.blocks([]), None
    if goal not in copies.lattice:
        obstruction = lattice_obstruction(
            len(a), *_separator(copies.lattice, goal), copies.lattice.basis
        )
    elif any(goal):
        blocks = copies.blocks(copies.combiner([goal]).solutions[0])
    answer = Membership(a, b, copies.words.subgroup(), blocks, obstruction, labels=reading.labels)
    report("checking", 3, 4)
    with own_answer():
        answer._check()
    return answer


def module_structure(
    matrix: object,
    *,
    order: int | None = None,
    weight: str | None = "weight",
    group: object = None,
    max_order: int = limits.MODULE_ORDER,
) -> ModuleStructure:
    """The rank and the invariant factors of M_A, checked before they are returned."""
    reading = intake(matrix, order, weight, max_order)
    a = reading.entries.dense()
    copies = CopySpan(a, generators_of(group, len(a)), counted=False)
    factors: list[int] = []
    recipe, dual = [], []
    if copies.lattice.basis:
        report("Smith form", 2, 4)
        factors, frame, rows = smith_frame(copies.lattice.basis)
        dual = list(map(tuple, rows))
        basis = [[d * x for x in row] for d, row in zip(factors, frame)]
        for solution in copies.combiner(basis).solutions:
            used = dict(zip(copies.copies.values(), solution))
            recipe.append(tuple(used.get(k, 0) for k in range(len(copies.words.elements))))
    answer = ModuleStructure(
        a,
        tuple(factors),
        copies.words.subgroup(),
        tuple(recipe),
        tuple(dual),
        labels=reading.labels,
    )
    report("checking", 3, 4)
    with own_answer():
        answer._check()
    return answer
