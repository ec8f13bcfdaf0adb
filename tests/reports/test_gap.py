"""The exported script in real GAP, on true and on corrupted certificates."""

import subprocess
from dataclasses import replace
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from balindex import Hypergraph, InvalidCertificate, balance, verify
from balindex.certificate import LocalObstruction, ShadowObstruction
from balindex.lemmas.completely_symmetric import scaled
from balindex.reports.gap import gap_lines
from proofs_checks.corruption import corrupted
from tests.checker.shadow_claims import hypergraph, random_edges
from tests.kinds.support import KINDS, every_cell, wrapped
from tests.support import PAPER_4, PETERSEN, changed, cycle_matrix, program, random_matrix


def run_script(text, folder):
    (folder / "c.g").write_text(text)
    command = [program("gap"), "-q", "-b", "-A", "c.g"]
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8"
    )
    assert done.stderr == ""
    return done.returncode, done.stdout.strip().split("\n")[-1]


@pytest.fixture
def gap(tmp_path):
    def run(certificate, statement=None):
        return run_script("\n".join(gap_lines(certificate, statement)) + "\n", tmp_path)

    return run


@pytest.mark.sampled(16)
@pytest.mark.parametrize(
    ("matrix", "options"),
    [
        ([[4]], {}),
        ([[0, 1], [0, 0]], {}),
        (cycle_matrix(3), {}),
        (cycle_matrix(3, 3), {}),
        (PAPER_4, {"short": True}),
        (PETERSEN, {}),
        ([[int(i < j) for j in range(7)] for i in range(7)], {}),
        (random_matrix(40, bound=10**30), {}),
        (nx.path_graph(['"; QuitGap(7); "', "\\", "a\nb", "é"]), {}),
        (random_matrix(5), {"group": "A5"}),
        (PAPER_4, {"group": "C4", "target": "average"}),
        (PETERSEN, {"group": [], "target": "average"}),
        (PETERSEN, {"group": "S5 wr S2", "target": "average"}),
        ([[0, 1], [2, 0]], {"group": "trivial", "target": "average"}),
        (PAPER_4, {"group": "S4", "target": "average"}),
        ([[3]], {"group": []}),
    ],
)
def test_true_certificates(gap, matrix, options):
    certificate = balance(matrix, **options)
    statement = certificate.verified()
    assert gap(certificate, statement) == (0, f"VERIFIED: {statement.sentence(1)}")


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("options", [{}, {"group": "(0 1)", "target": "average"}])
def test_other_kinds(gap, kind, options):
    certificate = balance(wrapped(kind, 3, dict.fromkeys(every_cell(kind, 3)[::3], 1)), **options)
    said = certificate.verified()
    assert gap(certificate, said) == (0, f"VERIFIED: for the {kind}, {said.sentence(1)}")


def with_cells(*cells):
    return lambda c: replace(c, domain=replace(c.domain, cells=cells))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda c: twice(c), "does not force"),
        (lambda c: replace(c, matrix=changed(c.matrix, 0, 2)), "does not force"),
        (lambda c: replace(c, products=c.products * 2), "do not sum"),
        (with_cells((1, 0), (0, 2), (1, 2)), "cells are malformed"),
        (with_cells((0, 1), (0, 2), (1,)), "not closed under all"),
    ],
)
def test_a_corrupted_hypergraph(gap, damage, words):
    status, verdict = gap(damage(balance(Hypergraph([(0, 1), (0, 2)]), short=True)))
    assert (status, verdict.startswith("REJECTED"), words in verdict) == (1, True, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edges", "n"),
    [
        ({(0,): 3}, 1),
        ({(0,): 1, (1,): 3}, 9),
        ({(0, 1): 2}, 2),
        (random_edges(5, 2, 0), 8),
        ({(0, 1, 2): 1, (0, 1, 3): -1}, 6),
        (random_edges(6, 4, 0), 6),
        (random_edges(8, 5, 0), 8),  # The complements have a shadow.
        ({(0, 1, 2): 5}, 3),  # The complement is empty.
        (dict.fromkeys(combinations(range(5), 4), 1), 10),  # Each size forces its own divisor.
        (random_edges(30, 3, 0), 30),
    ],
)
def test_a_hypergraph_by_its_shadows(gap, edges, n):
    certificate = balance(hypergraph(edges, n))
    assert isinstance(certificate.obstruction, ShadowObstruction)
    said = certificate.verified()
    assert gap(certificate, said) == (0, f"VERIFIED: for the hypergraph, {said.sentence(1)}")


def with_graph_weights(*numbers):
    return lambda c: replace(
        c, obstruction=replace(c.obstruction, of_graph=LocalObstruction(*numbers))
    )


def with_domain(**changes):
    return lambda c: replace(c, domain=replace(c.domain, **changes))


def with_points_as_edges(c):
    mixed = replace(c.domain, cells=(*c.domain.cells, *zip(range(8))))
    return replace(c, matrix=((*c.matrix[0], *[0] * 8),), domain=mixed)


def as_tensor(c):
    return replace(with_domain(kind="tensor", cells=tuple(zip(range(8))))(c), matrix=((1,) * 8,))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda c: twice(c), "does not force"),
        (with_graph_weights(8, 1, 0, 0, 0, 0, 0, 0), "does not force"),
        (with_graph_weights(8, 7, 0, 1, 0, 0, 0, 0), "not constant"),
        (with_graph_weights(8, 7, 0, 0, 0, 1, 0, 0), "with a box"),
        (with_graph_weights(7, 1, 0, 0, 0, 0, 0, 0), "another order"),
        (lambda c: replace(c, products=c.products * 2), "do not sum"),
        (lambda c: replace(c, products=c.products[:-1]), "times the average"),
        (lambda c: replace(c, matrix=changed(c.matrix, 0, 0)), "times the average"),
        (lambda c: repeated_place(c), "not a permutation"),
        (with_domain(order=9), "not closed under all"),
        (with_points_as_edges, "edges of one size"),
        (as_tensor, "edges of one size"),
    ],
)
def test_a_corrupted_hypergraph_by_its_shadows(cli, tmp_path, damage, words):
    """The ten triples on 5 of 8 points have the index 56, where the size 3 forces only 28."""
    damage(balance(Hypergraph(list(combinations(range(5), 3)), order=8))).save("false.json")
    script = cli("export", "false.json", "--to", "gap", "--unchecked").out
    status, verdict = run_script(script, tmp_path)
    assert (status, verdict.startswith("REJECTED"), words in verdict) == (1, True, True)


@pytest.mark.slow
def test_gap_confirms_the_statement_or_makes_the_same_one(gap):
    certificate = balance(PETERSEN, group=[], target="average")
    statement = certificate.verified()
    assert gap(certificate) == (0, f"VERIFIED: {statement.sentence(1)}")
    for change in ({"multiplicity": 2}, {"group": None, "average": False}):
        verdict = gap(certificate, replace(statement, **change))
        assert verdict == (1, "REJECTED: the statement is not what was checked")


def twice(c):
    return replace(c, index=2 * c.index, products=scaled(c.products, 2))


def repeated_place(c):
    product = c.products[1]
    table = replace(product.placements, places=product.placements.places[:1] * 4)
    return replace(c, products=(c.products[0], replace(product, placements=table), *c.products[2:]))


def weighing(*six):
    return lambda c: replace(c, obstruction=LocalObstruction(len(c.matrix), 7, *six))


@pytest.mark.sampled(16)
@pytest.mark.parametrize(
    ("matrix", "group", "damage", "words"),
    [
        (PAPER_4, None, lambda c: replace(c, index=0), "not positive"),
        (PAPER_4, None, lambda c: replace(c, index=6), "do not sum"),
        (PAPER_4, None, lambda c: replace(c, matrix=changed(c.matrix, 0, 1)), "times the average"),
        (PAPER_4, None, lambda c: replace(c, products=c.products[:1]), "times the average"),
        (PAPER_4, None, repeated_place, "not a permutation"),
        (PAPER_4, None, lambda c: replace(c, obstruction=replace(c.obstruction, order=3)), "order"),
        (PAPER_4, None, twice, "does not force"),
        (PAPER_4, None, weighing(0, 1, 0, 0, 0, 0), "not constant"),
        (random_matrix(8), None, weighing(1, 0, 0, 0, 0, 0), "not constant"),
        (random_matrix(8), None, weighing(0, 0, 0, 1, 0, 0), "with a box"),
        (random_matrix(8), None, weighing(0, 0, 0, 0, 0, 1), "with a triangle"),
        (PAPER_4, "A4", twice, "does not force"),
        (
            PAPER_4,
            "A4",
            lambda c: replace(c, products=balance(PAPER_4).products),
            "not in the group",
        ),
        (
            PAPER_4,
            "A4",
            lambda c: replace(c, obstruction=replace(c.obstruction, basis=())),
            "not closed",
        ),
    ],
)
def test_corrupted_certificates(gap, matrix, group, damage, words):
    status, verdict = gap(damage(balance(matrix, group=group)))
    assert status == 1
    assert verdict.startswith("REJECTED")
    assert words in verdict


@pytest.mark.slow
def test_random_damage_gets_the_literal_checkers_verdict(gap):
    random, good = Random(0), balance(PAPER_4)
    for _ in range(8):
        damaged = corrupted(good, random)
        damaged = replace(damaged, average=False)
        try:
            true = verify(damaged, literal=True) is None
        except InvalidCertificate:
            true = False
        assert gap(damaged)[0] == (0 if true else 1)


def test_unchecked_export_leaves_the_verdict_to_gap(cli):
    twice(balance(PAPER_4)).save("false.json")
    assert "index := 6;;" in cli("export", "false.json", "--to", "gap", "--unchecked").out
