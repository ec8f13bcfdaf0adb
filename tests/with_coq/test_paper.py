"""Coq confirms, from paper.v, what `local_lattice` and `complete_bipartite_index` return."""

from dataclasses import replace
from functools import partial

import pytest
from hypothesis import given, seed, settings

from balindex import strategies
from balindex.formulas import complete_bipartite_index
from balindex.lemmas.local_lattice import COORDINATES, local_lattice
from tests.project.test_docs import blocks
from tests.support import PAPER_4, PETERSEN, ROOT, random_matrix

from .support import coqc

HEADER = """Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint ssrZ.
From Balindex Require Import paper theorems.
Local Open Scope Z_scope.
Definition vector_of (v : seq Z) : vector :=
  let x i := int_of_Z (nth 0 v i) in (x 0%nat, x 1%nat, x 2%nat, x 3%nat, (x 4%nat, x 5%nat)).
"""
FAMILIES = {shape: partial(strategies.shaped, shape) for shape in strategies.SHAPES} | {
    "parity": strategies.parity_decides,
    "potentials": strategies.potentials_decide,
}


def drawn(strategy, count):
    found = {}

    @seed(1)
    @settings(max_examples=5 * count)
    @given(strategy)
    def keep(a):
        found[str(a)] = a

    keep()
    assert len(found) >= count
    return list(found.values())[:count]


def listed(items):
    return f"[:: {'; '.join(map(str, items))}]"


def claim(a, lattice):
    """A proof that this is the local lattice of a. It fails if that is false."""
    assert lattice.coordinates == COORDINATES and set(map(len, lattice.generators)) == {7}
    assert {v[0] for v in lattice.vectors} == {1} and {v[0] for v in lattice.relations} == {0}
    vectors, relations = (
        f"(map vector_of {listed(listed(v[1:]) for v in part)})"
        for part in (lattice.vectors, lattice.relations)
    )
    return (
        f"Goal is_local_lattice (matrix_of {len(a)} {listed(map(listed, a))}) {vectors} {relations}"
        f" (map int_of_Z {listed(lattice.test)}) (int_of_Z ({lattice.denominator})).\n"
        "apply local_lattice_by_computation; vm_compute; reflexivity. Qed.\n"
    )


def confirm(matrices, folder):
    result = coqc(HEADER + "".join(claim(a, local_lattice(a)) for a in matrices), folder)
    assert (result.status, result.err) == (0, "")


@pytest.mark.parametrize("family", FAMILIES)
def test_coq_confirms_the_local_lattice(family, tmp_path):
    orders = range(5 if family == "parity" else 4, 8)  # that strategy finds none of order 4
    matrices = [a for n in orders for a in drawn(FAMILIES[family](n, n), 8)]
    assert all(family in strategies.branches(a) for a in matrices)
    confirm(matrices, tmp_path)


def test_coq_confirms_graphs_tournaments_and_dense_matrices(tmp_path):
    kinds = (strategies.multigraphs, strategies.simple_graphs, strategies.tournaments)
    matrices = [a for kind in kinds for a in drawn(kind(4, 7), 10)]
    confirm([PAPER_4, PETERSEN, *matrices, *(random_matrix(n, n) for n in range(4, 10))], tmp_path)


def bumped(vector, j):
    return (*vector[:j], vector[j] + 1, *vector[j + 1 :])


def damaged():
    true = local_lattice(PAPER_4)
    *rest, last = true.vectors
    two, first, second = true.relations
    for j, name in list(enumerate(true.coordinates))[1:]:
        yield name, replace(true, vectors=(*rest, bumped(last, j)))
    yield "a point is missing", replace(true, vectors=tuple(rest))
    yield "points change places", replace(true, vectors=(last, *rest))
    yield "no parity relation", replace(true, relations=(first, second))
    yield "a smaller Φ", replace(true, relations=(two, first, tuple(2 * x for x in second)))
    yield "a larger Φ", replace(true, relations=(*true.relations, (0, 0, 0, 0, 0, 1, 1)))
    yield "the test vector", replace(true, test=bumped(true.test, 6))
    yield "0/0", replace(true, test=(0,) * 7, denominator=0)


@pytest.mark.parametrize("lattice", [pytest.param(one, id=name) for name, one in damaged()])
def test_coq_refuses_another_lattice(lattice, tmp_path):
    result = coqc(HEADER + claim(PAPER_4, lattice), tmp_path)
    assert (result.status, 'Unable to unify "true" with "false"' in result.err) == (1, True)


def test_the_example_of_the_manual(tmp_path):
    (example,) = blocks(ROOT / "docs/mathematics/coq.md", "coq")
    result = coqc(example, tmp_path)
    assert (result.status, "Corollary_4_9 =" in result.out) == (0, True)


def test_the_proved_formula_is_complete_bipartite_index(tmp_path):
    parts = [(a, n - a) for n in range(2, 41) for a in range(1, n)]
    values = listed(complete_bipartite_index(*pair) for pair in parts)
    text = (
        f"Goal ([seq complete_bipartite_index p.1 p.2 | p <- {listed(parts)}] = {values})%nat.\n"
        "vm_compute; reflexivity. Qed."
    )
    result = coqc(HEADER + text, tmp_path)
    assert (result.status, result.err) == (0, "")
