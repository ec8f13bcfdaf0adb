"""What the Python objects of each kind mean, and those that are refused."""

import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import sympy
import xgi
from flint import fmpq, fmpq_mpoly_ctx, fmpz_mod_mpoly_ctx, fmpz_mpoly_ctx, nmod_mpoly_ctx
from sympy.abc import x, y, z

from balindex import Hypergraph, InvalidInput, Matrices, Tensor, balance


def held(value, **options):
    found = balance(value, **options)
    return found.order, found.labels, found.by_cell(found.matrix)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (Hypergraph([[2, 0], {0, 2}, (1,), ()]), (3, None, {(0, 2): 2, (1,): 1, (): 1})),
        (Hypergraph([[1, 3]], 5), (5, None, {(1, 3): 1})),
        (Hypergraph([[1, 3]], 3), (3, ("1", "2", "3"), {(0, 2): 1})),
        (Hypergraph([[1, 2]]), (2, ("1", "2"), {(0, 1): 1})),
        (Hypergraph([[-1, 0]]), (2, ("-1", "0"), {(0, 1): 1})),
        (Hypergraph([["b"], ["c", "a"]], 4), (4, ("a", "b", "c", "+1"), {(1,): 1, (0, 2): 1})),
        (Hypergraph([["a"], [1]]), (2, ("1", "a"), {(0,): 1, (1,): 1})),
        (Hypergraph([[5]], vertices=[7, 5]), (2, ("7", "5"), {(1,): 1})),
        (Hypergraph({(0, 1): 10**30, (1, 0): -1}), (2, None, {(0, 1): 10**30 - 1})),
        (Hypergraph(np.array([[0.0, 2.0]]), 3, weights=np.array([4])), (3, None, {(0, 2): 4})),
        (Hypergraph([[0], [0]], weights=[1, -1]), (1, None, {})),
        (Hypergraph([], 3), (3, None, {})),
        (Tensor([4, 0, 5]), (3, None, {(0,): 4, (2,): 5})),
        (Tensor(np.eye(4, k=3, dtype="int8").reshape(2, 2, 2, 2)), (2, None, {(0, 0, 1, 1): 1})),
        (Tensor(sympy.Array([[[0, 0], [7, 0]], [[0, 0], [0, 0]]])), (2, None, {(0, 1, 0): 7})),
        (Tensor(np.array([[0, 1], [0, 0]]).view(np.matrix)), (2, None, {(0, 1): 1})),
        (Tensor(sympy.Matrix([[0, 1], [0, 0]])), (2, None, {(0, 1): 1})),
        (Tensor([np.eye(2, k=1), np.zeros((2, 2))]), (2, None, {(0, 0, 1): 1})),
        (Matrices(np.array([[[0]], [[2]], [[0]]])), (1, None, {(1, 0, 0): 2})),
        (Matrices([[[1]], [[0, 1], [0, 0]]], 2), (2, None, {(0, 0, 0): 1, (1, 0, 1): 1})),
        (
            Matrices([nx.DiGraph([(2, 1)]), nx.DiGraph([(0, 1)])]),
            (3, ("0", "1", "2"), {(0, 2, 1): 1, (1, 0, 1): 1}),
        ),
        (
            Matrices([nx.DiGraph(["ba"]), nx.DiGraph(["ab"])]),
            (2, ("b", "a"), {(0, 0, 1): 1, (1, 1, 0): 1}),
        ),
        (sympy.Poly(3 * y**2 - 1, z, y, x), (3, ("z", "y", "x"), {(0, 2, 0): 3, (0, 0, 0): -1})),
        (sympy.Poly(2 * x, x, domain="QQ"), (1, ("x",), {(1,): 2})),
        (sympy.Poly(0, x, y), (2, ("x", "y"), {})),
        (fmpz_mpoly_ctx.get(("a", "b")).gen(1) ** 10**30, (2, ("a", "b"), {(0, 10**30): 1})),
        (fmpq_mpoly_ctx.get(("a", "b")).gen(0) * 2, (2, ("a", "b"), {(1, 0): 2})),
    ],
)
def test_what_an_object_means(value, expected):
    assert held(value) == expected


def test_an_object_can_go_to_a_worker_and_is_not_changed_by_padding():
    for value in (Hypergraph([(0, 1)]), Tensor([1, 2]), Matrices([[[1, 2], [3, 4]]])):
        assert held(pickle.loads(pickle.dumps(value)), order=3) == held(value, order=3)
        assert (value.order, "added" in repr(value)) == (2, False)


def test_skipped_numbers():
    with pytest.warns(UserWarning, match="numbers up to 7, only those in an edge"):
        assert held(Hypergraph([(0, 2, 7)])) == (3, ("0", "2", "7"), {(0, 1, 2): 1})


@pytest.mark.parametrize("order", [3, 4, 5])
@pytest.mark.parametrize("edges", [[(1, 2, 3)], [(0, 1), (1, 2)]])
def test_the_order_may_be_given_at_either_place(edges, order):
    assert held(Hypergraph(edges), order=order) == held(Hypergraph(edges, order))


def test_xgi():
    h = xgi.Hypergraph([[3, 1], [1, 3], [2, 3, 1]])
    h.add_node(0)
    h.set_edge_attributes({0: {"weight": 5, "cost": 2}})
    labels = ("0", "1", "2", "3")
    for weight, amount in (("weight", 6), ("cost", 3), (None, 2)):
        assert held(h, weight=weight) == (4, labels, {(1, 3): amount, (1, 2, 3): 1})
    with pytest.raises(InvalidInput, match="no edge has the attribute 'size'"):
        balance(h, weight="size")
    assert len(held(xgi.SimplicialComplex([[0, 1, 2]]))[2]) == 4


def cyclic():
    found = []
    found.append(found)
    return found


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Hypergraph([]), "no vertices"),
        (lambda: Hypergraph(5), "edges must be a list, not int"),
        (lambda: Hypergraph(pd.DataFrame([[0, 1]])), "not DataFrame"),
        (lambda: Hypergraph([0, 1]), "edge 0 must be a list, not int"),
        (lambda: Hypergraph(["014"]), "edge 0 must be a list, not str"),
        (lambda: Hypergraph([[0], [1, 1]]), "edge 1 has the vertex '1' more than once"),
        (lambda: Hypergraph([[0, [1]]]), "not hashable"),
        (lambda: Hypergraph([[0, float("nan")]]), "missing value"),
        (lambda: Hypergraph([((0, 1), 2)]), "looks like an edge with its weight"),
        (lambda: Hypergraph({"e": [0, 1]}), "must map edges to weights"),
        (lambda: Hypergraph([(0,)], weights={0: 2}), "weights must be a list, not dict"),
        (lambda: Hypergraph([(0,)], weights={2}), "weights must be a list, not set"),
        (lambda: Hypergraph([{"nodes": (1, 2)}]), "edge 0 must be a list, not dict"),
        (lambda: Hypergraph(xgi.Hypergraph([[1]])), "needs no wrapping"),
        (lambda: Hypergraph({(0,): 1}, weights=[1]), "leave out weights="),
        (lambda: Hypergraph([[0]], weights=[1, 2]), "1 edges and 2 weights"),
        (lambda: Hypergraph([[0]], weights=[1.5]), "weight of edge 0: 1.5 is not an integer"),
        (lambda: Hypergraph([[0, 3]], 3), r"not among 0\.\.2 or among 1\.\.3"),
        (lambda: Hypergraph([["a", "b"]], 1), "less than the number of vertices"),
        (lambda: Hypergraph([[0]], 2.0), "order must be an integer"),
        (lambda: Hypergraph([[0]], 10**30), "order must be at most"),
        (lambda: Hypergraph([[0]], vertices=[1]), "not among the vertices"),
        (lambda: Hypergraph([[0]], vertices=[0, 0]), "twice"),
        (lambda: Hypergraph([[0]], vertices=[[0]]), "not hashable"),
        (lambda: xgi.DiHypergraph([([1], [2])]), "directed hypergraph"),
        (lambda: Tensor(5), "not int"),
        (lambda: Tensor([]), "empty"),
        (lambda: Tensor(pd.DataFrame([[1]])), "as a NumPy array"),
        (lambda: Tensor(np.zeros((2, 3, 3))), "2×3×3.*use Matrices"),
        (lambda: Tensor([[1, 2], [3]]), r"ragged: \[1\]"),
        (lambda: Tensor([[1, 2], [3, [4]]]), r"entry \[1\]\[1\]"),
        (lambda: Tensor(np.full((1, 1, 1), 2**24, "float32")), "rounded"),
        (lambda: Tensor(np.ma.masked_equal([[[1]]], 1)), "masked"),
        (lambda: Tensor(np.broadcast_to(0, (1000,) * 4)), "1,000,000,000,000 cells"),
        (lambda: Tensor(cyclic()), "at most 32 indices"),
        (lambda: Matrices([]), "empty"),
        (lambda: Matrices(nx.path_graph(2)), "list of matrices or graphs, not Graph"),
        (lambda: Matrices([[[1]], [[1, 2]]]), "matrix 1: .*not square"),
        (lambda: Matrices([[[1]], np.eye(2)]), "orders from 1 to 2"),
        (lambda: Matrices([nx.empty_graph(400)]), "160,000 cells"),
        (lambda: [[[1, 2], [3, 4]]] * 2, r"Tensor\(array\) or Matrices\(array\)"),
        (lambda: np.zeros((2, 2, 2)), r"Tensor\(array\) or Matrices\(array\)"),
        (lambda: x * y, r"pass Poly\(f, x, y"),
        (lambda: sympy.Poly(x / 2), "coefficient.*1/2"),
        (lambda: sympy.Poly(x * y, x), "coefficient.*y"),
        (lambda: sympy.Poly(x + sympy.sqrt(2)), r"'sqrt\(2\)' is not a variable"),
        (lambda: sympy.Poly(x, modulus=5), "residues"),
        (lambda: nmod_mpoly_ctx.get(("a",), modulus=5).gen(0), "residues"),
        (lambda: fmpz_mod_mpoly_ctx.get(("a",), modulus=5).gen(0), "residues"),
        (lambda: fmpq_mpoly_ctx.get(("a",)).gen(0) * fmpq(1, 2), "1/2"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(InvalidInput, match=words):
        balance(make())
