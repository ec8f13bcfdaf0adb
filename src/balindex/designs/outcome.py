"""The result of `find_design`: how the search ended, and what it found."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, cast

from ..algebra.permutations import Permutation
from ..certificate import Certificate, Design, Membership, NoDesign, Spectrum
from ..checker.base_blocks import BaseBlock
from ..checker.design import DesignStatement
from ..checker.hosts import HostSummary
from ..checker.no_design import NoDesignStatement, check_no_design, check_no_member
from ..display import card

Outcome = Literal["found", "impossible", "infeasible", "unknown"]


class Signed(NamedTuple):
    """The certificate of the index or a function that makes it, and what is known of the host.

    `exists` says that a signed design has been shown to exist. It is False if that was not decided.
    """

    certificate: Certificate | Callable[[], Certificate]
    exists: bool = True


class _Index:
    """The attribute `DesignSearch.certificate`, which may be given as a function that makes it.

    At a large order the certificate of the index costs far more than the design does.
    """

    def __set__(
        self, search: "DesignSearch", index: Certificate | Callable[[], Certificate]
    ) -> None:
        vars(search)["_index"] = index

    def __get__(self, search: "DesignSearch | None", owner: type) -> Certificate:
        if search is None:
            raise AttributeError("certificate")  # This tells `dataclass` that there is no default.
        if not isinstance(index := vars(search)["_index"], Certificate):
            index = vars(search)["_index"] = index()
        return cast(Certificate, index)


@dataclass(frozen=True, repr=False)
class DesignSearch:
    """The result of `find_design`: how the search ended, with a design or a proof that none exists.

    Attributes:
        outcome: One of four words. "found" means that `design` is a checked design. "impossible"
            means that `proof` is a checked proof that no design exists. "infeasible" means that the
            search reports that no design exists, but has no certificate of this. "unknown" means
            that the time ran out.
        multiplicity: The λ that was searched for. It includes a common factor of a host's weights.
        design: The `Design`, or None if none was found.
        certificate: The checked `Certificate` of the index at this order. Every signed design on
            the complete graph has a multiple of its λ. Past order 1,000, or for a hypergraph with a
            host, this certificate may be made only when you ask for it.
        symmetry: The generators that were prescribed with `symmetry=`, or an empty tuple. If there
            are any, "infeasible" concerns only the designs with that symmetry.
        proof: After "impossible", the certificate of this, which can be saved and verified, and
            otherwise None. It is a `NoDesign`, except where not even a signed design exists.
            Without `host=` it is then `certificate` itself, or past order 1,000 usually the graph's
            `Spectrum`. With `host=`, if no count of edges or degrees explains the failure, it is
            the `Membership` that `decompose` returns.
    """

    outcome: Outcome
    multiplicity: int
    certificate: _Index = _Index()
    design: Design | None = None
    symmetry: tuple[Permutation, ...] = ()
    proof: NoDesign | Certificate | Membership | Spectrum | None = field(default=None, kw_only=True)
    # This gives the order without `certificate`, which may not be made yet.
    _order: int | None = field(default=None, kw_only=True, compare=False)
    _host: HostSummary | None = field(default=None, kw_only=True)  # Set if `proof` is a Membership.
    _advice: str = field(default="", kw_only=True)
    _has_signed_design: bool = field(default=True, kw_only=True)  # False if that was not decided.

    @property
    def order(self) -> int:
        """The number of points."""
        return self._order or self.certificate.order

    @property
    def base_blocks(self) -> tuple[BaseBlock, ...]:
        """A `BaseBlock` for each orbit of the design's blocks, or an empty tuple."""
        return self.design.base_blocks if self.design else ()

    @property
    def generators(self) -> tuple[Permutation, ...]:
        """The generators of the group that makes those orbits, each as a tuple of images."""
        return self.design.generators if self.design else ()

    @property
    def group(self) -> str | None:
        """That group as text, such as "Z_31", which `symmetry=` and `group=` accept; or None."""
        from ..groups.printing import group_text

        return group_text(self.generators, self.design.order) if self.design else None

    @property
    def explanation(self) -> str | None:
        """After "impossible", the reason in one or two sentences, and otherwise None."""
        said = self.statement
        return said.explanation if isinstance(said, NoDesignStatement) else None

    @property
    def statement(self) -> DesignStatement | NoDesignStatement | None:
        """What the checker confirms of the outcome. None for "infeasible" and "unknown"."""
        if isinstance(self.proof, Certificate):
            return check_no_design(self.proof.statement, self.multiplicity)
        if isinstance(self.proof, Spectrum):
            return self.proof.statement.no_design(self.order)
        if isinstance(self.proof, Membership):
            return check_no_member(self.proof.statement, self.multiplicity, self._host)
        document = self.proof or self.design
        return document.statement if document else None

    def headline(self) -> str:
        """The outcome in one line, without the explanation."""
        said = self.statement
        if isinstance(said, NoDesignStatement):
            return f"impossible: {said.conclusion()} (checked)"
        if said:
            return f"found: {said.sentence()} (checked)"
        advice = f"; {self._advice}" if self._advice else ""
        if self.outcome == "unknown":
            known = "a signed design exists, but the time ran out before a real one was found"
            if not self._has_signed_design:
                known = "the time ran out before a design was found"
            return f"unknown: {known}{advice}"
        scope = " with the prescribed symmetry" if self.symmetry else ""
        return f"infeasible: the search reports that no design{scope} exists (not checked){advice}"

    def __str__(self) -> str:
        return f"{self.headline()}. {self.explanation}" if self.explanation else self.headline()

    def __repr__(self) -> str:
        return f"<DesignSearch, order {self.order}, {self.headline()}>"

    def _repr_html_(self) -> str:
        panels = self.design.panels() if self.design else []
        note = f"The group is {self.group}." if self.generators else self.explanation or ""
        return card(f"Order {self.order:,}, {self.headline()}", *panels, note=note)
