"""Contracts on one step of Euclid's extended algorithm, for any quotient."""

from balindex.algebra.integers import Triple, bezout_step


def step_keeps_the_identity(a: int, b: int, x: int, y: int, z: int, w: int, quotient: int) -> bool:
    """If both rows (r, x, y) have r = ax + by before a step, then both have it afterwards.

    post: _
    """
    rows = bezout_step((a * x + b * y, x, y), (a * z + b * w, z, w), quotient)
    return all(r == a * s + b * t for r, s, t in rows)


def step_can_be_undone(first: Triple, second: Triple, quotient: int) -> bool:
    """The old rows are integer combinations of the new, so the common divisors are the same.

    post: _
    """
    kept, fresh = bezout_step(first, second, quotient)
    return kept == second and [f + quotient * k for f, k in zip(fresh, kept)] == list(first)
