"""The ways in which an abelian group can act on a host, and keep it.

The group A has some regular orbits on the points, called *runs*, and fixes the other points. On
each class of equal parts it acts through a quotient of some order c. It permutes some of the parts
in sets of c, and a run meets each part of one such set in a coset. Every other part stays where it
is, and holds whole runs and fixed points.

For example, Z_15 acts on the type 5^3 through its quotient Z_3, with the residue classes modulo 3
as the parts. On K_n each part is one point, so the quotient is A itself.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, product
from math import prod
from typing import NamedTuple

from ...algebra.integers import divisors
from ...algebra.permutations import Permutation
from ...checker.matrices import Tuples
from ..host_graph import HostGraph

# The most arrangements of one group that are listed, if the host has several classes of parts.
_MOST = 64


class Share(NamedTuple):
    """How the group acts on one class of parts.

    It permutes the first `moved` parts through the quotient with these `moduli`. Each of the other
    parts holds `inner` runs.
    """

    parts: Tuples
    moduli: tuple[int, ...]
    moved: int
    inner: int

    def fixed(self, order: int) -> int:
        """The number of fixed points, if the group has this order."""
        return (len(self.parts) - self.moved) * (len(self.parts[0]) - self.inner * order)


def _shares(parts: Tuples, factors: tuple[int, ...]) -> list[Share]:
    """The ways in which the group can act on one class, with the fewest fixed points first."""
    m, size, found = prod(factors), len(parts[0]), list[Share]()
    inners = dict.fromkeys((size // m, 0))
    for moduli in product(*map(divisors, factors)) if size > 1 else [factors]:
        c = prod(moduli)
        if c > 1 and size % (m // c) == 0:
            for moved in range(c, len(parts) + 1, c):
                options = inners if moved < len(parts) else (0,)
                found += [Share(parts, moduli, moved, inner) for inner in options]
    found += [Share(parts, (1,) * len(factors), 0, inner) for inner in inners]
    return sorted(found, key=lambda share: share.fixed(m))


@dataclass(frozen=True)
class Arrangement:
    """The abelian group with the invariant `factors`, with a `Share` for each class of parts."""

    n: int
    factors: tuple[int, ...]
    shares: tuple[Share, ...]

    @property
    def fixed(self) -> int:
        """The number of fixed points."""
        m = prod(self.factors)
        return self.n - sum(len(x.parts) * len(x.parts[0]) - x.fixed(m) for x in self.shares)

    @property
    def exchanges_parts(self) -> bool:
        """Whether some involution takes a point to another part."""
        factors = (pair for share in self.shares for pair in zip(self.factors, share.moduli))
        return any(m % 2 == 0 and m // 2 % c for m, c in factors)

    def fixed_points(self) -> tuple[int, ...]:
        m, moving = prod(self.factors), set[int]()
        for parts, _, moved, inner in self.shares:
            moving.update(*parts[:moved], *(part[: inner * m] for part in parts[moved:]))
        return tuple(x for x in range(self.n) if x not in moving)

    def places(self) -> Permutation:
        """The host's points in the order of `ModularGroup`: run by run, then the fixed ones."""
        m, found = prod(self.factors), list[int]()
        for parts, moduli, moved, inner in self.shares:
            cosets, c = [0], prod(moduli)  # The coset of each element of the group.
            for order, modulus in zip(self.factors, moduli):
                cosets = [x * modulus + y % modulus for x in cosets for y in range(order)]
            for start in range(0, moved, c):
                unused = [iter(part) for part in parts[start : start + c]]
                found += [next(unused[k]) for k in cosets * (len(parts[0]) * c // m)]
            found += [x for part in parts[moved:] for x in part[: inner * m]]
        return (*found, *self.fixed_points())


def arrangements(host: HostGraph, factors: tuple[int, ...]) -> Iterator[Arrangement]:
    """Some ways in which the abelian group with these factors can act on the host and move points.

    >>> from balindex.designs.hosts import with_parts
    >>> next(arrangements(HostGraph(with_parts([2, 2, 2]), False), (6,))).places()
    (0, 2, 4, 1, 3, 5)
    """
    options = [_shares(parts, factors) for parts in host.classes]
    every = islice(product(*options), _MOST if len(options) > 1 else None)
    found = (Arrangement(host.n, factors, shares) for shares in every)
    return (arrangement for arrangement in found if arrangement.fixed < host.n)
