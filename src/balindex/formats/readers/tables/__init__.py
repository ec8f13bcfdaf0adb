"""Tables: matrices with one row on each line, as plain text, CSV or TSV.

    0 1 1        A triangle
    1 0 1        ,a,b,c
    1 1 0        a,0,1,1
                 b,1,0,1
                 c,1,1,0

Above its rows a table may have titles, a line with the order, and a *header* that names the
columns. A first column of *labels* may name the rows. names.py tells those names from the entries,
column_groups.py rejoins a wide table that was printed in parts, and r_matrices.py reads R's form
with numbered rows or columns.
"""

import dataclasses
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, pairwise

from ....errors import excerpt
from ....objects.reading import Reading, noted
from ....system.source import Line, too_long
from ...comments import checked_against, said_in, with_titles
from ...delimited import Row, as_titles, is_data, split_fields
from ...numerals import looks_numeric
from ...options import Options
from ...records import Record
from ...refusals import Hint, at, doubt, mismatch
from .column_groups import join_column_groups
from .names import named_matrix

# MATLAB's lines for a common factor of all entries, and for a group of columns.
_MATLAB = re.compile(
    r"\s*(1\.0+e[-+][0-9]+\s*\*|Columns? [0-9]+( through [0-9]+| and [0-9]+)?:?)\s*"
)


@dataclass
class _Run:
    """Consecutive lines of a table. `rows` and `width` count entries, and `size` characters."""

    lines: list[Line] = dataclasses.field(default_factory=list)
    rows: int = 0
    width: int = 0
    size: int = 0
    labelled: bool = False

    @property
    def number(self) -> int | None:
        """The run's number, if it consists of a single whole number."""
        text = self.lines[0][1].strip(" \t,;") if len(self.lines) == 1 else ""
        return int(text) if text.isascii() and text.isdigit() and len(text) < 19 else None

    def add(self, other: "_Run") -> None:
        self.lines += other.lines
        self.rows, self.size = self.rows + other.rows, self.size + other.size
        if other.width:
            self.width, self.labelled = other.width, other.labelled

    @property
    def complete(self) -> bool:
        """Whether the rows form a square, perhaps under a header of numbers.

        A run with more rows than that may be the first group of columns of a wide table.
        """
        most = self.width if self.labelled else self.width + 1
        return 0 < self.width <= self.rows <= most


def _runs(lines: Iterable[Line], options: Options) -> Iterator[_Run]:
    """Yield runs that end at a blank line or a comment, or at a title or order below a square."""
    run = _Run()
    rows = ((line, split_fields(line[1])) for line in join_column_groups(lines, options.max_bytes))
    for (line, fields), (_, below) in pairwise(chain(rows, [((0, ""), [])])):
        data = is_data(fields)
        order = len(fields) == 1 < run.width and fields[0] == str(len(below))
        if run.lines and (not fields or (run.complete and (order or not data))):
            yield run
            run = _Run()
        if fields:
            run.lines.append(line)
            run.size += len(line[1])
            if data:
                run.labelled = not looks_numeric(fields[0])
                run.rows += 1
                run.width = len(fields) - 1 if run.labelled else len(fields)
            if run.size > options.max_bytes:
                raise too_long(f"line {line[0]}: the matrix", options.max_bytes)
            if min(run.rows, run.width) > options.max_order + 2:
                break  # `parse` will refuse this matrix for its order
    if run.lines:
        yield run


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each matrix.

    Blank lines divide matrices, unless the matrix so far lacks rows that the next run supplies.
    """
    held, first = _Run(), True
    for run in _runs(lines, options):
        if held.number:  # a lone number is the order of the next matrix, or a matrix of order 1
            apart = run.width == 1 or (held.number != run.width and not first)
        else:
            fewest = 1 if held.width == run.width else 2  # one row of another width is a title
            apart = held.rows >= fewest and run.complete
        if apart:
            yield Record(tuple(held.lines))
            held, first = _Run(), False
        if held.number:
            held.rows = held.width = 0
        held.add(run)
        if held.size > options.max_bytes:
            raise too_long(f"line {run.lines[0][0]}: the matrix", options.max_bytes)
        may_be_order = (held.number or 0) > 1 and options.header is not False
        if held.complete and not may_be_order:
            yield Record(tuple(held.lines))
            held, first = _Run(), False
    if held.lines:
        yield Record(tuple(held.lines))


def _is_sizes(fields: list[str], below: list[Row]) -> bool:
    """Whether the fields are `n` or `n n`, and the rows below show that they are not entries."""
    if len(below) < 2 or len(fields) > 2 or len(set(fields)) > 1 or not fields[0].isdecimal():
        return False
    return len(fields) < len(below[-1][1]) or (fields == ["2", "2"] and len(below) == 2)


def _take_apart(record: Record) -> tuple[list[Row], list[Row], list[Row]]:
    """Return the line with the order (as a list of one or none), the text above, and the rows."""
    for line, text in record.lines:
        if _MATLAB.fullmatch(text):
            raise at(line, "MATLAB scaled or wrapped this display; save it with writematrix")
    rows = [(line, split_fields(text)) for line, text in record.lines]
    sizes: list[Row] = []
    above: list[Row] = []
    for k, (line, fields) in enumerate(rows):
        if not is_data(fields):
            above.append((line, fields))
        elif not sizes and _is_sizes(fields, rows[k + 1 :]):
            sizes.append((line, fields))
        else:
            rows = rows[k:]
            break
    else:
        if [len(fields) for _, fields in above[-2:]] != [2, 2] or above[-2][1][0]:
            line, text = record.lines[0]
            raise mismatch(line, f"{excerpt(text)} is not part of a matrix; start a comment with #")
        rows = [above.pop()]  # one entry, with a header and a label
    while all(len(fields) > 1 and not fields[0] for _, fields in rows):
        rows = [(line, fields[1:]) for line, fields in rows]
        above = [(line, fields if fields[0] else fields[1:]) for line, fields in above]
    return sizes, above, rows


def parse(record: Record, options: Options) -> Reading:
    """Read a table, with a note on each line above it that was taken for an order or a title."""
    sizes, above, rows = _take_apart(record)
    reading, titles = named_matrix(above, rows, options)
    unread = len(titles)
    if titles and titles[-1][1][0][:1].isalpha():
        unread -= 1  # the last title may be the name of the matrix
    if unread > len(rows) == 1 and not (record.declared or options.header):
        way = Hint(
            {"format": "matrix"}, "reads it as a matrix of order 1, under titles", retry=False
        )
        raise doubt(rows[0][0], "this number follows lines that could not be read", way)
    if sizes:
        line, (order, *_) = sizes[0]
        if order != str(len(reading.entries)):
            problem = f"the file gives the order as {order[:20]}, but it is {len(reading.entries)}"
            if line + 1 < record.lines[1][0] and line == record.line:
                raise at(line, f"{problem}; --no-header reads that number as a matrix of its own")
            raise (at if len(rows) > 3 else mismatch)(line, problem)  # few rows may be edges
        reading = noted(reading, f"line {line} gives the order")
    if above and above[-1] not in titles and len(rows[0][1]) == len(rows):
        # No labels confirm this header, so what it says is checked as if it were a title.
        reading = noted(reading, f"line {above[-1][0]} taken as the names of the columns")
        reading = checked_against(reading, said_in(as_titles(above[-1:]), options), options)
    return with_titles(reading, as_titles(titles), options)
