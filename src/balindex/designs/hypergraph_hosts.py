"""Reads the host of a design of a uniform hypergraph, which is a type or another hypergraph.

The edges of a type are the sets that have at most one point in each part. So for triples, the type
"2^4" has 8 points and 32 edges. A design on such a host is called transverse, or an H-design.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations
from math import comb, gcd

from .. import limits
from ..checker.hosts import Host
from ..checker.kinds import Cell
from ..checker.matrices import Tuples
from ..errors import InvalidInput, counted, excerpt
from ..objects import any_intake
from ..objects.hypergraphs import Hypergraph, edge_size
from ..objects.placement import Counting, placement
from .host_graph import HostGraph
from .hosts import GivenHost, is_type, part_sizes, with_parts


def _possible_parts(edges: Mapping[Cell, int], n: int) -> Iterator[Tuples]:
    """Yield the sets of points with the same neighbours, and then one part with all the points."""
    neighbours, alike = [set[int]() for _ in range(n)], dict[frozenset[int], list[int]]()
    for x, y in {pair for edge in edges for pair in combinations(edge, 2)}:
        neighbours[x].add(y)
        neighbours[y].add(x)
    for x, others in enumerate(neighbours):
        alike.setdefault(frozenset(others), []).append(x)
    yield tuple(tuple(part) for part in alike.values() if len(part) > 1)
    yield (tuple(range(n)),)


def _simplest(edges: Mapping[Cell, int], n: int, rank: int) -> Host:
    """The edges as a host with few listed cells."""
    found = []
    for parts in _possible_parts(edges, n):
        complete = HostGraph(Host(n, parts), False, rank).edges
        every = sorted(complete.keys() | edges.keys())
        listed = {c: w for c in every if (w := edges.get(c, 0) - complete.get(c, 0))}
        found.append(Host(n, parts, tuple(listed), tuple(listed.values())))
    return min(found, key=lambda host: len(host.cells))


def _from_type(text: str, rank: int, k: int, limit: int, cells: int) -> GivenHost:
    if not is_type(text) or not (sizes := part_sizes(text, limit)):
        raise InvalidInput(
            f"the host {excerpt(text)} is not a type such as '2^4'; the host of a hypergraph is "
            "a type, or another hypergraph with edges of the same size"
        )
    graph, n = HostGraph(with_parts(sizes), False, rank), max(k, sum(sizes))
    if len(sizes) < rank:
        raise InvalidInput(
            f"the host of type {excerpt(text)} has no edges of size {rank}, because it has fewer "
            f"than {rank} parts"
        )
    limits.check_cells(comb(n, rank), cells, f"the host, at order {n:,}, would have")
    edges = counted(graph.edge_count, "edge")
    description = f"type {graph.host.type()}: order {graph.n:,}, {edges} of size {rank}"
    if graph.n < k:
        return GivenHost(
            replace(graph, host=_simplest(graph.edges, k, rank)), 1, False, description
        )
    return GivenHost(graph, 1, True, description)


def hypergraph_host(
    value: object, rank: int, k: int, weight: str | None, limit: int, max_cells: int | None
) -> GivenHost:
    """Read a host for a hypergraph whose edges have `rank` points, and whose blocks have k.

    As in `given_host`, numbered points keep their places, and a host that is too small is padded.
    """
    cells = limits.cell_limit(max_cells, limits.SHADOW_CELLS)
    if isinstance(value, GivenHost):
        return value
    if isinstance(value, str):
        return _from_type(value, rank, k, limit, cells)
    given = any_intake(value, None, weight, limit, limit)
    if not isinstance(given, Hypergraph) or edge_size(given) != rank:
        raise InvalidInput(
            f"the hypergraph has edges of size {rank}, so its host must be a type such as '2^4', "
            f"or a hypergraph whose edges all have that size; the host was read as "
            f"{given.describe()}"
        )
    if sum(given.entries.values()) <= 0:
        raise InvalidInput("the host's edges do not have a positive total weight")
    n, scale = max(k, given.order), gcd(*given.entries.values())
    limits.check_cells(comb(n, rank), cells, f"the host, at order {n:,}, would have")
    places, labels = placement(given.padded(n, n), Counting(0, quiet=True))
    edges = {cell: w // scale for cell, w in given.placed_entries(places).items()}
    labels = None if labels == tuple(map(str, range(n))) else labels
    host, description = replace(_simplest(edges, n, rank), labels=labels), given.describe()
    if host.parts and not host.cells:
        description += f"; complete multipartite, of type {host.type()}"
    return GivenHost(HostGraph(host, False, rank), scale, False, description)
