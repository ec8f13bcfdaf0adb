"""Lists of tuples, one list after another; or a file with one tuple on each line."""

import re
from collections.abc import Iterable, Iterator

from ...system.source import Line
from .delimited import Row
from .literals import depth_gained, items, parts
from .options import Options
from .record import Held, Record, is_filled
from .refusals import Mismatch, Unfinished, expected

_AROUND = re.compile(r"(?:[\w.]+\s*:?=\s*)?(?:(?:\w+\.)?(\w+)\((.*)\)|(.*?))[\s;]*", re.DOTALL)
_LIST = re.compile(r"\s*(?:[\w.]+\s*:?=\s*)?(?:[\w.]+\(|[\[{]\s*[\[({]|\(\s*\(|\[\s*\]?\s*$)")


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    held = Held(options)
    depth = 0
    for line in lines:
        if is_filled(line[1]):
            held.add(line)
            depth += depth_gained(line[1])
            if depth <= 0 and _LIST.match(held[0][1]) and not held[-1][1].rstrip().endswith(","):
                yield held.take()
                depth = 0
    if held:
        yield held.take()


def tuples_of(record: Record) -> tuple[str, str, list[Row]]:
    """The call around the list; the brackets that open it and its first tuple; the tuples."""
    text = "\n".join(text.strip() for _, text in record.lines)
    if depth_gained(text) > 0:
        raise Unfinished(record.line, "a bracket is not closed")
    call, outer, found = "", "", None
    if _LIST.match(text) and (around := _AROUND.fullmatch(text)):
        call, body = around[1] or "", (around[2] or around[3] or "").strip()
        outer, found = body[:1], items(body)
    if found is None:  # no list around the tuples
        call, outer = "", ""
        found = [part for _, line in record.lines for part in parts(line) or [line]]
    if not found:
        raise Mismatch(record.line, "the list is empty")
    rows, start, passed = [], 0, 0
    for item in found:
        place = max(start, text.find(item, start))
        start, passed = place, passed + text.count("\n", start, place)
        if (cells := items(item)) is None:
            raise expected(record.lines[passed][0], "a tuple", item)
        rows.append((record.lines[passed][0], cells))
    return call, outer + found[0][0], rows
