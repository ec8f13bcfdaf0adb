"""One line of delimited text as cells; and rows of cells as a square matrix."""

import csv
import re
from collections.abc import Sequence

from ... import limits
from ...algebra.matrix import Matrix
from .numerals import Numerals, looks_numeric
from .options import at

Row = tuple[int, list[str]]

# A spreadsheet's error value is a bad entry, not a comment.
_COMMENT = re.compile(r"(?:^|\s)(?:#(?!DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!)|%|//)")
_QUOTED = re.compile(r'"[^"]*"')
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
    text = uncommented(text)
    inner = text.strip()
    if inner.startswith("[") and inner.removesuffix(",").endswith("]"):
        text = inner.removesuffix(",")[1:-1]  # a row as Sage prints it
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


def square(rows: Sequence[Row], limit: int, hint: str = "") -> Matrix:
    """The rows as a matrix, or an error that names the line."""
    first, width = rows[0][0], len(rows[0][1])
    limits.check_order(min(width, len(rows)), limit)
    for k, (line, cells) in enumerate(rows, 1):
        if len(cells) != width:
            raise at(
                line, f"the matrix is ragged: row {k} has {len(cells)} entries, row 1 has {width}"
            )
    if not width:
        raise at(first, "the matrix is empty")
    numerals = Numerals()
    matrix = Matrix([numerals.row(cells, line, k) for k, (line, cells) in enumerate(rows, 1)])
    if width != len(rows):
        raise at(first, f"the matrix is not square: {len(rows)} rows of {width} entries{hint}")
    return matrix
