"""What is printed, exported and drawn of a design is that design."""

import csv
import io
import json
import re
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest

from balindex import (
    Design,
    InvalidCertificate,
    InvalidInput,
    balance,
    draw_design,
    export,
    find_design,
    verify,
)
from balindex.algebra.group_ring import counted_blocks
from balindex.algebra.permutations import from_cycles
from tests.designs.support import CYCLE, DIAMOND, clique, covered, numbers, orbit
from tests.support import PAPER_4, ROOT, TRIANGLE, bipartite, combination, graph


def section(text, heading):
    return re.findall(rf"^{heading} +(.*\n(?: {{9}}.*\n)*)", text, re.M)


def printed_blocks(text, first):
    found = re.findall(r"\((.*?)\)(?: (\d+) times)?", text)
    return [(int(times or 1), numbers(block, first)) for block, times in found]


def printed_generator(line, n, first):
    cycles = [(numbers(text, first), "…" in text) for text in re.findall(r"\((.*?)\)", line)]
    return from_cycles(n, *(range(x[0], x[-1] + 1) if abridged else x for x, abridged in cycles))


@pytest.mark.parametrize("first", [0, 1])
@pytest.mark.parametrize(
    ("a", "n", "multiplicity"),
    [
        (bipartite(3, 3), 19, 1),
        (clique(4), 25, 1),
        (CYCLE, 12, 1),
        (TRIANGLE, 7, 10**6),
        (graph(5, [(1, 3), (3, 4)]), 8, 1),
    ],
)
def test_the_printed_base_blocks_and_group_make_a_design(cli, a, n, multiplicity, first):
    options = "--order", n, "--lambda", multiplicity, "--count-from", first, "--blocks"
    text = cli("design", "-", *options, stdin=str(a)).out
    (group,), (every,) = section(text, "group"), section(text, "blocks")
    generators = [printed_generator(line, n, first) for line in group.splitlines()[1:]]
    terms = []
    for part in section(text, "orbits"):
        for times, block in printed_blocks(part, first):
            copies = orbit(a, block, generators)
            assert len(copies) == numbers(part)[0]
            terms += [(times, copy) for copy in copies]
    assert covered(a, terms, n) == covered(a, printed_blocks(every, first), n) == multiplicity


def test_with_no_group_the_blocks_are_printed_up_to_a_limit(cli):
    arguments = "design", "--graph", "K3", "--order", 81, "--symmetry", "trivial"
    text = cli(*arguments).out
    assert len(printed_blocks(section(text, "blocks")[0], 0)) == 1000
    assert "and 80 more: --blocks lists all" in text
    assert (
        covered(
            TRIANGLE, printed_blocks(section(cli(*arguments, "--blocks").out, "blocks")[0], 0), 81
        )
        == 1
    )


def test_the_vertices_carry_their_names(cli):
    text = cli("design", "-", "--order", 5, stdin="ann bo\nbo cy\n").out
    assert "the vertices (ann, bo, cy) go among the points 0 to 4" in text


@pytest.mark.parametrize(
    ("options", "outcome", "status"),
    [
        (["--order", 7, "--lambda", 5, "--seed", 3, "--jobs", 2], "found", 0),
        (["--order", 6, "--wilson"], "found", 0),
        (["--order", 6, "--lambda", 1], "impossible", 0),
        (["--order", 9, "--symmetry", "C9"], "infeasible", 4),
    ],
)
def test_json(cli, options, outcome, status):
    result = cli("design", "-", "--json", "-o", "c.json", *options, stdin="Bw")
    row = json.loads(result.out)
    assert (row["outcome"], result.status, row["verified"]) == (outcome, status, status == 0)
    assert cli("verify", "c.json").status == (2 if status else 0)
    assert ("blocks" in row) == (outcome == "found")
    if outcome == "found":
        assert covered(TRIANGLE, [(1, x) for x in row["blocks"]], row["n"]) == row["lambda"]
        assert list(map(list, Design.load("c.json").copies())) == row["blocks"]


def test_json_of_a_design_too_long_to_list_has_its_base_blocks(cli):
    row = json.loads(cli("design", "--graph", "K3", "--order", 7, "--lambda", 2**70, "--json").out)
    bases = [(int(x["times"]), x["images"]) for x in row["base_blocks"]]
    terms = [(c, x) for c, base in bases for x in orbit(TRIANGLE, base, row["generators"])]
    assert (row["blocks"], covered(TRIANGLE, terms, 7)) == (None, 2**70)


def test_the_blocks_of_a_released_file():
    design = Design.load(ROOT / "tests/golden/v1-design.json")
    terms = [(1, block) for block in design.copies()]
    assert covered(design.matrix, terms, len(design.matrix)) == design.multiplicity


@pytest.mark.parametrize("a", [PAPER_4, graph(6, [(0, 2), (2, 3)])])
def test_blocks_are_the_inverses_of_the_terms(a):
    certificate = balance(a)
    blocks = sorted(counted_blocks(certificate.products, certificate.matrix))
    assert blocks == sorted((c, tuple(map(s.index, range(4)))) for c, s in certificate.terms())


def test_the_edges_are_printed_beside_the_blocks(cli):
    text = cli("design", "-", "--order", 12, "--lambda", 3, stdin="a b 2\nb c 1\n").out
    assert section(text, "edges")[0].split("  ")[0] == "a–b (weight 2)"
    assert "b–c" in section(text, "edges")[0]
    assert section(cli("design", "-", "--order", 4, stdin=str(CYCLE)).out, "edges") == [
        "0→1  1→2  2→0\n"
    ]


def test_the_table_has_the_blocks_beside_their_inverses():
    design = find_design(TRIANGLE, order=7).design
    rows = list(csv.DictReader(io.StringIO(export(design, "table"))))
    assert [tuple(numbers(row["block"])) for row in rows] == list(design.copies())
    assert {row["block"]: row["images"] for row in rows}["1 2 6"] == "6 0 1 3 4 5 2"


def test_decompose_says_that_it_is_signed(cli):
    text = cli("decompose", "--graph", "K3", "--graph", "K2,2,2", "--order", 6).out
    assert "signed" in text
    assert "balindex design --host" in text


def test_a_design_is_not_made_directly_from_blocks():
    with pytest.raises(InvalidInput, match="call check_design"):
        Design(TRIANGLE, 1, [(0, 1, 4)])


def test_a_design_with_another_matrix_or_multiplicity_is_false():
    design = find_design(TRIANGLE, order=7).design
    for false in (replace(design, multiplicity=2), replace(design, matrix=clique(7))):
        with pytest.raises(InvalidCertificate):
            verify(false)


def test_the_released_members_of_a_design(tmp_path):
    found = find_design(nx.cycle_graph("abc"), order=301)
    found.design.save(tmp_path / "d.json")
    assert (tmp_path / "d.json").stat().st_size < 10_000
    design = Design.load(tmp_path / "d.json")
    assert (design, design.size, design.order, design.domain) == (found.design, 15050, 301, None)
    assert (design.base_blocks, design.generators) == (found.base_blocks, found.generators)
    assert (design.matrix, design.labels) == (found.certificate.matrix, found.certificate.labels)
    small = find_design(DIAMOND, order=6).design
    assert combination(small.matrix, small.terms()) == (3, clique(6))
    assert small.by_cell(small.matrix)[1, 3] == 1


def test_each_copy_is_drawn_in_its_own_colour():
    design = find_design(TRIANGLE, order=9).design
    whole = draw_design(design).axes[0]
    places, drawn = [tuple(x) for x in whole.collections[0].get_offsets()], {}
    for edge in whole.patches:
        ends = (places.index(tuple(end)) for end in edge._posA_posB)
        drawn.setdefault(edge.get_edgecolor(), set()).update(ends)
    assert list(drawn.values()) == list(map(set, design.copies()))


def test_what_is_not_drawn():
    fano = find_design(TRIANGLE, order=7).design
    with pytest.raises(InvalidInput, match="only a Design"):
        draw_design(balance(TRIANGLE))
    with pytest.raises(InvalidInput, match=r"pass its \.design"):
        draw_design(find_design(TRIANGLE))
    with pytest.raises(InvalidCertificate):
        draw_design(replace(fano, multiplicity=2))


@pytest.mark.slow
@pytest.mark.parametrize("a", [CYCLE, [[1, 2, 0], [2, 0, -1], [0, -1, 0]]])
def test_arcs_loops_and_weights_are_drawn(cli, a):
    assert cli("design", "-", "--order", 4, "--plot", "p.png", stdin=str(a)).status == 0
    assert Path("p.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("options", "status", "words", "saved"),
    [
        ("--order 7 --plot p.txt", 2, "suffix", False),
        ("--order 7 --plot c.json", 2, "suffix", False),
        ("--order 7 --plot p.png --graph K4", 2, "more than one", False),
        ("--order 27 --plot p.png", 2, "at most 100 copies", True),
        ("--order 7 --plot missing/p.png", 2, "missing/p.png", True),
        ("--order 6 --lambda 1 --plot p.png", 0, "no design to draw", True),
    ],
)
def test_a_picture_that_fails_loses_no_answer(cli, options, status, words, saved):
    result = cli("design", "--graph", "K3", "-o", "c.json", *options.split())
    assert (result.status, Path("c.json").exists(), bool(result.out)) == (status, saved, saved)
    assert words in result.err
    assert not Path("p.png").exists()
