"""Base blocks that a user gives: the notations of papers, false designs, and bad input."""

import json
import math
import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import sympy

from balindex import BaseBlock, Design, InvalidCertificate, InvalidInput, check_design, verify
from tests.designs.support import CYCLE, DIAMOND, clique, covered, multipartite, named, total
from tests.support import TRIANGLE

K4 = clique(4)
TWO_ORBITS = "(∞, 0_0, 0_1), (0_0, 1_0, 3_0), (0_0, 1_1, 6_1), (0_0, 2_1, 5_1), (0_0, 3_1, 4_1)"
PAIRS = [[(0, 0), (0, 1), (1, 0), (2, 2)], [(0, 0), (0, 2), (2, 0), (4, 4)]]


def is_design(a, design, n, multiplicity=1):
    blocks = list(design.copies())
    assert (type(design), design.order, design.size) == (Design, n, len(blocks))
    return covered(a, [(1, block) for block in blocks], n) == design.multiplicity == multiplicity


@pytest.mark.parametrize(
    ("a", "blocks", "options", "n"),
    [
        (TRIANGLE, [(0, 1, 4), (0, 2, 7)], {"order": 13, "group": "Z_13"}, 13),
        (TRIANGLE, [(0, 1, 4), (0, 2, 8), (0, 5, 10)], {"order": 15, "group": "cyclic"}, 15),
        (TRIANGLE, [(0, 1, 3), (8, 0, 4)], {"order": 9, "group": "1-rotational"}, 9),
        (TRIANGLE, [(0, 1, 3), (math.inf, 0, 4)], {"group": "mod 8"}, 9),
        (TRIANGLE, [(0, 1, 3), (sympy.oo, 0, 4)], {"order": 9, "group": "1-rotational"}, 9),
        (TRIANGLE, [[0, 1, 3], ["inf", 0, 4]], {"order": 9, "group": "Z8"}, 9),
        (TRIANGLE, [{0, 1, 3}], {"group": [[1, 2, 3, 4, 5, 6, 0]]}, 7),
        (TRIANGLE, np.array([[0, 1, 3]]), {"group": "(0 1 … 6)"}, 7),
        (TRIANGLE, [(1, 2, 4)], {"group": "Group([ (1,2,3,4,5,6,7) ])"}, 7),
        (TRIANGLE, [(7, 1, 3)], {"order": 7, "group": "Z_7"}, 7),
        (TRIANGLE, [(0, -1, -3)], {"group": "Z_7"}, 7),
        (TRIANGLE, [BaseBlock((0, 1, 3), 7, 1)], {"group": "Z_7"}, 7),
        (TRIANGLE, [(1, 2, 3)], {}, 3),
        (TRIANGLE, [("a", "b", "c")], {}, 3),
        (K4, PAIRS, {"order": 25, "group": "Z5xZ5"}, 25),
        (K4, [(0, 1, 5, 12), (0, 2, 10, 24)], {"group": "Z_5^2"}, 25),
        (K4, [(0, 1, 3, 24)], {"group": "Z_37 with the multiplier 10"}, 37),
        (CYCLE, [(0, 1, 3), (3, 1, 0)], {"group": "Z_7"}, 7),
        ([[1, 1], [1, 0]], [(0, 1), (0, 2)], {"group": "Z_5"}, 5),
    ],
)
def test_python_values(a, blocks, options, n):
    assert is_design(a, check_design(a, blocks, **options), n)


@pytest.mark.parametrize(
    ("a", "text", "n"),
    [
        (TRIANGLE, "{0,1,4}, {0,2,8}, {0,5,10} mod 15", 15),
        (TRIANGLE, "mod 15\n0 1 4\n0 2 8   # a comment\n0 5 10\n", 15),
        (TRIANGLE, "[[0,1,4],\n [0,2,8],\n [0,5,10]]\n(mod 15)", 15),
        (TRIANGLE, "B1 = (0,1,4)\r\nB2 = (0,2,8)\r\nB3 = (0,5,10) (short orbit) modulo 15", 15),
        (TRIANGLE, "(0, 1, 3), (0, 4, 8) mod 8", 9),
        (TRIANGLE, "Base blocks: (0, 1, 3), (oo, 0, 4) in Z_8 ∪ {∞}", 9),
        (TRIANGLE, r"$\{0,1,3\}$, $(\infty,0,4) \pmod{8}$ \\", 9),
        (TRIANGLE, "(0, 1, 3), (a, 0, 4) under x -> x + 1 (mod 8), with ∞ fixed", 9),
        (TRIANGLE, f"{TWO_ORBITS} mod 7", 15),
        (TRIANGLE, f"{TWO_ORBITS} mod (7, −)".replace("_0", "₀").replace("_1", "₁"), 15),
        (TRIANGLE, f"Z_7 × {{0, 1}}\nx_i ↦ (x + 1)_i\n{TWO_ORBITS}", 15),
        (TRIANGLE, "(0,1,4), (0,2,8) +1 mod 15\n(0,5,10) (1,6,11) (2,7,12) (3,8,13) (4,9,14)", 15),
        (TRIANGLE, "(0,1,4) mod 15\n(0,2,8) (1,3,9) (2,4,10) step 3 mod 15\n(0,5,10) mod 15", 15),
        (TRIANGLE, "mod 15\n(0,1,4)\n(0,2,8) (1,3,9) (2,4,10) x ↦ x + 3 (mod 15)\n(0,5,10)", 15),
        (TRIANGLE, "group Group([ (1,2,3,4,\n  5,6,7) ])\n[1, 2, 4]", 7),
        (TRIANGLE, "[1, 2, 4]\ngenerators: (0,1,2,3,4,5,6),\n (1,2,4)(3,6,5)", 7),
        (TRIANGLE, "order 7\ngroup: cyclic\nblocks: (0 1 3)", 7),
        (TRIANGLE, "1 2 3\n1 4 5\n1 6 7\n2 4 6\n2 5 7\n3 4 7\n3 5 6", 7),
        (K4, "((0,0), (0,1), (1,0), (2,2)), ((0,0), (0,2), (2,0), (4,4)) in Z_5 × Z_5", 25),
        (K4, "mod (5, 5)\n{(0,0), (0,1), (1,0), (2,2)} multipliers 1, 2 mod (5, 5)", 25),
        (K4, "(0, 1, 3, 24) mod 37, multipliers 1, 10, 26", 37),
        (K4, "(0, 1, 3, 24) mod 37\nmultiplied by 10 and 26", 37),
        (K4, "(0, 1, 3, 24) x ↦ x + 1, x ↦ 10x (mod 37)", 37),
        (named("K4-e"), "(0, 1, 3 - 5) mod 11", 11),
        (named("K1,3"), "(0; 1, 2, 3) mod 7", 7),
        (named("2K2"), "((0, 1), (2, 4)) mod 5", 5),
    ],
)
def test_text(a, text, n):
    assert is_design(a, check_design(a, text), n)


def test_different_steps_give_the_group_that_keeps_all_blocks():
    text = "(0,1,3) mod 7\n(0,1,5) (1,2,6) (2,3,0) (3,4,1) (4,5,2) (5,6,3) (6,0,4)"
    assert check_design(TRIANGLE, text, 2).generators == ((1, 2, 3, 4, 5, 6, 0),)
    text = "(0,1,4) mod 15\n(0,2,8) (1,3,9) (2,4,10) step 3 mod 15\n(0,5,10) mod 15"
    assert check_design(TRIANGLE, text).generators == ((*range(1, 15), 0),)
    text = "(0,1,3) mod 8\n(0,4,∞) (1,5,∞) x ↦ x + 2 (mod 8)\n(0,1,2) (1,2,3) x ↦ x + 4 (mod 8)"
    with pytest.raises(InvalidCertificate, match=r"the pair \{0, 1\} with its orbit"):
        check_design(TRIANGLE, text)
    halves = check_design(
        clique(2), "(0,1) mod 4\n(0,2) (1,3) (0,2) (1,3) (0,1) (2,3) (1,2) (3,0)", 2
    )
    assert sorted((x.length, x.times) for x in halves.base_blocks) == [(2, 2), (4, 2)]


def test_the_points_keep_their_names():
    design = check_design(TRIANGLE, f"{TWO_ORBITS} mod 7")
    assert [design.point_labels[x] for x in design.base_blocks[0].images] == [
        "∞",
        "(0, 0)",
        "(0, 1)",
    ]


def test_the_parts_of_a_type_are_found_from_the_blocks():
    design = check_design(K4, [(0, 1, 3, 7)], host="3^5", group="Z_15")
    assert design.parts == tuple(tuple(range(k, 15, 5)) for k in range(5))
    hole = check_design(TRIANGLE, "(a,0,1) (b,0,2) (c,1,2) (a,2,3) (b,1,3) (c,0,3)", host="K7-K3")
    assert total(TRIANGLE, hole.copies(), 7) == multipartite(1, 1, 1, 1, 3)
    with pytest.raises(InvalidCertificate):
        check_design(K4, [(0, 1, 3, 7)], host=multipartite(*[3] * 5), group="Z_15")


def test_a_host_with_names():
    host = nx.Graph([("p", "q"), ("q", "r"), ("r", "p"), ("r", "s"), ("s", "t"), ("t", "r")])
    design = check_design(TRIANGLE, "(t, s, r) (p, q, r)", host=host)
    assert list(design.copies()) == [(4, 3, 2), (0, 1, 2)]
    with pytest.raises(InvalidInput, match="no point named 'u'"):
        check_design(TRIANGLE, "(u, s, r) (p, q, r)", host=host)
    points = [(x, i) for x in range(3) for i in range(3)]
    pairs = nx.Graph((p, q) for p in points for q in points if p[1] < q[1])
    text = "(0_0, 0_1, 0_2) (0_0, 1_1, 2_2) (0_0, 2_1, 1_2) mod 3"
    nodes, design = list(pairs), check_design(TRIANGLE, text, host=pairs)
    assert {tuple(nodes[x][1] for x in block) for block in design.copies()} == {(0, 1, 2)}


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
    assert is_design(TRIANGLE, check_design(TRIANGLE, "(0,1,3) 2 times mod 7", 2), 7, 2)


def test_an_enormous_orbit_is_not_listed():
    with pytest.raises(InvalidCertificate, match="more than 20,"):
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
        ("host h.txt\n(0, 1, 2)", {}, "give that host with --host"),
    ],
)
def test_refusals(blocks, options, words):
    with pytest.raises(InvalidInput, match=words):
        check_design(TRIANGLE, blocks, **options)


def test_the_command(cli):
    Path("good.txt").write_text("(0,1,3), (∞,0,4) mod 8\n", encoding="utf-8")
    Path("k3.txt").write_text("0 1\n1 2\n0 2\n")
    result = cli("check-design", "k3.txt", "good.txt", "-o", "d.json")
    assert result.out.endswith("verified: a design of 12 copies with λ = 1\n")
    verify(Design.load("d.json"), against=TRIANGLE, order=9)
    row = json.loads(cli("check-design", "good.txt", "--graph", "K3", "--json").out)
    assert (row["n"], row["size"], row["point_labels"][-1]) == (9, 12, "∞")
    false = "check-design", "--graph", "K3", "-", "--group", "Z_7", "-o", "false.json"
    result = cli(*false, stdin="0 1 2")
    assert (result.status, Path("false.json").exists()) == (1, False)
    assert "covered too often:\n         the difference ±1 (2 times, not 1)\n" in result.out
    row = json.loads(cli(*false, "--json", stdin="0 1 2").out)
    assert (row["n"], row["verified"]) == (7, False)
    assert row["too_seldom"] == ["the difference ±3 (0 times, not 1)"]
    for arguments in (["--graph", "K3"], ["-", "-"], ["k3.txt", "good.txt", "-o", "good.txt"]):
        assert cli("check-design", *arguments).status == 2
