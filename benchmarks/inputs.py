"""Random inputs for the benchmarks. They are seeded, so every run measures the same ones."""

from collections.abc import Callable
from itertools import combinations
from random import Random

from balindex import Hypergraph

Lists = list[list[int]]


def matrix(n: int, bound: int = 9, seed: int = 0) -> Lists:
    """An n×n matrix with entries drawn uniformly from −bound..bound."""
    random = Random(seed)
    return [[random.randint(-bound, bound) for _ in range(n)] for _ in range(n)]


def graph(n: int, seed: int = 0) -> Lists:
    """The adjacency matrix of a graph in which each pair is an edge with probability 1/2."""
    random, rows = Random(seed), [[0] * n for _ in range(n)]
    for i in range(n):
        for j in range(i):
            rows[i][j] = rows[j][i] = random.getrandbits(1)
    return rows


def hypergraph(n: int, k: int) -> Hypergraph:
    """A hypergraph in which each set of k points is an edge with probability 1/2."""
    random = Random(n)
    return Hypergraph([e for e in combinations(range(n), k) if random.getrandbits(1)], n)


def sparse_edges(n: int) -> list[tuple[int, int]]:
    """3n distinct edges: a cycle, so that every vertex occurs in the list, and random chords."""
    random, edges = Random(0), {(i, i + 1) for i in range(n - 1)} | {(0, n - 1)}
    while len(edges) < 3 * n:
        i, j = sorted(random.sample(range(n), 2))
        edges.add((i, j))
    return sorted(edges)


# The kinds of dense input, by the names that the table gives them.
DENSE: dict[str, Callable[[int], Lists]] = {"graph": graph, "matrix": matrix}
