"""JSON objects with the key "matrix": one, a list of them, or one on each line."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from ...checker.decode import FORMAT
from ...objects.reading import Reading
from ...system.source import Line, joined
from ..text.delimited import square
from ..text.json_values import parsed, spelled
from ..text.options import Options
from ..text.record import Record, is_filled
from ..text.refusals import at


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    rest = iter(lines)
    first = next(line for line in rest if is_filled(line[1]))
    if first[1].strip().startswith("{") and first[1].strip().endswith("}"):
        yield from (Record((line,)) for line in chain([first], rest) if line[1].strip())
        return
    line, text = first[0], joined(chain([first], rest), options.max_bytes)
    if not text.lstrip().startswith("["):
        yield Record(((line, text),))
        return
    parsed(line, text)
    decoder, position = json.JSONDecoder(parse_int=str, parse_float=str), text.index("[") + 1
    while (start := text.find("{", position)) >= 0:
        if text[position:start].strip(", \t\n"):
            break
        line += text.count("\n", position, start)
        position = decoder.raw_decode(text, start)[1]
        yield Record(((line, text[start:position]),))
        line += text.count("\n", start, position)
    if text[position:].strip() != "]":
        raise at(line, "the list holds something other than objects")


def parse(record: Record, options: Options) -> Reading:
    line, value = record.line, parsed(*record.lines[0])
    rows = value.get("matrix") if isinstance(value, dict) else None
    if rows is None and isinstance(value, dict) and "incidences" in value:
        raise at(line, "this is a hypergraph in HIF, and no matrix; --kind hypergraph reads it")
    if isinstance(value, dict) and value.get("format") == FORMAT and "domain" in value:
        raise at(line, "this certificate is not of a matrix; `balindex verify` checks it")
    if rows is None and isinstance(value, dict) and value.keys() & {"nodes", "elements"}:
        raise at(
            line,
            "node-link JSON is not read: load it with networkx.node_link_graph or its kin, "
            "and pass the graph to balance or save it as GraphML",
        )
    if not isinstance(value, dict) or not isinstance(rows, list):
        raise at(line, 'a JSON object needs the key "matrix", with a list of rows')
    if not rows or not all(isinstance(row, list) for row in rows):
        raise at(line, '"matrix" is empty, or is not a list of rows')
    # Only a certificate writes long integers as strings.
    cell = str if value.get("format") == FORMAT else spelled
    matrix = square([(line, list(map(cell, row))) for row in rows], options.max_order)
    names = value.get("labels")
    if names is None:
        return Reading(matrix, "JSON")
    if not isinstance(names, list) or [isinstance(x, str) for x in names] != [True] * len(matrix):
        raise at(line, '"labels" is not one name for each row')
    return Reading(matrix, "JSON", tuple(map(str.__str__, names)))
