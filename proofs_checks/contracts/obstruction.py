"""Contracts that compare checker/obstruction.py with the values of φ on all n! copies."""

from itertools import permutations

from balindex.algebra.matrix import Rows
from balindex.checker.obstruction import Weights, forced_divisor, pair_values, triangle_values
from balindex.lemmas.primitivity import box

from .definitions import (
    depends_on_one_image,
    follows,
    forces,
    is_constant,
    numerator,
    on_copies,
    pair_part,
    triangle_part,
)
from .models import outcome
from .symbolic import Order1, Order2, Order3, Order4, Order5, columns, pick

# For each order, (u, v, modulus).
PAIRS = {
    3: [(1, 2, 6), (0, 1, 2), (2, -2, 2)],
    4: [(2, 3, 6), (1, -1, 3), (0, 1, 2), (1, 0, 2)],
    5: [(1, 0, 2)],
}
# For each order, (w, modulus).
TRIANGLES = {
    3: [(1, 4), (2, 6), (3, 3)],
    4: [(1, 2), (1, 4), (2, 6), (3, 3)],
    5: [(1, 2), (1, 4)],
}
# For each order, φ. The second at order 1, and the last three at order 2, do not fit.
WEIGHTS = {
    1: [Weights(1, 2, 1, 1, 1, 0, 0, 0), Weights(1, 0, 1, 0, 0, 0, 0, 0)],
    2: [
        Weights(2, 1, 1, 0, 0, 0, 0, 0),
        Weights(2, 6, 1, 2, -3, 0, 0, 0),
        Weights(3, 1, 1, 0, 0, 0, 0, 0),
        Weights(2, 1, 0, 0, 0, 1, 0, 0),
        Weights(2, 1, 0, 0, 0, 0, 0, 1),
    ],
    3: [Weights(3, 3, 1, 2, 0, 1, -1, 0), Weights(3, 4, 1, 2, 3, 1, 2, 1)],
    4: [
        Weights(4, 2, 1, 1, 0, 1, 0, 1),
        Weights(4, 3, 0, 1, 2, 2, 1, 0),
        Weights(4, 4, 1, 2, 3, 2, 0, 1),
    ],
}


def pair_part_depends_on_one_image(a: Order3 | Order4 | Order5, case: int) -> bool:
    """`pair_values` accepts exactly when φ's pair part on A^σ depends only on σ(0).

    It then returns that part's value for each σ(0).

    post: _
    """
    u, v, modulus = pick(case, PAIRS[len(a)])
    found = outcome(pair_values, a, columns(a), u, v, modulus)
    values = on_copies(a, lambda x: pair_part(x, u, v))
    if found is None:
        return not depends_on_one_image(values, modulus)
    return follows(values, found, modulus)


def residues_are_generating_boxes(a: Order4, case: int) -> bool:
    """The residues that `pair_values` tests vanish exactly when (u, v) annihilates all of Φ.

    post: _
    """
    u, v, modulus = pick(case, PAIRS[len(a)])
    accepted = outcome(pair_values, a, columns(a), u, v, modulus) is not None
    boxes = [box(a, *points) for points in permutations(range(len(a)), 4)]
    return accepted == all([(u * b + v * c) % modulus == 0 for b, c in boxes])


def triangle_part_depends_on_one_image(a: Order3 | Order4 | Order5, case: int) -> bool:
    """`triangle_values` accepts exactly when φ's triangle part on A^σ depends only on σ(0).

    It then returns that part's value for each σ(0).

    post: _
    """
    w, modulus = pick(case, TRIANGLES[len(a)])
    found = outcome(triangle_values, a, columns(a), w, modulus)
    values = on_copies(a, lambda x: w * triangle_part(x))
    if found is None:
        return not depends_on_one_image(values, modulus)
    return follows(values, found, modulus)


def fits(phi: Weights, n: int) -> bool:
    """Whether φ has a positive modulus and is defined at order n."""
    needs_three = (phi.forward, phi.backward, phi.triangles) != (0, 0, 0)
    return phi.order == n and phi.modulus >= 1 and (n >= 3 or not needs_three)


def is_obstruction(a: Rows, phi: Weights) -> bool:
    """Whether φ fits, is constant on the copies, and has a triangle part that σ(0) determines.

    The format asks for the last condition, so it refuses a φ whose pair and triangle parts vary and
    cancel.
    """
    if not fits(phi, len(a)):
        return False
    whole = on_copies(a, lambda x: numerator(x, phi))
    part = on_copies(a, lambda x: phi.triangles * triangle_part(x))
    return all([is_constant(whole, phi.modulus), depends_on_one_image(part, phi.modulus)])


def divisor_is_forced(a: Order1 | Order2 | Order3 | Order4, case: int) -> bool:
    """`forced_divisor` accepts exactly the obstructions, and returns the divisor that they force.

    post: _
    """
    phi = pick(case, WEIGHTS[len(a)])
    divisor = outcome(forced_divisor, a, phi)
    if divisor is None:
        return not is_obstruction(a, phi)
    return fits(phi, len(a)) and forces(a, phi, divisor)
