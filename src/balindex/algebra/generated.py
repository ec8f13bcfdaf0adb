"""Evidence that a vector is, or is not, in a lattice of small dimension.

For a member, `Generated` gives the coefficients that make it from the generators. For any other
vector, `separator` gives a linear function that is an integer on the lattice but not on it.
"""

from collections.abc import Sequence
from functools import cached_property
from operator import mul

from flint import fmpz_mat

from .lattice import Echelon, Vector, shorten, span, spanning_subset
from .matrix import Rows, from_flint


def separator(lattice: Echelon, target: Sequence[int]) -> tuple[list[int], int]:
    """A function that is an integer on the lattice, but not on `target`, which lies outside it.

    The function is x ↦ weights·x/modulus, and the result is (weights, modulus).

    >>> separator(span([(2, 0), (0, 1)]), (1, 5))
    ([1, 0], 2)
    """
    found = lattice.coordinates(target)
    if found is not None:
        return lattice.obstruction(found[1], found[0])
    # The target is outside the rational span. So in some column without a pivot, its entry differs
    # from the one that its entries at the pivots imply. That gap is 0 on the lattice, and is scaled
    # to ±1/2 on the target.
    for j in sorted(set(range(len(target))).difference(lattice.pivots)):
        weights, modulus = lattice.dual([row[j] for row in lattice.basis], len(target))
        weights[j] -= modulus
        if gap := sum(map(mul, weights, target)):
            return weights, 2 * abs(gap)
    raise ArithmeticError("the target lies in the span after all")


def sparse_separator(
    lattice: Echelon, target: Sequence[int], dropped: Sequence[int]
) -> tuple[list[int], int]:
    """Like `separator`, but with few weights other than 0, each reduced modulo the modulus.

    Each coordinate in `dropped`, in turn, gets the weight 0 if the remaining coordinates still tell
    the target from the lattice.
    """

    def projected(kept: list[int]) -> tuple[Echelon, list[int]]:
        return span([[row[j] for j in kept] for row in lattice.basis]), [target[j] for j in kept]

    kept = list(range(len(target)))
    for j in dropped:
        fewer = [k for k in kept if k != j]
        smaller, projection = projected(fewer)
        if projection not in smaller:
            kept = fewer
    found, modulus = separator(*projected(kept))
    weights = dict(zip(kept, found))
    return [weights.get(j, 0) % modulus for j in range(len(target))], modulus


class Generated:
    """The lattice that is spanned by linearly independent `relations` and by `vectors`.

    `chosen` lists the positions of a few of the vectors that, with the relations, span it all.
    """

    def __init__(self, relations: Sequence[Vector], vectors: Sequence[Vector]) -> None:
        self._skip = len(relations)
        subset = spanning_subset([*relations, *vectors])
        self.chosen = sorted(i - self._skip for i in subset if i >= self._skip)
        self._generators = [*relations, *(vectors[i] for i in self.chosen)]
        self.lattice = span(self._generators)

    @cached_property
    def _transform(self) -> list[list[int]]:
        """The rows that make the Hermite form from the generators, and then those that make 0."""
        return from_flint(fmpz_mat(self._generators).hnf(True)[1])

    def recipe(self, vector: Sequence[int]) -> list[int]:
        """The coefficients that make a member: of each relation, and then of each chosen vector."""
        found = self.lattice.coordinates(vector)
        if found is None or found[0] != 1:
            raise ArithmeticError("the vector is not in the lattice")
        return [sum(map(mul, found[1], column)) for column in zip(*self._transform)]

    def coefficients(self, vector: Sequence[int]) -> dict[int, int]:
        """Small coefficients, by position in `vectors`, that make a member modulo the relations."""
        found = self.recipe(vector)[self._skip :]
        kernel: Rows = [row[self._skip :] for row in self._transform[len(self.lattice.basis) :]]
        short = shorten(found, kernel) if kernel else found
        return {i: c for i, c in zip(self.chosen, short) if c}
