"""Hypergraphs as lists of blocks: a block on each line, or all of them in one pair of brackets.

    0 1 4        a,b,c        {0, 1, 4} : -2        [[0, 1, 4], [1, 2, 5]]        [[0 1 4]
    1 2 5        a,d,e        {1, 2, 5} : 3                                        [1 2 5]]

A number after a colon is the block's weight. syntax.py takes the text apart, heading.py examines
the line above the blocks, partitioners.py recognises hMETIS and METIS, and lookalikes.py refuses
other layouts that would pass for blocks. These files are read with --kind hypergraph.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from ....errors import excerpt
from ....objects.hypergraphs import Hypergraph
from ....objects.numbering import skipped_numbers
from ....objects.vertex_names import in_order
from ....system.source import Line
from ...blocks import (
    Block,
    first_lines,
    hypergraph_of,
    refuse_if_too_large,
    refuse_options_for_columns,
)
from ...comments import Remark, about, contradiction, said_in
from ...delimited import split_fields, uncommented
from ...edges import stated_order
from ...literals import depth_gained
from ...numerals import numbers
from ...options import Options
from ...records import LineBuffer, Record, is_filled
from ...refusals import Refusal, at
from ...vertices import Vertices
from .. import hmetis
from . import heading
from .lookalikes import refuse_lookalikes, refuse_mixed_delimiters
from .partitioners import refuse_other_counts, weighted_hmetis, with_their_counts
from .syntax import block_on_line, blocks_in_brackets, is_bare, is_nested

# How many records `split` examines for one that has more than a single block.
_LOOKAHEAD = 1000


def _hypergraphs(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record up to each blank line, and one for each list of blocks in brackets."""
    held, depth = LineBuffer(options), 0
    for line in lines:
        if is_filled(line[1]) or line[1].startswith("#N/A"):
            nested = depth > 0 or is_nested(line[1])
            if held and nested and not depth:
                yield held.take()
            held.add(line)
            depth = max(0, depth + depth_gained(uncommented(line[1]))) if nested else 0
            if nested and not depth:
                yield held.take()
        elif held and not depth and not line[1].strip():
            yield held.take()
    if held:
        yield held.take()


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each hypergraph, but refuse what looks like one double-spaced list."""
    records = _hypergraphs(lines, options)
    if options.header is not False:
        records = with_their_counts(records)
    start: list[Record] = []
    for record in islice(records, _LOOKAHEAD):
        start.append(record)
        if len(record.lines) > 1 or is_nested(record.lines[0][1]):
            break
    else:
        if len(start) > 1:
            raise at(
                start[0].line,
                "a blank line starts another hypergraph, and these have one block each; write "
                "each as [[…]] if that is meant, and otherwise remove the blank lines",
            )
    yield from chain(start, records)


class _Listing(NamedTuple):
    """The blocks of a record, with the order that its counts give and notes on its first line."""

    blocks: list[Block]
    said: list[Remark]
    notes: list[str]
    counted: bool = False  # The first line agrees with the numbers of points and of blocks.


def _is_guarded(options: Options) -> bool:
    """Whether to refuse other layouts. --names text and --format blocks both turn that off."""
    return options.names != "text" and options.format is None


def _under_counts(rows: Sequence[Line], options: Options) -> _Listing | None:
    """The blocks, if the line above them agrees with their counts. Those may take two lines."""
    top = [split_fields(text) for _, text in rows[:3]]
    taken = 2 if [len(fields) == 1 for fields in top] == [True, True, False] else 1
    fields = list(chain(*top[:taken]))
    if options.header is False or len(rows) - taken not in numbers(fields):
        return None
    blocks = [block_on_line(*row, bool(options.labels)) for row in rows[taken:]]
    if (order := heading.counted_order(fields, blocks)) is None:
        return None
    line = rows[0][0]
    refuse_if_too_large(blocks, order, options)
    if options.header is None:
        if block_on_line(*rows[0], False).bracketed:
            return None
        heading.refuse_if_like_a_block(Block(line, fields), order, blocks)
    said = [Remark(line, "order", order, True)]
    return _Listing(blocks, said, [f"line {line} taken as counts"], counted=True)


def _under_header(header: Line, rows: Sequence[Line], options: Options) -> _Listing:
    """The blocks under a header, which may announce a column of names and one of weights."""
    line, heads = header[0], split_fields(header[1])
    labelled = options.labels
    if labelled is None:
        labelled = bool(heads) and heads[0].lower() in heading.LABEL_HEADS
    blocks = [block_on_line(*row, labelled) for row in rows]
    order, notes = heading.lone_order(heads, blocks), [f"line {line} taken as a header"]
    if labelled:
        notes.append("the first column taken as the blocks' names")
        heads = heads[1:]
    if (column := heading.weight_column(heads, options)) is not None:
        blocks = heading.with_weights(blocks, column, len(heads))
        weights = heads.pop(column)
        notes += [f"weights from {excerpt(weights)}"] if options.weight else []
    if _is_guarded(options) and all(len(block.names) <= len(heads) for block in blocks):
        heading.refuse_odd_column(line, heads, blocks)
        refuse_mixed_delimiters(rows, blocks)
    return _Listing(blocks, [Remark(line, "order", order, True)] if order else [], notes)


def _on_lines(lines: Sequence[Line], options: Options) -> _Listing:
    """Read a block on each line, after taking off what stands above the blocks."""
    heading.refuse_incidence_header(lines[0])
    rows = [x for x in lines if is_bare(x[1]) or split_fields(x[1]) or "[" in x[1]]
    if counted := _under_counts(rows, options):
        return counted
    if options.header:
        return _under_header(lines[0], [row for row in rows if row != lines[0]], options)
    heading.weight_column((), options)  # refuses --weight, which needs a header
    blocks = [block_on_line(*row, bool(options.labels)) for row in rows]
    refuse_if_too_large(blocks, None, options)
    if options.header is None and blocks:
        try:
            heading.refuse_possible_header(rows, blocks)
        except Refusal:
            # If the blocks below are faulty too, only the wrong one of the two hints would work.
            if _is_guarded(options) and is_bare(rows[0][1]) and rows[0][1][0] != " ":
                refuse_lookalikes(blocks[1:], on_lines=True, counted=True)
            raise
    if _is_guarded(options):
        refuse_mixed_delimiters(rows, blocks)
    notes = ["the first column taken as the blocks' names"] if options.labels else []
    return _Listing(blocks, [], notes)


def _listing(record: Record, options: Options) -> _Listing:
    for line, text in record.lines:
        if "#N/A" in text:
            raise at(line, "#N/A is a missing value")
    if not is_nested(record.lines[0][1]):
        return _on_lines(record.lines, options)
    refuse_options_for_columns(options)
    whole = " ".join(uncommented(text) for _, text in record.lines)
    return _Listing(blocks_in_brackets(record.line, whole), [], [])


def parse(record: Record, options: Options) -> Hypergraph:
    if contents := weighted_hmetis(record, options):
        return hmetis.hypergraph_of_contents(contents, options)
    if options.format is None and options.header is not False:
        refuse_other_counts(record)
    blocks, said, notes, counted = _listing(record, options)
    said += said_in(record.comments, options)
    refuse_if_too_large(blocks, None, options)
    if _is_guarded(options):
        refuse_lookalikes(blocks, on_lines=not is_nested(record.lines[0][1]), counted=counted)
    vertices = Vertices(options)
    for name, line in first_lines(blocks).items():
        vertices.add(name, line)
    names, stated = in_order(vertices.names), stated_order(said, len(vertices.names), options)
    place = {name: k for k, name in enumerate(names)}
    position = {x: place[vertices.names[k]] for x, k in vertices.position.items()}
    order = stated.value if stated else None
    found = hypergraph_of(blocks, position, names, order, options)
    for remark in about("edges", said):
        if remark.firm and remark.value not in (len(blocks), len(found.entries)):
            raise contradiction(remark, f"it lists {len(blocks):,}")
    if stated:
        notes.append(f"line {stated.line} gives the order")
    elif not options.order:
        notes.append("assumed to have no isolated vertices")
    notes += vertices.notes + skipped_numbers(names, options.order or order)
    return found.noted(*notes, source="hypergraph from a list of blocks")
