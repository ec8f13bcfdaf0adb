"""The cells of a line in an edge list, and what stands above the first edge."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from unicodedata import normalize

from ...errors import excerpt
from ...system.source import Line
from .delimited import Row, is_data, split_cells
from .numerals import looks_numeric
from .options import Options
from .refusals import Choice, Doubt, Mismatch, choice

Rows = Callable[[], Iterator[Row]]  # starts a new pass

HEADER = choice("takes it as a header", header=True)
NO_HEADER = choice("takes it as an edge", header=False)
NO_EDGE = "an edge is two vertices, and perhaps a weight; start a comment with #"

_ENDS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("node1", "node2"),
    ("vertex1", "vertex2"),
    ("fromnodeid", "tonodeid"),
)
_TITLES = 3
_USUAL = re.compile(r"(\w++)([ ,\t])(\w++)(?:\2([-\w]++|\{[^{}]*+\}))?\n?", re.ASCII)
_SHAPE = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", "a" * 26 + "A" * 26 + "0" * 10
)


def edge_cells(text: str) -> list[str]:
    """As in a table, but a dictionary of attributes is one cell."""
    if usual := _USUAL.fullmatch(text):
        return [usual[1], usual[3], usual[4]] if usual[4] else [usual[1], usual[3]]
    words = text.split()
    if "".join(words).isdigit() and "\t\t" not in text:
        return words
    if words and words[-1][-1] == "}" and not words[0].startswith(("#", "%", "//")):
        if len(words) > 2 and words[2][0] == "{" and words[0][-1] != ",":
            return [*words[:2], text.split(None, 2)[2].rstrip()]
        ends, brace, rest = text.partition("{")
        if ends[-1:] in tuple(" ,;\t") and len(cells := edge_cells(ends.rstrip(" ,;\t"))) == 2:
            return [*cells, brace + rest.rstrip()]
    return split_cells(text)


def end_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """Where a header puts the two ends, if these cells are a header that we know."""
    names = [cell.lower() for cell in cells]
    pairs = ((a, b) for a, b in _ENDS if a in names and b in names)
    return next(((names.index(a), names.index(b)) for a, b in pairs), None)


def ends_under(header: Sequence[str]) -> tuple[int, int]:
    """R and pandas leave the column that numbers the rows without a name."""
    return end_columns(header) or ((0, 1) if header[0] or len(header) < 3 else (1, 2))


def names_columns(comments: Sequence[Line]) -> bool:
    return any(end_columns(text.strip("#% ").replace(",", " ").split()[:2]) for _, text in comments)


def known_header(rows: Sequence[Row]) -> int | None:
    """Which of the first few rows is a header that we know."""
    for k, (_, cells) in enumerate(rows[: _TITLES + 1]):
        if end_columns(cells):
            return k
        if is_data(cells):
            break
    return None


@dataclass
class Top:
    """How many rows stand above the edges: titles, and then perhaps a header."""

    titles: int = 0
    header: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def _recurs(names: Sequence[str], rows: Iterator[Row], text: str, columns: Sequence[int]) -> bool:
    """Whether a name stands below. Counting in the text spares a pass over most long files."""
    text, names = normalize("NFC", text), [normalize("NFC", name) for name in names]
    wanted = {name for name in names if name and text.count(name) > 1}
    return bool(wanted) and any(
        normalize("NFC", cells[k]) in wanted for _, cells in rows for k in columns if k < len(cells)
    )


def _under_known(top: Sequence[Row], k: int, rows: Rows, text: str, options: Options) -> Top:
    line, header = top[k]
    ends = end_columns(header) or (0, 1)
    first_column = [cells[0] for _, cells in top[k + 1 : k + 3]]
    if len(top) > k + 2 and len(top[k + 1][1]) > 2 and first_column in (header[:2], header[1:3]):
        raise Mismatch(line, "these are the names of the rows and the columns of a matrix")
    above = [name for _, cells in top[:k] if len(cells) == len(header) for name in cells[:2]]
    names = [*above, *(header[end] for end in ends)]
    if options.header is None and _recurs(names, islice(rows(), k + 1, None), text, ends):
        raise Doubt(line, "this may be a header, or an edge", HEADER, NO_HEADER)
    return Top(k, header)


def _is_like(names: Sequence[str], others: Sequence[str]) -> bool:
    """Numbers above numbers, or the start of a sequence such as a, b, c, d."""
    if all(map(looks_numeric, names)):
        return any(map(looks_numeric, others))
    shapes = {name.translate(_SHAPE) for name in (*names, *others)}
    return len(shapes) == 1 and max(names) < min(others)


def _ways(first: Sequence[str], second: Sequence[str], options: Options) -> list[Choice]:
    """A third column of numbers under a word may be weights; one of words is not."""
    if not first[0] and len(first) > 2:
        first, second = first[1:], second[1:]
    if len(first) == 2 or options.weight is None:
        return [HEADER, NO_HEADER]
    if len(second) > 2 and looks_numeric(second[2]):
        return [
            choice("takes it so, with that column as weights", header=True, weight=first[2]),
            choice("takes it so, with no weights", header=True, weight=None),
        ]
    return [HEADER, choice("takes it as an edge", header=False, weight=None)]


def top_of(rows: Rows, text: str, comments: Sequence[Line], options: Options) -> Top:
    """A first line whose names appear nowhere else may be a header, unless a comment is one."""
    top = list(islice(rows(), 50))
    if options.header is False or not top:
        return Top()
    if (k := known_header(top)) is not None:
        return _under_known(top, k, rows, text, options)
    (line, first), others = top[0], [name for _, cells in top[1:] for name in cells[:2]]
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
    raise Doubt(line, problem, *_ways(first, top[1][1], options))
