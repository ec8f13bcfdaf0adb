"""Matrices with one row on each line: plain text, CSV and TSV, with titles, headers and labels."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ...algebra.matrix import Matrix
from ...errors import excerpt
from ...streams.source import Line, too_long
from ..reading import Reading
from .cells import Row, is_data, split_cells, square
from .numerals import looks_numeric
from .options import Options, Record, at

_CORNERS = {"", "id", "name", "node", "vertex", "label", "index"}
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

    def add(self, other: "_Run") -> None:
        self.lines += other.lines
        self.rows, self.size = self.rows + other.rows, self.size + other.size
        self.width = other.width or self.width

    @property
    def complete(self) -> bool:
        return self.rows >= self.width > 0


def _runs(lines: Iterable[Line], options: Options) -> Iterator[_Run]:
    """Lines up to a blank, a comment, or the text that follows rows of entries."""
    run = _Run()
    for line in lines:
        cells = split_cells(line[1])
        data = is_data(cells)
        if run.lines and (not cells or (run.complete and not data)):
            yield run
            run = _Run()
        if cells:
            width = len(cells) - (not looks_numeric(cells[0]))
            run.add(_Run([line], data, width * data, len(line[1])))
            if run.size > options.max_bytes:
                raise too_long(f"line {line[0]}: the matrix", options.max_bytes)
            if min(run.rows, run.width) > options.max_order + 2:
                break  # the parser refuses it by its order
    if run.lines:
        yield run


def split_tables(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Blank lines divide matrices, unless the matrix so far lacks rows that the next run has."""
    held = _Run()
    for run in _runs(lines, options):
        if held.rows > (held.width != run.width) and run.complete:
            yield Record("table", tuple(held.lines))
            held = _Run()
        held.add(run)
        if held.size > options.max_bytes:
            raise too_long(f"line {run.lines[0][0]}: the matrix", options.max_bytes)
        if held.complete:
            yield Record("table", tuple(held.lines))
            held = _Run()
    if held.lines:
        yield Record("table", tuple(held.lines))


def _counts(names: list[str]) -> bool:
    return any(names == [str(k + start) for k in range(len(names))] for start in (0, 1))


def _numeric_header(rows: list[Row], options: Options) -> bool:
    """Whether the first row of numbers is the names of the columns."""
    (line, first), column = rows[0], [cells[0] for _, cells in rows[1:]]
    if options.header is not None or not column:
        return bool(options.header and column)
    if first == column and len(rows[1][1]) == len(first) + 1:
        return True
    if looks_numeric(first[0]):
        doubtful = first[1:] == column and len(column) >= 3 and _counts(column)
    elif sorted(first[1:]) == sorted(set(column)) == sorted(column):
        return True
    else:
        doubtful = first[0] == "" and all(column)
        if doubtful and (
            (_counts(first[1:]) and _counts(column)) or not any(map(looks_numeric, column))
        ):
            return True
    if doubtful:
        raise at(
            line,
            "the first row and column may be names or entries; "
            "say which with --header or --no-header",
        )
    return False


def _has_labels(rows: list[Row], header: list[str], options: Options) -> bool:
    column = [cells[0] for _, cells in rows]
    if options.labels is not None:
        return options.labels
    if len(rows[0][1]) == len(rows):
        return len(rows) > 1 and not any(map(looks_numeric, column))
    if not any(map(looks_numeric, column)):
        return True
    if len(rows[0][1]) != len(rows) + 1 or not header:
        return False
    named = sorted(header[-len(rows) :]) == sorted(column)
    return named or len(header) == len(rows) or header[0].lower() in _CORNERS


def _hint(height: int, width: int) -> str:
    hints = [
        *(["if the first row holds names, pass --header"] if height == width + 1 else []),
        *(["if the first column holds names, pass --labels"] if width == height + 1 else []),
        *(["if these are edges, pass --format edgelist"] if width in (2, 3) else []),
    ]
    return "".join(f"; {hint}" for hint in hints)


def _take_apart(record: Record) -> tuple[list[Row], list[Row]]:
    """The lines of text above the matrix, and its rows."""
    for line, text in record.lines:
        if _MATLAB.fullmatch(text):
            raise at(
                line, "MATLAB scaled or wrapped this display; save it with writematrix instead"
            )
    rows = [(line, split_cells(text)) for line, text in record.lines]
    start = next((k for k, (_, cells) in enumerate(rows) if is_data(cells)), None)
    if start is None and [len(cells) for _, cells in rows[-2:]] == [2, 2] and not rows[-2][1][0]:
        start = len(rows) - 1  # one entry, with a header and a label
    if start is None:
        line, text = record.lines[0]
        raise at(line, f"{excerpt(text)} is not part of a matrix; start a comment with #")
    above, rows = rows[:start], rows[start:]
    order = str(len(rows) - 1)
    if (
        len(rows) > 2
        and rows[0][1] in ([order], [order, order])
        and len(rows[0][1]) < len(rows[1][1])
    ):
        above.append(rows.pop(0))
    while all(len(cells) > 1 and not cells[0] for _, cells in rows):
        rows = [(line, cells[1:]) for line, cells in rows]
        above = [(line, cells if cells[0] else cells[1:]) for line, cells in above]
    return above, rows


def parse_table(record: Record, options: Options) -> Reading:
    above, rows = _take_apart(record)
    header: list[str] = []
    fits = bool(above) and len(above[-1][1]) in (len(rows), len(rows) + 1) and len(rows[0][1]) > 1
    if fits and not is_data(above[-1][1]) and len(above[-1][1]) >= len(rows[0][1]) - 1:
        header = above[-1][1]
        if options.header is False:
            header = []
        elif len(rows[0][1]) > len(rows) or len(header) == len(rows):
            above.pop()
        else:
            header = []
    if not header and _numeric_header(rows, options):
        header = rows.pop(0)[1]
    labels = None
    if _has_labels(rows, header, options):
        labels = [cells[0] for _, cells in rows]
        rows = [(line, cells[1:]) for line, cells in rows]
    matrix = square(rows, options.max_order, _hint(len(rows), len(rows[0][1])))
    names = header[-len(matrix) :] if len(header) >= len(matrix) else None
    notes = [f"line {line} taken as a title" for line, _ in above[:3]]
    if labels and names and labels != names and sorted(labels) == sorted(names):
        if len(set(names)) < len(names):
            raise at(record.line, "rows and columns are in different orders, and a name repeats")
        columns = dict(zip(names, matrix.columns))
        matrix = Matrix(zip(*(columns[name] for name in labels)))
        notes.append("columns put in the order of the rows")
    chosen = labels or names
    return Reading(matrix, "text matrix", tuple(chosen) if chosen else None, None, tuple(notes))
