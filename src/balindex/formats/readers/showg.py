"""What nauty's showg and listg print under `Graph 1, order 4.`: lists, edges or a matrix."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...objects.reading import Reading
from ...system.source import Line
from ..text.delimited import Row, entries, square
from ..text.options import Options
from ..text.record import Held, Record, is_filled
from ..text.refusals import at, expected
from ..text.remarks import Remark
from .counted_edges import edges_under
from .neighbours import lists_under

_HEADING = re.compile(r"\s*Graph [0-9]+, order ([0-9]{1,18})\.\s*")


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    held = Held(options)
    for line in lines:
        if held and _HEADING.fullmatch(line[1]):
            yield held.take()
        if is_filled(line[1]):
            held.add(line)
    if held:
        yield held.take()


def _triangle(rows: list[Row], n: int, options: Options) -> Reading:
    """With -t, only what is above the diagonal is printed."""
    matrix = SparseMatrix(n)
    for i, row in enumerate(entries(rows)):
        for j, value in enumerate(row, i + 1):
            matrix.add_edge(i, j, value, directed=False)
    return Reading(
        matrix, "", None, False, ("an upper triangle, assumed undirected with no loops",)
    )


def _body(lines: list[Line], order: Remark, options: Options) -> Reading:
    n = order.value
    if lines and ":" in lines[0][1]:
        return lists_under(lines, [order], options)
    rows = [
        (line, text.split() if " " in text.strip() else list(text.strip())) for line, text in lines
    ]
    widths = [len(cells) for _, cells in rows]
    if (
        len(rows) == n - 1
        and widths == list(range(n - 1, 0, -1))
        and set(rows[0][1] if rows else "") <= {"0", "1"}
    ):
        return _triangle(rows, n, options)
    if lines and len(words := lines[0][1].split()) == 2 and words[0] == str(n):
        return edges_under(lines, options)
    if not rows:
        raise at(order.line, "no graph follows this heading")
    return Reading(square(rows, options.max_order))


def parse(record: Record, options: Options) -> Reading:
    (line, text), *lines = record.lines
    if not (heading := _HEADING.fullmatch(text)):
        raise expected(line, "a heading such as 'Graph 1, order 4.'", text)
    order = Remark(line, "order", int(heading[1]), True)
    limits.check_order(order.value, options.max_order)
    if not order.value:
        raise at(line, "the graph is empty: it has no vertices")
    reading = _body(lines, order, options)
    if len(reading.entries) != order.value:
        raise at(line, f"the file {order}, but the order read is {len(reading.entries):,}")
    notes = tuple(note for note in reading.notes if not note.endswith("gives the order"))
    return replace(reading, source="nauty's showg", labels=reading.own_labels, notes=notes)
