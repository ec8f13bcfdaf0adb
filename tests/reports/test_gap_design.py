"""The exported script of a design in real GAP, on true and on falsified designs."""

import subprocess
from dataclasses import replace
from itertools import combinations, islice
from random import Random

import networkx as nx
import pytest

from balindex import Design, InvalidCertificate, InvalidInput, find_design, wilson_design
from balindex.algebra.group_ring import ONE
from balindex.certificate.document import document_of
from balindex.checker import Product, Table
from balindex.checker.base_blocks import BaseBlock, BaseBlockClaim
from balindex.checker.design import DesignClaim
from balindex.checker.hosts import Host, Pattern
from balindex.reports.gap_design import design_script
from proofs_checks.odd_designs import damaged_design, honest_design
from tests.support import ROOT, program


def run_gap(folder, *arguments, stdin=""):
    command = [program("gap"), "-q", "-b", "-A", *arguments]
    done = subprocess.run(command, cwd=folder, input=stdin, capture_output=True, encoding="utf-8")
    return done.returncode, done.stdout.strip().split("\n")[-1], done.stderr


@pytest.fixture
def gap(tmp_path):
    def run(claim, statement=None, edit=("", "")):
        text = "\n".join(design_script(document_of(claim), statement))
        (tmp_path / "d.g").write_text(text.replace(*edit, 1) + "\n", "ascii")
        status, verdict, errors = run_gap(tmp_path, "d.g")
        assert errors == ""
        return status, verdict

    return run


def pattern(kind, cells, weights=None):
    order = 1 + max(map(max, cells))
    return Pattern(kind, order, tuple(cells), weights or (1,) * len(cells))


def turn(m, fixed=0):
    """The generator of Z_m, which fixes some further points."""
    return (*range(1, m), 0, *range(m, m + fixed))


def based(graph, host, multiplicity, generators, *bases):
    blocks = tuple(BaseBlock(*base) for base in bases)
    return BaseBlockClaim(graph, host, multiplicity, tuple(generators), blocks)


def listed(matrix, multiplicity, *blocks):
    """A design of format version 1 that uses each block once."""
    table = Table(tuple(range(len(blocks[0]))), (1,) * len(blocks), tuple(zip(*blocks)))
    return DesignClaim(matrix, multiplicity, (Product(ONE, table),))


EDGE, TRIANGLE = pattern("graph", [(0, 1)]), pattern("graph", [(0, 1), (0, 2), (1, 2)])
FANO = based(TRIANGLE, Host(7), 1, [turn(7)], ((0, 1, 3), 7, 1))
SHORT = based(
    TRIANGLE, Host(15), 1, [turn(15)], ((0, 1, 4), 15, 1), ((0, 2, 8), 15, 1), ((0, 5, 10), 5, 1)
)
THIRDS = tuple(tuple(range(x, 15, 5)) for x in range(5))
GROUPED = replace(SHORT, host=Host(15, THIRDS), base_blocks=SHORT.base_blocks[:2])
STAR = based(EDGE, Host(4, ((0, 1, 2),)), 2, [turn(3, 1)], ((0, 3), 3, 2))
RING = Host(4, ((0, 1, 2, 3),), ((0, 1), (0, 3), (1, 2), (2, 3)), (1, 1, 1, 1))
ON_RING = based(EDGE, RING, 1, [turn(4)], ((0, 1), 4, 1))
CYCLE = pattern("digraph", [(0, 1), (1, 2), (2, 0)])
DIRECTED = based(CYCLE, Host(7), 1, [turn(7)], ((0, 1, 3), 7, 1), ((0, 3, 1), 7, 1))
LOOPED = based(
    pattern("graph", [(0,), (0, 1)], (5, 1)), Host(3, loops=5), 1, [turn(3)], ((0, 1), 3, 1)
)
# The Steiner quadruple system on 8 points: the planes of AG(3, 2).
QUADRUPLES = based(
    pattern("hypergraph", list(combinations(range(4), 3))),
    Host(8),
    1,
    [(1, 0, 3, 2, 5, 4, 7, 6), (0, 2, 4, 6, 3, 1, 7, 5)],
    ((0, 1, 2, 3), 14, 1),
)
# The reflection fixes the path's edges as a set, but swaps their weights.
SIGNED = based(
    pattern("graph", [(0, 1), (1, 2)], (3, -1)), Host(3), 4, [turn(3), (2, 1, 0)], ((0, 1, 2), 6, 1)
)
ARC = listed(((0, 1), (0, 0)), 1, (0, 1), (1, 0))
LABELS = ('"; QuitGap(7); "', "\\", "a\nb", "é", "", "#", "∞")

TRUE = {
    "a short orbit": SHORT,
    "a group divisible design": GROUPED,
    "parts of two sizes": STAR,
    "a listed host": ON_RING,
    "a hole": based(EDGE, Host(3, (), ((0, 1),), (-1,)), 1, [(1, 0, 2)], ((0, 2), 2, 1)),
    "a digraph": DIRECTED,
    "loops": LOOPED,
    "a hypergraph": QUADRUPLES,
    "a hypergraph with parts": based(
        pattern("hypergraph", [(0, 1, 2)]), Host(4, ((0, 1),)), 1, [(1, 0, 2, 3)], ((0, 2, 3), 2, 1)
    ),
    "signed weights": SIGNED,
    "one copy": based(TRIANGLE, Host(3), 1, [], ((0, 1, 2), 1, 1)),
    "a long λ": based(TRIANGLE, Host(3), 10**5000, [(0, 1, 2)], ((0, 1, 2), 1, 10**5000)),
    "labels": replace(FANO, labels=LABELS, host=Host(7, labels=LABELS)),
    "version 1": Design.load(ROOT / "tests/golden/v1-design.json").as_claim(),
    "version 1, by Wilson": wilson_design(nx.path_graph(3), order=5).as_claim(),
    "version 1, an arc": ARC,
    "version 1, λ < 0": listed(((2, -1), (-1, 0)), -2, (0, 1), (1, 0)),
    "version 1, λ = 0": listed(((0, 1, 0), (-1, 0, 0), (0, 0, 0)), 0, (0, 1), (1, 0)),
    "version 1, only a loop": listed(((3, 0), (0, 0)), 0, (0,), (1,)),
    "version 1, one point": listed(((3,),), 0, (0,)),
    "version 1, no edge": listed(((0, 0), (0, 0)), 0, (1,)),
    "version 1, two tables": DesignClaim(
        ((0, 1, 0), (0, 0, 0), (0, 0, 0)),
        6,
        (
            Product(
                Table((1,), (2, 0, 2), ((1, 0, 2),)),
                Table((0, 1), (3,) * 3, ((0, 1, 2), (1, 2, 0))),
            ),
        ),
    ),
}


@pytest.mark.sampled(100)
@pytest.mark.parametrize("checked", [True, False])
@pytest.mark.parametrize("name", TRUE)
def test_a_true_design(gap, name, checked):
    statement = TRUE[name].check()
    verdict = gap(TRUE[name], statement if checked else None)
    assert verdict == (0, f"VERIFIED: {statement.sentence()}")


def last_block(claim, **changes):
    *others, last = claim.base_blocks
    return replace(claim, base_blocks=(*others, replace(last, **changes)))


def placements(claim, **changes):
    (product,) = claim.products
    return replace(claim, products=(Product(ONE, replace(product.placements, **changes)),))


ALL_OF_40 = [turn(40), (1, 0, *range(2, 40))]
PATH_20 = pattern("graph", [(x, x + 1) for x in range(19)])
NEGATED = Product(Table((), (-1,), ()), Table((0,), (-1, -1), ((0, 1),)))
FALSE = [
    (replace(FANO, multiplicity=2), "1 too little on [ 1, 2 ]"),
    (replace(FANO, multiplicity=0), "lambda is not positive"),
    (replace(FANO, generators=(turn(7), (0,) * 7)), "a generator is not"),
    (replace(FANO, generators=(turn(7), (0, 1))), "a generator is not"),
    (replace(FANO, generators=(turn(7), turn(8))), "a generator is not"),
    (replace(FANO, base_blocks=()), "there is no block"),
    (replace(FANO, host=Host(7, loops=1)), "1 too little on [ 1 ]"),
    (last_block(FANO, images=(0, 1, 2)), "1 too much on [ 1, 2 ]"),
    (last_block(SHORT, images=(0, 5, 5)), "block 3 does not give each vertex"),
    (last_block(SHORT, images=(0, 5, 15)), "block 3 does not give each vertex"),
    (last_block(SHORT, images=(0, 5, -1)), "block 3 does not give each vertex"),
    (last_block(SHORT, images=(0, 5, 10**30)), "block 3 does not give each vertex"),
    (last_block(SHORT, images=(0, 5)), "block 3 does not give each vertex"),
    (last_block(SHORT, length=15), "block 3 does not have the length"),
    (last_block(SHORT, length=4), "block 3 does not have the length"),
    (last_block(SHORT, length=10**30), "block 3 does not have the length"),
    (last_block(SHORT, length=0), "claimed to be empty"),
    (last_block(SHORT, times=0), "less than once"),
    (last_block(SHORT, times=2), "1 too much on [ 1, 6 ]"),
    (based(PATH_20, Host(40), 1, ALL_OF_40, (tuple(range(20)), 99, 1)), "not have the length"),
    (replace(GROUPED, host=Host(15)), "miss 15 of"),
    (replace(GROUPED, host=Host(15, THIRDS[:4])), "miss 3 of"),
    (replace(SHORT, host=Host(15, THIRDS[4:])), "too much on [ 5, 10 ]"),
    (replace(ON_RING, host=replace(RING, weights=(1, 1, 1, 2))), "too little on [ 3, 4 ]"),
    (replace(DIRECTED, base_blocks=DIRECTED.base_blocks[:1]), "miss 21 of"),
    (last_block(DIRECTED, images=(1, 3, 0)), "too much"),
    (replace(LOOPED, host=Host(3, loops=4)), "1 too much on [ 1 ]"),
    (last_block(SIGNED, length=3), "not have the length"),
    (replace(QUADRUPLES, multiplicity=2), "too little on [ 1, 2, 3 ]"),
    (based(pattern("hypergraph", [tuple(range(20))]), Host(99), 1, [], (range(20), 1, 1)), "miss"),
    (based(pattern("hypergraph", [(0, 1), (0, 1, 2)]), Host(3), 1, [], (range(3), 1, 1)), "much"),
    (replace(ARC, multiplicity=0), "too much"),
    (placements(ARC, coefficients=(1, 0)), "miss 1 of"),
    (placements(ARC, coefficients=(0, 0)), "there is no block"),
    (placements(ARC, places=((0, 1), (1, 0, 1))), "a table is malformed"),
    (placements(ARC, coefficients=(1, 1, 0), places=((0, 1, 0), (1, 0, 0))), "not a permutation"),
    (replace(ARC, products=(NEGATED,)), "a coefficient is negative"),
    (listed(((1, 1), (1, 0)), 1, (0, 1)), "too much on [ 1 ]"),
    (listed(((3,),), 1, (0,)), "no pair of points"),
]


@pytest.mark.sampled(100)
@pytest.mark.parametrize(("claim", "words"), FALSE)
def test_a_false_design(gap, claim, words):
    status, verdict = gap(claim)
    assert (status, verdict.startswith("REJECTED: "), words in verdict) == (1, True, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (("edges := [[1,2]", "edges := [[2,1]"), "the graph is malformed"),
        (("weights := [1,", "weights := [0,"), "the graph is malformed"),
        (("parts := []", "parts := [[1,2],[2,3]]"), "the host is malformed"),
        (("extraEdges := []", "extraEdges := [[1,2]]"), "the host is malformed"),
        (("6, 7)", "6, 7, 8)"), "a generator is not a permutation of the points"),
        (("design of 7", "design of 8"), "the statement is not what was checked"),
    ],
)
def test_a_script_that_was_edited(gap, edit, words):
    assert gap(FANO, FANO.check(), edit) == (1, f"REJECTED: {words}")


@pytest.mark.slow
def test_random_designs_get_the_verdict_of_balindex(gap):
    random = Random(0)
    for _ in range(12):
        honest = honest_design(random)
        for claim in (honest, damaged_design(honest, random)):
            try:
                expected = f"VERIFIED: {claim.check().sentence()}"
            except InvalidCertificate:
                expected = "REJECTED"
            assert gap(claim)[1].startswith(expected)


@pytest.mark.slow
def test_a_steiner_triple_system_on_301_points(gap):
    design = find_design(nx.complete_graph(3), order=301).design
    verdict = gap(design.as_claim(), design.statement)
    assert verdict == (0, "VERIFIED: a design of 15050 copies with λ = 1")
    assert gap(last_block(design.as_claim(), times=2))[0] == 1


@pytest.mark.slow
def test_the_design_can_be_used_in_a_session(tmp_path):
    session = 'keepOpen := true;; Read("d.g"); Print(Size(G), " ", Length(blocks), blocks[2]);'
    (tmp_path / "d.g").write_text("\n".join(design_script(document_of(SHORT), SHORT.check())))
    assert run_gap(tmp_path, stdin=session) == (0, "15 35[ 2, 3, 6 ]", "")
    lines = design_script(document_of(last_block(SHORT, times=2)), None)
    (tmp_path / "d.g").write_text("\n".join(lines))
    assert "this is no design" in run_gap(tmp_path, stdin='keepOpen := true;; Read("d.g");')[2]


def test_the_top_of_the_script_is_the_design():
    text = "\n".join(design_script(document_of(FANO), None))
    assert "edges := [[1,2], [1,3], [2,3]];;" in text
    assert "generators := [\n  (1, 2, 3, 4, 5, 6, 7)];;" in text
    assert "rec(points := [1,2,4], length := 7, times := 1)" in text


def test_a_list_of_blocks_out_of_proportion_to_its_file_is_refused(tmp_path):
    table = Table((), (1,) * 3000, ())
    claim = DesignClaim(((0, 1), (1, 0)), 3000**2, (Product(table, table),))
    document_of(claim).save(tmp_path / "d.json")
    design = Design.load(tmp_path / "d.json")
    with pytest.raises(InvalidInput, match=r"9,000,000 terms .* --work-factor \d+"):
        design_script(design, design.statement)
    assert len("".join(design_script(design, None))) < 30_000
    trusted = Design.load(tmp_path / "d.json", work_factor=9)
    assert "rec(" in "".join(islice(design_script(trusted, trusted.statement), 40))


def test_unchecked_export_leaves_the_verdict_to_gap(cli):
    document_of(last_block(FANO, length=6)).save("false.json")
    assert cli("export", "false.json", "--to", "gap").status == 1
    assert "length := 6" in cli("export", "false.json", "--to", "gap", "--unchecked").out
