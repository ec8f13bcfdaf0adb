"""The two kinds of obstruction, each a rational linear function φ(X) = Σ W_ij·X_ij."""

from dataclasses import dataclass
from fractions import Fraction

from ..checker import Weights
from ..groups.checker import InvariantLattice


@dataclass(frozen=True)
class LocalObstruction(Weights):
    """The six weights that settle the index over all permutations."""

    def numerators(self) -> list[list[int]]:
        n, w = self.order, self.triangles
        rows = [[w * ((j > i) - (j < i)) for j in range(n)] for i in range(n)]
        for j in range(1, n):
            rows[0][j], rows[j][0] = self.row + w * (n - 2 * j), self.column - w * (n - 2 * j)
        rows[0][0] = self.diagonal
        if n >= 3:
            for i, j, sign in ((0, 1, 1), (2, 0, 1), (2, 1, -1)):
                rows[i][j] += sign * self.forward
                rows[j][i] += sign * self.backward
        return rows

    def weights(self) -> list[list[Fraction]]:
        """W."""
        return [[Fraction(x, self.modulus) for x in row] for row in self.numerators()]


@dataclass(frozen=True, repr=False)
class LatticeObstruction(InvariantLattice):
    """Any weights, with the lattice that shows φ to be constant on the copies under a group."""

    def numerators(self) -> list[list[int]]:
        return [list(row) for row in self.function]

    def weights(self) -> list[list[Fraction]]:
        """W."""
        return [[Fraction(x, self.modulus) for x in row] for row in self.function]

    def __repr__(self) -> str:
        return f"<LatticeObstruction with a lattice of rank {len(self.basis)}>"
