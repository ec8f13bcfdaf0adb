"""The inner loop of the local search keeps true accounts, in Python and in compiled form."""

from random import Random

import pytest

from balindex.algebra.matrix import freeze
from balindex.designs.pattern import PatternGraph
from balindex.designs.search import compiler
from balindex.designs.search.action import Action, elements_of
from balindex.designs.search.automorphisms import Automorphisms
from balindex.designs.search.budget import Budget
from balindex.designs.search.local_search import LocalSearch, deficits, random_block
from balindex.designs.search.stabilisers import PlacedBlock, full_type, random_short_type
from tests.designs.support import CYCLE, DIAMOND, clique, named, orbit
from tests.support import PETERSEN

# Each case has a pattern graph and a number of points. Z_6 acts on them, and fixes what is left.
CASES = pytest.mark.parametrize(
    ("a", "n"),
    [
        (DIAMOND, 13),
        (clique(4), 20),
        (named("C6"), 12),
        (PETERSEN, 12),
        (CYCLE, 19),
        ([[1, 1, 0], [1, 0, 1], [0, 1, 0]], 12),
        ([[0, 3, 0], [3, 0, -1], [0, -1, 0]], 13),
        ([[0, 2, 5], [1, 0, 0], [0, -2, 0]], 8),
    ],
    ids=["K4-e", "K4", "C6", "Petersen", "directed", "loop", "negative", "weighted arcs"],
)


def rotation(n):
    return tuple(x - x % 6 + (x + 1) % 6 if x < n - n % 6 else x for x in range(n))


def short_block(block_type, n, random):
    """A block of this type on random points."""
    points = {}
    for vertices in block_type.vertex_orbits:
        x = random.choice([x for x in vertices.allowed if x not in points.values()])
        points |= {v: h[x] for v, h in vertices.members}
    return PlacedBlock(block_type, [points[v] for v in range(len(points))])


def started(a, n, seed):
    """A search with full, short and subtracted orbits, for demands that it can never meet."""
    pattern, random, budget = PatternGraph.of(freeze(a)), Random(seed), Budget()
    action = Action(elements_of([rotation(n)], n, 6, budget), pattern.directed, budget)
    blocks = [random_block(full_type(pattern, action, sign), n, random) for sign in (1, 1, 1, -1)]
    automorphisms = Automorphisms(pattern, budget)
    for _ in range(8):
        if block_type := random_short_type(pattern, action, automorphisms, random, budget):
            blocks.append(short_block(block_type, n, random))
    demands = [-d for d in deficits(action, [0] * len(action.sizes), blocks)]
    random.shuffle(demands)
    demands[0] += 1
    return LocalSearch(pattern, action, demands, blocks, random), action, demands


@CASES
def test_the_deficits_match_a_count_from_the_blocks(monkeypatch, a, n):
    monkeypatch.setattr(compiler, "compiled_loop", lambda *arguments: None)
    search, action, demands = started(a, n, 0)
    first = search.blocks
    for _ in range(10):
        assert not search.run(500, Budget(), 1)
        assert search._state.deficit == deficits(action, demands, search.blocks)
        for block_type, points in search.blocks:
            # `orbit` refuses a block that uses a point twice.
            assert abs(block_type.length) % len(orbit(a, points, [rotation(n)])) == 0
    assert search.blocks != first


@pytest.mark.slow
@CASES
@pytest.mark.parametrize("seed", range(3))
def test_the_compiled_loop_makes_the_same_moves(monkeypatch, a, n, seed):
    def result():
        search, budget = started(a, n, seed)[0], Budget()
        search.run(1000, budget, 64)
        return [block.points for block in search.blocks], search.moves, budget.spent

    assert compiler.compiled_loop(True, Budget()).signatures
    compiled = result()
    monkeypatch.setattr(compiler, "compiled_loop", lambda *arguments: None)
    assert result() == compiled


def test_weights_too_large_for_64_bits_stay_in_python(monkeypatch):
    monkeypatch.setattr(compiler, "compiled_loop", lambda *arguments: pytest.fail("compiled"))
    search, action, demands = started([[0, 2**40, 0], [2**40, 0, 1], [0, 1, 0]], 12, 0)
    search.run(500, Budget(), 64)
    assert search.moves > 0
    assert search._state.deficit == deficits(action, demands, search.blocks)
