"""The class `Reading`: a matrix together with its labels, and notes on how it was read."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, cast

from ..algebra.matrix import Padded, Stored, compacted, freeze, stored, with_isolated
from ..algebra.permutations import permute
from ..certificate.names import with_added
from ..certificate.panels import matrix_panel
from ..display import ROWS, card
from ..errors import InvalidInput, counted
from ..limits import check_order, whole_number
from .numbering import LazyNames
from .vertex_names import name_key

Names = tuple[str, ...] | None


def padded_order(n: int, order: int | None, limit: int) -> int:
    """The order to which an input of order n is to be padded, checked against the limit."""
    order = n if order is None else whole_number(order, "order")
    check_order(order, limit)
    if order > sys.maxsize:
        raise InvalidInput(
            f"the order can be at most {sys.maxsize:,}; `spectrum` answers for any larger order"
        )
    if order < n:
        raise InvalidInput(
            f"order {order} is less than the input's own order, {n}; "
            "--order (order= in Python) can only add isolated vertices"
        )
    return order


def added_note(added: int, one: str = "isolated vertex", more: str = "isolated vertices") -> str:
    """The note that padding added so many points. `one` and `more` are singular and plural."""
    return f"{added:,} {one if added == 1 else more} added"


class _Labels:
    """The attribute `Reading.labels`: a name for each point, or None if the input has no names.

    The names of added vertices, and any `LazyNames`, are made only when they are first asked
    for. So an order of ten million costs nothing.
    """

    def __set__(self, reading: "Reading", names: Sequence[str] | None) -> None:
        as_given = names is None or isinstance(names, LazyNames)
        vars(reading)["_given"] = names if as_given else tuple(cast(Sequence[str], names))

    def __get__(self, reading: "Reading | None", owner: type) -> Names:
        if reading is None:
            return None
        if not (own := reading.own_labels):
            return None if own is None else ()
        if "_all" not in vars(reading):
            vars(reading)["_all"] = with_added(own, reading.order)
        return cast(Names, vars(reading)["_all"])


@dataclass(frozen=True, repr=False)
class Reading:
    """A matrix together with a record of how it was read. `read` yields these.

    Every function that accepts a matrix also accepts a `Reading`.

    Attributes:
        labels: The names of the points, or None if the input has no names.
    """

    kind: ClassVar[str] = "matrix"

    entries: Stored | Padded
    source: str = "matrix"  # The format or the Python type that the matrix came from.
    labels: _Labels = _Labels()
    # None if the input does not say. The matrix then counts as directed unless it is symmetric.
    directed: bool | None = None
    notes: tuple[str, ...] = ()  # What was assumed.

    @property
    def order(self) -> int:
        """The number n of points."""
        return len(self.entries)

    @property
    def own_labels(self) -> Sequence[str] | None:
        """The names of the points that the input itself has."""
        return cast(Sequence[str] | None, vars(self)["_given"])

    def padded(self, order: int | None, limit: int) -> "Reading":
        """This reading with isolated vertices added up to `order`."""
        order = padded_order(self.order, order, limit)
        if order == self.order:
            return self
        said = noted(self, added_note(order - self.order))
        return replace(said, entries=with_isolated(self.entries, order), labels=self.own_labels)

    def in_order_of(self, other: "Reading") -> "Reading":
        """This reading with its vertices in the other reading's order.

        It is returned unchanged unless the two have the same names, each exactly once.
        """
        own, names = (list(map(name_key, x.labels or ())) for x in (self, other))
        position = {name: k for k, name in enumerate(own)}
        if len(position) < len(self.entries) or position.keys() != set(names) or names == own:
            return self
        entries = freeze(permute(self.entries.dense(), [position[name] for name in names]))
        return replace(self, entries=entries, labels=other.own_labels)

    def facts(self) -> tuple[int, int, bool, bool]:
        """The numbers of edges and of loops, whether it is directed, and whether it is weighted.

        An edge is a pair of points whose entry is not 0, whatever that entry is.
        """
        a = stored(compacted(self.entries))
        directed = not a.symmetric if self.directed is None else self.directed
        values = list(a.nonzero_values())
        loops = sum(map(bool, a.diagonal))
        edges = (len(values) - loops) // (1 if directed else 2)
        return edges, loops, directed, values.count(1) != len(values)

    def describe(self) -> str:
        """Return one line that says what was read and what was assumed."""
        edges, loops, directed, weighted = self.facts()
        parts = [
            f"order {len(self.entries):,}",
            counted(edges, "edge"),
            *([counted(loops, "loop")] if loops else []),
            "directed" if directed else "undirected",
            "weighted" if weighted else "unweighted",
        ]
        return "; ".join([f"{self.source}: {', '.join(parts)}", *self.notes])

    def __repr__(self) -> str:
        return f"<Reading {self.describe()}>"

    def _repr_html_(self) -> str:
        if self.order > ROWS:
            return card(self.describe())
        return card(self.describe(), matrix_panel("The matrix", self.entries.dense(), self.labels))


def noted(reading: Reading, *notes: str) -> Reading:
    """The reading with further notes. Unlike `replace`, this makes no names for added vertices."""
    if not notes:
        return reading
    return replace(reading, labels=reading.own_labels, notes=(*reading.notes, *notes))
