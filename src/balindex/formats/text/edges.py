"""A list of edges, in whatever format, as a matrix that obeys what the file says of itself."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ... import limits
from ...algebra.matrix import SparseMatrix
from ...errors import InvalidInput, excerpt
from ...objects.reading import Reading
from ...objects.vertex_names import in_order, is_number
from ...system.source import Line
from .agreement import OVERRULE, conflict, is_bipartite
from .numerals import Numerals
from .options import Options
from .refusals import Conflict, Doubt, at, choice
from .remarks import Remark, on
from .repeats import ADD, MERGE, adds
from .vertices import Vertices, numbering, skipped_numbers

Edge = tuple[int, str, str, str | None]  # the line, the two ends, and the weight as written

ARCS = choice("reads arcs", directed=True)
EDGES = choice("reads edges", directed=False)


@dataclass
class Listing:
    """What a reader found. `edges` starts a new pass each time that it is called."""

    source: str
    edges: Callable[[], Iterable[Edge]]
    said: list[Remark]
    notes: list[str] = field(default_factory=list)
    vertices: Sequence[Line] = ()  # all of them, where the format lists them
    numbered: bool = False  # a line of counts says that they are 1..n or 0..n-1


def direction(said: Sequence[Remark], options: Options, notes: list[str]) -> bool | None:
    """Whether pairs are arcs, or None if neither the user nor the file says."""
    remarks = on("directed", said)
    if options.directed is not None:
        against = [remark for remark in remarks if remark.value != options.directed]
        notes += [
            f"line {remark.line} {remark}, which the option overrules" for remark in against[:1]
        ]
        return options.directed
    arcs = [remark for remark in remarks if remark.value]
    if arcs and not (arcs == remarks and arcs[0].firm):
        raise Doubt(arcs[0].line, "the file speaks of a directed graph", ARCS, EDGES)
    notes += [f"line {remark.line} {remark}" for remark in arcs[:1]]
    return bool(arcs) if remarks else None


def _has_sides(listing: Listing, options: Options) -> bool:
    """Whether the two columns name their vertices apart, so that 1 and 1 are two."""
    if options.bipartite is not None or on("sides", listing.said):
        return options.bipartite is not False
    for remark in on("bipartite", listing.said)[:1]:
        left, right = ({edge[1:3][end] for edge in listing.edges()} for end in (0, 1))
        ends = [(u, v) for _, u, v, _ in listing.edges()] if left & right else []
        if left & right & {"0" if "0" in left | right else "1"} or not is_bipartite(ends):
            raise Doubt(
                remark.line,
                "the file says bipartite, and a name stands in both columns",
                choice("gives each column its own vertices", bipartite=True),
                choice("takes it as one vertex", bipartite=False),
            )
    return False


def _set_apart(listing: Listing, options: Options) -> Listing:
    sides: list[Line] = []
    for end, side in enumerate(("left", "right")):
        names = in_order(dict.fromkeys(edge[1:3][end] for edge in listing.edges()))
        for size in on(side, listing.said)[:1]:
            limits.check_order(size.value, options.max_order)
            if not (every := numbering(names, size.value)):
                raise Conflict(size.line, f"the {side} side is not 1..{size.value}", OVERRULE)
            names = every
        sides += [(1, f"{side} {name}") for name in names]

    def edges() -> Iterator[Edge]:
        return ((line, f"left {u}", f"right {v}", w) for line, u, v, w in listing.edges())

    listing.notes.append("bipartite, with a side for each column")
    return Listing(listing.source, edges, listing.said, listing.notes, sides)


def stated_order(said: Sequence[Remark], seen: int, options: Options) -> Remark | None:
    remarks = on("order", said)
    if not remarks or not remarks[0].firm:
        larger = [remark for remark in remarks if remark.value > seen]
        if not larger or any(r.value in (seen, options.order) for r in remarks):
            return None
        raise Doubt(
            larger[0].line,
            f"the file {larger[0]} in passing, and {seen:,} vertices appear",
            choice("adds the others", comments=True),
            OVERRULE,
        )
    for remark in remarks:
        if remark.value != remarks[0].value:
            raise conflict(remark, f"line {remarks[0].line} {remarks[0]}")
        if remark.value < seen:
            raise conflict(remark, f"{seen:,} vertices appear")
    limits.check_order(remarks[0].value, options.max_order)
    return remarks[0]


def _summed(
    listing: Listing, vertices: Vertices, directed: bool | None, options: Options
) -> tuple[SparseMatrix, int]:
    """The matrix, on vertices in the order of their coming, and how many edges were listed."""
    matrix, numerals, position = SparseMatrix(0), Numerals(), vertices.position
    listed, weighed = 0, False
    for line, u, v, text in listing.edges():
        i = position[u] if u in position else vertices.add(u, line)
        j = position[v] if v in position else vertices.add(v, line)
        value, listed = 1, listed + 1
        if text is not None:
            value, weighed = numerals.on_line(text, line), True
        if j in matrix[i]:
            if vertices.strays:
                break  # refused below, for the likelier cause
            problem = f"the pair {excerpt(u)} {excerpt(v)} is listed twice"
            problem += " or both ways" * (not directed)
            ways = (ARCS, ADD, MERGE) if directed is None else (ADD, MERGE)
            if not adds(matrix[i][j], value, options, line, problem, *ways):
                continue
        matrix.add_edge(i, j, value, bool(directed))
    if vertices.strays:
        vertices.refuse_strays((i, j) for i, j, _ in matrix.cells())
    if not weighed and options.weight not in (None, "weight"):
        raise InvalidInput(f"no edge has the attribute {options.weight!r}")
    return matrix, listed


def _check_count(said: Sequence[Remark], matrix: SparseMatrix, listed: int) -> None:
    """Files count their lines, or their pairs, or each edge from both ends."""
    for remark in on("edges", said):
        if remark.firm and remark.value not in (listed, 2 * listed):
            pairs = {(min(i, j), max(i, j)) for i, j, _ in matrix.cells()}
            if remark.value not in (len(pairs), sum(v for i, j, v in matrix.cells() if i <= j)):
                raise conflict(remark, f"it lists {listed:,}")


def _assumptions(directed: bool | None, complete: bool, names: list[str]) -> list[str]:
    assumed = ["undirected"] * (directed is None) + ["to have no isolated vertices"] * (
        not complete
    )
    notes = [f"assumed {' and '.join(assumed)}"] if assumed else []
    return notes if complete else notes + skipped_numbers(names)


def graph_of(listing: Listing, options: Options) -> Reading:
    complete = bool(listing.vertices)
    if not complete and _has_sides(listing, options):
        listing, complete = _set_apart(listing, options), bool(on("left", listing.said))
    notes, vertices = listing.notes, Vertices(options)
    directed = direction(listing.said, options, notes)
    for line, name in listing.vertices:
        if name not in vertices.position:
            vertices.add(name, line)
    matrix, listed = _summed(listing, vertices, directed, options)
    _check_count(listing.said, matrix, listed)
    names = in_order(vertices.names)
    order = stated_order(listing.said, len(names), options)
    if order and listing.numbered and all(map(is_number, names)):
        if any(len(name) > 18 or int(name) > order.value for name in names[-1:]):
            raise at(order.line, f"the file {order}, but has a vertex {excerpt(names[-1])}")
        if not options.header:  # with it, the missing vertices come last, as in version 1.0.0
            names = numbering(names, order.value) or names
    place = {name: k for k, name in enumerate(names)}
    matrix = matrix.renumbered([place[name] for name in vertices.names]).padded(len(names))
    if order:
        notes.append(f"line {order.line} gives the order")
    elif (passing := on("order", listing.said)) and all(r.value < len(names) for r in passing):
        notes.append(f"line {passing[0].line} {passing[0]} in passing, but more vertices appear")
    notes += vertices.notes + _assumptions(
        directed, complete or bool(order or options.order), names
    )
    reading = Reading(matrix, listing.source, tuple(names), bool(directed), tuple(notes))
    return reading.padded(order.value if order else None, options.max_order)
