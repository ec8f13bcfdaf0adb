"""The result of `find_design`: how the search ended, and what it found."""

from dataclasses import dataclass
from typing import Literal

from ..algebra.integers import abridged
from ..algebra.permutations import Permutation, cycle_notation
from ..certificate import Certificate, Design
from ..certificate.names import point_names
from ..certificate.panels import block_heading, blocks_panel, numbers_text
from ..checker.design import check_no_design
from ..checker.statement import Statement
from ..display import Panel, card

Outcome = Literal["found", "impossible", "infeasible", "unknown"]


@dataclass(frozen=True)
class BaseBlock:
    """One block from each orbit of a design's blocks under the group that the search used.

    Attributes:
        images: The block itself. The vertex v of the graph is at the point `images[v]`.
        length: The number of distinct copies in the block's orbit.
        times: How often the design uses each of those copies.
    """

    images: tuple[int, ...]
    length: int
    times: int


@dataclass(frozen=True, repr=False)
class DesignSearch:
    """The result of `find_design`: how the search ended, and the design if one was found.

    The checker sees the full list of the design's blocks. It does not see the group or the base
    blocks, and a saved design does not record them.

    Attributes:
        outcome: One of four words. "found" means that `design` is a checked design. "impossible"
            means that `certificate` proves that not even a signed design exists. "infeasible" means
            that the search reports that no design exists, but has no certificate of this. "unknown"
            means that the time ran out.
        multiplicity: The λ that was searched for.
        design: The `Design`, or None if none was found.
        certificate: The checked `Certificate` of the index at this order. Every signed design has a
            multiple of its λ.
        symmetry: The generators that were prescribed with `symmetry=`, or an empty tuple. If there
            are any, "infeasible" concerns only the designs with that symmetry.
        base_blocks: A `BaseBlock` for each orbit of the design's blocks.
        generators: The generators of the group that makes those orbits, each as a tuple of images.
        group: A name of that group, such as "Z_31", for people to read.
    """

    outcome: Outcome
    multiplicity: int
    certificate: Certificate
    design: Design | None = None
    symmetry: tuple[Permutation, ...] = ()
    base_blocks: tuple[BaseBlock, ...] = ()
    generators: tuple[Permutation, ...] = ()
    group: str | None = None
    _advice: str = ""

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

    def __repr__(self) -> str:
        return f"<DesignSearch, order {self.certificate.order}, {self}>"

    def _repr_html_(self) -> str:
        panels, labels = [], self.certificate.labels
        if self.generators:
            rows = (
                [numbers_text(x.images), *map(abridged, (x.length, x.times))]
                for x in self.base_blocks
            )
            headings = [
                block_heading(self.certificate.square(), labels),
                "copies in its orbit",
                "times used",
            ]
            title = "The base blocks, which the checker does not see"
            names, _ = point_names(None, self.certificate.order, 0)
            cycles = ([cycle_notation(g, names)] for g in self.generators)
            panels += [
                Panel(title, headings, rows, len(self.base_blocks)),
                Panel(f"The group ({self.group})", ["generator"], cycles, len(self.generators)),
            ]
        if self.design:
            panels.append(blocks_panel(self.design.products, self.design.square(), labels))
        return card(f"Order {self.certificate.order:,}, {self}", *panels)
