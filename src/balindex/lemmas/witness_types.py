"""Checks the types and sizes of a witness's fields, before a lemma's check does any mathematics.

A caller may build a witness by hand, so its fields may hold anything. Each function here raises
`CheckFailed` on a field that does not fit.
"""

from collections.abc import Iterable, Sequence, Sized
from dataclasses import fields, is_dataclass, replace
from fractions import Fraction
from numbers import Rational
from operator import index
from types import UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from ..algebra.matrix import Matrix
from ..algebra.permutations import is_permutation
from ..errors import require

T = TypeVar("T")


def well_formed(witness: object, kind: type[T], name: str = "the witness") -> T:
    """A copy of the witness in which every field, at any depth, has its declared type.

    `kind` is the expected class, and `name` is what a message calls the witness. Lists and arrays
    become tuples. Integers of any library become Python's, which cannot overflow.
    """
    found: T = _converted(witness, kind, name)
    return found


def _converted(value: Any, kind: Any, name: str) -> Any:
    """The value converted to the type annotation `kind`, with its parts converted in turn."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if kind is int:
        require(hasattr(value, "__index__"), f"{name}: expected an integer")
        return index(value)
    if kind is Fraction:
        require(isinstance(value, Rational), f"{name}: expected a fraction")
        return Fraction(value)
    if kind is Matrix:
        rows = _converted(value, tuple[tuple[int, ...], ...], name)
        require(set(map(len, rows)) == {len(rows)}, f"{name}: expected a square matrix")
        return Matrix(rows)
    origin, parts = get_origin(kind), get_args(kind)
    if origin is UnionType:
        fitting = (part for part in parts if isinstance(value, get_origin(part) or part))
        return _converted(value, next(fitting, parts[0]), name)
    if origin is tuple:
        require(isinstance(value, Sequence), f"{name}: expected a tuple")
        parts = (parts[0],) * len(value) if ... in parts else parts
        require(len(value) == len(parts), f"{name}: expected {len(parts)} entries")
        return tuple([_converted(x, part, name) for x, part in zip(value, parts)])
    require(isinstance(value, origin or kind), f"{name}: expected a {kind.__name__}")
    if not is_dataclass(kind):
        return value
    hints, names = get_type_hints(kind), [field.name for field in fields(kind)]
    return replace(value, **{x: _converted(getattr(value, x), hints[x], x) for x in names})


def require_order(n: int, *parts: Sized) -> None:
    """Check that each matrix has n rows, and that each vector has n entries."""
    require(set(map(len, parts)) == {n}, f"a part of the witness is not of order {n}")


def require_points(n: int, *groups: Sequence[int]) -> None:
    """Check that each sequence consists of distinct points among 0..n−1."""
    for points in groups:
        inside = {x for x in points if 0 <= x < n}
        require(len(inside) == len(points), f"a point repeats or lies outside 0..{n - 1}")


def require_permutations(n: int, images: Iterable[Sequence[int]]) -> None:
    """Check that each sequence lists the images of a permutation of 0..n−1."""
    require(all(is_permutation(s, n) for s in images), f"not all are permutations of 0..{n - 1}")
