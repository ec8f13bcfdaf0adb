"""The divisibility conditions on the order n of a design, and the congruence classes they give.

For a simple graph with E edges whose degrees have the gcd g, the conditions are that g divides
λ(n − 1) and that 2E divides λn(n − 1). docs/mathematics/spectrum.md gives them for any matrix, and
proves that they are necessary at every order, even for a design with signs. An order that meets
them is *admissible*.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, permutations
from math import gcd, lcm, prod
from typing import NamedTuple

from flint import fmpz, fmpz_mat

from .matrices import Rows, transposed
from .statement import digits, json_integer

# The residues are listed only if the number to be factored has at most so many bits and primes.
_FACTORED_BITS = 128
_LISTED_PRIMES = 10
# With more residues than this, the words state congruences instead.
RESIDUES_SHOWN = 16
# FLINT is given so many vectors at a time, since it is slow on a very tall matrix.
_BATCH = 32


class Divisors(NamedTuple):
    """The conditions: `pairs` divides λ, `degrees` divides λ(n − 1), and `copies` λn(n − 1).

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


def _basis(vectors: Rows) -> list[list[int]]:
    """The Hermite basis of the lattice that the vectors span."""
    basis: list[list[int]] = []
    for k in range(0, len(vectors), _BATCH):
        rows = fmpz_mat([*basis, *vectors[k : k + _BATCH]]).hnf().tolist()
        basis = [[int(x) for x in row] for row in rows if any(row)]
    return basis


def _order_modulo(vectors: Rows, target: list[int], denominator: int) -> int:
    """The least C > 0 that puts C·target/denominator in the lattice. Some C must do so.

    C is the index of the lattice in the one that has target/denominator as a further generator.
    That index is the ratio of the products of the pivots in the two Hermite bases.
    """
    lattice = [[denominator * x for x in row] for row in _basis(vectors)]
    larger = _basis([*lattice, target])
    before, after = (prod([next(x for x in row if x) for row in b]) for b in (lattice, larger))
    return before // after


def divisors_of(a: Rows) -> Divisors:
    """The conditions for this matrix. For a triangle, 2 divides λ(n − 1) and 6 divides λn(n − 1).

    >>> divisors_of([[0, 1, 1], [1, 0, 1], [1, 1, 0]])
    Divisors(pairs=1, degrees=2, copies=6, sign=1)
    """
    points = enumerate(zip(a, transposed(a)))
    lines = [(row[x], sum(row) - row[x], sum(column) - row[x]) for x, (row, column) in points]
    trace, total = sum(line[0] for line in lines), sum(line[1] for line in lines)
    if total == 0:
        return Divisors(1, 1, 1, 0)
    pairs = [(a[x][y], a[y][x]) for x, y in permutations(range(len(a)), 2) if a[x][y] or a[y][x]]
    h, upper = gcd(*[b - c for b, c in pairs]), sum(sum(row[x + 1 :]) for x, row in enumerate(a))
    # The parity of the number of pairs whose difference A_xy − A_yx is an odd multiple of h.
    bad = (2 * upper - total) // h % 2 if h else 0
    return Divisors(
        _order_modulo([pair for pair, _ in groupby(sorted(pairs))], [1, 1], 1),
        _order_modulo(lines, [trace, total, total], abs(total)),
        abs(total) * (1 + bad),
        1 if total > 0 else -1,
    )


def is_multiple(multiplicity: int, least: int) -> bool:
    """Whether λ is a positive multiple of `least`: the coefficients must have a positive total."""
    return multiplicity % least == 0 < multiplicity // least if least else multiplicity == 0


def _moduli(orders: "Admissible") -> tuple[int, int]:
    """Coprime a and b such that the conditions say n ≡ 1 (mod a) and n(n − 1) ≡ 0 (mod b)."""
    if orders.is_empty():
        return 1, 1
    both = orders.divisors.degrees, orders.divisors.copies
    degrees, copies = (d // gcd(d, orders.multiplicity) for d in both)
    # The part of `copies` whose primes divide n − 1, and so cannot divide n.
    shared = gcd(copies, pow(degrees, copies.bit_length(), copies))
    rest = copies // shared
    # A single factor 2 asks nothing, since n(n − 1) is always even.
    return lcm(degrees, shared), rest // 2 if rest % 4 == 2 else rest


def _residues(orders: "Admissible") -> tuple[int, ...] | None:
    if orders.is_empty():
        return ()
    modulus, rest = orders.moduli
    if rest.bit_length() > _FACTORED_BITS or len(primes := fmpz(rest).factor()) > _LISTED_PRIMES:
        return None
    # Modulo each prime power, n is 0 or 1. The Chinese remainder theorem combines the choices.
    found = [1 % modulus]
    for q in (int(p**e) for p, e in primes):
        step = pow(modulus, -1, q)
        found = [r + (end - r) * step % q * modulus for r in found for end in (0, 1)]
        modulus *= q
    return tuple(sorted(found))


def classes_text(residues: tuple[int, ...], modulus: int) -> str:
    return f"n ≡ {', '.join(map(digits, residues))} (mod {digits(modulus)})"


class Orders(ABC):
    """The orders that meet the conditions of a matrix or a hypergraph, for λ = `multiplicity`."""

    multiplicity: int

    @abstractmethod
    def least_multiplicity(self, n: int) -> int:
        """The λ nearest to 0 that meets the conditions at order n."""

    @abstractmethod
    def unit(self) -> int:
        """The λ nearest to 0 that meets the conditions at some order."""

    @abstractmethod
    def modulus(self) -> int:
        """A period of the admissible orders."""

    @property
    @abstractmethod
    def residues(self) -> tuple[int, ...] | None:
        """The admissible residues in increasing order, or None if they are too costly to list."""

    @abstractmethod
    def words(self) -> str:
        """The condition on n, which is empty if every n is admissible. Some n must be."""

    def __contains__(self, n: int) -> bool:
        return is_multiple(self.multiplicity, self.least_multiplicity(n))

    def is_empty(self) -> bool:
        return not is_multiple(self.multiplicity, self.unit())

    def why_none(self) -> str:
        """The reason why no order is admissible, if none is."""
        unit = self.unit()
        kind = "positive" if unit > 0 else "negative" if unit else "0"
        multiple = f"a {kind} multiple of {digits(abs(unit))}"
        return f"λ is always {multiple if abs(unit) > 1 else kind}"

    def values(self) -> dict[str, object]:
        residues = None if self.residues is None else [json_integer(r) for r in self.residues]
        numbers = {"lambda": self.multiplicity, "modulus": self.modulus()}
        return {**{key: json_integer(x) for key, x in numbers.items()}, "residues": residues}


@dataclass(frozen=True)
class Admissible(Orders):
    """The admissible orders of a matrix."""

    divisors: Divisors
    multiplicity: int

    moduli = cached_property(_moduli)
    residues = cached_property(_residues)

    def least_multiplicity(self, n: int) -> int:
        return self.divisors.least_multiplicity(n)

    def unit(self) -> int:
        return self.least_multiplicity(1)

    def modulus(self) -> int:
        return self.moduli[0] * self.moduli[1]

    def words(self) -> str:
        (linear, quadratic), residues = self.moduli, self.residues
        if residues is None or len(residues) > RESIDUES_SHOWN:
            first = f"n ≡ 1 (mod {digits(linear)}) and " if linear > 1 else ""
            return f"{first}n(n − 1) ≡ 0 (mod {digits(quadratic)})"
        return classes_text(residues, self.modulus()) if self.modulus() > 1 else ""
