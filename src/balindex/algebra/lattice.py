"""The least multiple of a rational vector in a lattice of small dimension, with both witnesses."""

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

# Generators join the Hermite form this many at a time; nearly always the first lot suffices.
_LOT = 12


class Echelon:
    """A lattice, given by the rows of its Hermite form."""

    def __init__(self, hermite: Rows) -> None:
        self.basis = [row for row in hermite if any(row)]
        self.pivots = [row.index(next(filter(None, row))) for row in self.basis]

    def coordinates(self, vector: Sequence[int]) -> tuple[int, list[int]] | None:
        """The least m > 0 with m·vector in the lattice, and its coordinates, if there is one."""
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
        """Weights and a modulus: the linear function that takes these values on the basis."""
        weights, modulus = [0] * dimension, 1
        for row, j, value in reversed(list(zip(self.basis, self.pivots, values))):
            missing = value * modulus - sum(map(mul, row, weights))
            scale = row[j] // gcd(row[j], missing)
            if scale != 1:
                weights, modulus = [scale * w for w in weights], modulus * scale
            weights[j] = missing * scale // row[j]
        return weights, modulus

    def obstruction(self, coordinates: Sequence[int], order: int) -> tuple[list[int], int]:
        """A function, integer on the lattice, with denominator `order` at coordinates/order."""
        _, values = bezout_all([order, *(y % order for y in coordinates)])
        return self.dual([value % order for value in values[1:]], len(self.basis[0]))


def span(generators: Rows) -> Echelon:
    return Echelon(from_flint(fmpz_mat(generators).hnf()))


def spanning_subset(generators: Sequence[Vector]) -> list[int]:
    """The positions of a few generators that span what all of them span."""
    waiting = iter(dict.fromkeys(generators))
    chosen = list(islice(waiting, _LOT))
    while len(generators) > _LOT:
        lattice = span(chosen)
        outside = list(islice((v for v in waiting if v not in lattice), _LOT // 3))
        if not outside:
            break
        chosen += outside
    return [generators.index(vector) for vector in chosen]


def shorten(vector: Sequence[int], kernel: Rows) -> list[int]:
    """A short member of vector + ⟨kernel⟩: LLL, with the vector weighted to stay in one row."""
    weight = len(vector) * max(max(map(abs, row)) for row in (vector, *kernel)) + 1
    reduced = fmpz_mat([*([*row, 0] for row in kernel), [*vector, weight]]).lll()
    last = [int(reduced[len(kernel), j]) for j in range(len(vector) + 1)]
    if abs(last[-1]) != weight:
        return list(vector)
    return [x * (last[-1] // weight) for x in last[:-1]]


@dataclass(frozen=True)
class LeastMultiple:
    """`order`·t is in the lattice, and no smaller positive multiple of t is.

    `coefficients` pairs the position of a generator with how often it is used. The function
    x ↦ weights·x / modulus is an integer on every generator and has denominator `order` at t.
    """

    order: int
    coefficients: tuple[tuple[int, int], ...]
    weights: Vector
    modulus: int


def order_in(lattice: Echelon, target: Vector, denominator: int) -> tuple[int, list[int]]:
    found = lattice.coordinates(target)
    if found is None:
        raise ArithmeticError("no multiple of the target lies in the lattice")
    multiple, coordinates = found
    common = gcd(multiple * denominator, *coordinates)
    return multiple * denominator // common, [y // common for y in coordinates]


def order_of(generators: Sequence[Vector], target: Vector, denominator: int) -> int:
    """The least C > 0 with C·target/denominator in the lattice, without witnesses."""
    chosen = spanning_subset(generators)
    return order_in(span([generators[i] for i in chosen]), target, denominator)[0]


def _solve(
    generators: tuple[Vector, ...], target: Vector, denominator: int
) -> tuple[int, Vector, Vector, int]:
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
    """The same C, with small coefficients that reach it and a function that rules out less."""
    chosen = sorted(spanning_subset(generators), key=generators.__getitem__)
    rows = tuple([generators[i] for i in chosen])
    solve = _remembered if sum(map(abs, chain(target, *rows))) < 2**32 else _solve
    order, coefficients, weights, modulus = solve(rows, target, denominator)
    used = tuple(sorted([(i, c) for i, c in zip(chosen, coefficients) if c]))
    return LeastMultiple(order, used, weights, modulus)
