"""What Numba gains for the search for designs: moves in a second, and the time for hard cases."""

import sys
from collections.abc import Iterator
from functools import partial
from random import Random
from tempfile import TemporaryDirectory

import networkx as nx

from balindex.algebra.permutations import Permutation
from balindex.designs.pattern import PatternGraph
from balindex.designs.search import compiler
from balindex.designs.search.action import Action
from balindex.designs.search.budget import SECOND, Budget
from balindex.designs.search.local_search import COMPILED_SPEED, LocalSearch, random_block
from balindex.designs.search.stabilisers import full_type
from balindex.objects import exact

from .designs import NO_EXTRA, SEARCH, builder, matrix_of
from .measure import Row, once, run, shown

GRAPHS: dict[str, "nx.Graph[int]"] = {
    "K5−e": nx.complete_multipartite_graph(1, 1, 1, 2),
    "K2,3": nx.complete_bipartite_graph(2, 3),
    "W4": nx.wheel_graph(5),
    "W5": nx.wheel_graph(6),
    "icosahedron": nx.icosahedral_graph(),
}
# (graph, n, m): moves are counted on n points under Z_m, where no design turns up so soon.
MOVING = [("W4", 48, 3), ("W5", 85, 17), ("icosahedron", 141, 47)]
# (graph, n): designs for which the search needs many attempts.
HARD = [("K5−e", 27), ("K2,3", 24), ("W5", 36), ("W5", 56), ("W5", 100)]

_COMPILE = """
import os, sys, time
os.environ["NUMBA_CACHE_DIR"] = sys.argv[1]
from balindex.designs.search import budget, compiler
start = time.perf_counter()
compiler.compiled_loop(True, budget.Budget())
print(time.perf_counter() - start)
"""


def _shift(n: int, m: int, step: int) -> Permutation:
    """The element `step` of Z_m, which acts on n/m runs of points."""
    return tuple(x - x % m + (x + step) % m for x in range(n))


def _moves_a_second(name: str, n: int, m: int, work: int, speed: int) -> float:
    pattern, random = PatternGraph.of(exact(GRAPHS[name])), Random(0)
    action = Action([_shift(n, m, step) for step in range(m)], False, Budget())
    count = n * (n - 1) // 2 // len(pattern.arcs) // m
    blocks = [random_block(full_type(pattern, action), n, random) for _ in range(count)]
    search = LocalSearch(pattern, action, action.demands(lambda x, y: int(x != y)), blocks, random)
    seconds = once(partial(search.run, work, Budget(), speed))
    return search.moves / seconds


def _move_rows(quick: bool) -> Iterator[Row]:
    """The Python loop goes first, because a process that has the compiled loop always uses it."""
    work = SECOND // 100 if quick else 3 * SECOND
    slow = [_moves_a_second(*case, work, 1) for case in MOVING]
    compiler.compiled_loop(True, Budget())
    for (name, n, m), in_python in zip(MOVING, slow):
        fast = _moves_a_second(name, n, m, work, COMPILED_SPEED)
        yield Row(
            f"Moves a second, {name} on {n} points under Z_{m}",
            f"{fast:,.0f} compiled, {in_python:,.0f} in Python: {fast / in_python:.0f}×",
        )


def rows(quick: bool) -> Iterator[Row]:
    yield from _move_rows(quick)
    with TemporaryDirectory() as folder:
        first, second = (float(run([sys.executable, "-c", _COMPILE, folder])) for _ in range(2))
    yield Row("Compiling the loop; loading it from disk", f"{shown(first)}; {shown(second)}")
    with (
        builder(sys.executable, SEARCH) as with_extra,
        builder(sys.executable, NO_EXTRA, SEARCH) as without,
    ):
        for name, n in HARD:
            a, limit = matrix_of(GRAPHS[name]), 0 if quick else 60
            results = with_extra(a, n, limit), without(a, n, limit)
            yield Row(f"{name} at {n}, with the extra; without it", "; ".join(map(str, results)))
