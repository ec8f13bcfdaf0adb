"""The freedom of a base block that a subgroup H keeps.

H then acts on the shape by automorphisms. The image of one vertex settles those of its whole orbit
under H, and must have the same stabiliser in H. With H trivial, each vertex is free by itself.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import gcd
from random import Random
from typing import NamedTuple

from ...algebra.integers import divisors
from ...algebra.permutations import Permutation, compose, identity, order_of, power
from ..automorphisms import Automorphisms
from ..budget import Effort
from ..pattern import Shape
from .action import Action, Reader, reader

# Each element of H, on the points, with what it does to the vertices.
Keeper = dict[Permutation, Permutation]

_LARGEST_KEEPER = 400


class Link(NamedTuple):
    """With its part at the point x, `edge` lies in the orbit rows[p][x], where `other` is at p."""

    edge: int
    amount: int
    other: int
    rows: Sequence[Sequence[int]]
    readers: Sequence[Reader]


@dataclass(eq=False)
class Part:
    """An orbit of vertices. With the first at x, each (v, h) of `members` has v at h(x)."""

    members: list[tuple[int, Permutation]]
    domain: Sequence[int]
    barred: list[int]
    links: list[Link] = field(default_factory=list)


@dataclass(eq=False)
class Pattern:
    """`edges` has (u, v, amount) for each orbit of arcs under H.

    The amount is the weight that all `length` images of the block put on that orbit of pairs.
    """

    length: int
    parts: list[Part]
    part_of: list[Part]
    edges: list[tuple[int, int, int]]


def _parts(k: int, n: int, keeper: Keeper) -> list[Part] | None:
    parts: list[Part] = []
    domains: dict[tuple[bool, ...], tuple[list[int], list[int]]] = {}
    kinds = [tuple([y == x for y in path]) for x, path in enumerate(zip(*keeper))]
    seen: set[int] = set()
    for v in range(k):
        if v not in seen:
            members: dict[int, Permutation] = {}
            for h, alpha in keeper.items():
                members.setdefault(alpha[v], h)
            seen.update(members)
            kind = tuple([alpha[v] == v for alpha in keeper.values()])
            if kind not in domains:
                domains[kind] = (
                    [x for x in range(n) if kinds[x] == kind],
                    [x for x in range(n) if kinds[x] != kind],
                )
            parts.append(Part(list(members.items()), *domains[kind]))
            if sum(part.domain is parts[-1].domain for part in parts) > len(parts[-1].domain):
                return None
    return parts


def pattern_of(shape: Shape, action: Action, keeper: Keeper, sign: int = 1) -> Pattern | None:
    """None if there are too few points with the stabilisers that the vertices have."""
    n, parts = action.n, _parts(len(shape), action.n, keeper)
    if parts is None:
        return None
    homes = {v: part for part in parts for v, _ in part.members}
    length = sign * len(action.elements) // len(keeper)
    pattern = Pattern(length, parts, [homes[v] for v in range(len(shape))], [])
    seen: set[tuple[int, int]] = set()
    for u, v, weight in shape.arcs:
        if (u, v) in seen:
            continue
        arcs = sorted({(alpha[u], alpha[v]) for alpha in keeper.values()})
        count = len(arcs if shape.directed else set(map(frozenset, arcs)))
        arcs += [] if shape.directed else [(y, x) for x, y in arcs]
        seen.update(arcs)
        edge, amount = len(pattern.edges), length * weight * count
        pattern.edges.append((u, v, amount))
        tail, head = homes[u], homes[v]
        after = next(y for x, y in arcs if x == tail.members[0][0])
        if tail is head:
            h = dict(tail.members)[after]
            row = [action.rows[x][h[x]] for x in range(n)]
            tail.links.append(Link(edge, amount, after, [row] * n, [reader(row)] * n))
        else:
            before = next(x for x, y in arcs if y == head.members[0][0])
            tail.links.append(Link(edge, amount, after, action.columns, action.column_readers))
            head.links.append(Link(edge, amount, before, action.rows, action.row_readers))
    return pattern


def free_pattern(shape: Shape, action: Action, sign: int = 1) -> Pattern:
    """That of a block with a full orbit. With the sign −1 it is taken away."""
    found = pattern_of(shape, action, {identity(action.n): identity(len(shape))}, sign)
    if found is None:
        raise ValueError("the shape has more vertices than there are points")
    return found


def _generated(pairs: list[tuple[Permutation, Permutation]]) -> Keeper | None:
    """None unless sending each h to its automorphism is a homomorphism, from a small group."""
    found = [(identity(len(pairs[0][0])), identity(len(pairs[0][1])))]
    keeper = dict(found)
    for h, alpha in found:
        for g, beta in pairs:
            product, image = compose(g, h), compose(beta, alpha)
            if product not in keeper:
                keeper[product] = image
                found.append((product, image))
            elif keeper[product] != image:
                return None
        if len(keeper) > _LARGEST_KEEPER:
            return None
    return keeper


def _matched(h: Permutation, alpha: Permutation, random: Random) -> tuple[Permutation, Permutation]:
    """Powers of the two, of one order. Now and then the first keeps an order that is higher."""
    of_h, of_alpha = order_of(h), order_of(alpha)
    order = random.choice(divisors(gcd(of_h, of_alpha))[1:] or [1])
    higher = random.choice(divisors(of_h // order)) if random.randrange(4) == 0 else 1
    return power(h, of_h // order // higher), power(alpha, of_alpha // order)


def short_pattern(
    shape: Shape, action: Action, automorphisms: Automorphisms, random: Random, effort: Effort
) -> Pattern | None:
    """One try at a random pattern with a short orbit. H has up to three generators."""
    pairs: list[tuple[Permutation, Permutation]] = []
    keeper = None
    for _ in range(random.choice((1, 1, 2, 6))):
        pair = _matched(random.choice(action.elements), automorphisms.random(random), random)
        if len(pairs) < 3 and (larger := _generated([*pairs, pair])):
            pairs, keeper = [*pairs, pair], larger
        effort.spend(20 + (action.n + 3 * len(shape)) * (1 + len(keeper or ()) // 8))
    if keeper is None or len(keeper) == 1:
        return None
    effort.spend(30 + (action.n + len(shape.arcs)) * len(keeper) // 4)
    return pattern_of(shape, action, keeper)
