"""The groups that the search can choose by itself: abelian groups, perhaps with a multiplier.

An abelian group is given by its invariant factors, so (2, 6) is Z_2 × Z_6. A *multiplier* is an
automorphism x ↦ ux of that group, which is added to its translations as a further generator.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from math import gcd, prod
from random import Random

from ...algebra.integers import divisors, factor
from ...algebra.permutations import Permutation, cycles, order_of, power
from ...groups.modular import ModularGroup, is_extension_field, renumbered
from .arrangements import Arrangement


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


def multiplier_orders(factors: tuple[int, ...]) -> list[int]:
    """The orders above 1 of the multipliers that the search tries for this abelian group.

    For the additive group of a field, a multiplier is any unit of the field. Otherwise it is an
    integer prime to the group's exponent, and only some of the possible orders are listed.

    >>> multiplier_orders((7,)), multiplier_orders((3, 3))
    ([2, 3, 6], [2, 4, 8])
    """
    if is_extension_field(factors):
        return divisors(prod(factors) - 1)[1:]
    totients = (p ** (e - 1) * (p - 1) if p > 2 else min(e, 2) for p, e in factor(factors[-1]))
    return sorted({d for totient in totients for d in divisors(totient)[1:]})


def _units(factors: tuple[int, ...]) -> list[int]:
    """All the multipliers of this abelian group, beginning with 1."""
    if is_extension_field(factors):
        return list(range(1, prod(factors)))
    return [u for u in range(1, factors[-1]) if gcd(u, factors[-1]) == 1]


def cyclic_multipliers(factors: tuple[int, ...]) -> list[tuple[int, int]]:
    """A generator and the order of each cyclic group of multipliers, the trivial group first.

    >>> cyclic_multipliers((7,))
    [(1, 1), (2, 3), (3, 6), (6, 2)]
    """
    group, found = ModularGroup.of(factors), dict[frozenset[int], int]()
    for u in _units(factors):
        powers = next((x for x in cycles(group.multiplication(u)) if 1 in x), [1])
        found.setdefault(frozenset(powers), u)
    return [(u, len(powers)) for powers, u in found.items()]


def _random_multiplier(group: ModularGroup, order: int, random: Random) -> int:
    """A random multiplier of this order, which must be one of the `multiplier_orders`."""
    units = _units(group.moduli)
    while True:
        unit = group.multiplication(random.choice(units))
        times, rest = divmod(order_of(unit), order)
        if not rest:
            return power(unit, times)[1]  # The point 1 is the group's element 1.


@dataclass(frozen=True)
class AbelianGroup:
    """An abelian group in its `arrangement` on the host.

    If `multiplier_order` is above 1, a multiplier of that order acts on every run, and may also
    permute the runs in cycles. That keeps only a complete host.
    """

    arrangement: Arrangement
    multiplier_order: int = 1

    def generators(self, random: Random) -> tuple[Permutation, ...]:
        """A translation for each factor, and then the multiplier, which is chosen at random."""
        n, r = self.arrangement.n, self.multiplier_order
        group = ModularGroup.of(self.arrangement.factors, self.arrangement.fixed)
        if r > 1:
            cycle = random.choice(divisors(gcd(r, group.runs(n))))
            group = replace(group, multiplier=_random_multiplier(group, r, random), cycle=cycle)
        return renumbered(group.generators(n), self.arrangement.places())
