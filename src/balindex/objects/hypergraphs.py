"""The class `Hypergraph`, and the conversion of XGI's hypergraphs and Sage's designs into it."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import combinations
from math import comb
from numbers import Number
from typing import Any

from .. import limits
from ..checker.kinds import Cell
from ..errors import InvalidInput, counted, excerpt, printable
from .cellular import Cellular, Family
from .graphs import weight_notes
from .numbering import Numbers
from .numbers import exact_integer
from .vertex_names import warn_of_lookalikes
from .warning import warn


def _listed(value: Any, name: str, *barred: type) -> list[Any]:
    """The argument `name` as a list. Text, mappings, DataFrames and `barred` types are refused."""
    unfit = isinstance(value, (str, bytes, Mapping, *barred)) or hasattr(value, "columns")
    if unfit or not isinstance(value, Iterable):
        raise InvalidInput(f"{name} must be a list, not {type(value).__name__}")
    return list(value)


def _edge(value: Any, k: int) -> list[Hashable]:
    """The vertices of edge number k, which must be distinct, hashable and not missing."""
    edge = _listed(value, f"edge {k}")
    paired = len(edge) == 2 and isinstance(edge[0], tuple | list | set | frozenset)
    if paired and isinstance(edge[1], Number | Mapping):
        raise InvalidInput(
            f"edge {k} looks like an edge with its weight; pass a dictionary from edges to "
            "weights, or weights="
        )
    try:
        counts = Counter(edge)
    except TypeError:
        raise InvalidInput(f"edge {k} has a vertex that is not hashable") from None
    for vertex, times in counts.items():
        if times > 1:
            raise InvalidInput(f"edge {k} has the vertex {excerpt(str(vertex))} more than once")
        if vertex is None or (str(vertex) in ("nan", "<NA>") and not isinstance(vertex, str)):
            raise InvalidInput(f"edge {k} has a missing value for a vertex")
    return edge


def _numbers(vertices: Collection[Hashable]) -> list[int] | None:
    """The vertices in sorted order if all are integers and none is negative, and otherwise None."""
    try:
        numbers = sorted(map(exact_integer, vertices))
    except InvalidInput:
        return None
    return numbers if min(numbers, default=0) >= 0 else None


def _sorted(vertices: Iterable[Any]) -> list[Any]:
    """The vertices in their natural order, or by their text if they cannot be compared."""
    vertices = sorted(vertices, key=str)
    with suppress(TypeError):
        vertices = sorted(vertices)
    return vertices


def _check_numbers(numbers: Numbers, order: int | None) -> None:
    """Refuse numbered vertices that do not fit the order. With no order, warn if there are gaps."""
    if order is not None and not numbers.numbering(order):
        raise InvalidInput(f"the vertices are not among 0..{order - 1} or among 1..{order}")
    if order is None and numbers.values and numbers.have_gaps:
        warn(
            f"of the numbers up to {max(numbers.values)}, only those in an edge are vertices; "
            "to count the others, give Hypergraph its order="
        )


class Hypergraph(Cellular):
    """A hypergraph with edges of any sizes, for `balance`, `decompose` and `module_structure`.

    A hypergraph is *uniform* if it has an edge, and all its edges have one size. `spectrum`,
    `uncertified_index`, `find_design` and `check_design` take a uniform hypergraph too.

    An edge that is listed several times counts that many times. Vertices that are integers keep
    their places among 0..n−1, or else among 1..n. Vertices with other names are sorted.

    Args:
        edges: The edges, each a collection of vertices. A dictionary from edges to integer weights
            is accepted too.
        order: The number of vertices. Without `order` or `vertices`, only the vertices that lie in
            an edge count, and balindex warns if their numbers have gaps.
        weights: An integer weight for each edge.
        vertices: All the vertices, in the order in which they are to be numbered.

    Examples:
        >>> from balindex import Hypergraph, balance
        >>> balance(Hypergraph([(0, 1, 2), (0, 1, 3)], order=6))
        <Certificate, hypergraph of order 6: bal = 10, λ = 1 on edges of size 3>
    """

    kind = "hypergraph"

    def __init__(
        self,
        edges: Iterable[Iterable[Hashable]] | Mapping[Any, int],
        order: int | None = None,
        *,
        weights: Iterable[int] | None = None,
        vertices: Iterable[Hashable] | None = None,
    ) -> None:
        if isinstance(edges, Mapping):
            if weights is not None:
                raise InvalidInput(
                    "a dictionary of edges already gives the weights; leave out weights="
                )
            if any(isinstance(value, Collection) for value in edges.values()):
                raise InvalidInput("a dictionary must map edges to weights; pass a list of edges")
            weights = edges.values()
            edges = list(edges)
        if hasattr(edges, "add_node_to_edge") or hasattr(edges, "ground_set"):
            raise InvalidInput(
                f"this {type(edges).__name__} needs no wrapping; pass it directly to balance"
            )
        members = [_edge(edge, k) for k, edge in enumerate(_listed(edges, "edges"))]
        amounts = (
            [1] * len(members) if weights is None else _listed(weights, "weights", set, frozenset)
        )
        if len(amounts) != len(members):
            raise InvalidInput(f"there are {len(members):,} edges and {len(amounts):,} weights")
        if order is not None:
            order = limits.whole_number(order, "order", 1)
            if order > limits.UNCERTIFIED_ORDER:
                raise InvalidInput(f"order must be at most {limits.UNCERTIFIED_ORDER:,}")
        seen = dict.fromkeys(vertex for edge in members for vertex in edge)
        numbers = _numbers(seen) if vertices is None else None
        if numbers is not None:
            _check_numbers(Numbers(tuple(numbers)), order)
        every = _listed(vertices, "vertices") if vertices is not None else numbers or _sorted(seen)
        position = _positions(every, seen)
        entries = Counter[Cell]()
        for k, (edge, amount) in enumerate(zip(members, amounts)):
            try:
                entries[tuple(sorted([position[x] for x in edge]))] += exact_integer(amount)
            except InvalidInput as error:
                raise InvalidInput(printable(f"the weight of edge {k}: {error}")) from None
        n = len(every) if order is None else order
        if n < len(every):
            raise InvalidInput(f"order {n} is less than the number of vertices, {len(every)}")
        if not n:
            raise InvalidInput("the hypergraph is empty: it has no vertices")
        super().__init__(n, entries, tuple(map(str, every)))
        if numbers is not None or (isinstance(vertices, range) and vertices == range(len(every))):
            self.usual_first = 0
        self.in_chosen_order = vertices is not None
        warn_of_lookalikes(self.own_labels)

    @classmethod
    def from_file(
        cls, edges: Mapping[Cell, int], names: Sequence[str], order: int | None = None
    ) -> "Hypergraph":
        """For readers: a hypergraph whose edges are already sorted positions among the `names`."""
        if not names and not order:
            raise InvalidInput("the hypergraph is empty: it has no vertices")
        found = cls.__new__(cls)
        Cellular.__init__(found, order or len(names), edges, names)
        found.usual_first, found.in_chosen_order = 1, False
        return found

    def families(self) -> set[Family]:
        return {(len(edge),) for edge in self.entries} or {(0,)}

    def size(self, family: Family) -> int:
        return comb(self.order, family[0])

    def members(self, family: Family) -> Iterable[Cell]:
        return combinations(range(self.order), family[0])

    def contents(self) -> str:
        sizes = sorted(set(map(len, self.entries)))
        listed = ""
        if sizes:
            listed = f" of {'sizes' if len(sizes) > 1 else 'size'} {', '.join(map(str, sizes))}"
        weighted = "weighted" if self.facts()[3] else "unweighted"
        return f"order {self.order:,}, {counted(len(self.entries), 'edge')}{listed}, {weighted}"


def edge_size(subject: object) -> int:
    """k if the subject is a hypergraph whose edges all have k points, and otherwise 0."""
    families = subject.families() if isinstance(subject, Hypergraph) else set()
    return families.pop()[0] if len(families) == 1 else 0


def mean_weight(uniform: Cellular) -> Fraction:
    """The mean weight of a uniform hypergraph, over all its possible edges.

    A balancing's λ is its total times this mean.
    """
    return Fraction(sum(uniform.entries.values()), comb(uniform.order, edge_size(uniform)))


def _positions(every: Sequence[Any], seen: Iterable[Hashable]) -> dict[Hashable, int]:
    """The point of each vertex that was `seen`, which is its position among `every` vertex."""
    try:
        position = {vertex: k for k, vertex in enumerate(every)}
    except TypeError:
        raise InvalidInput("one of the vertices is not hashable") from None
    if len(position) < len(every):
        raise InvalidInput("the list of vertices has one of them twice")
    for vertex in seen:
        if vertex not in position:
            raise InvalidInput(f"{excerpt(str(vertex))} is in an edge, and not among the vertices")
    return position


def _from_xgi(value: Any, weight: str | None) -> Hypergraph:
    if hasattr(value.edges, "dimembers"):
        raise InvalidInput("a directed hypergraph is not supported; write its arcs as a Tensor")
    members = value.edges.members(dtype=dict)
    attributes = [value.edges[edge] for edge in members]
    weights = [1 if weight is None else data.get(weight, 1) for data in attributes]
    notes = weight_notes({name for data in attributes for name in data}, weight, bool(members))
    found = Hypergraph(members.values(), weights=weights, vertices=_sorted(value.nodes))
    found.in_chosen_order = False
    return found.noted(*notes)


def foreign_hypergraph(value: Any, weight: str | None) -> Hypergraph | None:
    """Convert a hypergraph of XGI or an incidence structure of Sage. Any other value gives None."""
    if all(hasattr(value, name) for name in ("nodes", "edges", "add_node_to_edge")):
        return _from_xgi(value, weight)
    if all(hasattr(value, name) for name in ("ground_set", "blocks", "incidence_matrix")):
        found = Hypergraph(value.blocks(), vertices=value.ground_set())
        found.in_chosen_order = False
        return found
    return None
