"""JSON text as integers, lists and objects, strictly. Each refusal names its place."""

import json
import re
from collections.abc import Callable
from typing import NoReturn, TypeAlias, TypeVar, cast

from flint import fmpz

from .errors import InvalidInput
from .tables import Tuples, integers

# No reader below takes a float or a null, so each is refused wherever it stands.
Json: TypeAlias = "int | float | str | list[Json] | dict[str, Json] | None"
Item = TypeVar("Item")

_INTEGER = re.compile(r"-?[0-9]+")
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def fail(where: str, problem: str) -> NoReturn:
    place = where.removeprefix(".") or "the top level"
    raise InvalidInput(f"malformed certificate: {place} {problem}")


def _no_repeats(pairs: list[tuple[str, Json]]) -> Json:
    found = dict(pairs)
    if len(found) != len(pairs):
        fail("an object", "has one key twice")
    return found


def parse(text: str) -> Json:
    if not text.isascii() and _SURROGATE.search(text):
        raise InvalidInput("not a certificate: it holds bytes that are not valid UTF-8")
    try:
        value: Json = json.loads(text, object_pairs_hook=_no_repeats)
    except InvalidInput:
        raise
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InvalidInput(f"not a certificate: no valid JSON at {place}: {error.msg}") from None
    except RecursionError:
        fail("the JSON", "is nested too deeply")
    except ValueError:
        fail("a very long integer", "is written as a number; it must be a string of digits")
    return value


def integer(value: Json, where: str) -> int:
    if isinstance(value, str) and _INTEGER.fullmatch(value):
        return int(fmpz(value))
    return (
        value if isinstance(value, int) and integers([value]) else fail(where, "is not an integer")
    )


def string(value: Json, where: str) -> str:
    return value if isinstance(value, str) else fail(where, "is not a string")


def each(read: Callable[[Json, str], Item], value: Json, where: str) -> tuple[Item, ...]:
    if not isinstance(value, list):
        fail(where, "is not a list")
    return tuple([read(item, f"{where}[{k}]") for k, item in enumerate(value)])


def vector(value: Json, where: str) -> tuple[int, ...]:
    if isinstance(value, list) and integers(value):
        return tuple(cast(list[int], value))
    return each(integer, value, where)


def vectors(value: Json, where: str) -> Tuples:
    return each(vector, value, where)


class Record:
    """An object whose keys are taken one by one. `close` refuses any that are left."""

    def __init__(self, value: Json, where: str) -> None:
        if not isinstance(value, dict):
            fail(where, "is not an object")
        self._left, self._where = dict(value), where

    def take(self, key: str, read: Callable[[Json, str], Item]) -> Item:
        if key not in self._left:
            fail(self._where, f"lacks the key {key!r}")
        return read(self._left.pop(key), f"{self._where}.{key}")

    def optional(self, key: str, read: Callable[[Json, str], Item]) -> Item | None:
        return self.take(key, read) if key in self._left else None

    def close(self, result: Item) -> Item:
        for key in self._left:
            fail(self._where, f"has the unknown key {key[:40]!a}")
        return result
