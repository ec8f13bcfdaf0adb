"""Whether a target lies in M_A, under any group."""

from collections.abc import Sequence

from ..algebra.generated import separator
from ..algebra.matrix import Matrix, flatten
from ..algebra.permutations import Permutation
from ..certificate import Membership
from ..groups.span import CopySpan
from ..progress import report
from .group_index import lattice_obstruction


def membership(
    a: Matrix, b: Matrix, labels: tuple[str, ...] | None, generators: Sequence[Permutation]
) -> Membership:
    """An answer that has not been checked yet."""
    copies, goal = CopySpan(a, generators, counted=False), flatten(b)
    blocks, obstruction = copies.blocks([]), None
    if goal not in copies.lattice:
        obstruction = lattice_obstruction(
            len(a), *separator(copies.lattice, goal), copies.lattice.basis
        )
    elif any(goal):
        blocks = copies.blocks(copies.solutions([goal])[0])
    report("checking", 3, 4)
    return Membership(a, b, copies.words.subgroup(), blocks, obstruction, labels=labels)
