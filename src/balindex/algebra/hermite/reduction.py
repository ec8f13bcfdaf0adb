"""LLL reduction of a Hermite form in which a few columns have very long entries.

LLL is slow on long numbers. So it first sees only the top bits of each long column, and then more
bits in each round. A round runs LLL, with weak parameters, on a rounded matrix of short numbers.
That gives a unimodular transform, which is applied to the exact basis. So the lattice stays the
same, however much was rounded away.
"""

from fractions import Fraction

from flint import fmpz, fmpz_mat

# Each round reveals _STEP more bits, and its rounded matrix keeps _MARGIN bits beyond those.
_STEP, _MARGIN = 512, 48
# The parameters of LLL in those rounds.
_DELTA, _ETA = Fraction(4, 5), Fraction(3, 4)


def _transform(basis: fmpz_mat, hidden: list[int]) -> fmpz_mat:
    """A unimodular matrix that reduces the basis if column j loses its low `hidden[j]` bits."""
    rows = [[x >> bits for x, bits in zip(row, hidden)] for row in basis.tolist()]
    size, longest = len(rows), max(x.bit_length() for row in rows for x in row)
    cut = max(0, longest - _STEP - _MARGIN - size // 2)
    # An identity matrix on the right records the transform, and keeps the rows independent.
    augmented = [
        [*(x >> cut for x in row), *(fmpz(int(k == i)) for k in range(size))]
        for i, row in enumerate(rows)
    ]
    return fmpz_mat(
        [row[size:] for row in fmpz_mat(augmented).lll(delta=_DELTA, eta=_ETA).tolist()]
    )


def reduced(hermite: fmpz_mat) -> fmpz_mat:
    """An LLL-reduced basis of the lattice that has this square Hermite form."""
    basis, hidden = hermite, [hermite[j, j].bit_length() for j in range(hermite.nrows())]
    while any(hidden := [max(0, bits - _STEP) for bits in hidden]):
        basis = _transform(basis, hidden) * basis
    return basis.lll()
