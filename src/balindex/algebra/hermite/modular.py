"""The Hermite form of a lattice that holds m·ℤⁿ, in which no number grows far past m.

A row is kept as a polynomial whose leading coefficient is its first entry. That is only for speed:
FLINT then adds a multiple of one row to another in a single call.
"""

from collections.abc import Sequence
from math import prod

from flint import fmpz, fmpz_mat, fmpz_poly

Entries = Sequence[int | fmpz]


def _bezout(a: fmpz, b: fmpz) -> tuple[fmpz, fmpz, fmpz]:
    """(g, x, y) with g = gcd(a, b) = ax + by, for a > 0. GMP's inverse is not quadratic."""
    g = a.gcd(b)
    y = pow(b // g, -1, a // g)
    return g, (g - b * y) // a, y


class ModularForm:
    """Of the lattice that the rows span together with m times each unit vector."""

    def __init__(self, rows: Sequence[Entries], width: int, modulus: fmpz) -> None:
        self._modulus, self._width = modulus, width
        waiting = [self._wrapped(row[::-1]) for row in rows]
        # For each column from the last: the diagonal entry, and what follows it in its row.
        self._rows = [self._eliminate(waiting, k) for k in reversed(range(width))][::-1]
        for k, (lead, tail) in enumerate(self._rows):
            self._rows[k] = lead, self._reduced(tail)

    def _wrapped(self, coefficients: Entries) -> fmpz_poly:
        return fmpz_poly([x % self._modulus for x in coefficients])

    def _eliminate(self, waiting: list[fmpz_poly], k: int) -> tuple[fmpz, fmpz_poly]:
        lead, tail = self._modulus, fmpz_poly()
        for i, row in enumerate(waiting):
            value, row[k] = row[k] % self._modulus, 0
            if value % lead:
                g, s, t = _bezout(lead, value)
                waiting[i] = self._wrapped((row * (lead // g) - tail * (value // g)).coeffs())
                lead, tail = g, self._wrapped((tail * s + row * t).coeffs())
            elif value:
                waiting[i] = row - tail * (value // lead)
        waiting[:] = filter(None, waiting)
        return lead, tail

    def _reduced(self, row: fmpz_poly) -> fmpz_poly:
        for k in reversed(range(row.length())):
            if value := row[k]:
                lead, tail = self._rows[k]
                times, row[k] = divmod(value % self._modulus, lead)
                if times and tail:
                    row -= tail * times
        return row

    def matrix(self, start: int = 0) -> fmpz_mat:
        """The form, without the rows and columns before `start`."""
        size = self._width - start
        form = fmpz_mat(size, size)
        for k, (lead, tail) in enumerate(self._rows[:size]):
            for j, x in (*enumerate(tail.coeffs()), (k, lead)):
                form[size - 1 - k, size - 1 - j] = x
        return form

    def determinant(self, start: int = 0) -> fmpz:
        return prod((lead for lead, _ in self._rows[: self._width - start]), start=fmpz(1))

    def remainder(self, vector: Entries) -> list[fmpz]:
        """The least vector with no negative entry that differs from this one by a member."""
        row = self._reduced(self._wrapped(vector[::-1]))
        return [fmpz(0)] * (self._width - row.length()) + row.coeffs()[::-1]
