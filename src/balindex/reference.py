"""bal(A) straight from the definition, with none of the paper's lemmas: the oracle for tests.

The rows (A^σ − its completely symmetric part, 1) span a lattice, and bal(A) is the least positive
last coordinate of a member that vanishes elsewhere. That is the last pivot of the Hermite form.
"""

from collections.abc import Sequence
from itertools import permutations

from flint import fmpz_mat

from . import limits
from .algebra.matrix import Matrix, flatten, from_flint
from .algebra.permutations import is_permutation, permute, symmetric_generators
from .checker.cells import CellFunction
from .errors import InvalidInput
from .objects import Reading, any_intake, exact

__all__ = ["index_by_closure", "index_by_definition"]


def _small(matrix: object, limit: int) -> Matrix:
    a = exact(matrix)
    if len(a) > limit:
        raise InvalidInput(f"this reference solver stops at order {limit}; got {len(a)}")
    return a


def _last_pivot(rows: Sequence[Sequence[int]], anchors: Sequence[int]) -> int:
    """From rows (vec X, total): the least total whose X is invariant, or 0 if there is none.

    Each cell's anchor is the position of the first cell of its orbit.
    """
    reduced = [[*(x - row[k] for x, k in zip(row, anchors)), row[-1]] for row in rows]
    hermite = fmpz_mat(reduced).hnf()
    width = hermite.ncols()
    top = min(hermite.nrows(), width)
    for i in reversed(range(top)):
        *rest, total = (int(hermite[i, j]) for j in range(width))
        if any(rest) or total:
            return 0 if any(rest) else total
    return 0


def index_by_definition(matrix: object) -> int:
    """One Hermite form of all n! copies, for n ≤ 8."""
    a = _small(matrix, limits.DEFINITION_ORDER)
    copies = (permute(a, sigma) for sigma in permutations(range(len(a))))
    anchors = [int(i != j) for i in range(len(a)) for j in range(len(a))]
    return _last_pivot([[*flatten(copy), 1] for copy in copies], anchors)


def index_by_closure(
    matrix: object, generators: Sequence[Sequence[int]] | None = None
) -> int | None:
    """Apply the generators to a basis until its Hermite form stays as it is.

    The group is S_n unless generators are given. None means that it cannot balance the matrix.
    This also takes the other kinds of object.
    """
    found = any_intake(matrix, None, "weight", None, limits.CERTIFIED_ORDER)
    if isinstance(found, Reading):
        a = CellFunction(_small(found, limits.MODULE_ORDER))
    else:
        a = found.function(limits.CELLS)
    n = a.order
    if generators is not None and not all(is_permutation(g, n) for g in generators):
        raise InvalidInput(f"each generator must list the images of 0..{n - 1}")
    actions = [
        [*a.sources(g), len(a.cells)]
        for g in (symmetric_generators(n) if generators is None else generators)
    ]
    basis, previous = [[*a.values, 1]], None
    while basis != previous:
        rows = basis + [[row[k] for k in action] for action in actions for row in basis]
        previous, basis = basis, [row for row in from_flint(fmpz_mat(rows).hnf()) if any(row)]
    first = {k: orbit[0] for orbit in a.orbits(symmetric_generators(n)) for k in orbit}
    return _last_pivot(basis, [first[k] for k in range(len(a.cells))]) or None
