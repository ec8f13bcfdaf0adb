"""Helpers for the tests of designs. Those that count blocks use no code of the library."""

import re
from collections import Counter
from dataclasses import astuple

from balindex.designs.pattern import PatternGraph
from balindex.designs.question import Question, read_host
from balindex.designs.search.automorphisms import Automorphisms
from balindex.designs.search.budget import Budget
from balindex.designs.search.refutation import Refutation
from balindex.objects import intake
from balindex.objects.graph_names import named_graph
from tests.support import graph, lists

CYCLE = [[0, 1, 0], [0, 0, 1], [1, 0, 0]]
DIAMOND = graph(4, [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)])


def clique(k):
    return [[int(i != j) for j in range(k)] for i in range(k)]


def arcs(a, block):
    assert len(set(block)) == len(block)
    pairs = [(u, v) for u in range(len(block)) for v in range(len(block))]
    return frozenset((block[u], block[v], a[u][v]) for u, v in pairs if a[u][v])


def covered(a, terms, n):
    """The one weight that these (coefficient, block) put on every pair."""
    total = Counter()
    for c, block in terms:
        assert set(block) <= set(range(n))
        for x, y, weight in arcs(a, block):
            total[x, y] += c * weight
    assert len({total[x, x] for x in range(n)}) == 1
    (weight,) = {total[x, y] for x in range(n) for y in range(n) if x != y}
    return weight


def orbit(a, block, generators):
    found, waiting = {arcs(a, block): block}, [block]
    for each in waiting:
        for g in generators:
            image = [g[x] for x in each]
            if arcs(a, image) not in found:
                found[arcs(a, image)] = image
                waiting.append(image)
    return list(found.values())


def confirm(found, a):
    """The blocks are a design, and the orbits of the base blocks are those very blocks."""
    assert found.outcome == "found"
    blocks, n = list(found.design.copies()), len(found.design.matrix)
    assert len(blocks) == found.design.size
    assert covered(a, [(1, block) for block in blocks], n) == found.multiplicity
    developed = Counter()
    for images, length, times in map(astuple, found.base_blocks):
        copies = orbit(a, images, found.generators)
        assert len(copies) == length
        developed.update({arcs(a, block): times for block in copies})
    assert developed == Counter(arcs(a, block) for block in blocks)


def numbers(text, first=0):
    return [int(x) - first for x in re.findall(r"\d+", text)]


def named(name):
    """The matrix of a graph with this name."""
    return lists(named_graph(name, 100))


def multipartite(*sizes):
    part = [k for k, size in enumerate(sizes) for _ in range(size)]
    return [[int(x != y) for y in part] for x in part]


def total(a, blocks, n):
    """The matrix that these blocks add up to."""
    rows = [[0] * n for _ in range(n)]
    for block in blocks:
        for x, y, weight in arcs(a, block):
            rows[x][y] += weight
    return rows


def refutation(a, host=None, n=None, deadline=None):
    """The arguments against a design with λ = 1, on the host or else on K_n."""
    reading = intake(a, n, None, 100)
    question = Question.on_complete_graph(reading, 1)
    if host:
        question = Question.on_host(reading, read_host(host, reading, None, None, 100), None)
    automorphisms = Automorphisms(PatternGraph.of(question.matrix), Budget())
    return Refutation(question, automorphisms, deadline)
