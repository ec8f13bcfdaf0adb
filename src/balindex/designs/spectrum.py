"""The orders at which a matrix, padded with isolated points, has a signed design with some λ.

With two isolated points the local lattice falls into three conditions on λ and n, which
docs/designs.md derives. The few orders below that are certified one by one.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import permutations
from math import gcd, lcm
from typing import NamedTuple

from ..algebra.integers import decimal, factor
from ..algebra.lattice import order_of
from ..algebra.matrix import Matrix
from ..certificate import Certificate
from ..errors import InternalError, InvalidInput
from ..limits import whole_number

_FACTORED_BITS = 128
_LISTED_PRIMES = 10
_RESIDUES_SHOWN = 16


class Divisors(NamedTuple):
    """They must divide λ, λ(n − 1) and λn(n − 1). `sign` is that of the off-diagonal sum."""

    pairs: int
    degrees: int
    copies: int
    sign: int

    def least_multiplicity(self, n: int) -> int:
        degrees = self.degrees // gcd(self.degrees, n - 1)
        return self.sign * lcm(self.pairs, degrees, self.copies // gcd(self.copies, n * (n - 1)))


def divisors_of(a: Matrix) -> Divisors:
    total, trace = sum(a.out_sums), sum(a.diagonal)
    if total == 0:
        return Divisors(1, 1, 1, 0)
    pairs = sorted({(a[x][y], a[y][x]) for x, y in permutations(range(len(a)), 2)})
    h = gcd(*(b - c for b, c in pairs))
    bad = (2 * a.upper_sum() - total) // h % 2 if h else 0
    lines = list(zip(a.diagonal, a.out_sums, a.in_sums))
    return Divisors(
        order_of(pairs, (1, 1), 1),
        order_of(lines, (trace, total, total), abs(total)),
        abs(total) * (1 + bad),
        1 if total > 0 else -1,
    )


def _is_multiple(multiplicity: int, least: int) -> bool:
    """A balancing has a positive total."""
    return multiplicity % least == 0 < multiplicity // least if least else multiplicity == 0


@dataclass(frozen=True, repr=False)
class Spectrum:
    """The orders n ≥ `start` with a signed design whose λ is `multiplicity`.

    They are those with n % `modulus` in `residues`, but for the `exceptions`. `certified` lists
    the orders that were certified one by one; for all others the answer rests on a theorem.
    """

    multiplicity: int
    start: int
    _divisors: Divisors
    _least: dict[int, int] = field(hash=False)

    @property
    def certified(self) -> tuple[int, ...]:
        return tuple(self._least)

    def least_multiplicity(self, n: int) -> int:
        """The λ of `balance(matrix, order=n)`, at once for any n. Every other is a multiple."""
        n = whole_number(n, "n")
        if n < self.start:
            raise InvalidInput(f"n must be at least the matrix's own order, {self.start}")
        return self._least[n] if n in self._least else self._divisors.least_multiplicity(n)

    def __contains__(self, n: int) -> bool:
        fits = whole_number(n, "n") >= self.start
        return fits and _is_multiple(self.multiplicity, self.least_multiplicity(n))

    def up_to(self, last: int) -> list[int]:
        """Its orders, as far as `last`."""
        return [n for n in range(self.start, whole_number(last, "last") + 1) if n in self]

    def _passes(self, n: int) -> bool:
        return _is_multiple(self.multiplicity, self._divisors.least_multiplicity(n))

    @property
    def exceptions(self) -> tuple[int, ...]:
        """The orders from `start` on that meet the congruences, and yet have no signed design."""
        return tuple(n for n in self._least if self._passes(n) and n not in self)

    @cached_property
    def _moduli(self) -> tuple[int, int]:
        """Coprime a and b: the congruences are n ≡ 1 (mod a) and n(n − 1) ≡ 0 (mod b)."""
        if not self._passes(1):
            return 1, 1
        degrees, copies = (d // gcd(d, self.multiplicity) for d in self._divisors[1:3])
        shared = gcd(copies, pow(degrees, copies.bit_length(), copies))
        rest = copies // shared
        return lcm(degrees, shared), rest // 2 if rest % 4 == 2 else rest

    @property
    def modulus(self) -> int:
        return self._moduli[0] * self._moduli[1]

    @cached_property
    def residues(self) -> tuple[int, ...] | None:
        """None if there are over 1,024, or if finding them would mean factoring a long number."""
        if not self._passes(1):
            return ()
        modulus, rest = self._moduli
        if rest.bit_length() > _FACTORED_BITS or len(primes := factor(rest)) > _LISTED_PRIMES:
            return None
        found = [1 % modulus]
        for q in (p**e for p, e in primes):
            step = pow(modulus, -1, q)
            found = [r + (end - r) * step % q * modulus for r in found for end in (0, 1)]
            modulus *= q
        return tuple(sorted(found))

    def _why_empty(self) -> str:
        if not self._divisors.sign:
            return "λ is always 0"
        kind = "positive" if self._divisors.sign > 0 else "negative"
        pairs = self._divisors.pairs
        return (
            f"λ is always {kind}"
            if pairs == 1
            else (f"λ is always a {kind} multiple of {decimal(pairs)}")
        )

    def __str__(self) -> str:
        if self.residues == ():
            return f"no order: {self._why_empty()}"
        (linear, quadratic), classes = self._moduli, self.residues
        if classes is None or len(classes) > _RESIDUES_SHOWN:
            words = f"n ≡ 1 (mod {decimal(linear)}) and " * (linear > 1)
            words += f"n(n − 1) ≡ 0 (mod {decimal(quadratic)}),"
        elif self.modulus > 1:
            words = f"n ≡ {', '.join(map(decimal, classes))} (mod {decimal(self.modulus)}),"
        else:
            words = "every"
        but = f", except {' and '.join(map(str, self.exceptions))}" if self.exceptions else ""
        return f"{words} n ≥ {self.start}{but}"

    def __repr__(self) -> str:
        return f"<Spectrum, λ = {decimal(self.multiplicity)}: {self}>"


def confirm(spectrum: Spectrum, certificate: Certificate) -> None:
    """Hold the spectrum to the checked certificate of one order."""
    said = certificate.statement
    if spectrum.least_multiplicity(said.order) != said.multiplicity:
        raise InternalError(f"the spectrum disagrees with the certificate at order {said.order}")


def spectrum_of(a: Matrix, multiplicity: int, certify: Callable[[int], Certificate]) -> Spectrum:
    """`certify` gives the checked certificate at an order. Two orders test the theorem."""
    first, divisors, least = max(4, len(a) + 2), divisors_of(a), dict[int, int]()
    for n in range(len(a), first + 2):
        least[n], by_theorem = (
            certify(n).statement.multiplicity or 0,
            divisors.least_multiplicity(n),
        )
        # Below the first order the conditions are still necessary.
        if least[n] != by_theorem and (n >= first or not _is_multiple(least[n], by_theorem)):
            raise InternalError(f"the spectrum disagrees with the certificate at order {n}")
    return Spectrum(multiplicity, len(a), divisors, least)
