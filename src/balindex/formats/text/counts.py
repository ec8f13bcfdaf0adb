"""Lines of counts above a list of edges: `n`, `n` and then `m`, `n m`, or `n n m`."""

from collections.abc import Iterator, Sequence
from itertools import islice

from ...objects.vertex_names import is_number
from ...system.source import Line
from .delimited import Row
from .edge_columns import NO_EDGE, NO_HEADER, Rows
from .options import Options
from .refusals import Conflict, Doubt, Mismatch, Unfinished, at, choice
from .remarks import Remark

_COUNTS = choice("takes it as the numbers of vertices and edges", header=True)


def numbers(cells: Sequence[str]) -> list[int]:
    plain = all(cells) and is_number("".join(cells)) and max(map(len, cells)) < 19
    return list(map(int, cells)) if plain else []


def _within(n: int, rows: Iterator[Row]) -> int:
    """How many rows come before the first that is not a pair of numbers up to n."""
    found = 0
    for _, cells in rows:
        if len(ends := numbers(cells[:2])) < 2 or max(ends) > n:
            break
        found += 1
    return found


def _is_chain(rows: Iterator[Row]) -> bool:
    """Several graphs, each under its own line of counts."""
    graphs = 0
    for graphs, (_, cells) in enumerate(rows, 1):  # noqa: B007
        n, m = numbers(cells) if len(cells) == 2 and numbers(cells) else (0, 0)
        if m < 2 or _within(n, islice(rows, m)) < m:
            return False
    return graphs > 1


def _alone(top: list[Row], rows: Rows, options: Options) -> list[Remark]:
    """A number alone on its line cannot be an edge."""
    (line, (n,)), *more = [(line, numbers(cells)) for line, cells in top]
    for below, cells in islice(rows(), len(top), len(top) + 1):
        if len(cells) not in (2, 3):
            raise Mismatch(line if len(cells) == 1 else below, NO_EDGE)
    listed = sum(1 for _ in rows()) - len(top)
    for second, (m,) in more:
        if m != listed:
            refusal = Unfinished if listed < m else at
            last = max(line for line, _ in rows())
            raise refusal(last, f"line {second} counts {m:,} edges, but the file lists {listed:,}")
    if n == listed and not more and options.header is None:
        names = {name for _, cells in islice(rows(), 1, None) for name in cells[:2]}
        if len(names) < n:
            order = choice("takes it as the order", header=True)
            raise Conflict(line, f"{n} may be the order or the number of edges", order)
    return [Remark(line, "order", n, True)]


def _is_miscount(n: int, m: int, listed: int, rows: Rows) -> bool:
    """Counts above a list that is cut short, a little off, or has each edge both ways."""
    pairs = {(int(cells[0]), int(cells[1])) for _, cells in islice(rows(), 1, None)}
    seen = {end for pair in pairs for end in pair}
    if n > 2 * len(seen) or m > n * n:
        return False
    mirrored = listed == 2 * m and all((v, u) in pairs for u, v in pairs)
    return mirrored or m > n + 1 or (abs(listed - m) < 3 and (m not in seen or m == n))


def _is_counts(first: Row, n: int, m: int, rows: Rows) -> bool:
    """Whether a line that could be an edge is taken as counts: only if the edges bear it out."""
    line, cells = first
    second = next(islice(rows(), 1, None), None)
    if second is None or not m or not n:
        return False
    if not numbers(second[1][:2]):
        names = {name for _, row in islice(rows(), 1, m + 2) for name in row[:2]}
        return (
            sum(1 for _ in islice(rows(), m + 2)) == m + 1
            and len(names - {cells[0]}) == len(names) <= n
        )
    within = _within(n, islice(rows(), 1, None))
    if next(islice(rows(), within + 1, None), None) is None:
        # With m <= n it could well be an edge, as when a cycle is listed from its top down.
        if within == m and (m <= n or len(cells) == len(second[1]) == 3):
            raise Doubt(line, "this may be a line of counts, or an edge", _COUNTS, NO_HEADER)
        if within == m:
            return True
        if within > 3 and _is_miscount(n, m, within, rows):
            problem = f"if this line counts vertices and edges, it says {m:,} for {within:,} edges"
            cut_short = m > 2 * n > 40  # as an edge, it would be to a far-off vertex of its own
            raise Conflict(line, problem) if cut_short else Doubt(line, problem, NO_HEADER)
    if within >= m and _is_chain(rows()):
        several = choice("reads several graphs, each under its counts", format="nauty")
        raise Doubt(line, "this may be an edge, or a line of counts", several, NO_HEADER)
    return False


def counts_above(rows: Rows, options: Options) -> tuple[int, list[Remark], list[str]]:
    """How many rows are counts, what they say, and a note if they could have been an edge."""
    top = list(islice(rows(), 2))
    sizes = numbers(top[0][1][:4]) if top and options.header is not False else []
    if len(sizes) == 1:
        top = [row for row in top if len(row[1]) == 1 and numbers(row[1])]
        return len(top), _alone(top, rows, options), []
    if len(sizes) == 2 or (len(sizes) == 3 and sizes[0] == sizes[1]):
        line, n, m = top[0][0], sizes[0], sizes[-1]
        if options.header or _is_counts(top[0], n, m, rows):
            notes = [f"line {line} taken as counts, which go before an edge (see --no-header)"]
            return 1, [Remark(line, "order", n, True)], notes * (not options.header)
    return 0, [], []


def counts_in(comments: Sequence[Line], rows: Rows, said: Sequence[Remark]) -> list[Remark]:
    """Bare numbers in a comment above the edges: `n m`, or KONECT's `m n n` for the two columns."""
    first = next(rows(), (0,))[0]
    for line, text in comments:
        sizes = numbers(text.strip("#% \t").split()) if line < first else []
        if len(sizes) == 3 and any(remark.topic == "sides" for remark in said):
            topics = ("edges", "left", "right")
            return [Remark(line, topic, size, True) for topic, size in zip(topics, sizes)]
        konect = any(remark.line == line - 1 and remark.topic == "directed" for remark in said)
        if (
            len(sizes) == 3
            and sizes[1] == sizes[2]
            and (konect or sizes[0] == sum(1 for _ in rows()))
        ):
            return [Remark(line, "edges", sizes[0], True), Remark(line, "order", sizes[1], konect)]
        if len(sizes) == 2 and sizes[1] == sum(1 for _ in rows()):
            return [Remark(line, "order", sizes[0], False)]
    return []
