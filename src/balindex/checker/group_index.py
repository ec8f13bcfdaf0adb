"""The claim of an index when only the permutations of a group Γ are allowed.

The two halves are those of the paper's claim. A combination of copies under Γ reaches the index,
and an obstruction, which `lattice.py` checks, rules out every smaller total. The index of any
object other than a matrix is also certified in this way, with Γ = S_n.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd
from typing import ClassVar, Self

from .cells import CellFunction, symmetric_generators
from .combination import check_total
from .errors import need
from .group import GroupClaim, Subgroup, decode_group, stated, sum_in_group
from .index import IndexStatement, check_positive
from .json_text import Decoder, Json, JsonObject, fail, integer
from .kinds import KINDS, Cell
from .lattice import InvariantLattice, check_constant, decode_lattice, numerator
from .matrices import Rows, Tuples
from .statement import digits, json_integer
from .tables import Product, decode_products


@dataclass(frozen=True)
class GroupIndexStatement(IndexStatement):
    """The index under Γ is `index`.

    With `average`, the target is not Ā but the average of the copies under Γ. `multiplicity` is
    None if the sum has different values other than 0 on different cells.

    `orbits` gives the sum's values: it has one cell from each orbit of S_n on which the sum is not
    0, with the value there. It is empty for a matrix, and with `average`.
    """

    orbits: tuple[tuple[Cell, int], ...] = ()

    def _lambda(self) -> str:
        if self.orbits:
            name = KINDS[self.kind].orbit_name
            return ", ".join(f"{digits(value)} on {name(cell)}" for cell, value in self.orbits)
        if self.average and self.multiplicity is not None:
            cell = "pair" if self.kind == "matrix" else "cell"
            return f"{super()._lambda()} on each {cell} where the target is not 0"
        return super()._lambda()

    def _target(self) -> str:
        if self.average:
            return f"{digits(self.index)} times that group's own average"
        return super()._target()

    def _words(self) -> str:
        index = f"{'bal =' if self.group is None else 'the index is'} {digits(self.index)}"
        if self.average:
            index = f"with that group's own average as the target, {index}"
        has_values = self.orbits or self.multiplicity is not None
        return f"{index}, {'λ =' if has_values else 'and λ'} {self._lambda()}"

    def _numbers(self) -> dict[str, object]:
        average = {} if self.group is None else {"average": self.average}
        values = [(list(map(json_integer, cell)), json_integer(x)) for cell, x in self.orbits]
        orbits = {} if self.kind == "matrix" or self.average else {"orbits": values}
        return {**average, **super()._numbers(), **orbits}


def _true(value: Json, where: str) -> bool:
    return value is True or fail(where, "is not true; to aim at Ā, leave it out")


@dataclass(frozen=True)
class GroupIndexClaim(GroupClaim):
    """`index` is the least positive C for which copies under Γ, of total C, give C times a target.

    The target is Ā, or with `average` the average of the copies under Γ.
    """

    name: ClassVar[str] = GroupIndexStatement.claim

    index: int
    products: tuple[Product, ...]
    obstruction: InvariantLattice
    group: Subgroup
    average: bool = False

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows),
            keys.take("index", integer),
            keys.take("blocks", decode_products),
            keys.take("obstruction", decode_lattice),
            keys.take("group", decode_group),
            bool(keys.optional("average", _true)),
        )

    def check(self) -> GroupIndexStatement:
        a, phi = self.function(), self.obstruction
        return check_group_index(a, self.index, self.products, phi, self.group, self.average)


def check_group_index(
    a: CellFunction,
    index: int,
    products: Sequence[Product],
    phi: InvariantLattice,
    group: Subgroup,
    average: bool,
) -> GroupIndexStatement:
    """Check that the products reach `index` times the target, and that φ forces that divisor."""
    check_positive(index)
    copies, total = sum_in_group(a, products, group)
    check_total(copies, index)
    target, denominator = a.mean(group.generators if average else symmetric_generators(a.order))
    same = all(x * denominator == y * index for x, y in zip(total, target))
    need(same, "identity", "the sum is not the target")
    # φ(A) − φ(target) is gap/scale. In lowest terms, its denominator must be the index.
    gap = check_constant(a, phi, group.generators) * denominator - numerator(phi, target)
    scale = phi.modulus * denominator
    need(scale == index * gcd(scale, gap), "minimality", "the index is not shown to be least")
    return index_statement(a, group.generators, index, total, average)


def multiplicity_of(a: CellFunction, total: Sequence[int]) -> int | None:
    """λ: the only value of the sum other than 0. It is 0 if there is none, and None if several.

    The diagonal of a matrix does not count.
    """
    values = [x for cell, x in zip(a.cells, total) if x and (a.domain or cell[0] != cell[1])]
    largest = max(values, default=0)
    return largest if values.count(largest) == len(values) else None


def index_statement(
    a: CellFunction, generators: Rows, index: int, total: Sequence[int], average: bool
) -> GroupIndexStatement:
    """The statement for a combination that has passed the checks, and whose sum is `total`."""
    group = stated(generators, a.order)
    own_average = average and group is not None  # The average under S_n is Ā itself.
    orbits = a.orbits(symmetric_generators(a.order)) if a.domain and not own_average else []
    values = tuple([(a.cells[k], total[k]) for k, *_ in orbits if total[k]])
    multiplicity = multiplicity_of(a, total)
    return GroupIndexStatement(
        a.order, group, index, multiplicity, own_average, values, kind=a.kind
    )
