"""A largest invertible square among some rows: found modulo a prime, and confirmed exactly."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from math import gcd, isqrt, prod
from operator import sub

from flint import fmpz, fmpz_mat, nmod_mat

from ..matrix import Rows, from_flint

# Below 2⁶², so that a residue fits FLINT's word; and no number that an input is likely to hold.
_FIRST = 3**39


def primes() -> Iterator[int]:
    return (p for p in count(_FIRST, 2) if fmpz(p).is_prime())


def _independent_columns(matrix: fmpz_mat, prime: int) -> list[int]:
    reduced, rank = nmod_mat(matrix, prime).rref()
    columns = iter(range(matrix.ncols()))
    return [next(j for j in columns if int(reduced[i, j])) for i in range(rank)]


def independent_rows(rows: Rows) -> list[int]:
    """The first that are independent modulo a prime: nearly always as many as the rank."""
    return _independent_columns(fmpz_mat(rows).transpose(), next(primes()))


def _length(row: Iterable[int]) -> int:
    return isqrt(sum(x * x for x in row)) + 1


def part(rows: Rows, chosen: Sequence[int], columns: Sequence[int]) -> fmpz_mat:
    return fmpz_mat(len(chosen), len(columns), [rows[i][j] for i in chosen for j in columns])


class Minor:
    """`square` has the `basic` rows in the `pivots`, and `extra` has the `spare` rows in them.

    The pivots are those of an echelon form, so they fix each vector of the span.
    """

    def __init__(self, rows: Rows) -> None:
        whole = fmpz_mat(rows)
        for prime in primes():
            self.pivots = _independent_columns(whole, prime)
            self.basic = _independent_columns(whole.transpose(), prime)
            self.spare = sorted(set(range(whole.nrows())).difference(self.basic))
            self._others = sorted(set(range(whole.ncols())).difference(self.pivots))
            self.square = part(rows, self.basic, self.pivots)
            self.extra = part(rows, self.spare, self.pivots)
            rest = self.square.solve(part(rows, self.basic, self._others))
            self._rest, self._scale = rest.numer_denom()
            if self._is_echelon() and not self.unspanned([rows[i] for i in self.spare]):
                break

    def _is_echelon(self) -> bool:
        rows = zip(self.pivots, self._rest.tolist())
        return not any(x for pivot, row in rows for j, x in zip(self._others, row) if j < pivot)

    def unspanned(self, vectors: Rows) -> set[int]:
        """The positions of those that are no rational combination of the basic rows."""
        every = range(len(vectors))
        predicted = part(vectors, every, self.pivots) * self._rest
        gaps = predicted - part(vectors, every, self._others) * self._scale
        return {i for i, row in enumerate(gaps.tolist()) if any(row)}

    def widened(self, vectors: fmpz_mat) -> list[list[int]]:
        """The integer vectors of the span that have these entries in the pivots."""
        columns = [*self.pivots, *self._others]
        order = sorted(range(len(columns)), key=columns.__getitem__)
        others = ([x // self._scale for x in row] for row in (vectors * self._rest).tolist())
        rows = (first + second for first, second in zip(vectors.tolist(), others))
        return [[int(row[k]) for k in order] for row in rows]

    def determinant(self, divisor: fmpz) -> fmpz:
        """|det square|. Its quotient by a known divisor is rebuilt up to Hadamard's bound."""
        rows = from_flint(self.square)
        contents = fmpz(prod(gcd(*column) for column in zip(*rows)))
        divisor *= contents // divisor.gcd(contents)
        # A row may be replaced by its difference from the first, which hides what they share.
        shorter = (min(_length(row), _length(map(sub, row, rows[0]))) for row in rows[1:])
        bound = fmpz(prod(chain(map(_length, rows[:1]), shorter))) // divisor
        quotient, modulus = fmpz(0), fmpz(1)
        for p in primes():
            if modulus > 2 * bound:
                break
            if unit := int(divisor * modulus % p):
                gap = int(nmod_mat(self.square, p).det()) - int(divisor * quotient % p)
                quotient += modulus * (gap * pow(unit, -1, p) % p)
                modulus *= p
        return divisor * min(quotient, modulus - quotient)
