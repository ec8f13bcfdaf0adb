"""Edges as `showg -e` prints them: a line `n m`, then m pairs, several on a line."""

from collections.abc import Iterable, Iterator, Sequence

from ... import limits
from ...objects.reading import Reading
from ...system.source import Line
from ..text.counts import numbers
from ..text.edges import ARCS, EDGES, Edge, Listing, graph_of
from ..text.options import Options
from ..text.record import Held, Record, is_filled
from ..text.refusals import Doubt, Mismatch, Unfinished, at, expected


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """A graph with no edges keeps the blank line under its counts."""
    held = Held(options)
    due = 0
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


def edges_under(lines: Sequence[Line], options: Options) -> Reading:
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
        refusal = Unfinished if len(pairs) < m else Mismatch
        raise refusal(head, f"the file counts {m:,} edges, but it lists {len(pairs):,}")
    limits.check_order(n, options.max_order)
    seen = {end for pair in pairs for end in pair[1:]}
    if {0, n} <= seen:
        raise at(head, f"the order is {n}, but both 0 and {n} are vertices")
    for line, u, v in pairs if options.directed is None else ():
        if u > v:
            problem = f"nauty prints the pair {u} {v} so only for a directed graph"
            raise Doubt(line, problem, ARCS, EDGES)
    first = int(n in seen)
    notes = ["assumed to be numbered from 0"] * bool(seen and not seen & {0, n})
    edges: list[Edge] = [(line, str(u), str(v), None) for line, u, v in pairs]
    vertices = [(head, str(k + first)) for k in range(n)]
    return graph_of(Listing("nauty's showg", lambda: edges, [], notes, vertices), options)


def parse(record: Record, options: Options) -> Reading:
    (line, text), *below = record.lines
    if not record.sure:
        as_nauty = below and (text.split()[-1] in ("0", "1") or len(below[0][1].split()) > 2)
        if not as_nauty:
            raise Mismatch(line, "expected a line of counts, then several pairs on a line")
    return edges_under(record.lines, options)
