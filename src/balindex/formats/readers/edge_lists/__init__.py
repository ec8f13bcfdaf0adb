"""Edge lists: an edge on each line, or a list of pairs as Python and Sage print it.

    0 1       a b {'weight': 2}       source,target,weight       a -> b
    1 2       b c {}                  a,b,2                      b -> c
    2 3       c a {}                  b,c,1                      c -> a

    [(0, 1), (1, 2), (2, 3)]

A third field is the weight, or networkx's dictionary of attributes. heading.py examines the lines
above the edges, and lookalikes.py refuses other formats that would pass for an edge list. The
matrix itself is made by `graph_of`, in formats/edges.py.
"""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import filterfalse, islice, takewhile

from ....errors import excerpt
from ....objects.numbering import LazyNames
from ....objects.reading import Reading
from ....objects.vertex_names import with_marks_masked
from ...comments import Remark, remarks_in, said_in
from ...delimited import Row, as_titles, uncommented
from ...edge_rows import Rows
from ...edges import ARROWS, Edge, Listing, graph_of
from ...literals import attributes, plain, tuples_of
from ...numerals import counts_up, looks_numeric
from ...options import Options
from ...records import Comment, Record, is_filled
from ...refusals import at, conflict, doubt, expected, hint, mismatch, unfinished
from .heading import HEADER, NO_EDGE, counts_above, counts_in, ends_under, top_of
from .lookalikes import refuse_lookalikes


class _Weights:
    """Finds the weights in the third fields of one list. Unused attributes get a note."""

    def __init__(self, options: Options, notes: list[str]) -> None:
        self._name, self._notes, self._noted = options.weight, notes, False
        self._known: dict[str, str | None] = {}

    def of(self, text: str, line: int) -> str | None:
        """The weight that this field gives, as text, or None if the edge has no weight."""
        if self._name is None:
            return None
        if text[:1] != "{":
            if self._name != "weight":
                raise at(line, "--weight names a column, and this list has no header")
            return text
        if text not in self._known:
            found = attributes(text, line)
            if found and self._name not in found and not self._noted:
                self._noted, names = True, ", ".join(map(excerpt, list(found)[:8]))
                self._notes.append(f"edge attributes not used as weights: {names}")
            if len(self._known) > 4096:
                self._known.clear()
            self._known[text] = found.get(self._name)
        return self._known[text]


# Words that start a title such as `Graph 1`.
_TITLES = ("graph", "digraph", "example", "case", "component", "tree", "no", "no.")
_ARROW = re.compile(rf"\s*([^\s,;<>-]+)\s*({'|'.join(ARROWS)})\s*([^\s,;<>-]+)\s*[;,]?\s*")


# A function that starts a new pass over the rows of the list, as `Rows` is.
_Pass = Callable[[], Iterator[Row]]


def _arrows(record: Record, first: int, arrow: str) -> Iterator[Edge]:
    """The edges from line `first` on, all of which must be written with the same arrow."""
    for line, text in record.numbered():
        if line >= first and is_filled(text):
            found = _ARROW.fullmatch(uncommented(text))
            if found is None or found[2] != arrow:
                raise expected(line, f"two vertices with {arrow} between them", text)
            yield line, found[1], found[3], None


def _under_header(rows: _Pass, header: list[str], options: Options) -> Iterator[Edge]:
    """The edges under a header. Only the columns of the two ends and of the weight are used."""
    names, wanted = [name.lower() for name in header], (options.weight or "").lower()
    u, v = ends_under(header)
    weight = names.index(wanted) if wanted and wanted in names else None
    if len(header) < 2 or weight in (u, v):
        raise mismatch(next(rows())[0], "the header above does not name two columns of vertices")
    for line, fields in rows():
        if len(fields) != len(header):
            problem = f"expected {len(header)} fields as in the header, not {len(fields)}"
            raise mismatch(line, problem)
        yield line, fields[u], fields[v], None if weight is None else fields[weight]


def _without_row_numbers(rows: Rows, header: list[str], options: Options) -> _Pass:
    """The rows without the unnamed first column in which pandas and R number them.

    That column is dropped only with --labels. Without the option, it raises a doubt.
    """
    top = list(islice(rows(), 50))
    spare = len(top[0][1]) == len(header) + 1 > 2
    index = [fields[0] for _, fields in top]
    if spare and options.labels is None and counts_up(index):
        skip = hint("skips that column, if it only numbers the rows", labels=True)
        raise doubt(top[0][0], "the first column has no name in the header", skip)
    if spare and options.labels and all(map(str.isdigit, index)):
        return lambda: ((line, fields[1:]) for line, fields in rows())
    return rows


def _without_header(rows: Rows, weights: _Weights) -> Iterator[Edge]:
    line, first = next(rows())
    width = len(first)
    if width not in (2, 3):
        raise mismatch(line, NO_EDGE)
    for line, fields in rows():
        if len(fields) != width:
            raise mismatch(line, f"expected {width} fields as on the first line, not {len(fields)}")
        yield line, fields[0], fields[1], weights.of(fields[2], line) if width == 3 else None


def _gephi_directions(rows: _Pass, header: list[str], options: Options) -> list[Remark]:
    """Remarks from Gephi's column `Type`, which says of each edge whether it is directed."""
    names = [name.lower() for name in header]
    if "type" not in names:
        return []
    marks: dict[bool, int] = {}  # the first line with an arc, and the first with an edge
    for line, fields in rows():
        kind = fields[names.index("type")].lower() if len(fields) == len(header) else ""
        if kind in ("directed", "undirected"):
            marks.setdefault(kind == "directed", line)
    if len(marks) > 1 and options.directed is None:
        problem = "the column Type mixes arcs and edges; give each edge as two arcs"
        raise at(max(marks.values()), problem)
    return [Remark(line, "directed", value, True) for value, line in marks.items()]


def _unused_columns(header: list[str], options: Options) -> list[str]:
    """A list with one note if the header has columns that are not used, and otherwise []."""
    ends, used = ends_under(header), ((options.weight or "").lower(), "type", "")
    names = [excerpt(x) for k, x in enumerate(header) if k not in ends and x.lower() not in used]
    return [f"columns not used as weights: {', '.join(names)}"] if names else []


def _refuse_titles(names: Sequence[str], rows: Rows) -> None:
    """Raise a doubt if a line such as `Graph 1` was read as an edge, among edges between numbers.

    A word that really names a vertex would probably stand in the second column too.
    """
    if isinstance(names, LazyNames):  # These are all numbers, and may be too many to list.
        return
    every_word = filterfalse(looks_numeric, filterfalse(str.isdigit, names))
    words = set(islice(every_word, len(names) // 2 + 1))
    if not words or 2 * len(words) >= len(names):
        return
    found = [(line, fields) for line, fields in rows() if not words.isdisjoint(fields[:2])]
    leading = all(fields[1] not in words for _, fields in found)
    lone = len(found) == len(words) or all(word.lower() in _TITLES for word in words)
    if found and leading and lone and sum(1 for _ in rows()) > 2 * len(found):
        line, fields = found[0]
        problem = f"{excerpt(fields[0])} is a word among numbers; start a title with #"
        on_top = len(found) == 1 and found[0] == next(rows()) and len(fields) == 2
        vertex = hint("takes it as a vertex", names="text")
        raise doubt(line, problem, *([HEADER, vertex] if on_top else [vertex]))


def _opening_remarks(record: Record, options: Options) -> list[Remark]:
    """The firm remarks on up to three first lines that are not comments, such as `n = 6`."""
    if options.header is False:
        return []
    filled = (line for line in record.numbered() if is_filled(line[1]))
    found = (remarks_in([Comment(*line)]) for line in islice(filled, 3))
    return [remark for some in takewhile(lambda r: r and r[0].firm, found) for remark in some]


def parse(record: Record, options: Options) -> Reading:
    """Read a list with an edge on each line, after taking off what stands above the edges."""
    said = _opening_remarks(record, options)
    skipped = len({remark.line for remark in said})
    rows = Rows(record, skipped)
    first = next(rows(), None)
    if first is None:
        raise unfinished(record.line, "the edge list is empty")
    said += said_in(record.comments, options)
    if options.comments is not False:
        said += counts_in(record.comments, rows, said)
    if arrow := _ARROW.fullmatch(" ".join(first[1])):
        said.append(Remark(first[0], "directed", arrow[2] in ARROWS[:2], True))
        return graph_of(
            Listing("edge list", partial(_arrows, record, first[0], arrow[2]), said), options
        )
    if options.format is None:
        refuse_lookalikes(record, rows)
    counts, stated, notes = counts_above(rows, options)
    header: list[str] = []
    if not counts:
        top = top_of(rows, record.lines[0][1], record.comments, options)
        titles = as_titles(islice(rows(), top.titles))
        notes += [*(f"line {title.line} taken as a title" for title in titles), *top.notes]
        said += said_in(titles, options)
        header, skipped = top.header, skipped + top.titles + bool(top.header)
    rows = Rows(record, skipped + counts)
    if next(rows(), None) is None:
        raise unfinished(record.line, "the edge list is empty")
    if header:
        under = _without_row_numbers(rows, header, options)
        said += _gephi_directions(under, header, options)
        notes += _unused_columns(header, options)
        edges = partial(_under_header, under, header, options)
    else:
        edges = partial(_without_header, rows, _Weights(options, notes))
    listing = Listing("edge list", edges, said + stated, notes, numbered=bool(counts))
    reading = graph_of(listing, options)
    if not header and options.header is None and options.names != "text":
        _refuse_titles(reading.own_labels or (), rows)
    return reading


_NAME = re.compile(r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[\w.+-]+|[a-z]*[({].*""", re.DOTALL)
# Whether the pairs are arcs, by the name of the call that networkx or Sage puts around them.
_DIRECTED = {"EdgeView": False, "EdgeDataView": False, "Graph": False, "DiGraph": True}


def _are_keys(rows: list[tuple[int, list[str]]]) -> bool:
    """Whether the third fields are the keys 0, 1, 2, ... that networkx gives parallel edges."""
    seen = Counter[tuple[str, ...]]()
    for _, fields in rows:
        if fields[2:] != [str(seen[tuple(fields[:2])])]:
            return False
        seen[tuple(fields[:2])] += 1
    return True


def _unquoted(name: str) -> str:
    """A name without its quotes. JSON's escapes are undone, and Python's stay as written."""
    if name[0] == '"' and "\\" in name:
        with suppress(ValueError):
            return str(json.loads(name)).encode().decode()
    return (name[0] in "'\"" and name[1:-1]) or name


def _pairs(rows: list[tuple[int, list[str]]], weights: _Weights) -> Iterator[Edge]:
    """The edges of a list of tuples. The names 1 and '1' may not both appear."""
    spelled: dict[str, str] = {}
    for line, fields in rows:
        if len(fields) not in (2, 3) or len(fields) != len(rows[0][1]):
            raise mismatch(line, "an edge is two vertices, and perhaps a weight")
        ends = []
        for text in map(plain, fields[:2]):
            if not _NAME.fullmatch(with_marks_masked(text)):
                raise mismatch(line, "an edge is two vertices, with a comma between them")
            ends.append(_unquoted(text))
            if spelled.setdefault(ends[-1], text) != text:
                raise conflict(line, f"{spelled[ends[-1]][:40]} and {text[:40]} would share a name")
        third = plain(fields[2]) if fields[2:] else "None"
        yield line, ends[0], ends[1], None if third == "None" else weights.of(third, line)


def parse_pairs(record: Record, options: Options) -> Reading:
    """Read a list of pairs or triples, or a file with one such tuple on each line."""
    call, marks, rows = tuples_of(record)
    if marks == "((" and len(rows) == 2 and not record.declared:
        raise mismatch(record.line, "this may be two edges, or one whose ends are tuples")
    said, notes = said_in(record.comments, options), list[str]()
    if call in _DIRECTED or call.startswith(("Out", "In")):
        said.append(Remark(record.line, "directed", _DIRECTED.get(call, True), True))
    edges = list(_pairs(rows, _Weights(options, notes)))
    if marks.endswith("[") and not record.declared:
        pairs = hint("reads each row as an edge", format="edgelist")
        shape = f"{len(rows)} rows of {len(rows[0][1])} entries"
        raise doubt(record.line, f"the matrix is not square: {shape}", pairs)
    if options.weight and _are_keys(rows):
        keys = hint("ignores the keys and counts parallel edges", weight=None, repeats="add")
        raise doubt(record.line, "the third numbers look like the keys of a multigraph", keys)
    return graph_of(Listing("list of pairs", lambda: edges, said, notes), options)
