"""Writes a matrix with a zero diagonal and zero line sums as a sum of boxes and one triangle.

The paper's proofs of sufficiency reduce a variance step by step. This elimination takes their
place, and its number of steps does not depend on the size of the entries:

1. a box on rows x, 0 and columns y, 1 clears the pair at (x, y), for 2 ≤ x < y;
2. a box on rows 1, 0 and columns y, 2 clears the pair at (1, y), for y ≥ 3;
3. since the line sums are still 0, what is left is a multiple of the triangle 0 → 1 → 2 → 0.

`box_triangle.box_matrix` and `box_triangle.triangle_matrix` write out a box and a triangle.
"""

from dataclasses import dataclass

from ..algebra.matrix import Rows


@dataclass(frozen=True)
class Elimination:
    """A matrix as a sum of boxes and of `triangle` times the triangle 0 → 1 → 2 → 0.

    The box in position t of `box_places` has the pair (forward[t], backward[t]).
    """

    forward: list[int]
    backward: list[int]
    triangle: int


def box_places(n: int) -> list[list[int]]:
    """The points (i, j; k, l) of the boxes of steps 1 and 2, as four columns.

    >>> list(zip(*box_places(4)))
    [(2, 0, 3, 1), (1, 0, 3, 2)]
    """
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
    """The boxes and the triangle that add up to the matrix d.

    The steps need not be carried out one by one. Away from point 0, the box that clears (x, y) in
    step 1 only adds that pair to the pair at (x, 1) and to the pair at (1, y).
    """
    forward: list[int] = []
    backward: list[int] = []
    row_one, column_one = [], []
    for x in range(2, len(d)):
        right, below = d[x][x + 1 :], [row[x] for row in d[x + 1 :]]
        forward += right
        backward += below
        row_one.append(d[1][x] + sum(below))
        column_one.append(d[x][1] + sum(right))
    forward += row_one[1:]
    backward += column_one[1:]
    return Elimination(forward, backward, sum(row_one))
