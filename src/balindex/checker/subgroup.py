"""A permutation group Γ, known by generators and never listed: its members, and their sums."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .cells import CellFunction, symmetric_generators
from .combination import evaluate
from .errors import need
from .tables import Product, Rows, Table, Tuples, check_table, integers, moves


@dataclass(frozen=True)
class Subgroup:
    """Γ = ⟨generators⟩. After the identity and the generators, step (i, j) lists element i∘j."""

    generators: Tuples
    steps: Tuples = ()


@dataclass(frozen=True)
class Symmetric(Subgroup):
    """S_n itself, so that no term needs to be listed. A file of version 2 has it, with no key."""


def stated(generators: Rows, n: int) -> Tuples | None:
    """Γ as a statement names it: None if the usual generators of S_n are among these."""
    given = tuple(map(tuple, generators))
    return None if {tuple(range(n)), *given}.issuperset(symmetric_generators(n)) else given


def elements(n: int, group: Subgroup) -> list[tuple[int, ...]]:
    """The listed members of Γ, each one a product of generators."""
    points = tuple(range(n))
    for k, g in enumerate(group.generators):
        valid = integers(g) and tuple(sorted(g)) == points
        need(valid, "permutation", f"generator {k} is not a permutation")
    found = [points, *map(tuple, group.generators)]
    for k, step in enumerate(group.steps):
        valid = len(step) == 2 and integers(step) and all(0 <= i < len(found) for i in step)
        need(valid, "group", f"step {k} does not name two earlier elements")
        found.append(tuple(found[step[0]][x] for x in found[step[1]]))
    return found


def table_terms(table: Table, n: int) -> Iterator[tuple[int, tuple[int, ...]]]:
    """Each term of a well-formed table, as its coefficient and the n images of its σ."""
    for t, c in enumerate(table.coefficients):
        images = list(range(n))
        for x, image in moves(table.points, [column[t] for column in table.places]):
            images[x] = image
        yield c, tuple(images)


def _act(a: CellFunction, vector: Sequence[int], table: Table) -> list[int]:
    total = [0] * len(vector)
    for c, sigma in table_terms(table, a.order):
        total = [t + c * vector[k] for t, k in zip(total, a.sources(sigma))]
    return total


def sum_in_group(
    a: CellFunction, products: Sequence[Product], group: Subgroup
) -> tuple[int, list[int]]:
    """Σc and Σ c·A^σ, where every term of every table must be a listed element."""
    known = set(elements(a.order, group))
    for b, product in enumerate(products):
        for name, table in (("gadget", product.gadget), ("placements", product.placements)):
            check_table(table, a.order, f"product {b}, {name}")
            for t, (_, sigma) in enumerate(table_terms(table, a.order)):
                message = f"product {b}, term {t} is not shown to be in the group"
                need(sigma in known, "group", message)
    if a.domain is None:  # the same sum; but a matrix's bound on work counts only the moved points
        copies, matrix = evaluate(a.matrix, products)
        return copies, list(map(int, matrix.entries()))
    copies, total = 0, [0] * len(a.cells)
    for product in products:
        copies += sum(product.gadget.coefficients) * sum(product.placements.coefficients)
        value = _act(a, _act(a, a.values, product.gadget), product.placements)
        total = [t + x for t, x in zip(total, value)]
    return copies, total
