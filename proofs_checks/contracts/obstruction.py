"""The invariance steps of docs/certificate.md, on the trusted checker's own kernels."""

from itertools import combinations

from balindex.algebra.matrix import Rows, freeze
from balindex.algebra.permutations import from_cycles, permute
from balindex.certificate import LocalObstruction
from balindex.checker.obstruction import potentials, triangles_through
from balindex.lemmas.local_lattice import potential_pair
from balindex.lemmas.parity import triangle_totals
from balindex.lemmas.primitivity import box
from balindex.lemmas.triangles import triangle

from .symbolic import Lists, Square, local_vectors, scrambled, unit


def residues(a: Rows, u: int, v: int) -> Lists:
    """R_ij, which the checker requires to vanish modulo the modulus."""
    p, q = potentials(a, u, v)
    points = range(len(a))
    return [[u * a[i][j] + v * a[j][i] - p[i] - q[j] for j in points] for i in points]


def at_zero(a: Rows) -> int:
    """T_0."""
    return sum(triangle(a, 0, j, k) for j, k in combinations(range(1, len(a)), 2))


def pair_part_depends_on_one_image(a: Square, u: int, v: int) -> bool:
    """On A^σ it is p + q at σ(0), plus three residues.

    post: _
    """
    sigma, rest, (p, q) = scrambled(len(a)), residues(a, u, v), potentials(a, u, v)
    (r, j, k), (forward, backward) = sigma[:3], potential_pair(permute(a, sigma), 0, 1, 2)
    return u * forward + v * backward == p[r] + q[r] + rest[r][j] + rest[k][r] - rest[k][j]


def residues_are_generating_boxes(a: Square) -> bool:
    """So those boxes generate Φ, and a dual vector of Φ passes the checker's test.

    post: _
    """
    n, sides = len(a), (residues(a, 1, 0), residues(a, 0, 1))
    for side, rest in enumerate(sides):
        wanted = {(x, y): box(a, x, 0, y, 1)[side] for x in range(2, n) for y in range(2, n)}
        wanted |= {(1, y): box(a, 1, 0, y, 2)[side] for y in range(3, n)}
        wanted[2, 0] = wanted[2, 3] - wanted[1, 3] - box(a, 1, 2, 0, 3)[side]
        wanted |= {(y, 0): wanted[2, 0] + box(a, y, 2, 0, 1)[side] for y in range(3, n)}
        cells = ((i, j) for i in range(n) for j in range(n) if i != j)
        if any(rest[i][j] != wanted.get((i, j), 0) for i, j in cells):
            return False
    return True


def checker_reads_the_triangles(a: Square) -> bool:
    """`triangles_through` lists t(0,r,k).

    post: _
    """
    points, columns = range(len(a)), list(zip(*a))
    return all(
        triangles_through(a, columns, r) == [triangle(a, 0, r, k) for k in points] for r in points
    )


def fixing_zero_keeps_the_parity(a: Square) -> bool:
    """A swap of neighbours takes twice a triangle from T_0.

    post: _
    """
    return all(
        at_zero(permute(a, from_cycles(len(a), (j, j + 1))))
        == at_zero(a) - 2 * triangle(a, 0, j, j + 1)
        for j in range(1, len(a) - 1)
    )


def moving_zero_follows_the_formula(a: Square) -> bool:
    """T_0(A^(0 r)) is T_0 + (n − 3)·Σ_k t(0,r,k), plus even multiples of triangles.

    post: _
    """
    n, pairs = len(a), list(combinations(range(1, len(a)), 2))

    def gap(x: Rows, r: int) -> int:
        formula = at_zero(x) + (n - 3) * sum(triangles_through(x, list(zip(*x)), r))
        return at_zero(permute(x, from_cycles(n, (0, r)))) - formula

    return all(
        gap(a, r) == 2 * sum(gap(unit(n, j, k), r) // 2 * triangle(a, 0, j, k) for j, k in pairs)
        for r in range(n)
    )


def solver_uses_the_same_formula(a: Square) -> bool:
    """`triangle_totals`, which makes the parity vector, is that formula.

    post: _
    """
    n, columns, total = len(a), list(zip(*a)), at_zero(a)
    formula = [total + (n - 3) * sum(triangles_through(a, columns, r)) for r in range(n)]
    return triangle_totals(freeze(a)) == formula


def weights_spell_the_function(a: Square) -> bool:
    """Each of the six weights of W stands for the sum that the format says.

    post: _
    """
    meanings = [*(v[0] for v in local_vectors(a)), *potential_pair(a, 0, 1, 2), at_zero(a)]
    for k, meaning in enumerate(meanings):
        w = LocalObstruction(len(a), 1, *(int(k == i) for i in range(6))).numerators()
        if sum(x * y for rows in zip(w, a) for x, y in zip(*rows)) != meaning:
            return False
    return True
