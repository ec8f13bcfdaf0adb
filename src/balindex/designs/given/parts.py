"""Finds where a user's base blocks have the parts of a host that was given only by its type."""

from dataclasses import replace
from itertools import permutations

from ...algebra.permutations import compose, inverse
from ...checker.base_blocks import BaseBlockClaim
from ...checker.hosts import Host
from ...checker.matrices import Tuples, flat
from ..host_graph import HostGraph
from ..symmetry import placings
from .developing import Orbit

# How many of the ways in which a group can lie on the parts are tried.
PLACINGS = 6


def _uncovered_parts(n: int, orbits: list[Orbit]) -> Tuples:
    """The distinct sets of points that no block joins to some point, apart from single points."""
    joined = [set[int]() for _ in range(n)]
    for orbit, _ in orbits:
        for cell in (cell for copy in orbit for layer in copy for cell in layer):
            for x, y in permutations(cell, 2):
                joined[x].add(y)
    every = set(range(n))
    sets = dict.fromkeys(tuple(sorted(every - others)) for others in joined)
    return tuple(part for part in sets if len(part) > 1)


def with_parts_found(
    claim: BaseBlockClaim, graph: HostGraph, orbits: list[Orbit]
) -> BaseBlockClaim:
    """The claim with the parts of its type where the blocks have them.

    If the blocks are no design, the parts may be runs of consecutive points, or residue classes, or
    what the group suggests. Of the choices that the group keeps, that with the fewest faults wins.
    """
    host = claim.host

    def on(parts: Tuples) -> BaseBlockClaim:
        return replace(claim, host=replace(host, parts=parts))

    found = _uncovered_parts(host.order, orbits)
    is_partition = len(set(flat(found))) == len(flat(found))
    if is_partition and Host(host.order, found).type() == host.type():
        return on(found)
    classes = [parts for parts in graph.classes if len(parts[0]) > 1]
    residues = tuple(tuple(flat(x)[k :: len(x)]) for x in classes for k in range(len(x)))
    moves = map(inverse, placings(claim.generators, graph)[:PLACINGS])
    others = (tuple(tuple(sorted(compose(g, part))) for part in host.parts) for g in moves)

    def faults(each: BaseBlockClaim) -> tuple[bool, int]:
        broken = HostGraph.of(each.host, each.pattern).broken_cell(each.generators)
        return broken is not None, sum(map(bool, each.shortfalls().values()))

    return min(map(on, dict.fromkeys((host.parts, residues, *others))), key=faults)
