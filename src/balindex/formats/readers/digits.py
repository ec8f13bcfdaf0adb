"""Matrices with one character for each entry: digits, or the signs `+`, `-` and `0`.

    011        ++++
    101        +-+-
    110        ++--
               +--+

A title, or a line with the order, may stand above a matrix.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from operator import mul

from ... import limits
from ...algebra.matrix import Matrix
from ...objects.reading import Reading, noted
from ...system.source import Line
from ..delimited import is_data, not_square, split_fields, uncommented
from ..options import Options
from ..records import LineBuffer, Record, is_filled
from ..refusals import at, expected, mismatch

_ROW = re.compile(r"[0-9]+|[-+−0]+|[-+−0](?:[ \t]+[-+−0])++")
_VALUES = {"+": 1, "-": -1, "−": -1} | {str(k): k for k in range(10)}
# From this order on, a square of digits is unlikely to be symmetric by accident.
_PACKED = 5


def _row(text: str) -> str:
    """The line's entries as one string, or "" if the line is not a row of digits or signs."""
    text = uncommented(text).strip()
    return "".join(text.split()) if _ROW.fullmatch(text) else ""


def _is_order(first: str, second: str) -> bool:
    """Whether the first row is really the order of a matrix that starts with the second."""
    return first == str(len(second)) and len(first) < len(second)


def _is_plainly_complete(rows: list[str]) -> bool:
    """Whether a square is symmetric, or has each row orthogonal to the next (as if Hadamard)."""
    if "+" in rows[0] + rows[1]:
        signs = ([_VALUES.get(sign, 0) for sign in row] for row in rows)
        if not any(sum(map(mul, *pair)) for pair in pairwise(signs)):
            return True
    return len(rows) >= _PACKED and rows == list(map("".join, zip(*rows)))


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each matrix.

    A matrix ends at a blank line, a title or an order. If it is plainly complete, the next matrix
    may follow with nothing between them.
    """
    held = LineBuffer(options)
    rows: list[str] = []
    count = 0
    for line in lines:
        row, n = _row(line[1]), len(rows[0]) if rows else 0
        text = not row and is_filled(line[1]) and not is_data(split_fields(line[1]))
        if len(rows) == 1 and _is_order(rows[0], row):
            rows = []
        elif rows == [str(count + 1)] and len(row) >= _PACKED + len(rows[0]):
            yield held.take("title")  # a catalogue numbers its matrices
            rows = []
        elif len(rows) >= n > 0 and (text or n > 1 or rows[0] in ("0", "1")):
            # The rows are enough for a square. (A lone digit above 1 may be an order instead.)
            packed = len(rows) == n > 1 and _is_plainly_complete(rows)
            if not row or packed or (n > 1 and len(row) < n):
                yield held.take()
                rows, count = [], count + 1
        if text and not held:
            yield Record((line,), "title")
        elif is_filled(line[1]):
            held.add(line)
            rows.append(row or "?")
    if held:
        yield held.take()


def parse(record: Record, options: Options) -> Reading:
    lines, rows = record.lines, [_row(text) for _, text in record.lines]
    ordered = len(rows) > 1 and _is_order(rows[0], rows[1])
    if ordered:
        lines, rows = lines[1:], rows[1:]
    n = len(rows[0])
    for k, ((line, text), row) in enumerate(zip(lines, rows), 1):
        if not row:
            raise expected(line, "a row of digits, or of + and -", text)
        if len(row) != n:
            raise mismatch(
                line, f"the matrix is ragged: row {k} has {len(row)} digits, row 1 has {n}"
            )
    if len(rows) != n:
        raise not_square(lines[0][0], len(rows), n)
    limits.check_order(n, options.max_order)
    used = set().union(*rows)
    signs = not used.isdisjoint("+-−")
    if signs and not used.issubset("+-−0"):
        raise at(lines[0][0], "rows of signs and rows of digits are mixed")
    matrix = Matrix([tuple(map(_VALUES.__getitem__, row)) for row in rows])
    reading = Reading(matrix, "rows of signs" if signs else "rows of digits")
    return noted(reading, f"line {record.line} gives the order") if ordered else reading
