"""JSON objects with the key "matrix": one, a list of them, or one on each line."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from ...checker.decode import FORMAT
from ...streams.source import Line, joined
from ..reading import Reading
from ..text.cells import square
from ..text.options import Options
from ..text.record import Record, is_filled
from ..text.refusals import at


class _Numeral(str):
    """A JSON number, kept as it was written."""


def _parsed(line: int, text: str) -> object:
    try:
        return json.loads(text, parse_int=_Numeral, parse_float=_Numeral, parse_constant=_Numeral)
    except json.JSONDecodeError as error:
        raise at(
            line + error.lineno - 1, f"no valid JSON at column {error.colno}: {error.msg}"
        ) from None
    except RecursionError:
        raise at(line, "the JSON is nested too deeply") from None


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
    _parsed(line, text)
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


def _cell(value: object) -> str:
    if isinstance(value, _Numeral | bool):
        return str(value)
    return f'"{value}"' if isinstance(value, str) else "null" if value is None else "[…]"


def parse(record: Record, options: Options) -> Reading:
    line, value = record.line, _parsed(*record.lines[0])
    rows = value.get("matrix") if isinstance(value, dict) else None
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
    cell = str if value.get("format") == FORMAT else _cell
    matrix = square([(line, list(map(cell, row))) for row in rows], options.max_order)
    names = value.get("labels")
    if names is None:
        return Reading(matrix, "JSON")
    if not isinstance(names, list) or [isinstance(x, str) for x in names] != [True] * len(matrix):
        raise at(line, '"labels" is not one name for each row')
    return Reading(matrix, "JSON", tuple(map(str.__str__, names)))
