"""Takes apart lists, tuples and dictionaries in Python's notation, and JSON.

Nothing is evaluated. Numbers stay as the text in which they were written, so that none passes
through a float.
"""

import json
import re
from collections.abc import Iterable, Iterator

from ..errors import excerpt
from ..system.source import Line
from .delimited import Row
from .options import Options
from .records import LineBuffer, Record, is_filled
from .refusals import at, expected, mismatch, unfinished

_TOKEN = re.compile(r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[][(){},:]""")
_NUMPY = re.compile(r"(?:np|numpy)\.\w+\((.*)\)|np\.(True|False)_")
_DEPTH = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}
_CLOSER = {"(": ")", "[": "]", "{": "}"}


def depth_gained(text: str) -> int:
    """How many more brackets the text opens than it closes, outside quotes."""
    return sum(_DEPTH.get(token, 0) for token in _TOKEN.findall(text))


def parts(text: str, mark: str = ",") -> list[str] | None:
    """Split the text at each `mark` outside brackets and quotes. Unpaired brackets give None."""
    found, start = [], 0
    waiting: list[str] = []
    for token in _TOKEN.finditer(text):
        if token[0] in _CLOSER:
            waiting.append(_CLOSER[token[0]])
        elif token[0] in _DEPTH:
            if not waiting or waiting.pop() != token[0]:
                return None
        elif token[0] == mark and not waiting:
            found.append(text[start : token.start()].strip())
            start = token.end()
    last = text[start:].strip()
    return None if waiting else [*found, last] if last else found


def items(text: str) -> list[str] | None:
    """The items of a list, tuple, set or dictionary, or None if the text is none of these.

    >>> items("[1, (2, 3), 'a,b']")
    ['1', '(2, 3)', "'a,b'"]
    """
    return parts(text[1:-1]) if text[1:] and _CLOSER.get(text[0]) == text[-1] else None


def plain(text: str) -> str:
    """The text of a value without NumPy's wrapping: "2" for "np.int64(2)"."""
    wrapped = text.startswith("n") and _NUMPY.fullmatch(text)
    return wrapped[1] or wrapped[2] or "" if wrapped else text


def attributes(text: str, line: int) -> dict[str, str]:
    """The keys and values of a dictionary such as {'weight': 2}, all as text."""
    if text == "{}":
        return {}
    entries = items(text)
    pairs = [parts(entry, ":") or [] for entry in entries or ()]
    if entries is None or any(len(pair) != 2 for pair in pairs):
        raise mismatch(line, f"{excerpt(text)} is not a dictionary of attributes")
    return {key.strip("'\""): plain(value) for key, value in pairs}


_CALL_AROUND = re.compile(r"(?:[\w.]+\s*:?=\s*)?(?:(?:\w+\.)?(\w+)\((.*)\)|(.*?))[\s;]*", re.DOTALL)
_LIST_START = re.compile(r"\s*(?:[\w.]+\s*:?=\s*)?(?:[\w.]+\(|[\[{]\s*[\[({]|\(\s*\(|\[\s*\]?\s*$)")


def split_tuple_lists(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield a record for each list of tuples. Tuples with no list around them make one record."""
    held = LineBuffer(options)
    depth = 0
    for line in lines:
        if is_filled(line[1]):
            held.add(line)
            depth += depth_gained(line[1])
            if (
                depth <= 0
                and _LIST_START.match(held[0][1])
                and not held[-1][1].rstrip().endswith(",")
            ):
                yield held.take()
                depth = 0
    if held:
        yield held.take()


def tuples_of(record: Record) -> tuple[str, str, list[Row]]:
    """Take a list of tuples apart, such as `EdgeView([(0, 1), (1, 2)])`.

    Return the name of the call around the list ("EdgeView"), the brackets that open the list and
    its first tuple ("[("), and a row for each tuple. The call and the outer list may be absent.
    """
    text = "\n".join(text.strip() for _, text in record.lines)
    if depth_gained(text) > 0:
        raise unfinished(record.line, "a bracket is not closed")
    call, outer, found = "", "", None
    if _LIST_START.match(text) and (around := _CALL_AROUND.fullmatch(text)):
        call, body = around[1] or "", (around[2] or around[3] or "").strip()
        outer, found = body[:1], items(body)
    if found is None:  # no list around the tuples
        call, outer = "", ""
        found = [part for _, line in record.lines for part in parts(line) or [line]]
    if not found:
        raise mismatch(record.line, "the list is empty")
    rows, start, passed = [], 0, 0
    for item in found:
        place = max(start, text.find(item, start))
        start, passed = place, passed + text.count("\n", start, place)
        if (fields := items(item)) is None:
            raise expected(record.lines[passed][0], "a tuple", item)
        rows.append((record.lines[passed][0], fields))
    return call, outer + found[0][0], rows


class Numeral(str):
    """The text of a JSON number. The class tells it from a JSON string."""


def load_json(line: int, text: str) -> object:
    """Parse JSON that starts at this line of its file. Each number becomes a `Numeral`."""
    try:
        return json.loads(text, parse_int=Numeral, parse_float=Numeral, parse_constant=Numeral)
    except json.JSONDecodeError as error:
        raise at(
            line + error.lineno - 1, f"no valid JSON at column {error.colno}: {error.msg}"
        ) from None
    except RecursionError:
        raise at(line, "the JSON is nested too deeply") from None


def spelled(value: object) -> str:
    """A JSON value as text for `Numerals`, which reads a number and quotes anything else."""
    if isinstance(value, Numeral | bool):
        return str(value)
    return f'"{value}"' if isinstance(value, str) else "null" if value is None else "[…]"


def split_json(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Yield each JSON document as a record in one piece. It ends where its brackets close."""
    held, depth = LineBuffer(options), 0

    def taken() -> Record:
        own = held.take().lines
        return Record(((own[0][0], "\n".join(text for _, text in own)),))

    for line in lines:
        if held or is_filled(line[1]):
            held.add(line)
            depth = max(0, depth + depth_gained(line[1]))
            if not depth:
                yield taken()
    if held:
        yield taken()
