"""Makes a matrix from a list of edges between named vertices, whatever the format of the list.

A reader collects what it finds in a `Listing`, and calls `graph_of`. That function settles what all
lists leave open: which names are the same vertex, whether pairs are arcs, what a repeated pair
means, and whether there are isolated vertices. It follows the options and the file's own remarks.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import compress
from operator import eq

from .. import limits
from ..algebra.matrix import Renumbered, SparseMatrix
from ..errors import InvalidInput, excerpt
from ..objects.numbering import Numbering, Numbers, Sides, points_of, skipped_numbers
from ..objects.reading import Reading
from ..objects.vertex_names import are_numbers, in_order
from ..system.source import Line
from .comments import OVERRULE, Remark, about, contradiction, is_bipartite
from .numerals import Numerals
from .options import Options
from .refusals import Refusal, at, conflict, doubt, hint
from .vertices import Vertices

# The number of the line, the names of the two ends, and the weight as it is written.
Edge = tuple[int, str, str, str | None]

# What may stand between the two ends of an edge. The first two make it an arc.
ARROWS = ("->", "→", "--", "<->")

ARCS = hint("reads the pairs as arcs", directed=True)
EDGES = hint("reads the pairs as undirected edges", directed=False)


ADD = hint("adds up repeated pairs", repeats="add")
MERGE = hint("counts each pair once", repeats="merge")


def _numbering(names: Sequence[str], n: int) -> Numbering | None:
    """The names 1..n, or else 0..n-1, if all the given names are among them. Otherwise None."""
    if not names:
        return Numbering(1, n)
    if not are_numbers(names) or max(map(len, names)) > 18:
        return None
    values = tuple(map(int, names))
    return Numbers(values).numbering(n) if all(map(eq, map(str, values), names)) else None


def repeated(before: int, value: int, options: Options, line: int) -> int:
    """The entry that --repeats gives a pair which was listed as `before`, and now as `value`."""
    if options.repeats == "add":
        return before + value
    if before != value:
        raise at(line, "this pair was listed before with another weight, so it cannot be merged")
    return value


def _listed_twice(u: str, v: str, line: int, directed: bool | None) -> Refusal:
    problem = f"the pair {excerpt(u)} {excerpt(v)} is listed twice"
    ways = (ARCS, ADD, MERGE) if directed is None else (ADD, MERGE)
    return doubt(line, problem if directed else f"{problem} or both ways", *ways)


@dataclass
class Listing:
    """The edges that a reader found, and what else it knows about the graph.

    `source` names the format for the user. Each call of `edges` starts a new pass over the edges,
    so that a long list need not be held in memory. `said` holds the file's remarks.
    """

    source: str
    edges: Callable[[], Iterable[Edge]]
    said: list[Remark]
    notes: list[str] = field(default_factory=list)
    vertices: Sequence[Line] = ()  # every vertex with its line, if the format lists them
    numbered: bool = False  # a line of counts implies that the vertices are 1..n or 0..n-1
    stated: Sides | None = None  # the names of all vertices, if the file counts each side


def direction(said: Sequence[Remark], options: Options, notes: list[str]) -> bool | None:
    """Whether pairs are arcs, or None if neither the user nor the file says."""
    remarks = about("directed", said)
    if options.directed is not None:
        if against := [remark for remark in remarks if remark.value != options.directed]:
            notes.append(f"line {against[0].line} {against[0]}, which the option overrules")
        return options.directed
    arcs = [remark for remark in remarks if remark.value]
    if arcs and not (arcs == remarks and arcs[0].firm):
        raise doubt(
            arcs[0].line,
            "the file mentions a directed graph, so its pairs may be arcs or edges",
            ARCS,
            EDGES,
        )
    if arcs:
        notes.append(f"line {arcs[0].line} {arcs[0]}")
    return bool(arcs) if remarks else None


def _has_sides(listing: Listing, options: Options) -> bool:
    """Whether each column has its own vertices, so that the edge 1 1 is not a loop."""
    if options.bipartite is not None or about("sides", listing.said):
        return options.bipartite is not False
    if remarks := about("bipartite", listing.said):
        left, right = ({edge[1:3][end] for edge in listing.edges()} for end in (0, 1))
        ends = [(u, v) for _, u, v, _ in listing.edges()] if left & right else []
        if left & right & {"0" if "0" in left | right else "1"} or not is_bipartite(ends):
            raise doubt(
                remarks[0].line,
                "the file says bipartite, and a name stands in both columns",
                hint("gives each column its own vertices", bipartite=True),
                hint("takes that name as one vertex", bipartite=False),
            )
    return False


def _with_sides(listing: Listing, options: Options) -> Listing:
    """The same listing, with "left" or "right" put before each name according to its column."""
    sides: list[Line] = []
    numberings: list[Numbering] = []
    left: dict[str, None] = {}
    right: dict[str, None] = {}
    for _, u, v, _ in listing.edges():
        left[u] = right[v] = None
    for side, names in (("left", in_order(left)), ("right", in_order(right))):
        sides += [(1, f"{side} {name}") for name in names]
        if sizes := about(side, listing.said):
            size, start = sizes[0], sum(map(len, numberings))
            limits.check_order(start + size.value, options.max_order)
            if not (every := _numbering(names, size.value)):
                raise conflict(size.line, f"the {side} side is not 1..{size.value}", OVERRULE)
            numberings.append(replace(every, prefix=f"{side} "))

    def edges() -> Iterator[Edge]:
        return ((line, f"left {u}", f"right {v}", w) for line, u, v, w in listing.edges())

    listing.notes.append("bipartite, with a side for each column")
    stated = Sides(*numberings) if numberings else None
    return Listing(listing.source, edges, listing.said, listing.notes, sides, stated=stated)


def stated_order(said: Sequence[Remark], seen: int, options: Options) -> Remark | None:
    """The firm remark that gives the order, if there is one. `seen` vertices appear in the text.

    Firm remarks must agree with each other, and allow for the vertices seen. A larger order that is
    mentioned only in prose raises a doubt.
    """
    remarks = about("order", said)
    if not remarks or not remarks[0].firm:
        larger = [remark for remark in remarks if remark.value > seen]
        if not larger or any(r.value in (seen, options.order) for r in remarks):
            return None
        raise doubt(
            larger[0].line,
            f"the file {larger[0]} in passing, but only {seen:,} vertices appear",
            hint("adds the others as isolated vertices", comments=True),
            OVERRULE,
        )
    for remark in remarks:
        if remark.value != remarks[0].value:
            raise contradiction(remark, f"line {remarks[0].line} {remarks[0]}")
        if remark.value < seen:
            raise contradiction(remark, f"{seen:,} vertices appear")
    limits.check_order(remarks[0].value, options.max_order)
    return remarks[0]


def _summed(
    listing: Listing, vertices: Vertices, directed: bool | None, options: Options
) -> tuple[SparseMatrix, int]:
    """The matrix, with its vertices in order of appearance, and the number of edges listed."""
    weight, position = Numerals().on_line, vertices.position
    rows: list[dict[int, int]] = [{} for _ in vertices.names]

    def entered(spelling: str, line: int) -> int:
        if (k := vertices.add(spelling, line)) == len(rows):
            rows.append({})
        return k

    listed, weighed = 0, False
    for line, u, v, text in listing.edges():
        if (i := position.get(u)) is None:
            i = entered(u, line)
        if (j := position.get(v)) is None:
            j = entered(v, line)
        row, value, listed = rows[i], 1, listed + 1
        if text is not None:
            value, weighed = weight(text, line), True
        if j in row:
            if vertices.strays:
                break  # the stray names are the likelier cause, and are refused below
            if options.repeats is None:
                raise _listed_twice(u, v, line, directed)
            value = repeated(row[j], value, options, line)
        row[j] = value
        if not directed:
            rows[j][i] = value
    matrix = SparseMatrix(len(rows), mirrored=not directed)
    matrix.rows.update(compress(enumerate(rows), rows))
    if vertices.strays:
        vertices.refuse_strays((i, j) for i, j, _ in matrix.cells())
    if not weighed and options.weight not in (None, "weight"):
        raise InvalidInput(f"no edge has the attribute {options.weight!r}")
    return matrix, listed


def _check_count(said: Sequence[Remark], matrix: SparseMatrix, listed: int) -> None:
    """Check a stated number of edges. It may count lines, pairs, weights or the ends of edges."""
    for remark in about("edges", said):
        if remark.firm and remark.value not in (listed, 2 * listed):
            pairs = sum(i <= j or not matrix.has(j, i) for i, j, _ in matrix.cells())
            if remark.value != pairs and remark.value != matrix.upper_sum() + sum(matrix.diagonal):
                raise contradiction(remark, f"it lists {listed:,}")


def _assumptions(directed: bool | None, complete: bool) -> list[str]:
    """Notes on what had to be assumed. `complete` says that all the vertices are known."""
    if directed is None:
        return ["assumed undirected" + ("" if complete else ", with no isolated vertices")]
    return [] if complete else ["assumed to have no isolated vertices"]


def graph_of(listing: Listing, options: Options) -> Reading:
    """The matrix of a listing, with a note on each thing that was assumed."""
    complete = bool(listing.vertices)
    if not complete and _has_sides(listing, options):
        listing, complete = _with_sides(listing, options), bool(about("left", listing.said))
    notes, vertices = listing.notes, Vertices(options)
    directed = direction(listing.said, options, notes)
    for line, name in listing.vertices:
        if name not in vertices.position:
            vertices.add(name, line)
    matrix, listed = _summed(listing, vertices, directed, options)
    _check_count(listing.said, matrix, listed)
    names = in_order(vertices.names)
    labels: Sequence[str] = tuple(names) if listing.stated is None else listing.stated
    order = stated_order(listing.said, len(labels), options)
    if order and listing.numbered and are_numbers(names):
        if names and (len(names[-1]) > 18 or int(names[-1]) > order.value):
            raise at(order.line, f"the file {order}, but has a vertex {excerpt(names[-1])}")
        # With --header, the vertices that no edge names come last.
        if not options.header and (numbering := _numbering(names, order.value)):
            labels = numbering
    matrix = Renumbered(matrix.padded(len(labels)), partial(points_of, vertices.names, labels))
    if order:
        notes.append(f"line {order.line} gives the order")
    elif (passing := about("order", listing.said)) and all(r.value < len(names) for r in passing):
        notes.append(f"line {passing[0].line} {passing[0]} in passing, but more vertices appear")
    notes += vertices.notes + _assumptions(directed, complete or bool(order or options.order))
    if not (complete or order):
        notes += skipped_numbers(names, options.order)
    reading = Reading(matrix, listing.source, labels, bool(directed), tuple(notes))
    return reading.padded(order.value if order else None, options.max_order)
