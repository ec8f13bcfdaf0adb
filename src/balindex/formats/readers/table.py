"""Matrices with one row on each line: plain text, CSV and TSV, with titles, headers and labels."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise

from ...errors import excerpt
from ...objects.reading import Reading, noted
from ...system.source import Line, too_long
from ..text.agreement import agreed, said_in, titled
from ..text.column_blocks import unwrapped
from ..text.delimited import Row, is_data, split_cells
from ..text.numerals import looks_numeric
from ..text.options import Options
from ..text.record import Record
from ..text.refusals import Doubt, Mismatch, at, choice
from ..text.table_names import named_matrix

_MATLAB = re.compile(
    r"\s*(1\.0+e[-+][0-9]+\s*\*|Columns? [0-9]+( through [0-9]+| and [0-9]+)?:?)\s*"
)


@dataclass
class _Run:
    """Lines gathered for one matrix."""

    lines: list[Line] = field(default_factory=list)
    rows: int = 0
    width: int = 0
    size: int = 0
    labelled: bool = False

    @property
    def number(self) -> int | None:
        """The number that is all that it holds."""
        text = self.lines[0][1].strip(" \t,;") if len(self.lines) == 1 else ""
        return int(text) if text.isascii() and text.isdigit() and len(text) < 19 else None

    def add(self, other: "_Run") -> None:
        self.lines += other.lines
        self.rows, self.size = self.rows + other.rows, self.size + other.size
        if other.width:
            self.width, self.labelled = other.width, other.labelled

    @property
    def complete(self) -> bool:
        """Square, perhaps under a header of numbers. More rows may be one block of a wide table."""
        return 0 < self.width <= self.rows <= self.width + (not self.labelled)


def _runs(lines: Iterable[Line], options: Options) -> Iterator[_Run]:
    """Lines up to a blank, a comment, or the text or the order that follows rows of entries."""
    run = _Run()
    rows = ((line, split_cells(line[1])) for line in unwrapped(lines, options.max_bytes))
    for (line, cells), (_, below) in pairwise(chain(rows, [((0, ""), [])])):
        data = is_data(cells)
        order = len(cells) == 1 < run.width and cells[0] == str(len(below))
        if run.lines and (not cells or (run.complete and (order or not data))):
            yield run
            run = _Run()
        if cells:
            run.lines.append(line)
            run.size += len(line[1])
            if data:
                run.labelled = not looks_numeric(cells[0])
                run.rows, run.width = run.rows + 1, len(cells) - run.labelled
            if run.size > options.max_bytes:
                raise too_long(f"line {line[0]}: the matrix", options.max_bytes)
            if min(run.rows, run.width) > options.max_order + 2:
                break  # the parser refuses it by its order
    if run.lines:
        yield run


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Blank lines divide matrices, unless the matrix so far lacks rows that the next run has."""
    held, first = _Run(), True
    for run in _runs(lines, options):
        if held.number:  # the order of what follows, or a matrix of order 1
            apart = run.width == 1 or (held.number != run.width and not first)
        else:
            apart = held.rows > (held.width != run.width) and run.complete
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


def _is_sizes(cells: list[str], below: list[Row]) -> bool:
    """`n` or `n n`, above wider rows."""
    if len(below) < 2 or len(cells) > 2 or len(set(cells)) > 1 or not cells[0].isdecimal():
        return False
    return len(cells) < len(below[-1][1]) or (cells == ["2", "2"] and len(below) == 2)


def _take_apart(record: Record) -> tuple[list[Row], list[Row], list[Row]]:
    """The line with the order, the lines of text above the matrix, and its rows."""
    for line, text in record.lines:
        if _MATLAB.fullmatch(text):
            raise at(line, "MATLAB scaled or wrapped this display; save it with writematrix")
    rows = [(line, split_cells(text)) for line, text in record.lines]
    sizes: list[Row] = []
    above: list[Row] = []
    for k, (line, cells) in enumerate(rows):
        if not is_data(cells):
            above.append((line, cells))
        elif not sizes and _is_sizes(cells, rows[k + 1 :]):
            sizes.append((line, cells))
        else:
            rows = rows[k:]
            break
    else:
        if [len(cells) for _, cells in above[-2:]] != [2, 2] or above[-2][1][0]:
            line, text = record.lines[0]
            raise Mismatch(line, f"{excerpt(text)} is not part of a matrix; start a comment with #")
        rows = [above.pop()]  # one entry, with a header and a label
    while all(len(cells) > 1 and not cells[0] for _, cells in rows):
        rows = [(line, cells[1:]) for line, cells in rows]
        above = [(line, cells if cells[0] else cells[1:]) for line, cells in above]
    return sizes, above, rows


def parse(record: Record, options: Options) -> Reading:
    sizes, above, rows = _take_apart(record)
    reading, titles = named_matrix(above, rows, options)
    unread = len(titles) - any(cells[0][:1].isalpha() for _, cells in titles[-1:])  # less its name
    if unread > len(rows) == 1 and not (record.sure or options.header):
        way = choice("reads it as a matrix of order 1, under titles", format="matrix")
        raise Doubt(rows[0][0], "this number follows lines that could not be read", way)
    for line, (order, *_) in sizes:
        if order != str(len(reading.entries)):
            problem = f"the file gives the order as {order[:20]}, but it is {len(reading.entries)}"
            if line + 1 < record.lines[1][0] and line == record.line:
                raise at(line, f"{problem}; --no-header reads that number as a matrix of its own")
            raise (at if len(rows) > 3 else Mismatch)(line, problem)  # else these may be edges
        reading = noted(reading, f"line {line} gives the order")
    if above and above[-1] not in titles and len(rows[0][1]) == len(rows):
        line, cells = above[-1]  # with no labels to bear it out, it may be a title
        reading = noted(reading, f"line {line} taken as the names of the columns")
        reading = agreed(reading, said_in([(line, " ".join(cells))], options), options)
    return titled(reading, [(line, " ".join(cells)) for line, cells in titles], options)
