"""Splits a line of delimited text into its fields, and makes a square matrix of rows of fields.

A *field* is the text between two delimiters, which may be tabs, semicolons, commas or spaces.
"""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

from .. import limits
from ..algebra.matrix import Matrix
from ..errors import counted
from ..system.source import Line, too_long
from .numerals import NOT_PRINTED, Numerals, looks_numeric
from .records import Comment
from .refusals import BLOCKS_ADVICE, Refusal, at, mismatch, unfinished

# The number of a line, and its fields.
Row = tuple[int, list[str]]

# The start of a comment. A spreadsheet's error value, such as #N/A, is a bad entry instead.
_COMMENT = re.compile(r"(?:^|\s)(?:#(?!DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!)|%|//)")
# The commonest kinds of line, which `split_fields` splits at once.
_SPACED, _COMMAS = re.compile(r"[-0-9 ]*+"), re.compile(r"[-0-9A-Za-z_.,]++")
# Maple's display puts `A := ` before the middle row, and may draw tall brackets.
_MAPLE_NAME, _TALL_BRACKETS = re.compile(r"\A\w+ := (?=\[)"), str.maketrans("⎡⎢⎣⎤⎥⎦", "[[[]]]")
_QUOTED = re.compile(r'"[^"]*"')
_TUPLE = re.compile(r"\((?:[^()]|\([^()]*\))*+\)")
# Stand-ins for the spaces and commas inside a tuple. No decoded line holds these surrogates.
_MASKS = "\ud800\ud801"
_HIDE, _SHOW = str.maketrans(" ,", _MASKS), str.maketrans(_MASKS, " ,")
_WORD = re.compile(r'"([^"]*)"|(\S+)')
_DECIMAL_COMMA = re.compile(r"[-+−]?[0-9]+,([0-9]{1,2}|[0-9]{4,}|[0-9]+[eE][-+]?[0-9]+)")
_THOUSANDS = re.compile(r"[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}")


def _without_quoted(text: str) -> str:
    """The text with each quoted string overwritten by as many letters x."""
    return _QUOTED.sub(lambda match: "x" * len(match[0]), text) if '"' in text else text


def uncommented(text: str) -> str:
    """The line up to the start of its comment, if it has one outside quotes."""
    if "#" not in text and "%" not in text and "//" not in text:
        return text
    found = _COMMENT.search(_without_quoted(text))
    return text[: found.start()] if found else text


def join_continued(lines: Iterable[Line], max_bytes: int) -> Iterator[Line]:
    """Join each line that ends in a backslash to the next. GAP breaks even numbers this way."""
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


def _regional(field: str) -> str:
    """Translate a field of a file with semicolons, where a comma is the decimal point.

    There 1.000 may mean one or a thousand, so it gets a remark that makes it fail as a number.
    """
    if _DECIMAL_COMMA.fullmatch(field):
        return field.replace(",", ".")
    return f"{field} (a thousands mark?)" if _THOUSANDS.fullmatch(field) else field


def _delimited(text: str, delimiter: str) -> list[str]:
    if '"' in text:
        try:
            return next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            pass
    return text.split(delimiter)


def split_fields(text: str) -> list[str]:
    """The fields of a line, without its comment and without empty fields at its end.

    >>> split_fields('a, "b, c", (1, 2),  # a comment')
    ['a', 'b, c', '(1, 2)']
    """
    if _SPACED.fullmatch(text):
        return text.split()
    if _COMMAS.fullmatch(text) and text[-1] != ",":
        return text.split(",")
    text = uncommented(text)
    if "(" not in text:
        return _plain_fields(text)
    hidden = _TUPLE.sub(lambda found: found[0].translate(_HIDE), text)  # a tuple is one name
    return [field.translate(_SHOW) for field in _plain_fields(hidden)]


def _plain_fields(text: str) -> list[str]:
    """Split a line that has no comment. Tabs go before semicolons, commas and spaces."""
    inner = text.strip()
    if inner[-1:] in "]⎤⎥⎦":
        inner = _MAPLE_NAME.sub("", inner).translate(_TALL_BRACKETS)
    if inner.startswith("[") and inner.removesuffix(",").endswith("]"):
        text = inner.removesuffix(",")[1:-1].replace("|", " ")  # a row as Sage prints it
        if not text.strip("-+"):
            return []  # a horizontal rule, such as [---+---]
    elif inner.endswith(";") and inner.count(";") == 1:
        text = inner[:-1]
    bare = _without_quoted(text)
    marks = ("\t" if ",\t" not in bare and ";\t" not in bare else ";", ";", ",")
    delimiter = next((mark for mark in marks if mark in bare.strip() or bare[:1] == mark), None)
    if delimiter is None:
        return [a or b for a, b in _WORD.findall(text)] if '"' in text else text.split()
    fields = [field.strip() for field in _delimited(text, delimiter)]
    while fields and not fields[-1]:
        fields.pop()
    if delimiter == ";":
        return [_regional(field) for field in fields]
    if delimiter == "\t" and " " in bare.strip() and all(map(looks_numeric, text.split())):
        return [word for field in fields for word in field.split() or [""]]
    return fields


def is_data(fields: Sequence[str]) -> bool:
    """Whether the fields are a row of entries, perhaps after a label, and not a title or header."""
    filled = [field for field in fields[:9] if field]
    numeric = sum(map(looks_numeric, filled))
    if filled and looks_numeric(filled[0]):
        return 2 * numeric >= len(filled)
    return numeric >= 2 and 2 * numeric > len(filled)


def as_titles(rows: Iterable[Row]) -> list[Comment]:
    """These rows as lines of text again, once they have turned out to be titles."""
    return [Comment(line, " ".join(fields)) for line, fields in rows]


def width_of(rows: Sequence[Row]) -> int:
    """The number of fields that each row has. Rows of unequal length are a mismatch."""
    width = len(rows[0][1])
    for k, (line, fields) in enumerate(rows, 1):
        if len(fields) != width:
            raise mismatch(
                line, f"the matrix is ragged: row {k} has {len(fields)} entries, row 1 has {width}"
            )
    return width


def not_square(line: int, height: int, width: int, may_be_blocks: bool = False) -> Refusal:
    """The error for a matrix that is not square. With too few rows, more may yet follow.

    With `may_be_blocks`, the error also says how to read the rows as the blocks of a hypergraph.
    """
    refusal = unfinished if height < width else mismatch
    size = f"{counted(height, 'row')} of {width} {'entry' if width == 1 else 'entries'}"
    problem = f"the matrix is not square: {size}"
    if height > width > 1 and height % width == 0:
        problem += "; if these are several matrices, put a blank line between them"
    elif may_be_blocks:
        problem += BLOCKS_ADVICE
    return refusal(line, problem)


def entries(rows: Sequence[Row]) -> list[tuple[int, ...]]:
    """The fields of the rows as integers."""
    numerals = Numerals()
    return [numerals.row(fields, line, k) for k, (line, fields) in enumerate(rows, 1)]


def square(rows: Sequence[Row], limit: int) -> Matrix:
    """The rows as a square matrix of order at most `limit`, or an error that names the line."""
    limits.check_order(min(len(rows[0][1]), len(rows)), limit)
    first, width = rows[0][0], width_of(rows)
    if not width:
        raise at(first, "the matrix is empty")
    if width != len(rows):
        for line, fields in rows:
            if "..." in fields:
                raise at(line, NOT_PRINTED)
        may_be_blocks = width > 2 and all(len(set(fields)) == width for _, fields in rows)
        raise not_square(first, len(rows), width, may_be_blocks)
    return Matrix(entries(rows))
