"""The pattern and the host of a design, both written as weights on cells.

A design decomposes a *host* into copies of a *pattern*. Here a *cell* is a tuple of distinct
points. A cell with two points is an edge or an arc, a cell with one point is a loop, and only a
hypergraph has larger cells. The points of a cell increase, except in a digraph.

A *block* is a tuple of distinct points, and stands for the copy of the pattern that has the vertex
v at the point `block[v]`.

A `Pattern` or a `HostClaim` that is malformed cannot be constructed, so the checks need not look.
"""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations, islice, pairwise, permutations
from typing import Self

from .claims import Claim
from .errors import need
from .json_text import Json, JsonObject, each, fail, integer, string, vector, vectors
from .kinds import KINDS, Cell
from .matrices import Tuples, flat, integers
from .statement import SAFE, digits, json_integer, runs_of

Block = tuple[int, ...]
# A copy of the pattern, as its sorted cells of each weight. A set of copies holds `str(copy)`: the
# hash of a string is secret, so a file cannot slow the set down with many copies of one hash.
Copy = tuple[Tuples, ...]


def are_distinct_points(points: Sequence[int], n: int) -> bool:
    return all(0 <= x < n for x in points) and len(set(points)) == len(points)


def _rank(pattern: "Pattern") -> int:
    """The number of points in the largest cell."""
    return max(map(len, pattern.cells), default=0)


def _layers(pattern: "Pattern") -> list[tuple[int, Tuples]]:
    """Each distinct weight, with the cells that have it."""
    pairs = sorted(zip(pattern.weights, pattern.cells))
    cells, runs = (cell for _, cell in pairs), runs_of(weight for weight, _ in pairs)
    return [(weight, tuple(islice(cells, count))) for weight, count in runs]


@dataclass(frozen=True)
class Pattern:
    """A graph, digraph or hypergraph on `order` vertices, with a weight on each of its `cells`."""

    kind: str
    order: int
    cells: Tuples
    weights: tuple[int, ...]

    rank = cached_property(_rank)
    layers = cached_property(_layers)

    def __post_init__(self) -> None:
        if self.kind not in ("graph", "digraph", "hypergraph"):
            fail("pattern.kind", "is none of: graph, digraph, hypergraph")
        if not 0 < self.order < SAFE or self.rank < 2:
            fail("pattern", "has no edge, or has an order that is not between 1 and 2^53")
        self.check_cells("pattern", self.cells, self.weights, self.order)

    def check_cells(self, where: str, cells: Tuples, weights: Sequence[int], n: int) -> None:
        """Refuse these unless they are different cells of this kind, with weights other than 0."""
        for cell in cells:
            fits = 0 < len(cell) <= (self.rank if self.kind == "hypergraph" else 2)
            ordered = self.kind == "digraph" or list(cell) == sorted(cell)
            if not (fits and ordered and are_distinct_points(cell, n)):
                fail(f"{where}.cells", f"holds a list that is no cell of this {self.kind}")
        # The cells are sorted, and not put in a set, since a file could give them all one hash.
        repeats = any(a == b for a, b in pairwise(sorted(cells)))
        if repeats or len(cells) != len(weights) or not all(weights):
            fail(where, "does not list each cell once, with one weight other than 0")

    def images(self, cells: Tuples, block: Sequence[int]) -> list[Cell]:
        """The cells to which the block, or a permutation, takes these cells."""
        return KINDS["tensor" if self.kind == "digraph" else "hypergraph"].images(cells, block)

    def copy(self, block: Sequence[int]) -> Copy:
        """The copy that a block stands for. Blocks that differ by an automorphism give the same."""
        return tuple([tuple(sorted(self.images(cells, block))) for _, cells in self.layers])


@dataclass(frozen=True)
class Host:
    """A complete multipartite host on `order` points, perhaps with changes.

    A point that is in none of the `parts` is a part by itself, so K_n has no parts listed. The host
    has the weight 1 on each cell of the pattern's rank whose points are in different parts. Then
    `weights` are added on the listed `cells`. So any host can be written with one part that holds
    all the points. `labels` only name the points.

    A design with multiplicity λ adds up to λ times that host, plus `loops` loops at each point.
    """

    order: int
    parts: Tuples = ()
    cells: Tuples = ()
    weights: tuple[int, ...] = ()
    loops: int = 0
    labels: tuple[str, ...] | None = None

    def part_names(self) -> list[int]:
        """For each point, the first point of its part."""
        names = list(range(self.order))
        for part in self.parts:
            for x in part:
                names[x] = part[0]
        return names

    def type(self) -> str:
        """The sizes of the parts, each with the number of parts that have it, as in "15^3 9^1"."""
        alone = self.order - len(flat(self.parts))
        runs = [(1, alone), *runs_of(sorted(map(len, self.parts), reverse=True))]
        return " ".join(f"{size}^{count}" for size, count in runs if count)


@dataclass(frozen=True)
class HostSummary:
    """What a statement says of its host. `loops` is None if the pattern and the host have none.

    A `listed` host is one that its `type` does not describe. That includes every host of a pattern
    with edges of several sizes, since λ and the type do not say what the smaller edges must get.
    """

    type: str
    complete: bool
    listed: bool
    loops: int | None

    @classmethod
    def of(cls, pattern: Pattern, host: Host) -> Self:
        looped = host.loops != 0 or min(map(len, pattern.cells)) == 1
        listed = bool(host.cells) or any(1 < len(cell) < pattern.rank for cell in pattern.cells)
        return cls(host.type(), not (host.parts or listed), listed, host.loops if looped else None)

    def words(self) -> str:
        """The words that follow "a design … with λ = 1". There are none for K_n without loops."""
        where = "" if self.complete else f" on the complete multipartite host of type {self.type}"
        loops = "" if self.loops is None else f" and a loop weight of {digits(self.loops)}"
        return loops + (" on the certificate's host" if self.listed else where)

    def values(self) -> dict[str, object]:
        loops = {} if self.loops is None else {"loops": json_integer(self.loops)}
        host = {} if self.complete else {"host": {"type": None if self.listed else self.type}}
        return {**loops, **host}


def _pattern(value: Json, where: str) -> Pattern:
    keys = JsonObject(value, where)
    kind, order = keys.take("kind", string), keys.take("order", integer)
    cells, weights = keys.take("cells", vectors), keys.take("weights", vector)
    return keys.close(Pattern(kind, order, cells, weights))


def _host(value: Json, where: str) -> Host:
    keys = JsonObject(value, where)
    host = Host(
        keys.take("order", integer),
        keys.optional("parts", vectors) or (),
        keys.optional("cells", vectors) or (),
        keys.optional("weights", vector) or (),
        keys.optional("loops", integer) or 0,
        keys.optional("labels", partial(each, string)),
    )
    return keys.close(host)


def decode_question(keys: JsonObject) -> tuple[Pattern, Host, int]:
    """Take the keys that every `HostClaim` has."""
    pattern, host = keys.take("pattern", _pattern), keys.take("host", _host)
    return pattern, host, keys.take("multiplicity", integer)


@dataclass(frozen=True)
class HostClaim(Claim):
    """A claim about the designs of the `pattern` on the `host`, with λ = `multiplicity`."""

    pattern: Pattern
    host: Host
    multiplicity: int

    def __post_init__(self) -> None:
        host, n = self.host, self.host.order
        if not self.pattern.order <= n < SAFE:
            fail("host.order", "is less than the pattern's order, or is not below 2^53")
        if not are_distinct_points(flat(host.parts), n) or any(len(x) < 2 for x in host.parts):
            fail("host.parts", "are not disjoint sets of two or more points")
        self.pattern.check_cells("host", host.cells, host.weights, n)
        if host.labels is not None and len(host.labels) != n:
            fail("host.labels", "does not have one name for each point")

    @classmethod
    @abstractmethod
    def from_json(cls, keys: JsonObject) -> Self:
        """Take this claim's keys from the file."""

    def order(self) -> int:
        return self.host.order

    def kind(self) -> str:
        """What a statement calls the pattern. A graph and a digraph are both matrices."""
        return "hypergraph" if self.pattern.kind == "hypergraph" else "matrix"

    def summary(self) -> HostSummary:
        return HostSummary.of(self.pattern, self.host)

    def demands(self) -> dict[Cell, int]:
        """The weight that a design must put on each cell. A cell that is left out must get 0."""
        positive = integers([self.multiplicity]) and self.multiplicity > 0
        need(positive, "shape", "λ is not a positive integer")
        host, rank, part = self.host, self.pattern.rank, self.host.part_names()
        choose = permutations if self.pattern.kind == "digraph" else combinations
        every = choose(range(host.order), rank)
        across = (c for c in every if not host.parts or len({part[x] for x in c}) == rank)
        found: dict[Cell, int] = dict.fromkeys(across, self.multiplicity)
        found.update(((x,), host.loops) for x in range(host.order))
        for cell, weight in zip(host.cells, host.weights):
            found[cell] = found.get(cell, 0) + self.multiplicity * weight
        return found
