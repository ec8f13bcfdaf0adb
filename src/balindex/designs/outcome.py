"""The result of `find_design`: how the search ended, and what it found."""

from dataclasses import dataclass, field
from typing import Literal

from ..algebra.permutations import Permutation
from ..certificate import Certificate, Design
from ..checker.design import check_no_design
from ..checker.statement import Statement

Outcome = Literal["found", "impossible", "infeasible", "unknown"]


@dataclass(frozen=True)
class BaseBlock:
    """One block from an orbit of a design's blocks. It has the vertex v at the point `images[v]`.

    The orbit has `length` different copies, and the design uses each of them `times` times.
    """

    images: tuple[int, ...]
    length: int
    times: int


@dataclass(frozen=True)
class DesignSearch:
    """What a search learnt about designs with λ = `multiplicity`. The `outcome` is one of these:

    - "found": `design` is such a design, and has been checked.
    - "impossible": `certificate` has been checked, and rules out even a signed design.
    - "infeasible": the search reports that there is no design, but has no certificate of that. If
      `symmetry` is not empty, this concerns only the designs with that symmetry.
    - "unknown": the time ran out.

    A design that was found consists of the orbits of the `base_blocks` under the group that the
    `generators` generate. `group` is a name of that group, for people. The checker sees only the
    design, and not the group or the base blocks.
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
        """What the checker confirms of the outcome. None for "infeasible" and "unknown"."""
        if self.outcome == "impossible":
            return check_no_design(self.certificate.statement, self.multiplicity)
        return None if self.design is None else self.design.statement

    def __str__(self) -> str:
        if statement := self.statement:
            return f"{self.outcome}: {statement.sentence()} (checked)"
        advice = f"; {self._advice}" if self._advice else ""
        if self.outcome == "unknown":
            known = "a signed design exists, but the time ran out before a real one was found"
            return f"unknown: {known}{advice}"
        scope = " with the prescribed symmetry" if self.symmetry else ""
        return f"infeasible: the search reports that no design{scope} exists (not checked){advice}"
