"""Damages a certificate at random, for tests that the checker rejects what is no longer true."""

from dataclasses import fields, is_dataclass, replace
from random import Random
from typing import Any, TypeVar

Value = TypeVar("Value")

# The six weights of an obstruction, by their names in `Weights` and in a certificate file.
WEIGHTS = ("diagonal", "row", "column", "forward", "backward", "triangles")


def _damaged(value: Any, random: Random) -> Any:
    """The value with one change at some depth. A string or an empty tuple stays as it is."""
    if isinstance(value, bool):
        return not value
    if isinstance(value, int):
        return random.choice([value + 1, value - 1, -value, 2 * value, 0, value + 12])
    if isinstance(value, tuple) and value:
        items, k, other = list(value), *(random.randrange(len(value)) for _ in range(2))
        match random.randrange(12):
            case 0:
                del items[k]
            case 1:
                items.append(items[k])
            case 2:
                items[k], items[other] = items[other], items[k]
            case _:
                items[k] = _damaged(items[k], random)
        return type(value)(items)
    if is_dataclass(value) and not isinstance(value, type):
        name = random.choice([f.name for f in fields(value) if getattr(value, f.name) is not None])
        return replace(value, **{name: _damaged(getattr(value, name), random)})
    return value


def corrupted(certificate: Value, random: Random) -> Value:
    """A copy of the certificate with one or two random changes. It may by chance still be true.

    Each change alters a number or a flag, or drops, repeats or swaps items of a list.
    """
    for _ in range(random.choice([1, 1, 2])):
        certificate = _damaged(certificate, random)
    return certificate
