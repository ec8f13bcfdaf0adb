"""Contracts on the action of α_r (section 3.4), and on the FZ features (Lemma 4.4)."""

from itertools import combinations, permutations

from balindex.algebra.permutations import act, from_cycles
from balindex.lemmas.alpha import alpha_sum, alpha_terms, isolate, swap_sum
from balindex.lemmas.local_lattice import potential_pair
from balindex.lemmas.matrix_decomposition import matrix_potentials, split

from .symbolic import Six, Square, local_vectors, unit


def swaps_are_summed(a: Square, weights: Six) -> bool:
    """`swap_sum` is Σ C_r·A^(0 r), with the C_r symbolic too.

    post: _
    """
    n = len(a)
    terms = [(weights[r], from_cycles(n, (0, r))) for r in range(n)]
    return swap_sum(a, dict(zip(range(n), weights))) == act(a, terms)


def alpha_has_a_closed_form(a: Square) -> bool:
    """`alpha_sum` is the sum of the copies of α_r, one by one.

    post: _
    """
    return all(alpha_sum(a, {r: 1}) == act(a, alpha_terms(len(a), r)) for r in range(len(a)))


def alpha_isolates_a_point(a: Square) -> bool:
    """α_r acts as `isolate` does on the diagonal, on the row sums and on the column sums.

    post: _
    """
    before = local_vectors(a)
    return all(
        local_vectors(alpha_sum(a, {r: 1})) == [isolate(vector, r) for vector in before]
        for r in range(len(a))
    )


def alpha_spreads_the_potentials(a: Square) -> bool:
    """Away from point 0, each pair of opposite entries of A^(α_r) is a value of (e_r⁺, e_r⁻).

    post: _
    """
    for r in range(len(a)):
        k, swap = alpha_sum(a, {r: 1}), from_cycles(len(a), (0, r))
        for x, y in combinations(range(1, len(a)), 2):
            if (k[x][y], k[y][x]) != potential_pair(a, r, swap[y], swap[x]):
                return False
    return True


def f_feature(a: Square) -> bool:
    """Lemma 4.4(a): away from point 0, each off-diagonal entry of F^(α_r) is f_r⁺ + f_r⁻.

    post: _
    """
    f, (out, into), n = split(a)[1], matrix_potentials(a), len(a)
    images = [alpha_sum(f, {r: 1}) for r in range(n)]
    cells = list(permutations(range(1, n), 2))
    return all(images[r][x][y] == out[r] + into[r] for r in range(n) for x, y in cells)


def z_feature(a: Square) -> bool:
    """Lemma 4.4(b): a pair of Z^(α_r) is −(z⁺, z⁻) plus an integer times (z⁺ − z⁻, z⁻ − z⁺).

    That integer is found from a matrix with z⁺ = 1 and z⁻ = 0.

    post: _
    """
    n, z = len(a), split(a)[2]
    above, below = (side[0] for side in matrix_potentials(a))
    for r in range(n):
        image, model = alpha_sum(z, {r: 1}), alpha_sum(split(unit(n, 0, 1))[2], {r: 1})
        for x, y in combinations(range(n), 2):
            step = (model[x][y] + 1) * (above - below)
            if (image[x][y], image[y][x]) != (step - above, -step - below):
                return False
    return True
