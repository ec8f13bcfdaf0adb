"""The argument from inertia that no design exists.

Let A be the adjacency matrix of a graph, and D the diagonal matrix of the row sums of A. For any
rational c, the matrix A + cD of the host is the sum of those of the copies. A sum of symmetric
matrices has at most as many negative eigenvalues as its terms have together, and likewise for
positive eigenvalues. So a host with too many eigenvalues of one sign has no design.

With c = 0 this is the argument of Graham and Pollak. For K_k with c = 1/(k − 1) it is Fisher's
inequality. In general, A[x][y] is the total weight of the cells that hold both x and y. The
diagonal of A is 0, so loops are left out.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, permutations
from typing import ClassVar, Self

from flint import fmpz_mat

from .errors import need
from .hosts import decode_question
from .json_text import JsonObject, integer
from .kinds import Cell
from .no_design import NoDesignClaim
from .statement import copies_text, digits


class Adjacency:
    """The matrix A, added up over classes of twins, which makes it small for the usual hosts.

    Points with the same entry in `names` form a class, and exchanging two of them must preserve
    the `weights`. Class i has `sizes[i]` points. `sums[i][j]` adds up A over the classes i and j.
    """

    def __init__(self, weights: Iterable[tuple[Cell, int]], names: Sequence[int]) -> None:
        sizes = Counter(names)
        number = {name: i for i, name in enumerate(sizes)}
        self.sizes, self.sums = list(sizes.values()), [[0] * len(sizes) for _ in sizes]
        for cell, weight in weights:
            for i, j in permutations([number[names[x]] for x in cell], 2):
                self.sums[i][j] += weight

    def positive_eigenvalues(self, q: int, p: int) -> int:
        """The number of positive eigenvalues of qA + pD.

        The vectors that add up to 0 on one class and vanish elsewhere are eigenvectors. The vectors
        that are constant on each class span the rest, where the form has the matrix `form`. All the
        roots of its characteristic polynomial are real, so Descartes' rule of signs is exact.
        """
        form, count = fmpz_mat(self.sums) * q, 0
        for i, (size, row) in enumerate(zip(self.sizes, self.sums)):
            form[i, i] += p * sum(row)
            if p * sum(row) * (size - 1) > q * row[i]:
                count += size - 1
        signs = [c > 0 for c in form.charpoly().coeffs() if c]
        return count + sum(a != b for a, b in pairwise(signs))


@dataclass(frozen=True)
class InertiaClaim(NoDesignClaim):
    """The host's matrix `adjacency`·A + `diagonal`·D has too many positive eigenvalues."""

    argument: ClassVar[str] = "inertia"

    adjacency: int
    diagonal: int

    @classmethod
    def from_json(cls, keys: JsonObject) -> Self:
        question, adjacency = decode_question(keys), keys.take("adjacency", integer)
        return cls(*question, adjacency, keys.take("diagonal", integer))

    def _matrix_text(self, looped: bool) -> str:
        """The matrix, or its negative if that makes the coefficient of A positive."""
        q, p = abs(self.adjacency), self.diagonal if self.adjacency > 0 else -self.diagonal
        graph = "the adjacency matrix without loops" if looped else "the adjacency matrix"
        a = graph if self.pattern.kind == "graph" else "the matrix of the total weights on pairs"
        if not p:
            return a
        first, second = ("" if c == 1 else digits(c) for c in (q, abs(p)))
        terms = f"{first}A {'+' if p > 0 else '−'} {second}D"
        return f"the matrix {terms}, where A is {a} and D is the diagonal matrix of its row sums"

    def refute(self, demands: dict[Cell, int]) -> str:
        q, p, pattern, size = self.adjacency, self.diagonal, self.pattern, self.size(demands)
        need(q != 0, "shape", "the coefficient of the adjacency matrix is 0")
        own = Adjacency(zip(pattern.cells, pattern.weights), range(pattern.order))
        each = own.positive_eigenvalues(q, p)
        whole = Adjacency(demands.items(), self.twin_names()).positive_eigenvalues(q, p)
        need(whole > size * each, "obstruction", "the copies have enough eigenvalues of that sign")
        looped = self.host.loops != 0 or 1 in map(len, (*pattern.cells, *self.host.cells))
        sign, matrix = "positive" if q > 0 else "negative", self._matrix_text(looped)
        return (
            f"Count the {sign} eigenvalues of {matrix}: the host has {whole}, and the "
            f"pattern has {each}. A design has {copies_text(size)}, whose matrices add up to that "
            f"of the host, but such a sum has at most {digits(size * each)}."
        )
