"""A permutation group with its elements listed, and its orbits on pairs of points."""

from collections.abc import Callable, Sequence
from functools import cached_property
from operator import itemgetter

from ...algebra.permutations import Permutation, identity
from ..budget import Effort

Reader = Callable[[Sequence[int]], Sequence[int]]


def reader(row: Sequence[int]) -> Reader:
    """From a number for each orbit to the numbers along this row, which has two cells or more."""
    return itemgetter(*row)


def elements_of(
    generators: Sequence[Permutation], n: int, most: int, effort: Effort
) -> list[Permutation] | None:
    """The whole group, unless it has more than `most` elements."""
    found, movers = [identity(n)], [itemgetter(*g) for g in generators]
    seen = set(found)
    for element in found:
        effort.spend(len(movers) * (1 + n // 32))
        for move in movers:
            if (product := move(element)) not in seen:
                seen.add(product)
                found.append(product)
        if len(found) > most:
            return None
    return found


class Action:
    """`rows[x][y]` numbers the orbit of the pair (x, y), which is ordered only if `directed`."""

    def __init__(self, elements: list[Permutation], directed: bool, effort: Effort) -> None:
        self.elements, self.directed, self.n = elements, directed, len(elements[0])
        n, paths = self.n, list(zip(*elements))
        self.rows = rows = [[-1] * n for _ in range(n)]
        self.pairs: list[tuple[int, int]] = []  # one of each orbit
        self.sizes: list[int] = []
        for x, row in enumerate(rows):
            for y in range(n) if -1 in row else ():
                if row[y] < 0:
                    orbit, size = len(self.sizes), 0
                    for u, v in zip(paths[x], paths[y]):
                        if rows[u][v] < 0:
                            rows[u][v], size = orbit, size + 1
                            if not directed:
                                rows[v][u] = orbit
                    self.pairs.append((x, y))
                    self.sizes.append(size)
                    effort.spend(1 + len(elements) // 6)
        self.columns = [list(column) for column in zip(*rows)] if directed else rows
        effort.spend(n * n // 16)

    @cached_property
    def row_readers(self) -> list[Reader]:
        return list(map(reader, self.rows))

    @cached_property
    def column_readers(self) -> list[Reader]:
        return list(map(reader, self.columns)) if self.directed else self.row_readers

    def demands(self, on: int, off: int) -> list[int]:
        """The weight that each orbit gets in all, if each point gets `on` and each pair `off`."""
        return [size * (on if x == y else off) for size, (x, y) in zip(self.sizes, self.pairs)]
