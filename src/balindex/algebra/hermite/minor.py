"""A largest invertible square submatrix of an integer matrix.

The submatrix is found modulo a large prime, which is fast. It is then confirmed over the rationals,
and if the prime hid a pivot, the next prime is tried.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from math import gcd, isqrt, prod
from operator import sub

from flint import fmpz, fmpz_mat, nmod_mat

from ..matrix import Rows, from_flint

# The primes start here. This is below 2⁶², so that a residue fits FLINT's machine word. It is also
# far from the round numbers and well-known primes that an input is likely to contain.
_FIRST = 3**39


def primes() -> Iterator[int]:
    """The large primes that are used as moduli, always in the same order."""
    return (p for p in count(_FIRST, 2) if fmpz(p).is_prime())


def _independent_columns(matrix: fmpz_mat, prime: int) -> list[int]:
    """The columns that are independent of those before them, modulo the prime."""
    reduced, rank = nmod_mat(matrix, prime).rref()
    columns = iter(range(matrix.ncols()))
    return [next(j for j in columns if int(reduced[i, j])) for i in range(rank)]


def independent_rows(rows: Rows) -> list[int]:
    """The positions of the rows that are independent of those before them, modulo a large prime.

    These rows are independent over the rationals too. Their number is nearly always the rank.

    >>> independent_rows([[1, 2], [2, 4], [0, 1]])
    [0, 2]
    """
    return _independent_columns(fmpz_mat(rows).transpose(), next(primes()))


def _length(row: Iterable[int]) -> int:
    """An integer above the Euclidean length of the row."""
    return isqrt(sum(x * x for x in row)) + 1


def part(rows: Rows, chosen: Sequence[int], columns: Sequence[int]) -> fmpz_mat:
    """The submatrix in the chosen rows and these columns."""
    return fmpz_mat(len(chosen), len(columns), [rows[i][j] for i in chosen for j in columns])


class Minor:
    """Splits some rows into `basic` rows, a basis of their rational span, and the `spare` rows.

    `pivots` lists the pivot columns of an echelon form. A vector of the span is determined by its
    entries in those columns. Restricted to them, the basic rows form the invertible matrix
    `square`, and the spare rows form the matrix `extra`.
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
            # A vector of the span with v in the pivots has v·_rest/_scale in the other columns.
            rest = self.square.solve(part(rows, self.basic, self._others))
            self._rest, self._scale = rest.numer_denom()
            if self._is_echelon() and not self.unspanned([rows[i] for i in self.spare]):
                break

    def _is_echelon(self) -> bool:
        """Whether the pivots modulo the prime are also the pivots over the rationals."""
        rows = zip(self.pivots, self._rest.tolist())
        return not any(x for pivot, row in rows for j, x in zip(self._others, row) if j < pivot)

    def unspanned(self, vectors: Rows) -> set[int]:
        """The positions of the vectors that are not rational combinations of the basic rows."""
        every = range(len(vectors))
        predicted = part(vectors, every, self.pivots) * self._rest
        gaps = predicted - part(vectors, every, self._others) * self._scale
        return {i for i, row in enumerate(gaps.tolist()) if any(row)}

    def widened(self, vectors: fmpz_mat) -> list[list[int]]:
        """The vectors of the span that have these entries in the pivots. They must be integral."""
        columns = [*self.pivots, *self._others]
        order = sorted(range(len(columns)), key=columns.__getitem__)
        others = ([x // self._scale for x in row] for row in (vectors * self._rest).tolist())
        rows = (first + second for first, second in zip(vectors.tolist(), others))
        return [[int(row[k]) for k in order] for row in rows]

    def determinant(self, divisor: fmpz) -> fmpz:
        """The absolute value of the determinant of `square`, given a divisor of it.

        The quotient is computed modulo primes, and put together by the Chinese remainder theorem.
        Hadamard's bound says how many primes are needed, so a large divisor saves most of them.
        """
        rows = from_flint(self.square)
        # The product of the columns' gcds is another divisor.
        contents = fmpz(prod(gcd(*column) for column in zip(*rows)))
        divisor *= contents // divisor.gcd(contents)
        # Subtracting the first row from another keeps the determinant, and may lower the bound.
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
