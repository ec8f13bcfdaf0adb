"""Finds the text of each certificate in a file.

A file holds either a single JSON object, which may span many lines, or a *collection* with one
object on each line.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from .. import limits
from ..checker.decode import FORMAT
from ..checker.json_text import parse
from ..errors import InvalidInput
from ..system.source import Line, Meter, Path, joined, lines_of

_BLANK = " \t"
# A certificate's size counts for at most this many times the bytes read, so that compressed
# spaces cannot buy it a much larger bound on work.
_PACKING = 8
# Where one certificate ends and balindex begins the next. No single JSON value holds these bytes.
_BOUNDARY = b'}\n{"format":"%b"' % FORMAT.encode()


class Text(NamedTuple):
    """The text of one certificate, the line where it starts, and its size for the bound on work."""

    line: int
    text: str
    size: int


class _Growth:
    """Counts the unpacked bytes of gzipped certificates, for the limit on their growth.

    Honest certificates compress as well as any bomb, so only what would make a single certificate
    too large is counted. The count starts again with each certificate of a collection. Signs and
    digits are left out, up to `GZIP_DIGITS` for each comma, since a number costs far more to hold
    than one more digit does.
    """

    def __init__(self) -> None:
        self._tail = b""  # A boundary may be split between two calls.

    def __call__(self, grown: int, data: bytes) -> int:
        seen = self._tail + data
        self._tail = seen[1 - len(_BOUNDARY) :]
        if _BOUNDARY in seen:
            return 0
        others = len(data.translate(None, b"-0123456789"))
        return grown + max(others, len(data) - limits.GZIP_DIGITS * data.count(b","))


def _is_collection(first: str, second: str) -> bool:
    """Whether a file that begins with these two lines, blank ones aside, is a collection.

    It is if the first line ends an object, or if the second line is a certificate by itself.
    Neither can happen at the start of a single certificate.
    """
    # Inside one object, only these three characters can follow a closing brace.
    if first.startswith("{") and first.endswith("}") and not second.startswith((",", "]", "}")):
        return True
    if first.startswith("<?xml"):  # Such a line can name an encoding that no certificate has.
        return False
    with suppress(InvalidInput):  # The first line may be damaged.
        value = parse(second)
        return isinstance(value, dict) and "format" in value
    return False


def _split(lines: Iterator[Line], max_bytes: int) -> Iterator[Line]:
    """Each certificate's first line number and whole text."""
    filled = (line for line in lines if line[1].strip(_BLANK))
    first, second = next(filled, None), next(filled, None)
    if first is None:
        raise InvalidInput("not a certificate: the file is empty")
    opening = first[1].strip(_BLANK)
    head = [first, second] if second else [first]
    if _is_collection(opening, second[1].strip(_BLANK) if second else ""):
        yield from chain(head, filled)
    elif opening.startswith("{"):
        # Blank lines are put back, so that an error names the file's own line.
        skipped = zip((1, first[0] + 1), head)
        padded = ((number, "\n" * (number - start) + text) for start, (number, text) in skipped)
        yield first[0], joined(chain(padded, lines), max_bytes)
    else:
        raise InvalidInput(
            f"not a certificate: line {first[0]} does not open a JSON object; to make a "
            "certificate from a graph or matrix, run `balindex solve FILE -o CERT`"
        )


def texts_in(path: Path, max_bytes: int) -> Iterator[Text]:
    """The text of each certificate in the file, one at a time."""
    meter = Meter()
    lines = lines_of(path, max_bytes, meter=meter, growth=_Growth(), strict=True)
    for line, text in _split(lines, max_bytes):
        yield Text(line, text, min(len(text), _PACKING * meter.total))
