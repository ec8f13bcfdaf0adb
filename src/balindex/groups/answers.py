"""The checked answers other than an index. All are saved in the certificate format."""

from dataclasses import dataclass
from typing import ClassVar

from ..algebra.group_ring import count_terms
from ..algebra.integers import abridged
from ..algebra.matrix import Matrix
from ..certificate import Document, LatticeObstruction
from ..checker import Block
from . import checker
from .checker import Subgroup, Tuples


@dataclass(frozen=True, repr=False)
class Unbalanceable(Document):
    """No combination under the group with a positive total is completely symmetric.

    The group keeps the set `cells`, and the sum of A over it is not that of Ā.
    """

    _claim: ClassVar[str] = "unbalanceable"

    group: Subgroup
    cells: Tuples

    def _check(self) -> None:
        checker.check_unbalanceable(self.matrix, self.group, self.cells)

    def _statement(self) -> str:
        first = ", ".join(abridged(x) for cell in self.cells[:1] for x in cell)
        return (
            f"the group cannot balance the matrix: it keeps a set of {len(self.cells)} cells, with "
            f"({first}) among them, whose sum in A is not their sum in the average of all copies"
        )


class NotBalanceable(ValueError):
    """The group cannot balance the matrix. `certificate` is the checked reason."""

    def __init__(self, certificate: Unbalanceable) -> None:
        super().__init__(certificate)
        self.certificate = certificate

    def __str__(self) -> str:
        return self.certificate._statement()


@dataclass(frozen=True, repr=False)
class Membership(Document):
    """Whether `target` is an integer combination of copies of the matrix under the group.

    If it is, `terms()` is one. If not, `obstruction` is a linear function that is an integer on
    every copy and not on the target.
    """

    _claim: ClassVar[str] = "membership"

    target: Matrix
    group: Subgroup
    blocks: tuple[Block, ...]
    obstruction: LatticeObstruction | None = None

    @property
    def member(self) -> bool:
        return self.obstruction is None

    def _combination(self) -> tuple[Block, ...]:
        return self.blocks if self.member else ()

    def _check(self) -> None:
        if self.obstruction is None:
            checker.check_member(self.matrix, self.target, self.blocks, self.group)
        else:
            checker.check_separated(self.matrix, self.target, self.obstruction, self.group)

    def _statement(self) -> str:
        if self.member:
            return f"the target is a combination of {count_terms(self.blocks)} copies"
        return "the target is not an integer combination of copies"


@dataclass(frozen=True, repr=False)
class ModuleStructure(Document):
    """The invariant factors of M_A, the lattice of the copies, inside all integer matrices."""

    _claim: ClassVar[str] = "structure"

    invariant_factors: tuple[int, ...]
    group: Subgroup
    recipe: Tuples
    dual: Tuples

    @property
    def rank(self) -> int:
        return len(self.invariant_factors)

    def _check(self) -> None:
        checker.check_structure(
            self.matrix, self.invariant_factors, self.group, self.recipe, self.dual
        )

    def _statement(self) -> str:
        counts = {d: self.invariant_factors.count(d) for d in set(self.invariant_factors)}
        powers = (abridged(d) + f"^{k}" * (k > 1) for d, k in sorted(counts.items()))
        return f"rank {self.rank}, invariant factors {', '.join(powers) or 'none'}"


@dataclass(frozen=True, repr=False)
class Design(Document):
    """Copies with positive coefficients that cover every pair `multiplicity` times."""

    _claim: ClassVar[str] = "design"

    multiplicity: int
    blocks: tuple[Block, ...]

    @property
    def size(self) -> int:
        """The number of copies, with repeats."""
        return sum(sum(b.gadget.coefficients) * sum(b.placements.coefficients) for b in self.blocks)

    def _combination(self) -> tuple[Block, ...]:
        return self.blocks

    def _check(self) -> None:
        checker.check_design(self.matrix, self.multiplicity, self.blocks)

    def _statement(self) -> str:
        return f"a design of {abridged(self.size)} copies with λ = {abridged(self.multiplicity)}"


KINDS: tuple[type[Document], ...] = (Unbalanceable, Membership, ModuleStructure, Design)
