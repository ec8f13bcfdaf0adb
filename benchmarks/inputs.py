"""Seeded random inputs."""

from collections.abc import Callable
from random import Random

Lists = list[list[int]]


def matrix(n: int, bound: int = 9, seed: int = 0) -> Lists:
    random = Random(seed)
    return [[random.randint(-bound, bound) for _ in range(n)] for _ in range(n)]


def graph(n: int, seed: int = 0) -> Lists:
    """Each pair is an edge with probability 1/2."""
    random, rows = Random(seed), [[0] * n for _ in range(n)]
    for i in range(n):
        for j in range(i):
            rows[i][j] = rows[j][i] = random.getrandbits(1)
    return rows


def sparse_edges(n: int) -> list[tuple[int, int]]:
    """3n distinct edges: a cycle, so that every vertex is named, and random chords."""
    random, edges = Random(0), {(i, i + 1) for i in range(n - 1)} | {(0, n - 1)}
    while len(edges) < 3 * n:
        i, j = sorted(random.sample(range(n), 2))
        edges.add((i, j))
    return sorted(edges)


DENSE: dict[str, Callable[[int], Lists]] = {"graph": graph, "matrix": matrix}
