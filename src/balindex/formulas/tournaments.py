"""The index of a tournament (Proposition 4.12).

A regular tournament on n ≥ 2 vertices has the index 2. Any other has the index
2q/gcd(q, n − 1 − 2r), where q is the gcd of the differences of the outdegrees, and every outdegree
is r modulo q.
"""

from itertools import combinations
from math import gcd

from ..errors import InvalidInput
from ..lemmas.plane_lattices import plane_basis
from ..objects import exact


def tournament_index(tournament: object) -> int:
    """The index of a tournament on at least 2 vertices, given as its matrix of 0s and 1s.

    >>> tournament_index([[0, 1, 0], [0, 0, 1], [1, 0, 0]])
    2
    """
    t = exact(tournament, 2)
    n = len(t)
    if any(t.diagonal) or any({t[i][j], t[j][i]} != {0, 1} for i, j in combinations(range(n), 2)):
        raise InvalidInput("this formula needs a tournament: one arc on each pair, and no loops")
    basis = plane_basis(1, t.out_sums)
    return 2 * basis.q // gcd(basis.q, n - 1 - 2 * basis.r) if basis.q else 2
