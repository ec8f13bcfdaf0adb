"""How a base block can move while a subgroup H of the group Γ stabilises it.

H permutes the points of such a block, and so acts on the pattern graph by automorphisms. The point
of one vertex then determines the points of its whole orbit under H. That point must have the same
stabiliser in H as the vertex has. A `BlockType` records these constraints. If H is trivial, each
vertex moves by itself.

For example, let Γ = Z_15 and H = {0, 5, 10}, and let 5 rotate a triangle. The three vertices form
one orbit, so the blocks of this type are (x, x + 5, x + 10). Their orbit under Γ has the length 5.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import gcd
from random import Random
from typing import NamedTuple

from ...algebra.integers import divisors
from ...algebra.permutations import Permutation, compose, identity, order_of, power
from ...checker.orbits import orbit
from ..pattern import PatternGraph
from .action import Action
from .automorphisms import Automorphisms
from .budget import Budget

# Maps each element of H, a permutation of the points, to the automorphism by which it acts.
Stabiliser = dict[Permutation, Permutation]
# One element of H with its automorphism.
_Pair = tuple[Permutation, Permutation]

_LARGEST_STABILISER = 400


class Incidence(NamedTuple):
    """An edge of a block type, seen from the first vertex of a vertex orbit at one of its ends.

    `edge` is a position in `BlockType.edges`, and `weight` is the weight listed there. If the first
    vertex is at the point x and the vertex `other` is at p, then the edge lies in the orbit of
    pairs numbered `rows[p][x]`. `outgoing` says whether `other` is the head of the edge.
    """

    edge: int
    weight: int
    other: int
    rows: Sequence[Sequence[int]]
    outgoing: bool


@dataclass(eq=False)
class VertexOrbit:
    """An orbit of vertices under H, which must move together.

    If the first vertex is at the point x, then for each (v, h) of `members` the vertex v is at
    h(x). The `allowed` points x are those with the right stabiliser. Vertex orbits with the same
    stabiliser share one list of them.
    """

    members: list[tuple[int, Permutation]]
    allowed: Sequence[int]
    incidences: list[Incidence] = field(default_factory=list)


@dataclass(eq=False)
class BlockType:
    """What all base blocks have in common on which a given stabiliser H acts in a given way.

    `length` is |Γ|/|H|, the length of the block's orbit, or minus that if the orbit is taken away.
    The vertex v lies in `orbit_of[v]`. `edges` has one (u, v, weight) for each orbit of arcs under
    H. That weight is the total that all those arcs, in all images of the block, put on one orbit
    of pairs.
    """

    length: int
    vertex_orbits: list[VertexOrbit]
    orbit_of: list[VertexOrbit]
    edges: list[tuple[int, int, int]]


class PlacedBlock(NamedTuple):
    """A base block during the search. Its vertex v is at `points[v]`."""

    type: BlockType
    points: Sequence[int]


def _vertex_orbits(vertices: int, n: int, stabiliser: Stabiliser) -> list[VertexOrbit] | None:
    """The orbits of H on the vertices, or None if they outnumber the points allowed to them."""
    found: list[VertexOrbit] = []
    # A subgroup of H is written as a truth value for each element of H.
    fixing_point = [tuple([y == x for y in images]) for x, images in enumerate(zip(*stabiliser))]
    points_fixed_by: dict[tuple[bool, ...], list[int]] = {}
    seen: set[int] = set()
    for v in range(vertices):
        if v not in seen:
            members: dict[int, Permutation] = {}
            for h, alpha in stabiliser.items():
                members.setdefault(alpha[v], h)
            seen.update(members)
            fixing = tuple([alpha[v] == v for alpha in stabiliser.values()])
            if fixing not in points_fixed_by:
                points_fixed_by[fixing] = [x for x in range(n) if fixing_point[x] == fixing]
            allowed = points_fixed_by[fixing]
            found.append(VertexOrbit(list(members.items()), allowed))
            if sum(each.allowed is allowed for each in found) > len(allowed):
                return None
    return found


def _block_type(
    pattern: PatternGraph, action: Action, stabiliser: Stabiliser, sign: int = 1
) -> BlockType | None:
    """The type of the blocks with this stabiliser, or None if too few points suit its vertices."""
    n, vertex_orbits = action.n, _vertex_orbits(len(pattern), action.n, stabiliser)
    if vertex_orbits is None:
        return None
    orbit_of = {v: each for each in vertex_orbits for v, _ in each.members}
    length = sign * len(action.elements) // len(stabiliser)
    found = BlockType(length, vertex_orbits, [orbit_of[v] for v in range(len(pattern))], [])
    seen: set[tuple[int, int]] = set()
    for u, v, arc_weight in pattern.arcs:
        if (u, v) in seen:
            continue
        arcs = sorted({(alpha[u], alpha[v]) for alpha in stabiliser.values()})
        if pattern.directed:
            count = len(arcs)
        else:
            count = len(set(map(frozenset, arcs)))
            arcs += [(y, x) for x, y in arcs]
        seen.update(arcs)
        edge, weight = len(found.edges), length * arc_weight * count
        found.edges.append((u, v, weight))
        tail, head = orbit_of[u], orbit_of[v]
        after = next(y for x, y in arcs if x == tail.members[0][0])
        if tail is head:
            # Both ends move together, so the orbit of pairs depends on the point x alone.
            h = dict(tail.members)[after]
            row = [action.rows[x][h[x]] for x in range(n)]
            tail.incidences.append(Incidence(edge, weight, after, [row] * n, True))
        else:
            before = next(x for x, y in arcs if y == head.members[0][0])
            tail.incidences.append(Incidence(edge, weight, after, action.columns, True))
            head.incidences.append(Incidence(edge, weight, before, action.rows, False))
    return found


def full_type(pattern: PatternGraph, action: Action, sign: int = 1) -> BlockType:
    """The type of a base block with a full orbit. With the sign −1 the orbit is taken away."""
    found = _block_type(pattern, action, {identity(action.n): identity(len(pattern))}, sign)
    if found is None:
        raise ValueError("the pattern graph has more vertices than there are points")
    return found


def _generated(generators: list[_Pair]) -> Stabiliser | None:
    """The stabiliser with these generators, each of which acts by the automorphism paired with it.

    Returns None if the group is too large, or if the pairs define no homomorphism. In that case
    their products pair some element with two automorphisms.
    """

    def products(pair: _Pair) -> list[_Pair]:
        h, alpha = pair
        return [(compose(g, h), compose(beta, alpha)) for g, beta in generators]

    n, vertices = map(len, generators[0])
    stabiliser: Stabiliser = {}
    for h, alpha in orbit((identity(n), identity(vertices)), products):
        if h in stabiliser or len(stabiliser) == _LARGEST_STABILISER:
            return None
        stabiliser[h] = alpha
    return stabiliser


def _matching_powers(h: Permutation, alpha: Permutation, random: Random) -> _Pair:
    """Random powers of h and of alpha that have the same order.

    Now and then the power of h has a multiple of that order, and so acts unfaithfully.
    """
    of_h, of_alpha = order_of(h), order_of(alpha)
    order = random.choice(divisors(gcd(of_h, of_alpha))[1:] or [1])
    higher = random.choice(divisors(of_h // order)) if random.randrange(4) == 0 else 1
    return power(h, of_h // order // higher), power(alpha, of_alpha // order)


def random_short_type(
    pattern: PatternGraph,
    action: Action,
    automorphisms: Automorphisms,
    random: Random,
    budget: Budget,
) -> BlockType | None:
    """A random type with a short orbit, or None if this draw fails. H has at most 3 generators."""
    generators: list[_Pair] = []
    stabiliser: Stabiliser = {}
    for _ in range(random.choice((1, 1, 2, 6))):
        h, alpha = random.choice(action.elements), automorphisms.random(random)
        pair = _matching_powers(h, alpha, random)
        if len(generators) < 3 and (larger := _generated([*generators, pair])):
            generators, stabiliser = [*generators, pair], larger
        budget.spend(20 + (action.n + 3 * len(pattern)) * (1 + len(stabiliser) // 8))
    if len(stabiliser) <= 1:
        return None
    budget.spend(30 + (action.n + len(pattern.arcs)) * len(stabiliser) // 4)
    return _block_type(pattern, action, stabiliser)
