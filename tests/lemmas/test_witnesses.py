"""Each lemma's check accepts its own witness on every family of matrices."""

from itertools import combinations, permutations, product
from math import factorial, gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st

from balindex import InvalidInput, balance, decompose
from balindex.algebra.pairs import PairLattice
from balindex.lemmas import (
    alpha,
    automorphisms,
    bound,
    box_triangle,
    completely_symmetric,
    fz_features,
    graph_decomposition,
    matrix_decomposition,
    parity,
    plane_lattices,
    primitivity,
    smallest_triangle,
    special_lattices,
    ternary_triples,
    three_by_three,
    triangles,
    two_by_two,
)
from balindex.reference import index_by_definition
from balindex.strategies import all_families, matrices, multigraphs, shaped
from tests.support import PAPER_4, PAPER_5, TRIANGLE, bipartite, combination, random_matrix

large = all_families().filter(lambda a: len(a) >= 4)
small = st.integers(-12, 12)


@given(all_families())
def test_phi_h_and_parity_by_their_definitions(a):
    phi, found = primitivity.primitivity_lattice(a), parity.parity(a)
    primitivity.check_primitivity_lattice(a, phi)
    parity.check_parity(a, found)
    every_box = PairLattice()
    for points in permutations(range(len(a)), 4):
        every_box = every_box.joined(primitivity.box(a, *points))
    assert phi.lattice == every_box
    every_triangle = [triangles.triangle(a, *t) for t in combinations(range(len(a)), 3)]
    assert found.triangles.h == gcd(*every_triangle)
    bad = parity.bad_triples(a)
    assert found.vector == tuple(sum(r in t for t in bad) % 2 for r in range(len(a)))


@given(large, st.randoms(use_true_random=True))
def test_the_lemmas_on_matrices(a, random):
    r, points = random.randrange(len(a)), random.sample(range(len(a)), 4)
    parts, features = matrix_decomposition.matrix_decomposition(a), fz_features.fz_features(a, r)
    least = smallest_triangle.smallest_triangle(a)
    matrix_decomposition.check_matrix_decomposition(a, parts)
    fz_features.check_f_feature(a, features)
    fz_features.check_z_feature(a, features)
    alpha.check_alpha_action(a, alpha.alpha_action(a, r))
    box_triangle.check_box_triangle(a, box_triangle.box_triangle(a, points))
    smallest_triangle.check_h_divides_differences(a, least)
    smallest_triangle.check_h_pair_in_lattice(a, least)
    assert (least.triangles.h, -least.triangles.h) in least.phi.lattice


@given(multigraphs(), st.integers(0, 5), st.lists(small, min_size=6, max_size=6), st.booleans())
def test_the_decomposition_of_a_multigraph(h, k, potentials, halves):
    f, points = [2 * x + halves for x in potentials], range(len(h))
    g = [[k * h[i][j] + (0 if i == j else (f[i] + f[j]) // 2) for j in points] for i in points]
    found = graph_decomposition.graph_decomposition(g)
    graph_decomposition.check_graph_decomposition(g, found)
    primitivity.check_index_of_primitivity(g, found.k, primitivity.primitivity_lattice(g))
    assert found.k == k * primitivity.index_of_primitivity(h)


def test_the_papers_examples():
    phi = primitivity.primitivity_lattice(PAPER_4)
    assert (set(phi.basis), triangles.triangle_index(PAPER_4).h) == ({(4, 1), (1, 4)}, 3)
    assert parity.bad_triples(PAPER_4) == ((0, 1, 3), (1, 2, 3))
    assert parity.parity(PAPER_4).vector == (1, 0, 1, 0)
    assert primitivity.primitivity_lattice(PAPER_5).basis == ((1, 1), (1, -1))
    assert triangles.triangle_index(PAPER_5).h == 2
    assert [primitivity.index_of_primitivity(bipartite(a, 5 - a)) for a in (1, 2)] == [0, 2]


@given(matrices(1, 4, st.integers(-2, 2)) | shaped("skew", 4, 4), small, small, st.integers(-3, 3))
def test_which_completely_symmetric_matrices_are_members(a, mu, lam, times):
    least = balance(a).target()
    on, off = times * least[0][0], times * least[0][-1] if len(a) > 1 else 0
    for x, y in ((mu, lam), (on - off, off), (on // 2 - off // 2, off // 2)):
        found = completely_symmetric.symmetric_member(a, x, y)
        completely_symmetric.check_symmetric_member(a, found)
        target = [[x + y if i == j else y for j in range(len(a))] for i in range(len(a))]
        assert found.member == decompose(a, target).member
        assert not found.member or combination(a, found.terms())[1] == target


@pytest.mark.parametrize("n", [2, 3, 4, 5, 6, 7, 8, 9, 10, 16, 25, 27])
def test_the_bound(n):
    a = random_matrix(n)
    makers = [bound.bound_balancing]
    if n not in (6, 10):
        makers.append(bound.affine_balancing)
    for make in makers:
        found = make(a)
        bound.check_bound(a, found)
        assert sum(c for c, _ in found.terms()) == n * (n - 1)


@pytest.mark.parametrize("n", [1, 2, 3, 5, 9])
def test_rotations_balance_diagonals_and_back_circulants(n):
    (row, *_), points = random_matrix(n), range(n)
    for a in (
        [[row[i] if i == j else 0 for j in points] for i in points],
        [row[i:] + row[:i] for i in points],
    ):
        bound.check_cyclic_balancing(a, bound.cyclic_balancing(a))
        assert n % balance(a).index == 0


@given(all_families(5))
def test_the_index_of_the_automorphism_group(a):
    found = automorphisms.transversal(a)
    automorphisms.check_transversal(a, found)
    kept = sum(combination(a, [(1, s)])[1] == a for s in permutations(range(len(a))))
    assert found.index * kept == factorial(len(a))
    assert found.index % balance(a).index == 0


def test_order_two():
    for entries in product(range(-1, 2), repeat=4):
        a = [entries[:2], entries[2:]]
        two_by_two.check_two_by_two(a, found := two_by_two.two_by_two(a))
        assert found.index == index_by_definition(a)


@pytest.mark.slow
def test_order_three():
    seen = set()
    for seed in range(1500):
        a = random_matrix(3, seed, 1 + seed % 2)
        found = three_by_three.three_by_three(a)
        three_by_three.check_parity_3x3(a, found)
        three_by_three.check_theta(a, found)
        assert found.index == balance(a).index
        seen.add(found.index)
    assert seen == {1, 2, 3, 6}


def test_ternary_triples():
    for a, b, c in product(range(-1, 10), repeat=3):
        ternary_triples.check_ternary_triple(found := ternary_triples.ternary_triple(a, b, c))
        assert found.ternary == (balance([[a, 0, 0], [0, b, 0], [0, 0, c]]).index == 1)


def test_ternary_triples_are_oeis_a349216():
    counts = [ternary_triples.count_ternary_triples(n) for n in (*range(1, 13), 55)]
    assert counts == [0, 0, 1, 2, 4, 8, 13, 20, 30, 40, 53, 70, 6917]


@given(small.filter(bool), st.lists(small, min_size=1, max_size=5))
def test_a_plane_basis(m, values):
    plane_lattices.check_plane_basis(m, values, found := plane_lattices.plane_basis(m, values))
    assert found.q == gcd(*(x - y for x in values for y in values))


@given(small.filter(bool), small, small, small, small)
def test_a_plane_multiple(m, r, q, u, v):
    if q == 0:
        u, v = u * m // gcd(m, r), u * r // gcd(m, r)
    found = plane_lattices.plane_multiple(m, r, q, u, v)
    plane_lattices.check_plane_multiple(m, r, q, u, v, found)
    inside = (k for k in range(1, 145) if k * u % m == 0 == (k * v - k * u // m * r) % (q or 1))
    assert found.multiple == next(inside)


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("function", "arguments", "words"),
    [
        (alpha.alpha_action, (TRIANGLE, 3), "points 0..2"),
        (bound.affine_balancing, (random_matrix(6),), "not a prime power"),
        (bound.bound_balancing, ([[1]],), "order at least 2"),
        (bound.cyclic_balancing, (PAPER_4,), "diagonal matrix"),
        (box_triangle.box_triangle, (PAPER_4, (0, 1, 2, 2)), "four distinct points"),
        (fz_features.fz_features, (TRIANGLE, 0), "order at least 4"),
        (graph_decomposition.graph_decomposition, (PAPER_4,), "symmetric"),
        (graph_decomposition.coboundary, ([1, 0.5],), "integers or Fractions"),
        (plane_lattices.plane_basis, (0, [1]), "m ≠ 0"),
        (plane_lattices.plane_multiple, (1, 1, 0, 1, 2), "mv = ru"),
        (special_lattices.multigraph_lattice, ([[1] * 4] * 4,), "without loops"),
        (special_lattices.skew_lattice, (PAPER_4,), "skew-symmetric"),
        (special_lattices.three_by_three_lattice, (PAPER_4,), "3×3"),
        (two_by_two.two_by_two, (TRIANGLE,), "2×2"),
        (automorphisms.transversal, (random_matrix(30),), "more than"),
    ],
)
def test_hypotheses_are_enforced(function, arguments, words):
    with pytest.raises(InvalidInput, match=words):
        function(*arguments)
