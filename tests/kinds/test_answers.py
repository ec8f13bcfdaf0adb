"""Each kind of object against the definition, the paper's solver and known values."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations
from random import Random

import pytest
from flint import fmpz_mat

from balindex import (
    Hypergraph,
    InvalidInput,
    Matrices,
    NotBalanceable,
    Tensor,
    balance,
    decompose,
    design_spectrum,
    explain,
    export,
    find_design,
    load_all,
    module_structure,
    run_census,
    spectrum,
    uncertified_index,
    verify,
)
from balindex.reference import index_by_closure
from balindex.solve import span
from proofs_checks.hypergraphs import general_certificate
from tests.kinds.support import (
    KINDS,
    SMALLEST,
    TETRAHEDRON,
    copy,
    drawn,
    every_cell,
    index_by_definition,
    three_graphs,
    total,
    wrapped,
)
from tests.support import PAPER_4, PAPER_5, PETERSEN, bipartite, cycle_matrix, random_matrix

each_kind = pytest.mark.parametrize("kind", KINDS)


def group_of(name, n):
    every = list(permutations(range(n)))
    if name == "alternating":
        return [s for s in every if sum(x > y for x, y in combinations(s, 2)) % 2 == 0]
    return [(*range(k, n), *range(k)) for k in range(n)] if name == "cyclic" else every


@each_kind
@pytest.mark.parametrize("name", [None, "alternating", "cyclic"])
def test_the_index_and_both_its_halves(kind, name):
    for seed in range(16):
        n = 1 + seed % 4
        values, group = drawn(kind, n, seed), group_of(name, n)
        expected = index_by_definition(kind, n, values, group)
        if expected is None:
            with pytest.raises(NotBalanceable, match=f"the {kind} cannot be balanced"):
                balance(wrapped(kind, n, values), group=name)
            continue
        found = balance(wrapped(kind, n, values), group=name, short=seed > 13)
        assert (found.index, found.by_cell(found.matrix)) == (expected, values)
        assert {sigma for _, sigma in found.terms()} <= set(group)
        assert total(kind, n, values, found.terms()) == found.by_cell(found.target())
        weights = found.by_cell(found.obstruction.weights())
        row = [weights.get(cell, 0) for cell in every_cell(kind, n)]
        scores = [sum(w * x for w, x in zip(row, copy(kind, n, values, s))) for s in group]
        assert {(score - Fraction(sum(scores), len(scores))).denominator for score in scores} == {
            expected
        }


@pytest.mark.sampled(2)
@each_kind
@pytest.mark.parametrize("name", [None, "cyclic"])
def test_the_module(kind, name):
    answers = set()
    for seed in range(9):
        n, random = 2 + seed % 3, Random(seed)
        values, group = drawn(kind, n, seed), group_of(name, n)
        copies, x = [copy(kind, n, values, s) for s in group], wrapped(kind, n, values)
        factors = tuple(int(d) for d in fmpz_mat(copies).snf().entries() if d)
        assert module_structure(x, group=name).invariant_factors == factors
        member = total(kind, n, values, [(random.randint(-2, 2), s) for s in group])
        for target in (member, drawn(kind, n, seed + 50), {}):
            row = [target.get(cell, 0) for cell in every_cell(kind, n)]
            inside = fmpz_mat([*copies, row]).hnf() == fmpz_mat([*copies, [0] * len(row)]).hnf()
            found = decompose(x, wrapped(kind, n, target), group=name)
            assert (found.member, found.by_cell(found.target)) == (inside, target)
            assert not inside or total(kind, n, values, found.terms()) == target
            answers.add(inside)
    assert answers == {True, False}


@each_kind
def test_padding_closure_and_saving(kind, tmp_path):
    values = drawn(kind, 3, 5)
    longer = {cell + (0, 0) * (kind == "polynomial"): x for cell, x in values.items()}
    found = balance(wrapped(kind, 3, values), order=5)
    assert (found.order, found.by_cell(found.matrix)) == (5, longer)
    assert found.index == index_by_closure(wrapped(kind, 5, longer))
    found.save(tmp_path / "c")
    (loaded,) = load_all(tmp_path / "c")
    assert (loaded, verify(loaded)) == (found, None)
    assert f"{kind} of order 5" in repr(loaded)
    assert f"{kind.capitalize()} of order 5" in loaded._repr_html_()
    assert export(loaded, "table").count("\n") == 1 + len(list(found.terms()))
    assert balance(wrapped(kind, 3, {})).index == 1
    assert module_structure(wrapped(kind, 3, {})).rank == 0


@pytest.mark.parametrize(
    "a", [PAPER_4, PAPER_5, cycle_matrix(3, 3), *(random_matrix(n, n, 2) for n in range(1, 8))]
)
def test_a_matrix_in_three_forms(a):
    n, theirs = len(a), balance(a)
    terms = {
        tuple(2 * (x == i) + (x == j) for x in range(n)): a[i][j]
        for i in range(n)
        for j in range(n)
    }
    for x in (Tensor(a), Matrices([a]), wrapped("polynomial", n, terms)):
        assert balance(x).index == theirs.index
        assert module_structure(x).factors == module_structure(a).factors


@pytest.mark.parametrize("g", [PETERSEN, bipartite(3, 3), bipartite(1, 4), bipartite(4, 4)])
@pytest.mark.parametrize("more", [0, 2])
def test_a_graph_in_two_forms(g, more):
    n, theirs = len(g), balance(g, order=len(g) + more)
    edges = [(i, j) for i, j in combinations(range(n), 2) if g[i][j]]
    terms = {tuple(int(x in edge) for x in range(n)): 1 for edge in edges}
    for x in (Hypergraph(edges), wrapped("polynomial", n, terms)):
        ours = balance(x, order=n + more)
        assert (ours.index, ours.multiplicity) == (theirs.index, theirs.multiplicity)


def test_divisibility_is_not_enough():
    assert balance(Hypergraph(SMALLEST)).multiplicity == 4


@pytest.mark.sampled(7)
@pytest.mark.parametrize("n", range(4, 17))
def test_signed_quadruple_systems(n):
    assert (balance(Hypergraph(TETRAHEDRON, order=n)).multiplicity == 1) == (n % 6 in (2, 4))


@pytest.mark.slow
def test_all_three_graphs_on_six_points():
    rows = run_census(Hypergraph(edges, order=6) for edges in three_graphs(6))
    counts = {1: 1, 2: 344, 4: 82, 5: 472, 6: 8, 10: 242, 12: 4, 15: 16, 20: 942, 30: 4, 60: 20}
    assert Counter(row.index for row in rows) == counts


@pytest.mark.parametrize("edges", [[(0, 1, 2)], [(0, 1, 2), (0, 1, 3)], TETRAHEDRON])
def test_a_sparse_object_reaches_its_rank_before_any_hermite_form(monkeypatch, edges):
    ranks, real = [], span.RowLattice
    monkeypatch.setattr(
        span, "RowLattice", lambda rows: ranks.append(fmpz_mat(rows).rank()) or real(rows)
    )
    found = general_certificate(Hypergraph(edges, order=10))
    assert set(ranks) == {120}
    assert len(found.group.steps) < 4 * 120


def test_lambda_that_differs():
    found = balance(Hypergraph([(0, 1), (0, 1, 2), (0, 1, 3)]))
    with pytest.raises(InvalidInput, match="no single λ"):
        _ = found.multiplicity
    with pytest.raises(InvalidInput, match="shape"):
        found.by_cell([[1]])


def test_the_limit_on_cells():
    triple = Hypergraph([(0, 1, 2)])
    for work in (balance, module_structure, lambda x, **options: decompose(x, x, **options)):
        with pytest.raises(
            InvalidInput, match=r"1,331,334,000 cells.* (1,200|500,000); .*--max-cells"
        ):
            work(triple, order=2000)
        with pytest.raises(InvalidInput, match=r"10 cells.* limit of 9;"):
            work(triple, order=5, max_cells=9)
        assert work(triple, order=5, max_cells=10).order == 5
        with pytest.raises(InvalidInput, match="--max-order"):
            work(triple, order=10**30)
        with pytest.raises(InvalidInput, match="max_cells must be"):
            work(triple, max_cells=0)
    with pytest.raises(InvalidInput, match="limit of 120;"):
        balance(triple, order=11, short=True)
    with pytest.raises(InvalidInput, match=r"above 10\^30 cells"):
        balance(wrapped("polynomial", 40, {tuple(range(40)): 1}))
    assert balance(Hypergraph([(0,)], order=40), group="cyclic").index == 40
    rows = run_census([triple, PAPER_4, Hypergraph([(0, 1)])], order=5, max_cells=9)
    assert [row.index is None for row in rows] == [True, False, True]


def test_a_target_must_fit():
    one, cube = Hypergraph([(0, 1)]), Tensor([[[1]]])
    for a, target, words in [
        (one, [[0, 1], [1, 0]], "kind 'hypergraph', but the target is of the kind 'matrix'"),
        ([[1]], cube, "kinds differ"),
        (one, Hypergraph([(0, 1, 2)]), "has order 2, but the target has order 3"),
        (cube, Tensor([[1]]), "the same number of indices"),
        (Matrices([[[1]]]), Matrices([[[1]]] * 2), "the same number of matrices"),
    ]:
        with pytest.raises(InvalidInput, match=words):
            decompose(a, target)


def test_a_target_is_matched_by_name():
    def found(edge, order=None, **options):
        target = Hypergraph([edge], **options)
        return decompose(Hypergraph([("a", "b")], order), target, order=3, group="trivial")

    assert found(("a", "b"), vertices=["c", "b", "a"]).member
    assert (found(("b", "c")).member, found(("b", "c")).labels) == (False, ("a", "b", "c"))
    assert (found(("x", "y")).member, found(("x", "y")).labels) == (True, ("a", "b", "+1"))


def test_a_target_whose_names_do_not_fit():
    a, target = Hypergraph([(0, 2, 3)], 4), Hypergraph([(2, 3, 4)], 4)
    assert decompose(a, target).labels == ("0", "2", "3", "4")
    with pytest.warns(UserWarning, match="matched by position"):
        assert decompose(a, Hypergraph([(2, 4, 5)], vertices=[2, 3, 4, 5])).member
    with pytest.raises(InvalidInput, match="share only some names, and no numbering has room"):
        decompose(a, target, group="(0 1)")


def test_both_written_from_one():
    a, target = [(1, 2)], Hypergraph([(1, 2), (3, 4)], 4)
    assert decompose(Hypergraph(a, vertices=[1, 2, 3, 4]), target, group="(0 2)(1 3)").member
    found = decompose(Hypergraph(a, 4), target, group="(0 2)(1 3)")
    assert (found.member, found.labels) == (True, ("1", "2", "3", "4"))


def test_what_is_for_matrices_says_so():
    x = Hypergraph(SMALLEST)
    for work in (explain, design_spectrum):
        with pytest.raises(InvalidInput, match="expected a matrix or a graph, not a hypergraph;"):
            work(x)
    for work in (spectrum, find_design, uncertified_index):
        with pytest.raises(InvalidInput, match="have one size, not a list of matrices;"):
            work(Matrices([PAPER_4] * 2))
    with pytest.raises(InvalidInput, match="cannot be exported to LaTeX"):
        export(balance(x), "latex")
