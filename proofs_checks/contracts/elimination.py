"""Contracts on the elimination, which writes the remainder as boxes and one triangle."""

from itertools import permutations

from balindex.algebra.matrix import Rows
from balindex.lemmas.alpha import alpha_sum
from balindex.lemmas.box_triangle import box_matrix, triangle_matrix
from balindex.lemmas.elimination import box_places, eliminate
from balindex.lemmas.sufficiency import remainder

from .definitions import triangle_part
from .symbolic import Lists, Square, added, listed, local_vectors, zeros


def with_zero_sums(a: Rows) -> Lists:
    """A, with entries changed so that its diagonal, row sums and column sums are 0.

    Only the entries that those conditions determine are changed, so every such matrix arises.
    """
    n, d = len(a), listed(a)
    for x in range(n):
        d[x][x] = d[x][0] = d[0][x] = 0
    for x in range(1, n):
        d[x][0], d[0][x] = -sum(d[x]), -sum(row[x] for row in d)
    excess = sum(d[0])
    d[1][2], d[1][0], d[0][2] = d[1][2] + excess, d[1][0] - excess, d[0][2] - excess
    return d


def remainder_completes_k(a: Square, c: int, on: int, off: int) -> bool:
    """K = Σ C_r·A^(α_r) and the remainder add up to a completely symmetric matrix.

    post: _
    """
    points, coefficients = range(len(a)), {0: 1, 2: c}
    return added([alpha_sum(a, coefficients), remainder(a, coefficients, on, off)]) == [
        [on if i == j else off for j in points] for i in points
    ]


def one_elimination_step(d: Square) -> bool:
    """Taking away one box of the elimination keeps the diagonal and the line sums.

    A box of step 1 also clears its own pair of entries, and changes no other entry between two
    points from 2 on.

    post: _
    """
    n, steps = len(d), eliminate(d)
    for points, b, c in zip(zip(*box_places(n)), steps.forward, steps.backward):
        x, _, y, _ = points
        after = added([d, box_matrix(n, points, -b, -c)])
        inner = permutations(range(2, n), 2)
        if x > 1 and any(after[i][j] != (0 if {i, j} == {x, y} else d[i][j]) for i, j in inner):
            return False
        if local_vectors(after) != local_vectors(d):
            return False
    return True


def elimination_is_complete(a: Square) -> bool:
    """A matrix with zero diagonal and line sums is its boxes plus its triangle.

    post: _
    """
    n, d = len(a), with_zero_sums(a)
    steps = eliminate(d)
    boxes = zip(zip(*box_places(n)), steps.forward, steps.backward)
    parts = [triangle_matrix(n, (0, 1, 2), steps.triangle), *(box_matrix(n, *b) for b in boxes)]
    return local_vectors(d) == zeros(n)[:3] and added(parts) == d


def boxes_keep_the_parity(a: Square, b: int, c: int) -> bool:
    """A box (b, c) on point 0 adds an even multiple of b − c to T, and a unit triangle adds 6.

    post: _
    """
    n = len(a)
    for points in zip(*box_places(n)):
        times = triangle_part(box_matrix(n, points, 1, 0))
        after = triangle_part(added([a, box_matrix(n, points, b, c)]))
        if times % 2 or after != triangle_part(a) + times * (b - c):
            return False
    return triangle_part(triangle_matrix(n, (0, 1, 2), b)) == 6 * b
