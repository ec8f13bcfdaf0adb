"""A certificate file as the texts in it: one JSON object, or a collection with one on each line."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from ..checker.values import parse
from ..errors import InvalidInput
from ..system.source import Line, Meter, Path, joined, lines_of

_BLANK = " \t"
_PACKING = 8


class Text(NamedTuple):
    """One certificate. `size` sets its bound on work, and compression cannot inflate it far."""

    line: int
    text: str
    size: int


def _is_collection(first: str, second: str) -> bool:
    """Neither sign can be seen on the first two lines of a single certificate."""
    # Inside one object, only these three characters can follow a closing brace.
    if first.startswith("{") and first.endswith("}") and not second.startswith((",", "]", "}")):
        return True
    with suppress(InvalidInput):  # the first line may be a damaged one
        value = parse(second)
        return isinstance(value, dict) and "format" in value
    return False


def _split(lines: Iterator[Line], max_bytes: int) -> Iterator[Line]:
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
        raise InvalidInput(f"not a certificate: line {first[0]} does not open a JSON object")


def texts_in(path: Path, max_bytes: int) -> Iterator[Text]:
    """Each certificate, one at a time."""
    meter = Meter()
    for line, text in _split(lines_of(path, max_bytes, meter=meter), max_bytes):
        yield Text(line, text, min(len(text), _PACKING * meter.total))
