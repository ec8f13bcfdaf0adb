"""An object of any kind, seen as an integer function on the cells that permutations move.

The claims with a group need nothing more of a matrix than this, so one check serves matrices,
hypergraphs, tensors and polynomials alike. `kinds.py` says what the cells of each kind are.
"""

from collections.abc import Sequence
from itertools import product
from math import lcm

from .errors import need
from .kinds import KINDS, Cell, Domain
from .matrices import Rows, Tuples, check_matrix, check_shape, flat, integers
from .orbits import orbits


def symmetric_generators(n: int) -> Tuples:
    """The usual generators of S_n, (0 1) and (0 1 … n−1), each as its list of images."""
    points = tuple(range(n))
    return points[1::-1] + points[2:], points[1:] + points[:1]


def _check_domain(domain: Domain) -> None:
    """Check that the domain has at least one cell, and only cells of its kind and order."""
    kind = KINDS.get(domain.kind)
    sound = (
        kind is not None
        and integers([domain.order])
        and domain.order > 0
        and len(domain.cells) > 0
        and all(integers(cell) and all(x >= 0 for x in cell) for cell in domain.cells)
        and all(kind.is_cell(cell, domain) for cell in domain.cells)
    )
    need(sound, "shape", "these are not cells of that kind and order")


class CellFunction:
    """The object A as a list of `cells` and a list of `values`, checked to be well formed.

    A *vector* has one integer for each cell, as `values` has. `position` gives each cell's place
    in those lists.

    A certificate stores a matrix as its n rows, with no domain, and any other object as a single
    row with a domain. The constructor, `vector` and `laid_out` convert between those rows and
    vectors, so other code need not know of the difference.
    """

    def __init__(self, rows: Rows, domain: Domain | None = None) -> None:
        self.rows, self.domain = rows, domain
        if domain is None:
            check_matrix(rows)
            self.kind, self.order, self._action = "matrix", len(rows), KINDS["tensor"]
            self.cells: Tuples = tuple(product(range(len(rows)), repeat=2))
        else:
            _check_domain(domain)
            check_shape(rows, len(domain.cells), "the row of values", 1)
            self.kind, self.order, self._action = domain.kind, domain.order, KINDS[domain.kind]
            self.cells = domain.cells
        self.values, self.position = flat(rows), {c: k for k, c in enumerate(self.cells)}
        if domain is not None:
            need(len(self.position) == len(self.cells), "shape", "a cell is listed twice")
            for g in symmetric_generators(self.order):
                closed = all(cell in self.position for cell in self.images(self.cells, g))
                need(closed, "shape", "the list of cells is not closed under all permutations")

    def vector(self, rows: Rows, name: str) -> list[int]:
        """The vector of a target or a linear function, which must be stored in the shape of A."""
        check_shape(rows, len(self.rows[0]), name, len(self.rows))
        return flat(rows)

    def laid_out(self, vector: Sequence[int]) -> Tuples:
        """The inverse of `vector`: the rows in which a certificate stores this vector."""
        width = len(self.rows[0])
        return tuple([tuple(vector[k : k + width]) for k in range(0, len(vector), width)])

    def images(self, cells: Tuples, sigma: Sequence[int]) -> list[Cell]:
        """σ(c), for each of these cells c."""
        return self._action.images(cells, sigma)

    def sources(self, sigma: Sequence[int]) -> list[int]:
        """The position of σ(c), for each cell c. The copy X^σ takes its values from there."""
        if self.domain is None:  # For a matrix, this is five times as fast as the general line.
            return [x * self.order + y for x in sigma for y in sigma]
        return [self.position[cell] for cell in self.images(self.cells, sigma)]

    def moved(self, vectors: Rows, sigma: Sequence[int]) -> list[list[int]]:
        """The copy X^σ of each vector X. Its value on the cell c is the value of X on σ(c)."""
        sources = self.sources(sigma)
        return [[vector[k] for k in sources] for vector in vectors]

    def orbits(self, generators: Rows) -> list[list[int]]:
        """The orbits of the cells under a group, each as a sorted list of positions."""
        return orbits(len(self.cells), map(self.sources, generators))

    def mean(self, generators: Rows) -> tuple[list[int], int]:
        """The average of the copies under a group, as numerators and their common denominator.

        Its value on a cell is the mean of A over that cell's orbit.
        """
        parts, numerators = self.orbits(generators), list(self.values)
        denominator = lcm(*map(len, parts))
        for orbit in parts:
            value = sum(self.values[k] for k in orbit) * (denominator // len(orbit))
            for k in orbit:
                numerators[k] = value
        return numerators, denominator
