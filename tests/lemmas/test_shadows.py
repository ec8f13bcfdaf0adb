"""The basic pods and the shadow theorem, against the definitions."""

from collections import Counter
from itertools import combinations, permutations
from math import comb, gcd
from random import Random

import pytest

from balindex import Hypergraph, InvalidInput
from balindex.checker.shadows import shadow
from balindex.lemmas.pod_basis import basic_pods, pod_recipe, pod_sum
from balindex.reference import index_by_closure
from tests.kinds.support import IMPRIMITIVE
from tests.lemmas.false_witnesses import L
from tests.lemmas.shadow_witnesses import COPRIME, DESCENDING, FACES, STAR, dot, pod, weighted


@pytest.mark.parametrize(("n", "k"), [(2, 1), (5, 2), (5, 3), (6, 3), (8, 3), (9, 4)])
def test_the_basic_pods_are_a_basis(n, k):
    assert len(set(basic_pods(n, k))) == max(0, comb(n, k) - comb(n, k - 1))
    random, null = Random(n), dict.fromkeys(combinations(range(n), k), 0)
    for _ in range(9 * (n >= 2 * k)):
        amount = random.randint(-5, 5)
        for edge, sign in pod(random.sample(range(n), 2 * k)).items():
            null[edge] += amount * sign
    assert not any(shadow(null).values())
    total = Counter()
    for amount, points in pod_sum(null):
        total.update({edge: amount * sign for edge, sign in pod(points).items()})
    assert {edge: total[edge] for edge in null} == null


@pytest.mark.parametrize(("h", "g"), [(COPRIME, 1), (STAR, 0), (Hypergraph(IMPRIMITIVE), 4)])
def test_the_basic_pods_have_the_gcd_of_all_pods(h, g):
    found, recipe = pod_recipe(h.entries, basic_pods(h.order, 3), 1)
    assert found == g == gcd(*[dot(h.entries, p) for p in permutations(range(h.order), 6)])
    assert found == sum(c * dot(h.entries, points) for c, points in recipe)


@pytest.mark.parametrize(
    "h",
    [
        *DESCENDING,
        weighted(8, 4, (0, 1)),
        weighted(8, 5, (0, 1)),
        weighted(4, 4, (3,)),
        weighted(5, 1, (2, 5)),
    ],
)
def test_the_theorem_gives_the_index(h):
    found = L.shadow_descent(h)
    L.check_shadow_descent(h, found)
    assert found.index == index_by_closure(h)


def test_a_gadget_may_need_several_pods():
    assert len(L.shadow_descent(COPRIME).steps[0].recipe) > 1


@pytest.mark.parametrize(
    ("work", "words"),
    [
        (lambda: L.shadow_descent(Hypergraph(IMPRIMITIVE)), "not primitive"),
        (lambda: L.shadow_descent([[0, 1], [1, 0]]), "edges all have one size"),
        (lambda: L.check_shadow_descent(Hypergraph([(0,), (0, 1)]), None), "all have one size"),
        (lambda: L.shadow_descent(Hypergraph([range(9)], order=40)), "past the limit"),
        (lambda: L.pod_relation(Hypergraph([(0, 1, 2)], order=5)), "6 distinct points among 0..4"),
        (lambda: L.pod_relation(FACES, (0, 1, 2, 3, 4, 4)), "6 distinct points"),
        (lambda: L.pod_relation(FACES, (0, 1, 2, 3, 4, 5, 5)), "6 distinct points"),
        (lambda: L.pod_relation(FACES, (0, 1, 2, 3, 4, 5.0)), "must be an integer"),
    ],
)
def test_input_outside_the_hypotheses(work, words):
    with pytest.raises(InvalidInput, match=words):
        work()
