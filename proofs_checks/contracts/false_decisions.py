"""False contracts, each of which denies that a function of the checker both accepts and rejects.

Each contract takes arguments that the function's true contract takes too. So a counterexample shows
that the true contract reaches both outcomes, with the same models in place of C code.
"""

from balindex.checker.combination import check_combination, evaluate
from balindex.checker.index import check_index
from balindex.checker.obstruction import forced_divisor, pair_values, triangle_values

from .combination import COMBINATIONS, rotations
from .index import CERTIFICATES
from .models import outcome
from .obstruction import PAIRS, TRIANGLES, WEIGHTS
from .symbolic import Order4, Two, columns, pick
from .tables import accepted, two_terms


def pair_values_has_one_outcome(a: Order4, b: Order4) -> bool:
    """post: _"""
    first, second = (outcome(pair_values, x, columns(x), *PAIRS[4][0]) for x in (a, b))
    return first is None or second is not None


def triangle_values_has_one_outcome(a: Order4, b: Order4) -> bool:
    """post: _"""
    first, second = (outcome(triangle_values, x, columns(x), *TRIANGLES[4][1]) for x in (a, b))
    return first is None or second is not None


def forced_divisor_rejects_nothing_or_forces_nothing(a: Order4, b: Order4) -> bool:
    """post: _"""
    first, second = (outcome(forced_divisor, x, WEIGHTS[4][0]) for x in (a, b))
    return first in (None, 1) or second is not None


def check_table_has_one_outcome(points: Two, places: Two, others: Two) -> bool:
    """post: _"""
    first, second = (accepted(two_terms(points, x, 1), 4) for x in (places, others))
    return not first or second


def evaluate_has_one_outcome(a: Order4, case: int, other: int) -> bool:
    """post: _"""
    first, second = (outcome(evaluate, a, pick(k, COMBINATIONS[4])) for k in (case, other))
    return first is None or second is not None


def check_combination_has_one_outcome(a: Order4, b: Order4) -> bool:
    """post: _"""
    first, second = (outcome(check_combination, x, 8, rotations(4, 2)) for x in (a, b))
    return first is None or second is not None


def check_index_has_one_outcome(a: Order4, b: Order4) -> bool:
    """post: _"""
    first, second = (outcome(check_index, x, *CERTIFICATES[4][0]) for x in (a, b))
    return first is None or second is not None
