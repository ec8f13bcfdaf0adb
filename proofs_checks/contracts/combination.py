"""Contracts that compare checker/combination.py with Σ c·A^σ, summed term by term."""

from itertools import permutations

from balindex.algebra.group_ring import ONE
from balindex.algebra.permutations import act
from balindex.checker import Product, Table
from balindex.checker.combination import check_combination, evaluate

from .definitions import is_balancing, multiplied_out, well_formed
from .models import outcome
from .symbolic import Order1, Order2, Order3, Order4, Square, pick, scrambled

BOX = Table((3, 0, 2, 1), (1, -1, -1, 1), ((3, 0, 3, 0), (0, 3, 0, 3), (2, 2, 1, 1), (1, 1, 2, 2)))
SWAP = Table((2, 0), (1, -1), ((2, 0), (0, 2)))
# Two points share a place, so the term is no permutation.
COLLISION = Table((0, 1), (1,), ((2,), (2,)))


def placings(n: int, points: tuple[int, ...], terms: int) -> Table:
    """A table of about `terms` ways to place the points, with the coefficients −1, 0, 1, 2, …"""
    every = list(permutations(range(n), len(points)))
    places = every[:: max(1, len(every) // terms) | 1]
    return Table(points, tuple(range(-1, len(places) - 1)), tuple(zip(*places)))


def combinations_at(n: int) -> list[list[Product]]:
    """The lists of products on which `evaluate` is confirmed at order n."""
    return [
        # A flat list of terms.
        [Product(placings(n, scrambled(n), 5), ONE)],
        # A box is always 0 outside its points. Here it is added to the value of another product.
        [Product(ONE, placings(n, (1,), n)), Product(BOX, placings(n, BOX.points, 4))],
        # A − A^(0 2) is 0 outside the points 0 and 2 for some matrices only.
        [Product(SWAP, placings(n, SWAP.points, 6))],
        # Each of the two tables in turn is malformed.
        [Product(COLLISION, ONE)],
        [Product(ONE, COLLISION)],
    ]


def rotations(n: int, c: int) -> list[Product]:
    """c times the sum of the powers of (0 1 … n−1)."""
    places = tuple(tuple((x + k) % n for k in range(n)) for x in range(n))
    return [Product(Table(tuple(range(n)), (c,) * n, places), ONE)]


COMBINATIONS = {n: combinations_at(n) for n in (4, 5, 6)}


def products_are_multiplied_out(a: Square, case: int) -> bool:
    """`evaluate` accepts exactly the well-formed products, and returns Σc and Σ c·A^σ.

    post: _
    """
    n = len(a)
    products = pick(case, COMBINATIONS[n])
    found = outcome(evaluate, a, products)
    valid = all(well_formed(p.gadget, n) and well_formed(p.placements, n) for p in products)
    if found is None or not valid:
        return found is None and not valid
    (copies, total), terms = found, multiplied_out(products, n)
    cells = [(i, j, entry) for i, row in enumerate(act(a, terms)) for j, entry in enumerate(row)]
    return all([copies == sum(c for c, _ in terms), *(int(total[i, j]) == x for i, j, x in cells)])


def balancings_are_recognised(a: Order1 | Order2 | Order3 | Order4, index: int, case: int) -> bool:
    """`check_combination` accepts exactly the balancings of total `index`, and returns their λ.

    post: _
    """
    n = len(a)
    products = pick(case, [rotations(n, 2), [Product(ONE, ONE)]])
    found, terms = outcome(check_combination, a, index, products), multiplied_out(products, n)
    if found is None:
        return not is_balancing(a, terms, index)
    return all([is_balancing(a, terms, index), found == (act(a, terms)[0][1] if n > 1 else 0)])
