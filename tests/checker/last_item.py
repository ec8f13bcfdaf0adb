"""What the tests in test_last_item_*.py share.

A loop of the checker that stopped early would still accept most true certificates, and would reject
most damaged ones. So for each loop, those files have a certificate whose only fault is in the last
item, next to a true certificate that differs from it there. The loop has three items or more
wherever the format allows that. A new loop in the checker needs such a pair.
"""

from balindex.checker import Product, Table
from balindex.checker.cells import CellFunction
from balindex.checker.kinds import Domain
from tests.support import rejected

# The identity permutation, with coefficient 1.
ONCE = Table((), (1,), ())


def tells_apart(check, true, false, reason, message=None):
    """Require that `check(false)` is rejected for this reason, and that `check(true)` passes."""
    with rejected(reason, message):
        check(false)
    check(true)


def sparse(n, entries):
    """The n×n matrix with these entries, given as {(i, j): value}, and 0 elsewhere."""
    return [[entries.get((i, j), 0) for j in range(n)] for i in range(n)]


def unit(width, k):
    return tuple(int(j == k) for j in range(width))


def on_points(*values):
    """The object that has one value for each point. A permutation just reorders the values."""
    return CellFunction([values], Domain("tensor", len(values), tuple(zip(range(len(values))))))


def table_of(*terms):
    """The table Σ c·σ, from pairs (c, σ) in which σ is a list of images."""
    points = tuple(range(len(terms[0][1])))
    places = tuple(tuple(sigma.index(x) for _, sigma in terms) for x in points)
    return Table(points, tuple(c for c, _ in terms), places)


def as_gadget(table):
    return [Product(table, ONCE)]


def as_placements(table):
    return [Product(ONCE, table)]
