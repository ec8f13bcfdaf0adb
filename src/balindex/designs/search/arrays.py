"""Writes a group and some base blocks as the flat arrays on which `moves.advance` works."""

from collections.abc import Sequence
from itertools import accumulate, chain

from ..pattern import PatternGraph
from .action import Action
from .moves import NONE, USUAL, Array, Blocks, Pairs, State
from .stabilisers import BlockType, PlacedBlock


def _linked_lists(owners: Array, lists: int) -> tuple[list[int], list[int]]:
    """The first item of each list and the item after each item, if i is in the list `owners[i]`.

    >>> _linked_lists([1, 1, 2], 3)
    ([-1, 1, 2], [-1, 0, -1])
    """
    first, after = [NONE] * lists, list[int]()
    for item, owner in enumerate(owners):
        after.append(first[owner])
        first[owner] = item
    return first, after


def pairs_of(action: Action) -> Pairs:
    """The tables of the action. The hub of each orbit of points is its least point."""
    n, hubs, fan_at = action.n, list[int](), [NONE] * action.n
    carriers = action.elements[:1] * n
    for x in range(n):
        if fan_at[x] == NONE:
            for g in action.elements:
                fan_at[g[x]], carriers[g[x]] = len(hubs), g
            hubs.append(x)
    fans = [action.rows[x] for x in hubs]
    if action.directed:
        fans += [action.columns[x] for x in hubs]
    fan_at += [fan + len(fans) - len(hubs) for fan in fan_at]
    spoke_orbit = list(chain(*fans))
    spokes = _linked_lists(spoke_orbit, len(action.sizes))
    return Pairs(list(chain(*action.rows)), list(chain(*carriers)), fan_at, spoke_orbit, *spokes)


def _first_block(
    block_type: BlockType, n: int, unit: int, rows: dict[tuple[int, ...], int]
) -> Blocks:
    """The arrays for one block of this type, except `point_rows` and `twin`.

    `rows` has the start of each row of `point_rows`, and gains the rows that the type needs.
    `first_link` is left as the number of links of each vertex.
    """
    k = len(block_type.orbit_of)
    found = Blocks(*([NONE] * k for _ in range(4)), *([] for _ in range(9)))
    allowed_rows: dict[int, int] = {}  # Many vertex orbits share one list of allowed points.
    for v, vertices in enumerate(block_type.orbit_of):
        members = [u for u, _ in vertices.members]
        if v != members[0]:
            found.first_link.append(0)
            continue
        if id(vertices.allowed) not in allowed_rows:
            row = tuple(map(int, map(set(vertices.allowed).__contains__, range(n))))
            allowed_rows[id(vertices.allowed)] = rows.setdefault(row, n * len(rows))
        found.allowed_row[v] = allowed_rows[id(vertices.allowed)]
        for (u, h), after in zip(vertices.members, [*members[1:], NONE]):
            found.leader[u], found.follower[u] = v, after
            found.image_row[u] = rows.setdefault(h, n * len(rows))
        found.first_link.append(len(vertices.incidences))
        for at in vertices.incidences:
            found.link_edge.append(at.edge)
            found.link_other.append(at.other)
            found.link_side.append(NONE if at.other in members else int(at.outgoing))
    for u, v, weight in block_type.edges:
        found.tail.append(u)
        found.head.append(v)
        found.weight.append(weight // unit)
    return found


def blocks_of(pattern: PatternGraph, n: int, types: Sequence[BlockType], unit: int) -> Blocks:
    """The arrays for one block of each of these types. Every weight is divided by `unit`."""
    rows: dict[tuple[int, ...], int] = {}
    firsts = {x: _first_block(x, n, unit, rows) for x in dict.fromkeys(types)}
    found = Blocks(*([] for _ in Blocks._fields))
    for own in map(firsts.__getitem__, types):
        vertices, edges = len(found.leader), len(found.tail)
        for name in ("leader", "link_other", "tail", "head"):
            getattr(found, name).extend([vertices + v for v in getattr(own, name)])
        for name in ("image_row", "allowed_row", "first_link", "link_side", "weight"):
            getattr(found, name).extend(getattr(own, name))
        found.follower.extend([v if v == NONE else vertices + v for v in own.follower])
        found.link_edge.extend([edges + edge for edge in own.link_edge])
    return found._replace(
        point_rows=list(chain(*rows)),
        twin=pattern.twins,
        first_link=list(accumulate(found.first_link, initial=0)),
    )


def state_of(
    pairs: Pairs, blocks: Blocks, placed: Sequence[PlacedBlock], deficit: list[int], seed: int
) -> State:
    """The state in which the blocks are `placed`, and leave these deficits."""
    n, orbits, spokes = len(pairs.fan_at) // 2, len(deficit), len(pairs.spoke_orbit)
    point = [x for block in placed for x in block.points]
    orbit = [pairs.orbit_at[point[u] * n + point[v]] for u, v in zip(blocks.tail, blocks.head)]
    first_edge, next_edge = _linked_lists(orbit, orbits)
    # At the start every orbit and every spoke is listed as wrong.
    return State(
        counters=[seed, orbits, 0],
        point=point,
        orbit=orbit,
        deficit=deficit,
        urgency=[USUAL] * orbits,
        first_edge=first_edge,
        next_edge=next_edge,
        filed_under=list(orbit),
        wrong=list(range(orbits)),
        orbit_listed=[1] * orbits,
        wrong_spokes=list(range(spokes)),
        fan_length=[n] * (spokes // n),
        spoke_listed=[1] * spokes,
        gain=[0] * n,
        candidates=[0] * (n + 1),
    )
