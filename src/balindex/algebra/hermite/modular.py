"""The Hermite form of a lattice that contains m·ℤⁿ.

Entries can be reduced modulo m during the elimination, so no number grows far past m.

A row is stored as a polynomial, with its last entry as the constant term. That is only for speed:
FLINT then adds a multiple of one row to another in a single call. So in this module the index k
counts columns from the last.
"""

from collections.abc import Sequence
from math import prod

from flint import fmpz, fmpz_mat, fmpz_poly

Entries = Sequence[int | fmpz]


def _bezout(a: fmpz, b: fmpz) -> tuple[fmpz, fmpz, fmpz]:
    """(g, x, y) with g = gcd(a, b) = ax + by, for a > 0.

    This uses GMP's modular inverse, since Euclid's algorithm takes quadratic time on long numbers.
    """
    g = a.gcd(b)
    y = pow(b // g, -1, a // g)
    return g, (g - b * y) // a, y


class ModularForm:
    """The Hermite form of the lattice spanned by the rows and `modulus` times each unit vector.

    >>> ModularForm([[2, 3]], 2, fmpz(4)).matrix().tolist()
    [[2, 1], [0, 2]]
    """

    def __init__(self, rows: Sequence[Entries], width: int, modulus: fmpz) -> None:
        self._modulus, self._width = modulus, width
        waiting = [self._modulo(row[::-1]) for row in rows]
        # `_rows[k]` is the row whose pivot is in column k: that pivot, and the entries after it.
        self._rows = [self._eliminate(waiting, k) for k in reversed(range(width))][::-1]
        for k, (lead, tail) in enumerate(self._rows):
            self._rows[k] = lead, self._reduced(tail)

    def _modulo(self, coefficients: Entries) -> fmpz_poly:
        return fmpz_poly([x % self._modulus for x in coefficients])

    def _eliminate(self, waiting: list[fmpz_poly], k: int) -> tuple[fmpz, fmpz_poly]:
        """Clear column k of the waiting rows, and return the form's row with its pivot there."""
        lead, tail = self._modulus, fmpz_poly()
        for i, row in enumerate(waiting):
            value, row[k] = row[k] % self._modulus, 0
            if value % lead:
                g, s, t = _bezout(lead, value)
                waiting[i] = self._modulo((row * (lead // g) - tail * (value // g)).coeffs())
                lead, tail = g, self._modulo((tail * s + row * t).coeffs())
            elif value:
                waiting[i] = row - tail * (value // lead)
        waiting[:] = filter(None, waiting)
        return lead, tail

    def _reduced(self, row: fmpz_poly) -> fmpz_poly:
        """Subtract rows of the form, until each entry is at least 0 and below its pivot."""
        for k in reversed(range(row.length())):
            if value := row[k]:
                lead, tail = self._rows[k]
                times, row[k] = divmod(value % self._modulus, lead)
                if times and tail:
                    row -= tail * times
        return row

    def matrix(self, start: int = 0) -> fmpz_mat:
        """The upper triangular Hermite form, without its first `start` rows and columns."""
        size = self._width - start
        form = fmpz_mat(size, size)
        for k, (lead, tail) in enumerate(self._rows[:size]):
            for j, x in (*enumerate(tail.coeffs()), (k, lead)):
                form[size - 1 - k, size - 1 - j] = x
        return form

    def determinant(self, start: int = 0) -> fmpz:
        """The determinant of `matrix(start)`."""
        return prod((lead for lead, _ in self._rows[: self._width - start]), start=fmpz(1))

    def remainder(self, vector: Entries) -> list[fmpz]:
        """The vector reduced modulo the lattice: each entry is at least 0 and below its pivot."""
        row = self._reduced(self._modulo(vector[::-1]))
        return [fmpz(0)] * (self._width - row.length()) + row.coeffs()[::-1]
