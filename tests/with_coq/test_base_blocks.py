"""Designs of format version 4, in the proved program and in an exported theorem."""

import json
from itertools import combinations

import networkx as nx
import pytest

from balindex import InvalidInput, export, find_design
from balindex.certificate.document import loads
from balindex.certificate.encoding import dumps
from proofs_checks.agreement import python_verdict

from .support import PROGRAM, coqc, proved, run


def pattern(cells, weights=None, kind="graph"):
    order = 1 + max(map(max, cells))
    return {"kind": kind, "order": order, "cells": cells, "weights": weights or [1] * len(cells)}


def base(images, length, times=1):
    return {"images": images, "length": length, "times": times}


def turn(n):
    return [*range(1, n), 0]


def design(**changes):
    """The text of the Fano plane's certificate, with new values for some keys."""
    head = {"format": "balindex-certificate", "version": 4, "claim": "design"}
    question = {"pattern": pattern([[0, 1], [0, 2], [1, 2]]), "host": {"order": 7}}
    evidence = {"multiplicity": 1, "generators": [turn(7)], "base_blocks": [base([0, 1, 3], 7)]}
    return json.dumps(head | question | evidence | changes)


LOOPED = pattern([[0], [0, 1], [0, 2], [1, 2]], [5, 1, 1, 1])
CYCLE = pattern([[0, 1], [1, 2], [2, 0]], kind="digraph")
# Each true design, with its number of copies.
TRUE = {
    "the Fano plane": (design(), 7),
    "empty lists": (design(host={"order": 7, "parts": [], "cells": [], "weights": []}), 7),
    "labels": (design(labels=[*"abcdefg"], host={"order": 7, "labels": [*"ABCDEFG"]}), 7),
    "loops": (design(pattern=LOOPED, host={"order": 7, "loops": 5}), 7),
    "a digraph": (design(pattern=CYCLE, base_blocks=[base([0, 1, 3], 7), base([0, 3, 1], 7)]), 14),
    "a short orbit": (
        design(
            host={"order": 15},
            generators=[turn(15)],
            base_blocks=[base([0, 1, 4], 15), base([0, 2, 8], 15), base([0, 5, 10], 5)],
        ),
        35,
    ),
}


@pytest.mark.parametrize("name", TRUE)
def test_a_true_design_is_proved_and_its_theorem_compiles(name, tmp_path):
    text, size = TRUE[name]
    assert proved(text).out.endswith(f": a design of {size} copies with λ = 1\n")
    theorem = export(loads(text), "coq")
    assert f"has_design A (int_of_Z {size}) (int_of_Z 1)" in theorem
    assert "loop" not in theorem
    assert coqc(theorem, tmp_path).out == "Closed under the global context\n"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"multiplicity": 0}, "shape"),
        ({"multiplicity": 2}, "identity"),
        ({"generators": [turn(7), [0] * 7]}, "permutation"),
        ({"generators": [turn(7), turn(6)]}, "permutation"),
        ({"base_blocks": [base([0, 1, 7], 7)]}, "permutation"),
        ({"base_blocks": [base([0, 1, 3, 4], 7)]}, "permutation"),
        ({"base_blocks": [base([0, 1, 3], 7), base([0, 1, 3], 7, 0)]}, "negative"),
        ({"base_blocks": [base([0, 1, 3], 6)]}, "total"),
        ({"base_blocks": [base([0, 1, 3], 8)]}, "total"),
        ({"base_blocks": [base([0, 1, 2], 7)]}, "identity"),
        ({"base_blocks": []}, "identity"),
        ({"pattern": LOOPED}, "identity"),
        ({"host": {"order": 7, "loops": 1}}, "identity"),
        ({"pattern": CYCLE}, "identity"),
        # The rest are malformed, and so have no reason.
        ({"pattern": pattern([[0], [1], [2]])}, None),
        ({"pattern": pattern([[0, 1], [0, 2], [2, 1]])}, None),
        ({"pattern": pattern([[0, 1], [0, 2], [2, 2]])}, None),
        ({"pattern": pattern([[0, 1], [0, 2], [0, 2]])}, None),
        ({"pattern": pattern([[0, 1], [0, 1, 2]])}, None),
        ({"pattern": pattern([[0, 1], [0, 2]], [1, 0])}, None),
        ({"pattern": pattern([[0, 1], [0, 2]], [1])}, None),
        ({"pattern": CYCLE | {"order": 2}}, None),
        ({"pattern": CYCLE | {"order": 8}}, None),
        ({"host": {"order": 2**53}}, None),
        ({"host": {"order": 7, "weights": [1]}}, None),
        ({"host": {"order": 7, "labels": ["a"]}}, None),
        ({"labels": ["a"]}, None),
        ({"multiplicity": 0, "matrix": [[0]]}, None),
        ({"claim": "index"}, None),
    ],
)
def test_the_program_refuses_what_python_refuses(changes, reason):
    text = design(**changes)
    result, python = proved(text, "--json"), python_verdict(text)
    assert (result.status, json.loads(result.out).get("reason")) == (1 if reason else 2, reason)
    assert (python["verified"], python.get("reason")) == (False, reason)


@pytest.mark.parametrize(
    "make",
    [
        lambda: dumps(find_design(nx.complete_graph(3), host="2^3").design),
        lambda: dumps(find_design(nx.path_graph(3), host=nx.cycle_graph(4)).design),
        lambda: dumps(find_design(nx.petersen_graph()).proof),
        lambda: design(
            pattern=pattern([[0, 1, 2]], kind="hypergraph"),
            host={"order": 4},
            generators=[turn(4)],
            base_blocks=[base([0, 1, 2], 4)],
        ),
    ],
    ids=["parts", "listed edges", "no design", "a hypergraph"],
)
def test_other_claims_of_version_4_are_outside_the_proof(make):
    text = make()
    result = proved(text)
    assert (result.status, result.out, "outside the proof" in result.err) == (2, "", True)
    with pytest.raises(InvalidInput, match="outside the proof in Coq"):
        export(loads(text), "coq")


def test_the_file_that_the_command_writes(cli, tmp_path):
    assert cli("design", "--graph", "K4", "--order", 13, "-o", "d.json").status == 0
    line = cli("verify", "d.json").out.replace("verified", "proved")
    assert run(PROGRAM, tmp_path / "d.json").out == line
    assert coqc(cli("export", "d.json", "--to", "coq").out, tmp_path).status == 0


def test_a_steiner_triple_system_on_999_points_needs_no_option():
    text = dumps(find_design(nx.complete_graph(3), order=999).design)
    assert proved(text).out.endswith(": a design of 166167 copies with λ = 1\n")


@pytest.mark.parametrize("n", [10**4, 10**9, 2**53 - 1])
def test_an_order_out_of_proportion_to_the_file_is_refused_at_once(n):
    result = proved(design(host={"order": n}, generators=[]), "--json")
    assert (result.status, "--work-factor" in result.out) == (2, True)


def test_a_huge_orbit_stops_at_its_claimed_length_or_at_the_allowance():
    path = pattern([[x, x + 1] for x in range(99)])
    huge = {"pattern": path, "host": {"order": 100}}
    huge["generators"] = [turn(100), [1, 0, *range(2, 100)]]
    assert "FALSE (total)" in proved(design(**huge, base_blocks=[base([*range(100)], 9)])).err
    result = proved(design(**huge, base_blocks=[base([*range(100)], 10**15)]) + "\n" + design())
    assert (result.status, "--work-factor" in result.err, "7 copies" in result.out) == (
        2,
        True,
        True,
    )


def test_no_list_of_a_design_is_walked_on_the_stack():
    many, small = 500_000, {"pattern": pattern([[0, 1]]), "host": {"order": 2}}
    blocks = design(**small, multiplicity=many, generators=[], base_blocks=[base([0, 1], 1)] * many)
    generators = design(**small, generators=[[1, 0]] * many, base_blocks=[base([0, 1], 1)])
    complete = design(
        pattern=pattern(list(combinations(range(800), 2))),
        host={"order": 800},
        generators=[turn(800)],
        base_blocks=[base([*range(800)], 1)],
    )
    assert [proved(text).status for text in (blocks, generators, complete)] == [0, 0, 0]
    assert "FALSE (permutation)" in proved(design(generators=[[*range(many)]])).err
    assert "no cell" in proved(design(pattern=pattern([[*range(many)]]))).err
