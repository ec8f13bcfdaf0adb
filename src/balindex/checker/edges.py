"""The argument from edges that no design exists: the number of copies would be a fraction."""

from dataclasses import dataclass
from typing import ClassVar, Self

from .errors import need
from .hosts import decode_question
from .json_text import JsonObject
from .kinds import Cell
from .no_design import NoDesignClaim
from .statement import digits


@dataclass(frozen=True)
class EdgeClaim(NoDesignClaim):
    """The total weight of the host is no whole number of copies. This needs no evidence."""

    argument: ClassVar[str] = "edges"

    @classmethod
    def from_json(cls, keys: JsonObject) -> Self:
        return cls(*decode_question(keys))

    def refute(self, demands: dict[Cell, int]) -> str:
        whole, each = sum(demands.values()), sum(self.pattern.weights)
        need(whole % each != 0, "obstruction", "the pattern's weight divides that of the host")
        return (
            f"The copies would have to cover {digits(whole)} edges, counted with their weights, "
            f"and that is not a multiple of the pattern's {digits(each)}."
        )
