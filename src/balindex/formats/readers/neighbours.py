"""Adjacency lists with a colon: `1: 2 5`, or as nauty prints them, `1 : 2 5;`."""

import re
from collections.abc import Iterable, Iterator

from ...objects.reading import Reading
from ...system.source import Line
from ..text.adjacency import Neighbours, graph_of_lists
from ..text.agreement import said_in
from ..text.counts import numbers
from ..text.delimited import uncommented
from ..text.literals import items
from ..text.options import Options
from ..text.record import Held, Record, is_filled
from ..text.refusals import Mismatch, Unfinished, expected
from ..text.remarks import Remark

_LIST = re.compile(r"\s*([^\s:]+)\s*:([^:]*)")


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """A graph ends where, after a blank line or an order, its first vertex has a list again."""
    held = Held(options)
    first, gap = None, False
    for line in lines:
        if not is_filled(line[1]):
            gap = True
            continue
        found = _LIST.match(line[1])
        if found and found[1] == first and (gap or ":" not in held[-1][1]):
            above = [held.pop()] if held[-1][1].strip().isdigit() else []
            yield held.take()
            held += above
        first = first or (found and found[1])
        held.add(line)
        gap = False
    if held:
        yield held.take()


def _lists(lines: Iterable[Line], wrapped: bool) -> Iterator[Neighbours]:
    """If `wrapped`, a list goes on to its semicolon."""
    rest = ((line, uncommented(text).rstrip()) for line, text in lines)
    for line, text in rest:
        pieces = [text]
        while wrapped and not pieces[-1].endswith((";", ".")):
            if (more := next(rest, None)) is None:
                raise Unfinished(line, "this list does not end with a semicolon")
            pieces.append(more[1])
        found = _LIST.fullmatch(" ".join(pieces)[: -1 if wrapped else None].removesuffix(";"))
        if found is None:
            raise expected(line, "a vertex, a colon and its neighbours", text)
        listed = found[2].strip()
        if items(listed) is not None:
            listed = listed[1:-1]
        if re.search(r"(?:^|[\s,])[^\s,(]+[(=]", listed):
            raise Mismatch(line, "weights in a list of neighbours are not read; list the edges")
        yield Neighbours(line, found[1], listed.replace(",", " ").split())


def lists_under(lines: list[Line], said: list[Remark], options: Options) -> Reading:
    wrapped = " : " in lines[0][1] and any(text.rstrip().endswith(";") for _, text in lines)
    lists = list(_lists(lines, wrapped))
    for remark in said:
        if wrapped and remark.topic == "order" and remark.firm and remark.value > len(lists):
            raise Unfinished(remark.line, f"the file {remark}, but has {len(lists):,} lists")
    return graph_of_lists(lists, said, options, once=False, nauty=wrapped)


def parse(record: Record, options: Options) -> Reading:
    lines, said = list(record.lines), said_in(record.comments, options)
    if len(order := numbers(lines[0][1].split())) == 1:
        said.append(Remark(lines.pop(0)[0], "order", order[0], True))
    if not lines:
        raise Mismatch(record.line, "expected a vertex, a colon and its neighbours")
    return lists_under(lines, said, options)
