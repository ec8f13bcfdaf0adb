"""The bound on work for format version 6: it admits honest files, and refuses hostile ones."""

import zlib
from dataclasses import replace
from itertools import combinations
from random import Random

import pytest

from balindex import InvalidInput, balance, load_all, spectrum, verify
from balindex.certificate import shadow_work
from balindex.certificate.document import document_of
from balindex.certificate.encoding import dumps
from balindex.certificate.shadow_work import alternating_pairs
from balindex.certificate.work import Cost, check_work, cost, credit, least_size
from balindex.checker import Product, Table
from balindex.checker.shadows import evaluate
from balindex.lemmas.pods import pod_gadget
from proofs_checks.costly import FAMILIES, text_of
from tests.checker.last_item import ONCE
from tests.checker.shadow_claims import (
    IMPRIMITIVE,
    TETRAHEDRON,
    TRIPLES,
    domain,
    hypergraph,
    random_edges,
    row,
)
from tests.checker.test_host_work import COSTLY
from tests.support import rejected

POD = pod_gadget([(1, tuple(range(6)))])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("solve", "v", "n", "k"),
    [
        (balance, 50, 50, 3),
        (balance, 6, 70, 3),
        (balance, 7, 26, 4),
        (balance, 14, 14, 6),
        (balance, 13, 13, 8),
        (balance, 9, 300, 2),
        (spectrum, 2000, 2000, 1),
        (spectrum, 20, 20, 3),
        (spectrum, 8, 8, 5),
    ],
)
def test_an_honest_claim_needs_no_filler_even_when_gzipped(solve, v, n, k):
    random = Random(0)
    edges = [edge for edge in combinations(range(v), k) if random.randrange(2)]
    claim = solve(hypergraph(edges, n)).as_claim()
    text = dumps(claim).encode()
    assert least_size(claim, min(len(text), 4 * len(zlib.compress(text)))) is None


def placed(gadget, *points):
    return Product(gadget, Table(points, (1,), tuple(zip(points))))


@pytest.mark.parametrize(
    ("product", "pairs"),
    [
        *zip(TRIPLES.products, (0, 2, 3)),
        (placed(POD, 5, 4, 0, 1, 2, 3), 3),
        (placed(POD, 0, 1, 2, 3, 4), 2),
        (placed(POD, 0, 1, 2, 6, 4, 5), 1),
        (placed(POD, 0, 2, 4, 5), 0),
        (placed(replace(POD, coefficients=(*POD.coefficients[:-1], 1)), 0, 1), 0),
        (placed(Table((0,), (2, -1, -1, 0), ((0, 1, 1, 2),)), 0, 1), 1),
        (placed(Table((0,), (1, -1), ((0, 0),)), 0, 1), 0),
        (placed(Table((0,), (1, -1), ((0, 7),)), 0, 7), 0),
        (placed(ONCE, 0, 1), 0),
    ],
)
def test_the_pairs_at_which_a_gadget_changes_sign(product, pairs):
    assert alternating_pairs(product, 7) == pairs
    h, points = (
        dict.fromkeys(domain(7, 3).cells, 0) | random_edges(7, 3, 0),
        product.placements.points,
    )
    if pairs:
        value = evaluate(h, 7, [Product(product.gadget, ONCE)])[1]
        used = [edge for edge in h if value[edge]]
        assert all(
            (points[2 * j] in x) != (points[2 * j + 1] in x) for x in used for j in range(pairs)
        )


@pytest.mark.parametrize(("name", "size"), [("_STUDIED_POINTS", 6), ("_STUDIED_PLACES", 48)])
def test_a_large_gadget_is_not_studied(monkeypatch, name, size):
    for limit, pairs in ((size, 3), (size - 1, 0)):
        monkeypatch.setattr(shadow_work, name, limit)
        assert alternating_pairs(placed(POD, *range(6)), 7) == pairs


def test_the_credit():
    assert credit(TRIPLES) == Cost(8 * 49)
    assert credit(TETRAHEDRON) == Cost(8 * (16 + 16 + 25 + 36 + 49 + 64))
    assert credit(IMPRIMITIVE) == Cost(8 * (36 + 49 + 64 + 81 + 100))
    rows = replace(IMPRIMITIVE.indices[0], matrix=((),) * 2000)
    assert credit(replace(IMPRIMITIVE, indices=(rows,))) == Cost(8 * 36)
    points = replace(TRIPLES, matrix=row({}, 2001, 1), domain=domain(2001, 1))
    assert credit(points) == Cost(8 * 2000**2)
    assert credit(replace(TRIPLES, domain=replace(TRIPLES.domain, order=2000))) == Cost(0)


def on(n, k, *products):
    """A false claim about the complete hypergraph, with these products."""
    edges = dict.fromkeys(domain(n, k).cells, 1)
    return replace(TRIPLES, matrix=row(edges, n, k), domain=domain(n, k), products=products)


SHAPES = {
    "too many pairs for the edges": (on(7, 2, placed(POD, *range(6))), 3301, 27811),
    "too many pairs for the complements": (on(7, 5, placed(POD, *range(6))), 3658, 34195),
    "no products": (replace(on(7, 3), matrix=row({(0, 1, 2): 2**640}, 7, 3)), 2305, 64869),
    "a spectrum of large edges": (
        replace(TETRAHEDRON, matrix=((1,),), domain=domain(32, 32), indices=()),
        485344636560,
        430386364104,
    ),
    "a malformed spectrum": (replace(TETRAHEDRON, matrix=()), 60, 1728),
}


@pytest.mark.parametrize("name", SHAPES)
def test_the_estimates_of_shapes_that_no_family_has(name):
    """Like those in estimates.json, these may fall but must never rise."""
    claim, steps, memory = SHAPES[name]
    assert cost(claim) == Cost(steps, memory)


def test_placements_that_repeat_a_pair_more_often_than_there_is_room():
    swap = Table((0, 1), (1, -1), ((0, 1), (1, 0)))
    assert cost(on(5, 3, placed(swap, 0, 1, 0, 1, 0, 1))).steps < 10**4


def test_the_indices_inside_a_spectrum_are_counted():
    for claim in (TETRAHEDRON, IMPRIMITIVE):
        more = replace(claim, indices=(*claim.indices, claim.indices[0]))
        assert cost(more).steps > cost(claim).steps + cost(claim.indices[0]).steps


@pytest.mark.parametrize(
    "claim",
    [
        replace(TRIPLES, matrix=()),
        replace(TRIPLES, domain=replace(TRIPLES.domain, cells=())),
        on(7, 5, placed(POD, 0, 1, 0, 1, 0, 1, 1, 0)),
        on(7, 3, placed(POD, *range(99))),
        on(7, 3, Product(replace(POD, places=POD.places[:2]), POD)),
        replace(TETRAHEDRON, indices=()),
        replace(TETRAHEDRON, indices=(replace(TRIPLES, matrix=()),)),
    ],
    ids=["no weights", "no cells", "repeated", "outside", "ragged", "no index", "a bad index"],
)
def test_malformed_evidence_is_left_to_the_checker(claim):
    check_work(claim, 1, 1)
    assert "FALSE (" in repr(document_of(claim))


def saved(tmp_path, family, k):
    (tmp_path / "c.json").write_text(text_of(FAMILIES[family](k)))
    return tmp_path / "c.json"


@pytest.mark.parametrize(
    ("family", "k"),
    [("a stated order", 2**53 - 1), ("many single points", 9000)],
)
def test_a_costly_index_is_refused_when_it_is_loaded(tmp_path, family, k):
    """Reading the weights of its obstruction would compute the shadows and their graph."""
    with pytest.raises(InvalidInput, match=COSTLY):
        list(load_all(saved(tmp_path, family, k)))


def test_a_costly_spectrum_loads_and_is_not_checked(tmp_path):
    (document,) = load_all(saved(tmp_path, "the degrees of one large edge", 20_000))
    assert "not checked: checking" in repr(document)
    for use in (verify, lambda x: x.terms(), lambda x: 7 in x or x.residues):
        with pytest.raises(InvalidInput, match=COSTLY):
            use(document)


@pytest.mark.parametrize("side", ["gadget", "placements"])
def test_the_terms_of_a_file_are_permutations(tmp_path, side):
    product = replace(Product(ONCE, ONCE), **{side: Table((0,), (1,), ((7,),))})
    (tmp_path / "c.json").write_text(dumps(on(7, 3, product)))
    (document,) = load_all(tmp_path / "c.json")
    words = "not permutations: a point repeats or lies outside 0..6"
    with rejected("permutation", f"product 0, {side}: {words}"):
        document.terms()
