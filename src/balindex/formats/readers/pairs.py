"""Edges as Python and Sage print them: `[(0, 1), (1, 2)]`, or one pair on each line."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from ...objects.reading import Reading
from ..text.agreement import said_in
from ..text.edges import Edge, Listing, graph_of
from ..text.literals import plain
from ..text.options import Options
from ..text.record import Record
from ..text.refusals import Conflict, Doubt, Mismatch, choice
from ..text.remarks import Remark
from ..text.tuple_lists import split, tuples_of
from ..text.weights import Weights

__all__ = ["parse", "split"]

_NAME = re.compile(r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[\w.+-]+|[a-z]*[({].*""", re.DOTALL)
_DIRECTED = {"EdgeView": False, "EdgeDataView": False, "Graph": False, "DiGraph": True}


def _are_keys(rows: list[tuple[int, list[str]]]) -> bool:
    """networkx numbers the parallel edges of a multigraph 0, 1, 2, ... in the third place."""
    seen = Counter[tuple[str, ...]]()
    for _, cells in rows:
        if cells[2:] != [str(seen[tuple(cells[:2])])]:
            return False
        seen[tuple(cells[:2])] += 1
    return True


def _unquoted(name: str) -> str:
    """JSON's escapes are undone. Python's stay as they are written."""
    if name[0] == '"' and "\\" in name:
        with suppress(ValueError):
            return str(json.loads(name)).encode().decode()
    return (name[0] in "'\"" and name[1:-1]) or name


def _edges(rows: list[tuple[int, list[str]]], weights: Weights) -> Iterator[Edge]:
    spelled: dict[str, str] = {}
    for line, cells in rows:
        if len(cells) not in (2, 3) or len(cells) != len(rows[0][1]):
            raise Mismatch(line, "an edge is two vertices, and perhaps a weight")
        ends = []
        for text in map(plain, cells[:2]):
            if not _NAME.fullmatch(text):
                raise Mismatch(line, "an edge is two vertices, with a comma between them")
            ends.append(_unquoted(text))
            if spelled.setdefault(ends[-1], text) != text:
                raise Conflict(line, f"{spelled[ends[-1]][:40]} and {text[:40]} would share a name")
        third = plain(cells[2]) if cells[2:] else "None"
        yield line, ends[0], ends[1], None if third == "None" else weights.of(third, line)


def parse(record: Record, options: Options) -> Reading:
    call, marks, rows = tuples_of(record)
    if marks == "((" and len(rows) == 2 and not record.sure:
        raise Mismatch(record.line, "this may be two edges, or one whose ends are tuples")
    said, notes = said_in(record.comments, options), list[str]()
    if call in _DIRECTED or call.startswith(("Out", "In")):
        said.append(Remark(record.line, "directed", _DIRECTED.get(call, True), True))
    edges = list(_edges(rows, Weights(options, notes)))
    if marks.endswith("[") and not record.sure:
        pairs = choice("reads each row as an edge", format="edgelist")
        shape = f"{len(rows)} rows of {len(rows[0][1])} entries"
        raise Doubt(record.line, f"the matrix is not square: {shape}", pairs)
    if options.weight and _are_keys(rows):
        keys = choice("reads them so", weight=None, repeats="add")
        raise Doubt(record.line, "the third numbers look like the keys of a multigraph", keys)
    return graph_of(Listing("list of pairs", lambda: edges, said, notes), options)
