"""Claims of invariant factors that are wrong only in their last item. See last_item.py."""

from dataclasses import replace
from math import comb

import pytest
from flint import fmpz_mat

from balindex import module_structure
from balindex.checker import structure
from balindex.checker.group import Subgroup
from balindex.checker.structure import (
    SmallLattice,
    SmallLattices,
    check_group_structure,
    check_structure,
    with_factor,
)
from tests.checker.last_item import on_points, sparse, tells_apart, unit
from tests.support import rejected


def identity(size):
    return [unit(size, k) for k in range(size)]


# Under a group.

# The three turns of (1, 1, 0) span the vectors with an even sum. The basis is (1, 1, 0), (1, 0, 1)
# and 2·(1, 0, 0).
TURNS = Subgroup(((1, 2, 0),), ((1, 1),))
RECIPE, DUAL = [(1, 0, 0), (0, 1, 0), (1, 1, -1)], [(0, 1, 0), (0, 0, 1), (1, -1, -1)]


@pytest.mark.parametrize(
    ("factor", "recipe", "dual", "reason"),
    [
        (-2, (1, 1, -1), (-1, 1, 1), "factors"),
        (2, (2, 1, -1), (1, -1, -1), "factors"),
        (1, (1, 1, -1), (1, -1, -1), "factors"),
        (4, (2, 2, -2), (1, -1, -1), "obstruction"),
        (2, (1, 1, -1), (1, -1, -1, 0), "shape"),
        (2, (1, 1, -1, 0), (1, -1, -1), "shape"),
    ],
    ids=["negative", "no divisor", "too small", "too large", "long dual", "long recipe"],
)
def test_the_last_vector_of_a_smith_basis(factor, recipe, dual, reason):
    def check(last):
        factors, recipes, duals = (1, 1, last[0]), [*RECIPE[:2], last[1]], [*DUAL[:2], last[2]]
        check_group_structure(on_points(1, 1, 0), factors, TURNS, recipes, duals)

    tells_apart(check, (2, RECIPE[2], DUAL[2]), (factor, recipe, dual), reason)


def test_the_last_factor_is_a_multiple_of_the_one_before():
    """The lattice is that of the even sums again, on four points."""
    group = Subgroup(((0, 2, 1, 3), (0, 3, 2, 1), (2, 1, 0, 3)))
    evidence = (1, 1, 1, 2), [*identity(4)[:3], (1, 1, 0, -1)], [*identity(4)[1:], (1, -1, -1, -1)]

    def check(order):
        factors, recipe, dual = ([items[k] for k in order] for items in evidence)
        check_group_structure(on_points(1, 1, 0, 0), factors, group, recipe, dual)

    tells_apart(check, (0, 1, 2, 3), (0, 1, 3, 2), "factors")


def test_the_last_factor_is_an_integer():
    dual = [unit(3, k) for k in (0, 2, 1)]

    def check(last):
        check_group_structure(on_points(1, 0, 0), (1, 1, last), TURNS, identity(3), dual)

    tells_apart(check, 1, True, "factors")


def test_the_last_entry_of_a_basis_vector_is_a_multiple_of_its_factor():
    """The second basis vector is (6, −6, 0) or (6, −6, 2)."""
    a, swap, dual = on_points(3, -3, 1), Subgroup(((1, 0, 2),)), [(0, 0, 1), (1, 0, -3)]

    def check(recipe):
        check_group_structure(a, (1, 6), swap, [(1, 0), recipe], dual)

    tells_apart(check, (1, -1), (2, 0), "factors")


def test_the_last_coefficient_of_a_recipe():
    def check(c):
        check_group_structure(on_points(1, 1, 1), [1], TURNS, [(1, 0, c)], [(1, 0, 0)])

    tells_apart(check, 0, 1, "factors")


def rank_is_three(*generators):
    """Check the claim that (1, 0, 0, 0) and its next two turns by the first generator span M_A."""
    group, width = Subgroup(generators, ((1, 1),)), len(generators) + 2
    recipe = [unit(width, k) for k in (0, 1, width - 1)]
    check_group_structure(on_points(1, 0, 0, 0), (1, 1, 1), group, recipe, identity(4)[:3])


def test_the_basis_is_closed_under_the_last_generator():
    def check(g):
        rank_is_three((2, 0, 1, 3), (1, 0, 2, 3), g)

    tells_apart(check, (0, 2, 1, 3), (3, 1, 2, 0), "obstruction")


def test_the_basis_spans_the_image_of_its_last_vector():
    tells_apart(rank_is_three, (2, 0, 1, 3), (3, 0, 1, 2), "obstruction")


def test_a_statement_gives_the_last_factor():
    found = check_group_structure(on_points(1, 1, 0), (1, 1, 2), TURNS, RECIPE, DUAL)
    assert found.factors == ((1, 2), (2, 1))
    said = replace(found, group=None, factors=((1, 1), (2, 3), (6, 1)))
    assert (
        said.sentence() == "the copies span a lattice of rank 5, with invariant factors 1, 2^3, 6"
    )
    assert said.values()["invariant_factors"] == [1, 2, 2, 2, 6]


# Under S_n.

EMPTY = SmallLattice((), (), (), ())


def theorem_6(n, lattices):
    """The invariant factors that these small lattices would give, from FLINT's Smith form."""
    diagonal = [*lattices.anchor.factors, *lattices.difference.factors * (n - 2)]
    diagonal += lattices.box.factors * (comb(n - 2, 2) - 2)
    square = [[d * x for x in row] for d, row in zip(diagonal, identity(len(diagonal)))]
    found = [int(x) for x in fmpz_mat(square).snf().entries() if x]
    return tuple((d, found.count(d)) for d in sorted(set(found)))


def check_lattices(a, lattices):
    check_structure(a, theorem_6(len(a), lattices), lattices)


def test_the_last_small_lattice():
    """Of the four measurements, only the anchor sees a multiple of the identity."""

    def check(x):
        check_lattices(sparse(5, {(i, i): x for i in range(5)}), SmallLattices(*[EMPTY] * 4))

    tells_apart(check, 0, 1, "obstruction", "the basis does not span all of the anchor lattice")


@pytest.mark.parametrize("at_once", [2, structure.AT_ONCE])
def test_the_measurement_at_the_last_point(monkeypatch, at_once):
    """The diagonal is 0, 2, 0, 0, 1. Only the last point has an odd difference from the first."""
    monkeypatch.setattr(structure, "AT_ONCE", at_once)
    anchor = SmallLattice(((0,), (4,)), (1, 3), ((-1, 1), (1, 0)), (unit(8, 1), unit(8, 6)))

    def check(claim):
        point, factor = claim
        difference = SmallLattice(((point,),), (factor,), ((1,),), (unit(5, 0),))
        lattices = SmallLattices(EMPTY, EMPTY, difference, anchor)
        check_lattices(sparse(5, {(1, 1): 2, (4, 4): 1}), lattices)

    tells_apart(check, (4, 1), (1, 2), "obstruction")


@pytest.mark.parametrize(("last", "reason"), [((5,), "permutation"), ((True,), "shape")])
def test_the_last_source(last, reason):
    def check(source):
        anchor = SmallLattice(((0,), (2,), source), (), (), ())
        check_lattices(sparse(5, {}), SmallLattices(EMPTY, EMPTY, EMPTY, anchor))

    tells_apart(check, (1,), last, reason)


def spanned_by(sources, dual):
    """The lattice whose basis is its relations and its sources, just as they come."""
    return SmallLattice(sources, (1,) * len(dual), identity(len(dual)), dual)


def lattices_of_an_arc(difference=(3, 4), anchor=(0, 4, 5)):
    """The evidence for the arc (5, 4), with the relations in these coordinates.

    The arc is 0 in those coordinates at every point, so they are reached only by the relations.
    """
    sums = (0, 0, -1, -1, 0, 0, 0, 1)
    return SmallLattices(
        spanned_by(((5, 0, 4, 1), (4, 0, 5, 1)), identity(2)),
        spanned_by(((5, 4, 0),), identity(1)),
        spanned_by(((4,), (5,)), [unit(5, k) for k in (*difference, 2, 1)]),
        spanned_by(((0,), (4,), (5,)), [*(unit(8, k) for k in anchor), sums, *identity(8)[3:1:-1]]),
    )


def test_the_last_relation():
    arc, true = sparse(6, {(5, 4): 1}), lattices_of_an_arc()
    recipe, dual = (rows[:2] + rows[3:] for rows in (true.anchor.recipe, true.anchor.dual))
    false = replace(true, anchor=SmallLattice(true.anchor.sources, (1,) * 5, recipe, dual))
    words = "the basis does not span all of the relations of the anchor lattice"
    tells_apart(lambda lattices: check_lattices(arc, lattices), true, false, "obstruction", words)


@pytest.mark.parametrize(("difference", "anchor"), [((3,), (4,)), ((), (0,))])
def test_a_recipe_has_a_column_for_the_last_relation(difference, anchor):
    arc, false = sparse(6, {(5, 4): 1}), lattices_of_an_arc(difference, anchor)
    tells_apart(lambda found: check_lattices(arc, found), lattices_of_an_arc(), false, "shape")


@pytest.mark.parametrize("kind", ["difference", "anchor"])
def test_the_last_factor_of_a_small_lattice_is_joined(kind):
    a = [[(i == j == 0) + 2 * (i == 1) + 8 * (j == 2) for j in range(5)] for i in range(5)]
    found = module_structure(a)
    part = getattr(found.lattices, kind)
    assert len(set(part.factors)) >= 3
    shorter = replace(found.lattices, **{kind: replace(part, factors=part.factors[:-1])})
    true, false = theorem_6(5, found.lattices), theorem_6(5, shorter)
    tells_apart(lambda runs: check_structure(a, runs, found.lattices), true, false, "factors")
    with rejected("factors"):
        check_structure(a, true[:-1], found.lattices)


def test_the_last_run_of_factors_ends_where_it_should():
    assert with_factor(((1, 1), (2, 1), (4, 3)), 8, 2) == ((1, 1), (2, 1), (4, 3), (8, 2))


def test_the_factors_of_the_last_summand_are_joined():
    arc, lattices = sparse(6, {(5, 4): 1}), lattices_of_an_arc()
    true, false = theorem_6(6, lattices), theorem_6(6, replace(lattices, box=EMPTY))
    tells_apart(lambda runs: check_structure(arc, runs, lattices), true, false, "factors")
