"""Tournaments (Proposition 4.12)."""

from itertools import combinations
from math import gcd

from ..errors import InvalidInput
from ..lemmas.plane_lattices import plane_basis
from ..objects import exact


def tournament_index(tournament: object) -> int:
    """2 if regular, else 2q/gcd(q, n − 1 − 2r), where the scores are r modulo q; for n ≥ 2."""
    t = exact(tournament, 2)
    n = len(t)
    if any(t.diagonal) or any({t[i][j], t[j][i]} != {0, 1} for i, j in combinations(range(n), 2)):
        raise InvalidInput("this formula needs a tournament: one arc on each pair, and no loops")
    basis = plane_basis(1, t.out_sums)
    return 2 * basis.q // gcd(basis.q, n - 1 - 2 * basis.r) if basis.q else 2
