"""A certificate file as the texts in it: one JSON object, or a collection with one on each line."""

from collections.abc import Iterator
from itertools import chain

from ..errors import InvalidInput
from ..streams.source import Line, Path, joined, lines_of

_BLANK = " \t"


def texts_in(path: Path, max_bytes: int) -> Iterator[Line]:
    """Each certificate's first line number and its text, one at a time."""
    lines = lines_of(path, max_bytes)
    filled = (line for line in lines if line[1].strip(_BLANK))
    first = next(filled, None)
    if first is None:
        raise InvalidInput("not a certificate: the file is empty")
    if not first[1].lstrip(_BLANK).startswith("{"):
        raise InvalidInput(f"not a certificate: line {first[0]} does not open a JSON object")
    head = [first, *filter(None, [next(filled, None)])]
    # Inside one object, only these three characters can follow a closing brace.
    goes_on = head[-1][1].lstrip(_BLANK).startswith((",", "]", "}"))
    if first[1].rstrip(_BLANK).endswith("}") and not goes_on:
        yield from chain(head, filled)
    else:
        # Blank lines are put back, so that an error names the file's own line.
        skipped = zip((1, first[0] + 1), head)
        padded = ((number, "\n" * (number - start) + text) for start, (number, text) in skipped)
        yield first[0], joined(chain(padded, lines), max_bytes)
