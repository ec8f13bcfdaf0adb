"""Estimates what the check of a claim about a uniform hypergraph will cost, for `work.py`.

As there, the evidence may have any shape, and an estimate may fall but must never rise. Throughout,
the hypergraph has n points and edges of k points, and `a` is the length of its weights. The
constants were fitted to the families in `proofs_checks/costly_shadows.py`.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from math import comb
from typing import NamedTuple

from .. import limits
from ..checker.errors import InvalidCertificate
from ..checker.hypergraph_spectrum import LONGEST_PERIOD, HypergraphSpectrumClaim
from ..checker.kinds import Domain
from ..checker.matrices import transposed
from ..checker.obstruction import Weights
from ..checker.shadows import ShadowIndexClaim, uniform_edges
from ..checker.tables import Product, Table, check_table, moves
from .steps import Cost, divided, held, length, times

UniformClaim = ShadowIndexClaim | HypergraphSpectrumClaim

# The count of the shadows' cells stops at a shadow with so many, which no machine could hold.
_ENDLESS = 2**64
# The estimate must itself be cheap, so it studies a gadget only if it has at most so many places.
_STUDIED_PLACES = 2**15
_STUDIED_POINTS = 128
# If the orders of a period are tried, then they meet at most so many conditions. Each condition has
# its own r ≥ 1, the period is a multiple of lcm(1, …, r), and lcm(1, …, 13) is too long a period.
_MOST_CONDITIONS = 12


class _Shape(NamedTuple):
    """A hypergraph that lists all `cells` = C(n, k) sets, of which `edges` have a weight."""

    n: int
    k: int
    cells: int
    edges: int
    a: int

    def visits(self, count: int) -> int:
        """The steps to look up so many cells in a dictionary."""
        return count * (1 + self.k // 4)


def _shape(claim: UniformClaim) -> _Shape | None:
    """The sizes of the hypergraph, or None if the check will reject it at once."""
    try:
        weights = list(uniform_edges(claim.matrix, claim.domain).values())
    except InvalidCertificate:
        return None
    k, edges = len(claim.domain.cells[0]), len(weights) - weights.count(0)
    return _Shape(claim.order(), k, len(weights), edges, length(weights))


def _reading(domain: Domain) -> Cost:
    """The cost of `uniform_edges`, and of listing the n points, as `terms()` does."""
    cells, n = domain.cells, domain.order
    points = sum(map(len, cells))
    return Cost(4 * n + 8 * len(cells) + points, 128 * n + 256 * len(cells) + 16 * points)


def _changes_sign(terms: dict[frozenset[tuple[int, int]], int], a: int, b: int) -> bool:
    """Whether Σ c·σ becomes its negative when it is multiplied by the transposition (a b)."""
    for moved, c in terms.items():
        sigma = dict(moved)
        sigma[a], sigma[b] = sigma.get(b, b), sigma.get(a, a)
        if terms.get(frozenset(pair for pair in sigma.items() if pair[0] != pair[1])) != -c:
            return False
    return True


def alternating_pairs(product: Product, n: int) -> int:
    """For how many of the placements' first pairs of points the gadget is seen to change sign.

    The gadget of a box or a pod changes sign under the transposition of each of its pairs. So does
    its value on any hypergraph, which is therefore 0 on each set with both or neither of a pair.
    """
    gadget, points = product.gadget, product.placements.points
    width = len(gadget.points)
    if width > _STUDIED_POINTS or len(gadget.coefficients) * width > _STUDIED_PLACES:
        return 0
    try:
        check_table(gadget, n, "")
    except InvalidCertificate:
        return 0
    counted = Counter[frozenset[tuple[int, int]]]()
    for c, places in zip(gadget.coefficients, transposed(gadget.places)):
        counted[frozenset(moves(gadget.points, places))] += c
    terms, found = {moved: c for moved, c in counted.items() if c}, 0
    # If the placements' points are not distinct, then the check stops before it uses them.
    for a, b in zip(points[::2], points[1::2]):
        if not terms or not _changes_sign(terms, a, b):
            break
        found += 1
    return found


def _support(product: Product, h: _Shape) -> int:
    """At most so many cells of the gadget's value are not 0."""
    j = alternating_pairs(product, h.n)
    if j > min(h.k, h.n - h.k):
        return 0
    return min(comb(h.n - 2 * j, h.k - j) << j, h.edges * len(product.gadget.coefficients))


def _add_copies(table: Table, h: _Shape, support: int, arithmetic: int) -> int:
    """The steps for a hypergraph with so much `support`, if one term on one cell has this cost."""
    points = len(table.points)
    through = min(2 * points, h.n) * (h.cells * h.k // h.n)
    moving = min(through, support) * (2 + arithmetic + h.k // 2 + h.visits(3))
    each = 16 + 4 * points + points**2 // 3 + h.visits(min(through, h.k * support)) // 2 + moving
    once = h.visits(h.cells) + support * (arithmetic + h.k + h.visits(1))
    return once + len(table.coefficients) * (arithmetic + (each if points else 0))


def _evaluate(claim: ShadowIndexClaim, h: _Shape) -> Cost:
    lengths = [
        (length(x.gadget.coefficients), length(x.placements.coefficients)) for x in claim.products
    ]
    steps, total = 0, max([h.a] + [h.a + g + p - 1 for g, p in lengths])
    for product, (g, p) in zip(claim.products, lengths):
        making = times(g, h.a) + 2 * times(h.a + g, 1)
        placing = times(p, h.a + g) + 2 * times(total, 1)
        steps += 256 + times(g, p) + _add_copies(product.gadget, h, h.edges, making)
        steps += _add_copies(product.placements, h, _support(product, h), placing)
    return Cost(steps, h.cells * (256 + 16 * h.k)) + held(2 * h.cells, total)


def _levels(h: _Shape, last: int) -> Iterator[tuple[int, int]]:
    """Each size from k down to `last`, with the number of sets of that size."""
    cells = h.cells
    for size in range(h.k, last - 1, -1):
        yield size, cells
        if cells >= _ENDLESS:
            return
        cells = cells * size // (h.n - size + 1)


def _shadow_length(h: _Shape) -> int:
    """The length of the weights of any shadow. Each is a sum of at most n of the size above."""
    return h.a + h.k * h.n.bit_length() // 64


def _shadows(h: _Shape, last: int) -> Cost:
    """The cost of the shadows down to the size `last`, and of a gcd of the weights of each."""
    a, steps, memory = _shadow_length(h), 0, 0
    for size, cells in _levels(h, last):
        faces = size * (2 + size // 4 + times(a, 1)) if size > last else 0
        steps += cells * (2 + faces + divided(a, a))
        memory = max(memory, 2 * cells * (128 + 8 * size) + held(3 * cells, a).memory)
    return Cost(steps, memory)


def shadow_index_cost(
    claim: ShadowIndexClaim, forced_divisor: Callable[[int, int, Weights], Cost]
) -> Cost:
    """An upper estimate for `claim.check()`. `forced_divisor` estimates the check of the graph."""
    if (h := _shape(claim)) is None:
        return _reading(claim.domain)
    reading = _reading(claim.domain)
    if 2 * h.k > h.n + 1:  # The check goes on with the complements of the edges.
        h, reading = h._replace(k=h.n - h.k), reading + Cost(2 * h.n * h.cells, 256 * h.cells)
    graph = Cost(h.n**2 // 8, 16 * h.n**2) + forced_divisor(
        h.n, _shadow_length(h), claim.obstruction
    )
    return reading + _evaluate(claim, h) + _shadows(h, 2) + graph


def hypergraph_spectrum_cost(claim: HypergraphSpectrumClaim, indices: Cost) -> Cost:
    """An upper estimate for `claim.check()`, if the checks of its indices cost `indices`."""
    if (h := _shape(claim)) is None:
        return _reading(claim.domain)
    a, wanted = _shadow_length(h), length([claim.multiplicity])
    # The conditions are evaluated for each index, and a few times more for the statement.
    conditions = (h.k + 1) * (16 + 4 * divided(a, a) + divided(wanted, a))
    evaluating = Cost((3 * len(claim.indices) + 8) * conditions)
    scanning = Cost(LONGEST_PERIOD * (16 + 4 * min(h.k, _MOST_CONDITIONS)), 64 * LONGEST_PERIOD)
    # Each index is read once more, to compare it with the hypergraph. Its own check costs more.
    comparing = sum([_reading(x.domain) for x in claim.indices if x.domain], Cost(0))
    own = _reading(claim.domain) + _shadows(h, 0) + evaluating + scanning
    return own + indices + Cost(2 * comparing.steps)


def shadow_credit(claim: UniformClaim) -> Cost:
    """What the claim earns for the n² entries of the graph in which its shadows end.

    A hypergraph with edges of one point lists only n cells, so its file does not pay for those.
    """
    n = claim.order() if _shape(claim) else 0
    return Cost(8 * min(n, limits.CERTIFIED_ORDER) ** 2)
