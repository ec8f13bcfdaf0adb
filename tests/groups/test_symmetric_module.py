"""Members and structure under S_n, as users meet them past the reach of the engine."""

import json
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random

import networkx as nx
import pytest

from balindex import (
    CheckFailed,
    InvalidInput,
    Membership,
    ModuleStructure,
    decompose,
    module_structure,
    verify,
)
from balindex.certificate.encoding import dumps
from balindex.lemmas.box_triangle import triangle_matrix
from balindex.strategies import SHAPES
from proofs_checks import campaign
from proofs_checks.module_methods import ANSWERS, methods_agree, targets
from tests.support import PAPER_4, PAPER_5, TRIANGLE, bipartite, combination, random_matrix


def coarse(n):
    """Φ is 6ℤ², and D and Λ are not everything either."""
    rows = enumerate(random_matrix(n, n))
    return [[6 * x + 2 * (i % 3) + 3 * (j % 2) for j, x in enumerate(row)] for i, row in rows]


@pytest.mark.slow
def test_every_shape_agrees_with_the_engine(tmp_path, capsys):
    assert campaign.modules_agree(4, 7, 0, tmp_path), capsys.readouterr().out
    assert capsys.readouterr().out.count("held") == len(SHAPES)


@pytest.mark.parametrize(
    ("name", "wrong", "words"),
    [
        ("module_structure", lambda a: module_structure(PAPER_4), "other factors"),
        ("decompose", lambda a, b: decompose(a, a), "differs on"),
    ],
)
def test_the_comparison_sees_a_wrong_answer(monkeypatch, name, wrong, words):
    monkeypatch.setattr(f"proofs_checks.module_methods.{name}", wrong)
    with pytest.raises(CheckFailed, match=words):
        methods_agree(PAPER_5, Random(0))


def test_each_answer_is_reached_at_order_9():
    reached = Counter()
    for a in (coarse(9), triangle_matrix(9, (2, 5, 7), 1), bipartite(4, 5)):
        methods_agree(a, Random(1), reached)
    assert reached.keys() == set(ANSWERS)


@pytest.mark.parametrize("a", [coarse(13), triangle_matrix(12, (0, 4, 9), 1), bipartite(5, 9)])
def test_the_evidence_by_the_definition(a):
    n, random = len(a), Random(0)
    copies = [combination(a, [(1, random.sample(range(n), n))])[1] for _ in range(10)]
    for b in targets(a, random):
        found = decompose(a, b)
        if found.member:
            assert combination(a, found.terms())[1] == b
            continue
        weights = found.obstruction.weights()
        assert {type(w) for row in weights for w in row} == {Fraction}
        values = [sum(w * x for p in zip(weights, c) for w, x in zip(*p)) for c in (b, *copies)]
        assert [value.denominator == 1 for value in values] == [False] + [True] * len(copies)


def test_a_malformed_obstruction_has_no_weights():
    phi = decompose(TRIANGLE, [[1]], order=5).obstruction
    for change in ({"points": (5,)}, {"condition": "x"}, {"coefficients": ()}, {"order": 3}):
        with pytest.raises(InvalidInput, match="malformed"):
            replace(phi, **change).weights()


@pytest.mark.parametrize(("n", "member"), [(61, True), (63, True), (64, False), (65, False)])
def test_signed_triple_systems(n, member):
    assert decompose(TRIANGLE, nx.complete_graph(n), order=n).member == member


def test_a_file_grows_as_the_matrix_does():
    sizes = [len(dumps(decompose(a, [r[::-1] for r in a[::-1]]))) for a in map(coarse, (40, 160))]
    assert sizes[1] < 24 * sizes[0]
    a = coarse(160)
    assert len(dumps(module_structure(a))) < len(json.dumps(a, separators=",:")) + 3000


def test_which_method_answers():
    def version(found):
        return json.loads(dumps(found))["version"]

    assert [version(decompose(TRIANGLE, TRIANGLE, order=n)) for n in (3, 4)] == [1, 2]
    assert [version(module_structure(a)) for a in (PAPER_4, PAPER_5)] == [1, 2]
    groups = ("symmetric", "S5", "(0 1 2 3 4), (0 1)", "(0 1 2 3 4), (1 2)", "A5")
    assert [version(module_structure(PAPER_5, group=g)) for g in groups] == [2, 2, 2, 1, 1]
    assert module_structure(TRIANGLE, order=40, group="S40").rank == 780


def test_both_versions_have_the_same_members(tmp_path):
    for group in (None, "(0 1 2 3 4), (1 2)"):
        answers = decompose(PAPER_5, PAPER_5, group=group), module_structure(PAPER_5, group=group)
        for kind, found in zip((Membership, ModuleStructure), answers):
            found.save(tmp_path / "c.json")
            loaded = kind.load(tmp_path / "c.json")
            verify(loaded)
            assert (type(loaded), loaded) == (kind, found)
            assert (1, 2, 3, 4, 0) in loaded.group.generators
        assert loaded.invariant_factors == tuple(d for d, k in loaded.factors for _ in range(k))


def test_a_target_is_matched_by_its_labels():
    a, b = nx.path_graph("abcde", nx.DiGraph), nx.DiGraph()
    b.add_nodes_from("edcab")
    b.add_edges_from(a.edges)
    found = decompose(a, b)
    assert found.target == found.matrix


@pytest.mark.parametrize(
    ("matrix", "line"),
    [
        ("a b\nb c\nc a\n", "point 3 is named 'x', point 1 is named 'v'"),
        ("x y\ny z\nz x\n", "point 3 is named 'x', point 1 is named 'v'"),
        (str(TRIANGLE), "point 3 is named 'x', point 1 is named 'v'"),
        # The same names: the target is put in this order.
        (
            "y w 1\nw z 1\nz y 1\nx x 0\nv v 0\n",
            "point 3 is named 'z', point 1 is named 'y'",
        ),
    ],
)
def test_the_shell_names_the_points_of_the_target(cli, matrix, line):
    """In the target only x and z have odd degrees."""
    Path("a").write_text(matrix)
    Path("b").write_text("v w\nw x\nx v\nx y\ny z\n")
    lines = cli("decompose", "a", "b", "--order=5", "--count-from=1").out.splitlines()
    assert "row sum d⁺ between the points 3 and 1, counted from 1" in lines[-2]
    assert lines[-1] == f"points   in the target, {line}"


def test_the_shell_names_a_shared_column_and_an_added_point(cli):
    Path("a").write_text("1 2 2\n1 4 2\n3 4 2\n")
    Path("b").write_text("1 2 1\n1 3 2\n1 4 3\n2 3 1\n2 4 2\n3 4 1\n")
    out = cli("decompose", "a", "b", "--format=edgelist").out
    assert "entry in column 2 between the points 1 and 0" in out
    assert out.endswith("point 1 is named '2', point 0 is named '1', point 2 is named '3'\n")
    Path("b").write_text("x y\n")
    out = cli("decompose", "--graph=K3", "b", "--order=6").out
    assert out.endswith("point 2 is added, point 0 is named 'x'\n")


def test_points_that_need_no_names(cli):
    Path("b").write_text("0 1\n1 2\n2 3\n")
    for target in ("--graph=P4", "b"):
        out = cli("decompose", "--graph=K3", target, "--order=6").out
        assert ("the points" in out, "\npoints" in out) == (True, False)


def test_the_limits_of_the_shell(cli):
    for command in (["structure"], ["decompose", "--graph=K3"]):
        run = [*command, "--graph=K3", "--order"]
        assert cli(*run, 30).status == 0
        assert "limit of 24" in cli(*run, 30, "--group=cyclic").err
        assert cli(*run, 25, "--group=trivial", "--max-order=25").status == 0
        assert "limit of 2,000" in cli(*run, 2001).err
