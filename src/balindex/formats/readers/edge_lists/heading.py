"""Examines what stands above the first edge of an edge list: titles, a header, or counts.

    A path             4           4           % 3 4 4
    source,target      0 1         1           1 2
    a,b                1 2         0 1         2 3
    b,c                2 3                     3 4

With n vertices and m edges, the counts are `n`, or `n` above `m`, or `n m`, or `m n`, or `n n m`. A
header or a line of counts may look just like an edge, so the rest of the list has to bear it out.
"""

import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice, takewhile

from ....errors import excerpt
from ....objects.vertex_names import name_key
from ...comments import Remark
from ...delimited import Row, is_data
from ...edge_rows import Rows
from ...numerals import looks_numeric, numbers
from ...options import Options
from ...records import Comment
from ...refusals import Hint, at, conflict, doubt, hint, mismatch, unfinished

HEADER = hint("takes the line as a header", header=True)
_NO_HEADER = hint("takes the line as an edge", header=False)
NO_EDGE = "an edge is two vertices, and perhaps a weight; start a comment with #"

# The known headers: the usual names for the columns of an edge's two ends.
_ENDS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("node1", "node2"),
    ("vertex1", "vertex2"),
    ("fromnodeid", "tonodeid"),
)
_MOST_TITLES = 3
_ROWS_AT_ONCE = 256
# Reduces a name to its pattern of small letters, capitals and digits: v12 becomes a00.
_SHAPE = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", "a" * 26 + "A" * 26 + "0" * 10
)


def _end_columns(fields: Sequence[str]) -> tuple[int, int] | None:
    """The columns of the two ends if these fields are a known header, and otherwise None."""
    names = [field.lower() for field in fields]
    pairs = ((a, b) for a, b in _ENDS if a in names and b in names)
    return next(((names.index(a), names.index(b)) for a, b in pairs), None)


def ends_under(header: Sequence[str]) -> tuple[int, int]:
    """The columns of the two ends under any header.

    A first column with no name is passed over, since R and pandas number the rows in it.
    """
    return _end_columns(header) or ((0, 1) if header[0] or len(header) < 3 else (1, 2))


def names_columns(comments: Sequence[Comment]) -> bool:
    """Whether one of the comments is a known header, such as `# source target`."""
    texts = (comment.text.strip("#% ").replace(",", " ") for comment in comments)
    return any(_end_columns(text.split()[:2]) for text in texts)


def known_header(rows: Sequence[Row]) -> int | None:
    """The index of a known header among the first few rows, or None."""
    for k, (_, fields) in enumerate(rows[: _MOST_TITLES + 1]):
        if _end_columns(fields):
            return k
        if is_data(fields):
            break
    return None


@dataclass
class Top:
    """What stands above the edges: a number of titles, and then perhaps a header."""

    titles: int = 0
    header: list[str] = dataclasses.field(default_factory=list)
    notes: list[str] = dataclasses.field(default_factory=list)


def _recurs(names: Sequence[str], rows: Iterator[Row], text: str, columns: Sequence[int]) -> bool:
    """Whether one of the names appears in these columns of the rows.

    Counting the names in `text`, the whole list, spares a pass over the rows of most long files.
    """
    text, names = name_key(text), list(map(name_key, names))
    wanted = {name for name in names if name and text.count(name) > 1}
    return bool(wanted) and any(
        name_key(fields[k]) in wanted for _, fields in rows for k in columns if k < len(fields)
    )


def _under_known_header(top: Sequence[Row], k: int, rows: Rows, text: str, options: Options) -> Top:
    """Take row k as the header, unless its names are those of vertices too."""
    line, header = top[k]
    ends = _end_columns(header) or (0, 1)
    first_column = [fields[0] for _, fields in top[k + 1 : k + 3]]
    if len(top) > k + 2 and len(top[k + 1][1]) > 2 and first_column in (header[:2], header[1:3]):
        raise mismatch(line, "these are the names of the rows and the columns of a matrix")
    above = [name for _, fields in top[:k] if len(fields) == len(header) for name in fields[:2]]
    names = [*above, *(header[end] for end in ends)]
    if options.header is None and _recurs(names, islice(rows(), k + 1, None), text, ends):
        raise doubt(line, "this may be a header, or an edge", HEADER, _NO_HEADER)
    return Top(k, header)


def _is_like(names: Sequence[str], others: Sequence[str]) -> bool:
    """Whether the first two names resemble the later ones.

    They do if they are numbers above numbers, or the start of a sequence such as a, b, c, d.
    """
    if all(map(looks_numeric, names)):
        return any(map(looks_numeric, others))
    shapes = {name.translate(_SHAPE) for name in (*names, *others)}
    return len(shapes) == 1 and max(names) < min(others)


def _header_hints(first: Sequence[str], second: Sequence[str], options: Options) -> list[Hint]:
    """Hints for a first row that may be a header. A third column of numbers may be weights."""
    if not first[0] and len(first) > 2:
        first, second = first[1:], second[1:]
    if len(first) == 2 or options.weight is None:
        return [HEADER, _NO_HEADER]
    if len(second) > 2 and looks_numeric(second[2]):
        return [
            hint(
                "takes the line as a header, with that column as weights",
                header=True,
                weight=first[2],
            ),
            hint("takes the line as a header, with no weights", header=True, weight=None),
        ]
    return [HEADER, hint("takes the line as an edge", header=False, weight=None)]


def top_of(rows: Rows, text: str, comments: Sequence[Comment], options: Options) -> Top:
    """Find the titles and the header of a list.

    A first line whose names appear nowhere else may be a header, and raises a doubt. It is an edge,
    though, if a comment already names the columns.
    """
    top = list(islice(rows(), 50))
    if options.header is False or not top:
        return Top()
    if (k := known_header(top)) is not None:
        return _under_known_header(top, k, rows, text, options)
    (line, first), others = top[0], [name for _, fields in top[1:] for name in fields[:2]]
    if options.header:
        return Top(0, first)
    weighted = len(first) > 2 and (looks_numeric(first[2]) or first[-1].startswith("{"))
    if weighted or not others or len(first) < 2 or all(map(looks_numeric, chain(first, others))):
        return Top()
    if names_columns(comments) or _recurs(first[:2], islice(rows(), 1, None), text, range(3)):
        return Top()
    if options.weight and options.weight.lower() in map(str.lower, first):
        return Top(0, first, [f"line {line} taken as a header"])
    if len(first) > 2 and any(map(looks_numeric, first)):
        return Top()
    if len(first) == 2 and _is_like(first, others):
        return Top(0, [], [f"line {line} taken as an edge, not as a header"])
    names = " and ".join(excerpt(first[k]) for k in ends_under(first))
    problem = f"{names} appear nowhere else, so this may be a header"
    raise doubt(line, problem, *_header_hints(first, top[1][1], options))


_COUNTS = hint("takes the line as the numbers of vertices and edges", header=True)


def _leading_edges(n: int, rows: Iterator[Row]) -> int:
    """How many rows come before the first that does not start with two numbers up to n."""
    found = 0
    while some := [fields[:2] for _, fields in islice(rows, _ROWS_AT_ONCE)]:
        ends = numbers(list(chain.from_iterable(some)))
        if len(ends) < 2 * len(some) or max(ends) > n:
            fitting = takewhile(lambda pair: len(pair) == 2 and max(pair) <= n, map(numbers, some))
            return found + len(list(fitting))
        found += len(some)
    return found


def _is_chain(rows: Iterator[Row]) -> bool:
    """Whether the rows are several graphs, each under its own line `n m`."""
    graphs = 0
    for graphs, (_, fields) in enumerate(rows, 1):  # noqa: B007
        n, m = numbers(fields) if len(fields) == 2 and numbers(fields) else (0, 0)
        if m < 2 or _leading_edges(n, islice(rows, m)) < m:
            return False
    return graphs > 1


def _lone_counts(top: list[Row], rows: Rows, options: Options) -> list[Remark]:
    """Read `n`, or `n` above `m`. A number alone on its line cannot be an edge."""
    (line, (n,)), *more = [(line, numbers(fields)) for line, fields in top]
    below = next(islice(rows(), len(top), None), None)
    if below and len(below[1]) not in (2, 3):
        raise mismatch(line if len(below[1]) == 1 else below[0], NO_EDGE)
    listed = sum(1 for _ in rows()) - len(top)
    if below and len(below[1]) == n and not more and listed % n == 0 and listed > n:
        ends = {name for _, fields in islice(rows(), 1, None) for name in fields[:2]}
        if len(ends) > n:
            raise mismatch(line, "these may be several matrices of this order")
    if more:
        second, (m,) = more[0]
        if m != listed:
            refusal = unfinished if listed < m else at
            last = max(line for line, _ in rows())
            raise refusal(last, f"line {second} counts {m:,} edges, but the file lists {listed:,}")
    if n == listed and not more and options.header is None:
        names = {name for _, fields in islice(rows(), 1, None) for name in fields[:2]}
        if len(names) < n:
            order = hint("takes it as the order", header=True)
            raise conflict(line, f"{n} may be the order or the number of edges", order)
    return [Remark(line, "order", n, True)]


def _is_miscount(n: int, m: int, listed: int, rows: Rows) -> bool:
    """Whether `n m` is likely a line of counts, although the number of edges listed is not m.

    The list may be cut short, be off by one or two, or have each edge in both directions.
    """
    pairs = {(int(fields[0]), int(fields[1])) for _, fields in islice(rows(), 1, None)}
    seen = {end for pair in pairs for end in pair}
    if n > 2 * len(seen) or m > n * n:
        return False
    mirrored = listed == 2 * m and all((v, u) in pairs for u, v in pairs)
    return mirrored or m > n + 1 or (abs(listed - m) < 3 and (m not in seen or m == n))


def _is_counts(first: Row, n: int, m: int, rows: Rows) -> bool:
    """Whether the edges bear out that the first row is the counts n and m, and not an edge."""
    line, fields = first
    second = next(islice(rows(), 1, None), None)
    if second is None or not m or not n:
        return False
    if not numbers(second[1][:2]):
        if not rows.are_exactly(m + 1):
            return False
        names = {name for _, row in islice(rows(), 1, None) for name in row[:2]}
        return fields[0] not in names and len(names) <= n
    within = _leading_edges(n, islice(rows(), 1, None))
    if not rows.are_more_than(within + 1):
        # With m <= n the line could well be an edge, as in a cycle listed from its last vertex.
        if within == m and (m <= n or len(fields) == len(second[1]) == 3):
            raise doubt(line, "this may be a line of counts, or an edge", _COUNTS, _NO_HEADER)
        if within == m:
            return True
        if within > 3 and _is_miscount(n, m, within, rows):
            problem = (
                f"if this line counts vertices and edges, it promises {m:,} edges, but the file "
                f"lists {within:,}"
            )
            cut_short = m > 2 * n > 40  # m is too far beyond the other vertices to be one of them
            raise conflict(line, problem) if cut_short else doubt(line, problem, _NO_HEADER)
    if within >= m and _is_chain(rows()):
        several = Hint(
            {"format": "nauty"}, "reads several graphs, each under its counts", retry=False
        )
        raise doubt(line, "this may be an edge, or a line of counts", several, _NO_HEADER)
    return False


def _has_edges_first(first: Row, m: int, n: int, rows: Rows, options: Options) -> bool:
    """Whether the first row is `m n`, as hMETIS has it: exactly m edges on n vertices follow."""
    if m < 2 or m == n or not rows.are_exactly(m + 1):
        return False
    _, second = next(islice(rows(), 1, None))
    if numbers(second[:2]):
        if _leading_edges(n, islice(rows(), 1, None)) < m:
            return False
    elif len({name for _, fields in islice(rows(), 1, None) for name in fields[:2]}) > n:
        return False
    if m < n and options.header is None and numbers(second[:2]) and len(second) == 2:
        counts = hint("takes the line as the numbers of edges and vertices", header=True)
        raise doubt(first[0], "this may be a line of counts, or an edge", counts, _NO_HEADER)
    return True


def counts_above(rows: Rows, options: Options) -> tuple[int, list[Remark], list[str]]:
    """Return how many rows are counts, their remarks, and a note if they could be an edge."""
    top = list(islice(rows(), 2))
    sizes = numbers(top[0][1][:4]) if top and options.header is not False else []
    if len(sizes) == 1:
        top = [row for row in top if len(row[1]) == 1 and numbers(row[1])]
        return len(top), _lone_counts(top, rows, options), []
    if len(sizes) == 2 or (len(sizes) == 3 and sizes[0] == sizes[1]):
        line, n, m = top[0][0], sizes[0], sizes[-1]
        edges_first = len(sizes) == 2 and _has_edges_first(top[0], n, m, rows, options)
        if edges_first or options.header or _is_counts(top[0], n, m, rows):
            n = m if edges_first else n
            notes = [f"line {line} taken as counts, which go before an edge (see --no-header)"]
            return 1, [Remark(line, "order", n, True)], [] if options.header else notes
    return 0, [], []


def counts_in(comments: Sequence[Comment], rows: Rows, said: Sequence[Remark]) -> list[Remark]:
    """Remarks from a comment of bare numbers above the edges.

    The comment is `n m`, or KONECT's `m n n`, which counts the vertices of each column.
    """
    first = next(rows(), (0,))[0]
    for line, text, _ in comments:
        sizes = numbers(text.strip("#% \t").split()) if line < first else []
        if len(sizes) == 3 and any(remark.topic == "sides" for remark in said):
            topics = ("edges", "left", "right")
            return [Remark(line, topic, size, True) for topic, size in zip(topics, sizes)]
        konect = any(remark.line == line - 1 and remark.topic == "directed" for remark in said)
        if len(sizes) == 3 and sizes[1] == sizes[2] and (konect or rows.are_exactly(sizes[0])):
            return [Remark(line, "edges", sizes[0], True), Remark(line, "order", sizes[1], konect)]
        if len(sizes) == 2 and rows.are_exactly(sizes[1]):
            return [Remark(line, "order", sizes[0], False)]
    return []
