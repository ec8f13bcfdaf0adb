"""Smaller local lattices (Theorem 3.4, Proposition 4.10, Proposition 4.11 and Proposition 4.14).

For four kinds of matrix, a lattice with fewer coordinates does the job of the general one: bal(A)
is the least positive C for which C times the test vector lies in it. Each lattice here may be
passed wherever the general one may, to `local_index`, `local_shadow` and `balancing`.

`local_lattice` defines the test vector, the parity s, the line sums d⁺ and d⁻, and the potential
e⁺. For a symmetric matrix, d is the degree, f is the potential of `graph_decomposition`, and k is
the index of primitivity.
"""

from ..algebra.matrix import Matrix
from ..errors import InvalidInput
from ..objects import exact
from .graph_decomposition import doubled_potentials
from .local_lattice import LocalLattice, potential_pair
from .parity import parity
from .primitivity import index_of_primitivity, primitivity_lattice, symmetric_matrix
from .three_by_three import order_three
from .triangles import triangle

__all__ = ["multigraph_lattice", "skew_lattice", "symmetric_lattice", "three_by_three_lattice"]


def symmetric_lattice(matrix: object) -> LocalLattice:
    """Proposition 4.10: the lattice of a symmetric matrix, or of a multigraph with loops.

    It is spanned by (1, A_rr, d_r, 2f_r) for each point r, and by (0, 0, 0, k). The order is at
    least 4. Section 3.5 has the same lattice.
    """
    a = symmetric_matrix(matrix)
    n, off = len(a), sum(a.out_sums)
    vectors = tuple(zip([1] * n, a.diagonal, a.out_sums, doubled_potentials(a)))
    relations = ((0, 0, 0, index_of_primitivity(a)),)
    test = (n * (n - 1), sum(a.diagonal) * (n - 1), off * (n - 1), off)
    return LocalLattice(("1", "A_rr", "d", "2f"), vectors, relations, test, n * (n - 1))


def multigraph_lattice(graph: object) -> LocalLattice:
    """Theorem 3.4: the lattice of a signed multigraph without loops, of order at least 4.

    It is spanned by (1, d_r, 2f_r) for each vertex r, and by (0, 0, k).
    """
    full = symmetric_lattice(symmetric_matrix(graph, loops=False))
    test, relation, *vectors = (v[:1] + v[2:] for v in (full.test, *full.generators))
    return LocalLattice(("1", "d", "2f"), tuple(vectors), (relation,), test, full.denominator)


def skew_lattice(matrix: object) -> LocalLattice:
    """Proposition 4.11: the lattice of a skew-symmetric matrix of order at least 4.

    It is spanned by (1, s_r, d_r⁺, e_r⁺) for each point r, by (0, 2, 0, 0) and by (0, 0, 0, k).
    Here k is the number for which (k, −k) generates the primitivity lattice Φ.
    """
    a = exact(matrix, 4)
    if Matrix(tuple(-x for x in column) for column in a.columns) != a:
        raise InvalidInput("this statement needs a skew-symmetric matrix")
    potentials = [potential_pair(a, r, *sorted({0, 1, 2} - {r})[:2])[0] for r in range(len(a))]
    vectors = tuple(zip([1] * len(a), parity(a).vector, a.out_sums, potentials))
    relations = ((0, 2, 0, 0), (0, 0, 0, primitivity_lattice(a).lattice.a))
    return LocalLattice(("1", "s", "d+", "e+"), vectors, relations, (1, 0, 0, 0), 1)


def three_by_three_lattice(matrix: object) -> LocalLattice:
    """Proposition 4.14: the lattice of a 3×3 matrix.

    It is spanned by (1, ε, A_rr, d_r⁺, d_r⁻) for each point r, and by (0, 2, 0, 0, 0). Here the
    line sums include the diagonal, and ε is 0 if the triangle t(0,1,2) is 0, and 1 otherwise. The
    paper states this for symmetric matrices, but it holds for every 3×3 matrix.
    """
    a = order_three(matrix)
    epsilon, total = int(triangle(a, 0, 1, 2) != 0), sum(map(sum, a))
    vectors = tuple((1, epsilon, a[r][r], sum(a[r]), sum(a.columns[r])) for r in range(3))
    test = (3, 0, sum(a.diagonal), total, total)
    return LocalLattice(("1", "ε", "A_rr", "d+", "d-"), vectors, ((0, 2, 0, 0, 0),), test, 3)
