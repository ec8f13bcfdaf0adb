"""Finds what a file says about itself in comments and titles, and checks a matrix against that.

Each fact that is found is a `Remark`. A remark is *firm* if its line says nothing else, as in
`# Nodes: 7 Edges: 4`. A remark in prose is not firm, since "the plane of order 2" has 7 points. A
matrix that goes against a firm remark is refused, and one that goes against another gets a note.
"""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ..algebra.matrix import SparseMatrix, Stored, compacted, stored
from ..objects.reading import Reading, noted
from .options import Options
from .records import Comment
from .refusals import Refusal, conflict, hint

_NUMBER = r"[0-9]{1,3}(?:,[0-9]{3})+\b|[0-9]{1,18}\b"
# Follows a number that is not the start of a decimal, a product, a range or a list.
_ALONE = r"(?![.,/^*x×-]\w|\.\.|[ ,]+[0-9]+(?![0-9]*\s*[a-z])|\s*(?:to|x|×)\s)"
# A phrase that states one fact, such as "nodes: 7", "12 edges" or "not directed".
_PHRASE = rf"""
    (?<![\w-]) (?:
      (?: (?:num_|n_?)?(?:nodes|vertices) | order | \|v\| | n(?=\s*[:=]) )
          \s* (?:is|[:=])? \s* (?P<order>{_NUMBER}) {_ALONE}
    | (?: (?:num_|n_?)?(?:edges|arcs) | \|e\| | m(?=\s*[:=]) )
          \s* [:=]? \s* (?P<edges>{_NUMBER}) {_ALONE}
    | (?P<order_>{_NUMBER}) [\s-]* (?:nodes?|vertices|vertex)\b
    | (?P<edges_>{_NUMBER}) \s* (?:edges?|arcs?)\b
    | (?:nodes|vertices) \s* (?:are|numbered|from|[:=\s])* (?P<first>[01])
          \s* (?:\.\.+|-|to|,\s*\.\.\.,?) \s* (?P<last>{_NUMBER})
    | (?P<no>not\s+(?:an?\s+)?|non-?|un)? (?P<word>directed|digraph|bipartite|biadjacency)\b
          (?: \s*[:=]?\s* (?: (?P<false>false|no|0) | true|yes|1 ) \b (?!\s*[a-z]) )?
    | (?P<edge_list>edge[ _-]?list|list\ of\ (?:edges|arcs)|^edges(?=:$))\b
    )"""
# The words and punctuation that may stand beside such phrases on a firm line.
_FILLER = (
    r"(?:[\W_]|\b(?:graph(?:\s+[0-9]+)?|an?|the|this|is|has|with|about|of|and|number|type|kind|format"
    r"|simple|(?:un)?weighted|multigraph|network|adjacency|matrix)\b)*+"
)
# The first comment in a file of the KONECT collection, such as `% sym unweighted`.
_KONECT = r"(sym|asym|bip)\s+(?:unweighted|\w*(?:positive|weighted|signed)|dynamic)"
# A line with none of these has no remark, which spares compiling the patterns above.
_KEYWORDS = ("nod", "vert", "order", "=", ":", "edge", "arc", "direct", "digraph", "bi", "sym", "|")


class Remark(NamedTuple):
    """One fact that a file states about itself. Its text form completes "the file ...".

    The `topic` is one of these:

        order, edges           `value` is the number of vertices, or of edges
        directed               `value` is true or false
        bipartite, edge list   the file calls itself that
        sides                  each column of an edge list numbers its own vertices
        left, right            `value` is the number of vertices on that side
    """

    line: int
    topic: str
    value: int
    firm: bool

    def __str__(self) -> str:
        words = {
            "order": f"gives the order as {self.value:,}",
            "edges": f"counts {self.value:,} edges",
            "directed": "says directed" if self.value else "says undirected",
        }
        return words.get(self.topic, "says bipartite")


def _facts(found: re.Match[str]) -> Iterator[tuple[str, int]]:
    """The topics and values that one match of `_PHRASE` states."""
    for topic in ("order", "edges"):
        if number := found[topic] or found[topic + "_"]:
            yield topic, int(number.replace(",", ""))
    if found["last"]:
        yield "order", int(found["last"].replace(",", "")) + 1 - int(found["first"])
    if found["edge_list"] and "matrix" not in found.string:
        yield "edge list", True
    affirmed = bool(found["no"]) == bool(found["false"])
    if found["word"] in ("directed", "digraph"):
        yield "directed", affirmed
    elif found["word"] and affirmed:
        yield "bipartite", True


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    return re.compile(_PHRASE, re.VERBOSE), re.compile(_FILLER)


def _remarks(line: int, text: str, certain: bool) -> Iterator[Remark]:
    phrase, filler = _patterns()
    if certain and (konect := re.fullmatch(_KONECT, text)):
        yield Remark(line, "directed", konect[1] == "asym", True)
        if konect[1] == "bip":
            yield Remark(line, "sides", True, True)
        return
    firm = certain and filler.fullmatch(phrase.sub(" ", text)) is not None
    # The opening words "Directed graph" are always firm. SNAP's files go on with a name after them.
    opening = re.match(r"(un)?directed graph\s*(?:[:(]|$)", text) is not None
    for found in phrase.finditer(text):
        for topic, value in _facts(found):
            yield Remark(line, topic, value, firm or (opening and not found.start()))


def remarks_in(comments: Iterable[Comment]) -> list[Remark]:
    """The remarks in the first 500 characters of each comment, whatever the options say.

    >>> [str(remark) for remark in remarks_in([Comment(1, "# Nodes: 7 Edges: 4")])]
    ['gives the order as 7', 'counts 4 edges']
    """
    found: list[Remark] = []
    for line, text, certain in comments:
        text = text[:500].strip("#%/ \t\n").lower()
        if any(word in text for word in _KEYWORDS):
            found += _remarks(line, text, certain)
    return found


def about(topic: str, remarks: Iterable[Remark]) -> list[Remark]:
    """The remarks on one topic. If some of them are firm, only those are returned."""
    found = [remark for remark in remarks if remark.topic == topic]
    return [remark for remark in found if remark.firm] or found


OVERRULE = hint("ignores what comments and titles say", comments=False)


def said_in(comments: Iterable[Comment], options: Options) -> list[Remark]:
    """The remarks to obey: none with --no-comments, and all as firm ones with --comments."""
    if options.comments is False:
        return []
    return [r._replace(firm=True) if options.comments else r for r in remarks_in(comments)]


def contradiction(remark: Remark, found: str) -> Refusal:
    """The error for a remark that is at odds with what was found."""
    return conflict(remark.line, f"the file {remark}, but {found}", OVERRULE)


def _pairs(a: Stored) -> Iterator[tuple[int, int]]:
    if isinstance(a, SparseMatrix):
        return ((i, j) for i, j, value in a.cells() if value)
    return ((i, j) for i, row in enumerate(a.dense()) for j, value in enumerate(row) if value)


def is_bipartite(pairs: Iterable[tuple[Hashable, Hashable]]) -> bool:
    near: dict[Hashable, list[Hashable]] = {}
    for i, j in pairs:
        near.setdefault(i, []).append(j)
        near.setdefault(j, []).append(i)
    side: dict[Hashable, bool] = {}
    for root in near:
        reached = [] if root in side else [root]
        side.setdefault(root, True)
        for i in reached:
            for j in near[i]:
                if j not in side:
                    side[j] = not side[i]
                    reached.append(j)
                elif side[j] == side[i]:
                    return False
    return True


def _edge_counts(reading: Reading) -> set[int]:
    """Every number that a file might give as this graph's number of edges.

    Files count with or without loops and multiplicities, and count each edge once or twice.
    """
    edges, loops, directed, _ = reading.facts()
    a = stored(compacted(reading.entries))
    total, trace = sum(a.out_sums) // (1 if directed else 2), sum(a.diagonal)
    return {k * m + x for k in (1, 2) for m in (edges, total) for x in (0, loops, trace)}


def _disagreements(
    reading: Reading, said: Sequence[Remark], options: Options
) -> Iterator[tuple[Remark, str]]:
    """Yield each remark that the reading goes against, with a phrase for what was found."""
    n, a = len(reading.entries), stored(reading.entries)
    orders = about("order", said)
    wrong = [remark for remark in orders if remark.value not in (n, options.order)]
    if wrong and (wrong[0].firm or wrong == orders):
        yield wrong[0], f"the order read is {n:,}"
    for remark in about("edges", said):
        if remark.firm and remark.value not in _edge_counts(reading):
            yield remark, f"{reading.facts()[0]:,} were read"
    if directions := about("directed", said):
        remark = directions[0]
        if remark.value and reading.directed is False:
            yield remark, "its format is undirected"
        if not remark.value and not a.symmetric:
            yield remark, "its matrix is not symmetric"
    if (sides := about("bipartite", said)) and not is_bipartite(_pairs(a)):
        # The rows and the columns may be the two sides, so even prose counts against such a matrix.
        biadjacency = reading.directed is None and (not a.symmetric or any(a.diagonal))
        remark = sides[0]._replace(firm=sides[0].firm or biadjacency)
        yield remark, "this is not the adjacency matrix of such a graph"


def checked_against(reading: Reading, said: Sequence[Remark], options: Options) -> Reading:
    """Refuse the reading if it goes against a firm remark, and add a note for any other."""
    for remark, found in _disagreements(reading, said, options):
        if remark.firm:
            raise contradiction(remark, found)
        reading = noted(reading, f"line {remark.line} {remark} in passing, but {found}")
    return reading


def with_titles(reading: Reading, titles: Sequence[Comment], options: Options) -> Reading:
    """Add a note on the lines that were taken as titles, and check the reading against them."""
    if not titles:
        return reading
    numbers = ", ".join(str(title.line) for title in titles[:3])
    more = f" and {len(titles) - 3:,} more" if len(titles) > 3 else ""
    note = (
        f"lines {numbers}{more} taken as titles"
        if titles[1:]
        else f"line {numbers} taken as a title"
    )
    return checked_against(noted(reading, note), said_in(titles, options), options)
