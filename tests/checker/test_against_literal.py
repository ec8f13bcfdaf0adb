"""The trusted checker's short cuts, held against the definitions."""

from fractions import Fraction
from itertools import combinations, permutations
from random import Random

import pytest

from balindex import InvalidCertificate
from balindex.algebra.matrix import from_flint
from balindex.checker import Product, Table, combination
from balindex.checker.combination import balanced, evaluate
from balindex.checker.obstruction import Weights, forced_divisor
from balindex.checker.tables import moves
from tests import support
from tests.support import random_matrix

BOX = Table((0, 1, 2, 3), (1, -1, -1, 1), ((0, 1, 0, 1), (1, 0, 1, 0), (2, 2, 3, 3), (3, 3, 2, 2)))


def images(points, places, n):
    """A term, read as docs/reference/certificates.md says."""
    spare = zip([p for p in points if p not in places], [x for x in places if x not in points])
    sigma = dict(zip(places, points)) | dict(spare)
    return [sigma.get(x, x) for x in range(n)]


def terms(table, n):
    for t, c in enumerate(table.coefficients):
        yield c, images(table.points, [column[t] for column in table.places], n)


def random_table(random, n, points=None):
    points = points or tuple(random.sample(range(n), random.randint(0, n)))
    rows = [random.sample(range(n), len(points)) for _ in range(random.randint(1, 4))]
    return Table(points, tuple(random.randint(-4, 4) for _ in rows), tuple(zip(*rows)))


def test_moves_are_the_specified_permutation():
    for size in range(5):
        for points in permutations(range(4), size):
            for places in permutations(range(5), size):
                expected = [(x, y) for x, y in enumerate(images(points, places, 5)) if x != y]
                assert sorted(moves(points, places)) == expected


def test_products_are_multiplied_out():
    random = Random(1)
    for seed in range(150):
        n = random.randint(1, 6)
        a = random_matrix(n, seed, random.choice([1, 9]))
        products = [Product(random_table(random, n), random_table(random, n)) for _ in range(2)]
        if n >= 4:
            products.append(
                Product(BOX, random_table(random, n, random.choice([None, (3, 1, 0, 2)])))
            )
        multiplied = [
            (g * c, [gamma[x] for x in tau])
            for product in products
            for g, gamma in terms(product.gadget, n)
            for c, tau in terms(product.placements, n)
        ]
        copies, total = evaluate(a, products)
        assert (copies, from_flint(total)) == support.combination(a, multiplied)


def test_a_small_value_is_scattered_and_never_permuted_whole(monkeypatch):
    """This is what keeps the time in step with the size of the certificate."""
    seen, real = [], combination.add_copies
    monkeypatch.setattr(combination, "add_copies", lambda *a: (seen.append(a[2]), real(*a)))
    evaluate(random_matrix(7), [Product(BOX, random_table(Random(0), 7, (0, 1, 2, 3)))])
    assert seen == [BOX]


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_the_target_is_the_sum_of_all_copies(n):
    a = random_matrix(n, n)
    copies, total = support.combination(a, [(1, s) for s in permutations(range(n))])
    assert from_flint(balanced(a, copies)) == total


def triangle(x, j, k):
    return x[0][j] + x[j][k] + x[k][0] - x[j][0] - x[k][j] - x[0][k]


def phi(w, x):
    n = len(x)
    value = w.diagonal * x[0][0] + sum(w.row * x[0][j] + w.column * x[j][0] for j in range(1, n))
    if n >= 3:
        value += w.forward * (x[0][1] + x[2][0] - x[2][1])
        value += w.backward * (x[1][0] + x[0][2] - x[1][2])
        value += w.triangles * sum(triangle(x, j, k) for j, k in combinations(range(1, n), 2))
    return Fraction(value, w.modulus)


def by_the_specification(a, w):
    """The forced divisor, or None if a condition fails; every box and every copy is tried."""
    copies = [[[a[i][j] for j in s] for i in s] for s in permutations(range(len(a)))]
    values = [phi(w, copy) for copy in copies]
    pair_part = Weights(w.order, w.modulus, 0, 0, 0, w.forward, w.backward, 0)
    at_point = {(s[0], phi(pair_part, x) % 1) for s, x in zip(permutations(range(len(a))), copies)}
    doubled = len(a) < 3 or all(
        2 * w.triangles * triangle(x, 1, 2) % w.modulus == 0 for x in copies
    )
    if len({value % 1 for value in values}) > 1 or len(at_point) > len(a) or not doubled:
        return None
    return (values[0] - sum(values) / len(values)).denominator


def near_miss(random, n, modulus):
    """Sums of potentials, perhaps a skew part, and noise that the modulus may not see."""
    out, into = ([random.choice([0, 1, 1, 2]) for _ in range(n)] for _ in range(2))
    noise, skew = random.choice([modulus, modulus, 0]), random.choice([0, 0, 1, 2])
    a = [[out[i] + into[j] + noise * random.randint(-2, 2) for j in range(n)] for i in range(n)]
    for _ in range(random.randrange(3)):
        i, j = random.randrange(n), random.randrange(n)
        a[i][j] += skew
        a[j][i] -= random.choice([-1, 0, 1]) * skew
    return a


@pytest.mark.sampled(3)
@pytest.mark.parametrize("n", [1, 2, 3, 4, 5])
def test_an_obstruction_is_accepted_exactly_as_specified(n):
    random, accepted = Random(n), 0
    for _ in range({1: 20, 2: 200, 3: 1200, 4: 600, 5: 100}[n]):
        modulus = random.choice([1, 2, 2, 3, 3, 4, 6])
        a = near_miss(random, n, modulus)
        six = [random.choice([0, random.randint(-6, 6)]) * (k < 3 or n > 2) for k in range(6)]
        w = Weights(n, modulus, *six)
        try:
            found = forced_divisor(a, w)
        except InvalidCertificate:
            found = None
        assert found == by_the_specification(a, w), (a, w)
        accepted += found is not None
    assert accepted >= 20
