"""Tensors as nested lists in JSON, which is also how Python prints them."""

from collections.abc import Iterable, Iterator

from ... import limits
from ...errors import InvalidInput
from ...objects.tensors import Tensor
from ...system.source import Line
from ..text.json_values import documents, parsed, spelled
from ..text.numerals import Numerals
from ..text.options import Options
from ..text.record import Record


def split(lines: Iterable[Line], options: Options) -> Iterator[Record]:
    return documents(lines, options)


def _exact(value: object, numerals: Numerals, depth: int) -> object:
    if not isinstance(value, list):
        return numerals.integer(spelled(value))
    if depth == limits.NESTING:
        raise InvalidInput(f"a tensor has at most {limits.NESTING} indices")
    return [_exact(item, numerals, depth + 1) for item in value]


def parse(record: Record, options: Options) -> Tensor:
    value = parsed(*record.lines[0])
    if not isinstance(value, list):
        raise InvalidInput("a tensor is written as nested lists, such as [[[0, 1], [2, 3]], …]")
    return Tensor(_exact(value, Numerals(), 0))
