"""A lattice of small dimension, with a witness for each vector inside it and each one outside."""

from collections.abc import Sequence
from functools import cached_property
from operator import mul

from flint import fmpz_mat

from .lattice import Echelon, Vector, shorten, span, spanning_subset
from .matrix import Rows, from_flint


def separator(lattice: Echelon, target: Sequence[int]) -> tuple[list[int], int]:
    """Weights and a modulus: an integer on the lattice, and not on a target outside it."""
    found = lattice.coordinates(target)
    if found is not None:
        return lattice.obstruction(found[1], found[0])
    # Outside the rational span: some entry is not what the pivots predict. Scale that gap to 1/2.
    for j in sorted(set(range(len(target))).difference(lattice.pivots)):
        weights, modulus = lattice.dual([row[j] for row in lattice.basis], len(target))
        weights[j] -= modulus
        if gap := sum(map(mul, weights, target)):
            return weights, 2 * abs(gap)
    raise ArithmeticError("the target lies in the span after all")


def sparse_separator(
    lattice: Echelon, target: Sequence[int], dropped: Sequence[int]
) -> tuple[list[int], int]:
    """The same, with reduced weights. Each of `dropped` in turn gets none, where that works."""

    def projected(kept: list[int]) -> tuple[Echelon, list[int]]:
        return span([[row[j] for j in kept] for row in lattice.basis]), [target[j] for j in kept]

    kept = list(range(len(target)))
    for j in dropped:
        fewer = [k for k in kept if k != j]
        smaller, shadow = projected(fewer)
        kept = kept if shadow in smaller else fewer
    found, modulus = separator(*projected(kept))
    weights = dict(zip(kept, found))
    return [weights.get(j, 0) % modulus for j in range(len(target))], modulus


class Generated:
    """Spanned by independent `relations`, and by `vectors`, of which those at `chosen` suffice."""

    def __init__(self, relations: Sequence[Vector], vectors: Sequence[Vector]) -> None:
        self._skip = len(relations)
        subset = spanning_subset([*relations, *vectors])
        self.chosen = sorted(i - self._skip for i in subset if i >= self._skip)
        self._generators = [*relations, *(vectors[i] for i in self.chosen)]
        self.lattice = span(self._generators)

    @cached_property
    def _transform(self) -> list[list[int]]:
        return from_flint(fmpz_mat(self._generators).hnf(True)[1])

    def recipe(self, vector: Sequence[int]) -> list[int]:
        """For a member: how often to take each relation, and then each chosen vector."""
        found = self.lattice.coordinates(vector)
        if found is None or found[0] != 1:
            raise ArithmeticError("the vector is not in the lattice")
        return [sum(map(mul, found[1], column)) for column in zip(*self._transform)]

    def coefficients(self, vector: Sequence[int]) -> dict[int, int]:
        """For a member: small coefficients of the vectors that give it, modulo the relations."""
        found = self.recipe(vector)[self._skip :]
        kernel: Rows = [row[self._skip :] for row in self._transform[len(self.lattice.basis) :]]
        short = shorten(found, kernel) if kernel else found
        return {i: c for i, c in zip(self.chosen, short) if c}
