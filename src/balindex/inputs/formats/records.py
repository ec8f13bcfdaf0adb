"""A file as a stream of records, and a record as a matrix.

The two steps are apart so that a census can go on past a bad record, and parse in its workers.
Parsers are imported when a file needs them.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache
from importlib import import_module
from itertools import chain

from ...errors import InvalidInput, printable
from ...streams.source import Line, Path, bounded, joined, lines_of
from ..reading import Reading
from .detect import detect
from .options import Options, Record, at

Splitter = Callable[[Iterable[Line], Options], Iterator[Record]]
Parser = Callable[[Record, Options], Reading]

_SPLITTERS = {
    "graph6": ("graph6", "split_graph6"),
    "table": ("table", "split_tables"),
    "brackets": ("brackets", "split_brackets"),
    "json": ("json_objects", "split_json"),
}
_PARSERS = {
    "graph6": ("graph6", "parse_graph6"),
    "table": ("table", "parse_table"),
    "rows": ("brackets", "parse_rows"),
    "json": ("json_objects", "parse_json"),
    "mtx": ("matrix_market", "parse_matrix_market"),
    "dimacs": ("dimacs", "parse_dimacs"),
    "edgelist": ("edge_list", "parse_edge_list"),
    "gml": ("networkx_files", "parse_gml"),
    "graphml": ("networkx_files", "parse_graphml"),
}
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_HEAD_LINES, _HEAD_SKIPPED = 40, 100_000


def _head(lines: Iterator[Line], options: Options) -> list[Line]:
    """From the first line that is not blank, enough lines past the comments to tell the format."""
    head: list[Line] = []
    telling = size = 0
    for line in bounded(lines, options.max_bytes):
        text = line[1].strip()
        if text or head:
            head.append(line)
        if text and text[0] not in "#%" and text[:2] not in ("c", "c ", "c\t"):
            telling, size = telling + 1, size + len(text)
        if telling == _HEAD_LINES or size > 2**20 or len(head) == _HEAD_SKIPPED:
            break
    return head


def _records(path: Path, options: Options) -> Iterator[Record]:
    lines = lines_of(path, options.max_bytes, options.encoding)
    head = _head(lines, options)
    if not head:
        raise InvalidInput("the input is empty")
    kind, whole = detect(head, os.fspath(path), options), chain(head, lines)
    if kind not in _SPLITTERS:
        yield Record(kind, ((head[0][0], joined(whole, options.max_bytes)),))
        return
    module, name = _SPLITTERS[kind]
    split: Splitter = getattr(import_module(f"{__package__}.{module}"), name)
    found = split(whole, options)
    first = next(found, None)
    if first is None:
        raise InvalidInput("the input is empty: it holds no matrix")
    yield from chain([first], found)


def records(path: Path, options: Options) -> Iterator[Record]:
    """Every message of every reader leaves through here or `parse`, and is made printable."""
    try:
        yield from _records(path, options)
    except InvalidInput as error:
        raise InvalidInput(printable(str(error))) from error.__cause__


@cache
def _parser(kind: str) -> Parser:
    module, name = _PARSERS[kind]
    parser: Parser = getattr(import_module(f"{__package__}.{module}"), name)
    return parser


def _as_windows(match: re.Match[str]) -> str:
    byte = bytes([ord(match[0]) - 0xDC00])
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1")


def _parsed(record: Record, options: Options) -> Reading:
    if record.kind == "error":
        raise InvalidInput(record.lines[0][1])
    if options.weight != "weight" and record.kind not in ("edgelist", "gml", "graphml"):
        raise InvalidInput("--weight and --unweighted are for edge lists, GML and GraphML")
    foreign = any(not text.isascii() and _NOT_UTF8.search(text) for _, text in record.lines)
    if foreign:
        lines = tuple((line, _NOT_UTF8.sub(_as_windows, text)) for line, text in record.lines)
        record = Record(record.kind, lines)
    reading = _parser(record.kind)(record, options)
    if foreign and reading.labels:
        note = "names are not UTF-8, and are shown as Windows-1252 (see --encoding)"
        reading = replace(reading, notes=(*reading.notes, note))
    if None not in (options.directed, reading.directed) and options.directed != reading.directed:
        kind = "directed" if reading.directed else "undirected"
        raise InvalidInput(f"this {reading.source} input is {kind}, against the option given")
    return reading.padded(options.order, options.max_order)


def parse(record: Record, options: Options) -> Reading:
    """The record's matrix, or an error that starts with its line."""
    try:
        return _parsed(record, options)
    except InvalidInput as error:
        message = printable(str(error))
        placed = message.startswith("line ")
        raise (InvalidInput(message) if placed else at(record.line, message)) from None
