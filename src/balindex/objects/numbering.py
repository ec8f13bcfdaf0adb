"""Recognises names that number the points, and finds the numbering that they belong to.

Points are *numbered* if their names are whole numbers, as in 0, 1, 3, or one word with an index, as
in x1, x2, x4. At order n such names may be part of a *numbering*: 0..n−1 or 1..n, with that word.
"""

import re
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import overload

from .vertex_names import are_numbers, is_number, name_key

# A number, which a float may have left as 3.0, or else a word with one index.
_NUMBERED = re.compile(r"([0-9]{1,18})(?:\.0*)?|((?:[^\W\d_]|\$)\D*)([0-9]{1,18})(\D*)")


class LazyNames(Sequence[str]):
    """Names that are made only when they are needed, so that a huge stated order costs nothing."""

    @abstractmethod
    def name(self, k: int) -> str:
        """The name of point k."""

    @abstractmethod
    def point(self, name: str) -> int:
        """The point of this name, which must be one of the names."""

    def __iter__(self) -> Iterator[str]:
        return map(self.name, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        points = range(len(self))[index]
        return self.name(points) if isinstance(points, int) else list(map(self.name, points))


@dataclass(frozen=True)
class Numbering(LazyNames):
    """The names of n points that count up from `first`.

    >>> list(Numbering(1, 3, "x"))
    ['x1', 'x2', 'x3']
    """

    first: int
    n: int
    prefix: str = ""
    suffix: str = ""

    def __len__(self) -> int:
        return self.n

    def name(self, k: int) -> str:
        return f"{self.prefix}{k + self.first}{self.suffix}"

    def point(self, name: str) -> int:
        return int(name.removeprefix(self.prefix).removesuffix(self.suffix)) - self.first


@dataclass(frozen=True)
class Sides(LazyNames):
    """The names of a bipartite graph: one numbering, followed by another."""

    left: Numbering
    right: Numbering

    def __len__(self) -> int:
        return self.left.n + self.right.n

    def name(self, k: int) -> str:
        return self.left.name(k) if k < self.left.n else self.right.name(k - self.left.n)

    def point(self, name: str) -> int:
        on_left = name.startswith(self.left.prefix)
        return self.left.point(name) if on_left else self.left.n + self.right.point(name)


@dataclass(frozen=True)
class Numbers:
    """The numbers in a list of names, in the same order, and the text around each number."""

    values: tuple[int, ...]
    prefix: str = ""
    suffix: str = ""

    @property
    def increase(self) -> bool:
        return all(x < y for x, y in pairwise(self.values))

    @property
    def have_gaps(self) -> bool:
        """Whether the numbers are neither all of 0..m nor all of 1..m."""
        return max(self.values) - min(*self.values, 1) >= len(self.values)

    def numbering(self, n: int, first: int = 1) -> Numbering | None:
        """The numbering of n points that has all these numbers, or None if there is none.

        If both 0..n−1 and 1..n would do, the numbering starts from `first`.

        >>> Numbers((1, 3)).numbering(4), Numbers((0, 4)).numbering(4)
        (Numbering(first=1, n=4, prefix='', suffix=''), None)
        """
        for start in (first, 1 - first):
            if all(start <= x < n + start for x in self.values):
                return Numbering(start, n, self.prefix, self.suffix)
        return None

    def places(self, numbering: Numbering) -> list[int]:
        """The position of each number in the numbering."""
        return [x - numbering.first for x in self.values]


def numbers_in(names: Iterable[str]) -> Numbers | None:
    """The numbers of these points, or None unless the points are numbered and the numbers differ.

    >>> numbers_in(["x_3", "x_{1}"]), numbers_in(["x1", "y2"])
    (Numbers(values=(3, 1), prefix='x_', suffix=''), None)
    """
    values, words = [], set[tuple[str, str]]()
    for name in names:
        if not (found := _NUMBERED.fullmatch(name_key(name))):
            return None
        values.append(int(found[1] or found[3]))
        words.add((found[2] or "", found[4] or ""))
    if len(words) != 1 or len(set(values)) < len(values):
        return None
    return Numbers(tuple(values), *words.pop())


def skipped_numbers(names: Sequence[str], order: int | None) -> list[str]:
    """A list with one note if these sorted names skip some numbers, and otherwise [].

    There is no note if all the numbers fit `order`, since the skipped ones are then vertices too.
    """
    if not names or not all(is_number(x) and len(x) < 19 for x in (names[0], names[-1])):
        return []
    first, last = int(names[0]), int(names[-1])
    if last - min(first, 1) < len(names) or Numbers((first, last)).numbering(order or 0):
        return []
    if not are_numbers(names) or max(map(len, names)) > 18:
        return []
    return [f"of the numbers up to {names[-1]}, only those that appear are vertices"]


def points_of(names: Iterable[str], labels: Sequence[str]) -> list[int]:
    """The position of each name among the labels.

    >>> points_of(["x9", "x1"], Numbering(1, 10**9, "x")), points_of("ca", "abc")
    ([8, 0], [2, 0])
    """
    if isinstance(labels, LazyNames):
        return list(map(labels.point, names))
    return list(map({label: k for k, label in enumerate(labels)}.__getitem__, names))


def are_one_to_n(names: Sequence[str] | None) -> bool:
    """Whether there are names, and they are the numbers from 1 on, in order."""
    return bool(names) and all(name == str(k) for k, name in enumerate(names or (), 1))
