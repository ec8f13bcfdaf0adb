"""Base blocks that a user gives: Python values, the notations of papers, and the command."""

import json
import math
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import sympy
from sympy.combinatorics import CyclicGroup

from balindex import BaseBlock, Design, InvalidCertificate, InvalidInput, check_design, verify
from tests.designs.support import CYCLE, clique, covered, multipartite, named, total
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
        (TRIANGLE, [(0, 1, 3)], {"group": "C7"}, 7),
        (TRIANGLE, [(0, 1, 3)], {"group": CyclicGroup(7)}, 7),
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
        (TRIANGLE, "(0, - 1, 2) mod 7", 7),
        (TRIANGLE, "{1, 5, 7} mod 7", 7),
        (TRIANGLE, "(1, 2, 4), (8, 1, 5) mod 8", 9),
        (TRIANGLE, "[1, 2, 4]\ngroup (1,2,3,4,5,6,7)", 7),
        (TRIANGLE, "Order 7: (0, 1, 3) mod 7", 7),
        (TRIANGLE, "order 7\n  (0, 1, 3)\n  group C7", 7),
        (TRIANGLE, "G := Group((1,2,3,4,5,6,7));;\nblocks := [[1,2,4]];;", 7),
        (TRIANGLE, r"$\langle 0,1,4 \rangle$, $\langle 0,2,7 \rangle$ modulo 13", 13),
        (TRIANGLE, "(∞, 0, 4) (0, 1, 3) x ↦ x + 1 (mod 8), ∞ ↦ ∞", 9),
        (TRIANGLE, r"(8,0,4) (0,1,3) $x \mapsto x + 1 \pmod{8}$ for $x < 8$, $8 \mapsto 8$", 9),
        (TRIANGLE, r"(0,1,4) (0,2,7) $x \mapsto x + j \pmod{13}$, $0 \le j < 13$", 13),
        (
            TRIANGLE,
            "(0,1,3) (14,0,7) (0,8,13) (0,9,12) (0,10,11)\n"
            "x ↦ x + 1 (mod 7) for x < 7, x ↦ (x − 7 + 1 (mod 7)) + 7 for 7 ≤ x < 14, 14 ↦ 14",
            15,
        ),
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
        check_design(K4, [(0, 1, 3, 7)], host=multipartite(*[3] * 5), group="(0 1 … 14)")


def test_a_host_with_names():
    host = nx.Graph([("p", "q"), ("q", "r"), ("r", "p"), ("r", "s"), ("s", "t"), ("t", "r")])
    design = check_design(TRIANGLE, "(t, s, r) (p, q, r)", host=host)
    assert list(design.copies()) == [(4, 3, 2), (0, 1, 2)]
    with pytest.raises(InvalidInput, match="no point named 'u'"):
        check_design(TRIANGLE, "(u, s, r) (p, q, r)", host=host)
    ring = nx.complete_graph("abcdefg")
    assert check_design(TRIANGLE, "(a, b, d)", host=ring, group="(a b c d e f g)").size == 7
    assert check_design(clique(2), [((0, 0), (0, 1))], host=nx.grid_2d_graph(1, 2)).size == 1
    points = [(x, i) for x in range(3) for i in range(3)]
    pairs = nx.Graph((p, q) for p in points for q in points if p[1] < q[1])
    text = "(0_0, 0_1, 0_2) (0_0, 1_1, 2_2) (0_0, 2_1, 1_2) mod 3"
    nodes, design = list(pairs), check_design(TRIANGLE, text, host=pairs)
    assert {tuple(nodes[x][1] for x in block) for block in design.copies()} == {(0, 1, 2)}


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
    assert "covered too often:\n         the difference ±1 (2 times, not 1) in (0" in result.out
    assert "\nedges    0–1" in result.out
    row = json.loads(cli(*false, "--json", stdin="0 1 2").out)
    assert (row["n"], row["verified"]) == (7, False)
    assert row["too_seldom"] == ["the difference ±3 (0 times, not 1)"]
    for arguments in (["--graph", "K3"], ["-", "-"], ["k3.txt", "good.txt", "-o", "good.txt"]):
        assert cli("check-design", *arguments).status == 2
