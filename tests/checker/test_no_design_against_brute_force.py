"""No argument may succeed where a design exists.

The brute force here works from the definitions, and shares no code with the checker.
"""

from collections import Counter
from contextlib import suppress
from functools import cache
from itertools import combinations, permutations, product
from random import Random

import pytest
from sympy import Matrix

from balindex import InvalidCertificate
from balindex.checker.degrees import DEGREES, DegreeClaim, degree_counts
from balindex.checker.exhaustion import ExhaustionClaim, Search
from balindex.checker.hosts import Host
from balindex.checker.inertia import Adjacency, InertiaClaim
from tests.checker.host_claims import listed_host, pattern


def all_cells(kind, n, size):
    return list((permutations if kind == "digraph" else combinations)(range(n), size))


def copy_of(own, block):
    moved = ([block[v] for v in cell] for cell in own.cells)
    cells = (tuple(cell if own.kind == "digraph" else sorted(cell)) for cell in moved)
    return dict(zip(cells, own.weights))


def wanted(own, host, multiplicity):
    """The weight that a design puts on each cell, without the cells that get 0."""
    total = Counter({(x,): host.loops for x in range(host.order)})
    for cell in all_cells(own.kind, host.order, max(map(len, own.cells))):
        if all(len({*cell} & {*part}) < 2 for part in host.parts):
            total[cell] += multiplicity
    for cell, weight in zip(host.cells, host.weights):
        total[cell] += multiplicity * weight
    return {cell: weight for cell, weight in total.items() if weight}


def has_design(own, host, multiplicity):
    blocks = permutations(range(host.order), own.order)
    copies = {frozenset(copy_of(own, block).items()) for block in blocks}
    target = wanted(own, host, multiplicity)
    copies = [dict(c) for c in copies if all(target.get(cell, 0) >= w for cell, w in c)]

    @cache
    def solvable(weights):
        left = dict(zip(target, weights))
        last = max((cell for cell in left if left[cell]), default=None)
        return last is None or any(
            solvable(tuple(left[cell] - copy.get(cell, 0) for cell in target))
            for copy in copies
            if last in copy and all(left[cell] >= weight for cell, weight in copy.items())
        )

    return solvable(tuple(target.values()))


def random_pattern(random):
    """A small pattern, which may have weights, loops, edges of two sizes or isolated vertices."""
    kind, k = random.choice(["graph", "graph", "digraph", "hypergraph"]), random.choice([3, 4, 4])
    possible = all_cells(kind, k, 3 if kind == "hypergraph" else 2)
    cells = random.sample(possible, min(len(possible), random.randint(2, 4)))
    if random.randrange(5) == 0:
        cells.append(random.choice(all_cells(kind, k, len(cells[0]) - 1)))
    weights = random.choice([[1], [1], [1, 1, 2], [2, 3]])
    return pattern({cell: random.choice(weights) for cell in cells}, kind, k)


def random_host(random, own):
    """A complete or multipartite host, perhaps with changes that can make a weight negative."""
    n = random.randint(own.order, 6 if own.kind == "graph" else 5)
    points = random.sample(range(n), n)
    parts = random.choice([[], [], [points[:2]], [points[:3]], [points[:2], points[2:4]]])
    possible = [cell for size in set(map(len, own.cells)) for cell in all_cells(own.kind, n, size)]
    cells = random.sample(possible, min(len(possible), random.choice([0, 0, 1, 2, 3])))
    weights = [random.choice([-1, -1, 1, 1, 2]) for _ in cells]
    loops = random.randint(0, 2) if 1 in map(len, own.cells) else 0
    parts = tuple(tuple(part) for part in parts if len(part) > 1)
    return Host(n, parts, tuple(cells), tuple(weights), loops)


def sum_of_copies(random, own):
    n, total = random.randint(own.order, 6), Counter()
    for _ in range(random.randint(1, 4)):
        total.update(copy_of(own, random.sample(range(n), own.order)))
    return listed_host(n, total)


def moved_weight(random, own, host):
    """The listed host, with one unit of weight moved to another cell."""
    total = Counter(dict(zip(host.cells, host.weights)))
    total[cell := random.choice(host.cells)] -= 1
    total[random.choice(all_cells(own.kind, host.order, len(cell)))] += 1
    return listed_host(host.order, +total)


def questions(seed):
    """Patterns, hosts and values of λ, whose total weight is a small whole number of copies."""
    random = Random(seed)
    for _ in range(12):
        own = random_pattern(random)
        host = sum_of_copies(random, own)
        hosts = [host, moved_weight(random, own, host)]
        hosts += [random_host(random, own) for _ in range(5)]
        for question in product([own], hosts, [1, 2]):
            size, rest = divmod(sum(wanted(*question).values()), sum(own.weights))
            if not rest and size <= 5:
                yield question


def accepted(claim):
    with suppress(InvalidCertificate):
        return bool(claim.check())
    return False


def counting_proofs(random, question):
    """Claims from degrees and from inertia, with all small evidence or a sample of it."""
    own = question[0]
    for degree in DEGREES:
        count = len(degree_counts(degree, zip(own.cells, own.weights)))
        scores = list(product([-1, 0, 1, 3], repeat=count))
        for chosen in random.sample(scores, min(len(scores), 8)):
            yield DegreeClaim(*question, degree, chosen)
    for q, p in product([-3, -2, -1, 1, 2, 3], [-1, 0, 1]):
        yield InertiaClaim(*question, q, p)


@pytest.mark.sampled(20)
@pytest.mark.parametrize("seed", range(20))
def test_the_exhaustion_agrees_with_brute_force(seed):
    random, verdicts = Random(seed), set()
    for own, host, multiplicity in questions(seed):
        exists, vertices = has_design(own, host, multiplicity), range(own.order)
        group = [g for g in permutations(vertices) if copy_of(own, g) == copy_of(own, vertices)]
        for automorphisms in ((), tuple(group), (random.choice(group),)):
            claim = ExhaustionClaim(own, host, multiplicity, automorphisms, 10**9)
            assert accepted(claim) != exists, claim
        search, total = Search(claim, claim.demands(), abs), Counter()
        if search.finds_a_design():
            for block in search.blocks:
                total.update(copy_of(own, block))
                assert {v for v in vertices if block[v] != -1} == {*sum(own.cells, ())}
            assert total == wanted(own, host, multiplicity)
        verdicts.add(exists)
    assert verdicts == {True, False}


@pytest.mark.sampled(20)
@pytest.mark.parametrize("seed", range(20))
def test_no_count_refutes_a_design_that_exists(seed):
    random, refuted = Random(seed), 0
    for question in questions(seed):
        proofs = [claim for claim in counting_proofs(random, question) if accepted(claim)]
        assert not (proofs and has_design(*question)), proofs[0]
        refuted += bool(proofs)
    assert refuted


@pytest.mark.sampled(20)
@pytest.mark.parametrize("seed", range(20))
def test_no_count_refutes_a_sum_of_copies(seed):
    random = Random(seed)
    for _ in range(15):
        own = random_pattern(random)
        question = own, sum_of_copies(random, own), random.randint(1, 3)
        assert not any(map(accepted, counting_proofs(random, question))), question


def positive_by_sympy(weights, n, q, p):
    """The positive eigenvalues of the full matrix qA + pD, counted with Sturm's theorem."""

    def entry(x, y):
        return sum(w for cell, w in weights.items() if x != y and x in cell and y in cell)

    a = Matrix(n, n, entry)
    polynomial = (q * a + p * Matrix.diag(*(a * Matrix.ones(n, 1)))).charpoly()
    _, factors = polynomial.sqf_list()
    return sum(times * (f.count_roots(0) - (f.eval(0) == 0)) for f, times in factors)


@pytest.mark.sampled(20)
@pytest.mark.parametrize("seed", range(20))
def test_the_count_of_eigenvalues_agrees_with_sympy(seed):
    random = Random(seed)
    for _ in range(20):
        own = random_pattern(random)
        question = own, random_host(random, own), random.choice([1, 2, 10**40 + 1])
        q, p = random.choice([-4, -3, -2, -1, 1, 2, 3, 4, 10**30]), random.randint(-2, 2)
        claim = InertiaClaim(*question, q, p)
        count = Adjacency(claim.demands().items(), claim.twin_names()).positive_eigenvalues(q, p)
        assert count == positive_by_sympy(wanted(*question), claim.order(), q, p), claim
