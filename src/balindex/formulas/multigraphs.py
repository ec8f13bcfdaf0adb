"""Primitive multigraphs, whose degrees alone decide the index (equation 3.9)."""

from collections.abc import Sequence
from math import gcd

from ..errors import InvalidInput
from ..lemmas.plane_lattices import plane_basis
from ..lemmas.primitivity import index_of_primitivity, symmetric_matrix


def degree_gcd(degrees: Sequence[int]) -> int:
    """gcd(n(n−1), α(n−1), 2e), with α = (2e − rn)/q, or α = 0 for a regular graph."""
    n, basis = len(degrees), plane_basis(1, degrees)
    alpha = (sum(degrees) - basis.r * n) // basis.q if basis.q else 0
    return gcd(n * (n - 1), alpha * (n - 1), sum(degrees))


def primitive_multigraph_index(graph: object) -> int:
    """n(n−1)/gcd(2e, n(n−1), α(n−1)), for a signed multigraph with k = 1 and no loops, n ≥ 4."""
    g = symmetric_matrix(graph, loops=False)
    if index_of_primitivity(g) != 1:
        raise InvalidInput("this formula needs a primitive multigraph: index of primitivity 1")
    return len(g) * (len(g) - 1) // degree_gcd(g.out_sums)
