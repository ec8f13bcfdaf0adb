"""The claim that a group Γ cannot balance A at all.

The evidence is a set of cells that Γ maps to itself. Every copy under Γ then has the same sum over
those cells as A has. If the sum of Ā over them is different, no combination of total C ≠ 0 is C·Ā.
"""

from dataclasses import dataclass
from typing import ClassVar, Self

from .cells import CellFunction, symmetric_generators
from .errors import need
from .group import GroupClaim, Subgroup, decode_group, elements, stated
from .json_text import Decoder, JsonObject, vectors
from .matrices import Rows, Tuples, integers
from .statement import Statement


@dataclass(frozen=True)
class UnbalanceableStatement(Statement):
    """Γ cannot balance A, because it keeps a set of this many `cells`."""

    claim: ClassVar[str] = "unbalanceable"

    cells: int

    def _words(self) -> str:
        cells = f"a set of {self.cells} {'cell' if self.cells == 1 else 'cells'}"
        why = f"the group preserves {cells} whose sum changes when all permutations are averaged"
        return f"the {self.kind} cannot be balanced: {why}"

    def _numbers(self) -> dict[str, object]:
        return {"index": None, "lambda": None}


@dataclass(frozen=True)
class UnbalanceableClaim(GroupClaim):
    """The group keeps the set `cells`, over which A and Ā have different sums."""

    name: ClassVar[str] = UnbalanceableStatement.claim

    group: Subgroup
    cells: Tuples

    @classmethod
    def from_json(cls, keys: JsonObject, rows: Decoder[Tuples]) -> Self:
        return cls(
            keys.take("matrix", rows), keys.take("group", decode_group), keys.take("cells", vectors)
        )

    def check(self) -> UnbalanceableStatement:
        return check_unbalanceable(self.function(), self.group, self.cells)


def check_unbalanceable(a: CellFunction, group: Subgroup, cells: Rows) -> UnbalanceableStatement:
    """Check that each generator keeps the set of cells, and that A and Ā differ in their sums."""
    elements(a.order, group)  # This checks that the generators are permutations.
    known = all(integers(cell) and tuple(cell) in a.position for cell in cells)
    need(known, "shape", f"a cell is not one of those of the {a.kind}")
    chosen = set(map(tuple, cells))
    kept = all(chosen.issuperset(a.images(tuple(chosen), g)) for g in group.generators)
    need(kept, "obstruction", "the group does not keep the set of cells")
    target, denominator = a.mean(symmetric_generators(a.order))
    gap = sum(a.values[k] * denominator - target[k] for k in map(a.position.__getitem__, chosen))
    need(gap != 0, "obstruction", f"the {a.kind} and its average agree on the set of cells")
    named = stated(group.generators, a.order)
    return UnbalanceableStatement(a.order, named, len(chosen), kind=a.kind)
