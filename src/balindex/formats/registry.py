"""Every reader: its format, and how a file shows that it is one."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import import_module
from typing import NamedTuple, Protocol, cast

from ..objects.reading import Reading
from ..system.source import Line
from .text.options import Options
from .text.record import Record


@cache
def _compiled(sign: str) -> re.Pattern[str]:
    return re.compile(sign, re.MULTILINE)


class Reader(NamedTuple):
    """`name` is its module in `formats`. `sign` is a pattern that the start of its files holds.

    How much the sign proves is its `rank`:
    "mark"   only this format has it, so readers that lack a mark are not tried;
    "plain"  the reader is tried beside the others;
    "asked"  the same, but so much fits it that it reads only if a suffix or the user names it.
    """

    name: str
    format: str
    title: str
    rank: str
    sign: str = ""

    def is_shown_in(self, text: str) -> bool:
        return _compiled(self.sign).search(text) is not None


_FIRST = r"\A(?:[#%/].*\n)*+"  # the first line past the comments
_NAMED = r"(?:return\s+|[\w.]{1,80}\s*(?::=|=|<-)\s*)?"
_CALL = r"(?:[\w.]*(?:array|atrix|[mM]at)\s*\([\w ,()]*)?"
_SAGE_ROW = r"(?:\w+ := (?=\[[-0-9 ]* ))?\[[^][;\n]*\],?$"  # or Maple's, on a screen
_LONG_CODE = r"[?-~]{40,}$"  # graph6 may start with [ or {
_R = r"\[(?:,[0-9]+|[0-9]+,)\](?: +\S|$)"
_BRACKETS = rf"^(?!{_SAGE_ROW}|{_LONG_CODE}|{_R}){_NAMED}{_CALL}[\[{{](?!\s*[(\"])"
_TUPLE = r"\([^()\n]*,[^()\n]*\)"
_TUPLES = rf"{_FIRST}{_NAMED}(?:[\w.]+\()?(?:[\[({{]\s*\(|{_TUPLE},?$|(?:{_TUPLE}, ?){{2}})"
_CELL = r"[^][{},\n]+"
_PAIRS = rf"{_TUPLES}|{_FIRST}{_NAMED}[\[{{]\s*[\[{{](?:{_CELL},){{1,2}}{_CELL}[]}}],"
_GML = r"^(?:[^#%\n]*\s)?graph\s*\[\s*(?:[A-Za-z#\]]|$)"
_CODE = r"^(?![][{}]+$)(?:[:;&+]?[?-~][^\s0-9,]*|[:&]|>>.*)$"
_LIST = rf"{_FIRST}(?:[0-9]+\n)?(?:[0-9]+ *:|[^\s:]+ *:(?!\S))[^:\n]*$"
_ARCS = r"^[0-9]+ [1-9][0-9]* +[0-9]+ [0-9]"
_NOT_WIDE = r"\A(?!(?:-?[0-9]+[ ,\t]+){3}-?[0-9])"  # four numbers are no edge
_DIGITS = r"^(?:[0-9]{2}\S*|[0 \t]*[-+−][-+−0 \t]*)(?:\s+#.*)?$"

# Where several fail on the same line, the first speaks.
READERS = (
    Reader("matrix_market", "mtx", "Matrix Market", "mark", r"(?i:^.{0,3}% ?matrixmarket)"),
    Reader("graphml", "graphml", "GraphML", "mark", rf"{_FIRST}<(?:[?!]|(?:\w+:)?graph)"),
    Reader("gml", "gml", "GML", "mark", _GML),
    Reader("dimacs", "dimacs", "DIMACS", "mark", r"\A(?:[c#%].*\n)*+p\s+[a-z]+\s+[0-9]+\s+[0-9]"),
    Reader("json_objects", "matrix", "JSON", "mark", rf'{_FIRST}(?:\[\s*)?\{{\s*"'),
    Reader("showg", "nauty", "showg's graphs", "mark", rf"{_FIRST}Graph [0-9]+, order [0-9]+\.$"),
    Reader("latex", "matrix", "a matrix", "mark", r"\\begin\{(?:\w*matrix|array)"),
    Reader("r_print", "matrix", "a matrix", "mark", f"^{_R}"),
    Reader("brackets", "matrix", "a matrix", "mark", _BRACKETS),
    Reader("pairs", "edgelist", "a list of pairs", "mark", _PAIRS),
    Reader("tuple_rows", "matrix", "a matrix", "mark", _TUPLES),
    Reader("graph6", "graph6", "graph6", "mark", rf"{_FIRST}>>"),
    Reader("adjlist", "adjlist", "adjacency lists", "mark", r"\A#.*\n# GMT \w{3} \w{3} "),
    Reader("graph6", "graph6", "graph6", "plain", _CODE),
    Reader("neighbours", "adjlist", "adjacency lists", "plain", _LIST),
    Reader("table", "matrix", "a matrix", "plain"),
    Reader("digits", "matrix", "rows of digits", "plain", _DIGITS),
    Reader("edge_list", "edgelist", "an edge list", "plain", _NOT_WIDE),
    Reader("counted_edges", "nauty", "edges under counts", "plain", rf"{_FIRST}[0-9]+ [0-9]+$"),
    Reader("directg", "nauty", "a graph on each line", "plain", _ARCS),
    Reader("tournaments", "tournament", "tournaments", "asked", rf"{_FIRST}[01]+$"),
    Reader("adjlist", "adjlist", "adjacency lists", "asked"),
)
SUFFIXES = {
    **dict.fromkeys((".g6", ".s6", ".d6"), "graph6"),
    **dict.fromkeys((".edgelist", ".edges", ".el", ".ncol"), "edgelist"),
    **dict.fromkeys((".col", ".clq", ".dimacs"), "dimacs"),
    **dict.fromkeys((".mtx", ".mm"), "mtx"),
    **{f".{name}": name for name in ("adjlist", "gml", "graphml")},
}


class _Module(Protocol):
    def split(self, lines: Iterable[Line], options: Options) -> Iterator[Record]: ...

    def parse(self, record: Record, options: Options) -> Reading: ...


@cache
def module(name: str) -> _Module:
    """A reader is imported when a file needs it."""
    return cast(_Module, import_module(f".readers.{name}", __package__))
