"""networkx's adjacency lists: a vertex and then its neighbours, with nothing to set it apart."""

from collections.abc import Iterator

from ...errors import excerpt
from ...objects.reading import Reading
from ..text.adjacency import Neighbours, graph_of_lists
from ..text.agreement import said_in
from ..text.delimited import uncommented
from ..text.edge_columns import edge_cells
from ..text.options import Options
from ..text.record import Record
from ..text.record import whole as split
from ..text.refusals import Mismatch, Unfinished, at

__all__ = ["parse", "split"]


def _lists(record: Record, delimiter: str | None) -> Iterator[Neighbours]:
    for line, text in record.numbered():
        cells = uncommented(text).split(delimiter) if delimiter else edge_cells(text)
        if cells := list(filter(None, map(str.strip, cells))):
            yield Neighbours(line, cells[0], cells[1:])


def _unlisted(lists: list[Neighbours]) -> tuple[int, str] | None:
    """A neighbour that has no list of its own. networkx gives one to every vertex."""
    known = {vertex for _, vertex, _ in lists}
    return next(((line, x) for line, _, names in lists for x in names if x not in known), None)


def _require_evidence(lists: list[Neighbours]) -> None:
    """Nearly any text is such a list. Unless it is known to be one, it must look like no other."""
    line, first, near = lists[0]
    pairs = len(near) < 2 and all(len(each.names) == 1 for each in lists[1:])
    order = not near and first == str(len(lists))
    alike = all(each.vertex.isdigit() == first.isdigit() for each in lists)
    repeats = any(len(set(each.names)) < len(each.names) for each in lists)
    colons = first.endswith(":") or near[:1] == [":"]
    if pairs or colons or order or repeats or not alike or not any(each.names for each in lists):
        raise Mismatch(line, "these are not lists of neighbours")


def parse(record: Record, options: Options) -> Reading:
    """A name may hold a space or a comma, so the delimiter is the one that leaves none unlisted."""
    body = "".join(uncommented(text) for _, text in record.numbered())
    marks = [mark for mark in "\t,;" if mark in body]
    for delimiter in (*marks, None):
        lists = list(_lists(record, delimiter))
        if not (unlisted := _unlisted(lists)):
            break
    if not lists:
        raise Unfinished(record.line, "the input is empty: it holds no list")
    heads: set[str] = set()
    for line, vertex, names in lists:
        if vertex in heads:
            raise Mismatch(line, f"the vertex {excerpt(vertex)} has a second list")
        if record.sure and names and names[-1].startswith("{"):
            raise at(line, "networkx's multiline lists are not read; use write_adjlist")
        heads.add(vertex)
    if not record.sure:
        _require_evidence(lists)
    one_mark = not marks or (marks == ["\t"] and " " not in body)
    by_networkx = any(text.startswith("# GMT ") for _, text in record.comments)
    if unlisted and (by_networkx or not one_mark or not record.sure):
        problem = f"{excerpt(unlisted[1])} has no list of its own, so it may be part of a name"
        raise Unfinished(unlisted[0], problem)
    return graph_of_lists(lists, said_in(record.comments, options), options, once=True, nauty=False)
