"""The local search, which moves the vertices of base blocks until the blocks form a design.

All base blocks are present from the start. `moves` explains the method and has its inner loop. This
module chooses the settings, runs that loop in Python or in compiled form, and counts its work.
"""

from collections.abc import Sequence
from functools import cache
from math import gcd, log
from random import Random

from ..pattern import PatternGraph
from . import compiler
from .action import Action
from .arrays import blocks_of, pairs_of, state_of
from .budget import Budget
from .moves import (
    BITS,
    MOST_URGENT,
    MOVES,
    PRIME,
    TOLERANCES,
    USUAL,
    WRONG,
    Array,
    Settings,
    advance,
)
from .stabilisers import BlockType, PlacedBlock

# In Python, this many of the loop's operations make a unit of work.
_OPERATIONS = 2
# The compiled loop is counted as this many times as fast, which is right within a factor of 2.
COMPILED_SPEED = 64
# The loop returns after this much work, so that the deadline and Ctrl-C are noticed.
_SLICE = 4000

# A move that leaves one more edge uncovered is kept with the chance 1/_ODDS, at the least heat.
_ODDS = 3000
# Each search draws one of these pairs (peak, decay). An orbit that is the only lacking one for long
# gains about `peak` times the usual urgency, and `decay` is as in `Settings`. Cliques do best with
# the high peak, and graphs with unequal degrees with a low one.
_URGENCIES = ((3, 4), (3, 4), (4, 7), (20, 4))


def random_block(full_type: BlockType, n: int, random: Random) -> PlacedBlock:
    """A block on random points. Its type must have a trivial stabiliser."""
    return PlacedBlock(full_type, random.sample(range(n), len(full_type.vertex_orbits)))


def move_work(degree: int) -> int:
    """About the work of one move in Python, for a vertex with so many edges."""
    return 6 + 4 * degree


def deficits(action: Action, demands: Sequence[int], blocks: Sequence[PlacedBlock]) -> list[int]:
    """The demand of each orbit of pairs, less the weight that the blocks put on it."""
    left = list(demands)
    for block_type, points in blocks:
        for u, v, weight in block_type.edges:
            left[action.rows[points[u]][points[v]]] -= weight
    return left


@cache
def _tolerances() -> Array:
    """Quantiles of an exponential distribution in which USUAL is exceeded once in _ODDS draws."""
    return [round(USUAL * log(2 * TOLERANCES / odd, _ODDS)) for odd in range(1, 2 * TOLERANCES, 2)]


def _settings(
    pattern: PatternGraph, n: int, orbits: int, heaviest: int, random: Random
) -> Settings:
    """The settings for n points and this many orbits of pairs. `heaviest` is the largest weight."""
    k = len(pattern)
    # A vertex of high degree upsets many orbits wherever it goes, and so needs more heat.
    heat = heaviest * max(1, 2 * len(pattern.arcs) // k // 3)
    # A block on most of the points has few points to shift to, and so swaps more often.
    swaps = max((7 << BITS) // 10, (k**3 << BITS) // n**3)
    # An orbit's urgency decays once in `orbits` draws, so more orbits need a smaller boost.
    peak, decay = random.choice(_URGENCIES)
    boost = max(1, (peak * USUAL // orbits) >> decay)
    return Settings(n, k, heat, swaps, boost, decay, wander=(1 << BITS) // 20)


class LocalSearch:
    """Moves copies of the given blocks until they put the `demands` on the orbits of pairs."""

    def __init__(
        self,
        pattern: PatternGraph,
        action: Action,
        demands: Sequence[int],
        blocks: Sequence[PlacedBlock],
        random: Random,
    ) -> None:
        self._types = [block.type for block in blocks]
        weights = {weight for x in set(self._types) for _, _, weight in x.edges}
        unit = gcd(*weights, *demands)
        self._pairs = pairs_of(action)
        self._blocks = blocks_of(pattern, action.n, self._types, unit)
        left = [deficit // unit for deficit in deficits(action, demands, blocks)]
        self._state = state_of(self._pairs, self._blocks, blocks, left, random.randrange(1, PRIME))
        self._heaviest = max(map(abs, weights)) // unit
        self._settings = _settings(pattern, action.n, len(left), self._heaviest, random)
        # No deficit passes this bound. The loop multiplies such numbers by each other, by an
        # urgency or by a tolerance. If that could overflow, only Python's integers will do.
        largest = max(map(abs, demands)) // unit + sum(map(abs, self._blocks.weight))
        largest = max(largest, self._settings.heat)
        self._fits_in_64_bits = largest * max(largest, 4 * MOST_URGENT) < 2**62

    @property
    def blocks(self) -> list[PlacedBlock]:
        points, k = list(map(int, self._state.point)), self._settings.k
        return [PlacedBlock(x, points[i * k : i * k + k]) for i, x in enumerate(self._types)]

    @property
    def moves(self) -> int:
        """How many moves have been tried. The search does not need this, but benchmarks do."""
        return int(self._state.counters[MOVES])

    @property
    def excess(self) -> int:
        """The weight that the orbits have beyond their demands, in units of the heaviest edge."""
        return -(int(sum(d for d in self._state.deficit if d < 0)) // self._heaviest)

    def run(self, work: int, budget: Budget, speed: int) -> bool:
        """Search for about this much work. Returns whether the blocks now meet every demand.

        The work is counted as if the loop ran `speed` times as fast as in Python, and a speed above
        1 asks for the compiled loop. The result does not depend on which loop then really runs.
        """
        loop, price = None, _OPERATIONS
        if self._fits_in_64_bits:
            loop, price = compiler.compiled_loop(speed > 1, budget), price * speed
        pairs, blocks, tolerances = self._pairs, self._blocks, _tolerances()
        if loop:
            pairs, blocks = compiler.for_machine(pairs), compiler.for_machine(blocks)
            tolerances = compiler.machine_integers(tolerances)
            self._state = compiler.for_machine(self._state)
        state, done = self._state, 0
        in_slice = _SLICE * _OPERATIONS * (COMPILED_SPEED if loop else 1)
        while state.counters[WRONG] and done < work * price:
            before, limit = done, min(in_slice, work * price - done)
            done += (loop or advance)(pairs, blocks, state, self._settings, tolerances, limit)
            budget.spend(done // price - before // price)
        return not any(state.deficit)
