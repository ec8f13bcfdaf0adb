"""Lattices of integer pairs that are closed under the *swap* (b, c) ↦ (c, b).

The paper's primitivity lattice Φ is such a lattice. Each has one of five shapes, where p, q > 0:

    zero           {0}
    symmetric      ⟨(p, p)⟩
    skew           ⟨(q, −q)⟩
    rectangular    ⟨(p, p), (q, −q)⟩
    rhombic        ⟨(b, c), (c, b)⟩, with |b| ≠ |c|
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import gcd
from typing import Literal

from .integers import bezout

Pair = tuple[int, int]
Shape = Literal["zero", "symmetric", "skew", "rectangular", "rhombic"]


@dataclass(frozen=True)
class PairLattice:
    """The lattice ⟨(a, b), (0, d)⟩, in Hermite form. The default is {0}.

    Since the lattice is closed under the swap, a = 0 only for {0}.

    >>> lattice = PairLattice().joined((4, 1))
    >>> lattice.shape, lattice.basis, (5, 5) in lattice
    ('rhombic', ((4, 1), (1, 4)), True)
    """

    a: int = 0
    b: int = 0
    d: int = 0

    def reduced(self, pair: Pair) -> Pair:
        """The one representative of the pair's class modulo the lattice."""
        if not self.a:
            return pair
        quotient, rest = divmod(pair[0], self.a)
        y = pair[1] - quotient * self.b
        return rest, y % self.d if self.d else y

    def __contains__(self, pair: Pair) -> bool:
        return self.reduced(pair) == (0, 0)

    def joined(self, pair: Pair) -> "PairLattice":
        """The smallest lattice that contains this one, the pair and its swap."""
        a, b, d = self.a, self.b, self.d
        for x, y in (pair, pair[::-1]):
            g, s, t = bezout(a, x)
            if g:
                a, b, d = g, s * b + t * y, gcd(d, a // g * y - x // g * b)
            else:
                d = gcd(d, y)
        return PairLattice(a, b % d if d else b, d)

    @property
    def sum_gcd(self) -> int:
        """The gcd of b + c over the lattice."""
        return gcd(self.a + self.b, self.d)

    @property
    def difference_gcd(self) -> int:
        """The gcd of b − c over the lattice."""
        return gcd(self.a - self.b, self.d)

    @property
    def shape(self) -> Shape:
        if not self.d:
            return "zero" if not self.a else "symmetric" if self.a == self.b else "skew"
        # In the coordinates (b + c, b − c) the lattice is a full grid or a centred one.
        full = 2 * self.a * self.d == self.sum_gcd * self.difference_gcd
        return "rectangular" if full else "rhombic"

    @cached_property
    def basis(self) -> tuple[Pair, ...]:
        """The basis that the table of shapes above gives."""
        s, t = self.sum_gcd, self.difference_gcd
        if self.shape == "rhombic":
            return ((s + t) // 2, (s - t) // 2), ((s - t) // 2, (s + t) // 2)
        return tuple([pair for pair in ((s // 2, s // 2), (t // 2, -t // 2)) if pair[0]])

    def coordinates(self, first: Sequence[int], second: Sequence[int]) -> list[Sequence[int]]:
        """The coordinates of the members (first[t], second[t]), as a list for each basis vector."""
        basis = self.basis
        if basis == ((1, 0), (0, 1)):
            return [first, second]
        if basis == ((1, 1),):
            return [first]
        if len(basis) < 2:
            return [[b // step for b in first] for step, _ in basis]
        (p, q), (r, s) = basis
        determinant = p * s - q * r
        return [
            [(b * s - c * r) // determinant for b, c in zip(first, second)],
            [(c * p - b * q) // determinant for b, c in zip(first, second)],
        ]
