"""The elements of a permutation group, and the table of its orbits on pairs of points.

For a cyclic group that is regular on the points, the orbits of pairs are the differences y − x.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter

from ...algebra.permutations import Permutation, identity
from ...checker.orbits import orbit
from .budget import Budget


def elements_of(
    generators: Sequence[Permutation], n: int, most: int, budget: Budget
) -> list[Permutation] | None:
    """All elements of the group, or None if it has more than `most`."""
    multipliers = [itemgetter(*g) for g in generators]
    work = len(generators) * (1 + n // 32)

    def products(element: Permutation) -> list[Permutation]:
        budget.spend(work)
        return [times_g(element) for times_g in multipliers]

    # The key numbers each element as soon as it is found, which may be long before it is yielded.
    numbers: dict[Permutation, int] = {}
    for _ in orbit(identity(n), products, key=lambda g: numbers.setdefault(g, len(numbers))):
        if len(numbers) > most:
            return None
    return list(numbers)


class Action:
    """A group's action on the pairs of points, which are ordered pairs only if `directed`.

    The orbits are numbered from 0, and those of the pairs (x, x) are among them. `rows[x][y]` and
    `columns[y][x]` are the number of the orbit of (x, y). Orbit k has `sizes[k]` pairs, and
    `pairs[k]` is one of them.

    >>> action = Action(elements_of([(1, 2, 3, 0)], 4, 4, Budget()), False, Budget())
    >>> action.rows[0], action.sizes
    ([0, 1, 2, 1], [4, 4, 2])
    """

    def __init__(self, elements: list[Permutation], directed: bool, budget: Budget) -> None:
        self.elements, self.directed, self.n = elements, directed, len(elements[0])
        n, images = self.n, list(zip(*elements))  # images[x] has g(x) for each element g
        self.rows = rows = [[-1] * n for _ in range(n)]
        self.pairs: list[tuple[int, int]] = []
        self.sizes: list[int] = []
        for x, row in enumerate(rows):
            if -1 not in row:
                continue
            for y in range(n):
                if row[y] < 0:
                    number, size = len(self.sizes), 0
                    for u, v in zip(images[x], images[y]):
                        if rows[u][v] < 0:
                            rows[u][v], size = number, size + 1
                            if not directed:
                                rows[v][u] = number
                    self.pairs.append((x, y))
                    self.sizes.append(size)
                    budget.spend(1 + len(elements) // 6)
        self.columns = [list(column) for column in zip(*rows)] if directed else rows
        budget.spend(n * n // 16)

    def demands(self, demand: Callable[[int, int], int]) -> list[int]:
        """The *demand* of each orbit: the weight that a design puts on all its pairs together."""
        return [size * demand(x, y) for size, (x, y) in zip(self.sizes, self.pairs)]
