"""How fast the search builds designs of hypergraphs, over several seeds.

Each time includes the index at that order and the check of the design, and not the imports.
"""

import time
from collections.abc import Iterator, Sequence
from itertools import combinations

from balindex import Hypergraph, find_design

from .measure import Row, shown

Edges = Sequence[Sequence[int]]


def _complete(k: int, size: int = 3) -> Edges:
    return list(combinations(range(k), size))


def _cycle(vertices: int, step: int) -> Edges:
    """The cycle of triples that is tight if `step` is 1, and loose if it is 2."""
    return [[(i + j) % vertices for j in range(3)] for i in range(0, vertices, step)]


# Each case is a name, the edges, and the orders at which a design with λ = 1 is sought.
CASES: list[tuple[str, Edges, tuple[int, ...]]] = [
    ("Steiner quadruple systems", _complete(4), (8, 10, 14, 16, 20, 22)),
    ("K_4^(3) − e", _complete(4)[:3], (9, 10, 11)),
    ("The Fano plane", [[(i + j) % 7 for j in (0, 1, 3)] for i in range(7)], (8,)),
    ("The tight 5-cycle", _cycle(5, 1), (10, 11)),
]
LARGER: list[tuple[str, Edges, tuple[int, ...]]] = [
    ("Larger Steiner quadruple systems", _complete(4), (26, 28, 50)),
    ("S(3, 6, n)", _complete(6), (22, 26)),
    ("S(5, 6, n)", _complete(6, 5), (12,)),
    ("S(5, 8, n)", _complete(8, 5), (24,)),
    ("The loose 3-cycle", _cycle(6, 2), (18, 19)),
    ("The tight 5-cycle, at larger orders", _cycle(5, 1), (17, 20, 22)),
]


def _slowest(edges: Edges, n: int, seeds: int) -> str:
    """The longest time of a search that finds a design, and how many searches find none."""
    times = []
    for seed in range(seeds):
        start = time.perf_counter()
        if find_design(Hypergraph(edges), 1, order=n, seed=seed).design:
            times.append(time.perf_counter() - start)
    failures = [f"{seeds - len(times)} not built in 60 s"] * (len(times) < seeds)
    return ", ".join([shown(max(times)), *failures] if times else failures)


def rows(quick: bool) -> Iterator[Row]:
    find_design(Hypergraph(_complete(4)), order=8)  # imports are not timed
    for cases, seeds in [(CASES[2:3], 1)] if quick else [(CASES, 10), (LARGER, 3)]:
        for name, edges, orders in cases:
            each = (f"n = {n}: {_slowest(edges, n, seeds)}" for n in orders)
            yield Row(f"{name}, the slowest of {seeds} seeds", "; ".join(each))
