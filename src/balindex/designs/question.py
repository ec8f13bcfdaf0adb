"""What `find_design` and `check_design` are asked about: a pattern, a host and a λ.

The user gives the pattern as a `Shape`, which is a graph or a uniform hypergraph. Its vertices stay
in the order in which the input has them, and a block lists them in that order.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from math import factorial

from .. import limits
from ..algebra.group_ring import block_length
from ..algebra.matrix import Matrix, averages, first_points, freeze
from ..certificate.patterns import matrix_of, pattern_of
from ..checker.hosts import Host, Pattern
from ..errors import InvalidInput
from ..objects import Reading
from ..objects.hypergraphs import Hypergraph, edge_size
from ..solve.paper_index import index_alone
from .host_graph import HostGraph
from .hosts import GivenHost, given_host
from .hypergraph_hosts import hypergraph_host
from .pattern import PatternGraph, PatternHypergraph

Shape = Reading | Hypergraph


def check_pattern(shape: Shape, multiplicity: int | None) -> int | None:
    """Refuse a pattern that can have no design, and return the λ that was asked for as an int."""
    if isinstance(shape, Reading):
        if averages(shape.entries)[1] <= 0:
            raise InvalidInput(
                "a design needs a graph with an edge, "
                "or a matrix whose off-diagonal entries have a positive sum"
            )
    elif edge_size(shape) < 2:
        raise InvalidInput(
            "a design needs a hypergraph whose edges all have one size, of at least two points"
        )
    elif sum(shape.entries.values()) <= 0:
        raise InvalidInput("a design needs a hypergraph whose weights have a positive sum")
    return None if multiplicity is None else limits.whole_number(multiplicity, "λ", 1)


def least_multiplicity(reading: Reading) -> int:
    """The least λ of a signed design on the complete graph of the reading's order."""
    return index_alone(reading.entries) * averages(reading.entries)[1] // 1


def listed_vertices(shape: Shape) -> int:
    """How many vertices a block lists: those up to the last that lies in an edge."""
    if isinstance(shape, Reading):
        return block_length(shape.entries.dense())
    return 1 + max(map(max, shape.entries))


def check_cells(shape: Shape, max_cells: int | None) -> None:
    """Refuse a hypergraph with so many possible edges at its order that they cannot be listed."""
    if isinstance(shape, Hypergraph):
        shape.check_size(limits.cell_limit(max_cells, limits.SHADOW_CELLS))


def read_host(
    host: object,
    shape: Shape,
    order: int | None,
    weight: str | None,
    limit: int,
    max_cells: int | None = None,
) -> GivenHost:
    """The host that the user gave for this pattern. An `order`, if given too, must agree."""
    k = listed_vertices(shape)
    if isinstance(shape, Reading):
        given = given_host(host, shape.entries.dense().symmetric, k, weight, limit)
    else:
        given = hypergraph_host(host, edge_size(shape), k, weight, limit, max_cells)
    if order is not None and limits.whole_number(order, "order") != given.graph.n:
        raise InvalidInput(
            f"the host has order {given.graph.n:,}, and the order given is another; with a host, "
            "leave out --order (order= in Python)"
        )
    return given


def at_order(shape: Shape, n: int) -> Shape:
    """The pattern with isolated vertices added at its end, or taken from there, until it has n."""
    if shape.order <= n:
        return shape.padded(n, n)
    if (k := listed_vertices(shape)) > n:
        noun = "graph" if isinstance(shape, Reading) else "hypergraph"
        raise InvalidInput(f"the {noun} has {k:,} vertices, but the order is {n:,}")
    if isinstance(shape, Hypergraph):
        names = shape.own_labels and shape.own_labels[:n]
        return Hypergraph.from_file(shape.entries, names or (), n)
    labels = shape.labels and shape.labels[:n]
    return replace(shape, entries=first_points(shape.entries.dense(), n), labels=labels)


def _pattern(shape: Shape, directed: bool) -> Pattern:
    if isinstance(shape, Reading):
        return pattern_of(shape.entries.dense(), directed)
    cells, weights = zip(*sorted(shape.entries.items()))
    return Pattern("hypergraph", listed_vertices(shape), cells, weights)


@dataclass(frozen=True)
class Question:
    """Do copies of the `pattern` add up to `multiplicity` times the host?

    `labels` names the pattern's vertices, with an isolated vertex for each further point.
    """

    pattern: Pattern
    labels: tuple[str, ...] | None
    graph: HostGraph
    multiplicity: int

    @classmethod
    def on_complete_graph(cls, shape: Shape, multiplicity: int) -> "Question":
        """The question for K_n, with loops if the graph has any, or for all sets of k points."""
        loops, directed = 0, False
        if isinstance(shape, Reading):
            on, off = averages(shape.entries)
            loops, directed = multiplicity * on // off, not shape.entries.dense().symmetric
        pattern = _pattern(shape, directed)
        graph = HostGraph.of(Host(shape.order, loops=loops), pattern)
        return cls(pattern, shape.labels, graph, multiplicity)

    @classmethod
    def on_host(cls, shape: Shape, given: GivenHost, multiplicity: int | None) -> "Question":
        """The question for λ times a host of the user's. λ is by default 1."""
        shape, times, host = at_order(shape, given.graph.n), multiplicity or 1, given.graph.host
        graph = replace(given.graph, host=replace(host, loops=times * host.loops))
        return cls(_pattern(shape, graph.directed), shape.labels, graph, times * given.scale)

    def with_multiplicity(self, multiplicity: int) -> "Question":
        """The same question for another λ."""
        loops = self.graph.host.loops * multiplicity // self.multiplicity
        graph = replace(self.graph, host=replace(self.graph.host, loops=loops))
        return replace(self, graph=graph, multiplicity=multiplicity)

    @cached_property
    def matrix(self) -> Matrix:
        """The pattern as a matrix of the host's order. Its edges must have at most two points."""
        weights = zip(self.pattern.cells, self.pattern.weights)
        return matrix_of(weights, self.graph.n, self.graph.directed)

    @cached_property
    def pattern_graph(self) -> PatternGraph:
        """The pattern as the search sees it. A hypergraph of pairs is searched as a graph."""
        if self.pattern.rank > 2:
            return PatternHypergraph.of_edges(self.pattern)
        return PatternGraph.of(self.matrix)

    @property
    def fields(self) -> tuple[Pattern, Host, int]:
        """The first fields of any claim that answers this question."""
        return self.pattern, self.graph.host, self.multiplicity

    @cached_property
    def copy_weight(self) -> int:
        """The weight of one copy, counted as `HostGraph.total` counts that of the host."""
        pattern, orders = self.pattern, 1 if self.graph.directed else factorial(self.pattern.rank)
        return orders * sum(w for cell, w in zip(pattern.cells, pattern.weights) if len(cell) > 1)

    @property
    def size(self) -> int:
        """The number of copies that a design must have, rounded down."""
        return self.multiplicity * self.graph.total // self.copy_weight

    def lacks_signed_design(self) -> bool:
        """Whether the host is K_n, and the index of a graph rules out even a signed design."""
        return self.graph.complete and self.size % index_alone(self.matrix) != 0

    def target(self) -> Matrix:
        """The matrix that the copies of a graph must add up to."""
        rows = [[self.multiplicity * x for x in row] for row in self.graph.matrix()]
        for x, row in enumerate(rows):
            row[x] += self.graph.host.loops
        return freeze(rows)
