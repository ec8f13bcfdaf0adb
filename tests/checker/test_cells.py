"""The checks on cells other than a matrix's, and what they then say."""

from dataclasses import replace

import pytest

from balindex import (
    Certificate,
    Hypergraph,
    InvalidInput,
    NotBalanceable,
    Tensor,
    balance,
    decompose,
    module_structure,
    verify,
    wilson_design,
)
from balindex.certificate.encoding import dumps
from balindex.certificate.work import check_work
from balindex.checker import Product, Table, kinds
from balindex.checker.cells import CellFunction
from balindex.checker.decode import decode
from balindex.checker.group import Subgroup, sum_in_group
from balindex.checker.kinds import Domain
from balindex.reference import index_by_closure
from tests.checker.damage import survivors
from tests.kinds.support import KINDS, SMALLEST, drawn, every_cell, image, wrapped
from tests.support import PAPER_4, PAPER_5, TRIANGLE, rejected

MALFORMED = "these are not cells of that kind and order"


@pytest.mark.parametrize("kind", KINDS)
def test_the_action(kind):
    cells, sigma = every_cell(kind, 4), (2, 0, 3, 1)
    assert kinds.KINDS[kind].images(cells, sigma) == [image(kind, cell, sigma) for cell in cells]


@pytest.mark.parametrize(
    ("kind", "order", "cells", "message"),
    [
        ("matrix", 1, [(0, 0)], MALFORMED),
        ("hypergraph", 0, [()], MALFORMED),
        ("hypergraph", 1.0, [()], MALFORMED),
        ("hypergraph", 2, [], MALFORMED),
        ("hypergraph", 2, [(1, 0)], MALFORMED),
        ("hypergraph", 1, [(0, 0)], MALFORMED),
        ("hypergraph", 1, [(0, 1)], MALFORMED),
        ("hypergraph", 1, [(0.0,)], MALFORMED),
        ("tensor", 1, [(0,), (0, 0)], MALFORMED),
        ("tensor", 1, [(1,)], MALFORMED),
        ("matrices", 1, [(0, 0)], MALFORMED),
        ("matrices", 1, [(-1, 0, 0)], MALFORMED),
        ("matrices", 1, [(0, 1, 0)], MALFORMED),
        ("matrices", 1, [(0, 0, 1)], MALFORMED),
        ("polynomial", 2, [(0,)], MALFORMED),
        ("polynomial", 1, [(-1,)], MALFORMED),
        ("hypergraph", 1, [(0,), (0,)], "a cell is listed twice"),
        ("tensor", 3, [(0,), (1,)], "the list of cells is not closed under all permutations"),
        ("tensor", 3, [(0, 1), (1, 2), (2, 0)], None),
    ],
)
def test_cells_that_are_rejected(kind, order, cells, message):
    with rejected("shape", message):
        CellFunction([[1] * len(cells)], Domain(kind, order, tuple(cells)))


@pytest.mark.parametrize("rows", [[], [[1]], [[1, 2], [1, 2]], [[1, 2.0]]])
def test_one_value_for_each_cell(rows):
    domain = Domain("tensor", 2, ((0,), (1,)))
    assert CellFunction([[1, 2]], domain).values == [1, 2]
    with rejected("shape", "the row of values is not an integer matrix of the right size"):
        CellFunction(rows, domain)


def test_products_are_summed_as_for_a_matrix():
    group = Subgroup(((1, 2, 0, 3), (1, 0, 2, 3), (0, 1, 3, 2)))
    gadget, placements = (
        Table((1, 2, 0), (2, 3), ((0, 1), (1, 2), (2, 0))),
        Table((0,), (5, -1), ((1, 0),)),
    )
    products = [Product(gadget, placements), Product(placements, gadget), Product(gadget, gadget)]
    tensor = balance(Tensor(PAPER_4)).function()
    assert sum_in_group(tensor, products, group) == sum_in_group(
        CellFunction(PAPER_4), products, group
    )
    bad = Table((0,), (1,), ((4,),))
    for name, product in (("gadget", Product(bad, gadget)), ("placements", Product(gadget, bad))):
        words = f"product 0, {name}: not permutations: a point repeats or lies outside 0..3"
        with rejected("permutation", words):
            sum_in_group(tensor, [product], group)


@pytest.mark.parametrize(
    "make",
    [
        lambda: balance(PAPER_4),
        lambda: decompose(PAPER_4, PAPER_4),
        lambda: decompose(PAPER_4, PAPER_4[::-1]),
        lambda: module_structure(PAPER_5),
        lambda: wilson_design(TRIANGLE),
    ],
)
def test_evidence_for_a_matrix_says_nothing_of_another_kind(make):
    false = replace(make(), domain=Domain("tensor", 1, ((0,),)))
    with rejected("shape", "this kind of evidence is only for a matrix"):
        verify(false)


def test_what_the_decoder_says():
    text = dumps(balance(Hypergraph(SMALLEST)))
    plain, design = (
        dumps(x).replace('"version":1', '"version":3')
        for x in (balance(PAPER_4), wilson_design(TRIANGLE))
    )
    lacking = "the top level lacks the key 'group', which every claim of version 3 has"
    for changed, words in [
        (plain, lacking),
        (design, lacking),
        (
            text.replace("hypergraph", "matrix"),
            "domain.kind is none of: hypergraph, tensor, matrices, polynomial",
        ),
        (
            text.replace('"order":5', f'"order":{2**53}'),
            "domain.order is not a positive integer below 2^53",
        ),
    ]:
        with pytest.raises(InvalidInput) as caught:
            decode(changed)
        assert str(caught.value) == f"malformed certificate: {words}"
    huge = text.replace('"order":5', f'"order":{2**53 - 1}')
    with pytest.raises(InvalidInput, match="work or memory"):
        check_work(decode(huge), len(huge), 1)
    assert check_work(replace(decode(text), domain=Domain("tensor", 1, ())), 1, 1) is None
    with pytest.raises(InvalidInput) as caught:
        verify(balance(Tensor([1])), literal=True)
    assert str(caught.value) == (
        "the literal checker is for matrices; for a second check, export to GAP"
    )


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        ("hypergraph", {(0, 1): 1}, "bal = 3, λ = 1 on edges of size 2"),
        ("hypergraph", {(0,): 1, (1,): -1}, "bal = 1, λ = 0"),
        ("hypergraph", {(): 1, (0,): 1}, "bal = 3, λ = 3 on edges of size 0, 1 on edges of size 1"),
        ("tensor", {(2, 1, 2): 1}, "bal = 6, λ = 1 on the cells (i, j, i)"),
        (
            "matrices",
            {(0, 1, 1): 1, (1, 0, 1): 1},
            "bal = 6, λ = 2 on the diagonal of matrix 0, 1 on the pairs of matrix 1",
        ),
        (
            "polynomial",
            {(0, 0, 0): 1, (1, 0, 2): -1},
            "bal = 6, λ = 6 on the constant term, -1 on monomials of type (2, 1)",
        ),
    ],
)
def test_the_verdict_on_an_index(kind, values, words):
    said = balance(wrapped(kind, 3, values)).statement
    assert said.verdict() == f"verified, for the certificate's {kind} of order 3: {words}"
    copies = f"a signed sum of copies has the total {said.index}"
    assert ("checked", f"{copies}, and equals {said.index} times the average copy") in said.lines(0)


def test_the_other_verdicts():
    x, head = Hypergraph([(0,), (0, 1)], 3), "verified, for the certificate's hypergraph"
    under = "of order 3: under the trivial group,"
    assert balance(x).statement.values() == {
        **{"n": 3, "kind": "hypergraph", "claim": "index", "index": 3, "lambda": 1},
        **{"orbits": [([0], 1), ([0, 1], 1)], "verified": True},
    }
    own = balance(x, group="trivial", target="average").statement
    assert own.sentence().endswith("is 1, λ = 1 on each cell where the target is not 0")
    assert "orbits" not in own.values()
    uneven = balance(Hypergraph({(0,): 1, (1,): 2}, 3), group="trivial", target="average")
    assert uneven.summary().endswith("is 1, and λ differs between cells")
    assert module_structure(x, group="trivial").statement.verdict() == (
        f"{head} {under} the copies span a lattice of rank 1, with invariant factors 1"
    )
    for target, verb in ((x, "is"), (Hypergraph([(1,)], 3), "is not")):
        assert decompose(x, target, group="trivial").statement.verdict() == (
            f"{head} and target {under} the target {verb} an integer combination of copies"
        )
    with pytest.raises(NotBalanceable) as caught:
        balance(x, group="trivial")
    assert caught.value.certificate.statement.verdict().startswith(
        f"{head} {under} the hypergraph cannot be balanced: the group preserves a set of 2 cells"
    )


def test_a_set_of_edges_that_a_group_keeps():
    with pytest.raises(NotBalanceable) as caught:
        balance(Hypergraph([(0, 1)], 3), group="(0 1)")
    assert caught.value.certificate.cells == ((0, 1),)
    with rejected("obstruction", "the group does not keep the set of cells"):
        verify(replace(caught.value.certificate, cells=((0, 2),)))
    with rejected("shape", "a cell is not one of those of the hypergraph"):
        verify(replace(caught.value.certificate, cells=((1, 0),)))


def test_a_file_cannot_make_its_members_dear(tmp_path):
    (tmp_path / "c").write_text(
        dumps(balance(Hypergraph([()], 2))).replace('"order":2', f'"order":{2**50}')
    )
    loaded = Certificate.load(tmp_path / "c")
    assert loaded.by_cell(loaded.matrix) == {(): 1}  # This lists no points.
    for use in (loaded.terms, loaded.target):
        with pytest.raises(InvalidInput, match="work or memory"):
            use()
    with rejected("permutation"):
        replace(balance(Tensor([1, 2])), group=Subgroup(((1,),)), average=True).target()


@pytest.mark.sampled(2)
@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_index_that_passes_is_still_true(kind):
    for damaged in survivors(balance(wrapped(kind, 3, drawn(kind, 3, 5))), fewer_than=75):
        x = wrapped(kind, 3, damaged.by_cell(damaged.matrix))
        assert index_by_closure(x, damaged.group.generators) == damaged.index
