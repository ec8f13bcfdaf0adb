"""The forms of text that nauty's programs print, other than the codes of graph6.py.

`showg` and `listg` print a heading, and then adjacency lists, a matrix (-a, -A) or a line of counts
with edges (-e). The edges are also read without the heading.

    Graph 1, order 3.      Graph 1, order 3.      Graph 1, order 3.
      0 : 1 2;             011                    3 2
      1 : 0;               100                    0 1  0 2
      2 : 0;               100

The others print a graph on each line. Here n is the order, and m the number of arcs or edges.

    3 2 0 1 1 2            directg -T: n, m, and the arcs
    3 2  0 1 4 1 2 1       multig -T: n, m, and the edges with their multiplicities
    101                    gentourng: the upper triangle of a tournament
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import isqrt

from ... import limits
from ...algebra.matrix import SparseMatrix, freeze
from ...objects.reading import Reading
from ...system.source import Line
from ..comments import Remark
from ..delimited import Row, entries, square
from ..edges import ARCS, EDGES, Edge, Listing, graph_of
from ..numerals import numbers
from ..options import Options
from ..records import LineBuffer, Record, is_filled
from ..refusals import at, doubt, expected, mismatch, unfinished
from .adjacency_lists import graph_of_colon_lists


def split_counted_edges(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each line `n m` with the m pairs below it.

    A graph with no edges keeps the blank line that showg prints under its counts.
    """
    held = LineBuffer(options)
    due = 0  # how many ends of edges are still to come
    for line in lines:
        filled = is_filled(line[1])
        if held and due <= 0:
            if len(held) == 1 and not filled:
                held.add(line)
            yield held.take()
        if filled:
            words = line[1].split()
            due = due - len(words) if held else 2 * sum(numbers(words)[1:2])
            held.add(line)
    if held:
        yield held.take()


def _counted_edges(lines: Sequence[Line], options: Options) -> Reading:
    """Read a line `n m` and then m pairs, of which a line may hold several."""
    head, text = lines[0]
    if len(sizes := numbers(text.split())) != 2 or not sizes[0]:
        raise expected(head, "the numbers of vertices and edges", text)
    n, m = sizes
    pairs: list[tuple[int, int, int]] = []
    for line, text in lines[1:]:
        ends = numbers(text.split())
        if len(ends) != len(text.split()) or len(ends) % 2 or max(ends, default=0) > n:
            raise expected(line, f"pairs of numbers up to {n}", text)
        pairs += [(line, u, v) for u, v in zip(ends[::2], ends[1::2])]
    if len(pairs) != m:
        refusal = unfinished if len(pairs) < m else mismatch
        raise refusal(head, f"the file counts {m:,} edges, but it lists {len(pairs):,}")
    limits.check_order(n, options.max_order)
    seen = {end for pair in pairs for end in pair[1:]}
    if {0, n} <= seen:
        raise at(head, f"the order is {n}, but both 0 and {n} are vertices")
    for line, u, v in pairs:
        if u > v and options.directed is None:
            problem = f"nauty prints the pair {u} {v} so only for a directed graph"
            raise doubt(line, problem, ARCS, EDGES)
    first = int(n in seen)
    notes = ["assumed to be numbered from 0"] if seen and not seen & {0, n} else []
    edges: list[Edge] = [(line, str(u), str(v), None) for line, u, v in pairs]
    vertices = [(head, str(k + first)) for k in range(n)]
    return graph_of(Listing("nauty's showg", lambda: edges, [], notes, vertices), options)


def parse_counted_edges(record: Record, options: Options) -> Reading:
    """Read `showg -e` without its heading.

    With one pair on each line this is an ordinary edge list, and is left to that format, unless the
    user has asked for this one.
    """
    (line, text), *below = record.lines
    if not record.declared:
        as_nauty = below and (text.split()[-1] in ("0", "1") or len(below[0][1].split()) > 2)
        if not as_nauty:
            raise mismatch(line, "expected a line of counts, then several pairs on a line")
    return _counted_edges(record.lines, options)


_HEADING = re.compile(r"\s*Graph [0-9]+, order ([0-9]{1,18})\.\s*")


def split_showg(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    held = LineBuffer(options)
    for line in lines:
        if held and _HEADING.fullmatch(line[1]):
            yield held.take()
        if is_filled(line[1]):
            held.add(line)
    if held:
        yield held.take()


def _triangle(rows: list[Row], n: int) -> Reading:
    """Read the entries above the diagonal, which are all that `showg -t` prints."""
    matrix = SparseMatrix(n)
    for i, row in enumerate(entries(rows)):
        for j, value in enumerate(row, i + 1):
            matrix.add_edge(i, j, value, directed=False)
    return Reading(
        matrix, "", None, False, ("an upper triangle, assumed undirected with no loops",)
    )


def _body(lines: list[Line], order: Remark, options: Options) -> Reading:
    """Read the lines under a heading, as lists, a triangle, edges or a matrix."""
    n = order.value
    if lines and ":" in lines[0][1]:
        return graph_of_colon_lists(lines, [order], options)
    rows = [
        (line, text.split() if " " in text.strip() else list(text.strip())) for line, text in lines
    ]
    widths = [len(fields) for _, fields in rows]
    if (
        len(rows) == n - 1
        and widths == list(range(n - 1, 0, -1))
        and set(rows[0][1] if rows else "") <= {"0", "1"}
    ):
        return _triangle(rows, n)
    if lines and len(words := lines[0][1].split()) == 2 and words[0] == str(n):
        return _counted_edges(lines, options)
    if not rows:
        raise at(order.line, "no graph follows this heading")
    return Reading(square(rows, options.max_order))


def parse_showg(record: Record, options: Options) -> Reading:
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


# multig puts two spaces after m. They tell its lines from the output of -G, which has one more
# number.
_DIRECTG_LINE = re.compile(r"[1-9][0-9]* [0-9]+(?: ( ?)[0-9]+(?: [0-9]+)*+)?")


def parse_directg(record: Record, options: Options) -> Reading:
    """Read a line of `directg -T` or `multig -T`."""
    line, text = record.lines[0]
    found = _DIRECTG_LINE.fullmatch(text.strip())
    words, step = text.split(), 3 if found and found[1] else 2
    counted = found and [len(words)] == [2 + step * m for m in numbers(words[1:2])]
    if not counted or not (values := numbers(words)):
        raise expected(line, "n, m and then m arcs, or m edges with their multiplicities", text)
    n, directed = values[0], step == 2
    matrix = SparseMatrix(n)
    for k in range(2, len(values), step):
        i, j = values[k : k + 2]
        if max(i, j) >= n or matrix.has(i, j):
            raise mismatch(line, f"the pair {i} {j} is repeated, or is not among 0..{n - 1}")
        matrix.add_edge(i, j, 1 if directed else values[k + 2], directed)
    limits.check_order(n, options.max_order)
    if not values[1]:
        return Reading(matrix, "nauty's directg or multig")
    return Reading(matrix, "nauty's directg" if directed else "nauty's multig", None, directed)


def parse_tournament(record: Record, options: Options) -> Reading:
    """Read gentourng's upper triangle by rows, in which 1 is an arc from the lesser vertex."""
    line, bits = record.line, record.lines[0][1].strip()
    if bits.strip("01") or (len(bits) == 1 and not record.declared):
        raise expected(line, "a tournament as a string of 0 and 1", bits)
    n = isqrt(2 * len(bits)) + 1
    if n * (n - 1) != 2 * len(bits):
        raise mismatch(line, f"a tournament has n(n-1)/2 bits for some n, not {len(bits):,}")
    limits.check_order(n, options.max_order)
    rows = [[0] * n for _ in range(n)]
    for (i, j), bit in zip(combinations(range(n), 2), map(int, bits)):
        rows[i][j], rows[j][i] = bit, 1 - bit
    return Reading(freeze(rows), "tournament", None, True)
