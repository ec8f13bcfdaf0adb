"""Hypergraphs as lists of blocks: a block on each line, or all of them in one pair of brackets.

    0 1 4        a,b,c        {0, 1, 4} : -2        [[0, 1, 4], [1, 2, 5]]
    1 2 5        a,d,e        {1, 2, 5} : 3

A number after a colon is the block's weight. Lines may stand under a header, and may start with the
block's name. These files are read with --kind hypergraph.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from ... import limits
from ...errors import InvalidInput, excerpt
from ...objects.hypergraphs import Hypergraph
from ...objects.reading import added_note
from ...objects.vertex_names import in_order, is_number
from ...system.source import Line
from ..comments import about, contradiction, said_in
from ..delimited import split_fields, uncommented
from ..edges import Vertices, numbering, skipped_numbers, stated_order
from ..literals import depth_gained, items, plain
from ..numerals import Numerals
from ..options import Options
from ..records import LineBuffer, Record, is_filled
from ..refusals import at, doubt, hint

_NESTED = re.compile(r"\s*(?:\w+\s*:?=\s*)?([\[({]\s*(?:[\[({].*)?|\[\s*\]|\{\s*\})[\s;]*", re.S)
_BRACKETED = re.compile(r"\s*[\[({]([^][(){}]*)[])}][\s,;]*")
_RANGE = re.compile(r"\s*([0-9]{1,9})\s*(?:,\s*([0-9]{1,9})\s*)?\.\.\s*([0-9]{1,9})\s*")
_WEIGHTED = re.compile(r"(.*):\s*([^\s:\"']+)\s*")
# What a header may call a first column that names the blocks.
_LABEL_HEADS = ("", "block", "edge", "id", "index", "name")
# The header of a table with one incidence on each line, which is not a list of blocks.
_INCIDENCES = re.compile(r"(?:hyper)?(?:edges?|blocks?),(?:nodes?|vertex|vertices|points?)")


class _Block(NamedTuple):
    """A block as it is written: the names of its vertices, and its weight if it has one."""

    line: int
    names: list[str]
    weight: str | None = None


def _is_nested(text: str) -> bool:
    """Whether the line starts a list of blocks in brackets, such as [[0, 1], [1, 2]]."""
    return _NESTED.fullmatch(uncommented(text)) is not None


def _names(text: str) -> list[str]:
    """The names in one block. GAP's ranges, such as [ 1, 3 .. 7 ], are written out."""
    if found := _RANGE.fullmatch(text):
        first, last = int(found[1]), int(found[3])
        step = int(found[2]) - first if found[2] else 1
        if step and (last - first) % step == 0 <= (last - first) // step < limits.HELD_CELLS:
            return list(map(str, range(first, last + step, step)))
    return [plain(name).strip("'") for name in split_fields(text)] if text.strip() else []


def _nested_blocks(lines: Sequence[Line]) -> list[_Block]:
    whole = _NESTED.fullmatch(" ".join(uncommented(text) for _, text in lines))
    line, blocks = lines[0][0], items(whole[1].rstrip("; \t")) if whole else None
    if blocks is None:
        raise at(line, "the brackets around these blocks do not pair")
    found = []
    for block in blocks:
        names = items(block)
        if names is None or any(items(name) is not None for name in names):
            raise at(line, f"{excerpt(block)} is not a list of vertices")
        found.append(_Block(line, _names(", ".join(map(plain, names)))))
    return found


def _block(line: int, text: str, labelled: bool) -> _Block:
    """Read the block on one line. If `labelled`, the line starts with the block's name."""
    text, weight = uncommented(text), None
    if labelled and ":" in text and len(split_fields(text.partition(":")[0])) == 1:
        text, labelled = text.partition(":")[2], False
    if weighted := _WEIGHTED.fullmatch(text):
        text, weight = weighted[1], weighted[2]
    inside = _BRACKETED.fullmatch(text)
    names = _names(inside[1] if inside else text)
    if labelled:
        names = names[1:]
    if not names and not inside:
        raise at(line, "the block has no vertices; an empty one is written {}")
    return _Block(line, names, weight)


def _is_pandas_header(fields: list[str], text: str, following: str, below: set[str]) -> bool:
    """Whether a first line, with these fields and this text, is a header that pandas wrote.

    Such a header has an empty corner, or is 0 1 2 and so on. In the second case it must stand above
    numbered rows, or be in a CSV file with no other 0. `following` is the next line, and `below`
    has the names in the later lines.
    """
    if len(fields) < 2 or fields != list(map(str, range(len(fields)))):
        return fields[:1] == [""]
    indexed = text[0] == " " and len(split_fields(following)) == len(fields) + 1
    return indexed or (text.strip() == ",".join(fields) and "0" not in below)


def _may_be_counts(names: list[str], rest: Sequence[_Block], points: int) -> bool:
    """Whether a first line may be parameters, such as v b or t v k λ, and not a block.

    It must differ from the other blocks in its length or by being unsorted, and must contain the
    number of points or of blocks.
    """
    if len(rest) < 2 or not all(is_number(name) and len(name) < 19 for name in names):
        return False
    numbers, counts = list(map(int, names)), {len(rest), points}
    unsorted = numbers != sorted(numbers)
    if all(len(block.names) != len(names) for block in rest):
        return numbers[0] in counts or (unsorted and not counts.isdisjoint(numbers))
    return unsorted and points in numbers and all(in_order(b.names) == b.names for b in rest)


def _may_be_header(rows: Sequence[Line], blocks: Sequence[_Block]) -> bool:
    """Whether the first of these lines, which were read as these blocks, may be no block."""
    (_, names, weight), rest, text = blocks[0], blocks[1:], rows[0][1]
    below = {name for block in rest for name in block.names}
    if weight or not below or not names or _BRACKETED.fullmatch(uncommented(text)):
        return False
    if _is_pandas_header(split_fields(text), text, rows[1][1], below):
        return len(rest) > 1 or not split_fields(text)[0]
    if any(map(is_number, names)):
        return _may_be_counts(names, rest, len(below))
    overlap = len(below) < sum(len(block.names) for block in rest)
    return below.isdisjoint(names) and (overlap or any(map(is_number, below)))


def _with_weight(block: _Block, column: int, width: int) -> _Block:
    """The block with the field in this column taken out as its weight."""
    if len(block.names) != width:
        raise at(block.line, f"this row has {len(block.names)} fields, and the header {width}")
    return _Block(block.line, block.names[:column] + block.names[column + 1 :], block.names[column])


def _listed_blocks(lines: Sequence[Line], options: Options, notes: list[str]) -> list[_Block]:
    """Read a block on each line. A header may announce a column of names, and one of weights."""
    heads = split_fields(lines[0][1]) if options.header else []
    if _INCIDENCES.fullmatch(",".join(split_fields(lines[0][1])).lower()):
        raise at(lines[0][0], "this table has an incidence on each line; list blocks, or write HIF")
    labelled = options.labels
    if labelled is None:
        labelled = bool(heads) and heads[0].lower() in _LABEL_HEADS
    body = lines[1:] if options.header else lines
    rows = [line for line in body if split_fields(line[1]) or "[" in line[1]]
    blocks = [_block(*line, labelled) for line in rows]
    if options.header is None and blocks and _may_be_header(rows, blocks):
        ways = hint("skips it", header=True), hint("takes it as a block", header=False)
        raise doubt(rows[0][0], "the first line may be a header or counts", *ways)
    if options.header:
        notes.append(f"line {lines[0][0]} taken as a header")
    if labelled:
        notes.append("the first column taken as the blocks' names")
        heads = heads[1:]
    weight = options.weight or "weight"
    if weight.lower() in (lowered := [head.lower() for head in heads]):
        if options.weight:
            notes.append(f"weights from {excerpt(weight)}")
        return [_with_weight(block, lowered.index(weight.lower()), len(heads)) for block in blocks]
    if weight != "weight":
        raise InvalidInput(f"--weight names a column, and no header has {excerpt(weight)}")
    return blocks


# A name with no suspicious punctuation.
_PLAIN = re.compile(r"[-+]?[\w∞]+(?:[-.'’]\w+| [^\W\d]\w*)*'*|[^\W\d]+ [0-9]+")
_MISSING = re.compile(r"(?i:na|nan|null|none)")
_NUMBER = re.compile(r"[-+]?[0-9]+(?:\.0*)?")
# The names that are usual beside numbered points: a single letter, or infinity.
_AMONG_NUMBERS = re.compile(r"[^\W\d]|(?:∞|inf|infty|infinity|oo)_?[0-9]*", re.IGNORECASE)
# How many records `split` examines for one that has more than a single block.
_LOOKAHEAD = 1000
_AS_WRITTEN = "if it is a vertex, give --names text"


def _hypergraphs(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record up to each blank line, and one for each list of blocks in brackets."""
    held, depth = LineBuffer(options), 0
    for line in lines:
        if is_filled(line[1]) or line[1].startswith("#N/A"):
            nested = depth > 0 or _is_nested(line[1])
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
    start: list[Record] = []
    for record in islice(records, _LOOKAHEAD):
        start.append(record)
        if len(record.lines) > 1 or _is_nested(record.lines[0][1]):
            break
    else:
        if len(start) > 1:
            raise at(
                start[0].line,
                "a blank line starts another hypergraph, and these have one block each; write "
                "each as [[…]] if that is meant, and otherwise remove the blank lines",
            )
    yield from chain(start, records)


def _check_names(blocks: list[_Block]) -> None:
    """Refuse a name that is probably something else, since nearly any text is a list of blocks."""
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
            labels = "; --labels skips a first column that names the blocks" if leads else ""
            raise at(line, f"{excerpt(name)} {problem}{labels}; {_AS_WRITTEN}")


def _check_spacing(blocks: list[_Block]) -> None:
    """Refuse names such as 014 or abc, which may be whole blocks written without spaces.

    The names of real vertices are single characters, or else some of them appear more than once.
    """
    names = [name for block in blocks for name in block.names]
    compact = all(x.isalpha() or (is_number(x) and len(set(x)) == len(x)) for x in names)
    if compact and len(set(names)) == len(names) > 0 and min(map(len, names)) > 1:
        raise at(
            blocks[0].line,
            f"{excerpt(names[0])} may be a whole block, or a title; put spaces between vertices, "
            f"and # before a title; {_AS_WRITTEN}",
        )


def _edges(blocks: list[_Block], vertices: Vertices, options: Options) -> dict[frozenset[int], int]:
    """Map each distinct block, as a set of positions in `vertices`, to its weight."""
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


def _blocks(record: Record, options: Options, notes: list[str]) -> list[_Block]:
    for line, text in record.lines:
        if "#N/A" in text:
            raise at(line, "#N/A is a missing value")
    if not _is_nested(record.lines[0][1]):
        blocks = _listed_blocks(record.lines, options, notes)
        if options.names != "text":
            _check_spacing(blocks)
        return blocks
    if options.header or options.labels or options.weight not in (None, "weight"):
        raise InvalidInput("--header, --labels and --weight are for a block on each line")
    return _nested_blocks(record.lines)


def parse(record: Record, options: Options) -> Hypergraph:
    notes, vertices = list[str](), Vertices(options)
    blocks, said = _blocks(record, options, notes), said_in(record.comments, options)
    if options.names != "text":
        _check_names(blocks)
    edges = _edges(blocks, vertices, options)
    for remark in about("edges", said):
        if remark.firm and remark.value not in (len(blocks), len(edges)):
            raise contradiction(remark, f"it lists {len(blocks):,}")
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
