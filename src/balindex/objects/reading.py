"""A matrix together with what is known of where it came from."""

from dataclasses import dataclass, replace
from itertools import count, filterfalse, islice
from typing import ClassVar, cast

from ..algebra.matrix import Padded, Stored, freeze, stored, with_isolated
from ..algebra.permutations import permute
from ..errors import InvalidInput, counted
from ..limits import check_order, whole_number

Names = tuple[str, ...] | None


def with_added(own: tuple[str, ...], n: int) -> tuple[str, ...]:
    """Added vertices are +1, +2 and so on. These skip the names in use."""
    free = filterfalse(set(own).__contains__, (f"+{k}" for k in count(1)))
    return (*own, *islice(free, max(n - len(own), 0)))


def padded_order(n: int, order: int | None, limit: int) -> int:
    order = n if order is None else whole_number(order, "order")
    check_order(order, limit)
    if order < n:
        raise InvalidInput(f"order {order} is less than the input's own order, {n}")
    return order


def added_note(added: int, one: str = "isolated vertex", more: str = "isolated vertices") -> str:
    return f"{added:,} {one if added == 1 else more} added"


class _Labels:
    """A name for each point, if the input has names.

    Those of added vertices are made when first asked for, so that padding costs nothing.
    """

    def __set__(self, reading: "Reading", names: Names) -> None:
        vars(reading)["_given"] = None if names is None else tuple(names)

    def __get__(self, reading: "Reading | None", owner: type) -> Names:
        if reading is None:
            return None
        if not (own := reading.own_labels):
            return own
        if "_all" not in vars(reading):
            vars(reading)["_all"] = with_added(own, reading.order)
        return cast(Names, vars(reading)["_all"])


@dataclass(frozen=True, repr=False)
class Reading:
    """One matrix as it was read. Every function that takes a matrix takes a Reading."""

    kind: ClassVar[str] = "matrix"

    entries: Stored | Padded
    source: str = "matrix"
    labels: _Labels = _Labels()
    directed: bool | None = None
    notes: tuple[str, ...] = ()

    @property
    def order(self) -> int:
        return len(self.entries)

    @property
    def own_labels(self) -> Names:
        """The names of the points that the input itself has."""
        return cast(Names, vars(self)["_given"])

    def padded(self, order: int | None, limit: int) -> "Reading":
        """With isolated vertices added up to `order`."""
        order = padded_order(self.order, order, limit)
        if order == self.order:
            return self
        said = noted(self, added_note(order - self.order))
        return replace(said, entries=with_isolated(self.entries, order), labels=self.own_labels)

    def in_order_of(self, other: "Reading") -> "Reading":
        """With its vertices in the other's order, if the two name the same ones, each once."""
        names, position = other.labels or (), {x: k for k, x in enumerate(self.labels or ())}
        if (
            len(position) < len(self.entries)
            or position.keys() != set(names)
            or names == self.labels
        ):
            return self
        entries = freeze(permute(self.entries.dense(), [position[name] for name in names]))
        return replace(self, entries=entries, labels=other.own_labels)

    def facts(self) -> tuple[int, int, bool, bool]:
        """Edges (pairs with an entry that is not 0), loops, whether directed, whether weighted."""
        a = stored(self.entries)
        directed = not a.symmetric if self.directed is None else self.directed
        values = list(a.nonzero_values())
        loops = sum(map(bool, a.diagonal))
        edges = (len(values) - loops) // (1 if directed else 2)
        return edges, loops, directed, values.count(1) != len(values)

    def describe(self) -> str:
        """What was read, in one line."""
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


def noted(reading: Reading, *notes: str) -> Reading:
    """With further notes. Unlike `replace`, this leaves the added vertices unnamed."""
    if not notes:
        return reading
    return replace(reading, labels=reading.own_labels, notes=(*reading.notes, *notes))
