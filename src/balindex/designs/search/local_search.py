"""A local search that moves the vertices of base blocks until they form a design.

All base blocks are present from the start. The *deficit* of an orbit of pairs is its demand less
the weight that the blocks put on it, and the *cost* is the sum of the squared deficits. The cost is
0 exactly for a design. A step takes an edge on an orbit that has too much weight, and finds the
best other point for one of its ends. A move that raises the cost is seldom accepted.

A vertex moves together with its orbit under the block's stabiliser (see `stabilisers`). The point
of a vertex orbit means the point of its first vertex.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import gcd
from operator import add
from random import Random

from .action import Action
from .budget import Budget
from .stabilisers import BlockType, VertexOrbit

# (row, weight) for an edge with one end to be placed. With that end at the point x, the edge puts
# its weight on the orbit of pairs numbered row[x].
MovingEdge = tuple[Sequence[int], int]

# Each unit by which a move raises the cost divides its chance by _ODDS. After each _PATIENCE
# rejections in a row, one more unit is free.
_ODDS = 96
_PATIENCE = 12
# How many vertices are considered as partners in a swap.
_PARTNERS = 6
# For so many shifts, a vertex may not return to the point that it left.
_TABU_STEPS = 12


@dataclass(eq=False)
class MovableBlock:
    """A base block during the search. Its vertex v is at `points[v]`.

    Edge k of its type lies in the orbit of pairs numbered `pair_orbits[k]`. For a vertex orbit that
    has been shifted, `tabu` has the point that it last left and the step at which it did so.
    """

    type: BlockType
    points: list[int]
    pair_orbits: list[int] = field(default_factory=list)
    tabu: dict[VertexOrbit, tuple[int, int]] = field(default_factory=dict)


def random_block(full_type: BlockType, n: int, random: Random) -> MovableBlock:
    """A block on random points. Its type must have a trivial stabiliser."""
    return MovableBlock(full_type, random.sample(range(n), len(full_type.vertex_orbits)))


def step_work(n: int, degree: int) -> int:
    """The work of finding the best of n points for a vertex with so many edges."""
    return 8 + (1 + degree) * (1 + n // 24)


def _overlap(edges: list[MovingEdge], x: int) -> int:
    """The sum of w·w′ over all two of these edges that share an orbit, with their end at x."""
    seen: dict[int, int] = {}
    found = 0
    for row, weight in edges:
        orbit = row[x]
        if orbit in seen:
            found += seen[orbit] * weight
            seen[orbit] += weight
        else:
            seen[orbit] = weight
    return found


class LocalSearch:
    """Moves the given blocks, in place, until they put the `demands` on the orbits of pairs."""

    def __init__(
        self, action: Action, demands: Sequence[int], blocks: list[MovableBlock], random: Random
    ) -> None:
        self._rows, self._n, self._random = action.rows, action.n, random
        self._blocks, self.deficits = blocks, list(demands)
        self._step = self._rejections = 0
        # The edges on each orbit of pairs, each as its block and its position in the block's type.
        self._edges_on: list[list[tuple[MovableBlock, int]]] = [[] for _ in demands]
        for block in blocks:
            edges, points = block.type.edges, block.points
            block.pair_orbits = [self._rows[points[u]][points[v]] for u, v, _ in edges]
            for edge, orbit in enumerate(block.pair_orbits):
                self.deficits[orbit] -= edges[edge][2]
                self._edges_on[orbit].append((block, edge))
        weights = [weight for block in blocks for _, _, weight in block.type.edges]
        self._has_negative_weight = min(weights, default=0) < 0
        self._heaviest = max(map(abs, weights), default=0)
        # The gain of a point that may not be used. It is below every true gain.
        self._forbidden = -((sum(map(abs, demands)) + 4 * sum(map(abs, weights))) ** 2) - 1
        # This lists every orbit with too much weight, and with negative weights also those with
        # too little. It may list other orbits, which are dropped when they are drawn.
        self._wrong = list(range(len(demands)))
        self._listed = [True] * len(demands)

    def _edge_to_move(self) -> tuple[MovableBlock, int] | None:
        """A random edge that helps to make an orbit's weight wrong, or None if all are right."""
        wrong, deficits, bits = self._wrong, self.deficits, self._random.getrandbits
        while wrong:
            k = bits(32) % len(wrong)
            orbit = wrong[k]
            deficit, edges = deficits[orbit], self._edges_on[orbit]
            if deficit < 0 or (deficit and self._has_negative_weight):
                if self._has_negative_weight:
                    edges = [(b, e) for b, e in edges if b.type.edges[e][2] * deficit < 0]
                if edges:
                    return edges[bits(32) % len(edges)]
                # Only an edge from elsewhere can mend this orbit, so sometimes take any edge.
                if bits(3) == 0:
                    block = self._random.choice(self._blocks)
                    return block, self._random.randrange(len(block.pair_orbits))
            else:
                self._listed[orbit], wrong[k] = False, wrong[-1]
                wrong.pop()
        return None

    def _record_move(self, block: MovableBlock, vertices: VertexOrbit) -> None:
        """Record where the edges of these vertices now lie. The deficits are already updated."""
        points, orbits, listed = block.points, block.pair_orbits, self._listed
        x = points[vertices.members[0][0]]
        for edge, _, other, rows, _ in vertices.incidences:
            old, new = orbits[edge], rows[points[other]][x]
            if old != new:
                orbits[edge] = new
                self._edges_on[old].remove((block, edge))
                self._edges_on[new].append((block, edge))
                for orbit in (old, new):
                    if not listed[orbit] and self.deficits[orbit]:
                        listed[orbit] = True
                        self._wrong.append(orbit)

    def _accepts(self, rise: int) -> bool:
        """Decide at random whether to make a move that raises the cost by so much.

        The unit is the cost of one overlap of two of the heaviest edges. In a dense graph every
        move makes many overlaps, so a long run of rejections raises what is allowed.
        """
        units = -(-rise // (2 * self._heaviest**2)) - self._rejections // _PATIENCE
        accepted = units <= 0 or (units < 8 and not self._random.randrange(_ODDS**units))
        self._rejections = 0 if accepted else self._rejections + 1
        return accepted

    def _lift(
        self, block: MovableBlock, vertices: VertexOrbit
    ) -> tuple[list[MovingEdge], int, list[int]]:
        """Take the edges of these vertices out of the deficits; the caller must put them back.

        Returns those edges, the gcd `scale` of their weights, and the *gain* of each point x. The
        gain is Σ weight·deficit/scale over the edges, with the vertices at x. Putting the edges
        there adds a constant to the cost, and takes 2·(scale·gain − overlap) off it.
        """
        deficits, points = self.deficits, block.points
        edges = [(at.rows[points[at.other]], at.weight) for at in vertices.incidences]
        here, scale = points[vertices.members[0][0]], gcd(*[weight for _, weight in edges])
        for row, weight in edges:
            deficits[row[here]] += weight
        gains: Iterable[int] | None = None
        for _, weight, other, _, lookups in vertices.incidences:
            terms = lookups[points[other]](deficits)
            if weight != scale:
                terms = [weight // scale * deficit for deficit in terms]
            gains = terms if gains is None else map(add, gains, terms)
        return edges, scale, list(gains or ())

    def _best_point(self, gains: list[int], edges: list[MovingEdge], scale: int) -> int:
        """A point with the greatest gain less overlap. Ties are broken from a random start.

        Overlaps are slow to compute, so only that of the leading point is taken off `gains`.
        """
        start, corrected = self._random.getrandbits(32) % self._n, set[int]()
        while True:
            best = max(gains)
            try:
                x = gains.index(best, start)
            except ValueError:
                x = gains.index(best)
            if best == self._forbidden or x in corrected:
                return x
            loss = _overlap(edges, x) // scale
            if not loss:
                return x
            gains[x] -= loss
            corrected.add(x)

    def _shift(self, block: MovableBlock, vertices: VertexOrbit) -> None:
        """Try to move the vertices to the best point that the block does not use."""
        deficits, points, forbidden = self.deficits, block.points, self._forbidden
        here = points[vertices.members[0][0]]
        edges, scale, gains = self._lift(block, vertices)
        before = gains[here] - _overlap(edges, here) // scale
        for x in (*vertices.barred, *points):
            gains[x] = forbidden
        self._step += 1
        last, when = block.tabu.get(vertices, (here, 0))
        if self._step < when + _TABU_STEPS:
            gains[last] = forbidden
        x = self._best_point(gains, edges, scale)
        if gains[x] == forbidden or not self._accepts(2 * scale * (before - gains[x])):
            x = here
        for row, weight in edges:
            deficits[row[x]] -= weight
        if x != here:
            block.tabu[vertices] = here, self._step
            for v, h in vertices.members:
                points[v] = h[x]
            self._record_move(block, vertices)

    def _swap(self, block: MovableBlock, vertices: VertexOrbit) -> None:
        """Try to move the vertices to a point that the block already uses.

        They change places with the vertex orbit that is there. If they are that orbit themselves,
        they are permuted on their own points. Only the few points of greatest gain are tried.
        """
        deficits, points, rows, block_type = self.deficits, block.points, self._rows, block.type
        best: tuple[int, list[int], VertexOrbit, dict[int, int]] | None = None
        here = points[vertices.members[0][0]]
        edges, _, gains = self._lift(block, vertices)
        for row, weight in edges:
            deficits[row[here]] -= weight
        partners = self._random.sample(range(len(points)), len(points))
        partners.sort(key=lambda v: gains[points[v]], reverse=True)
        for v in partners[:_PARTNERS]:
            others, x = block_type.orbit_of[v], points[v]
            if x == here or others.allowed is not vertices.allowed or x in vertices.barred:
                continue
            moved = list(points)
            for u, h in others.members:
                moved[u] = h[here]
            for u, h in vertices.members:
                moved[u] = h[x]
            change: dict[int, int] = {}  # of the deficit of each orbit of pairs
            for edge in {at.edge for at in vertices.incidences + others.incidences}:
                a, b, weight = block_type.edges[edge]
                old, new = block.pair_orbits[edge], rows[moved[a]][moved[b]]
                if old != new:
                    change[old] = change.get(old, 0) + weight
                    change[new] = change.get(new, 0) - weight
            rise = sum([d * (2 * deficits[orbit] + d) for orbit, d in change.items()])
            if change and (best is None or rise < best[0]):
                best = rise, moved, others, change
        if best is not None and self._accepts(best[0]):
            _, block.points, others, change = best
            for orbit, d in change.items():
                deficits[orbit] += d
            self._record_move(block, vertices)
            self._record_move(block, others)

    @property
    def excess(self) -> int:
        """The weight that the orbits have beyond their demands, in units of the heaviest edge."""
        return -(sum(d for d in self.deficits if d < 0) // max(1, self._heaviest))

    def run(self, work: int, budget: Budget) -> bool:
        """Search for about this much work. Returns whether the blocks now meet every demand."""
        end, n = budget.spent + work, self._n
        bits = self._random.getrandbits
        while budget.spent < end:
            chosen = self._edge_to_move()
            if chosen is None:
                return True
            block, edge = chosen
            either_end = block.type.edges[edge][bits(1)]
            vertices, k = block.type.orbit_of[either_end], len(block.points)
            # A swap has the chance (k/n)³, since a block on most points has few to shift to.
            if bits(48) % n**3 < k**3:
                self._swap(block, vertices)
                budget.spend(k + min(k, _PARTNERS) * (2 + len(vertices.incidences)))
            else:
                self._shift(block, vertices)
            budget.spend(step_work(n, len(vertices.incidences)))
        return False
