"""Estimates what the check of a claim about a host will cost, for the bound in `work.py`.

Such a file can be tiny, because it only states the order of its host and the lengths of its orbits.
So the estimates rest on those stated numbers, which the checker never exceeds. The pattern and the
host are well formed, but the evidence may have any shape. Throughout, `w` is the length of the
weights that the check adds up.
"""

from math import factorial, gcd

from ..checker.base_blocks import BaseBlockClaim
from ..checker.claims import Claim
from ..checker.degrees import DegreeClaim
from ..checker.errors import InvalidInput
from ..checker.exhaustion import ExhaustionClaim
from ..checker.hosts import HostClaim, Pattern
from ..checker.inertia import InertiaClaim
from ..checker.matrices import flat
from .steps import Cost, divided, held, length, times

# A count is cut off here, which is far more than any work factor will admit.
_HUGE = 2**200


def spelled_points(claim: Claim) -> int:
    """The number of points, if the claim lists them all in a generator, and otherwise 0."""
    generators = claim.generators if isinstance(claim, BaseBlockClaim) else ()
    return claim.order() if claim.order() in map(len, generators) else 0


def _tuples(claim: HostClaim, size: int) -> int:
    """An upper bound on the number of cells that have this many points."""
    if size > 64:
        return _HUGE
    ordered = claim.pattern.kind == "digraph"
    return min(_HUGE, int(claim.order() ** size) // (1 if ordered else factorial(size)) + 1)


def _cells(claim: HostClaim) -> int:
    """An upper bound on the length of `demands()`."""
    return _tuples(claim, claim.pattern.rank) + claim.order() + len(claim.host.cells)


def _table(cells: int, rank: int, w: int) -> Cost:
    """The cost of filling a dictionary from cells to numbers."""
    return Cost(cells * (4 + 2 * rank), cells * (104 + 8 * rank)) + held(cells, w)


def _copy(pattern: Pattern) -> Cost:
    """The cost of `pattern.copy`, and of keeping the result."""
    edges, layers = len(pattern.cells), len(pattern.layers)
    steps = 16 + 2 * pattern.order + 12 * layers + edges * (6 + 2 * pattern.rank)
    return Cost(steps, 240 + 8 * pattern.order + 224 * layers + edges * (160 + 8 * pattern.rank))


def _base_blocks(claim: BaseBlockClaim, w: int) -> Cost:
    pattern, each = claim.pattern, _copy(claim.pattern)
    lengths = [min(max(base.length, 0), _HUGE) + 1 for base in claim.base_blocks]
    uses, a = length([base.times for base in claim.base_blocks]), length(pattern.weights)
    placed = sum(lengths) * len(pattern.cells)
    steps = sum(lengths) * max(1, len(claim.generators)) * each.steps
    steps += placed * (3 + times(w + uses, 1)) + 4 * sum(map(len, claim.generators))
    steps += len(lengths) * (64 + len(pattern.layers) * times(a, uses))
    # Each member of an orbit that is read can bring a new member for every generator.
    kept = max(lengths, default=0) * max(1, len(claim.generators)) * each.memory
    # Only the blocks of a hypergraph can reach cells that are not counted with the host.
    others = placed if pattern.kind == "hypergraph" else 0
    longer = held(min(placed, _cells(claim)) if uses > 1 else 0, w + uses)
    return Cost(steps, kept) + _table(others, pattern.rank, w + uses) + longer


def _degrees(claim: DegreeClaim, w: int) -> Cost:
    host, rank = claim.host, claim.pattern.rank
    through = 1 if claim.degree == "weight" else 2 * _tuples(claim, rank - 1)
    largest = abs(claim.multiplicity) * (through + sum(map(abs, host.weights))) + abs(host.loops)
    last = min(_HUGE, largest // gcd(*claim.pattern.weights))
    s, cells = length(claim.scores) + 1, _cells(claim) + len(claim.pattern.cells)
    counting = _table(cells * (1 if claim.degree == "weight" else 0), rank, w)
    counting += Cost(cells * rank * (6 + times(w, 1)))
    table = Cost(last * (8 + len(claim.scores) * (2 + times(s, 1)))) + held(last, s)
    words = (len(claim.scores) + claim.order() + len(host.cells)) * (16 + divided(w + s, w + s))
    return counting + table + Cost(words)


def eigenvalue_cost(size: int, bits: int) -> Cost:
    """The cost of the characteristic polynomial of a matrix, which FLINT finds prime by prime."""
    primes, words = 1 + size * (bits + size.bit_length()) // 56, 1 + bits // 64
    each = size**3 // 24 + size * size * (1 + words) // 4 + size * primes // 8 + 64
    return Cost(primes * each) + held(4 * size * size, words) + held(2 * size, primes)


def _inertia(claim: InertiaClaim, w: int) -> Cost:
    pattern, host, cells = claim.pattern, claim.host, _cells(claim) + len(claim.pattern.cells)
    largest = max(map(abs, (*pattern.weights, *host.weights))) * (abs(claim.multiplicity) + 1)
    factors = largest, 4 * cells * pattern.rank**2, abs(claim.adjacency) + abs(claim.diagonal)
    bits, classes = sum(map(int.bit_length, factors)), len(host.parts) + len(set(flat(host.cells)))
    adding = Cost(cells * (8 + pattern.rank**2 * times(w, 1)))
    return adding + eigenvalue_cost(pattern.order, bits) + eigenvalue_cost(classes + 1, bits)


def _exhaustion(claim: ExhaustionClaim, w: int) -> Cost:
    steps, cells = min(max(claim.steps, 0), _HUGE), _cells(claim)
    checking = (2 * len(claim.automorphisms) + 1) * _copy(claim.pattern).steps
    searching = Cost(steps * (3 + times(w, 1)), 32 * steps) + held(min(steps, cells), w)
    return searching + Cost(checking + cells * 8, cells * 8)


def host_cost(claim: HostClaim) -> Cost:
    """An upper estimate of the steps and the memory that `claim.check()` takes."""
    pattern, host = claim.pattern, claim.host
    m, listed = length([claim.multiplicity, host.loops]), length(pattern.weights, host.weights)
    w = m + listed - 1
    demands = _table(_cells(claim), pattern.rank, w) + Cost(len(host.cells) * times(m, listed))
    match claim:
        case BaseBlockClaim():
            return demands + _base_blocks(claim, w)
        case DegreeClaim():
            return demands + _degrees(claim, w)
        case InertiaClaim():
            return demands + _inertia(claim, w)
        case ExhaustionClaim():
            return demands + _exhaustion(claim, w)
    raise InvalidInput("no bound on work is known for this kind of claim")
