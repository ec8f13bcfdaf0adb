"""Base blocks as a user wrote them, before their points have numbers.

A *point* is an integer, a tuple of integers, or a name. The point 3_1 is the tuple (3, 1), and
every spelling of infinity is the name ∞.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from ... import limits
from ...checker.base_blocks import BaseBlock
from ...errors import InvalidInput, excerpt
from ...objects.typeset import plain

Point = int | tuple[int, ...] | str
# What stands within one pair of brackets. It may be a block, a list of blocks, or a tuple.
Brackets: TypeAlias = "list[Point | Brackets]"

_INFINITY = re.compile(r"(?:∞|inf(?:ty|inity)?(?![a-z])|oo(?![a-z]))_?(\w*)", re.IGNORECASE)


class Item(NamedTuple):
    """Brackets that hold one block or several, each used `times` times. `place` is for messages."""

    brackets: Brackets
    times: int
    place: str


class Family(NamedTuple):
    """Some blocks with the group that develops them, which is None if they were given without."""

    group: object
    items: list[Item]


@dataclass
class Written:
    """The base blocks, with whatever else their source says of the design.

    `first` is the number of the first point, and `host` is the text that names the host.
    """

    families: list[Family] = field(default_factory=list)
    order: int | None = None
    first: int | None = None
    multiplicity: int | None = None
    host: str | None = None


def point_of(word: str) -> Point:
    """The point that a word in plain spelling stands for.

    >>> point_of("-3"), point_of("3_1"), point_of("infty2"), point_of("a")
    (-3, (3, 1), '∞_2', 'a')
    """
    if found := _INFINITY.fullmatch(word):
        return f"∞_{found[1]}" if found[1] else "∞"
    if not re.fullmatch(r"-?[0-9]{1,18}(?:_[0-9]{1,18})?", word):
        return word
    numbers = tuple(map(int, word.split("_")))
    return numbers if len(numbers) > 1 else numbers[0]


def point_text(point: Point) -> str:
    return f"({', '.join(map(str, point))})" if isinstance(point, tuple) else str(point)


def _brackets_text(value: "Point | Brackets") -> str:
    if isinstance(value, list):
        return f"({', '.join(map(_brackets_text, value))})"
    return point_text(value)


def _leaves(brackets: Brackets) -> Iterator[Point]:
    for x in brackets:
        yield from _leaves(x) if isinstance(x, list) else [x]


def _as_point(value: "Point | Brackets") -> Point | None:
    if not isinstance(value, list):
        return value
    numbers = tuple(x for x in value if isinstance(x, int))
    return numbers if len(numbers) == len(value) > 1 else None


def blocks_in(
    brackets: Brackets, lengths: Collection[int], rank: int, place: str
) -> Iterator[tuple[Point, ...]]:
    """The blocks within the brackets. A block has one of these `lengths`.

    Inner brackets are tuples, or the components of one block, or blocks themselves. The lengths
    tell which. If they could be tuples or blocks, they are tuples if the group has that `rank`.

    >>> list(blocks_in([[0, 1, 3], [0, 2, 7]], {3}, 1, "line 1"))
    [(0, 1, 3), (0, 2, 7)]
    >>> list(blocks_in([[0, 1], [0, 2], "∞"], {3}, 2, "line 1"))
    [((0, 1), (0, 2), '∞')]
    """
    inner = [x for x in brackets if isinstance(x, list)]
    points = [x for x in map(_as_point, brackets) if x is not None]
    are_blocks = 0 < len(inner) == len(brackets) and all(len(x) in lengths for x in inner)
    if len(points) == len(brackets) in lengths and not (are_blocks and len(inner[0]) != rank):
        yield tuple(points)
    elif inner and len(leaves := tuple(_leaves(brackets))) in lengths:
        yield leaves
    elif inner and len(inner) == len(brackets):
        for each in inner:
            yield from blocks_in(each, lengths, rank, place)
    else:
        raise InvalidInput(
            f"{place}: the block {excerpt(_brackets_text(brackets))} does not have one point for "
            f"each of the {'hyper' * (rank > 2)}graph's {min(lengths)} vertices"
        )


def _from_value(value: Any, place: str, depth: int = 0) -> "Point | Brackets":
    """A Python value as a point, or as brackets."""
    if isinstance(value, str):
        return point_of(plain(value).strip())
    if hasattr(value, "__index__") and not getattr(value, "shape", ()):
        if abs(number := limits.whole_number(value, f"{place}: a point")) >= 10**18:
            raise InvalidInput(f"{place}: a point has more than 18 digits")
        return number
    if isinstance(value, Iterable) and not isinstance(value, Mapping | bytes):
        if depth == limits.NESTING:
            raise InvalidInput(f"{place} is nested too deeply")
        return [_from_value(x, place, depth + 1) for x in value]
    if _INFINITY.fullmatch(str(value).removeprefix("+")):  # math.inf, and that of SymPy or Sage
        return "∞"
    raise InvalidInput(
        f"{place}: a point must be an integer, a tuple of integers or a name such as '∞', and a "
        f"block must be a list of points; got {type(value).__name__}"
    )


def from_values(blocks: object) -> Written:
    """The blocks of a Python list. What balindex itself returns always counts its points from 0."""
    if not isinstance(blocks, Iterable) or isinstance(blocks, Mapping | bytes):
        advice = "; pass its .base_blocks" if hasattr(blocks, "base_blocks") else ""
        kind = type(blocks).__name__
        raise InvalidInput(f"base_blocks must be a list of blocks or a string, not {kind}{advice}")
    items, first = list[Item](), None
    for k, block in enumerate(blocks):
        place, times = f"base block {k}", 1
        fields = vars(block) if isinstance(block, BaseBlock) else block
        if isinstance(fields, Mapping) and "images" in fields:  # This is also the form of --json.
            block, first, times = fields["images"], 0, fields.get("times", 1)
            is_long = isinstance(times, str) and re.fullmatch("[0-9]{1,4000}", times)
            times = limits.whole_number(int(times) if is_long else times, f"{place}: times", 1)
        brackets = _from_value(block, place)
        if not isinstance(brackets, list):
            raise InvalidInput(
                f"{place} is a single point; pass a list of blocks, as in [(0, 1, 3)]"
            )
        items.append(Item(brackets, times, place))
    return Written([Family(None, items)], first=first)
