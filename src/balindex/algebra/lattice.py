"""Lattices of small dimension, and the least multiple of a rational vector that lies in one.

The paper reduces bal(A) to such a least multiple. `least_multiple` finds it with evidence for both
halves: coefficients that reach it, and a linear function that rules out a smaller one.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, islice
from math import gcd
from operator import mul

from flint import fmpz_mat

from .integers import bezout_all
from .matrix import Rows, from_flint

Vector = tuple[int, ...]

# Generators join the Hermite form this many at a time; nearly always the first batch suffices.
_BATCH = 12


class Echelon:
    """A lattice, given by the rows of its Hermite form.

    `basis` holds the rows that are not zero, and `pivots` the column at which each of them starts.
    """

    def __init__(self, hermite: Rows) -> None:
        self.basis = [row for row in hermite if any(row)]
        self.pivots = [row.index(next(filter(None, row))) for row in self.basis]

    def coordinates(self, vector: Sequence[int]) -> tuple[int, list[int]] | None:
        """The least m > 0 with m·vector in the lattice, and the coordinates of m·vector.

        The result is None if the vector lies outside the rational span of the lattice.

        >>> span([(2, 0), (0, 3)]).coordinates((1, 3))
        (2, [1, 2])
        """
        multiple, rest = 1, vector
        found: list[int] = []
        for row, j in zip(self.basis, self.pivots):
            scale = row[j] // gcd(row[j], rest[j])
            if scale != 1:
                multiple *= scale
                rest, found = [scale * x for x in rest], [scale * y for y in found]
            y = rest[j] // row[j]
            found.append(y)
            if y:
                rest = [x - y * entry for x, entry in zip(rest, row)]
        return None if any(rest) else (multiple, found)

    def __contains__(self, vector: Sequence[int]) -> bool:
        found = self.coordinates(vector)
        return found is not None and found[0] == 1

    def dual(self, values: Sequence[int], dimension: int) -> tuple[list[int], int]:
        """A function x ↦ weights·x/modulus that takes these values on the basis."""
        weights, modulus = [0] * dimension, 1
        for row, j, value in reversed(list(zip(self.basis, self.pivots, values))):
            missing = value * modulus - sum(map(mul, row, weights))
            scale = row[j] // gcd(row[j], missing)
            if scale != 1:
                weights, modulus = [scale * w for w in weights], modulus * scale
            weights[j] = missing * scale // row[j]
        return weights, modulus

    def obstruction(self, coordinates: Sequence[int], order: int) -> tuple[list[int], int]:
        """A linear function, as in `dual`, that is an integer on the lattice.

        At the vector whose coordinates in the basis are coordinates/order, its value has the
        denominator `order`. That fraction must be in lowest terms.
        """
        _, values = bezout_all([order, *(y % order for y in coordinates)])
        return self.dual([value % order for value in values[1:]], len(self.basis[0]))


def span(generators: Rows) -> Echelon:
    """The lattice of all integer combinations of the generators."""
    return Echelon(from_flint(fmpz_mat(generators).hnf()))


def spanning_subset(generators: Sequence[Vector]) -> list[int]:
    """The positions of a few generators that span what all of them span."""
    waiting = iter(dict.fromkeys(generators))
    chosen = list(islice(waiting, _BATCH))
    while len(generators) > _BATCH:
        lattice = span(chosen)
        outside = list(islice((v for v in waiting if v not in lattice), _BATCH // 3))
        if not outside:
            break
        chosen += outside
    return [generators.index(vector) for vector in chosen]


def shorten(vector: Sequence[int], kernel: Rows) -> list[int]:
    """A short vector that differs from `vector` by an integer combination of the `kernel` rows.

    This runs LLL on all the rows. The vector gets a large extra coordinate, so that it ends up in
    the last row only. If it does not, it is returned unchanged.
    """
    weight = len(vector) * max(max(map(abs, row)) for row in (vector, *kernel)) + 1
    reduced = fmpz_mat([*([*row, 0] for row in kernel), [*vector, weight]]).lll()
    last = [int(reduced[len(kernel), j]) for j in range(len(vector) + 1)]
    if abs(last[-1]) != weight:
        return list(vector)
    return [x * (last[-1] // weight) for x in last[:-1]]


@dataclass(frozen=True)
class LeastMultiple:
    """For a target vector t, `order`·t is in the lattice, and no smaller positive multiple is.

    `coefficients` pairs the position of a generator with how often it is used. The function
    x ↦ weights·x/modulus, called the *dual vector*, is an integer on every generator and has the
    denominator `order` at t.
    """

    order: int
    coefficients: tuple[tuple[int, int], ...]
    weights: Vector
    modulus: int


def order_in(lattice: Echelon, target: Vector, denominator: int) -> tuple[int, list[int]]:
    """The least C > 0 with C·target/denominator in the lattice, and that vector's coordinates."""
    found = lattice.coordinates(target)
    if found is None:
        raise ArithmeticError("no multiple of the target lies in the lattice")
    multiple, coordinates = found
    common = gcd(multiple * denominator, *coordinates)
    return multiple * denominator // common, [y // common for y in coordinates]


def order_of(generators: Sequence[Vector], target: Vector, denominator: int) -> int:
    """The least C > 0 with C·target/denominator in the lattice, without the evidence."""
    chosen = spanning_subset(generators)
    return order_in(span([generators[i] for i in chosen]), target, denominator)[0]


def _solve(
    generators: tuple[Vector, ...], target: Vector, denominator: int
) -> tuple[int, Vector, Vector, int]:
    """The fields of a `LeastMultiple`, but with one coefficient for each of a few generators."""
    hermite, transform = fmpz_mat(generators).hnf(True)
    lattice, rows = Echelon(from_flint(hermite)), from_flint(transform)
    order, coordinates = order_in(lattice, target, denominator)
    coefficients = [sum(map(mul, coordinates, column)) for column in zip(*rows)]
    kernel = rows[len(coordinates) :]
    if kernel and max(map(abs, coefficients)) > 4 * order:
        coefficients = shorten(coefficients, kernel)
    weights, modulus = lattice.obstruction(coordinates, order)
    return order, tuple(coefficients), tuple(weights), modulus


# In a census of graphs the same few lattices come again and again. Only small ones are kept.
_remembered = lru_cache(2048)(_solve)


def least_multiple(generators: Sequence[Vector], target: Vector, denominator: int) -> LeastMultiple:
    """The least C > 0 with C·target/denominator in the lattice, with the evidence.

    >>> least = least_multiple([(2, 0), (0, 3)], (1, 1), 1)
    >>> least.order, least.coefficients
    (6, ((0, 3), (1, 2)))
    """
    chosen = sorted(spanning_subset(generators), key=generators.__getitem__)
    rows = tuple([generators[i] for i in chosen])
    solve = _remembered if sum(map(abs, chain(target, *rows))) < 2**32 else _solve
    order, coefficients, weights, modulus = solve(rows, target, denominator)
    used = tuple(sorted([(i, c) for i, c in zip(chosen, coefficients) if c]))
    return LeastMultiple(order, used, weights, modulus)
