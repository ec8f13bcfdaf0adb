"""Documents to and from JSON values. docs/certificate.md specifies the result.

The keys are the names of the dataclasses' fields, so renaming a field changes the format; the
golden files in tests/golden catch that.
"""

import json
import re
from collections.abc import Callable
from dataclasses import MISSING, dataclass, fields, is_dataclass, replace
from functools import cache
from itertools import chain, groupby, islice, repeat
from types import NoneType, UnionType
from typing import Any, NoReturn, get_args, get_origin, get_type_hints

from .. import limits
from ..algebra.integers import decimal, from_decimal
from ..algebra.matrix import Matrix
from ..checker import Table
from ..errors import InvalidInput, excerpt
from .document import Document
from .index import Certificate

FORMAT, VERSION = "balindex-certificate", 1

_SAFE = 2**53
_RUN_POINTS = 4
_INTEGER = re.compile(r"-?[0-9]+")


def json_integer(value: int) -> int | str:
    """A number while a double holds it exactly, and a string of digits from there on."""
    return value if -_SAFE < value < _SAFE else decimal(value)


def _runs(column: tuple[int, ...]) -> dict[str, Any] | None:
    """A long column of few runs of equal numbers, as their values and lengths."""
    most = len(column) // 8
    runs = [(value, len(list(run))) for value, run in islice(groupby(column), most)]
    if len(runs) == most:
        return None
    return {"values": _encode([value for value, _ in runs]), "counts": [k for _, k in runs]}


def _encode(value: Any) -> Any:
    if type(value) is int:
        return json_integer(value)
    if isinstance(value, tuple | list):
        if value and type(value[0]) is int and min(value) > -_SAFE and max(value) < _SAFE:
            return value
        return [_encode(item) for item in value]
    if isinstance(value, Table) and len(value.points) <= _RUN_POINTS:
        return {
            "points": _encode(value.points),
            "coefficients": _encode(value.coefficients),
            "places": [_runs(column) or _encode(column) for column in value.places],
        }
    if is_dataclass(value):
        given = ((f, getattr(value, f.name)) for f in fields(value))
        return {f.name: _encode(item) for f, item in given if item != f.default}
    return value


def dumps(document: Document) -> str:
    """One line of ASCII, without its line end."""
    head = {"format": FORMAT, "version": VERSION, "claim": document._claim}
    return json.dumps(head | _encode(document), separators=(",", ":"), check_circular=False)


def _fail(where: str, problem: str) -> NoReturn:
    raise InvalidInput(f"malformed certificate: {where.lstrip('.') or 'the top level'} {problem}")


@cache
def _hints(kind: Any) -> dict[str, Any]:
    hints = get_type_hints(kind)
    return {f.name: hints[f.name] for f in fields(kind)}


def _record(kind: Any, value: object, where: str) -> Any:
    if not isinstance(value, dict):
        _fail(where, "is not an object")
    hints = _hints(kind)
    for key in value.keys() - hints.keys():
        _fail(where, f"has the unknown key {excerpt(key)}")
    for f in fields(kind):
        if f.name not in value and f.default is MISSING:
            _fail(where, f"lacks the key {f.name!r}")
    return kind(**{key: _decode(hints[key], item, f"{where}.{key}") for key, item in value.items()})


@dataclass(frozen=True)
class _Runs:
    values: tuple[int, ...]
    counts: tuple[int, ...]


def _table(value: Any, where: str) -> Table:
    """Runs may fill a few columns as long as the coefficients, so they cannot blow a file up."""
    columns = value.get("places") if isinstance(value, dict) else None
    listed = isinstance(columns, list)
    table: Table = _record(Table, value | {"places": []} if listed else value, where)
    places = []
    for k, column in enumerate(columns or ()):
        here = f"{where}.places[{k}]"
        if not isinstance(column, dict) or len(value["places"]) > _RUN_POINTS:
            places.append(_decode(tuple[int, ...], column, here))
            continue
        runs = _record(_Runs, column, here)
        fits = len(runs.values) == len(runs.counts) and all(count > 0 for count in runs.counts)
        if not fits or sum(runs.counts) != len(table.coefficients):
            _fail(here, "has runs that do not give one place for each coefficient")
        places.append(tuple(chain.from_iterable(map(repeat, runs.values, runs.counts))))
    return replace(table, places=tuple(places))


def _decode(kind: Any, value: Any, where: str) -> Any:
    if kind is int:
        if isinstance(value, str) and _INTEGER.fullmatch(value):
            return from_decimal(value)
        return value if type(value) is int else _fail(where, "is not an integer")
    if kind in (str, bool):
        return value if type(value) is kind else _fail(where, f"is not a {kind.__name__}")
    if kind is Matrix:
        rows = _decode(tuple[tuple[int, ...], ...], value, where)
        for i, row in enumerate(rows):
            if len(row) != len(rows):
                _fail(f"{where}[{i}]", f"has {len(row)} entries, in a matrix of {len(rows)} rows")
        return Matrix(rows) if rows else _fail(where, "is empty")
    if get_origin(kind) is tuple:
        if not isinstance(value, list):
            _fail(where, "is not a list")
        inner = get_args(kind)[0]
        if inner is int and {int}.issuperset(map(type, value)):
            return tuple(value)
        return tuple([_decode(inner, item, f"{where}[{i}]") for i, item in enumerate(value)])
    if get_origin(kind) is UnionType:
        if value is None and NoneType in get_args(kind):
            return None
        options = [option for option in get_args(kind) if option is not NoneType]
        if len(options) > 1 and isinstance(value, dict):
            options.sort(key=lambda option: len(value.keys() ^ _hints(option).keys()))
        return _decode(options[0], value, where)
    return _table(value, where) if kind is Table else _record(kind, value, where)


def _kind(claim: object) -> Any:
    if claim == Certificate._claim:
        return Certificate
    from ..groups.answers import KINDS

    known = {kind._claim: kind for kind in KINDS}
    if not isinstance(claim, str) or claim not in known:
        _fail("claim", f"is none of: {', '.join([Certificate._claim, *known])}")
    return known[claim]


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) != len(pairs):
        _fail("an object", "has one key twice")
    return found


def loads(text: str) -> Document:
    keep: Callable[[str], object] = lambda _: Ellipsis  # noqa: E731
    try:
        # A number with a point or an exponent is kept as a marker, to be refused with its place.
        value = json.loads(
            text, parse_float=keep, parse_constant=keep, object_pairs_hook=_no_repeats
        )
    except InvalidInput:
        raise
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InvalidInput(f"not a certificate: no valid JSON at {place}: {error.msg}") from None
    except RecursionError:
        _fail("the JSON", "is nested too deeply")
    except ValueError:
        _fail("a very long integer", "is written as a number; it must be a string of digits")
    if not isinstance(value, dict) or value.pop("format", None) != FORMAT:
        raise InvalidInput(f'not a certificate: it lacks "format": "{FORMAT}"')
    version = _decode(int, value.pop("version", None), "version")
    if version != VERSION:
        raise InvalidInput(
            f"the certificate has format version {decimal(version)[:20]}, and this balindex reads "
            f"version {VERSION}; a later one needs a newer balindex"
        )
    document: Document = _record(_kind(value.pop("claim", None)), value, "")
    if document.labels is not None and len(document.labels) != len(document.matrix):
        _fail("labels", "does not have one name for each point")
    if len(document._combination()) > limits.BLOCKS:
        _fail("blocks", f"has more than {limits.BLOCKS} members")
    return document
