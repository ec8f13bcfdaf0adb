"""The index of a primitive multigraph (equation 3.9), which depends only on its degrees.

For a signed multigraph with n ≥ 4 vertices, e edges, no loops and index of primitivity 1,

    bal = n(n−1)/gcd(2e, n(n−1), α(n−1)).

α is 0 if the multigraph is regular. Otherwise α = (2e − rn)/q, where q is the gcd of the
differences of the degrees, and r is the least residue of every degree modulo q.
`lemmas.primitivity` defines the index of primitivity.
"""

from collections.abc import Sequence
from math import gcd

from ..errors import InvalidInput
from ..lemmas.plane_lattices import plane_basis
from ..lemmas.primitivity import index_of_primitivity, symmetric_matrix


def degree_gcd(degrees: Sequence[int]) -> int:
    """The denominator gcd(2e, n(n−1), α(n−1)) of the formula, for these degrees."""
    n, basis = len(degrees), plane_basis(1, degrees)
    alpha = (sum(degrees) - basis.r * n) // basis.q if basis.q else 0
    return gcd(n * (n - 1), alpha * (n - 1), sum(degrees))


def primitive_multigraph_index(graph: object) -> int:
    """The index of a primitive signed multigraph without loops, on at least 4 vertices."""
    g = symmetric_matrix(graph, loops=False)
    if index_of_primitivity(g) != 1:
        raise InvalidInput("this formula needs a primitive multigraph: index of primitivity 1")
    return len(g) * (len(g) - 1) // degree_gcd(g.out_sums)
