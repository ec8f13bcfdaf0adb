"""Examines the line above a list of blocks, which may be counts or a header.

    7 3          3 7          block,p1,p2,p3,weight
    1 2 4        1 2 4        B1,ann,bob,cy,2
    2 3 5        2 3 5        B2,ann,bob,dee,1
    3 4 6        3 4 6

Counts give the numbers of points and of blocks, in either order. A header names the columns, of
which one may name the blocks and one may hold weights. Either can look just like a block.
"""

import re
from collections import Counter
from collections.abc import Sequence

from ....errors import InvalidInput, excerpt
from ....objects.numbering import numbers_in
from ....objects.vertex_names import in_order, is_number
from ....system.source import Line
from ...blocks import Block, first_lines
from ...delimited import split_fields
from ...numerals import numbers
from ...options import Options
from ...refusals import at, conflict, doubt, hint

# What a header may call a first column that names the blocks.
LABEL_HEADS = ("", "block", "edge", "id", "index", "name")
# What a header may call a column that holds no points.
_REMARK_HEAD = re.compile(r"remarks?|notes?|comments?|descriptions?|status|date|count|size|type")
_BLOCK_WORD, _POINT_WORD = r"(?:hyper)?edges?|blocks?|nets?", r"nodes?|vertex|vertices|points?"
_INCIDENCES = re.compile(
    rf"(?:(?:{_BLOCK_WORD}),(?:{_POINT_WORD})|(?:{_POINT_WORD}),(?:{_BLOCK_WORD}))(?:,.*)?"
)
WAYS = hint("skips the line", header=True), hint("takes the line as a block", header=False)


def refuse_incidence_header(line: Line) -> None:
    """Refuse a table whose header says that each row pairs a block with one of its points."""
    heads = (re.sub(r"[ _]?id$", "", field.lower()) for field in split_fields(line[1]))
    if _INCIDENCES.fullmatch(",".join(filter(None, heads))):
        raise at(line[0], "this table has an incidence on each line; list blocks, or write HIF")


def _has_room(n: int, names: Sequence[str]) -> bool:
    """Whether these names can be among n points. Numbers must lie in 0..n−1 or in 1..n."""
    found = numbers_in(names)
    return bool(found.numbering(n)) if found and not found.prefix else len(names) <= n


def counted_order(fields: Sequence[str], blocks: Sequence[Block]) -> int | None:
    """The number of points, if the fields count the points and these blocks, in either order."""
    sizes = numbers(fields)
    if len(sizes) != 2 or len(blocks) not in sizes:
        return None
    if len(blocks) == 1 and len(blocks[0].names) == 2:
        return None  # Two pairs agree by chance too often.
    n = sizes[0] if sizes[1] == len(blocks) else sizes[1]
    return n if blocks and _has_room(n, list(first_lines(blocks))) else None


def lone_order(fields: Sequence[str], blocks: Sequence[Block]) -> int | None:
    """The number of points, if the fields are one number that cannot just count the blocks."""
    names, sizes = list(first_lines(blocks)), numbers(fields)
    if len(sizes) != 1 or not _has_room(sizes[0], names):
        return None
    return sizes[0] if sizes[0] != len(blocks) else None


def refuse_if_like_a_block(first: Block, order: int, rest: Sequence[Block]) -> None:
    """Raise a doubt if a line that agrees with the counts would do just as well as a block."""
    pairs = (block.names for block in rest if len(block.names) == 2)
    if max(numbers(first.names)) <= order and (len(rest) == 1 or any(map(numbers, pairs))):
        ways = hint("takes the line as counts", header=True), WAYS[1]
        raise doubt(first.line, "the first line agrees with the counts of points and blocks", *ways)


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


def _may_be_parameters(sizes: list[int], rest: Sequence[Block], below: set[str]) -> bool:
    """Whether a first line of numbers may be parameters, such as v b k or t v k λ.

    It must hold the number of points or of blocks, and stand out from the blocks: by its length,
    by being unsorted, or by a number that is larger than any point.
    """
    if len(rest) < 2 or not sizes:
        return False
    counts, unsorted = [len(rest), len(below)], sizes != sorted(sizes)
    largest = max(numbers(list(below)), default=0)
    if len(sizes) == 3 and Counter(counts) <= Counter(sizes) and max(sizes) > largest:
        return True
    if all(len(block.names) != len(sizes) for block in rest):
        nearly = len(rest) > 2 and abs(min(sizes) - len(rest)) <= 1  # a block may be missing
        bounds = (
            len(sizes) <= 2 and max(sizes) >= largest and (unsorted or len(sizes) == 1 or nearly)
        )
        return bounds or sizes[0] in counts or (unsorted and not set(counts).isdisjoint(sizes))
    return unsorted and len(below) in sizes and all(in_order(b.names) == b.names for b in rest)


def refuse_possible_header(rows: Sequence[Line], blocks: Sequence[Block]) -> None:
    """Raise a doubt if the first of these lines, which were read as these blocks, may be none."""
    (line, names, weight, bracketed), rest, text = blocks[0], blocks[1:], rows[0][1]
    below = set(first_lines(rest))
    if weight or bracketed or not below or not names:
        return
    if _is_pandas_header(split_fields(text), text, rows[1][1], below):
        doubtful = len(rest) > 1 or not split_fields(text)[0]
    elif any(map(is_number, names)):
        doubtful = _may_be_parameters(numbers(names), rest, below)
    else:
        overlap = len(below) < sum(len(block.names) for block in rest)
        doubtful = below.isdisjoint(names) and (overlap or any(map(is_number, below)))
    if doubtful:
        raise doubt(line, "the first line may be a header or counts", *WAYS)


def _without_column(block: Block, column: int, width: int) -> Block:
    """The block with the field in this column taken out as its weight."""
    line, names = block.line, block.names
    if len(names) != width:
        raise at(line, f"this row has {len(names)} fields, and the header {width}")
    return Block(line, names[:column] + names[column + 1 :], names[column])


def weight_column(heads: Sequence[str], options: Options) -> int | None:
    """The position of the column of weights under this header, if there is one."""
    weight, lowered = options.weight or "weight", [head.lower() for head in heads]
    if weight.lower() in lowered:
        return lowered.index(weight.lower())
    if weight != "weight":
        raise InvalidInput(f"--weight names a column, and no header has {excerpt(weight)}")
    return None


def with_weights(blocks: Sequence[Block], column: int, width: int) -> list[Block]:
    """The blocks of a table of this width, with their weights taken from this column."""
    return [_without_column(block, column, width) for block in blocks]


def _odd_columns(heads: Sequence[str], columns: Sequence[set[str]]) -> list[int]:
    """The columns that are unlike the others, by their headings or else by what they hold.

    The columns of points have headings of one pattern, such as p1, p2, p3 or a, b, c. If there is
    no such pattern, they are the columns that share a name with another.
    """
    patterns = [re.sub(r"[0-9]+|\b\w$", "#", head.lower()) for head in heads]
    odd = [k for k, head in enumerate(heads) if _REMARK_HEAD.fullmatch(head.lower())]
    usual = Counter(patterns)
    if max(usual.values()) > 1:
        return odd or [k for k, pattern in enumerate(patterns) if usual[pattern] == 1]
    spread = Counter(name for column in columns for name in column)
    apart = [k for k, column in enumerate(columns) if all(spread[x] == 1 for x in column)]
    return odd or (apart if len(apart) < len(columns) else [])


def refuse_odd_column(line: int, heads: Sequence[str], blocks: Sequence[Block]) -> None:
    """Refuse a table with a column that probably holds remarks or numbers, and not points."""
    if not heads or any(map(is_number, heads)):
        return
    columns = [set[str]() for _ in heads]
    for block in blocks:
        for column, name in zip(columns, block.names):
            column.add(name)
    for k in _odd_columns(heads, columns):
        if columns[k]:
            ways = []
            if k == 0 and len(columns[k]) == len(blocks):
                ways.append(hint("skips it, if it names the blocks", labels=True))
            elif numbers(list(columns[k])) and all(block.weight is None for block in blocks):
                ways.append(hint("takes it as the weights", weight=heads[k]))
            problem = (
                f"the column {excerpt(heads[k])} is unlike the others, and may hold remarks; "
                "delete it, or if it holds points, give all such columns headings like p1, p2, p3"
            )
            raise conflict(line, problem, *ways)
