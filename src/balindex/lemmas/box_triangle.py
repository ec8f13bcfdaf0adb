"""The box-triangle relation (equation 4.6).

On any four points, here 0, 1, 2, 3, three boxes make two triangles:

    A^□ + A^((0 1 2)□) + A^((0 2 1)□) = A^△ + A^(△(0 1)(2 3)).

□ is id − (0 1) − (2 3) + (0 1)(2 3), and △ is the alternating sum of the six permutations of 0, 1
and 2. Both sides are t(0,1,2) times the box with pair (−1, 1). `primitivity` defines boxes, and
`triangles` defines t.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ..algebra.group_ring import table_terms
from ..algebra.matrix import Matrix, freeze
from ..algebra.permutations import Term, act, compose, from_cycles
from ..errors import InvalidInput, require
from ..objects import exact
from .gadgets import BOX, TRIANGLE, alternating_sum
from .triangles import triangle
from .witness_types import require_points, well_formed

__all__ = ["BoxTriangle", "box_triangle", "check_box_triangle"]


def box_terms(n: int, points: Sequence[int]) -> list[Term]:
    """The four terms of □, on these four points."""
    return list(table_terms(alternating_sum([(1, tuple(points))], BOX), n))


def triangle_terms(n: int, points: Sequence[int]) -> list[Term]:
    """The six terms of △, on these three points."""
    return list(table_terms(alternating_sum([(1, tuple(points))], TRIANGLE), n))


def box_matrix(n: int, points: Sequence[int], b: int, c: int) -> list[list[int]]:
    """The box with pair (b, c) at the points (i, j; k, l)."""
    (i, j, k, m), rows = points, [[0] * n for _ in range(n)]
    for x, y, sign in ((i, k, 1), (j, k, -1), (i, m, -1), (j, m, 1)):
        rows[x][y], rows[y][x] = sign * b, sign * c
    return rows


def triangle_matrix(n: int, points: Sequence[int], t: int) -> list[list[int]]:
    """t times the oriented triangle i → j → k → i."""
    (i, j, k), rows = points, [[0] * n for _ in range(n)]
    for x, y in ((i, j), (j, k), (k, i)):
        rows[x][y], rows[y][x] = t, -t
    return rows


def relation_sides(n: int, points: Sequence[int]) -> tuple[list[Term], list[Term]]:
    """The left and the right side of the relation, each as twelve terms."""
    i, j, k, m = points
    turns = [from_cycles(n), from_cycles(n, (i, j, k)), from_cycles(n, (i, k, j))]
    flips = [from_cycles(n), from_cycles(n, (i, j), (k, m))]
    left = [(c, compose(turn, sigma)) for turn in turns for c, sigma in box_terms(n, points)]
    triangles = triangle_terms(n, (i, j, k))
    return left, [(c, compose(sigma, flip)) for flip in flips for c, sigma in triangles]


@dataclass(frozen=True)
class BoxTriangle:
    """`value` is the matrix that both sides equal, when the relation is taken on these points."""

    points: tuple[int, ...]
    value: Matrix


def box_triangle(matrix: object, points: Sequence[int] = (0, 1, 2, 3)) -> BoxTriangle:
    """The common value of the two sides, from one triangle."""
    a = exact(matrix, 4)
    if len(points) != 4 or len(set(points) & set(range(len(a)))) != 4:
        raise InvalidInput(f"the relation needs four distinct points among 0..{len(a) - 1}")
    t = triangle(a, *points[:3])
    return BoxTriangle(tuple(points), freeze(box_matrix(len(a), points, -t, t)))


def check_box_triangle(matrix: object, witness: BoxTriangle) -> None:
    """Add up the twelve copies on each side."""
    a, witness = exact(matrix, 4), well_formed(witness, BoxTriangle)
    require(len(witness.points) == 4, "the relation is on four points")
    require_points(len(a), witness.points)
    sums = {freeze(act(a, side)) for side in relation_sides(len(a), witness.points)}
    require(sums == {witness.value}, "the boxes or the triangles have another sum")
