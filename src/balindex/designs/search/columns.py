"""The Kramer–Mesner matrix of a hypergraph under a group, which `solver.py` then solves.

A row of the matrix is an orbit of the host's edges, and a column is an orbit of copies. The entry
is the weight that the copies of the column put on any one edge of the row.

Every orbit of copies has a member through the first edge of the earliest row that it meets. So
only such copies are listed, which are about one in |Γ| of them all.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, islice
from math import gcd, lcm
from random import Random
from typing import NamedTuple

from ... import limits
from ...algebra.permutations import Permutation
from ...checker.base_blocks import develop
from ...checker.hosts import Pattern
from ...checker.kinds import Cell
from ...checker.orbits import orbit
from ..pattern import Block, PatternHypergraph
from ..question import Question
from .budget import Budget
from .solver import Column, Infeasible
from .through_edge import CopiesThroughEdge, Placed, mask_of


class Row(NamedTuple):
    """An orbit of `length` cells, which begins with `first`. Each must get the weight `demand`."""

    length: int
    first: Cell
    demand: int


class OrbitMatrix:
    """The matrix under the group of the `generators`, whose `order` is 0 if it is not known.

    The shortest `rows` come first, since they are the likeliest to have no column. The constructor
    raises `Infeasible` if the group does not keep the host. `is_whole` says that `columns` has
    left out no orbit that fits.
    """

    def __init__(
        self,
        question: Question,
        pattern: PatternHypergraph,
        generators: tuple[Permutation, ...],
        order: int,
        budget: Budget,
    ) -> None:
        self._generators, self._order, self._budget = generators, order, budget
        self._size, self._signed, self.is_whole = question.size, pattern.has_negative_weight, False
        edges = pattern.edges
        self._pattern = Pattern("hypergraph", len(pattern), tuple(edges), tuple(edges.values()))
        self.rows, self._row_of = list[Row](), dict[int, int]()
        for row, cells in sorted(self._cell_orbits(question)):
            # Unless weights can cancel, no copy has an edge that the host lacks.
            is_open = self._signed or row.demand != 0
            self._row_of.update(dict.fromkeys(cells, len(self.rows) if is_open else -1))
            self.rows += [row] * is_open

    def _cell_orbits(self, question: Question) -> Iterator[tuple[Row, list[int]]]:
        """Yield each orbit of cells, with the masks of its cells."""
        host, seen = question.graph, set[Cell]()

        def images(cell: Cell) -> list[Cell]:
            self._budget.spend(2 + len(self._generators))
            return [tuple(sorted([g[x] for x in cell])) for g in self._generators]

        for cell in combinations(range(host.n), host.rank):
            if cell not in seen:
                seen.update(cells := list(orbit(cell, images)))
                weights = {1} if host.complete else {host.edges.get(x, 0) for x in cells}
                if len(weights) > 1:
                    raise Infeasible
                row = Row(len(cells), cell, question.multiplicity * weights.pop())
                yield row, list(map(mask_of, cells))

    def _length(self, block: Block, longest: int) -> int:
        """The number of copies in the block's orbit, or `longest` + 1 if there are more."""
        length, work = 0, (1 + len(self._generators)) * (3 + len(self._pattern.cells))
        for _ in islice(develop(self._pattern, block, self._generators), longest + 1):
            self._budget.spend(work)
            length += 1
        return length

    def _column(self, placed: Placed) -> Column | None:
        """The column of the block's orbit, or None if the orbit puts too much on some row.

        An orbit of L copies, each with c edges in a row of m cells, covers each cell Lc/m times.
        That must be an integer, which usually shows that L is the order of the group. The orbit is
        then not listed.
        """
        (block, edges), rows = placed, self.rows
        counts, totals = dict[int, int](), dict[int, int]()
        for i, weight in edges:
            counts[i], totals[i] = counts.get(i, 0) + 1, totals.get(i, 0) + weight
        length = lcm(*[rows[i].length // gcd(rows[i].length, c) for i, c in counts.items()])
        room = self._size
        if not self._signed:
            room = min([rows[i].demand * rows[i].length // w for i, w in totals.items()])
        if length <= room and length != self._order:
            length = self._length(block, min(room, limits.DESIGN_COPIES))
            if limits.DESIGN_COPIES < length <= room:
                self.is_whole = False
                return None
        if length > room:
            return None
        weights = sorted([(i, length * w // rows[i].length) for i, w in totals.items() if w])
        return Column(block, length, tuple(weights), 0, min(room, self._size) // length)

    def columns(self, copies: CopiesThroughEdge, tries: int | None, random: Random) -> list[Column]:
        """The distinct columns, or with `tries` those of so many random copies through each row.

        The list is empty if some row that needs weight is met by no column.
        """
        found, met, budget = dict[object, Column](), Counter[int](), self._budget
        self.is_whole = tries is None
        for i, row in enumerate(self.rows):
            if tries is None:
                through = copies.every(row.first, self._row_of, i, budget)
            else:
                through = copies.drawn(row.first, self._row_of, tries, budget, random)
            for placed in through:
                budget.spend(8 + len(placed[1]))
                if column := self._column(placed):
                    found.setdefault(column.weights, column)
                    met.update([j for j, _ in column.weights])
            if row.demand and not met[i]:
                return []
        return list(found.values())
