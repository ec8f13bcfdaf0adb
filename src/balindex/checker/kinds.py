"""The kinds of object other than a matrix, each described by its cells.

A *cell* is a position at which an object has an integer value, and which permutations of the
points move. The cells of a matrix are the pairs (i, j). Those of a hypergraph are its possible
edges, and those of a polynomial are its monomials. Each class below says all that the checker
knows of one kind: what a cell is, how a permutation moves it, and what its orbit is called.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from .json_text import Json, JsonObject, fail, integer, string, vectors
from .matrices import Tuples
from .statement import SAFE, digits

Cell = tuple[int, ...]


@dataclass(frozen=True)
class Domain:
    """The cells on which an object is given. The object is 0 on every other cell of its kind."""

    kind: str
    order: int
    cells: Tuples = field(repr=False)


class Kind(ABC):
    """How S_n acts on the cells of one kind of object."""

    @abstractmethod
    def is_cell(self, cell: Cell, domain: Domain) -> bool:
        """Whether these integers, none of them negative, are a cell of this kind and order."""

    @abstractmethod
    def images(self, cells: Tuples, sigma: Sequence[int]) -> list[Cell]:
        """σ(c), for each cell c."""

    @abstractmethod
    def orbit_name(self, cell: Cell) -> str:
        """Words for the orbit of this cell under S_n."""


class _Hypergraph(Kind):
    """A cell is an edge, written as its points in increasing order."""

    def is_cell(self, cell: Cell, domain: Domain) -> bool:
        return all(x < y for x, y in pairwise((*cell, domain.order)))

    def images(self, cells: Tuples, sigma: Sequence[int]) -> list[Cell]:
        return [tuple(sorted([sigma[x] for x in cell])) for cell in cells]

    def orbit_name(self, cell: Cell) -> str:
        return f"edges of size {len(cell)}"


class _Tensor(Kind):
    """A cell is a sequence of k points, with the same k for all cells."""

    def is_cell(self, cell: Cell, domain: Domain) -> bool:
        return len(cell) == len(domain.cells[0]) and all(x < domain.order for x in cell)

    def images(self, cells: Tuples, sigma: Sequence[int]) -> list[Cell]:
        return [tuple([sigma[x] for x in cell]) for cell in cells]

    def orbit_name(self, cell: Cell) -> str:
        seen = dict[int, int]()  # Equal points get the same letter, as in (i, j, i).
        letters = (chr(ord("i") + seen.setdefault(x, len(seen))) for x in cell)
        return f"the cells ({', '.join(letters)})"


class _Matrices(Kind):
    """A cell (m, i, j) is the position (i, j) in matrix number m. Permutations leave m alone."""

    def is_cell(self, cell: Cell, domain: Domain) -> bool:
        return len(cell) == 3 and cell[1] < domain.order and cell[2] < domain.order

    def images(self, cells: Tuples, sigma: Sequence[int]) -> list[Cell]:
        return [(m, sigma[i], sigma[j]) for m, i, j in cells]

    def orbit_name(self, cell: Cell) -> str:
        return f"the {'diagonal' if cell[1] == cell[2] else 'pairs'} of matrix {digits(cell[0])}"


class _Polynomial(Kind):
    """A cell is a monomial, written as its n exponents. σ gives the exponent of x_i to x_σ(i)."""

    def is_cell(self, cell: Cell, domain: Domain) -> bool:
        return len(cell) == domain.order

    def images(self, cells: Tuples, sigma: Sequence[int]) -> list[Cell]:
        inverse = sorted(range(len(sigma)), key=sigma.__getitem__)
        return [tuple([cell[x] for x in inverse]) for cell in cells]

    def orbit_name(self, cell: Cell) -> str:
        exponents = ", ".join(map(digits, sorted((e for e in cell if e), reverse=True)))
        return f"monomials of type ({exponents})" if exponents else "the constant term"


KINDS: dict[str, Kind] = {
    "hypergraph": _Hypergraph(),
    "tensor": _Tensor(),
    "matrices": _Matrices(),
    "polynomial": _Polynomial(),
}


def decode_domain(value: Json, where: str) -> Domain:
    keys = JsonObject(value, where)
    kind, order = keys.take("kind", string), keys.take("order", integer)
    if kind not in KINDS:
        fail(f"{where}.kind", f"is none of: {', '.join(KINDS)}")
    if not 0 < order < SAFE:
        fail(f"{where}.order", "is not a positive integer below 2^53")
    return keys.close(Domain(kind, order, keys.take("cells", vectors)))
