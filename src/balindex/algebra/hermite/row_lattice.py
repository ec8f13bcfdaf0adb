"""The lattice that the rows of a matrix X span, and the integer solutions of x·X = target.

Restricted to its pivot columns, X consists of an invertible square B and a few spare rows S. Given
coefficients y of the spare rows, those of the other rows must be (target − y·S)·B⁻¹. So we need a y
that makes this vector integral. It is found in two steps.

1. Solve B·w = c for a random integer column c, and call w the *probe*. Then (target − y·S)·w must
   be an integer. That is a single congruence in y, and nearly always most of the condition.
2. For a short y that meets it, (target − y·S)·B⁻¹ has short entries and a small denominator. A
   second congruence, modulo that denominator, corrects y.

Only the probe has entries as long as det B, which is why this is fast.
"""

from random import Random

from flint import fmpz, fmpz_mat

from ..lattice import Echelon
from ..matrix import Rows
from .minor import Minor, part
from .modular import ModularForm
from .reduction import reduced

Lists = list[list[int]]


def _times_inverse(vectors: fmpz_mat, square: fmpz_mat) -> tuple[fmpz_mat, fmpz]:
    """vectors·square⁻¹, as a matrix of numerators and their least common denominator."""
    numerators, denominator = square.transpose().solve(vectors.transpose()).numer_denom()
    return numerators.transpose(), denominator


def _floor(matrix: fmpz_mat, divisor: fmpz, offset: fmpz | int = 0) -> fmpz_mat:
    """The matrix with ⌊(x + offset)/divisor⌋ for each entry x."""
    entries = [(x + offset) // divisor for x in matrix.entries()]
    return fmpz_mat(matrix.nrows(), matrix.ncols(), entries)


def _augmented(rows: fmpz_mat) -> list[list[fmpz]]:
    """The rows of the matrix [rows | I], last row first. That order keeps elimination sparse."""
    zero, size = [fmpz(0)], rows.nrows()
    augmented = [
        row + zero * i + [fmpz(1)] + zero * (size - 1 - i) for i, row in enumerate(rows.tolist())
    ]
    return augmented[::-1]


def _coordinates(vectors: fmpz_mat, hermite: fmpz_mat) -> tuple[fmpz_mat, set[int]]:
    """vectors·hermite⁻¹, and the positions of the rows in which that product is not integral.

    A column of a Hermite form whose pivot is 1 is a unit vector, so most columns need no work.
    """
    found, fractional, size = fmpz_mat(vectors), set(), hermite.nrows()
    zeros = [fmpz(0)] * found.nrows()
    for j in range(size):
        if (lead := hermite[j, j]) != 1:
            above = fmpz_mat(size, 1, [hermite[i, j] if i < j else 0 for i in range(size)])
            sums = (found * above).entries() if any(above.entries()) else zeros
            for i, known in enumerate(sums):
                found[i, j], rest = divmod(found[i, j] - known, lead)
                if rest:
                    fractional.add(i)
    return found, fractional


class _Congruence:
    """Solves y·rows ≡ goal, modulo `modulus`, for integer vectors y.

    `kernel` is an LLL-reduced basis of the solutions for the goal 0. They form a sublattice of all
    integer vectors, and `index` is its index.
    """

    def __init__(self, rows: fmpz_mat, modulus: fmpz) -> None:
        width = rows.ncols()
        self._form = ModularForm(_augmented(rows), width + rows.nrows(), modulus)
        self.kernel, self.index = reduced(self._form.matrix(width)), self._form.determinant(width)

    def solutions(self, goals: fmpz_mat) -> fmpz_mat:
        """A solution for each row of `goals`, shortened by Babai's rounding. Each must have one."""
        size, width = self.kernel.nrows(), goals.ncols()
        rests = (self._form.remainder([*row, *[0] * size]) for row in (-goals).tolist())
        found = fmpz_mat(goals.nrows(), size, [x for rest in rests for x in rest[width:]])
        numerators, denominator = _times_inverse(found, self.kernel)
        return found - _floor(numerators, denominator, denominator // 2) * self.kernel


class RowLattice:
    """The lattice of all integer combinations of the rows.

    >>> lattice = RowLattice([[2, 0], [0, 3], [2, 3]])
    >>> lattice.outside([[4, 3], [1, 0]])
    [1]
    >>> (x, y, z), = lattice.solutions([[4, 3]])
    >>> 2 * x + 2 * z, 3 * y + 3 * z
    (4, 3)
    """

    def __init__(self, rows: Rows) -> None:
        self._minor = minor = Minor(rows)
        rank, random = len(minor.basic), Random(0)
        column = fmpz_mat(rank, 1, [random.getrandbits(24) for _ in range(rank)])
        # The probe is w = _probe/_period.
        self._probe, self._period = minor.square.solve(column).numer_denom()
        self._first = _Congruence(minor.extra * self._probe, self._period)
        # The rows of _residual/_scale are y·S·B⁻¹, for y in the kernel of the first congruence.
        self._residual, self._scale = _times_inverse(self._first.kernel * minor.extra, minor.square)
        self._second = _Congruence(self._residual, self._scale)
        self._hermite = self._hermite_form()

    def _hermite_form(self) -> fmpz_mat:
        """The Hermite form of the lattice, restricted to the pivot columns.

        The probe gives a congruence that all our vectors meet. Its solutions form a lattice, with
        the basis `upper`, in which ours has a small and known index. In the coordinates of `upper`
        we take the Hermite form modulo a guess at the exponent of the quotient. A wrong guess shows
        in the determinant, and is then raised.
        """
        minor, rank = self._minor, len(self._minor.basic)
        large = self._period // self._first.index
        upper = ModularForm(_augmented(self._probe), 1 + rank, large).matrix(1)
        index = minor.determinant(self._period) // (self._period * self._second.index)
        rows = [
            row for m in (minor.square, minor.extra) for row in _coordinates(m, upper)[0].tolist()
        ]
        small = index.gcd(self._period)
        while (form := ModularForm(rows, rank, small)).determinant() != index:
            small *= index // form.determinant()
        product = form.matrix() * upper
        return ModularForm(product.tolist(), rank, small * large).matrix()

    def echelon(self) -> Echelon:
        """The Hermite form of the lattice, in all columns."""
        return Echelon(self._minor.widened(self._hermite))

    def outside(self, vectors: Rows) -> list[int]:
        """The positions of the vectors that are not in the lattice."""
        inner = part(vectors, range(len(vectors)), self._minor.pivots)
        return sorted(_coordinates(inner, self._hermite)[1] | self._minor.unspanned(vectors))

    def _coefficients(self, spare: fmpz_mat, basic: fmpz_mat) -> Lists:
        """Put the coefficients `spare` and `basic`/_scale together, in the order of the rows."""
        rows = [*self._minor.spare, *self._minor.basic]
        order = sorted(range(len(rows)), key=rows.__getitem__)
        joined = (x + y for x, y in zip(spare.tolist(), _floor(basic, self._scale).tolist()))
        return [[int(row[k]) for k in order] for row in joined]

    def solutions(self, targets: Rows) -> Lists:
        """For each target, coefficients of the rows that give it. It must be in the lattice."""
        minor = self._minor
        goals = part(targets, range(len(targets)), minor.pivots)
        rough = self._first.solutions(goals * self._probe)
        rest, denominator = _times_inverse(goals - rough * minor.extra, minor.square)
        rest *= self._scale // denominator
        fine = self._second.solutions(rest)
        return self._coefficients(rough + fine * self._first.kernel, rest - fine * self._residual)

    def kernel(self) -> Lists:
        """A basis of the integer vectors x with x·X = 0."""
        fine = self._second.kernel
        return self._coefficients(fine * self._first.kernel, -fine * self._residual)
