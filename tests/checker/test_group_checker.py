"""The checks for groups, modules and designs, on claims small enough to work out on paper."""

from dataclasses import replace
from fractions import Fraction
from itertools import islice, permutations

import pytest
from flint import fmpz_mat

from balindex import (
    NotBalanceable,
    balance,
    decompose,
    module_structure,
    verify,
    wilson_design,
)
from balindex.checker import Product, Table
from balindex.checker.cells import CellFunction, symmetric_generators
from balindex.checker.design import check_design
from balindex.checker.group import Subgroup, elements
from balindex.checker.group_index import check_group_index
from balindex.checker.index import IndexStatement
from balindex.checker.lattice import InvariantLattice
from balindex.checker.membership import check_group_member, check_group_non_member
from balindex.checker.no_design import check_no_design
from balindex.checker.orbits import orbit
from balindex.checker.structure import check_group_structure
from balindex.checker.unbalanceable import check_unbalanceable
from tests.checker.damage import survivors
from tests.support import PAPER_4, combination, graph, random_matrix, rejected

ONCE = Table((), (1,), ())
LOOP, ARC = [[1, 0], [0, 0]], [[0, 1], [0, 0]]
SWAP, TRIVIAL = Subgroup(((1, 0),)), Subgroup(())
BOTH = Table((0,), (1, 1), ((0, 1),))
PRODUCTS = [Product(BOTH, ONCE)]
PHI = InvariantLattice(1, ((1, 0), (0, 0)), ((1, 0, 0, -1),))
STRAY = "a cell is not one of those of the matrix"
OPEN = "the lattice is not closed under the group, or misses A^g − A"


def size(name):
    return f"{name} is not an integer matrix of the right size"


def test_elements_are_products():
    group = Subgroup(((1, 2, 0), (1, 0, 2)), ((1, 2), (0, 3)))
    assert elements(3, group) == [(0, 1, 2), (1, 2, 0), (1, 0, 2), (2, 1, 0), (2, 1, 0)]
    for generator in ((0, 0), (0,), (1, 2), (0, 1, 2), (1.0, 0)):
        with rejected("permutation", "generator 1 is not a permutation"):
            elements(2, Subgroup(((0, 1), generator)))
    for step in ((0, 2), (-1, 0), (0,), (0, 0, 0), (0.0, 0)):
        with rejected("group", "step 0 does not name two earlier elements"):
            elements(2, Subgroup(((1, 0),), (step,)))
    with rejected("shape"):
        CellFunction([[1, 2]])


def test_an_orbit_yields_one_item_for_each_key():
    assert list(islice(orbit(3, lambda x: [x + 1], key=lambda x: x % 3), 9)) == [3, 4, 5]


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5])
def test_the_mean_is_the_average_copy(n):
    a, turns = random_matrix(n), [(*range(k, n), *range(k)) for k in range(n)]
    whole = symmetric_generators(n), list(permutations(range(n)))
    for generators, group in (whole, (turns[-1:], turns)):
        numerators, denominator = CellFunction(a).mean(generators)
        _, total = combination(a, [(Fraction(1, len(group)), sigma) for sigma in group])
        assert [Fraction(x, denominator) for x in numerators] == [x for r in total for x in r]


def index_claim(**changes):
    claim = {"a": CellFunction(LOOP), "index": 2, "products": PRODUCTS, "phi": PHI, "group": SWAP}
    return check_group_index(**claim | {"average": False} | changes)


def test_the_target_of_a_matrix_is_the_average_copy():
    said = "a signed sum of copies has the total 2, and equals 2 times the average copy"
    assert ("checked", said) in index_claim().lines(0)


@pytest.mark.parametrize(
    ("changes", "reason", "message"),
    [
        ({"index": 0}, "index", None),
        ({"index": 4}, "total", None),
        ({"group": TRIVIAL}, "group", "product 0, term 1 is not shown to be in the group"),
        ({"group": TRIVIAL, "products": [Product(ONCE, BOTH)]}, "group", None),
        ({"products": [Product(ONCE, ONCE)] * 2}, "identity", "the sum is not the target"),
        (
            {"index": 4, "products": PRODUCTS * 2},
            "minimality",
            "the index is not shown to be least",
        ),
        ({"phi": replace(PHI, modulus=0)}, "obstruction", "no positive modulus"),
        ({"phi": replace(PHI, modulus=1.0)}, "obstruction", "no positive modulus"),
        (
            {"phi": replace(PHI, modulus=2)},
            "obstruction",
            "the function is not an integer on the lattice",
        ),
        ({"phi": replace(PHI, function=((1, 0),))}, "shape", size("the function")),
        ({"phi": replace(PHI, function=((1, 0), (0, 0.0)))}, "shape", size("the function")),
        ({"phi": replace(PHI, basis=((1, 0, 0),))}, "shape", size("the basis")),
        ({"phi": replace(PHI, basis=())}, "obstruction", OPEN),
        ({"phi": replace(PHI, basis=((2, 0, 0, -2),))}, "obstruction", OPEN),
        ({"phi": replace(PHI, basis=((1, 0, 0, 1),))}, "obstruction", OPEN),
        ({"phi": replace(PHI, basis=((1, 0, 0, -1), (0, 1, 0, 0)))}, "obstruction", OPEN),
        ({"phi": replace(PHI, basis=PHI.basis * 2)}, "shape", "no echelon form"),
        ({"phi": replace(PHI, basis=(*PHI.basis, (0, 0, 0, 0)))}, "shape", "no echelon form"),
    ],
)
def test_a_false_index(changes, reason, message):
    index_claim()
    with rejected(reason, message):
        index_claim(**changes)


@pytest.mark.parametrize("generators", [((1, 0), (0, 1)), ((0, 1), (1, 0))])
def test_the_lattice_is_closed_under_every_generator(generators):
    with rejected("obstruction", OPEN):
        index_claim(group=Subgroup(generators), phi=replace(PHI, basis=()))


def test_numbers_too_large_for_a_float():
    huge = 10**400
    with rejected("obstruction"):
        check_no_design(balance(ARC).statement, huge)
    certificate = balance(random_matrix(5, bound=huge), group="A5")
    assert verify(certificate) is None


def test_the_target_depends_on_average():
    alone = {"index": 1, "products": [Product(ONCE, ONCE)], "group": TRIVIAL}
    index_claim(**alone, average=True)
    with rejected("identity"):
        index_claim(**alone)


def test_a_reason_that_a_group_cannot_balance():
    check_unbalanceable(CellFunction(ARC), TRIVIAL, [(0, 1)])
    check_unbalanceable(CellFunction(ARC), TRIVIAL, [(1, 0)])
    for group, cells, reason, message in [
        (SWAP, [(0, 1)], "obstruction", "the group does not keep the set of cells"),
        (
            SWAP,
            [(0, 1), (1, 0)],
            "obstruction",
            "the matrix and its average agree on the set of cells",
        ),
        (TRIVIAL, [(0, 2)], "shape", STRAY),
        (TRIVIAL, [(-1, 0)], "shape", STRAY),
        (TRIVIAL, [(0,)], "shape", STRAY),
        (TRIVIAL, [(0.0, 1)], "shape", STRAY),
        (Subgroup(((0, 0),)), [(0, 1)], "permutation", None),
    ]:
        with rejected(reason, message):
            check_unbalanceable(CellFunction(ARC), group, cells)


def test_a_member():
    check_group_member(CellFunction(LOOP), [[1, 0], [0, 1]], PRODUCTS, SWAP)
    with rejected("identity", "the sum is not the target"):
        check_group_member(CellFunction(LOOP), LOOP, PRODUCTS, SWAP)
    with rejected("group"):
        check_group_member(CellFunction(LOOP), [[1, 0], [0, 1]], PRODUCTS, TRIVIAL)
    with rejected("shape", size("the target")):
        check_group_member(CellFunction(LOOP), [[1, 0]], PRODUCTS, SWAP)


def test_a_separating_function():
    phi, twice = InvariantLattice(2, ((1, 0), (0, 0)), ((2, 0, 0, -2),)), [[2, 0], [0, 0]]
    check_group_non_member(CellFunction(twice), LOOP, phi, SWAP)
    for matrix, target, group, reason, message in [
        (twice, twice, SWAP, "obstruction", "the function is an integer on the target too"),
        (
            [[3, 0], [0, 1]],
            LOOP,
            SWAP,
            "obstruction",
            "the function is not an integer on the matrix",
        ),
        (LOOP, LOOP, SWAP, "obstruction", OPEN),
        (twice, [[1, 0]], SWAP, "shape", size("the target")),
        (twice, LOOP, Subgroup(((0, 0),)), "permutation", None),
    ]:
        with rejected(reason, message):
            check_group_non_member(CellFunction(matrix), target, phi, group)


def structure_claim(**changes):
    """diag(3, 1) and diag(1, 3) span the same lattice as (3, 1) and 8·(1, 0)."""
    claim = {"a": CellFunction([[3, 0], [0, 1]]), "factors": (1, 8), "group": SWAP}
    claim |= {"recipe": ((1, 0), (3, -1)), "dual": ((0, 0, 0, 1), (1, 0, 0, -3))}
    check_group_structure(**claim | changes)


CHAIN = "the factors are not positive, each dividing the next"
SPAN = "the basis does not span all of the module"


@pytest.mark.parametrize(
    ("changes", "reason", "message"),
    [
        ({"factors": (8, 1)}, "factors", CHAIN),
        ({"factors": (0, 0)}, "factors", CHAIN),
        ({"factors": (1, -8)}, "factors", CHAIN),
        ({"factors": (1.0, 8)}, "factors", CHAIN),
        ({"factors": (1, 16)}, "factors", "a basis vector is not a multiple of its factor"),
        ({"factors": (1, 4)}, "factors", "the dual basis is not dual"),
        ({"factors": (1,), "recipe": ((1, 0),), "dual": ((0,) * 4,)}, "factors", None),
        ({"factors": (1, 16), "recipe": ((1, 0), (6, -2))}, "obstruction", SPAN),
        ({"factors": (1,), "recipe": ((1, 0),), "dual": ((0, 0, 0, 1),)}, "obstruction", SPAN),
        ({"factors": (), "recipe": (), "dual": ()}, "obstruction", SPAN),
        ({"recipe": ((1, 0),)}, "shape", size("the recipe")),
        ({"dual": ((0, 0, 0, 1),)}, "shape", size("the dual basis")),
    ],
)
def test_a_false_structure(changes, reason, message):
    structure_claim()
    structure_claim(a=CellFunction([[0, 0], [0, 0]]), factors=(), recipe=(), dual=())
    with rejected(reason, message):
        structure_claim(**changes)


def test_a_design():
    check_design(ARC, 1, [*PRODUCTS, Product(ONCE, Table((), (0,), ()))])
    check_design([[5]], 0, [Product(ONCE, ONCE)])
    minus = Table((), (-1,), ())
    for products in (
        [],
        [*PRODUCTS * 2, Product(BOTH, minus)],
        [*PRODUCTS * 2, Product(minus, BOTH)],
    ):
        with rejected("negative", "a coefficient is negative, or there is no copy"):
            check_design(ARC, 1, products)
    with rejected("identity", "the copies cover each pair another number of times"):
        check_design(ARC, 2, PRODUCTS)
    with rejected("identity"):
        check_design(ARC, 2, [Product(ONCE, ONCE)] * 2)
    with rejected("shape"):
        check_design([], 0, [])
    with rejected("shape", "the multiplicity is not an integer"):
        check_design(ARC, True, PRODUCTS)


def test_no_design():
    cases = [([[0, 3], [0, 0]], {3, 6}), ([[0, -3], [0, 0]], {-3, -6})]
    for matrix, reachable in [*cases, (LOOP, {0}), ([[4]], {0})]:
        proved = balance(matrix).statement
        for multiplicity in range(-7, 8):
            if multiplicity in reachable:
                with rejected("obstruction", "a signed design with this λ exists"):
                    check_no_design(proved, multiplicity)
            else:
                said = check_no_design(proved, multiplicity)
                assert vars(said) == {
                    "order": len(matrix),
                    "group": None,
                    "kind": "matrix",
                    "multiplicity": multiplicity,
                    "argument": "signed",
                    "explanation": f"On {len(matrix)} points, λ must be a positive multiple of "
                    f"{min(reachable, key=abs)}.",
                    "host": None,
                }
    with rejected("group", "an index under a smaller group rules out no design"):
        check_no_design(IndexStatement(4, ((1, 2, 0, 3), (0, 2, 3, 1)), 12, 20, False), 5)


def copies_of(answer):
    from sympy.combinatorics import Permutation, PermutationGroup

    n = len(answer.matrix)
    group = PermutationGroup([Permutation(list(g)) for g in (range(n), *answer.group.generators)])
    return [[answer.matrix[i][j] for i in s for j in s] for s in group.generate(af=True)]


@pytest.mark.parametrize(("group", "target"), [("A4", "complete"), ("C4", "average")])
def test_a_damaged_index_that_passes_is_still_true(group, target):
    for damaged in survivors(balance(PAPER_4, group=group, target=target)):
        verify(damaged, literal=True)


@pytest.mark.parametrize("times", [0, 1])
def test_a_damaged_membership_that_passes_is_still_true(times):
    target = [[x + (1 - times) for x in row] for row in PAPER_4]
    answer = decompose(PAPER_4, target, group="A4")
    assert answer.member == times
    for damaged in survivors(answer):
        copies, goal = copies_of(damaged), [x for row in damaged.target for x in row]
        same = fmpz_mat([*copies, goal]).hnf() == fmpz_mat([*copies, [0] * 16]).hnf()
        assert same == damaged.member


def test_a_damaged_structure_that_passes_is_still_true():
    for damaged in survivors(module_structure(PAPER_4, group="D4")):
        diagonal = [int(x) for x in fmpz_mat(copies_of(damaged)).snf().entries() if x]
        assert list(damaged.invariant_factors) == diagonal


def test_a_damaged_reason_that_passes_is_still_true():
    with pytest.raises(NotBalanceable) as caught:
        balance(PAPER_4, group="C4")
    for damaged in survivors(caught.value.certificate):
        assert len(set(map(sum, zip(*copies_of(damaged))))) > 2


def test_a_damaged_design_that_passes_is_still_true():
    for damaged in survivors(wilson_design(graph(4, [(0, 1), (1, 2)]))):
        _, total = combination(damaged.matrix, damaged.terms())
        assert {total[i][j] for i, j in permutations(range(4), 2)} == {damaged.multiplicity}
        assert min(c for c, _ in damaged.terms()) > 0
