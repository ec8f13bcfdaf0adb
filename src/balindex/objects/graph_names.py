r"""Builds a graph from its usual name.

    K5    K3,3    C7    P4    Q3    W5    petersen    2C4+P3    K4-e    K5-(P3+K2)

A name follows this grammar, in upper or lower case:

    name = term "+" ... "+" term | term "-" term
    term = [number of copies] (letter and sizes | word | "(" name ")")

`G+H` is the disjoint union, with its vertices in the order written. `G-H` is the complete graph G
without the edges of H, where H lies on the last vertices of G. Within H, `e` stands for one edge.
The spellings of LaTeX and of print are accepted too, such as `K_{4} \setminus e`.

A name is first turned into a `_Graph`, which knows its size but stores no edges. So a graph that is
too large is refused before any of it is built.
"""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, chain, filterfalse, pairwise
from math import comb

from .. import limits
from ..algebra.matrix import AnyMatrix, SparseMatrix, freeze
from ..errors import InvalidInput, excerpt
from .reading import Reading

# Each word has a title, and walks that cover the edges. A character is a vertex, in base 36.
# The vertices are numbered as in networkx, wherever networkx has the graph.
_WORDS = {
    "triangle": ("the triangle", "0120"),
    "claw": ("the claw", "102 03"),
    "paw": ("the paw", "01203"),
    "diamond": ("the diamond", "120132"),
    "bull": ("the bull", "0120 13 24"),
    "bowtie": ("the bowtie", "0120 0340"),
    "house": ("the house", "01320 243"),
    "prism": ("the triangular prism", "0120 3453 03 14 25"),
    "tetrahedron": ("the tetrahedron", "01230 02 13"),
    "cube": ("the cube", "01230 45674 04 17 26 35"),
    "octahedron": ("the octahedron", "12431 104 203 154 253"),
    "dodecahedron": ("the dodecahedron", "0123456789abcdefghij0 0a 18 26 3j 4h 5f 7e 9d bi cg"),
    "icosahedron": ("the icosahedron", "0123450 0789ab0 081563a4b5 1628 293 46 97a 7b"),
    "petersen": ("the Petersen graph", "012340 579685 05 16 27 38 49"),
    "heawood": ("the Heawood graph", "0123456789abcd0 05 1a 27 3c 49 6b 8d"),
    "moser": ("the Moser spindle", "0120 132 0450 465 36"),
}

# The least size that each letter takes, and the reason.
_LEAST = {
    "K": (1, "a size must be positive"),
    "P": (1, "a path needs at least 1 vertex"),
    "C": (3, "a cycle needs at least 3 vertices"),
    "W": (3, "a wheel needs at least 3 spokes"),
    "Q": (0, "a dimension cannot be negative"),
}

_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SIZES = r"[0-9]+(?:\s*,\s*[0-9]+)*"
_TOKEN = re.compile(
    rf"""(?: (?P<word>{"|".join(_WORDS)}) (?:(?<=moser)[\s_-]*spindle)? (?:[\s_-]*graph)?
           | (?P<family>[kpcwq] \s* (?:_\s*)? (?:{_SIZES} | [{{(]\s*{_SIZES}\s*[}})]))
           | (?P<edge>e)
           | (?P<copies>[0-9]+)
           | (?P<plus>\+ | \N{{UNION}} | \\cup)
           | (?P<minus>\\setminus | [-\\\N{{MINUS SIGN}}\N{{EN DASH}}\N{{SET MINUS}}])
           | (?P<open>\()
           | (?P<close>\))
         )\s*""",
    re.VERBOSE,
)
_DIGITS = 30  # The most digits in a number. No graph with a longer one could be stored.


@dataclass(frozen=True)
class _Graph:
    """A graph on the vertices 0..order-1 whose edges are listed only on demand."""

    name: str  # The name in its standard spelling.
    order: int
    edges: int
    neighbours: Callable[[int], Iterable[int]]
    removed: int = 0  # The pairs that `neighbours` passes over, which cost as much time as edges.
    title: str = ""  # What to call the graph, if the name alone says too little.
    notes: tuple[str, ...] = ()  # What to say of the graph when it is a part of another.


def _no_such_graph(cause: str) -> InvalidInput:
    return InvalidInput(f"there is no such graph: {cause}")


def _number(digits: str) -> int:
    if len(digits) > _DIGITS:
        raise InvalidInput(f"the number {excerpt(digits)} is too large for the name of a graph")
    return int(digits)


def _from_word(word: str) -> _Graph:
    """The graph that has this word in the table `_WORDS`."""
    title, walks = _WORDS[word]
    around: dict[int, list[int]] = {}
    for walk in walks.split():
        for u, v in pairwise(int(vertex, 36) for vertex in walk):
            around.setdefault(u, []).append(v)
            around.setdefault(v, []).append(u)
    edges = sum(map(len, around.values())) // 2
    return _Graph(word, len(around), edges, around.__getitem__, title=title)


def _multipartite(name: str, sizes: Sequence[int]) -> _Graph:
    """The complete multipartite graph whose parts are consecutive, and have these sizes."""
    starts = [0, *accumulate(sizes)]
    n = starts[-1]

    def neighbours(v: int) -> Iterable[int]:
        part = bisect_right(starts, v)
        return chain(range(starts[part - 1]), range(starts[part], n))

    return _Graph(name, n, comb(n, 2) - sum(comb(size, 2) for size in sizes), neighbours)


def _wheel(name: str, k: int) -> _Graph:
    """The wheel with the hub 0 and the rim 1..k."""

    def neighbours(v: int) -> Iterable[int]:
        return (0, (v - 2) % k + 1, v % k + 1) if v else range(1, k + 1)

    shape = f"a hub and {k} spokes"
    title, note = f"the wheel {name}, with {shape}", f"the wheel {name} has {shape}"
    return _Graph(name, k + 1, 2 * k, neighbours, title=title, notes=(note,))


def _from_family(letter: str, sizes: Sequence[int]) -> _Graph:
    """The graph with this letter: K (complete), P (path), C (cycle), W (wheel) or Q (hypercube)."""
    name, k = letter + ",".join(map(str, sizes)), sizes[0]
    least, reason = _LEAST[letter]
    if min(sizes) < least:
        raise _no_such_graph(reason)
    if len(sizes) > 1:
        if letter != "K":
            raise _no_such_graph("only K takes several sizes, as in K3,3")
        return _multipartite(name, sizes)
    if letter == "K":
        return _Graph(name, k, comb(k, 2), lambda v: chain(range(v), range(v + 1, k)))
    if letter == "P":
        return _Graph(name, k, k - 1, lambda v: (u for u in (v - 1, v + 1) if 0 <= u < k))
    if letter == "C":
        return _Graph(name, k, k, lambda v: ((v - 1) % k, (v + 1) % k))
    if letter == "W":
        return _wheel(name, k)
    n = 1 << min(k, 128)  # A larger cube is refused just as Q128 is, so its order is not needed.
    return _Graph(name, n, k * n // 2, lambda v: (v ^ 1 << bit for bit in range(k)))


def _copies(count: int, graph: _Graph) -> _Graph:
    """The disjoint union of `count` copies of the graph."""
    if count == 0:
        raise _no_such_graph("the number of copies must be positive")

    def neighbours(v: int) -> Iterable[int]:
        own = v % graph.order
        return (v - own + u for u in graph.neighbours(own))

    order, edges, removed = count * graph.order, count * graph.edges, count * graph.removed
    return _Graph(f"{count}{graph.name}", order, edges, neighbours, removed, notes=graph.notes)


def _union(parts: Sequence[_Graph]) -> _Graph:
    """The disjoint union of the graphs, with the vertices of the first graph first."""
    starts = [0, *accumulate(part.order for part in parts)]

    def neighbours(v: int) -> Iterable[int]:
        k = bisect_right(starts, v) - 1
        return (starts[k] + u for u in parts[k].neighbours(v - starts[k]))

    return _Graph(
        "+".join(part.name for part in parts),
        starts[-1],
        sum(part.edges for part in parts),
        neighbours,
        sum(part.removed for part in parts),
        notes=tuple(note for part in parts for note in part.notes),
    )


def _without(whole: _Graph, hole: _Graph) -> _Graph:
    """The complete graph `whole` without the edges of `hole`, which lies on the last vertices."""
    n, start = whole.order, whole.order - hole.order
    if whole.edges != comb(n, 2):
        raise InvalidInput(
            f"edges can be removed only from a complete graph, which {excerpt(whole.name)} is not; "
            "give this graph by its edges"
        )
    if start < 0:
        raise _no_such_graph(f"{excerpt(hole.name)} has more vertices than {excerpt(whole.name)}")

    def neighbours(v: int) -> Iterable[int]:
        lost = {start + u for u in hole.neighbours(v - start)} if v >= start else set()
        return filterfalse(lost.__contains__, chain(range(v), range(v + 1, n)))

    name, edges = f"{whole.name}-{hole.name}", whole.edges - hole.edges
    return _Graph(name, n, edges, neighbours, hole.edges + hole.removed, notes=hole.notes)


def _tokens(text: str) -> list[re.Match[str]] | None:
    """The matches of `_TOKEN` that make up the text, or None if the text is no name."""
    text = text.strip().lower().translate(_SUBSCRIPTS)
    tokens, place = [], 0
    while token := _TOKEN.match(text, place):
        tokens.append(token)
        place = token.end()
    names_a_graph = any(token.lastgroup in ("word", "family") for token in tokens)
    return tokens if place == len(text) and names_a_graph else None


class _Parser:
    """Reads the tokens of a name by recursive descent, with a method for each rule of the grammar.

    In those methods `depth` counts the open brackets, and `in_hole` is true after a minus sign.
    """

    def __init__(self, text: str, tokens: Sequence[re.Match[str]]) -> None:
        self.text, self.unread = text, list(reversed(tokens))

    def take(self, kind: str) -> str:
        """Consume the next token if it is of this kind, and return its text. Else return ""."""
        if self.unread and self.unread[-1].lastgroup == kind:
            return self.unread.pop()[kind]
        return ""

    def refusal(self, cause: str) -> InvalidInput:
        return InvalidInput(f"the name {excerpt(self.text)} cannot be read: {cause}")

    def expected(self, what: str) -> InvalidInput:
        found = excerpt(self.unread[-1][0].strip()) if self.unread else "the end"
        return self.refusal(f"expected {what}, but found {found}")

    def whole(self) -> _Graph:
        graph = self.name(0, in_hole=False)
        if self.unread:
            raise self.expected("+, - or the end")
        return graph

    def name(self, depth: int, in_hole: bool) -> _Graph:
        parts = [self.term(depth, in_hole)]
        while self.take("plus"):
            parts.append(self.term(depth, in_hole))
        if not self.take("minus"):
            return _union(parts) if len(parts) > 1 else parts[0]
        hole = self.term(depth, in_hole=True)
        if len(parts) > 1 or self.take("plus") or self.take("minus"):
            raise self.refusal(
                "a minus sign beside another sign needs brackets, as in K5-(P3+K2) or (K5-P3)+K2"
            )
        return _without(parts[0], hole)

    def term(self, depth: int, in_hole: bool) -> _Graph:
        count = self.take("copies")
        if word := self.take("word"):
            graph = _from_word(word)
        elif family := self.take("family"):
            sizes = [_number(digits) for digits in re.findall("[0-9]+", family)]
            graph = _from_family(family[0].upper(), sizes)
        elif self.take("edge"):
            # In the literature G+e is G with a further edge, and not the disjoint union with K2.
            if not in_hole:
                raise self.refusal("e is an edge to remove, as in K4-e; a separate edge is K2")
            graph = replace(_from_family("K", [2]), name="e")
        elif self.take("open"):
            if depth == limits.NESTING:
                raise self.refusal(f"it has over {limits.NESTING} levels of brackets")
            graph = self.name(depth + 1, in_hole)
            if not self.take("close"):
                raise self.expected("a closing bracket")
            graph = replace(graph, name=f"({graph.name})")
        else:
            raise self.expected("a graph")
        return _copies(_number(count), graph) if count else graph


def _matrix(graph: _Graph, max_order: int, max_bytes: int) -> AnyMatrix:
    """The adjacency matrix, in the smaller of the dense and the sparse form."""
    n = graph.order
    limits.check_order(n, max_order)
    dense_bytes, sparse_bytes = 8 * n * n, 200 * (n + graph.edges + graph.removed)
    if min(dense_bytes, sparse_bytes) > max_bytes:
        raise InvalidInput(f"this graph takes over {max_bytes:,} bytes; see --max-bytes")

    def row(v: int) -> list[int]:
        entries = [0] * n
        for u in graph.neighbours(v):
            entries[u] = 1
        return entries

    if dense_bytes <= sparse_bytes:
        return freeze(map(row, range(n)))
    matrix = SparseMatrix(n)
    for v in range(n):
        for u in graph.neighbours(v):
            if v < u:
                matrix.add_edge(v, u, 1, directed=False)
    return matrix


def is_name(text: str) -> bool:
    """Whether the text is made of the parts of a graph's name. The graph itself need not exist.

    >>> is_name("K_4 - e"), is_name("C2"), is_name("K3+"), is_name("k4.txt")
    (True, True, True, False)
    """
    return _tokens(text) is not None


def named_graph(text: str, max_order: int, max_bytes: int = limits.RECORD_BYTES) -> Reading | None:
    """The graph with this name, or None if the text is no name.

    `InvalidInput` is raised if the text has the form of a name but there is no such graph. It is
    also raised if the graph has over `max_order` vertices, or would take over `max_bytes` bytes.

    >>> named_graph("K_4 - e", 100)
    <Reading K4-e: order 4, 5 edges, undirected, unweighted>
    >>> named_graph("W5", 100).source
    'the wheel W5, with a hub and 5 spokes'
    """
    tokens = _tokens(text)
    if tokens is None:
        return None
    graph = _Parser(text, tokens).whole()
    notes = () if graph.title else tuple(dict.fromkeys(graph.notes))
    matrix = _matrix(graph, max_order, max_bytes)
    return Reading(matrix, graph.title or graph.name, None, False, notes)
