"""The spectrum of a matrix: the orders n at which it has a signed design with a given λ.

The matrix is padded to order n with isolated points. Once n ≥ 4 and two points have been added, the
paper's Theorem 4.5 reduces to three divisibility conditions on λ and n.
docs/mathematics/spectrum.md proves this, and "the theorem" below means that result. The few
smaller orders are certified one by one.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import permutations
from math import gcd, lcm
from typing import NamedTuple

from ..algebra.integers import abridged, decimal, factor
from ..algebra.lattice import order_of
from ..algebra.matrix import Matrix
from ..certificate import Certificate
from ..display import ROWS, Panel, card
from ..errors import InternalError, InvalidInput
from ..limits import whole_number

# The residues are listed only if the number to be factored has at most so many bits and primes.
_FACTORED_BITS = 128
_LISTED_PRIMES = 10
# With more residues than this, `str` states congruences instead.
_RESIDUES_SHOWN = 16


class Divisors(NamedTuple):
    """The theorem's conditions: `pairs` divides λ, `degrees` λ(n − 1), and `copies` λn(n − 1).

    docs/mathematics/spectrum.md calls these numbers f, g and m. `sign` is the sign of the matrix's
    off-diagonal sum, which λ must share.
    """

    pairs: int
    degrees: int
    copies: int
    sign: int

    def least_multiplicity(self, n: int) -> int:
        """The λ nearest to 0 that meets the conditions at order n."""
        degrees = self.degrees // gcd(self.degrees, n - 1)
        return self.sign * lcm(self.pairs, degrees, self.copies // gcd(self.copies, n * (n - 1)))


def divisors_of(a: Matrix) -> Divisors:
    """The conditions for this matrix. For a triangle, 2 divides λ(n − 1) and 6 divides λn(n − 1).

    >>> from balindex.algebra.matrix import freeze
    >>> divisors_of(freeze([[0, 1, 1], [1, 0, 1], [1, 1, 0]]))
    Divisors(pairs=1, degrees=2, copies=6, sign=1)
    """
    total, trace = sum(a.out_sums), sum(a.diagonal)
    if total == 0:
        return Divisors(1, 1, 1, 0)
    pairs = sorted({(a[x][y], a[y][x]) for x, y in permutations(range(len(a)), 2)})
    h = gcd(*(b - c for b, c in pairs))
    # The parity of the number of pairs whose difference A_xy − A_yx is an odd multiple of h.
    bad = (2 * a.upper_sum() - total) // h % 2 if h else 0
    lines = list(zip(a.diagonal, a.out_sums, a.in_sums))
    return Divisors(
        order_of(pairs, (1, 1), 1),
        order_of(lines, (trace, total, total), abs(total)),
        abs(total) * (1 + bad),
        1 if total > 0 else -1,
    )


def _is_multiple(multiplicity: int, least: int) -> bool:
    """Whether λ is a positive multiple of `least`: the coefficients must have a positive total."""
    return multiplicity % least == 0 < multiplicity // least if least else multiplicity == 0


@dataclass(frozen=True, repr=False)
class Spectrum:
    """All orders n at which a graph has a signed design with a given λ. `spectrum` returns this.

    The test `n in orders` answers at once, however large n is. `str(orders)` gives the spectrum in
    words. If there are more than 16 congruence classes, those words state one congruence for n and
    one for n(n − 1).

    Attributes:
        multiplicity: The λ that was asked for.
        start: The order of the graph itself, isolated vertices included. No smaller order is
            considered.
    """

    multiplicity: int
    start: int
    _divisors: Divisors
    _least: dict[int, int] = field(hash=False)  # the least λ of each certified order

    @property
    def certified(self) -> tuple[int, ...]:
        """The first four or five orders, whose least λ was proved by a checked certificate.

        For all larger orders, the answer rests on a theorem.
        """
        return tuple(self._least)

    def least_multiplicity(self, n: int) -> int:
        """Return the least λ of a signed design of order n. Every other λ is a multiple of it.

        This equals `balance(matrix, order=n).multiplicity`, but takes no time even for a huge n.
        """
        n = whole_number(n, "n")
        if n < self.start:
            raise InvalidInput(f"n must be at least the matrix's own order, {self.start}")
        return self._least[n] if n in self._least else self._divisors.least_multiplicity(n)

    def __contains__(self, n: int) -> bool:
        fits = whole_number(n, "n") >= self.start
        return fits and _is_multiple(self.multiplicity, self.least_multiplicity(n))

    def up_to(self, last: int) -> list[int]:
        """Return the orders in the spectrum that are at most `last`."""
        return [n for n in range(self.start, whole_number(last, "last") + 1) if n in self]

    def _meets_conditions(self, n: int) -> bool:
        """Whether n meets the theorem's conditions. If n = 1 does not, then no order does."""
        return _is_multiple(self.multiplicity, self._divisors.least_multiplicity(n))

    @property
    def exceptions(self) -> tuple[int, ...]:
        """The orders from `start` on that meet the congruences, and yet have no signed design."""
        return tuple(n for n in self._least if self._meets_conditions(n) and n not in self)

    @cached_property
    def _moduli(self) -> tuple[int, int]:
        """Coprime a and b such that the conditions say n ≡ 1 (mod a) and n(n − 1) ≡ 0 (mod b)."""
        if not self._meets_conditions(1):
            return 1, 1
        degrees, copies = (d // gcd(d, self.multiplicity) for d in self._divisors[1:3])
        # The part of `copies` whose primes divide n − 1, and so cannot divide n.
        shared = gcd(copies, pow(degrees, copies.bit_length(), copies))
        rest = copies // shared
        # A single factor 2 asks nothing, since n(n − 1) is always even.
        return lcm(degrees, shared), rest // 2 if rest % 4 == 2 else rest

    @property
    def modulus(self) -> int:
        """The modulus of the congruence classes that make up the spectrum."""
        return self._moduli[0] * self._moduli[1]

    @cached_property
    def residues(self) -> tuple[int, ...] | None:
        """The residues of those classes modulo `modulus`, in increasing order.

        The value is None if there are more than 1,024 classes, or if finding them would mean
        factoring a number above 2¹²⁸.
        """
        if not self._meets_conditions(1):
            return ()
        modulus, rest = self._moduli
        if rest.bit_length() > _FACTORED_BITS or len(primes := factor(rest)) > _LISTED_PRIMES:
            return None
        # Modulo each prime power, n is 0 or 1. The Chinese remainder theorem combines the choices.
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
        if pairs == 1:
            return f"λ is always {kind}"
        return f"λ is always a {kind} multiple of {decimal(pairs)}"

    def __str__(self) -> str:
        if self.residues == ():
            return f"no order: {self._why_empty()}"
        (linear, quadratic), classes = self._moduli, self.residues
        if classes is None or len(classes) > _RESIDUES_SHOWN:
            words = f"n ≡ 1 (mod {decimal(linear)}) and " if linear > 1 else ""
            words += f"n(n − 1) ≡ 0 (mod {decimal(quadratic)}),"
        elif self.modulus > 1:
            words = f"n ≡ {', '.join(map(decimal, classes))} (mod {decimal(self.modulus)}),"
        else:
            words = "every"
        but = f", except {' and '.join(map(str, self.exceptions))}" if self.exceptions else ""
        return f"{words} n ≥ {self.start}{but}"

    def __repr__(self) -> str:
        return f"<Spectrum, λ = {decimal(self.multiplicity)}: {self}>"

    def _repr_html_(self) -> str:
        rows = [
            [
                str(n),
                abridged(self.least_multiplicity(n)),
                "yes" if n in self else "no",
                "certificate" if n in self.certified else "theorem",
            ]
            for n in range(self.start, self.start + ROWS)
        ]
        wanted = f"λ = {abridged(self.multiplicity)}"
        headings = ["n", "least λ", f"signed design with {wanted}", "shown by"]
        first_orders = Panel("The first orders", headings, rows, ROWS)
        return card(f"The orders of the signed designs with {wanted}: {self}", first_orders)


def confirm(spectrum: Spectrum, certificate: Certificate) -> None:
    """Raise `InternalError` unless the spectrum agrees with the checked certificate of an order."""
    said = certificate.statement
    if spectrum.least_multiplicity(said.order) != said.multiplicity:
        raise InternalError(f"the spectrum disagrees with the certificate at order {said.order}")


def spectrum_of(a: Matrix, multiplicity: int, certify: Callable[[int], Certificate]) -> Spectrum:
    """The spectrum of the matrix for this λ. `certify(n)` gives the checked certificate at order n.

    The orders that the theorem does not cover are certified. So are the first two that it covers,
    as a test of the theorem.
    """
    first, divisors, least = max(4, len(a) + 2), divisors_of(a), dict[int, int]()
    for n in range(len(a), first + 2):
        least[n] = certify(n).statement.multiplicity or 0
        by_theorem = divisors.least_multiplicity(n)
        # Below `first` the conditions are still necessary, though they may not be sufficient.
        if least[n] != by_theorem and (n >= first or not _is_multiple(least[n], by_theorem)):
            raise InternalError(f"the spectrum disagrees with the certificate at order {n}")
    return Spectrum(multiplicity, len(a), divisors, least)
