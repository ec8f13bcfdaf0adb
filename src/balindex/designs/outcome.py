"""How a search for a design ended."""

from dataclasses import dataclass, field
from typing import Literal

from ..algebra.permutations import Permutation
from ..certificate import Certificate, Design
from ..checker.design import check_no_design
from ..checker.statement import Statement

Outcome = Literal["found", "impossible", "infeasible", "unknown"]


@dataclass(frozen=True)
class BaseBlock:
    """The group makes `length` different copies of this block, and each is used `times` times."""

    images: tuple[int, ...]
    length: int
    times: int


@dataclass(frozen=True)
class DesignSearch:
    """What is known about a design with this λ.

    "found": `design` is checked. "impossible": `certificate` is checked, and rules out even a
    signed design. "infeasible": on the search's word alone, and only under `symmetry` if that is
    not empty. "unknown": the time ran out.

    A design that was found is made of the images of `base_blocks` under the `generators`, whose
    group `group` names for people. The checker sees the design, and not these.
    """

    outcome: Outcome
    multiplicity: int
    certificate: Certificate
    design: Design | None = None
    symmetry: tuple[Permutation, ...] = ()
    base_blocks: tuple[BaseBlock, ...] = ()
    generators: tuple[Permutation, ...] = ()
    group: str | None = None
    _advice: str = field(default="", repr=False)

    @property
    def statement(self) -> Statement | None:
        """What the checker confirms of the outcome, if anything."""
        if self.outcome == "impossible":
            return check_no_design(self.certificate.statement, self.multiplicity)
        return None if self.design is None else self.design.statement

    def __str__(self) -> str:
        if statement := self.statement:
            return f"{self.outcome}: {statement.sentence()}, checked"
        advice = f"; {self._advice}" * bool(self._advice)
        if self.outcome == "unknown":
            return f"unknown: the time ran out; a signed design exists, and a real one may{advice}"
        scope = "with the prescribed symmetry" if self.symmetry else "at all"
        return f"infeasible: the search reports no design {scope}, on its word alone{advice}"
