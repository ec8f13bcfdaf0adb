"""Contracts that are false on purpose. The gate fails unless CrossHair refutes each one."""

from balindex.algebra.integers import bezout_step
from balindex.algebra.permutations import act, from_cycles, permute
from balindex.checker.measurements import MeasuredMatrix
from balindex.lemmas.alpha import alpha_sum
from balindex.lemmas.box_triangle import relation_sides
from balindex.lemmas.triangles import triangle

from .definitions import triangle_part
from .symbolic import Square, listed


def a_box_may_be_left_out(a: Square) -> bool:
    """post: _"""
    boxes, triangles = relation_sides(len(a), (0, 1, 2, 3))
    return act(a, boxes[4:]) == act(a, triangles)


def alpha_changes_nothing_at_order_five(a: Square) -> bool:
    """Refuted only if order 5 is explored.

    post: _
    """
    return len(a) != 5 or alpha_sum(a, {0: 1}) == listed(a)


def swaps_keep_the_total_at_order_four(a: Square) -> bool:
    """Refuted only if order 4 is explored.

    post: _
    """
    return len(a) != 4 or triangle_part(permute(a, from_cycles(4, (1, 2)))) == triangle_part(a)


def every_matrix_is_symmetric_at_order_six(a: Square) -> bool:
    """Refuted only if order 6 is explored.

    post: _
    """
    return len(a) != 6 or listed(a) == listed(list(zip(*a)))


def no_triangle_is_this_large(a: Square) -> bool:
    """Refuted only if the entries are unbounded.

    post: _
    """
    return triangle(a, 0, 1, 2) != 10**40 + 7


def a_step_ignores_its_quotient(r: int, s: int, quotient: int) -> bool:
    """post: _"""
    return bezout_step((r, 1, 0), (s, 0, 1), quotient)[1][0] == r - s


def copies_keep_the_ordered_sum(a: Square) -> bool:
    """post: _"""
    return (
        MeasuredMatrix(permute(a, from_cycles(len(a), (0, 1)))).ordered == MeasuredMatrix(a).ordered
    )
