"""An exported theorem compiles, and does not once it is changed."""

from dataclasses import replace

import networkx as nx
import pytest

from balindex import Design, balance, export
from balindex.reports.coq import coq_lines
from tests.support import PETERSEN, bipartite, random_matrix

from .support import GOLDEN, coqc

CLOSED = (0, "Closed under the global context\n", "")
GRAPHS = {
    "Petersen": (PETERSEN, 3),
    "K3,3": (bipartite(3, 3), 10),
    "Hoffman–Singleton": (nx.hoffman_singleton_graph(), 7),
}


def outcome(text, folder):
    result = coqc(text, folder)
    return result.status, result.out, result.err


@pytest.mark.parametrize("name", GRAPHS)
def test_an_index_compiles_and_no_other_does(name, tmp_path):
    graph, index = GRAPHS[name]
    text = export(balance(graph), "coq")
    assert f"has_index A (int_of_Z {index}) /\\" in text
    assert outcome(text, tmp_path) == CLOSED
    stated = text.replace(f"A (int_of_Z {index})", f"A (int_of_Z {2 * index})")
    assert "has type" in coqc(stated, tmp_path).err
    everywhere = stated.replace(f" entries {index} ", f" entries {2 * index} ")
    assert "WrongTotal" in coqc(everywhere, tmp_path).err


def test_a_true_combination_does_not_prove_a_multiple(tmp_path):
    honest = balance(PETERSEN)
    twice = replace(honest, index=6, products=2 * honest.products)
    text = "\n".join(coq_lines(twice, replace(honest.statement, index=6, multiplicity=2)))
    assert "NotLeast" in coqc(text, tmp_path).err


def test_another_matrix_or_lambda_does_not_compile(tmp_path):
    text = export(balance(PETERSEN), "coq")
    assert "Rejected" in coqc(text.replace("[:: 0; 1; 0;", "[:: 0; 0; 1;", 1), tmp_path).err
    other = text.replace("(int_of_Z 1)", "(int_of_Z 2)").replace("entries 3 1", "entries 3 2")
    assert "Unable to unify" in coqc(other, tmp_path).err


@pytest.mark.parametrize("a", [[[-3]], [[0, -5], [2, 1]], random_matrix(3, bound=10**110)], ids=len)
def test_small_orders_and_negative_or_long_numbers(a, tmp_path):
    assert outcome(export(balance(a), "coq"), tmp_path) == CLOSED


def test_a_design(tmp_path):
    text = export(Design.load(GOLDEN / "v1-design.json"), "coq")
    assert "has_design A (int_of_Z 7) (int_of_Z 1)" in text
    assert outcome(text, tmp_path) == CLOSED
    other = text.replace("(int_of_Z 7)", "(int_of_Z 14)").replace("entries 7 1", "entries 14 1")
    assert "Unable to unify" in coqc(other, tmp_path).err


@pytest.mark.parametrize("name", ["index", "design"])
def test_a_theorem_that_a_release_wrote_still_compiles(name, tmp_path):
    assert outcome((GOLDEN / f"v1-{name}.v").read_text("utf-8"), tmp_path) == CLOSED


def test_the_names_of_a_release_stand_where_they_stood(tmp_path):
    text = """Set Warnings "-notation-overridden,-ambiguous-paths".
From Balindex Require paper theorems.
Definition old := (@paper.in_module, theorems.matrix_of, theorems.is_square,
  theorems.accepted_index_is_true, theorems.accepted_design_is_true)."""
    assert outcome(text, tmp_path) == (0, "", "")
