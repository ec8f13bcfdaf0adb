"""A record as a matrix, or as a refusal whose hints have been tried."""

import re
from dataclasses import replace
from typing import cast

from ..errors import InvalidInput, printable
from ..objects.cellular import Cellular
from ..objects.conversion import Subject
from ..objects.reading import Reading, noted
from .registry import module
from .text.options import Options
from .text.record import Record
from .text.refusals import Choice, Conflict, Doubt, at

_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_WINDOWS = "names are not UTF-8, and are shown as Windows-1252 (see --encoding)"
_OF_EDGES = ("edge_list", "pairs")
_OBEY_COMMENTS = (*_OF_EDGES, "adjlist", "neighbours")
_TRIED_UP_TO = 2**20  # characters; a longer record is not read again for the sake of a hint


def _as_windows(match: re.Match[str]) -> str:
    byte = bytes([ord(match[0]) - 0xDC00])
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1")


def _check_options(record: Record, reading: Reading, options: Options) -> None:
    if options.weight != "weight" and record.kind not in (*_OF_EDGES, "gml", "graphml"):
        raise Conflict(record.line, "--weight and --unweighted are for edge lists, GML and GraphML")
    if options.bipartite and record.kind not in _OF_EDGES:
        raise Conflict(record.line, "--bipartite is for edge lists")
    if None not in (options.directed, reading.directed) and options.directed != reading.directed:
        kind = "directed" if reading.directed else "undirected"
        raise Conflict(record.line, f"this {reading.source} input is {kind}, against the option")


def _decoded(record: Record) -> tuple[Record, bool]:
    """With bytes that are not UTF-8 as Windows-1252, and whether there were any."""
    if record.kind == "error":
        raise InvalidInput(record.lines[0][1])
    foreign = [k for k, text in record.lines if not text.isascii() and _NOT_UTF8.search(text)]
    if foreign:
        lines = tuple((line, _NOT_UTF8.sub(_as_windows, text)) for line, text in record.lines)
        record = record._replace(lines=lines)
    return record, bool(foreign)


def _read(record: Record, options: Options) -> Reading:
    record, foreign = _decoded(record)
    reading = module(record.kind).parse(record, options)
    _check_options(record, reading, options)
    if foreign and reading.own_labels:
        reading = noted(reading, _WINDOWS)
    if record.titles or (record.comments and record.kind not in _OBEY_COMMENTS):
        from .text.agreement import agreed, said_in, titled

        reading = agreed(reading, said_in(record.comments, options), options)
        reading = titled(reading, record.titles, options)
    return reading


def _obstacle(record: Record, options: Options, way: Choice, depth: int) -> InvalidInput | None:
    """What still stops the reading, however later doubts are settled, if this way is taken."""
    if way.options.get("format", "edgelist") != "edgelist":
        return None  # the reader that offers another's format has tested the file for it
    options = replace(options, **way.options)  # type: ignore[arg-type]
    try:
        _read(record._replace(sure=record.sure or "format" in way.options), options)
    except Doubt as doubt:
        later = (
            _obstacle(record, options, each, depth - 1) for each in doubt.choices * (depth > 0)
        )
        return None if None in later else doubt
    except InvalidInput as error:
        return error
    return None


def strictly(record: Record, options: Options) -> Reading:
    """Raises the classes of `text/refusals.py`. A doubt keeps the choices that lead to a matrix."""
    try:
        return _read(record, options)
    except Doubt as doubt:
        if not doubt.choices or sum(len(text) for _, text in record.lines) > _TRIED_UP_TO:
            raise
        obstacles = [_obstacle(record, options, way, 3) for way in doubt.choices]
        sound = [way for way, obstacle in zip(doubt.choices, obstacles) if obstacle is None]
        if not sound and not isinstance(doubt, Conflict) and (deeper := obstacles[0]):
            raise (
                Conflict(deeper.line, deeper.problem) if isinstance(deeper, Doubt) else deeper
            ) from None
        raise type(doubt)(doubt.line, doubt.problem, *sound) from None


def _of_kind(record: Record, options: Options) -> Cellular:
    if record.kind == "matrices":
        from ..objects.matrix_lists import Matrices

        if len(record.parts) == 1 and record.parts[0].kind != "error":
            raise InvalidInput(
                "--kind matrices needs two or more, and this input is read as one; a list of edges "
                "is one graph, so write each as a matrix or in brackets: [(0, 1), (1, 2)]"
            )
        each = replace(options, kind=None, order=None)
        return Matrices((parse(part, each) for part in record.parts), options.order)
    record, foreign = _decoded(record)
    found = cast(Cellular, module(record.kind).parse(record, options))
    return found.noted(*[_WINDOWS] * foreign)


def parse(record: Record, options: Options) -> Subject:
    """The record's matrix or other object, or an error that starts with its line."""
    try:
        if options.kind:
            return _of_kind(record, options).padded(options.order, options.max_order)
        reading = noted(record.reading or strictly(record, options), *record.notes)
        return reading.padded(options.order, options.max_order)
    except InvalidInput as error:
        message = printable(str(error))
        if record.kind == "usual_graphs":
            raise InvalidInput("--graph: " + re.sub(r"\Aline [0-9]+: ", "", message)) from None
        placed = message.startswith("line ") or record.kind == "matrices"
        raise (InvalidInput(message) if placed else at(record.line, message)) from None
