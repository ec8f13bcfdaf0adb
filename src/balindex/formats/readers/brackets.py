"""Matrices in brackets, from Python, NumPy, SymPy, Sage, GAP, Maple, Mathematica, PARI and MATLAB.

    array([[0, 1], [1, 0]], dtype=int8)
    m := [ [ 0, 1 ], [ 1, 0 ] ];
    {{0, 1}, {1, 0}}
    [0 1; 1 0]
    [(0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1), (1, 0, 0, 0)]

A file may hold several matrices, or a list of them. The last form, whose rows are tuples, is a
format of its own, because a list of edges looks the same.
"""

import dataclasses
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...errors import InvalidInput, excerpt
from ...objects.reading import Reading
from ...system.source import Line, too_long
from ..delimited import is_data, join_continued, split_fields, square, uncommented
from ..literals import plain, tuples_of
from ..numerals import looks_numeric
from ..options import Options
from ..records import Record
from ..refusals import at, mismatch, unfinished

_CALL = (
    r"(?:(?:np\.|numpy\.|sympy\.)?(?:array|[mM]atrix|fmpz_mat|Mat)\s*\(\s*"
    r"(?:(?:ZZ|QQ|Integers\(\))\s*,\s*)?(?P<sizes>(?:[0-9]{1,18}\s*,\s*){0,2}))?"
)
# What may stand before the opening bracket: an assignment, and a call such as `array(`.
_BEFORE = re.compile(rf"\s*(?:(?:return\s+)|[\w.]{{1,80}}\s*(?::=|=|<-)\s*)?{_CALL}")
# What may stand after the closing bracket: punctuation, and arguments such as `dtype=int8`.
_AFTER = re.compile(
    r"(?:[\s,;:)]|dtype=[\w.]+|shape=\([0-9, ]+\)|storage ?= ?rectangular|datatype ?= ?\w+)*+"
)
_BRACKET = re.compile(r"([\[\]{}])")
_GAP = re.compile(r"\s*,\s*|\s+")
_USUAL_ROW = re.compile(r"[-0-9]++(?:, [-0-9]++)*+")
# A whole matrix as Python prints it, which `_scan` splits at once.
_USUAL_LINE = re.compile(r"\[\[[-0-9, ]++(?:\], \[[-0-9, ]++)*+\]\]")
_PARTNER = {"]": "[", "}": "{"}


def _opens_bracket(text: str) -> bool:
    before = _BEFORE.match(text)
    return before is not None and text[before.end() : before.end() + 1] in ("[", "{")


@dataclass
class _Bracket:
    """A bracket that is still open, with what it holds so far: text, rows or whole matrices."""

    mark: str
    line: int
    sizes: list[int]  # as in Maple's Matrix(4, 4, [...])
    text: list[Line] = dataclasses.field(default_factory=list)
    rows: list[Line] = dataclasses.field(default_factory=list)
    matrices: bool = False


def _close(stack: list[_Bracket], mark: str, number: int) -> Iterator[Record]:
    """Close the innermost bracket with `mark`, at line `number`. Yield a matrix that ends there."""
    if not stack or stack[-1].mark != _PARTNER[mark]:
        raise at(number, f"{mark!r} closes no bracket")
    bracket = stack.pop()
    if any(size != len(bracket.rows) for size in bracket.sizes):
        stated = " by ".join(map(str, bracket.sizes))
        raise at(
            bracket.line, f"the size is given as {stated}, but {len(bracket.rows)} rows follow"
        )
    if bracket.rows or bracket.matrices:
        for line, text in bracket.text:
            if text.strip(", \t") == "...":
                raise at(line, "'...' stands for rows that were not printed; print them all")
            if text.strip(", \t"):
                raise at(line, f"{excerpt(text.strip())} stands outside the rows")
        if bracket.rows and bracket.matrices:
            raise at(bracket.line, "rows and whole matrices are mixed in one list")
        if bracket.rows:
            yield Record(tuple(bracket.rows))
        if stack:
            stack[-1].matrices = True
    elif stack:
        stack[-1].rows.append((bracket.line, " ".join(text for _, text in bracket.text)))
    else:
        rows = [
            (line, row) for line, text in bracket.text for row in text.split(";") if row.strip()
        ]
        yield Record(tuple(rows or [(bracket.line, "")]))


def _scan(number: int, text: str, stack: list[_Bracket]) -> Iterator[Record]:
    """Follow the brackets of one line, and yield the matrices that end on it, or it as a title."""
    if not stack and _USUAL_LINE.fullmatch(text):
        yield Record(tuple((number, row) for row in text[2:-2].split("], [")))
        return
    if not stack and not _opens_bracket(text):
        if _BRACKET.search(text) or is_data(split_fields(text)):
            raise at(number, f"{excerpt(text.strip())} is not the start of a matrix in brackets")
        if text.strip():
            yield Record(((number, text),), "title")
        return
    start, sizes = 0, list[int]()
    for match in _BRACKET.finditer(text + "]"):
        between, start = text[start : match.start()], match.end()
        if stack and between.strip():
            if not (stack[-1].matrices and between.strip() == ","):
                stack[-1].text.append((number, between))
        elif not stack:
            after = _AFTER.match(between)
            if not (before := _BEFORE.fullmatch(between[after.end() if after else 0 :])):
                raise at(number, f"{excerpt(between.strip())} beside a matrix cannot be read")
            sizes = list(map(int, (before["sizes"] or "").replace(",", " ").split()))
        if start > len(text):
            return
        if match[0] in _PARTNER:
            yield from _close(stack, match[0], number)
        elif len(stack) == 3:
            raise at(number, "brackets are nested too deeply: past a list of matrices")
        else:
            stack.append(_Bracket(match[0], number, [] if stack else sizes))


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each matrix, with a piece of text for each row.

    A fault becomes an error record. Reading then goes on at the next line that opens a matrix in
    its first column.
    """
    stack: list[_Bracket] = []
    size, skipping = 0, False
    for number, whole in join_continued(lines, options.max_bytes):
        text = uncommented(whole)
        restarts = text.startswith(("[[", "{{", "array(["))
        if restarts and stack and (len(stack) > 1 or stack[0].rows) and not stack[0].matrices:
            opened = stack[0].line
            yield Record(((opened, f"line {opened}: a bracket is not closed"),), "error")
            stack.clear()
        if skipping and not restarts:
            continue
        skipping, size = False, size + len(text) if stack else len(text)
        if size > options.max_bytes:
            raise too_long(f"line {number}: the matrix", options.max_bytes)
        try:
            # A matrix is passed on only once the rest of its line is known to be harmless.
            found = list(_scan(number, text, stack))
        except InvalidInput as error:
            found, skipping = [Record(((number, str(error)),), "error")], True
            stack.clear()
        if found:
            size = 0
        yield from found
    if stack:
        raise unfinished(stack[-1].line, "a bracket is not closed")


def _fields(text: str) -> list[str]:
    if _USUAL_ROW.fullmatch(text):
        return text.split(", ")
    text = text.strip().removesuffix(",").rstrip()
    return _GAP.split(text) if "," in text else text.split()


def parse(record: Record, options: Options) -> Reading:
    rows = [(line, _fields(text)) for line, text in record.lines]
    return Reading(square(rows, options.max_order), "matrix in brackets")


def parse_tuple_rows(record: Record, options: Options) -> Reading:
    """Read a matrix whose rows are tuples, as Python and Sage's `rows()` print them."""
    call, marks, found = tuples_of(record)
    rows = [(line, list(map(plain, fields))) for line, fields in found]
    if call.lower() not in ("", "matrix", "array") or not marks.endswith("("):
        raise mismatch(record.line, "these are not the rows of a matrix")
    if not all(looks_numeric(field) and field != "None" for field in rows[0][1]):
        raise mismatch(record.line, "the first row is not all numbers")
    return Reading(square(rows, options.max_order), "matrix in brackets")
