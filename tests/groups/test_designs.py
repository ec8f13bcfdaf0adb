"""Designs with no negative coefficient."""

import json
import sys

import pytest

from balindex import InternalError, InvalidInput, balance, find_design, verify, wilson_design
from balindex.designs import search
from tests.support import PAPER_4, PETERSEN, TRIANGLE, combination, graph, lists, random_matrix

ROTATION = "(0 1 2 3 4)(5 6 7 8 9)"


def covers(design, multiplicity):
    size, total = combination(design.matrix, design.terms())
    n = len(total)
    assert min(c for c, _ in design.terms()) > 0
    assert total == [[multiplicity * (i != j) for j in range(n)] for i in range(n)]
    assert (design.size, design.multiplicity) == (size, multiplicity)
    return size


@pytest.mark.parametrize(
    ("a", "options", "multiplicity", "size"),
    [
        (TRIANGLE, {"order": 7}, 1, 7),
        (TRIANGLE, {"order": 9}, 1, 12),
        (TRIANGLE, {"order": 6}, 2, 10),
        (TRIANGLE, {"order": 13, "symmetry": "cyclic"}, 1, 26),
        (PETERSEN, {"multiplicity": 2, "symmetry": ROTATION}, 2, 6),
        (PETERSEN, {"multiplicity": 2}, 2, 6),
        (TRIANGLE, {}, 1, 1),
    ],
)
def test_found(a, options, multiplicity, size):
    result = find_design(a, **options)
    assert result.outcome == "found"
    assert covers(result.design, multiplicity) == size


def test_three_petersen_graphs_cover_k10_only_with_signs():
    result = find_design(PETERSEN, 1, time_limit=120)
    assert (result.outcome, result.design, result.certificate.index) == ("infeasible", None, 3)
    assert "at all, on its word alone" in str(result)


def test_impossible():
    result = find_design(TRIANGLE, 1, order=6)
    assert (result.outcome, result.design) == ("impossible", None)
    verify(result.certificate)
    assert result.certificate.multiplicity == 2


def test_infeasible_only_under_the_symmetry():
    result = find_design(TRIANGLE, order=9, symmetry="cyclic")
    assert (result.outcome, len(result.symmetry)) == ("infeasible", 1)
    assert "with the prescribed symmetry" in str(result)


def test_unknown():
    result = find_design(TRIANGLE, order=19, time_limit=0)
    assert (result.outcome, result.design) == ("unknown", None)


def test_a_false_answer_from_the_solver_is_withheld(monkeypatch):
    monkeypatch.setattr(search, "_solve", lambda *a: ("found", [1, 1]))
    with pytest.raises(InternalError):
        find_design(PETERSEN, 1)


@pytest.mark.parametrize("a", [PAPER_4, PETERSEN, lists(balance(TRIANGLE, order=6).matrix)])
def test_wilsons_construction(a):
    design = wilson_design(a)
    assert covers(design, design.multiplicity) % balance(a).index == 0


@pytest.mark.parametrize(
    ("a", "options", "words"),
    [
        (TRIANGLE, {"order": 41}, "stop at order 40"),
        (TRIANGLE, {"multiplicity": 0}, "at least 1"),
        (TRIANGLE, {"multiplicity": 2**62}, "64-bit"),
        (graph(3, []), {}, "positive sum"),
        ([[abs(x) for x in row] for row in random_matrix(30)], {}, "more than"),
    ],
)
def test_refusals(a, options, words):
    with pytest.raises(InvalidInput, match=words):
        find_design(a, **options)


def test_large_numbers_within_the_solvers_bound():
    assert find_design(TRIANGLE, 2**29).design.size == 2**29


def test_without_the_solver_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    with pytest.raises(InvalidInput, match="'designs' extra"):
        find_design(TRIANGLE, order=7)


@pytest.mark.parametrize(
    ("options", "outcome", "status"),
    [
        (["--order", 7], "found", 0),
        (["--order", 6, "--wilson"], "found", 0),
        (["--order", 6, "--lambda", 1], "impossible", 0),
        (["--order", 9, "--symmetry", "C9"], "infeasible", 4),
    ],
)
def test_from_the_shell(cli, options, outcome, status):
    result = cli("design", "-", "--json", "-o", "c.json", *options, stdin="Bw")
    row = json.loads(result.out)
    assert (row["outcome"], result.status, row["verified"]) == (outcome, status, status == 0)
    assert cli("verify", "c.json").status == (2 if status else 0)
