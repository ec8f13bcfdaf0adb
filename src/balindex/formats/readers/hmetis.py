"""Hypergraphs in the format of hMETIS, which KaHyPar and other partitioners use too.

    % two edges on four vertices, with weights on the edges
    2 4 1
    9 1 2 3
    7 3 4

The first line counts the edges and then the vertices, which are numbered from 1. A third number
announces weights. With 1, each edge's line starts with its weight. With 10, a line for each vertex
follows the edges and gives that vertex's weight. 11 means both. A vertex's weight is no part of the
hypergraph, so it is not used. These files are read with --kind hypergraph.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ...errors import InvalidInput, counted, excerpt
from ...objects.hypergraphs import Hypergraph
from ...objects.numbering import Numbering
from ..blocks import Block, numbered_hypergraph
from ..delimited import Row, uncommented
from ..numerals import looks_numeric, numbers
from ..options import Options
from ..records import Record
from ..refusals import Hint, at, conflict

_CODES = (0, 1, 10, 11)


class Contents(NamedTuple):
    """What an hMETIS file holds. `code` is the third number of its first line, or 0."""

    order: int
    code: int
    blocks: list[Block]


def _counts(line: int, fields: list[str]) -> tuple[int, int, int]:
    """The numbers of edges and of vertices, and the code for the weights."""
    sizes = numbers(fields)
    if len(sizes) not in (2, 3) or (sizes[2:] and sizes[2] not in _CODES):
        problem = (
            "hMETIS starts with the numbers of edges and of vertices, and then perhaps 1, 10 or 11 "
            f"for weights, not with {excerpt(' '.join(fields))}"
        )
        plain = Hint({"format": "blocks"}, "reads a list of blocks with no counts", retry=False)
        has_code = len(sizes) > 2 and not fields[2].strip("01")
        raise conflict(line, problem, *([] if has_code else [plain]))
    return sizes[0], sizes[1], sizes[2] if sizes[2:] else 0


def promised_lines(m: int, n: int, code: int = 0) -> int:
    """How many lines stand below the counts: the edges, and perhaps the weights of the vertices."""
    return m + (n if code >= 10 else 0)


def contents_of(rows: Iterator[Row], first_line: int) -> Contents:
    """Take the rows apart, and check that there are as many as the first row promises."""
    head, fields = next(rows, (first_line, []))
    m, n, code = _counts(head, fields)
    weighted, due = code in (1, 11), promised_lines(m, n, code)
    body = list(islice(rows, due + 1))
    if len(body) != due:
        promised = counted(m, "edge") + (f" and {n:,} weights of vertices" if code >= 10 else "")
        found = "more lines" if len(body) > due else counted(len(body), "line")
        raise at(head, f"this hMETIS file promises {promised}, but has {found} below its counts")
    blocks = []
    for line, fields in body[:m]:
        if weighted and len(fields) == 1:
            raise at(line, "this edge has a weight and no vertex")
        blocks.append(Block(line, fields[1:], fields[0]) if weighted else Block(line, fields))
    for line, fields in body[m:]:
        if len(fields) != 1 or not looks_numeric(fields[0]):
            raise at(line, f"expected the weight of a vertex, not {excerpt(' '.join(fields))}")
    return Contents(n, code, blocks)


def shaped_contents(rows: Iterable[Row]) -> Contents | None:
    """The contents if these rows have hMETIS's first line and as many others as it promises.

    hMETIS has no mark, so other readers ask this before they take such rows for their own.
    """
    try:
        found = contents_of(iter(rows), 1)
    except InvalidInput:
        return None
    return found if found.blocks or found.code >= 10 else None


def announces_vertex_weights(rows: Sequence[Row]) -> bool:
    """Whether the first row has a code such as 10 or 11, above edges that fit its counts.

    Such a file is meant as hMETIS, even if it is faulty or uses an extension of the format.
    """
    sizes = numbers(rows[0][1])
    if len(sizes) not in (3, 4) or sizes[2] not in (10, 11, 100, 101, 110, 111):
        return False
    m, n, code = sizes[:3]
    edges = (numbers(fields[code % 2 :]) for _, fields in rows[1 : m + 1])
    return len(rows) > m + 1 and all(edge and 0 < min(edge) <= max(edge) <= n for edge in edges)


def is_sound(contents: Contents) -> bool:
    """Whether each edge has distinct vertices among 1..n, and a weight that is positive."""
    for _, names, weight, _ in contents.blocks:
        points = numbers(names)
        if len(set(points)) < len(names) or not 0 < min(points) <= max(points) <= contents.order:
            return False
        if weight is not None and not any(numbers([weight])):
            return False
    return True


def hypergraph_of_contents(contents: Contents, options: Options) -> Hypergraph:
    if options.labels or options.header is False or options.weight not in (None, "weight"):
        raise InvalidInput("--no-header, --labels and --weight have no meaning for hMETIS")
    found = numbered_hypergraph(contents.blocks, Numbering(1, contents.order), options)
    notes = ["the weights of vertices are not used"] if contents.code >= 10 else []
    return found.noted(*notes, source="hypergraph from hMETIS")


def parse(record: Record, options: Options) -> Hypergraph:
    lines = ((line, uncommented(text).split()) for line, text in record.numbered())
    contents = contents_of((row for row in lines if row[1]), record.line)
    return hypergraph_of_contents(contents, options)
