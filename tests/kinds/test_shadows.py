"""The index of a uniform hypergraph by its shadows, with and without a certificate."""

import json
from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import comb, gcd
from random import Random

import pytest

from balindex import (
    Certificate,
    Hypergraph,
    InvalidInput,
    balance,
    module_structure,
    spectrum,
    uncertified_index,
    verify,
)
from balindex.certificate import ShadowObstruction
from balindex.checker import shadows
from proofs_checks import campaign
from proofs_checks.hypergraphs import BRANCHES, samples, shadows_agree
from tests.kinds.support import IMPRIMITIVE, SMALLEST, TETRAHEDRON, three_graphs


def at_random(n, k):
    random = Random(n)
    return Hypergraph([e for e in combinations(range(n), k) if random.getrandbits(1)], n)


def by_shadows(certificate):
    return isinstance(certificate.obstruction, ShadowObstruction)


@pytest.mark.slow
def test_the_general_engine_agrees():
    reached = Counter()
    for sample in samples(120, 8, Random(0)):
        shadows_agree(sample, reached)
    assert set(reached) == set(BRANCHES)


def test_the_campaign_saves_a_hypergraph_that_fails(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr("proofs_checks.hypergraphs.uncertified_index", lambda x: 0)
    assert not campaign.hypergraphs_agree(4, 5, 1, tmp_path)
    assert "the uncertified index is another" in capsys.readouterr().out
    saved = json.loads((tmp_path / "hypergraph-1.json").read_text())
    assert balance(Hypergraph(**saved)).index > 0


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("n", "k"), [(5, 1), (6, 2), (5, 3), (7, 3), (7, 4), (8, 4), (8, 5), (7, 5), (6, 5)]
)
def test_both_halves_by_the_definition(n, k, seed):
    random = Random(n * k + seed)
    weights = random.choice([(0, 1), (1, 3, 7), (0, 0, 0, 6, 10, 15)])
    h = {e: random.choice(weights) for e in combinations(range(n), k)}
    found = balance(Hypergraph(h, order=n))

    def copy(sigma):
        return [h[tuple(sorted(sigma[x] for x in e))] for e in h]

    copies = [[c * x for x in copy(sigma)] for c, sigma in found.terms()]
    assert by_shadows(found)
    assert tuple(map(sum, zip(*copies))) == found.target()[0] == (found.multiplicity,) * len(h)
    (w,), mean = found.obstruction.weights(), Fraction(sum(h.values()), len(h))
    shuffles = (random.sample(range(n), n) for _ in range(20))
    gaps = {sum(a * (x - mean) for a, x in zip(w, copy(sigma))) % 1 for sigma in shuffles}
    assert [gap.denominator for gap in gaps] == [found.index]


@pytest.mark.slow
def test_how_many_three_graphs_on_six_points_are_covered():
    assert sum(by_shadows(balance(Hypergraph(x, order=6))) for x in three_graphs(6)) == 2010


@pytest.mark.slow
@pytest.mark.parametrize(("n", "k"), [(60, 3), (20, 4), (12, 5)])
def test_a_large_hypergraph_with_the_default_limits(n, k, tmp_path):
    h = at_random(n, k)
    found = balance(h)
    found.save(tmp_path / "c")
    verify(Certificate.load(tmp_path / "c"), against=h)
    assert found.index == uncertified_index(h)
    assert found.index % Fraction(len(h.entries), comb(n, k)).denominator == 0


def test_the_check_moves_a_bounded_number_of_edges_for_each_cell(monkeypatch):
    moved, certificates = [], [balance(at_random(n, 3)) for n in (10, 20)]
    monkeypatch.setattr(shadows, "sorted", lambda x: moved.append(x) or sorted(x), raising=False)
    for certificate in certificates:
        moved.clear()
        verify(certificate)
        assert 0 < len(moved) < 60 * comb(certificate.order, 3)


def test_a_saved_certificate_has_the_attributes_of_any_hypergraph(tmp_path):
    found = balance(Hypergraph([("a", "b", "c"), ("a", "b", "d")]), order=22)
    found.save(tmp_path / "c")
    loaded = Certificate.load(tmp_path / "c")
    assert loaded == found
    assert loaded.group.generators == ((1, 0, *range(2, 22)), (*range(1, 22), 0))
    assert (loaded.labels[:5], loaded.average) == (("a", "b", "c", "d", "+1"), False)
    assert (loaded.index, loaded.multiplicity, len(loaded.domain.cells)) == (770, 1, 1540)


def test_an_imprimitive_hypergraph_goes_to_the_general_engine():
    assert not by_shadows(found := balance(Hypergraph(IMPRIMITIVE)))
    assert found.index == uncertified_index(Hypergraph(IMPRIMITIVE))
    odd = Hypergraph(e for e in combinations(range(22), 3) if sum(x < 9 for x in e) % 2)
    for work in (balance, uncertified_index):
        with pytest.raises(InvalidInput, match=r"not primitive; .* 1,540 cells.* 1,200; .*cells"):
            work(odd)
    with pytest.raises(InvalidInput, match=r"primitive would go through.* limit of 9;"):
        uncertified_index(odd, max_cells=9)


def test_the_wider_limit_is_only_for_the_index_under_all_permutations():
    faces = Hypergraph(TETRAHEDRON, order=22)
    assert balance(faces, group="S22").index == balance(faces).index == 385
    for work in (module_structure, lambda x: balance(x, group="A22")):
        with pytest.raises(InvalidInput, match=r"1,540 cells.* 1,200"):
            work(faces)
    with pytest.raises(InvalidInput, match=r"1,771 cells.* 1,200"):
        balance(Hypergraph([(0, 1, 2), (0, 1)], order=22))
    with pytest.raises(InvalidInput, match=r"508,080 cells.* 500,000"):
        balance(faces, order=146)


def test_a_file_records_other_generators_and_the_target(tmp_path):
    generators = ((1, 0, 2, 3, 4), (1, 2, 3, 4, 0), (0, 2, 1, 3, 4))
    balance(Hypergraph(SMALLEST), group=generators).save(tmp_path / "g")
    balance(Hypergraph(SMALLEST), group="S5", target="average").save(tmp_path / "a")
    assert Certificate.load(tmp_path / "g").group.generators == generators
    assert Certificate.load(tmp_path / "a").average


def test_edges_of_more_than_half_the_points():
    edges = [set(range(20)) - {0, 1}, set(range(20)) - {1, 2}]
    found = balance(Hypergraph(edges, order=20))
    assert by_shadows(found)
    assert found.index == uncertified_index(Hypergraph(edges, order=20)) == 95
    assert uncertified_index(Hypergraph([range(50)])) == 1
    assert balance(Hypergraph([range(50)])).index == 1
    assert balance(Hypergraph([range(19)], order=22)).index == comb(22, 19) > 1200


@pytest.mark.parametrize("weights", [(1,), (2, 3), (6, 10, 15)])
@pytest.mark.parametrize("k", [3, 4])
def test_the_last_edge_may_be_the_one_that_shows_primitivity(k, weights):
    h = Hypergraph({(*range(k - 1), k + i): x for i, x in enumerate(weights)}, order=k + 3)
    least = spectrum(h).least_multiplicity(1000)
    assert uncertified_index(h, order=1000) * sum(weights) == least * comb(1000, k)


def test_a_short_combination():
    found = balance(Hypergraph(TETRAHEDRON), order=8, short=True)
    assert (found.index, found.statement.multiplicity) == (14, 1)
    assert len(list(found.terms())) < 80 < len(list(balance(Hypergraph(TETRAHEDRON, 8)).terms()))


@pytest.mark.parametrize("n", [9_999_998, 9_999_999, 10**18 + 2])
def test_padding_costs_nothing_without_a_certificate(n):
    least = next(
        x
        for x in range(1, 13)
        if x * (n - 2) % 2 == x * comb(n - 1, 2) % 3 == x * comb(n, 3) % 4 == 0
    )
    found = uncertified_index(Hypergraph(TETRAHEDRON), order=n, max_order=n)
    assert 4 * found == least * comb(n, 3)


@pytest.mark.parametrize("x", [Hypergraph(TETRAHEDRON), [[0, 1], [1, 0]]])
def test_an_order_that_python_cannot_count(x):
    with pytest.raises(InvalidInput, match="`spectrum` answers for any larger order"):
        uncertified_index(x, order=10**30, max_order=10**30)


def test_a_sparse_hypergraph_is_never_listed_in_full():
    def cycle(n):
        return Hypergraph([(x, (x + 1) % n, (x + 2) % n) for x in range(n)])

    assert uncertified_index(cycle(13)) == balance(cycle(13)).index
    assert uncertified_index(cycle(3001)) == comb(3001, 3) // gcd(comb(3001, 3), 3001)


def test_shadows_that_are_too_large():
    with pytest.raises(InvalidInput, match="a shadow of this hypergraph could have more than"):
        uncertified_index(Hypergraph([range(40)]), order=100)


def test_the_command_without_a_certificate(cli):
    options = "--kind", "hypergraph", "--uncertified", "--order", 1_000_000
    values = json.loads(cli("solve", "-", *options, "--json", stdin="0 1 2\n0 1 3\n").out)
    assert values["index"] == str(comb(10**6, 3) // 2)
    assert (values["lambda"], values["verified"]) == (1, False)
    assert values["kind"] == "hypergraph"
    refused = cli("solve", "-", *options[:3], stdin="0 1 2\n0 1\n")
    assert (refused.status, "with edges of several sizes" in refused.err) == (2, True)
