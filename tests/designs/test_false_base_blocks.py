"""Base blocks that are no design, and text that is no base blocks: the error names the cause."""

import pickle

import networkx as nx
import numpy as np
import pytest

from balindex import InvalidCertificate, InvalidInput, check_design
from tests.designs.support import CYCLE, DIAMOND, clique
from tests.support import TRIANGLE

K4 = clique(4)


@pytest.mark.parametrize(
    ("a", "text", "options", "often", "seldom"),
    [
        (
            TRIANGLE,
            "(0,1,4) (0,2,7) (0,5,10) mod 15",
            {},
            "the difference ±5 (2 times, not 1)",
            "±6",
        ),
        (
            CYCLE,
            "(0,1,3) (0,1,3) mod 7",
            {},
            "the difference 1 (2 times",
            "the difference 3 (0 times",
        ),
        (TRIANGLE, "(0,1,3) (∞,0,3) mod 8", {}, "the pair {0, ∞} with its orbit (2 times", "±4"),
        (TRIANGLE, "(0,1,2) (0,1,3)", {"multiplicity": 1}, "the pair {0, 1} (2 times", "{2, 3}"),
        (K4, "((0,0),(0,1),(1,0),(1,1)) Z5xZ5", {}, "the difference ±(0, 1) (2", "±(0, 2)"),
        (K4, "(0,1,3,8) mod 15", {"host": "3^5"}, "±5 (once, not 0)", "taken to be {0, 5, 10}"),
    ],
)
def test_a_false_design_lists_its_faults(a, text, options, often, seldom):
    with pytest.raises(InvalidCertificate) as caught:
        check_design(a, text, **options)
    before, after = str(caught.value).split("covered too seldom: ")
    assert often in before.split("covered too often: ")[1]
    assert seldom in after
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_a_design_with_another_multiplicity():
    with pytest.raises(InvalidCertificate, match="are a design with λ = 2"):
        check_design(TRIANGLE, "(0,1,3) (0,1,5) mod 7")
    assert check_design(TRIANGLE, "(0,1,3) 2 times mod 7", 2).size == 14


@pytest.mark.parametrize(
    ("a", "text", "options", "words"),
    [
        (TRIANGLE, "(0,1,4) (0,2,7) (0,5,10) mod 15", {}, "not 1) in (0, 2, 7) and (0, 5, 10)"),
        (TRIANGLE, "(0,1,4) (0,2,18) (0,5,10) mod 15", {}, "0 to 18, and the group fixes 15, 16,"),
        (
            K4,
            "[0,1,3,7] mod 15",
            {},
            "λ = 1; covered too seldom: the difference ±5 (0 times, not 1);",
        ),
        (nx.Graph(["cd", "ab", "bc", "ac"]), "(0,1,2,4) mod 9", {}, "in the order c, d, a, b"),
        (TRIANGLE, "(0,1,3) 4 times mod 7", {"host": 2 * np.array(clique(7))}, "--lambda 2 "),
        (TRIANGLE, "order 7\n  (0,1,2) mod 7\n(0,1,3) mod 7", {}, "covered too often"),
    ],
)
def test_a_false_design_points_to_the_likely_cause(a, text, options, words):
    with pytest.raises(InvalidCertificate) as caught:
        check_design(a, text, **options)
    assert words in str(caught.value)


def test_an_enormous_orbit_is_not_listed():
    with pytest.raises(InvalidCertificate, match="copies, but a design has 93"):
        check_design(DIAMOND, [(0, 1, 2, 3)], order=31, group="symmetric")


@pytest.mark.parametrize(
    ("blocks", "options", "words"),
    [
        ([], {}, "no base block"),
        (None, {}, "not NoneType"),
        ((0, 1, 3), {}, "a list of blocks"),
        ([(0, 1)], {}, "one point for each of the graph's 3 vertices"),
        ([(0, 1, 1)], {}, "one point twice"),
        ([(0, 1, 8)], {"order": 7}, "not among 0 to 6"),
        ([(0, 1, 2.5)], {}, "got float"),
        ([(0, 1, True)], {}, "not bool"),
        ([(0, 1, 10**30)], {}, "18 digits"),
        ([(0, 1, 10**17)], {}, "past the limit"),
        ([(0, 1, 3)], {"group": "cyclic"}, "give --order"),
        ([(0, 1, 3)], {"group": "Z_9", "order": 7}, "orbits of 9"),
        ([(0, 1, 3)], {"group": "Z_7", "count_from": 2}, "0 or 1"),
        ([(0, 1, 2)], {"order": 2}, "not among"),
        ([((0, 0), (0, 1), 2)], {"group": "Z_5"}, "need names"),
        ([((0, 0), (0, 1), (1, 1))], {"group": "Z3xZ3", "order": 10}, "have 9 points"),
        ("(0, 1, 3", {}, "line 1: it ends within"),
        ("(0, 1, 3)\nand so on", {}, "line 2: cannot read 'so on'"),
        ("(00, 01, 10) Z3xZ3", {}, "as a tuple"),
        ("(0, 1, 3) mod 0", {}, "must be positive"),
        ("(0, 1, 3) +1", {}, "exactly one modulus"),
        ("(0, 1, 3) x ↦ 2x mod 8", {}, "no common factor"),
        ("(0, 1, 3) x ↦ y + 1 mod 7", {}, "cannot read the map"),
        ("mod 7\n(0, 1, 3)\nmod 13", {}, "no block follows"),
        ("(" * 99, {}, "nested too deeply"),
        ('{"format": "balindex-certificate"}', {}, "balindex verify"),
        ("host h.txt\n(0, 1, 2)", {}, "must be a type"),
        ("result (0, 1, 2)\n(0, 1, 3) mod 7", {}, "cannot read 'result"),
        ("(0,1,3) x ↦ x + 1 (mod 7) for x < 6", {}, "a map in pieces"),
        ("(0,1,3) x ↦ x + 1 (mod 7), x ↦ (x + 1 (mod 3)) + 6", {}, "overlap"),
        ([(0, 1, 3)], {"group": 7}, "must be a name or generators"),
    ],
)
def test_refusals(blocks, options, words):
    with pytest.raises(InvalidInput, match=words):
        check_design(TRIANGLE, blocks, **options)
