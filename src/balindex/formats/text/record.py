"""The unit in which files are read, and the two plainest ways to cut a file into it."""

import io
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from ...objects.reading import Reading
from ...system.source import Line, joined, too_long
from .options import Options

COMMENT_MARKS = ("#", "%", "//")


class Record(NamedTuple):
    """The text of one matrix, in pieces with their first line numbers.

    A splitter sets `lines`, or passes on a title or a fault with `kind` "title" or "error" (whose
    one line is a message). The stream fills in the rest.
    """

    lines: tuple[Line, ...]
    kind: str = ""  # the reader's name
    comments: tuple[Line, ...] = ()
    titles: tuple[Line, ...] = ()
    notes: tuple[str, ...] = ()  # on how the reader was chosen
    sure: bool = False  # the user or the file named the format
    reading: Reading | None = None  # if it was parsed while the reader was chosen
    parts: tuple["Record", ...] = ()  # the matrices that go together

    @property
    def line(self) -> int:
        return self.lines[0][0]

    def numbered(self) -> Iterator[Line]:
        """The lines of a record that is in one piece."""
        return enumerate(io.StringIO(self.lines[0][1], newline="\n"), self.line)


class Held(list[Line]):
    """The lines of a record so far, kept within the limit on bytes."""

    def __init__(self, options: Options) -> None:
        self._size, self._limit = 0, options.max_bytes

    def add(self, line: Line) -> None:
        self.append(line)
        self._size += len(line[1])
        if self._size > self._limit:
            raise too_long(f"line {line[0]}: the record", self._limit)

    def take(self, kind: str = "") -> Record:
        """The record that they make. None are held after."""
        lines, self[:], self._size = tuple(self), [], 0
        return Record(lines, kind)


def is_filled(text: str) -> bool:
    """Neither blank nor a comment."""
    text = text.lstrip()
    return bool(text) and not text.startswith(COMMENT_MARKS)


def whole(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    rest = iter(lines)
    for first in rest:
        yield Record(((first[0], joined(chain([first], rest), options.max_bytes)),))


def each_line(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    return (Record((line,)) for line in lines if is_filled(line[1]))
