"""A matrix with zero diagonal and zero line sums is a sum of boxes and one triangle.

Internal. This takes the place of the paper's descent on variance:

1. a box on rows x, 0 and columns y, 1 clears the pair at 2 ≤ x < y;
2. a box on rows 1, 0 and columns y, 2 clears the pair at (1, y), for y ≥ 3;
3. the line sums leave only a multiple of the triangle 0 → 1 → 2 → 0.
"""

from dataclasses import dataclass

from ..algebra.matrix import Rows


@dataclass(frozen=True)
class Elimination:
    """The pair (forward[t], backward[t]) of box t in `box_places`, and the triangle's multiple."""

    forward: list[int]
    backward: list[int]
    triangle: int


def box_places(n: int) -> list[list[int]]:
    """Four columns: the points (i, j; k, l) of each box."""
    points = list(range(n))
    first: list[int] = []
    third: list[int] = []
    for x in points[2:]:
        first += [x] * (n - 1 - x)
        third += points[x + 1 :]
    inner, outer = len(first), n - 3
    return [
        first + [1] * outer,
        [0] * (inner + outer),
        third + points[3:],
        [1] * inner + [2] * outer,
    ]


def eliminate(d: Rows) -> Elimination:
    """All steps at once: step 1 only moves the pairs of row x into the pair at (1, x)."""
    n, columns = len(d), list(zip(*d))
    forward: list[int] = []
    backward: list[int] = []
    row_one, column_one = [], []
    for x in range(2, n):
        right, below = d[x][x + 1 :], columns[x][x + 1 :]
        forward += right
        backward += below
        row_one.append(d[1][x] + sum(below))
        column_one.append(d[x][1] + sum(right))
    forward += row_one[1:]
    backward += column_one[1:]
    return Elimination(forward, backward, sum(row_one))
