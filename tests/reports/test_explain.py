"""Explanations, notebook displays and heat maps."""

import re
from fractions import Fraction
from itertools import pairwise, permutations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given

from balindex import InvalidInput, explain
from balindex.algebra.integers import factor
from balindex.algebra.permutations import permute
from balindex.strategies import all_families, simple_graphs, tournaments
from tests.designs.support import covered, numbers
from tests.support import (
    PAPER_4,
    PAPER_5,
    PETERSEN,
    TRIANGLE,
    bipartite,
    combination,
    cycle_matrix,
    graph,
    random_matrix,
)

HOSTILE = nx.path_graph(["<script>x</script>", "$a_1$ & b", "\x1b[31m", "c d"])


def test_the_papers_example():
    text = str(explain(PAPER_4, full=True))
    for words in (
        "bal = 3, λ = 5",
        "Points count from 0.",
        "Φ = ⟨(4, 1), (1, 4)⟩",
        "h = 3",
        "s = (1, 0, 1, 0)",
        "dimension 7",
    ):
        assert words in text
    assert re.search(r"test vector +1 +0 +0 +5 +5 +5/3 +5/3", text)


@pytest.mark.parametrize(
    ("a", "words"),
    [
        (PAPER_5, "has the total 1, so no obstruction is needed."),
        (PAPER_4, "3: λ must be an integer"),
        (bipartite(3, 3), "2: the potentials modulo Φ must balance"),
        (cycle_matrix(4), "2: the parity of bad triples must balance"),
        (
            [[int(i == j == 0) for j in range(4)] for i in range(4)],
            "2^2: the diagonal must balance",
        ),
        (nx.path_graph(4), "Closed form for simple graphs (Theorem 1.1, corrected): 2"),
        (cycle_matrix(3, 3), "Closed form for permutation matrices (Proposition 4.13): 10"),
    ],
)
def test_reasons(a, words):
    assert words in str(explain(a))


@pytest.mark.slow
@given(all_families())
def test_every_prime_power_gets_a_reason(a):
    found = explain(a)
    listed = re.findall(r"^  (\d+)(?:\^(\d+))?: ", str(found), re.MULTILINE)
    assert [(int(p), int(e or 1)) for p, e in listed] == factor(found.certificate.index)


@pytest.mark.parametrize(
    ("matrix", "count_from", "names"),
    [(PAPER_4, 0, "0123"), (PAPER_4, 1, "1234"), (nx.Graph(["ww", "wx", "xy", "yz"]), 0, "wxyz")],
)
def test_the_printed_cycles_are_the_combination(matrix, count_from, names):
    found, terms = explain(matrix, count_from=count_from), []
    for c, cycles in re.findall(r" (-?\d+) ((?:\(.*?\))+)", str(found).partition("terms:")[2]):
        sigma = list(range(4))
        for cycle in re.findall(r"\((.*?)\)", cycles):
            points = [names.index(name) for name in cycle.split()]
            for x, y in zip(points, points[1:] + points[:1]):
                sigma[x] = y
        terms.append((int(c), sigma))
    certificate = found.certificate
    assert combination(certificate.matrix, terms) == (
        certificate.index,
        list(map(list, certificate.target())),
    )


def test_a_large_matrix_gets_a_summary():
    text = str(explain(random_matrix(120)))
    assert text.count("\n") < 60
    assert "more: --full lists all" in text


def signed_blocks(text, first):
    found = re.findall(r"([+-]\d+) \((.*?)\)", text.partition("Combination")[2])
    return [(int(c), numbers(block, first)) for c, block in found]


@pytest.mark.parametrize("first", [0, 1])
def test_the_petersen_graph_fits_a_screen(first):
    text = str(explain(PETERSEN, count_from=first))
    assert len(text.splitlines()) <= 23
    assert max(map(len, text.splitlines())) <= 80
    assert covered(PETERSEN, signed_blocks(text, first), 10) == 1


def test_blocks_carry_the_labels():
    text = str(explain(nx.path_graph([1, 2, 3, 4, 5])))
    assert covered(graph(5, pairwise(range(5))), signed_blocks(text, 1), 5) == 2


def test_added_points_are_named():
    path = nx.path_graph([1, 2, 3])
    assert "Added points have a plus sign: +1, …" in str(explain(path, order=5))
    assert "Added" not in str(explain(path)) + str(explain(TRIANGLE, order=5))


def test_a_long_block_is_cut_short():
    lines = str(explain(nx.path_graph([f"vertex{k}" for k in range(100)]))).splitlines()
    assert sum(len(line) // 80 + 1 for line in lines) <= 28
    assert lines[-2].endswith(", …")


def test_equal_copies_are_one_block_and_short_is_offered():
    assert len(signed_blocks(str(explain(bipartite(1, 11), full=True)), 0)) == 12
    assert "--short may find fewer" in str(explain(random_matrix(5, bound=999)))
    assert "--short" not in str(explain(random_matrix(11)))


def test_full_lists_what_the_screen_leaves_out():
    brief, full = (str(explain(TRIANGLE, order=26, full=x)) for x in (False, True))
    left = int(re.search(r"and ([\d,]+) more: --full", brief)[1].replace(",", ""))
    assert len(signed_blocks(brief, 0)) + left == len(signed_blocks(full, 0))
    assert covered(TRIANGLE, signed_blocks(full, 0), 26) == 6


def score(text, x):
    """What the printed words give for this matrix."""
    total, points = 0, range(len(x))
    for weight, words in re.findall(r"^ +(\S+) × (.*)", text, re.M):
        if "−" in words:
            pairs = re.findall(r"(\d), (\d)", words)
            value = sum(c * x[int(i)][int(j)] for c, (i, j) in zip((1, 1, -1), pairs))
        elif "net flows" in words:
            flows = ((0, j, k, 0) for j in points for k in points if 0 < j < k)
            value = sum(x[i][j] - x[j][i] for flow in flows for i, j in pairwise(flow))
        elif "diagonal entry" in words:
            value = x[0][0]
        else:
            into = "column" in words or "in-degree" in words
            value = sum(x[j][0] if into else x[0][j] for j in points[1:])
        total += Fraction(weight) * value
    return total


@pytest.mark.slow
@given(all_families(5) | simple_graphs(2, 5) | tournaments(3, 5))
def test_the_obstruction_in_words_is_true_of_every_copy(a):
    found, n = explain(a), len(a)
    text, index = str(found), found.certificate.index
    said = re.search(r"an integer(?: plus (\S+))?, but the average copy scores (\S+)\.", text)
    assert bool(said) == (index > 1)
    if said:
        rest, mean = Fraction(said[1] or 0), Fraction(said[2])
        scores = [score(text, permute(a, sigma)) for sigma in permutations(range(n))]
        assert {x % 1 for x in scores} == {rest}
        assert sum(scores) / len(scores) == mean
        assert (mean - rest).denominator == index


def test_labels_stay_text():
    assert "\x1b" not in str(explain(HOSTILE))


def test_the_three_heat_maps(tmp_path):
    found = explain(PAPER_4)
    panels = found.plot(tmp_path / "p.svg").axes[:3]
    a, k, rest = ([int(t.get_text().replace("−", "-")) for t in p.texts] for p in panels)
    assert a == [x for row in PAPER_4 for x in row]
    assert [x + y for x, y in zip(k, rest)] == [5 * (i != j) for i in range(4) for j in range(4)]
    assert [sum(k[i : i + 4]) for i in (0, 4, 8, 12)] == [15] * 4
    with pytest.raises(InvalidInput, match="suffix"):
        found.plot(tmp_path / "p.txt")


@pytest.mark.slow
@pytest.mark.parametrize(
    "a", [[[0]], random_matrix(25, bound=10**400), HOSTILE.subgraph(["$a_1$ & b"])]
)
def test_awkward_matrices_are_drawn(a, tmp_path):
    explain(a).plot(tmp_path / "p.png")
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")


def test_from_the_shell(cli):
    result = cli(
        "explain", "-", "--count-from", 1, "--short", "--plot", "p.pdf", stdin=str(PAPER_4)
    )
    assert "Points count from 1." in result.out
    assert Path("p.pdf").read_bytes().startswith(b"%PDF")
    assert cli("explain", "-", stdin="Bw\nBw\n").out.count("bal = 1") == 2
