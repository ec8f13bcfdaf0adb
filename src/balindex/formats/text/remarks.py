"""What a file says of itself, in comments, titles and lines of counts.

A remark is *firm* if its line says nothing else, as in `# Nodes: 7 Edges: 4`. Prose is not: "the
plane of order 2" has 7 points.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ...system.source import Line

_NUMBER = r"[0-9]{1,3}(?:,[0-9]{3})+\b|[0-9]{1,18}\b"
_ALONE = r"(?![.,/^*x×-]\w|\.\.|[ ,]+[0-9]+(?![0-9]*\s*[a-z])|\s*(?:to|x|×)\s)"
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
_FILLER = (
    r"(?:[\W_]|\b(?:graph(?:\s+[0-9]+)?|an?|the|this|is|has|with|on|of|and|number|type|kind|format"
    r"|simple|(?:un)?weighted|multigraph|network|adjacency|matrix)\b)*+"
)
_KONECT = r"(sym|asym|bip)\s+(?:unweighted|\w*(?:positive|weighted|signed)|dynamic)"
_WORDS = ("nod", "vert", "order", "=", ":", "edge", "arc", "direct", "digraph", "bi", "sym", "|")


class Remark(NamedTuple):
    """`topic` is order, edges, directed, bipartite, sides (columns count apart) or edge list."""

    line: int
    topic: str
    value: int
    firm: bool

    def __str__(self) -> str:
        words = {
            "order": f"gives the order as {self.value:,}",
            "edges": f"counts {self.value:,} edges",
            "directed": f"says {'un' * (not self.value)}directed",
        }
        return words.get(self.topic, "says bipartite")


def _facts(found: re.Match[str]) -> Iterator[tuple[str, int]]:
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


def _remarks(line: int, text: str) -> Iterator[Remark]:
    phrase, filler = _patterns()
    if konect := re.fullmatch(_KONECT, text):
        yield Remark(line, "directed", konect[1] == "asym", True)
        if konect[1] == "bip":
            yield Remark(line, "sides", True, True)
        return
    firm = filler.fullmatch(phrase.sub(" ", text)) is not None
    # SNAP's files go on with a name or a gloss: "Directed graph: toy".
    opening = re.match(r"(un)?directed graph\s*[:(]", text) is not None
    for found in phrase.finditer(text):
        for topic, value in _facts(found):
            yield Remark(line, topic, value, firm or (opening and not found.start()))


def remarks_in(lines: Iterable[Line]) -> list[Remark]:
    found: list[Remark] = []
    for line, text in lines:
        text = text[:500].strip("#%/ \t\n").lower()
        if any(word in text for word in _WORDS):
            found += _remarks(line, text)
    return found


def on(topic: str, remarks: Iterable[Remark]) -> list[Remark]:
    """Those on one topic: only the firm ones, if there are any."""
    found = [remark for remark in remarks if remark.topic == topic]
    return [remark for remark in found if remark.firm] or found
