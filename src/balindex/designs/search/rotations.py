"""Cyclic groups that keep a host which is not complete multipartite, such as a circulant or a cube.

A *rotation* here is an automorphism of the host whose cycles all have one length, apart from its
fixed points. They are looked for among the powers of random automorphisms.
"""

from collections import Counter
from itertools import chain
from random import Random

from ...algebra.integers import divisors
from ...algebra.matrix import freeze
from ...algebra.permutations import Permutation, cycles, identity, order_of, power
from ..host_graph import HostGraph
from ..pattern import PatternGraph
from .automorphisms import LARGEST_ORDER, Automorphisms
from .budget import Budget

_DRAWS = 64
# How many rotations are kept that have the same order and the same number of fixed points.
_OF_A_KIND = 2


def rotations(host: HostGraph, budget: Budget) -> list[Permutation]:
    """Some rotations that move at least half of the points."""
    if not host.host.cells or host.n > LARGEST_ORDER:
        return []
    # Taking away the commonest entry keeps the automorphisms, and makes a dense host sparse.
    rows = host.matrix()
    ((usual, _),) = Counter(chain(*rows)).most_common(1)
    sparse = freeze([w - usual * (x != y) for y, w in enumerate(row)] for x, row in enumerate(rows))
    automorphisms, random = Automorphisms(PatternGraph(sparse, identity(host.n)), budget), Random(0)
    found: dict[tuple[int, int], dict[Permutation, None]] = {}
    for _ in range(_DRAWS if automorphisms.count > 1 else 0):
        g = automorphisms.random(random)
        order = order_of(g)
        budget.spend(host.n * 8)
        for length in (d for d in divisors(order)[1:] if d <= host.n):
            rotation = power(g, order // length)
            lengths = list(map(len, cycles(rotation)))
            if set(lengths) == {length} and 2 * sum(lengths) >= host.n:
                found.setdefault((length, len(lengths)), {})[rotation] = None
    return [rotation for kind in found.values() for rotation in list(kind)[:_OF_A_KIND]]
