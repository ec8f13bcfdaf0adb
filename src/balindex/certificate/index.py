"""The certificate of a balancing index."""

from dataclasses import dataclass
from typing import ClassVar

from .. import checker
from ..algebra.integers import abridged
from ..algebra.matrix import Matrix, freeze
from ..checker import Block, InvalidCertificate
from ..errors import InvalidInput
from ..groups import checker as group_checker
from ..groups.checker import Subgroup
from .document import Document
from .obstructions import LatticeObstruction, LocalObstruction


@dataclass(frozen=True, repr=False)
class Certificate(Document):
    """bal(A) = `index`: a combination that reaches it, and an obstruction to anything smaller.

    With a `group`, only its permutations count. With `average`, the target is not Ā but the
    average of the copies under that group.
    """

    _claim: ClassVar[str] = "index"

    index: int
    blocks: tuple[Block, ...]
    obstruction: LocalObstruction | LatticeObstruction
    group: Subgroup | None = None
    average: bool = False

    def target(self) -> Matrix:
        """The matrix that the combination equals."""
        generators = self.group.generators if self.group and self.average else None
        numerators, denominator = group_checker.mean(self.matrix, generators)
        return freeze([self.index * x // denominator for x in row] for row in numerators)

    def _multiplicity(self) -> int | None:
        if not self.average:
            n, off = len(self.matrix), (sum(row) - row[i] for i, row in enumerate(self.matrix))
            return self.index * sum(off) // max(1, n * (n - 1))
        rows = enumerate(self.target())
        values = {x for i, row in rows for j, x in enumerate(row) if x and i != j}
        return None if len(values) > 1 else sum(values)

    @property
    def multiplicity(self) -> int:
        """λ, the off-diagonal entry of the target. Zeros of a group's average are left aside."""
        found = self._multiplicity()
        if found is None:
            raise InvalidInput("this group's average has no single λ; see target()")
        return found

    def _combination(self) -> tuple[Block, ...]:
        return self.blocks

    def _check(self) -> None:
        if self.group is not None and isinstance(self.obstruction, LatticeObstruction):
            group_checker.check_group_index(
                self.matrix, self.index, self.blocks, self.obstruction, self.group, self.average
            )
        elif (
            self.group is None
            and not self.average
            and isinstance(self.obstruction, checker.Weights)
        ):
            checker.check(self.matrix, self.index, self.blocks, self.obstruction)
        else:
            raise InvalidCertificate("shape", "the obstruction is of the wrong kind for the group")

    def _statement(self) -> str:
        name = "bal" if self.group is None else "bal over the group"
        return f"{name}{', to its average' * self.average} = {abridged(self.index)}"

    def _repr_html_(self) -> str:
        from ..reports.html import certificate_html

        return certificate_html(self)
