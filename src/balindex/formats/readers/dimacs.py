"""Graphs in the DIMACS format for colouring and clique problems.

    c a path
    p edge 3 2
    e 1 2
    e 2 3

The `p` line gives the numbers of vertices and edges. An edge that is listed twice is one edge.
Lines that start with `n` give values to vertices. They are no part of the graph, and are not used.
"""

from collections.abc import Iterable, Iterator
from itertools import islice

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...errors import excerpt
from ...objects.numbering import Numbering
from ...objects.reading import Reading
from ...system.source import Line
from ..comments import checked_against, said_in
from ..numerals import looks_numeric, natural
from ..options import Options
from ..records import Comment, Record, whole
from ..refusals import at


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each `p` line, with the comments just above it and the edges below."""
    rest = iter(lines)
    waiting: list[Line] = []  # comments and blank lines that may belong to the next graph

    def one_graph() -> Iterator[Line]:
        nonlocal waiting
        started = bool(waiting)
        yield from waiting
        waiting = []
        for line in rest:
            if not waiting and line[1][:1] == "e":
                yield line
                continue
            mark = line[1].lstrip()[:1]
            if started and mark in ("", "c", "p") and len(waiting) < 1000:
                waiting.append(line)
                if mark == "p":
                    return
                continue
            started = started or mark == "p"
            yield from waiting
            waiting = []
            yield line
        yield from waiting
        waiting = []

    while found := list(whole(one_graph(), options)):
        yield from found


def parse(record: Record, options: Options) -> Reading:
    rows = ((line, words) for line, words in record.words() if not words[0].startswith("c"))
    head, words = next(rows, (record.line, []))
    if len(words) != 4 or words[0] != "p" or words[1] not in ("edge", "edges", "col"):
        raise at(head, "expected 'p edge', the number of vertices and the number of edges")
    n, promised = (
        natural(words[2], head, "the order"),
        natural(words[3], head, "the number of edges"),
    )
    limits.check_order(n, options.max_order)
    if n == 0:
        raise at(head, "the graph is empty: it has no vertices")
    matrix, listed, distinct = SparseMatrix(n), 0, 0
    has_values = False
    for line, words in rows:
        if words[0] == "n" and len(words) == 3 and looks_numeric(words[2]):
            if not 1 <= natural(words[1], line, "a vertex") <= n:
                raise at(line, f"the vertex {words[1]} is outside the vertices 1..{n}")
            has_values = True
            continue
        if words[0] != "e" or len(words) != 3:
            raise at(line, f"expected 'e' and two vertices, not {excerpt(' '.join(words))}")
        i, j = natural(words[1], line, "a vertex"), natural(words[2], line, "a vertex")
        if not (1 <= i <= n and 1 <= j <= n):
            raise at(line, f"the edge {i} {j} is outside the vertices 1..{n}")
        listed += 1
        if not matrix.has(i - 1, j - 1):
            matrix.add_edge(i - 1, j - 1, 1, directed=False)
            distinct += 1
    # Published files count lines, or edges, or each edge from both of its ends.
    if promised not in (listed, distinct) and not (listed == distinct and promised == 2 * listed):
        raise at(head, f"the p line promises {promised} edges, and the file lists {listed}")
    notes: tuple[str, ...] = (f"{listed - distinct:,} repeats merged",) if listed > distinct else ()
    if promised not in (listed, distinct):
        notes = ("the p line counts each edge twice",)
    if has_values:
        notes += ("the values of vertices, on the n lines, are not used",)
    reading = Reading(matrix, "DIMACS", Numbering(1, n), False, notes)
    top = islice(record.numbered(), 1000)
    comments = (Comment(line, text[1:]) for line, text in top if text.startswith("c"))
    return checked_against(reading, said_in(comments, options), options)
