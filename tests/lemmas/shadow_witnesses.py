"""For the checks about uniform hypergraphs: honest witnesses, false ones, and the definitions."""

from dataclasses import replace
from fractions import Fraction
from itertools import combinations, permutations, product
from math import gcd, lcm, prod
from random import Random

from balindex import Hypergraph, balance
from balindex.algebra.group_ring import multiply_out
from tests.kinds.support import SMALLEST, TETRAHEDRON
from tests.lemmas.false_witnesses import L, case, inner


def weighted(n, k, weights, seed=0):
    random = Random(seed)
    return Hypergraph({e: random.choice(weights) for e in combinations(range(n), k)}, order=n)


FACES = Hypergraph(TETRAHEDRON, order=7)
COPRIME = weighted(6, 3, (0, 6, 10, 15), 2)  # No single pod has the inner product 1.
STAR = Hypergraph([(0, *pair) for pair in combinations(range(1, 6), 2)])  # No pod sees it.
DESCENDING = [FACES, COPRIME, STAR, Hypergraph(SMALLEST), weighted(7, 4, (1, 3, 7))]

HONEST = {
    "check_pod_relation": lambda: [
        (COPRIME, L.pod_relation(COPRIME)),
        (FACES, L.pod_relation(FACES, (4, 0, 1, 6, 3, 5))),
        (weighted(4, 2, (1, 5, 9)), L.pod_relation(weighted(4, 2, (1, 5, 9)))),
    ],
    "check_shadow_descent": lambda: [(h, L.shadow_descent(h)) for h in DESCENDING[:4]],
}


def pod(points):
    choices = product(*[((a, 1), (b, -1)) for a, b in zip(points[::2], points[1::2])])
    return {tuple(sorted(x for x, _ in c)): prod(sign for _, sign in c) for c in choices}


def dot(values, points):
    return sum(sign * values.get(edge, 0) for edge, sign in pod(points).items())


def is_pod(points, n, k):
    return len(points) == 2 * k == len(set(points) & set(range(n)))


def size_of(h):
    return len(next(iter(h.entries)))


def level(h, size):
    """The shadow of this size, as a sum over chains of sets."""
    found = dict.fromkeys(combinations(range(h.order), size), 0)
    for edge, weight in h.entries.items():
        for removed in permutations(edge, size_of(h) - size):
            found[tuple(x for x in edge if x not in removed)] += weight
    return found


def balances(values, n, products, total):
    terms = list(multiply_out(products, n))
    sums = {sum(c * values[tuple(sorted(s[x] for x in e))] for c, s in terms) for e in values}
    return len(sums) == 1 and sum(c for c, _ in terms) == total


def check_pod_relation(h, witness):
    fits = is_pod(witness.points, h.order, size_of(h))
    return fits and witness.multiple == dot(h.entries, witness.points)


def is_step(h, step):
    values = level(h, step.size)
    weights, n = list(values.values()), h.order
    d = gcd(*[x - y for x in weights for y in weights])
    denominator = ((Fraction(sum(weights), len(weights)) - weights[-1]) / (d or 1)).denominator
    if not all(is_pod(points, n, step.size) for _, points in step.recipe):
        return False
    if step.recipe:
        primitive = sum(c * dot(values, points) for c, points in step.recipe) == d
    else:
        primitive = not any(dot(values, p) for p in permutations(range(n), 2 * step.size))
    return primitive and (step.spacing, step.denominator) == (d, denominator)


def check_shadow_descent(h, w):
    n, k, pairs = h.order, size_of(h), level(h, 2)
    graph = [[pairs.get((min(x, y), max(x, y)), 0) for y in range(n)] for x in range(n)]
    return (
        [step.size for step in w.steps] == list(range(k, 2, -1))
        and all(is_step(h, step) for step in w.steps)
        and list(map(list, w.graph)) == graph
        and w.graph_index == balance(graph).index
        and w.index == balance(h).index == lcm(w.graph_index, *[x.denominator for x in w.steps])
        and balances(pairs, n, w.graph_products, w.graph_index)
        and balances(level(h, k), n, w.products, w.index)
    )


def last_step(**changes):
    return lambda w: {"steps": (*w.steps[:-1], replace(w.steps[-1], **changes))}


SPACED = Hypergraph({e: 1 + 3 * (e == (6, 7, 8)) for e in combinations(range(9), 3)})
REPEATS = "a point repeats or lies outside 0..6"
CASES = [
    case(
        "check_pod_relation",
        [FACES],
        L.pod_relation(FACES, (0, 4, 1, 5, 2, 6)),
        ({"points": (0, 4, 1, 5)}, "a pod has two points for each point of an edge"),
        ({"points": (0, 4, 1, 5, 2, 7)}, REPEATS),
        ({"multiple": -1}, "the copies have another sum"),
        ({"multiple": 0}, "the copies have another sum"),
    ),
    case(
        "check_shadow_descent",
        [FACES],
        L.shadow_descent(FACES),
        ({"steps": ()}, "the steps do not go from the size k down to 3"),
        (last_step(spacing=2), "d is another number"),
        (last_step(denominator=7), "(H̄ − h₀)/d has another denominator"),
        (last_step(recipe=((1, (0, 4, 1, 5)),)), "a pod has the wrong number of points"),
        (last_step(recipe=((1, (0, 4, 1, 5, 2, 5)),)), REPEATS),
        (
            last_step(recipe=((2, (0, 4, 1, 5, 2, 6)),)),
            "the inner products of the recipe do not add up to d",
        ),
        (
            last_step(recipe=()),
            "the recipe is empty, but the inner product with some pod is not 0",
        ),
        ({"graph": [[0] * 7] * 7}, "the shadows end in another graph"),
        ({"index": 70}, "the index is not the lcm that the theorem gives"),
        ({"graph_products": ()}, "the coefficients sum to 0, not to 7"),
        (lambda w: {"products": w.products[:-1]}, "the sum is not constant"),
        (
            inner("obstruction", modulus=0),
            "the obstruction's modulus is not positive, or its weights do not fit this order",
        ),
    ),
    case(
        "check_shadow_descent",
        [SPACED],
        L.shadow_descent(SPACED),
        (last_step(denominator=28), "(H̄ − h₀)/d has another denominator"),
    ),
    case(
        "check_shadow_descent",
        [DESCENDING[-1]],
        L.shadow_descent(DESCENDING[-1]),
        (last_step(spacing=1), "d is another number"),
    ),
    case(
        "check_shadow_descent",
        [Hypergraph(combinations(range(6), 3))],
        L.shadow_descent(Hypergraph(combinations(range(6), 3))),
        (last_step(denominator=2), "(H̄ − h₀)/d has another denominator"),
    ),
    case(
        "check_shadow_descent",
        [Hypergraph([(0,), (1,)], order=4)],
        L.shadow_descent(Hypergraph([(0,), (1,)], order=4)),
        ({"index": 4}, "the index is not the lcm that the theorem gives"),
    ),
]
