"""The groups that a search tries by itself: abelian ones, and those with a multiplier."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import gcd, prod
from random import Random

from ...algebra.fields import Field
from ...algebra.integers import divisors, factor
from ...algebra.permutations import Permutation, order_of, power


def _partitions(total: int, largest: int) -> Iterator[tuple[int, ...]]:
    if total == 0:
        yield ()
    for first in range(min(total, largest), 0, -1):
        yield from ((first, *rest) for rest in _partitions(total - first, first))


def abelian_groups(order: int) -> Iterator[tuple[int, ...]]:
    """The invariant factors of each, increasing. The cyclic group comes first."""
    primes = factor(order)
    for choice in product(*(_partitions(e, e) for _, e in primes)):
        ranks = reversed(range(max(map(len, choice), default=0)))
        yield tuple(
            prod(p ** parts[k] for (p, _), parts in zip(primes, choice) if k < len(parts))
            for k in ranks
        )


def _is_field(factors: tuple[int, ...]) -> bool:
    return len(factors) > 1 and factor(factors[-1]) == [(factors[0], 1)]


def multiplier_orders(factors: tuple[int, ...]) -> list[int]:
    """Those of the units of GF(q) for an elementary group, and else of some scalars."""
    if _is_field(factors):
        return divisors(prod(factors) - 1)[1:]
    totients = (p ** (e - 1) * (p - 1) if p > 2 else min(e, 2) for p, e in factor(factors[-1]))
    return sorted({d for totient in totients for d in divisors(totient)[1:]})


@dataclass(frozen=True)
class Abelian:
    """A product of cyclic groups, regular on each of `orbits` runs of points. The rest are fixed.

    In a run, the digits of a point are its coordinates, and the last changes fastest. A multiplier
    of order `twist` acts on every run; where it can, it may also rotate the runs.
    """

    factors: tuple[int, ...]
    orbits: int
    twist: int = 1

    @property
    def name(self) -> str:
        name = " × ".join(f"Z_{m}" for m in self.factors)
        return name + f" with a multiplier of order {self.twist}" * (self.twist > 1)

    def _affine(self, scale: int, axis: int | None) -> Permutation:
        """x ↦ scale·x, plus 1 in the coordinate `axis`."""
        images = [0]
        for k, m in enumerate(self.factors):
            images = [x * m + (scale * y + (k == axis)) % m for x in images for y in range(m)]
        return tuple(images)

    def _multiplier(self, random: Random) -> Permutation:
        m, exponent = prod(self.factors), self.factors[-1]
        field = Field(m) if _is_field(self.factors) else None
        units = [u for u in range(1, m if field else exponent) if field or gcd(u, exponent) == 1]
        while True:
            u = random.choice(units)
            unit = tuple(field.multiply(u, x) for x in range(m)) if field else self._affine(u, None)
            times, rest = divmod(order_of(unit), self.twist)
            if not rest:
                return power(unit, times)

    def generators(self, n: int, random: Random) -> tuple[Permutation, ...]:
        m, moves = prod(self.factors), [(self._affine(1, k), 1) for k in range(len(self.factors))]
        if self.twist > 1:
            cycle = random.choice(divisors(gcd(self.twist, self.orbits)))
            moves.append((self._multiplier(random), cycle))
        return tuple(
            (
                *(
                    (run - run % cycle + (run + 1) % cycle) * m + y
                    for run in range(self.orbits)
                    for y in move
                ),
                *range(m * self.orbits, n),
            )
            for move, cycle in moves
        )
