"""Claims with a group that are wrong only in their last item. See last_item.py."""

from itertools import combinations

import pytest

from balindex.checker import Product, Table
from balindex.checker.cells import CellFunction, symmetric_generators
from balindex.checker.group import Subgroup
from balindex.checker.group_index import check_group_index
from balindex.checker.kinds import Domain
from balindex.checker.lattice import InvariantLattice
from balindex.checker.membership import check_group_member, check_group_non_member
from balindex.checker.orbits import orbit
from balindex.checker.unbalanceable import check_unbalanceable
from tests.checker.last_item import (
    ONCE,
    as_gadget,
    as_placements,
    on_points,
    sparse,
    table_of,
    tells_apart,
    unit,
)
from tests.support import rejected

TRIVIAL = Subgroup(())
STAY, SWAP, TURN = (0, 1, 2), (1, 0, 2), (1, 2, 0)
either_table = pytest.mark.parametrize("products_of", [as_gadget, as_placements])


def zero_is_a_member(a, group=TRIVIAL):
    """Check a claim that has no evidence, so that only the object or the group can be at fault."""
    return check_group_member(a, [[0] * len(row) for row in a.rows], [], group)


def index_is_one(a, group=TRIVIAL, average=False, products=None):
    """Check that A is its own target. The function φ is 0, and the lattice is everything."""
    width = len(a.cells)
    phi = InvariantLattice(1, a.laid_out([0] * width), [unit(width, k) for k in range(width)])
    return check_group_index(a, 1, products or as_gadget(ONCE), phi, group, average)


# The cells.


@pytest.mark.parametrize(
    ("kind", "order", "first_cells", "true", "false"),
    [
        ("polynomial", 1, [(0,), (1,)], (2,), (-1,)),
        ("polynomial", 1, [(0,), (2,)], (1,), (True,)),
        ("polynomial", 1, [(0,), (1,)], (2,), (1,)),
        ("polynomial", 3, [(0, 0, 0), (1, 1, 1)], (2, 2, 2), (2, 2, 3)),
        ("polynomial", 3, [(0, 0, 0), (2, 2, 2)], (1, 1, 1), (1, 1, True)),
        ("tensor", 2, [(0, 0), (0, 1), (1, 0)], (1, 1), (1, -1)),
        ("tensor", 3, [(0, 0, 0), (1, 1, 1)], (2, 2, 2), (2, 2, 3)),
        ("hypergraph", 3, [(), (0,), (1,), (2,)], (0, 1, 2), (0, 1, 3)),
        ("hypergraph", 3, [(), (0,), (1,), (2,)], (0, 1, 2), (0, 2, 1)),
        ("hypergraph", 3, [(), (0,), (1,), (2,)], (0, 1, 2), (0, 1)),
        ("matrices", 1, [(0, 0, 0), (1, 0, 0)], (2, 0, 0), (2, 0, 1)),
        ("matrices", 1, [(0, 0, 0), (1, 0, 0)], (2, 0, 0), (1, 0, -1)),
    ],
    ids=str,
)
def test_the_last_cell_of_a_domain(kind, order, first_cells, true, false):
    def check(last):
        cells = (*first_cells, last)
        zero_is_a_member(CellFunction([[0] * len(cells)], Domain(kind, order, cells)))

    tells_apart(check, true, false, "shape")


def test_the_last_cell_is_of_the_same_kind():
    """The list is closed under permutations, but its last cell belongs to another tensor."""
    with rejected("shape"):
        CellFunction([[0, 0, 0]], Domain("tensor", 2, ((0,), (1,), ())))
    CellFunction([[0, 0]], Domain("tensor", 2, ((0,), (1,))))


# The group, and the terms that must lie in it.


@pytest.mark.parametrize("last", [(0, 1, 1), (0, 1, 3), (0, 2, True)], ids=str)
def test_the_last_generator_is_a_permutation(last):
    def check(g):
        zero_is_a_member(on_points(1, 2, 3), Subgroup((SWAP, TURN, g)))

    tells_apart(check, (0, 2, 1), last, "permutation", "generator 2 is not a permutation")


@pytest.mark.parametrize("last", [(1, -1), (1, 4), (1, True)], ids=str)
def test_the_last_step_names_earlier_elements(last):
    def check(step):
        zero_is_a_member(on_points(1, 2, 3), Subgroup((TURN,), ((1, 1), (1, 2), step)))

    tells_apart(check, (1, 3), last, "group", "step 2 does not name two earlier elements")


@either_table
def test_the_last_term_of_the_last_product_is_in_the_group(products_of):
    """The target is a copy under S_3, but it is no member under the group of (0 1)."""

    def check(generator):
        table = table_of((0, STAY), (0, STAY), (1, TURN))
        products = as_gadget(Table((), (0,), ())) * 2 + products_of(table)
        check_group_member(on_points(1, 0, 0), [[0, 0, 1]], products, Subgroup((generator,)))

    tells_apart(check, TURN, SWAP, "group", "product 2, term 2 is not shown to be in the group")


def test_the_last_listed_element_may_be_used():
    products = as_gadget(table_of((1, (2, 0, 1))))
    check_group_member(on_points(1, 0, 0), [[0, 1, 0]], products, Subgroup((TURN,), ((1, 1),)))


def test_the_last_point_of_a_term_counts_for_the_group():
    a = CellFunction(sparse(4, {(2, 2): 1}))

    def check(place):
        products = as_gadget(Table((0, 1, 2), (1,), ((0,), (1,), (place,))))
        check_group_member(a, sparse(4, {(place, place): 1}), products, TRIVIAL)

    tells_apart(check, 2, 3, "group")


# The sum of the copies, and its target.


@pytest.mark.parametrize("order", [1, -1], ids=["gadget", "placements"])
def test_the_last_term_of_the_last_product_is_added(order):
    once = Table((), (1, 0, 0), ())

    def check(c):
        tables = table_of((0, STAY), (0, STAY), (c, TURN)), once
        products = [Product(once, once), Product(once, once), Product(*tables[::order])]
        check_group_member(on_points(1, 2, 3), [[2, 4, 6]], products, Subgroup((TURN,)))

    tells_apart(check, 0, 1, "identity")


@either_table
def test_the_last_coefficient_of_a_total(products_of):
    def check(c):
        index_is_one(on_points(0, 0, 0), products=products_of(Table((), (1, 0, c), ())))

    tells_apart(check, 0, 1, "total")


def test_the_last_value_of_a_target():
    def check(last):
        check_group_member(on_points(1, 2, 3), [[1, 2, last]], as_gadget(ONCE), TRIVIAL)

    tells_apart(check, 3, 4, "identity")


def test_the_last_cells_of_a_balancing():
    """The sum and the target have equal totals, so they cannot differ in just one cell."""
    tells_apart(lambda last: index_is_one(on_points(1, 1, *last)), (1, 1), (2, 0), "identity")


def test_the_last_generator_counts_for_the_average():
    def check(g):
        index_is_one(on_points(1, 1, 0), Subgroup((STAY, SWAP, g)), average=True)

    tells_apart(check, SWAP, TURN, "identity")


@pytest.mark.parametrize(
    "generators",
    [
        [(1, 2, 3, 0, 4)],
        [(1, 0, 2, 3, 4), (0, 2, 1, 3, 4), (0, 1, 3, 2, 4)],
        [(0, 1, 3, 2, 4), (0, 2, 1, 3, 4), (1, 0, 2, 3, 4)],
    ],
    ids=str,
)
def test_the_last_cell_of_an_orbit_counts_for_the_average(generators):
    def check(last):
        index_is_one(on_points(0, 0, 0, last, 0), Subgroup(generators), average=True)

    tells_apart(check, 0, 4, "identity")


def test_the_last_cycle_of_a_generator_counts_for_the_average():
    def check(last):
        index_is_one(on_points(0, 0, 0, 0, 0, last), Subgroup(((1, 0, 3, 2, 5, 4),)), average=True)

    tells_apart(check, 0, 2, "identity")


def test_an_orbit_follows_the_last_image_of_its_last_item():
    assert list(orbit(0, lambda x: [x, x, min(x + 1, 3)])) == [0, 1, 2, 3]


# The set of cells that shows a group to be unable to balance.


@pytest.mark.parametrize("size", [1, 2])
def test_the_average_over_orbits_of_several_lengths(size):
    """The orbits have 1, 4 and 6 edges. The lcm of these is larger than each, and needs the last.

    A complete hypergraph is balanced already, so no set of cells can show otherwise.
    """
    edges = tuple(edge for k in range(3) for edge in combinations(range(4), k))
    whole_orbit = list(combinations(range(4), size))

    def check(weight, group=TRIVIAL, cells=whole_orbit[-1:]):
        values = [weight if edge == whole_orbit[-1] else 1 for edge in edges]
        check_unbalanceable(CellFunction([values], Domain("hypergraph", 4, edges)), group, cells)

    with rejected("obstruction"):
        check(1, Subgroup(symmetric_generators(4)), whole_orbit)
    tells_apart(check, 2, 1, "obstruction")


def test_the_last_generator_keeps_the_set():
    def check(g):
        check_unbalanceable(on_points(1, 1, 0), Subgroup((STAY, SWAP, g)), [(0,), (1,)])

    tells_apart(check, SWAP, TURN, "obstruction", "the group does not keep the set of cells")


@pytest.mark.parametrize("leaving", range(3))
def test_each_cell_stays_in_the_set(leaving):
    """A set has no last item, so each of its cells in turn is the only one to leave."""
    inside = [1, 2, 0, 3]
    outside = [3 if x == leaving else y for x, y in enumerate(inside[:3])] + [inside[leaving]]

    def check(g):
        check_unbalanceable(on_points(1, 1, 1, 0), Subgroup((g,)), [(0,), (1,), (2,)])

    tells_apart(check, inside, outside, "obstruction", "the group does not keep the set of cells")


def test_the_last_cell_counts_for_the_sums():
    def check(last):
        check_unbalanceable(on_points(1, 1, last, 2), TRIVIAL, [(0,), (1,), (2,)])

    tells_apart(check, 5, 4, "obstruction")


@pytest.mark.parametrize("last", [(4,), (True,)], ids=str)
def test_the_last_cell_of_the_set_is_a_cell(last):
    def check(cell):
        check_unbalanceable(on_points(1, 1, 1, 0), TRIVIAL, [(0,), (2,), cell])

    tells_apart(check, (1,), last, "shape")


def test_the_last_coordinate_of_a_cell_of_the_set_is_an_integer():
    a = CellFunction([[1, 0]], Domain("tensor", 2, ((0, 0, 0), (1, 1, 1))))
    tells_apart(lambda x: check_unbalanceable(a, TRIVIAL, [(1, 1, x)]), 1, True, "shape")


# The invariant lattice. The object is 1 on the first point, and the target is 1 on the last.

OPEN = "the lattice is not closed under the group, or misses A^g − A"
DIFFERENCES = [(1, -1, 0, 0, 0), (0, 1, -1, 0, 0), (0, 0, 1, -1, 0)]
# These move the object's 1 along the first four points, and along all five.
CYCLE_4, CYCLE_5 = (3, 0, 1, 2, 4), (4, 0, 1, 2, 3)


def last_point_is_not_reached(generators, basis):
    phi = InvariantLattice(2, [unit(5, 4)], basis)
    check_group_non_member(on_points(*unit(5, 0)), [unit(5, 4)], phi, Subgroup(generators))


def test_the_lattice_is_closed_under_the_last_generator():
    def check(g):
        last_point_is_not_reached([(1, 0, 2, 3, 4), CYCLE_4, g], DIFFERENCES)

    tells_apart(check, (0, 1, 3, 2, 4), (0, 1, 2, 4, 3), "obstruction", OPEN)


def test_the_lattice_holds_the_image_of_its_last_vector():
    def check(g):
        last_point_is_not_reached([g], DIFFERENCES)

    tells_apart(check, CYCLE_4, CYCLE_5, "obstruction", OPEN)


@pytest.mark.parametrize(
    ("last", "reason"),
    [
        ((0, 0, 0, 0, 1), "obstruction"),
        ((0, 0, 0, 0, 0), "shape"),
        ((0, 0, 1, 0, 0), "shape"),
        ((0, 0, 0, 0, 2, 0), "shape"),
    ],
    ids=str,
)
def test_the_last_vector_of_the_basis(last, reason):
    def check(vector):
        last_point_is_not_reached([], [*DIFFERENCES, vector])

    tells_apart(check, (0, 0, 0, 0, 2), last, reason)


def test_the_function_is_an_integer_on_the_last_vector_of_a_closed_lattice():
    with rejected("obstruction", "the function is not an integer on the lattice"):
        last_point_is_not_reached([CYCLE_5], [*DIFFERENCES, (0, 0, 0, 1, -1)])
    last_point_is_not_reached([CYCLE_4], DIFFERENCES)


def test_the_last_entry_of_the_function():
    def check(last):
        phi = InvariantLattice(2, sparse(3, {(0, 0): 1, (2, 2): last}), ())
        a, target = CellFunction(sparse(3, {(2, 2): 1})), sparse(3, {(0, 0): 1})
        check_group_non_member(a, target, phi, TRIVIAL)

    tells_apart(check, 0, 1, "obstruction", "the function is not an integer on the matrix")


# What is said once the evidence has passed. A statement that left out an item would be false.


def test_a_statement_names_the_last_cycle_of_the_last_generator():
    generators = ((1, 0, 2, 3, 4, 5), (0, 1, 3, 2, 4, 5), (1, 0, 3, 2, 5, 4))
    said = zero_is_a_member(on_points(*range(6)), Subgroup(generators))
    assert said.group == generators
    assert said.group_name(0).startswith("the group generated by (0 1), (2 3), (0 1)(2 3)(4 5) on")


def test_only_the_last_generator_makes_the_group_symmetric():
    for last, group in ((SWAP, (SWAP, SWAP, SWAP)), (TURN, None)):
        assert zero_is_a_member(on_points(1, 2, 3), Subgroup((SWAP, SWAP, last))).group == group


@pytest.mark.parametrize(("last", "multiplicity"), [(2, 2), (1, None), (3, None)])
def test_the_last_orbit_counts_for_lambda(last, multiplicity):
    cells = ((0, 0, 0), (1, 0, 0), (2, 0, 0))
    said = index_is_one(CellFunction([[2, 2, last]], Domain("matrices", 1, cells)))
    assert said.multiplicity == multiplicity
    assert said.sentence().endswith(f", {last} on the diagonal of matrix 2")
    assert said.values()["orbits"][2:] == [([2, 0, 0], last)]


def test_the_last_exponent_of_a_monomial_is_named():
    said = index_is_one(CellFunction([[5]], Domain("polynomial", 3, ((2, 2, 2),))))
    assert said.sentence().endswith("λ = 5 on monomials of type (2, 2, 2)")
