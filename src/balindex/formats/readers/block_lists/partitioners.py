"""Recognises the files of hMETIS and METIS among lists of blocks, when no suffix names them.

    2 4 10        3 2
    1 2 3         2
    3 4           1 3
    6             2
    ...

Both are lines of numbers under a line of counts. Read as blocks, their counts, weights or lists of
neighbours would become points of a hypergraph that nobody meant.
"""

from collections.abc import Iterator

from ...blocks import Block
from ...delimited import Row
from ...foreign import foreign_by_suffix
from ...numerals import numbers
from ...options import Options
from ...records import Record
from ...refusals import Hint, at, conflict, doubt, hint
from .. import hmetis
from ..edge_lists.lookalikes import is_metis
from . import heading
from .syntax import is_bare


def _rows(record: Record) -> list[Row]:
    return [(line, text.split()) for line, text in record.lines]


def _are_counts(first: Record, second: Record) -> bool:
    """Whether the first record, which is one line of numbers, counts what the second holds."""
    ((_, fields),), rows = _rows(first), _rows(second)
    if len(fields) == 2:
        return heading.counted_order(fields, [Block(*row) for row in rows]) is not None
    found = hmetis.shaped_contents(_rows(first) + rows)
    return bool(found and found.code and hmetis.is_sound(found))


def with_their_counts(records: Iterator[Record]) -> Iterator[Record]:
    """Join a line of counts to its blocks, if a blank line stands between them."""
    held: list[Record] = []  # a lone line of numbers, if the last record was one
    for record in records:
        count = len(record.lines)
        if held and count > 1 and _are_counts(held[0], record):
            record = Record(held.pop().lines + record.lines)
        yield from held
        held = [record] if count == 1 and is_bare(record.lines[0][1]) else []
        if not held:
            yield record
    yield from held


def weighted_hmetis(record: Record, options: Options) -> hmetis.Contents | None:
    """The record as hMETIS with a code for weights, which would pass for points or parameters.

    Weights of vertices leave no doubt. With another code, the first line may be a block.
    """
    if options.format or options.header is False:
        return None
    first = record.lines[0][1].split()
    if len(first) not in (3, 4) or first[2].strip("01"):
        return None
    rows = _rows(record)
    if hmetis.announces_vertex_weights(rows):
        return hmetis.contents_of(iter(rows), record.line)
    found = hmetis.shaped_contents(rows)
    if found is None or found.code >= 10:
        return found
    triples = all(len(fields) == 3 for _, fields in rows)
    if not hmetis.is_sound(found) and (triples or not found.code):
        return None
    if not found.code:
        if options.header is None and any(len(block.names) == 3 for block in found.blocks):
            raise doubt(record.line, "the first line may be the counts of hMETIS", *heading.WAYS)
        return found
    ways = [Hint({"format": "hmetis"}, "reads the file as hMETIS", retry=False)]
    weights = [(numbers([w or ""]), w in names) for _, names, w, _ in found.blocks]
    if all(w and w[0] <= found.order and not twice for w, twice in weights):
        ways.append(hint("takes no number as a weight", format="blocks"))
    raise conflict(record.line, "this has the shape of hMETIS, with weights on the edges", *ways)


def refuse_other_counts(record: Record) -> None:
    """Refuse lines under two counts if they are a graph in METIS, or several hypergraphs."""
    head = record.line, record.lines[0][1].split()
    counts = numbers(head[1])
    if counts[:1] == [len(record.lines) - 1] and is_metis(head, record.lines):
        raise at(record.line, f"this has the shape of {foreign_by_suffix('.metis')}")
    if len(counts) != 2 or counts[0] >= len(record.lines) - 1:
        return
    rows = _rows(record)
    start = found = 0
    while start < len(rows) and len(sizes := numbers(rows[start][1])) == 2 and sizes[0] > 1:
        contents = hmetis.shaped_contents(rows[start : start + sizes[0] + 1])
        if contents is None or not hmetis.is_sound(contents):
            return
        start, found = start + sizes[0] + 1, found + 1
    if start == len(rows) and found > 1:
        problem = "these may be several hypergraphs, each under its counts"
        raise at(record.line, f"{problem}; put a blank line between them")
