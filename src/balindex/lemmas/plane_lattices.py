"""Lattices in the plane (Lemma 3.6 and Lemma 3.7).

Lemma 3.6. For m ≠ 0, the vectors (m, d_i) span the lattice ⟨(m, r), (0, q)⟩, where q is the gcd of
the differences d_i − d_j, and r ≡ d_i modulo q.

Lemma 3.7. The least ℓ > 0 with ℓ·(u, v) in that lattice is |mq|/gcd(mq, uq, mv − ru). If q = 0 and
mv = ru, it is |m|/gcd(m, u). The paper prints both formulas without the absolute value.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd

from ..algebra.integers import bezout_all, divides
from ..errors import InvalidInput, require
from ..limits import whole_number
from .witness_types import well_formed

__all__ = [
    "PlaneBasis",
    "PlaneMultiple",
    "check_plane_basis",
    "check_plane_multiple",
    "plane_basis",
    "plane_multiple",
]


@dataclass(frozen=True)
class PlaneBasis:
    """The basis (m, r), (0, q), where q = Σ recipe[i]·(d_i − d_0).

    If q = 0, then (m, r) alone is the basis.
    """

    m: int
    r: int
    q: int
    recipe: tuple[int, ...]


def _not_zero(m: int) -> int:
    if whole_number(m, "m") == 0:
        raise InvalidInput("this statement needs m ≠ 0")
    return int(m)


def _values(values: Sequence[int]) -> list[int]:
    d = [whole_number(value, "each value") for value in values]
    if not d:
        raise InvalidInput("this statement needs at least one value")
    return d


def _arguments(m: int, *others: int) -> list[int]:
    return [_not_zero(m), *(whole_number(x, "each argument") for x in others)]


def plane_basis(m: int, values: Sequence[int]) -> PlaneBasis:
    """A basis of the lattice that the vectors (m, d) span, for d in `values`.

    >>> basis = plane_basis(2, [7, 1, 10])
    >>> basis.r, basis.q
    (1, 3)
    """
    m, d = _not_zero(m), _values(values)
    q, recipe = bezout_all([x - d[0] for x in d])
    return PlaneBasis(m, d[0] % q if q else d[0], q, tuple(recipe))


def check_plane_basis(m: int, values: Sequence[int], witness: PlaneBasis) -> None:
    """Check that the basis spans each (m, d), and that those vectors span the basis."""
    m, values, witness = _not_zero(m), _values(values), well_formed(witness, PlaneBasis)
    require(witness.m == m and len(witness.recipe) == len(values), "the witness does not fit")
    require(all(divides(witness.q, d - witness.r) for d in values), "some (m, d) is outside")
    made = sum(c * (d - values[0]) for c, d in zip(witness.recipe, values))
    require(made == witness.q >= 0, "the recipe does not make q, or q is negative")


@dataclass(frozen=True)
class PlaneMultiple:
    """multiple·(u, v) = x·(m, r) + y·(0, q)."""

    multiple: int
    x: int
    y: int


def plane_multiple(m: int, r: int, q: int, u: int, v: int) -> PlaneMultiple:
    """The least positive multiple of (u, v) in the lattice ⟨(m, r), (0, q)⟩."""
    m, r, q, u, v = _arguments(m, r, q, u, v)
    if q == 0 and m * v != r * u:
        raise InvalidInput("with q = 0 this needs mv = ru: no multiple of (u, v) is on the line")
    least = abs(m * q) // gcd(m * q, u * q, m * v - r * u) if q else abs(m) // gcd(m, u)
    x = least * u // m
    return PlaneMultiple(least, x, (least * v - x * r) // (q or 1))


def check_plane_multiple(m: int, r: int, q: int, u: int, v: int, witness: PlaneMultiple) -> None:
    """Check the witness's equation, and that its three numbers have no common factor.

    Coordinates in a basis are unique, so a smaller multiple would give them a common factor.
    """
    (m, r, q, u, v), witness = _arguments(m, r, q, u, v), well_formed(witness, PlaneMultiple)
    least, x, y = witness.multiple, witness.x, witness.y
    require(least > 0 and (q != 0 or y == 0), "the multiple is not positive, or y is idle")
    require((least * u, least * v) == (x * m, x * r + y * q), "the coordinates are wrong")
    require(gcd(least, x, y) == 1, "a smaller multiple lies in the lattice")
