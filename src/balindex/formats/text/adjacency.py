"""Lists of neighbours as a matrix."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...objects.reading import Reading
from .agreement import agreed
from .edges import ARCS, EDGES, Edge, Listing, direction, graph_of
from .options import Options
from .refusals import Doubt, Mismatch
from .remarks import Remark, on


class Neighbours(NamedTuple):
    line: int
    vertex: str
    names: list[str]


def graph_of_lists(
    lists: Sequence[Neighbours], said: list[Remark], options: Options, *, once: bool, nauty: bool
) -> Reading:
    """Lists that mirror each other are a graph. What others mean depends on who wrote them.

    once: the format lists an edge at one of its ends only, as networkx does.
    nauty: lists that point back as well as forth are a digraph, since `showg -t` points forth only.
    """
    place: dict[str, int] = {}
    for line, vertex, _ in lists:
        if vertex in place:
            raise Mismatch(line, f"the vertex {vertex[:40]!r} has a second list")
        place[vertex] = len(place)
    arcs: list[Edge] = [(line, u, v, None) for line, u, names in lists for v in names]
    forth = Counter((u, v) for _, u, v, _ in arcs)
    lone = next((arc for arc in arcs if forth[arc[1], arc[2]] != forth[arc[2], arc[1]]), None)
    notes: list[str] = []
    directed = direction(said, options, notes)
    if lone and directed is None:
        mixed = any(u != v and (v, u) in forth for u, v in forth)
        if nauty and any(place.get(v, -1) < place[u] for u, v in forth):
            directed, notes = True, [*notes, "assumed directed, as the lists do not mirror"]
        elif mixed or not once:
            problem = f"{lone[1][:40]!r} lists {lone[2][:40]!r}, which does not list it as often"
            raise Doubt(lone[0], problem, *([ARCS] if mixed else [ARCS, EDGES]))
    if not lone and not directed:  # each edge stands at both ends, and a loop at one
        arcs = [arc for arc in arcs if place[arc[1]] <= place[arc[2]]]
        if not once or len(arcs) < forth.total():
            directed = False
    facts = [remark for remark in said if remark.topic in ("order", "edges")]
    vertices = [(line, vertex) for line, vertex, _ in lists]
    listing = Listing("adjacency lists", lambda: arcs, facts, notes, vertices)
    reading = graph_of(listing, replace(options, directed=directed))
    return agreed(reading, on("bipartite", said), options)
