"""Converts the graphs of networkx, Sage, igraph and rustworkx into sparse adjacency matrices.

Each library's graphs are recognised by their methods, so none of the four is imported. Parallel
edges add up, and a loop adds its weight to the diagonal once. docs/reference/objects.md says where
each library keeps its weights and its names.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from numbers import Number
from typing import Any

from .. import limits
from ..algebra.matrix import SparseMatrix
from ..errors import InvalidInput, excerpt, printable
from .numbers import exact_integer
from .reading import Reading, noted

Edge = tuple[Hashable, Hashable, Mapping[Any, object]]


def _check_size(n: int, limit: int) -> None:
    if n == 0:
        raise InvalidInput("the graph is empty: it has no vertices")
    limits.check_order(n, limit)


def _edge(u: object, v: object) -> str:
    return f"the edge {excerpt(str(u))} to {excerpt(str(v))}"


def weight_notes(seen: set[object], weight: str | None, has_edges: bool) -> tuple[str, ...]:
    """A note on where the weights came from, given the attributes `seen` on the edges.

    If the caller named an attribute other than the default and no edge has it, that is refused.
    """
    others = ", ".join(sorted(excerpt(str(name)) for name in seen)[:8])
    if weight in seen:
        return (f"weights from {weight!r}",)
    if weight not in (None, "weight") and has_edges:
        raise InvalidInput(
            f"no edge has the attribute {weight!r}; the edges' attributes are: {others or 'none'}"
        )
    return (f"edge attributes not used as weights: {others}",) if seen else ()


def _reading(
    vertices: Sequence[Hashable], edges: Iterable[Edge], directed: bool, weight: str | None
) -> Reading:
    """The graph with these edges. An edge that lacks the attribute `weight` has the weight 1."""
    position = {vertex: i for i, vertex in enumerate(vertices)}
    matrix = SparseMatrix(len(vertices))
    seen: set[object] = set()
    for u, v, data in edges:
        seen.update(data)
        value = 1 if weight is None else data.get(weight, 1)
        try:
            amount = value if type(value) is int else exact_integer(value)
        except InvalidInput as error:
            raise InvalidInput(printable(f"{weight} of {_edge(u, v)}: {error}")) from None
        matrix.add_edge(position[u], position[v], amount, directed)
    notes = weight_notes(seen, weight, bool(matrix.rows))
    return Reading(matrix, "graph", tuple(map(str, vertices)), directed, notes)


def _named(reading: Reading, names: Sequence[object]) -> Reading:
    """The reading with these names as its labels, provided that all vertices get distinct names."""
    labels = tuple(str(name) for name in names if isinstance(name, str | Number | tuple))
    return replace(reading, labels=labels) if len(set(labels)) == len(reading.entries) else reading


def _with_values(
    vertices: Sequence[Hashable],
    edges: Iterable[tuple[Hashable, Hashable, object]],
    directed: bool,
    weight: str | None,
    is_weight: Callable[[Any], bool],
    word: str,
) -> Reading:
    """The graph of a library that puts one value on each edge, which it calls its `word`.

    The value may be None, a dictionary of attributes, or anything else. In the last case,
    `is_weight` says whether it is the edge's weight, and raises if it cannot tell.
    """
    used: set[bool] = set()

    def attributes(u: Hashable, v: Hashable, value: object) -> Mapping[Any, object]:
        if value is None or isinstance(value, Mapping):
            # rustworkx reads an attribute that GraphML leaves out as None.
            return {key: x for key, x in (value or {}).items() if x is not None}
        try:
            counts = weight == "weight" and is_weight(value)
        except InvalidInput as error:
            raise InvalidInput(f"{_edge(u, v)} {error}") from None
        used.add(counts)
        return {weight: value} if counts else {}

    reading = _reading(
        vertices, ((u, v, attributes(u, v, x)) for u, v, x in edges), directed, weight
    )
    if True in used:
        return replace(reading, notes=(f"weights from the edges' {word}",))
    return noted(reading, f"the edges' {word} not used as weights") if used else reading


def from_graph(graph: Any, weight: str | None, limit: int) -> Reading:
    """Convert a networkx graph, which may be directed and may have parallel edges."""
    _check_size(len(graph), limit)
    edges = graph.edges(data=True)
    # networkx keeps GraphML's default attributes apart from the edges.
    defaults = getattr(graph, "graph", {}).get("edge_default")
    if isinstance(defaults, Mapping) and weight in defaults:
        edges = ((u, v, {weight: defaults[weight], **data}) for u, v, data in edges)
    return _reading(list(graph), edges, bool(graph.is_directed()), weight)


def _from_sage(graph: Any, weight: str | None, limit: int) -> Reading:
    """Convert a graph of Sage. Its vertices are sorted if possible, as in `adjacency_matrix()`."""
    _check_size(len(graph), limit)
    vertices, weighted = list(graph), bool(graph.weighted())
    with suppress(TypeError):
        vertices = sorted(vertices)

    def is_weight(label: Any) -> bool:
        # Sage also numbers edges by their colour, or in a Cayley graph by their generator.
        number = isinstance(label, Number)
        if not weighted and number and label != 1:
            raise InvalidInput(
                "has a number for a label, but the graph is not marked as weighted; "
                "call G.weighted(True) if the labels are weights, or else pass weight=None"
            )
        return weighted

    edges = graph.edge_iterator(labels=True)
    return _with_values(vertices, edges, bool(graph.is_directed()), weight, is_weight, "labels")


def _is_unset(value: object) -> bool:
    """Whether igraph means that an attribute is missing. Its readers write NaN or "" for that."""
    return value is None or (isinstance(value, float | str) and str(value) in ("nan", ""))


def _with_file_names(reading: Reading, vertices: Sequence[Any]) -> Reading:
    """Name the vertices as our readers of GML and GraphML do, if their attributes have an "id"."""
    if not all(isinstance(data, Mapping) and "id" in data for data in vertices):
        return reading
    # igraph reads GML's ids as floats.
    ids = [str(data["id"]).removesuffix(".0") for data in vertices]
    labels = [
        x if _is_unset(data.get("label")) else data["label"] for x, data in zip(ids, vertices)
    ]
    return _named(_named(reading, ids), labels)


def _from_igraph(graph: Any, weight: str | None, limit: int) -> Reading:
    """Convert a graph of igraph, which stores a value of each attribute for every edge."""
    _check_size(graph.vcount(), limit)
    columns = {name: graph.es[name] for name in graph.edge_attributes()}
    edges = (
        (u, v, {name: values[k] for name, values in columns.items() if not _is_unset(values[k])})
        for k, (u, v) in enumerate(graph.get_edgelist())
    )
    reading = _reading(range(graph.vcount()), edges, bool(graph.is_directed()), weight)
    for name in ("name", "_nx_name"):
        if name in graph.vertex_attributes():
            return _named(reading, graph.vs[name])
    if "id" in graph.vertex_attributes():
        return _with_file_names(reading, [vertex.attributes() for vertex in graph.vs])
    return reading


def _from_rustworkx(graph: Any, weight: str | None, limit: int) -> Reading:
    """Convert a graph of rustworkx, whose node indices have gaps where nodes were removed."""
    _check_size(graph.num_nodes(), limit)
    indices = sorted(graph.node_indices())

    def is_weight(payload: object) -> bool:
        if not isinstance(payload, Number):
            raise InvalidInput(
                f"has a payload of type {type(payload).__name__}, which may give its weight; "
                "store integers or dictionaries on the edges, or pass weight=None"
            )
        return True

    edges, directed = graph.weighted_edge_list(), hasattr(graph, "in_degree")
    reading = _with_values(indices, edges, directed, weight, is_weight, "payloads")
    if indices[-1] >= len(indices):
        reading = noted(reading, "the indices of removed nodes are skipped")
    payloads = [graph[index] for index in indices]
    return _with_file_names(_named(reading, payloads), payloads)


# For each library, the methods by which its graphs are recognised, and its converter.
_LIBRARIES = (
    (("is_directed", "adj"), from_graph),
    (("is_directed", "edge_iterator", "weighted"), _from_sage),
    (("is_directed", "get_edgelist", "vcount"), _from_igraph),
    (("node_indices", "weighted_edge_list"), _from_rustworkx),
)


def graph_reading(value: object, weight: str | None, limit: int) -> Reading | None:
    """Convert a graph of any of the four libraries. Returns None if the value is no graph."""
    for methods, convert in _LIBRARIES:
        if all(hasattr(value, name) for name in methods):
            return convert(value, weight, limit)
    return None
