"""What hypergraphs, tensors and polynomials share: values on cells, listed only at need."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import ClassVar, Self

from .. import limits
from ..checker.cells import CellFunction
from ..checker.kinds import KINDS, Cell, Domain
from ..checker.matrices import Tuples
from .reading import Names, added_note, padded_order, with_added

# Says which cells there are at any order: a size of edge, a type of monomial, and so on.
Family = tuple[int, ...]


class Cellular(ABC):
    """Every function that takes one takes it in the place of a matrix."""

    kind: ClassVar[str]
    shape: ClassVar[str | None] = None  # what a target must have as many of
    points: ClassVar[slice] = slice(None)  # where a key of `entries` has them
    added: ClassVar[tuple[str, str]] = ("isolated vertex", "isolated vertices")

    def __init__(self, order: int, entries: Mapping[Cell, int], names: Names) -> None:
        self.order, self.own_labels = order, names
        self.entries = {cell: value for cell, value in entries.items() if value}
        self.source: str = self.kind
        self.notes: tuple[str, ...] = ()

    @abstractmethod
    def families(self) -> set[Family]:
        """At least one, and enough to hold every cell that is not 0."""

    @abstractmethod
    def size(self, family: Family) -> int:
        """The number of its cells."""

    @abstractmethod
    def members(self, family: Family) -> Iterable[Cell]: ...

    @abstractmethod
    def contents(self) -> str:
        """For `describe`."""

    def placed(self, places: Sequence[int]) -> list[Cell]:
        """The cells of `entries`, with point x put at places[x]."""
        return KINDS[self.kind].images(tuple(self.entries), places)

    @property
    def labels(self) -> Names:
        return self.own_labels and with_added(self.own_labels, self.order)

    def noted(self, *notes: str, source: str | None = None) -> Self:
        other = copy(self)
        other.notes, other.source = (*self.notes, *notes), source or self.source
        return other

    def padded(self, order: int | None, limit: int) -> Self:
        order = padded_order(self.order, order, limit)
        if order == self.order:
            return self
        other = self.noted(added_note(order - self.order, *self.added))
        other.order = order
        return other

    def facts(self) -> tuple[int, None, None, bool]:
        """The cells that are not 0, no loops or direction, and whether weighted."""
        return len(self.entries), None, None, any(x != 1 for x in self.entries.values())

    def describe(self) -> str:
        """What was read, in one line."""
        return "; ".join([f"{self.source}: {self.contents()}", *self.notes])

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.describe()}>"

    def check_size(self, limit: int, *more: Family) -> None:
        count = sum(map(self.size, self.families().union(more)))
        limits.check_cells(count, limit, f"the {self.kind}, at order {self.order:,}, would have")

    def domain(self, limit: int, *more: Family) -> Domain:
        """The cells are counted before they are listed."""
        self.check_size(limit, *more)
        families = self.families().union(more)
        cells = (cell for family in sorted(families) for cell in self.members(family))
        return Domain(self.kind, self.order, tuple(cells))

    def rows(self, domain: Domain, places: Sequence[int] | None = None) -> Tuples:
        values = dict(zip(self.placed(places or range(self.order)), self.entries.values()))
        return (tuple([values.get(cell, 0) for cell in domain.cells]),)

    def function(self, limit: int) -> CellFunction:
        domain = self.domain(limit)
        return CellFunction(self.rows(domain), domain)
