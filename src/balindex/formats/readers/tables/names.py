"""Decides whether the first row and the first column of a table are names or entries.

A *header* is a first row that names the columns, and *labels* are a first column that names the
rows. Names may be numbers, so some tables can be read in two ways. Such a table is refused, with a
hint to the option that settles the question.
"""

from .... import limits
from ....objects.axes import by_name
from ....objects.reading import Reading
from ...delimited import Row, entries, not_square, square, width_of
from ...numerals import counts_up, looks_numeric
from ...options import Options
from ...refusals import Hint, at, doubt, hint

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
        ways = _HEADER, hint("takes the first row as entries", header=False)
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
            hint("pairs them by position", names="position"),
        )
    if len(labels) < len(names) and labels == names[: len(labels)]:  # most likely cut short
        raise not_square(rows[0][0], len(labels), len(names))
    if len(names) < len(labels) and names == labels[: len(names)] and options.names is None:
        problem = f"the last {len(labels) - len(names):,} columns may have been cut off"
        raise doubt(rows[0][0], problem, hint("fills those columns with 0", names="text"))
    matrix, chosen, notes = by_name(entries(rows), labels, names, options.max_order)
    return Reading(matrix, "text matrix", chosen, None, notes)


def named_matrix(above: list[Row], rows: list[Row], options: Options) -> tuple[Reading, list[Row]]:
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
