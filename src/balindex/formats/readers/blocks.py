"""A hypergraph as its blocks: one on each line, or all in one bracket."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ... import limits
from ...errors import InvalidInput, excerpt
from ...objects.hypergraphs import Hypergraph
from ...objects.reading import added_note
from ...objects.vertex_names import in_order, is_number
from ...system.source import Line
from ..text.agreement import conflict, said_in
from ..text.block_lines import Block, is_nested, listed_blocks, nested_blocks
from ..text.delimited import uncommented
from ..text.edges import stated_order
from ..text.literals import depth_gained
from ..text.numerals import Numerals
from ..text.options import Options
from ..text.record import Held, Record, is_filled
from ..text.refusals import at
from ..text.remarks import on
from ..text.vertices import Vertices, numbering, skipped_numbers

_PLAIN = re.compile(r"[-+]?[\w∞]+(?:[-.'’]\w+| [^\W\d]\w*)*'*|[^\W\d]+ [0-9]+")
_MISSING = re.compile(r"(?i:na|nan|null|none)")
_NUMBER = re.compile(r"[-+]?[0-9]+(?:\.0*)?")
_AMONG_NUMBERS = re.compile(r"[^\W\d]|(?:∞|inf|infty|infinity|oo)_?[0-9]*", re.IGNORECASE)
_LOOKAHEAD = 1000
_AS_WRITTEN = "if it is a vertex, give --names text"


def _cut(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    held, depth = Held(options), 0
    for line in lines:
        if is_filled(line[1]) or line[1].startswith("#N/A"):
            nested = depth > 0 or is_nested(line[1])
            if held and nested and not depth:
                yield held.take()
            held.add(line)
            depth = max(0, depth + depth_gained(uncommented(line[1]))) * nested
            if nested and not depth:
                yield held.take()
        elif held and not depth and not line[1].strip():
            yield held.take()
    if held:
        yield held.take()


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """A blank line ends a hypergraph, and so does the bracket that closes a list of blocks."""
    records = _cut(lines, options)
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


def _check_names(blocks: list[Block]) -> None:
    """Nearly any text is a list of blocks, so a name that is likely something else is refused."""
    lines: dict[str, int] = {}
    for block in blocks:
        for name in block.names:
            lines.setdefault(name, block.line)
    among_numbers = any(map(_NUMBER.fullmatch, lines))
    for name, line in lines.items():
        problem = None
        if name and not _PLAIN.fullmatch(name):
            problem = "has punctuation; write a block on each line, or all as [[0, 1], [0, 2]]"
        elif _MISSING.fullmatch(name):
            problem = "looks like a missing value"
        elif (
            among_numbers and name and not any(x.fullmatch(name) for x in (_NUMBER, _AMONG_NUMBERS))
        ):
            problem = "stands among numbers"
        if problem:
            leads = len(blocks) > 1 and any(block.names[:1] == [name] for block in blocks)
            labels = "; --labels skips a first column that names the blocks" * leads
            raise at(line, f"{excerpt(name)} {problem}{labels}; {_AS_WRITTEN}")


def _check_spacing(blocks: list[Block]) -> None:
    """014 and abc may be whole blocks. Real vertices are short, or else come more than once."""
    names = [name for block in blocks for name in block.names]
    compact = all(x.isalpha() or (is_number(x) and len(set(x)) == len(x)) for x in names)
    if compact and len(set(names)) == len(names) > 0 and min(map(len, names)) > 1:
        raise at(
            blocks[0].line,
            f"{excerpt(names[0])} may be a whole block, or a title; put spaces between vertices, "
            f"and # before a title; {_AS_WRITTEN}",
        )


def _edges(blocks: list[Block], vertices: Vertices, options: Options) -> dict[frozenset[int], int]:
    edges, numerals, position = dict[frozenset[int], int](), Numerals(), vertices.position
    for line, names, text in blocks:
        points = [position[x] if x in position else vertices.add(x, line) for x in names]
        edge = frozenset(points)
        if len(edge) < len(points):
            twice = next(x for k, x in enumerate(names) if points[k] in points[:k])
            raise at(
                line,
                f"the vertex {excerpt(twice)} stands twice; a line lists the vertices of a block, "
                "and --labels skips a first column that numbers the blocks",
            )
        weight = numerals.on_line(text, line) if text and options.weight else 1
        merged = options.repeats == "merge" and edge in edges
        if merged and edges[edge] != weight:
            raise at(line, "this block was listed with another weight, so it cannot be merged")
        edges[edge] = weight if merged else edges.get(edge, 0) + weight
    return edges


def _blocks(record: Record, options: Options, notes: list[str]) -> list[Block]:
    for line, text in record.lines:
        if "#N/A" in text:
            raise at(line, "#N/A is a missing value")
    if not is_nested(record.lines[0][1]):
        blocks = listed_blocks(record.lines, options, notes)
        if options.names != "text":
            _check_spacing(blocks)
        return blocks
    if options.header or options.labels or options.weight not in (None, "weight"):
        raise InvalidInput("--header, --labels and --weight are for a block on each line")
    return nested_blocks(record.lines)


def parse(record: Record, options: Options) -> Hypergraph:
    notes, vertices = list[str](), Vertices(options)
    blocks, said = _blocks(record, options, notes), said_in(record.comments, options)
    if options.names != "text":
        _check_names(blocks)
    edges = _edges(blocks, vertices, options)
    for remark in on("edges", said):
        if remark.firm and remark.value not in (len(blocks), len(edges)):
            raise conflict(remark, f"it lists {len(blocks):,}")
    names, stated = in_order(vertices.names), stated_order(said, len(vertices.names), options)
    order = stated.value if stated else max(options.order or 0, len(names))
    limits.check_order(order, options.max_order)
    if len(edges) < len(blocks):
        notes.append(f"repeated blocks {'merged' if options.repeats == 'merge' else 'add'}")
    if stated:
        notes.append(f"line {stated.line} gives the order")
    elif not options.order:
        notes.append("assumed to have no isolated vertices")
    elif order > len(names):
        notes.append(added_note(order - len(names)))
    names = numbering(names, order) or names
    members = ([vertices.names[k] for k in edge] for edge in edges)
    found = Hypergraph(members, order or None, weights=edges.values(), vertices=names)
    notes += vertices.notes + skipped_numbers(names)
    return found.noted(*notes, source="hypergraph from a list of blocks")
