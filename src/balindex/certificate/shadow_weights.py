"""Spells out the obstruction of a uniform hypergraph as one linear function of its edges.

The checker in `checker/shadows.py` takes the lcm of the divisors that several functions force. One
is the obstruction of the graph in which the shadows end. Each larger size j gives another: the
shadow's weight on the points 0 to j − 1, divided by the gcd d of the differences between its
weights. A suitable integer combination of these functions forces that lcm by itself.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, count
from math import factorial, gcd, lcm
from typing import NamedTuple

from ..checker.errors import need
from ..checker.obstruction import Weights
from ..checker.shadows import Edges, shadow, smaller_side
from .literal import numerators


class Function(NamedTuple):
    """The function Σ numerator·X(edge) / `modulus`. `numerators` has one number for each edge."""

    numerators: list[int]
    modulus: int


def _functions(h: Edges, n: int, phi: Weights) -> Iterator[Function]:
    """The functions that are constant modulo 1 on the copies of H, with the graph's one first."""
    need(phi.modulus > 0 and phi.fits(n), "obstruction", "the obstruction does not fit this order")
    h, k = smaller_side(h, n, len(next(iter(h))))  # This keeps the order of the edges.
    if k < 2:  # The graph has only loops, and φ reads only the loop at the point 0.
        yield Function([phi.diagonal * (edge == (0,)) for edge in h], phi.modulus)
        return
    w, level = numerators(phi), h
    sums = (sum(w[x][y] + w[y][x] for x, y in combinations(edge, 2)) for edge in h)
    yield Function([factorial(k - 2) * x for x in sums], phi.modulus)
    for size in range(k, 2, -1):
        first = tuple(range(size))
        if spacing := gcd(*[x - level[first] for x in level.values()]):
            yield Function([factorial(k - size) * (edge[:size] == first) for edge in h], spacing)
        level = shadow(level)


def _gap(h: Edges, f: Function) -> Fraction:
    """φ(H) − φ(H̄)."""
    on_average = Fraction(sum(f.numerators) * sum(h.values()), len(h))
    return (sum(w * x for w, x in zip(f.numerators, h.values())) - on_average) / f.modulus


def combined(h: Edges, n: int, phi: Weights) -> Function:
    """The single function. H lists every set of its size, and `phi` is the graph's obstruction."""
    total, *others = _functions(h, n, phi)
    for f in others:
        x, y = _gap(h, total), _gap(h, f)
        # For each prime, at most one residue of t lets the denominators cancel.
        wanted = lcm(x.denominator, y.denominator)
        t = next(t for t in count() if (x + t * y).denominator == wanted)
        modulus = lcm(total.modulus, f.modulus)
        old, new = modulus // total.modulus, t * (modulus // f.modulus)
        total = Function([old * a + new * b for a, b in zip(total[0], f[0])], modulus)
    common = gcd(total.modulus, *total.numerators)
    return Function([x // common for x in total.numerators], total.modulus // common)
