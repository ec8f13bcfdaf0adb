"""A basis that shows the invariant factors of a lattice.

Suppose that b_i = d_i·f_i, where each d_i divides the next and the f_i are part of a basis of all
integer vectors. Then the d_i are the invariant factors of the lattice that the b_i span. The f_i
are part of such a basis if they have a *dual*: integer vectors g_j with f_i·g_j = 1 for i = j, and
0 otherwise.
"""

from collections.abc import Sequence
from itertools import pairwise

from .errors import need
from .matrices import Rows, check_shape, integers, to_flint


class SmithBasis:
    """The vectors b_i, as `basis`, checked to span a lattice with these invariant factors.

    Row i of `recipe` gives b_i as an integer combination of the `vectors`, each of which has
    `width` entries. The caller has checked the shape of the recipe.
    """

    def __init__(
        self, factors: Sequence[int], recipe: Rows, vectors: Rows, dual: Rows, width: int
    ) -> None:
        chain = integers(factors) and all(d > 0 for d in factors)
        chain = chain and all(e % d == 0 for d, e in pairwise(factors))
        need(chain, "factors", "the factors are not positive, each dividing the next")
        check_shape(dual, width, "the dual basis", len(factors))
        combined = to_flint(recipe, len(vectors)) * to_flint(vectors, width)
        self.basis = [list(map(int, row)) for row in combined.tolist()]
        whole = all(x % d == 0 for d, row in zip(factors, self.basis) for x in row)
        need(whole, "factors", "a basis vector is not a multiple of its factor")
        primitive = [[x // d for x in row] for d, row in zip(factors, self.basis)]  # The f_i.
        self._factors, self._primitive = factors, to_flint(primitive, width)
        self._dual = to_flint(dual, width).transpose()
        is_dual = not factors or (self._primitive * self._dual).is_one()
        need(is_dual, "factors", "the dual basis is not dual")

    def check_spans(self, rows: Rows, name: str) -> None:
        """Check that each row is a combination Σ x_i·f_i in which d_i divides x_i."""
        vectors = to_flint(rows, self._primitive.ncols())
        coordinates = vectors * self._dual
        columns = zip(self._factors, coordinates.transpose().tolist())
        whole = all(int(x) % d == 0 for d, column in columns for x in column)
        message = f"the basis does not span all of the {name}"
        need(whole and coordinates * self._primitive == vectors, "obstruction", message)
