"""LLL for a Hermite form with a few very long columns, which are fed in from their top bits.

Each round reduces a matrix of short numbers, and loosely. Its steps are unimodular and are applied
exactly, so the lattice stays the same however much was rounded away.
"""

from fractions import Fraction

from flint import fmpz, fmpz_mat

_STEP, _MARGIN = 512, 48
_DELTA, _ETA = Fraction(4, 5), Fraction(3, 4)


def _steps(basis: fmpz_mat, hidden: list[int]) -> fmpz_mat:
    """What reduces the basis when so many low bits of each column are left out."""
    rows = [[x >> bits for x, bits in zip(row, hidden)] for row in basis.tolist()]
    size, longest = len(rows), max(x.bit_length() for row in rows for x in row)
    cut = max(0, longest - _STEP - _MARGIN - size // 2)
    # The unit rows record the steps, and keep the rows independent.
    marked = [
        [*(x >> cut for x in row), *(fmpz(int(k == i)) for k in range(size))]
        for i, row in enumerate(rows)
    ]
    return fmpz_mat([row[size:] for row in fmpz_mat(marked).lll(delta=_DELTA, eta=_ETA).tolist()])


def reduced(hermite: fmpz_mat) -> fmpz_mat:
    basis, hidden = hermite, [hermite[j, j].bit_length() for j in range(hermite.nrows())]
    while any(hidden := [max(0, bits - _STEP) for bits in hidden]):
        basis = _steps(basis, hidden) * basis
    return basis.lll()
