"""Each kind of answer is exported as a theorem that compiles, and a false one does not compile."""

import re
from dataclasses import replace

import pytest

from balindex import Hypergraph, Matrices, balance, decompose, export, load_all, module_structure
from balindex.reports.coq import coq_lines
from balindex.reports.coq_project import library_for, write_project
from balindex.system.coq_sources import source_files
from tests.support import COQ_SOURCES, PAPER_4, PAPER_5

from .support import GOLDEN, coqc, run

CLOSED = "Closed under the global context\n"


def zero(rows):
    return tuple((0,) * len(row) for row in rows)


def twice_the_index(x):
    return replace(x, index=2 * x.index, products=2 * x.products)


def another_target(x):
    return replace(x, target=((x.target[0][0] + 1, *x.target[0][1:]), *x.target[1:]))


def own_target(x):
    return replace(x, target=x.matrix)


def twice_the_object(x):
    return replace(x, matrix=tuple(tuple(2 * entry for entry in row) for row in x.matrix))


# For each golden file: a part of its theorem, a change that makes it false, and Coq's complaint.
KINDS = {
    "v1-group": ("has_index_towards moved cells A G", twice_the_index, "NotLeast"),
    "v1-average": ("average_under moved A (generated_by", twice_the_index, "NotLeast"),
    "v1-unbalanceable": (
        "is_unbalanceable",
        lambda x: replace(x, matrix=zero(x.matrix)),
        "SameSum",
    ),
    "v1-member": ("  is_member moved cells A G B", another_target, "NotTheTarget"),
    "v1-separated": ("~ is_member moved cells A G B", own_target, "WholeOnTarget"),
    "v1-structure": ("has_structure moved cells A G", twice_the_object, "NotDual"),
    "v2-member": ("  in_module A B", another_target, "NotTheTarget"),
    "v2-separated": ("~ in_module A B", own_target, "WholeOnTarget"),
    "v2-structure": ("has_invariant_factors", twice_the_object, "NotDual"),
    "v3-polynomial": ("Object Polynomial", twice_the_index, "NotLeast"),
    "v6-index": ("Object Hypergraph", twice_the_index, "NotLeast"),
}


@pytest.mark.parametrize("name", KINDS)
def test_the_true_theorem_compiles_and_a_false_one_does_not(name, tmp_path):
    stated, falsified, complaint = KINDS[name]
    (honest,) = load_all(GOLDEN / f"{name}.json")
    text = export(honest, "coq")
    assert stated in text
    result = coqc(text, tmp_path)
    assert (result.status, result.out, result.err) == (0, CLOSED, "")
    result = coqc("\n".join(coq_lines(falsified(honest), honest.statement)), tmp_path)
    assert (result.status, complaint in result.err) == (1, True)


ODD = {
    "order 1": lambda: module_structure([[-5]]),
    "rank 0": lambda: module_structure([[0] * 5] * 5),
    "the trivial group": lambda: balance(PAPER_4, group=[], target="average"),
    "the average under all": lambda: balance(Matrices([PAPER_4] * 2), target="average"),
    "long numbers": lambda: module_structure([[-(10**120) * x for x in row] for row in PAPER_5]),
    "the zero target": lambda: decompose(PAPER_5, [[0] * 5] * 5),
    "over 500 cells": lambda: balance(Hypergraph([[0, 1, 2], [0, 1, 3], [2, 3, 4]]), order=16),
}


@pytest.mark.parametrize("name", ODD)
def test_an_odd_answer_compiles(name, tmp_path):
    result = coqc(export(ODD[name](), "coq"), tmp_path)
    assert (result.status, result.out, result.err) == (0, CLOSED, "")


def test_the_library_of_a_project_is_what_coq_itself_loads():
    sources = {path: text for path, text in source_files().items() if path.endswith(".v")}
    public = [path for path in sources if path.startswith("accepted/")]
    for path in public:
        order = run("coqdep", "-sort", "-Q", ".", "Balindex", path, cwd=COQ_SOURCES).out
        loaded = {x.removeprefix("./") for x in order.split()} - {path}
        assert library_for([sources[path].decode()], sources) == loaded != set()
    assert len(public) == 5


def test_make_checks_a_project_anew_and_names_what_is_assumed(tmp_path):
    """These small theorems load one file. .ci/packaging builds a project with real ones."""
    folder = tmp_path / "my project"
    head = "From Balindex Require checker.certificate.\n"
    ending = "\nPrint Assumptions t.\n"
    write_project(folder, {"matrix.v": f"{head}Theorem t : True. Proof. exact I. Qed.{ending}"})
    for _ in range(2):
        result = run("make", "-s", "-C", folder)
        assert (result.status, result.out.endswith(f"matrix.v: {CLOSED}")) == (0, True)
    (folder / "matrix.v").write_text(f"{head}Theorem t : False. Admitted.{ending}")
    result = run("make", "-C", folder)
    assert result.status != 0 and re.search(r"matrix.v: Axioms:\s+t : False", result.out)
    (folder / "matrix.v").write_text(f"{head}Theorem t : False. Proof. exact I. Qed.{ending}")
    assert run("make", "-C", folder).status != 0
    assert run("make", "-C", folder, "clean").status == 0
    assert {path.suffix for path in folder.rglob("*")} == {"", ".v"}
