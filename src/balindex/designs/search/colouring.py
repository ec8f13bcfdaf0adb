"""Decides in which part of the host each vertex of each base block is to lie.

A design must put the right total weight between each two parts. The local search is slow to mend
those totals, since a vertex that changes its part disturbs all its edges at once. So on a host with
a few large parts, the totals are settled first, by a much smaller search. The local search then
moves each vertex only within its part.

A *colour* is a part. The points that are parts by themselves count as one colour together.
"""

from collections.abc import Sequence
from random import Random

from ...checker.orbits import orbits
from ..host_graph import HostGraph
from ..pattern import PatternGraph
from .action import Action
from .budget import Budget
from .local_search import MovableBlock
from .stabilisers import full_type

# With more colours than this, the totals are no obstacle to the local search.
_MOST_COLOURS = 8
_STEPS_FOR_EACH_VERTEX = 200
# A step that raises the cost by one unit is taken once in so many times.
_ODDS = 3


def colours_of(host: HostGraph) -> list[list[int]] | None:
    """The points of each colour, or None if the host is better searched without colours."""
    parts = list(map(list, host.host.parts))
    alone = sorted(set(range(host.n)).difference(*parts))
    colours = [*parts, alone] if alone else parts
    return colours if 1 < len(colours) <= _MOST_COLOURS else None


def _pair_classes(
    colour: list[int], count: int, action: Action, generators: Sequence[Sequence[int]]
) -> list[list[int]]:
    """For each two colours, the number of their orbit under the group, as in `Action.rows`."""
    pairs = [(a, b) for a in range(count) for b in range(count)]
    moves = [[colour[g[colour.index(a)]] for a in range(count)] for g in generators]
    images = [[move[a] * count + move[b] for a, b in pairs] for move in moves]
    if not action.directed:
        images.append([b * count + a for a, b in pairs])
    number = {k: i for i, orbit in enumerate(orbits(len(pairs), images)) for k in orbit}
    return [[number[a * count + b] for b in range(count)] for a in range(count)]


def colourings(
    pattern: PatternGraph,
    colours: list[list[int]],
    action: Action,
    generators: Sequence[Sequence[int]],
    deficits: Sequence[int],
    blocks: int,
    random: Random,
    budget: Budget,
) -> list[list[int]] | None:
    """A colour for each vertex of so many base blocks with full orbits, or None if none is found.

    Between each two colours, the blocks then have the total of the `deficits` of those pairs.
    """
    colour = [c for _, c in sorted((x, c) for c, points in enumerate(colours) for x in points)]
    rows, k = _pair_classes(colour, len(colours), action, generators), len(pattern)
    lacking = [0] * len(colours) ** 2
    for deficit, (x, y) in zip(deficits, action.pairs):
        if x != y:
            lacking[rows[colour[x]][colour[y]]] += deficit // len(action.elements)
    arcs = [arc for arc in pattern.arcs if arc[0] != arc[1]]
    at_vertex = [[arc for arc in arcs if v in arc[:2]] for v in range(k)]
    found = [[colour[x] for x in random.sample(range(action.n), k)] for _ in range(blocks)]

    def add(block: list[int], edges: list[tuple[int, int, int]], sign: int) -> int:
        """Add these edges of the block, or take them away. Returns the rise of the cost."""
        rise = 0
        for u, v, weight in edges:
            pair = rows[block[u]][block[v]]
            rise += weight * (weight - 2 * sign * lacking[pair])
            lacking[pair] -= sign * weight
        return rise

    for block in found:
        add(block, arcs, 1)
    cost, unit = sum(x * x for x in lacking), 2 * max(w * w for _, _, w in arcs)
    for _ in range(_STEPS_FOR_EACH_VERTEX * (blocks + 2) * k if blocks else 0):
        if not cost:
            break
        block, v, new = random.choice(found), random.randrange(k), random.randrange(len(colours))
        budget.spend(3 + len(at_vertex[v]))
        if (old := block[v]) == new or block.count(new) == len(colours[new]):
            continue
        rise = add(block, at_vertex[v], -1)
        block[v] = new
        rise += add(block, at_vertex[v], 1)
        if rise <= 0 or (rise < 12 * unit and not random.randrange(_ODDS ** -(-rise // unit))):
            cost += rise
        else:
            add(block, at_vertex[v], -1)
            block[v] = old
            add(block, at_vertex[v], 1)
    return None if cost else found


def coloured_blocks(
    pattern: PatternGraph,
    action: Action,
    colours: list[list[int]],
    chosen: list[list[int]],
    random: Random,
) -> list[MovableBlock]:
    """A base block on random points for each colouring, whose vertices cannot leave their colours."""
    barred, blocks = [sorted(set(range(action.n)).difference(x)) for x in colours], []
    for colouring in chosen:
        block_type = full_type(pattern, action)
        unused = [random.sample(x, colouring.count(c)) for c, x in enumerate(colours)]
        for vertex, c in zip(block_type.orbit_of, colouring):
            if HARD:
                vertex.allowed, vertex.barred = colours[c], barred[c]
        blocks.append(MovableBlock(block_type, [unused[c].pop() for c in colouring]))
    return blocks


import os

HARD = int(os.environ.get("HARD", 1))
