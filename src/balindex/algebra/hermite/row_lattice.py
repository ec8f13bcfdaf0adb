"""The lattice of some rows and the integer solutions of x·X = target, from one long solve.

X has a square B of independent rows, and a few spare rows S. Coefficients y of the spare rows can
be completed exactly when (target − y·S)·B⁻¹ is an integer vector. Its product with one random
column gives a single congruence in y, and that is nearly the whole condition. So the solves that
follow have short answers with a small denominator, and a second congruence removes it.
"""

from random import Random

from flint import fmpz, fmpz_mat

from ..lattice import Echelon
from ..matrix import Rows
from .minor import Minor, part
from .modular import ModularForm
from .reduction import reduced

Lists = list[list[int]]


def _over(vectors: fmpz_mat, square: fmpz_mat) -> tuple[fmpz_mat, fmpz]:
    """vectors·square⁻¹, as numerators and their least denominator."""
    numerators, denominator = square.transpose().solve(vectors.transpose()).numer_denom()
    return numerators.transpose(), denominator


def _floor(matrix: fmpz_mat, divisor: fmpz, offset: fmpz | int = 0) -> fmpz_mat:
    entries = [(x + offset) // divisor for x in matrix.entries()]
    return fmpz_mat(matrix.nrows(), matrix.ncols(), entries)


def _marked(rows: fmpz_mat) -> list[list[fmpz]]:
    """Each row followed by a unit vector. The last comes first, which keeps elimination sparse."""
    zero, size = [fmpz(0)], rows.nrows()
    marked = [
        row + zero * i + [fmpz(1)] + zero * (size - 1 - i) for i, row in enumerate(rows.tolist())
    ]
    return marked[::-1]


def _divided(vectors: fmpz_mat, hermite: fmpz_mat) -> tuple[fmpz_mat, set[int]]:
    """vectors·hermite⁻¹, and the rows in which that is not whole. Most columns need no work."""
    found, broken, size = fmpz_mat(vectors), set(), hermite.nrows()
    zeros = [fmpz(0)] * found.nrows()
    for j in range(size):
        if (lead := hermite[j, j]) != 1:
            above = fmpz_mat(size, 1, [hermite[i, j] if i < j else 0 for i in range(size)])
            sums = (found * above).entries() if any(above.entries()) else zeros
            for i, known in enumerate(sums):
                found[i, j], rest = divmod(found[i, j] - known, lead)
                if rest:
                    broken.add(i)
    return found, broken


class _Congruence:
    """y·rows ≡ goal. `kernel` is a reduced basis for the goal 0, and `index` its determinant."""

    def __init__(self, rows: fmpz_mat, modulus: fmpz) -> None:
        width = rows.ncols()
        self._form = ModularForm(_marked(rows), width + rows.nrows(), modulus)
        self.kernel, self.index = reduced(self._form.matrix(width)), self._form.determinant(width)

    def solutions(self, goals: fmpz_mat) -> fmpz_mat:
        """Short ones, by Babai's rounding."""
        size, width = self.kernel.nrows(), goals.ncols()
        rests = (self._form.remainder([*row, *[0] * size]) for row in (-goals).tolist())
        found = fmpz_mat(goals.nrows(), size, [x for rest in rests for x in rest[width:]])
        numerators, denominator = _over(found, self.kernel)
        return found - _floor(numerators, denominator, denominator // 2) * self.kernel


class RowLattice:
    """The integer combinations of the rows."""

    def __init__(self, rows: Rows) -> None:
        self._minor = minor = Minor(rows)
        rank, random = len(minor.basic), Random(0)
        column = fmpz_mat(rank, 1, [random.getrandbits(24) for _ in range(rank)])
        self._probe, self._period = minor.square.solve(column).numer_denom()
        self._first = _Congruence(minor.extra * self._probe, self._period)
        self._near, self._scale = _over(self._first.kernel * minor.extra, minor.square)
        self._second = _Congruence(self._near, self._scale)
        self._hermite = self._hermite_form()

    def _hermite_form(self) -> fmpz_mat:
        """In the pivots. The probe gives a lattice just above ours, and so leaves a small index.

        That is removed modulo its likely exponent, and the determinant shows if it was missed.
        """
        minor, rank = self._minor, len(self._minor.basic)
        large = self._period // self._first.index
        upper = ModularForm(_marked(self._probe), 1 + rank, large).matrix(1)
        index = minor.determinant(self._period) // (self._period * self._second.index)
        rows = [row for m in (minor.square, minor.extra) for row in _divided(m, upper)[0].tolist()]
        small = index.gcd(self._period)
        while (form := ModularForm(rows, rank, small)).determinant() != index:
            small *= index // form.determinant()
        product = form.matrix() * upper
        return ModularForm(product.tolist(), rank, small * large).matrix()

    def echelon(self) -> Echelon:
        return Echelon(self._minor.widened(self._hermite))

    def outside(self, vectors: Rows) -> list[int]:
        """The positions of those that are no members."""
        inner = part(vectors, range(len(vectors)), self._minor.pivots)
        return sorted(_divided(inner, self._hermite)[1] | self._minor.unspanned(vectors))

    def _completed(self, spare: fmpz_mat, basic: fmpz_mat) -> Lists:
        rows = [*self._minor.spare, *self._minor.basic]
        order = sorted(range(len(rows)), key=rows.__getitem__)
        joined = (x + y for x, y in zip(spare.tolist(), _floor(basic, self._scale).tolist()))
        return [[int(row[k]) for k in order] for row in joined]

    def solutions(self, targets: Rows) -> Lists:
        """Coefficients of the rows that make each target, a member of the lattice."""
        minor = self._minor
        goals = part(targets, range(len(targets)), minor.pivots)
        rough = self._first.solutions(goals * self._probe)
        rest, denominator = _over(goals - rough * minor.extra, minor.square)
        rest *= self._scale // denominator
        fine = self._second.solutions(rest)
        return self._completed(rough + fine * self._first.kernel, rest - fine * self._near)

    def kernel(self) -> Lists:
        """A basis of the relations among the rows."""
        fine = self._second.kernel
        return self._completed(fine * self._first.kernel, -fine * self._near)
