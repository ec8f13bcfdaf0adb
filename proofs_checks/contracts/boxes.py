"""Contracts on boxes and triangles (equations 4.1, 4.5 and 4.6, and Lemma 4.2)."""

from itertools import combinations

from balindex.algebra.permutations import act, compose, from_cycles, permute
from balindex.lemmas.box_triangle import (
    box_matrix,
    box_terms,
    relation_sides,
    triangle_matrix,
    triangle_terms,
)
from balindex.lemmas.primitivity import box
from balindex.lemmas.smallest_triangle import boxes_of_triangle
from balindex.lemmas.triangles import triangle

from .symbolic import Square, scrambled


def copies_compose(a: Square) -> bool:
    """(A^σ)^τ = A^(σ∘τ), for two permutations that do not commute.

    post: _
    """
    sigma, tau = scrambled(len(a)), from_cycles(len(a), (0, 1, 2))
    return permute(permute(a, sigma), tau) == permute(a, compose(sigma, tau))


def box_is_an_alternating_sum(a: Square) -> bool:
    """A^□ is 0 outside four points, and is determined by the pair box(i,j;k,l).

    post: _
    """
    n, points = len(a), scrambled(len(a))[:4]
    return act(a, box_terms(n, points)) == box_matrix(n, points, *box(a, *points))


def triangle_is_an_alternating_sum(a: Square) -> bool:
    """A^△ is t(i,j,k) times an oriented triangle.

    post: _
    """
    n, points = len(a), scrambled(len(a))[:3]
    return act(a, triangle_terms(n, points)) == triangle_matrix(n, points, triangle(a, *points))


def box_triangle_relation(a: Square) -> bool:
    """Three boxes and two triangles both give t times the box (−1, 1).

    post: _
    """
    n, points = len(a), scrambled(len(a))[:4]
    t, (boxes, triangles) = triangle(a, *points[:3]), relation_sides(n, points)
    return act(a, boxes) == act(a, triangles) == box_matrix(n, points, -t, t)


def triangle_cocycle(a: Square) -> bool:
    """t(i,j,k) = t(0,i,j) + t(0,j,k) − t(0,i,k), so the triangles through 0 have gcd h.

    post: _
    """
    return all(
        triangle(a, i, j, k) == triangle(a, 0, i, j) + triangle(a, 0, j, k) - triangle(a, 0, i, k)
        for i, j, k in combinations(range(len(a)), 3)
    )


def box_difference_is_two_triangles(a: Square) -> bool:
    """Lemma 4.2(1): if box(i,j;k,l) is (b, c), then b − c = t(i,k,j) − t(i,l,j).

    post: _
    """
    i, j, k, m = scrambled(len(a))[:4]
    b, c = box(a, i, j, k, m)
    return b - c == triangle(a, i, k, j) - triangle(a, i, m, j)


def three_boxes_make_a_triangle(a: Square) -> bool:
    """Lemma 4.2(2): for a triangle of value t, the pairs of three boxes add up to (t, −t).

    post: _
    """
    i, j, k, spare = scrambled(len(a))[:4]
    pairs, t = [box(a, *s) for s in boxes_of_triangle((i, j, k), spare)], triangle(a, i, j, k)
    return [sum(side) for side in zip(*pairs)] == [t, -t]
