"""Text as blocks, each a list of names: from a bracket of lists, or from lines under a header."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ... import limits
from ...errors import InvalidInput, excerpt
from ...objects.vertex_names import in_order, is_number
from ...system.source import Line
from .delimited import split_cells, uncommented
from .literals import items, plain
from .options import Options
from .refusals import Doubt, at, choice

_NESTED = re.compile(r"\s*(?:\w+\s*:?=\s*)?([\[({]\s*(?:[\[({].*)?|\[\s*\]|\{\s*\})[\s;]*", re.S)
_BRACKETED = re.compile(r"\s*[\[({]([^][(){}]*)[])}][\s,;]*")
_RANGE = re.compile(r"\s*([0-9]{1,9})\s*(?:,\s*([0-9]{1,9})\s*)?\.\.\s*([0-9]{1,9})\s*")
_WEIGHTED = re.compile(r"(.*):\s*([^\s:\"']+)\s*")
_LABEL_HEADS = ("", "block", "edge", "id", "index", "name")
_INCIDENCES = re.compile(r"(?:hyper)?(?:edges?|blocks?),(?:nodes?|vertex|vertices|points?)")


class Block(NamedTuple):
    line: int
    names: list[str]
    weight: str | None = None


def is_nested(text: str) -> bool:
    return _NESTED.fullmatch(uncommented(text)) is not None


def _names(text: str) -> list[str]:
    """GAP prints [1, 3, 5] as [ 1, 3 .. 5 ] if it knows it for a range."""
    if found := _RANGE.fullmatch(text):
        first, last = int(found[1]), int(found[3])
        step = int(found[2]) - first if found[2] else 1
        if step and (last - first) % step == 0 <= (last - first) // step < limits.HELD_CELLS:
            return list(map(str, range(first, last + step, step)))
    return [plain(name).strip("'") for name in split_cells(text)] if text.strip() else []


def nested_blocks(lines: Sequence[Line]) -> list[Block]:
    whole = _NESTED.fullmatch(" ".join(uncommented(text) for _, text in lines))
    line, blocks = lines[0][0], items(whole[1].rstrip("; \t")) if whole else None
    if blocks is None:
        raise at(line, "the brackets around these blocks do not pair")
    found = []
    for block in blocks:
        names = items(block)
        if names is None or any(items(name) is not None for name in names):
            raise at(line, f"{excerpt(block)} is not a list of vertices")
        found.append(Block(line, _names(", ".join(map(plain, names)))))
    return found


def _block(line: int, text: str, labelled: bool) -> Block:
    text, weight = uncommented(text), None
    if labelled and ":" in text and len(split_cells(text.partition(":")[0])) == 1:
        text, labelled = text.partition(":")[2], False
    if weighted := _WEIGHTED.fullmatch(text):
        text, weight = weighted[1], weighted[2]
    inside = _BRACKETED.fullmatch(text)
    names = _names(inside[1] if inside else text)[labelled:]
    if not names and not inside:
        raise at(line, "the block has no vertices; an empty one is written {}")
    return Block(line, names, weight)


def _is_pandas_header(cells: list[str], text: str, following: str, below: set[str]) -> bool:
    """An empty corner; or 0 1 2, above a column of row numbers or as a CSV with no other 0."""
    if len(cells) < 2 or cells != list(map(str, range(len(cells)))):
        return cells[:1] == [""]
    indexed = text[0] == " " and len(split_cells(following)) == len(cells) + 1
    return indexed or (text.strip() == ",".join(cells) and "0" not in below)


def _may_be_counts(names: list[str], rest: Sequence[Block], points: int) -> bool:
    """Such as v b, or t v k λ: unlike the blocks in its length or its order, and with a count."""
    if len(rest) < 2 or not all(is_number(name) and len(name) < 19 for name in names):
        return False
    numbers, counts = list(map(int, names)), {len(rest), points}
    unsorted = numbers != sorted(numbers)
    if all(len(block.names) != len(names) for block in rest):
        return numbers[0] in counts or (unsorted and not counts.isdisjoint(numbers))
    return unsorted and points in numbers and all(in_order(b.names) == b.names for b in rest)


def _may_be_header(rows: Sequence[Line], blocks: Sequence[Block]) -> bool:
    (_, names, weight), rest, text = blocks[0], blocks[1:], rows[0][1]
    below = {name for block in rest for name in block.names}
    if weight or not below or not names or _BRACKETED.fullmatch(uncommented(text)):
        return False
    if _is_pandas_header(split_cells(text), text, rows[1][1], below):
        return len(rest) > 1 or not split_cells(text)[0]
    if any(map(is_number, names)):
        return _may_be_counts(names, rest, len(below))
    overlap = len(below) < sum(len(block.names) for block in rest)
    return below.isdisjoint(names) and (overlap or any(map(is_number, below)))


def _weighed(block: Block, column: int, width: int) -> Block:
    if len(block.names) != width:
        raise at(block.line, f"this row has {len(block.names)} cells, and the header {width}")
    return Block(block.line, block.names[:column] + block.names[column + 1 :], block.names[column])


def listed_blocks(lines: Sequence[Line], options: Options, notes: list[str]) -> list[Block]:
    """With a header, a first column may name the blocks, and another hold their weights."""
    heads = split_cells(lines[0][1]) if options.header else []
    if _INCIDENCES.fullmatch(",".join(split_cells(lines[0][1])).lower()):
        raise at(lines[0][0], "this table has an incidence on each line; list blocks, or write HIF")
    labelled = options.labels
    if labelled is None:
        labelled = bool(heads) and heads[0].lower() in _LABEL_HEADS
    rows = [
        line for line in lines[bool(options.header) :] if split_cells(line[1]) or "[" in line[1]
    ]
    blocks = [_block(*line, labelled) for line in rows]
    if options.header is None and blocks and _may_be_header(rows, blocks):
        ways = choice("skips it", header=True), choice("takes it as a block", header=False)
        raise Doubt(rows[0][0], "the first line may be a header or counts", *ways)
    notes += [f"line {lines[0][0]} taken as a header"] * bool(options.header)
    notes += ["the first column taken as the blocks' names"] * labelled
    heads, weight = heads[labelled:], options.weight or "weight"
    if weight.lower() in (lowered := [head.lower() for head in heads]):
        notes += [f"weights from {excerpt(weight)}"] * bool(options.weight)
        return [_weighed(block, lowered.index(weight.lower()), len(heads)) for block in blocks]
    if weight != "weight":
        raise InvalidInput(f"--weight names a column, and no header has {excerpt(weight)}")
    return blocks
