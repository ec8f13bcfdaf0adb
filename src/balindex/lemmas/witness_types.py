"""What every check asks of a witness before any mathematics. Internal."""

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
    """A copy in which every field, at any depth, has the type that its class declares.

    Lists and arrays become tuples, and integers of any library become Python's, which cannot wrap.
    """
    found: T = _read(witness, kind, name)
    return found


def _read(value: Any, kind: Any, name: str) -> Any:
    value = value.tolist() if hasattr(value, "tolist") else value
    if kind is int:
        require(hasattr(value, "__index__"), f"{name}: expected an integer")
        return index(value)
    if kind is Fraction:
        require(isinstance(value, Rational), f"{name}: expected a fraction")
        return Fraction(value)
    if kind is Matrix:
        rows = _read(value, tuple[tuple[int, ...], ...], name)
        require(set(map(len, rows)) == {len(rows)}, f"{name}: expected a square matrix")
        return Matrix(rows)
    origin, parts = get_origin(kind), get_args(kind)
    if origin is UnionType:
        fitting = (part for part in parts if isinstance(value, get_origin(part) or part))
        return _read(value, next(fitting, parts[0]), name)
    if origin is tuple:
        require(isinstance(value, Sequence), f"{name}: expected a tuple")
        parts = (parts[0],) * len(value) if ... in parts else parts
        require(len(value) == len(parts), f"{name}: expected {len(parts)} entries")
        return tuple([_read(x, part, name) for x, part in zip(value, parts)])
    require(isinstance(value, origin or kind), f"{name}: expected a {kind.__name__}")
    if not is_dataclass(kind):
        return value
    hints, names = get_type_hints(kind), [field.name for field in fields(kind)]
    return replace(value, **{x: _read(getattr(value, x), hints[x], x) for x in names})


def require_order(n: int, *parts: Sized) -> None:
    """Each matrix has n rows, and each vector n entries."""
    require(set(map(len, parts)) == {n}, f"a part of the witness is not of order {n}")


def require_points(n: int, *groups: Sequence[int]) -> None:
    """Each group is of distinct points."""
    for points in groups:
        inside = {x for x in points if 0 <= x < n}
        require(len(inside) == len(points), f"a point repeats or lies outside 0..{n - 1}")


def require_permutations(n: int, images: Iterable[Sequence[int]]) -> None:
    require(all(is_permutation(s, n) for s in images), f"not all are permutations of 0..{n - 1}")
