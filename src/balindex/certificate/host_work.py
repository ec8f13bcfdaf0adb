"""Estimates what the check of a claim about a host will cost, for the bound in `work.py`.

Such a file can be tiny, because it only states the order of its host and the lengths of its orbits.
So the estimates rest on those stated numbers, which the checker never exceeds. The pattern and the
host are well formed, but the evidence may have any shape. Throughout, `w` is the length of the
weights that the check adds up.

The constants were fitted to the families in `proofs_checks/costly_hosts.py`. As in `work.py`, an
estimate may fall but must never rise.
"""

from math import factorial, gcd

from ..checker.base_blocks import BaseBlockClaim
from ..checker.claims import Claim
from ..checker.degrees import DegreeClaim
from ..checker.edges import EdgeClaim
from ..checker.errors import InvalidInput
from ..checker.exhaustion import ExhaustionClaim
from ..checker.hosts import HostClaim, Pattern
from ..checker.inertia import InertiaClaim
from ..checker.matrices import flat
from .steps import Cost, divided, held, length, times

# A count is cut off here, which is far more than any work factor will admit.
_HUGE = 2**200
# An estimate must be cheap itself, so it does not multiply or divide numbers longer than this.
_LONGEST = 64


def spelled_points(claim: Claim) -> int:
    """The number of points, if the claim lists them all in a generator, and otherwise 0."""
    generators = claim.generators if isinstance(claim, BaseBlockClaim) else ()
    return claim.order() if claim.order() in map(len, generators) else 0


def _tuples(claim: HostClaim, size: int) -> int:
    """An upper bound on the number of cells that have this many points.

    The bound grows with `size`. So if it is small for the rank, then there are few cells of any
    size, and a file cannot choose many cells that have one hash.
    """
    if size > 64:
        return _HUGE
    ordered = claim.pattern.kind == "digraph"
    return min(_HUGE, int(claim.order() ** size) // (1 if ordered else factorial(size)) + 1)


def _cells(claim: HostClaim) -> int:
    """An upper bound on the length of `demands()`."""
    return _tuples(claim, claim.pattern.rank) + claim.order() + len(claim.host.cells)


def _units(claim: HostClaim, cells: int, loops: int) -> int:
    """An upper bound on the demand of so many cells and loops, in units of the pattern's weights.

    The unit is the gcd of those weights.
    """
    host, weights = claim.host, claim.pattern.weights
    if length([claim.multiplicity, host.loops], host.weights, weights) > _LONGEST:
        return _HUGE
    demand = abs(claim.multiplicity) * (cells + sum(map(abs, host.weights)))
    return min(_HUGE, (demand + loops * abs(host.loops)) // gcd(*weights))


def _table(cells: int, rank: int, w: int) -> Cost:
    """The cost of filling a dictionary from cells to numbers."""
    return Cost(cells * (4 + 2 * rank), cells * (104 + 8 * rank)) + held(cells, w)


def _copy(pattern: Pattern) -> int:
    """The steps of moving a block, and of `pattern.copy` for the new block."""
    edges = len(pattern.cells)
    each = 4 + pattern.rank + edges.bit_length() // 2  # The cells are sorted.
    return 12 + pattern.order // 2 + 8 * len(pattern.layers) + edges * each


def _base_blocks(claim: BaseBlockClaim, w: int) -> Cost:
    pattern, generators, cells = claim.pattern, len(claim.generators), _cells(claim)
    lengths = [min(max(base.length, 0), _HUGE) + 1 for base in claim.base_blocks]
    uses, a = length([base.times for base in claim.base_blocks]), length(pattern.weights)
    placed = sum(lengths) * len(pattern.cells)
    # Python's collector of garbage walks through all the cells once for every 70,000 new blocks.
    member = 2 * _copy(pattern) + cells // 2**17
    steps = sum(lengths) * (_copy(pattern) + max(1, generators) * member)
    steps += placed * (3 + times(w + uses, 1)) + 4 * sum(map(len, claim.generators))
    steps += len(lengths) * (64 + len(pattern.layers) * times(a, uses))
    # An orbit keeps a block and the text of a copy for each member. Each member that is read can
    # bring a new member for every generator.
    text = len(pattern.cells) * (8 + pattern.rank * (2 + len(str(claim.order()))))
    kept = max(lengths, default=0) * max(1, generators) * (256 + 8 * pattern.order + text)
    # Only the blocks of a hypergraph can reach cells that are not counted with the host.
    smaller = sum(1 < len(cell) < pattern.rank for cell in pattern.cells)
    others = _table(min(sum(lengths) * smaller, pattern.rank * cells), pattern.rank, w + uses)
    longer = held(min(placed, cells) + len(pattern.layers) if uses > 1 else 0, w + uses)
    return Cost(steps, kept) + others + longer


def _degrees(claim: DegreeClaim, w: int) -> Cost:
    host, rank, by_cell = claim.host, claim.pattern.rank, claim.degree == "weight"
    last = _units(claim, 1 if by_cell else 2 * _tuples(claim, rank - 1), 1)
    s, cells = length(claim.scores) + 1, _cells(claim) + len(claim.pattern.cells)
    counting = _table(cells if by_cell else 0, 0, w) + Cost(cells * rank * (4 + times(w, 1)))
    table = Cost(last * (8 + len(claim.scores) * (1 + times(s, 1))), 8 * last) + held(last, s)
    # The explanation spells out each score, and each distinct degree of the host.
    numbers = len(claim.scores) + len(host.parts) + rank * len(host.cells) + 4
    return counting + table + Cost(numbers * (16 + divided(w + s, w + s)))


def eigenvalue_cost(size: int, bits: int) -> Cost:
    """The cost of the characteristic polynomial of a matrix, which FLINT finds prime by prime."""
    primes, words = 1 + size * (bits + size.bit_length()) // 56, 1 + bits // 64
    each = size**3 // 64 + size * size * (4 + words) // 16 + size * primes // 64 + 64
    residues = Cost(primes * each, 8 * size * size * primes)
    return residues + held(4 * size * size, words) + held(2 * size, primes)


def _inertia(claim: InertiaClaim, w: int) -> Cost:
    pattern, host, cells = claim.pattern, claim.host, _cells(claim) + len(claim.pattern.cells)
    weight = max(map(abs, (*pattern.weights, *host.weights)))
    coefficients = abs(claim.adjacency) + abs(claim.diagonal)
    factors = weight, claim.multiplicity, coefficients, 4 * cells * pattern.rank**2
    bits, classes = sum(map(int.bit_length, factors)), len(host.parts) + len(set(flat(host.cells)))
    adding = Cost(cells * (6 + pattern.rank**2 * times(w, 1)))
    words = Cost(2 * divided(w, w))  # For the number of copies.
    return (
        words + adding + eigenvalue_cost(pattern.order, bits) + eigenvalue_cost(classes + 1, bits)
    )


def _exhaustion(claim: ExhaustionClaim, w: int) -> Cost:
    pattern, n, cells = claim.pattern, claim.order(), _cells(claim)
    steps = min(max(claim.steps, 0), _HUGE)
    checking = Cost(2 * len(claim.automorphisms) * _copy(pattern) + 8 * cells, 8 * cells)
    searching = Cost(steps * ((2 if n > 4 else 4) + times(w, 1)), 20 * steps)
    # The search holds a generator for each vertex that is placed, which took more than n steps.
    blocks = _units(claim, _tuples(claim, pattern.rank), n) // len(pattern.cells) + 1
    placed = min(blocks * pattern.order, steps // (n + 2))
    return checking + searching + Cost(96 * placed, 768 * placed) + held(min(steps, cells), w)


def host_cost(claim: HostClaim) -> Cost:
    """An upper estimate of the steps and the memory that `claim.check()` takes."""
    pattern, host = claim.pattern, claim.host
    m, listed = length([claim.multiplicity, host.loops]), length(pattern.weights, host.weights)
    w = m + listed - 1
    demands = _table(_cells(claim), pattern.rank, w) + Cost(len(host.cells) * times(m, listed))
    match claim:
        case BaseBlockClaim():
            return demands + _base_blocks(claim, w)
        case EdgeClaim():
            return demands + Cost(_cells(claim) * times(w, 1) + divided(w, w))
        case DegreeClaim():
            return demands + _degrees(claim, w)
        case InertiaClaim():
            return demands + _inertia(claim, w)
        case ExhaustionClaim():
            return demands + _exhaustion(claim, w)
    raise InvalidInput("no bound on work is known for this kind of claim")
