"""A permutation group Γ in a certificate, and combinations that use only its permutations.

The checker never lists all of Γ and never tests a permutation for membership. The certificate
instead builds each permutation that it uses from the generators, one multiplication at a time.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from .cells import CellFunction, symmetric_generators
from .claims import MatrixClaim
from .combination import evaluate
from .errors import need
from .json_text import Json, JsonObject, vectors
from .kinds import Domain
from .matrices import Rows, Tuples, integers
from .tables import Product, Table, check_table, moves


@dataclass(frozen=True)
class Subgroup:
    """Γ = ⟨generators⟩, with some of its elements listed.

    The *listed elements* are numbered from 0. The identity comes first, and then the generators.
    After those, each step (i, j) lists the composition of element i with element j.
    """

    generators: Tuples
    steps: Tuples = ()


def decode_group(value: Json, where: str) -> Subgroup:
    keys = JsonObject(value, where)
    generators, steps = keys.take("generators", vectors), keys.optional("steps", vectors)
    return keys.close(Subgroup(generators, steps or ()))


@dataclass(frozen=True)
class GroupClaim(MatrixClaim):
    """The base class of the claims that have a group.

    With a `domain`, the claim is about another kind of object, whose values are stored in `matrix`.
    """

    domain: Domain | None = field(default=None, kw_only=True)

    def order(self) -> int:
        return len(self.matrix) if self.domain is None else self.domain.order

    def function(self) -> CellFunction:
        """The object that the claim is about."""
        return CellFunction(self.matrix, self.domain)


def has_symmetric_generators(generators: Rows, n: int) -> bool:
    """Whether the usual generators of S_n are among these. Others may generate S_n as well."""
    return {tuple(range(n)), *map(tuple, generators)}.issuperset(symmetric_generators(n))


def stated(generators: Rows, n: int) -> Tuples | None:
    """The generators that a statement must mention, or None if Γ is plainly S_n."""
    return None if has_symmetric_generators(generators, n) else tuple(map(tuple, generators))


def elements(n: int, group: Subgroup) -> list[tuple[int, ...]]:
    """Check the generators and the steps, and return the listed elements of Γ."""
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
    """Σ c·X^σ over the terms of the table, where X is the vector."""
    total = [0] * len(vector)
    for c, sigma in table_terms(table, a.order):
        total = [t + c * vector[k] for t, k in zip(total, a.sources(sigma))]
    return total


def sum_in_group(
    a: CellFunction, products: Sequence[Product], group: Subgroup
) -> tuple[int, list[int]]:
    """Return Σc and Σ c·A^σ, having checked that every term of every table is a listed element."""
    known = set(elements(a.order, group))
    for k, product in enumerate(products):
        for name, table in (("gadget", product.gadget), ("placements", product.placements)):
            check_table(table, a.order, f"product {k}, {name}")
            for t, (_, sigma) in enumerate(table_terms(table, a.order)):
                message = f"product {k}, term {t} is not shown to be in the group"
                need(sigma in known, "group", message)
    if a.domain is None:
        # The loop below would give the same sum. But the bound on work for a matrix counts only
        # the points that a term moves, and `evaluate` touches only those.
        copies, matrix = evaluate(a.rows, products)
        return copies, list(map(int, matrix.entries()))
    copies, total = 0, [0] * len(a.cells)
    for product in products:
        copies += sum(product.gadget.coefficients) * sum(product.placements.coefficients)
        value = _act(a, _act(a, a.values, product.gadget), product.placements)
        total = [t + x for t, x in zip(total, value)]
    return copies, total
