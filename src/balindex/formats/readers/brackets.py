"""Matrices in brackets, from Python, NumPy, SymPy, GAP, Maple, Mathematica, PARI and MATLAB."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ...errors import InvalidInput, excerpt
from ...objects.reading import Reading
from ...system.source import Line, too_long
from ..text.delimited import is_data, split_cells, square, uncommented, unwrapped
from ..text.options import Options
from ..text.record import Record
from ..text.refusals import Unfinished, at

_CALL = (
    r"(?:(?:np\.|numpy\.|sympy\.)?(?:array|[mM]atrix|fmpz_mat|Mat)\s*\(\s*"
    r"(?:(?:ZZ|QQ|Integers\(\))\s*,\s*)?(?P<sizes>(?:[0-9]{1,18}\s*,\s*){0,2}))?"
)
_BEFORE = re.compile(rf"\s*(?:(?:return\s+)|[\w.]{{1,80}}\s*(?::=|=|<-)\s*)?{_CALL}")
_AFTER = re.compile(
    r"(?:[\s,;:)]|dtype=[\w.]+|shape=\([0-9, ]+\)|storage ?= ?rectangular|datatype ?= ?\w+)*+"
)
_BRACKET = re.compile(r"([\[\]{}])")
_GAP = re.compile(r"\s*,\s*|\s+")
_USUAL_ROW = re.compile(r"[-0-9]++(?:, [-0-9]++)*+")
_USUAL_LINE = re.compile(r"\[\[[-0-9, ]++(?:\], \[[-0-9, ]++)*+\]\]")  # Python's; read at once
_PARTNER = {"]": "[", "}": "{"}


def _opens_bracket(text: str) -> bool:
    before = _BEFORE.match(text)
    return before is not None and text[before.end() : before.end() + 1] in ("[", "{")


@dataclass
class _Group:
    """An open bracket. It holds text, or rows, or whole matrices."""

    mark: str
    line: int
    sizes: list[int]  # as in Maple's Matrix(4, 4, [...])
    text: list[Line] = field(default_factory=list)
    rows: list[Line] = field(default_factory=list)
    matrices: bool = False


def _close(stack: list[_Group], mark: str, number: int) -> Iterator[Record]:
    if not stack or stack[-1].mark != _PARTNER[mark]:
        raise at(number, f"{mark!r} closes no bracket")
    group = stack.pop()
    if any(size != len(group.rows) for size in group.sizes):
        stated = " by ".join(map(str, group.sizes))
        raise at(group.line, f"the size is given as {stated}, but {len(group.rows)} rows follow")
    if group.rows or group.matrices:
        for line, text in group.text:
            if text.strip(", \t") == "...":
                raise at(line, "'...' stands for rows that were not printed; print them all")
            if text.strip(", \t"):
                raise at(line, f"{excerpt(text.strip())} stands outside the rows")
        if group.rows and group.matrices:
            raise at(group.line, "rows and whole matrices are mixed in one list")
        if group.rows:
            yield Record(tuple(group.rows))
        if stack:
            stack[-1].matrices = True
    elif stack:
        stack[-1].rows.append((group.line, " ".join(text for _, text in group.text)))
    else:
        rows = [(line, row) for line, text in group.text for row in text.split(";") if row.strip()]
        yield Record(tuple(rows or [(group.line, "")]))


def _scan(number: int, text: str, stack: list[_Group]) -> Iterator[Record]:
    if not stack and _USUAL_LINE.fullmatch(text):
        yield Record(tuple((number, row) for row in text[2:-2].split("], [")))
        return
    if not stack and not _opens_bracket(text):
        if _BRACKET.search(text) or is_data(split_cells(text)):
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
            stack.append(_Group(match[0], number, [] if stack else sizes))


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """After a fault, reading goes on at the next line that opens a matrix from its margin."""
    stack: list[_Group] = []
    size, lost = 0, False
    for number, whole in unwrapped(lines, options.max_bytes):
        text = uncommented(whole)
        restarts = text.startswith(("[[", "{{", "array(["))
        if restarts and stack and (len(stack) > 1 or stack[0].rows) and not stack[0].matrices:
            opened = stack[0].line
            yield Record(((opened, f"line {opened}: a bracket is not closed"),), "error")
            stack.clear()
        if lost and not restarts:
            continue
        lost, size = False, size + len(text) if stack else len(text)
        if size > options.max_bytes:
            raise too_long(f"line {number}: the matrix", options.max_bytes)
        try:
            # A matrix is passed on only once the rest of its line is known to be harmless.
            found = list(_scan(number, text, stack))
        except InvalidInput as error:
            found, lost = [Record(((number, str(error)),), "error")], True
            stack.clear()
        size *= not found
        yield from found
    if stack:
        raise Unfinished(stack[-1].line, "a bracket is not closed")


def _cells(text: str) -> list[str]:
    if _USUAL_ROW.fullmatch(text):
        return text.split(", ")
    text = text.strip().removesuffix(",").rstrip()
    return _GAP.split(text) if "," in text else text.split()


def parse(record: Record, options: Options) -> Reading:
    rows = [(line, _cells(text)) for line, text in record.lines]
    return Reading(square(rows, options.max_order), "matrix in brackets")
