"""Coboundaries and the primitive decomposition of a multigraph (Example 3.1 and Lemma 3.2).

Give each vertex i a *potential* f_i, where the potentials are all integers or all halves of odd
integers. The *coboundary* δf is the signed multigraph with f_i + f_j edges between i and j.

A signed multigraph G with index of primitivity k is G = F + kH, where F is a coboundary and H is
primitive. `primitivity` defines both of those terms. When k = 0, G = F and the witness holds H = 0.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import permutations

from ..algebra.matrix import Matrix, Rows, freeze
from ..errors import InvalidInput, require
from .primitivity import index_of_primitivity, phi_by_residues, symmetric_matrix
from .witness_types import require_order, well_formed

__all__ = ["GraphDecomposition", "check_graph_decomposition", "coboundary", "graph_decomposition"]


def doubled_potentials(g: Rows) -> list[int]:
    """The vector 2f for the coboundary F in G = F + kH. Unlike f, it always holds integers."""
    corner = g[0][1] + g[0][2] - g[1][2]
    return [corner, *(2 * entry - corner for entry in g[0][1:])]


def coboundary(potentials: Sequence[int | Fraction]) -> Matrix:
    """The matrix of δf. The potentials here are those of the first graph in Example 3.1.

    >>> for row in coboundary([Fraction(x, 2) for x in (-1, -1, 1, 3, -1)]):
    ...     print(row)
    (0, -1, 0, 1, -1)
    (-1, 0, 0, 1, -1)
    (0, 0, 0, 2, 0)
    (1, 1, 2, 0, 1)
    (-1, -1, 0, 1, 0)
    """
    if not all(isinstance(f, int | Fraction) for f in potentials):
        raise InvalidInput("potentials must be integers or Fractions")
    if {Fraction(f).denominator for f in potentials} not in ({1}, {2}):
        raise InvalidInput("potentials must be all integers or all halves of odd integers")
    points = list(enumerate(potentials))
    return freeze([int(f + g) if i != j else 0 for j, g in points] for i, f in points)


@dataclass(frozen=True)
class GraphDecomposition:
    """G = δf + kH, where f is `potentials` and H is `primitive`."""

    k: int
    potentials: tuple[Fraction, ...]
    primitive: Matrix


def graph_decomposition(graph: object) -> GraphDecomposition:
    """Find k, f and H, for a multigraph without loops on at least 4 vertices."""
    g = symmetric_matrix(graph, loops=False)
    k, potentials = index_of_primitivity(g), [Fraction(x, 2) for x in doubled_potentials(g)]
    rows = zip(g, coboundary(potentials))
    h = freeze([(x - y) // (k or 1) for x, y in zip(row, other)] for row, other in rows)
    return GraphDecomposition(k, tuple(potentials), h)


def check_graph_decomposition(graph: object, witness: GraphDecomposition) -> None:
    """Check that G = F + kH, and that H is primitive, or zero if k = 0.

    The rest follows. The boxes of F vanish, so k is the index of primitivity of G. Every f_i + f_j
    is an integer, so the potentials are all integers or all halves of odd integers.
    """
    g, witness = symmetric_matrix(graph, loops=False), well_formed(witness, GraphDecomposition)
    k, f, h = witness.k, witness.potentials, witness.primitive
    require_order(len(g), f, h)
    require(k >= 0, "k is negative")
    require(not any(h.diagonal), "H has a loop")
    for i, j in permutations(range(len(g)), 2):
        require(g[i][j] == f[i] + f[j] + k * h[i][j], f"G ≠ F + kH at ({i}, {j})")
    if k:
        require(phi_by_residues(h).basis == ((1, 1),), "H is not primitive")
    else:
        require(not any(h.nonzero_values()), "k is 0, and H is not")
