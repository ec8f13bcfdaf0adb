"""The main job, from Python."""

import pickle
from dataclasses import replace
from fractions import Fraction
from itertools import permutations

import networkx as nx
import pytest

from balindex import InternalError, InvalidInput, balance, uncertified_index, verify
from balindex.reference import index_by_closure, index_by_definition
from balindex.solve import paper_index
from tests.support import (
    PAPER_4,
    PAPER_5,
    PETERSEN,
    TRIANGLE,
    bipartite,
    combination,
    cycle_matrix,
    random_matrix,
)


@pytest.mark.parametrize(
    ("matrix", "order", "index", "multiplicity"),
    [
        (PAPER_4, None, 3, 5),
        (PAPER_5, None, 1, 1),
        (PETERSEN, None, 3, 1),
        (nx.hoffman_singleton_graph(), None, 7, 1),
        (bipartite(3, 3), None, 10, 6),
        (TRIANGLE, 7, 7, 1),
        ([[5]], None, 1, 0),
        ([[0] * 6] * 6, None, 1, 0),
        ([[0, -3], [0, 0]], None, 2, -3),
    ],
)
def test_known_indices(matrix, order, index, multiplicity):
    certificate = balance(matrix, order=order)
    assert (certificate.index, certificate.multiplicity) == (index, multiplicity)
    assert type(certificate.index) is type(certificate.multiplicity) is int
    assert uncertified_index(matrix, order=order) == index


@pytest.mark.parametrize("a", [*map(random_matrix, range(1, 7)), cycle_matrix(4), bipartite(2, 3)])
def test_both_halves_as_a_user_would_check_them(a):
    certificate, n = balance(a), len(a)
    everything = list(permutations(range(n)))
    _, mean = combination(a, [(Fraction(1, len(everything)), sigma) for sigma in everything])
    index = certificate.index
    assert combination(a, certificate.terms()) == (index, [[index * x for x in r] for r in mean])
    w = certificate.obstruction.weights()

    def phi(x, sigma=everything[0]):
        return sum(w[i][j] * x[sigma[i]][sigma[j]] for i in range(n) for j in range(n))

    assert len({phi(a, sigma) % 1 for sigma in everything}) == 1
    assert (phi(a) - phi(mean)).denominator == index
    assert index_by_definition(a) == index_by_closure(a) == index


def test_a_random_matrix_of_order_300():
    a = random_matrix(300)
    certificate = balance(a)
    verify(certificate)
    assert certificate.index == uncertified_index(a)
    assert 300 * 299 % certificate.index == 0


@pytest.mark.parametrize("bound", [2**31, 2**63, 10**300])
def test_large_entries(bound):
    a = random_matrix(4, bound=bound)
    assert balance(a).index == index_by_definition(a)


@pytest.mark.parametrize("n", [33, 40])
def test_a_rhombic_lattice_past_the_shared_gadget(n):
    b = random_matrix(n)
    a = [[4 * x + y for x, y in zip(*lines)] for lines in zip(b, zip(*b))]
    assert len(balance(a).products) >= 3
    assert balance(a).index == uncertified_index(a)


def test_no_large_lattice_is_reduced(monkeypatch):
    from balindex.algebra import lattice

    shapes, real = [], lattice.fmpz_mat
    monkeypatch.setattr(lattice, "fmpz_mat", lambda r: (shapes.append(real(r)), shapes[-1])[1])
    balance(random_matrix(60, seed=99))
    assert shapes
    assert max(max(m.nrows(), m.ncols()) for m in shapes) < 30


def test_a_wrong_answer_is_withheld(monkeypatch, cli):
    real = paper_index.paper_certificate
    monkeypatch.setattr(paper_index, "paper_certificate", lambda *a: replace(real(*a), index=6))
    with pytest.raises(InternalError, match="failed its check"):
        balance(PAPER_4)
    result = cli("solve", "-", stdin=str(PAPER_4))
    assert (result.status, result.out) == (3, "")


def test_the_certificate_keeps_its_own_copy():
    a = [row[:] for row in PAPER_4]
    certificate = balance(a)
    a[0][0] = 99
    assert pickle.loads(pickle.dumps(certificate)) == certificate == balance(PAPER_4)


@pytest.mark.parametrize(
    ("matrix", "options", "words"),
    [
        ([], {}, "empty"),
        ([[]], {}, "empty"),
        ([[1, 2], [3]], {}, "ragged: row 1 has 1 entries"),
        ([[1, 2]], {}, "not square: 1 rows and 2 columns"),
        ([1, 2], {}, "row 0 is not a list"),
        (["12", "34"], {}, "row 0 is not a list"),
        ([[0, 1], [1.5, 0]], {}, r"entry \[1\]\[0\]: 1.5 is not an integer"),
        (None, {}, "not NoneType"),
        ("matrix.txt", {}, r"for a file, pass next\(balindex.read"),
        ({0: [1]}, {}, "not dict"),
        (TRIANGLE, {"order": 2}, "less than the input's own order"),
        (TRIANGLE, {"order": 7.0}, "order must be an integer"),
        (TRIANGLE, {"order": 2001}, "order 2,001 is past the limit of 2,000"),
        (TRIANGLE, {"order": 10**5000}, "past the limit"),
        (TRIANGLE, {"max_order": 2}, "max_order="),
        (TRIANGLE, {"target": "mean"}, "'complete' or 'average'"),
    ],
)
def test_bad_arguments(matrix, options, words):
    with pytest.raises(InvalidInput, match=words):
        balance(matrix, **options)


def test_verify_takes_only_certificates():
    with pytest.raises(InvalidInput, match=r"Certificate\.load"):
        verify("certificate.json")


def test_the_reference_solvers_state_their_limits():
    with pytest.raises(InvalidInput, match="stops at order 8"):
        index_by_definition(PETERSEN)
    with pytest.raises(InvalidInput, match="each generator"):
        index_by_closure(TRIANGLE, [[0, 0, 1]])
