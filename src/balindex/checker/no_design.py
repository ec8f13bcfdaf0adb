"""What all proofs that no design exists have in common, and the two that rest on signed designs.

A *signed* design may subtract copies. That not even a signed design exists can be shown by a
certificate of the index or of membership, and the two functions here draw that conclusion. Any
other proof is a `NoDesignClaim`, from `edges.py`, `degrees.py`, `inertia.py` or `exhaustion.py`.
"""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from .errors import need
from .hosts import HostClaim, HostSummary
from .index import IndexStatement
from .kinds import Cell
from .membership import MembershipStatement
from .statement import Statement, digits, json_integer


@dataclass(frozen=True)
class NoDesignStatement(Statement):
    """No design has λ = `multiplicity`. `explanation` gives the `argument` in full sentences."""

    claim: ClassVar[str] = "no design"

    multiplicity: int
    argument: str
    explanation: str
    host: HostSummary | None = None

    def conclusion(self) -> str:
        """The sentence, without the explanation."""
        subject = "not even a signed design" if self.argument == "signed" else "no design"
        host = self.host.words() if self.host else ""
        return f"{subject} has λ = {digits(self.multiplicity)}{host}"

    def _words(self) -> str:
        return f"{self.conclusion()}. {self.explanation}"

    def _numbers(self) -> dict[str, object]:
        return {
            "lambda": json_integer(self.multiplicity),
            "size": None,
            **(self.host.values() if self.host else {}),
            "argument": self.argument,
            "explanation": self.explanation,
        }


def check_no_design(proved: IndexStatement, multiplicity: int) -> NoDesignStatement:
    """Check that a proved index rules out this λ on K_n, even for a design with signs.

    The total of every balancing is a multiple of bal(A), so its λ is the same multiple of the
    index's λ.
    """
    need(proved.group is None, "group", "an index under a smaller group rules out no design")
    need(proved.multiplicity is not None, "shape", "an index with no single λ rules out no design")
    least = proved.multiplicity or 0
    if least:
        reachable = multiplicity % least == 0 and multiplicity // least > 0
    else:
        reachable = multiplicity == 0
    need(not reachable, "obstruction", "a signed design with this λ exists")
    why = f"On {proved.order} points, λ must be a positive multiple of {digits(least)}."
    return NoDesignStatement(proved.order, None, multiplicity, "signed", why, kind=proved.kind)


def check_no_member(
    proved: MembershipStatement, multiplicity: int, host: HostSummary | None
) -> NoDesignStatement:
    """Check that a proved membership rules out a design. Its target must be λ times the host."""
    need(proved.group is None and not proved.member, "obstruction", "a signed design may exist")
    failure = f": {proved.failure.words(0)}" if proved.failure else ""
    n, why = proved.order, f"The host is not an integer combination of copies{failure}."
    return NoDesignStatement(n, None, multiplicity, "signed", why, host, kind=proved.kind)


@dataclass(frozen=True)
class NoDesignClaim(HostClaim):
    """The pattern has no design on the host. Each subclass is one argument for this."""

    name: ClassVar[str] = NoDesignStatement.claim
    argument: ClassVar[str]  # The value of the key "argument" in a file.

    @abstractmethod
    def refute(self, demands: dict[Cell, int]) -> str:
        """Check the argument, and return it in words. The pattern's weights are positive."""

    def size(self, demands: Mapping[Cell, int]) -> int:
        """The number of copies that a design would have, from the total weight."""
        size, rest = divmod(sum(demands.values()), sum(self.pattern.weights))
        need(not rest and size > 0, "total", "the host's weight is no whole number of copies")
        return size

    def twin_names(self) -> list[int]:
        """A name for each point, such that exchanging two points of one name preserves the host.

        A point in a listed cell has a name of its own. The others are named by their part, and
        all those that are a part by themselves share the name −1.
        """
        names, n = [-1] * self.host.order, self.host.order
        for k, part in enumerate(self.host.parts):
            for x in part:
                names[x] = n + k
        for cell in self.host.cells:
            for x in cell:
                names[x] = x
        return names

    def check(self) -> NoDesignStatement:
        need(min(self.pattern.weights) > 0, "negative", "the pattern has a negative weight")
        facts = self.multiplicity, self.argument, self.refute(self.demands()), self.summary()
        return NoDesignStatement(self.host.order, None, *facts, kind=self.kind())
