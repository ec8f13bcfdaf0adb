"""The groups that the search can choose by itself: abelian groups, perhaps with a multiplier.

An abelian group is given by its invariant factors, so (2, 6) is Z_2 × Z_6. A *multiplier* is an
automorphism x ↦ ux of that group, which is added to its translations as a further generator.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import gcd, prod
from random import Random

from ...algebra.fields import Field
from ...algebra.integers import divisors, factor
from ...algebra.permutations import Permutation, order_of, power


def _partitions(total: int, largest: int) -> Iterator[tuple[int, ...]]:
    """The partitions of `total` with no part above `largest`, each in decreasing order."""
    if total == 0:
        yield ()
    for first in range(min(total, largest), 0, -1):
        yield from ((first, *rest) for rest in _partitions(total - first, first))


def abelian_groups(order: int) -> Iterator[tuple[int, ...]]:
    """The invariant factors of each abelian group of this order. The cyclic group comes first.

    >>> list(abelian_groups(24))
    [(24,), (2, 12), (2, 2, 6)]
    """
    primes = factor(order)
    for choice in product(*(_partitions(e, e) for _, e in primes)):
        ranks = reversed(range(max(map(len, choice), default=0)))
        yield tuple(
            prod(p ** parts[k] for (p, _), parts in zip(primes, choice) if k < len(parts))
            for k in ranks
        )


def _is_extension_field(factors: tuple[int, ...]) -> bool:
    """Whether this is the additive group of GF(p^k) for some prime p and k > 1."""
    return len(factors) > 1 and factor(factors[-1]) == [(factors[0], 1)]


def multiplier_orders(factors: tuple[int, ...]) -> list[int]:
    """The orders above 1 of the multipliers that the search tries for this abelian group.

    For the additive group of a field, a multiplier is any unit of the field. Otherwise it is an
    integer prime to the group's exponent, and only some of the possible orders are listed.

    >>> multiplier_orders((7,)), multiplier_orders((3, 3))
    ([2, 3, 6], [2, 4, 8])
    """
    if _is_extension_field(factors):
        return divisors(prod(factors) - 1)[1:]
    totients = (p ** (e - 1) * (p - 1) if p > 2 else min(e, 2) for p, e in factor(factors[-1]))
    return sorted({d for totient in totients for d in divisors(totient)[1:]})


@dataclass(frozen=True)
class AbelianGroup:
    """An abelian group that has `orbits` regular orbits on the points, and fixes the other points.

    Each orbit is a run of consecutive points, and the fixed points come last. Within a run the
    points are the group's elements in lexicographic order. If `multiplier_order` is above 1, a
    multiplier of that order acts on every run, and may also permute the runs in cycles.

    >>> AbelianGroup((3,), orbits=2).generators(7, Random(0))
    ((1, 2, 0, 4, 5, 3, 6),)
    """

    factors: tuple[int, ...]
    orbits: int
    multiplier_order: int = 1

    @property
    def name(self) -> str:
        name = " × ".join(f"Z_{m}" for m in self.factors)
        if self.multiplier_order > 1:
            return f"{name} with a multiplier of order {self.multiplier_order}"
        return name

    def _affine(self, scale: int, axis: int | None) -> Permutation:
        """The map x ↦ scale·x + e on one run, where e is the unit vector of `axis`, or else 0."""
        images = [0]
        for k, m in enumerate(self.factors):
            shift = 1 if k == axis else 0
            images = [x * m + (scale * y + shift) % m for x in images for y in range(m)]
        return tuple(images)

    def _multiplier(self, random: Random) -> Permutation:
        """A random multiplier of the wanted order, as a permutation of one run."""
        m, exponent = prod(self.factors), self.factors[-1]
        field = Field(m) if _is_extension_field(self.factors) else None
        units = range(1, m) if field else [u for u in range(1, exponent) if gcd(u, exponent) == 1]
        while True:
            u = random.choice(units)
            unit = tuple(field.multiply(u, x) for x in range(m)) if field else self._affine(u, None)
            times, rest = divmod(order_of(unit), self.multiplier_order)
            if not rest:
                return power(unit, times)

    def _on_all_points(self, move: Permutation, n: int, cycle: int = 1) -> Permutation:
        """Apply `move` within each run, and permute the runs in cycles of the length `cycle`."""
        m = len(move)
        runs = (run - run % cycle + (run + 1) % cycle for run in range(self.orbits))
        return (*(run * m + y for run in runs for y in move), *range(m * self.orbits, n))

    def generators(self, n: int, random: Random) -> tuple[Permutation, ...]:
        """A translation for each factor, and then the multiplier, which is chosen at random."""
        found = [self._on_all_points(self._affine(1, k), n) for k in range(len(self.factors))]
        if self.multiplier_order > 1:
            cycle = random.choice(divisors(gcd(self.multiplier_order, self.orbits)))
            found.append(self._on_all_points(self._multiplier(random), n, cycle))
        return tuple(found)
