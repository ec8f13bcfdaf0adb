"""The search for designs with no negative coefficient, and Wilson's construction."""

import multiprocessing
import sys
import time
from concurrent.futures import BrokenExecutor
from itertools import count, permutations
from math import factorial
from random import Random

import networkx as nx
import pytest

from balindex import InternalError, InvalidInput, balance, find_design, wilson_design
from balindex.algebra.group_ring import counted_blocks
from balindex.algebra.matrix import freeze
from balindex.algebra.permutations import permute
from balindex.designs.pattern import PatternGraph
from balindex.designs.search import attempt, budget, run, schedule
from balindex.designs.search.automorphisms import Automorphisms
from balindex.designs.search.local_search import LocalSearch
from balindex.groups.generators import generators_of
from balindex.system.processes import process_pool
from tests.designs.support import CYCLE, DIAMOND, clique, confirm, covered, named
from tests.support import (
    PAPER_4,
    PETERSEN,
    TRIANGLE,
    bipartite,
    combination,
    graph,
    lists,
    random_matrix,
)

ROTATION = "(0 1 2 3 4)(5 6 7 8 9)"


@pytest.fixture
def no_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python.cp_model", None)
    monkeypatch.setitem(sys.modules, "numba", None)


@pytest.fixture
def solver_alone(monkeypatch, no_proofs):
    monkeypatch.setattr(schedule, "layouts", lambda *arguments: [])


@pytest.fixture
def no_proofs(monkeypatch):
    monkeypatch.setattr(run.ProofTurns, "run_turns", lambda *arguments: None)


@pytest.fixture
def fast_clock(monkeypatch):
    """Each look at the clock takes a millisecond."""
    ticks, start = count(), budget.time.monotonic_ns()
    monkeypatch.setattr(budget.time, "monotonic_ns", lambda: start + next(ticks) * 10**6)
    return ticks


@pytest.mark.parametrize(
    ("a", "options", "multiplicity", "size"),
    [
        (TRIANGLE, {}, 1, 1),
        (TRIANGLE, {"order": 6}, 2, 10),
        (TRIANGLE, {"order": 99}, 1, 1617),
        (bipartite(3, 3), {"order": 19}, 1, 19),
        (PETERSEN, {"multiplicity": 2}, 2, 6),
        (PETERSEN, {"multiplicity": 3}, 3, 9),
        (PETERSEN, {"order": 16}, 1, 8),
        (clique(6), {"order": 16, "multiplicity": 2}, 2, 16),
        ([[0, 2, 0], [2, 0, 1], [0, 1, 0]], {"order": 12, "multiplicity": 3}, 3, 66),
        ([[0, 1, 1], [0, 0, 1], [0, 0, 0]], {"order": 12}, 1, 44),
        ([[1, 1, 0], [1, 0, 1], [0, 1, 0]], {"order": 9}, 1, 18),
        ([[0, 2, 0], [2, 0, -1], [0, -1, 0]], {"order": 7}, 1, 21),
        (graph(5, [(1, 3), (3, 4)]), {"order": 8}, 1, 14),
        ([[0, 10**40], [10**40, 0]], {"order": 6}, 10**40, 15),
    ],
)
def test_found_with_no_extra(no_extra, a, options, multiplicity, size):
    found = find_design(a, **options)
    confirm(found, a)
    assert (found.design.multiplicity, found.design.size) == (multiplicity, size)


@pytest.mark.slow
def test_mendelsohn_triple_systems(no_extra):
    for n in range(3, 51):
        if n % 3 != 2 and n != 6:
            confirm(find_design(CYCLE, 1, order=n), CYCLE)


def test_a_group_that_is_not_cyclic(no_extra):
    """Neither Z_25 nor Z_24 with a fixed point permutes a 2-(25,4,1) design."""
    found = find_design(clique(4), order=25)
    confirm(found, clique(4))
    assert found.group not in ("Z_25", "Z_24")


def only(monkeypatch, order, keeps):
    real = schedule.layouts

    def chosen(problem, *rest):
        every = real(problem, *rest)
        inner = problem.n < order
        return [x for x in every if inner or keeps(x)]

    monkeypatch.setattr(schedule, "layouts", chosen)


@pytest.mark.parametrize(
    ("n", "factors", "r", "name"),
    [(37, (37,), 3, "Z_37"), (49, (7, 7), 3, "Z_7 × Z_7"), (25, (5, 5), 3, "GF(25)")],
)
def test_a_multiplier(monkeypatch, n, factors, r, name):
    def keeps(layout):
        return layout.order == r * n and layout.group.arrangement.factors == factors

    only(monkeypatch, n, keeps)
    found = find_design(TRIANGLE, order=n)
    confirm(found, TRIANGLE)
    assert found.group.startswith(f"{name} with the multiplier ")
    assert generators_of(found.group, n) == found.generators
    assert found.base_blocks[0].length == r * n


@pytest.mark.parametrize("multiplicity", [1, 2])
def test_fixed_points_with_a_design_of_their_own(monkeypatch, multiplicity):
    def keeps(layout):
        return layout.filling and (len(layout.filling.points), layout.repeats) == (6, multiplicity)

    only(monkeypatch, 20, keeps)
    found = find_design(DIAMOND, multiplicity, order=20)
    confirm(found, DIAMOND)
    assert [base.length for base in found.base_blocks].count(1) == 3


@pytest.mark.parametrize(
    ("a", "n", "multiplicity", "symmetry"),
    [
        (TRIANGLE, 15, 1, "cyclic"),
        (TRIANGLE, 21, 1, "trivial"),
        (PETERSEN, 10, 2, ROTATION),
        (TRIANGLE, 19, 6, "affine"),
        (clique(5), 11, 12, "M11"),
    ],
)
def test_a_prescribed_group(no_extra, a, n, multiplicity, symmetry):
    found = find_design(a, multiplicity, order=n, symmetry=symmetry)
    confirm(found, a)
    assert found.symmetry == generators_of(symmetry, n)
    assert found.generators == (() if symmetry == "trivial" else found.symmetry)


@pytest.mark.parametrize(
    ("a", "options"),
    [
        (TRIANGLE, {"order": 9}),
        (CYCLE, {"order": 7, "symmetry": "cyclic"}),
        ([[1, 1], [1, 0]], {"order": 5}),
        ([[0, 2, 0], [2, 0, -1], [0, -1, 0]], {"order": 4}),
    ],
)
def test_the_solver_alone(solver_alone, a, options):
    confirm(find_design(a, **options), a)


def test_a_group_too_large_to_list_goes_to_the_solver():
    found = find_design(TRIANGLE, 10, order=12, symmetry="symmetric")
    assert (found.design.size, len(found.base_blocks)) == (220, 1)


def test_a_large_multiplicity_repeats_a_design(no_extra):
    assert find_design(TRIANGLE, 2**62 + 1, order=7).design.size == 7 * (2**62 + 1)


def test_a_large_prime_multiplicity_is_a_sum_of_two(no_extra):
    design = find_design(PETERSEN, 1_000_003).design
    assert covered(PETERSEN, counted_blocks(design.products, design.matrix), 10) == 1_000_003


def test_an_empty_list_prescribes_no_symmetry():
    assert find_design(TRIANGLE, order=7, symmetry=[]).group == "Z_7"


def test_large_cliques_and_stars():
    assert Automorphisms(
        PatternGraph.of(freeze(clique(60))), budget.Budget(limit=10**4)
    ).count == factorial(60)
    assert find_design(bipartite(1, 60), order=121).design.size == 121


def test_a_pool_stops_its_own_workers_and_no_other_process():
    with process_pool(1) as outer:
        with process_pool(1) as inner, process_pool(1) as late:
            waiting = inner.submit(time.sleep, 600)
            assert late.submit(abs, -2).result() == 2
            other = multiprocessing.Process(target=time.sleep, args=(600,), daemon=True)
            other.start()
        alive = other.is_alive()
        other.kill()
        other.join()
        assert (alive, outer.submit(abs, -1).result()) == (True, 1)
    assert isinstance(waiting.exception(), BrokenExecutor)


def test_a_seed_repeats_a_search_with_any_number_of_jobs():
    def blocks(**options):
        return list(find_design(clique(4), order=28, **options).design.copies())

    others = multiprocessing.active_children()
    assert blocks(seed=1) == blocks(seed=1) == blocks(seed=1, jobs=2) != blocks(seed=2)
    assert multiprocessing.active_children() == others


@pytest.mark.parametrize(("a", "n"), [(CYCLE, 6), (DIAMOND, 5), (bipartite(3, 3), 10)])
def test_infeasible(solver_alone, a, n):
    found = find_design(a, 1, order=n)
    assert (found.outcome, found.proof) == ("infeasible", None)
    assert "no design exists (not checked)" in str(found)


def test_infeasible_only_under_the_symmetry():
    found = find_design(TRIANGLE, order=9, symmetry="cyclic")
    assert (found.outcome, len(found.symmetry)) == ("infeasible", 1)
    assert "with the prescribed symmetry" in str(found)


def test_orbits_whose_lengths_cannot_add_up(solver_alone):
    a = [[0, 3, 3, 3, 0], [2, 0, 0, 3, 0], [2, 3, 0, 2, 0], [2, 3, 2, 0, 2], [0, 0, 2, 0, 0]]
    assert find_design(a, 48, order=6, symmetry="(1 3)").outcome == "infeasible"


def test_unknown():
    found = find_design(TRIANGLE, order=19, time_limit=0)
    assert (found.outcome, found.design, found.base_blocks) == ("unknown", None, ())


def test_the_search_stops_when_the_clock_says_so(fast_clock):
    assert find_design(clique(5), 2, order=15, time_limit=3).outcome == "unknown"
    assert 2990 < next(fast_clock) < 3010


@pytest.mark.slow
def test_so_does_a_plan_in_which_no_vertex_can_move(monkeypatch, no_extra, no_proofs, fast_clock):
    monkeypatch.setattr(attempt, "may_help", lambda pattern, orbits, blocks: len(orbits) > 1)
    assert find_design(named("C4+C5"), 1, time_limit=40).outcome == "unknown"


def test_so_does_the_listing_of_copies(solver_alone, fast_clock):
    assert find_design(PETERSEN, 1, time_limit=1).outcome == "unknown"
    assert 990 < next(fast_clock) < 1010


def test_without_the_solver_the_extra_is_named(no_extra, no_proofs, fast_clock):
    found = find_design(DIAMOND, order=5, time_limit=3)
    assert found.outcome == "unknown"
    assert "an exhaustive search" in str(found) and "'designs' extra" in str(found)


@pytest.mark.slow
def test_what_only_the_solver_can_do_is_refused_without_it(no_extra):
    with pytest.raises(InvalidInput, match="'designs' extra"):
        find_design(TRIANGLE, 10, order=12, symmetry="symmetric")


def test_a_false_answer_from_the_search_is_withheld(monkeypatch):
    monkeypatch.setattr(LocalSearch, "run", lambda *arguments: True)
    with pytest.raises(InternalError):
        find_design(PETERSEN, 1)


def test_automorphisms_against_all_permutations():
    random = Random(0)
    small = [nx.to_numpy_array(g, dtype=int).tolist() for g in nx.graph_atlas_g()[3:120:3]]
    for a in [*small, CYCLE, PAPER_4]:
        pattern = PatternGraph.of(freeze(a))
        own, found = lists(pattern.matrix), Automorphisms(pattern, budget.Budget())
        every = [s for s in permutations(range(len(own))) if permute(own, s) == own]
        assert found.count == len(every)
        assert found.random(random) in every
        assert found.reverses_an_edge == any(
            (s[u], s[v]) == (v, u) for s in every for u, v, _ in pattern.arcs
        )


@pytest.mark.sampled(3)
@pytest.mark.parametrize("a", [PAPER_4, PETERSEN, lists(balance(TRIANGLE, order=6).matrix)])
def test_wilsons_construction(a):
    design = wilson_design(a)
    size, total = combination(design.matrix, design.terms())
    assert min(c for c, _ in design.terms()) > 0
    assert total == [[design.multiplicity * x for x in row] for row in clique(len(a))]
    assert (size, size % balance(a).index) == (design.size, 0)
    assert covered(a, [(1, x) for x in design.copies()], len(a)) == design.multiplicity


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("a", "options", "words"),
    [
        (TRIANGLE, {"order": 10_001}, "limit of 10,000"),
        (TRIANGLE, {"order": 1001, "symmetry": "trivial"}, "limit of 1,000"),
        ([[1, 1], [1, 0]], {"order": 1001}, "limit of 1,000"),
        (TRIANGLE, {"order": 9, "max_order": 8}, "limit of 8"),
        (TRIANGLE, {"multiplicity": 0}, "at least 1"),
        (TRIANGLE, {"seed": "x"}, "seed must be an integer"),
        (TRIANGLE, {"jobs": 0}, "at least 1"),
        (TRIANGLE, {"jobs": 10**6}, "at most"),
        (TRIANGLE, {"order": 12, "symmetry": "S12", "multiplicity": 10 * 2**62}, "64-bit"),
        (clique(6), {"order": 31, "symmetry": "S31"}, "too large to list"),
        (TRIANGLE, {"order": 997, "symmetry": "trivial"}, "with no group"),
        (graph(3, []), {}, "positive sum"),
        ([[abs(x) for x in row] for row in random_matrix(90)], {}, "too many edges"),
    ],
)
def test_refusals(a, options, words):
    with pytest.raises(InvalidInput, match=words):
        find_design(a, **options)


def test_wilsons_limit():
    with pytest.raises(InvalidInput, match="stops at order 40"):
        wilson_design(TRIANGLE, order=41)
