"""Makes a matrix from a list of edges between named vertices, whatever the format of the list.

A reader collects what it finds in a `Listing`, and calls `graph_of`. That function settles what all
lists leave open: which names are the same vertex, whether pairs are arcs, what a repeated pair
means, and whether there are isolated vertices. It follows the options and the file's own remarks.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from unicodedata import normalize

from .. import limits
from ..algebra.matrix import SparseMatrix
from ..errors import InvalidInput, excerpt
from ..objects.numbering import Numbering, Sides, numbers_in, skipped_numbers
from ..objects.reading import Reading
from ..objects.vertex_names import in_order, is_number, name_key
from ..system.source import Line
from .comments import OVERRULE, Remark, about, contradiction, is_bipartite
from .numerals import Numerals
from .options import Options
from .refusals import Hint, at, conflict, doubt, hint, mismatch

# The number of the line, the names of the two ends, and the weight as it is written.
Edge = tuple[int, str, str, str | None]

# What may stand between the two ends of an edge. The first two make it an arc.
ARROWS = ("->", "→", "--", "<->")

ARCS = hint("reads the pairs as arcs", directed=True)
EDGES = hint("reads the pairs as undirected edges", directed=False)


ADD = hint("adds up repeated pairs", repeats="add")
MERGE = hint("counts each pair once", repeats="merge")


AS_TEXT = hint("takes every name as it is written", names="text")

_WHOLE = re.compile(r"(\+?0*([0-9]+?))(?:\.0*)?")
_STRAY = re.compile(
    r"^[:,;]|[:,;]$|->|<-|=>|[→←↔─]|^[-+&|=~<>\\]+$|^\{.*[':]|^\{\}$"
    r"|\S  +\S| -?[0-9]+ -?[0-9]+$"  # columns that were divided by spaces after all
)


def is_stray(name: str) -> bool:
    """Whether a name has punctuation that is more likely the syntax of some other format.

    >>> [is_stray(name) for name in ("a:", "a->b", "(1", "(1,2)")]
    [True, True, True, False]
    """
    return not name.isalnum() and (
        _STRAY.search(name) is not None
        or any(name.count(left) != name.count(right) for left, right in ("()", "[]", "{}"))
    )


def _numbering(names: Sequence[str], n: int) -> Numbering | None:
    """The names 1..n, or else 0..n-1, if all the given names are among them. Otherwise None."""
    if not names:
        return Numbering(1, n)
    numbers = numbers_in(names)
    plain = numbers and list(map(str, numbers.values)) == list(names)
    return numbers.numbering(n) if numbers and plain else None


class Vertices:
    """Numbers the vertices in the order in which their names first appear.

    `position` maps each spelling to its vertex, and `names` has the name to show for each vertex.
    Spellings such as 7 and 7.0 become one vertex only with a note, or by an option.
    """

    def __init__(self, options: Options) -> None:
        self.position: dict[str, int] = {}
        self.names: list[str] = []
        self.notes: list[str] = []
        self.strays: dict[int, int] = {}  # maps the position of each stray name to its line
        self._options = options
        self._by_value: dict[str, int] = {}

    def add(self, spelling: str, line: int) -> int:
        """Enter a spelling that is not yet in `position`, and return its vertex."""
        name = value = spelling
        if not (is_number(spelling) and spelling[0] != "0"):
            if not spelling:
                raise mismatch(line, "a vertex is missing")
            if self._options.names != "text":
                name, value = self._meaning(spelling, line)
        k = self.position[spelling] = self._by_value.setdefault(value, len(self.names))
        if k == len(self.names):
            limits.check_order(k + 1, self._options.max_order)
            self.names.append(name)
        else:
            self._merge(k, spelling, name, line)
        return k

    def _meaning(self, spelling: str, line: int) -> tuple[str, str]:
        """The name to show, and the value that two spellings of one vertex would share."""
        if whole := len(spelling) < 100 and _WHOLE.fullmatch(spelling):
            plain = self._options.names == "numbers" or spelling[0] == "+"
            return whole[2] if plain else whole[1], whole[2]
        key = name_key(spelling)
        known = self._by_value.get(key)
        if is_stray(key):
            self.strays[len(self.names) if known is None else known] = line
        return normalize("NFC", spelling) if known is None else self.names[known], key

    def _merge(self, k: int, spelling: str, name: str, line: int) -> None:
        """Note that a new spelling names vertex k, or raise a doubt if it might not."""
        if self.notes and name == self.names[k]:
            return
        other = next(known for known, place in self.position.items() if place == k)
        both = f"the names {other[:40]!a} and {spelling[:40]!a}"
        if name != self.names[k]:
            numbers = hint("reads them as one number", names="numbers")
            raise doubt(line, f"{both} may be one vertex or two", AS_TEXT, numbers)
        self.notes.append(f"{both} taken as one vertex, and any others like them")

    def refuse_strays(self, ends: Iterable[tuple[int, int]]) -> None:
        """Raise a mismatch if every edge has a stray name, and a doubt if only some have."""
        k, line = next(iter(self.strays.items()))
        problem = f"the name {excerpt(self.names[k])} has a stray bracket, colon, arrow or the like"
        if all(i in self.strays or j in self.strays for i, j in ends):
            raise mismatch(line, f"{problem}, which is a sign of another format")
        raise doubt(line, problem, AS_TEXT)


def adds(before: int, value: int, options: Options, line: int, problem: str, *ways: Hint) -> bool:
    """Whether to add `value` to an entry that was already listed, with the value `before`.

    --repeats decides. Without that option, this raises a doubt with the given problem and hints.
    """
    if options.repeats is None:
        raise doubt(line, problem, *ways)
    if options.repeats == "merge" and before != value:
        raise at(line, "this pair was listed before with another weight, so it cannot be merged")
    return options.repeats == "add"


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
    # The names of all vertices if the file states them, and the place of each name that it uses.
    stated: tuple[Sequence[str], dict[str, int]] | None = None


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
    place: dict[str, int] = {}
    for end, side in enumerate(("left", "right")):
        names = in_order(dict.fromkeys(edge[1:3][end] for edge in listing.edges()))
        sides += [(1, f"{side} {name}") for name in names]
        if sizes := about(side, listing.said):
            size, start = sizes[0], sum(map(len, numberings))
            limits.check_order(start + size.value, options.max_order)
            if not (every := _numbering(names, size.value)):
                raise conflict(size.line, f"the {side} side is not 1..{size.value}", OVERRULE)
            place |= {f"{side} {name}": start + int(name) - every.first for name in names}
            numberings.append(replace(every, prefix=f"{side} "))

    def edges() -> Iterator[Edge]:
        return ((line, f"left {u}", f"right {v}", w) for line, u, v, w in listing.edges())

    listing.notes.append("bipartite, with a side for each column")
    stated = (Sides(*numberings), place) if numberings else None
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
                break  # the stray names are the likelier cause, and are refused below
            problem = f"the pair {excerpt(u)} {excerpt(v)} is listed twice"
            if not directed:
                problem += " or both ways"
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
    """Check a stated number of edges. It may count lines, pairs, weights or the ends of edges."""
    for remark in about("edges", said):
        if remark.firm and remark.value not in (listed, 2 * listed):
            pairs = {(min(i, j), max(i, j)) for i, j, _ in matrix.cells()}
            if remark.value not in (len(pairs), sum(v for i, j, v in matrix.cells() if i <= j)):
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
    labels, place = listing.stated or (tuple(names), {name: k for k, name in enumerate(names)})
    order = stated_order(listing.said, len(labels), options)
    if order and listing.numbered and all(map(is_number, names)):
        if names and (len(names[-1]) > 18 or int(names[-1]) > order.value):
            raise at(order.line, f"the file {order}, but has a vertex {excerpt(names[-1])}")
        # With --header, the vertices that no edge names come last.
        if not options.header and (numbering := _numbering(names, order.value)):
            labels, place = numbering, {name: int(name) - numbering.first for name in names}
    matrix = matrix.renumbered([place[name] for name in vertices.names]).padded(len(labels))
    if order:
        notes.append(f"line {order.line} gives the order")
    elif (passing := about("order", listing.said)) and all(r.value < len(names) for r in passing):
        notes.append(f"line {passing[0].line} {passing[0]} in passing, but more vertices appear")
    notes += vertices.notes + _assumptions(directed, complete or bool(order or options.order))
    if not (complete or order):
        notes += skipped_numbers(names, options.order)
    reading = Reading(matrix, listing.source, labels, bool(directed), tuple(notes))
    return reading.padded(order.value if order else None, options.max_order)
