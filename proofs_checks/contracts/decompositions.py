"""Contracts on the two primitive decompositions (Lemmas 3.2 and 4.1), and the potentials e."""

from itertools import combinations

from balindex.lemmas.graph_decomposition import doubled_potentials
from balindex.lemmas.local_lattice import potential_pair
from balindex.lemmas.matrix_decomposition import matrix_potentials, split
from balindex.lemmas.primitivity import box
from balindex.lemmas.triangles import triangle

from .symbolic import Square, added, listed, minus, scrambled


def potentials_change_by_boxes(a: Square) -> bool:
    """The pair (e_r⁺, e_r⁻) changes by a box if either of the two other points changes.

    So modulo Φ, that pair depends only on r.

    post: _
    """
    r, j, k, other = scrambled(len(a))[:4]
    pair = potential_pair(a, r, j, k)
    return minus(pair, potential_pair(a, r, other, k)) == box(a, r, k, j, other) and minus(
        pair, potential_pair(a, r, j, other)
    ) == box(a, k, other, r, j)


def parts_add_up(a: Square) -> bool:
    """A = B + F + Z.

    post: _
    """
    return added(split(a)) == listed(a)


def pairs_of_b_are_in_phi(a: Square) -> bool:
    """Each pair of opposite entries of B is 0, or a difference of two values of (e_0⁺, e_0⁻).

    post: _
    """
    b, first = split(a)[0], potential_pair(a, 0, 1, 2)
    return all(
        (b[i][j], b[j][i]) == (minus(first, potential_pair(a, 0, j, i)) if i else (0, 0))
        for i, j in combinations(range(len(a)), 2)
    )


def f_has_no_boxes(a: Square) -> bool:
    """F is a sum of potentials, so its boxes are 0.

    post: _
    """
    return box(split(a)[1], *scrambled(len(a))[:4]) == (0, 0)


def constants_differ_by_a_triangle(a: Square) -> bool:
    """Equation 4.4: z⁺ − z⁻ = t(0,1,2).

    post: _
    """
    out, into = matrix_potentials(a)
    return out[0] - into[0] == triangle(a, 0, 1, 2)


def graph_is_a_coboundary_modulo_k(a: Square) -> bool:
    """For a multigraph G, each entry of G − δf is 0 or a difference of two values of e_0.

    post: _
    """
    points = range(len(a))
    g = [[a[min(i, j)][max(i, j)] if i != j else 0 for j in points] for i in points]
    twice, first = doubled_potentials(g), potential_pair(g, 0, 1, 2)[0]
    return all(
        2 * g[i][j] - twice[i] - twice[j]
        == (2 * (first - potential_pair(g, 0, j, i)[0]) if i else 0)
        for i, j in combinations(points, 2)
    )
