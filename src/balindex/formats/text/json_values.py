"""JSON whose numbers stay as they were written, so that none passes through a float."""

import json
from collections.abc import Iterable, Iterator

from ...system.source import Line
from .literals import depth_gained
from .options import Options
from .record import Held, Record, is_filled
from .refusals import at


class Numeral(str):
    """A JSON number."""


def parsed(line: int, text: str) -> object:
    try:
        return json.loads(text, parse_int=Numeral, parse_float=Numeral, parse_constant=Numeral)
    except json.JSONDecodeError as error:
        raise at(
            line + error.lineno - 1, f"no valid JSON at column {error.colno}: {error.msg}"
        ) from None
    except RecursionError:
        raise at(line, "the JSON is nested too deeply") from None


def spelled(value: object) -> str:
    """For `Numerals`, which reads a number and names anything else in its refusal."""
    if isinstance(value, Numeral | bool):
        return str(value)
    return f'"{value}"' if isinstance(value, str) else "null" if value is None else "[…]"


def documents(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    """Each in one piece. One ends with the line on which its brackets close."""
    held, depth = Held(options), 0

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
