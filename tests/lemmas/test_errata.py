"""The counterexamples of docs/mathematics/errata.md, settled by the definition alone."""

from itertools import permutations, product
from math import gcd, lcm

from flint import fmpz_mat

from balindex.formulas import cycle_type_index, ell, psi
from balindex.lemmas.completely_symmetric import symmetric_member
from balindex.lemmas.local_lattice import local_index, local_lattice
from balindex.lemmas.plane_lattices import plane_multiple
from balindex.lemmas.primitivity import primitivity_lattice
from balindex.lemmas.special_lattices import three_by_three_lattice
from balindex.reference import index_by_definition
from tests.support import PAPER_5, TRIANGLE, bipartite, complement, random_matrix

from .oracles import inside


def least_lambda(g):
    return index_by_definition(g) * sum(map(sum, g)) // (len(g) * (len(g) - 1))


def test_equal_parts_are_exceptional_too():
    g = bipartite(3, 3)
    assert (ell(g), least_lambda(g)) == (3, 6)
    assert (ell(complement(g)), least_lambda(complement(g))) == (2, 4)


def test_two_cliques_do_not_follow_lcm_of_2_and_ell():
    for (a, b), stated, true in (((4, 1), 6, 3), ((3, 2), 2, 4), ((4, 0), 2, 1)):
        g = complement(bipartite(a, b))
        assert (lcm(2, ell(g)), least_lambda(g)) == (stated, true)


def test_psi_may_be_2_while_ell_is_even():
    assert (psi(3, 1), ell(bipartite(3, 1)), least_lambda(bipartite(3, 1))) == (2, 2, 2)


def test_phi_may_have_no_basis_of_a_vector_and_its_swap():
    assert abs(fmpz_mat(primitivity_lattice(PAPER_5).basis).det()) == 2
    assert 2 not in {(x * x - y * y) % 4 for x, y in product(range(4), repeat=2)}


def test_the_3x3_lattice_needs_no_symmetry():
    for seed in range(500):
        a = random_matrix(3, seed, 2)
        assert local_index(three_by_three_lattice(a)).order == index_by_definition(a)


def test_the_c_of_the_corollary_need_not_be_bal():
    found = symmetric_member(TRIANGLE, 2, -2)
    assert found.member
    assert (sum(c for c, _ in found.terms()), index_by_definition(TRIANGLE)) == (-2, 1)


def test_the_corollary_fails_if_c_is_free():
    a = [[int(i == j < 3) for j in range(4)] for i in range(4)]
    assert (1, 0, 1, 0, 0, 0, 0) in local_lattice(a).vectors
    diagonals = list(permutations([1, 1, 1, 0]))
    assert [inside([mu] * 4, diagonals) for mu in (1, 2, 3)] == [False, False, True]


def test_the_plane_formula_needs_an_absolute_value():
    m, r, q, u, v = -4, 1, 3, 2, 1
    assert m * q // gcd(m * q, u * q, m * v - r * u) == -2
    assert plane_multiple(m, r, q, u, v).multiple == 2


def test_the_row_sums_of_a_tournament_may_force_less_than_bal():
    transitive = [[int(i < j) for j in range(5)] for i in range(5)]
    assert plane_multiple(1, 0, 2, 1, 4).multiple == 1
    assert index_by_definition(transitive) == 2


def test_the_permutation_formula_at_order_one():
    n = t = 1
    assert n * (n - 1) == gcd(n - t, (n - 1) * t) == 0
    assert cycle_type_index([1]) == index_by_definition([[1]]) == 1


def test_the_smith_system_has_u_and_not_its_inverse():
    m = b = fmpz_mat([[1], [1]])
    u, d = fmpz_mat([[1, 0], [-1, 1]]), fmpz_mat([[1], [0]])
    assert u * m == u * b == d
    assert (u.inv() * b)[1, 0] == 2
