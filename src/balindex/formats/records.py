"""`Record`, the text of one matrix or other object, and tools for cutting a file into records.

A `Line` is a pair: the number of a line, counted from 1, and its text.
"""

import io
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Literal, NamedTuple

from ..objects.reading import Reading
from ..system.source import Line, Piece, joined, too_long
from .format import Format
from .options import Options

COMMENT_MARKS = ("#", "%", "//")
_BUFFERED = 2**14  # characters

# A format's `split` yields the text of objects, but may also pass on a title that stands between
# them, or an error after which reading can go on. The only line of an error is its message.
Role = Literal["object", "title", "error"]


class Comment(NamedTuple):
    """A comment or a title. It is not `certain` if it may be meant only for an earlier record."""

    line: int
    text: str
    certain: bool = True


def _buffers(text: str) -> Iterator[io.StringIO]:
    """The text as buffers of whole lines. A single buffer would copy all of it on every pass."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BUFFERED) + 1 or len(text)
        yield io.StringIO(text[start:end], newline="\n")
        start = end


class Record(NamedTuple):
    """The text of one matrix or other object.

    Each item of `lines` is a piece of the text with the number of its first line. A piece may be
    several lines long. Census checkpoints hold a digest of the pieces, so the way in which a format
    cuts a file must not change. The same goes for the message that an error record holds, such as
    the refusal of a file that fits no format. A format's `split` sets only `lines` and `role`.
    """

    lines: tuple[Line, ...]
    role: Role = "object"
    format: Format | None = None
    comments: tuple[Comment, ...] = ()
    titles: tuple[Comment, ...] = ()
    notes: tuple[str, ...] = ()  # on how the format was chosen
    declared: bool = False  # the user or the file named the format, so it is not a guess
    reading: Reading | None = None  # the result, if it was found while the format was chosen
    parts: tuple["Record", ...] = ()  # with --kind matrices, the record of each matrix

    @property
    def line(self) -> int:
        """The number of the first line."""
        return self.lines[0][0]

    def numbered(self) -> Iterator[Line]:
        """The lines of a record that is in one piece, as `whole` makes it."""
        return enumerate(chain.from_iterable(_buffers(self.lines[0][1])), self.line)

    def words(self) -> Iterator[tuple[int, list[str]]]:
        """As `numbered`, but with each line split at spaces, and without the blank lines."""
        return ((line, words) for line, text in self.numbered() if (words := text.split()))


class LineBuffer(list[Line]):
    """Collects the lines of a record, and refuses them once they pass --max-bytes."""

    def __init__(self, options: Options) -> None:
        self._size, self._limit = 0, options.max_bytes

    def add(self, line: Line) -> None:
        self.append(line)
        self._size += len(line[1])
        if self._size > self._limit:
            raise too_long(f"line {line[0]}: the record", self._limit)

    def take(self, role: Role = "object") -> Record:
        """Return the collected lines as a record, and empty the buffer."""
        lines, self[:], self._size = tuple(self), [], 0
        return Record(lines, role)


def is_filled(text: str) -> bool:
    """Whether a line is neither blank nor a comment."""
    text = text.lstrip()
    return bool(text) and not text.startswith(COMMENT_MARKS)


def whole(pieces: Iterable[Piece], options: Options) -> Iterator[Record]:
    """Yield the whole file as a single record in one piece, with its comments left in."""
    rest = iter(pieces)
    for first in rest:
        yield Record(((first[0], joined(chain([first], rest), options.max_bytes)),))


def each_line(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each line that is neither blank nor a comment."""
    return (Record((line,)) for line in lines if is_filled(line[1]))
