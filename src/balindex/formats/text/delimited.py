"""One line of delimited text as cells; and rows of cells as a square matrix."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

from ... import limits
from ...algebra.matrix import Matrix
from ...system.source import Line, too_long
from .numerals import Numerals, looks_numeric
from .refusals import Mismatch, Unfinished, at

Row = tuple[int, list[str]]

# A spreadsheet's error value is a bad entry, not a comment.
_COMMENT = re.compile(r"(?:^|\s)(?:#(?!DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!)|%|//)")
_SPACED, _COMMAS = re.compile(r"[-0-9 ]*+"), re.compile(r"[-0-9A-Za-z_.,]++")  # the usual lines
_MAPLE, _TALL = re.compile(r"\A\w+ := (?=\[)"), str.maketrans("⎡⎢⎣⎤⎥⎦", "[[[]]]")  # on a screen
_QUOTED = re.compile(r'"[^"]*"')
_TUPLE = re.compile(r"\((?:[^()]|\([^()]*\))*+\)")
_MASKS = "\ud800\ud801"  # no decoded line holds these
_HIDE, _SHOW = str.maketrans(" ,", _MASKS), str.maketrans(_MASKS, " ,")
_WORD = re.compile(r'"([^"]*)"|(\S+)')
_DECIMAL_COMMA = re.compile(r"[-+−]?[0-9]+,([0-9]{1,2}|[0-9]{4,}|[0-9]+[eE][-+]?[0-9]+)")
_GROUPED = re.compile(r"[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}")


def _masked(text: str) -> str:
    return _QUOTED.sub(lambda match: "x" * len(match[0]), text) if '"' in text else text


def uncommented(text: str) -> str:
    if "#" not in text and "%" not in text and "//" not in text:
        return text
    found = _COMMENT.search(_masked(text))
    return text[: found.start()] if found else text


def unwrapped(lines: Iterable[Line], max_bytes: int) -> Iterator[Line]:
    """GAP breaks long lines with a backslash, even inside a number."""
    held: list[str] = []
    size = number = 0
    for number, text in lines:
        if text.endswith("\\"):
            held.append(text[:-1])
            size += len(text)
            if size > max_bytes:
                raise too_long(f"line {number}", max_bytes)
        else:
            yield number - len(held), "".join([*held, text])
            held, size = [], 0
    if held:
        yield number, "".join(held)


def _regional(cell: str) -> str:
    """Where semicolons divide, a comma is a decimal point, and 1.000 may be one or a thousand."""
    if _DECIMAL_COMMA.fullmatch(cell):
        return cell.replace(",", ".")
    return f"{cell} (a thousands mark?)" if _GROUPED.fullmatch(cell) else cell


def _delimited(text: str, delimiter: str) -> list[str]:
    if '"' in text:
        try:
            return next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            pass
    return text.split(delimiter)


def split_cells(text: str) -> list[str]:
    """Cells divided by tabs, semicolons, commas or spaces, less comments and empty ends."""
    if _SPACED.fullmatch(text):
        return text.split()
    if _COMMAS.fullmatch(text) and text[-1] != ",":
        return text.split(",")
    text = uncommented(text)
    if "(" not in text:
        return _cells(text)
    hidden = _TUPLE.sub(lambda found: found[0].translate(_HIDE), text)  # a tuple is one name
    return [cell.translate(_SHOW) for cell in _cells(hidden)]


def _cells(text: str) -> list[str]:
    inner = text.strip()
    if inner[-1:] in "]⎤⎥⎦":
        inner = _MAPLE.sub("", inner).translate(_TALL)
    if inner.startswith("[") and inner.removesuffix(",").endswith("]"):
        text = inner.removesuffix(",")[1:-1].replace("|", " ")  # a row as Sage prints it
        if not text.strip("-+"):
            return []  # the rule between its blocks
    elif inner.endswith(";") and inner.count(";") == 1:
        text = inner[:-1]
    bare = _masked(text)
    marks = ("\t" if ",\t" not in bare and ";\t" not in bare else ";", ";", ",")
    delimiter = next((mark for mark in marks if mark in bare.strip() or bare[:1] == mark), None)
    if delimiter is None:
        return [a or b for a, b in _WORD.findall(text)] if '"' in text else text.split()
    cells = [cell.strip() for cell in _delimited(text, delimiter)]
    while cells and not cells[-1]:
        cells.pop()
    if delimiter == ";":
        return [_regional(cell) for cell in cells]
    if delimiter == "\t" and " " in bare.strip() and all(map(looks_numeric, text.split())):
        return [word for cell in cells for word in cell.split() or [""]]
    return cells


def is_data(cells: Sequence[str]) -> bool:
    """A row of entries, perhaps after a label, rather than a title or a row of names."""
    filled = [cell for cell in cells[:9] if cell]
    numeric = sum(map(looks_numeric, filled))
    if filled and looks_numeric(filled[0]):
        return 2 * numeric >= len(filled)
    return numeric >= 2 and 2 * numeric > len(filled)


def width_of(rows: Sequence[Row]) -> int:
    width = len(rows[0][1])
    for k, (line, cells) in enumerate(rows, 1):
        if len(cells) != width:
            raise Mismatch(
                line, f"the matrix is ragged: row {k} has {len(cells)} entries, row 1 has {width}"
            )
    return width


def not_square(line: int, height: int, width: int) -> Mismatch:
    refusal = Unfinished if height < width else Mismatch
    return refusal(line, f"the matrix is not square: {height} rows of {width} entries")


def entries(rows: Sequence[Row]) -> list[tuple[int, ...]]:
    numerals = Numerals()
    return [numerals.row(cells, line, k) for k, (line, cells) in enumerate(rows, 1)]


def square(rows: Sequence[Row], limit: int) -> Matrix:
    """The rows as a matrix, or an error that names the line."""
    limits.check_order(min(len(rows[0][1]), len(rows)), limit)
    first, width = rows[0][0], width_of(rows)
    if not width:
        raise at(first, "the matrix is empty")
    for line, cells in rows if width != len(rows) else ():
        if "..." in cells:
            raise at(line, "'...' stands for entries that were not printed; print them all")
    if width != len(rows):
        raise not_square(first, len(rows), width)
    return Matrix(entries(rows))
