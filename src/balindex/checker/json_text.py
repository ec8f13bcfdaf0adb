"""Strict decoding of JSON text into integers, lists and objects.

A *decoder* is a function `(value, where)`. It takes a parsed JSON value and returns it as one
particular type, or raises `InvalidInput`. `where` is the path to the value, such as
".blocks[0].gadget", so that every refusal can name its place.
"""

import json
import re
from collections.abc import Callable
from typing import NoReturn, TypeAlias, TypeVar, cast

from flint import fmpz

from .errors import InvalidInput
from .matrices import Tuples, integers

# No decoder takes a float or a null, so each is refused wherever it stands.
Json: TypeAlias = "int | float | str | list[Json] | dict[str, Json] | None"
Item = TypeVar("Item")
Decoder = Callable[[Json, str], Item]

_INTEGER = re.compile(r"-?[0-9]+")
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def fail(where: str, problem: str) -> NoReturn:
    """Refuse the text, because the value at this path has this problem."""
    place = where.removeprefix(".") or "the top level"
    raise InvalidInput(f"malformed certificate: {place} {problem}")


def _no_repeats(pairs: list[tuple[str, Json]]) -> Json:
    found = dict(pairs)
    if len(found) != len(pairs):
        fail("an object", "has one key twice")
    return found


def parse(text: str) -> Json:
    """Parse JSON, refusing an object with a repeated key and text that was not valid UTF-8."""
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
    """Decode an integer, which may be written as a number or as a string of digits."""
    if isinstance(value, str) and _INTEGER.fullmatch(value):
        return int(fmpz(value))
    if isinstance(value, int) and integers([value]):
        return value
    fail(where, "is not an integer")


def string(value: Json, where: str) -> str:
    return value if isinstance(value, str) else fail(where, "is not a string")


def each(decoder: Decoder[Item], value: Json, where: str) -> tuple[Item, ...]:
    """Decode a list, applying the decoder to each of its items."""
    if not isinstance(value, list):
        fail(where, "is not a list")
    return tuple([decoder(item, f"{where}[{k}]") for k, item in enumerate(value)])


def vector(value: Json, where: str) -> tuple[int, ...]:
    """Decode a list of integers."""
    if isinstance(value, list) and integers(value):  # The usual case needs no path for each item.
        return tuple(cast(list[int], value))
    return each(integer, value, where)


def vectors(value: Json, where: str) -> Tuples:
    """Decode a list of lists of integers, of any lengths."""
    return each(vector, value, where)


def square_matrix(value: Json, where: str) -> Tuples:
    """Decode n lists of n integers, with n ≥ 1."""
    rows = vectors(value, where)
    for i, row in enumerate(rows):
        if len(row) != len(rows):
            fail(f"{where}[{i}]", f"has {len(row)} entries, in a matrix of {len(rows)} rows")
    return rows or fail(where, "is empty")


class JsonObject:
    """A JSON object whose keys are taken out one by one, so that an unknown key is noticed."""

    def __init__(self, value: Json, where: str) -> None:
        if not isinstance(value, dict):
            fail(where, "is not an object")
        self._left, self._where = dict(value), where

    def has(self, key: str) -> bool:
        return key in self._left

    def take(self, key: str, decoder: Decoder[Item]) -> Item:
        """Remove a key that must be present, and decode its value."""
        if not self.has(key):
            fail(self._where, f"lacks the key {key!r}")
        return decoder(self._left.pop(key), f"{self._where}.{key}")

    def optional(self, key: str, decoder: Decoder[Item]) -> Item | None:
        return self.take(key, decoder) if self.has(key) else None

    def close(self, result: Item) -> Item:
        """Return the result if every key has been taken."""
        if self._left:
            fail(self._where, f"has the unknown key {next(iter(self._left))[:40]!a}")
        return result
