"""A contract that compares the verdict of `check_index` with both halves of the definition."""

from balindex.algebra.permutations import act
from balindex.checker.index import check_index
from balindex.checker.obstruction import Weights

from .combination import rotations
from .definitions import forces, is_balancing, multiplied_out
from .models import outcome
from .symbolic import Order2, Order3, Order4, pick

# For each order, some certificates as (index, products, φ).
CERTIFICATES = {
    n: [(n * c, rotations(n, c), Weights(n, 1, 1, 0, 0, 0, 0, 0)) for c in (1, 2, 0)]
    for n in (2, 3, 4)
}


def verdict_is_true(a: Order2 | Order3 | Order4, case: int) -> bool:
    """`check_index` accepts exactly a balancing whose total φ forces, and states its numbers.

    post: _
    """
    n = len(a)
    index, products, phi = pick(case, CERTIFICATES[n])
    found, terms = outcome(check_index, a, index, products, phi), multiplied_out(products, n)
    true = all([is_balancing(a, terms, index), forces(a, phi, index)])
    if found is None:
        return not true
    stated = [found.order == n, found.index == index, found.multiplicity == act(a, terms)[0][1]]
    return all([true, found.group is None, not found.average, *stated])
