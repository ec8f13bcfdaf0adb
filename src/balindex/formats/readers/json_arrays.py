"""Matrices and tensors in JSON.

    {"matrix": [[0, 1], [1, 0]], "labels": ["a", "b"]}
    [[[0, 1], [2, 3]], [[4, 5], [6, 7]]]

A matrix is an object with the key "matrix", so a certificate is one too. A file holds one such
object, a list of them, or one on each line. A tensor is written as nested lists, and is read with
--kind tensor.
"""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from ... import limits
from ...checker.decode import FORMAT
from ...errors import InvalidInput
from ...objects.reading import Reading
from ...objects.tensors import Tensor
from ...system.source import Line, joined
from ..delimited import square
from ..literals import load_json, spelled
from ..numerals import Numerals
from ..options import Options
from ..records import Record, is_filled
from ..refusals import at


def split_matrices(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each JSON object, whether on a line of its own or in a list."""
    rest = iter(lines)
    first = next(line for line in rest if is_filled(line[1]))
    if first[1].strip().startswith("{") and first[1].strip().endswith("}"):
        yield from (Record((line,)) for line in chain([first], rest) if line[1].strip())
        return
    line, text = first[0], joined(chain([first], rest), options.max_bytes)
    if not text.lstrip().startswith("["):
        yield Record(((line, text),))
        return
    load_json(line, text)  # refuses invalid JSON, so that the loop below need not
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


def parse_matrix(record: Record, options: Options) -> Reading:
    line, value = record.line, load_json(*record.lines[0])
    rows = value.get("matrix") if isinstance(value, dict) else None
    if rows is None and isinstance(value, dict) and "incidences" in value:
        raise at(line, "this file is a hypergraph in HIF, not a matrix; pass --kind hypergraph")
    if isinstance(value, dict) and value.get("format") == FORMAT and "domain" in value:
        raise at(
            line,
            "this file is a certificate, and its object is not a matrix; to check the "
            "certificate, run `balindex verify`",
        )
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
    as_text = str if value.get("format") == FORMAT else spelled
    matrix = square([(line, list(map(as_text, row))) for row in rows], options.max_order)
    names = value.get("labels")
    if names is None:
        return Reading(matrix, "JSON")
    all_text = isinstance(names, list) and all(isinstance(name, str) for name in names)
    if not all_text or len(names) != len(matrix):
        raise at(line, '"labels" is not one name for each row')
    return Reading(matrix, "JSON", tuple(map(str.__str__, names)))


def _exact(value: object, numerals: Numerals, depth: int) -> object:
    """The nested lists with their numbers as integers. `depth` lists lie around `value`."""
    if not isinstance(value, list):
        return numerals.integer(spelled(value))
    if depth == limits.NESTING:
        raise InvalidInput(f"a tensor has at most {limits.NESTING} indices")
    return [_exact(item, numerals, depth + 1) for item in value]


def parse_tensor(record: Record, options: Options) -> Tensor:
    value = load_json(*record.lines[0])
    if not isinstance(value, list):
        raise InvalidInput("a tensor is written as nested lists, such as [[[0, 1], [2, 3]], …]")
    return Tensor(_exact(value, Numerals(), 0))
