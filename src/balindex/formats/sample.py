"""The start of a file, on which its reader is chosen."""

import re
from collections.abc import Iterator

from ..system.source import Line, too_long
from .text.record import is_filled

_LINES, _BYTES, _PASSED = 40, 2**20, 100_000
_WIDTH = 4096


def _unfenced(lines: Iterator[Line]) -> Iterator[Line]:
    """A Markdown fence, copied along with what it holds, counts as a blank line."""
    for line in lines:
        fence = line[1].startswith("```") and re.fullmatch(r"```[a-z]{0,12}\s*", line[1])
        yield (line[0], "") if fence else line


class Sample:
    """`lines` start at the first that is not blank, and `rest` goes on after them."""

    def __init__(self, lines: Iterator[Line], suffix: str, max_bytes: int) -> None:
        self.lines: list[Line] = []
        self.rest, self.suffix, self.ended = _unfenced(lines), suffix, False
        self._max_bytes, self._size, self._telling, self._wanted = max_bytes, 0, 0, 0
        self.grow()
        kept = [text.strip() for _, text in self.lines if text.strip()]
        self.text = "\n".join(x if len(x) < _WIDTH else x[:_WIDTH] + x[-9:] for x in kept)
        self.is_bare = not self.text.strip("-0123456789 ,\t\n")  # so it has no mark to look for

    @property
    def first(self) -> int:
        """The number of the first line that is neither blank nor a comment."""
        return next((line for line, text in self.lines if is_filled(text)), self.lines[0][0])

    @property
    def can_grow(self) -> bool:
        return not self.ended and self._size <= _BYTES and len(self.lines) < _PASSED

    def grow(self) -> None:
        """Take more lines. Comments, those of DIMACS too, do not count towards them."""
        self._wanted = 16 * self._wanted or _LINES
        for line in self.rest:
            text = line[1].strip()
            if text or self.lines:
                self.lines.append(line)
            self._size += len(line[1]) + 1
            if self._size > self._max_bytes and not self._telling and not is_filled(text):
                raise too_long(f"line {line[0]}: the record", self._max_bytes)
            if is_filled(text) and text[:2] not in ("c", "c ", "c\t"):
                self._telling += 1
            if (
                self._telling == self._wanted
                or (self._telling and not self.can_grow)
                or len(self.lines) == _PASSED
            ):
                return
        self.ended = True

    def filled(self) -> list[str]:
        return [text for text in self.text.split("\n") if is_filled(text)]
