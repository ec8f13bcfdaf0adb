"""Reads the host of a design, and finds its parts.

A host is anything that `balance` takes, the name of a graph, or a *type*. The type "15^3 9" is the
complete multipartite graph with three parts of 15 points and one of 9. K_15 with a hole of size 7
has the type "1^8 7", and the name "K15-K7". The parts of a type are runs of consecutive points, in
the order written.
"""

import re
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from math import gcd

from .. import limits
from ..algebra.matrix import Matrix, freeze
from ..certificate.patterns import cell_noun, cells_of
from ..checker.hosts import Host
from ..checker.kinds import Cell
from ..errors import InvalidInput, counted, excerpt
from ..objects import Reading, any_intake
from ..objects.graph_names import named_graph
from ..objects.placement import Counting, placed_matrix, placement
from ..objects.typeset import plain
from .host_graph import HostGraph

_POWER = r"([0-9]{1,18})(?:\^([0-9]{1,18}))?"
_TYPE = re.compile(rf"(?:type +)?{_POWER}(?:[ ,*·×]+{_POWER})*")
_HOLE = re.compile(r"K_?([0-9]{1,18}) +(?:with +an? +)?hole +(?:of +size +)?([0-9]{1,18})", re.I)


@dataclass(frozen=True)
class GivenHost:
    """A host as the user gave it, which is `scale` times `graph`.

    `is_type` says that only the sizes of the parts were given, so that a user's own base blocks may
    have the parts anywhere. `description` says what was read.
    """

    graph: HostGraph
    scale: int
    is_type: bool
    description: str


def with_parts(sizes: list[int]) -> Host:
    """The complete multipartite host whose parts are runs of consecutive points.

    >>> with_parts([1, 1, 3]).parts
    ((2, 3, 4),)
    """
    ends = pairwise(accumulate(sizes, initial=0))
    return Host(sum(sizes), tuple(tuple(range(a, b)) for a, b in ends if b - a > 1))


def is_type(text: str) -> bool:
    """Whether the text is written as a type, and not as a complete graph with a hole."""
    return bool(_TYPE.fullmatch(plain(text).strip()))


def part_sizes(text: str, limit: int) -> list[int] | None:
    """The sizes of the parts if the text is a type or a complete graph with a hole, else None.

    >>> part_sizes("3²5", 100), part_sizes("K5 with a hole of size 3", 100)
    ([3, 3, 5], [1, 1, 3])
    """
    text = plain(text).strip()
    if hole := _HOLE.fullmatch(text):
        powers = [(1, int(hole[1]) - int(hole[2])), (int(hole[2]), 1)]
    elif _TYPE.fullmatch(text):
        powers = [(int(size), int(count or 1)) for size, count in re.findall(_POWER, text)]
    else:
        return None
    if any(size < 1 or count < 0 for size, count in powers):
        raise InvalidInput(
            f"the host {excerpt(text)} has an empty part, or a hole that is too large"
        )
    limits.check_order(sum(size * count for size, count in powers), limit)
    sizes = [size for size, count in powers for _ in range(count)]
    if len(sizes) < 2:
        raise InvalidInput(
            f"the host of type {excerpt(text)} has no edges, because it has fewer than two parts; "
            "for a complete graph, give its order with --order (order= in Python)"
        )
    return sizes


def _simplest(h: Matrix, directed: bool) -> Host:
    """The matrix as a host with few listed cells. Points with equal rows make a part."""
    n, alike = len(h), dict[object, list[int]]()
    for x, lines in enumerate(zip(h, h.columns)):
        alike.setdefault(lines if not h[x][x] else x, []).append(x)
    found = []
    for parts in (tuple(tuple(x) for x in alike.values() if len(x) > 1), (tuple(range(n)),)):
        complete = HostGraph(Host(n, parts), directed).matrix()
        changes = [() if a == b else [x - y for x, y in zip(a, b)] for a, b in zip(h, complete)]
        listed = dict(cells_of(changes, directed))
        found.append(Host(n, parts, tuple(listed), tuple(listed.values())))
        if 4 * len(listed) < n:  # The other form would list about n cells or more.
            break
    return min(found, key=lambda host: len(host.cells))


def _from_reading(reading: Reading, directed: bool, least_order: int) -> GivenHost:
    """The host with its numbered points in their places, and its common factor taken out."""
    description, limit = reading.describe(), max(reading.order, least_order)
    places, labels = placement(reading, Counting(0, quiet=True))
    h = placed_matrix(reading, places)
    if sum(h.out_sums) <= 0:
        raise InvalidInput(
            "the host has no edges, or its edges do not have a positive total weight"
        )
    padded = Reading(h, labels=labels).padded(limit, limit)
    h, labels = padded.entries.dense(), padded.labels
    loops = h[0][0] if len(set(h.diagonal)) == 1 else 0
    if loops:
        h = freeze((*row[:x], 0, *row[x + 1 :]) for x, row in enumerate(h))
    if (scale := gcd(*set(h.nonzero_values()))) > 1:
        h = freeze([x // scale for x in row] for row in h)
    directed = directed or not h.symmetric
    if labels == tuple(map(str, range(len(h)))):
        labels = None
    host = replace(_simplest(h, directed), loops=loops, labels=labels)
    if host.parts and not host.cells:
        description += f"; complete multipartite, of type {host.type()}"
    return GivenHost(HostGraph(host, directed), scale, False, description)


def given_host(value: object, symmetric: bool, k: int, weight: str | None, limit: int) -> GivenHost:
    """Read a host for a pattern that is `symmetric` or not, and whose blocks have k points.

    A host with fewer than k points gets isolated ones, so that the question can be put at all.
    """
    if isinstance(value, GivenHost):
        return value
    directed = not symmetric
    if not isinstance(value, str):
        given = any_intake(value, None, weight, limit, limit)
        if not isinstance(given, Reading):
            raise InvalidInput(
                f"the host of a graph must be a graph or a matrix, but it was read as "
                f"{given.describe()}"
            )
        return _from_reading(given, directed, k)
    if sizes := part_sizes(value, limit):
        graph = HostGraph(with_parts(sizes), directed)
        edges = counted(graph.total // 2, "edge")
        description = f"type {graph.host.type()}: order {graph.n:,}, {edges}"
        if graph.n >= k:
            return GivenHost(graph, 1, True, description)
        return replace(_from_reading(Reading(graph.matrix()), directed, k), description=description)
    if reading := named_graph(value, limit):
        found = _from_reading(reading, directed, k)
        if re.fullmatch(r"\s*[0-9]+\s*K_?\{?[0-9]+\}?\s*", value, re.IGNORECASE):
            advice = "a disjoint union (for λK_n, give --order and --lambda)"
            found = replace(found, description=f"{found.description}; {advice}")
        return replace(found, is_type=not found.graph.host.cells)
    raise InvalidInput(
        f"the host {excerpt(value)} is neither a type such as '15^3 9' nor a name such as K5,5,5 "
        "or K15-K7; for a file, pass next(balindex.read(path))"
    )


def _first_difference(own: HostGraph, other: HostGraph) -> Cell | None:
    if own.rank > 2:
        return min((cell for cell, _ in own.edges.items() ^ other.edges.items()), default=None)
    for x, (row, yours) in enumerate(zip(own.matrix(), other.matrix())):
        if row != yours:
            return x, next(y for y in range(own.n) if row[y] != yours[y])
    return None


def host_difference(own: HostGraph, multiplicity: int, given: GivenHost) -> str | None:
    """Words for how a certificate's host differs from the user's, or None if they are the same.

    A type is compared as a type, wherever the parts lie. The certificate's λ may be any multiple.
    """
    host, other = own.host, given.graph
    if own.n != other.n:
        return f"the certificate's host has order {own.n:,}, but yours has order {other.n:,}"
    times, rest = divmod(multiplicity, given.scale)
    if rest or host.loops != times * other.host.loops:
        return "the certificate's λ or its loops do not make a multiple of your host"
    if given.is_type and not host.cells:
        types = f"the certificate's host has the type {host.type()}, but yours has "
        return None if host.type() == other.host.type() else types + other.host.type()
    if not (cell := _first_difference(own, other)):
        return None
    place = f"the {cell_noun(len(cell))} {cell}"
    return f"the certificate's host and yours differ at {place}, counted from 0"
