"""Tables: matrices with one row on each line, as plain text, CSV or TSV, or as R prints them.

    0 1 1        A triangle             [,1] [,2] [,3]
    1 0 1        ,a,b,c            [1,]    0    1    1
    1 1 0        a,0,1,1           [2,]    1    0    1
                 b,1,0,1           [3,]    1    1    0
                 c,1,1,0

Above its rows a table may have titles, a line with the order, and a *header* that names the
columns. A first column of *labels* may name the rows. R's output is an ordinary table if it has
names on both sides.
"""

import dataclasses
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, pairwise

from ... import limits
from ...errors import excerpt
from ...objects.axes import by_name
from ...objects.reading import Reading, noted
from ...system.source import Line, too_long
from ..comments import checked_against, said_in, with_titles
from ..delimited import Row, as_titles, entries, is_data, not_square, split_fields, square, width_of
from ..numerals import counts_up, looks_numeric
from ..options import Options
from ..records import LineBuffer, Record, is_filled
from ..refusals import Hint, at, doubt, expected, hint, mismatch

# Joining the groups of columns in which wide tables are printed


def _columns(heading: Line) -> list[str]:
    return heading[1].removesuffix("\\").split()


def _column_groups(lines: Iterable[Line], max_bytes: int) -> Iterator[list[Line]]:
    """Yield the lines in groups: an indented heading, with the labelled rows below it.

    Any other line is a group by itself.
    """
    group: list[Line] = []
    margin, width, size = "", 0, 0
    for line in lines:
        text = line[1]
        words = text.split() if group and not text.startswith(margin) else []
        if words and len(words) == width + 1 and looks_numeric(words[-1]):
            group.append(line)
            if (size := size + len(text)) > max_bytes:
                raise too_long(f"line {line[0]}: the matrix", max_bytes)
            continue
        if group:
            yield group
        if text[:2] == "  " and text.strip():
            group, width, size = [line], len(_columns(line)), 0
            margin = text[: -len(text.lstrip(" "))]
        else:
            group = []
            yield [line]
    if group:
        yield group


def _continues(held: list[Line], group: list[Line]) -> bool:
    """Whether `group` has the same rows as `held`, and other columns."""
    labels = [[text.split(None, 1)[0] for _, text in each[1:]] for each in (held, group)]
    return labels[0] == labels[1] and set(_columns(held[0])).isdisjoint(_columns(group[0]))


def _join_column_groups(lines: Iterable[Line], max_bytes: int) -> Iterator[Line]:
    """Make each row of a wide table one line. R and pandas print a few columns at a time.

    A group with fewer columns than rows is joined to the next group, if that has the same rows.
    """
    held: list[Line] = []
    blanks: list[Line] = []
    for group in _column_groups(lines, max_bytes):
        if held and not blanks and not group[0][1].strip():
            blanks = group
            continue
        if held and _continues(held, group):
            heading = " ".join(_columns(held[0]) + _columns(group[0]))
            rows = zip(held[1:], group[1:])
            group = [(held[0][0], heading)]
            group += [(k, f"{text} {more.split(None, 1)[1]}") for (k, text), (_, more) in rows]
            if sum(len(text) for _, text in group) > max_bytes:
                raise too_long(f"line {held[0][0]}: the matrix", max_bytes)
        elif held:
            yield from held + blanks
        held, blanks = [], []
        if len(group) > 2 and len(group) > len(_columns(group[0])) + 1:
            held = group
        else:
            yield from group
    yield from held + blanks


# Telling names from entries

# What may stand in the corner of a table, above its column of labels.
_CORNERS = {"", "id", "name", "node", "vertex", "label", "index"}
_HEADER = hint("takes the first row as names", header=True)
_LABELS = hint("takes the first column as names", labels=True)


def _names_the_others(rows: list[Row]) -> bool:
    """Whether the first row lists the labels of the other rows.

    A corner may stand before those labels, unless it is a number.
    """
    first, column = rows[0][1], [fields[0] for _, fields in rows[1:]]
    if column and len(rows[1][1]) == len(first) + 1:
        return sorted(first) == sorted(column)
    distinct = 0 < len(set(column)) == len(column)
    return distinct and not looks_numeric(first[0]) and sorted(first[1:]) == sorted(column)


def _text_header(above: list[Row], rows: list[Row], options: Options) -> Row | None:
    """The last line of text above the rows, if it is their header.

    It must have a name for each column, and the first of the rows must not be a header itself.
    """
    width = len(rows[0][1])
    spare_row = len(rows) - 1 == len(rows[-1][1]) - (1 if options.labels else 0)
    if options.header is False or (options.header and spare_row) or _names_the_others(rows):
        return None
    labelled = width > len(rows) or not looks_numeric(rows[0][1][0])
    if labelled and [len(fields) for _, fields in above[-2:]] in ([width, 1], [width - 1, 1]):
        above = above[:-1]  # pandas gives the name of the index a line of its own
    widths = (width, width - 1) if labelled else (width,)  # a header need not have a corner
    fits = above and width > 1 and len(above[-1][1]) in widths
    return above[-1] if fits else None


def _has_numeric_header(rows: list[Row], options: Options) -> bool:
    """Whether the first row is a header, although it looks like a row of entries."""
    (line, first), column = rows[0], [fields[0] for _, fields in rows[1:]]
    if options.header is not None or not column:
        return bool(options.header and column)
    if _names_the_others(rows):
        return True
    if looks_numeric(first[0]):
        doubtful = first[1:] == column and len(column) >= 3 and counts_up(column)
    else:
        doubtful = first[0] == "" and all(column)
        numbered = counts_up(first[1:]) and counts_up(column)
        if doubtful and (numbered or not any(map(looks_numeric, column))):
            return True
        doubtful = doubtful or (first[0] != "" and all(map(looks_numeric, column)))
    if doubtful:
        ways = _HEADER, hint("takes it as entries", header=False)
        raise doubt(line, "the first row and column may be names or entries", *ways)
    return False


def _has_labels(rows: list[Row], header: list[str], options: Options) -> bool:
    """Whether the first column names the rows."""
    column, width = [fields[0] for _, fields in rows], len(rows[0][1])
    if options.labels is not None:
        return options.labels
    if not any(map(looks_numeric, column)):
        return width > 1
    if not header:
        return False
    if len(header) == width and not header[0]:
        return True
    if width == len(rows) + 1:
        named = sorted(header[-len(rows) :]) == sorted(column)
        if named or len(header) < width or header[0].lower() in _CORNERS:
            return True
    # A cross-table of numbered vertices, with a name or nothing in its corner.
    crossed = len(header) == width > 2 and not looks_numeric(header[0])
    return crossed and all(map(looks_numeric, header[1:])) and not set(header).isdisjoint(column)


def _hints_for_square(
    rows: list[Row], header: list[str], labelled: bool, options: Options
) -> list[Hint]:
    """Hints for a table with one row or column too many, whose distinct numbers may be names."""
    height, width = len(rows), len(rows[0][1])
    first_row, first_column = rows[0][1], [fields[0] for _, fields in rows if fields]
    ways: list[Hint] = []
    if abs(height - width) != 1 or labelled or not all(map(looks_numeric, first_row)):
        return ways
    distinct_row, distinct_column = len(set(first_row)) == width, len(set(first_column)) == height
    may_be_header = height > width > 1 and distinct_row and not header
    if may_be_header and options.header is None and not counts_up(first_column):
        ways.append(_HEADER)
    if width > height > 1 and distinct_column and options.labels is None:
        ways.append(_LABELS)
    return ways


def _matched_by_name(
    rows: list[Row], labels: list[str], names: list[str], options: Options
) -> Reading:
    """The matrix of a table with names on both sides, its columns matched to its rows by name."""
    limits.check_order(min(len(labels), len(names)), options.max_order)
    if len(labels) != len(names) and set(labels).isdisjoint(names):
        raise not_square(rows[0][0], len(labels), len(names))
    # pandas numbers an axis that has no names. By chance, the other axis may have such names too.
    shifted = (
        len(labels) == len(names) and set(labels) < {*labels, *names} and set(labels) & set(names)
    )
    unlike = all(map(looks_numeric, labels)) != all(map(looks_numeric, names))
    if shifted and options.names is None and (unlike or counts_up(labels) or counts_up(names)):
        raise doubt(
            rows[0][0],
            "the rows and the columns share only some names, perhaps by chance",
            hint("matches them by their names", names="text"),
            hint("pairs them as they stand", names="position"),
        )
    if len(labels) < len(names) and labels == names[: len(labels)]:  # most likely cut short
        raise not_square(rows[0][0], len(labels), len(names))
    if len(names) < len(labels) and names == labels[: len(names)] and options.names is None:
        problem = f"the last {len(labels) - len(names):,} columns may have been cut off"
        raise doubt(rows[0][0], problem, hint("takes them as 0", names="text"))
    matrix, chosen, notes = by_name(entries(rows), labels, names, options.max_order)
    return Reading(matrix, "text matrix", chosen, None, notes)


def _named_matrix(above: list[Row], rows: list[Row], options: Options) -> tuple[Reading, list[Row]]:
    """Return the matrix with its names, and the lines of `above` that are not its header."""
    found = _text_header(above, rows, options)
    if found is None and _has_numeric_header(rows, options):
        found, rows = rows[0], rows[1:]
    header, titles = found[1] if found else [], [row for row in above if row is not found]
    if found and header[-1] == "\\":
        raise at(found[0], "this table is printed in groups of columns; save it as CSV")
    labels = None
    if _has_labels(rows, header, options):
        labels = [fields[0] for _, fields in rows]
        rows = [(line, fields[1:]) for line, fields in rows]
    width = width_of(rows)
    names = header[-width:] if len(header) >= width > 0 else None
    if labels and names and options.names != "position":
        return _matched_by_name(rows, labels, names, options), titles
    if ways := _hints_for_square(rows, header, bool(labels), options):
        problem = f"the matrix is not square: {len(rows)} rows of {width} entries"
        raise doubt(rows[0][0], problem, *ways)
    chosen = labels or names
    matrix = square(rows, options.max_order)
    return Reading(matrix, "text matrix", tuple(chosen) if chosen else None), titles


# Splitting and parsing tables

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
    rows = ((line, split_fields(line[1])) for line in _join_column_groups(lines, options.max_bytes))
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
    reading, titles = _named_matrix(above, rows, options)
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


# R's form with numbered rows or columns

_R_ROW = re.compile(r"\s*\[[0-9]+,\]")
# R's prompt, or the heading of an item of a list or of a slice of an array.
_R_TITLE = re.compile(r"\s*(?:>.*|\[\[[0-9]+\]\]|\$\S+|, , \S+)\s*")


def split_r(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each of R's matrices.

    A matrix starts at `[,1]`, or at names of columns that follow numbered rows.
    """
    held = LineBuffer(options)
    for line in _join_column_groups(lines, options.max_bytes):
        if not is_filled(text := line[1]):
            continue
        title = _R_TITLE.fullmatch(text)
        named = held and _R_ROW.match(held[-1][1]) and not text.lstrip().startswith("[")
        if held and (title or named or "[,1]" in text):
            yield held.take()
        if title:
            yield Record((line,), "title")
            continue
        held.add(line)
    if held:
        yield held.take()


def parse_r(record: Record, options: Options) -> Reading:
    """Read a matrix in which R has numbered the rows, the columns or both."""
    columns, *rows = (text.split() for _, text in record.lines)
    for (line, text), words in zip(record.lines[1:], rows):
        if "getOption" in text:
            raise at(line, "R did not print all the rows; save the matrix with write.csv")
        if len(words) != len(columns) + 1:
            raise expected(line, "a row's name, and an entry for each column", text)
    if not rows:
        raise mismatch(record.line, "expected a heading of columns, and rows under it")
    sides = {"[{},]": [words[0] for words in rows], "[,{}]": columns}
    named = [
        names
        for pattern, names in sides.items()
        if names != [pattern.format(k + 1) for k in range(len(names))]
    ]
    if len(named) == 2 or any(names[0][0] == "[" for names in named):
        raise at(record.line, "the rows or the columns are not numbered 1, 2, 3 and so on")
    fields = [(line, words[1:]) for (line, _), words in zip(record.lines[1:], rows)]
    labels = tuple(named[0]) if named else None
    return Reading(square(fields, options.max_order), "R matrix", labels)
