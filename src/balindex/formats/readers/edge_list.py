"""Edge lists: two vertices on each line, then perhaps a weight or networkx's attributes."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice, takewhile

from ...errors import excerpt
from ...objects.reading import Reading
from ..text.agreement import said_in
from ..text.counts import counts_above, counts_in
from ..text.delimited import Row, uncommented
from ..text.edge_columns import HEADER, NO_EDGE, Rows, edge_cells, ends_under, top_of
from ..text.edges import Edge, Listing, graph_of
from ..text.lookalikes import refuse_lookalikes
from ..text.numerals import looks_numeric
from ..text.options import Options
from ..text.record import Record, is_filled
from ..text.record import whole as split
from ..text.refusals import Doubt, Mismatch, Unfinished, at, choice, expected
from ..text.remarks import Remark, remarks_in
from ..text.table_names import counts_up
from ..text.weights import Weights

__all__ = ["parse", "split"]

_TITLES = ("graph", "digraph", "example", "case", "component", "tree", "no", "no.")
_ARROW = re.compile(r"\s*([^\s,;<>-]+)\s*(->|→|--|<->)\s*([^\s,;<>-]+)\s*[;,]?\s*")


def _rows(record: Record, skipped: int = 0) -> Iterator[Row]:
    rows = ((line, cells) for line, text in record.numbered() if (cells := edge_cells(text)))
    return islice(rows, skipped, None)


def _arrows(record: Record, first: int, arrow: str) -> Iterator[Edge]:
    for line, text in record.numbered():
        if line >= first and is_filled(text):
            found = _ARROW.fullmatch(uncommented(text))
            if found is None or found[2] != arrow:
                raise expected(line, f"two vertices with {arrow} between them", text)
            yield line, found[1], found[3], None


def _in_columns(rows: Rows, header: list[str], options: Options) -> Iterator[Edge]:
    """Under a header, only the columns that it names as ends and as weights are used."""
    names, wanted = [name.lower() for name in header], (options.weight or "").lower()
    u, v = ends_under(header)
    weight = names.index(wanted) if wanted and wanted in names else None
    if len(header) < 2 or weight in (u, v):
        raise Mismatch(next(rows())[0], "the header above does not name two columns of vertices")
    for line, cells in rows():
        if len(cells) != len(header):
            raise Mismatch(line, f"expected {len(header)} cells as in the header, not {len(cells)}")
        yield line, cells[u], cells[v], None if weight is None else cells[weight]


def _unnumbered(rows: Rows, header: list[str], options: Options) -> Rows:
    """pandas and R number the rows of a frame, in a column that the header does not name."""
    top = list(islice(rows(), 50))
    spare = len(top[0][1]) == len(header) + 1 > 2
    index = [cells[0] for _, cells in top]
    if spare and options.labels is None and counts_up(index):
        numbers = choice("passes over it, if it numbers the rows", labels=True)
        raise Doubt(top[0][0], "the first column has no name in the header", numbers)
    if spare and options.labels and all(map(str.isdigit, index)):
        return lambda: ((line, cells[1:]) for line, cells in rows())
    return rows


def _bare(rows: Rows, weights: Weights) -> Iterator[Edge]:
    line, first = next(rows())
    width = len(first)
    if width not in (2, 3):
        raise Mismatch(line, NO_EDGE)
    for line, cells in rows():
        if len(cells) != width:
            raise Mismatch(line, f"expected {width} cells as on the first line, not {len(cells)}")
        yield line, cells[0], cells[1], weights.of(cells[2], line) if width == 3 else None


def _marked(rows: Rows, header: list[str], options: Options) -> list[Remark]:
    """Gephi's column `Type` says of each edge whether it is directed."""
    names = [name.lower() for name in header]
    marks: dict[bool, int] = {}
    for line, cells in rows() if "type" in names else ():
        kind = cells[names.index("type")].lower() if len(cells) == len(header) else ""
        if kind in ("directed", "undirected"):
            marks.setdefault(kind == "directed", line)
    if len(marks) > 1 and options.directed is None:
        problem = "the column Type mixes arcs and edges; give each edge as two arcs"
        raise at(max(marks.values()), problem)
    return [Remark(line, "directed", value, True) for value, line in marks.items()]


def _unused(header: list[str], options: Options) -> list[str]:
    ends, used = ends_under(header), ((options.weight or "").lower(), "type", "")
    names = [excerpt(x) for k, x in enumerate(header) if k not in ends and x.lower() not in used]
    return [f"columns not used as weights: {', '.join(names)}"] if names else []


def _refuse_titles(names: Sequence[str], rows: Rows) -> None:
    """`Graph 1`, among edges between numbers. A vertex would more likely be at both ends."""
    words = {name for name in names if not looks_numeric(name)}
    if not words or 2 * len(words) >= len(names):
        return
    found = [(line, cells) for line, cells in rows() if not words.isdisjoint(cells[:2])]
    leading = all(cells[1] not in words for _, cells in found)
    lone = len(found) == len(words) or all(word.lower() in _TITLES for word in words)
    if found and leading and lone and sum(1 for _ in rows()) > 2 * len(found):
        line, cells = found[0]
        problem = f"{excerpt(cells[0])} is a word among numbers; start a title with #"
        on_top = len(found) == 1 and found[0] == next(rows()) and len(cells) == 2
        raise Doubt(line, problem, *[HEADER] * on_top, choice("takes it as a vertex", names="text"))


def _declared(record: Record, options: Options) -> list[Remark]:
    """The first lines may declare something without a comment's mark, as `n = 6` does."""
    filled = (line for line in record.numbered() if is_filled(line[1]))
    found = (remarks_in([line]) for line in islice(filled, 3 * (options.header is not False)))
    return [remark for some in takewhile(lambda r: r and r[0].firm, found) for remark in some]


def parse(record: Record, options: Options) -> Reading:
    said = _declared(record, options)
    skipped = len({remark.line for remark in said})
    rows: Rows = partial(_rows, record, skipped)
    first = next(rows(), None)
    if first is None:
        raise Unfinished(record.line, "the edge list is empty")
    said += said_in(record.comments, options)
    said += counts_in(record.comments * (options.comments is not False), rows, said)
    if arrow := _ARROW.fullmatch(" ".join(first[1])):
        said.append(Remark(first[0], "directed", arrow[2] in ("->", "→"), True))
        return graph_of(
            Listing("edge list", partial(_arrows, record, first[0], arrow[2]), said), options
        )
    if options.format is None:
        refuse_lookalikes(record, rows)
    counts, stated, notes = counts_above(rows, options)
    header: list[str] = []
    if not counts:
        top = top_of(rows, record.lines[0][1], record.comments, options)
        titles = [(line, " ".join(cells)) for line, cells in islice(rows(), top.titles)]
        notes += [*(f"line {line} taken as a title" for line, _ in titles), *top.notes]
        said += said_in(titles, options)
        header, skipped = top.header, skipped + top.titles + bool(top.header)
    rows = partial(_rows, record, skipped + counts)
    if next(rows(), None) is None:
        raise Unfinished(record.line, "the edge list is empty")
    if header:
        rows = _unnumbered(rows, header, options)
        said += _marked(rows, header, options)
        notes += _unused(header, options)
        edges = partial(_in_columns, rows, header, options)
    else:
        edges = partial(_bare, rows, Weights(options, notes))
    listing = Listing("edge list", edges, said + stated, notes, numbered=bool(counts))
    reading = graph_of(listing, options)
    if not header and options.header is None and options.names != "text":
        _refuse_titles(reading.own_labels or (), rows)
    return reading
