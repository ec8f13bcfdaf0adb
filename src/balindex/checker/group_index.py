"""The index when only the permutations of Γ count, and the claim that there is none."""

from collections.abc import Sequence
from math import gcd

from .cells import CellFunction, images, symmetric_generators
from .combination import check_total
from .errors import need
from .index import check_positive
from .lattice import InvariantLattice, check_constant, numerator
from .statement import IndexStatement, UnbalanceableStatement
from .subgroup import Subgroup, elements, stated, sum_in_group
from .tables import Product, Rows, integers


def multiplicity_of(a: CellFunction, total: Sequence[int]) -> int | None:
    """λ: the one value other than 0, or 0 if there is none; None if there are several.

    The diagonal of a matrix does not count.
    """
    values = [x for cell, x in zip(a.cells, total) if x and (a.domain or cell[0] != cell[1])]
    largest = max(values, default=0)
    return largest if values.count(largest) == len(values) else None


def index_statement(
    a: CellFunction, generators: Rows, index: int, total: Sequence[int], average: bool
) -> IndexStatement:
    """For a `total` that has passed the checks. The average under S_n is Ā itself."""
    group = stated(generators, a.order)
    own = average and group is not None
    orbits = a.orbits(symmetric_generators(a.order)) if a.domain and not own else []
    values = tuple([(a.cells[k], total[k]) for k, *_ in orbits if total[k]])
    multiplicity = multiplicity_of(a, total)
    return IndexStatement(a.order, group, index, multiplicity, own, values, kind=a.kind)


def check_group_index(
    a: CellFunction,
    index: int,
    products: Sequence[Product],
    phi: InvariantLattice,
    group: Subgroup,
    average: bool,
) -> IndexStatement:
    """`index` is the least total with which copies under Γ give that multiple of the target."""
    check_positive(index)
    copies, total = sum_in_group(a, products, group)
    check_total(copies, index)
    target, denominator = a.mean(group.generators if average else symmetric_generators(a.order))
    same = all(x * denominator == y * index for x, y in zip(total, target))
    need(same, "identity", "the sum is not the target")
    gap = check_constant(a, phi, group.generators) * denominator - numerator(phi, target)
    scale = phi.modulus * denominator
    need(scale == index * gcd(scale, gap), "minimality", "the index is not shown to be least")
    return index_statement(a, group.generators, index, total, average)


def check_unbalanceable(a: CellFunction, group: Subgroup, cells: Rows) -> UnbalanceableStatement:
    """Γ keeps this set of cells, so A's sum over it is kept too; and Ā's sum is another."""
    elements(a.order, group)
    known = all(integers(cell) and tuple(cell) in a.position for cell in cells)
    need(known, "shape", f"a cell is not one of those of the {a.kind}")
    chosen = set(map(tuple, cells))
    kept = all(chosen.issuperset(images(a.kind, tuple(chosen), g)) for g in group.generators)
    need(kept, "obstruction", "the group does not keep the set of cells")
    target, denominator = a.mean(symmetric_generators(a.order))
    gap = sum(a.values[k] * denominator - target[k] for k in map(a.position.__getitem__, chosen))
    need(gap != 0, "obstruction", f"the {a.kind} and its average agree on the set of cells")
    named = stated(group.generators, a.order)
    return UnbalanceableStatement(a.order, named, len(chosen), kind=a.kind)
