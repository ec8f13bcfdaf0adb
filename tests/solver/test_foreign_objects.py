"""Other libraries' matrices, graphs and numbers come in exactly."""

from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import flint
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import sympy
from scipy import sparse

from balindex import InvalidInput, balance, uncertified_index
from balindex.algebra.matrix import SparseMatrix
from balindex.objects import intake
from balindex.shortcuts.sparse_lattice import sparse_boxes
from tests.support import PAPER_4, lists


def seen(matrix, **options):
    rows = lists(balance(matrix, **options).matrix)
    assert {type(x) for row in rows for x in row} == {int}
    return rows


@pytest.mark.parametrize(
    "make",
    [
        np.array,
        lambda a: np.array(a, dtype=np.uint8),
        lambda a: np.array(a, dtype=float),
        lambda a: np.array(a, dtype=np.float32),
        lambda a: np.array(a, dtype=object),
        lambda a: list(np.array(a)),
        lambda a: sparse.csr_matrix(a).todense(),
        sparse.csr_array,
        sparse.coo_matrix,
        sparse.dok_array,
        sparse.lil_matrix,
        pd.DataFrame,
        sympy.Matrix,
        sympy.SparseMatrix,
        flint.fmpz_mat,
        flint.fmpq_mat,
        lambda a: tuple(map(tuple, a)),
    ],
)
def test_matrices(make):
    assert seen(make(PAPER_4)) == PAPER_4


class SageInteger:
    """What balindex uses of Sage's Integer."""

    def __index__(self):
        return 12


@pytest.mark.parametrize(
    "twelve",
    [
        np.int8(12),
        np.uint64(12),
        np.float64(12),
        sympy.Integer(12),
        sympy.Float(12),
        flint.fmpz(12),
        flint.fmpq(24, 2),
        Fraction(12),
        Decimal("1.20e1"),
        12.0,
        SageInteger(),
    ],
)
def test_entries(twelve):
    assert seen([[twelve]]) == [[12]]


@pytest.mark.parametrize(
    "entry",
    [
        "12",
        b"12",
        None,
        [1],
        1.5,
        1j,
        float("nan"),
        float("inf"),
        2.0**53 + 2,
        np.float32(2**24 + 2),
        np.str_("12"),
        Fraction(1, 2),
        Fraction(1, 10**5000),
        Decimal("NaN"),
        Decimal("1e999999999"),
        sympy.Symbol("x"),
        sympy.Rational(1, 2),
        sympy.oo,
        flint.nmod(3, 7),
        flint.fmpz_mod_ctx(7)(3),
    ],
    ids=lambda entry: type(entry).__name__,
)
def test_entries_that_are_refused(entry):
    with pytest.raises(InvalidInput, match=r"entry \[1\]\[0\]"):
        balance([[0, 0], [entry, 0]])


@pytest.mark.parametrize(
    ("matrix", "words"),
    [
        (np.zeros((2, 3)), "not square"),
        (np.zeros((2, 2, 2)), "dimensions"),
        (np.zeros((0, 0)), "empty"),
        (np.array([[2**24 + 2]], dtype=np.float32), r"above 2\^24"),
        (np.ma.array([[1]], mask=[[True]]), "not an integer"),
        (np.array([["1"]]), "not an integer"),
        (flint.nmod_mat([[1]], 7), "not an integer"),
        (sparse.coo_array((10**9, 10**9)), "past the limit"),
        (sparse.csr_array([[0, 0.5], [0, 0]]), r"entry \[0\]\[1\]"),
        (np.array([[1]], dtype="m8[ns]"), "not an integer"),
        (np.array([[1]], dtype="M8[ns]"), "not an integer"),
        (SimpleNamespace(to_pandas=None), r"pass its \.to_pandas"),
        (SimpleNamespace(shape=(1, 1), tolist=None, dtype="bfloat16"), "precision of bfloat16"),
        (nx.Graph(), "no vertices"),
        (nx.Graph([("a", "b", {"weight": 0.5})]), "edge 'a' to 'b'"),
    ],
)
def test_objects_that_are_refused(matrix, words):
    with pytest.raises(InvalidInput, match=words):
        balance(matrix)


@pytest.mark.parametrize("kind", ["bool", "int8", "int64", "float16", "float32", "float64", "O"])
@pytest.mark.parametrize(
    "form", [np.ma.copy, list, lambda a: list(map(list, a))], ids=["array", "rows", "entries"]
)
def test_masked_entries(kind, form):
    array = np.ma.array([[0, 1], [1, 1]], dtype=kind)
    assert seen(form(array)) == [[0, 1], [1, 1]]
    array[1, 0] = np.ma.masked
    with pytest.raises(InvalidInput, match=r"entry \[1\]\[0\]: a masked entry"):
        balance(form(array))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("make", "bits"),
    [
        pytest.param(lambda x: [[float(x)]], 53, id="float"),
        pytest.param(lambda x: np.array([[x]], dtype="float64"), 53, id="float64"),
        pytest.param(lambda x: np.array([[x]], dtype="float32"), 24, id="float32"),
        pytest.param(lambda x: np.array([[x]], dtype="float16"), 11, id="float16"),
        pytest.param(lambda x: list(np.array([[x]], dtype="float16")), 11, id="rows"),
        pytest.param(lambda x: sparse.csr_array([[x]], dtype="float32"), 24, id="scipy"),
        pytest.param(lambda x: pd.DataFrame([[x]], dtype="float32"), 24, id="frame"),
        pytest.param(lambda x: pd.DataFrame([[x]], dtype="Float32"), 24, id="nullable"),
        pytest.param(
            lambda x: pd.DataFrame([[x, 0], [0, 0]]).astype(pd.SparseDtype("float32", 0)),
            24,
            id="sparse frame",
        ),
        pytest.param(lambda x: [pd.Series([x], dtype="float32")], 24, id="series"),
        pytest.param(lambda x: [[sympy.Float(x, precision=20)]], 20, id="short sympy"),
        pytest.param(lambda x: [[sympy.Float(x, precision=100)]], 100, id="long sympy"),
    ],
)
def test_a_float_is_taken_only_where_no_other_integer_rounds_to_it(make, bits, sign):
    assert seen(make(sign * (2**bits - 1)))[0][0] == sign * (2**bits - 1)
    with pytest.raises(InvalidInput, match=rf"at or above 2\^{bits},"):
        balance(make(sign * (2**bits + 1)))


def test_booleans():
    for make in (list, np.array, sparse.csr_array):
        assert seen(make([[False, True], [False, False]])) == [[0, 1], [0, 0]]


@pytest.mark.parametrize("kind", [np.int8, np.int64, np.uint64])
def test_arrays_near_their_limits(kind):
    low, high = int(np.iinfo(kind).min), int(np.iinfo(kind).max)
    a = [[high, low, high, high], [low, high, high, 1], [high] * 4, [low, low, high - 1, 0]]
    assert balance(np.array(a, dtype=kind)) == balance(a)
    repeated = sparse.coo_array((np.array([high, high], dtype=kind), ([0, 0], [0, 0])))
    assert seen(repeated) == [[2 * high]]


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        (nx.Graph, [[5, 1], [1, 0]]),
        (nx.DiGraph, [[5, 3], [1, 0]]),
        (nx.MultiGraph, [[5, 6], [6, 0]]),
        (nx.MultiDiGraph, [[5, 5], [1, 0]]),
    ],
)
def test_graphs_of_all_four_kinds(kind, expected):
    g = kind()
    g.add_weighted_edges_from([("x", "x", 5), ("x", "y", 2), ("x", "y", 3), ("y", "x", 1)])
    assert seen(g) == expected
    assert balance(g).labels == ("x", "y")


def test_the_choice_of_weights():
    g = nx.Graph([(0, 1, {"weight": 2**53 + 1, "cost": 4}), (1, 2, {})])
    assert seen(g)[1] == [2**53 + 1, 0, 1]
    assert seen(g, weight="cost")[1] == [4, 0, 1]
    assert seen(g, weight=None)[1] == [1, 0, 1]
    with pytest.raises(InvalidInput, match="no edge has the attribute 'costs'"):
        balance(g, weight="costs")


@pytest.mark.parametrize(
    "g",
    [nx.star_graph(999), nx.complete_bipartite_graph(3, 997), nx.gnm_random_graph(1000, 3000, 1)],
)
def test_a_sparse_graph_has_linearly_many_generating_boxes(g):
    boxes = sparse_boxes(intake(g, None, None, len(g)).entries)
    assert len(g) < sum(1 for _ in boxes) <= 20 * (len(g) + g.number_of_edges())


def test_sparse_input_is_never_made_dense(monkeypatch):
    monkeypatch.delattr(SparseMatrix, "dense")
    assert uncertified_index([[0, 1], [1, 0]], order=20_001) == 20_001 * 10_000
    assert uncertified_index(nx.cycle_graph(20_001)) == 10_000
    assert uncertified_index(nx.to_scipy_sparse_array(nx.star_graph(20_000))) == 20_001
