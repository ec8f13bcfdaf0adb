"""Closed forms for simple graphs (Theorem 1.1, Proposition 2.3 and section 3.5).

Let G have n vertices and e > 0 edges. A *signed G-decomposition* of λK_n is an integer combination
of copies of G that gives every pair of vertices the weight λ. The least such λ > 0 is λ_min, and
bal(G) = λ_min·n(n−1)/2e.

Theorem 1.1. λ_min is the number ℓ(G) of `ell`, unless G is a complete bipartite graph or the
complement of one. `complete_bipartite_index` covers those, as corrected in
docs/mathematics/errata.md.

Proposition 2.3 (Wilson). If G has two isolated vertices, and d is the gcd of its degrees, then
λ_min is the lcm of 2e/gcd(n(n−1), 2e) and d/gcd(n − 1, d).
"""

from math import gcd, lcm

from ..algebra.integers import valuation
from ..algebra.matrix import Matrix
from ..errors import InvalidInput
from ..limits import whole_number
from ..objects import exact
from .multigraphs import degree_gcd


def _simple(graph: object) -> Matrix:
    """The caller's graph as a matrix, which must be a simple graph with at least one edge."""
    g = exact(graph)
    if not g.symmetric or any(g.diagonal) or not {0, 1}.issuperset(g.nonzero_values()):
        raise InvalidInput("this formula needs a simple graph: symmetric, 0 or 1, with no loops")
    if not any(g.out_sums):
        raise InvalidInput("this formula needs a graph with at least one edge")
    return g


def _exceptional_side(g: Matrix) -> int | None:
    """The size a of one side, if G is K_{a,n−a} or its complement with 0 < a < n; else None."""
    # `inside` is the entry between two vertices of one side, so row 0 tells the sides apart.
    for inside in (0, 1):
        side = [inside if i == 0 else entry for i, entry in enumerate(g[0])]
        if len(set(side)) == 2 and all(
            i == j or (entry == inside) == (side[i] == side[j])
            for i, row in enumerate(g)
            for j, entry in enumerate(row)
        ):
            return sum(side)
    return None


def complete_bipartite_index(a: int, b: int) -> int:
    """The index of K_{a,b}, which is also that of its complement K_a ∪ K_b, for a, b ≥ 1.

    >>> complete_bipartite_index(3, 3)
    10
    """
    a, b = whole_number(a, "a", 1), whole_number(b, "b", 1)
    n = a + b
    if a == b and (a % 2 == 0 or a == 1):
        return n - 1
    return n * (n - 1) // gcd(n * (n - 1), a * (n - 1), a * b)


def ell(graph: object) -> int:
    """ℓ(G) = 2e/gcd(n(n−1), α(n−1), 2e), the least λ that the degrees allow.

    α is 0 if G is regular. Otherwise α = (2e − rn)/q, where q is the gcd of the differences of the
    degrees, and r is the least residue of every degree modulo q.
    """
    g = _simple(graph)
    return sum(g.out_sums) // degree_gcd(g.out_sums)


def simple_graph_index(graph: object) -> int:
    """bal(G), for a simple graph with an edge."""
    g = _simple(graph)
    n, side = len(g), _exceptional_side(g)
    if side is not None:
        return complete_bipartite_index(side, n - side)
    return n * (n - 1) // degree_gcd(g.out_sums)


def lambda_min(graph: object) -> int:
    """The least λ > 0 for which λK_n has a signed G-decomposition."""
    g = _simple(graph)
    return simple_graph_index(g) * sum(g.out_sums) // (len(g) * (len(g) - 1))


def two_isolates_index(graph: object) -> int:
    """bal(G) by Wilson's formula, for a simple graph with an edge and two isolated vertices."""
    g = _simple(graph)
    if g.out_sums.count(0) < 2:
        raise InvalidInput("Wilson's formula needs at least two isolated vertices")
    n, twice_edges, d = len(g), sum(g.out_sums), gcd(*g.out_sums)
    least = lcm(twice_edges // gcd(n * (n - 1), twice_edges), d // gcd(n - 1, d))
    return least * n * (n - 1) // twice_edges


def psi(a: int, b: int) -> int:
    """The function ψ(a, b) of section 3.5, for a, b ≥ 1.

    It is 2 if ν₂(a) = ν₂(b) or ν₂(a(a−1)) = ν₂(b(b−1)), and 1 otherwise, where ν₂ is the exponent
    of 2 in a number. If ℓ(K_{a,b}) is odd, then ψ = 2. The paper also states the converse, which
    fails.
    """
    a, b = whole_number(a, "a", 1), whole_number(b, "b", 1)
    same = valuation(2, a) == valuation(2, b)
    return 2 if same or valuation(2, a * (a - 1)) == valuation(2, b * (b - 1)) else 1
