"""The check of a design that is given by base blocks: what it accepts, says and rejects."""

import json
from dataclasses import replace
from itertools import combinations

import pytest

from balindex import verify
from balindex.certificate import loads
from balindex.checker.base_blocks import develop
from balindex.checker.hosts import Host
from tests.checker.host_claims import (
    CYCLIC_TRIPLE,
    EDGE,
    FANO,
    K3,
    PATH,
    complete,
    design,
    listed_host,
    multipartite,
    pattern,
    rotation,
)
from tests.checker.last_item import tells_apart
from tests.support import rejected

LOOPED_EDGE = pattern({(0,): 2, (0, 1): 1})
CYCLE = {(0, 1): 1, (1, 2): 1, (2, 3): 1, (0, 3): 1}
TYPE = "on the complete multipartite host of type"
LISTED = {"host": {"type": None}}

# Each true claim, with the end of its sentence and its JSON values other than n, λ and size.
TRUE = {
    "the Fano plane": (FANO, "7 copies with λ = 1", {}),
    "one block and no group": (design(K3, Host(3), [], ((2, 0, 1), 1)), "1 copy with λ = 1", {}),
    "a short orbit": (
        design(K3, Host(15), [rotation(15)], ((0, 1, 4), 15), ((0, 2, 8), 15), ((0, 5, 10), 5)),
        "35 copies with λ = 1",
        {},
    ),
    "repeated blocks": (
        design(K3, Host(7), [rotation(7)], ((0, 1, 3), 7, 2), ((0, 1, 5), 7), multiplicity=3),
        "21 copies with λ = 3",
        {},
    ),
    "a Mendelsohn triple system": (
        design(CYCLIC_TRIPLE, Host(7), [rotation(7)], ((0, 1, 3), 7), ((0, 3, 1), 7)),
        "14 copies with λ = 1",
        {},
    ),
    "a Latin square": (
        design(
            K3,
            multipartite(2, 2, 2),
            [(1, 0, 3, 2, 4, 5), (1, 0, 2, 3, 5, 4)],
            ((0, 2, 4), 4),
        ),
        f"4 copies with λ = 1 {TYPE} 2^3",
        {"host": {"type": "2^3"}},
    ),
    "parts of three sizes": (
        design(
            EDGE,
            Host(6, ((4, 1), (5, 0, 3))),
            [(3, 4, 2, 5, 1, 0)],
            *[((0, 1), 6), ((0, 2), 3), ((1, 2), 2)],
        ),
        f"11 copies with λ = 1 {TYPE} 1^1 3^1 2^1",
        {"host": {"type": "1^1 3^1 2^1"}},
    ),
    "a listed host": (
        design(PATH, listed_host(4, CYCLE), [rotation(4)], ((0, 1, 2), 4), multiplicity=2),
        "4 copies with λ = 2 on the certificate's host",
        LISTED,
    ),
    "a complete graph less an edge": (
        design(PATH, Host(3, (), ((0, 2),), (-1,)), [], ((0, 1, 2), 1)),
        "1 copy with λ = 1 on the certificate's host",
        LISTED,
    ),
    "loops, which λ does not multiply": (
        design(LOOPED_EDGE, Host(3, loops=4), [rotation(3)], ((0, 1), 3, 2), multiplicity=2),
        "6 copies with λ = 2 and a loop weight of 4",
        {"loops": 4},
    ),
    "listed loops, which λ does multiply": (
        design(LOOPED_EDGE, Host(2, (), ((1,),), (2,)), [], ((1, 0), 1, 3), multiplicity=3),
        "3 copies with λ = 3 and a loop weight of 0 on the certificate's host",
        {"loops": 0, **LISTED},
    ),
    "loops that cancel": (
        design(EDGE, Host(2, (), ((0,), (1,)), (-1, -1), 1), [], ((1, 0), 1)),
        "1 copy with λ = 1 and a loop weight of 1 on the certificate's host",
        {"loops": 1, **LISTED},
    ),
    "a negative weight": (
        design(pattern({(0, 1): 2, (1, 2): -1}), Host(3), [rotation(3)], ((0, 1, 2), 3)),
        "3 copies with λ = 1",
        {},
    ),
    "an isolated vertex, which makes no copy differ": (
        design(pattern([(0, 2)], order=3), Host(3), [rotation(3), (1, 0, 2)], ((0, 1, 2), 3)),
        "3 copies with λ = 1",
        {},
    ),
    "a transversal hypergraph": (
        design(complete(3, 3), multipartite(2, 1, 1), [(1, 0, 2, 3)], ((0, 2, 3), 2)),
        f"2 copies with λ = 1 {TYPE} 1^2 2^1",
        {"kind": "hypergraph", "host": {"type": "1^2 2^1"}},
    ),
    "edges of two sizes, whose host has no name": (
        design(
            pattern({(0, 1, 2): 1, (0, 1): 1, (1, 2): -1}, "hypergraph"),
            Host(3),
            [rotation(3)],
            ((0, 1, 2), 3),
            multiplicity=3,
        ),
        "3 copies with λ = 3 on the certificate's host",
        {"kind": "hypergraph", **LISTED},
    ),
}


@pytest.mark.parametrize("name", TRUE)
def test_the_statement_of_a_true_design(name):
    claim, words, more = TRUE[name]
    said, n, kind = claim.check(), claim.host.order, more.get("kind", "matrix")
    about = f"the certificate's {kind} of order {n}"
    assert said.verdict() == f"verified, for {about}: a design of {words}"
    numbers = {"n": n, "lambda": claim.multiplicity, "size": int(words.split()[0])}
    assert said.values() == {"claim": "design", **numbers, **more, "verified": True}


def test_long_numbers_are_stated_as_strings():
    long = 10**5000
    host, digits = Host(3, loops=2 * long), "0" * 5000
    claim = design(LOOPED_EDGE, host, [rotation(3)], ((0, 1), 3, long), multiplicity=long)
    values = claim.check().values()
    assert [values[key] for key in ("lambda", "loops", "size")] == [c + digits for c in "123"]
    with rejected("identity", f"the blocks put 1{digits} too little on the cell [0, 1]"):
        replace(claim, multiplicity=2 * long).check()


def test_a_steiner_quadruple_system_that_is_written_by_hand():
    text = """{"format": "balindex-certificate", "version": 4, "claim": "design",
      "pattern": {"kind": "hypergraph", "order": 4,
                  "cells": [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]], "weights": [1, 1, 1, 1]},
      "host": {"order": 8}, "multiplicity": 1,
      "generators": [[1, 2, 3, 4, 5, 6, 0, 7]],
      "base_blocks": [{"images": [0, 1, 3, 7], "length": 7, "times": 1},
                      {"images": [2, 4, 5, 6], "length": 7, "times": 1}]}"""
    found = loads(text)
    verify(found)
    assert repr(found) == "<Design, hypergraph of order 8: a design of 14 copies with λ = 1>"
    triples = [triple for block in found.copies() for triple in combinations(sorted(block), 3)]
    assert sorted(triples) == list(combinations(range(8), 3))
    with rejected("identity"):
        verify(loads(text.replace("[2, 4, 5, 6]", "[2, 3, 5, 6]")))
    # The same blocks are no design of the complete graph K_4, since a pair is in three of them.
    graph = {"kind": "graph", "order": 4, "cells": [*combinations(range(4), 2)], "weights": [1] * 6}
    with rejected("identity", "the blocks put 2 too much on the cell [0, 1]"):
        verify(loads(json.dumps(json.loads(text) | {"pattern": graph})))


def test_an_orbit_counts_copies_and_not_blocks():
    swap = [(2, 1, 0)]
    assert list(develop(PATH, (0, 1, 2), swap)) == [((0, 1, 2), (((0, 1), (1, 2)),))]
    for other in (pattern({(0, 1): 1, (1, 2): 2}), replace(PATH, kind="digraph")):
        assert [block for block, _ in develop(other, (0, 1, 2), swap)] == [(0, 1, 2), (2, 1, 0)]


def check(claim):
    claim.check()


@pytest.mark.parametrize("multiplicity", [0, -1, True, 1.0])
def test_the_multiplicity_is_a_positive_integer(multiplicity):
    with rejected("shape", "λ is not a positive integer"):
        replace(FANO, multiplicity=multiplicity).check()


@pytest.mark.parametrize(
    "last",
    [(1, 2, 3, 4, 5, 6), (*range(7), 7), *[(*range(6), x) for x in (5, 7, -1)]],
    ids=str,
)
def test_the_last_generator(last):
    true, false = (replace(FANO, generators=(rotation(7),) * 2 + (g,)) for g in (range(7), last))
    tells_apart(check, true, false, "permutation", "generator 2 is not a permutation")


def test_the_last_generator_is_applied():
    false = replace(FANO, generators=(tuple(range(7)),) * 2)
    true = replace(FANO, generators=(*false.generators, rotation(7)))
    tells_apart(check, true, false, "total")


POINTS = "base block 2 does not give each vertex its own point"
LENGTH = "the orbit of base block 2 does not have the length that is claimed"


@pytest.mark.parametrize(
    ("last", "reason", "message"),
    [
        *[(((0, 5, x), 5), "permutation", POINTS) for x in (5, 15, -5)],
        (((0, 5), 5), "permutation", POINTS),
        (((0, 5, 10, 1), 5), "permutation", POINTS),
        *[(((0, 5, 10), 5, t), "negative", "base block 2 is used less than once") for t in (0, -1)],
        *[(((0, 5, 10), length), "total", LENGTH) for length in (4, 6, 15, 0, -2, 2**53, 2**70)],
        (((0, 5, 10), 5, 2), "identity", "the blocks put 1 too much on the cell [0, 5]"),
    ],
    ids=str,
)
def test_the_last_base_block(last, reason, message):
    true = TRUE["a short orbit"][0]
    false = design(K3, Host(15), [rotation(15)], ((0, 1, 4), 15), ((0, 2, 8), 15), last)
    tells_apart(check, true, false, reason, message)


def test_an_orbit_is_not_followed_far_past_its_claimed_length():
    path = pattern([(v, v + 1) for v in range(29)])
    with rejected("total"):
        design(path, Host(30), [rotation(30), (1, 0, *range(2, 30))], (range(30), 9)).check()


@pytest.mark.parametrize(
    ("host", "message"),
    [
        (Host(7, (), ((5, 6),), (1,)), "1 too little on the cell [5, 6]"),
        (Host(7, (), ((6,),), (-3,)), "3 too much on the cell [6]"),
        (Host(7, ((5, 6),)), "1 too much on the cell [5, 6]"),
        (Host(7, loops=2), "2 too little on the cell [0]"),
        (
            Host(7, (), ((0,), (1,), (2,), (3,), (4,), (5,)), (-1,) * 6, 1),
            "1 too little on the cell [6]",
        ),
    ],
)
def test_the_last_cell_of_the_host(host, message):
    tells_apart(check, FANO, replace(FANO, host=host), "identity", f"the blocks put {message}")


def test_the_last_point_of_the_last_part():
    assert Host(6, ((4, 1), (5, 0, 3))).part_names() == [5, 4, 2, 5, 4, 5]
    true = TRUE["a Latin square"][0]
    false = replace(true, host=multipartite(2, 2, 1, 1))
    tells_apart(check, true, false, "identity", "the blocks put 1 too little on the cell [4, 5]")


def test_the_last_cell_of_the_last_weight():
    weights = {(0, 1): 1, (0, 2): 2, (1, 2): 3, (1, 3): 3, (2, 3): 3}
    true = design(pattern(weights), listed_host(4, weights), [], (range(4), 1))
    false = replace(true, host=listed_host(4, dict(list(weights.items())[:-1])))
    tells_apart(check, true, false, "identity", "the blocks put 3 too much on the cell [2, 3]")


def test_the_last_copy_of_an_orbit():
    true = design(EDGE, listed_host(4, CYCLE), [rotation(4)], ((0, 1), 4))
    false = replace(true, host=listed_host(4, dict(list(CYCLE.items())[:-1])))
    tells_apart(check, true, false, "identity", "the blocks put 1 too much on the cell [0, 3]")


def test_an_arc_is_not_its_reverse():
    with rejected("identity", "the blocks put 1 too much on the cell [0, 1]"):
        design(CYCLIC_TRIPLE, Host(3), [], ((0, 1, 2), 1), ((1, 2, 0), 1)).check()


def test_a_design_has_a_block():
    with rejected("negative", "there is no base block"):
        design(K3, multipartite(3), []).check()
