"""The types of symbolic matrices, and small functions that the contracts share.

CrossHair fills a tuple of `int` with unbounded symbolic integers, and tries each member of a union.
So a contract that takes a `Square` is confirmed for every matrix of order 4, 5 or 6.
"""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from balindex.algebra.matrix import Rows

T = TypeVar("T")

Two = tuple[int, int]
Three = tuple[int, int, int]
Four = tuple[int, int, int, int]
Five = tuple[int, int, int, int, int]
Six = tuple[int, int, int, int, int, int]
Order1 = tuple[tuple[int]]
Order2 = tuple[Two, Two]
Order3 = tuple[Three, Three, Three]
Order4 = tuple[Four, Four, Four, Four]
Order5 = tuple[Five, Five, Five, Five, Five]
Order6 = tuple[Six, Six, Six, Six, Six, Six]
Square = Order4 | Order5 | Order6
Lists = list[list[int]]


def pick(case: int, options: Sequence[T]) -> T:
    """One of the options. If `case` is symbolic, CrossHair takes each option in turn."""
    return next((option for k, option in enumerate(options[1:]) if case == k), options[0])


def zeros(n: int) -> Lists:
    return [[0] * n for _ in range(n)]


def unit(n: int, i: int, j: int) -> Lists:
    """The n×n matrix whose only entry other than 0 is a 1 at (i, j)."""
    return [[int((x, y) == (i, j)) for y in range(n)] for x in range(n)]


def listed(a: Rows) -> Lists:
    return [list(row) for row in a]


def columns(a: Rows) -> Lists:
    return [list(column) for column in zip(*a)]


def added(parts: Iterable[Rows]) -> Lists:
    return [[sum(entries) for entries in zip(*rows)] for rows in zip(*parts)]


def minus(first: tuple[int, int], second: tuple[int, int]) -> tuple[int, int]:
    return first[0] - second[0], first[1] - second[1]


def local_vectors(a: Rows) -> Lists:
    """Three vectors: the diagonal, and the row sums and column sums without the diagonal."""
    diagonal = [row[i] for i, row in enumerate(a)]
    return [diagonal, *([sum(v) - d for v, d in zip(b, diagonal)] for b in (a, zip(*a)))]


def scrambled(n: int) -> tuple[int, ...]:
    """A fixed permutation of n ≥ 4 points that moves every point.

    Contracts take their points from it. All entries are symbolic, so one choice of distinct points
    stands for every choice.
    """
    return (n - 1, 0, *range(3, n - 1), 1, 2) if n > 4 else (2, 0, 3, 1)
