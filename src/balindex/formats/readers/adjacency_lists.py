"""Adjacency lists, in which each line has a vertex and then its neighbours.

    1: 2 3        0 : 1 2;        a b c
    2: 1          1 : 0;          b
    3: 1          2 : 0;          c

The first two forms have colons, and the second is nauty's. The third, *bare* form is networkx's,
which lists each edge at only one of its ends.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from ...errors import excerpt
from ...objects.reading import Reading
from ...objects.vertex_names import name_key
from ...system.source import Line
from ..comments import Remark, about, checked_against, said_in
from ..delimited import uncommented
from ..edge_rows import edge_fields
from ..edges import ARCS, EDGES, Edge, Listing, direction, graph_of
from ..literals import items
from ..numerals import numbers
from ..options import Options
from ..records import LineBuffer, Record, is_filled
from ..refusals import at, doubt, expected, mismatch, unfinished


class Neighbours(NamedTuple):
    """The list of one vertex: `names` are its neighbours."""

    line: int
    vertex: str
    names: list[str]


def _spelled_alike(lists: Sequence[Neighbours]) -> Sequence[Neighbours]:
    """The lists with each neighbour spelled as it is at the head of its own list."""
    if {each.vertex for each in lists}.issuperset(chain(*(each.names for each in lists))):
        return lists
    heads = {name_key(each.vertex): each.vertex for each in lists}
    return [each._replace(names=[heads.get(name_key(x), x) for x in each.names]) for each in lists]


def _graph_of_lists(
    lists: Sequence[Neighbours], said: list[Remark], options: Options, *, once: bool, nauty: bool
) -> Reading:
    """The matrix of the lists. If they mirror each other, the graph is undirected.

    What other lists mean depends on the program that wrote them. `once` says that the format lists
    an edge at only one of its ends, as networkx does. `nauty` says that lists which name an earlier
    vertex are those of a digraph, because `showg -t` names only later ones.
    """
    if options.names != "text":
        lists = _spelled_alike(lists)
    place: dict[str, int] = {}
    for line, vertex, _ in lists:
        if vertex in place:
            raise mismatch(line, f"the vertex {vertex[:40]!r} has a second list")
        place[vertex] = len(place)
    arcs: list[Edge] = [(line, u, v, None) for line, u, names in lists for v in names]
    forth = Counter((u, v) for _, u, v, _ in arcs)
    lone = next((arc for arc in arcs if forth[arc[1], arc[2]] > forth[arc[2], arc[1]]), None)
    notes: list[str] = []
    directed = direction(said, options, notes)
    if lone and directed is None:
        mixed = any(u != v and (v, u) in forth for u, v in forth)
        if nauty and any(place.get(v, -1) < place[u] for u, v in forth):
            directed, notes = True, [*notes, "assumed directed, as the lists do not mirror"]
        elif mixed or not once:
            problem = (
                f"{lone[1][:40]!r} lists {lone[2][:40]!r} as a neighbour more often than "
                f"{lone[2][:40]!r} lists {lone[1][:40]!r}"
            )
            raise doubt(lone[0], problem, *([ARCS] if mixed else [ARCS, EDGES]))
    if not lone and not directed:  # each edge stands at both ends, and a loop at one
        arcs = [arc for arc in arcs if place[arc[1]] <= place[arc[2]]]
        if not once or len(arcs) < forth.total():
            directed = False
    facts = [remark for remark in said if remark.topic in ("order", "edges")]
    vertices = [(line, vertex) for line, vertex, _ in lists]
    listing = Listing("adjacency lists", lambda: arcs, facts, notes, vertices)
    reading = graph_of(listing, replace(options, directed=directed))
    return checked_against(reading, about("bipartite", said), options)


_COLON_LIST = re.compile(r"\s*([^\s:]+)\s*:([^:]*)")


def split_with_colons(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each graph.

    A new graph starts where the first vertex has a list again, after a blank line or an order.
    """
    held = LineBuffer(options)
    first, gap = None, False
    for line in lines:
        if not is_filled(line[1]):
            gap = True
            continue
        found = _COLON_LIST.match(line[1])
        if found and found[1] == first and (gap or ":" not in held[-1][1]):
            above = [held.pop()] if held[-1][1].strip().isdigit() else []
            yield held.take()
            held += above
        first = first or (found and found[1])
        held.add(line)
        gap = False
    if held:
        yield held.take()


def _colon_lists(lines: Iterable[Line], wrapped: bool) -> Iterator[Neighbours]:
    """Yield the lists. If `wrapped`, each goes on over several lines up to its semicolon."""
    rest = ((line, uncommented(text).rstrip()) for line, text in lines)
    for line, text in rest:
        pieces = [text]
        while wrapped and not pieces[-1].endswith((";", ".")):
            if (more := next(rest, None)) is None:
                raise unfinished(line, "this list does not end with a semicolon")
            pieces.append(more[1])
        found = _COLON_LIST.fullmatch(" ".join(pieces)[: -1 if wrapped else None].removesuffix(";"))
        if found is None:
            raise expected(line, "a vertex, a colon and its neighbours", text)
        listed = found[2].strip()
        if items(listed) is not None:
            listed = listed[1:-1]
        if re.search(r"(?:^|[\s,])[^\s,(]+[(=]", listed):
            raise mismatch(line, "weights in a list of neighbours are not read; list the edges")
        yield Neighbours(line, found[1], listed.replace(",", " ").split())


def graph_of_colon_lists(lines: list[Line], said: list[Remark], options: Options) -> Reading:
    """Read lists with colons, given the remarks that the lines above them make."""
    wrapped = " : " in lines[0][1] and any(text.rstrip().endswith(";") for _, text in lines)
    lists = list(_colon_lists(lines, wrapped))
    for remark in said:
        if wrapped and remark.topic == "order" and remark.firm and remark.value > len(lists):
            raise unfinished(remark.line, f"the file {remark}, but has {len(lists):,} lists")
    return _graph_of_lists(lists, said, options, once=False, nauty=wrapped)


def parse_with_colons(record: Record, options: Options) -> Reading:
    """Read lists with colons, perhaps under a line with the order."""
    lines, said = list(record.lines), said_in(record.comments, options)
    if len(order := numbers(lines[0][1].split())) == 1:
        said.append(Remark(lines.pop(0)[0], "order", order[0], True))
    if not lines:
        raise mismatch(record.line, "expected a vertex, a colon and its neighbours")
    return graph_of_colon_lists(lines, said, options)


def _bare_lists(record: Record, delimiter: str | None) -> Iterator[Neighbours]:
    for line, text in record.numbered():
        fields = uncommented(text).split(delimiter) if delimiter else edge_fields(text)
        if fields := list(filter(None, map(str.strip, fields))):
            yield Neighbours(line, fields[0], fields[1:])


def _unlisted(lists: list[Neighbours]) -> tuple[int, str] | None:
    """The line and name of a neighbour with no list. networkx writes a list for every vertex."""
    known = {vertex for _, vertex, _ in lists}
    keys = set(map(name_key, known))
    strangers = ((line, x) for line, _, names in lists for x in names if x not in known)
    return next((each for each in strangers if name_key(each[1]) not in keys), None)


def _require_evidence(lists: list[Neighbours]) -> None:
    """Raise a mismatch if the lists look like anything else. Nearly any text fits the bare form."""
    line, first, near = lists[0]
    pairs = len(near) < 2 and all(len(each.names) == 1 for each in lists[1:])
    order = not near and first == str(len(lists))
    alike = all(each.vertex.isdigit() == first.isdigit() for each in lists)
    repeats = any(len(set(each.names)) < len(each.names) for each in lists)
    colons = first.endswith(":") or near[:1] == [":"]
    if pairs or colons or order or repeats or not alike or not any(each.names for each in lists):
        raise mismatch(line, "these are not lists of neighbours")


def parse_bare(record: Record, options: Options) -> Reading:
    """Read networkx's lists.

    A name may hold a space or a comma, so the delimiter is chosen to give each neighbour a list.
    """
    body = "".join(uncommented(text) for _, text in record.numbered())
    marks = [mark for mark in "\t,;" if mark in body]
    for delimiter in (*marks, None):
        lists = list(_bare_lists(record, delimiter))
        if not (unlisted := _unlisted(lists)):
            break
    if not lists:
        raise unfinished(record.line, "the input is empty: it holds no list")
    heads: set[str] = set()
    for line, vertex, names in lists:
        if vertex in heads:
            raise mismatch(line, f"the vertex {excerpt(vertex)} has a second list")
        if record.declared and names and names[-1].startswith("{"):
            raise at(line, "networkx's multiline lists are not read; use write_adjlist")
        heads.add(vertex)
    if not record.declared:
        _require_evidence(lists)
    one_mark = not marks or (marks == ["\t"] and " " not in body)
    by_networkx = any(text.startswith("# GMT ") for _, text, _ in record.comments)
    if unlisted and (by_networkx or not one_mark or not record.declared):
        problem = f"{excerpt(unlisted[1])} has no list of its own, so it may be part of a name"
        raise unfinished(unlisted[0], problem)
    return _graph_of_lists(
        lists, said_in(record.comments, options), options, once=True, nauty=False
    )
