"""The choice of the base blocks with short orbits, which is made before the local search starts.

A full orbit of blocks under Γ puts a multiple of |Γ| on every orbit of pairs. So the short orbits
must leave a deficit of that kind on every orbit of pairs. They must also leave a whole number of
full orbits to be found, and degrees at the points that the vertices' degrees can add up to. Blocks
of random types are placed greedily until these three conditions hold.
"""

from collections import Counter
from collections.abc import Sequence
from math import gcd
from random import Random

from ..pattern import PatternGraph
from .action import Action
from .budget import Budget
from .stabilisers import BlockType, PlacedBlock

# (row, weight) for an edge with one end to be placed. With that end at the point x, the edge puts
# its weight on the orbit of pairs numbered row[x].
MovingEdge = tuple[Sequence[int], int]

# The most points that are compared for one vertex.
_CANDIDATES = 128
# The choice is given up after so many blocks in a row could not be placed to advantage.
_FAILURES = 8

# The largest total, in units of the parts' gcd, for which `may_be_sum` is exact.
_SMALL_SUM = 512


def may_be_sum(total: int, parts: set[int], negative_parts: bool) -> bool:
    """Whether the total may be a sum of these parts, each used any number of times.

    The answer False is certain. If the total is large, or if `negative_parts` says that a part may
    be negative, the only test is that the gcd of the parts divides the total.

    >>> [total for total in range(1, 11) if not may_be_sum(total, {3, 5}, False)]
    [1, 2, 4, 7]
    """
    step = gcd(*parts)
    if not step:
        return total == 0
    if total % step:
        return False
    if negative_parts or total // step > _SMALL_SUM:
        return True
    # Bit k of `sums` is set once k·step is known to be a sum of parts.
    total, sums, small = total // step, 1, [p // step for p in parts if 0 < p <= total]
    for reached in range(total):
        if sums >> reached & 1:
            sums |= sum(1 << part for part in small) << reached
    return total >= 0 and bool(sums >> total & 1)


class ShortOrbits:
    """Chooses short orbits for `size` copies that must put these `demands` on the orbits of pairs.

    The *deficit* of an orbit of pairs is its demand less the weight that it has so far.
    """

    def __init__(
        self, pattern: PatternGraph, action: Action, demands: list[int], size: int, budget: Budget
    ) -> None:
        self._pattern, self._action, self._budget = pattern, action, budget
        self._demands, self._size = demands, size
        self._order = len(action.elements)
        # A full orbit of blocks changes each deficit by a multiple of this.
        self._modulus = self._order * pattern.weight_gcd

    def _penalty(self, deficit: int) -> int:
        """0 if full orbits could make up the deficit, and large if no block could."""
        if deficit < 0 and not self._pattern.has_negative_weight:
            return 4 * self._modulus - deficit
        return deficit % self._modulus

    def _degrees_fit(self, deficits: Sequence[int]) -> bool:
        """Whether full orbits may be able to supply the degree that each orbit of points lacks."""
        a, rows = self._pattern.matrix, self._action.rows
        # An orbit of points is known by the number of its orbit of pairs (x, x).
        out, into = Counter[int](), Counter[int]()
        for deficit, (x, y) in zip(deficits, self._action.pairs):
            if x != y:
                out[rows[x][x]] += deficit
                into[rows[y][y]] += deficit
        self._budget.spend(len(deficits))
        if not self._pattern.directed:
            out.update(into)
            into = out
        return all(
            may_be_sum(total // self._order, set(degrees), self._pattern.has_negative_weight)
            for totals, degrees in ((out, a.out_sums), (into, a.in_sums))
            for total in set(totals.values())
        )

    def _best_point(
        self, edges: list[MovingEdge], candidates: list[int], deficits: list[int]
    ) -> tuple[int, int]:
        """(gain, x) for a candidate x at which these edges lower the total penalty most.

        The scan stops at a point where the edges gain their weights modulo the modulus. So an edge
        whose weight is a multiple of the modulus need only fit.
        """
        enough = sum(weight % self._modulus for _, weight in edges)
        penalty, gains = self._penalty, dict[int, int]()
        for x in candidates:
            self._budget.spend(1 + len(edges))
            gain = 0
            for row, weight in edges:
                gain += penalty(deficits[row[x]]) - penalty(deficits[row[x]] - weight)
                deficits[row[x]] -= weight
            for row, weight in edges:
                deficits[row[x]] += weight
            gains[x] = gain
            if gain >= enough:
                break
        x = max(gains, key=gains.__getitem__)
        return gains[x], x

    def _place_block(
        self, block_type: BlockType, deficits: list[int], random: Random
    ) -> tuple[list[int], int] | None:
        """Place a block greedily, one vertex orbit at a time, and update `deficits`.

        Returns the block's points and the fall in the total penalty. None means that some vertex
        had no good point, and `deficits` must then be discarded.
        """
        points, placed, used, total = [0] * len(self._pattern), set[int](), set[int](), 0
        for vertices in random.sample(block_type.vertex_orbits, len(block_type.vertex_orbits)):
            self._budget.spend(10 + len(vertices.allowed) // 12)
            free = [x for x in vertices.allowed if x not in used]
            if not free:
                return None
            placed.update(v for v, _ in vertices.members)
            edges = [
                (at.rows[points[at.other]], at.weight)
                for at in vertices.incidences
                if at.other in placed
            ]
            # Consecutive points from a random start will do, and cost less than a sample.
            start = random.randrange(len(free))
            candidates = (free[start:] + free[:start])[:_CANDIDATES]
            gain, x = self._best_point(edges, candidates, deficits)
            if gain <= -2 * self._modulus:
                return None
            total += gain
            for row, weight in edges:
                deficits[row[x]] -= weight
            for v, h in vertices.members:
                points[v] = h[x]
                used.add(h[x])
        return points, total

    def choose(
        self, types: Sequence[BlockType], random: Random
    ) -> tuple[list[PlacedBlock], int] | None:
        """Base blocks of these types, and the number of full orbits that must join them.

        Returns None if this random try fails. With no types, it tests whether full orbits can do.
        """
        deficits, copies_left, failures = list(self._demands), self._size, 0
        penalty, blocks = sum(map(self._penalty, deficits)), list[PlacedBlock]()
        self._budget.spend(10 + len(deficits) // 4)
        while failures < _FAILURES:
            fits = not penalty and copies_left % self._order == 0 and self._degrees_fit(deficits)
            # Go on one time in four, since a design may need more short orbits than the counts do.
            if fits and (not copies_left or not types or random.randrange(4)):
                return blocks, copies_left // self._order
            usable = [block_type for block_type in types if block_type.length <= copies_left]
            if penalty:
                usable = [x for x in usable if any(w % self._modulus for _, _, w in x.edges)]
            if not usable:
                break
            block_type, after = random.choice(usable), list(deficits)
            found = self._place_block(block_type, after, random)
            least_gain = 1 if penalty else 0
            if found is None or found[1] < least_gain:
                failures += 1
                continue
            points, gain = found
            blocks.append(PlacedBlock(block_type, points))
            deficits, penalty, failures = after, penalty - gain, 0
            copies_left -= block_type.length
        return None
