"""Whether a target lies in M_A, under any group."""

from collections.abc import Sequence

from ..algebra.generated import separator
from ..algebra.matrix import Matrix, flatten, freeze
from ..algebra.permutations import Permutation
from ..certificate import Membership
from ..checker.cells import CellFunction
from ..progress import report
from .group_index import lattice_obstruction
from .span import CopySpan


def membership(
    a: CellFunction, b: Matrix, labels: tuple[str, ...] | None, generators: Sequence[Permutation]
) -> Membership:
    """An answer that has not been checked yet."""
    copies, goal = CopySpan(a, generators, counted=False), flatten(b)
    products, obstruction = copies.products([]), None
    if goal not in copies.lattice:
        obstruction = lattice_obstruction(a, *separator(copies.lattice, goal), copies.lattice.basis)
    elif any(goal):
        products = copies.products(copies.solutions([goal])[0])
    report("checking", 3, 4)
    matrix, group = freeze(a.matrix), copies.words.subgroup()
    return Membership(matrix, b, group, products, obstruction, labels=labels, domain=a.domain)
