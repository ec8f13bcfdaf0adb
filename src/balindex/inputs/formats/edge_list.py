"""Edge lists: two vertices on each line, then perhaps a weight or networkx's attributes."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...algebra.permutations import inverse
from ...errors import InvalidInput, excerpt
from ..reading import Reading
from .cells import Row, is_data, split_cells
from .listed import is_new, numbered
from .numerals import Numerals, looks_numeric
from .options import Options, Record, at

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
_ATTRIBUTES = re.compile(r"\s*(\S+)\s+(\S+)\s+(\{.*\})\s*")
_ITEM = re.compile(r"""\s*'([^'\\]*)':\s*('[^'\\]*'|"[^"\\]*"|[^,'"{}\[\]()]+)(?:,|$)""")
_WHOLE = re.compile(r"\+?0*([0-9]+?)(?:\.0*)?")


def end_columns(cells: list[str]) -> tuple[int, int] | None:
    """Where a header puts the two ends, if these cells are a header that we know."""
    names = [cell.lower() for cell in cells]
    pairs = ((a, b) for a, b in _ENDS if a in names and b in names)
    return next(((names.index(a), names.index(b)) for a, b in pairs), None)


def title_rows(rows: Iterable[list[str]]) -> int | None:
    """How many rows stand above a header that we know, if it is among the first few."""
    for k, cells in enumerate(islice(rows, _TITLES + 1)):
        if end_columns(cells):
            return k
        if is_data(cells):
            break
    return None


def edge_cells(text: str) -> list[str]:
    if "{" in text and (match := _ATTRIBUTES.fullmatch(text)):
        return list(match.groups())
    words = text.split()
    return words if "".join(words).isdigit() and "\t\t" not in text else split_cells(text)


def _attribute(text: str, name: str, line: int) -> str | None:
    """One value of a dictionary as networkx prints it."""
    position, found, inner = 0, None, text[1:-1].strip()
    while position < len(inner):
        item = _ITEM.match(inner, position)
        if item is None:
            raise at(line, f"the attributes {excerpt(text)} are not plain; see --unweighted")
        position, found = item.end(), item[2].strip() if item[1] == name else found
    return found


def _is_header(first: Row, rows: Iterator[Row], options: Options) -> bool:
    """`rows` is a second pass over the lines after the first."""
    line, cells = first
    if options.header is not None:
        return options.header
    if end_columns(cells) or (
        len(cells) > 2 and not looks_numeric(cells[2]) and cells[2][:1] != "{"
    ):
        return True
    ends = (row[:2] for _, row in rows)
    if len(cells) == 2 and all(cell.isdecimal() and len(cell) < 12 for cell in cells):
        n, m, seen = int(cells[0]), int(cells[1]), 0
        for seen, pair in enumerate(ends, 1):
            if seen > m or not all(x.isdecimal() and len(x) < 12 and int(x) <= n for x in pair):
                return False
        doubt = "the numbers of vertices and edges" if seen == m > 0 else ""
    else:
        others = list(chain.from_iterable(islice(ends, 50)))
        odd = not any(map(looks_numeric, cells[:2])) and all(map(looks_numeric, others))
        named = "weight" in map(str.lower, cells[:2])
        doubt = "the names of the columns" if named or (odd and others) else ""
    if doubt:
        raise at(line, f"this may be an edge or {doubt}; say which with --header or --no-header")
    return False


class _Columns:
    """Which cells of a line mean what."""

    def __init__(self, header: list[str], first: Row, options: Options) -> None:
        names = [cell.lower() for cell in header]
        self.ends = end_columns(header) or (0, 1)
        self.width = len(header) or len(first[1])
        self.kind = names.index("type") if "type" in names else None
        self.notes: list[str] = []
        wanted = (options.weight or "").lower()
        self.weight = 2 if self.width == 3 and wanted else None
        if header:
            self.weight = names.index(wanted) if wanted and wanted in names else None
            used = (*self.ends, self.weight, self.kind)
            unused = [excerpt(name) for k, name in enumerate(header) if k not in used]
            self.notes += [f"columns not used as weights: {', '.join(unused)}"] * bool(unused)
        if self.width < 2 or (not header and self.width > 3):
            raise at(first[0], "an edge is two vertices, and perhaps a weight")


def _name(text: str) -> str:
    """7, 07 and 7.0 are one vertex, and so are the two ways in which Unicode writes é."""
    match = _WHOLE.fullmatch(text) if len(text) < 100 else None
    return match[1] if match else unicodedata.normalize("NFC", text)


def parse_edge_list(record: Record, options: Options) -> Reading:
    def rows_of() -> Iterator[Row]:
        return ((line, cells) for line, text in numbered(record) if (cells := edge_cells(text)))

    titles = options.header is not False and title_rows(cells for _, cells in rows_of())
    rows, sizes = rows_of(), None
    notes = [f"line {line} taken as a title" for line, _ in islice(rows, titles or 0)]
    first = next(rows, None)
    header = first[1] if first and _is_header(first, islice(rows_of(), 1, None), options) else []
    if header:
        if len(header) == 2 and all(cell.isdecimal() and len(cell) < 12 for cell in header):
            sizes, header = int(header[0]), []
        first = next(rows, None)
    if first is None:
        raise at(record.line, "the edge list is empty")
    columns, numerals = _Columns(header, first, options), Numerals()
    matrix, directed, weighed = SparseMatrix(0), bool(options.directed), False
    position: dict[str, int] = {}
    spellings: dict[str, int] = {}
    for line, cells in chain([first], rows):
        if len(cells) != columns.width:
            raise at(line, f"expected {columns.width} cells as on the first line, not {len(cells)}")
        for end in columns.ends:
            if cells[end] not in spellings:
                if not cells[end]:
                    raise at(line, "a vertex is missing")
                spellings[cells[end]] = position.setdefault(_name(cells[end]), len(position))
                limits.check_order(len(position), options.max_order)
        i, j = spellings[cells[columns.ends[0]]], spellings[cells[columns.ends[1]]]
        if columns.kind is not None and cells[columns.kind].lower() == "un" * directed + "directed":
            raise at(line, f"the edge is marked {cells[columns.kind]}; see --directed")
        text = None if columns.weight is None else cells[columns.weight]
        if text and text[0] == "{":
            text = _attribute(text, options.weight or "", line)
        elif text is not None and not header and options.weight != "weight":
            raise at(line, "--weight names a column, and this edge list has no header")
        value = 1 if text is None else numerals.on_line(text, line)
        weighed = weighed or text is not None
        if j in matrix[i]:
            ends = " ".join(excerpt(cells[end]) for end in columns.ends)
            hint = f"the pair {ends} is listed twice"
            hint += "" if directed else " or both ways; --directed reads each line as an arc"
            if not is_new(matrix, (i, j), value, options.repeats, line, hint):
                continue
        matrix.add_edge(i, j, value, directed)
    if not weighed and options.weight not in (None, "weight"):
        raise InvalidInput(f"no edge has the attribute {options.weight!r}")
    names = list(position)
    if all(name.isascii() and name.isdigit() for name in names):
        names.sort(key=lambda name: (len(name), name))
    matrix = matrix.renumbered(inverse([position[name] for name in names]))
    reading = Reading(matrix, "edge list", tuple(names), directed, (*notes, *columns.notes))
    return reading.padded(sizes, options.max_order)
