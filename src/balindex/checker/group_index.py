"""The index when only the permutations of Γ count, and the claim that there is none."""

from collections.abc import Sequence
from math import gcd

from flint import fmpz_mat

from .combination import check_total
from .errors import need
from .index import check_positive
from .lattice import InvariantLattice, check_constant, check_shape, flat, numerator
from .statement import IndexStatement, UnbalanceableStatement
from .subgroup import Subgroup, elements, mean, stated, sum_in_group, symmetric_generators
from .tables import Block, Rows


def multiplicity_of(total: Rows) -> int | None:
    """λ: the one value other than 0 off the diagonal, or 0 if there is none; None if several."""
    values = [x for i, row in enumerate(total) for j, x in enumerate(row) if x and i != j]
    largest = max(values, default=0)
    return largest if values.count(largest) == len(values) else None


def index_statement(generators: Rows, index: int, total: fmpz_mat, average: bool) -> IndexStatement:
    """For a `total` that has passed the checks. The average under S_n is Ā itself."""
    rows = [list(map(int, row)) for row in total.tolist()]
    group = stated(generators, len(rows))
    own = average and group is not None
    return IndexStatement(len(rows), group, index, multiplicity_of(rows), own)


def check_group_index(
    matrix: Rows,
    index: int,
    blocks: Sequence[Block],
    phi: InvariantLattice,
    group: Subgroup,
    average: bool,
) -> IndexStatement:
    """`index` is the least total with which copies under Γ give that multiple of the target."""
    check_positive(index)
    copies, total = sum_in_group(matrix, blocks, group)
    check_total(copies, index)
    averaging = group.generators if average else symmetric_generators(len(matrix))
    target, denominator = mean(matrix, averaging)
    need(total * denominator == fmpz_mat(target) * index, "identity", "the sum is not the target")
    gap = check_constant(matrix, phi, group.generators) * denominator - numerator(phi, flat(target))
    scale = phi.modulus * denominator
    need(scale == index * gcd(scale, gap), "minimality", "the index is not shown to be least")
    return index_statement(group.generators, index, total, average)


def check_unbalanceable(matrix: Rows, group: Subgroup, cells: Rows) -> UnbalanceableStatement:
    """Γ keeps this set of cells, so A's sum over it is kept too; and Ā's sum is another."""
    elements(matrix, group)
    check_shape(cells, 2, "the list of cells")
    n = len(matrix)
    need(all(0 <= x < n for x in flat(cells)), "shape", "a cell is out of range")
    chosen = {(cell[0], cell[1]) for cell in cells}
    kept = all((g[i], g[j]) in chosen for g in group.generators for i, j in chosen)
    need(kept, "obstruction", "the group does not keep the set of cells")
    target, denominator = mean(matrix, symmetric_generators(n))
    gap = sum(matrix[i][j] * denominator - target[i][j] for i, j in chosen)
    need(gap != 0, "obstruction", "the matrix and its average agree on the set of cells")
    return UnbalanceableStatement(n, stated(group.generators, n), len(chosen))
