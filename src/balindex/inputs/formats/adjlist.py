"""networkx's adjacency lists: a vertex and then its neighbours, with nothing to set it apart."""

from ..reading import Reading
from ..text.adjacency import Neighbours, graph_of_lists
from ..text.agreement import said_in
from ..text.edge_columns import edge_cells
from ..text.options import Options
from ..text.record import Record
from ..text.record import whole as split
from ..text.refusals import Mismatch, Unfinished, at

__all__ = ["parse", "split"]


def _require_evidence(lists: list[Neighbours]) -> None:
    """Nearly any text is such a list. Unless it is known to be one, it must be just as written."""
    pairs = len(lists[0].names) < 2 and all(len(each.names) == 1 for each in lists[1:])
    if pairs or not any(each.names for each in lists):
        raise Mismatch(lists[0].line, "these are not lists of neighbours")
    known = {vertex for _, vertex, _ in lists}
    if not all(known.issuperset(names) for _, _, names in lists):
        raise Unfinished(lists[0].line, "a neighbour has no list of its own")


def parse(record: Record, options: Options) -> Reading:
    lists: list[Neighbours] = []
    heads: set[str] = set()
    for line, text in record.numbered():
        if cells := edge_cells(text):
            if cells[0] in heads or (len(set(cells[1:])) < len(cells) - 1 and not record.sure):
                raise Mismatch(line, f"the vertex {cells[0][:40]!r} has a second list")
            if cells[-1].startswith("{") and record.sure:
                raise at(line, "networkx's multiline lists are not read; use write_adjlist")
            heads.add(cells[0])
            lists.append(Neighbours(line, cells[0], cells[1:]))
    if not lists:
        raise Unfinished(record.line, "the input is empty: it holds no list")
    for line, _, names in lists:
        if any(" " in name and name[0] != "(" and name not in heads for name in names):
            raise Mismatch(line, "both spaces and other marks seem to divide the names")
    if not record.sure:
        _require_evidence(lists)
    return graph_of_lists(lists, said_in(record.comments, options), options, once=True, nauty=False)
