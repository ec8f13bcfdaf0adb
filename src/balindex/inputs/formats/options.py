"""The choices that settle an ambiguous file, and the unit in which files are read."""

from dataclasses import dataclass
from typing import NamedTuple

from ... import limits
from ...errors import InvalidInput
from ...streams.source import Line

FORMATS = ("matrix", "graph6", "mtx", "dimacs", "edgelist", "gml", "graphml")
SYNONYMS = {
    **dict.fromkeys(("text", "csv", "tsv", "json"), "matrix"),
    **dict.fromkeys(("sparse6", "digraph6"), "graph6"),
}


@dataclass(frozen=True)
class Options:
    format: str | None = None
    directed: bool | None = None
    repeats: str | None = None
    weight: str | None = "weight"
    header: bool | None = None
    labels: bool | None = None
    encoding: str | None = None
    order: int | None = None
    max_order: int = limits.CERTIFIED_ORDER
    max_bytes: int = limits.RECORD_BYTES

    def __post_init__(self) -> None:
        if self.format not in (None, *FORMATS, *SYNONYMS):
            raise InvalidInput(f"format must be one of: {', '.join([*FORMATS, *SYNONYMS])}")
        if self.repeats not in (None, "add", "merge"):
            raise InvalidInput("repeats must be 'add' or 'merge'")
        limits.whole_number(self.max_order, "max_order", 1)
        limits.whole_number(self.max_bytes, "max_bytes", 1)


class Record(NamedTuple):
    """The text of one matrix, not yet parsed, in pieces with their first line numbers.

    `kind` names its parser. A record of kind "error" holds a message instead.
    """

    kind: str
    lines: tuple[Line, ...]

    @property
    def line(self) -> int:
        return self.lines[0][0]


def at(line: int, problem: str) -> InvalidInput:
    return InvalidInput(f"line {line}: {problem}")
